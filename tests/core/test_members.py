"""One formula bound to other variables: `using`, `of` and `for_each`."""

from typing import Annotated

import pytest

from demahc import InputError
from demahc.core import declare as d
from demahc.core.declare import Expr, Input, Member, Variable, for_each, formula, optional, ref
from demahc.core.equations import equation
from demahc.core.functions import functions_of
from tests.support.toy import KIND, X, kind, solve, toy

PAIR = PINION, GEAR = Member("pinion", "p", "Pinion"), Member("gear", "g", "Gear")
Module = Annotated[Expr, Variable("module", "m", "Module", "mm", valid=d.POSITIVE, default=2)]
Helix = Annotated[Expr, Variable("helix", "ψ", "Helix angle", "deg")]
Teeth = Annotated[Expr, Variable("teeth", "N", "Teeth", valid=d.whole(1), per_member=True)]
Diameter = Annotated[Expr, Variable("diameter", "d_w", "Diameter", "mm", per_member=True)]
Flag = Annotated[Expr, Variable("flag", "f", "Flag", per_member=True)]
Ratio = Annotated[Expr, Variable("ratio", "i", "Ratio")]


@formula
def diameter(m: Module, N: Teeth, psi: Helix) -> Diameter:
    return m * N / d.cos(psi)


@formula
def flag(diameter: Diameter) -> Flag:
    return d.if_(d.given(d.typed(diameter)), d.typed(diameter) / d.mm, 0)


@formula
def ratio(small: Annotated[Expr, PINION.of(Teeth)], large: Annotated[Expr, GEAR.of(Teeth)]) -> Ratio:
    return large / small


@d.check("No undercut", essential=True)
def teeth_ok(N: Teeth) -> Expr:
    """Add teeth."""
    return N >= 17


@d.rule(Teeth)
def has_a_bore(diameter: Diameter) -> Expr:
    """Too small."""
    return diameter > 5 * d.mm


spur_diameter = diameter.using({Helix: 0})
SPUR = toy(
    [Module, for_each(PAIR, Teeth), optional(*for_each(PAIR, Diameter))],
    [for_each(PAIR, spur_diameter, flag), ratio],
    checks=for_each(PAIR, teeth_ok),
    rules=for_each(PAIR, has_a_bore),
)


def test_each_member_has_its_own_steps_and_checks():
    result = solve(SPUR, pinion_teeth=12, gear_teeth=30)
    assert [result.value(name) for name in ("pinion_diameter", "gear_diameter", "ratio")] == [24, 60, 2.5]
    assert result.checks == {"pinion_teeth_ok": False, "gear_teeth_ok": True}


def test_members_are_told_apart_in_print():
    step = SPUR.step_by_name["gear_diameter"]
    assert (equation(step.tree), equation(ref(step.result))) == ("m·N_{g}", "d_{wg}")
    assert step.result.title == "Diameter (gear)"
    assert SPUR.check_by_name["pinion_teeth_ok"].title == "No undercut (pinion)"


def test_a_rule_blames_the_member_that_breaks_it():
    with pytest.raises(InputError) as caught:
        solve(SPUR, pinion_teeth=20, gear_teeth=2)
    assert str(caught.value) == "gear_teeth (Teeth (gear)): Too small."


def test_typed_sees_the_override_of_its_own_member_only():
    result = solve(SPUR, pinion_teeth=20, gear_teeth=30, gear_diameter=77)
    assert [result.value(name) for name in ("pinion_flag", "gear_flag")] == [0, pytest.approx(77)]


def test_typed_is_blank_in_a_case_with_no_such_override():
    case = toy([Module, PINION.of(Teeth)], for_each([PINION], spur_diameter, flag))
    assert solve(case, pinion_teeth=20).value("pinion_flag") == 0


def test_a_formula_may_mix_a_pattern_with_one_members_variable():
    share = d.step(Flag, ref(Teeth) / ref(PINION.of(Teeth)))
    result = solve(toy(for_each(PAIR, Teeth), for_each(iter(PAIR), [share])), pinion_teeth=10, gear_teeth=40)
    assert (result.value("pinion_flag"), result.value("gear_flag")) == (1, 4)


def test_inputs_take_their_defaults_and_conditions_to_each_member():
    filled = Input(Diameter, default=spur_diameter)
    needed = Input(Flag, needed_if=d.all_of(kind == "a", ref(Teeth) > 20))
    case = toy([Module, KIND, for_each(PAIR, Input(Teeth, default=18), filled, needed)])
    result = solve(case, kind="b", gear_teeth=30)
    assert (result.value("pinion_diameter"), result.value("gear_diameter")) == pytest.approx((36, 60))
    with pytest.raises(InputError) as caught:
        solve(case, kind="a", gear_teeth=30)
    assert caught.value.names == ("gear_flag",)


def test_using_swaps_variables_at_once():
    inverse = ratio.using({PINION.of(Teeth): GEAR.of(Teeth), GEAR.of(Teeth): PINION.of(Teeth)})
    assert equation(inverse.tree) == "N_{p}/N_{g}"
    assert [one.name for one in inverse.arguments] == ["gear_teeth", "pinion_teeth"]


def test_using_a_constant_drops_the_argument():
    assert [one.name for one in spur_diameter.arguments] == ["module", "teeth"]
    case = toy([Module, Teeth], [diameter.using({Helix: 60 * d.deg})])
    assert solve(case, teeth=10).value("diameter") == pytest.approx(40)
    assert equation(d.step(X, d.choose(kind, {"a": 1, "b": 2, "c": 3})).using({KIND: "b"}).tree) == "2"


def test_a_formula_can_be_called_inside_another():
    assert equation(ratio(ref(X), 6) + 1) == "6/x + 1"


def test_a_members_function_takes_the_typed_value_as_an_argument():
    function = functions_of(d.Family("toy", "Toy", [SPUR]))["toy.case", "gear_flag"]
    assert function.name == "DM_TOY_GEAR_FLAG"
    assert solve(function.case, typed_gear_diameter=50).value("gear_flag") == pytest.approx(50)
    assert solve(function.case).value("gear_flag") == 0


def test_a_function_keeps_the_default_of_its_case():
    function = functions_of(d.Family("toy", "Toy", [SPUR]))["toy.case", "gear_diameter"]
    assert solve(function.case, gear_teeth=10).value("gear_diameter") == pytest.approx(20)
