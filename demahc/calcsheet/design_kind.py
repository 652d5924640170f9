"""A design sheet as it is printed and recorded, and its record solved again."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict
from typing import Any

from demahc.bench.cases import CASES as BENCH_CASES
from demahc.bench.run import SIMULATED
from demahc.calcsheet.document import Design, Entry, Origin, TitleBlock
from demahc.calcsheet.record import Difference, SheetEntry
from demahc.core.cases import Case
from demahc.core.language import _
from demahc.core.result import FAIL, PASS, Result
from demahc.core.variables import Variable
from demahc.elements import find_case
from demahc.workbook.saved.book import SavedBook
from demahc.workbook.saved.cells import SavedSheet
from demahc.workbook.saved.designs import Designs, SavedDesign, title_block
from demahc.workbook.saved.results import in_words
from demahc.workbook.saved.stated import Agreement, Stated, entries, shown_steps, solve_stated, state_step


def reader(
    book: SavedBook, others: Mapping[str, Case] | None = None
) -> Callable[[SavedSheet], tuple[Design, SheetEntry]]:
    designs = Designs(book, others or BENCH_CASES)  # a design may be linked to a bench's results

    def read(sheet: SavedSheet) -> tuple[Design, SheetEntry]:
        design = designs.read(sheet)
        return _printed(sheet, design), _recorded(sheet, design)

    return read


def _printed(sheet: SavedSheet, design: SavedDesign) -> Design:
    def entry(name: str, unit: Any) -> Entry:
        origin = Origin.LINK if name in design.formulas else Origin.EXAMPLE if name in design.examples else None
        mark = f"{_(SIMULATED)}: " if any(map(_is_simulated, design.follows[name])) else ""
        return Entry(unit if isinstance(unit, str) else None, origin, mark + design.formulas.get(name, ""))

    units = [*((name, one.unit) for name, one in design.inputs.items()), *design.step_units.items()]
    return Design(
        sheet.title,
        design.result,
        TitleBlock(**title_block(sheet)),
        {name: entry(name, one.unit) for name, one in design.inputs.items()},
        {name: unit for name, unit in design.step_units.items() if isinstance(unit, str)},
        {name: unit for name, unit in units if isinstance(unit, Mapping)},
    )


def _recorded(sheet: SavedSheet, design: SavedDesign) -> SheetEntry:
    result = design.result
    return {
        "case": result.case.id,
        "units": result.units,
        "inputs": {name: asdict(one) for name, one in design.inputs.items() if name in result.typed},
        "results": {name: asdict(state_step(result, name, unit)) for name, unit in design.step_units.items()},
        "checks": dict(result.checks),
        "verdict": result.verdict,
        "simulated": any(map(_is_simulated, {sheet}.union(*design.follows.values()))),
    }


def _is_simulated(sheet: SavedSheet) -> bool:
    return "bench_simulated" in sheet.names and bool(sheet.cell("bench_simulated").value)


def recompute(entry: SheetEntry, case: Case | None = None) -> list[Difference]:
    inputs = {name: Stated(one["value"], one["unit"]) for name, one in entry["inputs"].items()}
    result = solve_stated(case or find_case(entry["case"]), inputs, entry["units"])
    recorded = {name: Stated(one["value"], one["unit"]) for name, one in entry["results"].items()}
    steps, absent = shown_steps(result.case), _("no such step or check")
    agreement = Agreement(result)
    found: list[Difference] = []
    for name in steps | recorded:
        if name in steps and name in recorded:
            found += _step_differences(result, agreement, steps[name], recorded[name])
        else:
            found.append(Difference(name, *(_("a result") if name in side else absent for side in (recorded, steps))))
    words = {True: _(PASS), False: _(FAIL), None: _("nothing")}
    for name in {**result.checks, **entry["checks"]}:
        then, now = (words[side[name]] if name in side else absent for side in (entry["checks"], result.checks))
        found += [Difference(name, then, now)] if then != now else []
    if entry["verdict"] != result.verdict:
        found.append(Difference(_("Verdict"), _(entry["verdict"]), _(result.verdict)))
    return found


def _step_differences(result: Result, agreement: Agreement, step: Variable, recorded: Stated) -> Iterator[Difference]:
    sides = [
        {at: (variable, one) for at, variable, one in entries(step, stated)}
        for stated in (recorded, state_step(result, step.name, recorded.unit))
    ]
    for at, (variable, one) in (sides[0] | sides[1]).items():
        then, now = (side[at][1].value if at in side else None for side in sides)
        if not agreement.holds(variable, one.unit, then, now):
            name = step.name + "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in at)
            yield Difference(name, _quantity(then, one.unit), _quantity(now, one.unit))


def _quantity(value: Any, unit: str) -> str:
    return f"{in_words(value)} {unit}".rstrip() if isinstance(value, float) else in_words(value)
