"""Sketches of the specimen cases."""

from demahc.core.sketch import Canvas, Point, arc_points, mirrored


def combined(canvas: Canvas) -> None:
    """The necked bar between its chucks, with the collar that loads and brakes it."""
    span, collar, start, end, body, neck, fillet = 380, 230, 80, 165, 24, 11, 9
    top: list[Point] = [
        (0, body),
        (start, body),
        *arc_points((start + fillet, neck + fillet), fillet, 180, 270),
        *arc_points((end - fillet, neck + fillet), fillet, 270, 360),
        (end, body),
        (span, body),
    ]
    canvas.polygon(top + mirrored(top, "x"))
    for face, back in ((0, -36), (span, span + 36)):
        canvas.rectangle((face, -38), (back, 38), "shade")
    canvas.rectangle((collar - 11, -36), (collar + 11, 36), "shade")
    canvas.centre_line((-70, 0), (span + 46, 0))
    canvas.rotation((-56, 0), 9, 60, 330, "ω", "above", squash=3)
    canvas.force((collar, 84), (collar, 36), "F", side="right")
    canvas.moment((collar + 36, 0), 13, 120, -150, "T", "above", squash=3)
    canvas.vertical((330, -body), (330, body), "D", along=0.75)
    canvas.vertical((122, -neck), (122, neck), "d", side="above", along=1.7)
    canvas.note((end - 3, neck + 3), (end - 8, 54), "r_f")
    for x, edge, symbol, y in (
        (start, body, "x_1", -56),
        (end, body, "x_2", -76),
        (collar, 36, "a", -96),
        (span, 38, "L", -116),
    ):
        canvas.horizontal((0, -38), (x, -edge), symbol, y=y, side="above")
