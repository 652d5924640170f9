"""What every gear pair has: two members, their teeth, a speed and a load."""

from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Expr,
    Group,
    Input,
    Member,
    Variable,
    above,
    all_of,
    any_of,
    formula,
    given,
    not_,
    optional,
    rule,
    typed,
    variable_of,
    whole,
)

PINION, GEAR = Member("pinion", "P", "Pinion"), Member("gear", "G", "Gear")
PAIR = PINION, GEAR

Module = Annotated[
    Expr,
    Variable("normal_module", "m", "Normal module", "mm", valid=POSITIVE, hint="Give this or the diametral pitch."),
]
DiametralPitch = Annotated[Expr, Variable("diametral_pitch", "P_d", "Diametral pitch", "1/in", valid=POSITIVE)]
FaceWidth = Annotated[Expr, Variable("face_width", "F", "Face width", "mm", valid=above(0, up_to=1016))]
Power = Annotated[
    Expr,
    Variable(
        "power", "P", "Transmitted power", "kW", valid=POSITIVE, hint="The running power, with no service factor."
    ),
]
Speed = Annotated[Expr, Variable("speed", "ω", "Speed of rotation", "rpm", valid=POSITIVE, per_member=True)]
PinionSpeed = Annotated[Expr, PINION.of(Speed)]
Teeth = Annotated[Expr, Variable("teeth", "N", "Number of teeth", valid=whole(12), per_member=True)]
PinionTeeth = Annotated[Expr, PINION.of(Teeth)]
GearTeeth = Annotated[Expr, GEAR.of(Teeth)]

Ratio = Annotated[Expr, Variable("gear_ratio", "m_G", "Gear ratio")]
Diameter = Annotated[Expr, Variable("diameter", "d", "Pitch diameter", "mm", per_member=True)]
PinionDiameter = Annotated[Expr, PINION.of(Diameter)]
GearDiameter = Annotated[Expr, GEAR.of(Diameter)]
Velocity = Annotated[
    Expr,
    Variable(
        "pitch_line_velocity",
        "V",
        "Pitch-line velocity",
        "m/s",
        valid=POSITIVE,
        hint="May be given instead of the pinion's speed.",
    ),
]
Load = Annotated[
    Expr,
    Variable(
        "transmitted_load", "W_t", "Transmitted load", "N", valid=POSITIVE, hint="May be given instead of the power."
    ),
]


@formula
def module(Pd: DiametralPitch) -> Module:
    return 1 / Pd


@formula
def gear_ratio(NP: PinionTeeth, NG: GearTeeth) -> Ratio:
    return NG / NP


@formula
def pitch_line_velocity(w: PinionSpeed, dP: PinionDiameter) -> Velocity:
    return w * dP / 2


@formula
def transmitted_load(P: Power, V: Velocity) -> Load:
    return P / V


@rule(Module, DiametralPitch)
def one_tooth_size(m: Module, Pd: DiametralPitch) -> Expr:
    """Give exactly one of the two."""
    return any_of(all_of(given(typed(m)), not_(given(Pd))), all_of(given(Pd), not_(given(typed(m)))))


@rule(GearTeeth)
def pinion_is_the_smaller(NP: PinionTeeth, NG: GearTeeth) -> Expr:
    """The gear needs at least as many teeth as the pinion, which is the smaller member."""
    return NG >= NP


@rule(PinionSpeed, Velocity)
def speed_is_known(w: PinionSpeed, V: Velocity) -> Expr:
    """Give one of the two."""
    return any_of(given(w), given(typed(V)))


@rule(Power, Load)
def load_is_known(P: Power, Wt: Load) -> Expr:
    """Give one of the two."""
    return any_of(given(P), given(typed(Wt)))


def tooth_size(own: object) -> list[Input]:
    """A case's module and the diametral pitch. A typed module is ordinary input, and is not marked as an override."""
    return [Input(own, default=module.using({Module: own}), optional=True), *optional(DiametralPitch)]


def overrides(*aliases: object) -> list[Group]:
    """Optional inputs that replace steps: first those of the pair, then those of each member."""
    variables = [variable_of(alias) for alias in aliases]
    return [
        Group("Overrides", optional(*(one for one in variables if not one.member))),
        Group("Overrides by member", optional(*(one for one in variables if one.member))),
    ]


DRIVE_INPUTS = Group("Power and speed", optional(Power, PinionSpeed, Load, Velocity))
RULES = [one_tooth_size, pinion_is_the_smaller, speed_is_known, load_is_known]
