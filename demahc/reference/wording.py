"""The parts of a case in words, in the current language."""

import re
from typing import Any

from demahc.core.cases import Case, Input
from demahc.core.equations import describe_range, equation, format_number, format_quantity, plain, symbol
from demahc.core.expr import TRUE
from demahc.core.formulas import Check, Formula
from demahc.core.inputs import reader_of
from demahc.core.language import _
from demahc.core.plan import plan_of
from demahc.core.variables import Variable
from demahc.elements import function_of


def when_empty(case: Case, item: Input, units: str = "si") -> str:
    """Whether an input is required, or what stands in for it."""
    variable = item.variable
    default = reader_of(variable).default
    if isinstance(default, str):
        return _("default {value}").format(value=variable.show(default))
    if default is not None:
        return _("default {value}").format(value=format_quantity(default, variable.sheet_units[units]))
    step = list(case.step_by_name).index(item.name) + 1 if item.name in case.step_by_name else None
    if item.fill:
        return _("if empty, filled in by step {number}").format(number=step)
    if step:
        return _("optional, overrides step {number}").format(number=step)
    if item.needed_if is not None:
        return _("required when {condition}").format(condition=plain(equation(plan_of(case).bind(item.needed_if))))
    return _("required") if item.required else _("optional")


def allowed(variable: Variable, units: str = "si") -> str:
    """An input's choices or range; empty if any number will do."""
    if variable.choices:
        return _("one of {values}").format(values=", ".join(map(variable.show, variable.choices)))
    return describe_range(variable, units)


def step_equation(case: Case, step: Formula) -> str:
    return plain(f"{symbol(step.result)} = {equation(plan_of(case).bind(step.tree))}")


def check_condition(case: Case, check: Check) -> str:
    bind = plan_of(case).bind
    condition = plain(equation(bind(check.condition)))
    if check.applies.key == TRUE.key:
        return condition
    return _("{condition}, only when {applies}").format(
        condition=condition, applies=plain(equation(bind(check.applies)))
    )


def signature(case: Case, step: Formula) -> str:
    """How a cell calls the step's spreadsheet function, with this case's names for the arguments."""
    function = function_of(case, step.name)
    names = [
        own.name if argument.default is None else f"[{own.name}]"
        for own, argument in zip(step.arguments, function.arguments, strict=True)
    ]
    return f"{function.name}({', '.join([*names, '[units]'])})"


def calc_line(case: Case, units: str = "si") -> str:
    """The command that solves the case's example. Its quoting suits sh, cmd and PowerShell alike."""
    inputs = [f"{name}={_typed(case.variables[name], value)}" for name, value in case.example.items()]
    return " ".join(["demahc calc", case.id, *inputs, *([] if units == "si" else ["--units", units])])


def _typed(variable: Variable, value: Any) -> str:
    text = (
        value.replace('"', " in") if isinstance(value, str) else f"{format_number(value, 12)} {variable.unit}".strip()
    )
    return text if re.fullmatch(r"[\w./+-]+", text) else f'"{text}"'
