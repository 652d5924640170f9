"""Variables that mean the same in many families."""

from typing import Annotated

from demahc.core.declare import POSITIVE, Expr, Variable, at_least, within

DesignFactor = Annotated[
    Expr,
    Variable(
        "design_factor", "n_d", "Design factor", valid=at_least(1), default=1.5, hint="The margin that you ask for."
    ),
]
SafetyFactor = Annotated[Expr, Variable("safety_factor", "n", "Safety factor")]
YieldStrength = Annotated[Expr, Variable("yield_strength", "S_y", "Yield strength", "MPa", valid=POSITIVE)]
UltimateStrength = Annotated[
    Expr, Variable("ultimate_strength", "S_ut", "Ultimate tensile strength", "MPa", valid=POSITIVE)
]
ShearYieldStrength = Annotated[
    Expr, Variable("shear_yield_strength", "S_sy", "Shear yield strength", "MPa", valid=POSITIVE)
]
ElasticModulus = Annotated[Expr, Variable("elastic_modulus", "E", "Modulus of elasticity", "GPa", valid=POSITIVE)]
ShearModulus = Annotated[Expr, Variable("shear_modulus", "G", "Shear modulus", "GPa", valid=POSITIVE)]
PoissonRatio = Annotated[Expr, Variable("poisson_ratio", "ν", "Poisson's ratio", valid=within(0, 0.5), default=0.3)]
Density = Annotated[Expr, Variable("density", "ρ", "Density", "kg/m^3", valid=POSITIVE)]
Speed = Annotated[Expr, Variable("speed", "ω", "Speed of rotation", "rpm", valid=POSITIVE)]
MaxShearStress = Annotated[Expr, Variable("max_shear_stress", "τ_max", "Largest shear stress", "MPa")]
VonMisesStress = Annotated[Expr, Variable("von_mises_stress", "σ'", "Von Mises stress", "MPa")]
