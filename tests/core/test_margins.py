"""A check's margin, derived from its tree."""

import numpy as np
import pytest

from demahc.core.declare import all_of, any_of, between, given, not_, only_if, optional, quantity, ref
from demahc.core.evaluation import evaluate
from demahc.core.margins import UNMEASURED, margin, measured
from demahc.core.variables import Variable
from tests.support.toy import KIND, X, Y, kind, solve, toy, x, y

HEAT = Variable("heat", "T", "Heat", "degC")
CASE = toy(optional(X, Y, KIND, HEAT))


@pytest.mark.parametrize(
    ("condition", "inputs", "expected"),
    [
        (x <= y, {"x": 80, "y": 100}, 0.2),
        (x <= y, {"x": 150, "y": 100}, -0.5),
        (x >= 2, {"x": 3}, 0.5),
        (x > y, {"x": -3, "y": -4}, 0.25),
        (between(4, x, 12), {"x": 11}, 1 / 12),
        (between(4, x, 12), {"x": 3}, -0.25),
        (any_of(x <= 4, x >= 12), {"x": 9}, -0.25),
        (not_(x > 10), {"x": 9}, 0.1),
        (all_of(x >= 2, y >= 2), {"x": 1}, -0.5),
        (any_of(not_(given(y)), y >= 2), {}, UNMEASURED),
        (any_of(kind == "a", x >= 2), {"kind": "b", "x": 1}, -0.5),
        (only_if(kind == "a", x >= 2), {"kind": "b", "x": 1}, None),
        (x >= y, {"x": 1}, None),
        (x > 0, {"x": -1}, -UNMEASURED),
        (x > y, {"x": 1, "y": 0}, UNMEASURED),
        (ref(HEAT) <= quantity(90, "degC"), {"heat": 80}, UNMEASURED),
    ],
)
def test_a_margin_is_the_share_of_the_limit_to_spare(condition, inputs, expected):
    alone = solve(CASE, **inputs)
    tree = margin(alone.plan.bind(condition))
    assert evaluate(tree, alone) == pytest.approx(expected)
    many = solve(CASE, **{"x": None, **inputs} | {"heat": np.array([inputs.get("heat", 20.0)] * 2)})
    assert many.evaluate(tree).tolist() == pytest.approx([expected] * 2)


def test_rounding_error_and_conditions_with_no_measure_are_not_shown_as_margins():
    assert [measured(one) for one in (-1e-12, -0.2, UNMEASURED, -UNMEASURED, None)] == [0, -0.2, None, None, None]
