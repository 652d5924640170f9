"""Charts, worked out to points and ticks for the template to draw as vectors."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from demahc.calcsheet.blocks import Block
from demahc.calcsheet.display import Display
from demahc.calcsheet.document import Curve, Plot
from demahc.calcsheet.listings import with_unit
from demahc.calcsheet.text import Numerals, in_unit, printable
from demahc.core.chart_points import points_of
from demahc.core.charts import Chart
from demahc.core.language import _
from demahc.core.units import Unit
from demahc.core.variables import Variable

_WIDE, _LOW, _SQUARE = (380, 170), (380, 104), (210, 210)  # the area inside the axes, in points
_MOST_TICKS = 8
_GRAIN = 4
"""Places are rounded to this many to the point, so that a long run of readings stays a small drawing."""


@dataclass(frozen=True)
class Scale:
    """An axis. On a logarithmic one, `low`, `high` and the ticks are powers of ten."""

    low: float
    high: float
    ticks: list[float]
    log: bool

    def share(self, value: float) -> float:
        return ((math.log10(value) if self.log else value) - self.low) / (self.high - self.low)

    def marks(self, length: float, numerals: Numerals) -> list[tuple[float, str]]:
        """Each grid line's place and label."""
        if not self.log:
            return [(length * self.share(tick), numerals.number(tick, 12)) for tick in self.ticks]
        span, found = self.high - self.low, []
        for power in self.ticks:
            for digit in range(1, 10 if span <= 7 and power < self.high else 2):
                value, labelled = digit * 10.0**power, digit == 1 or (span <= 2 and digit in (2, 5))
                label = numerals.number(value) if max(self.high, -self.low) < 5 else numerals.power_of_ten(digit, power)
                found.append((length * self.share(value), label if labelled else ""))
        return found


def scale_of(values: Sequence[float], log: bool) -> Scale:
    """Round limits that take in all the values."""
    low, high = min(values, default=1), max(values, default=1)
    if log:
        first = math.floor(math.log10(low) + 1e-9)
        last = max(math.ceil(math.log10(high) - 1e-9), first + 1)
        return Scale(first, last, list(range(first, last + 1, math.ceil((last - first) / 10))), True)
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        low, high = min(low, 0), max(high, 0) or (0 if low else 1)
    decade = 10.0 ** math.floor(math.log10((high - low) / _MOST_TICKS))
    step = next(factor * decade for factor in (1, 2, 5, 10, 20) if (high - low) / (factor * decade) < _MOST_TICKS)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return Scale(first * step, last * step, [tick * step for tick in range(first, last + 1)], False)


def plot_block(plot: Plot, numerals: Numerals, *, low: bool = False) -> Block | None:
    """None if there is nothing to draw. A `low` one leaves room for two more on its page."""

    def drawable(x: float, y: float) -> bool:
        on_axes = (
            (x > 0 or not plot.log_x)
            and (y > 0 or not plot.log_y)
            and (plot.x_from is None or x >= plot.x_from * (1 - 1e-9))
        )
        return on_axes and max(abs(x), abs(y)) < 1e300 and not math.isnan(x + y)

    curves = [(curve, points) for curve in plot.curves if (points := [one for one in curve.points if drawable(*one)])]
    if not curves:
        return None
    xs, ys = ([point[axis] for _curve, points in curves for point in points] for axis in (0, 1))
    xs += [plot.x_from] if plot.x_from is not None and drawable(plot.x_from, 1) else []
    if plot.equal_scales:
        xs = ys = [*xs, *ys, *([] if plot.log_x or plot.log_y else [0])]
    across, up = scale_of(xs, plot.log_x), scale_of(ys, plot.log_y)
    width, height = _SQUARE if plot.equal_scales else _LOW if low else _WIDE

    def drawn(curve: Curve, points: list[tuple[float, float]]) -> Block:
        places = [
            (round(_GRAIN * width * across.share(x)) / _GRAIN, round(_GRAIN * height * (1 - up.share(y))) / _GRAIN)
            for x, y in points
        ]
        is_line = curve.style in ("line", "dashed") and len(set(places)) > 1
        places = [place for place, _same in groupby(places)] if is_line else list(dict.fromkeys(places))
        style = curve.style if is_line or curve.style == "rings" else "dots"
        return {"label": printable(curve.label), "style": style, "points": places}

    return {
        "is": "plot",
        **{key: printable(text) for key, text in (("title", plot.title), ("x", plot.x_label), ("y", plot.y_label))},
        "with-next": plot.with_next,
        "size": (width, height),
        "across": across.marks(width, numerals),
        "up": up.marks(height, numerals),
        "curves": [drawn(*one) for one in curves],
    }


def plot_of(chart: Chart, display: Display) -> Plot:
    def unit_of(axis: Variable) -> Unit:
        own = display.result.case.variables.get(axis.name)
        return display.unit_of(own) if own and own.kind is axis.kind else display.unit(axis, None)

    across = unit_of(chart.x)
    up = across if chart.equal_scales and chart.x.kind is chart.y.kind else unit_of(chart.y)
    curves = [
        Curve(
            _(one.label), [(in_unit(x, across), in_unit(y, up)) for x, y in points_of(one, display.result)], one.style
        )
        for one in chart.series
    ]
    labels = with_unit(chart.x.title, chart.x, across), with_unit(chart.y.title, chart.y, up)
    start = None if chart.x_from is None else across.from_si(chart.x_from)
    heads_a_stack = chart.stacked and chart in display.result.case.charts[:-1][:2]
    return Plot(_(chart.title), *labels, curves, chart.log_x, chart.log_y, chart.equal_scales, start, heads_a_stack)
