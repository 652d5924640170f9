"""What weld groups and bolt groups share: a load that misses the centroid, and the chart of the joint's face."""

import math
from typing import Annotated

from demahc.core.charts import Point
from demahc.core.declare import (
    Expr,
    Series,
    Variable,
    all_of,
    any_of,
    at_least,
    atan2,
    if_,
    maximum,
    only_if,
    ref,
    rule,
    sweep,
)

VerticalForce = Annotated[
    Expr, Variable("vertical_force", "V", "Vertical force", "N", default=0, hint="Positive downward.")
]
HorizontalForce = Annotated[
    Expr, Variable("horizontal_force", "H", "Horizontal force", "N", default=0, hint="Positive to the right.")
]
Torque = Annotated[
    Expr, Variable("torque", "T", "Added couple", "N*m", default=0, hint="In the plane. Positive clockwise.")
]
LoadArm = Annotated[
    Expr, Variable("load_arm", "e", "Arm of the force", "mm", valid=at_least(0), default=0, hint="From the joint face.")
]
TwistingMoment = Annotated[Expr, Variable("twisting_moment", "M", "Moment about the centroid, clockwise", "N*m")]

X_AXIS = Variable("x", "x", "Position x", "mm")
Y_AXIS = Variable("y", "y", "Position y", "mm")

_V, _H, _M = ref(VerticalForce), ref(HorizontalForce), ref(TwistingMoment)
_FORCED = any_of(_V != 0, _H != 0)
WORST_ANGLE = if_(_FORCED, if_(_M < 0, atan2(y=-_H, x=-_V), atan2(y=_H, x=_V)), 0)
"""Where on a circle the shear from the moment points the same way as the force, counterclockwise from +x."""

_NEAR, _RING = 3, 0.1  # in sizes of the pattern


@rule(VerticalForce)
def some_load_acts(V: VerticalForce, H: HorizontalForce, T: Torque) -> Expr:
    """There is no load. Type a force or a couple."""
    return any_of(V != 0, H != 0, T != 0)


def shown_if(condition: Expr, point: Point) -> Point:
    return only_if(condition, point[0]), only_if(condition, point[1])


def circled(label: str, x: Expr, y: Expr, size: Expr) -> Series:
    """A circle round a point of a pattern. A marker would not do: spreadsheet programs differ in which is on top."""

    def point(share: float) -> Point:
        turn = math.tau * share
        return x + round(_RING * math.cos(turn), 12) * size, y + round(_RING * math.sin(turn), 12) * size

    return Series(label, sweep(point, 16))


def load_point(x: Expr, y: Expr, size: Expr) -> Series:
    """Where the forces act. A far point is left out, since it would shrink the pattern to a speck."""
    near = maximum(abs(x), abs(y)) <= _NEAR * size
    return Series("Load point, if near", [shown_if(all_of(_FORCED, near), (x, y))], "rings")
