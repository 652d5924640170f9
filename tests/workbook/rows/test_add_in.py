"""A sheet whose results come from the add-in never shows an old one."""

import openpyxl
import pytest

from demahc.elements import find_case
from demahc.workbook.design import Design, ResultOf
from tests.support.sheets import write_book
from tests.support.table_sheets import address
from tests.support.toy_tables import CUT_LIST

BEAM, TAB = find_case("beam.general"), "Beam"
SHOWN = ["dm_verdict", "out_max_moment", "out_max_stress", "out_total_load"]
approx = pytest.approx


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    """1000 N at the middle of a span of 1100 mm, whose position is linked. So M = 275 N·m."""
    cuts = Design(CUT_LIST, CUT_LIST.example, "Cuts")
    tables = {"supports": [(0,), (1100,)], "loads": [(ResultOf(cuts, "total"), 1000)]}
    beam = Design(BEAM, BEAM.example | tables | {"beam_length": 1100, "position": None}, TAB)
    return write_book(tmp_path_factory.mktemp("books") / "beam.xlsx", [cuts, beam], contents=False)


def shown(book):
    return list(book.get(TAB, SHOWN).values())


def test_the_file_stores_the_results_and_says_that_it_needs_the_add_in(path):
    sheet = openpyxl.load_workbook(path, read_only=True, data_only=True)[TAB]
    verdict, moment, notice = (
        sheet[sheet.defined_names[name].attr_text.rpartition("!")[2]].value for name in (*SHOWN[:2], "dm_notice")
    )
    assert (verdict, moment) == ("PASS", approx(275))
    assert "needs the demahc add-in" in notice


def test_without_the_add_in_a_change_leaves_no_result_to_link_to(path, office):
    changes = [(TAB, address(path, TAB, "in_supports", 3), 500), (TAB, "in_second_moment", 9e5)]
    changes += [("Cuts", address(path, "Cuts", "in_cuts", 1), 101)]
    with office.open(path) as book:
        book.recalculate()
        for sheet, cell, value in changes:
            assert shown(book) == ["PASS", approx(275), approx(275 * 30 / 720), approx(1000)]
            before = book.get(sheet, cell)
            book.set(sheet, {cell: value})
            assert shown(book) == ["INVALID", "—", "—", "—"]
            assert "need the demahc add-in" in book.get(TAB, "dm_reason")["dm_reason"]
            assert book.get(TAB, "out_reactions")["out_reactions"][2] == ["—"] * 3
            book.set(sheet, before)


def test_results_saved_with_the_add_in_do_not_outlive_a_change_without_it(path, calc, office, tmp_path):
    force, saved = address(path, TAB, "in_loads", 1, 2), tmp_path / "saved.xlsx"
    with calc.open(path) as book:
        book.set(TAB, {force: 2000})
        assert shown(book)[:2] == ["PASS", approx(550)]
        book.save(saved)
        book.set(TAB, {address(path, TAB, "in_supports", 4): 0})
        assert "supports (Supports): row 4, position" in book.get(TAB, "dm_reason")["dm_reason"]
    with office.open(saved) as book:
        book.set(TAB, {force: 3000})
        assert shown(book) == ["INVALID", "—", "—", "—"]
