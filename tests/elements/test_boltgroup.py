"""The forces agree with the equilibrium of the very bolts that the chart draws."""

import numpy as np
import pytest

from demahc import InputError, solve
from tests.support.charts import circled, drawn

BOLT = {"bolt_diameter": 12, "bolt_yield_strength": 640}
GRID = {"row_count": 3, "column_count": 4, "row_spacing": 50}
CIRCLE = {"pattern": "circular", "circle_bolt_count": 5, "circle_diameter": 160}


@pytest.mark.parametrize(
    "pattern", [{**GRID, "column_spacing": 70}, {**GRID, "column_count": 1}, CIRCLE], ids=["grid", "line", "circle"]
)
@pytest.mark.parametrize(("down", "right", "couple"), [(9000, 4000, 0), (9000, -2000, -3000)])
def test_shear_finds_and_marks_the_most_loaded_bolt(pattern, down, right, couple):
    loads = {"vertical_force": down, "horizontal_force": right, "torque": couple, "offset_x": 200, "offset_y": -30}
    result = solve("boltgroup.shear", **pattern, **BOLT, **loads)
    bolts, force = np.array(drawn(result, "Bolts")), complex(right, -down)
    counterclockwise = ((0.2 + 0.03j) * force).imag - couple
    forces = abs(force / len(bolts) + 1j * bolts * counterclockwise / (abs(bolts) ** 2).sum())
    assert len(bolts) == result.value("bolt_count")
    assert result.value("max_bolt_shear") == pytest.approx(forces.max())
    assert forces[np.isclose(bolts, circled(result, "Critical bolt"))] == pytest.approx([forces.max()])


@pytest.mark.parametrize("pattern", [GRID, CIRCLE], ids=["grid", "circle"])
@pytest.mark.parametrize("pull", [-3000, 20_000, 200_000])
def test_tension_balances_the_loads_without_the_edge_pulling(pattern, pull):
    result = solve("boltgroup.tension", **pattern, pivot_distance=90, applied_moment=900, axial_force=pull)
    bolts = np.array(drawn(result, "Bolts"))
    heights = bolts.imag
    near, far = result.value("min_bolt_tension"), result.value("max_bolt_tension")
    forces = np.interp(heights, [result.slots["near_distance"], heights.max()], [near, far])
    assert forces @ heights == pytest.approx(900 + pull * heights.mean())
    on_edge, gap_at_edge = forces.sum() - pull, np.polyfit(heights, forces, 1)[1]
    assert min(on_edge, gap_at_edge) == pytest.approx(0, abs=1e-6)
    assert forces[np.isclose(bolts, circled(result, "Critical bolt"))] == pytest.approx([forces.max()])


@pytest.mark.parametrize(
    ("pattern", "blamed"),
    [
        ({"row_spacing": 12, "column_spacing": 40}, "row_spacing"),
        ({"row_spacing": 40, "column_spacing": 4}, "column_spacing"),
        ({**CIRCLE, "circle_bolt_count": 48}, "circle_diameter"),
    ],
)
def test_holes_that_overlap_are_refused(pattern, blamed):
    with pytest.raises(InputError) as refusal:
        solve("boltgroup.shear", **pattern, **BOLT, vertical_force=1000)
    assert list(refusal.value.names) == [blamed]


def test_only_the_plate_is_asked_for_when_it_is_missing():
    result = solve("boltgroup.shear", **CIRCLE, **BOLT, torque=100)
    assert (result.verdict, result.missing) == ("INCOMPLETE", ["plate_thickness", "plate_yield_strength"])
