"""How far a design is from failing a check, as a tree derived from the check's own."""

from demahc.core.expr import Expr, constant_value, is_text
from demahc.core.maths import first_given, if_, maximum, minimum
from demahc.core.ranges import SLACK
from demahc.core.units import TEMPERATURE, kind_of

UNMEASURED = 1e30
"""The size of the margin of a condition that only holds or fails."""


def margin(condition: Expr) -> Expr:
    """The distance from the limit as a share of the limit: negative where the condition fails, blank where it is blank.

    Of conditions that must all hold, the least margin counts, and of alternatives the greatest. A share means nothing
    for an equality, a choice, a limit of zero or a temperature, which give plus or minus `UNMEASURED`.
    """
    op, args = condition.op, condition.args
    if op == "blank":
        return condition
    if op == "if":
        return if_(args[0], margin(args[1]), margin(args[2]))
    if op == "not":
        return -margin(args[0])
    if op in ("and", "or"):
        # A later part may be blank where an earlier one has settled the matter.
        extreme, neutral = (minimum, UNMEASURED) if op == "and" else (maximum, -UNMEASURED)
        return extreme(margin(args[0]), *(first_given(margin(arg), neutral) for arg in args[1:]))
    unmeasured = if_(condition, UNMEASURED, -UNMEASURED)
    if op not in ("<", "<=", ">", ">=") or any(is_text(side) or _is_temperature(side) for side in args):
        return unmeasured
    limit = args[0] if constant_value(args[0]) is not None else args[1]
    spare = args[0] - args[1] if op in (">", ">=") else args[1] - args[0]
    return unmeasured if constant_value(limit) == 0 else if_(limit == 0, unmeasured, spare / abs(limit))


def measured(share: float | None) -> float | None:
    """A value of `margin` as it is shown: None if it is no measure, and 0 within the slack."""
    if share is None or abs(share) >= UNMEASURED:
        return None
    return share if abs(share) > SLACK else 0.0


def _is_temperature(side: Expr) -> bool:
    if side.op == "lookup":
        return kind_of(side.args[0].data[0].columns[side.data].unit) is TEMPERATURE
    if side.op == "quantity":
        return kind_of(side.data[1]) is TEMPERATURE
    return side.op == "variable" and side.data.kind is TEMPERATURE
