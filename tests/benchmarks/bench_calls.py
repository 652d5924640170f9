"""A cold `demahc calc` against importing NumPy, and one DM_ call on the Python side.

python -m tests.benchmarks.bench_calls
"""

import subprocess
import sys
import time
from functools import partial

from demahc.addin.functions import find_function
from tests.benchmarks.timing import best_seconds, report

SPRING = "wire_diameter=3 mean_diameter=24 active_coils=8 free_length=65 max_load=180 min_load=70"
COMMANDS = {"calc": ["-m", "demahc", "calc", "spring.compression", *SPRING.split()], "numpy": ["-c", "import numpy"]}
# As xlwings passes them: each cell is a range of one row.
CALLS = {
    "DM_SPRING_WAHL_FACTOR": [[[8.0]]],
    "DM_SPRING_COMPRESSION_SPRING_INDEX": [[["24 mm"]], [["0.125 in"]]],
    "DM_CHAIN_LINK_PLATE_POWER": [[[60.0]], [[300.0]], [[19.05]]],
}


def wall_seconds(arguments):
    began = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
    return time.perf_counter() - began


def main():
    rounds = [[wall_seconds(arguments) for arguments in COMMANDS.values()] for _round in range(15)]
    calc, numpy = map(min, zip(*rounds, strict=True))
    calls = best_seconds({name: partial(find_function(name), *cells) for name, cells in CALLS.items()}, repeat=5000)
    return [
        report("cold calc", f"{calc:.3f} s, {calc / numpy:.1f} times importing NumPy", calc <= 3 * numpy),
        *(report(name, f"{seconds * 1e6:.0f} µs", seconds < 50e-6) for name, seconds in calls.items()),
    ]


if __name__ == "__main__":
    sys.exit(not all(main()))
