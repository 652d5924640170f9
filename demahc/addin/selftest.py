"""A workbook that calls every function beside the value that Python gives, to prove an installation.

It stores no results, so nothing in it can say PASS until the spreadsheet program has really called the functions.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.worksheet import Worksheet

from demahc.addin.cells import Value
from demahc.addin.functions import call
from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.formulas import Formula
from demahc.core.functions import SheetFunction
from demahc.core.language import _
from demahc.core.result import Result
from demahc.core.solver import solve_case
from demahc.elements import all_functions
from demahc.workbook import styles
from demahc.workbook.saving import new_workbook

FIRST_ROW = 7
"""Columns A to D hold the function, what it gave, what was expected and the outcome. Its arguments follow."""
_FIRST_ARGUMENT = 5
_SPRING = (("load", 500), ("coil_radius", 15), ("wire_diameter", 4), ("deflection", 40))


@dataclass(frozen=True)
class Trial:
    """One call. An argument of None is a blank cell, and an `expected` of None is a refusal."""

    name: str
    arguments: tuple[Value | None, ...]
    expected: Value | None


@cache
def trials() -> list[Trial]:
    """A call of each step's function, with the values of a case's example."""
    return [_trial(function) for function in all_functions()]


def _trial(function: SheetFunction) -> Trial:
    """The first call that gives a value. Failing that, one that gives a blank, and last a refusal."""
    tried = []
    for arguments in _candidates(function):
        expected: Any = None
        with suppress(InputError):
            expected = call(function.name, arguments)
        tried.append(Trial(function.name, arguments, expected))
        if expected not in (None, ""):
            return tried[-1]
    return max(tried, key=lambda trial: trial.expected is not None)


def _candidates(function: SheetFunction) -> Iterator[tuple[Value | None, ...]]:
    examples = [_arguments(case, formula) for case, formula in function.uses]
    yield from examples
    # The examples leave optional inputs empty, and some steps exist only for those.
    for number in (1.0, 10.0, 100.0, 1000.0, 0.5):
        yield tuple(
            value if value is not None else variable.choices[0] if variable.choices else number
            for value, variable in zip(examples[0], function.arguments, strict=True)
        )


@cache
def _example(case: Case) -> Result:
    return solve_case(case, case.example)


def _arguments(case: Case, formula: Formula) -> tuple[Value | None, ...]:
    slots = _example(case).slots
    found: list[Value | None] = []
    for variable in formula.arguments:
        value = slots.get(variable.name)
        if isinstance(value, int | float):
            value = float(f"{variable.sheet_units['si'].from_si(value):.12g}")  # a cell keeps 15 digits
        found.append(value if isinstance(value, float | str) else None)
    return tuple(found)


def _kinds_of_call(row: int) -> list[tuple[str, str, Value | None]]:
    """Label, formula and a value worked by hand. The cells that they read start at column E of `row`."""
    inputs, indexes, blank = f"E{row}:F{row + 3}", f"F{row + 1}:F{row + 2}", f"G{row}"
    return [
        ("DM_GET", f'DM_GET("spring.static","spring_rate",{inputs})', 500 / 40),
        ("DM_SOLVE", f'INDEX(DM_SOLVE("spring.static",{inputs}),2,2)', 2 * 15 / 4),
        (_("A number in the formula"), "DM_SPRING_WAHL_FACTOR(8)", 31 / 28 + 0.615 / 8),
        (_("A range"), f"SUMPRODUCT(DM_SPRING_WAHL_FACTOR({indexes}))", 59 / 56 + 0.615 / 15 + 15 / 12 + 0.615 / 4),
        (_("US units"), 'DM_BOLT_SHANK_AREA("25.4 mm","us")', 0.785398163397448),
        (_("Text outside ASCII"), 'DM_BOLT_SHANK_AREA("2000 µm")', 3.14159265358979),
        (_("A bad value is refused"), "DM_SPRING_WAHL_FACTOR(0.5)", None),
        (_("A blank cell is refused"), f"DM_SPRING_WAHL_FACTOR({blank})", None),
    ]


def build_self_test() -> bytes:
    """The .xlsx file, in the current language. Its name `dm_self_test` holds PASS or FAIL, untranslated."""
    title = _("Self-test")
    book = new_workbook(title)
    sheet = book.create_sheet(title)
    rows = _kinds_of_call(FIRST_ROW)
    for row, pair in enumerate(_SPRING, FIRST_ROW):
        _put_arguments(sheet, row, pair)
    for trial in trials():
        cells = _put_arguments(sheet, FIRST_ROW + len(rows), trial.arguments)
        rows.append((trial.name, f"{trial.name}({','.join(cells)})", trial.expected))
    for row, (label, formula, expected) in enumerate(rows, FIRST_ROW):
        for column, value in enumerate((label, f"={formula}", _shown(expected), _outcome(row, expected)), 1):
            sheet.cell(row, column, value).alignment = Alignment(horizontal="left")
    _head(sheet, len(rows))
    book.defined_names["dm_self_test"] = DefinedName("dm_self_test", attr_text=f"'{title}'!$D$3")
    book.calculation.fullCalcOnLoad = True
    stream = BytesIO()
    book.save(stream)
    return stream.getvalue()


def _put_arguments(sheet: Worksheet, row: int, values: tuple[Value | None, ...]) -> list[str]:
    for column, value in enumerate(values, _FIRST_ARGUMENT):
        cell = sheet.cell(row, column, value)
        cell.font = Font(name=styles.FONT, color=styles.GREY)
        if isinstance(value, str):
            cell.data_type = "s"
    return [f"{get_column_letter(_FIRST_ARGUMENT + place)}{row}" for place in range(len(values))]


def _shown(expected: Value | None) -> Value:
    return _("an error") if expected is None else _("a blank") if expected == "" else expected


def _outcome(row: int, expected: Value | None) -> str:
    got, wanted = f"B{row}", f"C{row}"
    if expected is None:
        # #NAME? and #N/A mean that the function was never reached. LibreOffice's own errors have no type.
        holds = f"AND(ISERROR({got}),IFERROR(ERROR.TYPE({got}),3)=3)"
    elif isinstance(expected, str):
        holds = f"AND(ISTEXT({got}),EXACT({got},{wanted if expected else chr(34) * 2}))"
    else:
        holds = f"AND(ISNUMBER({got}),ABS({got}-{wanted})<=1E-9*ABS({wanted}))"
    return f'=IF(IFERROR({holds},FALSE),"{_("PASS")}","{_("FAIL")}")'


def _head(sheet: Worksheet, count: int) -> None:
    outcomes = f"D{FIRST_ROW}:D{FIRST_ROW + count - 1}"
    sheet["A1"] = _("Self-test of the demahc add-in")
    sheet["A1"].font = Font(name=styles.FONT, size=17, bold=True, color=styles.NAVY)
    sheet["A2"] = _("Enable editing if you are asked to. If the result is not PASS, run: demahc doctor")
    sheet["B3"] = f'=SUMPRODUCT(--({outcomes}="{_("PASS")}"))'
    sheet["C3"] = _("of {count} calls agree").format(count=count)
    sheet["D3"] = f'=IF(B3={count},"PASS","FAIL")'
    sheet["D3"].number_format = ";;;"
    sheet["A3"] = f'=IF(D3="PASS","{_("PASS")}","{_("FAIL")}")'
    sheet["A3"].font = Font(name=styles.FONT, size=16, bold=True)
    sheet["A3"].alignment = Alignment(horizontal="center")
    headings = (_("Function"), _("Result"), _("Expected"), _("Outcome"), _("Arguments"))
    for column, (heading, width) in enumerate(zip(headings, (52, 20, 28, 14, 16), strict=True), 1):
        cell = sheet.cell(FIRST_ROW - 1, column, heading)
        cell.font = Font(name=styles.FONT, bold=True, color=styles.WHITE)
        cell.fill = PatternFill("solid", fgColor=styles.NAVY)
        sheet.column_dimensions[get_column_letter(column)].width = width
    for cells, first in (("A3", "A3"), (outcomes, f"D{FIRST_ROW}")):
        for test, colour in (("=", styles.PALE_GREEN), ("<>", styles.PALE_RED)):
            fill = PatternFill("solid", bgColor=colour)
            rule = FormulaRule(formula=[f'{first}{test}"{_("PASS")}"'], fill=fill)  # type: ignore[no-untyped-call]
            sheet.conditional_formatting.add(cells, rule)
    sheet.freeze_panes = f"A{FIRST_ROW}"
