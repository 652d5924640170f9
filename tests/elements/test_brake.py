"""The brakes against sums over their linings, and at the edge of self-locking."""

import numpy as np
import pytest

from demahc import InputError, solve

SHOE = {
    "max_pressure": 1,
    "shoe_width": 40,
    "friction_coefficient": 0.3,
    "drum_radius": 150,
    "hinge_radius": 120,
    "actuator_arm": 220,
    "hinge_angle": 25,
}
BLOCK = {"max_pressure": 0.6, "shoe_width": 50, "shoe_length": 100, "actuator_arm": 400, "friction_coefficient": 0.4}


@pytest.mark.parametrize(("action", "clockwise"), [("leading", 1), ("trailing", -1)])
@pytest.mark.parametrize(("heel", "toe"), [(0, 60), (20, 130), (100, 180)])
def test_a_long_shoe_is_in_equilibrium_with_the_forces_on_its_lining(heel, toe, action, clockwise):
    result = solve("brake.internal_shoe", **SHOE, lining_start_angle=heel, lining_end_angle=toe, shoe_action=action)
    angle = np.radians(np.linspace(heel, toe, 4001))
    normal = np.sin(angle) / np.sin(angle).max() * 40 * 150
    fx = normal * (-np.cos(angle) + clockwise * 0.3 * np.sin(angle))
    fy = normal * (-np.sin(angle) - clockwise * 0.3 * np.cos(angle))
    about_hinge = (150 * np.cos(angle) - 120) * fy - 150 * np.sin(angle) * fx
    force = np.trapezoid(about_hinge, angle) / 220
    expected = {
        "actuating_force": force,
        "braking_torque": np.trapezoid(0.3 * normal * 0.15, angle),
        "hinge_reaction_x": -np.trapezoid(fx, angle) - force * np.sin(np.radians(25)),
        "hinge_reaction_y": -np.trapezoid(fy, angle) - force * np.cos(np.radians(25)),
    }
    assert {name: result.value(name) for name in expected} == pytest.approx(expected, rel=1e-5)


def test_a_lining_must_start_before_it_ends():
    with pytest.raises(InputError) as caught:
        solve("brake.internal_shoe", **SHOE, lining_start_angle=90, lining_end_angle=90)
    assert list(caught.value.names) == ["lining_start_angle"]


@pytest.mark.parametrize("arm", range(10, 200, 10))
def test_a_block_at_the_very_limit_of_locking_fails(arm):
    result = solve("brake.external_shoe", **BLOCK, friction_arm=arm, normal_arm=arm * 4 // 10)
    assert result.checks["not_self_locking"] is False


def test_a_trailing_block_locks_if_its_pivot_is_across_the_friction_line():
    result = solve("brake.external_shoe", **BLOCK, friction_arm=-100, normal_arm=30, shoe_action="trailing")
    assert (result.value("actuating_force"), result.verdict) == (pytest.approx(-75), "FAIL")


def test_new_pads_give_the_torque_of_a_uniform_pressure():
    result = solve(
        "brake.caliper_disc",
        max_pressure=1,
        pad_angle=60,
        inner_radius=90,
        outer_radius=140,
        friction_coefficient=0.35,
        pad_count=2,
        pressure_model="uniform_pressure",
    )
    radius = np.linspace(0.09, 0.14, 2001)
    assert result.value("braking_torque") == pytest.approx(2 * np.trapezoid(0.35e6 * radius**2 * np.pi / 3, radius))


def test_a_ring_is_a_pad_of_a_whole_turn_and_is_incomplete_without_its_pressure_limit():
    ring = solve(
        "brake.annular_disc",
        braking_torque=100,
        normal_force=4000,
        friction_coefficient=0.3,
        speed=750,
        radius_ratio=1.6,
    )
    size = {name: ring.value(name) for name in ("max_pressure", "inner_radius", "outer_radius")}
    pad = solve("brake.caliper_disc", **size, pad_angle=360, friction_coefficient=0.3)
    assert (pad.value("braking_torque"), pad.value("normal_force")) == pytest.approx((100, 4000))
    assert (ring.verdict, ring.missing) == ("INCOMPLETE", ["allowable_pressure"])


def test_a_caliper_with_no_torque_to_meet_is_incomplete():
    pad = {"max_pressure": 1, "pad_angle": 60, "inner_radius": 80, "outer_radius": 120, "friction_coefficient": 0.3}
    result = solve("brake.caliper_disc", **pad)
    assert (result.verdict, result.missing) == ("INCOMPLETE", ["required_torque"])
