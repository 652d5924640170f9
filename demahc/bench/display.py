"""Keeps a long run small enough to show, and its statistics true to every row."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from demahc.bench.rows import Row


@dataclass
class Thinner:
    """Holds every `step`-th row, and at most `limit`. The step doubles each time that they would not fit."""

    limit: int
    step: int = 1
    seen: int = 0
    rows: list[Row] = field(default_factory=list)

    def add(self, rows: Iterable[Row]) -> int:
        """Take new rows, and return the index from which `self.rows` has changed. After thinning that is 0."""
        changed = len(self.rows)
        for row in rows:
            if self.seen % self.step == 0:
                self.rows.append(row)
                if len(self.rows) > self.limit:
                    self.rows, self.step, changed = self.rows[::2], self.step * 2, 0
            self.seen += 1
        return changed


@dataclass
class Statistics:
    """One channel's figures, by Welford's method."""

    count: int = 0
    mean: float = 0.0
    least: float = math.inf
    greatest: float = -math.inf
    squares: float = 0.0

    @property
    def deviation(self) -> float | None:
        """The sample standard deviation."""
        return math.sqrt(abs(self.squares) / (self.count - 1)) if self.count > 1 else None  # -inf after an overflow

    def add(self, value: float) -> None:
        self.count += 1
        distance = value - self.mean
        self.mean += distance / self.count
        self.squares += distance * (value - self.mean)
        self.least, self.greatest = min(self.least, value), max(self.greatest, value)


def tally(rows: Iterable[Row], channels: dict[str, Statistics] | None = None) -> dict[str, Statistics]:
    """Add `rows` to each channel's statistics. Missing values do not count."""
    channels = {} if channels is None else channels
    for row in rows:
        for name, value in row.values.items():
            if value is not None:
                (channels.get(name) or channels.setdefault(name, Statistics())).add(value)
    return channels
