"""Searches and interpolation."""

import pytest

from demahc.core.declare import all_of, any_of, first_given, if_, mm, sqrt
from tests.support.toy import ERROR, kind, outcomes, table, x, y


@pytest.fixture
def sizes(tmp_path):
    return table(tmp_path, "id,kind,size,cost 1,a,20,5 2,a,10,3 3,b,15,3 4,a,40, 5,b,,9")


@pytest.fixture
def grid(tmp_path):
    return table(tmp_path, "u,v,w 0,10,1 0,20,2 4,10,5 4,20,10 8,10,0 8,20,0")


def test_first_and_last_follow_the_order_of_the_rows(sizes):
    assert outcomes(sizes.first(kind=kind)["id"], kind=["a", "b", "c", None]) == [1, 3, None, None]
    assert outcomes(sizes.last(kind=kind)["id"], kind=["a", "b", "c"]) == [4, 5, None]
    assert outcomes(sizes.last(sizes["size"] < x)["id"], x=[30, 12, 10]) == [3, 2, None]


def test_least_takes_the_first_of_a_tie_and_skips_empty_cells(sizes):
    assert outcomes(sizes.least(sizes["cost"], sizes["id"] >= x)["id"], x=[1, 3, 4]) == [2, 3, 5]


def test_next_size_up_and_down_need_no_sorted_table(sizes):
    wanted = [1, 10 + 1e-12, 10.001, 40, 41, None]
    assert outcomes(sizes.next_up("size", x)["size"], x=wanted) == [10, 10, 15, 40, None, None]
    assert outcomes(sizes.next_down("size", x)["size"], x=wanted) == [None, 10, 10, 40, 40, None]
    assert outcomes(sizes.next_up("size", x, kind="a")["size"], x=[11]) == [20]


def test_nearest_takes_the_larger_on_a_tie(sizes):
    assert outcomes(sizes.nearest("size", x)["size"], x=[12.5, 12.49, 30, 17.5, 1, 99]) == [15, 10, 40, 20, 10, 40]


def test_an_empty_cell_is_a_blank_and_not_a_missing_row(sizes):
    row = sizes.first(id=x)
    assert outcomes(row["cost"], x=[1, 4, 6]) == [5, None, None]
    assert outcomes(if_(row.found, 1, 0), x=[1, 4, 6]) == [1, 1, 0]
    assert outcomes(row["kind"], x=[3, 6]) == ["b", None]


def test_cells_are_in_the_unit_of_their_header(tmp_path):
    bars = table(tmp_path, "size[in] 1 3 4")
    assert outcomes(bars.next_up("size", x * mm)["size"] / mm, x=[76.2, 76.3]) == pytest.approx([76.2, 101.6])


def test_a_search_in_a_branch_that_is_not_taken_cannot_fail(sizes):
    found = sizes.next_up("size", sqrt(x))["size"]
    assert outcomes(found, x=[-1, 144]) == [ERROR, 15]
    assert outcomes(if_(x >= 0, found, 0), x=[-1, 144, None]) == [0, 15, None]
    assert outcomes(if_(x < 0, 0, first_given(found, 99)), x=[-1, 144, 1e4]) == [0, 15, 99]
    assert outcomes(if_(all_of(x >= 0, found > 12), 1, 0), x=[-1, 144, 4]) == [0, 1, 0]
    assert outcomes(if_(any_of(y > 0, x < 0, found > 12), 1, 0), x=[-1, 144, 4], y=[0] * 3) == [1, 1, 0]


def test_interpolation_is_linear_and_holds_its_ends(tmp_path):
    curve = table(tmp_path, "u,w 4,0 1,10 2,20")
    values = outcomes(curve.interpolate("w", u=x), x=[0, 1, 1.25, 2, 3.5, 4, 9, None])
    assert values == [10, 10, 12.5, 20, 5, 0, 0, None]
    assert outcomes(if_(x != 0, curve.interpolate("w", u=3 / x), 7), x=[0, 2]) == [7, 15]


def test_interpolation_next_to_an_empty_cell_is_blank(tmp_path):
    curve = table(tmp_path, "u,w 1,10 2,20 3,")
    assert outcomes(curve.interpolate("w", u=x), x=[1.5, 2, 2.5, 4]) == [15, 20, None, None]


def test_interpolation_in_a_grid_is_bilinear(grid):
    values = outcomes(grid.interpolate("w", u=x, v=y), x=[2, 1, 4, -1, 6, 9, 2], y=[15, 10, 12, 99, 99, 0, None])
    assert values == [4.5, 2, 6, 2, 5, 0, None]
