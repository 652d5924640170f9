"""Inputs and results that are tables: rows with named columns, and plain lists or matrices of numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from demahc.core.errors import InputError
from demahc.core.language import _
from demahc.core.variables import Variable

if TYPE_CHECKING:
    from demahc.core.cases import Input
    from demahc.core.formulas import Rule


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Rows(Variable):
    """A table with named columns. Its value is a list of dicts."""

    is_table: ClassVar[bool] = True

    columns: Sequence[Any]
    """Variables, or `Input`s that are optional or have a constant default."""
    rules: Sequence["Rule"] = ()
    """Each holds for every row, and blames a column. A name that is no column is the case's input or step."""
    limit: int = 1000
    shown: int = 10
    """How many rows a sheet shows. A result with 0 only feeds charts."""
    room: int = 30
    """How many rows a sheet can compute with, inserted ones included."""

    @cached_property
    def column_by_name(self) -> dict[str, "Input"]:
        from demahc.core.cases import Input

        items = [one if isinstance(one, Input) else Input(one) for one in self.columns]
        return {item.name: item for item in items}


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Axis(Variable):
    """What the places along a `Grid` stand for. As an optional input, it is the user's own names for them."""

    is_table: ClassVar[bool] = True

    item: str
    """What one place is called while it has no name: "Criterion"."""
    limit: int = 200
    shown: int = 12
    """How many places a sheet has."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Grid(Variable):
    """Plain numbers, each held to `valid`: a list, a matrix or a stack of matrices, by its one, two or three axes.

    Its value is nested lists. Empty places at the end of an axis are dropped; an empty cell inside is `gap`, or an
    error if that is None. Axes that are the same must be of one length, here and in the case's earlier grids.
    """

    is_table: ClassVar[bool] = True

    axes: tuple[Axis, ...]
    gap: float | None = None
    skip_diagonal: bool = False
    """The diagonal of each matrix reads as 0, whatever it holds."""


class Record(dict[str, Any]):
    """One row of an input, in coherent SI, with None for an empty cell."""

    number: int
    """Its place as the user sees it: from 1, counting empty rows."""


def place(row: int, column: Variable | None = None) -> str:
    """How a message refers to a row or a cell of a table."""
    where = _("row {row}").format(row=row)
    return f"{where}, {column.name} ({column.title})" if column else where


def row_error(table: Rows, row: Record, column: str, reason: str) -> InputError:
    """The error that a procedure raises for one cell. The solver adds the table's name."""
    return InputError(f"{place(row.number, table.column_by_name[column].variable)}: {reason}", [table.name])


def in_units(table: Variable, value: Any, system: str) -> Any:
    """A table's value, from coherent SI to the sheet units of `system`."""
    if isinstance(table, Rows) and value is not None:
        columns = [(name, item.variable) for name, item in table.column_by_name.items()]
        return [{name: in_units(column, row.get(name), system) for name, column in columns} for row in value]
    if isinstance(value, list):
        return [in_units(table, one, system) for one in value]
    return table.sheet_units[system].from_si(float(value)) + 0.0 if isinstance(value, float | int) else value
