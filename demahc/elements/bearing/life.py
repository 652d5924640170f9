"""The life and static safety of a given bearing."""

from typing import Annotated, Any

from demahc.core import declare as dm
from demahc.core.declare import POSITIVE, Expr, Group, Input, Variable, formula, given, if_, ref, rule
from demahc.elements.bearing import rating, sketches
from demahc.elements.bearing.rating import (
    DEEP_GROOVE_FACTORS,
    LISTED,
    RATING_REVOLUTIONS,
    AdjustedLife,
    AxialFactor,
    AxialLimitFactor,
    AxialLoad,
    BearingKind,
    Designation,
    DynamicRating,
    EquivalentLoad,
    GeometryFactor,
    LifeModifier,
    RadialFactor,
    ReliabilityFactor,
    RequiredDynamicRating,
    RequiredLife,
    StaticAxialFactor,
    StaticLoad,
    StaticRadialFactor,
    StaticRating,
)
from demahc.elements.common import Speed

LifeExponent = Annotated[Expr, Variable("life_exponent", "p", "Life exponent", valid=POSITIVE)]
RatingRevolutions = Annotated[
    Expr, Variable("rating_revolutions", "L_10", "Rating life in revolutions", valid=POSITIVE)
]
RatingLife = Annotated[Expr, Variable("rating_life", "L_10h", "Rating life (90 % survive)", "h", valid=POSITIVE)]


@formula
def axial_limit_factor(kind: BearingKind, number: Designation) -> AxialLimitFactor:
    return dm.only_if(kind == "deep_groove", if_(given(number), LISTED["axial_limit_factor"], 0.5))


def _usual(factor: Any, otherwise: float) -> dm.Formula:
    """Other kinds get the factors of a purely radial load: under thrust they must be typed."""
    return dm.step(factor, if_(ref(BearingKind) == "deep_groove", DEEP_GROOVE_FACTORS[factor], otherwise))


@formula
def life_exponent(kind: BearingKind) -> LifeExponent:
    return if_(kind == "roller", 10 / 3, 3)


@formula
def rating_revolutions(C: DynamicRating, P: EquivalentLoad, p: LifeExponent) -> RatingRevolutions:
    return RATING_REVOLUTIONS * (C / P) ** p


@formula
def rating_life(L10: RatingRevolutions, w: Speed) -> RatingLife:
    return 2 * dm.pi * L10 / w


@formula
def adjusted_life(L10h: RatingLife, a1: ReliabilityFactor, aISO: LifeModifier) -> AdjustedLife:
    return a1 * aISO * L10h


@formula
def required_dynamic_rating(
    P: EquivalentLoad, Lreq: RequiredLife, w: Speed, p: LifeExponent, a1: ReliabilityFactor, aISO: LifeModifier
) -> RequiredDynamicRating:
    return P * (Lreq * w / (2 * dm.pi * RATING_REVOLUTIONS * a1 * aISO)) ** (1 / p)


@rule(Designation)
def number_is_for_deep_groove(kind: BearingKind, number: Designation) -> Expr:
    """The catalogue has only deep-groove bearings. For another kind, leave this empty and type the ratings."""
    return dm.any_of(kind == "deep_groove", dm.not_(given(number)))


def _typed_under_thrust(factor: Any) -> dm.Rule:
    @rule(factor)
    def factor_is_typed(kind: BearingKind, Fa: AxialLoad) -> Expr:
        """Under thrust, this kind of bearing needs the factor from its maker's catalogue."""
        return dm.any_of(kind == "deep_groove", Fa == 0, given(dm.typed(ref(factor))))

    return factor_is_typed


@rule(AxialFactor)
def thrust_wears(P: EquivalentLoad) -> Expr:
    """With no radial load, this factor must be above zero."""
    return P > 0


thrust_presses = thrust_wears.using({EquivalentLoad: StaticLoad, AxialFactor: StaticAxialFactor})
_FACTORS = RadialFactor, AxialFactor, StaticRadialFactor, StaticAxialFactor

LIFE = dm.Case(
    "bearing.life",
    "Life and static safety of a bearing",
    summary="How long a given ball or roller bearing lasts under a steady load, and whether the load dents it.",
    inputs=[
        Group(
            "Rolling bearing",
            [
                BearingKind,
                dm.optional(Designation),
                [Input(one, default=dm.looked_up(LISTED, one)[0]) for one in (DynamicRating, StaticRating)],
                Input(GeometryFactor, default=dm.step(GeometryFactor, dm.first_given(LISTED["geometry_factor"], 14))),
            ],
        ),
        Group("Service", [rating.RadialLoad, AxialLoad, Speed, rating.LoadFactor, rating.RotatingRing, LifeModifier]),
        Group("Requirements", [dm.optional(RequiredLife), rating.Reliability, rating.StaticDesignFactor]),
        Group("Maker's factors, for other kinds under thrust", dm.optional(rating.LimitRatio, *_FACTORS)),
    ],
    steps=[
        Group("Limits of the bearing", [axial_limit_factor, dm.looked_up(LISTED, rating.SpeedLimit)]),
        Group(
            "Equivalent load",
            [
                rating.relative_axial_load,
                rating.limit_ratio,
                _usual(RadialFactor, 1),
                rating.axial_factor,
                rating.rotation_factor,
                rating.equivalent_load,
            ],
        ),
        Group(
            "Life",
            [
                life_exponent,
                rating_revolutions,
                rating_life,
                rating.reliability_factor,
                adjusted_life,
                required_dynamic_rating,
            ],
        ),
        Group(
            "Static load",
            [
                _usual(StaticRadialFactor, 1),
                _usual(StaticAxialFactor, 0),
                rating.static_load,
                rating.static_safety_factor,
            ],
        ),
    ],
    rules=[
        number_is_for_deep_groove,
        rating.carries_a_load,
        *map(_typed_under_thrust, _FACTORS),
        thrust_wears,
        thrust_presses,
    ],
    checks=rating.CHECKS,
    highlights=[AdjustedLife, EquivalentLoad, RequiredDynamicRating, rating.StaticSafetyFactor],
    example={"designation": "6208", "radial_load": 2500, "axial_load": 1000, "speed": 900, "required_life": 12_000},
    sketch=sketches.life,
    sources=rating.SOURCES,
    limits=[
        *rating.LIMITS,
        "For a thrust bearing, type 0 for the radial load and both radial factors, and 1 for both axial factors.",
        "Double-row and paired bearings also feel a thrust below e. In that range, type 0 for e and the catalogue's "
        "factors for it. The thrust that angular-contact and tapered bearings induce in each other is not added.",
    ],
    pitfalls=[
        "The combined-load fatigue bench thesis approves its pillow blocks because their 14.9 kN rating dwarfs the "
        "1614 N load. A rating is not an allowable load: at 1710 rpm they last 7660 h. It also gives the fatigue "
        "load limit, 335 N, as the static rating.",
        "The axial strain-gauge bench thesis accepts any load below the dynamic rating. Its 7209 carries 27.07 kN, "
        "where the life equation ends at 19.75 kN, and its 6203 takes a thrust of 2.483 kN against a limit of 2.3 kN.",
        "The combined-load fatigue bench thesis puts a 1 in (25.4 mm) shaft in a UC205, whose bore is 25 mm. It needs "
        "the version with an inch bore.",
    ],
    keywords="ball bearing, roller bearing, pillow block, L10, hours, thrust, ISO 281",
)
