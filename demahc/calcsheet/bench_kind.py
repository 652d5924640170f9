"""A bench's results sheet as it is printed and recorded, and its record worked out again."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

from demahc.bench.cases import CASES
from demahc.bench.run import SIMULATED
from demahc.bench.sheets import DEVICE, KINDS, names, stored
from demahc.bench.sheets.benches import CLOCKS, DEVICE_TITLE, FIELDS, FIGURES, TABLES
from demahc.bench.sheets.stored import Provenance
from demahc.calcsheet import design_kind
from demahc.calcsheet.display import Display
from demahc.calcsheet.document import Cell, Curve, Design, Finding, Listing, Origin, Plot, Report, TitleBlock
from demahc.calcsheet.listings import with_unit
from demahc.calcsheet.plots import plot_of
from demahc.calcsheet.record import Difference, SheetEntry
from demahc.calcsheet.text import Numerals
from demahc.core.errors import InputError
from demahc.core.language import _
from demahc.core.procedures import rows_in
from demahc.core.result import FAIL, NO_CHECKS, PASS
from demahc.core.rows import Rows
from demahc.core.units import Unit
from demahc.core.variables import Variable
from demahc.workbook.saved.book import SavedBook
from demahc.workbook.saved.cells import SavedSheet
from demahc.workbook.saved.designs import title_block
from demahc.workbook.saved.results import in_words

_MOST_PLOTS = 8


def is_bench(sheet: SavedSheet) -> bool:
    return "dm_case" in sheet.names and sheet.text(sheet.cell("dm_case")) in KINDS


def reader(book: SavedBook) -> Callable[[SavedSheet], tuple[Report, SheetEntry]]:
    read_design = design_kind.reader(book, CASES)

    def read(sheet: SavedSheet) -> tuple[Report, SheetEntry]:
        kind = sheet.text(sheet.cell("dm_case"))
        origin = stored.read_provenance(sheet, kind)
        if kind == DEVICE:
            inputs, found = stored.read_device(sheet)
            entry: SheetEntry = {"case": kind, "inputs": inputs, "results": found.figures, "checks": found.outcomes}
            entry["verdict"], title, notes = found.verdict, _(DEVICE_TITLE), []
            parts, checks = _device_parts(inputs, found, origin), _device_checks(inputs, found)
        else:
            design, entry = read_design(sheet)
            case, outcomes = design.result.case, design.result.checks
            title, notes = _(case.title), [_(one) for one in (*case.sources, *case.limits)]
            parts = _case_parts(design, origin)
            checks = [
                Finding(one.title, outcomes[one.name], _(one.advice) * (outcomes[one.name] is False))
                for one in case.checks
            ]
        report = Report(
            sheet.title,
            title,
            entry["verdict"],
            [*_about(kind, origin), *parts],
            checks,
            TitleBlock(**title_block(sheet)),
            origin.fingerprint,
            origin.simulated,
            notes,
        )
        return report, entry | {"bench": asdict(origin)}

    return read


def recompute(entry: SheetEntry) -> list[Difference]:
    if entry["case"] not in KINDS:
        raise InputError(_("This demahc does not know this kind of sheet. Update demahc."))
    if entry["case"] != DEVICE:
        return design_kind.recompute(entry, CASES[entry["case"]])
    found, differences = stored.device_results(entry["inputs"]), []
    sides = entry["inputs"]["channels"], entry["results"], found.figures, entry["checks"], found.outcomes
    for name, recorded, figures, then, now in zip(*sides, strict=True):
        differences += [
            Difference(f"{name}.{key}", in_words(recorded[key]), in_words(figures[key]))
            for key in FIGURES
            if not stored.agrees(recorded[key], figures, key)
        ]
        differences += [Difference(name, _(then), _(now))] * (then != now)
    verdicts = entry["verdict"], found.verdict
    return differences + [Difference(_("Verdict"), *map(_, verdicts))] * (verdicts[0] != verdicts[1])


def _about(kind: str, origin: Provenance) -> list[Listing]:
    rows: list[list[Cell]] = [[_(FIELDS[kind][name]), words] for name, words in origin.fields.items() if words]
    notes = [_("The readings were typed or pasted: they belong to no recorded run.")]
    if origin.run:
        port = " ".join(origin.settings[name] for name in (names.PORT, names.BAUD, names.FRAMING))
        rows += [[_("Run"), f"{_(SIMULATED)}  {origin.run}" if origin.simulated else origin.run], [_("Port"), port]]
        rows += [[_("Earlier runs"), one] for one in origin.earlier]
        rows += [[f"{_('Zero')}: {name}", f"{zero:.6g} {origin.units[name]}"] for name, zero in origin.zeros.items()]
        notes = [_("The run was interrupted, so readings may be missing.")] * origin.interrupted
        notes += [_("The raw readings have been changed since they were recorded.")] * origin.edited
    return [Listing(_("About the run"), (), rows, " ".join(notes))]


def _case_parts(design: Design, origin: Provenance) -> list[Listing | Plot]:
    display = Display(design, Numerals(False))
    result, case = design.result, design.result.case

    def values(title: str, variables: Sequence[Variable], note: str = "") -> Iterator[Listing]:
        units = {one: display.unit_of(one) for one in variables if result.slots[one.name] is not None}
        rows = [
            [with_unit(one.title, one, unit), _cell(one, unit, result.slots[one.name])] for one, unit in units.items()
        ]
        if rows:
            yield Listing(title, (), rows, note)

    def table(variable: Variable, note: str) -> Iterator[Listing]:
        assert isinstance(variable, Rows)
        rows, spelt = rows_in(result.slots, variable.name), design.column_units.get(variable.name, {})
        units = {
            item.variable: display.unit(item.variable, spelt.get(name))
            for name, item in variable.column_by_name.items()
            if any(row[name] is not None for row in rows)
        }
        header = [with_unit(one.title, one, unit) for one, unit in units.items()]
        cells = [[_cell(one, unit, row[one.name]) for one, unit in units.items()] for row in rows]
        if variable.name in case.table_inputs:
            header = [_("Row"), *header]
            cells = [[row.number, *line] for row, line in zip(rows, cells, strict=True)]
        if variable is TABLES[case.id]:
            header, cells = _annotated(header, cells, [row.number for row in rows], origin)
        if rows:
            yield Listing(variable.title, header, cells, note)

    settings = [item.variable for item in case.input_by_name.values()]
    examples = [one.title for one in settings if display.entry(one.name).origin is Origin.EXAMPLE]
    caution = _("Still the example's values: {names}.").format(names="; ".join(examples)) * bool(examples)
    parts: list[Listing | Plot] = [*values(_("Inputs"), settings, caution)]
    for item in case.table_inputs.values():
        parts += table(item.variable, "")
    for step in case.table_steps.values():
        parts += table(step.result, step.tree.data.describe())
    for group in case.step_groups:
        parts += values(_(group.title), [one.result for one in group.items if one.name not in case.input_by_name])
    return parts + [plot_of(chart, display) for chart in case.charts]


def _cell(variable: Variable, unit: Unit, value: Any) -> Cell:
    return variable.show(value) if isinstance(value, str) else None if value is None else unit.from_si(float(value))


def _annotated(
    header: list[str], cells: list[list[Cell]], numbers: list[int], origin: Provenance
) -> tuple[list[str], list[list[Cell]]]:
    """With the columns that stand beside the table, unless they are empty."""
    for title, column in ((_("Recorded in"), origin.origins), (_("Notes"), origin.remarks)):
        words = [column[number - 1] if number <= len(column) else "" for number in numbers]
        if any(words):
            header, cells = [*header, title], [[*line, one] for line, one in zip(cells, words, strict=True)]
    return header, cells


def _device_parts(inputs: dict[str, Any], found: stored.DeviceResults, origin: Provenance) -> list[Listing | Plot]:
    labels = [f"{name} [{origin.units[name]}]" if origin.units[name] else name for name in inputs["channels"]]
    used = [at for at, name in enumerate(inputs["channels"]) if name or found.figures[at]["readings"]]
    rows = [[labels[at], *found.figures[at].values()] for at in used]
    note = _("The charts show a part of the rows. The statistics are of the whole run.") * bool(inputs["whole_run"])
    parts: list[Listing | Plot] = [Listing(_("Channels"), [_("Channel"), *map(_, FIGURES.values())], rows, note)]
    time = f"{_('Time')} [s]"
    if points := {number: row for number, row in enumerate(inputs["points"], 1) if row != [None] * len(row)}:
        header, cells = (
            [time, *(labels[at] for at in used)],
            [[r[0], *(r[at + 1] for at in used)] for r in points.values()],
        )
        parts.append(Listing(_("Recorded points"), *_annotated(header, cells, list(points), origin)))
    timed = all(row[0] is not None for row in inputs["readings"])
    for at in [at for at in used if inputs["channels"][at].lower() not in CLOCKS][:_MOST_PLOTS]:
        readings = enumerate(inputs["readings"], 1)
        curve = [(row[0] if timed else count, row[at + 1]) for count, row in readings if row[at + 1] is not None]
        parts.append(Plot(inputs["channels"][at], time if timed else _("Row"), labels[at], [Curve("", curve)]))
    return parts


def _device_checks(inputs: dict[str, Any], found: stored.DeviceResults) -> list[Finding]:
    checks = []
    for name, (low, high), outcome in zip(inputs["channels"], inputs["limits"], found.outcomes, strict=True):
        if outcome != NO_CHECKS:
            limits = " ≤ ".join(
                one for one in (low is not None and f"{low:g}", name, high is not None and f"{high:g}") if one
            )
            label = _("{name} stays within its limits").format(name=name)
            checks.append(Finding(label, {PASS: True, FAIL: False}.get(outcome), limits))
    return checks
