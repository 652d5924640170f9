"""`demahc calc`: solves one design."""

from typing import Annotated

import typer

from demahc.cli import output
from demahc.cli.json_report import invalid_report, solved_report
from demahc.cli.shared import BAD_INPUT, NOT_PASSED, SUCCESS, CaseId, Units, new_app
from demahc.cli.text_report import design_page
from demahc.core.errors import InputError
from demahc.core.language import N_, _
from demahc.core.result import NO_CHECKS, PASS
from demahc.core.solver import solve_case
from demahc.elements import find_case
from demahc.tabular.case_inputs import with_files_read

app = new_app()

Assignments = Annotated[
    list[str] | None,
    typer.Argument(
        metavar=N_("NAME=VALUE"),
        help=N_("An input: a number with or without its unit, a choice, or a table's file. `demahc show` lists them."),
    ),
]


@app.command(
    epilog='demahc calc spring.static load=500 coil_radius=15 wire_diameter="4 mm" deflection=40 allowable_stress=780'
)
def calc(
    case_id: CaseId,
    assignments: Assignments = None,
    as_json: Annotated[
        bool, typer.Option("--json", help=N_("Print JSON, for programs. It is not translated."))
    ] = False,
    units: Units = "si",
) -> int:
    case = find_case(case_id)
    try:
        result = solve_case(case, with_files_read(case, read_assignments(assignments or []), units), units)
    except InputError as error:
        if as_json:
            output.write(invalid_report(error, case.id, units))
            return BAD_INPUT
        advice = _("Verdict: {verdict}").format(verdict=_("INVALID"))
        raise InputError(f"{error}\n{advice}", error.names) from error
    if as_json:
        output.write(solved_report(result))
    else:
        design_page(result).print()
    return SUCCESS if result.verdict in (PASS, NO_CHECKS) else NOT_PASSED


def read_assignments(words: list[str]) -> dict[str, str]:
    """The inputs in arguments of the form name=value."""
    inputs: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        name = name.strip().lower()
        if not (name and equals):
            message = _('"{word}" is not name=value. Put a value that has spaces in quotes: load="500 N".')
            raise InputError(message.format(word=word[:60]))
        if name in inputs:
            raise InputError(_("{name} is given twice. Keep one value.").format(name=name[:60]), [name])
        inputs[name] = value
    return inputs
