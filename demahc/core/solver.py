"""Solves one case for one set of inputs."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.inputs import name_input, reader_of, suggestion
from demahc.core.language import _
from demahc.core.plan import plan_of
from demahc.core.python_code import FAILURES, Slots, compile_action
from demahc.core.result import Result
from demahc.core.row_inputs import read_table
from demahc.core.variables import SYSTEMS

Problem = tuple[tuple[str, ...], str]
"""The inputs at fault, and the reason."""

_SCALARS = (float, int, str, type(None))


def solve_case(case: Case, inputs: Mapping[str, Any], units: str = "si", errors: str = "raise") -> Result:
    if units not in SYSTEMS:
        raise InputError(_('units must be "si" or "us".'), ["units"])
    if errors not in ("raise", "mask"):
        raise InputError(_('errors must be "raise" or "mask".'), ["errors"])
    solver = solver_of(case)
    arrays = False
    for name, value in inputs.items():
        if name not in case.input_by_name:
            if name in case.table_inputs:
                continue
            raise _unknown_input(case, name)
        if not isinstance(value, _SCALARS):
            arrays = arrays or isinstance(value, list | tuple) or hasattr(value, "__array__")
    if arrays and not case.closed_form:
        names = [name for name in case.input_by_name if not isinstance(inputs.get(name), _SCALARS)]
        if names := [name for name in names if getattr(inputs[name], "ndim", 1)]:
            reason = _("A case that takes tables is solved for one value at a time, not for an array.")
            raise InputError(describe_problem(case, tuple(names), reason), names)
    elif arrays:
        from demahc.core.array_solver import solve_arrays

        return solve_arrays(solver, inputs, units, errors)
    return solver.solve(inputs, units, errors)


def _unknown_input(case: Case, name: str) -> InputError:
    advice = suggestion(name, case.all_inputs) or _("Its inputs are: {names}.").format(names=", ".join(case.all_inputs))
    return InputError(_("{case} has no input called {name}.").format(case=case.id, name=name) + " " + advice, [name])


class Solver:
    def __init__(self, case: Case) -> None:
        self.case = case
        self.plan = plan_of(case)
        self.inputs = [
            (name, self.plan.input_slots[name], reader_of(item.variable), item.required)
            for name, item in case.input_by_name.items()
        ]
        self._program = [
            (one.action.slot, compile_action(one.action), one.is_rule, one) for one in self.plan.instructions
        ]

    def solve(self, inputs: Mapping[str, Any], units: str = "si", errors: str = "raise") -> Result:
        slots: Slots = {}
        typed = []
        problems: list[Problem] = []
        for name, slot, reader, required in self.inputs:
            value = inputs.get(name)
            if value is not None:
                try:
                    value = reader.read(value, units)
                except InputError as error:
                    problems.append(((name,), str(error)))
                    continue
            if value is not None:
                typed.append(name)
            elif required:
                problems.append(((name,), _("It is required.")))
            slots[slot] = reader.default if value is None else value
        lengths: dict[str, int] = {}
        for name, item in self.case.table_inputs.items():
            try:
                slots[name] = read_table(item.variable, inputs.get(name), units, lengths)
            except InputError as error:
                problems.append(((name,), str(error)))
                continue
            if slots[name]:
                typed.append(name)
            elif item.required:
                problems.append(((name,), _("It is required.")))
        self._run(slots, problems)
        if not problems:
            return Result(self.plan, units, slots, frozenset(typed))
        if errors == "raise":
            raise self._error(problems)
        return Result(self.plan, units, {}, frozenset(typed), self._error(problems))

    def _run(self, slots: Slots, problems: list[Problem]) -> None:
        """Run the plan, going round whatever is spoiled, so that all the bad inputs are reported at once."""
        spoiled = {self.plan.input_slots.get(name, name) for names, _reason in problems for name in names}
        for slot, run, is_rule, instruction in self._program:
            if spoiled and not spoiled.isdisjoint(instruction.action.reads):
                spoiled.add(slot)
                continue
            try:
                value = slots[slot] = run(slots)
                if value is not False or not is_rule:
                    continue
            except InputError as error:  # from a step that reads tables
                problems.append((error.names, str(error)))
                spoiled.update((slot, *error.names))
                continue
            except FAILURES:
                pass
            except TypeError:  # a blank that a broken rule let through
                if not problems:
                    raise
            fault = instruction.fault
            if fault.blamed or not problems:
                problems.append((fault.blamed, fault.reason()))
            spoiled.update((slot, *fault.blamed), instruction.action.reads if is_rule else ())

    def _error(self, problems: list[Problem]) -> InputError:
        order = list(self.case.all_inputs)
        problems = sorted(problems, key=lambda problem: min(map(order.index, problem[0]), default=len(order)))
        lines = [describe_problem(self.case, *problem) for problem in problems]
        return InputError("\n".join(lines), dict.fromkeys(name for names, _reason in problems for name in names))


def describe_problem(case: Case, blamed: tuple[str, ...], reason: str) -> str:
    names = ", ".join(name_input(case.all_inputs[name].variable) for name in blamed)
    return f"{names}: {reason}" if names else reason


@cache
def solver_of(case: Case) -> Solver:
    return Solver(case)
