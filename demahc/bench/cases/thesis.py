"""The tests that the two benches' theses report, as inputs of the bench cases."""

from typing import Any

from demahc.bench.cases.axial import AXIAL
from demahc.bench.cases.fatigue import FATIGUE

# Load (N), then the strains on the full section and at the hole (microstrain).
_POINTS = (
    (147.773, 21.3, 49),
    (253.32, 36.4, 84),
    (557.017, 80.2, 185),
    (1029.105, 143.8, 326),
    (1098.384, 158.9, 362),
    (1225.875, 177, 390),
    (1471.05, 206, 466),
)
_CYCLES = (216, 194, 267, 188, 240, 120, 237, 204, 285, 252, 231, 124)
_OFFSETS = (2, 1, 2, 1, 3, 1, 2, 0, 0, 3, 2, 1)
_LOADS = {"bending_load": 750, "brake_torque": 6}

THESIS: dict[str, dict[str, Any]] = {
    AXIAL.id: {
        **AXIAL.example,
        "points": [dict(zip(("axial_load", "reference_strain", "notch_strain"), one, strict=True)) for one in _POINTS],
    },
    # Its geometry is not known, so the example's stands in. It lists 1810 rpm for a motor that turns at 1710.
    FATIGUE.id: {
        **FATIGUE.example,
        **_LOADS,
        "yield_strength": 275,
        "mean_stress_rule": "peak",
        "fe_stress": 296,
        "fe_cycles": 265.8,
        "specimens": [
            {"cycles": cycles, "outcome": "failed", **_LOADS, "speed": 1710, "fracture_offset": offset}
            for cycles, offset in zip(_CYCLES, _OFFSETS, strict=True)
        ],
    },
}
