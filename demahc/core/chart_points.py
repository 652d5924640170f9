"""The points of a chart for a solved design, for whatever draws it outside a sheet."""

from contextlib import suppress
from functools import cache

from demahc.core.charts import Point, Series
from demahc.core.evaluation import evaluate
from demahc.core.expr import lift
from demahc.core.plan import Plan
from demahc.core.procedures import each_row
from demahc.core.python_code import FAILURES
from demahc.core.result import Result


def points_of(series: Series, result: Result) -> list[tuple[float, float]]:
    """In coherent SI, without those that are blank or cannot be computed."""
    found = []
    for point in series.points if series.rows else _bound(series, result.plan):
        with suppress(*FAILURES):
            if series.rows:
                xs, ys = (each_row(lift(tree), series.rows.name, result.slots) for tree in point)
            else:
                xs, ys = ([evaluate(lift(tree), result)] for tree in point)
            found += [(x, y) for x, y in zip(xs, ys, strict=True) if x is not None and y is not None]
    return found


@cache
def _bound(series: Series, plan: Plan) -> list[Point]:
    return [(plan.bind(lift(x)), plan.bind(lift(y))) for x, y in series.points]
