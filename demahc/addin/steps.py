"""Computes the function of one step, such as DM_SPRING_WAHL_FACTOR."""

from dataclasses import replace
from functools import partial
from typing import Any

from demahc.addin.blanks import Blanks
from demahc.addin.cells import OMITTED, Answer, Value, each_cell, unit_system
from demahc.core.cases import Input
from demahc.core.errors import InputError
from demahc.core.functions import SheetFunction
from demahc.core.inputs import name_input, reader_of
from demahc.core.language import _
from demahc.core.solver import solve_case
from demahc.core.variables import SYSTEMS, Variable


class Step:
    def __init__(self, function: SheetFunction) -> None:
        # The solver would give a blank cell its default, so defaults are taken out of the case and applied here.
        inputs = [Input(item.variable, optional=True) for item in function.case.input_by_name.values()]
        self._case = replace(function.case, inputs=inputs)
        self._step = function.formula.name
        self._variables = {one.name: self._case.input_by_name[one.name].variable for one in function.arguments}
        self._blanks = Blanks(self._case.step_by_name[self._step].tree)
        self._defaults = {
            system: {one.name: _default(one, system) for one in function.arguments if one.default is not None}
            for system in SYSTEMS
        }

    def __call__(self, *arguments: Any) -> Answer:
        """Takes every argument, then `units`."""
        system = unit_system(arguments[-1])
        given = {name: one for name, one in zip(self._variables, arguments, strict=False) if one is not OMITTED}
        return each_cell(partial(self._compute, system), self._defaults[system] | given)

    def _compute(self, system: str, cells: dict[str, Any]) -> Value:
        try:
            value: Value | None = solve_case(self._case, cells, system).value(self._step)
        except InputError:
            # A blank makes a look-up find nothing, and then a rule would blame some other argument.
            self._refuse_needed_blanks(system, cells)
            raise
        if value is None:
            self._refuse_needed_blanks(system, cells)
            return ""
        return value

    def _refuse_needed_blanks(self, system: str, cells: dict[str, Any]) -> None:
        if all(cells.get(name) is not None for name in self._variables):
            return
        try:
            values = {name: reader_of(one).read(cells.get(name), system) for name, one in self._variables.items()}
        except InputError:
            return  # the solver has said so already
        needed = self._blanks.needed(values)
        lines = {
            name: f"{name_input(variable)}: "
            + (_("It is needed, and its cell is blank.") if name in cells else _("It is needed, and was left out."))
            for name, variable in self._variables.items()
            if name in needed
        }
        if lines:
            raise InputError("\n".join(lines.values()), lines) from None


def _default(variable: Variable, system: str) -> float | str | None:
    """Defaults are declared in SI sheet units, and must stay the same quantity under "us"."""
    if system == "si" or variable.default is None or isinstance(variable.default, str):
        return variable.default
    return variable.sheet_units[system].from_si(variable.sheet_units["si"].to_si(variable.default))
