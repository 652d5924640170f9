"""The random designs are worth testing with."""

from demahc.core.declare import POSITIVE, Input, Rule, Variable, between, optional, ref, step, whole
from tests.support.designs import bad_designs, random_designs
from tests.support.toy import KIND, OUT, X, Y, Z, kind, solve, toy, x, y

SIZE = Variable("size", "", "Size", choices=tuple(f"s{n}" for n in range(40)), designations=True)
COUNT = Variable("count", "n", "Count", valid=whole(2, 9))
TIGHT = toy(
    [Input(X, valid=POSITIVE), Y, KIND, SIZE, COUNT, Input(Z, needed_if=kind == "c"), optional(OUT)],
    [step(OUT, x * ref(COUNT))],
    rules=[Rule(between(x, y, 1.05 * x), (), (Y,), "Keep it near x.")],
    example={"x": 100, "y": 102, "kind": "a", "size": "s0", "count": 4},
)


def test_most_designs_solve_under_a_tight_rule_and_reach_every_choice_and_limit():
    designs = random_designs(TIGHT, 100, 0)
    good = [design for design in designs if not solve(TIGHT, errors="mask", **design).error]
    assert 70 < len(good) < 100
    assert {design["kind"] for design in good} == set(KIND.choices)
    assert {design["size"] for design in good} == set(SIZE.choices)
    assert {design["count"] for design in good} >= {2, 9}
    assert {"out" in design for design in good} == {True, False}
    assert len({design["x"] for design in good}) > 5


def test_designs_depend_on_the_seed_alone():
    assert random_designs(TIGHT, 10, 1) == random_designs(TIGHT, 10, 1) != random_designs(TIGHT, 10, 2)


def test_bad_designs_spoil_an_input_in_every_way():
    counts = {str(design.get("count")) for design, name in bad_designs(TIGHT) if name == "count"}
    assert counts == {"None", "plenty", "nan", "inf", "True", "3 mm", "1", "10", "4.5"}
