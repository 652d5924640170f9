"""Random designs of a case, solved once and shared by the tests, and how two answers to them are compared."""

import math
import statistics
from functools import cache

import pytest

from demahc.core.rows import Rows
from demahc.core.solver import solve_case
from tests.support.designs import plain_design, random_designs

COUNT = 120


@cache
def solved(case):
    """(inputs, result) for the case's example and for random designs. Some results are INVALID."""
    designs = [plain_design(case, case.example), *random_designs(case, COUNT, seed=1)]
    return [(design, solve_case(case, design, errors="mask")) for design in designs]


def valid_results(case, count=None):
    return [result for _design, result in solved(case) if not result.error][:count]


@cache
def _usual_size(case, name):
    sizes = [abs(value) for result in valid_results(case) if isinstance(value := result.slots[name], float) and value]
    return statistics.median_high(sizes) if sizes else 0


def agree(case, name, got, want, tolerance=1e-9):
    """Whether two values of a variable, in coherent SI, are the same but for rounding.

    A difference of nearly equal numbers is all rounding, so the variable's usual size also counts as a scale.
    """
    if not (isinstance(got, float) and isinstance(want, float)):
        return got == want and type(got) is type(want)
    return math.isclose(got, want, rel_tol=tolerance, abs_tol=max(tolerance * _usual_size(case, name), 1e-20))


def tables_agree(table, got, want, tolerance=1e-9):
    """Likewise for two tables in the same units. A column's largest value is its scale."""
    got, want = got or [], want or []
    if not isinstance(table, Rows):
        return _lists_agree(got, want, tolerance)
    columns = ([[row[name] for row in rows] for rows in (got, want)] for name in table.column_by_name)
    return all(_lists_agree(*pair, tolerance) for pair in columns)


def _lists_agree(got, want, tolerance):
    if len(got) != len(want):
        return False
    if want and isinstance(want[0], list):
        return all(_lists_agree(*pair, tolerance) for pair in zip(got, want, strict=True))
    scale = max((abs(one) for one in want if isinstance(one, float)), default=0)
    return got == pytest.approx(want, abs=max(tolerance * scale, 1e-20))
