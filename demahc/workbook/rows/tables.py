"""All the tables of one design sheet, and the steps of its plan that read them."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from demahc.core.cell_code import CellCode, slot_name, text
from demahc.core.language import _
from demahc.core.lowering import Term
from demahc.core.plan import Plan
from demahc.core.procedures import Aggregate, Given, Procedure, RowTest
from demahc.core.result import Result
from demahc.core.rows import Grid, Rows
from demahc.core.variables import Variable
from demahc.workbook.rows import frame, grids, results
from demahc.workbook.rows.add_in import CURRENT, AddIn
from demahc.workbook.rows.cells import Mirror, TableCells, addresses
from demahc.workbook.rows.inputs import RowsInput
from demahc.workbook.verdict import listing
from demahc.workbook.works import FAILED, Fault, Works


def most_rows(plan: Plan) -> int:
    """At least as many rows as a case's tables take on the page."""
    tables = plan.case.table_variables.values()
    return sum(frame.most_rows(one) + (one.room if isinstance(one, Rows) and one.shown else 0) for one in tables)


class Tables:
    """`values` is what the input cells start with, and `start` is the design that they make."""

    def __init__(self, works: Works, plan: Plan, start: Result, values: Mapping[str, Any], examples: bool) -> None:
        self._works, self._case, self._start, self._units = works, plan.case, start, start.units
        self._values, self._examples = values, examples
        self.cells = TableCells(works, plan)
        self.grids = grids.Grids(self.cells, values, examples)
        self._codes: dict[Procedure, Mapping[str, Any]] = {}
        self.input_faults: list[Fault] = []
        self.result_faults: list[Fault] = []
        self.left_over: list[str] = []
        """Formulas that count the example values still in the tables."""
        self._loose_links: list[tuple[str, str]] = []
        self._remote = [
            step.tree.data
            for step in plan.case.all_steps.values()
            if isinstance(step.tree.data, Given) and not step.tree.data.procedure.native
        ]
        remote = {one.result.name for one in self._remote}
        for instruction in plan.instructions:
            if instruction.action.slot in remote or instruction.action.reads & works.waits.keys():
                works.waits[instruction.action.slot] = CURRENT

    def write_inputs(self, row: int) -> int:
        """Gives the first row below them."""
        items = self._case.table_inputs
        with self._works.sheet.plain_columns():
            for group in _groups([item.variable for item in items.values()]):
                if isinstance(group[0], Grid):
                    row = self.grids.write_inputs(row, items, group)
                    continue
                table = RowsInput(self.cells, items[group[0].name], self._units)
                row = table.write(row, self._values.get(group[0].name) or (), self._examples)
                self.input_faults += table.faults
                self.left_over += table.left_over
                self._loose_links += table.loose_links
        self.input_faults += self.grids.faults
        self.left_over += self.grids.left_over
        return row

    def run(self, term: Term, message: str) -> list[Fault]:
        """Write the cells of a step that reads tables. `message` says that it cannot be computed."""
        output, guard = term.value.data, self._works.guard(term.slot)
        if isinstance(output, RowTest):
            return [self.cells.test(output, term.slot, guard)]
        faults: list[Fault] = []
        code: Any = self.cells.gather(output, guard) if isinstance(output, Aggregate) else self._given(output, faults)

        def guarded(one: str) -> str:
            return f'IF({guard},IFERROR({one},{FAILED}),"")'

        result = output.result
        if isinstance(result, Rows):
            lists = ([guarded(row.get(name, '""')) for row in code] for name in result.column_by_name)
            areas = self._works.columns(*lists, formulas=True)
            used = [f'{cell}<>""' for cell in addresses(areas[0])]
            self.cells.mirrors[result.name] = Mirror(dict(zip(result.column_by_name, areas, strict=True)), used)
        elif isinstance(result, Grid):
            places = grids.places(result)
            areas = [self.cells.store([guarded(grids.entry_at(code, at)) for at in places])]
            self.cells.grids[result.name] = grids.nested(
                result, dict(zip(places, addresses(areas[0]), strict=True)).__getitem__
            )
        else:
            cell = self._works.cell(slot_name(term.slot), guarded(f'IF({CellCode().code(term.blank)},"",{code})'))
            return [*faults, Fault(f"{cell}={FAILED}", message)]
        return [*faults, Fault("+".join(f"COUNTIF({area.range},{FAILED})" for area in areas) + ">0", message)]

    def _given(self, output: Given, faults: list[Fault]) -> Any:
        procedure = output.procedure
        if procedure not in self._codes:
            if procedure.native:
                earlier = len(self.cells.refusals)
                self._codes[procedure] = procedure.native(self.cells)
                faults += self.cells.refusals[earlier:]
            else:
                add_in = AddIn(self.cells, self._remote, self._start)
                self._codes |= {one.procedure: add_in.codes for one in self._remote}
                faults += add_in.faults
                self.result_faults.append(add_in.missing)
        return self._codes[procedure][output.result.name]

    def write_results(self, row: int) -> int:
        """Gives the first row below them."""
        sheet, steps = self._works.sheet, self._case.table_steps
        with sheet.plain_columns():
            for group in _groups([step.result for step in steps.values()]):
                how = " ".join(steps[one.name].tree.data.describe() for one in group)
                if isinstance(group[0], Rows):
                    row, faults = results.write_rows(self.cells, row, group[0], how, self._units)
                    self.result_faults += faults
                    continue
                row, faults = self.grids.write_results(row, group, how)
                self.result_faults += faults
        return row

    @property
    def notices(self) -> list[str]:
        """Formulas for what the top of the sheet says about the add-in and about links."""
        found = self.grids.notices
        if self._remote:
            found.append(text(_("This sheet needs the demahc add-in as soon as you change an input.") + " "))
        if self._loose_links:
            lead = _(
                "A change of unit on the other sheet would change this design. A cell is linked without its unit in:"
            )
            found.append(listing(lead, self._loose_links))
        return found


def _groups(tables: list[Variable]) -> list[list[Any]]:
    """The tables that are shown, with those that share their rows together."""
    shown = [one for one in tables if isinstance(one, Grid) or (isinstance(one, Rows) and one.shown)]
    groups: list[list[Any]] = []
    for are_grids, run in groupby(shown, lambda one: isinstance(one, Grid)):
        some: list[Any] = list(run)
        groups += grids.side_by_side(some) if are_grids else [[one] for one in some]
    return groups
