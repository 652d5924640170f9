"""Evaluates further trees, such as a chart's points or a step's working, against a solved design."""

from collections.abc import Callable
from typing import Any

from demahc.core.expr import BLANK, Expr, lift, quantity
from demahc.core.lowering import Lowering
from demahc.core.python_code import Slots, compile_action
from demahc.core.result import Result
from demahc.core.units import Unit, kind_of

_programs: dict[str, list[tuple[str, Callable[[Slots], Any]]]] = {}


def evaluate(tree: Expr, result: Result) -> Any:
    """The value in coherent SI of a tree bound by `result.plan.bind`: None for a blank, a tuple for a table row."""
    if tree.key not in _programs:
        lowering = Lowering({variable.name for variable in tree.variables()})
        lowering.add("answer", tree)
        _programs[tree.key] = [(action.slot, compile_action(action)) for action in lowering.program]
    slots = dict(result.slots)
    for slot, run in _programs[tree.key]:
        slots[slot] = run(slots)
    return slots["answer"]


def branch_taken(tree: Expr, result: Result) -> Expr:
    """`tree` with each if replaced by the branch that this design takes, and each interpolation written out."""
    if tree.op == "if":
        test = evaluate(tree.args[0], result)
        return BLANK if test is None else branch_taken(tree.args[1] if test else tree.args[2], result)
    if tree.op == "interpolation":
        return branch_taken(tree.args[0], result)
    if tree.op in ("lookup", "given"):
        return tree
    return Expr(tree.op, *(branch_taken(arg, result) for arg in tree.args), data=tree.data)


def with_values(tree: Expr, result: Result, digits: int = 12) -> Expr:
    """The branch taken, with each variable and look-up replaced by its value in its sheet or table unit."""

    def constant(value: Any, unit: Unit) -> Expr:
        if isinstance(value, float):
            return quantity(float(f"{unit.from_si(value):.{digits}g}"), unit.name)
        return BLANK if value is None else lift(value)

    def fill(node: Expr) -> Expr:
        if node.op == "variable":
            return constant(result.slots[node.data.name], node.data.sheet_units[result.units])
        if node.op == "lookup":
            name = node.args[0].data[0].columns[node.data].unit
            return constant(evaluate(node, result), kind_of(name).unit(name))
        if node.op == "given":
            return lift(evaluate(node, result))
        return Expr(node.op, *map(fill, node.args), data=node.data)

    return fill(branch_taken(tree, result))
