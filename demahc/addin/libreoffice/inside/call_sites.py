"""Works out, from a document's formulas, whether a 0 or a 1 that Calc passed was really a blank cell or a boolean.

Calc passes neither the argument's cell nor the calling cell. So every call of the function in the document is a
candidate, less those whose constant arguments differ from what arrived. If the candidates disagree, we refuse.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol

NUMBER, BLANK, BOOLEAN, UNKNOWN = "number", "blank", "boolean", "unknown"

_QUOTED = r"""'(?:[^']|'')*'"""
_TABLE_PART = r"\[(?:[^\[\]]|\[[^\]]*\])*\]"
_PIECE = re.compile(rf'"(?:[^"]|"")*"|{_QUOTED}|{_TABLE_PART}|([\w.]*)\(|[;){{}}]')
_CELL = r"\$?([A-Z]{1,3})\$?(\d+)"
_REFERENCE = re.compile(rf"(?:\$?({_QUOTED}|[^\W]+)\.)?{_CELL}(?::{_CELL})?")
_NAME = re.compile(rf"(?:\$?({_QUOTED}|\w+)\.)?([^\W\d][\w.]*)")
_LITERAL = re.compile(r"-?\d+\.?\d*(?:E[-+]?\d+)?")
_OPERATOR = re.compile(r"[-+*/^&%]")
_COMPARISON = re.compile("[<=>]")

# Functions that may hand on a reference to a blank cell, and the arguments from which it can come.
_HANDS_ON = {
    "": slice(1),
    "IF": slice(1, None),
    "IFS": slice(1, None, 2),
    "CHOOSE": slice(1, None),
    "SWITCH": slice(2, None),
    "IFERROR": slice(None),
    "IFNA": slice(None),
}
_PICKS_FROM = {
    "INDEX": slice(1),
    "VLOOKUP": slice(1, 2),
    "HLOOKUP": slice(1, 2),
    "LOOKUP": slice(1, None),
    "XLOOKUP": slice(2, 4),
}
_OPAQUE = ("OFFSET", "INDIRECT", "LET")
_LOGICAL = re.compile("TRUE|FALSE|AND|OR|XOR|NOT|EXACT|IS(?!O)[A-Z]+|ISODD")
_DEEPEST = 20


class Area(NamedTuple):
    sheet: str
    left: int
    top: int
    right: int
    bottom: int


class Cells(Protocol):
    """A document, read without calculating anything."""

    def content(self, sheet: str, column: int, row: int) -> str:
        """A formula, a constant as text, or "" for a blank."""

    def has_blank(self, area: Area) -> bool: ...

    def has_boolean(self, area: Area) -> bool: ...

    def definition(self, sheet: str, name: str) -> str | None: ...


class Site(NamedTuple):
    place: str
    sheet: str
    """Empty if it is not known."""
    arguments: list[str]


def calls(formula: str) -> Iterator[tuple[str, list[str], int, int]]:
    """Each function call or bracket, innermost first: its name, its arguments, and where it starts and ends."""
    open_calls: list[tuple[str, int, list[int]]] = []
    for piece in _PIECE.finditer(formula):
        sign = piece[0][-1]
        if sign in "({":
            open_calls.append(("{" if sign == "{" else piece[1].upper(), piece.start(), [piece.end()]))
        elif sign in ";)}" and open_calls:
            name, start, cuts = open_calls[-1]
            cuts.append(piece.end())
            if sign != ";":
                open_calls.pop()
                arguments = [formula[cuts[at] : cuts[at + 1] - 1].strip() for at in range(len(cuts) - 1)]
                yield name.rpartition(".")[2], arguments, start, piece.end()


class Candidates:
    """The calls of one function, indexed by their constant arguments."""

    def __init__(self, cells: Cells, sites: Sequence[Site]) -> None:
        self._cells = cells
        self._seen: dict[tuple[str, str], tuple[str, str | None]] = {}
        self._index: dict[tuple[int, ...], dict[tuple[Any, ...], dict[tuple[int, str], str]]] = {}
        for site in sites:
            natures = [self._remembered(site.sheet, one) for one in site.arguments]
            known = tuple(at for at, (_nature, key) in enumerate(natures) if key is not None)
            alike = self._index.setdefault(known, {}).setdefault(tuple(natures[at][1] for at in known), {})
            for at, (nature, _value) in enumerate(natures):
                alike.setdefault((at, nature), site.place)

    def natures(self, arguments: Sequence[Any]) -> dict[tuple[int, str], str]:
        """What the arguments may have been, as (position, nature), each with a cell whose call makes it so."""
        keys = [_key(one) if isinstance(one, float) else None for one in arguments]
        found: dict[tuple[int, str], str] = {}
        for known, by_keys in self._index.items():
            found.update(by_keys.get(tuple(keys[at] for at in known if at < len(keys)), {}))
        return found

    def _remembered(self, sheet: str, code: str) -> tuple[str, str | None]:
        if (sheet, code) not in self._seen:
            self._seen[sheet, code] = self._nature(sheet, code, 0)
        return self._seen[sheet, code]

    def _nature(self, sheet: str, code: str, depth: int, whole: bool = False) -> tuple[str, str | None]:
        """With the key of its value, if that is a constant. With `whole`, any cell of a range may be the one passed."""
        if _LITERAL.fullmatch(code):
            return NUMBER, _key(float(code))
        if not sheet:
            return UNKNOWN, None
        if reference := _REFERENCE.fullmatch(code):
            return self._of_area(_area(sheet, reference), whole)
        if depth > _DEEPEST:
            return UNKNOWN, None
        if name := _NAME.fullmatch(code):
            if code.upper() in ("TRUE", "FALSE"):
                return BOOLEAN, None
            sheet = _sheet_name(name[1]) or sheet
            definition = self._cells.definition(sheet, name[2])
            if definition is None or re.search(
                r"(?<![\w$])[A-Z]{1,3}\$?\d+\b(?![.'(])|\$[A-Z]{1,3}\d+\b(?!\.)", definition
            ):
                return UNKNOWN, None  # a relative name means another cell wherever it is used
            return self._nature(sheet, definition, depth + 1, whole)
        return self._of_expression(sheet, code, depth, whole), None

    def _of_area(self, area: Area, whole: bool) -> tuple[str, str | None]:
        if (area.left, area.top) != (area.right, area.bottom):
            if whole:
                return UNKNOWN if self._cells.has_blank(area) else NUMBER, None
            return BOOLEAN if self._cells.has_boolean(area) else NUMBER, None
        content = self._cells.content(area.sheet, area.left, area.top)
        if not content:
            return BLANK, _key(0.0)
        key = _key(float(content)) if _LITERAL.fullmatch(content) else None
        could_be = content in ("0", "1") or content.startswith("=")
        is_boolean = content in ("=TRUE()", "=FALSE()", "TRUE", "FALSE") or (could_be and self._cells.has_boolean(area))
        return BOOLEAN if is_boolean else NUMBER, key

    def _of_expression(self, sheet: str, code: str, depth: int, whole: bool) -> str:
        outer, last = code, None
        for last in calls(code):
            outer = outer[: last[2]] + "_" * (last[3] - last[2]) + outer[last[3] :]
        masked = re.sub(rf'("(?:[^"]|"")*")|{_QUOTED}|{_TABLE_PART}', lambda one: "_" if one[1] else "?", outer)
        outer = masked.lstrip("+")
        if _COMPARISON.search(outer):
            return BOOLEAN
        if _OPERATOR.search(outer) or not outer or (last is None and outer == "_"):
            return NUMBER  # arithmetic, an omitted argument, or text
        if last is None or outer.strip("_"):
            return self._nature(sheet, code[1:], depth + 1, whole)[0] if code.startswith("+") else UNKNOWN
        function, arguments = last[:2]
        if function in _HANDS_ON or function in _PICKS_FROM:
            sources = arguments[_HANDS_ON.get(function) or _PICKS_FROM[function]]
            natures = {self._nature(sheet, one, depth + 1, whole or function in _PICKS_FROM)[0] for one in sources}
            return natures.pop() if len(natures) == 1 else NUMBER if natures <= {NUMBER, BOOLEAN} else UNKNOWN
        return UNKNOWN if function in _OPAQUE else BOOLEAN if _LOGICAL.fullmatch(function) else NUMBER


def _key(value: float) -> str:
    """Formula text has only 15 digits."""
    return f"{value + 0.0:.9g}"


def _sheet_name(written: str | None) -> str | None:
    return written[1:-1].replace("''", "'") if written and written.startswith("'") else written


def _area(sheet: str, reference: re.Match[str]) -> Area:
    other, left, top, right, bottom = reference.groups()
    columns = sorted(_column(letters) for letters in (left, right or left))
    rows = sorted(int(digits) - 1 for digits in (top, bottom or top))
    return Area(_sheet_name(other) or sheet, columns[0], rows[0], columns[1], rows[1])


def _column(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def address(column: int, row: int) -> str:
    """Of a cell whose column and row count from 0."""
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(ord("A") + letter) + letters, column - 1
    return f"{letters}{row + 1}"
