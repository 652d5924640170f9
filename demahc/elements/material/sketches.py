"""Sketch of the material case: where each property lies on the tension and fatigue curves."""

import math

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Words


def properties(canvas: Canvas) -> None:
    _ductile_curve(canvas)
    fatigue = canvas.moved(290)
    fatigue.axes((0, 0), 160, 165, Words(N_("Cycles")), Words(N_("Stress")))
    fatigue.level((0, 70), 100, "S_e'")
    fatigue.line((0, 132), (100, 70), (155, 70), pen="curve")


def _ductile_curve(canvas: Canvas) -> None:
    """A stress-strain curve with its slope, its offset yield point and its peak."""
    canvas.axes((0, 0), 225, 165, Words(N_("Strain")), Words(N_("Stress")))
    hardening = [(44 + 106 * part / 12, 98 + 42 * math.sin(math.pi * part / 24)) for part in range(13)]
    necking = [(150 + 55 * part / 6, 140 - 24 * (part / 6) ** 2) for part in range(1, 7)]
    canvas.level((0, 98), 44, "S_y")
    canvas.level((0, 140), 150, "S_ut")
    canvas.line((15, 0), (44, 98), pen="thin")
    canvas.line((0, 0), (23, 78), (27, 86), (34, 93), *hardening, *necking, pen="curve")
    canvas.dot((44, 98))
    canvas.dot((150, 140))
    canvas.note((14, 47), (62, 47), "E")
