"""What the belt examples leave out: the edges of each look-up, each refusal, and the geometry."""

import math

import pytest

from demahc import InputError, solve

V_DRIVE = {
    "power": 5,
    "driver_speed": 1450,
    "driver_diameter": 150,
    "driven_diameter": 300,
    "trial_center_distance": 700,
}
FLAT = {
    "driver_speed": 1000,
    "driver_diameter": 250,
    "center_distance": 2000,
    "belt_thickness": 6,
    "allowable_stress": 2,
    "friction_coefficient": 0.3,
}


def v_belt(**changes):
    return solve("belt.v_belt", **V_DRIVE | changes)


def flat_open(**changes):
    return solve("belt.flat_open", **FLAT | {"driven_diameter": 500, "belt_width": 100} | changes)


@pytest.mark.parametrize(("hours", "factor"), [(5.9, 1.0), (6, 1.1), (15, 1.1), (15.1, 1.2)])
def test_six_and_fifteen_hours_are_in_the_middle_column(hours, factor):
    assert v_belt(hours_per_day=hours).value("service_factor") == pytest.approx(factor)


def test_only_a_drive_that_raises_the_speed_has_a_higher_service_factor():
    assert v_belt(driver_diameter=400).value("service_factor") == pytest.approx(1.1 * 1.2)
    assert v_belt(driver_diameter="3 in", driven_diameter="76.2 mm").value("service_factor") == pytest.approx(1.1)


@pytest.mark.parametrize(
    ("family", "power", "diameter", "section"),
    [
        ("classical", "10 hp", "10 in", "a"),
        ("classical", "10.1 hp", "10 in", "b"),
        ("classical", "200 hp", "9 in", "c"),
        ("classical", "200 hp", "2.9 in", "a"),
        ("narrow", "46 kW", "250 mm", "spb"),
        ("narrow", "46 kW", "139 mm", "spa"),
        ("narrow", "46 kW", "60 mm", "spz"),
    ],
)
def test_the_section_is_the_lighter_of_what_the_power_asks_and_the_pulley_allows(family, power, diameter, section):
    assert (
        v_belt(belt_family=family, power=power, driver_diameter=diameter, service_factor=1).value("section") == section
    )


@pytest.mark.parametrize(("family", "section", "diameter"), [("classical", "spz", 140), ("narrow", "a", 138)])
def test_a_typed_section_decides_whether_the_pulley_is_a_standard_one(family, section, diameter):
    result = v_belt(belt_family=family, section=section, driver_diameter=None, driven_speed=667)
    assert result.value("driver_diameter") == pytest.approx(diameter)
    assert (result.value("inside_length") is None) == (section == "spz")
    assert (result.value("datum_length") is None) == (result.value("ratio_credit") is None) == (section == "a")


def test_a_pulley_halfway_between_two_sizes_takes_the_larger():
    result = v_belt(
        belt_family="narrow", driver_diameter=None, driver_speed=1000, driven_speed=515, driven_diameter=200
    )
    assert result.value("driver_diameter") == pytest.approx(106)


@pytest.mark.parametrize(("length", "factor"), [(58, 1.0), (300, 1.15)])
def test_an_unlisted_length_has_the_factor_of_the_next_belt_or_of_the_longest(length, factor):
    assert v_belt(section="a", inside_length=length).value("length_factor") == pytest.approx(factor)


def test_the_center_distance_fits_the_belt_that_was_chosen():
    result = v_belt()
    C, wrap = result.value("center_distance"), result.value("small_wrap_angle", "rad")
    exact = 2 * math.sqrt(C**2 - 75**2) + 75 * wrap + 150 * (math.tau - wrap)
    assert exact == pytest.approx(result.value("pitch_length"), rel=1e-4)


def test_slack_belts_fail_and_still_load_the_shaft_with_the_power():
    result = v_belt(installation_tension=1)
    assert result.checks["tension_ok"] is False
    assert result.value("design_shaft_load") == pytest.approx(result.value("shaft_load"))


@pytest.mark.parametrize(
    ("changes", "names"),
    [
        ({"driver_diameter": None}, {"driven_speed", "driver_diameter"}),
        ({"trial_center_distance": 225}, {"trial_center_distance"}),
        ({"section": "spz", "inside_length": 80}, {"inside_length"}),
        ({"section": "a", "datum_length": 2000}, {"datum_length"}),
        ({"section": "a", "inside_length": 45}, {"inside_length"}),
        ({"section": "spz", "datum_length": 1180}, {"datum_length"}),
        ({"section": "e"}, {"driven_diameter"}),
    ],
)
def test_an_impossible_v_drive_is_refused_by_name(changes, names):
    with pytest.raises(InputError) as caught:
        v_belt(**changes)
    assert set(caught.value.names) == names


def test_a_flat_belt_carries_most_at_its_best_speed():
    best = flat_open().value("best_belt_speed") / 0.125 * 60 / math.tau
    slower, at_best, faster = (flat_open(driver_speed=k * best).value("power_capacity") for k in (0.98, 1, 1.02))
    assert slower < at_best > faster


def test_the_pulley_that_slips_first_sets_the_tension_ratio():
    result = flat_open(driven_diameter=250, driven_friction_coefficient=0.1)
    assert result.value("tension_ratio") == pytest.approx(math.exp(0.1 * math.pi))


def test_an_open_belt_carries_the_same_with_either_pulley_driving():
    swapped = flat_open(driver_diameter=500, driven_diameter=250, driver_speed=500)
    for name in ("power_capacity", "belt_length"):
        assert swapped.value(name) == pytest.approx(flat_open().value(name))


def test_the_tensions_of_a_crossed_belt_transmit_the_design_power():
    result = solve("belt.flat_crossed", **FLAT, power=5, speed_ratio=0.5, service_factor=1.2)
    pull = result.value("tight_tension") - result.value("slack_tension")
    assert pull * result.value("belt_speed") == pytest.approx(6000)


def test_a_flat_belt_with_no_power_to_carry_is_incomplete():
    pulleys = {"driver_speed": 1000, "driver_diameter": 200, "driven_diameter": 300, "center_distance": 1500}
    belt = {"belt_width": 100, "belt_thickness": 5, "allowable_stress": 2, "friction_coefficient": 0.3}
    result = solve("belt.flat_open", **pulleys, **belt)
    assert (result.verdict, result.missing) == ("INCOMPLETE", ["power"])
