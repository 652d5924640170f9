"""What every study starts from: a case, a system of units, and the inputs that stay fixed."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from demahc.core.array_solver import ArrayResult
from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.inputs import reader_of, suggestion
from demahc.core.language import _
from demahc.core.result import Result
from demahc.core.row_inputs import find_column, is_empty
from demahc.core.solver import describe_problem, solve_case
from demahc.core.variables import Variable


@dataclass(frozen=True)
class Setting:
    case: Case
    fixed: Mapping[str, Any]
    units: str = "si"

    def __post_init__(self) -> None:
        if not self.case.closed_form:
            message = _("{case} takes tables, so it is solved for one design at a time.")
            raise InputError(message.format(case=self.case.id))
        self.solve(dict.fromkeys(self.fixed))  # for its refusal of unknown names and units

    def check_fixed(self, varied: Collection[str]) -> None:
        """Refuse at once what would make every design INVALID."""
        problems = {}
        for name, item in self.case.input_by_name.items():
            try:
                given = name in varied or reader_of(item.variable).read(self.fixed.get(name), self.units) is not None
                if item.required and not given:
                    raise InputError(_("It is required."))
            except InputError as error:
                problems[name] = describe_problem(self.case, (name,), str(error))
        if problems:
            raise InputError("\n".join(problems.values()), problems)

    def solve(self, varied: Mapping[str, Any]) -> Result:
        return solve_case(self.case, {**self.fixed, **varied}, self.units, "mask")

    def solve_many(self, varied: Mapping[str, Any]) -> ArrayResult:
        result = self.solve(varied)
        assert isinstance(result, ArrayResult)
        return result

    def input(self, name: str) -> Variable:
        inputs = {name: item.variable for name, item in self.case.input_by_name.items()}
        return self._find(name, inputs, _("{case} has no input called {name}."))

    def number(self, name: str) -> Variable:
        """A step or an input that is not a choice."""
        variable = self._find(name, self.case.variables, _("{case} has no input or step called {name}."))
        if variable.choices:
            raise InputError(_("{name} is a choice. Name a step that is a number.").format(name=variable.name))
        return variable

    def _find(self, name: str, known: Mapping[str, Variable], message: str) -> Variable:
        if not is_empty(name) and (variable := find_column(str(name), known.values())):
            return variable
        advice = suggestion(str(name), known) or _("The names are: {names}.").format(names=", ".join(known))
        raise InputError(f"{message.format(case=self.case.id, name=str(name)[:60])} {advice}")
