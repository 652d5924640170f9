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
from demahc.core.maths import floor
from demahc.core.ranges import SLACK
from demahc.core.simplify import fold_logic
from demahc.core.tables import Table

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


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
        term = Term(slot, self.blank(tree), self.value(tree))
        self.program.append(term)
        if term.blank.key != FALSE.key:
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
            return floor(_nudged(args[0], +1))
        if node.op == "call" and node.data == "ceil":
            return 0 - floor(-_nudged(args[0], -1))  # not -floor(): that gives -0
        return fold_logic(Expr(node.op, *args, data=node.data))

    def blank(self, node: Expr, known: frozenset[str] = frozenset()) -> Expr:
        """The condition under which a tree is blank. `known` holds the keys of trees that are not."""
        if node.op == "given" or node.key in known:
            return FALSE
        match node.op:
            case "blank":
                return TRUE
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
    return frozenset(node.data for tree in trees for node in tree.walk() if node.op == "slot")
