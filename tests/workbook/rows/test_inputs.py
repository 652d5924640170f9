"""Tables of rows on a sheet."""

import pytest

from demahc import InputError
from demahc.elements import find_case
from demahc.workbook.design import Design, ResultOf, build_workbook
from tests.support.cells import Formula
from tests.support.sheets import type_design, write_book
from tests.support.table_sheets import address
from tests.support.toy_tables import CUT_LIST

TAB = "Toy cuts"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write_book(tmp_path_factory.mktemp("books") / "cuts.xlsx", [CUT_LIST], contents=False)


def after(book, changes, *names, sheet=TAB):
    book.set(sheet, changes)
    book.recalculate()
    return list(book.get(sheet, names).values())


@pytest.mark.parametrize(
    ("cuts", "reason"),
    [
        ([{"length": 1}, {}, {"count": 2}], "row 3, length (Length): It is required in every row that is not empty."),
        ([{}, {"length": 6001}], "row 2, length (Length): It is longer than the stock."),
        ([{"length": 1, "count": Formula('=""')}], "row 1, count (Count): Its formula gives no value."),
        ([], "It is required."),
    ],
)
def test_a_bad_row_is_named(path, open_book, cuts, reason):
    book = open_book(path)
    type_design(book, TAB, CUT_LIST, {"cuts": cuts})
    verdict, said, total = after(book, {}, "dm_verdict", "dm_reason", "out_total")
    assert (verdict, total) == ("INVALID", "—")
    assert said.startswith(f"cuts (Cuts): {reason}")


def test_a_column_has_its_own_unit(path, open_book):
    book = open_book(path)
    assert after(book, {"inunit_cuts__length": "cm"}, "out_total") == [pytest.approx(5500)]
    assert after(book, {"inunit_cuts__length": "N"}, "dm_verdict") == ["INVALID"]


def test_inserted_rows_count_until_there_are_too_many(path, office):
    with office.open(path) as book:
        first, foot = (int(address(path, TAB, "in_cuts", row)[1:]) for row in (1, 5))
        book.insert_rows(TAB, foot)
        book.insert_rows(TAB, first)
        assert after(book, {f"B{first}": 7, f"B{foot + 1}": 40}, "out_total") == [pytest.approx(597)]
        book.insert_rows(TAB, first)
        assert "at most 6 rows" in after(book, {}, "dm_reason")[0]


def test_a_row_inserted_above_the_units_is_refused(path, office):
    with office.open(path) as book:
        book.insert_rows(TAB, int(address(path, TAB, "in_cuts", 0)[1:]))
        assert "between the headings and the units" in after(book, {}, "dm_reason")[0]


def test_a_design_with_more_rows_than_a_sheet_takes_is_refused():
    with pytest.raises(InputError, match=r"^cuts .*at most 6 rows"):
        build_workbook([Design(CUT_LIST, {"cuts": [(1,)] * 7})])


def test_a_linked_cell_follows_the_value_and_the_unit_of_its_source(tmp_path, office):
    source = Design(CUT_LIST, CUT_LIST.example, "A")
    target = Design(CUT_LIST, {"cuts": [(ResultOf(source, "total"), ResultOf(source, "sizes")), ("1 in",)]}, "B")
    spring = find_case("spring.static")
    last = Design(spring, spring.example | {"deflection": ResultOf(target, "total")}, "C")
    path = write_book(tmp_path / "linked.xlsx", [source, target, last], units="us", contents=False)
    with office.open(path) as book:
        book.set("A", {"outunit_total": "m"})
        assert after(book, {}, "out_total", "dm_notice", sheet="B") == [pytest.approx(1100 / 25.4 + 1), ""]
        assert after(book, {}, "in_deflection", sheet="C") == [pytest.approx(1100 / 25.4 + 1)]

        book.set("A", {"in_stock": -1})
        assert "row 1, length (Length): Mend the sheet" in after(book, {}, "dm_reason", sheet="B")[0]
        assert after(book, {}, "dm_verdict", sheet="C") == ["INVALID"]

        book.set("A", {"in_stock": None})
        by_hand = {address(path, "B", "in_cuts", 2): Formula(f"=A!{address(path, 'A', 'out_total', -1)}")}
        assert "linked without its unit in: Cuts, Length" in after(book, by_hand, "dm_notice", sheet="B")[0]
