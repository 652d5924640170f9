"""Runs lowered trees on NumPy arrays. Blanks are masks, never NaN, and only the branch that a row takes can fail."""

from collections.abc import Callable
from functools import cache, reduce
from typing import Any

import numpy as np

from demahc.core.expr import Expr
from demahc.core.lowering import Search, Term
from demahc.core.python_code import has_whole_exponent
from demahc.core.tables import Table

Path = tuple[tuple[Any, bool], ...]
"""The conditions, each with its outcome, under which a node's value is used."""

_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{"+": np.add, "-": np.subtract, "*": np.multiply, "neg": np.negative, "not": np.logical_not},
    **{"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal},
    **{"==": lambda a, b: np.asarray(a) == b, "!=": lambda a, b: np.asarray(a) != b},
    **{"abs": np.abs, "floor": np.floor, "atan": np.arctan},
    **{"min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values)},
}
_PARTIAL: dict[str, Callable[..., Any]] = {
    **{"/": np.divide, "^": np.power, "sqrt": np.sqrt, "exp": np.exp, "ln": np.log, "log10": np.log10},
    **{"sin": np.sin, "cos": np.cos, "tan": np.tan, "asin": np.arcsin, "acos": np.arccos},
}


class Machine:
    """Holds each slot as a scalar or an array, with where it is `absent`, and marks the rows that have `failed`."""

    def __init__(self) -> None:
        self.values: dict[str, Any] = {}
        self.absent: dict[str, Any] = {}
        self.failed: Any = np.False_
        self._row = 0

    def run(self, action: Term | Search) -> None:
        with np.errstate(all="ignore"):
            value, absent = self._term(action) if isinstance(action, Term) else self._search(action)
        self.values[action.slot], self.absent[action.slot] = value, absent

    def fail(self, rows: Any, path: Path = ()) -> None:
        if np.any(rows):
            self.failed = self.failed | reduce(lambda mask, step: mask & (step[0] == step[1]), path, rows)

    def _term(self, term: Term) -> tuple[Any, Any]:
        blank = self._value(term.blank, ())
        if np.ndim(blank) == 0 and blank:
            return np.float64(np.nan), np.True_
        path = ((blank, False),)
        value = self._value(term.value, path)
        if np.asarray(value).dtype.kind == "f" and not np.isfinite(np.sum(value)):
            self.fail(~np.isfinite(value), path)
        return value, blank

    def _search(self, search: Search) -> tuple[Any, Any]:
        found: Any = np.intp(-1)
        least: Any = np.inf
        rows = range(len(search.table.rows))
        for self._row in reversed(rows) if search.last else rows:
            match = self._value(search.match, ())
            if np.any(match):
                order = self._value(search.order, ((match, True),))
                better = match & (order < least)
                found, least = np.where(better, self._row, found), np.where(better, order, least)
                if search.order.op == "number" and np.all(found >= 0):
                    break
        return found, found < 0

    def _value(self, node: Expr, path: Path) -> Any:
        match node.op:
            case "number":
                return np.float64(node.data)
            case "pi":
                return np.float64(np.pi)
            case "text":
                return np.str_(node.data)
            case "truth":
                return np.bool_(node.data)
            case "slot":
                return self.values[node.data]
            case "column" | "cell":
                return _column(*node.data)[0][self._row_of(node)]
            case "absent":
                (operand,) = node.args
                if operand.op == "slot":
                    return self.absent[operand.data]
                return _column(*operand.data)[1][self._row_of(operand)]
            case "if":
                return self._branch(self._value(node.args[0], path), node.args[1], node.args[2], path)
            case "and" | "or":
                return self._chain(node, path)
        args = [self._value(arg, path) for arg in node.args]
        if node.op == "in":
            return np.isin(args[0], node.data)
        return self._operate(node, args, path)

    def _row_of(self, node: Expr) -> Any:
        return self._row if node.op == "column" else self.values[node.args[0].data]

    def _branch(self, test: Any, then: Expr, otherwise: Expr, path: Path) -> Any:
        if np.all(test) or not np.any(test):
            return self._value(then if np.all(test) else otherwise, path)
        return np.where(test, self._value(then, (*path, (test, True))), self._value(otherwise, (*path, (test, False))))

    def _chain(self, node: Expr, path: Path) -> Any:
        undecided = node.op == "and"
        result = self._value(node.args[0], path)
        for operand in node.args[1:]:
            if not np.any(result == undecided):
                break
            value = self._value(operand, (*path, (result, undecided)))
            result = (np.logical_and if undecided else np.logical_or)(result, value)
        return result

    def _operate(self, node: Expr, args: list[Any], path: Path) -> Any:
        name = node.data if node.op == "call" else node.op
        if name in _OPERATIONS:
            return _OPERATIONS[name](*args)
        if name == "atan2":
            self.fail((args[0] == 0) & (args[1] == 0), path)
            return np.arctan2(args[0] + 0.0, args[1])
        operation = _PARTIAL[name]
        if name == "^" and not has_whole_exponent(node):
            self.fail(args[0] < 0, path)
        elif name == "^" and 2 <= args[1] <= 4:  # much quicker than the general power
            operation, args = lambda *factors: reduce(np.multiply, factors), [args[0]] * int(args[1])
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise"):
                return operation(*args)
        except FloatingPointError:
            value = operation(*args)
            self.fail(~np.isfinite(value), path)
            return value


@cache
def _column(table: Table, name: str) -> tuple[Any, Any]:
    """A column's cells, and which are empty."""
    column = table.columns[name]
    filler = "" if column.is_text else np.nan
    cells = np.array([filler if cell is None else cell for cell in column.cells])
    return cells, np.array([cell is None for cell in column.cells])
