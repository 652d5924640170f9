"""Calc sheets made from solved designs, and what can be read back from their PDFs."""

import html
import io
import re
import shutil
import subprocess
from datetime import UTC, datetime

import pytest
from pypdf import PdfReader

from demahc.calcsheet.document import Design, Document
from demahc.calcsheet.typesetting import content, typeset
from demahc.core.solver import solve_case
from demahc.elements import find_case

CREATED = datetime(2026, 3, 1, 9, 30, tzinfo=UTC)
FINGERPRINT = "0123456789abcdef" * 4
RECORD = '{"project": "Piñón"}'.encode()


def design(case_id, changes=None, **parts):
    """A case's example, with some inputs changed; None empties one."""
    case = find_case(case_id)
    return Design(parts.pop("tab", case.tab), solve_case(case, {**case.example, **(changes or {})}), **parts)


def pdf_of(*sheets, **options):
    return typeset(Document(sheets, CREATED, **options), RECORD, FINGERPRINT)


def blocks_of(sheet, kind, **options):
    found = content(Document([sheet], CREATED, **options), FINGERPRINT)["sheets"][0]["blocks"]
    return [block for block in found if block["is"] == kind]


def pages_of(pdf):
    """Each page's text, with every run of spaces as one."""
    texts = [page.extract_text().replace("\u200b", "") for page in PdfReader(io.BytesIO(pdf)).pages]
    return [" ".join(text.split()) for text in texts]


def words_of(pdf):
    """(left, right, bottom, text) of each word, in points from the page's left and top, as poppler sees them."""
    if not shutil.which("pdftotext"):
        pytest.skip("needs poppler's pdftotext")
    command = ["pdftotext", "-bbox", "-enc", "UTF-8", "-", "-"]
    page = subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()
    found = re.findall(r'<word xMin="(\S+)" yMin="\S+" xMax="(\S+)" yMax="(\S+)">(.*?)</word>', page)
    return [(float(left), float(right), float(bottom), html.unescape(text)) for left, right, bottom, text in found]


def outside_the_margins(words):
    """The words of an A4 document that leave the text's width of 488 points, but for a hanging hyphen or stop."""
    return [word for word in words if word[0] < 53.6 - 1 or word[1] > 541.6 + 3]
