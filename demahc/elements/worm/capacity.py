"""What a worm set can carry: the AGMA rating, tooth bending, wear and heat."""

from pathlib import Path
from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Expr,
    Group,
    Status,
    Table,
    Variable,
    all_of,
    at_least,
    between,
    check,
    choose,
    exp,
    formula,
    if_,
    inch,
    log10,
    minimum,
    quantity,
    rpm,
    sqrt,
)
from demahc.elements.common import DesignFactor, LeadAngle
from demahc.elements.transmission import CenterDistance
from demahc.elements.worm.mesh import (
    FEET_PER_MINUTE,
    AxialPitch,
    GearDiameter,
    GearForce,
    GearVelocity,
    GreatestDiameter,
    LeastDiameter,
    NormalPitch,
    PowerLoss,
    PressureAngle,
    Ratio,
    SlidingVelocity,
    Teeth,
    WormDiameter,
    WormSpeed,
)

_PAIRS = ("hardened_steel_bronze", "hardened_steel_chilled_bronze", "steel_250hb_bronze")
_CASTINGS = {"sand": (1190, 477), "chilled": (1412, 456), "centrifugal": (1251, 180)}

TEETH = Table(
    Path(__file__).with_name("worm_pressure_angle.csv"),
    "Worm teeth",
    Status.PARTLY_CONFIRMED,
    "The Lewis and root-area factors come from the axial strain-gauge bench thesis. The fewest teeth, the "
    "greatest lead angle and the wear factors of hardened steel on bronze were compared with a transcription "
    "of Shigley. The other two columns of wear factors are recalled.",
    doubtful=lambda _row, column: column in _PAIRS[1:],
)

FaceWidth = Annotated[Expr, Variable("face_width", "F", "Face width of the worm gear", "mm", valid=POSITIVE)]
Casting = Annotated[
    Expr,
    Variable(
        "casting",
        "",
        "Casting of the bronze",
        choices=tuple(_CASTINGS),
        default="sand",
        hint="Take forged bronze as chilled.",
    ),
]
MaterialPair = Annotated[
    Expr,
    Variable(
        "material_pair", "", "Worm and gear materials", choices=_PAIRS, default=_PAIRS[0], hint="For the wear check."
    ),
]
ApplicationFactor = Annotated[
    Expr,
    Variable(
        "application_factor", "K_a", "Application factor", valid=at_least(1), default=1, hint="For shock or overload."
    ),
]
AllowableBending = Annotated[
    Expr,
    Variable(
        "allowable_bending_stress",
        "S_b",
        "Allowable bending stress",
        "MPa",
        valid=POSITIVE,
        default=117,
        hint="Phosphor gear bronze: up to 165 MPa, or 110 if reversing. Never above its yield strength.",
    ),
]
Cooling = Annotated[Expr, Variable("cooling", "", "Fan on the worm shaft", choices=("no_fan", "fan"), default="no_fan")]
HousingArea = Annotated[
    Expr,
    Variable(
        "housing_area",
        "A",
        "Outside area of the housing",
        "mm^2",
        valid=POSITIVE,
        hint="Type the real area: a compact housing has less than the default.",
    ),
]
Ambient = Annotated[Expr, Variable("ambient_temperature", "T_a", "Ambient temperature", "degC", default=20)]
SumpLimit = Annotated[Expr, Variable("max_sump_temperature", "T_max", "Allowable oil temperature", "degC", default=93)]

DesignLoad = Annotated[Expr, Variable("design_load", "W_d", "Design load", "N")]
EffectiveFace = Annotated[Expr, Variable("effective_face_width", "F_e", "Effective face width", "mm", valid=POSITIVE)]
MaterialsFactor = Annotated[Expr, Variable("materials_factor", "C_s", "Materials factor", valid=POSITIVE)]
RatioFactor = Annotated[Expr, Variable("ratio_factor", "C_m", "Ratio correction factor")]
VelocityFactor = Annotated[Expr, Variable("velocity_factor", "C_v", "Velocity factor")]
AllowableLoad = Annotated[Expr, Variable("allowable_load", "W_a", "Allowable tangential load", "N")]
RatedTorque = Annotated[Expr, Variable("rated_output_torque", "T_r", "Rated output torque", "N*m")]
RatingSafety = Annotated[Expr, Variable("rating_safety_factor", "n_r", "Safety factor on the AGMA rating")]
LewisFactor = Annotated[Expr, Variable("lewis_factor", "y", "Lewis form factor", valid=POSITIVE)]
DynamicFactor = Annotated[Expr, Variable("dynamic_factor", "K_v", "Dynamic factor")]
BendingStress = Annotated[Expr, Variable("bending_stress", "σ_b", "Bending stress", "MPa")]
BendingSafety = Annotated[Expr, Variable("bending_safety_factor", "n_b", "Bending safety factor")]
RootShear = Annotated[Expr, Variable("root_shear_stress", "τ", "Shear stress at the tooth root", "MPa")]
WearFactor = Annotated[Expr, Variable("wear_factor", "K_w", "Wear factor", "MPa", valid=POSITIVE, us="psi")]
WearLoad = Annotated[Expr, Variable("wear_load", "W_w", "Limiting wear load", "N")]
WearSafety = Annotated[Expr, Variable("wear_safety_factor", "n_w", "Wear safety factor")]
LeastArea = Annotated[Expr, Variable("min_housing_area", "A_min", "Least advisable housing area", "mm^2")]
HeatTransfer = Annotated[Expr, Variable("heat_transfer_coefficient", "h", "Heat-transfer coefficient", "W/(m^2*K)")]
TemperatureRise = Annotated[Expr, Variable("temperature_rise", "ΔT", "Temperature rise", "K")]
SumpTemperature = Annotated[Expr, Variable("sump_temperature", "T_s", "Oil temperature", "degC")]


def _tabulated(column: str, phi: Expr) -> Expr:
    return TEETH.interpolate(column, normal_pressure_angle=phi)


@formula
def design_load(WG: GearForce, Ka: ApplicationFactor) -> DesignLoad:
    return Ka * WG


@formula
def effective_face_width(F: FaceWidth, d: WormDiameter) -> EffectiveFace:
    return minimum(F, 2 * d / 3)


@formula
def materials_factor(C: CenterDistance, D: GearDiameter, casting: Casting) -> MaterialsFactor:
    by_size = choose(casting, {name: a - c * log10(D / inch) for name, (a, c) in _CASTINGS.items()})
    return minimum(1000, 720 + 10.37 * (C / inch) ** 3, by_size)


@formula
def ratio_factor(g: Ratio) -> RatioFactor:
    low, middle = 0.02 * sqrt(40 * g - g**2 - 76) + 0.46, 0.0107 * sqrt(56 * g - g**2 + 5145)
    return if_(g <= 20, low, g <= 76, middle, 1.1483 - 0.00658 * g)


@formula
def velocity_factor(vs: SlidingVelocity) -> VelocityFactor:
    V, slow, moderate = vs / FEET_PER_MINUTE, vs <= quantity(700, "ft/min"), vs <= quantity(3000, "ft/min")
    return if_(slow, 0.659 * exp(-0.0011 * V), moderate, 13.31 * V**-0.571, 65.52 * V**-0.774)


@formula
def allowable_load(
    D: GearDiameter, Fe: EffectiveFace, Cs: MaterialsFactor, Cm: RatioFactor, Cv: VelocityFactor
) -> AllowableLoad:
    return Cs * (D / inch) ** 0.8 * (Fe / inch) * Cm * Cv * quantity(1, "lbf")


@formula
def rated_output_torque(Wa: AllowableLoad, D: GearDiameter) -> RatedTorque:
    return Wa * D / 2


@formula
def rating_safety_factor(Wa: AllowableLoad, Wd: DesignLoad) -> RatingSafety:
    return Wa / Wd


@formula
def lewis_factor(phi: PressureAngle) -> LewisFactor:
    return _tabulated("lewis_factor", phi)


@formula
def dynamic_factor(vG: GearVelocity) -> DynamicFactor:
    return 1 + vG / quantity(1200, "ft/min")


@formula
def bending_stress(
    Wd: DesignLoad, pn: NormalPitch, Fe: EffectiveFace, y: LewisFactor, Kv: DynamicFactor
) -> BendingStress:
    return Kv * Wd / (pn * Fe * y)


@formula
def bending_safety_factor(Sb: AllowableBending, sigma: BendingStress) -> BendingSafety:
    return Sb / sigma


@formula
def root_shear_stress(Wd: DesignLoad, Fe: EffectiveFace, px: AxialPitch, phi: PressureAngle) -> RootShear:
    return 1.5 * Wd / (_tabulated("root_area_factor", phi) * Fe * px)


@formula
def wear_factor(phi: PressureAngle, pair: MaterialPair) -> WearFactor:
    return choose(pair, {name: _tabulated(name, phi) for name in _PAIRS})


@formula
def wear_load(Kw: WearFactor, D: GearDiameter, Fe: EffectiveFace) -> WearLoad:
    return Kw * D * Fe


@formula
def wear_safety_factor(Ww: WearLoad, Wd: DesignLoad) -> WearSafety:
    return Ww / Wd


@formula
def min_housing_area(C: CenterDistance) -> LeastArea:
    return 43.2 * (C / inch) ** 1.7 * quantity(1, "in^2")


@formula
def housing_area(Amin: LeastArea) -> HousingArea:
    return Amin


@formula
def heat_transfer_coefficient(wW: WormSpeed, cooling: Cooling) -> HeatTransfer:
    return quantity(63.046, "W/(m^2*K)") * (0.13 + wW / rpm / if_(cooling == "fan", 3939, 6494))


@formula
def temperature_rise(Pf: PowerLoss, h: HeatTransfer, A: HousingArea) -> TemperatureRise:
    return Pf / (h * A)


@formula
def sump_temperature(Ta: Ambient, dT: TemperatureRise) -> SumpTemperature:
    return Ta + dT


@check("The worm's diameter suits the center distance", essential=False)
def worm_diameter_in_range(d: WormDiameter, dmin: LeastDiameter, dmax: GreatestDiameter) -> Expr:
    """Too thin a worm deflects, and too thick a one loses power. Keep between the advisable diameters."""
    return between(dmin, d, dmax)


@check("The worm gear has enough teeth", essential=False)
def enough_teeth(NG: Teeth, phi: PressureAngle) -> Expr:
    """Its teeth will be undercut. Use more of them, or a larger pressure angle."""
    return NG >= _tabulated("min_gear_teeth", phi)


@check("The lead angle suits the pressure angle", essential=False)
def lead_angle_ok(lam: LeadAngle, phi: PressureAngle) -> Expr:
    """Use a larger pressure angle or a thicker worm."""
    return lam <= _tabulated("max_lead_angle", phi)


@check("The speed suits the method", essential=False)
def speed_in_range(vs: SlidingVelocity, wW: WormSpeed) -> Expr:
    """The rating holds only up to 3600 rpm and 30.48 m/s (6000 ft/min) of sliding."""
    return all_of(vs <= quantity(6000, "ft/min"), wW <= quantity(3600, "rpm"))


@check("The load is within the AGMA rating", essential=True)
def rating_ok(nr: RatingSafety, nd: DesignFactor) -> Expr:
    """Expect pitting or wear. Choose a larger set or a better casting."""
    return nr >= nd


@check("The teeth withstand bending", essential=True)
def bending_ok(nb: BendingSafety, nd: DesignFactor) -> Expr:
    """A tooth could break. Choose a larger module."""
    return nb >= nd


@check("The teeth withstand wear", essential=True)
def wear_ok(nw: WearSafety, nd: DesignFactor) -> Expr:
    """The load exceeds Buckingham's older limit for continuous running. For slow or occasional duty, rely on the AGMA
    rating.
    """
    return nw >= nd


@check("The oil stays cool enough", essential=True)
def temperature_ok(Ts: SumpTemperature, Tmax: SumpLimit) -> Expr:
    """Give the housing more area, or fit a fan or an oil cooler."""
    return Ts <= Tmax


STEPS = [
    Group(
        "AGMA rating",
        [
            design_load,
            effective_face_width,
            materials_factor,
            ratio_factor,
            velocity_factor,
            allowable_load,
            rated_output_torque,
            rating_safety_factor,
        ],
    ),
    Group(
        "Strength in bending", [lewis_factor, dynamic_factor, bending_stress, bending_safety_factor, root_shear_stress]
    ),
    Group("Wear", [wear_factor, wear_load, wear_safety_factor]),
    Group("Heat", [min_housing_area, housing_area, heat_transfer_coefficient, temperature_rise, sump_temperature]),
]
CHECKS = [
    worm_diameter_in_range,
    enough_teeth,
    lead_angle_ok,
    speed_in_range,
    rating_ok,
    bending_ok,
    wear_ok,
    temperature_ok,
]
