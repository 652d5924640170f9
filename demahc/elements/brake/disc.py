"""Disc brakes: pads that cover a sector, and a full ring."""

from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Case,
    Expr,
    Group,
    Input,
    Variable,
    above,
    check,
    formula,
    if_,
    optional,
    pi,
    rule,
    whole,
)
from demahc.elements.brake import sketches
from demahc.elements.brake.shared import LIMITS, SOURCES, BrakingTorque, FrictionCoefficient, MaxPressure, NormalForce
from demahc.elements.common import Speed

InnerRadius = Annotated[Expr, Variable("inner_radius", "r_i", "Inner radius of the lining", "mm", valid=POSITIVE)]
OuterRadius = Annotated[Expr, Variable("outer_radius", "r_o", "Outer radius of the lining", "mm", valid=POSITIVE)]
MeanRadius = Annotated[Expr, Variable("mean_radius", "r_m", "Mean friction radius", "mm")]

PadAngle = Annotated[Expr, Variable("pad_angle", "θ", "Angle that the pad covers", "deg", valid=above(0, up_to=360))]
PadCount = Annotated[
    Expr, Variable("pad_count", "z", "Number of pads", valid=whole(1), default=1, hint="An ordinary caliper has 2.")
]
PressureModel = Annotated[
    Expr,
    Variable(
        "pressure_model",
        "",
        "Pressure model",
        choices=("uniform_wear", "uniform_pressure"),
        default="uniform_wear",
        hint="Uniform wear once the pads have run in; uniform pressure while they are new.",
    ),
]
RequiredTorque = Annotated[Expr, Variable("required_torque", "T_r", "Braking torque needed", "N*m", valid=POSITIVE)]
PadForce = Annotated[Expr, Variable("normal_force", "N", "Normal force on each pad", "N")]

RadiusRatio = Annotated[Expr, Variable("radius_ratio", "k", "Outer radius over inner radius", valid=above(1))]
AllowablePressure = Annotated[
    Expr,
    Variable(
        "allowable_pressure",
        "p_all",
        "Allowable pressure",
        "MPa",
        us="psi",
        valid=POSITIVE,
        hint="The limit of the lining.",
    ),
]
FrictionArea = Annotated[Expr, Variable("friction_area", "A", "Friction area", "mm^2")]
FrictionPower = Annotated[Expr, Variable("friction_power", "H", "Friction power", "kW")]


@formula
def pad_force(pa: MaxPressure, theta: PadAngle, ri: InnerRadius, ro: OuterRadius, model: PressureModel) -> PadForce:
    return if_(model == "uniform_wear", theta * pa * ri * (ro - ri), theta * pa * (ro**2 - ri**2) / 2)


@formula
def pad_radius(ri: InnerRadius, ro: OuterRadius, model: PressureModel) -> MeanRadius:
    return if_(model == "uniform_wear", (ro + ri) / 2, 2 * (ro**3 - ri**3) / (3 * (ro**2 - ri**2)))


@formula
def braking_torque(N: PadForce, f: FrictionCoefficient, rm: MeanRadius, z: PadCount) -> BrakingTorque:
    return z * f * N * rm


@formula
def ring_radius(T: BrakingTorque, N: NormalForce, f: FrictionCoefficient) -> MeanRadius:
    return T / (f * N)


@formula
def inner_radius(rm: MeanRadius, k: RadiusRatio) -> InnerRadius:
    return 2 * rm / (k + 1)


@formula
def outer_radius(ri: InnerRadius, k: RadiusRatio) -> OuterRadius:
    return k * ri


@formula
def friction_area(ri: InnerRadius, ro: OuterRadius) -> FrictionArea:
    return pi * (ro**2 - ri**2)


@formula
def friction_power(T: BrakingTorque, w: Speed) -> FrictionPower:
    return T * w


@formula
def max_pressure(N: NormalForce, ri: InnerRadius, ro: OuterRadius) -> MaxPressure:
    return N / (2 * pi * ri * (ro - ri))


@rule(OuterRadius)
def pad_has_width(ro: OuterRadius, ri: InnerRadius) -> Expr:
    """The outer radius must be greater than the inner radius."""
    return ro > ri


@check("The brake gives the torque needed", essential=True)
def torque_ok(T: BrakingTorque, Tr: RequiredTorque) -> Expr:
    """The torque falls short. Add pads, or enlarge them or the disc."""
    return T >= Tr


@check("The lining pressure is allowable", essential=True)
def pressure_ok(pa: MaxPressure, pall: AllowablePressure) -> Expr:
    """The lining is pressed too hard. Less axial force makes the ring larger; a radius ratio nearer 3 also helps."""
    return pa <= pall


CALIPER_DISC = Case(
    "brake.caliper_disc",
    "Caliper disc brake",
    summary="The clamping force and torque of pads shaped as a sector of a ring.",
    inputs=[
        Group("Lining", [MaxPressure, FrictionCoefficient, PressureModel]),
        Group("Pads", [PadAngle, InnerRadius, OuterRadius, PadCount]),
        Group("Service", optional(RequiredTorque)),
    ],
    steps=[Group("Force and torque", [pad_force, pad_radius, braking_torque])],
    rules=[pad_has_width],
    checks=[torque_ok],
    highlights=[BrakingTorque, PadForce],
    example={
        "max_pressure": 1,
        "friction_coefficient": 0.35,
        "pad_angle": 60,
        "inner_radius": 90,
        "outer_radius": 140,
        "pad_count": 2,
        "required_torque": 350,
    },
    sketch=sketches.caliper_disc,
    sources=SOURCES,
    limits=LIMITS,
    pitfalls=[
        "In the copy that was read, the DEMAHC flowchart has a factor of 2π in the normal force, which suits "
        "only an angle in turns. In radians it gives 27416 N. The thesis' screen has the right value, 4363.3 "
        "N, but labels it N·m.",
        "The DEMAHC screen takes half the difference of the radii as the friction radius, not half their sum. "
        "Its 32.72 N·m should be 98.17 N·m.",
    ],
    thesis_cases=[3],
    keywords="disc brake, disk brake, caliper, pad, rotor, uniform wear",
)

ANNULAR_DISC = Case(
    "brake.annular_disc",
    "Full-ring disc brake or clutch",
    summary="The radii of the ring that gives a torque under an axial force, at uniform wear.",
    inputs=[
        Group(
            "Service",
            [
                Input(BrakingTorque, hint="For one friction face."),
                Input(NormalForce, hint="The axial force."),
                Input(Speed, hint="The speed at which the faces slip."),
            ],
        ),
        Group("Lining", [FrictionCoefficient, RadiusRatio, optional(AllowablePressure)]),
    ],
    steps=[
        Group("Size of the ring", [ring_radius, inner_radius, outer_radius, friction_area]),
        Group("Power and pressure", [friction_power, max_pressure]),
    ],
    checks=[pressure_ok],
    highlights=[InnerRadius, OuterRadius, MaxPressure, FrictionPower],
    example={
        "braking_torque": 100,
        "normal_force": 4000,
        "speed": 750,
        "friction_coefficient": 0.3,
        "radius_ratio": 1.6,
        "allowable_pressure": 0.7,
    },
    sketch=sketches.annular_disc,
    sources=SOURCES,
    limits=["The friction power is that at the given speed. Over a steady stop, the mean is half of it.", *LIMITS],
    thesis_cases=[4],
    keywords="plate clutch, disc clutch, disk brake, annular, friction plate, uniform wear",
)
