"""Times rivals in turns, so that whatever else the machine is doing falls on all of them alike."""

import time


def best_seconds(jobs, *, repeat=1, rounds=7):
    """The least processor time of one call of each job, by name."""
    best = dict.fromkeys(jobs, float("inf"))
    for job in jobs.values():
        job()
    for _round in range(rounds):
        for name, job in jobs.items():
            began = time.process_time()
            for _call in range(repeat):
                job()
            best[name] = min(best[name], (time.process_time() - began) / repeat)
    return best


def report(job, figures, met):
    print(f"{'met   ' if met else 'MISSED'} {job}: {figures}")
    return met
