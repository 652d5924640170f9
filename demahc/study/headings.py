"""Tells a column that is only carried along, such as a part number, from one that was meant as an input."""

import re
from collections.abc import Collection
from difflib import SequenceMatcher
from functools import lru_cache

from demahc.core.quantities import LONGEST_TEXT, choice_key
from demahc.core.row_inputs import labels_of
from demahc.core.variables import Variable

_LINKING = {"of", "the", "in", "at", "for", "de", "del", "la", "el", "los", "las", "en"}
_OFFICE_WORDS = {
    *("id", "no", "n", "number", "num", "part", "item", "name", "ref", "reference", "code", "tag", "type", "case"),
    *("note", "notes", "comment", "comments", "description", "drawing", "project", "date", "design", "row"),
    *("numero", "pieza", "parte", "nombre", "referencia", "codigo", "tipo", "caso", "nota", "notas", "descripcion"),
    *("plano", "proyecto", "fecha", "diseno", "fila"),
}
_ALIKE = 0.78


def meant_for(header: str, variables: Collection[Variable]) -> list[str]:
    """The names of the inputs that a header may have been meant for, likeliest first."""
    bare = re.sub(r"\s*(\[.*|\([^()]*\))\s*$", "", header[:LONGEST_TEXT]).strip()
    likeness = {one.name: _likeness(bare, one) for one in variables}
    return sorted((name for name in likeness if likeness[name] >= _ALIKE), key=lambda name: -likeness[name])


def _likeness(header: str, variable: Variable) -> float:
    words = _words(header)
    if variable.symbol and header.replace("_", "") == variable.symbol.replace("_", ""):
        return 1.0
    if set(words) <= _OFFICE_WORDS:
        return 0.0
    best = 0.0
    for spelling in (variable.name, *labels_of(variable)):
        own = _words(spelling)
        best = max(best, _ratio("".join(words), "".join(own)))
        # Shortened ("wire dia"), in another order, or with more words ("shear modulus GPa").
        if own and (_within(words, own) or _within(own, words)):
            best = max(best, _ALIKE)
    return best


@lru_cache(maxsize=4096)
def _words(text: str) -> list[str]:
    key = choice_key(re.sub(r"(?<=[a-z])(?=[A-Z][a-z]{2})", " ", text))
    return [word for word in re.findall(r"[^\W\d_]+", key) if word not in _LINKING]


def _within(some: list[str], others: list[str]) -> bool:
    return all(any(_same_word(word, other) for other in others) for word in some)


def _same_word(first: str, second: str) -> bool:
    short, long = sorted((first, second), key=len)
    if len(short) < 3:
        return short == long
    swapped = len(short) > 3 and sorted(short) == sorted(long)
    return long.startswith(short) or swapped or _ratio(short, long) >= _ALIKE


@lru_cache(maxsize=4096)
def _ratio(first: str, second: str) -> float:
    return SequenceMatcher(None, first, second).ratio()
