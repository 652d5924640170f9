"""What the chain examples leave out: the ends of the table, the scan, and the refusals."""

import pytest

from demahc import InputError, solve

LAYOUT = {"speed_ratio": 2, "trial_center_distance": 3000}
STANDARD = (25, 35, 40, 50, 60, 80, 100, 120, 140, 160, 180, 200, 240)


def by_power(**inputs):
    return solve("chain.by_power", **LAYOUT | inputs)


@pytest.mark.parametrize(
    ("speed", "rounding", "number"), [(50, "up", 240), (9000, "down", 25), (2000, "up", 50), (2000, "down", 40)]
)
def test_the_pitch_rule_stays_in_the_table_and_passes_over_the_light_chain(speed, rounding, number):
    assert (
        solve("chain.by_speed", **LAYOUT, driver_speed=speed, pitch_rounding=rounding).value("chain_number") == number
    )


@pytest.mark.parametrize("speed", [50, 400, 900, 1500, 3000])
@pytest.mark.parametrize("power", [0.2, 3, 20, 90, 2000])
def test_the_choice_is_the_first_that_passes_when_every_chain_is_tried(power, speed):
    chosen = by_power(power=power, driver_speed=speed)
    duty = {"power": power, "driver_speed": speed, "driver_teeth": chosen.value("driver_teeth")}
    passing = (
        (strands, number)
        for strands in range(1, 7)
        for number in STANDARD
        if solve("chain.capacity", **duty, strands=strands, chain_number=number).verdict == "PASS"
    )
    if first := next(passing, None):
        assert (chosen.value("strands"), chosen.value("chain_number")) == first
    else:
        assert (chosen.value("strands"), chosen.checks["capacity_ok"]) == (6, False)


def test_a_drive_beyond_the_table_gets_a_chain_and_fails_on_speed():
    result = by_power(power=1, driver_speed=4000)
    assert (result.checks["speed_rated"], result.checks["capacity_ok"]) == (False, True)


def test_a_typed_chain_gets_the_strands_that_it_needs():
    # No. 41 is rated for 1.61 hp on 17 teeth at 500 rpm, so three strands carry 4.0 hp, and four 5.3 hp.
    result = by_power(power="5 hp", driver_speed=500, chain_number=41)
    assert (result.value("chain_number"), result.value("strands")) == (41, 4)


def test_typed_factors_change_the_check_and_not_the_choice():
    plain, derated = (by_power(power=5, driver_speed=500, strand_factor=factor) for factor in (None, 0.1))
    assert derated.value("chain_number") == plain.value("chain_number")
    assert (plain.checks["capacity_ok"], derated.checks["capacity_ok"]) == (True, False)


def test_a_length_that_is_already_even_gains_no_links():
    result = solve(
        "chain.by_speed",
        driver_speed=500,
        speed_ratio=1,
        trial_center_distance="381 mm",
        chain_number=40,
        driver_teeth=20,
    )
    assert (result.value("link_count"), result.value("center_distance")) == (80, pytest.approx(381))


def test_the_large_sprocket_cannot_be_the_smaller():
    with pytest.raises(InputError) as caught:
        by_power(power=5, driver_speed=500, driven_teeth=16)
    assert list(caught.value.names) == ["driven_teeth"]


def test_without_a_power_the_pull_is_that_of_the_allowable_power():
    result = solve("chain.capacity", chain_number=60, driver_speed=300, driver_teeth=17, load_type="moderate_shock")
    assert result.value("allowable_power", "hp") == pytest.approx(6.20 / 1.3, rel=0.005)
    assert result.value("chain_pull", "lbf") == pytest.approx(33_000 * 6.20 / 1.3 / 318.75, rel=0.005)
    assert [result.value("design_power"), result.value("safety_factor"), result.checks["capacity_ok"]] == [None] * 3


def test_a_capacity_with_no_power_to_carry_is_incomplete():
    result = solve("chain.capacity", chain_number=60, driver_speed=300, driver_teeth=17)
    assert (result.verdict, result.missing) == ("INCOMPLETE", ["power"])
