"""The charts of a sheet hold the declared points, follow the inputs, and print whole."""

import openpyxl
import pytest

from demahc.core.chart_points import points_of
from demahc.core.evaluation import evaluate
from demahc.core.expr import lift
from demahc.workbook.pages import breaks_before
from tests.support.declared import sound_cases
from tests.support.ironcalc_book import IroncalcBook
from tests.support.sheets import type_design, write_book
from tests.support.solved import solved
from tests.support.table_designs import fits_sheet
from tests.support.table_sheets import opened

with_charts = pytest.mark.parametrize("case", [one for one in sound_cases() if one.charts], ids=lambda one: one.id)

PAGE_STARTS = "result = [one.Position + 1 for one in document.Sheets.getByIndex(0).getRowPageBreaks()]"


def drawn_charts(path):
    return openpyxl.load_workbook(path).worksheets[0]._charts


def plotted(book, sheet, source):
    """The numbers that a chart reads from a range, with None for a gap."""
    cells = source.numRef.f.rpartition("!")[2].replace("$", "")
    if hasattr(book, "run"):  # `get` would ask LibreOffice about each of the hundreds of gaps
        found = book.run("result = document.Sheets.getByIndex(0).getCellRangeByName(at).getDataArray()", at=cells)
    else:
        found = book.get(sheet, [cells])[cells]
    values = [row[0] for row in found] if isinstance(found, list) else [found]
    return [value if isinstance(value, float) else None for value in values]


def declared(tree, axis, log, result):
    try:
        value = None if result.error else evaluate(result.plan.bind(lift(tree)), result)
    except (ArithmeticError, ValueError):
        return None
    return None if value is None or (log and value <= 0) else axis.sheet_units["si"].from_si(value)


def assert_rows_follow(book, chart, series, cells, result):
    """Gives what each axis holds."""
    columns = [plotted(book, book.sheets()[0], source) for source in (cells.xVal, cells.yVal)]
    got = [point for point in zip(*columns, strict=True) if None not in point]
    want = [] if result.error else points_of(series, result)
    for place, axis in enumerate((chart.x, chart.y)):
        values = [axis.sheet_units["si"].from_si(point[place]) for point in want]
        rounding = 1e-8 * max(map(abs, values), default=0) + 1e-9
        assert [point[place] for point in got] == pytest.approx(values, abs=rounding), (chart.title, series.label)
    return [(id(source), *column) for source, column in zip((cells.xVal, cells.yVal), columns, strict=True)]


def assert_points_follow(book, path, case, designs):
    (sheet,), charts = book.sheets(), drawn_charts(path)
    seen = set()
    designs = [(design, result) for design, result in designs if fits_sheet(case, design)]
    for design, result in designs if case.closed_form else designs[:4]:
        type_design(book, sheet, case, design)
        for chart, drawn in zip(case.charts, charts, strict=True):
            for series, cells in zip(chart.series, drawn.series[: len(chart.series)], strict=True):
                if series.rows:
                    seen.update(assert_rows_follow(book, chart, series, cells, result))
                    continue
                axes = (chart.x, chart.log_x, cells.xVal), (chart.y, chart.log_y, cells.yVal)
                for trees, (axis, log, source) in zip(zip(*series.points, strict=True), axes, strict=True):
                    want = [declared(tree, axis, log, result) for tree in trees]
                    rounding = 1e-8 * max(abs(value or 0) for value in want) + 1e-9
                    got = plotted(book, sheet, source)
                    assert got == pytest.approx(want, abs=rounding), (chart.title, series.label, design)
                    seen.add((id(source), *got))
    assert len(seen) > 2 * sum(len(chart.series) for chart in case.charts), "no point ever moved"


@with_charts
def test_points_follow_the_inputs_in_ironcalc(case, tmp_path):
    path = write_book(tmp_path / "case.xlsx", [case], contents=False)
    with opened(IroncalcBook, path) as book:
        assert_points_follow(book, path, case, solved(case)[:13])


@with_charts
def test_points_follow_the_inputs_in_libreoffice(case, tmp_path, office):
    path = write_book(tmp_path / "case.xlsx", [case], contents=False)
    with opened(office.open, path) as book:
        assert_points_follow(book, path, case, solved(case)[13:17])


@with_charts
@pytest.mark.parametrize(("language", "units"), [("es", "si"), ("en", "us")])
def test_no_chart_straddles_a_printed_page(case, language, units, tmp_path, office):
    path = write_book(tmp_path / "case.xlsx", [case], language, units=units, contents=False)
    with office.open(path) as book:
        book.export_pdf(tmp_path / "case.pdf")  # pages are laid out when they are first printed
        starts = book.run(PAGE_STARTS)
    for chart in drawn_charts(path):
        first, last = chart.anchor._from.row + 1, chart.anchor.to.row
        assert [row for row in starts if first < row <= last] == []


@pytest.mark.parametrize(
    ("block", "fixed", "expected"),
    [(range(3, 8), [], []), (range(8, 13), [], [8]), (range(13, 17), [], []), (range(8, 13), [6], [])],
)
def test_a_page_is_broken_only_before_a_block_that_would_be_divided(block, fixed, expected):
    assert breaks_before([block], [10] * 30, page=100, title_rows=1, fixed=fixed) == expected


def test_repeated_title_rows_take_room_from_later_pages():
    assert breaks_before([range(14, 18)], [10] * 30, page=100, title_rows=0) == []
    assert breaks_before([range(14, 18)], [10] * 30, page=100, title_rows=4) == [14]
