"""The expression tree that a formula yields, and from which every other form of it is derived."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NoReturn, TypeAlias

from demahc.core.units import kind_of
from demahc.core.variables import Variable, variable_of

Operand: TypeAlias = "Expr | float | str | bool"

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class Expr:
    """One node: an operation, its operands and, for some operations, a datum.

    | op                                  | args             | data                          |
    |-------------------------------------|------------------|-------------------------------|
    | number, text, truth                 |                  | the value                     |
    | quantity                            |                  | (number, unit name)           |
    | pi, blank                           |                  |                               |
    | variable                            |                  | the Variable                  |
    | + - * / ^ neg, comparisons, call    | operands         | for a call, the function name |
    | and, or, not, if, given             | operands         |                               |
    | in                                  | the value        | the choices                   |
    | column (of the row being tried)     |                  | (table, column name)          |
    | row                                 | condition, order | (table, take the last tie)    |
    | lookup                              | a row            | the column name               |
    | interpolation                       | body, positions  | (table, column name)          |
    | output (a whole step that reads tables) | the scalars read | a `procedures.Output`     |
    """

    __slots__ = ("_key", "args", "data", "op")

    def __init__(self, op: str, *args: Operand, data: Any = None) -> None:
        self.op = op
        self.args = tuple(map(lift, args))
        self.data = data
        self._key = ""

    @property
    def key(self) -> str:
        """Equal for two trees that compute the same thing in the same way. (`==` builds a comparison.)"""
        if not self._key:
            self._key = f"{self.op}[{self.data!r}]({','.join(arg.key for arg in self.args)})"
        return self._key

    def walk(self) -> Iterator["Expr"]:
        """Every node, operands first, each shared node once."""
        seen: set[int] = set()

        def visit(node: Expr) -> Iterator[Expr]:
            if id(node) not in seen:
                seen.add(id(node))
                for arg in node.args:
                    yield from visit(arg)
                yield node

        return visit(self)

    def variables(self) -> list[Variable]:
        """The variables used, in order of first appearance."""
        return list({node.data.name: node.data for node in self.walk() if node.op == "variable"}.values())

    def rebuild(self, change: Callable[["Expr"], "Expr"]) -> "Expr":
        """A copy with `change` applied to every node, operands first."""
        made: dict[int, Expr] = {}
        for node in self.walk():
            made[id(node)] = change(Expr(node.op, *(made[id(arg)] for arg in node.args), data=node.data))
        return made[id(self)]

    def substitute(self, values: Mapping[str, "Expr"]) -> "Expr":
        """A copy with the named variables replaced."""
        return self.rebuild(lambda node: values.get(node.data.name, node) if node.op == "variable" else node)

    def is_in(self, *choices: str) -> "Expr":
        return Expr("in", self, data=choices)

    def __bool__(self) -> NoReturn:
        # Python would keep only half of `4 <= c <= 12` or `a and b`, and every derived form would agree on that half.
        raise TypeError("a formula cannot use if, and, or, not or a < b < c: use if_, all_of, any_of, not_ and between")

    def __repr__(self) -> str:
        return self.key

    def __add__(self, other: Operand) -> "Expr":
        return Expr("+", self, other)

    def __radd__(self, other: float) -> "Expr":
        return Expr("+", other, self)

    def __sub__(self, other: Operand) -> "Expr":
        return Expr("-", self, other)

    def __rsub__(self, other: float) -> "Expr":
        return Expr("-", other, self)

    def __mul__(self, other: Operand) -> "Expr":
        return Expr("*", self, other)

    def __rmul__(self, other: float) -> "Expr":
        if self.op == "quantity" and self.data[0] == 1:
            return quantity(other, self.data[1])
        return Expr("*", other, self)

    def __truediv__(self, other: Operand) -> "Expr":
        return Expr("/", self, other)

    def __rtruediv__(self, other: float) -> "Expr":
        return Expr("/", other, self)

    def __pow__(self, other: Operand) -> "Expr":
        return Expr("^", self, other)

    def __rpow__(self, other: float) -> "Expr":
        return Expr("^", other, self)

    def __neg__(self) -> "Expr":
        return Expr("neg", self)

    def __abs__(self) -> "Expr":
        return Expr("call", self, data="abs")

    def __lt__(self, other: Operand) -> "Expr":
        return Expr("<", self, other)

    def __le__(self, other: Operand) -> "Expr":
        return Expr("<=", self, other)

    def __gt__(self, other: Operand) -> "Expr":
        return Expr(">", self, other)

    def __ge__(self, other: Operand) -> "Expr":
        return Expr(">=", self, other)

    def __eq__(self, other: Operand) -> "Expr":  # type: ignore[override]
        return Expr("==", self, other)

    def __ne__(self, other: Operand) -> "Expr":  # type: ignore[override]
        return Expr("!=", self, other)


def lift(value: Operand) -> Expr:
    """A Python constant as a node."""
    if isinstance(value, Expr):
        return value
    if isinstance(value, bool):
        return Expr("truth", data=value)
    if isinstance(value, str):
        return Expr("text", data=value)
    if isinstance(value, int | float):
        return Expr("number", data=float(value))
    raise TypeError(f"{value!r} cannot be part of a formula")


def ref(alias: Any) -> Expr:
    """A variable as an operand, outside a decorated function."""
    return Expr("variable", data=variable_of(alias))


def quantity(value: float, unit: str) -> Expr:
    """A constant with a unit."""
    return Expr("quantity", data=(float(value), unit)) if unit else lift(value)


def constant_value(node: Expr) -> float | None:
    """The SI value of a numeric constant; None for any other node."""
    if node.op == "quantity":
        value, unit = node.data
        return float(kind_of(unit).unit(unit).to_si(value))
    if node.op == "pi":
        return math.pi
    return float(node.data) if node.op == "number" else None


def is_text(node: Expr) -> bool:
    """Whether a node yields text."""
    match node.op:
        case "variable":
            return bool(node.data.choices)
        case "output":
            return bool(node.data.result.choices)
        case "column":
            return bool(node.data[0].columns[node.data[1]].is_text)
        case "lookup":
            return bool(node.args[0].data[0].columns[node.data].is_text)
        case "if":
            return is_text(node.args[1]) or is_text(node.args[2])
    return node.op == "text"


BLANK = Expr("blank")
"""No value: neither zero, nor an error, nor a pass."""
TRUE = lift(True)
FALSE = lift(False)
