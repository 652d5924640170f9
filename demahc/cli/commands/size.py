"""`demahc size`: finds the best designs that pass, or the value of an input at which a step reaches a target."""

from typing import Annotated

import typer

from demahc.cli import output, sizing_report
from demahc.cli.commands.calc import read_assignments
from demahc.cli.progress import progress
from demahc.cli.shared import NOT_PASSED, SUCCESS, CaseId, Units, new_app
from demahc.core.errors import InputError
from demahc.core.language import N_, _
from demahc.core.result import NO_CHECKS, PASS
from demahc.elements import find_case
from demahc.study.backwards import aim
from demahc.study.setting import Setting
from demahc.study.sizing import prepare

app = new_app()

_STEP = N_("STEP")


@app.command(
    epilog="demahc size spring.static load=500 deflection=40 allowable_stress=780 --vary wire_diameter=metric "
    "--vary coil_radius=8..25 --minimize wire_volume"
)
def size(
    case_id: CaseId,
    assignments: Annotated[
        list[str] | None, typer.Argument(metavar=N_("NAME=VALUE"), help=N_("An input that stays fixed."))
    ] = None,
    vary: Annotated[
        list[str] | None,
        typer.Option(
            "--vary",
            metavar=N_("NAME=VALUES"),
            help=N_(
                "An input to vary, over a range (2..6, or 2..6:0.5 with a step), a list (2,2.5,3) or a series "
                "(standard, all, or its name). Repeat it for each input."
            ),
        ),
    ] = None,
    minimize: Annotated[
        list[str] | None,
        typer.Option("--minimize", "--minimise", metavar=_STEP, help=N_("The step or input to make least.")),
    ] = None,
    maximize: Annotated[
        list[str] | None,
        typer.Option("--maximize", "--maximise", metavar=_STEP, help=N_("The step or input to make greatest.")),
    ] = None,
    target: Annotated[
        list[str] | None,
        typer.Option(
            "--target",
            metavar=N_("STEP=VALUE"),
            help=N_("Solve backwards: find where the one varied input gives a step this value."),
        ),
    ] = None,
    require: Annotated[
        list[str] | None,
        typer.Option(
            "--require",
            metavar=N_("LIMIT"),
            help=N_('A limit of your own, in quotes: "outside_diameter<=30" or "spring_rate=10..12".'),
        ),
    ] = None,
    top: Annotated[int, typer.Option("--top", metavar="N", help=N_("How many designs to list. Default: 10."))] = 10,
    as_json: Annotated[
        bool, typer.Option("--json", help=N_("Print JSON, for programs. It is not translated."))
    ] = False,
    units: Units = "si",
) -> int:
    setting = Setting(find_case(case_id), read_assignments(assignments or []), units)
    varied = read_assignments([word if "=" in word else f"{word}=" for word in vary or []])
    if sum(len(goal or []) for goal in (minimize, maximize, target)) != 1:
        raise InputError(_("Give one of --minimize, --maximize and --target, once."))
    if target:
        if require:
            raise InputError(_("--require goes with --minimize or --maximize."))
        found = aim(setting, varied, read_assignments(target))
        if as_json:
            output.write(sizing_report.solutions_json(setting, found))
        else:
            sizing_report.solutions_page(found).print()
        return SUCCESS if any(root.result.verdict in (PASS, NO_CHECKS) for root in found.roots) else NOT_PASSED

    search = prepare(
        setting, varied, minimize[0] if minimize else None, maximize[0] if maximize else None, require or [], top
    )
    with progress(search.total) as note:
        for done in search.run():
            note(done)
    sizing = search.outcome()
    if as_json:
        output.write(sizing_report.sizing_json(search, sizing))
    else:
        sizing_report.sizing_page(search, sizing).print()
    return SUCCESS if sizing.designs else NOT_PASSED
