"""The closed forms agree with a finite-element solution, which also shows that no larger moment acts elsewhere."""

import numpy as np
import pytest

from demahc import solve

NU, A = 0.3, 0.2
PLATE = {"support_diameter": 400, "plate_thickness": 10, "yield_strength": 250}
LOADS = {"pressure": 0.1, "load": 5000}


def by_elements(start, end, clamped, shear):
    """D × the deflection at `start`, and the greatest moment. The unknown is the slope, linear in each element."""
    radii = np.linspace(start, end, round((end - start) / 1e-3) + 1)
    step, r = radii[1] - radii[0], (radii[1:] + radii[:-1]) / 2
    nodes = np.eye(len(radii))
    mean = (nodes[1:] + nodes[:-1]) / 2
    radial, hoop = np.diff(nodes, axis=0) / step, mean / r[:, None]
    moments = radial + NU * hoop, hoop + NU * radial
    stiffness = (radial.T * r) @ moments[0] + (hoop.T * r) @ moments[1]
    loads = mean.T @ np.where(r < A, shear(r) / (2 * np.pi), 0)
    free = (radii > 0) & ~(clamped & np.isclose(radii, A))
    slopes = np.zeros(len(radii))
    slopes[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return step * (mean @ slopes)[r < A].sum(), max(abs(moment @ slopes).max() for moment in moments)


def assert_agrees(result, deflection, moment):
    assert result.slots["max_deflection"] * result.slots["flexural_rigidity"] == pytest.approx(deflection, rel=2e-3)
    assert result.slots["max_stress"] * 0.01**2 / 6 == pytest.approx(moment, rel=0.03)


@pytest.mark.parametrize(("edge", "outside"), [("simple", 400), ("clamped", 400), ("simple", 560)])
@pytest.mark.parametrize(("kind", "diameter"), [("pressure", 400), ("patch", 60), ("ring", 60), ("ring", 300)])
def test_solid_plate(edge, outside, kind, diameter):
    c = diameter / 2000
    inside = {
        "pressure": lambda r: 1e5 * np.pi * r**2,
        "patch": lambda r: 5000 * np.minimum(r / c, 1) ** 2,
        "ring": lambda r: 5000 * (r > c),
    }
    design = {"edge_support": edge, "outer_diameter": outside, "load_kind": kind, "load_diameter": diameter}
    result = solve("plate.circular", **PLATE, **LOADS, **design)
    assert_agrees(result, *by_elements(0, outside / 2000, edge == "clamped", inside[kind]))


@pytest.mark.parametrize("edge", ["simple", "clamped"])
@pytest.mark.parametrize(
    ("hole", "kind", "diameter"), [(80, "pressure", 80), (80, "ring", 80), (80, "ring", 200), (240, "ring", 320)]
)
def test_annular_plate(edge, hole, kind, diameter):
    c = diameter / 2000
    inside = {"pressure": lambda r: 1e5 * np.pi * (r**2 - c**2), "ring": lambda r: 5000 * (r > c)}
    design = {"edge_support": edge, "hole_diameter": hole, "load_kind": kind, "load_diameter": diameter}
    result = solve("plate.annular", **PLATE, **LOADS, **design)
    assert_agrees(result, *by_elements(hole / 2000, A, edge == "clamped", inside[kind]))
