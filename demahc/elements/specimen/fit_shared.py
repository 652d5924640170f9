"""What the statistics of fatigue tests share."""

from pathlib import Path
from typing import Annotated

from demahc.core.declare import (
    POSITIVE,
    Expr,
    Status,
    Table,
    Variable,
    if_,
    one_of,
    quantity,
)

STUDENT = Table(
    Path(__file__).with_name("specimen_student_t.csv"),
    "Student's t, two-sided",
    Status.COMPUTED,
    "Computed from the distribution. Above 60 degrees of freedom the row for 60 is used, which errs on the wide side.",
)

Cycles = Annotated[Expr, Variable("cycles", "N", "Cycles", valid=POSITIVE)]
Confidence = Annotated[Expr, Variable("confidence", "P", "Confidence level", "%", valid=one_of(90, 95, 99), default=95)]
Count = Annotated[Expr, Variable("failure_count", "k", "Number of failures")]
MeanLogLife = Annotated[Expr, Variable("mean_log_life", "Y_m", "Mean of the logarithm of life")]
LogDeviation = Annotated[Expr, Variable("log_deviation", "s", "Standard deviation of the logarithm of life")]
StudentFactor = Annotated[Expr, Variable("student_factor", "t", "Student's t")]
MedianCycles = Annotated[Expr, Variable("median_cycles", "N_m", "Median life, in cycles")]
LowerCycles = Annotated[Expr, Variable("lower_cycles", "N_lo", "Lower confidence limit of the median life")]
UpperCycles = Annotated[Expr, Variable("upper_cycles", "N_hi", "Upper confidence limit of the median life")]


def student(freedom: Expr, confidence: Expr) -> Expr:
    row = STUDENT.next_down("degrees_of_freedom", freedom)
    return if_(confidence == quantity(90, "%"), row["t_90"], confidence == quantity(95, "%"), row["t_95"], row["t_99"])
