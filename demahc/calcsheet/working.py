"""Follows a formula through one design: the branches taken and why, the table cells read, and the values."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from demahc.calcsheet.arithmetic import Value
from demahc.calcsheet.notation import is_between
from demahc.core.equations import branches
from demahc.core.evaluation import branch_taken, evaluate
from demahc.core.expr import COMPARISONS, Expr, is_text, lift
from demahc.core.formulas import Definition
from demahc.core.maths import not_
from demahc.core.plan import Plan
from demahc.core.result import Result
from demahc.core.units import TEMPERATURE, Kind, Unit, kind_of
from demahc.core.variables import Variable

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST_CASES = 6


@cache
def bound(plan: Plan, definition: Definition) -> Expr:
    """Kept, because a tree remembers the keys under which its parts are compiled."""
    return plan.bind(definition.tree)


@dataclass
class Working:
    """Gathers `facts` and `readings` while the trees of one step or check are followed."""

    result: Result
    unit_of: Callable[[Variable], Unit]
    facts: dict[str, Expr] = field(default_factory=dict)
    """What is true of this design and decided its branches, by key."""
    readings: dict[str, Expr] = field(default_factory=dict)
    """The look-ups and interpolations that were given values, by key."""

    def taken(self, node: Expr) -> Expr:
        """The tree with each if replaced by the branch that this design takes. The tree must not be blank."""
        if node.op == "if":
            test, then, otherwise = node.args
            holds = evaluate(test, self.result)
            if not (holds and test.op == "given"):  # that goes without saying
                self.facts |= {fact.key: fact for fact in self.reasons(test)}
            return self.taken(then if holds else otherwise)
        if node.op in ("lookup", "interpolation", "given", "and", "or") or not node.args:
            return node
        args = [self.taken(arg) for arg in node.args]
        unchanged = all(new is old for new, old in zip(args, node.args, strict=True))
        return node if unchanged else Expr(node.op, *args, data=node.data)

    def as_cases(self, node: Expr) -> Expr | None:
        """A `cases` node, whose datum is the row taken, if the formula is a choice between a few formulas.

        Look-ups would all look alike there, so a choice between them is left to the notes.
        """
        while node.op == "if" and (node.args[0].op == "given" or "blank" in (node.args[1].op, node.args[2].op)):
            node = node.args[1 if evaluate(node.args[0], self.result) else 2]
        parts = branches(node)
        values = [*parts[1::2], parts[-1]]
        if not 1 < len(values) <= _MOST_CASES or sum(one.op in ("lookup", "interpolation") for one in values) > 1:
            return None
        row = next((row for row, test in enumerate(parts[:-1:2]) if evaluate(test, self.result)), len(values) - 1)
        place = min(2 * row + 1, len(parts) - 1)
        parts[place] = self.taken(parts[place])
        return Expr("cases", *parts, data=row)

    def reasons(self, condition: Expr) -> list[Expr]:
        """The simple statements, all true of this design, that make a condition hold or not."""
        op, args, holds = condition.op, condition.args, evaluate(condition, self.result)
        if holds and is_between(condition):
            return [Expr("and", *map(self.taken, args))]
        if op in ("and", "or"):
            if holds == (op == "or"):
                args = (next(arg for arg in args if evaluate(arg, self.result) == holds),)
            return [fact for arg in args for fact in self.reasons(arg)]
        if op in ("not", "if"):
            return self.reasons(args[0] if op == "not" else self.taken(condition))
        if op == "truth":
            return []
        if op in (*COMPARISONS, "in") and is_text(args[0]):
            return [Expr("==", self.taken(args[0]), evaluate(args[0], self.result))]
        if op in COMPARISONS:
            return [Expr(op if holds else _OPPOSITE[op], *map(self.taken, args))]
        return [condition if holds else not_(condition)]

    def with_values(self, node: Expr, scaled: bool = False) -> Expr:
        """A tree from `taken` with `value` nodes for its variables and look-ups, and its interpolations written out.

        A temperature that is `scaled`, rather than added or compared, is given in kelvin.
        """
        if node.op == "variable":
            return _leaf(self.result.slots[node.data.name], self.unit_of(node.data), node.data.kind, scaled)
        if node.op == "lookup":
            self.readings[node.key] = node
            return self._cell(node, scaled)
        if node.op == "interpolation":
            self.readings[node.key] = node
            return Working(self.result, self.unit_of).with_values(branch_taken(node, self.result), scaled)
        scaled = node.op in ("*", "/", "^") or (scaled and node.op != "-") or node.data in ("ln", "log10", "sqrt")
        return Expr(node.op, *(self.with_values(arg, scaled) for arg in node.args), data=node.data)

    def _cell(self, lookup: Expr, scaled: bool) -> Expr:
        unit = lookup.args[0].data[0].columns[lookup.data].unit
        return _leaf(evaluate(lookup, self.result), kind_of(unit).unit(unit), kind_of(unit), scaled)


def is_numeric(fact: Expr) -> bool:
    """Whether one of `Working.reasons` compares numbers."""
    return fact.op == "and" or (fact.op in COMPARISONS and not is_text(fact.args[0]))


def _leaf(value: Any, unit: Unit, kind: Kind, scaled: bool) -> Expr:
    if not isinstance(value, float):
        return lift(value)
    return Expr("value", data=Value(value, kind.unit("K") if scaled and kind is TEMPERATURE else unit, kind))
