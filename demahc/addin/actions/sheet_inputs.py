"""Reads the single inputs of a design sheet through their unit cells, and writes a design back into them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from demahc.addin.actions import host
from demahc.addin.actions.host import Action, Plain, Sheet
from demahc.core.cases import Case
from demahc.core.errors import InputError
from demahc.core.inputs import name_input
from demahc.core.language import LANGUAGES, _, current
from demahc.core.units import Unit
from demahc.core.variables import Variable
from demahc.study.variations import blaming


@dataclass(frozen=True)
class SheetInputs:
    """Values come and go as `solve` takes them in the system `units`."""

    sheet: Sheet
    case: Case
    units: str
    cells: Mapping[str, Plain]

    @classmethod
    def read(cls, sheet: Sheet, case: Case, units: str) -> Action["SheetInputs"]:
        keys = [f"{prefix}_{name}" for name in case.input_by_name for prefix in ("in", "inunit")]
        cells = yield from sheet.values(*keys, *(f"outunit_{name}" for name in case.step_by_name))
        return cls(sheet, case, units, cells)

    def _cell(self, key: str) -> Plain:
        if key not in self.cells:
            raise InputError(_("The cell {name} has been deleted. Start from a new sheet.").format(name=key))
        return self.cells[key]

    def unit(self, variable: Variable, side: str = "in") -> Unit:
        """The unit beside an input or, if `side` is "out", a result."""
        if not variable.unit:
            in_percent = side == "in" and self.cells.get(f"inunit_{variable.name}") == "%"
            return variable.kind.unit("%" if in_percent else "")
        spelling = str(self._cell(f"{side}unit_{variable.name}"))
        with blaming(variable):
            if spelling not in variable.kind.by_name:
                raise InputError(_("Pick its unit from the list."))
        return variable.kind.by_name[spelling]

    def values(self, *, without: Collection[str]) -> Action[dict[str, Any]]:
        """It takes no more than the sheet's own formulas take, so that the sheet will agree with the search."""
        found: dict[str, Any] = {}
        for name, item in self.case.input_by_name.items():
            variable, cell = item.variable, self._cell(f"in_{name}")
            if name in without:
                continue
            reason = ""
            if cell == "":
                if (variable.default is not None or item.fill) and (yield from self.sheet.formula(f"in_{name}")):
                    reason = _("Its formula gives no value. Clear the cell if you want the default.")
            elif variable.choices:
                found[name] = cell
            elif isinstance(cell, str | bool):
                reason = _("Type only a number, with your spreadsheet's decimal sign. The unit has its own cell.")
            else:
                found[name] = variable.sheet_units[self.units].from_si(self.unit(variable).to_si(float(cell)))
            if reason:
                raise InputError(f"{name_input(variable)}: {reason}", [name])
        return found

    def write(self, design: Mapping[str, float | str]) -> Action[None]:
        """All of it or, if the user will not give up a formula, none of it."""
        cells: dict[str, Plain] = {}
        formulas = []
        for name, value in design.items():
            variable = self.case.input_by_name[name].variable
            if formula := (yield from self.sheet.formula(f"in_{name}")):
                formulas.append(f"{variable.title}: {formula}")
            if isinstance(value, str):
                cells[f"in_{name}"] = variable.show(value, self._language(variable))
                continue
            unit = self.unit(variable)
            cells[f"in_{name}"] = float(f"{unit.from_si(variable.sheet_units[self.units].to_si(value)):.13g}")
            # A unit that went on following another sheet would change the meaning of the number.
            if f"inunit_{name}" in self.cells and (formula := (yield from self.sheet.formula(f"inunit_{name}"))):
                formulas.append(f"{variable.title}, {_('Unit').lower()}: {formula}")
                cells[f"inunit_{name}"] = unit.name
        if formulas:
            question = _("These cells hold links or formulas. Replace them with fixed values?")
            if not (yield from host.confirm("\n".join([question, "", *formulas]))):
                return
        for key, cell in cells.items():
            yield from self.sheet.write(key, [[cell]])
        yield from self.sheet.select(next(iter(cells)))

    def _language(self, variable: Variable) -> str:
        """That of the choice which the cell shows now."""
        shown = self.cells[f"in_{variable.name}"]
        fitting = (
            one for one in (current(), *LANGUAGES) if any(variable.show(c, one) == shown for c in variable.choices)
        )
        return next(fitting, current())
