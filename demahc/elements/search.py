"""Finds cases by everyday words, in either language."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache

from demahc.core.cases import Case
from demahc.core.language import LANGUAGES, translate
from demahc.elements import all_cases, find_family

_FILLERS = re.compile("an?|and|for|in|of|or|the|to|with|al|con|del?|el|en|l[ao]s?|o|para|por|una?|y")
_SHORTEST_PREFIX = 3


def search(words: str | Iterable[str]) -> list[Case]:
    """The cases that match most of the words, best first; all the cases if there are no words.

    A word matches in any letter case, with or without accents, as singular or plural, or as the start of a longer one.
    """
    text = words if isinstance(words, str) else " ".join(words)
    if not text.strip():
        return all_cases()
    wanted = _words(text)
    scores = {case: [score for word in wanted if (score := _score(word, case))] for case in all_cases()}
    most = max(map(len, scores.values()))
    found = [case for case, matched in scores.items() if matched and len(matched) == most]
    return sorted(found, key=lambda case: (case.id != text.strip().lower(), -sum(scores[case])))


def near_words(words: str | Iterable[str]) -> list[str]:
    """Up to three words that do find something and look like these."""
    known = {word for case in all_cases() for word in _weights(case)}
    wanted = _words(words if isinstance(words, str) else " ".join(words))
    return list(dict.fromkeys(near for word in wanted for near in get_close_matches(word, known, 2, 0.75)))[:3]


def _words(text: str) -> list[str]:
    bare = "".join(one for one in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(one))
    return [word for word in dict.fromkeys(re.findall(r"[^\W_]+", bare)) if not _FILLERS.fullmatch(word)]


@cache
def _weights(case: Case) -> dict[str, int]:
    """How strongly each word points at a case: by the places where it stands."""
    places = ((case.id, 8), (case.title, 5), (find_family(case.family).title, 4), (case.keywords, 3), (case.summary, 1))
    weights: dict[str, int] = {}
    for text, weight in places:
        for word in _words(" ".join(translate(text, language) for language in LANGUAGES)):
            weights[word] = weights.get(word, 0) + weight
    return weights


def _score(wanted: str, case: Case) -> float:
    return sum(weight * _likeness(wanted, word) for word, weight in _weights(case).items())


def _likeness(wanted: str, word: str) -> float:
    shorter, longer = sorted((wanted, word), key=len)
    if wanted == word or (len(shorter) >= _SHORTEST_PREFIX and longer in (f"{shorter}s", f"{shorter}es")):
        return 1
    return 0.5 if len(wanted) >= _SHORTEST_PREFIX and word.startswith(wanted) else 0
