"""Sketches of the bolt-group cases. Each shows both patterns; the sheet's chart shows the chosen one."""

from demahc.core.sketch import Canvas, Point, polar


def shear(canvas: Canvas) -> None:
    load = (150, 40)
    canvas.rectangle((-58, -72), (170, 72))
    for x in (-36, 36):
        for y in (-50, 0, 50):
            _bolt(canvas, (x, y))
    canvas.horizontal((-36, 50), (36, 50), "s_x", y=88)
    canvas.vertical((-36, 0), (-36, 50), "s_y", x=-74)
    canvas.note((-36, -50), (-76, -50), "d")
    canvas.dot((0, 0))
    canvas.moment((0, 0), 20, 170, 10, "T")
    canvas.dot(load)
    canvas.force((load[0], 100), load, "V")
    canvas.force((load[0] - 58, load[1]), load, "H")
    canvas.horizontal((0, 0), load, "e_x", y=-88)
    canvas.vertical((46, 0), load, "e_y", x=186)
    _flange(canvas.moved(305))


def tension(canvas: Canvas) -> None:
    rows, e = (28, 88, 148), 130
    canvas.ground((0, 185), (0, -15))
    canvas.polygon([(0, 0), (14, 0), (14, 42), (150, 72), (150, 104), (14, 134), (14, 170), (0, 170)])
    for y in rows:
        canvas.rectangle((14, y - 8), (23, y + 8), "shade")
        canvas.centre_line((-14, y), (30, y))
    canvas.dot((0, 0))
    canvas.vertical((-8, 0), (-14, rows[0]), "y_0", x=-32)
    canvas.vertical((-14, rows[0]), (-14, rows[1]), "s_y", x=-32)
    canvas.vertical((-8, 0), (-14, rows[2]), "y_2", x=-66)
    canvas.force((e, 165), (e, 109), "V")
    canvas.horizontal((0, 0), (e, 66), "e", y=-12)
    canvas.force((150, 88), (195, 88), "F_a", side="above", at="tip")
    canvas.moment((62, 88), 22, 110, -90, "M_0")
    flange = canvas.moved(290, 88)
    _flange(flange)
    flange.centre_line((-50, -66), (50, -66))
    flange.vertical((0, 0), (50, -66), "y_0", x=84)


def _flange(canvas: Canvas) -> None:
    canvas.circle((0, 0), 66)
    canvas.circle((0, 0), 48, "none", "centre")
    for place in range(6):
        _bolt(canvas, polar((0, 0), 48, 90 + 60 * place))
    canvas.dimension(polar((0, 0), 48, 240), polar((0, 0), 48, 60), "D_c")


def _bolt(canvas: Canvas, at: Point) -> None:
    canvas.circle(at, 7, "shade")
