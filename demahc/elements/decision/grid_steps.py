"""Steps on lists and matrices, each in Python and as the cell formulas that give the same.

In a sheet a place that is not in use holds "", and stays so in every result.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

from demahc.core.cell_code import number
from demahc.core.declare import Cells, Formula, Grid, Procedure, Winner, variable_of
from demahc.core.ranges import SLACK

Matrix = list[list[float]]


def grid_step(
    result: Any, how: str, inputs: Sequence[Any], run: Callable[..., Any], native: Callable[..., Any]
) -> Formula:
    """`run` takes the values of `inputs` in order, and `native` takes their cells."""
    name, variables = variable_of(result).name, [variable_of(one) for one in inputs]

    def in_python(**values: Any) -> dict[str, Any]:
        return {name: run(*(values[one.name] for one in variables))}

    def in_cells(cells: Cells) -> dict[str, Any]:
        return {name: native(*((cells.grid if one.is_table else cells.scalar)(one.name) for one in variables))}

    return Procedure(in_python, inputs, native=in_cells).gives(result, how)


def if_used(cell: str, code: str) -> str:
    return f'IF({cell}="","",{code})'


def sum_of(cells: Sequence[str]) -> str:
    return f"SUM({','.join(cells)})"


def count_of(cells: Sequence[str], test: str) -> str:
    """How many of the cells in use meet a `test` such as ">0"."""
    return "+".join(f'IF({cell}="",0,IF({cell}{test},1,0))' for cell in cells)


def column_count(result: Any, grid: Grid) -> Formula:
    """The length of a grid's last axis."""
    name, axis = variable_of(result).name, grid.axes[-1]

    def in_python(**values: Any) -> dict[str, int]:
        line = values[grid.name]
        for _axis in grid.axes[1:]:
            line = line[0]
        return {name: len(line)}

    procedure = Procedure(in_python, [grid], native=lambda cells: {name: cells.length(axis.name)})
    return procedure.gives(result, "The columns up to the last one that has a number.")


def total(result: Any, how: str, values: Grid) -> Formula:
    return grid_step(result, how, [values], math.fsum, sum_of)


def shares_of(values: list[float]) -> list[float]:
    whole = math.fsum(values)
    return [value / whole for value in values]


def shares_in_cells(cells: list[str]) -> list[str]:
    return [if_used(cell, f"{cell}/{sum_of(cells)}") for cell in cells]


def shares(result: Grid, how: str, values: Grid) -> Formula:
    """Each value over their sum."""
    return grid_step(result, how, [values], shares_of, shares_in_cells)


def weighted_sums(result: Grid, how: str, weights: Grid, matrix: Grid) -> Formula:
    """For each column, the sum of its cells times the weights of their rows."""

    def run(factors: list[float], rows: Matrix) -> list[float]:
        return [math.fsum(w * x for w, x in zip(factors, column, strict=True)) for column in zip(*rows, strict=True)]

    def native(factors: list[str], rows: list[list[str]]) -> list[str]:
        return [
            if_used(column[0], "+".join(f'IF({w}="",0,{w}*{x})' for w, x in zip(factors, column, strict=True)))
            for column in zip(*rows, strict=True)
        ]

    return grid_step(result, how, [weights, matrix], run, native)


def largest(result: Any, how: str, values: Grid, place: int) -> Formula:
    """The largest value if `place` is 1, and so on. Equal values each take a place."""
    return grid_step(
        result,
        how,
        [values],
        lambda found: sorted(found)[-place],
        lambda cells: f"LARGE({cells[0]}:{cells[-1]},{place})",
    )


def ranking(result: Grid, values: Grid) -> Formula:
    """Of values that are not negative. A tie is judged relatively, so that no rank depends on the scale."""
    return grid_step(
        result,
        "The highest has rank 1, and equal ones share a rank.",
        [values],
        lambda found: [1.0 + sum(other > one * (1 + SLACK) for other in found) for one in found],
        lambda cells: [if_used(one, "1+" + count_of(cells, f">{one}*(1+{number(SLACK)})")) for one in cells],
    )


def winner(result: Winner) -> Formula:
    return grid_step(
        result,
        "The number of the first one with rank 1.",
        [result.ranks],
        lambda ranks: ranks.index(1) + 1,
        lambda cells: f"MATCH(1,{cells[0]}:{cells[-1]},0)",
    )
