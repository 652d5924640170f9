"""`demahc batch`: solves every row of a table."""

import io
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import pandas as pd
import typer

from demahc.cli import output
from demahc.cli.commands.calc import read_assignments
from demahc.cli.progress import progress
from demahc.cli.shared import BAD_INPUT, NOT_PASSED, SUCCESS, CaseId, Force, Units, new_app
from demahc.core.errors import InputError
from demahc.core.language import N_, _
from demahc.core.result import FAIL, INCOMPLETE, INVALID
from demahc.elements import find_case
from demahc.study.batches import Batch
from demahc.study.result_files import check_path, csv_parts, write_results
from demahc.study.setting import Setting
from demahc.study.wording import tally

app = new_app()


@app.command(epilog="demahc batch spring.static springs.csv -o results.xlsx")
def batch(
    case_id: CaseId,
    table: Annotated[
        Path,
        typer.Argument(metavar=N_("TABLE"), help=N_("A CSV or xlsx file, with a column for each input that it gives.")),
    ],
    assignments: Annotated[
        list[str] | None, typer.Argument(metavar=N_("NAME=VALUE"), help=N_("An input that is the same in every row."))
    ] = None,
    target: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar=N_("FILE"), help=N_("A .csv or .xlsx file. Default: CSV on standard output.")
        ),
    ] = None,
    keep: Annotated[
        list[str] | None,
        typer.Option(
            "--keep", metavar=N_("COLUMN"), help=N_("Carry this column along, though it looks like a mistyped input.")
        ),
    ] = None,
    units: Units = "si",
    force: Force = False,
) -> int:
    setting = Setting(find_case(case_id), read_assignments(assignments or []), units)
    if target:
        if target.exists() and table.exists() and target.samefile(table):
            raise InputError(_("The results would replace the table itself. Choose another name."))
        check_path(target, force)
    job = Batch(setting, table, keep or ())

    def frames() -> Iterator[pd.DataFrame]:
        on_screen = not target and sys.stdout is not None and sys.stdout.isatty()
        with nullcontext(None) if on_screen else progress(len(job.rows)) as note:
            for frame in job.frames():
                yield frame
                if note:
                    note(job.counts.total())

    if target:
        write_results(frames(), target, force=force)
    else:
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8")  # the locale's encoding might lack a letter of the user's text
        for part in csv_parts(frames()):
            output.write(part.removesuffix("\n"))
    _summary(job, target).print()
    return BAD_INPUT if job.counts[INVALID] else NOT_PASSED if job.counts[FAIL] or job.counts[INCOMPLETE] else SUCCESS


def _summary(job: Batch, target: Path | None) -> output.Page:
    page = output.Page(errors=True)
    if job.carried:
        page.text(_("Carried along as text: {names}.").format(names=", ".join(job.carried)), hanging=2)
    if job.defaults:
        page.text(_("No column, so at their defaults: {names}.").format(names=", ".join(job.defaults)), hanging=2)
    if job.totals:
        page.text(_("Lines left out as totals: {numbers}.").format(numbers=", ".join(map(str, job.totals))), hanging=2)
    page.text(_("Rows: {tally}.").format(tally=tally(job.counts)), style="bold")
    if job.counts[INVALID]:
        page.text(_('The column "problem" says why a row is INVALID.'))
    if target:
        page.text(_("The results are in {path}.").format(path=target))
    return page
