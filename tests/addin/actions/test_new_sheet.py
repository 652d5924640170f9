"""The New sheet button."""

import shutil

import numpy as np
import openpyxl
import pytest
from PIL import Image

from demahc.elements import all_cases, find_case
from tests.support import need
from tests.support.dialogs import messages
from tests.support.render import render
from tests.support.sheets import write_book

BEAM = "beam.simple_center_load"


@pytest.fixture(scope="module")
def spring(tmp_path_factory):
    path = tmp_path_factory.mktemp("new") / "spring.xlsx"
    return write_book(path, [find_case("spring.static")], units="us", contents=False)


def test_a_case_is_found_in_spanish_and_follows_the_workbooks_units(spreadsheet, spring):
    book = spreadsheet.open(spring)
    shown = spreadsheet.press(book, "new_sheet", ["resortes", "(spring.static)"], language="es")
    assert [one[0] for one in shown] == ["ask", "choose"]
    assert shown[0][1].startswith("¿Qué")
    _first, new = book.sheets()
    assert "Resorte" in new
    assert book.get(new, ["dm_case", "inunit_load"]) == {"dm_case": "spring.static", "inunit_load": "lbf"}


def test_a_second_copy_gets_a_name_of_its_own(spreadsheet, spring):
    book = spreadsheet.open(spring)
    spreadsheet.press(book, "new_sheet", ["spring.static", 1])
    assert book.sheets() == ["Spring static", "Spring static (2)"]


def test_with_no_workbook_it_asks_for_units_and_makes_one(fake):
    shown = fake.press(None, "new_sheet", ["spring.static", 1, "SI"])
    assert messages(shown) == []
    assert fake.active.get("Spring static", "inunit_load") == {"inunit_load": "N"}


def test_a_misspelt_word_is_asked_again_with_a_suggestion(fake):
    shown = fake.press(fake.new(), "new_sheet", ["sprnig", "", None])
    assert shown[1][1].startswith('No case matches "sprnig". Try: spring')
    assert shown[1][2] == "sprnig"
    assert len(shown[2][2:]) == len(all_cases())


@pytest.mark.parametrize("answers", [[None], ["spring", None], ["spring", 1, None]])
def test_cancelling_changes_nothing(fake, answers):
    book = fake.new()
    assert messages(fake.press(book, "new_sheet", answers)) == []
    assert book.sheets() == ["Sheet1"]


def test_a_workbook_with_a_protected_structure_is_refused(calc, spring):
    book = calc.open(spring)
    book.run('document.protect("")')
    (message,) = messages(calc.press(book, "new_sheet", ["spring.static", 1]), "error")
    assert "structure is protected" in message
    assert len(book.sheets()) == 1


def test_an_inserted_sheet_looks_and_behaves_as_in_a_workbook_of_its_own(calc, spring, tmp_path):
    need(shutil.which("pdftoppm"), "needs pdftoppm")
    alone = calc.open(write_book(tmp_path / "beam.xlsx", [find_case(BEAM)], units="us", contents=False))
    (sheet,) = alone.sheets()
    joined = calc.open(spring)
    assert messages(calc.press(joined, "new_sheet", [BEAM, 1])) == []
    calc.press(joined, "new_sheet", ["spring.static", 1], sheet="Spring static")  # moves the beam along
    assert joined.sheets()[2] == sheet
    assert joined.names(sheet) == alone.names(sheet)

    pages, parts = [], []
    for name, book in (("alone", alone), ("joined", joined)):
        book.set(sheet, {"in_force": 20_000})
        book.recalculate()
        assert book.get(sheet, "dm_verdict") == {"dm_verdict": "FAIL"}
        pages.append([np.asarray(Image.open(one), int) for one in render(book, tmp_path / name, [sheet], dpi=50)])
        book.save(tmp_path / f"{name}.xlsx")
        saved = openpyxl.load_workbook(tmp_path / f"{name}.xlsx")[sheet]
        rules = sorted((str(one.sqref), one.formula1, one.formula2) for one in saved.data_validations.dataValidation)
        legends = [one.tx and one.tx.v for chart in saved._charts for one in chart.series]
        protection = (saved.protection.sheet, saved.protection.insertRows)
        parts.append((rules, legends, protection, len(saved._images), saved.print_area, saved.sheet_view.showGridLines))
    assert parts[0] == parts[1]
    for own, inserted in zip(*pages, strict=True):
        assert (np.abs(own - inserted).max(axis=2) > 8).mean() < 1e-4
