"""Finds where a function of one number meets a target. It may have jumps, flat stretches and gaps."""

from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np

from demahc.core.errors import InputError
from demahc.core.language import _

SAMPLES = 2001
MOST_CHANGES = 200

_ON_TARGET = 1e-11
"""Relative. It is well inside the slack, so that a check whose limit is the target passes at the root."""
_NO_JUMP = 1e-7
"""A miss this small, between neighbouring numbers, is a steep slope or rounding."""
_MOST_TURNS = 24


class Point(NamedTuple):
    x: float
    y: float
    """NaN where the function has no value."""


class Crossings(NamedTuple):
    roots: list[tuple[float, float]]
    """Each as the ends of the stretch that is on target. They are equal for a single value."""
    jumps: list[tuple[Point, Point]]
    """Where it gets from one side to the other without meeting the target."""
    lowest: Point
    highest: Point
    has_gaps: bool


def samples(low: float, high: float) -> Any:
    """Evenly spaced, and also in even ratios, for a range over several decades."""
    even = np.linspace(low, high, SAMPLES)
    if low < 0:
        return even
    spread = np.geomspace(low or high * 1e-9, high, SAMPLES)[1:-1]
    both = np.sort(np.concatenate([even, spread]))
    return both[np.append(np.diff(both) > 1e-9 * both[1:], True)]


def find_crossings(
    many: Callable[[Any], Any], one: Callable[[float], float] | None, xs: Any, target: float
) -> Crossings | None:
    """`many` takes arrays and `one` a number. Without `one`, it exists only at `xs`. None if it is all gaps."""
    ys = many(xs)
    if np.isnan(ys).all():
        return None
    scale = abs(target) or 0.1 * float(np.nanmedian(abs(ys)))
    points = [*map(Point, xs.tolist(), ys.tolist())]

    def side(point: Point) -> int | None:
        miss = point.y - target
        return None if np.isnan(miss) else 0 if abs(miss) <= _ON_TARGET * scale else 1 if miss > 0 else -1

    if one:
        points = _with_edges(sorted({*points, *_turns(many, xs, ys)}), one, side)
    runs = [(which, list(run)) for which, run in groupby(points, side)]
    roots = [_root(run, xs[-1] - xs[0], smooth=bool(one)) for which, run in runs if which == 0]
    jumps = []
    for (before, left), (after, right) in pairwise(run for run in runs if run[0] is not None):
        if before and after and before != after:
            near = min(left[-1], right[0], key=lambda point: abs(point.y - target))
            if one and abs(left[-1].y - right[0].y) <= _NO_JUMP * scale:
                roots.append((near.x, near.x))
            else:
                jumps.append((left[-1], right[0]))
    known = [point for point in points if side(point) is not None]
    lowest, highest = (extreme(known, key=lambda point: point.y) for extreme in (min, max))
    return Crossings(sorted(roots), jumps, lowest, highest, len(known) < len(points))


def _turns(many: Callable[[Any], Any], xs: Any, ys: Any) -> Iterator[Point]:
    """The tips of peaks and troughs, where the target may be touched, or crossed twice between two samples."""
    rises = np.diff(ys)
    rises[abs(rises) <= _ON_TARGET * abs(ys[1:])] = 0
    sloped = np.flatnonzero(rises)
    signs = np.sign(rises[sloped])
    for at in np.flatnonzero(signs[:-1] * signs[1:] < 0)[:_MOST_TURNS]:
        low, high = xs[sloped[at]], xs[sloped[at + 1] + 1]
        for _zoom in range(6):
            near = np.linspace(low, high, 129)
            values = many(near)
            best = int(np.argmax(np.nan_to_num(signs[at] * values, nan=-np.inf)))
            low, high = near[max(best - 1, 0)], near[min(best + 1, 128)]
        yield Point(float(near[best]), float(values[best]))


def _with_edges(points: list[Point], one: Callable[[float], float], side: Callable[[Point], int | None]) -> list[Point]:
    """The points, and more between any two on different sides, until those two are neighbouring numbers."""
    pending = [pair for pair in pairwise(points) if side(pair[0]) != side(pair[1])]
    finest, changes, found = 1e-30 * (points[-1].x - points[0].x), 0, list(points)
    while pending:
        if changes + len(pending) > MOST_CHANGES:
            raise InputError(_("The step crosses its target too many times to list. Use a narrower range."))
        left, right = pending.pop()
        x = (left.x + right.x) / 2
        if not left.x < x < right.x or right.x - left.x < finest:
            changes += 1
            continue
        found.append(middle := Point(x, one(x)))
        pending += [pair for pair in ((left, middle), (middle, right)) if side(pair[0]) != side(pair[1])]
    return sorted(found)


def _root(run: list[Point], width: float, *, smooth: bool) -> tuple[float, float]:
    low, high = run[0].x, run[-1].x
    if not smooth or high - low > max(1e-4 * max(abs(low), abs(high)), 1e-9 * width):
        return low, high
    middle = 0.0 if low <= 0 <= high else (low + high) / 2
    simplest = next(x for digits in range(1, 18) if low <= (x := float(f"{middle:.{digits}g}")) <= high)
    return simplest, simplest
