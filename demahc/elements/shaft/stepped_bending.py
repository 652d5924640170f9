"""A stepped shaft on two bearings as a row of stations, and its exact bending in one plane."""

from dataclasses import dataclass

from demahc.core.declare import Expr, all_of, any_of, if_, maximum, minimum, only_if, pi
from demahc.core.expr import Operand
from demahc.core.ranges import SLACK
from demahc.core.tabulation import Frame, Tabulation
from demahc.elements.beam.general_solver import SNAP
from demahc.elements.common import ElasticModulus
from demahc.elements.shaft.stepped_tables import SEGMENTS, BearingA, BearingB, TotalLength

ROUND_OFF = 1e-12


def cleaned(value: Expr, size: Expr | float) -> Expr:
    """Zero in place of the rounding that is left when terms of this size cancel."""
    return if_(abs(value) > ROUND_OFF * size, value, 0)


class Shaft:
    """The segments and the bearings."""

    def __init__(self, work: Tabulation) -> None:
        self.work, self.segments = work, work.rows(SEGMENTS)
        self.length, self.modulus = work.scalar(TotalLength), work.scalar(ElasticModulus)
        self.bearings = work.scalar(BearingA), work.scalar(BearingB)
        self.reach = work.single.let(SNAP * (1 + SLACK) * self.length)
        self.number = self.segments.let(self.segments.running(1))
        self.end = self.segments.let(self.segments.running(self.segments["segment_length"]))
        self.start = self.segments.let(self.end - self.segments["segment_length"])

    def of_segment(self, frame: Frame, column: Expr, number: Expr) -> Expr:
        return frame.sum_of(column, self.number, number)


class Stations:
    """The ends of the segments, the bearings and the given places, in rising order. Near ones count as one.

    `h`, `diameter`, `bore` and `second_moment` describe the stretch to the right of a station; the last has h = 0.
    """

    def __init__(self, shaft: Shaft, *places: tuple[Frame, Expr]) -> None:
        self.shaft, single = shaft, shaft.work.single
        others = [*((single, x) for x in shaft.bearings), *places]
        listed, (place,) = shaft.work.stack(
            (single, [0]),
            (shaft.segments, [shaft.end]),
            *((frame, [minimum(maximum(x, 0), shaft.length)]) for frame, x in others),
        )
        self.rows, self.number, self.x = listed.distinct(place, shaft.reach)
        rows = self.rows
        self.h = rows.let(rows.after(self.x) - self.x)
        self._borders = rows.let(only_if(self.h > 0, self.x + self.h / 2))
        segment = rows.let(rows.count_below(shaft.start, self.x + shaft.reach / 2))
        self.diameter = shaft.of_segment(rows, shaft.segments["diameter"], segment)
        self.bore = shaft.of_segment(rows, shaft.segments["bore_diameter"], segment)
        self.second_moment = rows.let(pi * (self.diameter**4 - self.bore**4) / 64)
        self.a, self.b = (self.nearest(single, x) for x in shaft.bearings)
        self.xa, self.xb = (single.let(single.pick(self.x, number)) for number in (self.a, self.b))

    def nearest(self, frame: Frame, x: Expr) -> Expr:
        """The number of the station of each row of another frame."""
        return frame.let(frame.count_below(self._borders, x) + 1)

    def total(self, column: Expr, station: Expr) -> Expr:
        """At each station, the sum of another frame's column over the rows that lie there."""
        return self.rows.sum_of(column, station, self.number)

    def at(self, number: Expr, value: Operand) -> Expr:
        """`value` at the station of this number, and 0 at the others."""
        return if_(self.number == number, value, 0)

    @property
    def between_bearings(self) -> Expr:
        return all_of(self.number > self.a, self.number < self.b)


@dataclass(frozen=True)
class Bending:
    """The state just right of each station. `square` and `cube` complete the deflection's cubic."""

    shear: Expr
    moment: Expr
    slope: Expr
    deflection: Expr
    square: Expr
    cube: Expr

    def moment_at(self, t: Expr) -> Expr:
        """At a distance t to the right of the station."""
        return self.moment + self.shear * t

    def slope_at(self, t: Expr) -> Expr:
        return self.slope + t * (2 * self.square + 3 * t * self.cube)

    def deflection_at(self, t: Expr) -> Expr:
        return self.deflection + t * (self.slope + t * (self.square + t * self.cube))


def bend(stations: Stations, force: Expr, couple: Expr) -> tuple[Bending, Expr, Expr]:
    """Gives the reactions at A and B too. It marches from a level left end, then tilts the shaft onto its bearings."""
    rows, single, x, h = stations.rows, stations.shaft.work.single, stations.x, stations.h
    length, span = stations.shaft.length, stations.xb - stations.xa
    size = single.let(rows.gather("sum", abs(force) * length + abs(couple)) / span)
    Rb = single.let(cleaned(-rows.gather("sum", force * (x - stations.xa) + couple) / span, size))
    Ra = single.let(cleaned(-rows.gather("sum", force) - Rb, size))
    V = rows.let(cleaned(rows.running(force + stations.at(stations.a, Ra) + stations.at(stations.b, Rb)), size))
    M = rows.let(cleaned(rows.running(rows.before(V) * rows.before(h) - couple), size * length))

    rigidity = stations.shaft.modulus * stations.second_moment
    square, cube = rows.let(M / (2 * rigidity)), rows.let(V / (6 * rigidity))
    turn = rows.before(rows.running(h * (2 * square + 3 * h * cube)))
    rise = rows.let(rows.before(rows.running(h * (turn + h * (square + h * cube)))))
    ya, yb = (single.let(single.pick(rise, number)) for number in (stations.a, stations.b))
    tilt = single.let((yb - ya) / span)
    on_bearing = any_of(stations.number == stations.a, stations.number == stations.b)
    y = rows.let(if_(on_bearing, 0, rise - ya - tilt * (x - stations.xa)))
    return Bending(V, M, rows.let(turn - tilt), y, square, cube), Ra, Rb
