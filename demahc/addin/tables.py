"""Tables on their way into and out of DM_GET and DM_SOLVE."""

from collections.abc import Sequence
from typing import Any

from demahc.addin.cells import OMITTED, Value, as_rows, content, refusal
from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.inputs import name_input
from demahc.core.language import _
from demahc.core.result import Result
from demahc.core.rows import Axis, Rows
from demahc.tabular.case_inputs import from_cells
from demahc.tabular.files import Cells
from demahc.tabular.grids import Names

MOST_TABLES = 4


def read_tables(case: Case, arguments: Sequence[Any], system: str) -> dict[str, Any]:
    """The case's tables, from ranges in the same order."""
    tables = [item.variable for item in case.table_inputs.values() if not isinstance(item.variable, Axis)]
    found = {}
    names: Names = {}
    for position, argument in enumerate(arguments):
        if argument is OMITTED:
            continue
        if position >= len(tables):
            reason = _("The tables that this case takes are: {names}.").format(names=", ".join(t.name for t in tables))
            raise refusal(f"table_{position + 1}", reason if tables else _("This case takes no tables."))
        table = tables[position]
        lines = [[content(table.name, cell) for cell in row] for row in as_rows(table.name, argument)]
        try:
            if any(cell is not None for line in lines for cell in line):
                found[table.name] = from_cells(table, Cells(lines), system, names)
        except InputError as error:
            raise InputError(f"{name_input(table)}: {error}", [table.name]) from None
    return found


def table_cells(result: Result, name: str) -> list[list[Value]]:
    """Rows come under their names and units, a list as one column, and a stack as one matrix below another."""
    table, lines = result.variable(name), result.value(name) or []
    if isinstance(table, Rows):
        units = [item.variable.sheet_units[result.units].name for item in table.column_by_name.values()]
        lines = [list(table.column_by_name), units, *(list(row.values()) for row in lines)]
    elif lines and not isinstance(lines[0], list):
        lines = [[one] for one in lines]
    elif lines and isinstance(lines[0][0], list):
        lines = [line for matrix in lines for line in matrix]
    return [["" if cell is None else cell for cell in line] for line in lines] or [[""]]
