"""Lists, matrices and stacks on a sheet."""

import pytest

from demahc.core.solver import solve_case
from tests.support.designs import random_designs
from tests.support.sheets import assert_refuses_bad_tables, differences, type_design, write_book
from tests.support.table_sheets import address
from tests.support.toy_tables import LEAGUE

TAB = "Toy league"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write_book(tmp_path_factory.mktemp("books") / "league.xlsx", [LEAGUE], contents=False)


def test_results_stand_under_the_names_that_were_typed(path, open_book):
    book = open_book(path)
    book.recalculate()
    shown = book.get(TAB, ["out_points", "out_best", "dm_verdict"])
    assert shown["out_points"][0] == ["North", "Team 2", "=1+1", ""]
    assert shown["out_points"][2:5] == [[2, 0.5, 3.5, ""], [0.25, 2, 1, ""], [""] * 4]
    assert (shown["out_best"], shown["dm_verdict"]) == (8, "PASS")


def test_the_sheet_agrees_with_solve_on_grids_of_any_size(path, open_book):
    book, pair, four = open_book(path), [[None, 1], [0, None]], [[0.5] * 4] * 4
    sizes = [
        {"weights": [1], "wins": [pair]},
        {"weights": [1, 0, 2], "wins": [four] * 3, "goal": 5},
        {"weights": [1, 1], "wins": [pair]},
        {"weights": [1], "wins": [pair, pair]},
        {"weights": [1], "wins": [pair], "bonus": [[1, 1, 1]]},
        {"weights": [], "wins": [pair]},
    ]
    for design in sizes + random_designs(LEAGUE, 4):
        type_design(book, TAB, LEAGUE, design)
        assert differences(book, TAB, solve_case(LEAGUE, design, errors="mask")) == [], design
    assert_refuses_bad_tables(book, LEAGUE, 8)


def test_a_number_in_an_inserted_row_is_refused(path, office):
    with office.open(path) as book:
        cell = address(path, TAB, "in_weights", 2)
        book.insert_rows(TAB, int(cell[1:]))
        book.set(TAB, {cell: 5})
        book.recalculate()
        assert "cannot grow" in book.get(TAB, "dm_reason")["dm_reason"]
