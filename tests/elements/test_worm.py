"""Worm sets: what the worked examples leave out."""

import pytest

from demahc import InputError, solve

SET = {
    "axial_module": 4,
    "worm_starts": 2,
    "gear_teeth": 40,
    "worm_diameter": 40,
    "face_width": 30,
    "worm_speed": 1450,
    "output_torque": 120,
}


def rate(**changes):
    return solve("worm.rating", **SET | changes)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"gear_teeth": 201}, "gear_teeth"),
        ({"gear_teeth": 5}, "gear_teeth"),
        ({"worm_diameter": 10, "dedendum_ratio": 1.25}, "worm_diameter"),
        ({"worm_starts": 12, "friction_coefficient": 0.9}, "worm_starts"),
    ],
)
def test_bad_input_is_named(changes, name):
    with pytest.raises(InputError) as caught:
        rate(**changes)
    assert caught.value.names == (name,)


def test_power_balances():
    value = rate().value
    assert value("input_torque") * 1450 / 9549.297 == pytest.approx(value("input_power"))
    assert 100 * value("output_power") / value("input_power") == pytest.approx(value("efficiency"))


def test_slow_single_start_worm_locks():
    assert rate(worm_starts=1, worm_speed=1).value("back_drive_efficiency") == 0
    assert rate().value("back_drive_efficiency") > 50


def test_face_beyond_two_thirds_of_the_worm_adds_nothing():
    assert rate(face_width=60).value("allowable_load") == rate(face_width=27).value("allowable_load")


def test_real_housing_area_sets_the_temperature():
    usual = rate()
    compact = rate(housing_area=usual.value("min_housing_area") / 4)
    assert compact.value("temperature_rise") == pytest.approx(4 * usual.value("temperature_rise"))
    assert (usual.checks["temperature_ok"], compact.checks["temperature_ok"]) == (True, False)


def test_table_is_interpolated_between_pressure_angles():
    assert rate(normal_pressure_angle=22.5).value("lewis_factor") == pytest.approx(0.1375)
    enough = [rate(normal_pressure_angle=22.5, gear_teeth=teeth).checks["enough_teeth"] for teeth in (17, 18)]
    assert enough == [False, True]
