"""Rewrites a tree into the few exact operations that Python, NumPy and a spreadsheet each carry out in the same way.

Blanks, the slack of comparisons and table searches are settled here, once, so that the back ends cannot disagree on
them. A lowered tree reads named *slots* in place of variables, and has these operations of its own:

| op     | args   | data                 | meaning                                       |
|--------|--------|----------------------|-----------------------------------------------|
| slot   |        | the name             | an input, a step, or the row that a search found |
| cell   | a slot | (table, column name) | a cell of that row                            |
| absent | one    |                      | that slot, cell or column is blank            |

Its comparisons and its `floor` are exact, and it has no `ceil`, `given`, `blank` or `quantity`.
"""

from dataclasses import dataclass
from functools import cached_property

from demahc.core.expr import COMPARISONS, FALSE, TRUE, Expr, constant_value, is_text, lift
from demahc.core.maths import all_of, floor, minimum, not_
from demahc.core.ranges import SLACK
from demahc.core.simplify import fold_logic
from demahc.core.tables import Table

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_ALWAYS_DEFINED = ("abs", "min", "max", "floor", "ceil", "sin", "cos", "atan")


@dataclass(frozen=True, eq=False)
class Term:
    """Fills a slot: with a blank if `blank` holds, else with `value`."""

    slot: str
    blank: Expr
    value: Expr

    @cached_property
    def reads(self) -> frozenset[str]:
        return _slots(self.blank, self.value)


@dataclass(frozen=True, eq=False)
class Search:
    """Fills a slot with the row of least `order` among those that `match`, or with a blank."""

    slot: str
    table: Table
    match: Expr
    order: Expr
    last: bool

    @cached_property
    def reads(self) -> frozenset[str]:
        return _slots(self.match, self.order)


class Lowering:
    """Lowers trees one after another into `program`, sharing their searches."""

    def __init__(self, may_be_blank: set[str]) -> None:
        self.may_be_blank = may_be_blank
        self.program: list[Term | Search] = []
        self._searches: dict[str, str] = {}

    def fork(self) -> "Lowering":
        """A lowering for further trees, whose program runs after this one's."""
        forked = Lowering(set(self.may_be_blank))
        forked._searches = dict(self._searches)
        return forked

    def add(self, slot: str, tree: Expr) -> Term:
        """Append the searches that `tree` needs, then the term that computes it."""
        tree = _guarded(tree, (), frozenset(self._searches))
        term = Term(slot, self.blank(tree), self.value(tree))
        self.program.append(term)
        if term.blank.key != FALSE.key or tree.op == "output":
            self.may_be_blank.add(slot)
        return term

    def value(self, node: Expr) -> Expr:
        """The value of a tree, given that it is not blank."""
        if (number := constant_value(node)) is not None:
            return node if node.op == "pi" else lift(number)
        match node.op:
            case "variable":
                return Expr("slot", data=node.data.name)
            case "blank":
                return lift(0)  # never read
            case "given":
                return _logic("not", self.blank(node.args[0]))
            case "row":
                return Expr("slot", data=self._search(node))
            case "lookup":
                return Expr("cell", self.value(node.args[0]), data=(node.args[0].data[0], node.data))
            case "interpolation":
                return self.value(node.args[0])
            case "if" if any(branch.op == "blank" for branch in node.args[1:]):
                return self.value(node.args[2] if node.args[1].op == "blank" else node.args[1])
        args = [self.value(arg) for arg in node.args]
        if node.op in COMPARISONS and not any(map(is_text, node.args)):
            return _compare(node.op, *args)
        if node.op == "call" and node.data == "floor":
            return floor(args[0] + _rounding_slack(args[0]))
        if node.op == "call" and node.data == "ceil":
            return 0 - floor(_rounding_slack(args[0]) - args[0])  # not -floor(): that gives -0
        return fold_logic(Expr(node.op, *args, data=node.data))

    def blank(self, node: Expr, known: frozenset[str] = frozenset()) -> Expr:
        """The condition under which a tree is blank. `known` holds the keys of trees that are not."""
        if node.op == "given" or node.key in known:
            return FALSE
        match node.op:
            case "blank":
                return TRUE
            case "output":
                return _logic("or", FALSE, *(self.blank(needed, known) for needed in node.data.needs))
            case "variable":
                return Expr("absent", self.value(node)) if node.data.name in self.may_be_blank else FALSE
            case "row":
                return Expr("absent", self.value(node))
            case "column":
                return Expr("absent", node) if None in node.data[0].columns[node.data[1]].cells else FALSE
            case "lookup":
                gaps = None in node.args[0].data[0].columns[node.data].cells
                return _logic(
                    "or", self.blank(node.args[0], known), Expr("absent", self.value(node)) if gaps else FALSE
                )
            case "interpolation" if None in node.data[0].columns[node.data[1]].cells:
                return self.blank(node.args[0], known)
            case "interpolation":  # the end values hold outside the table, so some row is always found
                return _logic("or", *(self.blank(position, known) for position in node.args[1:]))
            case "if":
                return self._branch_blank(*node.args, known=known)
            case "and" | "or":
                first, *others = node.args
                rest = Expr(node.op, *others) if len(others) > 1 else others[0]
                return self._branch_blank(first, *((rest, FALSE) if node.op == "and" else (TRUE, rest)), known=known)
        return _logic("or", *(self.blank(arg, known) for arg in node.args))

    def _branch_blank(self, condition: Expr, *branches: Expr, known: frozenset[str]) -> Expr:
        """Only the branch that is taken can leave the whole blank."""
        parts = condition.args if condition.op == "and" else [condition]
        then = self.blank(branches[0], known | {part.args[0].key for part in parts if part.op == "given"})
        otherwise = self.blank(branches[1], known)
        test = self.value(condition)
        if then.key == otherwise.key:
            taken = then
        elif otherwise.op == "truth":
            taken = _logic("or", _logic("not", test), then) if otherwise.data else _logic("and", test, then)
        else:
            taken = _logic("if", test, then, otherwise)
        return _logic("or", self.blank(condition, known), taken)

    def _search(self, row: Expr) -> str:
        if row.key not in self._searches:
            where, order = row.args
            unusable = _logic("or", self.blank(where), _logic("not", self.value(where)), self.blank(order))
            usable = [_logic("not", part) for part in (unusable.args if unusable.op == "or" else [unusable])]
            lowered_order = self.value(order)
            slot = self._searches[row.key] = f"row_{len(self._searches) + 1}"
            self.program.append(Search(slot, row.data[0], _logic("and", *usable), lowered_order, row.data[1]))
        return self._searches[row.key]


def _logic(op: str, *args: Expr) -> Expr:
    return fold_logic(Expr(op, *args))


def _guarded(node: Expr, path: tuple[Expr, ...], made: frozenset[str]) -> Expr:
    """The tree, with each search that could fail confined to the conditions, `path`, under which its row is used.

    A search runs ahead of its formula, so it would otherwise fail even in a branch that is not taken. `made` holds the
    keys of searches that run in any event.
    """
    if not any(part.op == "row" for part in node.walk()):
        return node
    if node.op in ("row", "interpolation"):
        if not path or not any(map(_can_fail, node.args[1:] if node.op == "interpolation" else node.args)):
            return node
        return node if node.key in made else node.rebuild(lambda part: _confined(part, path))
    if node.op not in ("if", "and", "or"):
        return Expr(node.op, *(_guarded(arg, path, made) for arg in node.args), data=node.data)
    first = _guarded(node.args[0], path, made)
    made |= {part.key for part in first.walk() if part.op in ("row", "interpolation")}
    holds, fails = (*path, first), (*path, not_(first))
    if node.op == "if":
        return Expr("if", first, _guarded(node.args[1], holds, made), _guarded(node.args[2], fails, made))
    others = Expr(node.op, *node.args[1:]) if len(node.args) > 2 else node.args[1]
    rest = _guarded(others, holds if node.op == "and" else fails, made)
    return Expr(node.op, first, *(rest.args if rest.op == node.op else [rest]))


def _confined(node: Expr, path: tuple[Expr, ...]) -> Expr:
    return Expr("row", all_of(*path, node.args[0]), node.args[1], data=node.data) if node.op == "row" else node


def _can_fail(tree: Expr) -> bool:
    return any(
        (node.op == "/" and not constant_value(node.args[1]))
        or node.op == "^"
        or (node.op == "call" and node.data not in _ALWAYS_DEFINED)
        for node in tree.walk()
    )


def _rounding_slack(value: Expr) -> Expr:
    """The slack, held far below 1 so that it cannot carry a large whole number on to the next."""
    return minimum(SLACK * abs(value), 0.001)


def _nudged(value: Expr, sign: int) -> Expr:
    """`value` moved up or down by the slack."""
    if value.op == "number":
        return lift(float(f"{value.data + sign * SLACK * abs(value.data):.15g}"))
    return value + SLACK * abs(value) if sign > 0 else value - SLACK * abs(value)


def _compare(op: str, a: Expr, b: Expr) -> Expr:
    if a.op == "number" and b.op != "number":
        op, a, b = _MIRRORED[op], b, a
    if op in ("==", "!="):
        if b.op == "number" and b.data == 0:
            return Expr(op, a, b)
        slack = lift(SLACK * abs(b.data)) if b.op == "number" else SLACK * abs(b)
        return Expr("<=" if op == "==" else ">", abs(a - b), slack)
    return Expr(op, a, _nudged(b, +1 if op in ("<=", ">") else -1))


def _slots(*trees: Expr) -> frozenset[str]:
    nodes = [node for tree in trees for node in tree.walk()]
    tables = [table.name for node in nodes if node.op == "output" for table in node.data.tables]
    return frozenset([*tables, *(node.data for node in nodes if node.op == "slot")])
