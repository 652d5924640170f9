"""A solver written as a hand calculation is laid out: tables that grow one column at a time.

Each column is declared once, and gives both the Python of a `Procedure` and its native twin. A column is an `Expr`,
for use in later columns of the same `Frame`; a column of `Tabulation.single` may be used in any frame.
"""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import accumulate
from typing import Any, Literal

from demahc.core.expr import Expr, Operand, is_text, lift, ref
from demahc.core.language import _
from demahc.core.maths import if_
from demahc.core.procedures import Cells, Procedure
from demahc.core.rows import Rows, row_error
from demahc.core.tables import Table
from demahc.core.tabulation_forms import Page, RowFormula, Run, Step
from demahc.core.variables import Variable, variable_of

Results = Mapping[Any, "Expr | tuple[Frame, Mapping[str, Operand]]"]
"""For each single result a column of `single`, and for each `Rows` a frame and a tree for each of its columns."""


class Tabulation:
    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.frames: dict[str, Frame] = {}
        """The frame of each column."""
        self.may_be_blank: dict[str, Callable[[], bool]] = {}
        self.tables: dict[Table, None] = {}
        self.single = Frame(self, 1)
        self._inputs: list[Variable] = []

    def scalar(self, alias: Any, *, optional: bool = False) -> Expr:
        """An input or an earlier step of the case."""
        variable = variable_of(alias)
        self._inputs.append(variable)
        return self.single.add(
            lambda run: [run.inputs[variable.name]],
            lambda page: [page.cells.scalar(variable.name)],
            blank=lambda: optional,
            text=bool(variable.choices),
        )

    def rows(self, table: Rows) -> "InputFrame":
        self._inputs.append(table)
        return InputFrame(self, table)

    def counting(self, count: Operand, room: int) -> tuple["Frame", Expr]:
        """A frame of `count` rows, and their numbers from 1. A sheet has `room` for so many."""
        frame, name = Frame(self, room), self.single.name_of(count)
        numbers = [str(row) for row in range(1, room + 1)]
        frame.open(lambda run: int(run.single[name]), lambda page: [f"{page.single(name)}>={one}" for one in numbers])
        return frame, frame.add(lambda run: range(1, len(run.rows[frame]) + 1), lambda _page: numbers)

    def stack(self, *parts: tuple["Frame", Sequence[Operand]]) -> tuple["Frame", list[Expr]]:
        """The rows of several frames, one below another. Each part gives a tree for each of the new columns."""
        sources = [source for source, _trees in parts]
        frame = Frame(self, sum(source.room for source in sources), gaps=True)
        frame.open(
            lambda run: sum(len(run.rows[source]) for source in sources),
            lambda page: [used for source in sources for used in page.used[source]],
        )

        def column(formulas: Sequence[RowFormula]) -> Expr:
            return frame.add(
                lambda run: [value for one in formulas for value in one.values(run)],
                lambda page: [code for one in formulas for code in one.codes(page)],
                blank=lambda: any(one.may_be_blank() for one in formulas),
                kept=True,
            )

        return frame, list(map(column, zip(*(map(source.formula, trees) for source, trees in parts), strict=True)))

    def procedure(self, results: Results) -> Procedure:
        """Columns declared after the last single result are computed only when a table is asked for."""
        singles: dict[str, str] = {}
        tables: dict[str, dict[str, RowFormula]] = {}
        for alias, result in results.items():
            if isinstance(result, Expr):
                singles[variable_of(alias).name] = result.data.name
            else:
                tables[alias.name] = {name: result[0].formula(tree) for name, tree in result[1].items()}
        early = 1 + max(at for at, step in enumerate(self.steps) if step.name in singles.values() or step.refuses)

        def solve(**inputs: Any) -> dict[str, Any]:
            run, later = Run(inputs, self.single), iter(self.steps[early:])
            for step in self.steps[:early]:
                step.compute(run)

            def table(columns: dict[str, RowFormula]) -> list[dict[str, Any]]:
                for step in later:
                    step.compute(run)
                return _by_row({name: one.values(run) for name, one in columns.items()})

            found = {name: run.single[column] for name, column in singles.items()}
            return found | {name: partial(table, columns) for name, columns in tables.items()}

        def native(cells: Cells) -> dict[str, Any]:
            page = Page(cells, self.single)
            for step in self.steps:
                step.write(page)
            found: dict[str, Any] = {name: page.single(column) for name, column in singles.items()}
            for table, columns in tables.items():
                found[table] = _by_row(
                    {name: page.if_used(one.frame, one.codes(page)) for name, one in columns.items()}
                )
            return found

        return Procedure(solve, self._inputs, native, tuple(self.tables))


class Frame:
    """Rows that share columns. With `gaps`, a sheet may hold empty rows among them, so a row has no neighbours."""

    def __init__(self, owner: Tabulation, room: int, *, gaps: bool = False) -> None:
        self.owner, self.room, self._gaps = owner, room, gaps

    def let(self, tree: Operand) -> Expr:
        """A column that is a formula of the same row's cells."""
        formula = self.formula(tree)
        return self.add(formula.values, formula.codes, blank=formula.may_be_blank, text=is_text(lift(tree)), kept=True)

    def running(self, tree: Operand) -> Expr:
        """The sum down to this row, and including it."""
        name = self.name_of(tree)
        return self.add(
            lambda run: accumulate(run.column(self, name)), lambda page: [f"SUM({one})" for one in page.heads(name)]
        )

    def before(self, tree: Operand, first: Operand = 0) -> Expr:
        """The value in the row above. The first row takes `first`."""
        name, edge = self._without_gaps(tree), self.formula(first)
        return self.add(
            lambda run: [*edge.values(run)[:1], *run.column(self, name)[:-1]],
            lambda page: [f"({edge.codes(page)[0]})", *page.codes[name][:-1]],
        )

    def after(self, tree: Operand) -> Expr:
        """The value in the row below. The last row takes its own."""
        name = self._without_gaps(tree)

        def codes(page: Page) -> list[str]:
            own = page.codes[name]
            return [*map("IF({},{},{})".format, page.used[self][1:], own[1:], own), own[-1]]

        return self.add(lambda run: (own := run.column(self, name))[1:] + own[-1:], codes)

    def pick(self, column: Expr, row: Operand) -> Expr:
        """Another frame's column, in the row of this number. The row must exist."""
        source, number = self._frame_of(column), self.name_of(row)
        name = source._without_gaps(column)
        return self.add(
            lambda run: [run.rows[source][int(at) - 1][name] for at in run.column(self, number)],
            lambda page: [f"INDEX({page.range(name)},{at})" for at in page.codes[number]],
            blank=self.owner.may_be_blank[name],
            text=is_text(column),
        )

    def sum_of(self, column: Expr, key: Expr, equal_to: Operand) -> Expr:
        """The sum of another frame's column over the rows whose `key`, a whole number, equals this row's value."""
        source, wanted = self._frame_of(key), self.name_of(equal_to)
        name, keys = source.name_of(column), key.data.name

        def values(run: Run) -> list[float]:
            sums: dict[float, float] = defaultdict(float)
            for row in run.rows[source]:
                sums[row[keys]] += row[name] or 0
            return [sums[one] for one in run.column(self, wanted)]

        def codes(page: Page) -> list[str]:
            return [f"SUMIF({page.range(keys)},{one},{page.range(name)})" for one in page.codes[wanted]]

        return self.add(values, codes, kept=True)

    def count_below(self, column: Expr, limit: Operand) -> Expr:
        """How many numbers in another frame's column are less than this row's value."""
        source, name, limits = self._frame_of(column), column.data.name, self.name_of(limit)

        def values(run: Run) -> list[int]:
            rising = sorted(run.numbers(source, name))
            return [bisect_left(rising, one) for one in run.column(self, limits)]

        # A blank is text, which a sheet ranks above every number.
        return self.add(
            values, lambda page: [f"SUMPRODUCT(({page.range(name)}<{one})*1)" for one in page.codes[limits]]
        )

    def gather(self, kind: Literal["sum", "min", "max"], tree: Operand) -> Expr:
        """A single value from all the rows, leaving out blanks. The least or greatest of none is blank."""
        name = self.name_of(tree)

        def values(run: Run) -> list[float | None]:
            found = run.numbers(self, name)
            return [sum(found) if kind == "sum" else (min if kind == "min" else max)(found, default=None)]

        def codes(page: Page) -> list[str]:
            every = page.range(name)
            none = f"AND(COUNT({every})=0,ISNUMBER(SUM({every})))"  # COUNT alone would take errors for blanks
            return [f"SUM({every})" if kind == "sum" else f'IF({none},"",{kind.upper()}({every}))']

        return self.owner.single.add(values, codes, blank=lambda: kind != "sum", kept=True)

    def distinct(self, column: Expr, reach: Expr) -> tuple["Frame", Expr, Expr]:
        """A frame of a column's values in rising order, less those within `reach` of one in an earlier row.

        Gives the frame, its rows' numbers and the values.
        """
        name, gap = self.name_of(column), self.owner.single.name_of(reach)

        def new_values(run: Run) -> list[float | None]:
            seen: list[float] = []
            found: list[float | None] = []
            for value in run.column(self, name):
                at = bisect_left(seen, value - run.single[gap])
                found.append(None if at < len(seen) and seen[at] <= value + run.single[gap] else value)
                insort(seen, value)
            return found

        def new_codes(page: Page) -> list[str]:
            heads, near = page.heads(name), page.single(gap)
            return [
                f'IF(SUMPRODUCT(({head}>={one}-{near})*({head}<={one}+{near}))>1,"",{one})'
                for head, one in zip(heads, page.codes[name], strict=True)
            ]

        new = self.add(new_values, new_codes, blank=lambda: True, kept=True).data.name
        count = self.owner.single.add(
            lambda run: [len(run.numbers(self, new))], lambda page: [f"COUNT({page.range(new)})"], kept=True
        )
        frame, number = self.owner.counting(count, self.room)

        def codes(page: Page) -> list[str]:
            return [f"LARGE({page.range(new)},{page.single(count.data.name)}-{row})" for row in range(self.room)]

        return frame, number, frame.add(lambda run: sorted(run.numbers(self, new)), codes, kept=True)

    def open(self, count: Callable[[Run], int], used: Callable[[Page], list[str]]) -> None:
        """Declare the rows: how many Python has, and for each row of a sheet the condition that it is in use."""
        self.owner.steps.append(
            Step(lambda run: run.open(self, count(run)), lambda page: page.used.update({self: used(page)}))
        )

    def add(
        self,
        values: Callable[[Run], Any],
        codes: Callable[[Page], list[str]],
        *,
        blank: Callable[[], bool] = lambda: False,
        text: bool = False,
        kept: bool = False,
    ) -> Expr:
        """A column from its two forms. Unless it is `kept` in cells, its code is written into those that use it."""
        owner, name = self.owner, f"column_{len(self.owner.frames)}"
        owner.frames[name], owner.may_be_blank[name] = self, blank
        owner.steps.append(
            Step(
                lambda run: run.put(self, name, values(run)), lambda page: page.put(self, name, codes(page), kept), name
            )
        )
        return ref(Variable(name, "", "", choices=("",) if text else ()))

    def formula(self, tree: Operand) -> RowFormula:
        owner, tree = self.owner, lift(tree)
        if any(owner.frames.get(one.name) not in (self, owner.single) for one in tree.variables()):
            raise ValueError(f"{tree} uses what is neither a column of its frame nor a single value")
        owner.tables.update((node.data[0], None) for node in tree.walk() if node.op == "row")
        return RowFormula(self, tree, owner.may_be_blank)

    def name_of(self, tree: Operand) -> str:
        """The name of a column that holds a tree: a new one, unless the tree is just a column."""
        tree = lift(tree)
        is_column = tree.op == "variable" and self.owner.frames.get(tree.data.name) is self
        return str((tree if is_column else self.let(tree)).data.name)

    def _frame_of(self, column: Expr) -> "Frame":
        return self.owner.frames[column.data.name]

    def _without_gaps(self, tree: Operand) -> str:
        if self._gaps:
            raise ValueError("the rows of a frame with gaps have no neighbours and no numbers")
        return self.name_of(tree)


class InputFrame(Frame):
    """The rows of an input, whose first column must be required. `frame["name"]` is one of its columns."""

    def __init__(self, owner: Tabulation, table: Rows) -> None:
        super().__init__(owner, table.room, gaps=True)
        self._table, first = table, next(iter(table.column_by_name))
        self.open(
            lambda run: len(run.inputs[table.name]),
            lambda page: [f'{cell}<>""' for cell in page.cells.column_cells(table.name, first)],
        )
        self._columns = {name: self._read(name) for name in table.column_by_name}

    def __getitem__(self, column: str) -> Expr:
        return self._columns[column]

    def require(self, condition: Expr, column: str, message: str) -> None:
        """Refuse the first row in which a condition is false, blaming one of its cells. `message` is translated."""
        table, name = self._table, self.name_of(if_(condition, 1, 0))

        def compute(run: Run) -> None:
            for row, holds in zip(run.inputs[table.name], run.column(self, name), strict=True):
                if holds == 0:
                    raise row_error(table, row, column, _(message))

        def write(page: Page) -> None:
            page.cells.require(table, column, page.codes[name], message)

        self.owner.steps.append(Step(compute, write, refuses=True))

    def _read(self, name: str) -> Expr:
        table, item = self._table.name, self._table.column_by_name[name]
        return self.add(
            lambda run: [row[name] for row in run.inputs[table]],
            lambda page: page.cells.column_cells(table, name),
            blank=lambda: item.optional,
            text=bool(item.variable.choices),
        )


def _by_row(columns: Mapping[str, Sequence[Any]]) -> list[dict[str, Any]]:
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
