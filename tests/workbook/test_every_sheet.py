"""Every case's sheet, recalculated by two independent spreadsheet engines, agrees with `solve`."""

import random
import re

import openpyxl
import pytest

from demahc.core.solver import solve_case
from tests.support.cells import Formula
from tests.support.declared import every_case
from tests.support.designs import examples, plain_design
from tests.support.ironcalc_book import IroncalcBook
from tests.support.office import Office
from tests.support.sheets import assert_refuses_bad_tables, differences, type_design, write_book
from tests.support.solved import solved
from tests.support.table_designs import fits_sheet
from tests.support.table_sheets import calls_add_in, opened

# Excel 2016, Excel for Mac and the web, LibreOffice and Google Sheets all have these.
PORTABLE = set(
    """ABS ACOS AND ASIN ATAN ATAN2 CHOOSE COS COUNT COUNTIF EXACT EXP FIND FORMULATEXT IF IFERROR INDEX INT ISERROR
    ISFORMULA ISLOGICAL ISNUMBER ISTEXT LN LOG10 LOWER MATCH MAX MID MIN NA NOT OR PI SIN SQRT SUBSTITUTE SUM SUMPRODUCT
    TAN TRIM COUNTA ISBLANK MOD ROUND LARGE SUMIF ROW ROWS COLUMN""".split()  # noqa: SIM905
)


@pytest.fixture(scope="session")
def decimal_comma_office(office):
    with Office(locale="es-ES") as spanish:
        yield spanish


def worked(case):
    return [plain_design(case, one["inputs"]) for one in examples(case.id) if "error" not in one]


def assert_agrees(book, case, designs, *, language="en", units="si"):
    (sheet,) = book.sheets()
    designs = [one for one in designs if fits_sheet(case, one)]
    if not case.closed_form:  # such a sheet has ten times the cells
        designs = designs[:: 1 + len(designs) // 10]
    for design in designs:
        type_design(book, sheet, case, design, language)
        assert differences(book, sheet, solve_case(case, design, units, "mask"), language) == [], design


def assert_refuses_bad_cells(book, case, most):
    (sheet,) = book.sheets()
    good, trials = plain_design(case, case.example), []
    for name, item in case.input_by_name.items():
        valid = item.variable.valid
        bad = ["lots", "*", " ", True, Formula("=1/0"), Formula("=NA()")] + [None] * item.required
        if not item.variable.choices:
            bad += ["12", *([valid.low - 1] if valid.low is not None else [])]
            bad += [valid.high + max(1, 1e-6 * valid.high)] if valid.high is not None else []  # beyond the slack
        trials += [(name, value) for value in bad]
    type_design(book, sheet, case, good)
    for name, value in random.Random(case.id).sample(trials, min(most if case.closed_form else 4, len(trials))):
        book.set(sheet, {f"in_{name}": value})
        book.recalculate()
        shown = book.get(sheet, ["dm_verdict", "dm_reason", *(f"out_{step}" for step in case.step_by_name)])
        assert shown.pop("dm_verdict") == "INVALID", (name, value)
        assert shown.pop("dm_reason").startswith(f"{name} ("), (name, value)
        assert set(shown.values()) == {"—"}, (name, value)
        book.set(sheet, {f"in_{name}": good.get(name)})
    assert_refuses_bad_tables(book, case, min(most, 8))


@every_case
def test_sheet_agrees_with_solve_in_ironcalc(case, tmp_path):
    with opened(IroncalcBook, write_book(tmp_path / "case.xlsx", [case], contents=False)) as book:
        assert_agrees(book, case, worked(case) + [design for design, _result in solved(case)[:30]])
        assert_refuses_bad_cells(book, case, 40)


@every_case
def test_sheet_agrees_with_solve_in_libreoffice(case, tmp_path, office, request):
    path = write_book(tmp_path / "case.xlsx", [case], contents=False)
    with (request.getfixturevalue("calc") if calls_add_in(path) else office).open(path) as book:
        assert_agrees(book, case, worked(case) + [design for design, _result in solved(case)[30:42]])
        assert_refuses_bad_cells(book, case, 8)


@every_case
def test_spanish_us_sheet_is_sound_and_agrees_under_a_decimal_comma(case, tmp_path, decimal_comma_office):
    path = write_book(tmp_path / "case.xlsx", [case], "es", units="us", contents=False)
    (stored,) = openpyxl.load_workbook(path, data_only=True).worksheets
    for row in openpyxl.load_workbook(path).worksheets[0].iter_rows():
        for cell in row:
            if cell.data_type == "f" and isinstance(cell.value, str):  # the array formulas call the add-in
                code = re.sub(r'"[^"]*"', "", cell.value)
                assert set(re.findall(r"([A-Z][A-Z0-9]*)\(", code)) <= PORTABLE, cell.value
                assert len(cell.value) <= 8192, f"Excel's longest formula is shorter than {cell.coordinate}"
                assert nesting(code) <= 64, f"Excel nests fewer functions than {cell.coordinate}"

    with opened(decimal_comma_office.open, path) as book:
        (sheet,) = book.sheets()
        book.recalculate()
        names = ["dm_verdict", "dm_reason", *(f"out_{name}" for name in case.step_by_name)]
        for name, value in book.get(sheet, names).items():
            kept = stored[stored.defined_names[name].attr_text.rpartition("!")[2]].value
            want = pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float) else value or None
            assert kept == want, name
        assert book.get(sheet, "dm_verdict")["dm_verdict"] == solve_case(case, case.example).verdict
        designs = [plain_design(case, design, "us") for design, result in solved(case)[42:48] if not result.error]
        assert_agrees(book, case, designs, language="es", units="us")


def nesting(code):
    calls, deepest = [], 0
    for bracket in re.findall(r"\w?\(|\)", code):
        if bracket == ")":
            calls.pop()
        else:
            calls.append(len(bracket) == 2)
            deepest = max(deepest, sum(calls))
    return deepest
