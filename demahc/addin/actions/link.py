"""Link: makes an input follow a result of another sheet, value and unit together."""

from demahc.addin.actions import host
from demahc.addin.actions.design_sheets import case_of, name_at, reference
from demahc.addin.actions.host import Action
from demahc.core.errors import InputError
from demahc.core.language import _
from demahc.core.variables import Variable


def link() -> Action[None]:
    context = yield from host.context()
    target = context.sheet
    case = yield from case_of(target)
    name = _variable_at((yield from target.names("in")), context.selection, ("in", "inunit"))
    if not case or name not in case.input_by_name:
        raise InputError(_("First select the input that is to follow another sheet, then press Link."))
    wanted = case.input_by_name[name].variable

    source, address = yield from host.pick_cell(_("Click the result for: {input}").format(input=wanted.title))
    if source.book != target.book or source == target:
        raise InputError(_("Pick a result on another sheet of this workbook."))
    source_case = yield from case_of(source)
    results = yield from source.names("out")
    step = _variable_at(results, address, ("out", "outunit"))
    if not source_case or step not in source_case.step_by_name:
        raise InputError(_("That cell is not a result. Pick one under RESULTS on a design sheet."))
    _check_alike(wanted, source_case.step_by_name[step].result)

    cells = {f"inunit_{name}": f"outunit_{step}"} if wanted.unit else {}
    cells[f"in_{name}"] = f"out_{step}"
    present = yield from target.values(*cells)
    if missing := [one for one in cells if one not in present] + [one for one in cells.values() if one not in results]:
        raise InputError(_("The cell {name} has been deleted. Start from a new sheet.").format(name=missing[0]))
    for key, result in cells.items():
        yield from target.write_formula(key, "=" + reference(source, results[result]))
    yield from target.select(f"in_{name}")


def _variable_at(names: dict[str, str], address: str, prefixes: tuple[str, ...]) -> str:
    prefix, _underscore, name = (name_at(names, address) or "").partition("_")
    return name if prefix in prefixes else ""


def _check_alike(wanted: Variable, offered: Variable) -> None:
    if wanted.choices or offered.choices:
        alike = bool(set(wanted.choices) & set(offered.choices))
    else:
        # A percentage and a plain number are of one kind, but the latter has no unit cell to tell them apart.
        alike = wanted.kind is offered.kind and bool(wanted.unit) == bool(offered.unit)
    if not alike:
        message = _("{input} cannot follow {result}: they are different kinds of quantity.")
        raise InputError(message.format(input=_described(wanted), result=_described(offered)), [wanted.name])


def _described(variable: Variable) -> str:
    unit = _("a choice") if variable.choices else variable.sheet_units["si"].pretty or _("no unit")
    return f"{variable.title} ({unit})"
