"""A design's checks: each condition, how the design's values stand to it, and the margin."""

from collections.abc import Sequence

from demahc.calcsheet import blocks
from demahc.calcsheet.arithmetic import true_as_printed
from demahc.calcsheet.blocks import Block, Rich
from demahc.calcsheet.display import Display
from demahc.calcsheet.notation import Notation
from demahc.calcsheet.working import bound, is_numeric
from demahc.core.evaluation import evaluate
from demahc.core.expr import Expr
from demahc.core.formulas import Check
from demahc.core.language import _
from demahc.core.margins import margin, measured
from demahc.core.result import FAIL, PASS

_ROOM = 26.0
_MARGIN_DIGITS = 3


def check_blocks(display: Display) -> list[Block]:
    rows = [_row(display, check) for check in display.result.case.checks]
    if not rows:
        return []
    header = [_("Check"), _("Condition and values"), _("Margin"), _("Result")]
    meaning = _("A margin is the distance from the limit as a share of the limit. It is negative where a check fails.")
    return [
        blocks.heading(_("Checks")),
        blocks.table(header, rows, [114, 258, 50, 66], "llrc", worked=True),
        blocks.note(meaning),
    ]


def outcome_tag(passed: bool | None) -> Block:
    return blocks.tag(_("not run"), "plain") if passed is None else blocks.verdict_tag(PASS if passed else FAIL)


def _row(display: Display, check: Check) -> list[Rich]:
    result, working, notation = display.result, display.working(), Notation(display.numerals)
    passed = result.checks[check.name]
    if passed is None:
        if result.slots.get(f"wanting_{check.name}"):
            why: Rich = [blocks.tag(_("essential"), "warning"), " ", _("An input that it needs is empty.")]
        else:
            why = _("Not run: it does not apply, or an optional input is empty.")
        return [check.title, blocks.note(why), "", outcome_tag(None)]
    condition = working.taken(bound(result.plan, check))
    body: list[Rich] = [blocks.equation(None, [notation.write(condition)], _ROOM)]
    compared = []
    for fact in working.reasons(condition):
        if is_numeric(fact):
            compared.append(fact)
            body.append(blocks.equation(None, [notation.write(true_as_printed(working.with_values(fact)))], _ROOM))
        else:
            working.facts[fact.key] = fact
    body += map(blocks.note, display.notes(working, check.title))
    if not passed:
        body.append({"is": "advice", "body": _(check.advice)})
    return [check.title, body, _margins(display, compared, passed), outcome_tag(passed)]


def _margins(display: Display, compared: Sequence[Expr], passed: bool) -> str:
    """One for each comparison, and for a range that of its nearer end. All of them are true of the design."""
    found = []
    for fact in compared:
        share = measured(evaluate(margin(fact), display.result))
        if share is None:
            found.append("—")
            continue
        text = display.numerals.with_unit(100 * share if passed else -100 * share, "%", _MARGIN_DIGITS)
        found.append("+" + text if passed and share else text)
    return "\n".join(found)
