"""Each step's spreadsheet function has a name of its own, and gives what the step gives in its cases."""

import re
from collections import Counter

from demahc import elements
from demahc.core.functions import functions_of
from demahc.core.solver import solve_case
from tests.support.declared import every_case, sound_families
from tests.support.solved import agree, valid_results


def test_function_names_are_unique():
    functions = {function for family in sound_families() for function in functions_of(family).values()}
    names = Counter(["DM_SOLVE", "DM_GET", *(function.name for function in functions)])
    assert [name for name, count in names.items() if count > 1] == []
    assert [name for name in names if not re.fullmatch(r"DM(_[A-Z0-9]+)+", name)] == []


@every_case
def test_functions_accept_the_values_of_the_case_and_give_the_same(case):
    results = valid_results(case, 50)
    for name, formula in case.step_by_name.items():
        if not formula.closed_form:
            continue
        function = elements.function_of(case, name)
        for result in (one for one in results if name not in one.typed):
            arguments = {}
            for argument, own in zip(function.arguments, formula.arguments, strict=True):
                value = result.slots.get(own.name)
                if own.is_typed and own.generic.name not in case.step_by_name:
                    value = result.slots[own.generic.name] if own.generic.name in case.input_by_name else None
                arguments[argument.name] = own.sheet_units["si"].from_si(value) if isinstance(value, float) else value
            alone = solve_case(function.case, arguments, errors="mask")
            assert not alone.error, f"{function.name} refuses {arguments}: {alone.error}"
            assert agree(case, name, alone.slots[name], result.slots[name]), (function.name, arguments)
