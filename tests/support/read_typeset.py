"""Reads a calc sheet's typst mathematics as a person would, and works it out. It shares no code with the printer.

A quantity is read as its number times its unit, with no brackets but those printed, so a missing pair shows.
"""

import math
import operator
import re
from decimal import Decimal

from demahc.core.units import KINDS

_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−,", "-0123456789-.", "\u202f")
_QUANTITY = re.compile(r"(−?[\d\u202f]+(?:[.,]\d+)?)(?:×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?\xa0?(.*)")
_UNITS = {unit.pretty: (unit.factor, unit.offset) for kind in reversed(KINDS) for unit in kind.units}
_UNITS |= {f"{name[2:]}⁻¹": size for name, size in _UNITS.items() if name.startswith("1/")}
_UNITS |= {"Δ°C": (1, 0), "Δ°F": (5 / 9, 0)}
_REWRITES = [
    (r"\\ & quad class\(.normal., zws\) ", ""),
    (
        r'class\("opening", \w+\("(.)"\)\)',
        lambda match: {"(": "", "|": "abs", "⌊": "floor", "⌈": "ceil"}[match[1]] + "(",
    ),
    (r'class\("closing", \w+\("."\)\)', ")"),
    (r'op\("log"\)_\("10"\)', "log10"),
    (r'op\("(\w+)"\)', r"\1"),
    (r"\\[,;]", ","),
    (r"\\/", "/"),
]
_CLOSE = 1e-9


def _whole(direction):
    return lambda x: round(x) if math.isclose(x, round(x), rel_tol=_CLOSE) else direction(x)


_NAMES = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tan", "atan2")},
    **{"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "ln": math.log, "π": math.pi},
    **{"floor": _whole(math.floor), "ceil": _whole(math.ceil), "abs": abs},
    **{"min": lambda *values: min(values), "max": lambda *values: max(values)},
    **{"frac": operator.truediv, "display": lambda x: x, "root": lambda index, x: x ** (1 / index)},
}
_RELATIONS = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "=": operator.eq,
    "≠": operator.ne,
}


def printed(text):
    """A printed quantity as its number, and its unit's factor and offset."""
    number, power, unit = _QUANTITY.fullmatch(text).groups()
    return Decimal(f"{number}e{power or 0}".translate(_LOWERED)), *_UNITS[unit]


def _python(match):
    number, factor, offset = printed(match[1])
    if offset:
        return f"({number}*{factor}+{offset})"
    mantissa, _e, power = match[1].partition("×")
    product = f"{printed(mantissa)[0]}*{number / printed(mantissa)[0]:e}" if power else f"{number:f}"
    return product if _QUANTITY.fullmatch(match[1])[3] == "" else f"{product}*{factor!r}"


def work_out(code):
    """The value in coherent SI of mathematics that holds only numbers."""
    for pattern, replacement in _REWRITES:
        code = re.sub(pattern, replacement, code)
    code = re.sub(r'"([^"]*)"', _python, code).replace("−", "-").replace("⋅", "*").replace("^", "**")
    return eval(f"({code})", {"__builtins__": {}, **_NAMES})


def holds(code):
    """Whether a chain of comparisons between numbers is true."""
    parts = re.split("([<≤>≥=≠])", code.removeprefix(" & "))
    values = [work_out(part) for part in parts[::2]]
    assert len(values) > 1, code
    return all(
        _RELATIONS[sign](b if math.isclose(a, b, rel_tol=_CLOSE) else a, b)
        for a, sign, b in zip(values, parts[1::2], values[1:], strict=False)
    )


def sides(code):
    """What stands between the equals signs of a step."""
    found, depth = [""], 0
    for token in re.findall(r'"[^"]*"|.', code):
        depth += (token == "(") - (token == ")")
        if token == "=" and not depth:
            found.append("")
        else:
            found[-1] += token
    return [re.sub(r"^\s*&|(\\ )?&\s*$", "", side).strip() for side in found]
