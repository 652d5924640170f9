"""Sketches of the plates, cut along a diameter: under a pressure on the left, and under a force on the right."""

from demahc.core.sketch import Canvas

_RADIUS, _THICKNESS = 85, 14


def circular(canvas: Canvas) -> None:
    canvas.rectangle((-_RADIUS, 0), (_RADIUS, _THICKNESS), "hatch")
    canvas.distributed((-_RADIUS, _THICKNESS), (_RADIUS, _THICKNESS), 30, "q")
    _clamps(canvas)
    forced, rim = canvas.moved(250), _RADIUS + 25
    forced.rectangle((-rim, 0), (rim, _THICKNESS), "hatch")
    forced.distributed((-30, _THICKNESS), (30, _THICKNESS), 30, "F", arrows=5)
    forced.horizontal((-30, 44), (30, 44), "D_l", y=76)
    _simple_supports(forced, rim)
    forced.horizontal((-rim, 0), (rim, 0), "D_o", y=-72)


def annular(canvas: Canvas) -> None:
    hole, ring = 25, 48
    forced = canvas.moved(240)
    for side in (-1, 1):
        for view in (canvas, forced):
            view.rectangle((side * hole, 0), (side * _RADIUS, _THICKNESS), "hatch")
        start, end = sorted((side * hole, side * _RADIUS))
        canvas.distributed((start, _THICKNESS), (end, _THICKNESS), 30, "q", arrows=4)
        forced.force((side * ring, 56), (side * ring, _THICKNESS), "F" if side > 0 else "", side="right")
    for view in (canvas, forced):
        view.rectangle((-hole, 0), (hole, _THICKNESS), "none", "thin")
    canvas.horizontal((-hole, 0), (hole, 0), "D_h", y=-16)
    _clamps(canvas)
    forced.horizontal((-ring, 56), (ring, 56), "D_l", y=72)
    _simple_supports(forced, _RADIUS)


def _clamps(canvas: Canvas) -> None:
    canvas.ground((-_RADIUS, 50), (-_RADIUS, -26))
    canvas.ground((_RADIUS, -26), (_RADIUS, 50))
    canvas.horizontal((-_RADIUS, -26), (_RADIUS, -26), "D_s", y=-48)


def _simple_supports(canvas: Canvas, rim: float) -> None:
    for side in (-1, 1):
        canvas.pin((side * _RADIUS, 0))
    canvas.horizontal((-_RADIUS, -26), (_RADIUS, -26), "D_s", y=-44)
    canvas.vertical((rim, 0), (rim, _THICKNESS), "t", x=rim + 24)
