"""The peak shear is the greatest that Hertz's stresses reach on the axis of the load."""

import numpy as np
import pytest

from demahc import solve

DEPTHS = np.linspace(1e-9, 2, 4001)
BALL = {"load": 3000, "first_diameter": 60}
ROLLER = {**BALL, "contact_length": 40}


@pytest.mark.parametrize("nu", [0, 0.1, 0.21, 0.24, 0.25, 0.3, 0.5])
def test_cylinders_yield_by_the_greatest_shear_on_any_plane(nu):
    """The usual 0.30 p0 is 7 % low for gray iron, and 40 % low for a Poisson's ratio of 0."""
    root = np.sqrt(1 + DEPTHS**2)
    normal, across, along = 1 / root, (1 + 2 * DEPTHS**2) / root - 2 * DEPTHS, 2 * nu * (root - DEPTHS)
    design = {**ROLLER, "first_poisson_ratio": 0.5, "second_poisson_ratio": nu, "allowable_pressure": 5000}
    found = solve("contact.cylinders", **design).value
    p0, in_section = found("max_pressure"), (normal - across) / 2
    assert found("max_shear_stress") / p0 == pytest.approx(in_section.max(), rel=1e-4)
    assert found("max_shear_depth") / found("half_width") == pytest.approx(DEPTHS[in_section.argmax()], abs=1e-3)
    assert found("lengthwise_shear_stress") / p0 == pytest.approx((normal - along).max() / 2, rel=1e-4)
    needed = p0 * np.ptp([normal, across, along], axis=0).max()
    for share, verdict in ((0.999, "FAIL"), (1.001, "PASS")):
        assert solve("contact.cylinders", **design, design_factor=1, yield_strength=share * needed).verdict == verdict


@pytest.mark.parametrize("nu", [0, 0.3, 0.5])
def test_spheres_take_the_greatest_shear(nu):
    axial = 1 / (1 + DEPTHS**2)
    radial = (1 + nu) * (1 - DEPTHS * np.arctan(1 / DEPTHS)) - axial / 2
    found = solve("contact.spheres", **BALL, first_poisson_ratio=nu, second_poisson_ratio=0.5).slots
    assert found["max_shear_stress"] / found["max_pressure"] == pytest.approx((axial - radial).max() / 2, rel=1e-4)


@pytest.mark.parametrize(("case", "bodies"), [("contact.cylinders", ROLLER), ("contact.spheres", BALL)])
@pytest.mark.parametrize("factor", ["pressure_load_factor", "yield_load_factor"])
def test_a_factor_is_a_ratio_of_loads(case, bodies, factor):
    design = {**bodies, "yield_strength": 600, "allowable_pressure": 900}
    at_the_limit = {**design, "load": design["load"] * solve(case, **design).value(factor)}
    assert solve(case, **at_the_limit).value(factor) == pytest.approx(1)


def test_one_material_says_nothing_of_the_weaker_body():
    assert solve("contact.cylinders", **ROLLER, first_material="aisi_4140_qt540").verdict == "INCOMPLETE"


def test_a_ball_with_no_allowable_pressure_is_no_pass():
    result = solve("contact.spheres", **BALL, yield_strength=2000)
    assert (result.verdict, list(result.missing)) == ("INCOMPLETE", ["allowable_pressure"])


def test_bronze_does_not_get_the_contact_strength_of_steel():
    bronze = {**ROLLER, "second_material": "bronze_sae65", "brinell_hardness": 100}
    light = solve("contact.cylinders", **bronze | {"load": 1000}, yield_strength=152)
    assert [name for name, passed in light.checks.items() if not passed] == ["hardness_is_of_steel"]
    assert solve("contact.cylinders", **bronze, allowable_pressure=150).checks["pressure_ok"] is False
