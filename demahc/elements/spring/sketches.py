"""Sketches of the spring cases: right-hand coils cut along their axis, with squared and ground ends."""

from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Point, Words, arc_points, wave

_FORCE, _TIME, _DEFLECTION = Words(N_("Force")), Words(N_("Time")), Words(N_("Deflection"))


@dataclass(frozen=True)
class _Coil:
    """A spring that stands on the origin. `axial` and `radial` are the sizes of its wire."""

    length: float
    radius: float = 38
    axial: float = 15
    radial: float = 15
    active_coils: int = 4
    round_wire: bool = True

    @property
    def outside(self) -> float:
        return self.radius + self.radial / 2

    @property
    def plate(self) -> float:
        """The half-width of what presses on it."""
        return self.outside + 6

    @property
    def cuts(self) -> list[Point]:
        """The centres of the wire every half turn, from the bottom right."""
        pitch = (self.length - 2 * self.axial) / self.active_coils
        end = [self.axial / 2] * 2
        heights = accumulate(end + [pitch / 2] * 2 * self.active_coils + end, initial=0.0)
        return [(-self.radius if half_turn % 2 else self.radius, y) for half_turn, y in enumerate(heights)]

    def draw(self, canvas: Canvas) -> None:
        across, along = self.radial / 2, self.axial / 2
        # What shows behind the cut is the far half of each turn, which rises to the left.
        for (x0, y0), (x1, y1) in list(pairwise(self.cuts))[::2]:
            canvas.polygon(self._ground([(x0, y0 - along), (x1, y1 - along), (x1, y1 + along), (x0, y0 + along)]))
        for x, y in self.cuts:
            box = [(x - across, y - along), (x + across, y - along), (x + across, y + along), (x - across, y + along)]
            canvas.polygon(self._ground(arc_points((x, y), across, 0, 360) if self.round_wire else box), "hatch")
        canvas.ground((-self.plate, 0), (self.plate, 0))
        canvas.centre_line((0, -14), (0, self.length + 8))

    def press(self, canvas: Canvas, load: str, reach: float = 40) -> None:
        """Draw it under a plate that carries `load`."""
        self.draw(canvas)
        canvas.rectangle((-self.plate, self.length), (self.plate, self.length + 5), "shade")
        canvas.force((0, self.length + 5 + reach), (0, self.length + 5), load)

    def show_radius(self, canvas: Canvas) -> None:
        canvas.horizontal((0, -10), self.cuts[0], "R", y=-18)

    def show_wire(self, canvas: Canvas, cut: int) -> None:
        x, y = self.cuts[cut]
        canvas.vertical((x, y - self.axial / 2), (x, y + self.axial / 2), "d", x=x * (1 + 22 / self.radius))

    def show_travel(self, canvas: Canvas, free_length: float) -> None:
        """Mark where its top was before it was loaded."""
        canvas.hidden_line((-self.plate, free_length), (self.plate, free_length))
        canvas.vertical((-self.plate, self.length), (-self.plate, free_length), "y", x=-self.plate - 12)

    def _ground(self, outline: list[Point]) -> list[Point]:
        return [(x, min(max(y, 0), self.length)) for x, y in outline]


def static(canvas: Canvas) -> None:
    """The spring free and loaded, and its straight characteristic."""
    _free_and_loaded(canvas)
    graph = canvas.moved(255)
    graph.axes((0, 0), 156, 155, _DEFLECTION, _FORCE)
    graph.line((0, 0), (108, 126), pen="curve")
    graph.level((0, 105), 90, "P", "load")
    graph.hidden_line((90, 105), (90, 0))
    graph.label((90, 0), "y", "below", "dimension")
    graph.dot((90, 105))


def min_volume(canvas: Canvas) -> None:
    """The spring free and loaded, and one coil from above."""
    _free_and_loaded(canvas)
    plan = canvas.moved(335, 80)
    plan.circle((0, 0), 66, bore=44)
    plan.circle((0, 0), 55, "none", "centre")
    plan.centre_line((-74, 0), (74, 0))
    plan.centre_line((0, -74), (0, 74))
    plan.radius((0, 0), 55, "R", 35, side=125)
    plan.horizontal((44, 0), (66, 0), "d", y=-72)


def fluctuating(canvas: Canvas) -> None:
    """The spring, and its load over time."""
    coil = _Coil(130)
    coil.press(canvas, "P_m ± P_a", reach=30)
    coil.show_radius(canvas)
    coil.show_wire(canvas, cut=7)
    graph, mean, swing, end = canvas.moved(145, -10), 95, 55, 230
    graph.axes((0, 0), 265, 178, _TIME, _FORCE)
    for load, symbol in ((mean + swing, "P_max"), (mean, "P_m"), (mean - swing, "P_min")):
        graph.level((0, load), end, symbol, "load")
    graph.line(*wave((0, mean), end, swing, 2.5), pen="load")
    for peak in (mean + swing, mean - swing):
        graph.vertical((end, mean), (end, peak), "P_a", x=end + 14)


def rectangular(canvas: Canvas) -> None:
    """The two ways to wind rectangular wire, each with its section enlarged."""
    flat = _Coil(128, radius=36, axial=20, radial=10, active_coils=3, round_wire=False)
    on_edge = replace(flat, axial=10, radial=20, active_coils=4)
    for view, coil, axial, radial, caption in (
        (canvas, flat, "b", "t", N_("Long side\naxial")),
        (canvas.moved(255), on_edge, "t", "b", N_("Long side\nradial")),
    ):
        coil.press(view, "P", reach=36)
        coil.show_radius(view)
        coil.show_travel(view, free_length=156)
        wire = coil.cuts[6]
        left, right, low, high = 76, 76 + 2.4 * coil.radial, 76 - 1.2 * coil.axial, 76 + 1.2 * coil.axial
        view.note(wire, (left, 76), "")
        view.rectangle((left, low), (right, high), "hatch")
        view.horizontal((left, high), (right, high), radial, y=high + 12)
        view.vertical((right, low), (right, high), axial, x=right + 12)
        view.label(((left + right) / 2 + 6, 26), Words(caption), pen="thin")


def compression(canvas: Canvas) -> None:
    """The spring free, at its largest load, and solid."""
    free = _Coil(180, axial=14, radial=14)
    free.draw(canvas)
    canvas.vertical((-free.plate, 0), (-free.radius, free.length), "L_0", x=-64)
    canvas.vertical(free.cuts[4], free.cuts[6], "p", x=62)

    view, working = canvas.moved(180), replace(free, length=132)
    working.press(view, "P_max", reach=50)
    view.hidden_line((free.radius + 6 - 180, free.length), (-64, free.length))
    view.vertical((-free.plate, 0), (-free.plate, working.length), "L_w", x=-64)
    view.vertical((-free.plate, working.length), (-64, free.length), "y_max", x=-64, side="left")

    view, solid = canvas.moved(340), replace(free, length=free.axial * (free.active_coils + 2))
    solid.draw(view)
    view.vertical((-free.plate, 0), (-free.radius, solid.length), "L_s", x=-64)
    top = solid.length - solid.axial / 2
    view.horizontal((-solid.radius, top), (solid.radius, solid.length), "D", y=solid.length + 20)
    view.horizontal((-solid.outside, top), (solid.outside, solid.length), "D_o", y=solid.length + 48)
    solid.show_wire(view, cut=6)


def _free_and_loaded(canvas: Canvas) -> None:
    free = _Coil(165)
    free.draw(canvas)
    free.show_radius(canvas)
    free.show_wire(canvas, cut=7)
    view, loaded = canvas.moved(145), replace(free, length=122)
    loaded.press(view, "P", reach=46)
    loaded.show_travel(view, free.length)
    canvas.hidden_line((free.outside + 4, free.length), (145 - free.plate - 16, free.length))
