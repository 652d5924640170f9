"""The two forms that a `Tabulation` takes: values in Python, and formulas in a sheet's hidden cells."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from demahc.core.cell_code import CellCode
from demahc.core.expr import BLANK, FALSE, TRUE, Expr, lift
from demahc.core.lowering import Lowering, Term
from demahc.core.maths import if_
from demahc.core.procedures import Cells
from demahc.core.python_code import Slots, compile_action
from demahc.core.simplify import simplify


class Run:
    """One solution in Python. Each row holds its own cells, and the single values too."""

    def __init__(self, inputs: Mapping[str, Any], single: Hashable) -> None:
        self.inputs = inputs
        self.single: Slots = {}
        self.rows: dict[Hashable, list[Slots]] = {single: [self.single]}

    def open(self, frame: Hashable, count: int) -> None:
        self.rows[frame] = [_Row(self.single) for _row in range(count)]

    def put(self, frame: Hashable, name: str, values: Iterable[Any]) -> None:
        for row, value in zip(self.rows[frame], values, strict=True):
            row[name] = float(value) if value.__class__ is int else value

    def column(self, frame: Hashable, name: str) -> list[Any]:
        return [row[name] for row in self.rows[frame]]

    def numbers(self, frame: Hashable, name: str) -> list[float]:
        return [one for one in self.column(frame, name) if one is not None]


class _Row(dict[str, Any]):
    def __init__(self, single: Slots) -> None:
        self._single = single

    def __missing__(self, name: str) -> Any:
        return self._single[name]


class Page:
    """One sheet's formulas. `codes` has each column's code in each row, and `used` the condition that a row exists."""

    def __init__(self, cells: Cells, single: Hashable) -> None:
        self.cells, self._single = cells, single
        self.codes: dict[str, list[str]] = {}
        self.used: dict[Hashable, list[str]] = {single: ["TRUE"]}
        self._frames: dict[str, Hashable] = {}
        self._kept: set[str] = set()

    def put(self, frame: Hashable, name: str, codes: list[str], kept: bool) -> None:
        self.codes[name], self._frames[name] = codes, frame
        if kept:
            self._keep(name)

    def single(self, name: str) -> str:
        return self.codes[name][0]

    def cell(self, name: str, row: int) -> str:
        return self.codes[name][0 if self._frames[name] is self._single else row]

    def range(self, name: str) -> str:
        cells = self._keep(name)
        return f"{cells[0]}:{cells[-1]}"

    def heads(self, name: str) -> list[str]:
        """For each row, the range from the top of a column down to it."""
        cells = self._keep(name)
        return [f"{cells[0]}:{cell}" for cell in cells]

    def if_used(self, frame: Hashable, codes: list[str]) -> list[str]:
        pairs = zip(self.used[frame], codes, strict=True)
        return [code if used == "TRUE" else f'IF({used},{code},"")' for used, code in pairs]

    def _keep(self, name: str) -> list[str]:
        if name not in self._kept:
            self._kept.add(name)
            self.codes[name] = self.cells.keep(self.if_used(self._frames[name], self.codes[name]))
        return self.codes[name]


@dataclass(frozen=True)
class Step:
    compute: Callable[[Run], None]
    write: Callable[[Page], None]
    name: str = ""
    """The column that it fills."""
    refuses: bool = False


@dataclass(frozen=True, eq=False)
class RowFormula:
    """A tree in each row of a frame. It is compiled when it is first needed, so that importing a family stays quick."""

    frame: Hashable
    tree: Expr
    blanks: Mapping[str, Callable[[], bool]]

    @cached_property
    def _term(self) -> Term:
        unsure = {one.name for one in self.tree.variables() if self.blanks[one.name]()}
        return Lowering(unsure).add("", self.tree.rebuild(_written_out))

    @cached_property
    def _function(self) -> Callable[[Slots], Any]:
        return compile_action(self._term)

    def may_be_blank(self) -> bool:
        return self._term.blank.key != FALSE.key

    def values(self, run: Run) -> list[Any]:
        return list(map(self._function, run.rows[self.frame]))

    def codes(self, page: Page) -> list[str]:
        names = sorted(self._term.reads)
        pattern = CellCode(slots={name: f"{{{name}}}" for name in names}).term(self._term)
        rows = range(len(page.used[self.frame]))
        return [pattern.format_map({name: page.cell(name, row) for name in names}) for row in rows]


def _written_out(node: Expr) -> Expr:
    """A look-up as a chain of ifs over its table's rows, since a sheet can search a table only once for all rows."""
    if node.op != "lookup":
        return node
    (where, order), (table, last) = node.args[0].args, node.args[0].data
    if order.op != "number" or last:
        raise ValueError(f"a column of a tabulation can only take the first matching row of {table.name}")

    def cell(column: str, row: int) -> Expr:
        value = table.columns[column].cells[row]
        return BLANK if value is None else lift(value)

    def matches(row: int) -> Expr:
        return simplify(where.rebuild(lambda part: cell(part.data[1], row) if part.op == "column" else part))

    chain = BLANK
    for row in reversed(range(len(table.rows))):
        if (test := matches(row)).key != FALSE.key:
            chain = cell(node.data, row) if test.key == TRUE.key else if_(test, cell(node.data, row), chain)
    return chain
