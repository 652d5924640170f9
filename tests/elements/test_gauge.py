"""Gauge readings, made from a known strain by circuit theory and by rotation, give that strain back."""

import math

import pytest

from demahc import InputError, solve

ARMS = {
    "quarter": (1, 0, 0, 0),
    "half_poisson": (1, -0.3, 0, 0),
    "half_bending": (1, -1, 0, 0),
    "half_diagonal": (1, 0, 1, 0),
    "full_bending": (1, -1, 1, -1),
    "full_bending_poisson": (1, -1, 0.3, -0.3),
    "full_axial": (1, -0.3, 1, -0.3),
}


@pytest.mark.parametrize("configuration", ARMS)
@pytest.mark.parametrize("strain", [0.02, -0.005])
def test_bridge_inverts_its_two_voltage_dividers(configuration, strain):
    r1, r2, r3, r4 = (1 + 2.1 * strain * share for share in ARMS[configuration])
    output = 1000 * (r1 / (r1 + r2) - r4 / (r3 + r4))
    found = solve("gauge.bridge", voltage_ratio=output, gauge_factor=2.1, configuration=configuration)
    assert found.slots["strain"] == pytest.approx(strain)


@pytest.mark.parametrize(("pattern", "spacing"), [("rectangular", 45), ("delta", 60)])
@pytest.mark.parametrize("angle", [-70, 0, 25, 90])
def test_rosette_finds_the_principal_strains_however_it_is_turned(pattern, spacing, angle):
    turns = {f"strain_{gauge}": math.radians(place * spacing - angle) for place, gauge in enumerate("abc")}
    readings = {name: 300 + 500 * math.cos(2 * turn) for name, turn in turns.items()}
    found = solve("gauge.rosette", pattern=pattern, elastic_modulus=200, **readings).slots
    expected = [800e-6, -200e-6, math.radians(angle)]
    assert [found["major_strain"], found["minor_strain"], found["principal_angle"]] == pytest.approx(expected)


def test_a_stress_is_not_passed_without_a_yield_strength():
    reading = {"voltage_ratio": 5, "gauge_factor": 2}
    assert solve("gauge.bridge", **reading).verdict == "PASS"
    assert solve("gauge.bridge", **reading, elastic_modulus=200).verdict == "INCOMPLETE"


@pytest.mark.parametrize(
    ("case", "inputs", "blamed"),
    [
        ("bridge", {"voltage_ratio": 60, "zero_ratio": -41}, "voltage_ratio"),
        ("shunt", {"shunt_resistance": 60_000, "target_strain": 500_000}, "target_strain"),
    ],
)
def test_impossible_readings_are_refused(case, inputs, blamed):
    with pytest.raises(InputError) as refusal:
        solve(f"gauge.{case}", gauge_factor=2, **inputs)
    assert list(refusal.value.names) == [blamed]
