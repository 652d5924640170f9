"""Variables and relations that are the same in many families."""

from typing import Annotated

from demahc.core.declare import POSITIVE, Expr, Variable, at_least, sqrt, within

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
ShearStress = Annotated[Expr, Variable("shear_stress", "τ", "Shear stress", "MPa")]
ShearFactor = Annotated[Expr, Variable("shear_factor", "n_s", "Safety factor in shear")]
LeadAngle = Annotated[Expr, Variable("lead_angle", "λ", "Lead angle", "deg")]
MajorDiameter = Annotated[Expr, Variable("major_diameter", "d", "Nominal diameter", "mm", valid=POSITIVE)]
MeanStress = Annotated[Expr, Variable("mean_stress", "σ_m", "Mean stress", "MPa")]
ContactModulus = Annotated[Expr, Variable("contact_modulus", "E_c", "Contact modulus", "GPa")]
FatigueFactor = Annotated[Expr, Variable("fatigue_factor", "n_f", "Fatigue safety factor")]
Area = Annotated[Expr, Variable("area", "A", "Section area", "mm^2")]


def von_mises(sigma: Expr, tau: Expr) -> Expr:
    """The equivalent of one normal stress and one shear stress."""
    return sqrt(sigma**2 + 3 * tau**2)


def combined_modulus(E1: Expr, nu1: Expr, E2: Expr, nu2: Expr) -> Expr:
    """The modulus of two bodies in Hertz contact."""
    return 1 / ((1 - nu1**2) / E1 + (1 - nu2**2) / E2)
