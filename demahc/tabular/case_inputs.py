"""A file, or a range of cells, as the table that a case takes."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.inputs import name_input
from demahc.core.language import _
from demahc.core.row_inputs import is_empty
from demahc.core.rows import Axis, Grid, Rows, place
from demahc.core.variables import Variable
from demahc.tabular.columns import Columns, columns_of, decimal_sign, plain_number, read_columns
from demahc.tabular.files import Cells, read_cells


def with_files_read(case: Case, inputs: Mapping[str, Any], system: str) -> dict[str, Any]:
    """Arguments for `solve`, in which each table was given as the name of a file. Names are separated by commas."""
    found = dict(inputs)
    for name, item in case.table_inputs.items():
        table, given = item.variable, inputs.get(name)
        if not isinstance(given, str) or is_empty(given):
            continue
        try:
            if isinstance(table, Axis):
                found[name] = given.split(",")
            elif isinstance(table, Rows):
                found[name] = _rows(
                    read_columns(Path(given).expanduser(), _variables(table), most_rows=10 * table.limit), system
                )
            else:
                found[name] = from_cells(table, read_cells(Path(given).expanduser(), most_rows=50_000), system)
        except InputError as error:
            raise InputError(f"{name_input(table)}, {given[:200]}: {error}", [name]) from None
    return found


def from_cells(table: Variable, cells: Cells, system: str) -> list[Any]:
    """`Rows` need a header. A `Grid` may have names above and beside it, and a stack has empty lines between."""
    if isinstance(table, Rows):
        return _rows(columns_of(cells, _variables(table)), system)
    assert isinstance(table, Grid)
    decimal = decimal_sign((cell for line in cells.lines for cell in line), cells.separator)
    if len(table.axes) == 3:
        return [_matrix(list(run), decimal) for empty, run in groupby(cells.lines, _is_gap) if not empty]
    lines = _matrix(cells.lines, decimal)
    if len(table.axes) == 2 or not lines:
        return lines
    if len(lines) > 1 and len(lines[0]) > 1:
        raise InputError(_("It must be one row or one column of numbers."))
    return [cell for line in lines for cell in line]


def _matrix(lines: list[list[Any]], decimal: str) -> list[list[Any]]:
    width = max(map(len, lines), default=0)  # a file does not keep the empty cells at the end of a line
    lines = [line + [None] * (width - len(line)) for line in lines]
    if lines and _are_names(lines[0]):
        lines = lines[1:]
    if width > 1 and _are_names([line[0] for line in lines]):
        lines = [line[1:] for line in lines]
    return [[plain_number(cell, decimal) if isinstance(cell, str) else cell for cell in line] for line in lines]


def _are_names(cells: Sequence[Any]) -> bool:
    filled = [cell for cell in cells if not is_empty(cell)]
    return bool(filled) and all(isinstance(cell, str) and cell.lstrip()[0].isalpha() for cell in filled)


def _is_gap(line: Sequence[Any]) -> bool:
    return all(map(is_empty, line))


def _variables(table: Rows) -> list[Variable]:
    return [item.variable for item in table.column_by_name.values()]


def _rows(columns: Columns, system: str) -> list[dict[str, Any]]:
    rows = []
    for index in range(len(columns.lines)):
        try:
            rows.append(columns.row(index, system))
        except InputError as error:
            raise InputError(f"{place(index + 1)}{', ' if error.names else ': '}{error}") from None
    return rows
