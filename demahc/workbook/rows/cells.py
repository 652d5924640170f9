"""The hidden cells that hold a case's tables in coherent SI, and the steps that are gathered from them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from demahc.core.cell_code import CellCode, number, slot_name, text
from demahc.core.expr import Expr
from demahc.core.inputs import name_input
from demahc.core.language import _
from demahc.core.lowering import Lowering
from demahc.core.maths import if_
from demahc.core.plan import Plan
from demahc.core.procedures import Aggregate, RowTest
from demahc.core.ranges import SLACK
from demahc.core.rows import Rows
from demahc.core.variables import Variable
from demahc.workbook.sheet import Area
from demahc.workbook.works import FAILED, Fault, Works


def addresses(column: Area) -> list[str]:
    return [Area(row, column.column).cell for row in range(column.row, column.last_row + 1)]


def about_row(table: Variable, row: str) -> str:
    """A formula for the start of a message on the row whose number is `row`."""
    before, _mark, after = _("row {row}").partition("{row}")
    return f"{text(f'{name_input(table)}: {before}')}&{row}&{text(after + ', ')}"


@dataclass(frozen=True)
class Mirror:
    """A table's hidden copy."""

    columns: dict[str, Area]
    used: list[str]
    """For each row, the condition that it is not empty."""


class TableCells:
    """What `demahc.core.procedures.Cells` asks for, and more."""

    def __init__(self, works: Works, plan: Plan) -> None:
        self.works, self.plan = works, plan
        self.mirrors: dict[str, Mirror] = {}
        self.grids: dict[str, Any] = {}
        self.lengths: dict[str, str] = {}
        self.refusals: list[Fault] = []
        """Those that native twins have asked for."""
        self._stored: dict[tuple[str, ...], Area] = {}

    def scalar(self, name: str) -> str:
        return slot_name(name)

    def column(self, table: str, column: str) -> str:
        return self.mirrors[table].columns[column].range

    def column_cells(self, table: str, column: str) -> list[str]:
        return addresses(self.mirrors[table].columns[column])

    def grid(self, name: str) -> Any:
        return self.grids[name]

    def length(self, axis: str) -> str:
        return self.lengths[axis]

    def keep(self, codes: Sequence[str]) -> list[str]:
        return addresses(self.store(codes))

    def require(self, table: Rows, column: str, holds: Sequence[str], message: str) -> None:
        broken = self.store([f'IFERROR(IF({code}=0,{row},""),"")' for row, code in enumerate(holds, 1)])
        first = self.works.cell(f"refused_{len(self.refusals) + 1}", f"MIN({broken.range})")
        self.refusals.append(_row_fault(table, table.column_by_name[column].variable, first, message))

    def store(self, codes: Sequence[str]) -> Area:
        """A column of formulas. Charts of one table share their x in this way."""
        key = tuple(codes)
        if key not in self._stored:
            self._stored[key] = self.works.columns(list(codes), formulas=True)[0]
        return self._stored[key]

    def each_row(self, table: str, tree: Expr, otherwise: str = '""') -> list[str]:
        """A formula for a tree's value in each row. It gives `otherwise` in an empty row, and for a blank."""
        mirror, lowering = self.mirrors[table], Lowering({variable.name for variable in tree.variables()})
        term = lowering.add("row", tree)
        if len(lowering.program) > 1:
            raise ValueError(f"a formula on the rows of {table} cannot search a table in a sheet")
        codes = []
        for down, used in enumerate(mirror.used):
            own = {name: Area(area.row + down, area.column).cell for name, area in mirror.columns.items()}
            code = CellCode(slots=own)
            codes.append(f"IF({used},IF({code.code(term.blank)},{otherwise},{code.code(term.value)}),{otherwise})")
        return codes

    def gather(self, output: Aggregate, guard: str) -> str:
        """The formula of a step over rows."""
        codes = self.each_row(output.tables[0].name, output.tree)
        terms = self.store([f'IF({guard},IFERROR({code},{FAILED}),"")' for code in codes])
        every = terms.range
        if output.kind == "distinct":
            slack = number(SLACK)
            shares = [
                f"IF(ISNUMBER({x}),1/SUMPRODUCT(({every}>={x}-{slack}*ABS({x}))*({every}<={x}+{slack}*ABS({x}))),0)"
                for x in addresses(terms)
            ]
            code = f"INT(SUM({self.store(shares).range})+0.5)"
        else:
            code = (
                f"SUM({every})" if output.kind == "sum" else f'IF(COUNT({every})=0,"",{output.kind.upper()}({every}))'
            )
        return f"IF(COUNTIF({every},{FAILED})>0,{FAILED},{code})"

    def test(self, output: RowTest, slot: str, guard: str) -> Fault:
        table, rule = output.result, output.rule
        holds = self.each_row(table.name, if_(rule.tree, 1, 0))
        broken = self.store(
            [f'IF({guard},IFERROR(IF({code}=0,{row},""),{row}),"")' for row, code in enumerate(holds, 1)]
        )
        first = self.works.cell(slot_name(slot), f"MIN({broken.range})")
        return _row_fault(table, rule.blamed[0], first, rule.message)


def _row_fault(table: Variable, column: Variable, first: str, reason: str) -> Fault:
    """`first` is the cell that holds the number of the first row at fault, or 0."""
    message = f"{about_row(table, first)}&{text(f'{name_input(column)}: {_(reason)}')}"
    return Fault(f"{first}>0", message, (table.name,), mark=f'{text(f",{table.name}.{column.name}.")}&{first}&","')
