"""`demahc batch` on 10,000 and 100,000 rows. Time and memory should grow no faster than the rows.

python -m tests.benchmarks.bench_batch
"""

import contextlib
import io
import os
import random
import subprocess
import sys
import tempfile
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


def peak_megabytes(table):
    """Of a process of its own. Linux counts it in kilobytes, and macOS in bytes."""
    command = [sys.executable, "-m", "demahc", "batch", "spring.compression", table]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return os.wait4(process.pid, 0)[2].ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        jobs = {rows: partial(run, Path(folder, f"{rows}.csv"), rows) for rows in (SMALL, LARGE)}
        for rows in (2, *jobs):
            write_table(Path(folder, f"{rows}.csv"), rows)
        # First, because a child's peak starts at the size of its parent.
        idle = peak_megabytes(Path(folder, "2.csv"))
        memory = {rows: peak_megabytes(Path(folder, f"{rows}.csv")) - idle for rows in jobs}
        seconds = best_seconds(jobs, rounds=2)
    met = True
    for what, figure, unit, allowed in (
        ("time", seconds, "s", NOISE),
        (f"memory above {idle:.0f} MB", memory, "MB", 1),
    ):
        growth = figure[LARGE] / figure[SMALL]
        figures = f"{figure[SMALL]:.2f} {unit} and {figure[LARGE]:.2f} {unit}, {growth:.1f} times"
        met &= report(f"batch of {SMALL:,} and {LARGE:,} rows, {what}", figures, growth <= allowed * LARGE / SMALL)
    sys.exit(not met)
