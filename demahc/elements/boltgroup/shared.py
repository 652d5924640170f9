"""The pattern and the bolts, which both cases ask for."""

from dataclasses import replace
from typing import Annotated

from demahc.core.declare import POSITIVE, Expr, Input, Variable, all_of, formula, if_, ref, variable_of, whole
from demahc.elements.common import DesignFactor
from demahc.elements.materials import Material

Pattern = Annotated[
    Expr,
    Variable(
        "pattern",
        "",
        "Bolt pattern",
        choices=("rectangular", "circular"),
        default="rectangular",
        hint="A full grid, or evenly spaced on a circle.",
    ),
]
RowCount = Annotated[
    Expr, Variable("row_count", "n_r", "Rows of bolts", valid=whole(1), default=2, hint="For a rectangular pattern.")
]
ColumnCount = Annotated[Expr, Variable("column_count", "n_c", "Bolts in each row", valid=whole(1), default=2)]
RowSpacing = Annotated[Expr, Variable("row_spacing", "s_y", "Spacing of the rows", "mm", valid=POSITIVE)]
CircleBoltCount = Annotated[
    Expr, Variable("circle_bolt_count", "n_b", "Bolts on the circle", valid=whole(3), hint="For a circular pattern.")
]
CircleDiameter = Annotated[
    Expr, Variable("circle_diameter", "D_c", "Diameter of the bolt circle", "mm", valid=POSITIVE)
]
BoltMaterial = Annotated[
    Expr,
    replace(
        variable_of(Material),
        name="bolt_material",
        label="Material of the bolts",
        hint="For bolts made from stock. For graded bolts, type the strength.",
    ),
]
BoltYieldStrength = Annotated[
    Expr,
    Variable(
        "bolt_yield_strength",
        "S_yb",
        "Yield strength of the bolts",
        "MPa",
        valid=POSITIVE,
        hint="Class 8.8: 640 MPa. SAE grade 5 up to 1 in: 92 kpsi.",
    ),
]

BoltCount = Annotated[Expr, Variable("bolt_count", "n", "Number of bolts")]

CIRCULAR, RECTANGULAR = ref(Pattern) == "circular", ref(Pattern) == "rectangular"
ROW_SPACING = Input(RowSpacing, needed_if=all_of(RECTANGULAR, ref(RowCount) > 1))
CIRCLE = [Input(CircleBoltCount, needed_if=CIRCULAR), Input(CircleDiameter, needed_if=CIRCULAR)]
DESIGN_FACTOR = Input(DesignFactor, default=3)

RIGID = (
    "The bolts are equal and the bracket is rigid. Preload, joint stiffness and fatigue of the worst bolt are "
    "for bolt.joint."
)


@formula
def bolt_count(pattern: Pattern, nr: RowCount, nc: ColumnCount, nb: CircleBoltCount) -> BoltCount:
    return if_(pattern == "circular", nb, nr * nc)
