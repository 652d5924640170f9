"""The fatigue bench: specimen.combined for each specimen, then specimen.replicates or specimen.sn_fit for them all."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Annotated, Any

from demahc.bench.cases.per_row import Calibrated, Calibration, per_row
from demahc.core.charts import Point
from demahc.core.declare import (
    POSITIVE,
    Case,
    Chart,
    Expr,
    Formula,
    Group,
    Input,
    Rows,
    Series,
    Variable,
    all_of,
    any_of,
    at_least,
    check,
    first_given,
    formula,
    given,
    if_,
    not_,
    only_if,
    optional,
    over_rows,
    pi,
    quantity,
    ref,
    rule,
    step,
    variable_of,
)
from demahc.core.expr import TRUE, lift
from demahc.core.procedures import Aggregate
from demahc.core.simplify import simplify
from demahc.elements.beam.diagrams import DISTANCE, MOMENT, SHEAR
from demahc.elements.common import MeanStress, Speed, UltimateStrength, YieldStrength
from demahc.elements.drive import hydraulic_brake as brake
from demahc.elements.fatigue.stresses import PeakStress, ReversedStress
from demahc.elements.shaft import diameter
from demahc.elements.specimen import bending, combined, comparison, fit, fit_replicates
from demahc.elements.specimen.bending import AppliedLoad, BendingLoad, NeckDiameter
from demahc.elements.specimen.combined import COMBINED, BrakeTorque
from demahc.elements.specimen.comparison import MeasuredCycles, PredictedCycles
from demahc.elements.specimen.fit_shared import Confidence, Count, Cycles, MedianCycles

_SAME_LOAD = 1.05  # the brake's reading wanders by more than the slack, and a line through that spread is noise

Outcome = Annotated[Expr, Variable("outcome", "", "Outcome", choices=("failed", "runout", "invalid"))]
ScrewTorque = Annotated[Expr, Variable("screw_torque", "T_s", "Torque on the loading screw", "N*m", valid=POSITIVE)]
PrintedForce = Annotated[Expr, Variable("printed_force", "f", "Printed brake figure", valid=at_least(0))]
TrueTorque = Annotated[Expr, Variable("true_torque", "T_c", "True brake torque", "N*m", valid=at_least(0))]
FractureOffset = Annotated[Expr, Variable("fracture_offset", "e_f", "Break's distance from the section", "mm")]
Duration = Annotated[Expr, Variable("duration", "t_r", "Running time", "s", valid=at_least(0))]
EstimatedCycles = Annotated[Expr, Variable("estimated_cycles", "N_ω", "Mean speed times time", valid=at_least(0))]
SlowedAt = Annotated[Expr, Variable("slowed_at", "N_h", "Cycles at half speed", valid=at_least(0))]
ScrewArm = Annotated[
    Expr, Variable("screw_arm", "k_T", "Screw torque per unit of load", "mm", valid=POSITIVE, default=1.692)
]
PrintedScale = Annotated[
    Expr,
    Variable(
        "printed_scale",
        "k_f",
        "Printed figure per newton on the piston",
        valid=POSITIVE,
        default=0.15,
        hint="A figure above 14.72 means another firmware, with another scale.",
    ),
]
SizingStrength = Annotated[
    Expr,
    Variable(
        "sizing_strength",
        "S_L",
        "Fatigue strength at long life",
        "MPa",
        valid=POSITIVE,
        default=96.5,
        hint="Only for the least diameter. A thinner neck will break.",
    ),
]
FiniteElementStress = Annotated[Expr, Variable("fe_stress", "σ_FE", "Finite-element stress", "MPa", valid=POSITIVE)]
FiniteElementCycles = Annotated[Expr, Variable("fe_cycles", "N_FE", "Finite-element life", valid=POSITIVE)]

NominalTorque = Annotated[Expr, Variable("torque_per_figure", "T_1", "Uncalibrated torque per printed unit", "N*m")]
PairCount = Annotated[Expr, Variable("calibration_count", "n_c", "Rows in the brake's calibration")]
PairDistinct = Annotated[Expr, Variable("calibration_distinct", "m_c", "Different readings among them")]
TorqueBasis = Annotated[
    Expr, Variable("torque_basis", "", "Torque from the printed figure", choices=("calibrated", "uncalibrated"))
]
Specimen = Annotated[Expr, Variable("specimen", "i", "Specimen")]
OpenCount = Annotated[Expr, Variable("open_count", "k_o", "Specimens whose row is not whole")]
WholeCount = Annotated[Expr, Variable("whole_count", "k_w", "Failures, once every row is whole")]
OffsetCount = Annotated[Expr, Variable("offset_count", "k_e", "Breaks that were measured")]
OffsetSum = Annotated[Expr, Variable("offset_sum", "S_e", "Sum of their distances", "mm")]
MeanOffset = Annotated[Expr, Variable("mean_fracture_offset", "e_m", "Mean distance of the break", "mm")]
LargestLoad = Annotated[Expr, Variable("largest_load", "F_max", "Largest load", "N")]
LargestTorque = Annotated[Expr, Variable("largest_torque", "T_max", "Largest brake torque", "N*m")]
LargestPeak = Annotated[Expr, Variable("largest_peak_stress", "σ_top", "Largest peak stress", "MPa")]
RunoutRatio = Annotated[Expr, Variable("runout_ratio", "λ_r", "Longest run-out over its prediction")]
MeanPrediction = Annotated[Expr, Variable("mean_prediction", "N_pm", "Predicted life at the tests' load")]
FiniteElementError = Annotated[Expr, Variable("fe_error", "e_FE", "Error of the finite-element life", "%")]
LowRatio = Annotated[Expr, Variable("low_stress_ratio", "λ_lo", "Line over prediction, at the lowest stress")]
HighRatio = Annotated[Expr, Variable("high_stress_ratio", "λ_hi", "Line over prediction, at the highest stress")]
FittedCount = Annotated[Expr, Variable("fitted_count", "k_l", "Failures that the line is fitted to")]


@rule(ScrewTorque)
def load_or_screw(F: BendingLoad, Ts: ScrewTorque) -> Expr:
    """Another column of this row gives the same quantity. Keep only one of the two."""
    return not_(all_of(given(F), given(Ts)))


CALIBRATION = Rows(
    "calibration",
    "",
    "Calibration of the brake",
    columns=[PrintedForce, TrueTorque],
    shown=6,
    room=16,
    hint="The sensor is far from linear. With two rows or more, torque is read from this table, and only within it.",
)
SPECIMENS = Rows(
    "specimens",
    "",
    "Specimens",
    columns=optional(
        Cycles,
        Outcome,
        Annotated[Expr, replace(variable_of(BendingLoad), hint="")],
        BrakeTorque,
        Speed,
        FractureOffset,
        ScrewTorque,
        PrintedForce,
        Duration,
        EstimatedCycles,
        SlowedAt,
    ),
    rules=[load_or_screw],
    shown=18,
    room=24,
    hint="A row appears when a specimen stops, or you may type it. Pick its outcome, and correct the count for "
    "coasting. It needs the load or the screw's torque, and the brake's torque or its printed figure.",
)


@formula
def torque_per_figure(
    k: PrintedScale,
    dm: brake.MasterBore,
    dc: brake.CaliperBore,
    pistons: brake.PistonCount,
    mu: brake.FrictionCoefficient,
    re: brake.EffectiveRadius,
) -> NominalTorque:
    pressure = brake.line_pressure(quantity(1, "N") / k, brake.master_area(dm))
    return brake.brake_torque(brake.pad_force(pressure, brake.caliper_area(dc, pistons), 0), mu, re)


@formula
def sensed_torque(f: PrintedForce, Tc: TrueTorque, T1: NominalTorque, basis: TorqueBasis) -> TrueTorque:
    return if_(basis == "calibrated", Tc, f * T1)


_STRESS, _OUTCOME = ref(fit.Stress), ref(Outcome)
_FAILED, _RAN_OUT = _OUTCOME == "failed", _OUTCOME == "runout"
_HAS_LIFE = any_of(ref(combined.MeanStressRule) != "goodman", ref(MeanStress) < ref(UltimateStrength))
_AGAINST_PREDICTION = [one.using({MeasuredCycles: Cycles}) for one in (comparison.life_ratio, comparison.percent_error)]

RESULTS = Rows(
    "specimen_results",
    "",
    "Life beside prediction",
    columns=[
        *(Specimen, Outcome, AppliedLoad, BrakeTorque, PeakStress, fit.Stress, PredictedCycles, Cycles),
        *(one.result for one in _AGAINST_PREDICTION),
    ],
    shown=SPECIMENS.room,
    room=SPECIMENS.room,
)
specimen_results = per_row(
    RESULTS,
    SPECIMENS,
    [
        step(AppliedLoad, first_given(ref(BendingLoad), ref(ScrewTorque) / ref(ScrewArm))),
        Calibrated(TrueTorque, Calibration(CALIBRATION), PrintedForce),
        sensed_torque,
        step(BrakeTorque, first_given(ref(BrakeTorque), ref(TrueTorque))),
        bending.bending_moment,
        *(combined.bending_stress, combined.torsion_stress, combined.alternating_stress),
        *(combined.mean_stress, combined.peak_stress),
        step(fit.Stress, only_if(all_of(given(ref(PeakStress)), _HAS_LIFE), combined.reversed_stress.tree)),
        combined.predicted_cycles.using({ReversedStress: fit.Stress}),
        step(Outcome, only_if(any_of(_OUTCOME == "invalid", given(_STRESS * ref(Cycles))), _OUTCOME)),
        *(replace(one, tree=only_if(_OUTCOME != "invalid", one.tree)) for one in _AGAINST_PREDICTION),
    ],
    "Each prediction is for that specimen's own load and torque. A row shows its outcome once it is whole.",
)


def _borrowed(steps: Iterable[Formula], names: Mapping[Any, Any], where: Expr = TRUE) -> list[Formula]:
    """Another case's steps, with some variables renamed and its sums taken over our specimens."""
    renamed = {variable_of(old).name: ref(new) for old, new in names.items()}
    found = []
    for one in steps:
        if isinstance(total := one.tree.data, Aggregate):
            result = renamed[one.name].data if one.name in renamed else one.result
            rows = where if total.where is TRUE else total.where
            found.append(over_rows(result, total.kind, RESULTS, total.term.substitute(renamed), rows))
        else:
            found.append(one.using(names))
    return found


def _steps(case: Case, first: str, last: str) -> list[Formula]:
    names = list(case.step_by_name)
    return [case.step_by_name[name] for name in names[names.index(first) : names.index(last) + 1]]


_REPLICATES, _FIT = fit_replicates.REPLICATES, fit.SN_FIT
_AT_ONE_LOAD = {fit_replicates.Predicted: MeanPrediction}
_OF_THE_LINE: dict[Any, Any] = {Count: FittedCount} | {
    one.result: replace(one.result, name=f"fit_{name}")
    for name, one in _FIT.step_by_name.items()
    if name in _REPLICATES.step_by_name or name in COMBINED.variables
}
_ONE_LOAD = ref(fit.HighestStress) <= _SAME_LOAD * ref(fit.LowestStress)
_FALLS = fit.life_falls.tree
_IF_IT_FALLS = ("r_squared", "fit_basquin_exponent", "fit_basquin_coefficient")


@formula
def specimen_count(k: Count) -> fit_replicates.Count:
    return only_if(all_of(k >= 2, _ONE_LOAD), k)


@formula
def fitted_count(k: Count) -> FittedCount:
    return only_if(all_of(fit.three_failures.tree, not_(_ONE_LOAD)), k)


@formula
def whole_count(k: Count, open_rows: OpenCount) -> WholeCount:
    return only_if(all_of(open_rows == 0, k > 0), k)


@formula
def mean_fracture_offset(total: OffsetSum, k: OffsetCount) -> MeanOffset:
    return only_if(k > 0, total / k)


@formula
def yield_diameter(sp: PeakStress, d: NeckDiameter, Sy: YieldStrength) -> diameter.YieldDiameter:
    return diameter.yield_diameter(sp * pi * d**3 / 16, Sy, 1)


@formula
def fatigue_diameter(
    sa: combined.AlternatingStress, sm: MeanStress, d: NeckDiameter, SL: SizingStrength, Sut: UltimateStrength
) -> diameter.FatigueDiameter:
    modulus = pi * d**3 / 16
    return simplify(diameter.fatigue_diameter(sa * modulus, sm * modulus, SL, Sut, Sut, 1, "goodman"))


@rule(CALIBRATION)
def calibration_is_a_function(n: PairCount, m: PairDistinct) -> Expr:
    """A reading is listed twice. Give each one once."""
    return n == m


@check("Every specimen's row is whole", essential=True)
def rows_whole(k: WholeCount) -> Expr:
    """Give each specimen its cycles, its outcome, its load and its torque."""
    return k > 0


@check("Life falls as the stress rises", essential=False)
def life_falls(B: fit.FitSlope) -> Expr:
    """Life must fall as the stress rises: the slope of the line must be -0.1 or steeper."""
    return fit.life_falls(B)


@check("The fitted line agrees with the prediction", essential=False)
def line_agrees(low: LowRatio, high: HighRatio) -> Expr:
    """Ordinary scatter does not explain a difference this large. Go over the loads, the fillet and the supports."""
    return all_of(comparison.life_agrees(low), comparison.life_agrees(high))


def _line_over_prediction(result: Any, stress: Any) -> Formula:
    fitted = fit.median_cycles.using({fit.QueryStress: stress}).tree
    return step(result, fitted / combined.predicted_cycles.using({ReversedStress: stress}).tree)


@check("No run-out far outlived its prediction", essential=False)
def runouts_agree(ratio: RunoutRatio) -> Expr:
    """Ordinary scatter does not explain a difference this large. Go over the loads, the fillet and the supports."""
    return ratio <= 2


def _diagrams() -> list[Chart]:
    F, L, a = ref(AppliedLoad), ref(bending.Span), ref(bending.LoadPosition)
    r, m = ref(bending.ReactionShare), ref(bending.ChuckArm)
    shear = [(0 * L, 0 * F), (0 * L, F * r), (a, F * r), (a, F * (r - 1)), (L, F * (r - 1)), (L, 0 * F)]
    moment: list[Point] = [(0, 0), (0, F * m), (a, F * (m + r * a)), (L, F * (m + r * L - (L - a))), (L, 0)]
    fillet = ref(bending.CriticalPosition)
    critical = Series("Critical fillet", [(fillet, F * (m + r * fillet))], "dots")
    return [
        Chart("Shear diagram", DISTANCE, SHEAR, [Series(SHEAR.label, shear)]),
        Chart("Moment diagram", DISTANCE, MOMENT, [Series(MOMENT.label, moment), critical]),
    ]


def _sn_chart() -> Chart:
    renamed = {variable_of(old).name: ref(new) for old, new in _OF_THE_LINE.items()}
    series = [
        replace(
            one,
            # LibreOffice draws a series that has no x at all against 1, 2, 3…, so its y must be blank too.
            points=[(x, only_if(given(x), y)) for x, y in ((lift(x).substitute(renamed), y) for x, y in one.points)],
            rows=RESULTS if one.rows else None,
        )
        for one in _FIT.charts[0].series
    ]
    return replace(_FIT.charts[0], series=[*series, COMBINED.charts[0].series[0]], x_from=10)


def _without(groups: Iterable[Group], *left_out: Any) -> list[Group]:
    names = {variable_of(one).name for one in left_out}
    return [replace(group, items=[item for item in group.items if item.name not in names]) for group in groups]


FATIGUE = Case(
    "bench.fatigue",
    "Fatigue bench: life under bending and torsion",
    summary="The life of each specimen beside its prediction, the scatter at one load, and the S-N line at several.",
    inputs=[
        _without(COMBINED.input_groups, ReversedStress, MeasuredCycles),
        Group(
            "Finite elements",
            [
                optional(FiniteElementStress),
                Input(
                    FiniteElementCycles,
                    optional=True,
                    default=combined.predicted_cycles.using(
                        {ReversedStress: FiniteElementStress, PredictedCycles: FiniteElementCycles}
                    ),
                ),
            ],
        ),
        Group(
            "The bench",
            [
                ScrewArm,
                PrintedScale,
                Input(brake.MasterBore, default=12.7),
                Input(brake.CaliperBore, default=25.492),
                brake.PistonCount,
                brake.FrictionCoefficient,
                Input(brake.EffectiveRadius, default=75),
            ],
        ),
        Group("Sizing and statistics", [SizingStrength, Confidence, optional(fit.QueryStress, fit.QueryCycles)]),
        optional(SPECIMENS, CALIBRATION),
    ],
    steps=[
        _without(COMBINED.step_groups, comparison.PercentError, comparison.LifeRatio),
        Group(
            "The bench",
            [
                [yield_diameter, fatigue_diameter],
                step(ScrewTorque, ref(AppliedLoad) * ref(ScrewArm)),
                torque_per_figure,
                over_rows(PairCount, "sum", CALIBRATION, 1),
                over_rows(PairDistinct, "distinct", CALIBRATION, ref(PrintedForce)),
                step(TorqueBasis, if_(ref(PairCount) >= 2, "calibrated", "uncalibrated")),
            ],
        ),
        specimen_results,
        Group(
            "Specimens",
            [
                _borrowed(_steps(_FIT, "failure_count", "runout_count"), {}),
                over_rows(OpenCount, "sum", RESULTS, 1, not_(given(_OUTCOME))),
                whole_count,
                _borrowed(_steps(_FIT, "lowest_stress", "highest_runout"), {}),
                over_rows(LargestLoad, "max", RESULTS, ref(AppliedLoad)),
                over_rows(LargestTorque, "max", RESULTS, ref(BrakeTorque)),
                over_rows(LargestPeak, "max", RESULTS, ref(PeakStress), _OUTCOME != "invalid"),
                over_rows(RunoutRatio, "max", RESULTS, ref(comparison.LifeRatio), _RAN_OUT),
                over_rows(OffsetCount, "sum", SPECIMENS, 1, all_of(_FAILED, given(ref(FractureOffset)))),
                over_rows(OffsetSum, "sum", SPECIMENS, ref(FractureOffset), _FAILED),
                mean_fracture_offset,
            ],
        ),
        Group(
            "Repeated tests at one load",
            [
                specimen_count,
                over_rows(MeanPrediction, "sum", RESULTS, ref(PredictedCycles) / ref(fit_replicates.Count), _FAILED),
                _borrowed(_steps(_REPLICATES, "mean_cycles", "life_ratio"), _AT_ONE_LOAD, _FAILED),
                fit_replicates.percent_error.using(
                    {fit_replicates.Predicted: FiniteElementCycles, fit_replicates.PercentError: FiniteElementError}
                ),
            ],
        ),
        Group(
            "S-N line through tests at several loads",
            [
                fitted_count,
                [
                    replace(one, tree=only_if(_FALLS, one.tree)) if one.name in _IF_IT_FALLS else one
                    for one in _borrowed(_steps(_FIT, "mean_log_stress", "fatigue_strength"), _OF_THE_LINE)
                ],
                _line_over_prediction(LowRatio, fit.LowestStress),
                _line_over_prediction(HighRatio, fit.HighestStress),
            ],
        ),
    ],
    rules=[*COMBINED.rules, calibration_is_a_function],
    checks=[
        rows_whole,
        fit_replicates.life_agrees,
        fit_replicates.prediction_in_interval.using(_AT_ONE_LOAD),
        line_agrees,
        runouts_agree,
        fit.enough_specimens.using({Count: WholeCount}),
        life_falls,
        fit.slope_significant,
        replace(fit.runouts_clear, tree=only_if(given(ref(FittedCount)), fit.runouts_clear.tree)),
        fit.stress_in_range,
        fit.cycles_in_range,
        combined.stays_elastic.using({PeakStress: LargestPeak}),
        combined.within_bench.using({AppliedLoad: LargestLoad, BrakeTorque: LargestTorque}),
        *(COMBINED.check_by_name[name] for name in ("within_fit_range", "neck_governs", "will_fail", "life_in_curve")),
    ],
    highlights=[PredictedCycles, fit_replicates.MeanCycles, MedianCycles, _OF_THE_LINE[variable_of(fit.Exponent)]],
    example={name: value for name, value in COMBINED.example.items() if name != "measured_cycles"},
    sketch=COMBINED.sketch,
    charts=[*_diagrams(), _sn_chart()],
    sources=[*COMBINED.sources, *_REPLICATES.sources, *_FIT.sources],
    limits=[
        "Failures whose stresses lie within 5 % count as one load. The board misses pulses while it prints, so its "
        "count runs a few percent low. A specimen that a restart or a lost connection interrupted is invalid.",
        *COMBINED.limits,
        *_REPLICATES.limits,
        *_FIT.limits,
    ],
)
