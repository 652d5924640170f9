"""The parser's rate, from bytes to rows. The goal is 100,000 plain lines a second.

python -m tests.benchmarks.bench_parser
"""

import sys
import time

from demahc.bench.lines import LineSplitter
from demahc.bench.parser import Parser

LINES = 200_000
FORMS = {"plain": b"%d,1029.1,143.8,326.0", "plain, spaced": b"%d, 1029.1, 143.8, 326.0", "pairs": b"n:%d,load:12.5"}


def rate(form):
    data = b"\n" + b"".join(form % number + b"\r\n" for number in range(LINES))
    splitter, parser, began = LineSplitter(), Parser(), time.process_time()
    chunks = (data[start : start + 4096] for start in range(0, len(data), 4096))
    rows = sum(parser.line(line) is not None for chunk in chunks for line in splitter.feed(chunk))
    assert rows == LINES
    return LINES / (time.process_time() - began)


if __name__ == "__main__":
    rates = {name: rate(form) for name, form in FORMS.items()}
    for name, figure in rates.items():
        print(f"{name}: {figure:,.0f} lines per second of processor time")
    sys.exit(rates["plain"] < 100_000)
