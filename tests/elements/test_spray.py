"""The spray mechanism beyond the worked examples: each result fed back in, and what is known without every input."""

import math

import pytest

from demahc import solve

GUN = {
    "surface_diameter": 400,
    "part_speed": 30,
    "motor_speed": 120,
    "driver_diameter": 50,
    "driven_diameter": 75,
    "screw_lead": 5,
}
TABLE = {"total_mass": 400, "roller_circle_diameter": 600, "table_speed": 60, "spin_inertia": 30}


def test_the_pulley_found_gives_the_advance_wanted():
    pulley = solve("spray.kinematics", **GUN, target_advance=6).value("required_driven_diameter")
    assert solve("spray.kinematics", **GUN | {"driven_diameter": pulley}).value("advance_per_turn") == pytest.approx(6)


@pytest.mark.parametrize(("coating", "passes"), [(0.01, 1), (0.07, 7), (0.071, 8)])
def test_passes_are_rounded_up_but_not_for_round_off(coating, passes):
    result = solve("spray.kinematics", **GUN, coating_thickness=coating, pass_thickness=0.01)
    assert result.value("pass_count") == passes


@pytest.mark.parametrize(("bore", "fits"), [(100, False), (400, None)])
def test_a_bore_below_the_stand_off_fails_whatever_the_gun(bore, fits):
    assert solve("spray.kinematics", **GUN | {"surface_diameter": bore}).checks["gun_fits"] is fits


def test_the_torque_to_accelerate_does_work_equal_to_the_kinetic_energy():
    """In 2 s, at a mean of half a turn a second, the table makes one turn."""
    torque = solve("spray.turntable", **TABLE).value("acceleration_torque")
    assert torque * math.tau == pytest.approx(30 * math.tau**2 / 2)


def test_the_shortest_start_takes_all_the_power_of_the_motor():
    time = solve("spray.turntable", **TABLE, motor_power=0.25).value("shortest_start_time")
    result = solve("spray.turntable", **TABLE, motor_power=0.25, start_time=time)
    assert (result.value("starting_power"), result.verdict) == (pytest.approx(0.25), "PASS")


def test_a_motor_weaker_than_the_friction_never_starts():
    result = solve("spray.turntable", **TABLE, motor_power=0.01)
    assert (result.value("shortest_start_time"), result.verdict) == (None, "FAIL")


def test_a_motor_that_only_keeps_the_table_turning_is_no_pass():
    result = solve("spray.turntable", **TABLE | {"spin_inertia": None}, motor_power=0.55)
    assert (result.verdict, list(result.missing)) == ("INCOMPLETE", ["spin_inertia"])
