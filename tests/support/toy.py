"""Throw-away variables, tables and cases, for testing the engine by itself."""

import numpy as np

from demahc.core.cases import Case, optional
from demahc.core.declare import Status, Table, Variable, ref, step
from demahc.core.expr import is_text
from demahc.core.solver import solve_case

X, Y, Z, OUT = (Variable(name, name, name.title()) for name in ("x", "y", "z", "out"))
KIND = Variable("kind", "", "Kind", choices=("a", "b", "c"))
x, y, z, kind = map(ref, (X, Y, Z, KIND))

ERROR = "cannot be computed"


def toy(inputs, steps=(), **parts):
    return Case("toy.case", "Toy", inputs=inputs, steps=steps, **parts)


def solve(case, /, *, units="si", errors="raise", **inputs):
    return solve_case(case, inputs, units, errors)


def table(folder, text):
    """A table from rows separated by spaces, named after its folder because trees know a table by its name."""
    path = folder / f"{folder.name}.csv"
    path.write_text("\n".join(row.replace("[", " [") for row in text.split()) + "\n", encoding="utf-8")
    return Table(path, "Toy table", Status.COMPUTED, "")


def outcomes(tree, **columns):
    """The tree's value in each row of the columns: None for a blank, or ERROR. Scalars and arrays must agree on it."""
    result = Variable("out", "", "Out", choices=("any",)) if is_text(tree) else OUT
    case = toy(optional(X, Y, Z, KIND), [step(result, tree)])
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    singles = [solve(case, errors="mask", **row) for row in rows]
    alone = [ERROR if one.error else one.value("out") for one in singles]
    arrays = solve(case, errors="mask", **columns)
    for single, value, invalid in zip(alone, arrays.value("out").tolist(), arrays.invalid, strict=True):
        together = ERROR if invalid else value
        both_numbers = isinstance(single, float) and isinstance(together, float)
        assert np.isclose(single, together, rtol=1e-9, atol=0) if both_numbers else single == together, (tree, columns)
    return alone
