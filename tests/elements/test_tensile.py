"""The tension test: slack in the record, the limits of each size, and the refusals."""

import pytest

from demahc import InputError, solve

BAR = {"section_width": 10, "thickness": 10, "gauge_length": 100}


def record(slack=0):
    """A material of 200 GPa that is at 300 MPa after 0.1 % of plastic strain, and at 320 MPa after 0.3 %."""
    loads = {
        "elastic_load_low": 4000,
        "elastic_load_high": 20_000,
        "load_before_yield": 30_000,
        "load_after_yield": 32_000,
    }
    extensions = {
        "elastic_extension_low": 0.02,
        "elastic_extension_high": 0.1,
        "extension_before_yield": 0.25,
        "extension_after_yield": 0.46,
    }
    return BAR | loads | {name: value + slack for name, value in extensions.items()}


@pytest.mark.parametrize("slack", [0, 0.3, -0.05])
def test_slack_changes_neither_modulus_nor_yield(slack):
    found = solve("tensile.result", **record(slack)).slots
    assert [found["elastic_modulus"], found["yield_strength"]] == pytest.approx([200e9, 310e6])


@pytest.mark.parametrize(
    ("size", "thickness", "allowed"),
    [("plate", 4.9, False), ("plate", 5, True), ("subsize", 6, True), ("subsize", 6.1, False), ("round_6", 1, None)],
)
def test_thickness_limits_hold_for_flat_sizes_only(size, thickness, allowed):
    found = solve("tensile.specimen", specimen_size=size, thickness=thickness, ultimate_strength=400)
    assert found.checks["thickness_allowed"] is allowed


def test_no_machine_is_no_pass():
    assert solve("tensile.specimen", thickness=2, ultimate_strength=400).verdict == "INCOMPLETE"


@pytest.mark.parametrize(
    ("case", "inputs", "blamed"),
    [
        ("specimen", {"ultimate_strength": 400}, "thickness"),
        ("specimen", {"ultimate_strength": 400, "specimen_size": "custom_flat", "thickness": 2}, "section_width"),
        ("specimen", {"ultimate_strength": 400, "specimen_size": "custom_round"}, "diameter"),
        ("result", BAR | {"shape": "round"}, "diameter"),
        ("result", BAR | {"final_area": 101}, "final_area"),
        ("result", record() | {"elastic_load_high": 4000}, "elastic_load_high"),
        ("result", record() | {"elastic_extension_high": 0.02}, "elastic_extension_high"),
        ("result", record() | {"extension_after_yield": 0.255}, "extension_after_yield"),
    ],
)
def test_missing_sizes_and_disordered_points_are_refused(case, inputs, blamed):
    with pytest.raises(InputError) as refusal:
        solve(f"tensile.{case}", **inputs)
    assert list(refusal.value.names) == [blamed]


def test_with_one_point_missing_the_bracket_is_not_judged():
    result = solve("tensile.result", **record() | {"load_after_yield": None}, offset_strain=0.05)
    assert result.checks["yield_is_bracketed"] is None
