"""Sketches of the gear cases: the pair in mesh, the pinion's face, and a detail of what each case rates."""

import math

from demahc.core.sketch import Canvas, Point, arc_points, mirrored, polar

_MODULE, _PINION_TEETH, _GEAR_TEETH = 5.5, 15, 26
_PINION, _GEAR = _MODULE * _PINION_TEETH / 2, _MODULE * _GEAR_TEETH / 2  # pitch radii
_PRESSURE, _HELIX, _FACE = math.radians(20), 25, 44


def spur_bending(canvas: Canvas) -> None:
    """A spur pair, and one tooth as a cantilever."""
    _pair(canvas, helical=False)
    _tooth(canvas.moved(385, -45))


def helical_bending(canvas: Canvas) -> None:
    """A helical pair, and one tooth as a cantilever."""
    _pair(canvas, helical=True)
    _tooth(canvas.moved(395, -45))


def spur_contact(canvas: Canvas) -> None:
    """A spur pair, and two flanks as cylinders."""
    _pair(canvas, helical=False)
    _flanks(canvas.moved(380, 12))


def helical_contact(canvas: Canvas) -> None:
    """A helical pair, and two flanks as cylinders."""
    _pair(canvas, helical=True)
    _flanks(canvas.moved(390, 12))


def geometry(canvas: Canvas) -> None:
    """A helical pair, and the parts of the tooth force in the transverse and the pitch plane."""
    _pair(canvas, helical=True)
    for y, side, angle, lean in ((18, "W_r", "φ_t", 24), (-100, "W_a", "ψ", _HELIX)):
        view, height = canvas.moved(365, y), 72
        width = height * math.tan(math.radians(lean))
        view.hidden_line((0, height), (width, height), (width, 0))
        view.line((0, 0), (width, height), pen="thin")
        view.force((0, 0), (0, height), "W_t", side="left", at="tip")
        view.force((0, 0), (width, 0), side, at="tip")
        view.angle((0, 0), 50, 90 - lean, 90, angle)


def bevel(canvas: Canvas) -> None:
    """A bevel pair in section, with the forces on the pinion. The pitch cones meet at the origin."""
    rise, reach, inner = 56.0, 130.0, 0.68
    gamma = math.degrees(math.atan2(rise, reach))
    heel, toe = (reach, -rise), (inner * reach, -inner * rise)

    def depth(point: Point, amount: float) -> Point:
        """Off the pitch line towards the pinion's axis. The teeth taper to the apex."""
        return polar(point, amount * point[0] / reach, 90 - gamma)

    gear = [
        (0.0, -rise + 6),
        (depth(toe, -8)[0] - 8, -rise + 6),
        depth(toe, -8),
        depth(heel, -8),
        depth(heel, -20),
        (30, -rise - 18),
        (30, -rise - 40),
        (0, -rise - 40),
    ]
    canvas.polygon(gear + mirrored(gear), "hatch")
    teeth = [depth(toe, -8), depth(toe, 7), depth(heel, 7), depth(heel, -8)]
    pinion = [depth(toe, 8), depth(heel, 8), depth(heel, 24), (reach + 10, -16), (reach + 40, -16)]
    canvas.polygon(pinion + mirrored(pinion, "x"), "backhatch")
    pinion_teeth = [depth(toe, 8), depth(toe, -7), depth(heel, -7), depth(heel, 8)]
    for outline in (teeth, mirrored(teeth), pinion_teeth, mirrored(pinion_teeth, "x")):
        canvas.polygon(outline)
    top, far = (reach, rise), (-reach, -rise)
    for end in (heel, top, far):
        canvas.centre_line((0, 0), end)
    canvas.centre_line((-14, 0), (reach + 50, 0))
    canvas.centre_line((0, 14), (0, -rise - 48))
    canvas.angle((0, 0), 58, 0, gamma, "γ_P")
    canvas.angle((0, 0), 26, 180 + gamma, 270, "γ_G")
    canvas.dimension((0, 0), top, "A_0", offset=42)
    canvas.dimension((toe[0], -toe[1]), top, "F", offset=18)
    canvas.vertical(heel, top, "d_P", x=reach + 62)
    canvas.horizontal(far, heel, "d_G", y=-rise - 58)

    forces = canvas.moved(275, -45)
    forces.centre_line(polar((0, 0), 40, 180 - gamma), polar((0, 0), 40, -gamma))
    forces.force((0, 0), (0, 84), "W_r", at="tip")
    forces.force((0, 0), (36, 0), "W_a", at="tip")
    forces.circle((0, 0), 5, "white", "load")
    forces.dot((0, 0))
    forces.label((-4, -6), "W_m", "below", "load")


def _pair(canvas: Canvas, helical: bool) -> None:
    """The pinion turns anticlockwise, and so pushes the gear's teeth up."""
    centre = _PINION + _GEAR
    canvas.polygon(_outline((0, 0), _PINION_TEETH, 0), "shade")
    canvas.polygon(_outline((centre, 0), _GEAR_TEETH, 180 + 180 / _GEAR_TEETH))
    for x, radius in ((0, _PINION), (centre, _GEAR)):
        canvas.circle((x, 0), 7, "white")
        canvas.centre_line(*arc_points((x, 0), radius, 0, 360))
    canvas.rotation((0, 0), 13, 20, 160, "ω_P")
    canvas.force((_PINION, 0), (_PINION, 72), "W_t", at="tip")
    canvas.vertical((0, -_PINION), (0, _PINION), "d_P", x=-_PINION - 16)
    canvas.vertical((centre, -_GEAR), (centre, _GEAR), "d_G", x=centre + _GEAR + 16, along=0.92)
    canvas.horizontal((0, 0), (centre, 0), "C", y=-_GEAR - 18)
    _face(canvas.moved(242, 0), helical)


def _outline(centre: Point, teeth: int, first: float) -> list[Point]:
    """Involute teeth, the first of them pointing towards the angle `first`."""
    pitch = _MODULE * teeth / 2
    base = pitch * math.cos(_PRESSURE)

    def half_angle(radius: float) -> float:
        pressure = math.acos(min(1, base / radius))
        return math.degrees(math.pi / (2 * teeth) + math.tan(_PRESSURE) - _PRESSURE - math.tan(pressure) + pressure)

    radii = [pitch + _MODULE * height for height in (-1.25, -0.5, 0, 0.5, 1)]
    flank = [(radius, half_angle(radius)) for radius in radii]
    tooth = [(radius, -angle) for radius, angle in flank] + flank[::-1]
    return [
        polar(centre, radius, first + 360 * index / teeth + angle) for index in range(teeth) for radius, angle in tooth
    ]


def _face(canvas: Canvas, helical: bool) -> None:
    """The pinion from the side."""
    tip = _PINION + _MODULE
    rise = _FACE * math.tan(math.radians(_HELIX)) if helical else 0
    canvas.rectangle((-9, -7), (_FACE + 9, 7), "white")
    canvas.rectangle((0, -tip), (_FACE, tip), "shade")
    for y in range(-60, 50, 12):
        if not rise and abs(y) < tip:
            canvas.line((0, y), (_FACE, y), pen="thin")
        elif rise and y + rise > -tip and y < tip:
            shares = max(0, (-tip - y) / rise), min(1, (tip - y) / rise)
            canvas.line(*((share * _FACE, y + share * rise) for share in shares), pen="thin")
    canvas.centre_line((-14, 0), (_FACE + (26 if helical else 14), 0))
    canvas.horizontal((0, -tip), (_FACE, -tip), "F", y=-tip - 16)
    if helical:
        canvas.line((0, 0), polar((0, 0), _FACE + 26, _HELIX), pen="dimension")
        canvas.angle((0, 0), _FACE + 19, 0, _HELIX, "ψ")


def _tooth(canvas: Canvas) -> None:
    """The load's line crosses the tooth's axis at the height h above the critical section."""
    half: list[Point] = [
        (11, 100),
        (19, 85),
        (26, 68),
        (31, 50),
        (33, 32),
        *arc_points((49, 16), 16, 180, 270),
        (56, 0),
        (56, -18),
    ]
    canvas.polygon(half + mirrored(half), "shade")
    canvas.centre_line((0, 108), (0, -24))
    touch, crossing, root = (-21, 80), (0, 71), 10
    canvas.force(polar(touch, 44, 157), touch)
    canvas.hidden_line(touch, crossing)
    canvas.dot(crossing)
    canvas.hidden_line((-34, root), (34, root))
    canvas.horizontal((-34, root), (34, root), "t", y=-34)
    canvas.vertical((34, root), crossing, "h", x=64)
    canvas.dot((-34, root))
    canvas.label((-36, root + 10), "σ_b", "left", "load")


def _flanks(canvas: Canvas) -> None:
    """The cylinders that have the curvature of the flanks where they touch."""
    small, large = 32, 50
    canvas.circle((0, small), small, "shade")
    canvas.circle((0, -large), large)
    canvas.radius((0, small), small, "ρ_P", 35)
    canvas.radius((0, -large), large, "ρ_G", -35)
    canvas.force((0, 2 * small + 28), (0, 2 * small))
    canvas.dot((0, 0))
    canvas.note((0, 0), (46, 3), "σ_c")
