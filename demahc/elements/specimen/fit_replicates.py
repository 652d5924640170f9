"""Repeated fatigue tests at one load, against a prediction."""

from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Case,
    Expr,
    Group,
    Rows,
    Variable,
    between,
    check,
    formula,
    log10,
    optional,
    over_rows,
    ref,
    rule,
    sqrt,
)
from demahc.core.sketch import Canvas
from demahc.elements.specimen.fit_shared import (
    Confidence,
    Cycles,
    LogDeviation,
    LowerCycles,
    MeanLogLife,
    MedianCycles,
    StudentFactor,
    UpperCycles,
    student,
)

TESTS = Rows(
    "tests",
    "",
    "Tests",
    columns=[Cycles],
    shown=24,
    room=100,
    hint="One row for each specimen that failed. Leave out the run-outs.",
)
Predicted = Annotated[Expr, Variable("predicted_cycles", "N_p", "Predicted life, in cycles", valid=POSITIVE)]
Count = Annotated[Expr, Variable("specimen_count", "k", "Number of specimens")]
MeanCycles = Annotated[Expr, Variable("mean_cycles", "N_a", "Mean life, in cycles")]
CyclesSquares = Annotated[Expr, Variable("cycles_squares", "S_NN", "Sum of squares of the cycles")]
CyclesDeviation = Annotated[Expr, Variable("cycles_deviation", "s_N", "Standard deviation of the cycles")]
LogSquares = Annotated[Expr, Variable("sum_yy", "S_yy", "Sum of squares of life")]
PercentError = Annotated[Expr, Variable("percent_error", "e", "Error of the prediction", "%")]
LifeRatio = Annotated[Expr, Variable("life_ratio", "r_N", "Measured over predicted life")]

_N = ref(Cycles)


@formula
def cycles_deviation(S: CyclesSquares, k: Count) -> CyclesDeviation:
    return sqrt(S / (k - 1))


@formula
def median_cycles(Ym: MeanLogLife) -> MedianCycles:
    return 10**Ym


@formula
def student_factor(k: Count, P: Confidence) -> StudentFactor:
    return student(k - 1, P)


@formula
def lower_cycles(Nm: MedianCycles, t: StudentFactor, s: LogDeviation, k: Count) -> LowerCycles:
    return Nm / 10 ** (t * s / sqrt(k))


@formula
def upper_cycles(Nm: MedianCycles, t: StudentFactor, s: LogDeviation, k: Count) -> UpperCycles:
    return Nm * 10 ** (t * s / sqrt(k))


@formula
def percent_error(Np: Predicted, Na: MeanCycles) -> PercentError:
    return abs(Np - Na) / Np


@formula
def life_ratio(Na: MeanCycles, Np: Predicted) -> LifeRatio:
    return Na / Np


@rule(TESTS)
def two_specimens(k: Count) -> Expr:
    """The scatter needs at least 2 specimens."""
    return k >= 2


@check("There are enough specimens", essential=False)
def enough_specimens(k: Count) -> Expr:
    """Test 6 specimens or more."""
    return k >= 6


@check("The mean life agrees with the prediction", essential=False)
def life_agrees(ratio: LifeRatio) -> Expr:
    """Scatter alone seldom gives so large a difference. Check the loads, the fillet and the supports."""
    return between(0.5, ratio, 2)


@check("The prediction is within the confidence limits", essential=False)
def prediction_in_interval(Np: Predicted, low: LowerCycles, high: UpperCycles) -> Expr:
    """Chance does not explain the gap between the tests and the prediction."""
    return between(low, Np, high)


def sketch(canvas: Canvas) -> None:
    canvas.rectangle((185, 0), (295, 110), "tint", "none")
    canvas.arrow((0, 0), (480, 0), "N")
    canvas.line(*((x, 140 * 2 ** -(((x - 240) / 85) ** 2)) for x in range(20, 461, 10)), pen="curve")
    for x in (105, 160, 198, 222, 251, 279, 318, 372):
        canvas.circle((x, 12), 3, "solid")
    for x, height, label in ((185, 110, "N_lo"), (240, 140, "N_m"), (295, 110, "N_hi")):
        canvas.hidden_line((x, 0), (x, height))
        canvas.label((x, 0), label, "below")
    canvas.arrow((268, -50), (268, -2))
    canvas.label((268, -50), "N_p", "below")


REPLICATES = Case(
    "specimen.replicates",
    "Repeated tests at one load",
    summary="Mean, median and scatter of the lives of specimens tested at one load, compared with a prediction.",
    keywords="replicates, scatter, statistics, standard deviation, confidence interval, fatigue test, log-normal",
    inputs=[TESTS, optional(Predicted), Confidence],
    steps=[
        Group(
            "Specimens",
            [
                over_rows(Count, "sum", TESTS, 1),
                over_rows(MeanCycles, "sum", TESTS, _N / ref(Count)),
                over_rows(CyclesSquares, "sum", TESTS, (_N - ref(MeanCycles)) ** 2),
                cycles_deviation,
            ],
        ),
        Group(
            "Log-normal life",
            [
                over_rows(MeanLogLife, "sum", TESTS, log10(_N) / ref(Count)),
                median_cycles,
                over_rows(LogSquares, "sum", TESTS, (log10(_N) - ref(MeanLogLife)) ** 2),
                cycles_deviation.using({CyclesSquares: LogSquares, CyclesDeviation: LogDeviation}),
                [student_factor, lower_cycles, upper_cycles],
            ],
        ),
        Group("Against the prediction", [percent_error, life_ratio]),
    ],
    rules=[two_specimens],
    checks=[enough_specimens, life_agrees, prediction_in_interval],
    highlights=[MeanCycles, MedianCycles, LifeRatio],
    example={
        "tests": [{"cycles": cycles} for cycles in (4200, 5600, 3900, 6800, 5100, 4700)],
        "predicted_cycles": 5300,
    },
    sketch=sketch,
    sources=["Student's confidence interval for a mean, applied to the logarithm of life."],
    limits=[
        "Life is taken as log-normal. The confidence limits are those of the median life, not of single specimens."
    ],
    pitfalls=[
        "The combined-load fatigue bench thesis gives 19.43 % as the error of 265.8 against 213.16 cycles; it "
        "is 19.80 %. All its twelve tests are at one load, so no S-N slope follows from them."
    ],
)
