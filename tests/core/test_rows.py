"""Tables as `solve` takes them, and the steps that read them."""

import numpy as np
import pandas as pd
import pytest

import demahc
from demahc import InputError
from demahc.core.chart_points import points_of
from tests.support.toy import solve
from tests.support.toy_tables import CUT_LIST, LEAGUE


@pytest.mark.parametrize(
    "cuts",
    [
        [{"length": 100, "count": 3}, {"length": 250}],
        [{" Length": "10 cm", "COUNT": "3"}, {}, None, {"length": "", "count": None}, {"length": "0,25 m"}],
        [(100, 3), [250, None, "", None]],
        np.array([[100, 3], [250, 1]]),
        pd.DataFrame({"count": [3, None, None], "length": [100, None, 250]}),
        iter([(100, 3), (250,)]),
    ],
)
def test_rows_may_be_dicts_lists_arrays_or_a_data_frame(cuts):
    result = solve(CUT_LIST, cuts=cuts)
    assert result.value("total") == pytest.approx(550)
    assert result.value("cuts")[1] == {"length": 250, "count": 1, "finish": None}


@pytest.mark.parametrize(
    ("cuts", "message"),
    [
        ([(100,), {}, {"count": 2}], r"row 3, length \(Length\): It is required in every row"),
        ([(100, 1.5)], r"row 1, count .*whole"),
        ([(100,), (7000,)], r"row 2, length .*longer than the stock"),
        ([{"lenght": 100}], "row 1: .*Did you mean length"),
        ([{"length": 1, "Length": 2}], "row 1: length is given twice"),
        ([(1, 1, "raw", 4)], "row 1: It has too many cells"),
        ([100, 200], "row 1: It must be a table"),
        ("cuts.csv", "It must be a table"),
        ([{}, None], "It is required"),
        ([(1,)] * 9, "limit of 8"),
        (iter(dict, 0), "limit of 100000"),
    ],
)
def test_a_bad_table_is_refused_by_name_and_row(cuts, message):
    with pytest.raises(InputError, match=rf"^cuts \(Cuts\): .*{message}") as refused:
        solve(CUT_LIST, cuts=cuts)
    assert refused.value.names == ("cuts",)


def test_sizes_that_differ_only_by_rounding_are_one_and_the_largest_of_no_rows_is_blank():
    result = solve(CUT_LIST, cuts=[("3 in",), (76.2,), (0.1 + 0.2,), (0.3,)])
    assert (result.value("sizes"), result.value("longest")) == (2, None)


def test_cells_and_results_are_in_the_units_asked_for():
    result = solve(CUT_LIST, units="us", cuts=[(2, 2), ("25.4 mm",)])
    assert (result.value("total", "mm"), result.value("cuts")[1]["length"]) == pytest.approx((127, 1))


def test_an_array_beside_a_table_is_refused():
    with pytest.raises(InputError, match=r"^stock .*one value at a time"):
        solve(CUT_LIST, cuts=[(1,)], stock=[10, 20])


def test_a_grid_drops_its_empty_end_skips_its_diagonal_and_fills_its_gaps():
    wins = [[["-", 1, 1], [0, None, 0.5], [0, 0.5, 9], [None] * 3], LEAGUE.example["wins"][1], None]
    result = solve(LEAGUE, **LEAGUE.example | {"weights": [2, 1, None, ""], "wins": wins})
    assert result.value("totals") == [4.25, 3, 8]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"weights": [None, 1]}, "^weights .*Judge 1: The cell is empty"),
        ({"weights": [1, 1, 1]}, "^wins .*Judges: it has 2, and the table before it has 3"),
        ({"wins": [[[0, 1], [0.3, 0]]] * 2, "bonus": None}, "^wins .*Judge 1, Team 2, Team 1: It must be"),
        ({"bonus": [[1, 1, 1], [1]]}, "^bonus .*differ in length"),
    ],
)
def test_a_bad_grid_is_refused_by_name_and_place(change, message):
    with pytest.raises(InputError, match=message):
        solve(LEAGUE, **LEAGUE.example | change)


def test_a_chart_has_a_point_for_each_row_that_it_selects():
    tests = [(300, 1e3), (200, 1e4), {}, (100, 1e6), (50, 1e7, "runout")]
    result = demahc.solve("specimen.sn_fit", tests=tests)
    failures, runouts = (points_of(series, result) for series in result.case.charts[0].series[:2])
    assert (failures, runouts) == ([(1e3, 300e6), (1e4, 200e6), (1e6, 100e6)], [(1e7, 50e6)])
