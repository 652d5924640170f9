"""Sketches of the shaft cases."""

from demahc.core.sketch import Canvas, Point, arc_points, mirrored

_LARGE, _SMALL, _FILLET, _END = 58, 38, 13, 120


def section(canvas: Canvas) -> None:
    """A shoulder under bending and torsion, and its hollow section."""
    _shoulder(canvas, "d")
    end = canvas.moved(280, 0)
    end.circle((0, 0), _SMALL, "hatch", bore=18)
    end.horizontal((-18, 0), (18, 0), "d_i", y=-_SMALL - 20)
    end.moment((0, 0), _SMALL + 14, 40, 140, "T_m ± T_a")


def diameter(canvas: Canvas) -> None:
    """The same shoulder, with the required diameter inside the preferred one."""
    _shoulder(canvas, "d_p")
    end = canvas.moved(280, 0)
    end.circle((0, 0), _SMALL, "hatch")
    end.circle((0, 0), _SMALL - 6, "none", "hidden")
    end.horizontal((6 - _SMALL, 0), (_SMALL - 6, 0), "d_r", y=-_SMALL - 20)
    end.moment((0, 0), _SMALL + 14, 40, 140, "T_m ± T_a")


def _shoulder(canvas: Canvas, size: str) -> None:
    fillet = arc_points((_FILLET, _SMALL + _FILLET), _FILLET, 180, 270)
    top: list[Point] = [(-_END, _LARGE), (0, _LARGE), *fillet, (_END, _SMALL)]
    canvas.polygon(top + mirrored(top, "x"))
    canvas.line((0, -_LARGE), (0, _LARGE))
    canvas.centre_line((-_END - 10, 0), (_END + 10, 0))
    canvas.vertical((64, -_SMALL), (64, _SMALL), size, along=0.72)
    canvas.note((4, _SMALL + 4), (30, _LARGE + 16), "r")
    canvas.moment((_END - 24, 0), 58, -55, 55)
    canvas.label((_END + 12, 52), "M_m ± M_a", "above", "load")
    canvas.moment((24 - _END, 0), 58, 235, 125)
