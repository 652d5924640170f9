"""Tidies a tree after one of its variables was fixed, so that a spur gear's equations show no cos(0)."""

from demahc.core.expr import COMPARISONS, Expr, constant_value, lift
from demahc.core.maths import all_of, any_of
from demahc.core.ranges import SLACK

_AT_ZERO = {"sin": 0.0, "tan": 0.0, "asin": 0.0, "atan": 0.0, "sqrt": 0.0, "cos": 1.0}


def simplify(tree: Expr) -> Expr:
    return tree.rebuild(lambda node: _arithmetic(fold_logic(_comparison(node))))


def fold_logic(node: Expr) -> Expr:
    """One node of logic, without the operands that are known."""
    op, args = node.op, node.args
    if op == "if" and args[0].op == "truth":
        return args[1] if args[0].data else args[2]
    if op == "not" and args[0].op in ("truth", "not"):
        return args[0].args[0] if args[0].op == "not" else lift(not args[0].data)
    if op in ("and", "or"):
        deciding = op == "or"
        parts = [part for arg in args for part in (arg.args if arg.op == op else [arg])]
        if any(part.op == "truth" and part.data == deciding for part in parts):
            return lift(deciding)
        unknown = {part.key: part for part in parts if part.op != "truth"}
        return (any_of if deciding else all_of)(*unknown.values())
    return node


def _comparison(node: Expr) -> Expr:
    if node.op == "in" and node.args[0].op == "text":
        return lift(node.args[0].data in node.data)
    if node.op == "given" and node.args[0].op in ("blank", "number", "quantity", "text"):
        return lift(node.args[0].op != "blank")
    if node.op in COMPARISONS:
        a, b = (arg.data if arg.op == "text" else constant_value(arg) for arg in node.args)
        if isinstance(a, float) and isinstance(b, float) and abs(a - b) <= SLACK * abs(b):
            a = b
        if a is not None and b is not None:
            return lift({"<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b, "==": a == b, "!=": a != b}[node.op])
    return node


def _arithmetic(node: Expr) -> Expr:
    # Zero is zero in any unit, but 1 m is not the number 1.
    numbers = [arg.data if arg.op == "number" else 0 if constant_value(arg) == 0 else None for arg in node.args]
    match node.op, *numbers:
        case ("call", 0) if node.data in _AT_ZERO:
            return lift(_AT_ZERO[node.data])
        case ("*", 0, _) | ("*", _, 0) | ("/", 0, _) | ("neg", 0):
            return lift(0)
        case ("*" | "/" | "^", _, 1) | ("+" | "-", _, 0) | ("^", 1, _):
            return node.args[0]
        case ("*", 1, _) | ("+", 0, _):
            return node.args[1]
        case ("-", 0, _):
            return -node.args[1]
    return node
