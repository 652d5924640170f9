"""A spline's flanks balance its torque, and its capacity is where the margin runs out."""

import pytest

from demahc import solve

SPLINE = {"major_diameter": 36, "minor_diameter": 30, "tooth_count": 8, "yield_strength": 530}


def test_the_pressure_on_the_loaded_flanks_balances_the_torque():
    pressure = solve("spline.strength", **SPLINE, torque=400, engaged_length=30).value("bearing_stress")
    first_moment_of_a_flank = 30 * (18**2 - 15**2) / 2
    assert 4 * pressure * first_moment_of_a_flank / 1000 == pytest.approx(400)


@pytest.mark.parametrize("length", [5, 80])
def test_the_capacity_is_the_last_torque_that_passes(length):
    spline = {**SPLINE, "engaged_length": length, "allowable_pressure": 530}
    capacity = solve("spline.strength", **spline, torque=100).value("torque_capacity")
    assert [solve("spline.strength", **spline, torque=capacity * k).verdict for k in (1, 1.001)] == ["PASS", "FAIL"]


def test_a_spline_does_not_pass_with_its_wear_unchecked():
    result = solve("spline.strength", **SPLINE, torque=400, engaged_length=30)
    assert (result.verdict, result.missing) == ("INCOMPLETE", ["allowable_pressure"])
