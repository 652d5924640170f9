"""Carries a sheet's conditional formats to another workbook, which Calc's import of a sheet gets wrong in three ways.

It renumbers the formats and leaves the cells with the old numbers. It matches their styles by names that it numbers
anew in each file, so that a FAIL could take the colour of a PASS. And it makes each style inherit from the default one,
whose font and alignment then hide the cell's own.
"""

from __future__ import annotations

import itertools
import zlib
from typing import Any, NamedTuple

import uno
from com.sun.star.sheet.ConditionOperator import FORMULA

from .books import editing
from .office import properties

_OF_THE_CELL = ("CharFontName", "CharHeight", "CharWeight", "CharPosture", "CharColor", "VertJustify")
_OF_THE_RULE = ("CharColor", "CellBackColor", "NumberFormat")

Cell = tuple[int, int]
"""Column and row."""


class Rule(NamedTuple):
    formula: str
    origin: Cell
    """The cell from which the formula's relative references count."""
    style: str


Highlights = dict[tuple[Rule, ...], list[Cell]]


def restyled(document: Any, sheet: Any) -> Highlights:
    """A sheet's rules, with new styles that hold the cell's own font too and are named after what they hold."""
    of_cell: dict[Cell, list[Rule]] = {}
    for one in sheet.ConditionalFormats.ConditionalFormats:
        cells = [
            cell
            for area in one.Range.RangeAddresses
            for cell in itertools.product(
                range(area.StartColumn, area.EndColumn + 1), range(area.StartRow, area.EndRow + 1)
            )
        ]
        entries = map(one.getByIndex, range(one.getCount()))
        rules = [Rule(entry.Formula1, min(cells), entry.StyleName) for entry in entries]
        for cell in cells:
            of_cell.setdefault(cell, []).extend(rules)

    found: Highlights = {}
    made: dict[tuple[str, tuple[Any, ...]], str] = {}
    with editing(document, sheet):  # no style can be changed while a sheet is protected
        for cell, rules in of_cell.items():
            own = sheet.getCellByPosition(*cell)
            look = {name: getattr(own, name) for name in _OF_THE_CELL}
            key = tuple(map(str, look.values()))
            for rule in rules:
                if (rule.style, key) not in made:
                    made[rule.style, key] = _style(document, rule.style, look)
            found.setdefault(tuple(rule._replace(style=made[rule.style, key]) for rule in rules), []).append(cell)
    return found


def apply(document: Any, sheet: Any, highlights: Highlights) -> None:
    """In place of the sheet's own."""
    with editing(document, sheet):
        for number in [one.ID for one in sheet.ConditionalFormats.ConditionalFormats]:
            sheet.ConditionalFormats.removeByID(number)
        for rules, cells in highlights.items():
            ranges = document.createInstance("com.sun.star.sheet.SheetCellRanges")
            ranges.addRangeAddresses(tuple(sheet.getCellByPosition(*cell).RangeAddress for cell in cells), True)
            entries = ranges.ConditionalFormatLocal
            entries.clear()
            for formula, origin, style in rules:
                position = sheet.getCellByPosition(*origin).CellAddress
                entries.addNew(properties(Operator=FORMULA, Formula1=formula, SourcePosition=position, StyleName=style))
            ranges.ConditionalFormatLocal = entries


def _style(document: Any, base: str, look: dict[str, Any]) -> str:
    styles = document.StyleFamilies.getByName("CellStyles")
    old, direct = styles.getByName(base), uno.Enum("com.sun.star.beans.PropertyState", "DIRECT_VALUE")
    look = look | {name: getattr(old, name) for name in _OF_THE_RULE if old.getPropertyState(name) == direct}
    # A number format's key means nothing in another file.
    code = document.NumberFormats.getByKey(look["NumberFormat"]).FormatString if "NumberFormat" in look else ""
    name = f"demahc_{zlib.crc32(repr(look | {'NumberFormat': code}).encode()):08x}"
    if not styles.hasByName(name):
        styles.insertByName(name, document.createInstance("com.sun.star.style.CellStyle"))
        for key, value in look.items():
            setattr(styles.getByName(name), key, value)
    return name
