"""Sketches of the notched bars: each from the side, with its loads and its net section."""

from demahc.core.sketch import Canvas, Point, arc_points, mirrored

# A bar lies along y = 0, with its notch or step at x = 0.
_END, _FULL, _NET, _RADIUS, _HOLE = 130, 62, 34, 18, 24


def plate_hole(canvas: Canvas) -> None:
    """A strip with a hole and a gauge beside it."""
    _holed_strip(canvas)
    canvas.diameter((0, 0), _HOLE, "d", angle=215)
    _gauge(canvas, (0, 43))
    canvas.vertical((0, _HOLE), (12, 43), "s", x=44)
    canvas.note((0, -_HOLE), (42, -42), "σ_max")


def experimental(canvas: Canvas) -> None:
    """A strip with one gauge at the hole and one on the full section."""
    _holed_strip(canvas)
    for at, symbol in (((0, _HOLE + 7), "ε_n"), ((98, 0), "ε_r")):
        _gauge(canvas, at)
        canvas.label((at[0], at[1] + 6), symbol, "above")
    canvas.vertical((0, -_HOLE), (0, -_FULL), "w / 2", x=34)


def plate_notch(canvas: Canvas) -> None:
    """A flat bar with a U notch in each edge."""
    _notched(canvas)
    _flat_section(canvas, _NET)


def plate_fillet(canvas: Canvas) -> None:
    """A flat bar that steps down in width."""
    _stepped(canvas)
    _flat_section(canvas, _NET)


def shaft_groove(canvas: Canvas) -> None:
    """A round bar with a U groove."""
    _notched(canvas)
    for x in (-_RADIUS, _RADIUS):
        canvas.line((x, -_FULL), (x, _FULL), pen="thin")
    _round_section(canvas)


def shaft_fillet(canvas: Canvas) -> None:
    """A round bar with a shoulder."""
    _stepped(canvas)
    canvas.line((0, -_FULL), (0, _FULL))
    _round_section(canvas)


def _holed_strip(canvas: Canvas) -> None:
    corners: list[Point] = [(-_END, -_FULL), (_END, -_FULL), (_END, _FULL), (-_END, _FULL)]
    canvas.polygon(corners, holes=[arc_points((0, 0), _HOLE, 0, 360)])
    _pulled(canvas)
    canvas.vertical((-100, -_FULL), (-100, _FULL), "W", along=0.7)
    section = canvas.moved(240, 0)
    section.rectangle((-9, -_FULL), (9, _FULL), "white")
    for side in (-1, 1):
        section.rectangle((-9, side * _HOLE), (9, side * _FULL), "hatch")
    section.horizontal((-9, _FULL), (9, _FULL), "t", y=_FULL + 14)


def _gauge(canvas: Canvas, at: Point) -> None:
    canvas.rectangle((at[0] - 12, at[1] - 5), (at[0] + 12, at[1] + 5), "load")


def _notched(canvas: Canvas) -> None:
    root = arc_points((0, _NET + _RADIUS), _RADIUS, 180, 360)
    _bar(canvas, [(-_END, _FULL), (-_RADIUS, _FULL), *root, (_RADIUS, _FULL), (_END, _FULL)], 0)
    canvas.arrow((22, _FULL + 22), (-_RADIUS * 0.6, _NET + _RADIUS * 0.2), pen="dimension")
    canvas.label((22, _FULL + 22), "r", "right", "dimension")
    canvas.vertical((0, -_NET), (_RADIUS, -_FULL), "h", x=56)


def _stepped(canvas: Canvas) -> None:
    fillet = arc_points((_RADIUS, _NET + _RADIUS), _RADIUS, 180, 270)
    _bar(canvas, [(-_END, _FULL), (0, _FULL), *fillet, (_END, _NET)], 90)
    canvas.arrow((44, _FULL + 16), (_RADIUS * 0.29, _NET + _RADIUS * 0.29), pen="dimension")
    canvas.label((44, _FULL + 16), "r", "right", "dimension")
    canvas.vertical((56, -_NET), (0, -_FULL), "h", x=56)


def _bar(canvas: Canvas, top: list[Point], net_at: float) -> None:
    canvas.polygon(top + mirrored(top, "x"))
    _pulled(canvas)
    canvas.moment((_END - 20, 0), 46, -55, 55, "M", side=50)
    canvas.moment((20 - _END, 0), 46, 235, 125, "M", side=130)
    canvas.vertical((-90, -_FULL), (-90, _FULL), "D", along=0.7)
    canvas.vertical((net_at, -_NET), (net_at, _NET), "d", along=0.72)


def _pulled(canvas: Canvas) -> None:
    canvas.centre_line((-_END, 0), (_END, 0))
    for side in (-1, 1):
        canvas.force((side * _END, 0), (side * (_END + 52), 0), "P", at="tip")


def _flat_section(canvas: Canvas, net: float) -> None:
    section = canvas.moved(240, 0)
    section.rectangle((-9, -_FULL), (9, _FULL))
    section.rectangle((-9, -net), (9, net), "hatch")
    section.horizontal((-9, _FULL), (9, _FULL), "t", y=_FULL + 14)


def _round_section(canvas: Canvas) -> None:
    section = canvas.moved(275, 0)
    section.circle((0, 0), _FULL)
    section.circle((0, 0), _NET, "hatch")
    section.moment((0, 0), _FULL + 12, 50, 130, "T")
