"""Drum brakes: a long shoe inside the drum, and a short one outside it."""

from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Case,
    Expr,
    Group,
    Input,
    Variable,
    above,
    at_least,
    check,
    choose,
    cos,
    deg,
    formula,
    maximum,
    minimum,
    pi,
    rule,
    sin,
    sqrt,
    within,
)
from demahc.elements.brake import sketches
from demahc.elements.brake.shared import LIMITS, SOURCES, BrakingTorque, FrictionCoefficient, MaxPressure, NormalForce

ShoeWidth = Annotated[Expr, Variable("shoe_width", "b", "Width of the lining", "mm", valid=POSITIVE)]
DrumRadius = Annotated[Expr, Variable("drum_radius", "r", "Radius of the drum's rubbing face", "mm", valid=POSITIVE)]
ActuatorArm = Annotated[Expr, Variable("actuator_arm", "c", "Arm of the actuating force", "mm", valid=POSITIVE)]
ShoeAction = Annotated[
    Expr,
    Variable(
        "shoe_action",
        "",
        "Action of the shoe",
        choices=("leading", "trailing"),
        default="leading",
        hint="Leading (self-energizing) if the drum turns as in the sketch.",
    ),
]
LiningStartAngle = Annotated[
    Expr, Variable("lining_start_angle", "θ_1", "Angle to the heel of the lining", "deg", valid=at_least(0), default=0)
]
LiningEndAngle = Annotated[
    Expr,
    Variable(
        "lining_end_angle",
        "θ_2",
        "Angle to the toe of the lining",
        "deg",
        valid=above(0, up_to=180),
        hint="Both angles start at the line from the drum's center to the hinge.",
    ),
]
HingeRadius = Annotated[
    Expr, Variable("hinge_radius", "a", "From the drum's center to the hinge", "mm", valid=POSITIVE)
]
HingeAngle = Annotated[
    Expr,
    Variable(
        "hinge_angle",
        "α",
        "Angle of the force from the y axis",
        "deg",
        valid=within(-90, 90),
        hint="For a force square to the brake's center line, the angle from that line to the hinge.",
    ),
]

PeakPressureAngle = Annotated[Expr, Variable("peak_pressure_angle", "θ_a", "Angle of the highest pressure", "deg")]
ForceScale = Annotated[Expr, Variable("force_scale", "D", "Scale of the forces", "N")]
CrossIntegral = Annotated[Expr, Variable("cross_integral", "A", "Integral of sin θ cos θ")]
SquareIntegral = Annotated[Expr, Variable("square_integral", "B", "Integral of sin² θ")]
FrictionMoment = Annotated[Expr, Variable("friction_moment", "M_f", "Moment of the friction forces", "N*m")]
NormalMoment = Annotated[Expr, Variable("normal_moment", "M_N", "Moment of the normal forces", "N*m")]
ActuatingForce = Annotated[Expr, Variable("actuating_force", "F", "Actuating force", "N")]
HingeReactionX = Annotated[Expr, Variable("hinge_reaction_x", "R_x", "Hinge reaction along x", "N")]
HingeReactionY = Annotated[Expr, Variable("hinge_reaction_y", "R_y", "Hinge reaction along y", "N")]
HingeReaction = Annotated[Expr, Variable("hinge_reaction", "R", "Resultant hinge reaction", "N")]

NormalArm = Annotated[Expr, Variable("normal_arm", "h", "Arm of the normal force", "mm", valid=POSITIVE)]
FrictionArm = Annotated[
    Expr,
    Variable(
        "friction_arm",
        "m",
        "Arm of the friction force",
        "mm",
        hint="Negative if the pivot is on the other side of the friction force's line.",
    ),
]
ShoeLength = Annotated[
    Expr, Variable("shoe_length", "L_z", "Length of the lining", "mm", valid=POSITIVE, hint="Measured round the drum.")
]
FrictionForce = Annotated[Expr, Variable("friction_force", "F_f", "Friction force", "N")]
ContactAngle = Annotated[Expr, Variable("contact_angle", "θ", "Angle that the shoe covers", "deg")]


def _sense(action: Expr) -> Expr:
    """1 where friction helps to apply the shoe."""
    return choose(action, {"leading": 1, "trailing": -1})


@formula
def peak_pressure_angle(t1: LiningStartAngle, t2: LiningEndAngle) -> PeakPressureAngle:
    return maximum(t1, minimum(t2, pi / 2))


@formula
def force_scale(pa: MaxPressure, b: ShoeWidth, r: DrumRadius, ta: PeakPressureAngle) -> ForceScale:
    return pa * b * r / sin(ta)


@formula
def cross_integral(t1: LiningStartAngle, t2: LiningEndAngle) -> CrossIntegral:
    return (sin(t2) ** 2 - sin(t1) ** 2) / 2


@formula
def square_integral(t1: LiningStartAngle, t2: LiningEndAngle) -> SquareIntegral:
    return (t2 - t1) / 2 - (sin(2 * t2) - sin(2 * t1)) / 4


@formula
def friction_moment(
    f: FrictionCoefficient,
    D: ForceScale,
    r: DrumRadius,
    a: HingeRadius,
    t1: LiningStartAngle,
    t2: LiningEndAngle,
    A: CrossIntegral,
) -> FrictionMoment:
    return f * D * (r * (cos(t1) - cos(t2)) - a * A)


@formula
def normal_moment(D: ForceScale, a: HingeRadius, B: SquareIntegral) -> NormalMoment:
    return D * a * B


@formula
def long_shoe_force(Mn: NormalMoment, Mf: FrictionMoment, c: ActuatorArm, action: ShoeAction) -> ActuatingForce:
    return (Mn - _sense(action) * Mf) / c


@formula
def long_shoe_torque(
    f: FrictionCoefficient, D: ForceScale, r: DrumRadius, t1: LiningStartAngle, t2: LiningEndAngle
) -> BrakingTorque:
    return f * D * r * (cos(t1) - cos(t2))


@formula
def hinge_reaction_x(
    D: ForceScale,
    A: CrossIntegral,
    B: SquareIntegral,
    f: FrictionCoefficient,
    F: ActuatingForce,
    alpha: HingeAngle,
    action: ShoeAction,
) -> HingeReactionX:
    return D * (A - _sense(action) * f * B) - F * sin(alpha)


@formula
def hinge_reaction_y(
    D: ForceScale,
    A: CrossIntegral,
    B: SquareIntegral,
    f: FrictionCoefficient,
    F: ActuatingForce,
    alpha: HingeAngle,
    action: ShoeAction,
) -> HingeReactionY:
    return D * (B + _sense(action) * f * A) - F * cos(alpha)


@formula
def hinge_reaction(Rx: HingeReactionX, Ry: HingeReactionY) -> HingeReaction:
    return sqrt(Rx**2 + Ry**2)


@formula
def normal_force(pa: MaxPressure, b: ShoeWidth, Lz: ShoeLength) -> NormalForce:
    return b * Lz * pa


@formula
def friction_force(N: NormalForce, f: FrictionCoefficient) -> FrictionForce:
    return f * N


@formula
def short_shoe_force(
    N: NormalForce, h: NormalArm, Ff: FrictionForce, m: FrictionArm, c: ActuatorArm, action: ShoeAction
) -> ActuatingForce:
    return (N * h - _sense(action) * Ff * m) / c


@formula
def short_shoe_torque(Ff: FrictionForce, r: DrumRadius) -> BrakingTorque:
    return Ff * r


@formula
def contact_angle(Lz: ShoeLength, r: DrumRadius) -> ContactAngle:
    return Lz / r


@rule(LiningStartAngle)
def heel_is_before_toe(t1: LiningStartAngle, t2: LiningEndAngle) -> Expr:
    """The angle to the heel must be less than the angle to the toe."""
    return t1 < t2


@rule(HingeRadius)
def hinge_is_inside(a: HingeRadius, r: DrumRadius) -> Expr:
    """The hinge must be inside the drum."""
    return a < r


# Both locking checks mean F > 0. They compare the moments, so that rounding cannot pass a shoe that is at the limit.
@check("The shoe does not lock itself", essential=True, name="not_self_locking")
def long_shoe_releases(Mn: NormalMoment, Mf: FrictionMoment, action: ShoeAction) -> Expr:
    """Friction alone pulls the shoe on. Choose a lining with less friction, or put the hinge nearer the drum."""
    return Mn > _sense(action) * Mf


@check("The shoe does not lock itself", essential=True, name="not_self_locking")
def short_shoe_releases(N: NormalForce, h: NormalArm, Ff: FrictionForce, m: FrictionArm, action: ShoeAction) -> Expr:
    """Friction alone pulls the shoe on. Choose a lining with less friction, or a shorter friction arm."""
    return N * h > _sense(action) * Ff * m


@check("The shoe is short", essential=False)
def short_shoe(theta: ContactAngle) -> Expr:
    """Over more than 45° the pressure is far from uniform, and these results are only rough."""
    return theta <= 45 * deg


_LIMITS = [*LIMITS, "Check for self-locking again with 25 % to 50 % more friction."]

INTERNAL_SHOE = Case(
    "brake.internal_shoe",
    "Drum brake with an internal shoe",
    summary="The actuating force, torque and hinge reaction of one long shoe inside a drum.",
    inputs=[
        Group("Lining", [MaxPressure, FrictionCoefficient, ShoeWidth, LiningStartAngle, LiningEndAngle]),
        Group("Drum and shoe", [DrumRadius, HingeRadius, ActuatorArm, HingeAngle, ShoeAction]),
    ],
    steps=[
        Group("Pressure along the lining", [peak_pressure_angle, force_scale, cross_integral, square_integral]),
        Group("Force and torque", [friction_moment, normal_moment, long_shoe_force, long_shoe_torque]),
        Group("Reaction on the shoe", [hinge_reaction_x, hinge_reaction_y, hinge_reaction]),
    ],
    rules=[heel_is_before_toe, hinge_is_inside],
    checks=[long_shoe_releases],
    highlights=[BrakingTorque, ActuatingForce, HingeReaction],
    example={
        "max_pressure": 1,
        "friction_coefficient": 0.3,
        "shoe_width": 40,
        "lining_start_angle": 15,
        "lining_end_angle": 120,
        "drum_radius": 150,
        "hinge_radius": 120,
        "actuator_arm": 220,
        "hinge_angle": 25,
    },
    sketch=sketches.internal_shoe,
    sources=SOURCES,
    limits=[
        "This is one shoe. For a leading and a trailing shoe under the same force, work the trailing one at "
        "the pressure pa·(MN − Mf)/(MN + Mf), and add the two torques.",
        *_LIMITS,
    ],
    pitfalls=[
        "The DEMAHC flowchart forgets the actuating force, −F·sin α, in the reaction along x. For a 32 mm "
        "lining over 126° of a 300 mm drum, at 1 MPa with f = 0.32, a = 122.7 mm, c = 212 mm and α = 24°, it "
        "gets −483 N instead of −1411 N.",
        "The DEMAHC flowchart always puts the highest pressure at 90°. A lining that ends sooner has it at "
        "the toe: if that is at 60°, the thesis' results are 13 % too low.",
    ],
    thesis_cases=[1],
    keywords="drum brake, expanding shoe, long shoe, self-energizing, leading shoe, trailing shoe, lining",
)

EXTERNAL_SHOE = Case(
    "brake.external_shoe",
    "Drum brake with an external shoe",
    summary="The actuating force and torque of a short block on a lever, at uniform pressure.",
    inputs=[
        Group("Lining", [MaxPressure, FrictionCoefficient, ShoeWidth, ShoeLength]),
        Group(
            "Lever and drum",
            [
                ActuatorArm,
                NormalArm,
                FrictionArm,
                Input(DrumRadius, optional=True, hint="Needed for the torque."),
                ShoeAction,
            ],
        ),
    ],
    steps=[
        Group("Force and torque", [normal_force, friction_force, short_shoe_force, short_shoe_torque, contact_angle])
    ],
    checks=[short_shoe_releases, short_shoe],
    highlights=[BrakingTorque, ActuatingForce, NormalForce],
    example={
        "max_pressure": 0.6,
        "friction_coefficient": 0.4,
        "shoe_width": 50,
        "shoe_length": 100,
        "actuator_arm": 400,
        "normal_arm": 150,
        "friction_arm": 30,
        "drum_radius": 150,
    },
    sketch=sketches.external_shoe,
    sources=SOURCES,
    limits=_LIMITS,
    thesis_cases=[2],
    keywords="block brake, short shoe, lever brake, drum brake, self-energizing",
)
