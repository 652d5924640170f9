"""Sketches of the brake cases."""

from demahc.core.sketch import Canvas, Fill, Mark, arc_points, polar

_CENTRE = (0.0, 0.0)


def internal_shoe(canvas: Canvas) -> None:
    """A leading shoe: its angles on the left, its forces on the right."""
    drum, hinge, heel, toe, lean = 100, (74.0, 0.0), 22, 118, 24
    forces = canvas.moved(275, 0)
    for view in (canvas, forces):
        _band(view, drum, drum + 6, -25, 205, "shade")
        _band(view, 64, 91, -8, 138)
        _band(view, 91, drum, heel, toe, "hatch")
        view.circle(hinge, 5, "white")
        view.dot(_CENTRE)

    canvas.arrow(_CENTRE, (128, 0), Mark("x"))
    canvas.arrow(_CENTRE, (0, 128), Mark("y"))
    for angle in (heel, toe):
        canvas.line(_CENTRE, polar(_CENTRE, 91, angle), pen="dimension")
    canvas.angle(_CENTRE, 42, 0, heel, "θ_1")
    canvas.angle(_CENTRE, 24, 0, toe, "θ_2")
    canvas.radius(_CENTRE, drum, "r", 172, side="below")
    canvas.horizontal(_CENTRE, hinge, "a", y=-30)

    forces.rotation(_CENTRE, drum + 16, 70, 35)
    pushed = polar(_CENTRE, hinge[0], 180 - 2 * lean)
    tail = polar(pushed, -70, 90 - lean)
    forces.force(tail, pushed, "F")
    forces.line(tail, (tail[0], tail[1] + 48), pen="dimension")
    forces.angle(tail, 40, 90 - lean, 90, "α")
    forces.dimension(hinge, pushed, "c", offset=12, side="above")
    forces.force((hinge[0], -48), (hinge[0], -5), "R_y")
    forces.force((hinge[0] + 5, 0), (hinge[0] + 56, 0), "R_x", at="tip")


def external_shoe(canvas: Canvas) -> None:
    """A leading block: dragged away from a pivot on the drum's side of the friction line, it is pulled on."""
    drum, half = 66, 22
    pivot, end, top = (-150.0, drum - 34.0), 170, drum + 30
    canvas.circle(_CENTRE, drum)
    canvas.dot(_CENTRE)
    face = arc_points(_CENTRE, drum, 90 - half, 90 + half)
    canvas.polygon([*face, (face[-1][0], top - 10), (face[0][0], top - 10)], "hatch")
    x, y = pivot
    canvas.polygon([(x - 5, y), (x - 5, top), (end, top), (end, top - 10), (x + 5, top - 10), (x + 5, y)], "shade")
    canvas.pin(pivot)
    canvas.force((end - 4, top + 46), (end - 4, top), "F", side="right")
    canvas.force((0, drum - 40), (0, drum), "N", side="right")
    canvas.force((0, drum), (70, drum), "F_f", side="right", at="tip")
    canvas.hidden_line((0, drum), (x - 20, drum))
    canvas.vertical(pivot, (x - 18, drum), "m", x=x - 32)
    canvas.horizontal((x, top), (0, top), "h", y=top + 12)
    canvas.horizontal((x, top), (end - 4, top), "c", y=top + 36)
    canvas.radius(_CENTRE, drum, "r", -150, side="below")
    canvas.rotation(_CENTRE, drum + 12, 20, -30)
    block = canvas.moved(225, 0)
    block.rectangle((-26, -18), (26, 18), "hatch")
    block.horizontal((-26, -18), (26, -18), "L_z", y=-32)
    block.vertical((26, -18), (26, 18), "b", x=40)


def caliper_disc(canvas: Canvas) -> None:
    """A pad on the face of the disc, and a pair of pads from the edge."""
    disc, inner, outer, half = 100, 56, 92, 32
    canvas.circle(_CENTRE, disc)
    _band(canvas, inner, outer, 90 - half, 90 + half, "hatch")
    for angle in (90 - half, 90 + half):
        canvas.line(_CENTRE, polar(_CENTRE, inner, angle), pen="dimension")
    canvas.angle(_CENTRE, 28, 90 - half, 90 + half, "θ")
    for radius, symbol, angle in ((inner, "r_i", 190), (outer, "r_o", -20)):
        canvas.circle(_CENTRE, radius, "none", "hidden")
        canvas.radius(_CENTRE, radius, "", angle)
        canvas.label(polar(_CENTRE, 30, angle), symbol, "below", "dimension")
    canvas.dot(_CENTRE)
    canvas.moment(_CENTRE, disc + 12, 200, 150, "T")

    edge, mean = canvas.moved(240, 0), (inner + outer) / 2
    edge.rectangle((-50, -9), (50, 9))
    edge.rectangle((-6, -disc), (6, disc))
    edge.centre_line((-62, 0), (84, 0))
    for side in (-1, 1):
        edge.rectangle((side * 6, inner), (side * 18, outer), "hatch")
        edge.force((side * 62, mean), (side * 18, mean), "N", side="above")
    edge.vertical((78, 0), (62, mean), "r_m", x=78, side="right")


def annular_disc(canvas: Canvas) -> None:
    """The ring, and the plate that carries it pressed against a fixed face."""
    inner, outer = 56, 96
    mean = (inner + outer) / 2
    canvas.circle(_CENTRE, outer, "tint", bore=inner)
    canvas.circle(_CENTRE, mean, "none", "centre")
    for radius, symbol, angle in ((inner, "r_i", 160), (mean, "r_m", 45), (outer, "r_o", -40)):
        canvas.radius(_CENTRE, radius, "", angle)
        canvas.label(polar(_CENTRE, 32, angle), symbol, angle + 90, "dimension")
    canvas.dot(_CENTRE)

    edge = canvas.moved(270, 0)
    edge.rectangle((-80, -10), (0, 10))
    edge.rectangle((0, -outer), (12, outer))
    for side in (-1, 1):
        edge.rectangle((12, side * inner), (22, side * outer), "hatch")
    edge.ground((22, -outer - 8), (22, outer + 8))
    edge.centre_line((-80, 0), (44, 0))
    edge.force((-126, 0), (-80, 0), "N", side="above")
    edge.moment((-56, 0), 10, -120, 150, "T", "above", squash=3.2)
    edge.rotation((-24, 0), 10, -120, 150, "ω", "above", squash=3.2)


def _band(canvas: Canvas, inner: float, outer: float, start: float, end: float, fill: Fill = "tint") -> None:
    """A sector of a ring."""
    canvas.polygon(arc_points(_CENTRE, outer, start, end) + arc_points(_CENTRE, inner, end, start), fill)
