"""Sketches of the tensile cases: the specimen, and the points to read from its record."""

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Point, Words, arc_points, mirrored


def specimen(canvas: Canvas) -> None:
    fillet = arc_points((85, 44), 30, -90, -30)
    quarter: list[Point] = [*fillet, (165, fillet[-1][1])]
    half = quarter + mirrored(quarter, "x")
    canvas.polygon(half + mirrored(half))
    canvas.centre_line((-165, 0), (165, 0))
    for side in (-1, 1):
        canvas.dot((side * 62, 0))
        canvas.force((side * 165, 0), (side * 200, 0), "F_u", side="above", at="tip")
    canvas.horizontal((-62, 0), (62, 0), "L_0", y=-44, side="above")
    canvas.horizontal((-85, -14), (85, -14), "L_r", y=-72, side="above")
    canvas.arrow((85, 44), fillet[len(fillet) // 2], pen="dimension")
    canvas.label((85, 44), "R", "above", "dimension")

    flat = canvas.moved(262, 38)
    flat.rectangle((-6, -18), (6, 18), "hatch")
    flat.vertical((6, -18), (6, 18), "w", x=24)
    flat.horizontal((-6, 18), (6, 18), "t", y=32)
    rod = canvas.moved(262, -42)
    rod.circle((0, 0), 16, "hatch")
    rod.vertical((0, -16), (0, 16), "d", x=30)


def result(canvas: Canvas) -> None:
    canvas.axes((0, 0), 430, 175, Words(N_("Extension")), Words(N_("Load")))
    knee: list[Point] = [(54, 90), (62, 100), (74, 108), (92, 114), (126, 123), (150, 129)]
    plastic = [(290 + step * 10, 148 - (19 if step < 0 else 46) * (step / 14) ** 2) for step in range(-13, 12)]
    canvas.hidden_line((40, 0), (124, 140))
    canvas.line((0, 0), *knee, *plastic, pen="curve")
    canvas.dot((18, 30), "F_1", "right")
    canvas.dot((48, 80), "F_2", "left")
    canvas.dot((92, 114), "F_3", 110)
    canvas.dot((126, 123), "F_4", -60)
    canvas.dot((290, 148), "F_u")
    canvas.dot(plastic[-1], "F_f", "right")
    canvas.horizontal((0, 0), (40, 0), "p L_0", y=-14)
