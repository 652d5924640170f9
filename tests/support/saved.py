"""Workbooks to read back. A change here is made in the XML and calculates nothing, as with manual calculation."""

import re
import zipfile
from functools import cache
from io import BytesIO
from xml.sax.saxutils import escape

from demahc.elements import find_case
from demahc.workbook.design import Design, build_workbook
from demahc.workbook.saved.book import SavedBook
from demahc.workbook.saving import zipped

FIRST_SHEET = "xl/worksheets/sheet1.xml"


def rewritten(data, part, change):
    with zipfile.ZipFile(BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts[part].decode()).encode()
    assert changed != parts[part], "nothing was changed"
    return zipped(parts | {part: changed}, zipfile.ZIP_STORED)


def with_cell(data, key, value, *, formula=None, sheet=0):
    """The workbook with a constant in the cell of a name or an address, or with a formula and its stored value."""
    found = SavedBook(data).sheets[sheet]
    address = found.cell(key).address if key in found.names else key
    kind = {str: "e" if str(value).startswith("#") else "str", bool: "b"}.get(type(value), "n")
    stored = "" if value is None else f"<v>{escape(str(int(value) if kind == 'b' else value))}</v>"
    content = (f"<f>{escape(formula)}</f>" if formula else "") + stored
    cell = re.compile(rf'<c r="{address}"( s="\d+")?[^>]*?(?:/>|>.*?</c>)')

    def change(xml):
        return cell.sub(lambda old: f'<c r="{address}"{old[1] or ""} t="{kind}">{content}</c>', xml)

    return rewritten(data, f"xl/worksheets/sheet{sheet + 1}.xml", change)


def without_names(data):
    return rewritten(data, "xl/workbook.xml", lambda xml: re.sub("<definedNames>.*</definedNames>", "", xml))


@cache
def beam():
    """Pinned at both ends of 1 m, with 1 kN in the middle."""
    case = find_case("beam.general")
    tables = {"supports": [{"position": 0}, {"position": 1000}], "loads": [{"position": 500, "force": 1000}]}
    inputs = {"beam_length": 1000, "second_moment": 1e5, "fiber_distance": 20, "material": "astm_a36", **tables}
    return build_workbook([Design(case, inputs)], contents=False)
