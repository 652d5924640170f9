"""Sketches that show a case's symbols. A sketch is a function that draws on a `Canvas`:

    def cantilever(canvas: Canvas) -> None:
        canvas.rectangle((0, -8), (300, 8))
        canvas.ground((0, 40), (0, -40))
        canvas.force((300, 70), (300, 8), "P")
        canvas.horizontal((0, -40), (300, -8), "L", y=-60)
        section = canvas.moved(420, 0)
        section.circle((0, 0), 30, "hatch")
        section.diameter((0, 0), 30, "d")

Space. x runs right and y up; angles are degrees, anticlockwise from +x. The view fits whatever is drawn, with equal
scales, while text, arrowheads, hatching and supports keep their size. The picture is 520 x 230 pixels, so draw about
500 x 210 units, sideways or as two views (`moved`), and allow 20 units for a label. Later shapes cover earlier ones.

Labels. A string is a symbol of the case, with its subscript after the first underscore: "d", "τ_a", "P_max", "S_e'".
Spaces separate it from numbers and signs: "L / 2", "2π r_p". Words, which should be few, are `Words(N_("Time"))`,
with their Spanish in a catalogue. `Mark("A")` names a point or an axis. "" is no label. A `side` is "above", "below",
"left", "right", "centre" or an angle.

Parts        line, centre_line, hidden_line, polygon, rectangle, circle, arc, dot, spring
Dimensions   horizontal, vertical, dimension (slanted), angle, radius, diameter
Loads        force, distributed, moment
Supports     ground (also a wall), pin, roller
Annotation   label, note, arrow, rotation, axes, level
Points       polar, arc_points, mirrored, wave
Fills        tint (a part), shade (a darker one), white, none, solid, load (pale red), hatch and backhatch (cut parts)
Pens         outline, thin, centre, hidden, dimension, load, curve (a graph), none

Always look at the result. `python -m demahc.drawing.preview demahc.elements.bolt.sketches bolt.png` draws every sketch
of a module on one sheet, and lists the labels that overlap.
"""

import math
from collections.abc import Callable, Iterable
from typing import Literal

from demahc.core.sketch_shapes import Fill, Label, Mark, Pen, Point, Shape, Spot, Text, Words, symbols_in

__all__ = [
    "Canvas",
    "Fill",
    "Label",
    "Mark",
    "Pen",
    "Point",
    "Sketch",
    "Words",
    "arc_points",
    "mirrored",
    "polar",
    "wave",
]

Side = Literal["above", "below", "left", "right", "centre"] | float

_SIDES = {"right": 0.0, "above": 90.0, "left": 180.0, "below": 270.0, "centre": None}
_EXTENSION_GAP, _EXTENSION_OVERRUN, _GROUND_DEPTH = 2, 3, 8  # pixels


def polar(centre: Point, radius: float, angle: float) -> Point:
    """The point at `radius` from `centre`, towards `angle`."""
    return centre[0] + radius * math.cos(math.radians(angle)), centre[1] + radius * math.sin(math.radians(angle))


def arc_points(centre: Point, radius: float, start: float, end: float, squash: float = 1) -> list[Point]:
    """Points of an arc from angle `start` to `end`. `squash` multiplies its height, which makes an ellipse."""
    steps = max(2, math.ceil(abs(end - start) / 6))
    around = (polar((0, 0), radius, start + (end - start) * step / steps) for step in range(steps + 1))
    return [(centre[0] + x, centre[1] + squash * y) for x, y in around]


def mirrored(points: Iterable[Point], about: Literal["x", "y"] = "y") -> list[Point]:
    """`points` reflected in an axis and reversed, so that `half + mirrored(half)` is a whole outline."""
    return [(-x, y) if about == "y" else (x, -y) for x, y in points][::-1]


def wave(start: Point, length: float, amplitude: float, cycles: float) -> list[Point]:
    """Points of a sine wave that rises from `start`, for a load that varies with time."""
    shares = [step / 120 for step in range(121)]
    return [(start[0] + share * length, start[1] + amplitude * math.sin(math.tau * cycles * share)) for share in shares]


def _heading(a: Point, b: Point) -> float:
    if a == b:
        raise ValueError(f"a line from {a} to itself has no direction")
    return math.degrees(math.atan2(b[1] - a[1], b[0] - a[0]))


def _between(a: Point, b: Point, share: float) -> Point:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


class Canvas:
    """Records what a sketch draws."""

    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self.texts: list[Text] = []
        self._origin: Point = (0, 0)

    @property
    def symbols(self) -> list[str]:
        """The symbols shown, each once."""
        labels = (text.label for text in self.texts if isinstance(text.label, str))
        return list(dict.fromkeys(symbol for label in labels for symbol in symbols_in(label)))

    @property
    def words(self) -> list[str]:
        """The translatable words shown, each once, in English."""
        return list(dict.fromkeys(text.label.text for text in self.texts if isinstance(text.label, Words)))

    def moved(self, x: float, y: float = 0) -> "Canvas":
        """The same canvas with its origin at (x, y), for another view."""
        view = Canvas()
        view.shapes, view.texts, view._origin = self.shapes, self.texts, (self._origin[0] + x, self._origin[1] + y)
        return view

    # Parts

    def line(self, *points: Point, pen: Pen = "outline") -> None:
        """A line through two or more points."""
        self.shapes.append(Shape((self._spots(points),), pen))

    def centre_line(self, *points: Point) -> None:
        """A chain line: an axis or a pitch line."""
        self.line(*points, pen="centre")

    def hidden_line(self, *points: Point) -> None:
        """A dashed line: a hidden edge or another position."""
        self.line(*points, pen="hidden")

    def polygon(
        self, points: Iterable[Point], fill: Fill = "tint", pen: Pen = "outline", holes: Iterable[Iterable[Point]] = ()
    ) -> None:
        """A closed outline, less any `holes`."""
        self.shapes.append(Shape(tuple(self._spots(ring) for ring in (points, *holes)), pen, fill, closed=True))

    def rectangle(self, corner: Point, opposite: Point, fill: Fill = "tint", pen: Pen = "outline") -> None:
        """An upright rectangle."""
        self.polygon([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, pen)

    def circle(self, centre: Point, radius: float, fill: Fill = "tint", pen: Pen = "outline", bore: float = 0) -> None:
        """A disc, or a ring whose inner radius is `bore`."""
        holes = [arc_points(centre, bore, 0, 360)] if bore else []
        self.polygon(arc_points(centre, radius, 0, 360), fill, pen, holes)

    def dot(self, at: Point, label: Label = "", side: Side = "above") -> None:
        """A marked point."""
        self._glyph(at, 0, arc_points((0, 0), 2.2, 0, 360), "solid")
        self.label(at, label, side)

    def spring(self, a: Point, b: Point, width: float, turns: int = 4) -> None:
        """The zigzag that stands for a stiffness."""
        across = _heading(a, b) + 90
        peaks = [
            polar(_between(a, b, 0.15 + 0.7 * (peak + 0.5) / (2 * turns)), (-1) ** peak * width / 2, across)
            for peak in range(2 * turns)
        ]
        self.line(a, _between(a, b, 0.15), *peaks, _between(a, b, 0.85), b)

    # Dimensions. The label sits `along` the line (0 at a, 1 at b, or beyond), away from the part or on a given `side`.
    # Arrowheads move outside a dimension that is too short for them.

    def horizontal(
        self, a: Point, b: Point, label: Label, y: float | None = None, side: Side | None = None, along: float = 0.5
    ) -> None:
        """The horizontal distance from a to b, drawn at height `y` (a's by default)."""
        y = a[1] if y is None else y
        away: Side = "below" if y < min(a[1], b[1]) else "above"
        self._dimension((a, b), ((a[0], y), (b[0], y)), label, away if side is None else side, along)

    def vertical(
        self, a: Point, b: Point, label: Label, x: float | None = None, side: Side | None = None, along: float = 0.5
    ) -> None:
        """The vertical distance from a to b, drawn at `x` (a's by default)."""
        x = a[0] if x is None else x
        away: Side = "left" if x < min(a[0], b[0]) else "right"
        self._dimension((a, b), ((x, a[1]), (x, b[1])), label, away if side is None else side, along)

    def dimension(
        self, a: Point, b: Point, label: Label, offset: float = 0, side: Side | None = None, along: float = 0.5
    ) -> None:
        """The straight distance from a to b, drawn `offset` to the left of that direction (negative: to the right)."""
        left = _heading(a, b) + 90
        away = left if offset >= 0 else left + 180
        ends = polar(a, offset, left), polar(b, offset, left)
        self._dimension((a, b), ends, label, away if side is None else side, along)

    def angle(
        self, vertex: Point, radius: float, start: float, end: float, label: Label, side: Side | None = None
    ) -> None:
        """The angle between two directions. Draw any leg that is not an edge already, with the dimension pen."""
        self.shapes.append(Shape((self._spots(arc_points(vertex, radius, start, end)),), "dimension", heads="both"))
        middle = (start + end) / 2
        self.label(polar(vertex, radius, middle), label, middle if side is None else side, "dimension")

    def radius(self, centre: Point, radius: float, label: Label, angle: float = 45, side: Side | None = None) -> None:
        """An arrow from the centre to the arc, labelled beyond the arc or on a `side` of its middle."""
        rim = polar(centre, radius, angle)
        self.arrow(centre, rim, label if side is None else "", pen="dimension")
        if side is not None:
            self.label(_between(centre, rim, 0.5), label, side, "dimension")

    def diameter(self, centre: Point, radius: float, label: Label, angle: float = 45) -> None:
        """A dimension across a circle, with a leader to its label outside."""
        rim = polar(centre, radius, angle)
        self.dimension(polar(centre, -radius, angle), rim, "")
        end = self._spot(rim, polar((0, 0), 16, angle))
        self.shapes.append(Shape(((self._spot(rim), end),), "dimension"))
        self._text(end, label, angle, "dimension")

    # Loads

    def force(
        self, tail: Point, tip: Point, label: Label = "", side: Side | None = None, at: Literal["tail", "tip"] = "tail"
    ) -> None:
        """A force, labelled `at` one end: in line with it, unless `side` is given."""
        self.arrow(tail, tip, pen="load")
        end, other = (tail, tip) if at == "tail" else (tip, tail)
        self.label(end, label, _heading(other, end) if side is None else side, "load")

    def distributed(
        self, a: Point, b: Point, height: float, label: Label = "", end_height: float | None = None, arrows: int = 9
    ) -> None:
        """A load on the left of a-b (above it, if b is right of a), even or tapering to `end_height`."""
        left = _heading(a, b) + 90
        first, last = polar(a, height, left), polar(b, height if end_height is None else end_height, left)
        self.polygon([a, first, last, b], "load", "none")
        self.line(first, last, pen="load")
        tallest = max(math.dist(a, first), math.dist(b, last))
        for index in range(arrows):
            tail, tip = _between(first, last, index / (arrows - 1)), _between(a, b, index / (arrows - 1))
            if math.dist(tail, tip) > tallest / 5:
                self.arrow(tail, tip, pen="load")
        self.label(_between(first, last, 0.5), label, left if height >= 0 else left + 180, "load")

    def moment(
        self,
        centre: Point,
        radius: float,
        start: float,
        end: float,
        label: Label = "",
        side: Side | None = None,
        squash: float = 1,
        pen: Pen = "load",
    ) -> None:
        """A curved arrow from angle `start` to `end`, labelled at its middle or on a `side` of its circle.

        `squash` shows a torque in perspective: about 0.3 on an upright shaft, 3 on a level one.
        """
        self.shapes.append(Shape((self._spots(arc_points(centre, radius, start, end, squash)),), pen, heads="end"))
        towards = (_SIDES[side] if isinstance(side, str) else side) if side is not None else (start + end) / 2
        at = centre if towards is None else arc_points(centre, radius, towards, towards, squash)[0]
        self.label(at, label, "centre" if towards is None else towards, pen)

    # Supports

    def ground(self, a: Point, b: Point) -> None:
        """Fixed ground or a wall, hatched on the right of a-b: below it, if b is right of a."""
        depth = polar((0, 0), _GROUND_DEPTH, _heading(a, b) - 90)
        band = (self._spot(a), self._spot(b), self._spot(b, depth), self._spot(a, depth))
        self.shapes.append(Shape((band,), "none", "ground", closed=True))
        self.line(a, b)

    def pin(self, at: Point, turn: float = 0) -> None:
        """A pinned support under `at`, 26 pixels deep. `turn` swings it round: 90 puts it on the right."""
        self._support(at, turn, base=18)

    def roller(self, at: Point, turn: float = 0) -> None:
        """A roller support, placed like `pin`."""
        for x in (-5.5, 5.5):
            self._glyph(at, turn, arc_points((x, -15.5), 2.5, 0, 360), "white")
        self._support(at, turn, base=13)

    # Annotation

    def label(self, at: Point, label: Label, side: Side = "centre", pen: Pen = "outline") -> None:
        """A label beside a point, in the colour of `pen`."""
        self._text(self._spot(at), label, side, pen)

    def note(self, target: Point, at: Point, label: Label) -> None:
        """A label at `at`, with a leader that ends in a dot on `target`."""
        self.line(at, target, pen="thin")
        self._glyph(target, 0, arc_points((0, 0), 1.3, 0, 360), "solid")
        self.label(at, label, 90 * round(_heading(target, at) / 90))

    def arrow(self, tail: Point, tip: Point, label: Label = "", side: Side | None = None, pen: Pen = "thin") -> None:
        """An arrow that is not a load, such as a speed, labelled at its tip."""
        ahead = _heading(tail, tip)
        self.shapes.append(Shape((self._spots([tail, tip]),), pen, heads="end"))
        self.label(tip, label, ahead if side is None else side, pen)

    def rotation(
        self,
        centre: Point,
        radius: float,
        start: float,
        end: float,
        label: Label = "",
        side: Side | None = None,
        squash: float = 1,
    ) -> None:
        """A sense of rotation, placed like `moment`."""
        self.moment(centre, radius, start, end, label, side, squash, "thin")

    def axes(self, origin: Point, width: float, height: float, x_label: Label = "", y_label: Label = "") -> None:
        """The axes of a graph, labelled under the end of one and over the other."""
        x, y = origin
        self.arrow(origin, (x + width, y))
        self._text(self._spot((x + width, y), (-14, -1)), x_label, "below", "thin")
        self.arrow(origin, (x, y + height), y_label)

    def level(self, start: Point, end_x: float, label: Label, pen: Pen = "outline") -> None:
        """A dashed level of a graph from `start` to `end_x`, labelled at its start in the colour of `pen`."""
        self.hidden_line(start, (end_x, start[1]))
        self.label(start, label, "left" if end_x > start[0] else "right", pen)

    def _spot(self, point: Point, pixels: Point = (0, 0)) -> Spot:
        if not all(map(math.isfinite, point)):
            raise ValueError(f"the point {point} is not finite")
        return Spot(point[0] + self._origin[0], point[1] + self._origin[1], *pixels)

    def _spots(self, points: Iterable[Point]) -> tuple[Spot, ...]:
        spots = tuple(self._spot(point) for point in points)
        if len(spots) < 2:
            raise ValueError("a line needs at least two points")
        return spots

    def _text(self, spot: Spot, label: Label, side: Side, pen: Pen) -> None:
        if isinstance(label, str):
            symbols_in(label)  # refuse bad notation at the line that wrote it
        if label:
            self.texts.append(Text(spot, label, _SIDES[side] if isinstance(side, str) else side, pen))

    def _dimension(
        self, points: tuple[Point, Point], ends: tuple[Point, Point], label: Label, side: Side, along: float
    ) -> None:
        _heading(*ends)  # refuse a dimension of no length
        for point, end in zip(points, ends, strict=True):
            if point != end:
                out = _heading(point, end)
                start = self._spot(point, polar((0, 0), _EXTENSION_GAP, out))
                self.shapes.append(
                    Shape(((start, self._spot(end, polar((0, 0), _EXTENSION_OVERRUN, out))),), "dimension")
                )
        self.shapes.append(Shape((self._spots(ends),), "dimension", heads="both"))
        self.label(_between(*ends, along), label, side, "dimension")

    def _glyph(self, at: Point, turn: float, pixels: list[Point], fill: Fill, pen: Pen = "outline") -> None:
        """A closed outline of constant size, given in pixels from `at`."""
        cos, sin = polar((0, 0), 1, turn)
        ring = tuple(self._spot(at, (x * cos - y * sin, x * sin + y * cos)) for x, y in pixels)
        self.shapes.append(Shape((ring,), pen, fill, closed=True))

    def _support(self, at: Point, turn: float, base: float) -> None:
        floor: list[Point] = [(-16, -18), (16, -18)]
        self._glyph(at, turn, [*floor, (16, -18 - _GROUND_DEPTH), (-16, -18 - _GROUND_DEPTH)], "ground", "none")
        self._glyph(at, turn, floor, "none")
        self._glyph(at, turn, [(0, 0), (-10, -base), (10, -base)], "white")
        self._glyph(at, turn, arc_points((0, 0), 2.5, 0, 360), "white")


Sketch = Callable[[Canvas], None]
