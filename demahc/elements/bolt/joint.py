"""The full check of a preloaded joint."""

from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Case,
    Expr,
    Group,
    Input,
    Variable,
    above,
    all_of,
    any_of,
    at_least,
    between,
    check,
    choose,
    formula,
    given,
    if_,
    looked_up,
    maximum,
    minimum,
    only_if,
    optional,
    ref,
    rule,
    sqrt,
    typed,
)
from demahc.elements.bolt import sketches, stiffness
from demahc.elements.bolt.shared import (
    BOLT_FORCES,
    AlternatingStress,
    BoltStiffness,
    ClampAtMaxLoad,
    JointConstant,
    MaxBoltForce,
    MaxLoad,
    MemberStiffness,
    MinLoad,
    PreloadUsed,
    StressArea,
    Thread,
    alternating_stress,
    joint_constant,
    loads_in_order,
    mean_stress,
    thread_row,
)
from demahc.elements.bolt.stiffness import (
    BearingDiameter,
    BoltElasticModulus,
    BoltLength,
    GripLength,
    MemberElasticModulus,
    SecondElasticModulus,
    SecondThickness,
    ShankLength,
    ThreadLength,
)
from demahc.elements.bolt.tables import CLASSES, NUT_FACTORS, class_spellings
from demahc.elements.common import (
    DesignFactor,
    FatigueFactor,
    MajorDiameter,
    MeanStress,
    ShearStress,
    UltimateStrength,
    YieldStrength,
)

BoltClass = Annotated[
    Expr,
    Variable(
        "bolt_class",
        "",
        "Strength class",
        choices=CLASSES.choices("bolt_class"),
        designations=True,
        aliases={text: name for name in CLASSES.choices("bolt_class") for text in class_spellings(name)},
        hint="ISO with a metric thread, SAE with a unified one.",
    ),
]
ShearLoad = Annotated[
    Expr,
    Variable(
        "shear_load", "V", "Transverse load", "N", valid=at_least(0), default=0, hint="Per bolt, on one shear plane."
    ),
]
ShearCarriedBy = Annotated[
    Expr,
    Variable(
        "shear_carried_by",
        "",
        "What carries the shear",
        choices=("friction", "bolt"),
        default="friction",
        hint="The bolt does if it is fitted, or if slip is acceptable.",
    ),
]
FrictionCoefficient = Annotated[
    Expr,
    Variable(
        "friction_coefficient",
        "μ",
        "Friction between the faces",
        valid=above(0, up_to=1),
        default=0.2,
        hint="At most 0.2 for clean, dry metal; 0.1 if oiled, painted or coated.",
    ),
]
SlipDesignFactor = Annotated[
    Expr, Variable("slip_design_factor", "n_ds", "Design factor against slip", valid=at_least(1), default=1.3)
]
Criterion = Annotated[
    Expr,
    Variable(
        "criterion",
        "",
        "Fatigue criterion",
        choices=("goodman", "gerber"),
        default="goodman",
        hint="Goodman is the more cautious.",
    ),
]
Connection = Annotated[
    Expr, Variable("connection", "", "Kind of connection", choices=("reusable", "permanent"), default="reusable")
]
BoltFinish = Annotated[
    Expr, Variable("bolt_finish", "", "Finish of the bolt", choices=NUT_FACTORS.choices("bolt_finish"), default="zinc")
]

MinorArea = Annotated[Expr, Variable("minor_area", "A_r", "Area at the root", "mm^2")]
ProofStrength = Annotated[Expr, Variable("proof_strength", "S_p", "Proof strength", "MPa", valid=POSITIVE)]
EnduranceStrength = Annotated[
    Expr,
    Variable(
        "endurance_strength",
        "S_e",
        "Endurance strength of the thread",
        "MPa",
        valid=POSITIVE,
        hint="Notch included. For a cut thread, 3.0/3.8 of the table's value.",
    ),
]
ProofLoad = Annotated[Expr, Variable("proof_load", "F_p", "Proof load", "N")]
Preload = Annotated[Expr, Variable("preload", "F_i", "Preload", "N", valid=POSITIVE)]
NutFactor = Annotated[Expr, Variable("nut_factor", "K", "Nut factor", valid=POSITIVE)]
TighteningTorque = Annotated[Expr, Variable("tightening_torque", "T", "Tightening torque", "N*m")]
PreloadStress = Annotated[Expr, Variable("preload_stress", "σ_i", "Stress from the preload", "MPa")]
ProofFactor = Annotated[Expr, Variable("proof_factor", "n_p", "Factor on the proof load")]
YieldFactor = Annotated[Expr, Variable("yield_factor", "n_y", "Safety factor against yield")]
LoadFactor = Annotated[Expr, Variable("load_factor", "n_L", "Overload factor, joint closed")]
SeparationFactor = Annotated[Expr, Variable("separation_factor", "n_0", "Safety factor against separation")]
GerberTerm = Annotated[Expr, Variable("gerber_term", "b_G", "Gerber term")]
AddedStress = Annotated[Expr, Variable("added_stress", "σ_P", "Stress added by the load", "MPa")]
CombinedFactor = Annotated[Expr, Variable("combined_factor", "n_c", "Tension and shear factor, joint closed")]
OpenLoadFactor = Annotated[Expr, Variable("open_load_factor", "n_Lo", "Overload factor, joint open")]
OpenCombinedFactor = Annotated[Expr, Variable("open_combined_factor", "n_co", "Tension and shear factor, joint open")]
FrictionGrip = Annotated[Expr, Variable("friction_grip", "F_g", "Shear that friction holds", "N")]
SlipFactor = Annotated[Expr, Variable("slip_factor", "n_s", "Safety factor against slip")]

STRENGTHS = (ProofStrength, YieldStrength, UltimateStrength, EnduranceStrength)
class_row = CLASSES.first(ref(MajorDiameter) <= CLASSES["max_diameter"], bolt_class=ref(BoltClass))


@formula
def proof_load(Sp: ProofStrength, At: StressArea) -> ProofLoad:
    return Sp * At


@formula
def preload(connection: Connection, Fp: ProofLoad) -> Preload:
    return if_(connection == "permanent", 0.90, 0.75) * Fp


@formula
def tightening_torque(K: NutFactor, Fi: Preload, d: MajorDiameter) -> TighteningTorque:
    return K * Fi * d


@formula
def preload_stress(Fi: Preload, At: StressArea) -> PreloadStress:
    return Fi / At


@formula
def proof_factor(Fp: ProofLoad, Fbmax: MaxBoltForce) -> ProofFactor:
    return Fp / Fbmax


@formula
def yield_factor(Sy: YieldStrength, At: StressArea, Fbmax: MaxBoltForce) -> YieldFactor:
    return Sy * At / Fbmax


@formula
def load_factor(Fp: ProofLoad, Fi: Preload, C: JointConstant, P: MaxLoad) -> LoadFactor:
    return only_if(P > 0, (Fp - Fi) / (C * P))


@formula
def separation_factor(Fi: Preload, C: JointConstant, P: MaxLoad) -> SeparationFactor:
    return only_if(P > 0, Fi / ((1 - C) * P))


@formula
def gerber_term(
    criterion: Criterion,
    sa: AlternatingStress,
    sm: MeanStress,
    si: PreloadStress,
    Se: EnduranceStrength,
    Sut: UltimateStrength,
    P: MaxLoad,
) -> GerberTerm:
    return only_if(all_of(criterion == "gerber", P > 0), sa / Se + 2 * si * (sm - si) / Sut**2)


@formula
def fatigue_factor(
    criterion: Criterion,
    sa: AlternatingStress,
    sm: MeanStress,
    si: PreloadStress,
    Se: EnduranceStrength,
    Sut: UltimateStrength,
    P: MaxLoad,
    bg: GerberTerm,
) -> FatigueFactor:
    """The load line starts at the preload stress."""
    goodman = Se * (Sut - si) / (Sut * sa + Se * (sm - si))
    reserve = 1 - (si / Sut) ** 2
    gerber = 2 * reserve / (bg + sqrt(bg**2 + 4 * reserve * ((sm - si) / Sut) ** 2))
    return only_if(P > 0, choose(criterion, {"goodman": goodman, "gerber": gerber}))


@formula
def added_stress(C: JointConstant, P: MaxLoad, At: StressArea) -> AddedStress:
    return C * P / At


@formula
def shear_stress(V: ShearLoad, Ar: MinorArea) -> ShearStress:
    return V / Ar


@formula
def combined_factor(si: PreloadStress, sp: AddedStress, tau: ShearStress, Sy: YieldStrength) -> CombinedFactor:
    """The multiple of both external loads at which the von Mises stress reaches the yield strength."""
    external = sp**2 + 3 * tau**2
    return (sqrt((si * sp) ** 2 + external * maximum(0, Sy**2 - si**2)) - si * sp) / external


@formula
def open_load_factor(Fp: ProofLoad, P: MaxLoad) -> OpenLoadFactor:
    return only_if(P > 0, Fp / P)


@formula
def open_combined_factor(Sy: YieldStrength, P: MaxLoad, At: StressArea, tau: ShearStress) -> OpenCombinedFactor:
    return Sy / sqrt((P / At) ** 2 + 3 * tau**2)


@formula
def friction_grip(mu: FrictionCoefficient, Fc: ClampAtMaxLoad) -> FrictionGrip:
    return mu * maximum(0, Fc)


@formula
def slip_factor(Fg: FrictionGrip, V: ShearLoad) -> SlipFactor:
    return only_if(V > 0, Fg / V)


@rule(BoltClass)
def class_suits_thread(bolt_class: BoltClass, thread: Thread) -> Expr:
    """An ISO class goes with a metric thread, and an SAE grade with a unified one."""
    return CLASSES.first(bolt_class=bolt_class)["system"] == if_(stiffness.is_metric, "metric", "inch")


@rule(BoltClass)
def class_covers_size(bolt_class: BoltClass, d: MajorDiameter) -> Expr:
    """This class is not made in so large a diameter."""
    return class_row.found


@rule(MaxLoad)
def joint_is_loaded(P: MaxLoad, V: ShearLoad) -> Expr:
    """Give a tension, a transverse load or both."""
    return P + V > 0


@rule(GripLength)
def stiffness_is_known(Lg: GripLength, C: JointConstant) -> Expr:
    """It is needed unless you type the joint constant."""
    return any_of(given(Lg), given(typed(C)))


@rule(YieldStrength)
def strengths_in_order(Sp: ProofStrength, Sy: YieldStrength, Sut: UltimateStrength) -> Expr:
    """The yield strength must lie between the proof strength and the ultimate strength."""
    return between(Sp, Sy, Sut)


@rule(Preload)
def preload_below_proof(Fi: Preload, Fp: ProofLoad) -> Expr:
    """The preload cannot exceed the proof load."""
    return Fi <= Fp


@check("Below the proof load", essential=True)
def below_proof(n: ProofFactor) -> Expr:
    """Past its proof load the bolt stretches for good and loses preload. Add bolts, or choose a larger one."""
    return n >= 1


@check("Reserve for overload", essential=True)
def overload_ok(P: MaxLoad, closed: LoadFactor, opened: OpenLoadFactor, nd: DesignFactor) -> Expr:
    """The preload leaves too little for the load. Lower the preload, add bolts or choose a larger one."""
    return only_if(P > 0, minimum(closed, opened) >= nd)


@check("The joint stays closed", essential=True)
def separation_ok(P: MaxLoad, n: SeparationFactor, nd: DesignFactor) -> Expr:
    """The joint opens, or nearly does. Add preload or bolts."""
    return only_if(P > 0, n >= nd)


@check("Unlimited fatigue life", essential=True)
def fatigue_ok(P: MaxLoad, n: FatigueFactor, nd: DesignFactor) -> Expr:
    """The margin against fatigue is too small. Lengthen the grip, add bolts or choose a larger one."""
    return only_if(P > 0, n >= nd)


@check("No yield under tension and shear", essential=True)
def combined_ok(closed: CombinedFactor, opened: OpenCombinedFactor, nd: DesignFactor) -> Expr:
    """Together, tension and shear bring the bolt too near yield. Let dowels take the shear, or choose a larger bolt."""
    return minimum(closed, opened) >= nd


@check("No slip", essential=True)
def no_slip(V: ShearLoad, carrier: ShearCarriedBy, n: SlipFactor, nds: SlipDesignFactor) -> Expr:
    """The faces may slip, and the bolt then works loose. Fit dowels or fitted bolts, or use more or larger bolts."""
    return only_if(all_of(V > 0, carrier == "friction"), n >= nds)


@check("The nut has thread left", essential=False)
def nut_can_tighten(Ld: ShankLength, L: BoltLength, LT: ThreadLength, Lg: GripLength) -> Expr:
    """The nut reaches the end of the thread before it clamps the parts. Choose a shorter bolt."""
    return only_if(given(Lg), any_of(given(typed(Ld)), L - LT <= Lg))


JOINT = Case(
    "bolt.joint",
    "Preloaded bolted joint",
    summary="Stiffness, preload, torque, and the margins against yield, separation, fatigue and slip, from "
    "thread, class and grip.",
    inputs=[
        Group("Bolt", [Thread, BoltClass, BoltFinish, Connection]),
        Group(
            "Loads",
            [Input(MaxLoad, default=0, valid=at_least(0)), MinLoad, ShearLoad, ShearCarriedBy, FrictionCoefficient],
        ),
        Group(
            "Joint",
            [
                optional(GripLength),
                BoltElasticModulus,
                MemberElasticModulus,
                SecondThickness,
                Input(SecondElasticModulus, default=stiffness.second_elastic_modulus),
            ],
        ),
        Group("Margins", [DesignFactor, SlipDesignFactor, Criterion]),
        Group(
            "Overrides",
            optional(
                BoltLength,
                *STRENGTHS,
                ThreadLength,
                ShankLength,
                BearingDiameter,
                BoltStiffness,
                MemberStiffness,
                NutFactor,
                JointConstant,
                Preload,
            ),
        ),
    ],
    steps=[
        Group("Bolt", [looked_up(thread_row, MajorDiameter, StressArea, MinorArea), looked_up(class_row, *STRENGTHS)]),
        Group("Stiffness", [stiffness.STEPS, joint_constant]),
        Group(
            "Tightening",
            [
                proof_load,
                preload,
                looked_up(NUT_FACTORS.first(bolt_finish=ref(BoltFinish)), NutFactor),
                tightening_torque,
            ],
        ),
        Group("Forces", [force.using({PreloadUsed: Preload}) for force in BOLT_FORCES]),
        Group(
            "Tension",
            [
                preload_stress,
                mean_stress,
                alternating_stress,
                proof_factor,
                yield_factor,
                load_factor,
                separation_factor,
                gerber_term,
                fatigue_factor,
            ],
        ),
        Group(
            "Tension with shear",
            [
                added_stress,
                shear_stress,
                combined_factor,
                open_load_factor,
                open_combined_factor,
                friction_grip,
                slip_factor,
            ],
        ),
    ],
    rules=[
        class_suits_thread,
        class_covers_size,
        joint_is_loaded,
        loads_in_order,
        stiffness_is_known,
        *stiffness.RULES,
        strengths_in_order,
        preload_below_proof,
    ],
    checks=[below_proof, overload_ok, separation_ok, fatigue_ok, combined_ok, no_slip, nut_can_tighten],
    highlights=[TighteningTorque, Preload, SeparationFactor, FatigueFactor],
    example={
        "thread": "m12",
        "bolt_class": "iso_8.8",
        "max_load": 12_000,
        "min_load": 2000,
        "shear_load": 2500,
        "grip_length": 40,
    },
    sketch=sketches.joint,
    sources=[
        "Shigley's Mechanical Engineering Design: 30° pressure cones, and a load line that starts at the preload.",
        "The friction coefficients are those quoted from NASA-STD-5020.",
    ],
    limits=[
        "Metal on metal, with rolled threads, and parts wide enough to hold the pressure cone. With a soft "
        "gasket, type the stiffness of the clamped parts.",
        "Torsion from tightening, relaxation and thread stripping are not checked, nor is whether the bolt "
        "reaches through its nut.",
        "The fatigue factor ignores shear, and is too high wherever it exceeds the separation factor. A proof "
        "factor just over 1 is normal.",
        "Torque control scatters the preload by about 25 %. The default slip margin covers that only in pure "
        "shear: with tension too, also check slip at 0.75 of the preload with a margin of 1. For reversing "
        "shear, use about 1.8 (recalled).",
    ],
    pitfalls=[
        "The thermal-spray mechanism thesis counts the preload as external load (22288 N instead of 317.55 "
        "N). Its separation factor of 1.095 should be 76.9, and its fatigue factor of 2.33 should be 164.",
        "The thermal-spray mechanism thesis multiplies the cone's logarithm by the cone diameter instead of "
        "the bolt's. For a 3/8 in bolt through 19.35 mm of steel it finds 3.586e6 N/mm; the stiffness is "
        "2.173e6 N/mm.",
        "The axial strain-gauge bench thesis finds the torque from the tap-drill size: 38.8 N·m for M8 and "
        "15.8 N·m for M6. The nominal diameter gives 46.0 and 19.0 N·m. Its M6 preload of 14547 N should read "
        "17547 N.",
        "The axial strain-gauge bench thesis checks those bolts only against yield (1.63 at 17 kN). They are "
        "already past their proof load, with a factor of 0.96.",
        "The axial strain-gauge bench thesis leaves out √3 for an M8 stud under 20 kN of shear. Its factor of "
        "1.8 should be 1.04, before any preload.",
    ],
    keywords="screw, fastener, tightening torque, flange, clamp",
)
