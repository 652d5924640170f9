"""A machine-design calculator that lives in a spreadsheet."""

import importlib
from typing import TYPE_CHECKING, Any

from demahc import elements
from demahc.core.errors import InputError
from demahc.core.result import Result
from demahc.core.solver import solve_case

if TYPE_CHECKING:
    from demahc.study.backwards import solve_for
    from demahc.study.batches import batch
    from demahc.study.sizing import size

__all__ = ["InputError", "Result", "__version__", "batch", "cases", "size", "solve", "solve_for"]
__version__ = "0.1.0"

# These need NumPy or pandas, which a plain `solve` does not wait for.
_STUDIES = {"batch": "batches", "size": "sizing", "solve_for": "backwards"}


def __getattr__(name: str) -> Any:
    if name not in _STUDIES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.study.{_STUDIES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_STUDIES})


def cases() -> list[str]:
    """The id of every case."""
    return [case.id for case in elements.all_cases()]


def solve(case: str, /, *, units: str = "si", errors: str = "raise", **inputs: Any) -> Result:
    """Solve one design, or arrays of them.

    An input is text with a unit ("0.5 in"), a plain number in the sheet unit of `units` ("si" or "us"), a choice, or a
    NumPy array of these. Bad input raises `InputError`; with `errors="mask"` it gives the verdict INVALID instead.
    """
    return solve_case(elements.find_case(case), inputs, units, errors)
