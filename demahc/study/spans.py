"""Ranges of numbers as people write them: 2..6, 2 to 6 mm, 2:6:0.5, 2-6 step 0.5."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from demahc.core.errors import InputError
from demahc.core.language import _
from demahc.core.quantities import parse_quantity, split_quantity
from demahc.core.ranges import SLACK
from demahc.core.units import Unit
from demahc.core.variables import Variable

_MOST_STEPS = 100
"""In a range that states no step."""

TO = re.compile(r"\s*(?:\.{2,3}|…)\s*|\s+(?:to|a|hasta)\s+|\s*:\s*", re.IGNORECASE)
_STEP = re.compile(r"\s*\b(?:step|by|paso|cada)\b[\s=]*", re.IGNORECASE)
_FROM = re.compile(r"^(?:from|desde|de)\s+", re.IGNORECASE)
# Not the hyphen of 1-1/4 or 1e-3.
_DASH = re.compile(r"(?<=[^\s])(?<![0-9][eE])\s*[-–]\s*(?=[0-9.])")


@dataclass(frozen=True)
class Span:
    """Its numbers are in `unit`, as they were typed, so that its steps stay round."""

    low: float
    high: float
    step: float | None
    unit: Unit

    def spacing(self, whole: bool) -> float:
        """The step that was stated, or else 1 for a whole number, or else a round one."""
        if self.step or whole:
            return self.step or 1.0
        least = (self.high - self.low) / _MOST_STEPS
        power = 10.0 ** math.floor(math.log10(least))
        return next(power * round_ for round_ in (1, 2, 5, 10) if power * round_ >= least * (1 - SLACK))

    def count(self, whole: bool) -> float:
        """About how many values it has, without making them."""
        return (self.high - self.low) / self.spacing(whole) + 1

    def values(self, whole: bool) -> Any:
        """In coherent SI. A stated step counts from the low end; any other gives both ends and round numbers."""
        step = self.spacing(whole)
        if self.step:
            found = self.low + step * np.arange(math.floor(self.count(whole) * (1 + SLACK)))
        else:
            first, last = math.ceil(self.low / step - SLACK), math.floor(self.high / step + SLACK)
            found = step * np.arange(first, last + 1, dtype=float)
            found = found if whole else np.concatenate([[self.low], found, [self.high]])
        return self.unit.to_si(np.where(abs(found) < SLACK * step, 0.0, found))


def read_span(text: str, variable: Variable, plain: Unit) -> Span | None:
    """None if the text is no range. A unit on one number holds for the others; with none, they are in `plain`."""
    ends, *step = _STEP.split(_FROM.sub("", text.strip()), maxsplit=1)
    parts = TO.split(ends)
    if len(parts) == 1 and not _is_quantity(ends, variable):
        parts = _DASH.split(ends, maxsplit=1)
    if len(parts) == 1:
        return None
    parts += step
    if len(parts) > 3 or not all(part.strip() for part in parts):
        raise InputError(_('"{text}" is not a range. Write it as 2..6, or as 2..6 step 0.5.').format(text=text[:60]))
    typed = [split_quantity(part) for part in parts]
    units = [variable.kind.unit(spelling) if spelling else None for _number, spelling in typed]
    unit = next(filter(None, units), plain)

    def number(at: int, *, difference: bool = False) -> float:
        value, own = typed[at][0], units[at] or unit
        if not abs(value) < 1e100:
            raise InputError(_("The number is too large."))
        return (
            value if own == unit else value * own.factor / unit.factor if difference else unit.from_si(own.to_si(value))
        )

    if len(parts) == 2:
        low, high = sorted((number(0), number(1)))
        span = Span(low, high, None, unit)
    else:
        span = Span(number(0), number(1), number(2, difference=True), unit)
        if not step and len(set(TO.findall(ends.replace(" ", "")))) == 1:
            span = _either_order(text, span, Span(number(0), number(2), number(1, difference=True), unit))
        if not _is_sound(span):
            message = _('In "{text}", give the low end, the high end, and a step above 0 that fits between them.')
            raise InputError(message.format(text=text[:60]))
    if span.high - span.low <= max(SLACK * abs(span.high), 1e-100):
        raise InputError(_('The two ends of "{text}" are the same.').format(text=text[:60]))
    return span


def _either_order(text: str, step_last: Span, step_between: Span) -> Span:
    """Python writes low:high:step, and MATLAB low:step:high. Only below zero can both make sense."""
    if _is_sound(step_last) and _is_sound(step_between) and step_last != step_between:
        raise InputError(_('"{text}" is ambiguous. Write it as 2..6 step 0.5.').format(text=text[:60]))
    return step_between if _is_sound(step_between) else step_last


def _is_sound(span: Span) -> bool:
    return span.step is not None and 0 < span.step <= (span.high - span.low) * (1 + SLACK)


def _is_quantity(text: str, variable: Variable) -> bool:
    try:
        parse_quantity(text, variable.kind, variable.sheet_units["si"])
    except InputError:
        return False
    return True
