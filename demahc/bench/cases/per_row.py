"""A table of results that applies formulas to each row of an input table, in Python and in native cells alike."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from demahc.core.cell_code import CellCode, number
from demahc.core.declare import Cells, Expr, Formula, Procedure, Rows, Variable, ref, variable_of
from demahc.core.lowering import Lowering, Term
from demahc.core.procedures import each_row
from demahc.core.ranges import SLACK
from demahc.workbook.works import FAILED


@dataclass(frozen=True)
class Calibration:
    """A user's table of two columns, read along straight lines. It gives a blank outside its range."""

    table: Rows

    def value(self, rows: Sequence[Mapping[str, float]], x: float | None) -> float | None:
        pairs = sorted(tuple(row[name] for name in self.table.column_by_name) for row in rows)
        xs = [pair[0] for pair in pairs]
        if x is None or len(xs) < 2 or not xs[0] - SLACK * abs(xs[0]) <= x <= xs[-1] + SLACK * abs(xs[-1]):
            return None
        place = min(max(bisect_right(xs, x), 1), len(xs) - 1)
        (x0, y0), (x1, y1) = pairs[place - 1 : place + 1]
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    def reader(self, cells: Cells) -> Callable[[str], str]:
        """Writes the table's lines in order, and gives the formula that reads them at a cell."""
        xs, ys = (cells.column(self.table.name, name) for name in self.table.column_by_name)
        knots = cells.keep([f'IFERROR(SMALL({xs},{place}),"")' for place in range(1, self.table.room + 1)])
        levels = cells.keep([f'IF({x}="","",INDEX({ys},MATCH({x},{xs},0)))' for x in knots])
        ends = pairwise(zip(knots, levels, strict=True))
        slopes = cells.keep([*(f"IFERROR(({y1}-{y0})/({x1}-{x0}),0)" for (x0, y0), (x1, y1) in ends), "0"])
        bases = cells.keep([f"IFERROR({y}-{m}*{x},0)" for x, y, m in zip(knots, levels, slopes, strict=True)])
        slack = number(SLACK)
        low, high = cells.keep(
            [f"MIN({xs})-{slack}*ABS(MIN({xs}))", f"IF(COUNT({xs})<2,-1E+300,MAX({xs})+{slack}*ABS(MAX({xs})))"]
        )
        knot, base, slope = (f"{column[0]}:{column[-1]}" for column in (knots, bases, slopes))

        def read(x: str) -> str:
            place = f"MATCH(MAX({x},{knots[0]}),{knot},1)"
            return f'IF(OR({x}="",{x}<{low},{x}>{high}),"",INDEX({base},{place})+INDEX({slope},{place})*{x})'

        return read


@dataclass(frozen=True)
class Calibrated:
    """A column that is another one read through a calibration."""

    result: Any
    calibration: Calibration
    reading: Any

    @property
    def name(self) -> str:
        return variable_of(self.result).name

    @property
    def tree(self) -> Expr:
        return ref(self.reading)


def per_row(results: Rows, source: Rows, columns: Sequence[Formula | Calibrated], how: str) -> Formula:
    """The step that fills `results`, whose first column is the row's number.

    A name in a formula means the latest of `columns` that has it, else the source's column, else the case's value.
    """
    index = next(iter(results.column_by_name))
    known = set(source.column_by_name)
    inputs: dict[str, Variable] = {source.name: source}
    for column in columns:
        inputs |= {one.name: one for one in column.tree.variables() if one.name not in known}
        if isinstance(column, Calibrated):
            inputs[column.calibration.table.name] = column.calibration.table
        known.add(column.name)

    def run(**given: Any) -> dict[str, Any]:
        rows = [{**row, index: float(row.number)} for row in given[source.name]]
        for column in columns:
            values = each_row(column.tree, results.name, given | {results.name: rows})
            if isinstance(column, Calibrated):
                values = [column.calibration.value(given[column.calibration.table.name], x) for x in values]
            for row, value in zip(rows, values, strict=True):
                row[column.name] = value
        return {results.name: [{name: row[name] for name in results.column_by_name} for row in rows]}

    def native(cells: Cells) -> dict[str, Any]:
        rows = [
            {name: f"INDEX({cells.column(source.name, name)},{place})" for name in source.column_by_name}
            for place in range(1, source.room + 1)
        ]

        def add(name: str, codes: list[str]) -> None:
            for row, cell in zip(rows, cells.keep([f"IFERROR({code},{FAILED})" for code in codes]), strict=True):
                row[name] = cell

        add(index, [f'IF({"&".join(row.values())}="","",{place})' for place, row in enumerate(rows, 1)])
        for column in columns:
            term = _lowered(column.tree)
            codes = [CellCode(slots=row).term(term) for row in rows]
            if isinstance(column, Calibrated):
                codes = list(
                    map(column.calibration.reader(cells), (row[variable_of(column.reading).name] for row in rows))
                )
            add(column.name, [f'IF({row[index]}="","",{code})' for row, code in zip(rows, codes, strict=True)])
        return {results.name: [{name: row[name] for name in results.column_by_name} for row in rows]}

    return Procedure(run, list(inputs.values()), native).gives(results, how)


def row_code(tree: Expr, cells: Mapping[str, str]) -> str:
    """A tree as a cell formula, with `cells` in the place of some variables. Any variable may be blank."""
    return CellCode(slots=cells).term(_lowered(tree))


def _lowered(tree: Expr) -> Term:
    return Lowering({one.name for one in tree.variables()}).add("row", tree)
