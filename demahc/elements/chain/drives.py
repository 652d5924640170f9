"""The chain cases: choosing a chain by speed or by power, and rating one that exists."""

from typing import Annotated

from demahc.core.declare import (
    Case,
    Expr,
    Group,
    Input,
    Row,
    Table,
    Variable,
    all_of,
    check,
    first_given,
    formula,
    given,
    if_,
    minimum,
    mm,
    optional,
    rpm,
    typed,
)
from demahc.elements.chain import sketches
from demahc.elements.chain.layout import (
    LAYOUT,
    LAYOUT_CHECKS,
    LAYOUT_RULES,
    DrivenTeeth,
    LinkCount,
    SpeedRatio,
    TrialCenterDistance,
)
from demahc.elements.chain.rating import (
    RATING,
    RATING_CHART,
    RATING_CHECKS,
    RATING_OVERRIDES,
    ChainNumber,
    ChainPull,
    ChainSpeed,
    CorrectedPower,
    DriverSpeed,
    DriverTeeth,
    DriverType,
    LoadType,
    Strands,
    link_plate_limit,
    roller_limit,
    safety_factor,
    service_factor,
    strand_factor,
    strand_power,
)
from demahc.elements.chain.tables import CHAINS, STRAND_FACTORS
from demahc.elements.common import SafetyFactor
from demahc.elements.transmission import CenterDistance, DesignPower, Power, ServiceFactor, design_power

PitchRounding = Annotated[
    Expr,
    Variable(
        "pitch_rounding",
        "",
        "Rounding of the pitch",
        choices=("up", "down"),
        default="up",
        hint="DEMAHC rounds up. Down is quieter, and carries less.",
    ),
]
TheoreticalPitch = Annotated[Expr, Variable("theoretical_pitch", "p_t", "Theoretical pitch", "mm")]
BestStrandPower = Annotated[Expr, Variable("best_strand_power", "H_b", "Most that one strand can carry", "kW")]
AllowablePower = Annotated[Expr, Variable("allowable_power", "P_all", "Allowable power", "kW")]
BreakingSafetyFactor = Annotated[Expr, Variable("breaking_safety_factor", "n_u", "Static factor against breaking")]

# No. 41 is a light chain, used only where it is asked for.
_STANDARD = CHAINS["chain_number"] != 41


def _suits_speed(w: Expr) -> Expr:
    """The table ends at 3000 rpm. A faster drive chooses among the chains that reach it, and fails `speed_rated`."""
    return all_of(_STANDARD, CHAINS["highest_rated_speed"] >= minimum(w, 3000 * rpm))


def _strand_power_of(chain: Row | Table, w: Expr, N1: Expr) -> Expr:
    H1 = link_plate_limit(chain["link_plate_constant"], w, chain["pitch"])
    return strand_power(H1, roller_limit(chain["roller_constant"], w, chain["pitch"]), N1)


@formula
def theoretical_pitch(w: DriverSpeed) -> TheoreticalPitch:
    return (115_000 / (w / rpm)) ** (2 / 3) * mm


@formula
def chain_for_pitch(pt: TheoreticalPitch, rounding: PitchRounding) -> ChainNumber:
    up = CHAINS.first(all_of(_STANDARD, CHAINS["pitch"] >= pt))["chain_number"]
    down = CHAINS.last(all_of(_STANDARD, CHAINS["pitch"] <= pt))["chain_number"]
    return if_(rounding == "up", first_given(up, 240), first_given(down, 25))


@formula
def driver_teeth(w: DriverSpeed) -> DriverTeeth:
    return if_(w <= 900 * rpm, 17, 25)


@formula
def best_strand_power(w: DriverSpeed, N1: DriverTeeth, number: ChainNumber) -> BestStrandPower:
    candidate = if_(given(typed(number)), CHAINS["chain_number"] == typed(number), _suits_speed(w))
    return _strand_power_of(CHAINS.least(-_strand_power_of(CHAINS, w, N1), candidate), w, N1)


@formula
def strands(Hd: DesignPower, Hb: BestStrandPower) -> Strands:
    return first_given(STRAND_FACTORS.first(STRAND_FACTORS["strand_factor"] * Hb >= Hd)["strands"], 6)


@formula
def chain_for_power(
    Hd: DesignPower, w: DriverSpeed, N1: DriverTeeth, strands: Strands, Hb: BestStrandPower
) -> ChainNumber:
    """The finest chain that is enough or, if none is, the strongest."""
    enough = _strand_power_of(CHAINS, w, N1) >= minimum(Hd / strand_factor(strands), Hb)
    return CHAINS.first(all_of(_suits_speed(w), enough))["chain_number"]


@formula
def chain_pull(P: Power, V: ChainSpeed) -> ChainPull:
    return P / V


@formula
def allowable_power(Ha: CorrectedPower, Ks: ServiceFactor) -> AllowablePower:
    return Ha / Ks


@formula
def actual_or_allowable_pull(P: Power, V: ChainSpeed, Pall: AllowablePower) -> ChainPull:
    return first_given(P, Pall) / V


@formula
def breaking_safety_factor(number: ChainNumber, strands: Strands, Fp: ChainPull) -> BreakingSafetyFactor:
    return strands * CHAINS.first(chain_number=number)["breaking_load"] / Fp


@check("The chain carries the design power", essential=True)
def capacity_ok(Hd: DesignPower, Ha: CorrectedPower) -> Expr:
    """The power is above the chain's rating. Add teeth or strands, or change the pitch."""
    return Hd <= Ha


_CHOSEN_CHAIN = Input(ChainNumber, optional=True, hint="No. 41, a light chain, is used only if you choose it.")
_SOURCES = [
    "The link-plate and roller-bushing equations of ANSI B29.1, as Shigley gives them.",
    "The limits of 12 and 25 teeth are the DEMAHC thesis' own.",
]
_SPAN_SOURCE = "That the limit of 80 pitches is on the center distance is recalled from Shigley."
_LIMITS = [
    "The ratings are for about 15000 hours, with 100 links on two aligned sprockets, well lubricated.",
    "Where the link plates govern, newer tables allow more: for No. 60 on 17 teeth at 300 rpm, Mott's Table "
    "7-15 has 7.65 hp against 6.20 hp here.",
    "Galling is not computed. With more than about 30 teeth it sets in below the table's highest speed.",
]

BY_SPEED = Case(
    "chain.by_speed",
    "Roller chain chosen by speed",
    summary="A first choice of chain from the shaft speed alone, its layout, and the power that it is rated for.",
    inputs=[
        Group("Chain drive", [DriverSpeed, SpeedRatio, TrialCenterDistance, Strands, PitchRounding]),
        Group("Overrides", [_CHOSEN_CHAIN, optional(DriverTeeth, DrivenTeeth), RATING_OVERRIDES]),
    ],
    steps=[Group("Choice of chain", [theoretical_pitch, chain_for_pitch, driver_teeth]), RATING, LAYOUT],
    rules=LAYOUT_RULES,
    checks=[*RATING_CHECKS, *LAYOUT_CHECKS],
    highlights=[ChainNumber, CorrectedPower, LinkCount, CenterDistance],
    example={"driver_speed": 1750, "speed_ratio": 3, "trial_center_distance": 750},
    sketch=sketches.layout,
    charts=[RATING_CHART],
    sources=[*_SOURCES, "The rule for the pitch is the DEMAHC thesis' own.", _SPAN_SOURCE],
    limits=[
        "The pitch is chosen without regard to the load, and is huge at low speeds. If you know the power, "
        "use chain.by_power.",
        *_LIMITS,
    ],
    pitfalls=[
        "In the last term of the length, the DEMAHC thesis squares the sum of the teeth instead of their "
        "difference. With 17 and 34 teeth, 25 pitches apart, it gets 78.13 pitches (80 links) where 75.79 (76 "
        "links) is right.",
        "The DEMAHC thesis warns of a chain more than 80 pitches long, as most sound chains are: the ratings "
        "assume 100. That limit is on the center distance.",
        "The combined-load fatigue bench thesis finds 431 mm of No. 35 chain for two 14-tooth sprockets 140 "
        "mm apart. It uses a belt formula that squares the sum of the diameters, and its length is no whole "
        "number of links. The drive needs 43.40 pitches: 44 links, 419.1 mm, with the shafts 142.9 mm apart.",
    ],
    thesis_cases=[1],
    keywords="roller chain, sprocket, links, chain length, pitch, ANSI",
)

BY_POWER = Case(
    "chain.by_power",
    "Roller chain chosen by power",
    summary="The chain and the number of strands that carry a power in a given duty, and their layout.",
    inputs=[
        Group("Service", [Power, DriverType, LoadType]),
        Group("Chain drive", [DriverSpeed, SpeedRatio, TrialCenterDistance]),
        Group(
            "Overrides",
            [
                optional(ServiceFactor),
                Input(
                    Strands, optional=True, hint="Empty takes the fewest. More strands allow a finer and quieter chain."
                ),
                _CHOSEN_CHAIN,
                optional(DriverTeeth, DrivenTeeth),
                RATING_OVERRIDES,
            ],
        ),
    ],
    steps=[
        Group(
            "Choice of chain", [service_factor, design_power, driver_teeth, best_strand_power, strands, chain_for_power]
        ),
        RATING,
        LAYOUT,
        Group("Load on the chain", [safety_factor, chain_pull]),
    ],
    rules=LAYOUT_RULES,
    checks=[*RATING_CHECKS, *LAYOUT_CHECKS, capacity_ok],
    highlights=[ChainNumber, Strands, LinkCount, SafetyFactor],
    example={
        "power": 7.5,
        "load_type": "moderate_shock",
        "driver_speed": 600,
        "speed_ratio": 3,
        "trial_center_distance": 800,
    },
    sketch=sketches.loaded,
    charts=[RATING_CHART],
    sources=[*_SOURCES, _SPAN_SOURCE],
    limits=[
        "The chain and strands are chosen from the built-in ratings. A rating or a tooth or strand factor "
        "that you type changes the check, not the choice.",
        *_LIMITS,
    ],
    pitfalls=[
        "The text of the DEMAHC thesis multiplies the design power by the tooth and strand factors. They "
        "belong to the chain's rating: on three strands of No. 140, 175.5 hp is compared with 2.5 × 72.4 = "
        "181 hp, and does not become 439 hp.",
    ],
    thesis_cases=[2],
    keywords="roller chain, sprocket, chain selection, strands, duplex, triplex, ANSI",
)

CAPACITY = Case(
    "chain.capacity",
    "Capacity of an existing roller chain",
    summary="The power that a given chain can carry on a given sprocket.",
    inputs=[
        Group("Chain drive", [ChainNumber, Strands, DriverTeeth, DriverSpeed]),
        Group("Service", [optional(Power), DriverType, LoadType]),
        Group("Overrides", [optional(ServiceFactor), RATING_OVERRIDES]),
    ],
    steps=[
        Group("Service", [service_factor]),
        RATING,
        Group(
            "Load on the chain",
            [allowable_power, design_power, safety_factor, actual_or_allowable_pull, breaking_safety_factor],
        ),
    ],
    checks=[*RATING_CHECKS, capacity_ok],
    highlights=[AllowablePower, SafetyFactor, ChainPull],
    example={
        "chain_number": 50,
        "strands": 2,
        "driver_teeth": 19,
        "driver_speed": 900,
        "power": 7.5,
        "load_type": "moderate_shock",
    },
    sketch=sketches.capacity,
    charts=[RATING_CHART],
    sources=_SOURCES,
    limits=[
        "With no power given, the chain pull is that at the allowable power. The factor against breaking is "
        "static, on the average breaking load, and only for information.",
        *_LIMITS,
    ],
    pitfalls=[
        "The DEMAHC thesis multiplies the rating by the service factor, as if rougher work made a chain "
        "stronger. It must divide: with a factor of 1.3, a corrected rating of 10 kW allows 7.69 kW, not 13 "
        "kW.",
    ],
    thesis_cases=[3],
    keywords="roller chain, sprocket, chain rating, chain pull, breaking load, ANSI",
)
