"""A group of fillet welds taken as lines: its pattern, and its strength under a force per unit length."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Expr,
    Group,
    Status,
    Table,
    Variable,
    any_of,
    at_least,
    check,
    formula,
    given,
    if_,
    maximum,
    minimum,
    mm,
    optional,
    pi,
    ref,
    rule,
    step,
    variable_of,
)
from demahc.elements.materials import MATERIALS, Material, from_material

PATTERNS = Table(
    Path(__file__).with_name("weld_patterns.csv"),
    "Weld patterns",
    Status.COMPUTED,
    "Definitions only: 1 marks a side of the rectangle that is welded.",
)
ELECTRODES = Table(
    Path(__file__).with_name("weld_electrodes.csv"),
    "Welding electrodes",
    Status.CONFIRMED,
    "The class strength is the number in the AWS designation; 0.30 of it gives the allowable stresses printed in "
    "Shigley. The yield strengths are not used. They were compared with a supplier's summary, and later editions "
    "of AWS A5.1 give 48 kpsi for E60 and 58 kpsi for E70.",
)

THROAT = 0.707
"""The throat of a fillet with equal legs, as a share of the leg."""

_STEELS = tuple(
    str(name)
    for name, group in zip(MATERIALS.columns["material"].cells, MATERIALS.columns["group"].cells, strict=True)
    if group == "steel"
)

Pattern = Annotated[
    Expr,
    Variable(
        "pattern",
        "",
        "Weld pattern",
        choices=PATTERNS.choices("pattern"),
        hint="Seen facing the joint. The chart draws it.",
    ),
]
WeldWidth = Annotated[
    Expr,
    Variable(
        "weld_width",
        "b",
        "Width of the pattern",
        "mm",
        valid=at_least(0),
        default=0,
        hint="Not used for one line or a circle.",
    ),
]
WeldHeight = Annotated[
    Expr,
    Variable("weld_height", "d", "Height of the pattern", "mm", valid=POSITIVE, hint="For a circle, its diameter."),
]
WeldLeg = Annotated[
    Expr, Variable("weld_leg", "h", "Leg of the fillet", "mm", valid=POSITIVE, hint="Not the electrode's diameter.")
]
Electrode = Annotated[
    Expr,
    Variable(
        "electrode",
        "",
        "Electrode class",
        choices=ELECTRODES.choices("electrode"),
        designations=True,
        default="e70",
        hint="E6013 is e60, and E7018 is e70.",
    ),
]
AllowableShear = Annotated[
    Expr, Variable("allowable_shear", "τ_a", "Allowable stress on the throat", "MPa", valid=POSITIVE)
]
BaseMaterial = Annotated[
    Expr,
    replace(
        variable_of(Material),
        name="base_material",
        label="Base metal",
        choices=_STEELS,
        descriptions={name: variable_of(Material).descriptions[name] for name in _STEELS},
        hint="The weaker part, as its hot-rolled or annealed grade.",
    ),
]
BaseYieldStrength = Annotated[
    Expr,
    Variable(
        "base_yield_strength",
        "S_y",
        "Yield strength of the base metal",
        "MPa",
        valid=POSITIVE,
        hint="Welding undoes cold drawing and heat treatment.",
    ),
]
PlateThickness = Annotated[
    Expr,
    Variable(
        "plate_thickness", "t", "Thickness of the thinner part", "mm", valid=POSITIVE, hint="For the minimum leg."
    ),
]

LeftSide = Annotated[Expr, Variable("left_side", "n_l", "Left side welded (1 or 0)")]
RightSide = Annotated[Expr, Variable("right_side", "n_r", "Right side welded (1 or 0)")]
TopSide = Annotated[Expr, Variable("top_side", "n_t", "Top welded (1 or 0)")]
BottomSide = Annotated[Expr, Variable("bottom_side", "n_b", "Bottom welded (1 or 0)")]
WeldLength = Annotated[Expr, Variable("weld_length", "L", "Length of weld", "mm")]
ThroatArea = Annotated[Expr, Variable("throat_area", "A", "Throat area", "mm^2")]
CentroidX = Annotated[Expr, Variable("centroid_x", "x_c", "x of the centroid", "mm")]
CentroidY = Annotated[Expr, Variable("centroid_y", "y_c", "y of the centroid", "mm")]
UnitSecondMomentX = Annotated[Expr, Variable("unit_second_moment_x", "I_ux", "Unit second moment about x", "mm^3")]
PrimaryShear = Annotated[Expr, Variable("primary_shear", "τ_1", "Primary shear stress", "MPa")]
LineForce = Annotated[Expr, Variable("line_force", "f", "Force per length at the critical point", "N/mm")]
ThroatStress = Annotated[Expr, Variable("throat_stress", "τ", "Stress on the throat", "MPa")]
LineCapacity = Annotated[Expr, Variable("line_capacity", "f_a", "Allowable force per length", "N/mm")]
Utilization = Annotated[Expr, Variable("utilization", "u", "Utilization of the throat")]
BaseStress = Annotated[Expr, Variable("base_stress", "τ_b", "Stress in the base metal", "MPa")]
BaseAllowable = Annotated[Expr, Variable("base_allowable", "τ_ba", "Allowable stress in the base metal", "MPa")]
RequiredLeg = Annotated[Expr, Variable("required_leg", "h_req", "Leg needed for strength", "mm")]
MinimumLeg = Annotated[Expr, Variable("minimum_leg", "h_min", "Minimum leg for the thickness", "mm")]

_SIDES = {"left": LeftSide, "right": RightSide, "top": TopSide, "bottom": BottomSide}
sides = [step(side, PATTERNS.first(pattern=ref(Pattern))[column]) for column, side in _SIDES.items()]


@formula
def weld_length(
    pattern: Pattern, b: WeldWidth, d: WeldHeight, nl: LeftSide, nr: RightSide, nt: TopSide, nb: BottomSide
) -> WeldLength:
    return if_(pattern == "circle", pi * d, (nl + nr) * d + (nt + nb) * b)


@formula
def throat_area(h: WeldLeg, L: WeldLength) -> ThroatArea:
    return THROAT * h * L


@formula
def centroid_x(b: WeldWidth, d: WeldHeight, nr: RightSide, nt: TopSide, nb: BottomSide, L: WeldLength) -> CentroidX:
    return (nr * d * b + (nt + nb) * b**2 / 2) / L


@formula
def centroid_y(b: WeldWidth, d: WeldHeight, nl: LeftSide, nr: RightSide, nt: TopSide, L: WeldLength) -> CentroidY:
    return (nt * b * d + (nl + nr) * d**2 / 2) / L


@formula
def unit_second_moment_x(
    pattern: Pattern,
    b: WeldWidth,
    d: WeldHeight,
    nl: LeftSide,
    nr: RightSide,
    nt: TopSide,
    L: WeldLength,
    yc: CentroidY,
) -> UnitSecondMomentX:
    return if_(pattern == "circle", pi * d**3 / 8, (nl + nr) * d**3 / 3 + nt * b * d**2 - L * yc**2)


@formula
def throat_stress(f: LineForce, h: WeldLeg) -> ThroatStress:
    return f / (THROAT * h)


@formula
def allowable_shear(electrode: Electrode) -> AllowableShear:
    return 0.30 * ELECTRODES.first(electrode=electrode)["class_strength"]


@formula
def line_capacity(h: WeldLeg, allowable: AllowableShear) -> LineCapacity:
    return THROAT * h * allowable


@formula
def utilization(tau: ThroatStress, allowable: AllowableShear) -> Utilization:
    return tau / allowable


@formula
def base_stress(f: LineForce, h: WeldLeg) -> BaseStress:
    return f / h


@formula
def base_allowable(Sy: BaseYieldStrength) -> BaseAllowable:
    return 0.40 * Sy


@formula
def required_leg(f: LineForce, on_throat: AllowableShear, on_base: BaseAllowable) -> RequiredLeg:
    return maximum(f / (THROAT * on_throat), if_(given(on_base), f / on_base, 0))


@formula
def minimum_leg(t: PlateThickness) -> MinimumLeg:
    # Each limit and size is the more lenient of its inch and metric versions, so that both series pass.
    return minimum(t, if_(t <= 6.4 * mm, 3 * mm, t <= 13.1 * mm, 4.75 * mm, t <= 19.1 * mm, 6 * mm, 7.9 * mm))


@rule(WeldWidth)
def pattern_has_its_width(pattern: Pattern, b: WeldWidth) -> Expr:
    """This pattern needs a width greater than zero."""
    return any_of(b > 0, pattern == "vertical_line", pattern == "circle")


@check("The throat is strong enough", essential=True)
def weld_strong_enough(tau: ThroatStress, allowable: AllowableShear) -> Expr:
    """Use at least the leg needed for strength, a longer weld or a stronger electrode."""
    return tau <= allowable


@check("The base metal is strong enough", essential=True)
def base_strong_enough(tau: BaseStress, allowable: BaseAllowable) -> Expr:
    """Enlarge or lengthen the weld. A stronger electrode does not help the metal beside it."""
    return tau <= allowable


@check("The leg suits the thickness", essential=False)
def leg_above_minimum(h: WeldLeg, least: MinimumLeg) -> Expr:
    """So small a weld on so thick a part may crack as it cools. Use the minimum leg."""
    return h >= least


MATERIAL_INPUTS = [
    Group(
        "Materials",
        [
            Electrode,
            optional(BaseMaterial),
            from_material(BaseYieldStrength, optional=True, material=BaseMaterial),
            optional(PlateThickness),
        ],
    ),
    Group("Overrides", optional(AllowableShear)),
]
GEOMETRY = [sides, weld_length, throat_area, centroid_y, unit_second_moment_x]
STRENGTH = [
    Group("Weld metal", [throat_stress, allowable_shear, line_capacity, utilization]),
    Group("Base metal", [base_stress, base_allowable]),
    Group("Size of the weld", [required_leg, minimum_leg]),
]
CHECKS = [weld_strong_enough, base_strong_enough, leg_above_minimum]
HIGHLIGHTS = [ThroatStress, Utilization, RequiredLeg, MinimumLeg]
SOURCES = [
    "The weld taken as a line, after Blodgett and Shigley, with the AISC and AWS allowable stresses: 0.30 of the "
    "electrode's class strength on the throat, and 0.40 Sy on the leg.",
    "The minimum leg was compared with AISC Table J2.4, in its inch and metric series.",
]
LIMITS = [
    "For a static load on rigid steel parts, joined by fillets of one size with equal legs. Every stress counts as "
    "shear on the throat. Fatigue, and the strength of the attached member, need checks of their own.",
    "The allowable stresses contain the margin, so there is no design factor.",
    "Welding undoes the gain from cold drawing or heat treatment. Give the hot-rolled or annealed grade as the base.",
    "The minimum leg goes by the thinner part. Without preheat or a low-hydrogen process, AWS D1.1 uses the thicker.",
]
