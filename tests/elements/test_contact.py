"""The peak shear is the greatest that Hertz's stresses reach on the axis of the load."""

import numpy as np
import pytest

from demahc import InputError, solve

DEPTHS = np.linspace(1e-9, 2, 4001)
BALL = {"load": 3000, "first_diameter": 60}
ROLLER = {**BALL, "contact_length": 40}


@pytest.mark.parametrize("nu", [0, 0.1, 0.21, 0.24, 0.25, 0.3, 0.5])
def test_cylinders_take_the_greatest_shear_on_any_plane(nu):
    """The usual 0.30 p0 is 9 % low for gray iron, and 40 % low for a Poisson's ratio of 0."""
    root = np.sqrt(1 + DEPTHS**2)
    stresses = np.array([1 / root, (1 + 2 * DEPTHS**2) / root - 2 * DEPTHS, 2 * nu * (root - DEPTHS)])
    shear = np.ptp(stresses, axis=0) / 2
    found = solve("contact.cylinders", **ROLLER, first_poisson_ratio=0.5, second_poisson_ratio=nu).slots
    assert found["max_shear_stress"] / found["max_pressure"] == pytest.approx(shear.max(), rel=1e-4)
    assert found["max_shear_depth"] / found["half_width"] == pytest.approx(DEPTHS[shear.argmax()], abs=1e-3)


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


def test_bronze_does_not_get_the_contact_strength_of_steel():
    bronze = {**ROLLER, "second_material": "bronze_sae65", "brinell_hardness": 100}
    with pytest.raises(InputError, match="brinell_hardness"):
        solve("contact.cylinders", **bronze)
    assert solve("contact.cylinders", **bronze, allowable_pressure=150).checks["pressure_ok"] is False
