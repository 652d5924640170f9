"""The sheets of the axial and the fatigue bench: a case's design sheet, with the live bench above its table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, ClassVar

from openpyxl.worksheet.cell_range import CellRange

from demahc.bench.cases import axial, fatigue
from demahc.bench.cases.per_row import Calibration, row_code
from demahc.bench.profiles import BUILT_IN, Profile
from demahc.bench.sheets import names, station
from demahc.bench.sheets.benches import FIELDS, RATIO_UNIT, STRAIN_UNIT, TABLES
from demahc.bench.sheets.station import Station
from demahc.core.cases import Case
from demahc.core.cell_code import CellCode, number, slot_name, text
from demahc.core.declare import Expr, Rows, only_if, quantity, ref, variable_of
from demahc.core.language import N_, _
from demahc.core.lowering import Lowering
from demahc.elements.common import ElasticModulus
from demahc.elements.gauge import bridge
from demahc.elements.kt import experimental
from demahc.elements.kt.shared import AxialLoad, BarWidth, NetWidth, ReadingRatio
from demahc.workbook import header, styles
from demahc.workbook.design_sheet import DesignSheet
from demahc.workbook.rows import frame
from demahc.workbook.rows.cells import TableCells
from demahc.workbook.saved.cells import area_at, split_reference
from demahc.workbook.sheet import Area
from demahc.workbook.works import Works, by_unit

_FIELD_ROWS, _CARD_ROWS, _CHANNEL_ROWS = 3, 3, 4
_LEAST_ADAPTER_TORQUE = 3  # N*m


class BenchSheet(DesignSheet):
    CASE: ClassVar[Case]
    TAB: ClassVar[str]
    PROFILE: ClassVar[Profile]
    lead_rows = _FIELD_ROWS + station.height(_CHANNEL_ROWS) + _CARD_ROWS + 1

    def complete(self, works: Works, cells: TableCells, units: str, last_row: int) -> None:
        top = header.HEIGHT + 1
        self._units, self._bottom = units, top + self.lead_rows - 2
        with self.sheet.plain_columns():
            size = len(self.PROFILE.channels), names.MOST_READINGS[self.case.id]
            live = Station(works, self.PROFILE, top + _FIELD_ROWS, last_row + 3, *size)
            live.write_title(_(self.case.title))
            live.write_fields(top, FIELDS[self.case.id])
            self._write_beside_table()
            self._shrink_headings()
            self._write_live(live, cells)

    def _write_live(self, live: Station, cells: TableCells) -> None:
        raise NotImplementedError

    def _area(self, name: str) -> Area:
        area = area_at(split_reference(self.sheet.ws.defined_names[name].attr_text)[1])
        assert area
        return area

    def _shrink_headings(self) -> None:
        """So many columns are too narrow for a long Spanish word at the usual size."""
        for name, table in self.case.table_variables.items():
            assert isinstance(table, Rows)
            area = self._area(f"in_{name}" if name in self.case.table_inputs else f"out_{name}")
            for column, item in zip(area.columns, table.column_by_name.values(), strict=True):
                self.sheet.put(Area(area.row, column), item.variable.title, replace(frame.HEADER, size=8))

    def _write_beside_table(self) -> None:
        sheet, table = self.sheet, self._area(f"in_{TABLES[self.case.id].name}")
        head, right, foot = table.row, table.last_column, table.last_row
        # These columns take the place of the table's legend, which its hint makes needless.
        beside, merged = CellRange(Area(head, right + 1, len(sheet.widths), foot).relative), sheet.ws.merged_cells
        merged.ranges -= {one for one in merged.ranges if not one.isdisjoint(beside)}
        origin, remark = Area(head, right + 1, right + 4), Area(head, right + 5, len(sheet.widths))
        for name, area, title, style in (
            (names.ORIGINS, origin, _("Recorded in"), replace(station.SMALL, border="box")),
            (names.REMARKS, remark, _("Notes"), station.TYPED),
        ):
            sheet.put(area, title, frame.HEADER)
            for row in range(head + 2, foot):
                sheet.put(replace(area, row=row), None, style)
            frame.write_thin(sheet, replace(area, row=foot))
            sheet.name(name, Area(head, area.column, last_row=foot), whole=True)

    def _write_cards(self, cards: Sequence[tuple[str, str, str]]) -> None:
        """Each is a name, a caption and a formula."""
        sheet, row, each = self.sheet, self._bottom - 1, station.WIDTH // len(cards)
        look = replace(styles.PLAIN, fill=styles.PALE_GREY, align="center", fit="shrink")
        values = []
        for place, (name, caption, code) in enumerate(cards):
            area = Area(row, place * each + 1, (place + 1) * each)
            sheet.put(area, caption, replace(look, size=9, colour=styles.GREY, fit="wrap"))
            values.append(replace(area, row=row + 1))
            sheet.formula(values[-1], f'IFERROR({code},"")', replace(look, size=15, bold=True, border="below"))
            sheet.name(f"live_{name}", values[-1])
        sheet.at_least(row + 1, 26)
        sheet.round_for_display(values)

    def _card(self, name: str, caption: str, alias: Any, cell: str) -> tuple[str, str, str]:
        """A card for a value in coherent SI."""
        unit = variable_of(alias).sheet_units[self._units]
        return (
            name,
            f"{caption} [{unit.pretty}]" if unit.name else caption,
            f'IF({cell}="","",{cell}/{number(unit.factor)})',
        )

    def _series(self, live: Station, *places: int) -> list[tuple[str, Area]]:
        return [(self.sheet.reference(Area(live.readings.row - 2, place + 1)), live.column(place)) for place in places]


def _warning(condition: str, words: str) -> str:
    return f'IF(IFERROR({condition},FALSE),{text(words + " ")},"")'


class AxialSheet(BenchSheet):
    CASE, TAB, PROFILE = axial.AXIAL, N_("Axial bench"), BUILT_IN["axial"]

    def _write_live(self, live: Station, cells: TableCells) -> None:
        def kept(name: str, code: str) -> str:
            return live.works.cell(f"now_{name}", f'IFERROR({code},"")')

        def computed(name: str, tree: Expr) -> str:
            return kept(name, row_code(tree, now))

        load = variable_of(AxialLoad)
        self.sheet.drop_down(live.unit(1), [unit.name for unit in load.kind.units])
        scale = by_unit(load, live.unit(1).cell, "factor")
        now = {load.name: kept(load.name, f'IF({scale}=0,"",{live.latest(1)}*{scale})')}
        gauges = ((axial.ReferenceStrain, axial.ReferenceRatio), (experimental.NotchStrain, axial.NotchRatio))
        for place, (strain, ratio) in enumerate(gauges, 2):
            self.sheet.drop_down(live.unit(place), [STRAIN_UNIT, RATIO_UNIT])
            for variable in map(variable_of, (strain, ratio)):
                read = f"{live.latest(place)}*{number(variable.sheet_units['si'].factor)}"
                code = f'IF(EXACT({live.unit(place).cell},{text(variable.unit)}),{read},"")'
                now[variable.name] = kept(f"read_{variable.name}", code)
            name = variable_of(strain).name
            now[name] = computed(name, axial.strain_from(strain, ratio).tree)
        on_section, at_hole = (ref(strain) for strain, _ratio in gauges)
        modulus, share = ref(ElasticModulus), ref(ReadingRatio)
        gross = experimental.measured_gross_factor(at_hole, on_section, on_section, share)
        net = experimental.measured_net_factor(gross, ref(BarWidth), ref(NetWidth))
        stress = computed("stress", bridge.stress(on_section, modulus))
        peak = computed("peak", experimental.measured_peak_stress(at_hole, modulus, share))
        readable = on_section >= quantity(10, STRAIN_UNIT)
        factors = [computed(name, only_if(readable, tree)) for name, tree in (("gross", gross), ("net", net))]
        self._write_cards(
            [
                self._card("load", _("Load"), AxialLoad, now[load.name]),
                self._card("reference_strain", _("Full section"), bridge.Strain, now["reference_strain"]),
                self._card("notch_strain", _("At the hole"), bridge.Strain, now["notch_strain"]),
                self._card("stress", _("Stress, full section"), bridge.Stress, stress),
                self._card("peak_stress", _("Peak stress"), bridge.Stress, peak),
                self._card("gross_factor", _("Measured factor (gross)"), experimental.MeasuredGrossFactor, factors[0]),
                self._card("net_factor", _("Measured factor (net)"), experimental.MeasuredNetFactor, factors[1]),
            ]
        )

        def reaches(cell: str, limit: str) -> str:
            return f"AND(COUNT({cell},{slot_name(limit)})=2,{cell}>={slot_name(limit)})"

        yields = f"OR({reaches(now[load.name], 'first_yield_load')},{reaches(peak, 'yield_strength')})"
        live.write_message(
            _warning(reaches(now[load.name], "sensor_limit"), _("STOP LOADING: the load sensor is at its rating.")),
            _warning(yields, _("STOP LOADING: the edge of the hole is at first yield.")),
            _warning(
                'AND(dm_ok,si_point_count>0,si_whole_count="")',
                _("Some points lack a reading. Run the other strip, fill them in, or clear their rows."),
            ),
        )
        titles = [f"{_('Time')} [s]", _("Reading of the gauge")]
        live.write_chart(live.column(0), self._series(live, 2, 3), titles, self._bottom)


class FatigueSheet(BenchSheet):
    CASE, TAB = fatigue.FATIGUE, N_("Fatigue bench")
    PROFILE = replace(
        BUILT_IN["fatigue"],
        channels={
            name: replace(channel, missing=0) if name == "Distancia" else channel  # no echo
            for name, channel in BUILT_IN["fatigue"].channels.items()
        },
    )

    def _write_live(self, live: Station, cells: TableCells) -> None:
        calibrated = Calibration(fatigue.CALIBRATION).reader(cells)
        sensed = Lowering(set()).value(fatigue.sensed_torque.tree)  # the IFERROR of each use stands for its blanks

        def torque(figure: str) -> str:
            code = CellCode(slots={"printed_force": figure, "true_torque": calibrated(figure)}).code(sensed)
            return f'IF(ISNUMBER({figure}),{code},"")'

        sheet, body = self.sheet, live.readings
        unit, column = variable_of(fatigue.TrueTorque).sheet_units[self._units], body.last_column + 1
        sheet.put(Area(body.row - 2, column), _("Brake torque"), frame.HEADER)
        sheet.put(Area(body.row - 1, column), unit.name, frame.NUMBER)
        for row in range(body.row, body.last_row + 1):
            code = f'IFERROR({torque(Area(row, live.column(3).column).relative)}/{number(unit.factor)},"")'
            sheet.formula(Area(row, column), code, replace(station.FIGURE, size=9, number_format="0.00"))
        sheet.name("bench_torques", replace(live.column(0), column=column), whole=True)
        moved = f'IF({live.zero(4)}="","",ABS({live.latest(4)})/100)'  # the sensor prints centimetres
        self._write_cards(
            [
                ("speed", f"{_('Speed of rotation')} [rpm]", live.latest(1)),
                ("cycles", _("Cycles"), live.latest(2)),
                ("predicted_cycles", _("Predicted cycles to failure"), "out_predicted_cycles"),
                self._card(
                    "torque",
                    _("Brake torque"),
                    fatigue.TrueTorque,
                    live.works.cell("now_torque", f'IFERROR({torque(live.latest(3))},"")'),
                ),
                ("torque_basis", _("Torque from the printed figure"), "out_torque_basis"),
                self._card(
                    "deflection",
                    _("Deflection since Zero"),
                    fatigue.FractureOffset,
                    live.works.cell("now_deflection", f'IFERROR({moved},"")'),
                ),
                self._card("screw_torque", _("Screw torque to set"), fatigue.ScrewTorque, "si_screw_torque"),
            ]
        )
        live.write_message(
            _warning(
                "AND(dm_ok,si_open_count>0)",
                _("A specimen's row is not whole. Press Record point, or pick its outcome and fill in its loads."),
            ),
            _warning(
                f"AND(dm_ok,si_screw_torque<{_LEAST_ADAPTER_TORQUE})",
                _("This load needs less than 3 N·m on the screw, which is below the torque adapter's rated range."),
            ),
        )
        titles = [f"{_('Time')} [s]", "rpm", _("Cycles")]
        live.write_chart(live.column(0), self._series(live, 1, 2), titles, self._bottom)
