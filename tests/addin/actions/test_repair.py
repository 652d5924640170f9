"""The Repair links button."""

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from demahc.addin.actions.repair import repaired
from tests.support.dialogs import messages

WAHL = "DM_SPRING_WAHL_FACTOR"


@pytest.mark.parametrize(
    "prefix",
    [
        r"'C:\Users\José O''Neil\AppData\Roaming\Microsoft\Excel\XLSTART\demahc.xlam'!",
        "'file:///C:/Users/ana/demahc.xlam'#$",
        "demahc.xlam!",
        "[1]!",
        "_xludf.",
        "ORG.DEMAHC.FUNCTIONS.",
    ],
)
def test_a_foreign_prefix_is_taken_off(prefix):
    assert repaired(f"=2*{prefix}{WAHL}({prefix}{WAHL.lower()}(A1))") == f"=2*{WAHL}({WAHL}(A1))"


@pytest.mark.parametrize(
    "formula",
    [f'="[1]!{WAHL}(8)"', f"='{WAHL.lower()}(old)'!A1", "=[1]!DM_NOT_OURS(8)", "='Other'!dm_verdict", f"=MY_{WAHL}(8)"],
)
def test_text_sheet_names_and_other_functions_are_left_alone(formula):
    assert repaired(formula) == formula


def test_it_reports_what_it_did_and_what_it_could_not(fake, tmp_path):
    book = fake.open(write(tmp_path, {"A1": f"=[1]!{WAHL}(8)", "A2": "=[1]!DM_FUTURE(1)"}))
    shown = fake.press(book, "repair_links")
    assert book.formula("Sheet", "A1") == f"={WAHL}(8)"
    assert messages(shown, "info") == ["Formulas repaired: 1."]
    assert "DM_FUTURE" in messages(shown, "warning")[0]
    assert messages(fake.press(book, "repair_links"), "info") == ["No formula needs repair."]


def test_it_needs_a_workbook(fake):
    assert messages(fake.press(None, "repair_links"), "error") == ["Open a workbook first."]


def test_repaired_formulas_calculate_in_libreoffice(calc, tmp_path):
    cells = {
        "A1": f"=[1]!{WAHL}(8)",
        "A2": rf"='C:\Users\Ana Peña\demahc.xlam'!{WAHL}(D1)*2",
        "A3": '=_xludf.DM_BOLT_SHANK_AREA(2,"us")',
        "A4": f"={WAHL}(8)",
        "B1": ArrayFormula("B1:B2", f"=[1]!{WAHL}(D1:D2)"),
        "D1": 8,
        "D2": 4,
    }
    book = calc.open(write(tmp_path, cells))
    book.recalculate()
    assert book.errors("Sheet") == ["A1", "B1", "A2", "B2", "A3"]
    assert messages(calc.press(book, "repair_links")) == ["Formulas repaired: 4."]
    eight, four = 31 / 28 + 0.615 / 8, 15 / 12 + 0.615 / 4
    wanted = {"A1": eight, "A2": 2 * eight, "A3": 3.14159265, "A4": eight, "B1": eight, "B2": four}
    assert book.get("Sheet", wanted) == pytest.approx(wanted)


def write(folder, cells):
    book = openpyxl.Workbook()
    for address, value in cells.items():
        book.active[address] = value
    book.active.protection.sheet = True
    book.save(folder / "foreign.xlsx")
    return folder / "foreign.xlsx"
