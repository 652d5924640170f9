"""The strength of a power screw and its nut."""

from pathlib import Path
from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Case,
    Expr,
    Group,
    Input,
    MPa,
    Status,
    Table,
    Variable,
    at_least,
    check,
    choose,
    cos,
    deg,
    formula,
    given,
    if_,
    maximum,
    mm,
    not_,
    only_if,
    optional,
    pi,
    quantity,
    rule,
    sqrt,
)
from demahc.elements.common import (
    DesignFactor,
    ElasticModulus,
    LeadAngle,
    MajorDiameter,
    Speed,
    YieldStrength,
    von_mises,
)
from demahc.elements.materials import Material, from_material
from demahc.elements.screw import sketches
from demahc.elements.screw.mechanics import (
    ANGLES,
    LIMITS,
    LOCKING,
    TORQUES,
    BearingPressure,
    CollarFrictionCoefficient,
    CollarRadius,
    EngagedThreads,
    FlankAngle,
    FrictionCoefficient,
    Lead,
    Load,
    Pitch,
    PitchRadius,
    RaiseTorque,
    Starts,
    ThreadRaiseTorque,
    bearing_pressure,
    screw_can_turn,
    thread_depth,
)

THREADS = Table(
    Path(__file__).with_name("screw_threads.csv"),
    "Power-screw threads",
    Status.CONFIRMED,
    "The usual pitch for each diameter in ASME B1.5 and ISO 2904, compared with bd_warehouse and other open "
    "lists, not with the standards.",
)

ThreadForm = Annotated[
    Expr, Variable("thread_form", "", "Thread form", choices=("trapezoidal", "acme", "square"), default="trapezoidal")
]
CollarDiameter = Annotated[
    Expr,
    Variable(
        "collar_diameter",
        "d_c",
        "Mean diameter of the collar",
        "mm",
        valid=at_least(0),
        default=0,
        hint="0 for no collar, or a rolling bearing.",
    ),
]
TorqueInBody = Annotated[
    Expr,
    Variable(
        "torque_in_body",
        "",
        "Torque in the loaded length",
        choices=("total", "thread"),
        default="total",
        hint="Only the thread's, if the collar torque does not pass through it.",
    ),
]
NutLength = Annotated[Expr, Variable("nut_length", "H", "Length of the nut", "mm", valid=POSITIVE)]
NutYieldStrength = Annotated[
    Expr, Variable("nut_yield_strength", "S_yn", "Yield strength of the nut", "MPa", valid=POSITIVE)
]
AllowablePressure = Annotated[
    Expr,
    Variable(
        "allowable_pressure",
        "p_a",
        "Allowable pressure",
        "MPa",
        valid=POSITIVE,
        hint="The built-in values are for steel on bronze.",
    ),
]
ColumnLength = Annotated[
    Expr,
    Variable(
        "column_length",
        "L_c",
        "Free length in compression",
        "mm",
        valid=POSITIVE,
        hint="Leave it empty only if the screw is in tension.",
    ),
]
EffectiveLengthFactor = Annotated[
    Expr,
    Variable(
        "effective_length_factor",
        "K_e",
        "Effective length factor",
        valid=POSITIVE,
        default=2.1,
        hint="Fixed-free 2.1, pinned-pinned 1, fixed-pinned 0.8, fixed-fixed 0.65.",
    ),
]

RootClearance = Annotated[Expr, Variable("root_clearance", "c_r", "Root clearance on the diameter", "mm")]
MeanDiameter = Annotated[Expr, Variable("mean_diameter", "d_m", "Mean diameter", "mm", valid=POSITIVE)]
RootDiameter = Annotated[Expr, Variable("root_diameter", "d_r", "Root diameter", "mm", valid=POSITIVE)]
AxialStress = Annotated[Expr, Variable("axial_stress", "σ_x", "Axial stress", "MPa")]
TorsionStress = Annotated[Expr, Variable("torsion_stress", "τ", "Torsion stress", "MPa")]
BodyStress = Annotated[Expr, Variable("body_stress", "σ_v", "Von Mises stress in the core", "MPa")]
BodyFactor = Annotated[Expr, Variable("body_factor", "n_b", "Safety factor of the core")]
FirstThreadShare = Annotated[Expr, Variable("first_thread_share", "f_1", "Share of the load on the first thread")]
ThreadBendingStress = Annotated[Expr, Variable("thread_bending_stress", "σ_b", "Bending stress in that thread", "MPa")]
ThreadShearStress = Annotated[Expr, Variable("thread_shear_stress", "τ_t", "Shear stress in that thread", "MPa")]
RootStress = Annotated[Expr, Variable("root_stress", "σ_r", "Von Mises stress at its root", "MPa")]
RootFactor = Annotated[Expr, Variable("root_factor", "n_r", "Safety factor at the thread root")]
RubbingSpeed = Annotated[Expr, Variable("rubbing_speed", "v_s", "Rubbing speed", "mm/s")]
RequiredNutLength = Annotated[Expr, Variable("required_nut_length", "H_req", "Nut length needed", "mm")]
NutShearStress = Annotated[Expr, Variable("nut_shear_stress", "τ_n", "Shear stress in the nut's threads", "MPa")]
NutBendingStress = Annotated[Expr, Variable("nut_bending_stress", "σ_n", "Bending stress in the nut's threads", "MPa")]
NutSafetyFactor = Annotated[Expr, Variable("nut_safety_factor", "n_n", "Safety factor of the nut")]
Slenderness = Annotated[Expr, Variable("slenderness", "s", "Slenderness ratio")]
TransitionSlenderness = Annotated[
    Expr, Variable("transition_slenderness", "s_1", "Slenderness at which Euler takes over")
]
CriticalLoad = Annotated[Expr, Variable("critical_load", "W_cr", "Buckling load", "N")]
BucklingFactor = Annotated[Expr, Variable("buckling_factor", "n_k", "Safety factor against buckling")]
TravelSpeed = Annotated[Expr, Variable("travel_speed", "v", "Speed of travel", "mm/s")]
DrivePower = Annotated[Expr, Variable("drive_power", "P", "Driving power", "kW")]


@formula
def pitch(form: ThreadForm, d: MajorDiameter) -> Pitch:
    listed = THREADS["major_diameter"]
    return THREADS.first(abs(d - listed) <= 0.001 * listed, thread_form=form)["pitch"]


@formula
def flank_angle(form: ThreadForm) -> FlankAngle:
    return choose(form, {"trapezoidal": 15 * deg, "acme": 14.5 * deg, "square": 0})


@formula
def root_clearance(form: ThreadForm, p: Pitch) -> RootClearance:
    trapezoidal = if_(p < 1.75 * mm, 0.3 * mm, p < 5.5 * mm, 0.5 * mm, p < 13 * mm, 1 * mm, 2 * mm)
    return choose(form, {"square": 0, "acme": if_(p > 2.5 * mm, 0.508 * mm, 0.254 * mm), "trapezoidal": trapezoidal})


@formula
def mean_diameter(d: MajorDiameter, p: Pitch) -> MeanDiameter:
    return d - p / 2


@formula
def root_diameter(d: MajorDiameter, p: Pitch, cr: RootClearance) -> RootDiameter:
    return d - p - cr


@formula
def pitch_radius(dm: MeanDiameter) -> PitchRadius:
    return dm / 2


@formula
def collar_radius(dc: CollarDiameter) -> CollarRadius:
    return dc / 2


@formula
def axial_stress(W: Load, dr: RootDiameter) -> AxialStress:
    return 4 * W / (pi * dr**2)


@formula
def torsion_stress(carried: TorqueInBody, Tr: RaiseTorque, Ttr: ThreadRaiseTorque, dr: RootDiameter) -> TorsionStress:
    return 16 * if_(carried == "total", Tr, Ttr) / (pi * dr**3)


@formula
def body_stress(sx: AxialStress, tau: TorsionStress) -> BodyStress:
    return von_mises(sx, tau)


@formula
def body_factor(Sy: YieldStrength, stress: BodyStress) -> BodyFactor:
    return Sy / stress


@formula
def engaged_threads(H: NutLength, p: Pitch) -> EngagedThreads:
    return H / p


@formula
def first_thread_share(nt: EngagedThreads) -> FirstThreadShare:
    return maximum(0.38, 1 / nt)


@formula
def thread_bending_stress(f1: FirstThreadShare, W: Load, dr: RootDiameter, p: Pitch) -> ThreadBendingStress:
    return 6 * f1 * W / (pi * dr * p)


@formula
def thread_shear_stress(f1: FirstThreadShare, W: Load, dr: RootDiameter, p: Pitch) -> ThreadShearStress:
    return 3 * f1 * W / (pi * dr * p)


@formula
def root_stress(sb: ThreadBendingStress, sx: AxialStress, tau: TorsionStress) -> RootStress:
    """Bending and axial stress are given opposite signs, which is the worse case."""
    return sqrt(sb**2 + sb * sx + sx**2 + 3 * tau**2)


root_factor = body_factor.using({BodyStress: RootStress, BodyFactor: RootFactor})


@formula
def rubbing_speed(w: Speed, rp: PitchRadius, lam: LeadAngle) -> RubbingSpeed:
    return w * rp / cos(lam)


@formula
def allowable_pressure(vs: RubbingSpeed) -> AllowablePressure:
    """The low end of each range for steel on bronze. With no speed, the screw is turned by hand."""
    driven = if_(vs <= quantity(50, "mm/s"), 11 * MPa, vs <= quantity(200, "mm/s"), 5.5 * MPa, 1 * MPa)
    return if_(not_(given(vs)), 17 * MPa, driven)


@formula
def required_nut_length(H: NutLength, pb: BearingPressure, pa: AllowablePressure) -> RequiredNutLength:
    return H * pb / pa


@formula
def nut_shear_stress(W: Load, d: MajorDiameter, H: NutLength) -> NutShearStress:
    return 2 * W / (pi * d * H)


@formula
def nut_bending_stress(W: Load, dm: MeanDiameter, H: NutLength) -> NutBendingStress:
    return 6 * W / (pi * dm * H)


@formula
def nut_safety_factor(Syn: NutYieldStrength, sn: NutBendingStress) -> NutSafetyFactor:
    """Bending always governs: it exceeds both the pressure and twice the shear."""
    return Syn / sn


@formula
def slenderness(Ke: EffectiveLengthFactor, Lc: ColumnLength, dr: RootDiameter) -> Slenderness:
    return 4 * Ke * Lc / dr


@formula
def transition_slenderness(E: ElasticModulus, Sy: YieldStrength) -> TransitionSlenderness:
    return pi * sqrt(2 * E / Sy)


@formula
def critical_load(
    dr: RootDiameter, s: Slenderness, s1: TransitionSlenderness, E: ElasticModulus, Sy: YieldStrength
) -> CriticalLoad:
    """Euler for a slender screw, Johnson for a stocky one."""
    return pi * dr**2 / 4 * if_(s >= s1, pi**2 * E / s**2, Sy - (Sy * s / (2 * pi)) ** 2 / E)


@formula
def buckling_factor(Wcr: CriticalLoad, W: Load) -> BucklingFactor:
    return Wcr / W


@formula
def travel_speed(Lh: Lead, w: Speed) -> TravelSpeed:
    return Lh * w / (2 * pi)


@formula
def drive_power(Tr: RaiseTorque, w: Speed) -> DrivePower:
    return Tr * w


@rule(Pitch)
def pitch_is_known(p: Pitch) -> Expr:
    """The table has no usual pitch for this form and diameter. Type the pitch."""
    return given(p)


@rule(Pitch)
def thread_leaves_a_core(dr: RootDiameter) -> Expr:
    """So coarse a thread leaves no core in this diameter."""
    return dr > 0


@rule(NutLength)
def nut_holds_a_thread(H: NutLength, p: Pitch) -> Expr:
    """The nut must be at least one pitch long."""
    return H >= p


@rule(MeanDiameter)
def mean_below_major(dm: MeanDiameter, d: MajorDiameter) -> Expr:
    """The mean diameter must be less than the nominal diameter."""
    return dm < d


@rule(RootDiameter, MeanDiameter)
def root_below_mean(dr: RootDiameter, dm: MeanDiameter) -> Expr:
    """The root diameter must be less than the mean diameter."""
    return dr < dm


@check("The core is strong enough", essential=True)
def body_ok(n: BodyFactor, nd: DesignFactor) -> Expr:
    """The stress in the core is too high. Choose a larger screw or a stronger steel."""
    return n >= nd


@check("The first thread is strong enough", essential=True)
def root_ok(n: RootFactor, nd: DesignFactor) -> Expr:
    """The stress at the first loaded thread is too high. Choose a larger screw or a coarser pitch."""
    return n >= nd


@check("The flank pressure is allowable", essential=True)
def pressure_ok(pb: BearingPressure, pa: AllowablePressure) -> Expr:
    """At this pressure the nut wears out soon. Give it the length needed, or choose a larger screw."""
    return pb <= pa


@check("The nut is strong enough", essential=True)
def nut_ok(n: NutSafetyFactor, nd: DesignFactor) -> Expr:
    """The stress in the nut's threads is too high. Make the nut longer or stronger."""
    return n >= nd


@check("The nut shares the load evenly", essential=False)
def nut_shares_load(H: NutLength, d: MajorDiameter) -> Expr:
    """The far threads of so long a nut carry little, and the rest more than is shown. Choose a larger screw instead."""
    return H <= 2.5 * d


@check("No buckling", essential=True)
def buckling_ok(Lc: ColumnLength, n: BucklingFactor, nd: DesignFactor) -> Expr:
    """The screw is too slender for this load. Guide its end, shorten it or choose a larger one."""
    return only_if(given(Lc), n >= nd)


STRENGTH = Case(
    "screw.strength",
    "Strength of a screw and its nut",
    summary="Torque, stresses, wear and buckling of a screw given by its thread form and size.",
    inputs=[
        Group(
            "Screw",
            [
                ThreadForm,
                MajorDiameter,
                Input(Pitch, optional=True, hint="Empty takes the usual pitch for this diameter."),
                Starts,
                optional(Material),
                from_material(YieldStrength),
                from_material(ElasticModulus, otherwise=quantity(207, "GPa")),
            ],
        ),
        Group(
            "Service",
            [
                Load,
                Input(Speed, optional=True, hint="Empty for a screw turned by hand."),
                optional(ColumnLength),
                EffectiveLengthFactor,
                Input(DesignFactor, default=2),
            ],
        ),
        Group(
            "Nut and collar",
            [
                NutLength,
                optional(NutYieldStrength),
                FrictionCoefficient,
                CollarDiameter,
                CollarFrictionCoefficient,
                TorqueInBody,
            ],
        ),
        Group("Overrides", optional(AllowablePressure, MeanDiameter, RootDiameter)),
    ],
    steps=[
        Group(
            "Dimensions",
            [pitch, flank_angle, root_clearance, mean_diameter, root_diameter, pitch_radius, collar_radius],
        ),
        ANGLES,
        TORQUES,
        Group("Core", [axial_stress, torsion_stress, body_stress, body_factor]),
        Group(
            "First thread",
            [engaged_threads, first_thread_share, thread_bending_stress, thread_shear_stress, root_stress, root_factor],
        ),
        Group(
            "Nut",
            [
                thread_depth,
                bearing_pressure,
                rubbing_speed,
                allowable_pressure,
                required_nut_length,
                nut_shear_stress,
                nut_bending_stress,
                nut_safety_factor,
            ],
        ),
        Group("Buckling", [slenderness, transition_slenderness, critical_load, buckling_factor]),
        Group("Drive", [travel_speed, drive_power]),
    ],
    rules=[pitch_is_known, thread_leaves_a_core, nut_holds_a_thread, mean_below_major, root_below_mean, screw_can_turn],
    checks=[*LOCKING, body_ok, root_ok, pressure_ok, nut_ok, nut_shares_load, buckling_ok],
    highlights=[RaiseTorque, RootFactor, BearingPressure, BucklingFactor],
    example={
        "major_diameter": 32,
        "material": "aisi_1045_cd",
        "load": 20_000,
        "speed": 25,
        "column_length": 400,
        "nut_length": 55,
        "nut_yield_strength": 150,
        "collar_diameter": 40,
    },
    sketch=sketches.strength,
    sources=[
        "Shigley's Mechanical Engineering Design, which also gives the allowable pressures and the first "
        "thread's 38 % share.",
        "The root clearances agree with published minor diameters. The limit of 2.5 diameters on the nut is a "
        "recalled rule of thumb.",
    ],
    limits=[
        *LIMITS,
        "The load is static and centered. For fatigue, take the axial and torsion stresses to "
        "fatigue.fluctuating. Whirling is not checked.",
        "The root diameter is the largest that the standard allows; a real screw's may be several percent less.",
        "Threads are taken as half a pitch thick at the root, and the nut as sharing the load evenly. "
        "Buckling is worked on the root circle.",
    ],
    pitfalls=[
        "For its Tr26×5 screw at 20 kN, the axial strain-gauge bench thesis prints a frictionless torque of "
        "15.315 N·m instead of 15.915 N·m. Two of its printed formulas have slips that its results do not "
        "share.",
        "The axial strain-gauge bench thesis loads the nut out to 26.5 mm, although the screw ends at 26 mm. "
        "Its shear stress of 5.34 MPa should be 5.44 MPa, and on the standard flank overlap its pressure of "
        "6.48 MPa is 6.02 MPa.",
    ],
    keywords="lead screw, jack, spindle, Acme, trapezoidal, nut, buckling",
)
