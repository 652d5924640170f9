"""The reference page of one family."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from demahc.core.cases import Case, Family, Input
from demahc.core.formulas import Formula
from demahc.core.language import _
from demahc.core.rows import Rows
from demahc.core.variables import Variable
from demahc.reference import wording
from demahc.reference.markdown import bullets, code, escaped, joined, link, section, table


def family_page(family: Family, sketches: Mapping[str, str]) -> str:
    """`sketches` gives the address of each case's picture, relative to the page."""
    tables = dict.fromkeys(one for case in family.cases for one in case.tables)
    rows = [[escaped(_(one.title)), _(one.status), escaped(_(one.source))] for one in tables]
    return section(
        1,
        escaped(_(family.title)),
        link(_("All families"), "README.md"),
        case_table(family.cases),
        *(_case(case, sketches.get(case.id)) for case in family.cases),
        section(2, _("Tables"), table([_("Table"), _("Status"), _("Source")], rows)),
    )


def case_link(case: Case, page: str = "") -> str:
    """A case's heading is its id, so its anchor is the same in every language."""
    return link(code(case.id), f"{page}#{case.id.replace('.', '')}")


def case_table(cases: Iterable[Case], page: str = "") -> str:
    return table([_("Case"), _("Problem")], ([case_link(case, page), escaped(_(case.title))] for case in cases))


def notes(texts: Iterable[str]) -> str:
    return bullets(escaped(_(text)) for text in texts)


def _case(case: Case, sketch: str | None) -> str:
    title = escaped(_(case.title))
    return section(
        2,
        case.id,
        f"**{title}.** {escaped(_(case.summary))}".rstrip(),
        f"![{title}]({sketch})" if sketch else "",
        f"```sh\n{wording.calc_line(case)}\n```",
        *(
            f"{code(name)}:\n\n```csv\n" + "\n".join(lines) + "\n```"
            for name, lines in wording.example_files(case).items()
        ),
        section(3, _("Inputs"), _inputs(case), *(_table_input(case, one) for one in case.table_inputs.values())),
        section(3, _("Steps"), _steps(case), *(_table_step(case, one) for one in case.table_steps.values())),
        section(3, _("Checks"), _checks(case)),
        section(3, _("Inputs that are refused"), _rules(case)),
        section(3, _("Tables"), bullets(f"{escaped(_(one.title))}: {_(one.status)}" for one in case.tables)),
        section(3, _("Sources"), notes(case.sources)),
        section(3, _("Limits"), notes(case.limits)),
    )


def _units(variable: Variable) -> str:
    return escaped(", ".join(dict.fromkeys(unit.pretty for unit in variable.sheet_units.values())))


def _titled(title: str, block: str) -> str:
    return joined(f"**{escaped(_(title))}**" if title else "", block)


def _input_rows(items: Iterable[Input], need: Callable[[Input], str]) -> str:
    header = [_("Name"), _("Symbol"), _("Meaning"), _("Unit (SI, US)"), _("Need"), _("Valid values")]
    rows = [
        [
            code(item.name),
            code(item.variable.symbol),
            escaped(". ".join(filter(None, (item.variable.title, _(item.variable.hint))))),
            _units(item.variable),
            escaped(need(item)),
            escaped(wording.allowed(item.variable)),
        ]
        for item in items
    ]
    return table(header, rows)


def _inputs(case: Case) -> str:
    need = partial(wording.when_empty, case)
    return joined(*(_titled(group.title, _input_rows(group.items, need)) for group in case.input_groups))


def _about(variable: Variable, *terms: str) -> str:
    said = escaped("; ".join(filter(None, (*terms, wording.shape(variable)))))
    return f"**{escaped(variable.title)}** ({code(variable.name)}): {said}. {escaped(_(variable.hint))}".rstrip()


def _table_input(case: Case, item: Input) -> str:
    about = _about(item.variable, wording.when_empty(case, item), wording.allowed(item.variable))
    return joined(about, _input_rows(wording.columns(item.variable), wording.when_cell_empty))


def _table_step(case: Case, step: Formula) -> str:
    rows = [[code(one.name), escaped(one.variable.title), _units(one.variable)] for one in wording.columns(step.result)]
    return joined(
        f"{_about(step.result)} {escaped(wording.step_equation(case, step))}",
        code(wording.signature(case, step)),
        table([_("Name"), _("Meaning"), _("Unit (SI, US)")], rows),
    )


def _steps(case: Case) -> str:
    header = ["#", _("Step"), _("Unit (SI, US)"), _("Equation and spreadsheet function")]
    numbers = {name: str(number) for number, name in enumerate(case.step_by_name, 1)}
    blocks = []
    for group in case.step_groups:
        rows = [
            [
                numbers[step.name],
                escaped(step.result.title + (f" ({_(step.source)})" if step.source else "")) + f"<br>{code(step.name)}",
                _units(step.result),
                f"{code(wording.step_equation(case, step))}<br>{code(wording.signature(case, step))}",
            ]
            for step in group.items
        ]
        blocks.append(_titled(group.title, table(header, rows)))
    return joined(*blocks)


def _checks(case: Case) -> str:
    rows = [
        [
            escaped(check.title) + (f" ({_('essential')})" if check.essential else "") + f"<br>{code(check.name)}",
            code(wording.check_condition(case, check)),
            escaped(_(check.advice)),
        ]
        for check in case.checks
    ]
    return table([_("Check"), _("Condition"), _("If it fails")], rows)


def _rules(case: Case) -> str:
    rules = [(", ".join(code(one.name) for one in rule.blamed), rule) for rule in case.rules]
    for name, variable in case.table_variables.items():
        if isinstance(variable, Rows):
            rules += [(f"{code(name)}, {code(rule.blamed[0].name)}", rule) for rule in variable.rules]
    return bullets(f"{blamed}: {escaped(_(rule.message))}" for blamed, rule in rules)
