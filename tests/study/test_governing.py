"""Every check of every case has a margin that agrees with its outcome."""

import numpy as np
import pytest

from demahc import elements
from demahc.core.margins import margin
from demahc.core.solver import solve_case
from tests.support.designs import plain_design

CASES = [case for case in elements.all_cases() if case.closed_form and case.checks]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.id)
def test_a_margin_is_negative_just_where_its_check_fails(case):
    random = np.random.default_rng(1)
    inputs = plain_design(case, case.example)
    for name, value in inputs.items():
        valid = case.input_by_name[name].variable.valid
        if isinstance(value, float) and not (valid.whole or valid.listed):
            inputs[name] = value * np.where(random.random(200) < 0.4, random.lognormal(0, 0.8, 200), 1)
    result = solve_case(case, {name: np.broadcast_to(one, 200) for name, one in inputs.items()}, errors="mask")
    assert not result.invalid.all()
    for check in case.checks:
        outcome, share = result.checks[check.name], result.evaluate(margin(result.plan.bind(check.tree)))
        assert share.mask.tolist() == outcome.mask.tolist(), check.name
        assert np.ma.where(outcome, share >= -2e-9, share <= 2e-9).filled(True).all(), check.name
