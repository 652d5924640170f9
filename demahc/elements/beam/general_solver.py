"""A beam on any supports, solved exactly by the slope-deflection method.

The curves are the shear V, the moment M, T = E·I·slope and Y = E·I·deflection. Between two stations each is a
polynomial. A beam has few pieces, so plain floats are quicker here than arrays.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from demahc.core.ranges import SLACK

SNAP = 1e-6
"""Positions closer than this share of the length are one station."""
_ROUND_OFF = 1e-12

SHEAR, MOMENT, SLOPE, DEFLECTION = range(4)
State = tuple[float, float, float, float]
"""V, M, T and Y at one section."""
_AT_REST: State = (0.0, 0.0, 0.0, 0.0)


class Stations:
    """The distinct positions along a member, in rising order."""

    def __init__(self, length: float) -> None:
        self.positions = [0.0, length]
        self.reach = SNAP * length * (1 + SLACK)
        self._order = {0.0: 0, length: 1}

    def snap(self, x: float) -> float:
        """The earliest listed station within reach of `x`, or else `x`."""
        at = bisect_left(self.positions, x)
        near = [one for one in self.positions[max(at - 1, 0) : at + 1] if abs(one - x) <= self.reach]
        return min(near, key=self._order.__getitem__, default=x)

    def add(self, x: float) -> float:
        x = self.snap(x)
        if x not in self._order:
            self._order[x] = len(self._order)
            self.positions.insert(bisect_left(self.positions, x), x)
        return x


@dataclass(slots=True)
class Piece:
    """The beam between two stations, under a line load of w + k·t at t from its start."""

    start: float
    end: float
    w: float = 0.0
    k: float = 0.0
    state: State = _AT_REST
    """Just right of its start."""
    turns: list[list[float]] = field(default_factory=list)
    """For each curve, the values of t where it is level."""

    def at(self, t: float) -> State:
        (V, M, T, Y), w, k = self.state, self.w, self.k
        return (
            V - t * (w + t * k / 2),
            M + t * (V - t * (w / 2 + t * k / 6)),
            T + t * (M + t * (V / 2 - t * (w / 6 + t * k / 24))),
            Y + t * (T + t * (M / 2 + t * (V / 6 - t * (w / 24 + t * k / 120)))),
        )

    def find_turns(self) -> None:
        """Each curve is the derivative of the next, so it is monotonic between the roots of the one before."""
        length = self.end - self.start
        self.turns = [[-self.w / self.k] if self.k and 0 < -self.w / self.k < length else []]
        for curve in (SHEAR, MOMENT, SLOPE):
            ends = [(t, self.at(t)[curve]) for t in (0.0, *self.turns[-1], length)]
            crossings = [(a, b, fa < 0) for (a, fa), (b, fb) in pairwise(ends) if fa < 0 <= fb or fa > 0 >= fb]
            self.turns.append([self._root(curve, *crossing) for crossing in crossings])

    def _root(self, curve: int, low: float, high: float, rising: bool) -> float:
        """Newton's method, falling back on bisection where it would leave the bracket."""
        t, close = (low + high) / 2, 1e-14 * (self.end - self.start)
        for _round in range(100):
            state = self.at(t)
            value, slope = state[curve], state[curve - 1] if curve else -self.w - self.k * t
            low, high = (t, high) if (value < 0) == rising else (low, t)
            move = value / slope if slope else math.inf
            if not value or abs(move) <= close or high - low <= close:
                break
            t = t - move if low < t - move < high else (low + high) / 2
        return t


class Beam:
    """`fixed` tells for each support's station whether it holds the slope. Every position must be a station.

    `points` are (position, force, couple), and `lines` are (start, end, intensity at the start, at the end).
    """

    def __init__(
        self,
        stations: Stations,
        fixed: dict[float, bool],
        points: Sequence[tuple[float, float, float]],
        lines: Sequence[tuple[float, float, float, float]],
    ) -> None:
        self.stations, self.x = stations, stations.positions
        index = {x: at for at, x in enumerate(self.x)}
        self._fixed = {index[x]: fixed[x] for x in sorted(fixed)}
        self._force, self._couple = [0.0] * len(index), [0.0] * len(index)
        self.pieces = [Piece(*ends) for ends in pairwise(self.x)]
        for x, force, couple in points:
            self._force[index[x]] += force
            self._couple[index[x]] += couple
        for start, end, first, last in lines:
            rate = (last - first) / (end - start)
            for piece in self.pieces[index[start] : index[end]]:
                piece.w += first + rate * (piece.start - start)
                piece.k += rate
        self._bays = list(pairwise(sorted({0, *self._fixed, len(self.pieces)})))
        self.longest_bay = max(self.x[b] - self.x[a] for a, b in self._bays)
        size = sum(abs(force) + abs(couple) / self.x[-1] for _x, force, couple in points)
        size += sum((end - start) * (abs(first) + abs(last)) / 2 for start, end, first, last in lines)
        self._noise = [_ROUND_OFF * size * self.longest_bay**power for power in range(4)]
        self._solve()
        for piece in self.pieces:
            piece.find_turns()
        self._ends = [piece.at(piece.end - piece.start) for piece in self.pieces]

    def clean(self, curve: int, value: float) -> float:
        if not math.isfinite(value):
            raise OverflowError
        return 0.0 if abs(value) <= self._noise[curve] else value

    def _march(self, first: int, last: int, state: State) -> State:
        """Along one bay. The loads on a support belong to no bay."""
        for at in range(first, last + 1):
            if at not in self._fixed:
                state = (state[0] - self._force[at], state[1] - self._couple[at], state[2], state[3])
            if at < last:
                piece = self.pieces[at]
                piece.state = state
                state = piece.at(piece.end - piece.start)
        return state

    def _solve(self) -> None:
        loaded = [self._march(*bay, _AT_REST) for bay in self._bays]
        slopes = self._support_slopes(loaded)
        for (a, b), (Vp, Mp, Tp, Yp) in zip(self._bays, loaded, strict=True):
            l = self.x[b] - self.x[a]
            if a not in slopes:
                start = (0.0, 0.0, slopes[b] - Tp, -Yp - (slopes[b] - Tp) * l)
            elif b not in slopes:
                start = (-Vp, Vp * l - Mp, slopes[a], 0.0)
            else:
                Ta, Tb = slopes[a], slopes[b]
                shear = 6 * (Ta + Tb - Tp) / l**2 + 12 * Yp / l**3
                start = (shear, (2 * Tp - 4 * Ta - 2 * Tb) / l - 6 * Yp / l**2, Ta, 0.0)
            self._march(a, b, start)

    def _support_slopes(self, loaded: list[State]) -> dict[int, float]:
        """T at each support, from the balance of moments there: a tridiagonal, diagonally dominant system."""
        own, onward = dict.fromkeys(self._fixed, 0.0), dict.fromkeys(self._fixed, 0.0)
        load = {at: self._couple[at] for at in self._fixed}
        for (a, b), (Vp, Mp, Tp, Yp) in zip(self._bays, loaded, strict=True):
            l = self.x[b] - self.x[a]
            if a not in own:
                load[b] -= Mp
            elif b not in own:
                load[a] += Vp * l - Mp
            else:
                own[a] += 4 / l
                own[b] += 4 / l
                load[a] += 2 * Tp / l - 6 * Yp / l**2
                load[b] += 4 * Tp / l - 6 * Yp / l**2 - Mp
                onward[a] = 0.0 if self._fixed[a] or self._fixed[b] else 2 / l
        for a, b in pairwise(self._fixed):
            if onward[a]:
                own[b] -= onward[a] ** 2 / own[a]
                load[b] -= onward[a] * load[a] / own[a]
        slopes, following = {}, 0.0
        for at, is_fixed in reversed(self._fixed.items()):
            following = slopes[at] = 0.0 if is_fixed else (load[at] - onward[at] * following) / own[at]
        return slopes

    def cleaned(self, state: State) -> list[float]:
        return [self.clean(curve, value) for curve, value in enumerate(state)]

    def sides(self, at: int) -> tuple[State, State]:
        """Just left and just right of a station. There is no shear or moment outside the beam."""
        left = self._ends[at - 1] if at else (0.0, 0.0, *self.pieces[0].state[2:])
        return left, self.pieces[at].state if at < len(self.pieces) else (0.0, 0.0, *left[2:])

    def reactions(self) -> Iterator[tuple[float, float, float]]:
        """Position, force and couple, from left to right."""
        for at, is_fixed in self._fixed.items():
            left, right = self.sides(at)
            couple = left[MOMENT] - right[MOMENT] - self._couple[at] if is_fixed else 0.0
            yield (
                self.x[at],
                self.clean(SHEAR, right[SHEAR] - left[SHEAR] + self._force[at]),
                self.clean(MOMENT, couple),
            )

    def section(self, x: float) -> list[float]:
        """Just left of `x`, or just right of the left end."""
        x = self.stations.snap(x)
        piece = self.pieces[max(bisect_left(self.x, x) - 1, 0)]
        return self.cleaned(piece.at(x - piece.start))

    def candidates(self, curve: int) -> list[tuple[float, float]]:
        """(value, position) wherever a curve may peak, from left to right."""
        found, reach = [], self.stations.reach
        for piece, end in zip(self.pieces, self._ends, strict=True):
            found.append((piece.state[curve], piece.start))
            inside = [t for t in piece.turns[curve] if reach < t < piece.end - piece.start - reach]
            found += [(piece.at(t)[curve], piece.start + t) for t in inside]
            found.append((end[curve], piece.end))
        return [(self.clean(curve, value), x) for value, x in found]


def peak(candidates: list[tuple[float, float]]) -> tuple[float, float]:
    """The candidate of largest magnitude; of those that tie, the first."""
    enough = max(abs(value) for value, _x in candidates) * (1 - SLACK)
    return next(one for one in candidates if abs(one[0]) >= enough)
