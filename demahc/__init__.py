"""A machine-design calculator that lives in a spreadsheet."""

from typing import Any

from demahc import elements
from demahc.core.errors import InputError
from demahc.core.result import Result
from demahc.core.solver import solve_case

__all__ = ["InputError", "Result", "__version__", "cases", "solve"]
__version__ = "0.1.0"


def cases() -> list[str]:
    """The id of every case."""
    return [case.id for case in elements.all_cases()]


def solve(case: str, /, *, units: str = "si", errors: str = "raise", **inputs: Any) -> Result:
    """Solve one design, or arrays of them.

    An input is text with a unit ("0.5 in"), a plain number in the sheet unit of `units` ("si" or "us"), a choice, or a
    NumPy array of these. Bad input raises `InputError`; with `errors="mask"` it gives the verdict INVALID instead.
    """
    return solve_case(elements.find_case(case), inputs, units, errors)
