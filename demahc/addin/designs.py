"""Computes DM_GET and DM_SOLVE, which solve a whole case from a range of name, value and unit, and its tables."""

from functools import cache
from typing import Any

from demahc.addin.cells import OMITTED, Answer, Value, as_rows, content, each_cell, refusal, single, unit_system
from demahc.addin.tables import read_tables, table_cells
from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.inputs import suggestion
from demahc.core.language import _
from demahc.core.quantities import LONGEST_TEXT, choice_key, parse_quantity
from demahc.core.result import FAIL, INCOMPLETE, INVALID, PASS, Result
from demahc.core.solver import solve_case
from demahc.core.units import Unit
from demahc.core.variables import Variable
from demahc.elements import find_case

_VERDICT, _PROBLEM = "verdict", "problem"
_NO_UNIT = ("-", "–", "—")


def get(case: Any, step: Any, inputs: Any, units: Any, *tables: Any) -> Answer:
    asked = [_key(str(cell)[:LONGEST_TEXT]) for row in as_rows("step", step) for cell in row]
    try:
        result = _solved(case, inputs, units, tables)
    except InputError as error:
        if _PROBLEM not in asked:
            raise
        answers = {_PROBLEM: str(error), _VERDICT: INVALID}
        return each_cell(lambda cells: answers.get(_key(str(cells["step"])[:LONGEST_TEXT]), ""), {"step": step})
    known = (*result.case.variables, *result.case.check_by_name, *result.case.table_steps, _VERDICT, _PROBLEM)

    def name_in(cell: Any) -> str:
        return _match("step", _required("step", cell), known)

    def one(cells: dict[str, Any]) -> Value:
        name = name_in(cells["step"])
        if name in result.case.table_steps:
            raise refusal("step", _("{name} is a table. Ask for it by itself.").format(name=name))
        return "" if name == _PROBLEM else _outcome(result, name)

    if len(asked) == 1 and (name := name_in(single("step", step))) in result.case.table_steps:
        return table_cells(result, name)
    return each_cell(one, {"step": step})


def solve(case: Any, inputs: Any, units: Any, *tables: Any) -> Answer:
    result = _solved(case, inputs, units, tables)
    rows: list[list[Value]] = [[_VERDICT, result.verdict, ""]]
    for name, formula in result.case.step_by_name.items():
        rows.append([name, _outcome(result, name), formula.result.sheet_units[result.units].name])
    rows += [[name, _check(result, name), ""] for name in result.checks]
    if result.verdict == INCOMPLETE:
        rows.append(["missing", ", ".join(result.missing), ""])
    return rows


def _outcome(result: Result, name: str) -> Value:
    """Verdicts and choices stay untranslated, so that a formula that tests them works on any computer."""
    if name in result.case.variables:
        value: Value | None = result.value(name)
        return "" if value is None else value
    return str(result.verdict) if name == _VERDICT else _check(result, name)


def _check(result: Result, name: str) -> str:
    return {True: PASS, False: FAIL, None: ""}[result.checks[name]]


def _solved(case_id: Any, inputs: Any, units: Any, tables: tuple[Any, ...]) -> Result:
    system = unit_system(units)
    wanted = _required("case", single("case", case_id))
    try:
        case = find_case(str(wanted))
    except InputError as error:
        raise refusal("case", error) from None
    only_tables = inputs is OMITTED and not case.closed_form
    singles = {} if only_tables else _read_inputs(case, _required("inputs", inputs), system)
    return solve_case(case, singles | read_tables(case, tables, system), system)


def _required(name: str, value: Any) -> Any:
    if value is OMITTED:
        raise refusal(name, _("It is needed, and was left out."))
    if value is None:
        raise refusal(name, _("It is needed, and its cell is blank."))
    return value


def _read_inputs(case: Case, argument: Any, system: str) -> dict[str, Any]:
    rows = as_rows("inputs", argument)
    if len(rows[0]) not in (2, 3):
        content("inputs", rows[0][0])  # a broken reference arrives as one error cell
        raise refusal("inputs", _("It must have two or three columns: name, value and, if you wish, unit."))
    known = tuple(case.input_by_name)
    found: dict[str, Any] = {}
    for number, row in enumerate(rows, 1):
        if all(cell in (None, "") for cell in row):
            continue
        place = _("inputs, row {row}").format(row=number)
        label = content(place, row[0])
        if label is None:
            if any(content(place, cell) is not None for cell in row[1:]):
                raise refusal(place, _("It has a value or a unit, but no name."))
            continue
        name = _match(place, label, known)
        if name in found:
            raise refusal(place, _("{name} is given twice.").format(name=name))
        try:
            found[name] = _read_value(case.input_by_name[name].variable, system, *row[1:])
        except InputError as error:
            raise InputError(f"{place}: {error}", [name]) from None
    return found


def _read_value(variable: Variable, system: str, value: Any, spelling: Any = None) -> Any:
    """A row's value as `solve` takes it. One that has a unit cell is converted to the sheet unit of `system`."""
    value, spelling = content(variable.name, value), content(variable.name, spelling)
    if value is None or spelling is None or (not variable.unit and str(spelling).strip() in _NO_UNIT):
        return value
    if variable.choices:
        raise refusal(variable.name, _("It is a choice, and takes no unit."))
    try:
        unit = variable.kind.unit(str(spelling))
        if not isinstance(value, str):
            quantity = unit.to_si(float(value))
        elif _has_unit(value, variable):
            raise InputError(_("The unit is given twice: with the value, and in the unit column."))
        else:
            quantity = parse_quantity(value, variable.kind, unit)
    except InputError as error:
        raise refusal(variable.name, error) from None
    return variable.sheet_units[system].from_si(quantity)


def _has_unit(text: str, variable: Variable) -> bool:
    """Text has its own unit if it reads the same whatever a plain number is taken to mean."""
    return len({parse_quantity(text, variable.kind, Unit("", 0.0, offset)) for offset in (0.0, 1.0)}) == 1


def _match(place: str, label: Any, known: tuple[str, ...]) -> str:
    text = str(label)[:LONGEST_TEXT]
    if name := (text if text in known else _by_key(known).get(_key(text))):
        return name
    advice = suggestion(text, known) or _("The names are: {names}.").format(names=", ".join(dict.fromkeys(known)))
    raise refusal(place, _('This case has nothing called "{name}".').format(name=text.strip()) + " " + advice)


def _key(name: str) -> str:
    return choice_key(name).replace("_", "")


@cache
def _by_key(names: tuple[str, ...]) -> dict[str, str]:
    return {_key(name): name for name in names}
