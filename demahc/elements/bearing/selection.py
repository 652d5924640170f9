"""The lightest deep-groove bearing that fits a shaft and lasts."""

from dataclasses import replace
from typing import Annotated, Any

from demahc.core import declare as dm
from demahc.core.declare import POSITIVE, Expr, Group, Variable, check, formula, if_, ref
from demahc.elements.bearing import rating, sketches
from demahc.elements.bearing.rating import (
    CATALOGUE,
    DEEP_GROOVE_FACTORS,
    LISTED,
    RATING_REVOLUTIONS,
    AdjustedLife,
    AxialLimitFactor,
    AxialLoad,
    Designation,
    DynamicRating,
    EquivalentLoad,
    ReliabilityFactor,
    RequiredDynamicRating,
    RequiredLife,
    SpeedLimit,
    StaticDesignFactor,
    StaticLoad,
    StaticRating,
)
from demahc.elements.common import Speed

_SERIES = CATALOGUE.choices("series")
CANDIDATES = [dm.Member(series, f"({series})", f"Series {series}", "{name}_{member}") for series in _SERIES]

MinimumBore = Annotated[
    Expr,
    Variable(
        "minimum_bore",
        "d_min",
        "Smallest acceptable bore",
        "mm",
        valid=dm.above(0, up_to=60),
        hint="The diameter that the shaft needs at its seat.",
    ),
]
Series = Annotated[
    Expr,
    Variable(
        "series",
        "",
        "Bearing series",
        choices=("any", *_SERIES),
        default="any",
        hint="60 is the lightest and 63 the heaviest.",
    ),
]

Bore = Annotated[Expr, Variable("bore", "d", "Bearing bore", "mm", valid=POSITIVE)]
RatingRatio = Annotated[Expr, Variable("rating_ratio", "q", "Rating needed per unit load", valid=POSITIVE)]
Utilization = Annotated[Expr, Variable("utilization", "u", "Utilization (acceptable up to 1)", valid=POSITIVE)]
ChosenSeries = Annotated[Expr, Variable("chosen_series", "", "Series chosen", choices=_SERIES, designations=True)]
OutsideDiameter = Annotated[Expr, Variable("outside_diameter", "D", "Outside diameter", "mm")]
BearingWidth = Annotated[Expr, Variable("bearing_width", "B", "Bearing width", "mm")]

_DEEP_GROOVE = {rating.BearingKind: "deep_groove", **DEEP_GROOVE_FACTORS}
_FROM_CATALOGUE = DynamicRating, StaticRating, rating.GeometryFactor, AxialLimitFactor, SpeedLimit
_EACH = {
    alias: replace(dm.variable_of(alias), per_member=True)
    for alias in (
        *_FROM_CATALOGUE,
        rating.RelativeAxialLoad,
        rating.LimitRatio,
        rating.AxialFactor,
        EquivalentLoad,
        Utilization,
    )
}


def _of_each(alias: Any) -> dict[str, Expr]:
    return {candidate.name: ref(candidate.of(_EACH[alias])) for candidate in CANDIDATES}


def _listed_for_each(alias: Any) -> list[dm.Formula]:
    column = dm.variable_of(alias).name
    return [
        dm.step(candidate.of(_EACH[alias]), CATALOGUE.first(bore=ref(Bore), series=candidate.name)[column])
        for candidate in CANDIDATES
    ]


@formula
def bore(dmin: MinimumBore) -> Bore:
    return CATALOGUE.next_up("bore", dmin)["bore"]


@formula
def rating_ratio(Lreq: RequiredLife, w: Speed, a1: ReliabilityFactor) -> RatingRatio:
    return (Lreq * w / (2 * dm.pi * RATING_REVOLUTIONS * a1)) ** (1 / 3)


@formula
def utilization(
    q: RatingRatio,
    P: EquivalentLoad,
    C: DynamicRating,
    wanted: StaticDesignFactor,
    P0: StaticLoad,
    C0: StaticRating,
    Fa: AxialLoad,
    ka: AxialLimitFactor,
    w: Speed,
    limit: SpeedLimit,
) -> Utilization:
    """One term for each of the five checks."""
    return dm.maximum(q * P / C, wanted * P0 / C0, P / rating.heaviest_load(C, C0), Fa / (ka * C0), w / limit)


@formula
def chosen_series(series: Series) -> ChosenSeries:
    u = _of_each(Utilization)
    lightest = if_(u["60"] <= 1, "60", u["62"] <= 1, "62", "63")
    return dm.choose(series, {"any": lightest, **{name: name for name in _SERIES}})


@formula
def designation(d: Bore, series: ChosenSeries) -> Designation:
    return CATALOGUE.first(bore=d, series=series)["designation"]


@formula
def equivalent_load(series: ChosenSeries) -> EquivalentLoad:
    return dm.choose(series, _of_each(EquivalentLoad))


@formula
def required_dynamic_rating(q: RatingRatio, P: EquivalentLoad) -> RequiredDynamicRating:
    return q * P


@formula
def adjusted_life(C: DynamicRating, P: EquivalentLoad, w: Speed, a1: ReliabilityFactor) -> AdjustedLife:
    return a1 * 2 * dm.pi * RATING_REVOLUTIONS * (C / P) ** 3 / w


@check("A bearing of this bore is enough", essential=True)
def bore_is_enough() -> Expr:
    """No bearing of this bore is enough. Raise the smallest acceptable bore, or use a roller bearing."""
    return dm.minimum(*_of_each(Utilization).values()) <= 1


_TRIAL = rating.relative_axial_load, rating.limit_ratio, rating.axial_factor, rating.equivalent_load, utilization

SELECT = dm.Case(
    "bearing.select",
    "Selection of a deep-groove ball bearing",
    summary="The lightest bearing of the 60, 62 or 63 series that fits a shaft and lasts.",
    inputs=[
        Group("Rolling bearing", [MinimumBore, Series]),
        Group("Service", [rating.RadialLoad, AxialLoad, Speed, rating.LoadFactor, rating.RotatingRing]),
        Group("Requirements", [RequiredLife, rating.Reliability, StaticDesignFactor]),
    ],
    steps=[
        Group(
            "What is needed",
            [
                bore,
                rating.reliability_factor,
                rating.rotation_factor,
                rating_ratio,
                rating.static_load.using(_DEEP_GROOVE),
            ],
        ),
        Group(
            "Candidates",
            [
                [_listed_for_each(alias) for alias in _FROM_CATALOGUE],
                dm.for_each(CANDIDATES, [one.using(_DEEP_GROOVE).using(_EACH) for one in _TRIAL]),
            ],
        ),
        Group(
            "Bearing chosen",
            [
                chosen_series,
                designation,
                dm.looked_up(
                    LISTED, OutsideDiameter, BearingWidth, DynamicRating, StaticRating, AxialLimitFactor, SpeedLimit
                ),
                equivalent_load,
                required_dynamic_rating,
                adjusted_life,
                rating.static_safety_factor,
            ],
        ),
    ],
    rules=[rating.carries_a_load],
    checks=[*(one.using(_DEEP_GROOVE) for one in rating.CHECKS), bore_is_enough],
    highlights=[Designation, Bore, AdjustedLife, rating.StaticSafetyFactor],
    example={"minimum_bore": 35, "radial_load": 2200, "axial_load": 600, "speed": 1200, "required_life": 12_000},
    sketch=sketches.selection,
    sources=rating.SOURCES,
    limits=[
        "Bores run from 10 to 60 mm. Make the shaft's seat to the bore chosen, which may exceed the one asked for.",
        *rating.LIMITS,
    ],
    keywords="choose, size, ball bearing, catalogue, 6000, 6200, 6300",
)
