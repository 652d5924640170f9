"""A user's own names follow a decision from the sheet to the terminal and the calc sheet."""

from demahc.calcsheet.design_pages import design_blocks
from demahc.calcsheet.export import describe
from demahc.calcsheet.kinds import KINDS
from demahc.calcsheet.record import read_record
from demahc.calcsheet.text import Numerals
from demahc.cli.text_report import design_page
from demahc.core.solver import solve_case
from demahc.elements import find_case
from demahc.workbook.design import Design, build_workbook
from demahc.workbook.saved.book import SavedBook

CASE, TAB = find_case("decision.weighted_matrix"), "Choice"
TIE = {"alternatives": ["Cam", "=Link", "", "Belt"], "weights": [1, 1], "scores": [[1, 4, 2], [1, 2, 4]]}
WINNERS = "=Link = Alternative 3"
LEFT_OUT = "Left out, since they have a name and no numbers: Belt."


def workbook():
    return build_workbook([Design(CASE, TIE, TAB)], contents=False)


def test_the_sheet_names_those_that_tie_then_the_winner_and_then_nobody(tmp_path, open_book):
    data = workbook()
    (tmp_path / "tie.xlsx").write_bytes(data)
    sheet = SavedBook(data).sheets[0]
    (card,) = (cell.address for cell in sheet.cells.values() if cell.value == WINNERS)
    scores = sheet.area("in_scores")
    first = sheet.at(scores.row + 2, scores.column).address
    book = open_book(tmp_path / "tie.xlsx")
    for score, shown in ((1, WINNERS), (9, "Cam"), ("high", "—")):
        book.set(TAB, {first: score})
        book.recalculate()
        assert book.get(TAB, [card, "dm_notice"]) == {card: shown, "dm_notice": LEFT_OUT}


def test_the_terminal_names_them(capsys):
    design_page(solve_case(CASE, TIE)).print()
    text = " ".join(capsys.readouterr().out.split())
    assert (f"= 2 ({WINNERS})" in text, LEFT_OUT in text) == (True, True)


def test_the_calc_sheet_names_them_and_its_record_recomputes():
    document, record = describe(SavedBook(workbook()), "tie.xlsx")
    verdict = design_blocks(document.sheets[0], Numerals())[0]
    assert (verdict["highlights"][0][-1], verdict["warnings"]) == (WINNERS, [LEFT_OUT])
    (entry,) = read_record(record).sheets
    assert (entry["results"]["ranks"]["value"], KINDS[entry["kind"]].recompute(entry)) == ([3, 1, 1], [])
