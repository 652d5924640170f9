"""A tabulation gives the same in Python and in a sheet, with empty rows anywhere, and refuses the same rows."""

import pytest

from demahc.core.declare import Case, Rows, Variable
from demahc.core.solver import solve_case
from demahc.core.tabulation import Tabulation
from tests.support.ironcalc_book import IroncalcBook
from tests.support.sheets import differences, type_design, write_book

DEPTH, LOAD = Variable("depth", "z", "Depth", "mm"), Variable("load", "P", "Load", "N")
TOTAL = Variable("total", "P_t", "Total", "N")
WEIGHTS = Rows("weights", "", "Weights", columns=[DEPTH, LOAD], shown=6, room=6)
PULLS = Rows("pulls", "", "Pulls", columns=[DEPTH, LOAD], shown=6, room=6)


def hanger():
    work = Tabulation()
    weights = work.rows(WEIGHTS)
    weights.require(weights["load"] > 0, "load", "It must pull.")
    levels, number, depth = weights.distinct(weights["depth"], work.single.let(1e-6))
    level = weights.let(weights.count_below(depth, weights["depth"] - 1e-6) + 1)
    total = weights.gather("sum", weights["load"])
    pull = total - levels.before(levels.running(levels.sum_of(weights["load"], level, number)))
    solver = work.procedure({TOTAL: total, PULLS: (levels, {"depth": depth, "load": pull})})
    steps = [solver.gives(TOTAL, "Added up."), solver.gives(PULLS, "From below.")]
    return Case("toy.hanger", "Hanger", inputs=[WEIGHTS], steps=steps, example={"weights": [{"depth": 1, "load": 1}]})


HANGER = hanger()
GOOD = [{}, {"depth": 30, "load": 1}, {"depth": 10, "load": 20}, {}, {"depth": 30.0001, "load": 300}]
BAD = [*GOOD[:4], {"depth": 5, "load": -1}]


def test_near_values_are_merged_and_put_in_order():
    pulls = solve_case(HANGER, {"weights": GOOD}).value("pulls")
    assert pulls == [{"depth": 10, "load": 321}, {"depth": 30, "load": 301}]


def test_a_sheet_gives_the_same_and_refuses_the_same_row(tmp_path):
    with IroncalcBook(write_book(tmp_path / "hanger.xlsx", [HANGER], contents=False)) as book:
        (sheet,) = book.sheets()
        for weights in (GOOD, BAD):
            result = solve_case(HANGER, {"weights": weights}, errors="mask")
            type_design(book, sheet, HANGER, {"weights": weights})
            assert differences(book, sheet, result) == []
        assert book.get(sheet, "dm_reason")["dm_reason"] == str(result.error)
    assert str(result.error) == "weights (Weights): row 5, load (Load): It must pull."


def test_a_formula_cannot_mix_the_columns_of_two_frames():
    work = Tabulation()
    with pytest.raises(ValueError, match="neither a column of its frame"):
        work.rows(WEIGHTS).let(work.rows(PULLS)["load"])
