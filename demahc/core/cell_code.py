"""Writes lowered trees as native spreadsheet formulas, in the file format's English syntax."""

from collections.abc import Callable, Mapping

from demahc.core.expr import COMPARISONS, Expr
from demahc.core.lowering import Term
from demahc.core.python_code import has_whole_exponent
from demahc.core.tables import Table

_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT} | dict.fromkeys(COMPARISONS, _COMPARISON)
_SPELLINGS = {"==": "=", "!=": "<>", "floor": "INT"}
_LONGEST_TEXT = 250  # a formula's text constants are limited to 255 characters


def slot_name(slot: str) -> str:
    """The defined name of the cell that holds a slot, in coherent SI."""
    return f"si_{slot}"


def column_name(table: Table, column: str) -> str:
    return f"tbl_{table.name}__{column}"


def number(value: float) -> str:
    return repr(float(value)).removesuffix(".0").upper()


def text(value: str) -> str:
    """`value` as a text constant."""
    pieces = [value[start : start + _LONGEST_TEXT] for start in range(0, len(value) or 1, _LONGEST_TEXT)]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


class CellCode:
    """`own_cell` gives the address of a column's cell in the table row that a formula stands beside.

    `slots` gives the address of each slot that is not to be read from its named cell.
    """

    def __init__(
        self, own_cell: Callable[[Table, str], str] | None = None, slots: Mapping[str, str] | None = None
    ) -> None:
        self._own_cell, self._slots = own_cell, slots or {}

    def term(self, term: Term) -> str:
        """The term's value, or empty text for a blank."""
        if term.blank.op == "truth":
            return '""' if term.blank.data else self.code(term.value)
        return f'IF({self.code(term.blank)},"",{self.code(term.value)})'

    def code(self, node: Expr) -> str:
        return self._write(node)[0]

    def factor(self, node: Expr) -> str:
        """Code that can be multiplied or divided as it stands."""
        return self._operand(node, _PRODUCT)

    def _operand(self, node: Expr, level: int) -> str:
        code, own = self._write(node)
        return code if own >= level else f"({code})"

    def _write(self, node: Expr) -> tuple[str, int]:
        op, args = node.op, node.args
        if op in _LEVELS:
            level = _LEVELS[op]
            left = self._operand(args[0], max(level, _SUM))
            return left + _SPELLINGS.get(op, op) + self._operand(args[1], level + 1), level
        match op:
            case "number":
                return number(node.data), _ATOM if node.data >= 0 else _SUM
            case "neg":  # a sheet reads -x^2 as (-x)^2
                return "-" + self._operand(args[0], _ATOM), _SUM
            case "^":
                return self._power(node)
            case "absent":
                return f'{self.code(args[0])}=""', _COMPARISON
            case "not" if args[0].op == "absent":
                return f'{self.code(args[0].args[0])}<>""', _COMPARISON
        return self._atom(node), _ATOM

    def _power(self, node: Expr) -> tuple[str, int]:
        base, exponent = node.args
        code = f"{self._operand(base, _ATOM)}^{self._operand(exponent, _ATOM)}"
        # Spreadsheets take odd roots of negative numbers. Other fractional powers fail by themselves.
        odd_root = exponent.op != "number" or (not has_whole_exponent(node) and round(1 / exponent.data, 9) % 2 == 1)
        if odd_root and not (base.op == "number" and base.data > 0):
            return f"IF({self._operand(base, _SUM)}<0,NA(),{code})", _ATOM
        return code, _POWER

    def _atom(self, node: Expr) -> str:
        args = [self.code(arg) for arg in node.args]
        match node.op:
            case "text":
                return text(node.data)
            case "truth":
                return "TRUE" if node.data else "FALSE"
            case "pi":
                return "PI()"
            case "slot":
                return self._slots.get(node.data) or slot_name(node.data)
            case "cell":
                return f"INDEX({column_name(*node.data)},{args[0]})"
            case "column" if self._own_cell:
                return self._own_cell(*node.data)
            case "in":
                return f"OR({','.join(f'{args[0]}={text(choice)}' for choice in node.data)})"
            case "call" if node.data == "atan2":
                return f"ATAN2({args[1]},{args[0]})"
            case "call":
                return f"{_SPELLINGS.get(node.data, node.data.upper())}({','.join(args)})"
            case "and" | "or" if not all(map(_cannot_fail, node.args[1:])):
                # AND and OR compute all their operands; IF stops at the one that decides.
                code = args[-1]
                for arg in reversed(args[:-1]):
                    code = f"IF({arg},{code},FALSE)" if node.op == "and" else f"IF({arg},TRUE,{code})"
                return code
            case "and" | "or" | "not" | "if":
                return f"{node.op.upper()}({','.join(args)})"
        raise ValueError(f"{node.op} has no spreadsheet form here")


def _cannot_fail(node: Expr) -> bool:
    harmless = (*COMPARISONS, "slot", "column", "number", "text", "truth", "absent", "not", "and", "or", "in")
    return all(part.op in harmless for part in node.walk())
