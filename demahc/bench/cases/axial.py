"""The axial strain-gauge bench: kt.experimental at each load, and the factor that all the loads give together."""

from dataclasses import replace
from typing import Annotated, Any

from demahc.bench.cases.per_row import Calibrated, Calibration, per_row
from demahc.core.declare import (
    POSITIVE,
    Case,
    Chart,
    Check,
    Expr,
    Formula,
    Group,
    Input,
    Member,
    Rows,
    Rule,
    Series,
    Variable,
    all_of,
    any_of,
    at_least,
    between,
    check,
    first_given,
    for_each,
    formula,
    given,
    if_,
    maximum,
    minimum,
    not_,
    only_if,
    optional,
    over_rows,
    quantity,
    ref,
    rule,
    sqrt,
    step,
    variable_of,
)
from demahc.core.expr import lift
from demahc.elements.common import ElasticModulus, YieldStrength
from demahc.elements.gauge import bridge, shunt
from demahc.elements.gauge.shared import BridgeFactor, GaugeFactor, GaugeResistance
from demahc.elements.kt import experimental, hole, sketches
from demahc.elements.kt.experimental import (
    EXPERIMENTAL,
    FactorError,
    MeasuredGrossFactor,
    MeasuredModulus,
    MeasuredNetFactor,
    MeasuredPeakStress,
    NotchStrain,
    ReferenceStrainError,
    StrainRatio,
    TheoreticalFactor,
    Tolerance,
)
from demahc.elements.kt.fit import StressConcentration
from demahc.elements.kt.shared import AxialLoad, BarWidth, NetWidth, NominalStress, ReadingRatio, Thickness

_NEWTON, _MICROSTRAIN = quantity(1, "N"), quantity(1, "microstrain")
_GAUGES = _REFERENCE, _NOTCH = Member("reference", "r", "Full section"), Member("notch", "n", "At the hole")

ReferenceStrain = Annotated[Expr, Variable("reference_strain", "ε_r", "Strain read on the full section", "microstrain")]
DialReading = Annotated[Expr, Variable("dial_reading", "δ", "Dial reading", "mm")]
ReferenceRatio = Annotated[Expr, Variable("reference_ratio", "V_r", "Bridge output, full section", "mV/V")]
NotchRatio = Annotated[Expr, Variable("notch_ratio", "V_n", "Bridge output at the hole", "mV/V")]
ReferenceLoad = Annotated[Expr, Variable("reference_load", "P_r", "Load on the plain strip", "N", valid=POSITIVE)]
ReferenceDial = Annotated[Expr, Variable("reference_dial", "δ_r", "Dial reading, plain strip", "mm")]
DialLoad = Annotated[Expr, Variable("dial_load", "P_δ", "Load at that reading", "N", valid=at_least(0))]
SensorLimit = Annotated[
    Expr,
    Variable(
        "sensor_limit",
        "P_L",
        "Rating of the load sensor",
        "N",
        valid=POSITIVE,
        default=1569,
        hint="The bar that measures the load, not the frame.",
    ),
]
FiniteElementFactor = Annotated[Expr, Variable("fe_factor", "K_FE", "Finite-element factor (net)", valid=at_least(1))]
ShuntTolerance = Annotated[Expr, replace(variable_of(shunt.Tolerance), name="shunt_tolerance")]

PlainYieldLoad = Annotated[Expr, Variable("plain_yield_load", "P_yp", "Load that yields the plain strip", "N")]
WarningLoad = Annotated[Expr, Variable("warning_load", "P_w", "Load at which the sheet warns", "N")]
DialCount = Annotated[Expr, Variable("dial_count", "n_δ", "Rows in the dial's table")]
DialDistinct = Annotated[Expr, Variable("dial_distinct", "m_δ", "Different readings among them")]
DialLeast = Annotated[Expr, Variable("dial_least", "δ_lo", "Least reading of the dial's table", "mm")]
DialGreatest = Annotated[Expr, Variable("dial_greatest", "δ_hi", "Greatest reading of the dial's table", "mm")]
Point = Annotated[Expr, Variable("point", "i", "Point")]
ThesisDifference = Annotated[Expr, Variable("thesis_difference", "Δ_T", "Difference in the thesis' table", "%")]
PointCount = Annotated[Expr, Variable("point_count", "n", "Points under load")]
ReadCount = Annotated[Expr, Variable("count", "n", "Points with a reading", per_member=True)]
SumP = Annotated[Expr, Variable("sum_p", "S_P", "Sum of the loads, in N", per_member=True)]
SumE = Annotated[Expr, Variable("sum_e", "S_ε", "Sum of the strains, in µε", per_member=True)]
SumPP = Annotated[Expr, Variable("sum_pp", "S_PP", "Sum of squares of the loads", per_member=True)]
SumPE = Annotated[Expr, Variable("sum_pe", "S_Pε", "Sum of products", per_member=True)]
SumEE = Annotated[Expr, Variable("sum_ee", "S_εε", "Sum of squares of the strains", per_member=True)]
Slope = Annotated[Expr, Variable("slope", "k", "Slope through zero, in µε per N", per_member=True)]
Correlation = Annotated[Expr, Variable("correlation", "r", "Correlation of strain with load", per_member=True)]
WholeCount = Annotated[Expr, Variable("whole_count", "n_w", "Points, once none lacks a reading")]
FactorCount = Annotated[Expr, Variable("factor_count", "n_K", "Points that give a factor")]
MeanFactor = Annotated[Expr, Variable("mean_net_factor", "K_m", "Mean of the points' net factors")]
FactorSquares = Annotated[Expr, Variable("factor_squares", "S_KK", "Sum of squares of the net factors")]
FactorDeviation = Annotated[Expr, Variable("net_factor_deviation", "s_K", "Standard deviation of the net factors")]
FiniteElementError = Annotated[Expr, Variable("fe_error", "Δ_FE", "Error against finite elements", "%")]
StrayCount = Annotated[Expr, Variable("stray_count", "n_x", "Points that disagree with theory")]
LargestLoad = Annotated[Expr, Variable("largest_load", "P_max", "Largest load", "N")]
LargestNominal = Annotated[Expr, Variable("largest_nominal_stress", "σ_n", "Largest nominal stress", "MPa")]
LargestPeak = Annotated[Expr, Variable("largest_peak_stress", "σ_m", "Largest measured peak stress", "MPa")]
ZeroReturn = Annotated[Expr, Variable("zero_return", "ε_z", "Largest strain with no load", "microstrain")]


def _not_both(first: Any, second: Any) -> Rule:
    @rule(second)
    def not_both(a: first, b: second) -> Expr:
        """Another column of this row gives the same quantity. Keep only one of the two."""
        return not_(all_of(given(a), given(b)))

    return not_both


def _convertible(ratio: Any) -> list[Rule]:
    @rule(ratio)
    def has_gauge_factor(V: ratio, GF: GaugeFactor) -> Expr:
        """Type the gauge factor among the inputs, so that this output can be turned into strain."""
        return only_if(given(V), given(GF))

    return [has_gauge_factor, bridge.reading_is_plausible.using({bridge.VoltageRatio: ratio, bridge.ZeroRatio: 0})]


def _on_the_dial(reading: Any) -> Rule:
    @rule(reading)
    def on_the_dial(x: reading, n: DialCount, low: DialLeast, high: DialGreatest) -> Expr:
        """The dial's table does not cover this reading. It needs two rows or more, and is never extrapolated."""
        return only_if(given(x), all_of(n >= 2, between(low, x, high)))

    return on_the_dial


@rule(AxialLoad)
def has_load(
    P: AxialLoad, x: DialReading, Pr: ReferenceLoad, xr: ReferenceDial, en: NotchStrain, Vn: NotchRatio
) -> Expr:
    """Give the load, or the dial's reading."""
    return any_of(given(P), given(x), all_of(any_of(given(Pr), given(xr)), not_(given(en)), not_(given(Vn))))


@rule(ReferenceStrain)
def stretches(er: ReferenceStrain, P: AxialLoad, x: DialReading, Pr: ReferenceLoad, xr: ReferenceDial) -> Expr:
    """Under load it must be greater than 0. Check the zero and the polarity."""
    return any_of(er > 0, first_given(Pr, xr, P, x) == 0)


DIAL = Rows(
    "dial",
    "",
    "The dial's table",
    columns=[DialReading, DialLoad],
    shown=8,
    room=24,
    hint="The force-deflection table of the bar that measures the load.",
)
POINTS = Rows(
    "points",
    "",
    "Recorded points",
    columns=[
        Input(AxialLoad, optional=True, valid=at_least(0)),
        *optional(ReferenceStrain, NotchStrain, DialReading, ReferenceRatio, NotchRatio, ReferenceLoad, ReferenceDial),
    ],
    rules=[
        _not_both(AxialLoad, DialReading),
        _not_both(ReferenceLoad, ReferenceDial),
        _not_both(ReferenceStrain, ReferenceRatio),
        _not_both(NotchStrain, NotchRatio),
        *_convertible(ReferenceRatio),
        *_convertible(NotchRatio),
        _on_the_dial(DialReading),
        _on_the_dial(ReferenceDial),
        has_load,
        stretches,
    ],
    shown=14,
    room=20,
    hint="Press Record point, or type or paste readings, less their zero. The first three columns are enough: the "
    "others are for a dial, for a bridge's output, and for a plain strip that was run at other loads. A row with a "
    "load of 0 is a zero return.",
)


def strain_from(strain: Any, ratio: Any) -> Formula:
    """A gauge's strain as it was read, or else from its bridge's output."""
    output, factor = bridge.net_ratio(ref(ratio), 0, ref(bridge.Polarity)), ref(BridgeFactor)
    linear = bridge.linear_strain(output, ref(GaugeFactor), factor, ref(bridge.LeadFactor))
    converted = bridge.strain(linear, bridge.nonlinearity(output, factor, ref(bridge.NonlinearFactor)))
    return step(strain, first_given(ref(strain), converted))


@formula
def scaled_reference(er: ReferenceStrain, P: AxialLoad, Pr: ReferenceLoad) -> ReferenceStrain:
    return if_(given(Pr), er * P / Pr, er)


@formula
def thesis_difference(Ka: StrainRatio, Kt: TheoreticalFactor) -> ThesisDifference:
    return abs(Ka / Kt - 1)


def _outcome(test: Check) -> Formula:
    return step(Variable(test.name, "", test.label, choices=("PASS", "FAIL")), if_(test.tree, "PASS", "FAIL"))


def _load_from(load: Any, reading: Any) -> list[Formula | Calibrated]:
    return [Calibrated(DialLoad, Calibration(DIAL), reading), step(load, first_given(ref(load), ref(DialLoad)))]


_LOADED = ref(AxialLoad) > 0
_AT_EACH_LOAD = [
    replace(one, tree=only_if(_LOADED, one.tree))
    for one in (
        *(one for one in EXPERIMENTAL.step_by_name.values() if one is not experimental.strain_ratio),
        *map(_outcome, EXPERIMENTAL.checks),
        experimental.strain_ratio,
        thesis_difference,
    )
]
RESULTS = Rows(
    "point_results",
    "",
    "Results at each load",
    columns=[Point, AxialLoad, ReferenceStrain, NotchStrain, *(one.result for one in _AT_EACH_LOAD)],
    shown=POINTS.room,
    room=POINTS.room,
)
point_results = per_row(
    RESULTS,
    POINTS,
    [
        *_load_from(ReferenceLoad, ReferenceDial),
        *_load_from(AxialLoad, DialReading),
        step(AxialLoad, first_given(ref(AxialLoad), ref(ReferenceLoad))),
        strain_from(ReferenceStrain, ReferenceRatio),
        strain_from(NotchStrain, NotchRatio),
        scaled_reference,
        *_AT_EACH_LOAD,
    ],
    "The last two columns are the thesis' table 72-3. The strain ratio is taken against the full section, so its "
    "theory is the gross factor. Its closeness to the net factor is a coincidence and is not used in the verdict.",
)


def _sums(gauge: Member, strain: Any) -> list[Formula]:
    p, e = ref(AxialLoad) / _NEWTON, ref(strain) / _MICROSTRAIN
    terms = {ReadCount: lift(1), SumP: p, SumE: e, SumPP: p**2, SumPE: p * e, SumEE: e**2}
    read = all_of(_LOADED, given(ref(strain)))
    return [over_rows(gauge.of(result), "sum", RESULTS, term, read) for result, term in terms.items()]


@formula
def slope(Spe: SumPE, Spp: SumPP) -> Slope:
    return only_if(Spp > 0, Spe / Spp)


@formula
def correlation(n: ReadCount, Sp: SumP, Se: SumE, Spp: SumPP, Spe: SumPE, See: SumEE) -> Correlation:
    varies = all_of(n * Spp > Sp**2, n * See > Se**2)
    return only_if(varies, (n * Spe - Sp * Se) / sqrt((n * Spp - Sp**2) * (n * See - Se**2)))


# A slope is the strain under one newton, so kt.experimental's formulas hold for it with that load.
_UNIT_STRESS = experimental.gross_stress(_NEWTON, ref(BarWidth), ref(Thickness))
_EXPECTED = experimental.expected_reference_strain(_UNIT_STRESS, ref(ElasticModulus))
_ON_SECTION, _AT_HOLE = (ref(gauge.of(Slope)) * _MICROSTRAIN for gauge in _GAUGES)
_ON_SECTION_COUNT, _AT_HOLE_COUNT = (ref(gauge.of(ReadCount)) for gauge in _GAUGES)


@formula
def whole_count(n: PointCount) -> WholeCount:
    return only_if(all_of(n > 0, _AT_HOLE_COUNT == n, any_of(_ON_SECTION_COUNT == n, _ON_SECTION_COUNT == 0)), n)


@formula
def net_width(W: BarWidth, d: hole.HoleDiameter) -> NetWidth:
    return W - d


@formula
def warning_load(PL: SensorLimit, Py: hole.FirstYieldLoad) -> WarningLoad:
    return minimum(PL, first_given(Py, PL))


@formula
def net_factor_deviation(S: FactorSquares, n: FactorCount) -> FactorDeviation:
    return only_if(n >= 2, sqrt(S / (n - 1)))


@rule(DIAL)
def dial_is_a_function(n: DialCount, m: DialDistinct) -> Expr:
    """A reading is listed twice. Give each one once."""
    return n == m


@check("Every point has its readings", essential=True)
def points_whole(n: WholeCount) -> Expr:
    """Record a point at each load, on both strips."""
    return n > 0


@check("Every point agrees with theory", essential=False)
def points_agree(strays: StrayCount, n: PointCount) -> Expr:
    """See the results at each load. Repeat a point that stands apart from the others."""
    return only_if(n > 0, strays == 0)


@check("The loads are within the sensor's rating", essential=True)
def within_sensor(P: LargestLoad, PL: SensorLimit) -> Expr:
    """The load sensor may have taken a set. Unload, check its zero, and use smaller loads."""
    return P <= PL


_STRAYS = any_of(
    all_of(given(ref(FactorError)), not_(experimental.agrees_with_theory.tree)),
    all_of(given(ref(ReferenceStrainError)), not_(experimental.reference_agrees.tree)),
)


def _theory(label: str, value: Expr) -> Series:
    """A line from no load to the largest, or to the warning while there is no point."""
    end = first_given(ref(LargestLoad), ref(WarningLoad))
    return Series(label, [(load, value.substitute({"axial_load": load})) for load in (0 * end, end)], "dashed")


_P, _KT, _TOLERANCE = ref(AxialLoad), ref(TheoreticalFactor), ref(Tolerance)
_NET_STRESS = experimental.gross_stress(_P, ref(NetWidth), ref(Thickness))
_CHARTS = [
    Chart(
        "Strain against load",
        variable_of(AxialLoad),
        variable_of(bridge.Strain),
        [
            Series(_REFERENCE.label, [(_P, ref(ReferenceStrain))], "dots", rows=RESULTS),
            Series(_NOTCH.label, [(_P, ref(NotchStrain))], "dots", rows=RESULTS),
            _theory("Theory, full section", _EXPECTED * _P / _NEWTON),
            _theory(
                "Theory, at the hole",
                experimental.expected_notch_strain(_NET_STRESS, _KT, ref(ElasticModulus), ref(ReadingRatio)),
            ),
        ],
    ),
    Chart(
        "Net factor against load",
        variable_of(AxialLoad),
        variable_of(MeasuredNetFactor),
        [
            Series("Measured", [(_P, ref(MeasuredNetFactor))], "dots", rows=RESULTS),
            _theory("Theory", _KT),
            _theory("Lowest accepted", _KT * (1 - _TOLERANCE)),
            _theory("Highest accepted", _KT * (1 + _TOLERANCE)),
        ],
    ),
]
_AS_THEORY = {StressConcentration: TheoreticalFactor}

AXIAL = Case(
    "bench.axial",
    "Axial bench: stress concentration at a hole",
    summary="The strains of a plain and a holed strip at several loads, and the factor that they give, beside theory.",
    inputs=[
        Group("Specimen", [BarWidth, hole.HoleDiameter, Thickness, hole.GaugeOffset]),
        Group("Material", [ElasticModulus, optional(YieldStrength), hole.PoissonRatio]),
        Group("Limits and theory", [SensorLimit, Tolerance, optional(FiniteElementFactor)]),
        Group(
            "Bridge",
            [
                Input(GaugeFactor, needed_if=given(ref(shunt.ShuntResistance))),
                GaugeResistance,
                bridge.Configuration,
                bridge.Polarity,
                bridge.LeadResistance,
                Input(bridge.LeadsInCircuit, default=bridge.leads_in_circuit),
                bridge.Excitation,
            ],
        ),
        Group("Shunt calibration", [optional(shunt.ShuntResistance, shunt.IndicatedStrain), ShuntTolerance]),
        optional(POINTS, DIAL),
    ],
    steps=[
        Group(
            "Theory",
            [
                [hole.hole_ratio, net_width, hole.gross_area, hole.net_area],
                hole.stress_concentration.using(_AS_THEORY),
                experimental.theoretical_gross_factor,
                hole.reading_ratio,
                hole.first_yield_load.using(_AS_THEORY),
                hole.first_yield_load.using(
                    {hole.NetArea: hole.GrossArea, StressConcentration: 1, hole.FirstYieldLoad: PlainYieldLoad}
                ),
                warning_load,
            ],
        ),
        Group(
            "Bridge",
            [
                [bridge.bridge_factor, bridge.nonlinear_factor, bridge.lead_factor, bridge.gauge_power],
                [shunt.simulated_strain, shunt.calibration_factor, shunt.calibration_error],
            ],
        ),
        Group(
            DIAL.label,
            [
                over_rows(DialCount, "sum", DIAL, 1),
                over_rows(DialDistinct, "distinct", DIAL, ref(DialReading)),
                over_rows(DialLeast, "min", DIAL, ref(DialReading)),
                over_rows(DialGreatest, "max", DIAL, ref(DialReading)),
            ],
        ),
        point_results,
        Group(
            "Strain against load",
            [
                list(zip(_sums(_REFERENCE, ReferenceStrain), _sums(_NOTCH, NotchStrain), strict=True)),
                for_each(_GAUGES, slope, correlation),
            ],
        ),
        Group(
            "Summary",
            [
                step(MeasuredModulus, experimental.measured_modulus(_UNIT_STRESS, _ON_SECTION)),
                step(ReferenceStrainError, experimental.reference_error(_ON_SECTION, _EXPECTED)),
                step(
                    MeasuredGrossFactor,
                    experimental.measured_gross_factor(_AT_HOLE, _ON_SECTION, _EXPECTED, ref(ReadingRatio)),
                ),
                experimental.measured_net_factor,
                experimental.factor_error,
                experimental.factor_error.using(
                    {TheoreticalFactor: FiniteElementFactor, FactorError: FiniteElementError}
                ),
            ],
        ),
        Group(
            "The points one by one",
            [
                over_rows(PointCount, "sum", RESULTS, 1, _LOADED),
                whole_count,
                step(FactorCount, only_if(_AT_HOLE_COUNT > 0, _AT_HOLE_COUNT)),
                over_rows(MeanFactor, "sum", RESULTS, ref(MeasuredNetFactor) / ref(FactorCount)),
                over_rows(FactorSquares, "sum", RESULTS, (ref(MeasuredNetFactor) - ref(MeanFactor)) ** 2),
                net_factor_deviation,
                over_rows(StrayCount, "sum", RESULTS, 1, _STRAYS),
                over_rows(LargestLoad, "max", RESULTS, _P, _LOADED),
                over_rows(LargestNominal, "max", RESULTS, ref(NominalStress)),
                over_rows(LargestPeak, "max", RESULTS, ref(MeasuredPeakStress)),
                over_rows(
                    ZeroReturn,
                    "max",
                    RESULTS,
                    maximum(*(abs(first_given(ref(one), 0)) for one in (ReferenceStrain, NotchStrain))),
                    _P == 0,
                ),
            ],
        ),
    ],
    rules=[hole.hole_fits, hole.gauge_is_on_the_bar, dial_is_a_function],
    checks=[
        experimental.agrees_with_theory,
        experimental.reference_agrees,
        points_agree,
        points_whole,
        experimental.stays_elastic.using({NominalStress: LargestNominal, MeasuredPeakStress: LargestPeak}),
        within_sensor,
        hole.within_fit_range,
        hole.gauge_estimate_valid,
        shunt.calibration_ok.using({shunt.Tolerance: ShuntTolerance}),
    ],
    highlights=[MeasuredNetFactor, TheoreticalFactor, FactorError, MeasuredModulus],
    example={"bar_width": 50, "hole_diameter": 15, "thickness": 0.729, "elastic_modulus": 193, "yield_strength": 220},
    sketch=sketches.experimental,
    charts=_CHARTS,
    sources=[*EXPERIMENTAL.sources, *hole.PLATE_HOLE.sources],
    limits=[
        *EXPERIMENTAL.limits,
        "A plain strip that was run at another load has its strain scaled by the ratio of the loads. The shunt's "
        "calibration factor is reported, but not applied to the readings.",
    ],
)
