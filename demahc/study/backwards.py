"""Solves a case backwards: the value of one input at which a step reaches a target."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from demahc.core.equations import format_quantity
from demahc.core.errors import InputError
from demahc.core.expr import ref
from demahc.core.inputs import reader_of
from demahc.core.language import _
from demahc.core.quantities import parse_quantity
from demahc.core.result import Result
from demahc.core.units import Unit
from demahc.core.variables import Variable
from demahc.elements import find_case
from demahc.study.crossings import Point, find_crossings, samples
from demahc.study.setting import Setting
from demahc.study.variations import Variation, blaming, read_variations


@dataclass(frozen=True)
class Root:
    value: float
    result: Result
    """The whole design at that value. It may FAIL."""
    stretch: tuple[float, float] | None = None
    """The ends, if the step is on target all the way between two values. `value` then lies between them."""


@dataclass(frozen=True)
class Jump:
    """The step gets past the target without meeting it."""

    between: tuple[float, float]
    """Values of the input. They differ if it takes only some values, or if the step has none between them."""
    step: tuple[float, float]


@dataclass(frozen=True)
class Solutions:
    """All numbers are in sheet units."""

    input: Variable
    step: Variable
    target: float
    units: str
    searched: tuple[float, float]
    roots: list[Root]
    jumps: list[Jump]
    reach: tuple[float, float]
    """The least and the greatest value of the step that were found."""
    has_gaps: bool
    """In part of the range the design is INVALID, or the step is blank."""

    @property
    def values(self) -> list[float]:
        return [root.value for root in self.roots]

    @property
    def value(self) -> float:
        """The one solution. It is an InputError, which says what was found, if there is none or more than one."""
        if len(self.roots) != 1 or self.roots[0].stretch:
            raise InputError("\n".join(self.explain()), [self.input.name])
        return self.roots[0].value

    def explain(self, input_unit: Unit | None = None, step_unit: Unit | None = None) -> list[str]:
        """What was found, in sentences."""

        def x(value: float) -> str:
            return _shown(value, self.input.sheet_units[self.units], input_unit, 7)

        def y(value: float) -> str:
            return _shown(value, self.step.sheet_units[self.units], step_unit, 6)

        words = {"input": self.input.name, "step": self.step.name, "target": y(self.target), "count": len(self.roots)}
        words |= {"low": x(self.searched[0]), "high": x(self.searched[1])}
        if not self.roots:
            lead = _("No value of {input} from {low} to {high} makes {step} {target}.")
        elif len(self.roots) > 1 or self.roots[0].stretch:
            lead = _("Several values of {input} from {low} to {high} make {step} {target}:")
        else:
            lead = _("One value of {input} from {low} to {high} makes {step} {target}:")
        lines = [lead.format(**words), *(self.describe(root, input_unit) for root in self.roots)]
        for jump in self.jumps:
            (first, second), (before, after) = map(x, jump.between), map(y, jump.step)
            if first == second:
                line = _("At {first} it jumps past the target, from {before} to {after}.")
            else:
                line = _("Between {first} and {second} it jumps past the target, from {before} to {after}.")
            lines.append(line.format(first=first, second=second, before=before, after=after))
        if not (self.roots or self.jumps):
            lines.append(_("It stays between {low} and {high}.").format(low=y(self.reach[0]), high=y(self.reach[1])))
        if self.has_gaps:
            lines.append(_("In part of the range the design is INVALID, or the step is blank."))
        return lines

    def describe(self, root: Root, unit: Unit | None = None) -> str:
        """A solution, with its design's verdict and the checks that fail."""
        ends = (_shown(one, self.input.sheet_units[self.units], unit, 7) for one in root.stretch or [root.value])
        value, *up_to = ends
        text = f"{self.input.name} = {value}"
        if up_to:
            middle = _shown(root.value, self.input.sheet_units[self.units], unit, 7)
            text = _("{text} to {high}; at {value}").format(text=text, high=up_to[0], value=middle)
        result = root.result
        causes = [check.title for check in result.case.checks if result.checks[check.name] is False] or result.missing
        return f"{text}: {_(result.verdict)}" + (f" ({'; '.join(causes)})" if causes else "")


def solve_for(
    case: str, /, *, vary: Mapping[str, Any], target: Mapping[str, Any], units: str = "si", **inputs: Any
) -> Solutions:
    """Find every value of one input at which one step reaches a target.

    `vary` gives the input and its range, as {"load": "100..5000"} or {"load": (100, 5000)}. `target` gives the step
    and its value, as {"safety_factor": 2}. The other inputs are as for `solve`.
    """
    return aim(Setting(find_case(case), inputs, units), vary, target)


def aim(setting: Setting, vary: Mapping[str, Any], target: Mapping[str, Any]) -> Solutions:
    """From the arguments of `solve_for`."""
    variations = read_variations(setting, vary)
    if len(variations) != 1 or not isinstance(target, Mapping) or len(target) != 1:
        raise InputError(_("To reach a target, vary one input and give one step with its value."), ["vary", "target"])
    ((name, value),) = target.items()
    step = setting.number(name)
    return reach(setting, variations[0], step, read_target(step, value, step.sheet_units[setting.units]))


def read_target(step: Variable, value: Any, plain: Unit) -> float:
    """In coherent SI. A step is not held to the range of what may be typed for it."""
    with blaming(step):
        if isinstance(value, str):
            return parse_quantity(value, step.kind, plain)
        number = reader_of(_NUMBER).read(value, "si")
        if not isinstance(number, float):
            raise InputError(_("It is required."))
        return plain.to_si(number)


_NUMBER = Variable("target", "", "")


def reach(setting: Setting, variation: Variation, step: Variable, target: float) -> Solutions:
    """`target` is in coherent SI. A range or a pair of ends is searched throughout, and a list only at its values."""
    variable, name, unit = variation.variable, variation.variable.name, step.sheet_units[setting.units]
    if variable.choices or len(variation.values) < 2:
        message = _("To reach a target, {name} must be a number with a range, such as 100..5000.")
        raise InputError(message.format(name=name), [name])
    if name not in setting.solve({}).plan.sources(ref(step)):
        raise InputError(_("{step} does not depend on {name}.").format(step=step.name, name=name), [name])
    setting.check_fixed([name])

    def many(xs: Any) -> Any:
        return unit.to_si(setting.solve_many({name: xs}).value(step.name).filled(np.nan))

    def one(x: float) -> float:
        value: float | None = setting.solve({name: x}).slots.get(step.name)
        return math.nan if value is None else value

    xs, span = np.sort(variation.values), variation.span
    smooth = not (variable.valid.whole or variable.valid.listed) and (not span.step if span else len(xs) == 2)
    smooth = smooth and variation.status is None
    low, high = float(xs[0]), float(xs[-1])
    found = find_crossings(many, one if smooth else None, samples(low, high) if smooth else xs, target)
    if found is None:
        problem = setting.solve({name: xs[len(xs) // 2].item()}).error or _("It is blank for want of an input.")
        message = _("{name} has no value anywhere in the range. {problem}")
        raise InputError(message.format(name=step.name, problem=problem), [step.name])

    def root(start: float, end: float) -> Root:
        inside = xs[(xs >= start) & (xs <= end)]
        value = (start + end) / 2 if smooth else float(inside[len(inside) // 2])
        return Root(value, setting.solve({name: value}), None if start == end else (start, end))

    def values(*points: Point) -> Any:
        return tuple(unit.from_si(point.y) for point in points)

    roots = [root(*ends) for ends in found.roots]
    jumps = [Jump((left.x, right.x), values(left, right)) for left, right in found.jumps]
    extent = values(found.lowest, found.highest)
    return Solutions(
        variable, step, unit.from_si(target), setting.units, (low, high), roots, jumps, extent, found.has_gaps
    )


def _shown(value: float, own: Unit, wanted: Unit | None, digits: int) -> str:
    return format_quantity(own.to_si(value), wanted or own, digits)
