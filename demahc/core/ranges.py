"""The values that a number may take, stated in its SI sheet unit."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

SLACK = 1e-9
"""Numbers this close, relatively, count as equal, so that 3 in and 76.2 mm are one size."""


@dataclass(frozen=True)
class Range:
    low: float | None = None
    high: float | None = None
    low_open: bool = False
    high_open: bool = False
    whole: bool = False
    nonzero: bool = False
    listed: tuple[float, ...] = ()


ANY = Range()
NOT_ZERO = Range(nonzero=True)


def above(low: float, *, up_to: float | None = None, below: float | None = None) -> Range:
    return replace(at_least(low, below=below) if up_to is None else within(low, up_to), low_open=True)


def at_least(low: float, *, below: float | None = None) -> Range:
    return Range(low, below, high_open=below is not None)


def at_most(high: float) -> Range:
    return Range(high=high)


def below(high: float) -> Range:
    return Range(high=high, high_open=True)


def within(low: float, high: float) -> Range:
    return Range(low, high)


def whole(low: float, high: float | None = None) -> Range:
    return Range(low, high, whole=True)


def one_of(*values: float) -> Range:
    """A number from a short list. A sheet offers it as a drop-down."""
    return Range(listed=values)


def widest(ranges: Collection[Range]) -> Range:
    """The least range that holds them all."""
    low, low_open = min((-math.inf if one.low is None else one.low, one.low_open) for one in ranges)
    high, high_closed = max((math.inf if one.high is None else one.high, not one.high_open) for one in ranges)
    listed = {value for one in ranges for value in one.listed} if all(one.listed for one in ranges) else ()
    return Range(
        low if math.isfinite(low) else None,
        high if math.isfinite(high) else None,
        low_open,
        not high_closed,
        all(one.whole for one in ranges),
        all(one.nonzero for one in ranges),
        tuple(sorted(listed)),
    )


POSITIVE = above(0)
