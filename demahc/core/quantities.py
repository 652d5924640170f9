"""Numbers, quantities and choices as people type them, in English or Spanish, whatever the process's locale."""

import math
import re
import unicodedata

from demahc.core.errors import InputError
from demahc.core.language import _
from demahc.core.units import NUMBER, Kind, Unit

LONGEST_TEXT = 100

_VULGAR = "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
# Not NFKC, which would turn 1½ into 11/2 and 10³ into 103.
_SIGNS = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in _VULGAR}
)
_FRACTION = re.compile(r"(?:([0-9]+)(?:- ?| ))?([0-9]+) ?/ ?([0-9]+)")
# A space belongs to the number only before a group of three digits: in "8 1/in" the unit starts at the 1.
_DECIMAL = re.compile(
    r"([.,]?[0-9](?:[0-9.,]| (?=[0-9]{3}(?![0-9])))*)(?:[eE]([-+]?[0-9]+)| ?[x×] ?10\^([-+]?[0-9]+))?"
)
_UNGROUPED = re.compile(r"[0-9]*(?:\.[0-9]*|,[0-9]+)?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_MORE_NUMBER = re.compile(r"[-+*^×.,:]|/ ?[-+.,0-9]|(?!1 ?/ ?[^\W\d])[0-9⁰¹²³⁴-⁹]")
_TWO_CELLS = re.compile(r"[0-9]\s*[\t\r\n]\s*[0-9]")  # pasted neighbours, not thousands


def parse_number(text: str) -> float:
    """Read a pure number. Raises InputError with the reason."""
    return parse_quantity(text, NUMBER, NUMBER.units[0])


def parse_quantity(text: str, kind: Kind, plain_unit: Unit) -> float:
    """Read a quantity of `kind` into coherent SI. A number alone is in `plain_unit`. Raises InputError."""
    if len(text) > LONGEST_TEXT:
        raise InputError(_("the text is longer than {limit} characters").format(limit=LONGEST_TEXT))
    digits, _space, spelling = text.partition(" ")
    unit = kind.by_name.get(spelling) if spelling else plain_unit
    if unit and digits.isascii() and digits.replace(".", "", 1).isdigit():
        return float(digits) * unit.factor + unit.offset

    number, spelling = split_quantity(text)
    value = (kind.unit(spelling) if spelling else plain_unit).to_si(number)
    if not math.isfinite(value):
        raise InputError(_('"{text}" is too large a number').format(text=text.strip()))
    return value


def split_quantity(text: str) -> tuple[float, str]:
    """The number that `text` starts with, and what follows it."""
    rest = " ".join(text.translate(_SIGNS).split())
    if not rest:
        raise InputError(_("the text is empty, and a number is needed"))
    sign = -1.0 if rest[0] == "-" else 1.0
    if rest[0] in "+-":
        rest = rest[1:].lstrip()

    number = None
    if match := _FRACTION.match(rest):
        number = _fraction(*match.groups(), text=text)
    elif match := _DECIMAL.match(rest):
        digits = _plain_digits(match[1])
        number = None if digits is None else float(f"{digits}e{match[2] or match[3] or 0}")
    spelling = rest[match.end() :].lstrip() if match else ""
    if number is None or _MORE_NUMBER.match(spelling) or _TWO_CELLS.search(text):
        message = _('"{text}" is not a number; write one value, such as 12.5, 12,5 or 1 1/4')
        raise InputError(message.format(text=text.strip()))
    return sign * number, spelling


def _fraction(whole: str | None, above: str, below: str, *, text: str) -> float | None:
    if int(below) == 0:
        raise InputError(_('"{text}" divides by zero').format(text=text.strip()))
    if whole and (int(above) >= int(below) or above.startswith("0")):
        return None  # "1 200/3" or "3-5/4" is no mixed number
    return int(whole or 0) + int(above) / int(below)


def _plain_digits(digits: str) -> str | None:
    """`digits` with a decimal point and no thousands separators, or None if its separators make no sense."""
    if _AMBIGUOUS.fullmatch(digits):
        message = _(
            '"{number}" is ambiguous: the comma could separate thousands or decimals; write {thousands} or {decimal}'
        )
        decimal = digits.replace(",", ".").rstrip("0").rstrip(".")
        raise InputError(message.format(number=digits, thousands=digits.replace(",", ""), decimal=decimal))
    if _UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    if match := _GROUPED.fullmatch(digits):
        return f"{match[1].replace(match[2], '')}.{match[3] or 0}"
    return None


_CHOICE_SIGNS = _SIGNS | str.maketrans({"×": "x"} | dict.fromkeys("\"'″′“”‘’´", " "))
_CHOICE_RULES = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"[\s_-]+", "_"),
        (r"(?<=[0-9]),(?=[0-9])", "."),
        (r"(?<=[0-9])_?[x*]_?(?=[0-9])", "x"),
        (r"_?/_?", "/"),
        # Whether a letter and a digit are written apart never tells two designations apart: M 10, 16UNC, AISI1020.
        (r"(?<=[a-z#])_(?=[0-9])|(?<=[0-9])_(?=[a-z])", ""),
    )
)


def choice_key(text: str) -> str:
    """The form under which choices and designations are compared, so that `M10 × 1,25` finds `m10x1.25`."""
    letters = unicodedata.normalize("NFKD", text.translate(_CHOICE_SIGNS)).casefold()
    key = "".join(letter for letter in letters if not unicodedata.combining(letter))
    for pattern, replacement in _CHOICE_RULES:
        key = pattern.sub(replacement, key)
    return key.strip("_")
