"""The sketch of a parallel key."""

from demahc.core.sketch import Canvas, arc_points

_SHAFT, _HUB, _HALF_WIDTH, _BOTTOM, _TOP = 56, 92, 16, 36, 68


def parallel(canvas: Canvas) -> None:
    """The key between shaft and hub, and seen from above in its seat."""
    canvas.circle((0, 0), _HUB, "white")
    canvas.circle((0, 0), _SHAFT)
    canvas.rectangle((-_HALF_WIDTH, _BOTTOM), (_HALF_WIDTH, _TOP), "shade")
    canvas.horizontal((-_HALF_WIDTH, _TOP), (_HALF_WIDTH, _TOP), "b", y=_HUB + 12)
    canvas.vertical((_HALF_WIDTH, _BOTTOM), (_HALF_WIDTH, _TOP), "h", x=_HUB + 10)
    canvas.vertical((-_HALF_WIDTH, _BOTTOM), (-_HALF_WIDTH, _SHAFT), "t_1", x=-_HUB - 10)
    canvas.moment((0, 0), 26, 170, 370, "T", "centre")

    plan = canvas.moved(270)
    plan.rectangle((-75, -_HUB + 10), (75, _HUB - 10), "white", "hidden")
    plan.rectangle((-110, -_SHAFT), (110, _SHAFT))
    plan.polygon(arc_points((44, 0), _HALF_WIDTH, -90, 90) + arc_points((-44, 0), _HALF_WIDTH, 90, 270), "shade")
    plan.centre_line((-118, 0), (118, 0))
    plan.horizontal((-60, 0), (60, 0), "l", y=30)
    plan.horizontal((-44, -_HALF_WIDTH), (44, -_HALF_WIDTH), "l_e", y=-30)
    plan.horizontal((-75, _HUB - 10), (75, _HUB - 10), "l_h", y=_HUB + 6)
    plan.vertical((110, -_SHAFT), (110, _SHAFT), "d", x=132)
