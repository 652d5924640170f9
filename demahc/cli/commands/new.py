"""`demahc new`: writes design workbooks, worked projects, and the workbooks of the benches."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Annotated, NamedTuple

import typer

from demahc import projects
from demahc.bench import sheets
from demahc.bench.profiles import BUILT_IN, load_profile
from demahc.cli import output
from demahc.cli.shared import Force, Units, new_app
from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.files import check_target, write_whole
from demahc.core.inputs import suggestion
from demahc.core.language import N_, _
from demahc.elements import all_cases, family_ids, find_case, find_family
from demahc.ready_made import ready_made

app = new_app()

_SUFFIX, _BENCH = ".xlsx", "bench"

Names = Annotated[
    list[str] | None,
    typer.Argument(
        metavar=N_("FAMILY|CASE"),
        help=N_(
            "What goes into the workbook, or a worked project such as project.conveyor. "
            "With no name, every family, bench and project gets a workbook of its own."
        ),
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

ProfileFile = Annotated[
    str | None,
    typer.Option(
        "--profile",
        metavar=N_("PROFILE"),
        help=N_("A bench's profile file, for bench.device. The other benches are bench.axial and bench.fatigue."),
    ),
]


class _Book(NamedTuple):
    path: Path
    build: Callable[[], bytes]


@app.command(epilog="demahc new bolt spring.static -o press.xlsx")
def new(
    names: Names = None,
    path: Output = None,
    udf: Udf = False,
    profile: ProfileFile = None,
    force: Force = False,
    units: Units = "si",
) -> None:
    names = [name.strip().lower() for name in names or ()]
    if profile or any(name.partition(".")[0] == _BENCH for name in names):
        books = _bench_books(names or [sheets.DEVICE], path, profile, units, udf)
    elif any(name.partition(".")[0] == projects.PREFIX for name in names):
        books = _project_books(names, path, units, udf)
    else:
        books = [_one_book(names, path, units, udf)] if names else _every_book(path, units, udf)
    for book in books:
        check_target(book.path, force)
    contents = [book.build() for book in books]
    for book, content in zip(books, contents, strict=True):
        write_whole(book.path, content, force=force)
        output.write(_("Wrote {path}").format(path=book.path))


def _project_books(names: list[str], given: str | None, units: str, udf: bool) -> list[_Book]:
    def book(path: Path, project_id: str) -> _Book:
        return _Book(path, partial(projects.build_workbook, project_id, units=units, udf=udf))

    if names == [projects.PREFIX] and not (given or "").lower().endswith(_SUFFIX):
        return [book(Path(given or ".").expanduser() / f"{one}{_SUFFIX}", one) for one in projects.IDS]
    projects.find_project(" ".join(names))  # refuses a wrong name, or several
    return [book(workbook_path(given or ".", names[0]), names[0])]


def _bench_books(names: list[str], given: str | None, profile: str | None, units: str, udf: bool) -> list[_Book]:
    if profile and (names != [sheets.DEVICE] or profile.lower() in BUILT_IN):
        raise InputError(_("--profile takes a profile file, and goes with bench.device."))
    if udf:
        raise InputError(_("A bench's sheet has native formulas only. Leave out --udf."))
    if names == [_BENCH] and not (given or "").lower().endswith(_SUFFIX):
        return [_Book(Path(given or ".").expanduser() / name, build) for name, build in sheets.ready_made(units)]
    if len(names) > 1 or names[0] not in sheets.KINDS:
        message = _("A bench has a workbook of its own. Name one of these alone: {names}.")
        raise InputError(message.format(names=", ".join(sheets.KINDS)))
    build = partial(sheets.build_workbook, names[0], units=units, profile=load_profile(profile))
    return [_Book(workbook_path(given or ".", names[0]), build)]


def _every_book(given: str | None, units: str, udf: bool) -> list[_Book]:
    folder = Path(given or "workbooks").expanduser()
    if folder.suffix.lower() == _SUFFIX and not folder.is_dir():
        message = _("With no name, -o is a folder. For one workbook, name its families or cases: {names}.")
        raise InputError(message.format(names=", ".join(family_ids())))
    return [_Book(folder / name, build) for name, build in ready_made(units=units, udf=udf)]


def _one_book(names: list[str], given: str | None, units: str, udf: bool) -> _Book:
    cases = [case for name in names for case in _cases_called(name)]
    alone = names[0] if len(names) == 1 else ""
    title = _(find_family(alone).title) if alone in family_ids() else None

    def build() -> bytes:
        # Help and mistakes need not wait for openpyxl and matplotlib.
        from demahc.workbook.design import build_workbook

        return build_workbook(cases, title=title, units=units, udf=udf)

    return _Book(workbook_path(given or ".", alone or "demahc"), build)


def _cases_called(name: str) -> Sequence[Case]:
    if name in family_ids():
        return find_family(name).cases
    if "." in name:
        return [find_case(name)]
    known = [*family_ids(), *(case.id for case in all_cases()), *projects.IDS]
    advice = suggestion(name, known) or _("`demahc list` shows them all.")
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
