"""Reads a printed equation as a person would, and works it out. It shares no code with the printer or the solver."""

import math
import operator
import re
from functools import cache

from demahc.core.units import KINDS

# "K" and "°C" are listed under two kinds. The first wins, so °C and °F are temperatures, not differences.
_UNITS = {unit.pretty: unit for kind in reversed(KINDS) for unit in kind.units if unit.pretty}
_UNIT = "|".join(map(re.escape, sorted(_UNITS, key=len, reverse=True)))
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>\d+(?:\.\d+)?(?:e-?\d+)?)(?:[ ](?P<unit>{_UNIT})(?=[ ),]|$))?
      | "(?P<text>[^"]*)"
      | (?P<sign>[-−+·/^²³⁴⁵<≤>≥=≠∈(){{}},√])
      | (?P<name>\[\d+\]|‹[^›]*›|(?:_\{{[^}}]*\}}|[^-\s−+·/^²³⁴⁵<≤>≥=≠∈(){{}},√"])+)
    )""",
    re.VERBOSE,
)
_CLOSE = 1e-9


def _equal(a, b):
    return a == b if isinstance(a, str) else math.isclose(a, b, rel_tol=_CLOSE)


def _rounding(direction):
    return lambda x: float(round(x) if _equal(x, round(x)) else direction(x))


_ARITHMETIC = {"+": operator.add, "−": operator.sub, "·": operator.mul, "/": operator.truediv, "^": math.pow}
_RAISED = {"²": 2, "³": 3, "⁴": 4, "⁵": 5}
_COMPARISONS = {
    "=": _equal,
    "≠": lambda a, b: not _equal(a, b),
    "<": lambda a, b: a < b and not _equal(a, b),
    ">": lambda a, b: a > b and not _equal(a, b),
    "≤": lambda a, b: a < b or _equal(a, b),
    "≥": lambda a, b: a > b or _equal(a, b),
}
_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "atan2")},
    **{"√": math.sqrt, "ln": math.log, "abs": abs, "not": operator.not_},
    **{"min": lambda *values: min(values), "max": lambda *values: max(values)},
    **{"floor": _rounding(math.floor), "ceil": _rounding(math.ceil)},
}
_CONSTANTS = {"π": math.pi, "true": True, "false": False, "blank": None}


def work_out(text, values=None):
    """The value of an English equation in coherent SI; None for a blank.

    `values` has the value of each symbol as it is printed, of "typed(symbol)", and of look-ups numbered as "[1]".
    """
    return _parsed(text)(values or {})


@cache
def _parsed(text):
    parser = _Parser(text)
    function = parser.either()
    assert not parser.tokens, f"cannot read the end of {text}"
    return function


def _applied(function, *operands):
    """A blank operand gives a blank, even beside one that cannot be computed."""

    def run(values):
        found = [_attempt(operand, values) for operand in operands]
        if None in found:
            return None
        for value in found:
            if isinstance(value, Exception):
                raise value
        return function(*found)

    return run


def _attempt(function, values):
    try:
        return function(values)
    except (ArithmeticError, ValueError) as error:
        return error


def _chained(parts, going_on):
    def run(values):
        for part in parts:
            if (value := part(values)) is not going_on:
                return value
        return going_on

    return run if len(parts) > 1 else parts[0]


def _chosen(parts):
    def run(values):
        for condition, value in zip(parts[:-1:2], parts[1::2], strict=True):
            holds = condition(values)
            if holds is not False:
                return None if holds is None else value(values)
        return parts[-1](values)

    return run


class _Parser:
    """Each method reads one level of precedence, and gives a function of the symbols' values."""

    def __init__(self, text):
        self.tokens, position = [], 0
        while position < len(text):
            match = _TOKEN.match(text, position)
            assert match, f"cannot read {text[position:]!r} in {text}"
            self.tokens.append(match)
            position = match.end()

    def take(self, *words):
        word = self.tokens and (self.tokens[0]["sign"] or self.tokens[0]["name"])
        if word not in words:
            return None
        del self.tokens[0]
        return word

    def expect(self, word):
        assert self.take(word), f"expected {word} at {self.tokens[:1]}"

    def several(self, read, separator):
        parts = [read()]
        while self.take(separator):
            parts.append(read())
        return parts

    def either(self):
        return _chained(self.several(self.both, "or"), False)

    def both(self):
        return _chained(self.several(self.comparison, "and"), True)

    def comparison(self):
        left, links = self.sum(), []
        if self.take("∈"):
            self.expect("{")
            members = self.several(self.atom, ",")
            self.expect("}")
            return _applied(lambda value, *listed: value in listed, left, *members)
        while sign := self.take(*_COMPARISONS):
            right = self.sum()
            links.append(_applied(_COMPARISONS[sign], left, right))
            left = right
        return _chained(links, True) if links else left

    def sum(self):
        if not self.take("−"):
            left = self.product()
        elif self.tokens[0]["unit"]:  # the sign of −5 °C belongs to the number
            left = self.number(self.tokens.pop(0), -1)
        else:
            left = _applied(operator.neg, self.product())
        while sign := self.take("+", "−"):
            left = _applied(_ARITHMETIC[sign], left, self.product())
        return left

    def product(self):
        left = self.power()
        while sign := self.take("·", "/"):
            left = _applied(_ARITHMETIC[sign], left, self.power())
        return left

    def power(self):
        base = self.atom()
        if raised := self.take(*_RAISED):
            return _applied(lambda value: value ** _RAISED[raised], base)
        return _applied(math.pow, base, self.power()) if self.take("^") else base

    def number(self, token, sign=1):
        value = sign * float(token["number"])
        if token["unit"]:
            value = value * _UNITS[token["unit"]].factor + _UNITS[token["unit"]].offset
        return lambda _values: value

    def atom(self):
        if self.take("("):
            inside = self.either()
            self.expect(")")
            return inside
        token = self.tokens.pop(0)
        if token["number"]:
            return self.number(token)
        if token["text"] is not None:
            return lambda _values: token["text"]
        name = token["name"] or token["sign"]
        if self.take("("):
            return self.call(name)
        assert token["name"], f"a value is missing before {name}"
        return (lambda _values: _CONSTANTS[name]) if name in _CONSTANTS else operator.itemgetter(name)

    def call(self, name):
        if name == "typed":
            key = f"typed({self.tokens.pop(0)['name']})"
            self.expect(")")
            return operator.itemgetter(key)
        parts = self.several(self.either, ",")
        self.expect(")")
        if name == "given":
            return lambda values: _attempt(parts[0], values) is not None
        return _chosen(parts) if name == "if" else _applied(_FUNCTIONS[name], *parts)
