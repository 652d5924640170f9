"""Arguments as a spreadsheet program hands them over: single cells, ranges, and what no function accepts."""

import datetime
import re
from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from typing import Any

from demahc.core.errors import InputError
from demahc.core.language import _
from demahc.core.variables import SYSTEMS

MOST_CELLS = 100_000
"""In one range, and in one result."""

Value = float | str
Answer = Value | list[list[Value]]
Rows = Sequence[Sequence[Any]]


class _Omitted(Enum):
    OMITTED = "omitted"


OMITTED = _Omitted.OMITTED
"""An argument that the formula leaves out, as against a blank cell, which is None or empty text."""

# Not every text that starts with "#": "#10-24 UNC" is a thread.
_ERROR_TEXT = re.compile(r"#(?:N/A|GETTING_DATA|[A-Z/0]+[!?])|Err:[0-9]+")
# COM sends Excel's errors as these integers. xlwings names seven, and lets #SPILL! and the like pass as numbers.
_ERROR_CODES = range(-2146826288, -2146826188)


def refusal(name: str, reason: object) -> InputError:
    return InputError(f"{name}: {reason}", [name])


def content(name: str, cell: Any) -> Any:
    """What one cell holds, None if it is blank. Errors, TRUE, FALSE and dates are refused."""
    if isinstance(cell, str):
        if _ERROR_TEXT.fullmatch(cell):
            raise refusal(name, _("The cell holds the error {error}.").format(error=cell))
        return cell if cell.strip() else None
    if isinstance(cell, bool):
        raise refusal(name, _("TRUE and FALSE are not accepted."))
    if isinstance(cell, int) and cell in _ERROR_CODES:
        raise refusal(name, _("The cell holds an error."))
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise refusal(name, _("The cell holds a date or a time. To type a fraction or a size, format it as text."))
    return cell


def check_size(name: str, height: int, width: int) -> None:
    if height * width > MOST_CELLS:
        message = _("{height} × {width} cells are more than the limit of {limit}.")
        raise refusal(name, message.format(height=height, width=width, limit=MOST_CELLS))


def as_rows(name: str, argument: Any) -> Rows:
    """Any argument as rows of cells. A flat list is one row."""
    if not isinstance(argument, list | tuple):
        return [[argument]]
    rows = argument if argument and isinstance(argument[0], list | tuple) else [argument]
    check_size(name, len(rows), len(rows[0]))
    if not rows[0] or any(not isinstance(row, list | tuple) or len(row) != len(rows[0]) for row in rows):
        raise refusal(name, _("It must be a rectangle of cells."))
    return rows


def single(name: str, argument: Any) -> Any:
    """The content of an argument that cannot be a range."""
    rows = as_rows(name, argument)
    if len(rows) > 1 or len(rows[0]) > 1:
        raise refusal(name, _("It must be one cell, not a range."))
    return content(name, rows[0][0])


def unit_system(argument: Any) -> str:
    """The `units` argument. A blank cell is refused: taking it for "si" could read inches as millimetres."""
    if argument is OMITTED:
        return "si"
    system = str(single("units", argument)).strip().lower()
    if system not in SYSTEMS:
        raise refusal("units", _('It must be "si" or "us", or be left out.'))
    return system


def each_cell(compute: Callable[[dict[str, Any]], Value], arguments: Mapping[str, Any]) -> Answer:
    """Compute once for single cells, or once for each place of the ranges. One bad place fails the whole call."""
    cells: dict[str, Any] = {}
    ranges: dict[str, Rows] = {}
    for name, argument in arguments.items():
        if isinstance(argument, list | tuple):
            if len(argument) != 1 or not isinstance(argument[0], list | tuple) or len(argument[0]) != 1:
                rows = as_rows(name, argument)
                if len(rows) > 1 or len(rows[0]) > 1:
                    ranges[name] = rows
                    continue
                argument = rows
            argument = argument[0][0]
        cells[name] = argument if argument.__class__ is float else content(name, argument)
    if not ranges:
        return compute(cells)

    def at(down: int, across: int) -> Value:
        try:
            for name, rows in ranges.items():
                row = rows[down % len(rows)]
                cells[name] = content(name, row[across % len(row)])
            return compute(cells)
        except InputError as error:
            message = _("At row {row}, column {column} of the range: {problem}")
            raise InputError(message.format(row=down + 1, column=across + 1, problem=error), error.names) from None

    height, width = _common_shape(ranges)
    return [[at(down, across) for across in range(width)] for down in range(height)]


def _common_shape(ranges: Mapping[str, Rows]) -> tuple[int, int]:
    heights = {len(rows) for rows in ranges.values()}
    widths = {len(rows[0]) for rows in ranges.values()}
    if len(heights - {1}) > 1 or len(widths - {1}) > 1:
        shapes = ", ".join(f"{name} {len(rows)} × {len(rows[0])}" for name, rows in ranges.items())
        raise InputError(_("The ranges differ in shape: {shapes}.").format(shapes=shapes), ranges)
    check_size(", ".join(ranges), max(heights), max(widths))
    return max(heights), max(widths)
