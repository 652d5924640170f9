"""Sketches of the drive cases."""

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Point, Words


def motor(canvas: Canvas) -> None:
    """A motor turning a load through a reducer."""
    for left, right, half, torque, speed in ((100, 190, 5, "T_M", "ω_M"), (280, 380, 9, "T_L", "ω_L")):
        canvas.rectangle((left, -half), (right, half), "shade")
        middle = (left + right) / 2
        canvas.moment((middle - 18, 0), 9, -120, 150, torque, "above", squash=3.2)
        canvas.rotation((middle + 18, 0), 9, -120, 150, speed, "above", squash=3.2)
    canvas.rectangle((15, -56), (85, -40), "shade")
    canvas.rectangle((0, -40), (100, 40))
    for y in (-30, -20, 20, 30):
        canvas.line((10, y), (90, y), pen="thin")
    canvas.rectangle((190, -56), (280, 48))
    canvas.rectangle((380, -72), (440, 72))
    canvas.ground((0, -56), (295, -56))
    for x, symbols, name in (
        (50, "J_M", N_("Motor")),
        (235, "i , η", N_("Transmission")),
        (410, "J_L", N_("Driven load")),
    ):
        canvas.label((x, 0), symbols)
        canvas.label((x, -90), Words(name))


def hydraulic_brake(canvas: Canvas) -> None:
    """A lever, the master cylinder, the line, and a floating caliper on the edge of the disc."""
    pivot, grip = (0.0, 88.0), (0.0, -70.0)
    canvas.rectangle((0, 47), (80, 53), "shade")
    canvas.rectangle((-4, grip[1]), (4, pivot[1]))
    canvas.pin(pivot, 180)
    canvas.force((-52, grip[1] + 6), (-4, grip[1] + 6), "F")
    canvas.force((16, 66), (56, 66), "F_r", side="above")

    upper: list[Point] = [(94, 62), (150, 62), (150, 53), (250, 53), (250, 72), (274, 72)]
    lower = [(x, 100 - y) for x, y in upper]
    canvas.polygon(upper + lower[::-1], "load", "none")
    for wall, sense in ((upper, 1), (lower, -1)):
        canvas.line((66, 50 + 12 * sense), *wall, (296, 50 + 22 * sense))
    canvas.rectangle((80, 38), (94, 62), "shade")
    canvas.rectangle((274, 28), (302, 72), "shade")
    canvas.vertical((124, 38), (124, 62), "d_m", side="below", along=-0.1)
    canvas.vertical((250, 28), (250, 72), "d_c", x=262, side="below", along=-0.1)
    canvas.label((200, 53), "p", "above")

    axis = -50
    canvas.polygon([(256, 72), (256, 94), (350, 94), (350, 30), (336, 30), (336, 84), (292, 84), (292, 72)])
    canvas.rectangle((270, axis - 8), (390, axis + 8))
    canvas.polygon([(314, 76), (324, 76), (324, axis - 34), (314, axis - 40)], "shade")
    for left in (302, 324):
        canvas.rectangle((left, 30), (left + 12, 70), "hatch")
    canvas.centre_line((258, axis), (420, axis))
    canvas.force((392, 50), (350, 50), "N", side="above")
    canvas.vertical((412, axis), (394, 50), "r_e", x=412, side="right")
    canvas.moment((360, axis), 9, -120, 150, "T", "above", squash=3.2)
