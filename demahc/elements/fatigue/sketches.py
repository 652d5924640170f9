"""Sketches of the fatigue cases: the sections, a fluctuating stress and the S-N line."""

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Point, Words, arc_points, mirrored, wave


def endurance(canvas: Canvas) -> None:
    """The three sections, with the skin that is above 95 % of the largest bending stress, and the two limits."""
    canvas.circle((0, 0), 38, "load")
    canvas.circle((0, 0), 32, pen="thin")
    canvas.rotation((0, 0), 50, 130, 50)
    fixed = canvas.moved(100, 0)
    fixed.circle((0, 0), 38)
    for start in (57, 237):
        fixed.polygon(arc_points((0, 0), 38, start, start + 66), "load")
    for view in (canvas, fixed):
        view.horizontal((-38, 0), (38, 0), "d", y=-58)
    box = canvas.moved(190, 0)
    box.rectangle((-24, -38), (24, 38))
    for side in (-1, 1):
        box.rectangle((-24, side * 32), (24, side * 38), "load")
    box.horizontal((-24, -38), (24, -38), "b", y=-58)
    box.vertical((24, -38), (24, 38), "h", x=40)
    graph = canvas.moved(300, -70)
    graph.axes((0, 0), 170, 160, Words(N_("Cycles")), Words(N_("Stress")))
    for limit, symbol in ((80, "S_e'"), (40, "S_e")):
        graph.level((0, limit), 110, symbol)
        graph.line((0, 140), (110, limit), (160, limit), pen="curve")


def fluctuating(canvas: Canvas) -> None:
    """A notched bar, and the bending stress at its notch in time."""
    top: list[Point] = [(0, 44), (60, 44), *arc_points((74, 40), 14, 180, 270), (140, 26)]
    canvas.polygon(top + mirrored(top, "x"))
    canvas.line((60, -44), (60, 44))
    canvas.centre_line((-8, 0), (148, 0))
    canvas.note((64, 30), (88, 62), "r")
    canvas.moment((128, 0), 36, -55, 55)
    canvas.moment((14, 0), 36, 235, 125)
    graph = canvas.moved(250, -80)
    graph.axes((0, 0), 220, 170, Words(N_("Time")), Words(N_("Stress")))
    for height, symbol in ((135, "σ_bmax"), (85, "σ_bm"), (35, "σ_bmin")):
        graph.level((0, height), 200, symbol)
    graph.line(*wave((0, 85), 170, 50, 2), pen="curve")
    graph.vertical((190, 85), (190, 135), "σ_ba")


def life(canvas: Canvas) -> None:
    """The S-N line on logarithmic axes, with a working point."""
    canvas.axes((0, 0), 440, 190, Words(N_("Cycles")), Words(N_("Stress")))
    for x, y, stress, cycles in ((150, 135, "S_3", "1000"), (240, 87, "σ_rev", "N"), (330, 39, "S_e", "N_k")):
        canvas.level((0, y), x, stress)
        canvas.hidden_line((x, y), (x, 0))
        canvas.label((x, 0), cycles, "below")
    canvas.label((0, 165), "S_ut", "left")
    canvas.line((0, 165), (150, 135), (330, 39), (425, 39), pen="curve")
    canvas.dot((240, 87))
