"""`demahc show`: what a case asks for, computes and checks."""

from demahc.cli.output import Page
from demahc.cli.shared import CaseId, Units, new_app
from demahc.core.cases import Case, Input
from demahc.core.language import _
from demahc.core.variables import Variable
from demahc.elements import find_case
from demahc.reference import wording

app = new_app()

_LONGEST_WORD = 74


@app.command(epilog="demahc show spring.static --units us")
def show(case_id: CaseId, units: Units = "si") -> None:
    case = find_case(case_id)
    page = Page()
    page.heading(f"{_(case.title)} ({case.id})")
    page.text(_(case.summary))
    _inputs(page, case, units)
    _steps(page, case, units)
    _checks(page, case)
    tables = [f"{_(table.title)}: {_(table.status)}" for table in case.tables]
    for title, notes in (
        (_("Tables"), tables),
        (_("Sources"), [_(source) for source in case.sources]),
        (_("Limits"), [_(limit) for limit in case.limits]),
    ):
        if notes:
            page.heading(title)
        for note in notes:
            page.item(note)
    page.heading(_("Example"))
    for name, lines in wording.example_files(case).items():
        page.text(f"{name}:", 2)
        for line in lines:
            page.verbatim(f"    {line}".rstrip())
        page.gap()
    page.verbatim(f"  {wording.calc_line(case, units)}")
    page.print()


def _named(variable: Variable, units: str) -> str:
    unit = variable.sheet_units[units].pretty
    meaning = ", ".join(filter(None, (variable.title, variable.symbol)))
    return f"{variable.name}: {meaning}" + (f" [{unit}]" if unit else "")


def _inputs(page: Page, case: Case, units: str) -> None:
    for group in case.input_groups:
        page.heading(": ".join(filter(None, (_("Inputs"), _(group.title)))))
        for item in group.items:
            _input(page, item, wording.when_empty(case, item, units), units, 2)
    if case.table_inputs:
        page.heading(_("Inputs that are tables, each in a CSV or xlsx file"))
    for item in case.table_inputs.values():
        _input(page, item, f"{wording.when_empty(case, item, units)}; {wording.shape(item.variable)}", units, 2)
        for column in wording.columns(item.variable):
            _input(page, column, wording.when_cell_empty(column, units), units, 6)


def _input(page: Page, item: Input, need: str, units: str, indent: int) -> None:
    page.text(_named(item.variable, units), indent, hanging=4, style="cyan")
    page.text("; ".join(filter(None, (need, wording.allowed(item.variable, units)))), indent + 4)
    page.text(_(item.variable.hint), indent + 4, style="dim")


def _steps(page: Page, case: Case, units: str) -> None:
    numbers = {name: number for number, name in enumerate(case.step_by_name, 1)}
    for group in case.step_groups:
        page.heading(": ".join(filter(None, (_("Steps"), _(group.title)))))
        for step in group.items:
            page.text(f"{numbers[step.name]:>2}. {_named(step.result, units)}", 1, hanging=4, style="cyan")
            page.text(wording.step_equation(case, step), 6, hanging=2)
            call = wording.signature(case, step)
            if len(call.split()[0]) > _LONGEST_WORD:  # let the line break before the first argument
                call = call.replace("(", "( ", 1)
            page.text(call, 6, hanging=2, style="dim")
    if case.table_steps:
        page.heading(_("Results that are tables"))
    for step in case.table_steps.values():
        page.text(_named(step.result, units), 2, hanging=4, style="cyan")
        page.text(wording.step_equation(case, step), 6, hanging=2)
        for column in wording.columns(step.result):
            page.text(_named(column.variable, units), 6, hanging=4, style="dim")


def _checks(page: Page, case: Case) -> None:
    if case.checks:
        page.heading(_("Checks"))
    for check in case.checks:
        mark = f" ({_('essential')})" if check.essential else ""
        page.text(f"{check.name}: {check.title}{mark}", 2, hanging=4, style="cyan")
        page.text(wording.check_condition(case, check), 6, hanging=2)
