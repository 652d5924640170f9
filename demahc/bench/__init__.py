"""Serial lines, the rows that they give, and the run on disk that keeps them. docs/bench.md is the manual."""

from demahc.bench.table import read_run

__all__ = ["read_run"]
