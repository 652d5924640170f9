"""The PDF as a whole: its standard, its attachment, what stands on every page, and users' text."""

import io
import math
import subprocess
import sys
import unicodedata
from dataclasses import replace

import pytest
from pypdf import PdfReader

from demahc.calcsheet.document import (
    RECORD_NAME,
    ROLES,
    Curve,
    Entry,
    Finding,
    Listing,
    Origin,
    Plot,
    Report,
    TitleBlock,
    signature_box,
)
from tests.support.calc_sheets import FINGERPRINT, RECORD, design, outside_the_margins, pages_of, pdf_of, words_of

PASSING = design("spring.static")
FAILING = design("spring.static", {"allowable_stress": 100}, tab="Weak")
INCOMPLETE = design("stress.plane", {"material": None}, tab="Unfinished")
RUN = Report(
    "Run 1",
    "Tensile test",
    "PASS",
    [
        Listing("Settings", [], [["Port", "COM3"], ["Rate", 12.5]]),
        Listing("Points", ["n", "Load [N]"], [[number, number * 1.25] for number in range(1, 121)]),
        Plot("Load and strain", "Strain", "Load", [Curve("Readings", [(x, x * x) for x in range(50)], "dots")]),
    ],
    checks=[Finding("The rate is within its limits", True, "4 MPa/s"), Finding("Fracture is inside", None)],
    run_fingerprint="feed" * 16,
    simulated=True,
)


def test_it_declares_pdfa_3b_and_carries_the_record_unchanged():
    reader = PdfReader(io.BytesIO(pdf_of(PASSING)))
    metadata = reader.trailer["/Root"]["/Metadata"].get_data().decode()
    assert "<pdfaid:part>3<" in metadata and "<pdfaid:conformance>B<" in metadata
    assert dict(reader.attachments) == {RECORD_NAME: [RECORD]}


def test_another_process_makes_the_same_bytes():
    code = (
        "import sys; from tests.support.calc_sheets import *; sys.stdout.buffer.write(pdf_of(design('stress.plane')))"
    )
    other = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    assert other == pdf_of(design("stress.plane"))


@pytest.mark.parametrize(
    ("sheet", "language", "mark", "count"),
    [(FAILING, "en", "FAIL", "Page {} of {}"), (INCOMPLETE, "es", "INCOMPLETO", "Página {} de {}")],
)
def test_every_page_has_its_number_the_fingerprint_and_a_bad_verdict(sheet, language, mark, count):
    pages = pages_of(pdf_of(sheet, language=language))
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert FINGERPRINT in page and mark in page and count.format(number, len(pages)) in page


def test_a_passing_design_has_no_bad_mark():
    assert not any(mark in page for page in pages_of(pdf_of(PASSING)) for mark in ("FAIL", "INCOMPLETE", "SIMULATED"))


def test_several_sheets_get_a_summary_and_share_their_bad_marks():
    summary, *pages = pages_of(pdf_of(PASSING, FAILING, INCOMPLETE, RUN))
    assert "Summary of verdicts" in summary
    for tab, verdict in (("Weak", "FAIL"), ("Unfinished", "INCOMPLETE"), ("Run 1", "SIMULATED")):
        first = next(number for number, page in enumerate(pages, 2) if f"Sheet: {tab}" in page)
        assert f"{verdict} {first}" in summary.partition(tab)[2]
        assert all(verdict in page for page in pages)


@pytest.mark.parametrize(("paper", "size"), [("a4", (595.276, 841.89)), ("letter", (612, 792))])
def test_the_signature_boxes_are_empty_and_under_their_labels(paper, size):
    page = PdfReader(io.BytesIO(pdf_of(design("shaft.fatigue"), paper=paper))).pages[0]
    assert (page.mediabox.width, page.mediabox.height) == pytest.approx(size)
    texts = []

    def visit(text, matrix, text_matrix, *_font):
        x, y = text_matrix[4:]
        texts.append(
            (matrix[0] * x + matrix[2] * y + matrix[4], matrix[1] * x + matrix[3] * y + matrix[5], text.strip())
        )

    page.extract_text(visitor_text=visit)
    for role in ROLES:
        left, bottom, right, top = signature_box(role, size[0])
        assert not [text for x, y, text in texts if text and left <= x <= right and bottom <= y <= top]
        above = [text for x, y, text in texts if text and left <= x < right and top < y < top + 13]
        assert above[0].lower().startswith(role)


def test_inputs_are_marked_and_shown_in_their_own_units():
    entries = {
        "diameter": Entry("in", Origin.LINK, "=Shaft!out_diameter"),
        "torque_mean": Entry(origin=Origin.EXAMPLE),
    }
    changes = {"diameter": 38.1, "size_factor": 0.8}
    text = " ".join(
        pages_of(pdf_of(design("shaft.fatigue", changes, inputs=entries, step_units={"endurance_limit": "kpsi"})))
    )
    assert "1.5 in linked =Shaft!out_diameter" in text
    assert "240 N·m example value" in text and "example's value: 1." in text
    assert "0.8 override" in text and "Steps that are overridden: 1." in text
    assert "99 % default" in text and "630 MPa filled in" in text
    # 0.81724 · 0.8 · 0.814 · 315 MPa = 167.64 MPa
    assert "24.314 kpsi" in text


def test_decimal_commas_are_a_choice_in_either_language():
    sheet = design("spring.static", {"wire_diameter": 4.25})
    assert "4,25 mm" in pages_of(pdf_of(sheet, decimal_comma=True))[0]
    assert "4.25 mm" in pages_of(pdf_of(sheet, language="es"))[0]


def test_a_report_lists_all_its_points_and_is_marked_simulated_throughout():
    pages = pages_of(pdf_of(RUN))
    text = " ".join(pages)
    assert len(pages) > 2 and all("SIMULATED" in page for page in pages)
    assert all(f" {number} {number * 1.25:g} " in f"{text} " for number in range(1, 121))
    assert all(part in text for part in ("feed" * 16, "Rate 12.5", "Load and strain", "4 MPa/s PASS", "not run"))
    assert "SIMULATED" not in " ".join(pages_of(pdf_of(replace(RUN, simulated=False, parts=[]))))


def test_a_report_copes_with_odd_parts():
    parts = [
        Listing("Empty", [], []),
        Listing(
            "Wide", [f"c{column}" for column in range(25)], [[1000.5 + column for column in range(25)], [math.nan]]
        ),
        Plot("Nothing", "x", "y", [Curve("a", [])]),
        Plot("One point", "x", "y", [Curve("a", [(0, 0)])]),
        Plot("Logs", "x", "y", [Curve("a", [(0, 1), (-1, 2), (math.inf, 1), (1, math.nan), (1e3, 5)])], True, True),
    ]
    pdf = pdf_of(Report("Odd", "Odd", "NO CHECKS", parts))
    text = " ".join(pages_of(pdf))
    assert all(f"{1000.5 + column}" in text for column in range(25))
    assert "One point" in text and "Logs" in text and "Nothing" not in text
    assert outside_the_margins(words_of(pdf)) == []


def _everywhere(text):
    block = TitleBlock(*[text] * 5)
    sheet = design("spring.static", tab=text, title_block=block, inputs={"load": Entry(None, Origin.LINK, text)})
    parts = [Listing(text, [text], [[text]], text), Plot(text, text, text, [Curve(text, [(0, 0), (1, 1)])] * 2)]
    return pdf_of(
        sheet, Report(text, text, "FAIL", parts, [Finding(text, False, text)], block, notes=[text]), source=text
    )


def test_markup_in_users_text_is_printed_as_typed():
    text = '#panic() $x^2$ *b* _i_ "q" \\ @r <l> // -- [z] `c`'
    pages = pages_of(_everywhere(text))
    assert all(text in page for page in pages[:2]) and text in pages[-1]


def test_characters_that_cannot_be_shown_are_named():
    page = pages_of(_everywhere("Ωж 轴\x00\u202e\ud800\ufeff\U0001f9f0"))[0]
    assert "Ωж [U+8F74][U+0000][U+202E][U+D800][U+FEFF][U+1F9F0]" in page


def test_no_character_stops_the_export():
    known = [
        chr(code)
        for code in (*range(0x3000), *range(0xA640, 0xA800), *range(0xFB00, 0x10000), *range(0x1F600, 0x1F650))
    ]
    text = " ".join(one for one in known if unicodedata.category(one) not in ("Cn", "Lo") or ord(one) % 7 == 0)
    assert pdf_of(Report("All", "All", "NO CHECKS", [], notes=[text])).startswith(b"%PDF")


def test_long_text_stays_on_the_page_and_is_not_cut_short():
    project = "W" * 400 + " and so on" * 900 + " END"
    pdf = pdf_of(replace(PASSING, title_block=TitleBlock(project, "M" * 23, revision="R" * 23), tab="T" * 31))
    words = words_of(pdf)
    assert outside_the_margins(words) == [] and max(word[2] for word in words) < 830
    assert "END" in " ".join(pages_of(pdf))
