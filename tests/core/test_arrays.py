"""Arrays as callers really pass them."""

import numpy as np
import pandas as pd
import pytest

from demahc import InputError
from demahc.core.declare import POSITIVE, Check, Input, Variable, choose, mm, optional, ref, step
from tests.support.toy import KIND, OUT, X, Y, kind, solve, toy, x, y

LENGTH = Variable("length", "L", "Length", "mm", valid=POSITIVE)
CASE = toy(
    [LENGTH, Input(X, default=1), Input(KIND, default="a"), optional(Y)],
    [step(OUT, ref(LENGTH) / mm / x * choose(kind, {"a": 1, "b": 10, "c": 100}))],
    checks=[Check(ref(OUT) <= y, (), "small", "Small", "Shorten it.", True)],
)


def out(**inputs):
    return np.ma.round(solve(CASE, errors="mask", **inputs).value("out"), 9).tolist()


def test_arrays_broadcast():
    result = solve(CASE, length=np.array([[2], [4]]), x=np.array([1, 2, 4]), y=1)
    assert result.value("out").tolist() == [[2, 1, 0.5], [4, 2, 1]]
    assert result.verdict.tolist() == [["FAIL", "PASS", "PASS"], ["FAIL", "FAIL", "PASS"]]
    assert result.value("kind").shape == result.checks["small"].shape == (2, 3)
    assert result.row((1, 2)).value("out") == 1


def test_shapes_that_do_not_fit_are_named():
    with pytest.raises(InputError, match=r"length \(2,\), x \(3,\)"):
        solve(CASE, length=[1, 2], x=[1, 2, 3])


@pytest.mark.parametrize(
    "length",
    [
        [10, 20],
        (10.0, "2 cm"),
        np.array([10, 20], dtype=np.uint8),
        np.array([10, 20], dtype=np.float32),
        np.array(["1 cm", "20"]),
        pd.Series([10, 20], index=[7, 3]),
        pd.Series([10, 20], dtype="Int64"),
        pd.Series(["10 mm", "0,02 m"]),
    ],
)
def test_kinds_of_array(length):
    assert out(length=length) == [10, 20]


@pytest.mark.parametrize("choices", [["b", "C"], np.array(["b", "c"]), pd.Series(["b", "c"], dtype="category")])
def test_arrays_of_choices(choices):
    assert out(length=1, kind=choices) == [10, 100]


@pytest.mark.parametrize("blank", [[2, None], [2, ""], np.ma.masked_array([2, np.nan], [False, True])])
def test_a_blank_entry_is_an_input_left_out(blank):
    assert out(length=4, x=blank) == [2, 4]
    assert out(length=blank) == [2, None]
    result = solve(CASE, length=1, y=blank)
    assert (result.checks["small"].tolist(), result.verdict.tolist()) == ([True, None], ["PASS", "INCOMPLETE"])


@pytest.mark.parametrize(
    "bad", [np.array([2, np.nan]), np.array([2, np.inf]), [2, True], [2, np.True_], [2, "two"], [2, 1j], [2, [1]]]
)
def test_a_bad_entry_is_never_taken_for_a_blank(bad):
    assert solve(CASE, errors="mask", length=1, y=bad).verdict.tolist() == ["PASS", "INVALID"]
    with pytest.raises(InputError, match="At index 1: y") as caught:
        solve(CASE, length=1, y=bad)
    assert caught.value.names == ("y",)


@pytest.mark.parametrize("dtype", [bool, np.complex64, complex, "timedelta64[ns]", "datetime64[ns]"])
def test_what_is_not_a_real_number_is_refused(dtype):
    values = np.array([1, 1]).astype(dtype)
    for length in (values, values[0]):
        with pytest.raises(InputError, match="length"):
            solve(CASE, length=length)


def test_a_row_that_cannot_be_computed_is_masked_throughout():
    result = solve(CASE, errors="mask", length=3, x=np.array([0, 1]), y=np.ma.masked_array([0, 5], [True, False]))
    assert result.verdict.tolist() == ["INVALID", "PASS"]
    assert (result.value("length").tolist(), result.checks["small"].tolist()) == ([None, 3], [None, True])
    assert "cannot be computed" in str(result.problem(0))
    assert result.missing == []


def test_every_row_may_be_invalid():
    result = solve(CASE, errors="mask", x=[1, 2])
    assert (result.verdict.tolist(), result.value("out").tolist()) == (["INVALID"] * 2, [None] * 2)


@pytest.mark.parametrize("inputs", [{"length": []}, {"length": np.empty(0)}, {"length": 1, "kind": []}])
def test_empty_arrays_give_empty_results(inputs):
    result = solve(CASE, **inputs)
    assert result.value("out").shape == result.verdict.shape == result.checks["small"].shape == (0,)


@pytest.mark.parametrize("length", [np.float64(3), np.float32(3), np.int8(3), np.array(3), np.str_("3 mm")])
def test_a_numpy_scalar_gives_a_plain_result(length):
    result = solve(CASE, length=length, y=5)
    assert type(result.value("out")) is float
    assert (result.value("out"), result.checks["small"]) == (3, True)


def test_the_callers_arrays_are_neither_changed_nor_kept():
    limits = np.ma.masked_array([5.0, 6.0], [False, True])
    result = solve(toy([optional(Y)], [step(X, y), step(OUT, x)]), y=limits)
    for name in ("y", "out"):
        result.value(name)[:] = 0
    assert limits.tolist() == [5, None]
    limits[:] = 9
    assert result.value("y").tolist() == result.value("out").tolist() == [5, None]
    assert result.row(0).value("y") == 5
