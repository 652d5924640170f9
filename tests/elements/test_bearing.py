"""Bearings beyond the worked examples: negative loads, other kinds, and the selection against a plain search."""

import random

import pytest

from demahc import InputError, solve

SERVICE = {"radial_load": 2500, "axial_load": 1000, "speed": 900, "required_life": 12_000}
ROLLER = {"bearing_kind": "roller", "dynamic_rating": 40, "static_rating": 50, "speed": 1000}
THRUST = {"radial_factor": 0, "axial_factor": 1, "static_radial_factor": 0, "static_axial_factor": 1}


@pytest.mark.parametrize(
    ("case", "bearing"), [("bearing.life", {"designation": "6208"}), ("bearing.select", {"minimum_bore": 40})]
)
@pytest.mark.parametrize("name", ["radial_load", "axial_load"])
def test_a_negative_load_is_refused_by_name(case, bearing, name):
    with pytest.raises(InputError, match=name):
        solve(case, **bearing, **SERVICE | {name: -1000})


def test_a_rating_far_above_the_load_is_no_pass_without_a_life_to_meet():
    result = solve("bearing.life", dynamic_rating=14.9, static_rating=7.8, radial_load=1614, speed=1710)
    assert (result.verdict, list(result.missing)) == ("INCOMPLETE", ["required_life"])


@pytest.mark.parametrize(("reliability", "factor"), [(95, 0.64), (97, 0.47), (99, 0.25), (99.9, 0.093), (99.95, 0.077)])
def test_reliability_factors_are_those_of_iso_281(reliability, factor):
    result = solve("bearing.life", designation=6208, reliability=reliability, **SERVICE)
    assert result.value("reliability_factor") == pytest.approx(factor, rel=0.01)


def test_a_roller_bearing_at_an_eighth_of_its_rating_lasts_1024_million_turns():
    assert solve("bearing.life", **ROLLER, radial_load=5000).value("rating_revolutions") == pytest.approx(1024e6)


def test_a_bearing_with_just_the_rating_needed_just_lasts():
    design = ROLLER | {"radial_load": 5000, "required_life": 30_000, "reliability": 98, "life_modifier": 2}
    needed = solve("bearing.life", **design).value("required_dynamic_rating")
    assert solve("bearing.life", **design | {"dynamic_rating": needed}).value("adjusted_life") == pytest.approx(30_000)


def test_a_thrust_bearing_carries_just_its_thrust():
    result = solve("bearing.life", **ROLLER, **THRUST, radial_load=0, axial_load=4000)
    assert [result.value("equivalent_load"), result.value("static_load")] == pytest.approx([4000, 4000])


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"radial_load": 0}, "radial_load"),
        ({"radial_load": 1000, "designation": "6205"}, "designation"),
        ({"radial_load": 1000, "axial_load": 10}, "radial_factor"),
        ({"radial_load": 1000, "axial_load": 10, "radial_factor": 0.4, "axial_factor": 1.5}, "static_radial_factor"),
        ({"radial_load": 0, "axial_load": 10, **THRUST, "axial_factor": 0}, "axial_factor"),
        ({"radial_load": 0, "axial_load": 10, **THRUST, "static_axial_factor": 0}, "static_axial_factor"),
    ],
)
def test_a_load_that_would_go_uncounted_is_refused_by_name(inputs, name):
    with pytest.raises(InputError) as caught:
        solve("bearing.life", **ROLLER, **inputs)
    assert list(caught.value.names) == [name]


def test_the_selection_is_the_first_bearing_that_passes_by_itself():
    chance, outcomes = random.Random(1), set()
    for _ in range(150):
        size = chance.randrange(4, 13)
        service = {
            "radial_load": 10 ** chance.uniform(2, 4.2),
            "axial_load": chance.choice([0, 10 ** chance.uniform(2, 4.2)]),
            "speed": 10 ** chance.uniform(0, 4.1),
            "required_life": 10 ** chance.uniform(2, 4.5),
            "static_design_factor": chance.uniform(1, 4),
            "load_factor": chance.uniform(1, 1.5),
            "reliability": chance.uniform(90, 99),
        }
        numbers = [f"{series}{size:02}" for series in (60, 62, 63)]
        good = [one for one in numbers if solve("bearing.life", designation=one, **service).verdict == "PASS"]
        result = solve("bearing.select", minimum_bore=5 * size - 2, **service)
        assert result.value("designation") == (good or numbers[-1:])[0]
        assert (result.verdict == "PASS") == result.checks["bore_is_enough"] == bool(good)
        outcomes.add((result.value("chosen_series"), result.verdict))
    assert outcomes == {("60", "PASS"), ("62", "PASS"), ("63", "PASS"), ("63", "FAIL")}


def test_a_series_that_is_asked_for_is_kept_although_it_fails():
    result = solve("bearing.select", minimum_bore=40, series=60, **SERVICE)
    assert (result.value("designation"), result.verdict, result.checks["bore_is_enough"]) == ("6008", "FAIL", True)
