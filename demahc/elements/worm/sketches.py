"""The sketch of a worm set."""

from demahc.core.sketch import Canvas, Point, arc_points, mirrored, polar

_TEETH, _MODULE, _WORM = 24, 6.0, 24.0
_GEAR, _PITCH, _DEPTH = _TEETH * _MODULE / 2, 18.85, 1.2 * _MODULE
_AXIS = _GEAR + _WORM


def worm_set(canvas: Canvas) -> None:
    """The set from the side and along the worm, and one turn of the thread unrolled."""
    _side(canvas)
    _end(canvas.moved(175, 0))
    turn = canvas.moved(275, -20)
    turn.polygon([(0, 0), (125, 0), (125, 36)])
    turn.horizontal((0, 0), (125, 0), "π d", y=-16)
    turn.vertical((125, 0), (125, 36), "L", x=140)
    turn.angle((0, 0), 78, 0, 16.1, "λ")


def _side(canvas: Canvas) -> None:
    """The worm, above, pushes the top of the gear to the right."""
    flank = [(_GEAR - _DEPTH, 5.6), (_GEAR, 3.6), (_GEAR + _MODULE, 1.6)]
    tooth = [(radius, -angle) for radius, angle in flank] + flank[::-1]
    canvas.polygon(
        polar((0, 0), radius, 90 + 360 * (index + 0.5) / _TEETH + angle)
        for index in range(_TEETH)
        for radius, angle in tooth
    )
    canvas.circle((0, 0), 9, "white")
    canvas.centre_line(*arc_points((0, 0), _GEAR, 0, 360))

    root, tip = _WORM - _DEPTH, _WORM + _MODULE
    worm = canvas.moved(0, _AXIS)
    worm.rectangle((-82, -11), (82, 11), "white")
    worm.rectangle((-58, -root), (58, root), "shade")
    for index in range(-2, 3):
        x = index * _PITCH
        below: list[Point] = [(x - 7, -root), (x - 2.2, -tip), (x + 2.2, -tip), (x + 7, -root)]
        above = [(along - _PITCH / 2, height) for along, height in mirrored(below, "x")]
        worm.polygon(below + above, "tint", "thin")
        worm.polygon(below[1:3] + above[1:3])
    worm.centre_line((-92, 0), (92, 0))
    worm.horizontal((-_PITCH / 2, tip), (_PITCH / 2, tip), "p_x", y=tip + 10)
    worm.rotation((72, 0), 6, -110, 110, "ω_W", "above", squash=3.2)
    canvas.force((0, _GEAR), (76, _GEAR), "W_G", at="tip")
    canvas.force((0, _GEAR), (0, 34), "W_r", side="right", at="tip")
    canvas.rotation((0, 0), 20, -20, -160, "ω_G")
    canvas.vertical((0, 0), (-92, _AXIS), "C", x=-102)
    canvas.horizontal((-_GEAR, 0), (_GEAR, 0), "D", y=-_GEAR - 16, along=0.5)


def _end(canvas: Canvas) -> None:
    """The gear in section, its rim wrapped round the worm."""
    centre, half_face = (0, _AXIS), 17.0
    throat = arc_points(centre, _WORM + _DEPTH, 270, 303)
    quarter: list[Point] = [*throat, (half_face, 52), (6, 48), (6, 20), (half_face, 17), (half_face, 9), (0, 9)]
    half = quarter + mirrored(quarter)
    teeth = arc_points(centre, _WORM - _MODULE, 200, 340) + arc_points(centre, _WORM + _DEPTH, 303, 237)
    teeth = [(x, min(y, _AXIS - 12)) for x, y in teeth]
    for outline, is_cut in ((half, True), (teeth, False)):
        for part in (outline, mirrored(outline, "x")):
            canvas.polygon(part, "hatch" if is_cut else "tint")
    canvas.rectangle((-28, -9), (28, 9), "white")
    canvas.circle(centre, _WORM + _MODULE, "none")
    canvas.circle(centre, _WORM - _DEPTH, "shade")
    canvas.centre_line(*arc_points(centre, _WORM, 0, 360))
    canvas.centre_line((-36, 0), (36, 0))
    canvas.vertical((0, _AXIS - _WORM), (0, _AXIS + _WORM), "d", x=-42)
    canvas.force((0, _GEAR), (52, _GEAR), "W_W", at="tip")
    canvas.horizontal((-half_face, -_GEAR - 12), (half_face, -_GEAR - 12), "F", y=-_GEAR - 22)
