"""Where each generated page and picture goes in the docs folder, and the writing of them."""

import posixpath
from functools import partial
from pathlib import Path

from demahc.core.cases import Case, Family
from demahc.core.files import write_whole
from demahc.core.language import LANGUAGES, _, current, speaking
from demahc.core.sketch import Canvas
from demahc.elements import all_cases, families
from demahc.reference.family_page import family_page
from demahc.reference.markdown import link
from demahc.reference.overviews import index_page, pitfalls_page, thesis_page

COMMAND = "python -m demahc.reference docs"
MARK = f"<!-- Generated from the declarations by `{COMMAND}`. Do not edit. -->"
_LANGUAGE_NAMES = {"en": "English", "es": "Español"}


def pages() -> dict[str, str]:
    """The text of every page, by its path in the docs folder."""
    found: dict[str, str] = {}
    for language in LANGUAGES:
        with speaking(language):
            found |= _pages(language)
    return {path: f"{MARK}\n\n{text}\n" for path, text in found.items()}


def pictures() -> dict[str, tuple[Case, str]]:
    """The case and language of every sketch, by its path. One without words serves all languages."""
    found: dict[str, tuple[Case, str]] = {}
    for language in LANGUAGES:
        for case in all_cases():
            if case.sketch:
                found.setdefault(_sketch_path(case, language), (case, language))
    return found


def leftovers(docs: Path) -> list[Path]:
    """Generated files that belong to no present family or case."""
    wanted = {docs / path for path in (*pages(), *pictures())}
    marked = [page for page in docs.glob("reference/**/*.md") if page.read_bytes().startswith(MARK.encode())]
    return sorted({*marked, *docs.glob("reference/**/sketches/*.png")} - wanted)


def write(docs: Path) -> None:
    from demahc.drawing.sketches import png  # only the pictures need matplotlib

    for path, text in pages().items():
        write_whole(docs / path, text.encode(), force=True)
    for path, (case, language) in pictures().items():
        with speaking(language):
            if case.sketch:
                write_whole(docs / path, png(case.sketch), force=True)
    for file in leftovers(docs):
        file.unlink()


def _in(folder: str, language: str, name: str) -> str:
    return posixpath.join(folder, "" if language == "en" else language, name)


def _relative(target: str, page: str) -> str:
    return posixpath.relpath(f"/{target}", posixpath.dirname(f"/{page}"))


def _sketch_path(case: Case, language: str) -> str:
    canvas = Canvas()
    if case.sketch:
        case.sketch(canvas)
    return _in("reference", language if canvas.words else "en", f"sketches/{case.id}.png")


def _family_address(page: str, family: Family) -> str:
    return _relative(_in("reference", current(), f"{family.id}.md"), page)


def _pages(language: str) -> dict[str, str]:
    index = _in("reference", language, "README.md")
    pitfalls, numbers = _in("", language, "pitfalls.md"), _in("", language, "demahc-cases.md")
    related = {_("Differences from the theses"): pitfalls, _("DEMAHC's case numbers"): numbers}
    related |= {_LANGUAGE_NAMES[one]: _in("reference", one, "README.md") for one in LANGUAGES if one != language}
    see_also = [link(title, _relative(path, index)) for title, path in related.items()]
    found = {
        index: index_page(partial(_family_address, index), see_also),
        pitfalls: pitfalls_page(partial(_family_address, pitfalls)),
        numbers: thesis_page(partial(_family_address, numbers)),
    }
    for family in families():
        page = _in("reference", language, f"{family.id}.md")
        sketches = {case.id: _relative(_sketch_path(case, language), page) for case in family.cases if case.sketch}
        found[page] = family_page(family, sketches)
    return found
