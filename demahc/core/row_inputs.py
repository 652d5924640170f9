"""Reads a table as a user gives it, into coherent SI. Errors give the place and the reason, not the table's name."""

import re
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any

from demahc.core.errors import InputError
from demahc.core.inputs import reader_of, suggestion
from demahc.core.language import LANGUAGES, _, translate
from demahc.core.quantities import LONGEST_TEXT, choice_key
from demahc.core.rows import Axis, Grid, Record, Rows, place
from demahc.core.variables import Variable

MOST_LINES = 100_000
"""Empty ones included."""


def read_table(table: Variable, value: Any, system: str, lengths: dict[str, int]) -> list[Any]:
    """An empty list if nothing is given. `lengths` holds those of the axes that earlier grids have fixed."""
    if is_empty(value):
        return []
    if isinstance(table, Rows):
        return _read_rows(table, value, system)
    if isinstance(table, Grid):
        return _read_grid(table, value, system, lengths)
    assert isinstance(table, Axis)
    return ["" if is_empty(one) else str(one).strip()[:LONGEST_TEXT] for one in listed(value, table.limit)]


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def find_column(header: str, variables: Iterable[Variable]) -> Variable | None:
    """The variable that a header names: by its name, else by its label in either language."""
    key, variables = _key(header), list(variables)
    named = [one for one in variables if _key(one.name) == key]
    named = named or [one for one in variables if key in map(_key, labels_of(one))]
    return named[0] if len(named) == 1 else None


def labels_of(variable: Variable) -> list[str]:
    """Its label in each language, and also with the member that it belongs to: "Teeth (pinion)"."""
    found = [translate(variable.label, each) for each in LANGUAGES]
    if member := variable.member:
        found += [f"{translate(variable.label, each)} ({translate(member.label, each)})" for each in LANGUAGES]
    return found


def unknown_column(header: str, names: Sequence[str]) -> str:
    advice = suggestion(header, names) or _("The columns are: {names}.").format(names=", ".join(names))
    return _('There is no column called "{name}".').format(name=header[:60]) + " " + advice


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    return re.sub(r"[\W_]", "", choice_key(text[:LONGEST_TEXT]))


def _is_pandas(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, pandas.DataFrame | pandas.Series)


def listed(value: Any, limit: int = MOST_LINES) -> list[Any]:
    if _is_pandas(value):  # where NaN is how an empty cell is held
        value = value.astype(object).where(value.notna(), None).to_numpy()
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, str | bytes | Mapping | set) or not isinstance(value, Iterable):
        raise InputError(_("It must be a table, given as a list of rows."))
    found = list(islice(value, limit + 1))
    if len(found) > limit:
        raise _too_long(limit)
    return found


def _too_long(limit: int) -> InputError:
    return InputError(_("It has more rows or columns than the limit of {limit}.").format(limit=limit))


def lines_of(table: Rows, value: Any) -> Iterator[dict[str, Any]]:
    """The cells of each row as they were given, by column name. Empty rows are kept."""
    lines, columns = listed(value), table.column_by_name
    if _is_pandas(value) and hasattr(value, "columns") and list(value.columns) != list(range(len(value.columns))):
        if not value.columns.is_unique:
            raise InputError(_("{name} is given twice.").format(name=value.columns[value.columns.duplicated()][0]))
        lines = [dict(zip(value.columns, line, strict=True)) for line in lines]
    for number, line in enumerate(lines, 1):
        try:
            yield line if line.__class__ is dict and line.keys() <= columns.keys() else _by_column(table, line)
        except InputError as error:
            raise InputError(f"{place(number)}: {error}") from None


def _read_rows(table: Rows, value: Any, system: str) -> list[Record]:
    readers = [(name, item, reader_of(item.variable)) for name, item in table.column_by_name.items()]
    rows: list[Record] = []
    for number, cells in enumerate(lines_of(table, value), 1):
        if all(map(is_empty, cells.values())):
            continue
        if len(rows) == table.limit:
            raise _too_long(table.limit)
        row = Record()
        row.number = number
        for name, item, reader in readers:
            try:
                cell = reader.read(cells.get(name), system)
                if cell is None and item.required:
                    raise InputError(_("It is required in every row that is not empty."))
            except InputError as error:
                raise InputError(f"{place(number, item.variable)}: {error}") from None
            row[name] = reader.default if cell is None else cell
        rows.append(row)
    return rows


def _by_column(table: Rows, line: Any) -> dict[str, Any]:
    names = list(table.column_by_name)
    if not isinstance(line, Mapping):
        alone = is_empty(line) or (len(names) == 1 and (isinstance(line, str) or not isinstance(line, Iterable)))
        cells = [line] if alone else listed(line)
        if not all(map(is_empty, cells[len(names) :])):
            raise InputError(_("It has too many cells. The columns are: {names}.").format(names=", ".join(names)))
        return dict(zip(names, cells, strict=False))
    found: dict[str, Any] = {}
    for header, cell in line.items():
        column = find_column(str(header), (item.variable for item in table.column_by_name.values()))
        if column is None:
            raise InputError(unknown_column(str(header), names))
        if column.name in found:
            raise InputError(_("{name} is given twice.").format(name=column.name))
        found[column.name] = cell
    return found


def _read_grid(grid: Grid, value: Any, system: str, lengths: dict[str, int]) -> list[Any]:
    cells: dict[tuple[int, ...], Any] = {}
    given: dict[tuple[int, ...], int] = {}

    def gather(part: Any, at: tuple[int, ...]) -> None:
        if is_empty(part):
            return
        if len(at) == len(grid.axes):
            cells[at] = part
            return
        parts = listed(part, grid.axes[len(at)].limit)
        given[at] = len(parts)
        for index, one in enumerate(parts):
            gather(one, (*at, index))

    def on_diagonal(at: tuple[int, ...]) -> bool:
        return grid.skip_diagonal and at[-1] == at[-2]

    gather(value, ())
    used = [at for at in cells if not on_diagonal(at)]
    if not used:
        return []
    found = dict.fromkeys((axis.name for axis in grid.axes), 0)
    for depth, axis in enumerate(grid.axes):
        found[axis.name] = max(found[axis.name], *(at[depth] + 1 for at in used))
    for axis in grid.axes:
        wanted = lengths.get(axis.name, found[axis.name])
        if found[axis.name] > wanted or (found[axis.name] < wanted and grid.gap is None):
            message = _("{axis}: it has {count}, and the table before it has {wanted}.")
            raise InputError(message.format(axis=axis.title, count=found[axis.name], wanted=wanted))
        found[axis.name] = wanted
    reader = reader_of(grid)

    def build(at: tuple[int, ...]) -> Any:
        if len(at) < len(grid.axes):
            length = found[grid.axes[len(at)].name]
            if grid.gap is not None and given.get(at, 0) < length:
                raise InputError(_("Its rows differ in length, or some are missing."))
            return [build((*at, index)) for index in range(length)]
        try:
            number = 0.0 if on_diagonal(at) else reader.read(cells.get(at), system)
            if number is None and grid.gap is None:
                raise InputError(_("The cell is empty."))
        except InputError as error:
            where = ", ".join(f"{_(axis.item)} {index + 1}" for axis, index in zip(grid.axes, at, strict=True))
            raise InputError(f"{where}: {error}") from None
        return grid.gap if number is None else number

    built: list[Any] = build(())
    lengths.update(found)
    return built
