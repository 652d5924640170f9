"""Labels as outlines in pixels, set in the fonts that come with matplotlib so that every machine draws the same."""

import pathlib
from functools import cache
from typing import NamedTuple

import matplotlib
import numpy as np
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.path import Path
from matplotlib.textpath import TextPath, text_to_path
from matplotlib.transforms import Affine2D

from demahc.core.language import translate
from demahc.core.sketch_shapes import Label, Mark, Words, is_symbol

_FONTS = pathlib.Path(matplotlib.get_data_path(), "fonts", "ttf")
_ITALIC, _UPRIGHT, _SANS = "STIXGeneralItalic.ttf", "STIXGeneral.ttf", "DejaVuSans.ttf"
_SYMBOL_SIZE, _SUBSCRIPT_SIZE, _WORD_SIZE = 18.5, 13.0, 11.5
_SUBSCRIPT_DROP, _SPACE, _LINE_HEIGHT = 3.5, 2.5, 14.0


class Lettering(NamedTuple):
    """A label's outline, centred on the origin."""

    path: Path
    width: float
    height: float


@cache
def lettering(label: Label, language: str) -> Lettering:
    """Set `label` in type."""
    if isinstance(label, Words | Mark):
        text = translate(label.text, language) if isinstance(label, Words) else label.text
        runs = [
            _run(line, _SANS, _WORD_SIZE, -_advance(line, _SANS, _WORD_SIZE) / 2, -row * _LINE_HEIGHT)
            for row, line in enumerate(text.splitlines())
        ]
    else:
        runs = _notation(label)
    path = Path.make_compound_path(*runs)
    ink = np.concatenate(path.to_polygons())
    (left, bottom), (right, top) = ink.min(axis=0), ink.max(axis=0)
    centred = path.transformed(Affine2D().translate(-(left + right) / 2, -(bottom + top) / 2))
    return Lettering(centred, float(right - left), float(top - bottom))


def _notation(label: str) -> list[Path]:
    runs, x = [], 0.0
    for term in label.split():
        base, _, subscript = term.replace("'", "").replace("′", "").partition("_")
        font = _ITALIC if is_symbol(term) else _UPRIGHT
        runs.append(_run(base, font, _SYMBOL_SIZE, x, 0))
        x += _advance(base, font, _SYMBOL_SIZE)
        primes = "′" * (term.count("'") + term.count("′"))
        if primes:
            runs.append(_run(primes, _UPRIGHT, _SYMBOL_SIZE, x + 1.5, 0))
        # As in print: one letter is a variable, while digits and abbreviations stand upright.
        font = _ITALIC if len(subscript) == 1 and subscript.isalpha() else _UPRIGHT
        if subscript:
            runs.append(_run(subscript, font, _SUBSCRIPT_SIZE, x, -_SUBSCRIPT_DROP))
        x += max(_advance(subscript, font, _SUBSCRIPT_SIZE), _advance(primes, _UPRIGHT, _SYMBOL_SIZE)) + _SPACE
    return runs


def _run(text: str, font: str, size: float, x: float, y: float) -> Path:
    # TextPath reads a pair of dollar signs as mathematics.
    return TextPath((x, y), text.replace("$", r"\$"), prop=_font(text, font, size))


def _advance(text: str, font: str, size: float) -> float:
    if not text:
        return 0
    return float(text_to_path.get_text_width_height_descent(text, _font(text, font, size), ismath=False)[0])


def _font(text: str, name: str, size: float) -> FontProperties:
    """The named font, or DejaVu Sans, which has more letters, if it lacks one of `text`."""
    complete = all(get_font(_FONTS / name).get_char_index(ord(letter)) for letter in text)
    return FontProperties(fname=_FONTS / (name if complete else _SANS), size=size)
