"""Sketches of the weld cases. Each shows one pattern; the sheet's chart shows the chosen one."""

from demahc.core.sketch import Canvas, Mark

_BEAD = 6


def torsion(canvas: Canvas) -> None:
    b, d, load = 80, 120, (215, 85)
    canvas.rectangle((-22, -22), (b, d + 22), "shade")
    canvas.rectangle((0, 0), (235, d))
    outer = [(b, d + _BEAD), (-_BEAD, d + _BEAD), (-_BEAD, -_BEAD), (b, -_BEAD)]
    canvas.polygon([*outer, (b, 0), (0, 0), (0, d), (b, d)], "solid")
    canvas.horizontal((0, d + _BEAD), (b, d + _BEAD), "b", y=d + 36)
    canvas.vertical((-_BEAD, 0), (-_BEAD, d), "d", x=-38)
    canvas.dot((23, d / 2), Mark("G"), "below")
    canvas.moment((23, d / 2), 34, 80, -40, "T")
    canvas.dot(load)
    canvas.force((load[0], d + 36), load, "V")
    canvas.force((load[0] - 60, load[1]), load, "H")
    canvas.horizontal((0, -_BEAD), load, "x_p", y=-36)
    canvas.vertical((235, 0), load, "y_p", x=252)
    _fillet(canvas.moved(335, 35))


def bending(canvas: Canvas) -> None:
    b, d, e = 50, 110, 140
    canvas.ground((0, d + 35), (0, -35))
    canvas.rectangle((0, 0), (175, d))
    canvas.polygon([(0, d), (12, d), (0, d + 12)], "solid")
    canvas.rectangle((0, 0), (_BEAD, d), "solid")
    canvas.force((e, d + 50), (e, d), "V")
    canvas.horizontal((0, d + 35), (e, d + 35), "e", y=d + 35)
    canvas.force((175, d / 2), (225, d / 2), "F_a", side="above", at="tip")
    canvas.moment((85, d / 2), 30, 120, -60, "M_0")
    face = canvas.moved(285)
    face.rectangle((0, 0), (b, d))
    outer = [(-_BEAD, 0), (-_BEAD, d + _BEAD), (b + _BEAD, d + _BEAD), (b + _BEAD, 0)]
    face.polygon([*outer, (b, 0), (b, d), (0, d), (0, 0)], "solid")
    face.horizontal((0, 0), (b, 0), "b", y=-20)
    face.vertical((-_BEAD, 0), (-_BEAD, d), "d", x=-22, along=0.2)
    face.centre_line((-12, 66), (b + 32, 66))
    face.dot((b / 2, 66), Mark("G"))
    face.vertical((b + _BEAD, 66), (b + _BEAD, d), "c_t", x=b + 24)
    face.vertical((b + _BEAD, 0), (b + _BEAD, 66), "c_b", x=b + 24)
    _fillet(canvas.moved(425, 30))


def _fillet(canvas: Canvas) -> None:
    """The section of one fillet, in the corner of two plates."""
    canvas.rectangle((-26, -20), (62, 0), "hatch")
    canvas.rectangle((-20, 0), (0, 66), "backhatch")
    canvas.polygon([(0, 0), (32, 0), (0, 32)], "solid")
    canvas.vertical((32, 0), (0, 32), "h", x=50)
    canvas.horizontal((-20, 66), (0, 66), "t", y=80)
