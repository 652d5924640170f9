"""Random trees mean the same in Python, in NumPy, in a spreadsheet cell and in print."""

import operator
import random

import ironcalc
import pytest

from demahc.core import declare as d
from demahc.core.cell_code import CellCode, slot_name, text
from demahc.core.equations import equation
from demahc.core.expr import lift
from demahc.core.lowering import Lowering
from tests.support.read_equation import work_out
from tests.support.toy import ERROR, kind, outcomes, x, y, z

COLUMNS = {
    "x": [1.7, -8.3, 0.45, None, 2.9, -0.6],
    "y": [2.3, 0.35, -1.4, 3.1, None, -0.6],
    "z": [-0.7, 1.9, 5.2, 0.15, 1.1, None],
    "kind": ["a", "b", "c", "a", None, "b"],
}
ROWS = [dict(zip(COLUMNS, row, strict=True)) for row in zip(*COLUMNS.values(), strict=True)]
_COMPARISONS = (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne)
_BINARY = (*[operator.add, operator.sub, operator.mul, operator.truediv] * 3, d.minimum, d.maximum, d.first_given)
_UNARY = (*[operator.neg] * 3, abs, d.sqrt, d.ln, d.log10, d.sin, d.cos, d.atan, d.floor, d.ceil)


def number(chance, depth):
    if depth == 0:
        return chance.choice([x, y, z, x, y, z, d.pi, lift(2), lift(-1.5), lift(2 / 3), lift(2.5e-5)])
    a, b = number(chance, depth - 1), number(chance, chance.randrange(depth))
    return chance.choice(
        [
            *[lambda: chance.choice(_BINARY)(*chance.sample([a, b], 2))] * 6,
            *[lambda: chance.choice(_UNARY)(a)] * 2,
            lambda: a ** chance.choice([2, 3, -1, -2, 0.5, 1 / 3, -0.2, 2 / 3, y, -z]),
            lambda: d.asin(d.sin(a) / 2),  # inside a formula, ironcalc lets ASIN(2) through as a number
            lambda: d.atan2(y=a, x=b),
            lambda: d.if_(condition(chance, depth - 1), a, b),
            lambda: d.only_if(condition(chance, depth - 1), a),
        ]
    )()


def condition(chance, depth):
    def side():
        return number(chance, chance.randrange(depth + 1))

    simple = [
        *[lambda: chance.choice(_COMPARISONS)(side(), side())] * 3,
        lambda: d.between(side(), side(), side()),
        lambda: d.given(side()),
        lambda: chance.choice([kind == "a", kind != "b", kind.is_in("a", "c")]),
    ]
    joined = [
        lambda: d.not_(condition(chance, depth - 1)),
        *[lambda: chance.choice([d.all_of, d.any_of])(*(condition(chance, depth - 1) for _ in range(2)))] * 3,
    ]
    return chance.choice(simple + (joined if depth else []))()


def in_cells(tree, rows):
    """The tree's value in each row, worked out by ironcalc from its cell formula."""
    code = CellCode().term(Lowering(set(COLUMNS)).add("out", tree))
    model = ironcalc.create("book", "en", "UTC")
    for line, row in enumerate(rows, 1):
        formula = code
        for column, (name, letter) in enumerate(zip(COLUMNS, "ABCD", strict=True), 1):
            value = row.get(name)
            model.set_user_input(0, line, column, '=""' if value is None else str(value))
            formula = formula.replace(slot_name(name), f"{letter}{line}")
        model.set_user_input(0, line, 5, f"={formula}")
    model.evaluate()
    values = [model.get_cell_value(0, line, 5) for line in range(1, len(rows) + 1)]
    assert not {"#ERROR!", "#NAME?", "#VALUE!"} & set(values), code
    return [None if value == "" else ERROR if isinstance(value, str) else value for value in values]


def close(values):
    return [pytest.approx(value, rel=1e-7, abs=1e-12) if isinstance(value, float) else value for value in values]


@pytest.mark.parametrize("seed", range(8))
def test_random_trees(seed):
    chance, numbers = random.Random(seed), 0
    for _tree in range(60):
        tree = number(chance, chance.randint(1, 4))
        expected, printed = outcomes(tree, **COLUMNS), equation(tree)
        assert in_cells(tree, ROWS) == close(expected), printed
        for row, value in zip(ROWS, expected, strict=True):
            if isinstance(value, float):
                numbers += 1
                assert [work_out(printed, row | {"‹Kind›": row["kind"]})] == close([value]), printed
    assert numbers > 120


@pytest.mark.parametrize("power", [x**0.5, x ** (1 / 3), x ** (2 / 3), x ** (-1 / 5), x**y], ids=equation)
def test_a_cell_takes_no_fractional_power_of_a_negative_number(power):
    assert in_cells(power, [{"x": -8, "y": 1 / 3}, {"x": 1, "y": 1 / 3}]) == [ERROR, 1]


def test_a_cell_raises_before_it_negates():
    assert [in_cells(tree, [{"x": 3}])[0] for tree in (-(x**2), (-x) ** 2, 2 ** (x**2), 1 - -x)] == [-9, 9, 512, 4]


def test_text_constants_are_quoted_and_split_to_fit_a_formula():
    assert text('1/2" bolt') == '"1/2"" bolt"'
    assert text("a" * 300) == f'"{"a" * 250}"&"{"a" * 50}"'
