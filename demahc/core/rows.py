"""Inputs and results that are tables: rows with named columns, and plain lists or matrices of numbers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from demahc.core.errors import InputError
from demahc.core.language import N_, _
from demahc.core.variables import Variable

if TYPE_CHECKING:
    from demahc.core.cases import Input
    from demahc.core.formulas import Rule

TIED = " = "
LEFT_OUT = N_("Left out, since they have a name and no numbers:")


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

    def names(self, slots: Mapping[str, Any], count: int) -> list[str]:
        """What the first `count` places are called in a solved design, each on one line."""
        own = [*(slots.get(self.name) or ()), *[""] * count]
        return [" ".join(own[at].split()) or f"{_(self.item)} {at + 1}" for at in range(count)]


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
    as_percent: bool = False
    """A result whose values are fractions, which sheets and pages show as percentages."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Winner(Variable):
    """A step that gives the first place of rank 1, counted from 1. Sheets and pages show it by name."""

    ranks: Grid
    """An earlier step."""

    def names(self, slots: Mapping[str, Any]) -> str:
        """Its name in a solved design, with those of the places that tie with it."""
        ranks = slots[self.ranks.name]
        names = self.ranks.axes[0].names(slots, len(ranks))
        return TIED.join(name for name, rank in zip(names, ranks, strict=True) if rank == 1)


class Record(dict[str, Any]):
    """One row of an input, in coherent SI, with None for an empty cell."""

    number: int
    """Its place as the user sees it: from 1, counting empty rows."""


def left_out(tables: Iterable[Variable], slots: Mapping[str, Any]) -> str:
    """A sentence on the places that have a name but lie beyond the numbers of these inputs; empty if none does."""
    spare = {}
    for grid in (table for table in tables if isinstance(table, Grid) and slots[table.name]):
        part = slots[grid.name]
        for axis in grid.axes:
            spare[axis.name], part = (slots.get(axis.name) or [])[len(part) :], part[0]
    names = [" ".join(name.split()) for names in spare.values() for name in names if name]
    return f"{_(LEFT_OUT)} {'; '.join(names)}." if names else ""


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
