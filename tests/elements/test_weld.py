"""The line formulas agree with a weld cut into many short pieces, and the chart shows that weld."""

import numpy as np
import pytest

from demahc import InputError, solve
from tests.support.charts import circled, drawn

B, D = 0.08, 0.15
LEFT, RIGHT, TOP, BOTTOM = (0, D * 1j), (B, B + D * 1j), (D * 1j, B + D * 1j), (0, B)
SIDES = {
    "vertical_line": [LEFT],
    "two_vertical": [LEFT, RIGHT],
    "two_horizontal": [TOP, BOTTOM],
    "l_shape": [LEFT, BOTTOM],
    "c_shape": [LEFT, TOP, BOTTOM],
    "u_shape": [LEFT, RIGHT, BOTTOM],
    "inverted_u": [LEFT, RIGHT, TOP],
    "box": [LEFT, RIGHT, TOP, BOTTOM],
    "circle": [],
}
WELD = {"weld_width": 80, "weld_height": 150, "weld_leg": 6}


def pieces(pattern, count=2000):
    """The middle of each piece, as x + iy, and its length."""
    shares = (np.arange(count) + 0.5) / count
    if pattern == "circle":
        return D / 2 * np.exp(2j * np.pi * shares), np.full(count, np.pi * D / count)
    middles = np.concatenate([start + (end - start) * shares for start, end in SIDES[pattern]])
    return middles, np.repeat([abs(end - start) / count for start, end in SIDES[pattern]], count)


def assert_is_the_worst(result, middles, forces):
    assert result.slots["line_force"] == pytest.approx(forces.max(), rel=2e-3)
    gaps = abs(middles - circled(result, "Critical point"))
    assert gaps.min() < 2e-4
    assert forces[gaps.argmin()] == pytest.approx(forces.max(), rel=2e-3)


@pytest.mark.parametrize("pattern", SIDES)
@pytest.mark.parametrize(("down", "right", "couple"), [(9000, 4000, 0), (-9000, 2000, -300), (0, 0, 500)])
def test_torsion_finds_and_marks_the_most_loaded_piece(pattern, down, right, couple):
    middles, lengths = pieces(pattern)
    centroid, force = np.average(middles, weights=lengths), complex(right, -down)
    arms = middles - centroid
    counterclockwise = ((0.2 - 0.03j - centroid).conjugate() * force).imag - couple
    forces = abs(force / lengths.sum() + 1j * arms * counterclockwise / (lengths * abs(arms) ** 2).sum())
    loads = {"vertical_force": down, "horizontal_force": right, "torque": couple, "load_x": 200, "load_y": -30}
    assert_is_the_worst(solve("weld.torsion", pattern=pattern, **WELD, **loads), middles, forces)


@pytest.mark.parametrize("pattern", [name for name in SIDES if name != "l_shape"])
@pytest.mark.parametrize("pull", [30_000, -30_000])
def test_bending_finds_and_marks_the_most_loaded_piece(pattern, pull):
    middles, lengths = pieces(pattern)
    heights = middles.imag - np.average(middles.imag, weights=lengths)
    normal = pull / lengths.sum() + 5000 * 0.2 * heights / (lengths * heights**2).sum()
    result = solve("weld.bending", pattern=pattern, **WELD, vertical_force=5000, load_arm=200, axial_force=pull)
    assert_is_the_worst(result, middles, np.hypot(normal, 5000 / lengths.sum()))


@pytest.mark.parametrize("pattern", SIDES)
def test_chart_draws_all_of_the_weld_and_nothing_else(pattern):
    points = np.array(drawn(solve("weld.torsion", pattern=pattern, **WELD, torque=100), "Weld"))
    gaps = abs(points[:, None] - pieces(pattern)[0])
    assert gaps.min(axis=1).max() < 2e-4
    assert gaps.min(axis=0).max() < D / 50


def test_the_required_leg_just_passes_and_needs_the_base_metal():
    joint = {**WELD, "pattern": "box", "torque": 9000}
    assert solve("weld.torsion", **{**joint, "weld_leg": 20}).missing == ["base_yield_strength"]
    joint["base_material"] = "astm_a36"
    leg = solve("weld.torsion", **joint).value("required_leg")
    verdicts = [solve("weld.torsion", **{**joint, "weld_leg": leg * share}).verdict for share in (1, 0.999)]
    assert verdicts == ["PASS", "FAIL"]


def test_a_base_metal_that_is_not_steel_is_refused():
    with pytest.raises(InputError, match="base_material"):
        solve("weld.torsion", pattern="box", **WELD, torque=100, base_material="al_6061_t6")
