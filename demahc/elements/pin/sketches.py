"""Sketches of a pinned joint and of the simple loaded areas."""

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Words, arc_points, mirrored

_EYE, _GAP, _CHEEK, _PIN = 20, 30, 54, 15


def joint(canvas: Canvas) -> None:
    """A clevis cut along its pin, and the eye seen along it."""
    fork = [(0, -42), (_GAP, -42), (_GAP, 36), (_CHEEK, 36), (_CHEEK, -62), (0, -62)]
    canvas.polygon(fork[1:-1] + mirrored(fork[1:-1]), "hatch")
    canvas.rectangle((-_EYE, -34), (_EYE, 72), "backhatch")
    canvas.rectangle((-_CHEEK - 10, -_PIN), (_CHEEK + 10, _PIN), "shade")
    canvas.centre_line((-_CHEEK - 18, 0), (_CHEEK + 18, 0))
    canvas.force((0, 72), (0, 108), "F", side="right", at="tip")
    canvas.force((0, -62), (0, -98), "F", side="right", at="tip")
    canvas.horizontal((-_EYE, 56), (_EYE, 56), "t_1", side="right", along=1.05)
    canvas.horizontal((-_CHEEK, -62), (-_GAP, -42), "t_2", y=-76)
    canvas.horizontal((-_GAP, 36), (-_EYE, 36), "g", y=50, side="left", along=-1.6)
    canvas.vertical((_CHEEK + 10, -_PIN), (_CHEEK + 10, _PIN), "d", x=_CHEEK + 32)

    eye = canvas.moved(250)
    eye.polygon([(-44, 72), (-44, -52), (44, -52), (44, 72)], holes=[arc_points((0, 0), _PIN, 0, 360)])
    eye.circle((0, 0), _PIN, "shade")
    for side in (-1, 1):
        eye.hidden_line((side * _PIN, 0), (side * _PIN, -52))
    eye.force((0, 72), (0, 108), "F", side="right", at="tip")
    eye.vertical((0, 0), (44, -52), "e", x=68)
    eye.horizontal((-44, -52), (44, -52), "w", y=-74)


def direct_stress(canvas: Canvas) -> None:
    """The four shapes, each with its sizes."""
    names = N_("Rectangle"), N_("Circle"), N_("Ring"), N_("Cylinder")
    rectangle, circle, ring, cylinder = views = [canvas.moved(x) for x in (0, 135, 255, 385)]
    for view, name in zip(views, names, strict=True):
        view.label((0, -78), Words(name), "below")
    rectangle.rectangle((-42, -20), (42, 20), "hatch")
    rectangle.horizontal((-42, -20), (42, -20), "a", y=-54)
    rectangle.vertical((-42, -20), (-42, 20), "b", x=-56)
    circle.circle((0, 0), 40, "hatch")
    ring.circle((0, 0), 40, "hatch", bore=24)
    ring.horizontal((-24, 0), (24, 0), "b", y=54)
    for view in (circle, ring):
        view.horizontal((-40, 0), (40, 0), "a", y=-54)
    cylinder.rectangle((-56, -18), (56, 18))
    cylinder.rectangle((-26, -18), (26, 18), "hatch", "hidden")
    cylinder.rectangle((-26, 18), (26, 48), "shade")
    cylinder.force((0, 86), (0, 48), "F", side="right")
    cylinder.horizontal((-26, -18), (26, -18), "a", y=-54)
    cylinder.vertical((56, -18), (56, 18), "b", x=70)
