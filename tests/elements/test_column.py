"""Columns against the differential equation and the properties of the two curves."""

import math

import numpy as np
import pytest

from demahc import InputError, solve

BAR = {"area": 2500, "second_moment": 520_833, "yield_strength": 300}
OFFSET = BAR | {"load": 40_000, "column_length": 2000, "fiber_distance": 25}


def test_johnson_meets_euler_at_half_the_yield_strength_and_ends_at_the_whole():
    transition = math.pi * math.sqrt(2 * 207_000 / 300 * 520_833 / 2500)
    stub, short, long = (
        solve("column.buckling", **BAR, load=1000, column_length=length)
        for length in (1, 0.9999 * transition, 1.0001 * transition)
    )
    assert [one.value("column_regime") for one in (short, long)] == ["johnson", "euler"]
    assert [one.value("critical_stress") for one in (stub, short, long)] == pytest.approx([300, 150, 150], rel=1e-3)


def test_the_deflection_solves_the_equation_of_the_elastic_line():
    """EI y'' + P y = -P e between pinned ends, by finite differences."""
    points, step = 99, 20
    curvature = (np.eye(points, k=1) + np.eye(points, k=-1) - 2 * np.eye(points)) / step**2
    line = np.linalg.solve(207_000 * 520_833 * curvature + 40_000 * np.eye(points), np.full(points, -40_000 * 15))
    result = solve("column.eccentric", **OFFSET, eccentricity=15)
    assert result.value("side_deflection") == pytest.approx(line.max(), rel=1e-4)


def test_at_the_allowable_eccentricity_the_factored_load_just_yields():
    allowable = solve("column.eccentric", **OFFSET, eccentricity=1).value("allowable_eccentricity")
    result = solve("column.eccentric", **OFFSET | {"load": 3 * 40_000}, eccentricity=allowable)
    assert result.value("max_stress") == pytest.approx(300)


@pytest.mark.parametrize("design_factor", [7, 20, 100])
def test_a_factored_load_past_buckling_fails_however_small_the_offset(design_factor):
    """The secant repeats, so the bare formula would allow an offset again at the larger factors."""
    assert solve("column.eccentric", **OFFSET, eccentricity=1e-6, design_factor=design_factor).verdict == "FAIL"


@pytest.mark.parametrize("moment", [600, -600])
def test_an_end_moment_of_either_sign_is_an_offset(moment):
    assert solve("column.eccentric", **OFFSET, end_moment=moment).value("eccentricity") == pytest.approx(15)


@pytest.mark.parametrize("inputs", [{}, {"eccentricity": 15, "end_moment": 600}])
def test_the_offset_must_be_given_exactly_once(inputs):
    with pytest.raises(InputError, match="eccentricity"):
        solve("column.eccentric", **OFFSET, **inputs)
