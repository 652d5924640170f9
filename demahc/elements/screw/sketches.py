"""Sketches of the power-screw cases: the screw at work, its thread in section, and one turn unrolled."""

import math

from demahc.core.sketch import Canvas, Point, mirrored, polar

# The screw stands on x = 0.
_MAJOR, _MEAN, _ROOT, _COLLAR = 22, 18, 14, 33
_CAP, _NUT_EDGE, _NUT_TOP, _NUT_BOTTOM, _TIP = 66, 48, -36, -72, -88

# The enlarged section has the roots of its right side on x = 0, and a tooth centred on y = 0.
_BIG_PITCH, _BIG_DEPTH, _BIG_HALF_LENGTH = 44, 22, 66


def torque(canvas: Canvas) -> None:
    """A jack raising its load."""
    _jack_and_thread(canvas, "T_r")


def capacity(canvas: Canvas) -> None:
    """A jack driven by a known torque."""
    _jack_and_thread(canvas, "T")


def tightening(canvas: Canvas) -> None:
    """A screw tightened against a plate, pulled by the force that it makes."""
    seat, top, tip = 22, 48, -70
    canvas.rectangle((-_MAJOR - 3, -4), (_MAJOR + 3, seat), "none")
    for side in (-1, 1):
        canvas.rectangle((side * (_MAJOR + 3), -4), (side * 68, seat), "hatch")
    canvas.rectangle((-_MAJOR, -14), (_MAJOR, seat))
    _thread(canvas, tip, -14, pitch=10, crest=0)
    head: list[Point] = [(41, seat), (41, top - 4), (35, top)]
    canvas.polygon(head + mirrored(head))
    for x in (-20.5, 20.5):
        canvas.line((x, seat), (x, top), pen="thin")
    canvas.centre_line((0, 108), (0, tip))
    canvas.dot((_COLLAR, seat))
    canvas.horizontal((0, seat), (_COLLAR, seat), "r_c", y=top + 10)
    canvas.moment((0, 94), 34, 60, -150, "T_t", "left", squash=0.3)
    canvas.force((0, tip), (0, tip - 38), "W", side="left", at="tip")
    canvas.centre_line((_MEAN, -14), (_MEAN, tip))
    canvas.horizontal((0, tip), (_MEAN, tip), "r_p", y=tip - 14, side="right", along=1.7)
    _section(canvas.moved(140, 0), core=36, flank=30)
    _unrolled(canvas.moved(250, -40), 140, "2π r_p")


def strength(canvas: Canvas) -> None:
    """A jack with its nut and free length, and the diameters of its thread."""
    _jack(canvas, "T_r")
    canvas.horizontal((-_COLLAR, 47), (_COLLAR, 47), "d_c", y=_CAP + 16, along=0.8)
    canvas.vertical((-_NUT_EDGE, _NUT_BOTTOM), (-_NUT_EDGE, _NUT_TOP), "H", x=-76)
    canvas.vertical((-_NUT_EDGE, _NUT_TOP), (-42, 44), "L_c", x=-76)

    detail, core, end = canvas.moved(170, 32), 58, -_BIG_HALF_LENGTH
    _section(detail, core, flank=15, whole=True)
    _depth(detail)
    for depth, symbol, drop in ((0, "d_r", 25), (_BIG_DEPTH / 2, "d_m", 50), (_BIG_DEPTH, "d", 73)):
        detail.horizontal((-core - depth, end), (depth, end + 0.7 * depth), symbol, y=end - drop, side="above")
    _unrolled(canvas.moved(248, -60), 120, "π d_m")


def _jack_and_thread(canvas: Canvas, torque_symbol: str) -> None:
    _jack(canvas, torque_symbol)
    canvas.horizontal((0, _CAP), (_COLLAR, 47), "r_c", y=_CAP + 18)
    canvas.centre_line((_MEAN, 0), (_MEAN, _TIP))
    canvas.horizontal((0, _TIP), (_MEAN, _TIP), "r_p", y=_TIP - 12, side="right", along=1.7)
    detail = canvas.moved(145, 0)
    _section(detail, core=36, flank=15)
    _depth(detail)
    _unrolled(canvas.moved(255, -40), 140, "2π r_p")


def _jack(canvas: Canvas, torque_symbol: str) -> None:
    """A right-hand screw that turns in a fixed nut, under a cap that rests on the thrust collar."""
    for side in (-1, 1):
        canvas.rectangle((side * _ROOT, _NUT_BOTTOM), (side * _NUT_EDGE, _NUT_TOP), "hatch")
    canvas.ground((-62, _NUT_BOTTOM), (-28, _NUT_BOTTOM))
    canvas.ground((28, _NUT_BOTTOM), (62, _NUT_BOTTOM))
    canvas.rectangle((-42, 50), (42, _CAP), "backhatch")
    half: list[Point] = [(_ROOT, 8), (_ROOT, 34), (42, 34), (42, 44), (10, 44), (10, 58)]
    canvas.polygon(half + mirrored(half))
    for x in (-_COLLAR, _COLLAR):
        canvas.rectangle((x - 7, 44), (x + 7, 50), "shade")
    _thread(canvas, _TIP, 8, pitch=16, crest=5)
    canvas.centre_line((0, _CAP), (0, _TIP - 16))
    canvas.force((0, _CAP + 42), (0, _CAP), "W", side="left")
    canvas.moment((0, 20), 34, 125, 328, torque_symbol, "right", squash=0.25)


def _thread(canvas: Canvas, bottom: int, top: int, pitch: int, crest: float) -> None:
    """A right-hand thread from outside: its near side rises to the right."""
    canvas.rectangle((-_ROOT, bottom), (_ROOT, top), "shade")
    foot = (pitch - crest) / 2 - 0.5
    for y in range(bottom + pitch // 4, top - pitch // 2, pitch):
        left = [(-_ROOT, y + foot), (-_MAJOR, y + crest / 2), (-_MAJOR, y - crest / 2), (-_ROOT, y - foot)]
        right = [(x, height + pitch / 2) for x, height in mirrored(left)]
        canvas.polygon([(x, min(max(height, bottom), top)) for x, height in left + right], "tint", "thin")
        canvas.polygon(left[1:3] + right[1:3])


def _tooth(y: float, flank: float) -> list[Point]:
    """The corners of one enlarged tooth, upwards. It is half a pitch thick at the pitch line."""
    slope = math.tan(math.radians(flank))
    foot, crest = _BIG_PITCH / 4 + slope * _BIG_DEPTH / 2, _BIG_PITCH / 4 - slope * _BIG_DEPTH / 2
    return [(0, y - foot), (_BIG_DEPTH, y - crest), (_BIG_DEPTH, y + crest), (0, y + foot)]


def _section(canvas: Canvas, core: float, flank: float, whole: bool = False) -> None:
    """Three teeth with their pitch and flank angle, on a broken-off strip of the core or on the `whole` of it."""
    end = _BIG_HALF_LENGTH
    lower, middle, upper = (_tooth(y, flank) for y in (-_BIG_PITCH, 0, _BIG_PITCH))
    right: list[Point] = [(0, -end), *lower, *middle, *upper, (0, end)]
    if whole:
        # Half a turn on, the teeth have moved by half a pitch.
        teeth = [corner for step in (-1.5, -0.5, 0.5, 1.5) for corner in _tooth(step * _BIG_PITCH, flank)]
        left = [(x - core, min(max(y, -end), end)) for x, y in mirrored(teeth)]
    else:
        left = [(-core + 3 * math.sin(y / 11), y) for y in range(end, -end - 1, -4)]
    canvas.polygon(right + left, "hatch")
    for x in (_BIG_DEPTH / 2, -core / 2, -core - _BIG_DEPTH / 2) if whole else (_BIG_DEPTH / 2,):
        canvas.centre_line((x, -end - 4), (x, end + 4))
    canvas.vertical(lower[2], middle[2], "p", x=_BIG_DEPTH + 18)
    # The flank angle is measured from the plane square to the axis.
    vertex = upper[2]
    for leg in (0, -flank):
        canvas.line(vertex, polar(vertex, 47, leg), pen="dimension")
    canvas.angle(vertex, 45, -flank, 0, "θ")


def _depth(canvas: Canvas) -> None:
    canvas.horizontal((0, _BIG_HALF_LENGTH), (_BIG_DEPTH, _BIG_PITCH + 9), "h", y=_BIG_HALF_LENGTH + 12)


def _unrolled(canvas: Canvas, base: float, circumference: str) -> None:
    """One turn of the pitch helix as a ramp, with the load on it."""
    lead_angle = 22
    rise = base * math.tan(math.radians(lead_angle))
    canvas.polygon([(0, 0), (base, 0), (base, rise)])
    low, high = (polar((0, 0), share * base, lead_angle) for share in (0.56, 0.8))
    block = [low, high, polar(high, 17, 90 + lead_angle), polar(low, 17, 90 + lead_angle)]
    canvas.polygon(block, "shade")
    x, y = polar(polar((0, 0), 0.68 * base, lead_angle), 17, 90 + lead_angle)
    canvas.force((x, y + 44), (x, y), "W")
    canvas.angle((0, 0), 58, 0, lead_angle, "λ")
    canvas.horizontal((0, 0), (base, 0), circumference, y=-16)
    canvas.vertical((base, 0), (base, rise), "L_h", x=base + 14)
