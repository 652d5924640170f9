"""Plane stress against the eigenvalues of its tensor, the strengths that fill each other in, and the refusals."""

import math

import numpy as np
import pytest

from demahc import InputError, elements, solve
from demahc.core.evaluation import evaluate
from demahc.core.expr import lift

STATES = [(120, -40, 60), (80, 50, -10), (-30, -90, 20), (0, 0, 45), (70, 70, 0), (10, 60, 0), (10, 60, -0.0)]


def plane(sx, sy, txy, **more):
    return solve("stress.plane", stress_x=sx, stress_y=sy, shear_stress=txy, **more)


@pytest.mark.parametrize(("sx", "sy", "txy"), STATES)
def test_principal_stresses_are_the_eigenvalues_and_lie_at_the_principal_angle(sx, sy, txy):
    found = plane(sx, sy, txy).slots
    eigenvalues = np.linalg.eigvalsh([[sx, txy, 0], [txy, sy, 0], [0, 0, 0]]) * 1e6
    assert [found[f"{one}_principal"] for one in ("min", "middle", "max")] == pytest.approx(eigenvalues, abs=1e-3)
    assert -math.pi / 2 < found["principal_angle"] <= math.pi / 2
    turned = plane(sx, sy, txy, rotation_angle=math.degrees(found["principal_angle"])).slots
    assert [turned["rotated_stress_x"], turned["rotated_shear"]] == pytest.approx([found["principal_a"], 0], abs=1e-3)


def test_every_marked_point_lies_on_mohrs_circle():
    result = plane(120, -40, 60, rotation_angle=20)
    (chart,) = elements.find_case("stress.plane").charts
    for series in chart.series:
        for point in series.points if series.label != "Out of the plane" else []:
            x, y = (evaluate(result.plan.bind(lift(tree)), result) for tree in point)
            assert math.hypot(x - 40e6, y) == pytest.approx(100e6), series.label


@pytest.mark.parametrize(
    ("inputs", "limits"),
    [
        ({"material": "gray_iron_30"}, (214e6, 752e6)),
        ({"material": "aisi_1045_hr"}, (310e6, 310e6)),
        ({"yield_strength": 200, "tensile_limit": 150}, (150e6, 150e6)),
        ({}, (None, None)),
    ],
)
def test_coulomb_mohr_limits_are_filled_in(inputs, limits):
    found = plane(50, 0, 0, criterion="coulomb_mohr", **inputs).slots
    assert (found["tensile_limit"], found["compressive_limit"]) == limits


def test_no_strength_is_no_pass():
    assert plane(50, 0, 0).verdict == "INCOMPLETE"


def test_compression_is_as_severe_as_tension():
    loads = {"diameter": 20, "bending_moment": 50, "torque": 30}
    pushed, pulled = (solve("stress.combined", axial_force=force, **loads).slots for force in (-9000, 9000))
    assert pushed["normal_stress"] == pytest.approx(-pulled["normal_stress"])
    assert pushed["von_mises_stress"] == pytest.approx(pulled["von_mises_stress"])


@pytest.mark.parametrize(
    ("case", "inputs", "blamed"),
    [
        ("combined", {"diameter": 20}, "bending_moment"),
        ("combined", {"diameter": 20, "torque": 5, "shaft_length": 100}, "shear_modulus"),
        ("plane", {"yield_strength": 200}, "stress_x"),
        ("plane", {"stress_x": 5, "tensile_limit": 200, "criterion": "max_shear"}, "yield_strength"),
    ],
)
def test_incomplete_problems_are_refused(case, inputs, blamed):
    with pytest.raises(InputError) as refusal:
        solve(f"stress.{case}", **inputs)
    assert list(refusal.value.names) == [blamed]
