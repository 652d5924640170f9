"""Data tables, and look-ups in them as parts of a formula."""

import csv
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Any

from demahc.core.expr import TRUE, Expr, Operand, lift, quantity
from demahc.core.language import N_
from demahc.core.maths import all_of, given, if_, maximum, minimum
from demahc.core.ranges import SLACK
from demahc.core.units import kind_of

Cell = float | str | None


class Status(StrEnum):
    """How far a table's values can be relied on."""

    CONFIRMED = N_("confirmed")
    PARTLY_CONFIRMED = N_("partly confirmed")
    RECALLED = N_("recalled, not confirmed")
    COMPUTED = N_("computed")


@dataclass(frozen=True)
class Column:
    name: str
    unit: str
    index: int
    is_text: bool
    cells: tuple[Cell, ...]
    """Numbers are in coherent SI; an empty cell is None."""


@dataclass(frozen=True)
class Row:
    """The row that a search finds. `row["column"]` is blank if there is no such row, or if that cell is empty."""

    node: Expr

    def __getitem__(self, column: str) -> Expr:
        table: Table = self.node.data[0]
        return Expr("lookup", self.node, data=table.columns[column].name)

    @property
    def found(self) -> Expr:
        return given(self.node)


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    """A CSV file with units in square brackets in its header.

    `table["column"]` stands for that cell of each row in turn, in a search's condition or order. Keyword arguments of
    a search are columns that must equal the value given.
    """

    path: Path
    title: str
    status: Status
    source: str
    """Where the values come from, and which of them were not compared with it."""
    text: Sequence[str] = ()
    """Columns that are text although they look like numbers."""
    doubtful: Callable[[Mapping[str, Any], str], bool] | None = None
    """For a partly confirmed table: whether a row's cell in the named column is unconfirmed."""

    @property
    def name(self) -> str:
        return self.path.stem

    def __repr__(self) -> str:
        return f"Table({self.name!r})"

    @cached_property
    def columns(self) -> dict[str, Column]:
        with self.path.open(encoding="utf-8", newline="") as stream:
            read = [self._column(index, *cells) for index, cells in enumerate(zip(*csv.reader(stream), strict=True))]
        return {column.name: column for column in read}

    def _column(self, index: int, header: str, *cells: str) -> Column:
        name, _, unit = header.removesuffix("]").partition(" [")
        if name in self.text or not all(re.fullmatch(r"(-?[\d.]+(e[-+]?\d+)?)?", cell) for cell in cells):
            return Column(name, "", index, True, tuple(cell or None for cell in cells))
        scale = kind_of(unit).unit(unit)
        return Column(name, unit, index, False, tuple(scale.to_si(float(cell)) if cell else None for cell in cells))

    @cached_property
    def rows(self) -> tuple[tuple[Cell, ...], ...]:
        return tuple(zip(*(column.cells for column in self.columns.values()), strict=True))

    def choices(self, column: str) -> tuple[str, ...]:
        """The distinct texts of a column, in order."""
        return tuple(dict.fromkeys(str(cell) for cell in self.columns[column].cells if cell is not None))

    def is_confirmed(self, row: Sequence[Cell], column: str) -> bool:
        if self.doubtful:
            return not self.doubtful(dict(zip(self.columns, row, strict=True)), column)
        return self.status in (Status.CONFIRMED, Status.COMPUTED)

    def __getitem__(self, column: str) -> Expr:
        return Expr("column", data=(self, self.columns[column].name))

    def first(self, where: Expr = TRUE, /, **equal: Operand) -> Row:
        return self.least(lift(0), where, **equal)

    def last(self, where: Expr = TRUE, /, **equal: Operand) -> Row:
        return Row(Expr("row", self._condition(where, equal), 0, data=(self, True)))

    def least(self, order: Expr, where: Expr = TRUE, /, **equal: Operand) -> Row:
        """The row for which `order` is least; of several, the first."""
        return Row(Expr("row", self._condition(where, equal), order, data=(self, False)))

    def next_up(self, column: str, value: Expr, /, **equal: Operand) -> Row:
        """The next standard size: the row with the smallest entry that is at least `value`."""
        return self.least(self[column], self[column] >= value, **equal)

    def next_down(self, column: str, value: Expr, /, **equal: Operand) -> Row:
        return self.least(-self[column], self[column] <= value, **equal)

    def nearest(self, column: str, value: Expr, /, **equal: Operand) -> Row:
        """The row whose entry is nearest to a positive `value`; on a tie, the larger."""
        return self.least(abs(self[column] - value * (1 + SLACK)), **equal)

    def interpolate(self, column: str, /, **at: Expr) -> Expr:
        """Linear interpolation of `column` along one column, or two in a table that lists every point of a grid.

        The end values hold outside the table.
        """
        return Expr("interpolation", self._blend(column, dict(at), {}), *at.values(), data=(self, column))

    def _blend(self, column: str, at: dict[str, Expr], corner: dict[str, Expr]) -> Expr:
        along, *others = at
        axis = self.columns[along]
        scale = kind_of(axis.unit).unit(axis.unit)
        ends = [scale.from_si(cell) for cell in axis.cells if isinstance(cell, float)]
        held = minimum(maximum(at[along], quantity(min(ends), axis.unit)), quantity(max(ends), axis.unit))
        low, high = self.next_down(along, held, **corner), self.next_up(along, held, **corner)
        rest = {name: at[name] for name in others}
        start, end = (
            self._blend(column, rest, {**corner, along: row[along]}) if rest else row[column] for row in (low, high)
        )
        share = (at[along] - low[along]) / (high[along] - low[along])
        return if_(high[along] > low[along], start + (end - start) * share, start)

    def _condition(self, where: Expr, equal: Mapping[str, Operand]) -> Expr:
        matches = [self[column] == value for column, value in equal.items()]
        return all_of(*matches, *([] if where is TRUE else [where]))
