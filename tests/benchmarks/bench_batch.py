"""`demahc batch` on 10,000 and 100,000 rows. Time and memory should grow no faster than the rows.

python -m tests.benchmarks.bench_batch
"""

import contextlib
import io
import random
import sys
import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

from demahc.cli import main
from tests.benchmarks.timing import best_seconds, report

SMALL, LARGE = 10_000, 100_000
NOISE = 1.1
"""Two timings of the same job differ by about this ratio."""


def write_table(path, rows):
    """Compression springs, all different. One row in a hundred is bad."""
    draw = random.Random(rows).uniform
    with path.open("w", encoding="utf-8") as file:
        file.write("Part,wire_diameter [mm],mean_diameter,active_coils,free_length,Max load (N),min_load\n")
        for row in range(rows):
            wire = f"{draw(2.5, 3.5):.4f}" if row % 100 else "n/a"
            others = (draw(20, 28), draw(6, 10), draw(60, 70), draw(150, 200), draw(50, 90))
            file.write(f"S-{row},{wire},{','.join(f'{one:.4f}' for one in others)}\n")


def run(table, rows):
    results = table.with_suffix(".results.csv")
    with contextlib.redirect_stderr(io.StringIO()):
        main(["batch", "spring.compression", str(table), "-o", str(results), "--force"])
    with results.open("rb") as file:
        assert sum(1 for _line in file) == rows + 1


def peak_megabytes(job):
    """Of what the job allocates, NumPy's arrays included."""
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        jobs = {rows: partial(run, Path(folder, f"{rows}.csv"), rows) for rows in (SMALL, LARGE)}
        for rows in jobs:
            write_table(Path(folder, f"{rows}.csv"), rows)
        seconds = best_seconds(jobs, rounds=2)
        memory = {rows: peak_megabytes(job) for rows, job in jobs.items()}
    met = True
    for what, figure, unit, allowed in (("time", seconds, "s", NOISE), ("memory", memory, "MB", 1)):
        growth = figure[LARGE] / figure[SMALL]
        figures = f"{figure[SMALL]:.2f} {unit} and {figure[LARGE]:.2f} {unit}, {growth:.1f} times"
        met &= report(f"batch of {SMALL:,} and {LARGE:,} rows, {what}", figures, growth <= allowed * LARGE / SMALL)
    sys.exit(not met)
