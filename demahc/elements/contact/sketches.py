"""Sketches of the contact cases: the two bodies, and the pressure on the patch, much enlarged."""

from demahc.core.sketch import Canvas, arc_points


def cylinders(canvas: Canvas) -> None:
    _bodies(canvas)
    side = canvas.moved(140)
    side.rectangle((-30, 0), (30, 76))
    side.rectangle((-42, -100), (42, 0), "shade")
    side.centre_line((-38, 38), (38, 38))
    side.centre_line((-50, -50), (50, -50))
    side.horizontal((-30, 76), (30, 76), "l", y=92)
    _patch(canvas.moved(320), "2 b")


def spheres(canvas: Canvas) -> None:
    _bodies(canvas)
    _patch(canvas.moved(220), "2 a")


def _bodies(canvas: Canvas) -> None:
    canvas.circle((0, 38), 38)
    canvas.circle((0, -50), 50, "shade")
    canvas.diameter((0, 38), 38, "d_1", 160)
    canvas.diameter((0, -50), 50, "d_2", 160)
    canvas.force((0, 112), (0, 76), "F", side="right")


def _patch(canvas: Canvas, width: str) -> None:
    half, peak = 60, 64
    canvas.rectangle((-90, -80), (90, 0), "shade", "none")
    canvas.line((-90, 0), (90, 0))
    canvas.polygon(arc_points((0, 0), half, 0, 180, peak / half), "load", "load")
    for x in (-40, -20, 0, 20, 40):
        canvas.force((x, peak * (1 - (x / half) ** 2) ** 0.5), (x, 0), "" if x else "p_0")
    canvas.horizontal((-half, 0), (half, 0), width, y=96)
    canvas.dot((0, -42), "τ", "left")
    canvas.vertical((0, 0), (0, -42), "z", x=26)
