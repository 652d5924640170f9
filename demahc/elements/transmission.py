"""What belt, chain and gear drives have in common."""

from typing import Annotated

from demahc.core.declare import POSITIVE, Expr, Variable, formula

Power = Annotated[
    Expr, Variable("power", "P", "Power", "kW", valid=POSITIVE, hint="The running power, without any service factor.")
]
ServiceFactor = Annotated[Expr, Variable("service_factor", "K_s", "Service factor", valid=POSITIVE)]
DesignPower = Annotated[Expr, Variable("design_power", "P_d", "Design power", "kW")]
CenterDistance = Annotated[Expr, Variable("center_distance", "C", "Center distance", "mm", valid=POSITIVE)]


@formula
def design_power(P: Power, Ks: ServiceFactor) -> DesignPower:
    return Ks * P
