"""Saves a workbook with the value of every formula stored, so that a preview or Protected View shows the design.

openpyxl stores no values, so ironcalc computes them and they are written into the finished file. The same workbook
always gives the same bytes.
"""

import re
import tempfile
import zipfile
from io import BytesIO
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape, unescape

import ironcalc
from openpyxl import Workbook
from openpyxl.utils.cell import coordinate_to_tuple, range_to_tuple
from openpyxl.workbook.defined_name import DefinedName

from demahc.workbook import FORMAT_VERSION

Parts = dict[str, bytes]

_FORMULA_CELL = re.compile(r'<c r="([A-Z]+\d+)"([^>]*)>(<f[^>]*>[^<]*</f>)<v\s*(?:/>|></v>)')
_FORMULA = re.compile(r"(?<=<f>)[^<]*")
_WORD = re.compile(r"""'[^']*'|"[^"]*"|&\w+;|[\w.]+[!(]?""")  # text, a tab or an entity is matched whole, and so kept
_SHEET_NAME = re.compile(r'<definedName name="([^"]*)"[^>]* localSheetId="(\d+)"[^>]*>([^<]*)</definedName>')
_LOOKS = re.compile(r"<(conditionalFormatting|dataValidations)\b.*?</\1>", re.DOTALL)
_ADD_IN_CALL = re.compile(r'<c [^>]*><f t="array".*?</c>')  # the only array formulas; see rows/add_in.py
_CHART_SOURCE = re.compile(r"<numRef><f>([^<]*)</f>")
_TIME_STAMP = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")
_ZIP_TIME = (1980, 1, 1, 0, 0, 0)


def new_workbook(title: str) -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator, book.properties.title = "demahc", title
    book.defined_names["dm_format"] = DefinedName("dm_format", attr_text=str(FORMAT_VERSION))
    return book


def to_bytes(book: Workbook, values_from: Workbook | None = None) -> bytes:
    """The .xlsx file. If `book` calls the add-in, `values_from` is its twin with native formulas in the same cells."""
    parts = _parts(book)
    model = _calculated(_parts(values_from) if values_from else parts)
    for index in range(len(book.worksheets)):
        name = f"xl/worksheets/sheet{index + 1}.xml"
        parts[name] = _with_values(parts[name].decode(), model, index).encode()
    for name in [name for name in parts if name.startswith("xl/charts/")]:
        parts[name] = _with_points(parts[name].decode(), model, book.sheetnames).encode()
    return zipped(parts, zipfile.ZIP_DEFLATED)


def _calculated(parts: Parts) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / "draft.xlsx"
        draft.write_bytes(zipped(by_address(parts), zipfile.ZIP_STORED))
        model = ironcalc.load_from_xlsx(str(draft), "en", "UTC")
    model.evaluate()
    return model


def _parts(book: Workbook) -> Parts:
    stream = BytesIO()
    book.save(stream)
    with zipfile.ZipFile(stream) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for name in [name for name in parts if name.startswith("xl/worksheets/sheet")]:
        parts[name] = parts[name].replace(b' t="n"', b"")  # ironcalc reads an empty cell with this mark as 0
    parts["docProps/core.xml"] = _TIME_STAMP.sub(b"", parts["docProps/core.xml"])
    return parts


def sheet_names(parts: Parts) -> list[dict[str, str]]:
    """For each sheet of a workbook that we wrote, the address of each of its names."""
    found: list[dict[str, str]] = [{} for _sheet in range(parts["xl/workbook.xml"].count(b"<sheet "))]
    for name, sheet, reference in _SHEET_NAME.findall(parts["xl/workbook.xml"].decode()):
        found[int(sheet)][name] = reference.rpartition("!")[2]
    return found


def by_address(parts: Parts) -> Parts:
    """A draft with addresses in place of the sheets' names: ironcalc's time grows as names times formulas."""
    draft = parts | {"xl/workbook.xml": _SHEET_NAME.sub("", parts["xl/workbook.xml"].decode()).encode()}
    for number, addresses in enumerate(sheet_names(parts), 1):
        part = f"xl/worksheets/sheet{number}.xml"
        draft[part] = _with_addresses(_ADD_IN_CALL.sub("", _LOOKS.sub("", parts[part].decode())), addresses).encode()
    return draft


def _with_addresses(xml: str, addresses: dict[str, str]) -> str:
    return _FORMULA.sub(lambda formula: _WORD.sub(lambda word: addresses.get(word[0], word[0]), formula[0]), xml)


def zipped(parts: Parts, method: int) -> bytes:
    stream = BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in parts.items():
            entry = zipfile.ZipInfo(name, _ZIP_TIME)
            entry.create_system = 0
            archive.writestr(entry, data, method)
    return stream.getvalue()


def _with_values(xml: str, model: Any, sheet: int) -> str:
    def fill(cell: re.Match[str]) -> str:
        place = (sheet, *coordinate_to_tuple(cell[1]))
        value = "" if _ADD_IN_CALL.match(f"{cell[0]}</c>") else model.get_cell_value(*place)
        if isinstance(value, bool):
            kind, stored = ' t="b"', str(int(value))
        elif isinstance(value, str):
            kind = ' t="e"' if model.get_cell_type(*place) == ironcalc.CellType.ErrorValue else ' t="str"'
            stored = escape(value)
            if kind == ' t="e"' and value != "#N/A":  # a chart's missing point is the only error that we mean
                raise ValueError(f"{value} in {cell[1]} of sheet {sheet + 1}: {unescape(cell[3])}")
        else:
            kind, stored = "", repr(value or 0.0).removesuffix(".0")
        return f'<c r="{cell[1]}"{cell[2]}{kind}>{cell[3]}<v>{stored}</v>'

    return _FORMULA_CELL.sub(fill, xml)


def _with_points(xml: str, model: Any, sheet_names: list[str]) -> str:
    def fill(source: re.Match[str]) -> str:
        title, bounds = range_to_tuple(unescape(source[1]))
        left, top, right, bottom = (int(bound or 0) for bound in bounds)
        sheet = sheet_names.index(title.replace("''", "'"))
        cells = [(row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)]
        values = enumerate(model.get_cell_value(sheet, *cell) for cell in cells)
        points = "".join(f'<pt idx="{at}"><v>{value!r}</v></pt>' for at, value in values if isinstance(value, float))
        return f'{source[0]}<numCache><formatCode>General</formatCode><ptCount val="{len(cells)}"/>{points}</numCache>'

    return _CHART_SOURCE.sub(fill, xml)
