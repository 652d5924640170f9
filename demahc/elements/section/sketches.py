"""Sketches of the section cases: each shape, in the position that the formulas assume."""

from demahc.core.sketch import Canvas, Mark, Point

_WIDTH, _HEIGHT, _WALL = 70, 110, 12


def closed(canvas: Canvas) -> None:
    canvas.circle((0, 0), 42, "hatch")
    canvas.horizontal((-42, 0), (42, 0), "D_o", y=-72)
    _axes(canvas, (0, 0), 54, 58)

    tube = canvas.moved(132)
    tube.circle((0, 0), 42, "hatch", bore=30)
    tube.horizontal((-42, 0), (42, 0), "D_o", y=-72)
    tube.vertical((0, 30), (0, 42), "t", x=44)

    bar = canvas.moved(262)
    bar.rectangle((-30, -48), (30, 48), "hatch")
    bar.horizontal((-30, -48), (30, -48), "b", y=-72)
    bar.vertical((-30, -48), (-30, 48), "h", x=-46)

    box = canvas.moved(378)
    box.polygon(_corners(30, 48), "hatch", holes=[_corners(19, 37)])
    box.horizontal((-30, -48), (30, -48), "b", y=-72)
    box.vertical((-30, -48), (-30, 48), "h", x=-46)
    box.vertical((19, 37), (30, 48), "t", x=46)


def open_shapes(canvas: Canvas) -> None:
    middle = (_WIDTH - _WALL) / 2
    _profile(canvas, middle, flanges=2)
    canvas.horizontal((0, 0), (_WIDTH, 0), "b", y=-22)
    canvas.vertical((0, 0), (0, _HEIGHT), "h", x=-18)
    canvas.horizontal((middle, 55), (middle + _WALL, 55), "t_w", side="right", along=2.3)

    channel = canvas.moved(112)
    _profile(channel, 0, flanges=2)
    channel.vertical((_WIDTH, _HEIGHT - _WALL), (_WIDTH, _HEIGHT), "t_f", x=_WIDTH + 14)

    _profile(canvas.moved(222), middle, flanges=1)

    angle, centroid = canvas.moved(356), (18, 38)
    _profile(angle, 0, flanges=1)
    _axes(angle, centroid, 62, 92)
    angle.dot(centroid)
    angle.horizontal((0, 0), centroid, "x_c", y=-22)
    angle.vertical((0, 0), centroid, "y_c", x=-18)


def _corners(x: float, y: float) -> list[Point]:
    return [(-x, -y), (x, -y), (x, y), (-x, y)]


def _axes(canvas: Canvas, origin: Point, right: float, up: float) -> None:
    x, y = origin
    canvas.arrow(origin, (x + right, y), Mark("x"))
    canvas.arrow(origin, (x, y + up), Mark("y"))


def _profile(canvas: Canvas, web: float, flanges: int) -> None:
    """A web whose left face is at `web`, on a flange, and under another if there are two."""

    def side(tip: float, face: float) -> list[Point]:
        under = _HEIGHT - _WALL
        top: list[Point] = [(face, under), (tip, under), (tip, _HEIGHT)] if flanges == 2 else [(face, _HEIGHT)]
        return [(tip, 0), (tip, _WALL), (face, _WALL), *top]

    canvas.polygon(side(_WIDTH, web + _WALL) + side(0, web)[::-1], "hatch")
