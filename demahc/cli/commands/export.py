"""`demahc export`: turns a workbook into a calc sheet."""

from pathlib import Path
from typing import Annotated

import typer

from demahc.cli import output
from demahc.cli.shared import NOT_PASSED, SUCCESS, Force, new_app
from demahc.core.errors import InputError
from demahc.core.files import check_target, write_whole
from demahc.core.language import N_, _
from demahc.core.result import NO_CHECKS, PASS

app = new_app()

Workbook = Annotated[Path, typer.Argument(metavar=N_("WORKBOOK"), help=N_("An .xlsx file, as it was last saved."))]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar=N_("FILE.pdf"), help=N_("The PDF. Default: the workbook's name.")),
]
Sheets = Annotated[
    list[str] | None,
    typer.Option("--sheet", metavar=N_("NAME..."), help=N_("The sheets to export, by their tabs. Default: all.")),
]
MoreSheets = Annotated[list[str] | None, typer.Argument(hidden=True)]  # an option takes only one word
DecimalComma = Annotated[bool, typer.Option("--decimal-comma", help=N_("Print 12,5 in place of 12.5."))]


@app.command(epilog='demahc export press.xlsx -o press.pdf --sheet "Spring static" "Bolt joint"')
def export(
    workbook: Workbook,
    more: MoreSheets = None,
    path: Output = None,
    sheets: Sheets = None,
    decimal_comma: DecimalComma = False,
    force: Force = False,
) -> int:
    if more and not sheets:
        raise InputError(_("Too many arguments: {names}.").format(names=" ".join(more)))
    workbook = workbook.expanduser()
    target = path.expanduser() if path else workbook.parent
    if target.is_dir():
        target /= f"{workbook.stem}.pdf"
    if target.suffix.lower() != ".pdf":  # so that --force cannot replace the workbook itself
        raise InputError(_("The name of a calc sheet must end in .pdf, and {path} does not.").format(path=target))
    check_target(target, force)

    from demahc.workbook.saved.book import open_book  # help and mistakes need not wait for these

    book = open_book(workbook)

    from demahc.calcsheet.export import export_book

    exported = export_book(book, workbook.name, [*(sheets or ()), *(more or ())], decimal_comma=decimal_comma)
    write_whole(target, exported.pdf, force=force)
    output.write(_("Wrote {path}").format(path=target))
    for tab, verdict in exported.verdicts.items():
        output.write(f"  {tab}: {_(verdict)}")
    return SUCCESS if set(exported.verdicts.values()) <= {PASS, NO_CHECKS} else NOT_PASSED
