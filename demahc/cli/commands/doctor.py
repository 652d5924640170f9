"""`demahc doctor`: checks the chain from a cell to Python, or writes the self-test workbook."""

from typing import Annotated

import typer

from demahc.addin.doctor import first_broken, report
from demahc.cli import output
from demahc.cli.shared import NOT_PASSED, SUCCESS, Force, new_app
from demahc.core.errors import InputError
from demahc.core.files import check_target, write_whole
from demahc.core.language import N_, _

app = new_app()

_STEM = "demahc-self-test"

SelfTest = Annotated[
    bool, typer.Option("--self-test", help=N_("Write a workbook that calls every function, and judges the results."))
]
Output = Annotated[
    str | None,
    typer.Option("--output", "-o", metavar=N_("PATH"), help=N_("The self-test's .xlsx file, or a folder.")),
]


@app.command(epilog="demahc doctor --self-test")
def doctor(self_test: SelfTest = False, path: Output = None, force: Force = False) -> int:
    if self_test:
        _write_self_test(path or ".", force)
        return SUCCESS
    if path:
        raise InputError(_("-o goes with --self-test."))
    from demahc.addin import hosts

    findings = hosts.diagnose()
    output.write(report(findings))
    return NOT_PASSED if first_broken(findings) else SUCCESS


def _write_self_test(given: str, force: bool) -> None:
    from demahc.addin.selftest import build_self_test
    from demahc.cli.commands.new import workbook_path

    path = workbook_path(given, _STEM)
    check_target(path, force)
    write_whole(path, build_self_test(), force=force)
    output.write(_("Wrote {path}").format(path=path))
    output.write(_("Open it in Excel or LibreOffice. Its first result says PASS if every function works."))
