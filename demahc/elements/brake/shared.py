"""What the drum and disc brakes have in common."""

from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Expr,
    Variable,
    above,
)

FrictionCoefficient = Annotated[
    Expr, Variable("friction_coefficient", "f", "Friction of the lining", valid=above(0, up_to=1))
]
MaxPressure = Annotated[
    Expr, Variable("max_pressure", "p_a", "Highest pressure on the lining", "MPa", us="psi", valid=POSITIVE)
]
NormalForce = Annotated[Expr, Variable("normal_force", "N", "Normal force", "N", valid=POSITIVE)]
BrakingTorque = Annotated[Expr, Variable("braking_torque", "T", "Braking torque", "N*m", valid=POSITIVE)]

SOURCES = ["Shigley's Mechanical Engineering Design."]
LIMITS = [
    "The lining is on a rigid backing and its friction is constant. Heating and fade are not checked.",
    "Friction varies in service: work the torque again with a lower coefficient.",
]
