"""Inputs for any case, made from its declaration alone: worked examples, random designs and bad ones."""

import json
import math
import random
from functools import cache, partial
from itertools import zip_longest
from pathlib import Path

from demahc import InputError
from demahc.core.inputs import reader_of
from demahc.core.solver import solve_case
from tests.support.table_designs import changed_table, each_cell, spoiled_tables

EXAMPLES = Path(__file__).parents[1] / "examples"

_ATTEMPTS = 14
_UNCHECKED_EVERY = 6
"""One design in this many is bold and is not tried first, so that refusals are exercised too."""


@cache
def _examples_by_case():
    found = {}
    for file in sorted(EXAMPLES.glob("*.json")):
        for example in json.loads(file.read_text(encoding="utf-8")):
            found.setdefault(example["case"], []).append(example)
    return found


def examples(case_id):
    """A case's worked examples: dicts with `id`, `inputs`, and either `error` or `expect`, `checks` and `rel_tol`."""
    return list(_examples_by_case().get(case_id, []))


def plain_design(case, inputs, units="si"):
    """Valid `inputs`, whose plain numbers are in SI sheet units, as choice ids and plain numbers of `units`."""

    def plain(variable, given):
        value = reader_of(variable).read(given, "si")
        return float(f"{variable.sheet_units[units].from_si(value):.15g}") if isinstance(value, float) else value

    design = {name: each_cell(case.all_inputs[name].variable, given, plain) for name, given in inputs.items()}
    return {name: value for name, value in design.items() if value is not None}


def random_designs(case, count, seed=0):
    """`count` inputs for `solve`: plain numbers in SI sheet units, and choice ids. Most solve; some break a rule.

    Each is a few changes away from an earlier one that solved, so the walk stays inside even a narrow region. Each also
    serves one goal: a choice, an optional input given or left out, or a limit of a range.
    """
    walk = _Walk(case, random.Random(f"{case.id} {seed}"))
    return [walk.bold() if (index + 1) % _UNCHECKED_EVERY == 0 else walk.next_design() for index in range(count)]


def bad_designs(case):
    """Yield (inputs, name): the case's example with the input `name` spoiled, in each way that applies to it."""
    example = plain_design(case, case.example)
    for name, item in case.all_inputs.items():
        if item.required:
            yield {key: value for key, value in example.items() if key != name}, name
        if item.variable.is_table:
            values = [5.0, *(table for table, _row in spoiled_tables(item.variable, example.get(name), _bad_values))]
        else:
            values = _bad_values(item.variable, example.get(name))
        for value in values:
            yield {**example, name: value}, name


def _bad_values(variable, good):
    if variable.choices:
        return ["no such choice", True, math.nan]
    valid = variable.valid
    values = ["plenty", math.nan, math.inf, True, "3 kg" if variable.kind.dimension == (1, 0, 0, 0, 0) else "3 mm"]
    for limit, is_open, outwards in ((valid.low, valid.low_open, -1), (valid.high, valid.high_open, 1)):
        if limit is not None:
            values.append(limit + outwards * (1 if valid.whole else abs(limit) / 1000 or 0.001))
            values += [limit] if is_open else []
    if valid.whole:
        values.append((valid.low if good is None else good) + 0.5)
    if valid.nonzero:
        values.append(0)
    if valid.listed:
        values.append(max(valid.listed) * 1.01 + 0.01)
    if variable.unit == "degC":
        values.append(-274)
    return values


class _Walk:
    def __init__(self, case, chance):
        self.case, self.chance = case, chance
        self.items, self.tables = case.input_by_name, case.table_inputs
        self.solved = []
        self.seen = {name: [] for name in case.variables}
        """The values that each input and step has had in designs that solved."""
        for inputs in [case.example, *(one["inputs"] for one in examples(case.id) if "error" not in one)]:
            self._try(plain_design(case, inputs))
        self.starts = list(self.solved) or [plain_design(case, case.example)]
        self.goals = []

    def bold(self):
        return self._changed(self._start(), share=0.6, spread=1.2)

    def next_design(self):
        self.goals = self.goals or self._goals()
        goal = self.goals.pop()
        for attempt in range(_ATTEMPTS):
            caution = 0.75**attempt
            design = self._changed(self._start(), share=0.5 * caution, spread=0.9 * caution)
            if attempt < 4:  # long lists of choices are got through side by side
                for name, item in self.items.items():
                    if unseen := [one for one in item.variable.choices if one not in self.seen[name]]:
                        design[name] = self.chance.choice(unseen)
            if attempt < _ATTEMPTS - 3:  # the rules may forbid the goal
                design = {name: value for name, value in (design | goal()).items() if value is not None}
            if self._mended(design, keep=goal()):
                break
        return design

    def _start(self):
        return self.chance.choice(self.solved if self.solved and self.chance.random() < 0.6 else self.starts)

    def _goals(self):
        """Functions that give the change to make, last first. Kinds of goal take turns, so a short run has them all."""
        choices, presence, limits = [], [], []
        for name, item in self.items.items():
            variable, valid = item.variable, item.variable.valid
            listed = variable.choices or valid.listed
            few = self.chance.sample(listed, min(len(listed), 8))
            choices += [lambda name=name, one=one: {name: one} for one in few]
            if not item.required:
                presence += [lambda name=name: {name: self._plausible(name)}, lambda name=name: {name: None}]
            closed = [None if valid.low_open else valid.low, None if valid.high_open else valid.high]
            closed += [0] if valid.low is None and not (listed or valid.nonzero or valid.high is not None) else []
            limits += [lambda name=name, one=one: {name: one} for one in closed if one is not None]
        for goals in (choices, presence, limits):
            self.chance.shuffle(goals)
        turns = zip_longest(choices[::2], presence, choices[1::2], limits)
        return [goal for turn in turns for goal in turn if goal][::-1] or [dict]

    def _mended(self, design, keep):
        """Whether the design solves, once the inputs that its errors blame have been given, dropped or drawn anew."""
        for _round in range(4):
            blamed = self._try(design)
            if blamed is None:
                return True
            names = [name for name in blamed if name not in keep]
            if not names:
                break
            for name in names:
                if name in self.tables:
                    design[name] = self._start().get(name)
                elif name in design and not self.items[name].required and self.chance.random() < 0.5:
                    del design[name]
                else:
                    design[name] = self._plausible(name)
        return False

    def _try(self, design):
        """None if the design solves, else the inputs at fault."""
        try:
            result = solve_case(self.case, design)
        except InputError as error:
            return error.names
        self.solved.append(dict(design))
        for name, values in self.seen.items():
            if (value := result.value(name)) is not None:
                values.append(value)
        return None

    def _changed(self, start, share, spread):
        design, chance = dict(start), self.chance
        if chance.random() < share:  # the same shape at another size keeps geometric rules
            factor = math.exp(chance.gauss(0, spread / 2))

            def resized(variable, value):
                return _fitted(variable, value * factor) if variable.unit == "mm" else value

            design = {
                name: each_cell(self.case.all_inputs[name].variable, one, resized) for name, one in design.items()
            }
        for name, item in self.tables.items():
            if design.get(name):
                design[name] = changed_table(item.variable, design[name], chance, share, partial(self._moved, spread))
        certain = chance.choice(list(self.items) or [None])
        for name, item in self.items.items():
            if name != certain and chance.random() > share:
                continue
            variable = item.variable
            if name not in design:
                if name == certain or chance.random() < 0.4:
                    design[name] = self._plausible(name)
            elif not item.required and chance.random() < 0.25:
                del design[name]
            elif variable.choices or variable.valid.listed or design[name] == 0:
                design[name] = self._plausible(name)
            else:
                design[name] = self._moved(spread, variable, design[name])
        return design

    def _moved(self, spread, variable, value):
        if listed := variable.choices or variable.valid.listed:
            return self.chance.choice(listed)
        sign = -1 if (variable.valid.low or 0) < 0 or variable.valid.low is None else 1
        factor = math.exp(self.chance.gauss(0, spread)) * (sign if self.chance.random() < 0.2 else 1)
        return _fitted(variable, value * factor)

    def _plausible(self, name):
        variable, chance = self.items[name].variable, self.chance
        if listed := variable.choices or variable.valid.listed:
            return chance.choice(listed)
        values = [value for value in self.seen[name] if value]
        if not values and None not in (variable.valid.low, variable.valid.high):
            values = [chance.uniform(variable.valid.low, variable.valid.high)]
        if not values:
            alike = [one.name for one in self.case.variables.values() if one.unit == variable.unit and not one.choices]
            values = [abs(value) for other in alike for value in self.seen[other] if value] or [10]
        return _fitted(variable, chance.choice(values) * math.exp(chance.gauss(0, 0.25)))


def _fitted(variable, value):
    """A short number near `value` that the variable accepts."""
    valid = variable.valid
    if valid.listed:
        return min(valid.listed, key=lambda one: abs(one - value))
    value = round(value) if valid.whole else float(f"{value:.4g}")
    low = -200 if valid.low is None and variable.unit == "degC" else valid.low
    span = math.inf if None in (low, valid.high) else valid.high - low
    for limit, is_open, inwards in ((low, valid.low_open, 1), (valid.high, valid.high_open, -1)):
        if limit is not None and (value - limit) * inwards <= 0:
            margin = 1 if valid.whole else min(span / 20, abs(limit) / 20 or 0.05)
            value = limit + inwards * margin if is_open else limit
    return value
