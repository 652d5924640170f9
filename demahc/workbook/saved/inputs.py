"""What the input cells of a saved sheet hold. It takes no more than the sheet's own formulas take."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from demahc.core.errors import InputError
from demahc.core.inputs import reader_of
from demahc.core.language import _
from demahc.core.rows import Axis, Rows
from demahc.core.variables import SYSTEMS
from demahc.workbook.saved.cells import SavedSheet
from demahc.workbook.saved.places import Placed, Spot
from demahc.workbook.saved.stated import Stated


def read_input(sheet: SavedSheet, placed: Placed) -> Stated:
    if isinstance(placed.variable, Axis):
        stated = placed.read(lambda spot: sheet.text(spot.cell) or None)
    else:
        stated = placed.read(_value)
    if isinstance(placed.variable, Rows | Axis):  # the spare rows at the end
        while stated.value and _is_spare(stated.value[-1]):
            stated.value.pop()
    return stated


def holds_example(sheet: SavedSheet, placed: Placed) -> bool:
    """Whether the sheet marks the input, or any cell of it, as still the example's."""
    name = placed.variable.name
    own = f"example_in_{name}" if placed.variable.is_table else f"example_{name}"
    count = sheet.cell(own).value if own in sheet.names else 0
    return isinstance(count, float | bool) and count > 0


def system_of(placed: Iterable[Placed]) -> str:
    """The system of units that most of these cells are in."""
    units = {(spot.variable, spot.unit) for one in placed for spot in one.spots}
    votes = Counter(system for one, unit in units for system in SYSTEMS if one.sheet_units[system].name == unit)
    return max(SYSTEMS, key=votes.__getitem__)


def _is_spare(row: Any) -> bool:
    return all(cell is None for cell in row.values()) if isinstance(row, dict) else row is None


def _value(spot: Spot) -> float | str | None:
    cell = spot.cell
    if cell.is_error:
        raise spot.error(_("The cell holds an error value."))
    if cell.value in (None, ""):
        return None
    if cell.shows_date:
        raise spot.error(_("The cell shows a date, as 1/2 does when it is typed. Give it a number format."))
    if spot.variable.choices:
        try:
            return reader_of(spot.variable).read(cell.value, "si")
        except InputError as error:
            raise spot.error(str(error)) from None
    if not isinstance(cell.value, float):
        if cell.formula and "!" in cell.formula:
            raise spot.error(_("Mend the sheet that it is linked to first."))
        raise spot.error(_("Type only a number, with your spreadsheet's decimal sign. The unit has its own cell."))
    if cell.shows_percent and spot.unit == "%":
        raise spot.error(_("The cell shows a hundred times what it holds. Type the number without its % sign."))
    return cell.value
