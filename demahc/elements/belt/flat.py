"""Flat belts, open and crossed, at the point of slipping."""

from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Case,
    Chart,
    Expr,
    Group,
    Input,
    Series,
    Variable,
    above,
    asin,
    at_least,
    check,
    deg,
    exp,
    formula,
    minimum,
    optional,
    pi,
    ref,
    rule,
    sqrt,
    sweep,
    variable_of,
)
from demahc.elements.belt import sketches
from demahc.elements.belt.shared import (
    NO_SLIP,
    BeltSpeed,
    CentrifugalTension,
    DrivenDiameter,
    DriverDiameter,
    DriverSpeed,
    NetPull,
    SlackTension,
    TensionRatio,
    TightTension,
    belt_speed,
    driven_speed,
    pulleys_are_apart,
)
from demahc.elements.transmission import CenterDistance, Power, ServiceFactor

BeltWidth = Annotated[Expr, Variable("belt_width", "b", "Belt width", "mm", valid=POSITIVE)]
BeltThickness = Annotated[Expr, Variable("belt_thickness", "t", "Belt thickness", "mm", valid=POSITIVE)]
AllowableStress = Annotated[
    Expr,
    Variable(
        "allowable_stress",
        "σ_a",
        "Allowable stress",
        "MPa",
        us="psi",
        valid=POSITIVE,
        hint="The working stress, allowing for the joint and for bending.",
    ),
]
BeltDensity = Annotated[
    Expr,
    Variable(
        "belt_density",
        "ρ",
        "Density of the belt",
        "kg/m^3",
        valid=POSITIVE,
        default=970,
        hint="The default is for leather.",
    ),
]
FrictionCoefficient = Annotated[
    Expr, Variable("friction_coefficient", "f", "Friction of belt on pulley", valid=above(0, up_to=1))
]
DrivenFrictionCoefficient = Annotated[
    Expr,
    Variable(
        "driven_friction_coefficient",
        "f_2",
        "Friction on the driven pulley",
        valid=above(0, up_to=1),
        hint="Only if it differs from that on the driving pulley.",
    ),
]
SpeedRatio = Annotated[
    Expr, Variable("speed_ratio", "i", "Speed ratio", valid=POSITIVE, hint="The driver's speed over the driven speed.")
]

DriverWrapAngle = Annotated[Expr, Variable("driver_wrap_angle", "θ_1", "Wrap on the driving pulley", "deg")]
DrivenWrapAngle = Annotated[Expr, Variable("driven_wrap_angle", "θ_2", "Wrap on the driven pulley", "deg")]
MassPerLength = Annotated[Expr, Variable("mass_per_length", "m_L", "Mass per length", "kg/m")]
PowerCapacity = Annotated[Expr, Variable("power_capacity", "P_c", "Power that the belt can carry", "kW")]
BeltLength = Annotated[Expr, Variable("belt_length", "L", "Belt length", "mm")]
BestBeltSpeed = Annotated[Expr, Variable("best_belt_speed", "V_b", "Belt speed for the most power", "m/s")]

WrapAngle = Annotated[Expr, Variable("wrap_angle", "θ", "Wrap on each pulley", "deg")]
CentrifugalStress = Annotated[Expr, Variable("centrifugal_stress", "σ_c", "Centrifugal stress", "MPa", us="psi")]
SlackStress = Annotated[Expr, Variable("slack_stress", "σ_2", "Stress on the slack side", "MPa", us="psi")]
BeltArea = Annotated[Expr, Variable("belt_area", "A", "Cross-section needed", "mm^2")]
LeastBeltWidth = Annotated[Expr, Variable("belt_width", "b", "Least belt width", "mm")]


@formula
def driven_friction_coefficient(f: FrictionCoefficient) -> DrivenFrictionCoefficient:
    return f


@formula
def driver_wrap_angle(d1: DriverDiameter, d2: DrivenDiameter, C: CenterDistance) -> DriverWrapAngle:
    return pi - 2 * asin((d2 - d1) / (2 * C))


@formula
def driven_wrap_angle(theta1: DriverWrapAngle) -> DrivenWrapAngle:
    return 2 * pi - theta1


@formula
def open_tight_tension(sa: AllowableStress, b: BeltWidth, t: BeltThickness) -> TightTension:
    return sa * b * t


@formula
def mass_per_length(rho: BeltDensity, b: BeltWidth, t: BeltThickness) -> MassPerLength:
    return rho * b * t


@formula
def centrifugal_tension(mL: MassPerLength, V: BeltSpeed) -> CentrifugalTension:
    return mL * V**2


@formula
def open_tension_ratio(
    f1: FrictionCoefficient, theta1: DriverWrapAngle, f2: DrivenFrictionCoefficient, theta2: DrivenWrapAngle
) -> TensionRatio:
    return exp(minimum(f1 * theta1, f2 * theta2))


@formula
def open_slack_tension(F1: TightTension, Fc: CentrifugalTension, R: TensionRatio) -> SlackTension:
    return Fc + (F1 - Fc) / R


@formula
def power_capacity(F1: TightTension, F2: SlackTension, V: BeltSpeed) -> PowerCapacity:
    return (F1 - F2) * V


@formula
def open_length(
    C: CenterDistance, d1: DriverDiameter, d2: DrivenDiameter, theta1: DriverWrapAngle, theta2: DrivenWrapAngle
) -> BeltLength:
    return sqrt(4 * C**2 - (d2 - d1) ** 2) + (d1 * theta1 + d2 * theta2) / 2


@formula
def best_belt_speed(sa: AllowableStress, rho: BeltDensity) -> BestBeltSpeed:
    return sqrt(sa / (3 * rho))


@formula
def driven_diameter(d1: DriverDiameter, i: SpeedRatio) -> DrivenDiameter:
    return i * d1


@formula
def wrap_angle(d1: DriverDiameter, d2: DrivenDiameter, C: CenterDistance) -> WrapAngle:
    return pi + 2 * asin((d1 + d2) / (2 * C))


@formula
def centrifugal_stress(rho: BeltDensity, V: BeltSpeed) -> CentrifugalStress:
    return rho * V**2


@formula
def crossed_tension_ratio(f: FrictionCoefficient, theta: WrapAngle) -> TensionRatio:
    return exp(f * theta)


@formula
def slack_stress(sa: AllowableStress, sc: CentrifugalStress, R: TensionRatio) -> SlackStress:
    return sc + (sa - sc) / R


@formula
def net_pull(P: Power, V: BeltSpeed, Ks: ServiceFactor) -> NetPull:
    return Ks * P / V


@formula
def belt_area(dF: NetPull, sa: AllowableStress, s2: SlackStress) -> BeltArea:
    return dF / (sa - s2)


@formula
def belt_width(A: BeltArea, t: BeltThickness) -> LeastBeltWidth:
    return A / t


@formula
def crossed_tight_tension(sa: AllowableStress, A: BeltArea) -> TightTension:
    return sa * A


crossed_slack_tension = crossed_tight_tension.using({AllowableStress: SlackStress, TightTension: SlackTension})


@formula
def crossed_length(C: CenterDistance, d1: DriverDiameter, d2: DrivenDiameter, theta: WrapAngle) -> BeltLength:
    return sqrt(4 * C**2 - (d1 + d2) ** 2) + theta * (d1 + d2) / 2


@rule(DriverSpeed)
def stress_is_left_for_power(rho: BeltDensity, V: BeltSpeed, sa: AllowableStress) -> Expr:
    """At this speed the centrifugal stress alone uses up the allowable stress."""
    return rho * V**2 < sa


@check("There is enough wrap", essential=False)
def wrap_ok(theta1: DriverWrapAngle, theta2: DrivenWrapAngle) -> Expr:
    """As a rule of thumb, a flat belt needs 150°. Move the shafts apart, or add an idler."""
    return minimum(theta1, theta2) >= 150 * deg


@check("The belt is not past its best speed", essential=False)
def below_best_speed(V: BeltSpeed, Vb: BestBeltSpeed) -> Expr:
    """Centrifugal tension is so high that a slower belt would carry more. Use smaller pulleys."""
    return V <= Vb


@check("The belt carries the power", essential=True)
def capacity_ok(P: Power, Ks: ServiceFactor, Pc: PowerCapacity) -> Expr:
    """This power makes the belt slip, or overstresses it. Choose a wider belt."""
    return Ks * P <= Pc


@check("The strands have room to cross", essential=False)
def room_to_cross(C: CenterDistance, b: LeastBeltWidth) -> Expr:
    """As a rule of thumb, strands rub hard if the shafts are under 20 widths apart. Part them more, or choose a thicker
    and narrower belt.
    """
    return C >= 20 * b


def _capacity_at(share: float) -> tuple[Expr, Expr]:
    """A point of the curve, which ends at the speed where centrifugal tension is all the tension."""
    V = share * 3**0.5 * ref(BestBeltSpeed)
    return V, (1 - share**2) * ref(TightTension) * (1 - 1 / ref(TensionRatio)) * V


_SERVICE_FACTOR = Input(ServiceFactor, default=1, valid=at_least(1))
_RULES = [pulleys_are_apart, stress_is_left_for_power]
_SOURCE = "The capstan equation, with centrifugal tension."
_LIMITS = [
    "The belt is taken to be on the point of slipping. Bending stress is not computed: allow for it in the "
    "allowable stress.",
    NO_SLIP,
]

FLAT_OPEN = Case(
    "belt.flat_open",
    "Open flat belt",
    summary="The power that a given flat belt can carry, with its tensions and length.",
    inputs=[
        Group("Pulleys", [DriverSpeed, DriverDiameter, DrivenDiameter, CenterDistance]),
        Group(
            "Belt",
            [
                BeltWidth,
                BeltThickness,
                AllowableStress,
                BeltDensity,
                FrictionCoefficient,
                Input(DrivenFrictionCoefficient, default=driven_friction_coefficient),
            ],
        ),
        Group("Service", [optional(Power), _SERVICE_FACTOR]),
    ],
    steps=[
        Group("Wrap and speed", [driver_wrap_angle, driven_wrap_angle, belt_speed, driven_speed]),
        Group(
            "Belt tensions",
            [open_tight_tension, mass_per_length, centrifugal_tension, open_tension_ratio, open_slack_tension],
        ),
        Group("Power and length", [power_capacity, open_length, best_belt_speed]),
    ],
    rules=_RULES,
    checks=[wrap_ok, below_best_speed, capacity_ok],
    highlights=[PowerCapacity, TightTension, SlackTension, BeltLength],
    example={
        "driver_speed": 1450,
        "driver_diameter": 250,
        "driven_diameter": 500,
        "center_distance": 2000,
        "belt_width": 100,
        "belt_thickness": 6,
        "allowable_stress": 2,
        "friction_coefficient": 0.3,
        "power": 7.5,
        "service_factor": 1.2,
    },
    sketch=sketches.flat_open,
    charts=[
        Chart(
            "Power against belt speed",
            variable_of(BeltSpeed),
            variable_of(Power),
            [
                Series("Belt capacity", sweep(_capacity_at)),
                Series("Design power", [(ref(BeltSpeed), ref(ServiceFactor) * ref(Power))], "dots"),
            ],
        )
    ],
    sources=[_SOURCE, "The least wrap of 150° is a recalled rule of thumb."],
    limits=_LIMITS,
    pitfalls=[
        "The DEMAHC flowchart weighs the belt with the friction coefficient (0.35) where the specific weight "
        "(0.035 lb/in³) belongs. A 10 × 5/16 in leather belt comes out at 13.1 lb/ft instead of 1.31 lb/ft.",
        "The DEMAHC thesis takes a wrap of 180° for any flat belt. Pulleys of 14 and 54 in, 54 in apart, have "
        "136.5°: with f = 0.35 the tension ratio is 2.30, not 3.00.",
    ],
    thesis_cases=[2],
    keywords="flat belt, leather belt, pulley, capstan, slip, belt power",
)

FLAT_CROSSED = Case(
    "belt.flat_crossed",
    "Crossed flat belt",
    summary="The width of flat belt that carries a power between shafts that turn opposite ways.",
    inputs=[
        Group("Service", [Power, _SERVICE_FACTOR]),
        Group("Pulleys", [DriverSpeed, SpeedRatio, DriverDiameter, CenterDistance]),
        Group("Belt", [BeltThickness, AllowableStress, BeltDensity, FrictionCoefficient]),
    ],
    steps=[
        Group("Wrap and speed", [driven_diameter, wrap_angle, belt_speed]),
        Group("Belt width", [centrifugal_stress, crossed_tension_ratio, slack_stress, net_pull, belt_area, belt_width]),
        Group("Tensions and length", [crossed_tight_tension, crossed_slack_tension, crossed_length, best_belt_speed]),
    ],
    rules=_RULES,
    checks=[below_best_speed, room_to_cross],
    highlights=[LeastBeltWidth, BeltLength, TightTension, SlackTension],
    example={
        "power": 7.5,
        "driver_speed": 1000,
        "speed_ratio": 2,
        "driver_diameter": 250,
        "center_distance": 2500,
        "belt_thickness": 6,
        "allowable_stress": 1.75,
        "friction_coefficient": 0.3,
    },
    sketch=sketches.flat_crossed,
    sources=[_SOURCE, "The least center distance of 20 widths is a recalled rule of thumb."],
    limits=["The width is a minimum: buy the next stock width.", *_LIMITS],
    pitfalls=[
        "The DEMAHC flowchart multiplies the area by the thickness to get the width. It must divide: 535.6 "
        "mm² and 6 mm make 89.3 mm, not 3214.",
        "As far as its damaged print can be read, the DEMAHC thesis finds the wrap from the difference of the "
        "radii. A crossed belt takes their sum: pulleys of 250 and 500 mm, 1250 mm apart, have 214.9°, not "
        "191.5°.",
    ],
    thesis_cases=[3],
    keywords="crossed belt, flat belt, reversing drive, pulley, belt width",
)
