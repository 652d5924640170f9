"""Every case gives one answer to a design, however it is asked, and refuses bad input by name."""

import json
import math
from functools import partial

import numpy as np
import pytest

import demahc
from demahc.core.rows import Rows
from tests.support.declared import every_case, every_closed_form_case, every_table_case
from tests.support.designs import bad_designs, plain_design
from tests.support.solved import agree, solved, tables_agree, valid_results
from tests.support.table_designs import each_cell, spoiled_tables


def in_si(variable, value, units="si"):
    return variable.sheet_units[units].to_si(value) if isinstance(value, float) else value


def as_arrays(case, designs):
    """One array for each input, masked or None where a design leaves it out."""
    arrays = {}
    for name in dict.fromkeys(name for design in designs for name in design):
        column = [design.get(name) for design in designs]
        if case.variables[name].choices:
            arrays[name] = np.array(column, dtype=object)
        else:
            arrays[name] = np.ma.masked_array([value or 0 for value in column], [value is None for value in column])
    return arrays


@every_case
def test_most_random_designs_solve(case):
    assert len(valid_results(case)) >= len(solved(case)) / 2


@every_case
def test_values_are_finite_numbers_listed_choices_or_blank(case):
    for result in valid_results(case):
        for name, variable in case.variables.items():
            value = result.value(name)
            if value is not None:
                assert value in variable.choices if variable.choices else type(value) is float, (name, value)
                assert variable.choices or math.isfinite(value), name
        assert {type(outcome) for outcome in result.checks.values()} <= {bool, type(None)}


@every_case
def test_a_refused_design_names_an_input(case):
    for design, result in solved(case):
        if result.error:
            assert result.verdict == "INVALID"
            assert any(name in str(result.error) for name in case.all_inputs), (design, result.error)
            assert all(name in str(result.error) for name in result.error.names)


@every_case
def test_an_incomplete_design_names_what_is_missing(case):
    for design, result in solved(case):
        if result.verdict == "INCOMPLETE":
            assert result.missing, f"{design} leaves {result.checks} unrun for no optional input"
            assert set(result.missing).isdisjoint(design)


@every_case
def test_bad_input_is_refused_by_name(case):
    for design, name in bad_designs(case):
        with pytest.raises(demahc.InputError, match=name) as caught:
            demahc.solve(case.id, **design)
        assert name in caught.value.names, design


@every_closed_form_case
def test_bad_rows_of_an_array_are_invalid_and_spoil_no_other(case):
    designs = [design for design, _name in bad_designs(case)] + [plain_design(case, case.example)]
    columns = {name: [design.get(name) for design in designs] for name in case.input_by_name}
    *bad, good = demahc.solve(case.id, errors="mask", **columns).verdict
    assert set(bad) == {"INVALID"}
    assert good == solved(case)[0][1].verdict != "INVALID"


@every_case
def test_us_units_give_the_same_design(case):
    for design, metric in solved(case):
        us = demahc.solve(case.id, units="us", errors="mask", **plain_design(case, design, "us"))
        assert (us.verdict, us.checks) == (metric.verdict, metric.checks), design
        for name, variable in case.variables.items():
            assert agree(case, name, in_si(variable, us.value(name), "us"), metric.slots.get(name)), (name, design)


@every_closed_form_case
def test_arrays_give_the_same_as_one_design_at_a_time(case):
    designs, singles = zip(*solved(case), strict=True)
    together = demahc.solve(case.id, errors="mask", **as_arrays(case, designs))
    assert together.verdict.tolist() == [one.verdict for one in singles]
    for name, outcomes in together.checks.items():
        assert outcomes.tolist() == [one.checks[name] for one in singles], name
    for name, variable in case.variables.items():
        for value, one, design in zip(together.value(name).tolist(), singles, designs, strict=True):
            assert agree(case, name, in_si(variable, value), one.slots.get(name)), (name, design)
    assert set(together.missing) == {name for one in singles for name in one.missing}


@every_closed_form_case
def test_one_array_among_plain_inputs_gives_the_same(case):
    """Here most slots stay scalars, which is another path through the array solver."""
    for design, single in solved(case)[:8]:
        name = next(iter(design))
        twice = demahc.solve(case.id, errors="mask", **{**design, name: [design[name]] * 2})
        assert twice.verdict.tolist() == [single.verdict] * 2, design
        for step in case.step_by_name:
            value = in_si(case.variables[step], twice.value(step).tolist()[1])
            assert agree(case, step, value, single.slots.get(step)), (step, design)


@every_table_case
def test_tables_of_results_are_finite_and_the_same_in_us_units(case):
    for design, metric in [(design, result) for design, result in solved(case) if not result.error][:20]:
        us = demahc.solve(case.id, units="us", **plain_design(case, design, "us"))
        for name, step in case.table_steps.items():
            want = each_cell(step.result, metric.value(name), in_si)
            json.dumps(want, allow_nan=False)
            got = each_cell(step.result, us.value(name), partial(in_si, units="us"))
            if getattr(step.result, "shown", 1):  # where a chart's points fall may hang on rounding
                assert tables_agree(step.result, got, want, 1e-7), (name, design)


@every_table_case
def test_empty_rows_are_skipped_but_counted_in_the_name_of_a_bad_one(case):
    example, result = solved(case)[0]
    for name, item in case.table_inputs.items():
        if isinstance(item.variable, Rows):
            spaced = demahc.solve(case.id, **example | {name: [{}, *example.get(name, []), None, {}]})
            assert [spaced.value(one) for one in case.all_steps] == [result.value(one) for one in case.all_steps]
            for table, row in spoiled_tables(item.variable, example.get(name), lambda *_cell: ["plenty"]):
                with pytest.raises(demahc.InputError, match=rf"^{name} \(.*: row {row}, "):
                    demahc.solve(case.id, **example | {name: table})
