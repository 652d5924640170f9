"""Sketches of the stress cases: a loaded round bar, and a plane element before and after it is turned."""

from demahc.core.sketch import Canvas, Mark, polar

_HALF_SIDE = 40


def combined(canvas: Canvas) -> None:
    length, radius = 230, 24
    canvas.rectangle((0, -radius), (length, radius))
    canvas.ground((0, 50), (0, -50))
    canvas.centre_line((0, 0), (length, 0))
    canvas.horizontal((0, -50), (length, -radius), "L", y=-74, side="above")
    canvas.force((length, 0), (length + 85, 0), "P", at="tip")
    canvas.force((length, 84), (length, radius), "V")
    canvas.moment((length, 0), 44, -60, 60, "M", 42)
    canvas.moment((140, 0), 13, 125, -125, "T", "above", squash=3)
    section = canvas.moved(410)
    section.circle((0, 0), 42, "hatch", bore=22)
    section.centre_line((-50, 0), (50, 0))
    section.horizontal((-42, 0), (42, 0), "D", y=-66)
    section.horizontal((-22, 0), (22, 0), "d", y=60)


def plane(canvas: Canvas) -> None:
    _element(canvas, 0, "")
    canvas.axes((-100, -92), 30, 30, "", Mark("y"))
    canvas.label((-70, -92), Mark("x"), "right")
    turned = canvas.moved(250)
    _element(turned, 25, "'")
    turned.line((0, 0), (120, 0), pen="dimension")
    turned.line((0, 0), polar((0, 0), _HALF_SIDE, 25), pen="dimension")
    turned.angle((0, 0), 72, 0, 25, "φ")


def _element(canvas: Canvas, turn: float, prime: str) -> None:
    """A square with every stress in its positive sense."""
    canvas.polygon(polar((0, 0), _HALF_SIDE * 2**0.5, turn + 45 + 90 * corner) for corner in range(4))
    for face, symbol in enumerate((f"σ_x{prime}", f"σ_y{prime}", "", "")):
        normal = turn + 90 * face
        canvas.force(polar((0, 0), _HALF_SIDE, normal), polar((0, 0), 88, normal), symbol, at="tip")
        middle, towards = polar((0, 0), _HALF_SIDE + 8, normal), normal + (-90 if face % 2 else 90)
        canvas.force(polar(middle, -30, towards), polar(middle, 32, towards))
    canvas.label(polar((0, 0), 68, turn + 45), f"τ_xy{prime}", turn + 45, "load")
