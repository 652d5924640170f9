"""The workbooks that are kept in the repository. `python -m demahc.workbook.ready_made workbooks` writes them."""

import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from demahc.core.cases import Family
from demahc.core.files import write_whole
from demahc.core.language import LANGUAGES, _, speaking
from demahc.elements import families
from demahc.workbook.design import build_workbook


def ready_made() -> Iterator[tuple[str, Callable[[], bytes]]]:
    """Each file's name, and what builds it in the current language."""
    for family in families():
        yield f"{family.id}.xlsx", partial(_family_workbook, family)


def _family_workbook(family: Family) -> bytes:
    return build_workbook(family.cases, title=_(family.title))


def write_all(folder: Path) -> None:
    for language in LANGUAGES:
        with speaking(language):
            for name, build in ready_made():
                write_whole(folder / language / name, build(), force=True)


if __name__ == "__main__":
    write_all(Path(sys.argv[1]))
