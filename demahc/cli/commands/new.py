"""`demahc new`: writes design workbooks."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, NamedTuple

import typer

from demahc.cli import output
from demahc.cli.shared import Force, Units, new_app
from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.files import check_target, write_whole
from demahc.core.inputs import suggestion
from demahc.core.language import N_, _
from demahc.elements import all_cases, families, family_ids, find_case, find_family

app = new_app()

_SUFFIX = ".xlsx"

Names = Annotated[
    list[str] | None,
    typer.Argument(
        metavar=N_("FAMILY|CASE"),
        help=N_("What goes into the workbook. With no name, every family gets a workbook of its own."),
    ),
]
Output = Annotated[
    str | None,
    typer.Option(
        "--output",
        "-o",
        metavar=N_("PATH"),
        help=N_("The .xlsx file, or a folder. With no name, the folder; by default, workbooks."),
    ),
]
Udf = Annotated[bool, typer.Option("--udf", help=N_("Use the add-in's DM_ functions in place of native formulas."))]


class _Book(NamedTuple):
    path: Path
    cases: Sequence[Case]
    title: str | None


@app.command(epilog="demahc new bolt spring.static -o press.xlsx")
def new(names: Names = None, path: Output = None, udf: Udf = False, force: Force = False, units: Units = "si") -> None:
    books = [_one_book([name.strip().lower() for name in names], path)] if names else _every_book(path)
    for book in books:
        check_target(book.path, force)

    # Help and mistakes need not wait for openpyxl and matplotlib.
    from demahc.workbook.design import build_workbook

    contents = [build_workbook(book.cases, title=book.title, units=units, udf=udf) for book in books]
    for book, content in zip(books, contents, strict=True):
        write_whole(book.path, content, force=force)
        output.write(_("Wrote {path}").format(path=book.path))


def _every_book(given: str | None) -> list[_Book]:
    folder = Path(given or "workbooks").expanduser()
    if folder.suffix.lower() == _SUFFIX and not folder.is_dir():
        message = _("With no name, -o is a folder. For one workbook, name its families or cases: {names}.")
        raise InputError(message.format(names=", ".join(family_ids())))
    return [_Book(folder / f"{family.id}{_SUFFIX}", family.cases, _(family.title)) for family in families()]


def _one_book(names: list[str], given: str | None) -> _Book:
    cases = [case for name in names for case in _cases_called(name)]
    alone = names[0] if len(names) == 1 else ""
    title = _(find_family(alone).title) if alone in family_ids() else None
    return _Book(workbook_path(given or ".", alone or "demahc"), cases, title)


def _cases_called(name: str) -> Sequence[Case]:
    if name in family_ids():
        return find_family(name).cases
    if "." in name:
        return [find_case(name)]
    advice = suggestion(name, [*family_ids(), *(case.id for case in all_cases())]) or _("`demahc list` shows them all.")
    raise InputError(_("There is no family or case called {name}.").format(name=name[:80]) + " " + advice)


def workbook_path(given: str, stem: str) -> Path:
    path = Path(given).expanduser()
    if path.is_dir() or given.endswith(("/", os.sep)):
        return path / f"{stem}{_SUFFIX}"
    if not path.suffix:
        return path.with_suffix(_SUFFIX)
    if path.suffix.lower() != _SUFFIX:  # Excel will not open a workbook under another format's suffix
        raise InputError(_("The name of a workbook must end in .xlsx, and {path} does not.").format(path=path))
    return path
