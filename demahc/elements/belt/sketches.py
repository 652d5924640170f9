"""Sketches of the belt cases: the drive from the side, and the belt in section."""

import math

from demahc.core.sketch import Canvas, Point, arc_points, mirrored, polar

_DRIVER, _DRIVEN = (0.0, 0.0), (250.0, 0.0)
_SMALL, _LARGE = 46, 76


def v_belt(canvas: Canvas) -> None:
    """A reducing drive, and two belts in their grooves."""
    _drive(canvas, "θ_d", "θ_D")
    canvas.force(_DRIVER, (92, 0), "F_d", at="tip")
    rim = canvas.moved(415, 0)
    half: list[Point] = [(0, 14), (5, 14), (15, -18), (25, -18), (35, 14), (44, 14), (44, -36)]
    rim.polygon(half + mirrored(half), "hatch")
    for x in (-20, 20):
        rim.polygon([(x - 15, 14), (x + 15, 14), (x + 8, -8), (x - 8, -8)], "shade")
        rim.line((x, 8), (0, 44), pen="thin")
    rim.centre_line((-50, 5), (50, 5))
    rim.label((0, 44), "N_b", "above")


def flat_open(canvas: Canvas) -> None:
    """Both pulleys turn the same way."""
    _drive(canvas, "θ_1", "θ_2")
    _flat_section(canvas.moved(405, 0))


def flat_crossed(canvas: Canvas) -> None:
    """The pulleys turn opposite ways."""
    _drive(canvas, "θ", "θ", crossed=True)
    _flat_section(canvas.moved(405, 0))


def _drive(canvas: Canvas, driver_wrap: str, driven_wrap: str, crossed: bool = False) -> None:
    """The driver turns clockwise, so the strand that reaches it from below is the tight one."""
    lean = math.degrees(math.asin((_LARGE + (_SMALL if crossed else -_SMALL)) / _DRIVEN[0]))
    # The angles at which the upper strand of each pulley leaves it.
    small, large = 90 - lean if crossed else 90 + lean, 90 + lean
    on_driver = arc_points(_DRIVER, _SMALL, small, 360 - small)
    on_driven = arc_points(_DRIVEN, _LARGE, -large, large)
    if crossed:
        on_driven.reverse()
    for centre, radius, contact in ((_DRIVER, _SMALL, small), (_DRIVEN, _LARGE, large)):
        canvas.circle(centre, radius, pen="thin")
        for angle in (contact, -contact):
            canvas.line(centre, polar(centre, radius, angle), pen="dimension")
        canvas.dot(centre)
    canvas.line(*on_driver, *on_driven, on_driver[0], pen="curve")
    canvas.angle(_DRIVER, 16, small, 360 - small, driver_wrap)
    canvas.angle(_DRIVEN, 24, -large, large, driven_wrap)
    canvas.rotation(_DRIVER, _SMALL + 12, 135, 85, "ω_1")
    for start, end, symbol in ((on_driver[-1], on_driven[0], "F_1"), (on_driver[0], on_driven[-1], "F_2")):
        outwards = math.copysign(9, start[1])
        shares = (0.04, 0.26) if crossed else (0.2, 0.44)
        tail, tip = (
            (start[0] + k * (end[0] - start[0]), start[1] + k * (end[1] - start[1]) + outwards) for k in shares
        )
        canvas.force(tail, tip, symbol, "above" if outwards > 0 else "below", at="tail" if crossed else "tip")
    canvas.horizontal((0, -_SMALL), (_DRIVEN[0], -_LARGE), "C", y=-_LARGE - 18)
    canvas.vertical((0, -_SMALL), (0, _SMALL), "d_1", x=-_SMALL - 16)
    canvas.vertical((_DRIVEN[0], -_LARGE), (_DRIVEN[0], _LARGE), "d_2", x=_DRIVEN[0] + _LARGE + 12, along=0.85)


def _flat_section(canvas: Canvas) -> None:
    canvas.rectangle((-34, -6), (34, 6), "hatch")
    canvas.horizontal((-34, -6), (34, -6), "b", y=-24)
    canvas.vertical((34, -6), (34, 6), "t", x=46)
