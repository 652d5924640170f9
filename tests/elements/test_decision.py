"""The decision methods, against hand calculations and what must hold of any ranking."""

import itertools

import pytest

import demahc

CYCLE = [[0, 1, 0], [0, 0, 1], [1, 0, 0]]


def weighted(weights, scores, **more):
    return demahc.solve("decision.weighted_matrix", weights=weights, scores=scores, **more)


def pairwise(criteria, alternatives):
    return demahc.solve("decision.pairwise", criteria_comparisons=criteria, alternative_comparisons=alternatives)


@pytest.mark.parametrize("scale", [1e-12, 1, 1e9])
def test_ranks_and_lead_do_not_depend_on_the_scale_of_the_scores(scale):
    """Rounded to nine decimals, the smallest totals would all tie, and the first would win by the third's lead."""
    result = weighted([3, 1], [[scale * one for one in row] for row in ([1, 2, 4], [5, 2, 4])])
    assert (result.value("ranks"), result.value("best_alternative")) == ([2, 2, 1], 3)
    assert result.value("winning_margin") == pytest.approx(0.5)


def test_totals_that_differ_by_rounding_alone_tie():
    result = weighted([1, 1], [[0.3, 0.1, 0], [0, 0.2, 0.1]])
    assert (result.value("ranks"), result.value("winning_margin"), result.verdict) == ([1, 1, 3], 0, "FAIL")


def test_a_lead_of_just_the_minimum_is_clear():
    assert [weighted([1], [[second, 1]]).verdict for second in (0.95, 0.951)] == ["PASS", "FAIL"]


@pytest.mark.parametrize(
    ("weights", "scores", "message"),
    [
        ([0, 0], [[1, 2], [3, 4]], r"^weights .*one weight"),
        ([1, 1], [[1], [3]], r"^scores .*two alternatives"),
        ([1, 0], [[0, 0], [3, 4]], r"^scores .*above 0"),
        ([1, 1], [[1, 2], [None, 4]], r"^scores .*Criterion 2, Alternative 1: The cell is empty"),
        ([1, 1], [[1, 2, 3], [3, 4]], r"^scores .*Criterion 2, Alternative 3"),
        ([1e308, 1e308], [[1, 2], [3, 4]], "cannot be computed.*weights"),
    ],
)
def test_a_senseless_matrix_is_refused(weights, scores, message):
    with pytest.raises(demahc.InputError, match=message):
        weighted(weights, scores)


def test_any_three_items_with_no_conflict_have_six_points():
    for a, b, c in itertools.product((0, 0.5, 1), repeat=3):
        table = [[None, a, b], [1 - a, "x", c], [1 - b, 1 - c, 7]]
        result = pairwise(table, [table] * 3)
        assert (sum(result.value("criterion_points")), result.value("conflict_count")) == (6, 0)
        assert sum(result.value("totals")) == pytest.approx(1)


def test_a_circle_of_preferences_is_a_tie():
    result = pairwise([[0, 1], [0, 0]], [CYCLE, CYCLE])
    assert (result.value("ranks"), result.checks) == ([1] * 3, {"comparisons_consistent": True, "clear_winner": False})


def test_conflicts_are_counted_once_and_located():
    result = pairwise([[0, 1], [0.5, 0]], [CYCLE, [[0, 1, 1], [0, 0, 1], [1, 0, 0]]])
    assert (result.value("conflict_count"), result.value("criterion_conflicts")) == (2, [1, 1])
    assert result.value("alternative_conflicts") == [[0, 0, 0], [1, 0, 1]]


def test_an_empty_row_or_column_inside_the_house_fails_its_check():
    rows = [[9, None, 1], [3, None, None], [None] * 3]
    result = demahc.solve("decision.qfd", priorities=[2, 1, 4], relationships=rows)
    assert (result.value("importance"), result.value("coverage")) == ([21, 0, 2], [2, 1, 0])
    assert result.checks == {"every_need_covered": False, "every_characteristic_used": False}
