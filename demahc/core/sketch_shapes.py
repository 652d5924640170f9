"""What a `Canvas` records and a renderer reads: outlines and texts, and the notation of labels."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

Point = tuple[float, float]
Pen = Literal["outline", "thin", "centre", "hidden", "dimension", "load", "curve", "none"]
Fill = Literal["none", "white", "tint", "shade", "solid", "hatch", "backhatch", "ground", "load"]

_SYMBOL = re.compile(r"[^\W\d_]+[′']*(_\S+)?")


@dataclass(frozen=True)
class Words:
    """A label in words, `Words(N_("Time"))`, translated when the sketch is rendered."""

    text: str


@dataclass(frozen=True)
class Mark:
    """A label that is the same in every language and is no symbol of the case: a point "A", an axis "x"."""

    text: str


Label = str | Words | Mark


class Spot(NamedTuple):
    """A point of the drawing, moved by some screen pixels that do not scale with it."""

    x: float
    y: float
    right: float = 0
    up: float = 0


@dataclass(frozen=True)
class Shape:
    """An open line, or a closed outline followed by its holes."""

    rings: tuple[tuple[Spot, ...], ...]
    pen: Pen
    fill: Fill = "none"
    closed: bool = False
    heads: Literal["none", "end", "both"] = "none"


@dataclass(frozen=True)
class Text:
    """A label beside `spot`, towards the angle `side` in degrees, or centred on it if that is None."""

    spot: Spot
    label: Label
    side: float | None
    pen: Pen


def is_symbol(term: str) -> bool:
    """Whether one term of a label is a symbol, rather than a number or a sign."""
    return term != "π" and _SYMBOL.fullmatch(term) is not None


def symbols_in(label: str) -> list[str]:
    """The symbols among the space-separated terms of `label`."""
    terms = label.split()
    for term in terms:
        # A symbol glued to a number or a sign would escape the check that it belongs to the case.
        if not is_symbol(term) and any(letter.isalpha() and letter != "π" for letter in term):
            raise ValueError(f"{term!r} is not a symbol: put spaces around symbols, or use Words or Mark")
    return [term for term in terms if is_symbol(term)]
