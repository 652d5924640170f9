"""Solves a worked project's designs one after another with `solve`, with no spreadsheet."""

from demahc import solve
from demahc.workbook.design import InputOf, Minus, ResultOf


def solve_chain(project, changes=None):
    """The result of each design. `changes` are inputs to replace, by the design's tab."""
    results = {}

    def followed(value):
        """A linked number goes over as text with its unit, so that `solve` does the converting."""
        if isinstance(value, dict):
            return {name: followed(one) for name, one in value.items()}
        if isinstance(value, list):
            return [followed(one) for one in value]
        if not isinstance(value, ResultOf | InputOf | Minus):
            return value
        sign, link = (-1, value.source) if isinstance(value, Minus) else (1, value)
        result, name = results[link.design.tab], link.step if isinstance(link, ResultOf) else link.name
        found, variable = result.value(name), result.variable(name)
        if variable.is_table:
            found, variable = found[link.row - 1][link.column], variable.column_by_name[link.column].variable
        return found if variable.choices else f"{sign * found:.16e} {variable.unit}"

    for design in project.designs:
        results[design.tab] = solve(design.case.id, **followed(design.inputs | (changes or {}).get(design.tab, {})))
    return results
