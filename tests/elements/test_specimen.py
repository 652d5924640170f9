"""The rotating specimen against the beam tables, the unit-load method and the fillet's own case."""

import math

import pytest

from demahc import InputError, solve

BAR = {"span": 160, "load_position": 100, "body_diameter": 12, "neck_start": 20, "neck_end": 50, "speed": 1700}
NECKED = {**BAR, "neck_diameter": 6, "notch_radius": 1.5, "bending_load": 100}


def rigidity(diameter):
    return 68_900 * math.pi * diameter**4 / 64


@pytest.mark.parametrize(
    ("supports", "compliance", "moment"),
    [
        ("cantilever", 100**3 / 3, 80),
        ("pinned", 100**2 * 60**2 / (3 * 160), 50 * 60 / 160),
        ("clamped", 100**3 * 60**3 / (3 * 160**3), 100 * 60**2 / 160**2 - 20 * 60**2 * (3 * 100 + 60) / 160**3),
    ],
)
def test_with_no_neck_it_is_the_beam_of_the_tables(supports, compliance, moment):
    result = solve("specimen.combined", **NECKED | {"neck_diameter": 12}, supports=supports)
    assert result.value("stiffness") == pytest.approx(rigidity(12) / compliance)
    assert result.value("bending_moment") == pytest.approx(100 * moment / 1000)


def test_a_necked_cantilever_deflects_as_the_unit_load_method_says():
    parts = [(0, 20, 12), (20, 50, 6), (50, 100, 12)]
    expected = sum(100 * ((100 - start) ** 3 - (100 - end) ** 3) / (3 * rigidity(d)) for start, end, d in parts)
    assert solve("specimen.combined", **NECKED, supports="cantilever").value("load_deflection") == pytest.approx(
        expected
    )


@pytest.mark.parametrize("loading", ["bending", "torsion"])
def test_the_fillet_has_the_factor_of_its_own_case(loading):
    fillet = solve("kt.shaft_fillet", large_diameter=12, small_diameter=6, notch_radius=1.5, loading=loading)
    found = solve("specimen.combined", **NECKED).value(f"kt_{loading}")
    assert found == pytest.approx(fillet.value("stress_concentration"))


def test_a_torque_that_alone_breaks_the_neck_is_refused():
    with pytest.raises(InputError, match="brake_torque"):
        solve("specimen.combined", **NECKED, brake_torque=8)
