"""What the input cells of a new sheet hold."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from demahc.core.cases import Case
from demahc.core.inputs import reader_of
from demahc.core.result import Result
from demahc.core.solver import solve_case


@dataclass(frozen=True)
class Link:
    """The addresses of another sheet's result and of its unit."""

    value: str
    unit: str


def in_sheet_units(case: Case, inputs: Mapping[str, Any], units: str, digits: int = 15) -> dict[str, Any]:
    """Arguments of `solve` as the plain numbers of a sheet in `units`, and choice ids. Links are left as they are."""
    found = {}
    for name, given in inputs.items():
        variable = case.input_by_name[name].variable
        value = given if isinstance(given, Link) else reader_of(variable).read(given, "si")
        if isinstance(value, float):
            value = float(f"{variable.sheet_units[units].from_si(value):.{digits if variable.unit else 15}g}")
        found[name] = value
    return found


def example_values(case: Case, units: str) -> dict[str, Any]:
    """The case's example, rounded after conversion as far as it can be while it stays the same design."""
    exact = solve_case(case, case.example)
    for digits in (4, 6) if units == "us" else (12,):
        values = in_sheet_units(case, case.example, units, digits)
        if _alike(solve_case(case, values, units, "mask"), exact):
            return values
    return in_sheet_units(case, case.example, units)


def _alike(result: Result, exact: Result) -> bool:
    pairs = [(result.slots.get(name), exact.slots[name]) for name in exact.case.step_by_name]
    return result.checks == exact.checks and all(
        math.isclose(a, b, rel_tol=0.01) if isinstance(a, float) and isinstance(b, float) else a == b for a, b in pairs
    )
