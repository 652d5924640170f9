"""How long LibreOffice takes to recalculate 10,000 cells of DM_ functions. The goal is under 2 s.

python -m tests.benchmarks.bench_libreoffice
"""

import math
import statistics
import sys
import tempfile
from pathlib import Path

import openpyxl

from tests.support.extension import ExtendedOffice

CELLS, RUNS = 10_000, 5
# For each row: its input, its formula and its value. A 0 makes the extension look for a blank cell behind it.
SHEETS = {
    "one argument": lambda row: (c := 4 + row / 1000, f"=DM_SPRING_WAHL_FACTOR(A{row})", wahl(c)),
    "every tenth argument 0": lambda row: (x := row % 10 * row / 1000, f"=DM_BEAM_SUPPORT_DISTANCE(1000,A{row})", x),
}

_TIMED = """
import time

def processor():
    with open(f"/proc/{office.worker._process.pid}/schedstat") as worker:
        return time.process_time() + int(worker.read().split()[0]) / 1e9

time.sleep(0.2)  # or the last run's reading of the formulas would still count
began = time.perf_counter(), processor()
books.document_of(book_id).calculateAll()
result = time.perf_counter() - began[0], processor() - began[1]
"""


def wahl(c):
    return (4 * c - 1) / (4 * c - 4) + 0.615 / c


def measure(calc, path, make_row):
    """The median seconds by the clock, and of processor time in LibreOffice and its worker together (Linux only)."""
    rows, made = [make_row(row) for row in range(1, CELLS + 1)], openpyxl.Workbook()
    for row in rows:
        made.active.append(row[:2])
    made.save(path)
    with calc.open(path) as book:
        book.recalculate()
        book_id = book.run("result = document.RuntimeUID")
        times = [calc.inside(_TIMED, book_id=book_id) for _run in range(RUNS)]
        (found,) = book.get("Sheet", f"B1:B{CELLS}").values()
    assert all(math.isclose(got, row[2]) for (got,), row in zip(found, rows, strict=True))
    return [statistics.median(column) for column in zip(*times, strict=True)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, ExtendedOffice(folder) as calc:
        figures = {name: measure(calc, Path(folder, "bench.xlsx"), row) for name, row in SHEETS.items()}
    for name, (clock, processor) in figures.items():
        print(f"{name}: {clock:.2f} s by the clock, {processor:.2f} s of processor time")
    sys.exit(any(clock >= 2 for clock, _processor in figures.values()))
