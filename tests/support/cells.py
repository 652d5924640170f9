"""What a cell can hold, beyond Python's own numbers and text."""

import math
from dataclasses import dataclass
from numbers import Real


@dataclass(frozen=True)
class Formula:
    """A formula as an .xlsx file holds it: English names, commas and Sheet!A1."""

    text: str


@dataclass(frozen=True)
class CellError:
    """An error value, such as #DIV/0!."""

    text: str


class SpreadsheetError(RuntimeError):
    """The engine could not do what was asked: no such file, sheet or name, a crash or a hang."""


def as_rows(value):
    """`value` as a 2-D list of things that a cell can hold."""
    rows = value if isinstance(value, list | tuple) else [[value]]
    if not all(isinstance(row, list | tuple) for row in rows):
        raise TypeError(f"a range takes a list of rows, not {value!r}")
    return [[_storable(item) for item in row] for row in rows]


def _storable(value):
    if value is None or isinstance(value, bool | str | Formula):
        return value
    if isinstance(value, Real) and math.isfinite(value):
        return float(value)
    raise TypeError(f"a cell cannot hold {value!r}")


def unwrapped(rows):
    """The value itself for a single cell, or else the rows."""
    return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows
