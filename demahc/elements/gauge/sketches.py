"""Sketches of the gauge cases: the bridge, the bridge with a shunt, and the two rosettes."""

from demahc.core.sketch import Canvas, Mark, Point, polar

_REACH = 72
_TOP, _RIGHT, _BOTTOM, _LEFT = (0, _REACH), (_REACH, 0), (0, -_REACH), (-_REACH, 0)


def bridge(canvas: Canvas) -> None:
    _bridge(canvas, "V_m")
    canvas.label((-115, 0), "V_ex")
    part = canvas.moved(215)
    part.rectangle((-55, -26), (55, 26))
    _gauge(part, (0, 0), 0)
    part.label((0, -26), "ε", "below")
    for side in (-1, 1):
        part.force((side * 55, 0), (side * 90, 0), "σ", side="above", at="tip")
        part.line((-20, side * 4), (-32 + side * 4, side * 4), (-32 + side * 4, 66), pen="thin")
    part.label((-28, 52), "R_L", "right")


def shunt(canvas: Canvas) -> None:
    _bridge(canvas, "V_s")
    start, end = polar(_RIGHT, 58, -45), polar(_BOTTOM, 58, -45)
    canvas.line(_RIGHT, start, pen="load")
    canvas.line(_BOTTOM, end, pen="load")
    canvas.spring(start, end, 12)
    canvas.label(polar((0, 0), 116, -45), "R_s", -45, "load")


def rosette(canvas: Canvas) -> None:
    for view, spacing in ((canvas, 45), (canvas.moved(270), 60)):
        for place, symbol in enumerate(("ε_a", "ε_b", "ε_c")):
            angle = place * spacing
            view.centre_line((0, 0), polar((0, 0), 135, angle))
            _gauge(view, polar((0, 0), 100, angle), angle)
            view.label(polar((0, 0), 135, angle), symbol, angle)
        view.angle((0, 0), 46, spacing, 2 * spacing, Mark(f"{spacing}°"))
    canvas.arrow((0, 0), polar((0, 0), 160, 22), "ε_1", pen="load")
    canvas.angle((0, 0), 58, 0, 22, "θ")
    canvas.moved(270).angle((0, 0), 46, 0, 60, Mark("60°"))


def _bridge(canvas: Canvas, output: str) -> None:
    """Arm 1 is the lower one on the side of the positive output, which therefore rises in tension."""
    arms = (_BOTTOM, _RIGHT, -45), (_RIGHT, _TOP, 45), (_TOP, _LEFT, 135), (_LEFT, _BOTTOM, 225)
    for number, (start, end, outwards) in enumerate(arms, 1):
        canvas.spring(start, end, 12)
        canvas.dot(start)
        if number > 1:
            canvas.label(polar((0, 0), 58, outwards), Mark(str(number)), outwards)
    canvas.label(polar((0, 0), 44, -45), Mark("1"), 135)
    canvas.label(polar((0, 0), 58, -45), "R_g", -45)
    for corner, sign in ((_TOP, 1), (_BOTTOM, -1)):
        canvas.line(corner, (-115, sign * _REACH), (-115, sign * 16), pen="thin")
        canvas.dot((-115, sign * 16), Mark("+" if sign > 0 else "−"), "left")
    for corner, sign in ((_RIGHT, 1), (_LEFT, -1)):
        canvas.line(corner, (sign * 30, 0), pen="thin")
        canvas.dot((sign * 30, 0), Mark("+" if sign > 0 else "−"))
    canvas.label((0, 0), output)


def _gauge(canvas: Canvas, middle: Point, angle: float) -> None:
    """A foil grid on its backing, measuring towards `angle`."""

    def at(along: float, across: float) -> Point:
        return polar(polar(middle, along, angle), across, angle + 90)

    canvas.polygon([at(-24, -11), at(24, -11), at(24, 11), at(-24, 11)], "white")
    strands = [at(end * (-1) ** strand, 2.8 * strand - 7) for strand in range(6) for end in (-19, 19)]
    canvas.line(*strands, pen="thin")
