"""Charts whose points are formulas, so that they follow the inputs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from demahc.core.expr import Operand
from demahc.core.rows import Rows
from demahc.core.variables import Variable

Point = tuple[Operand, Operand]


@dataclass(frozen=True, eq=False)
class Series:
    label: str
    points: Sequence[Point]
    """A point that is blank, or cannot be computed, is left out."""
    style: Literal["line", "dashed", "dots", "rings"] = "line"
    rows: Rows | None = None
    """A table for each of whose rows the one point is drawn. The point may name its columns."""


@dataclass(frozen=True, eq=False)
class Chart:
    title: str
    x: Variable
    """Gives the axis its label and sheet unit. It need not belong to the case."""
    y: Variable
    series: Sequence[Series]
    log_x: bool = False
    log_y: bool = False
    equal_scales: bool = False
    """Both axes cover the same range, which takes in the origin, on a square: a circle looks round."""
    x_from: float | None = None
    """Where the x axis starts, in coherent SI. Left to itself, a logarithmic axis may start at 1."""
    stacked: bool = False
    """If all of a case's charts are, a sheet puts them one below another, with their x axes in line."""


def sweep(point: Callable[[float], Point], parts: int = 20) -> list[Point]:
    """The points of a curve whose parameter runs from 0 to 1."""
    return [point(part / parts) for part in range(parts + 1)]
