"""The committed workbooks are those that today's code writes."""

import re
import zipfile
from io import BytesIO
from pathlib import Path

import pytest

from demahc.core.language import LANGUAGES, speaking
from demahc.ready_made import ready_made

FOLDER = Path(__file__).parents[1] / "workbooks"
BUILDERS = dict(ready_made())
ADVICE = "run: python -m demahc.ready_made workbooks"
_WORDS = re.compile(rb"""(?:"[^"]*"(?:&amp;(?="))?)+|'[^']*'!""")


def sheets(file):
    """Without stored values and pictures, whose last digits and pixels may differ between machines."""
    with zipfile.ZipFile(file) as archive:
        names = [
            name
            for name in archive.namelist()
            if re.fullmatch(r"xl/(workbook|sharedStrings|worksheets/\w+)\.xml", name)
        ]
        return {name: re.sub(rb"</f><v>[^<]*", b"", archive.read(name)) for name in names}


def arithmetic(file):
    """Each sheet's numbers, and its formulas without their words and the names of other sheets."""
    parts = {name: xml for name, xml in sheets(file).items() if "worksheets" in name}
    parts = {
        name: re.findall(rb'<c r="(\w+)"(?: s="\d+")?(?:><v>([^<]*)|[^>]*><f[^>]*>([^<]*))', xml)
        for name, xml in parts.items()
    }
    return {name: [(*cell[:2], _WORDS.sub(b"", cell[2])) for cell in cells] for name, cells in parts.items()}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_folder_holds_every_workbook_and_no_other(language):
    assert {file.name for file in (FOLDER / language).iterdir()} == set(BUILDERS)


@pytest.mark.parametrize("name", BUILDERS)
def test_the_spanish_workbook_is_current(name):
    with speaking("es"):
        current = sheets(BytesIO(BUILDERS[name]())) == sheets(FOLDER / "es" / name)
    assert current, ADVICE


@pytest.mark.parametrize("name", BUILDERS)
def test_the_english_workbook_computes_as_the_spanish_one_does(name):
    """Building it as well would add minutes."""
    english, spanish = (arithmetic(FOLDER / language / name) for language in ("en", "es"))
    same = english == spanish
    assert same and any(english.values()), ADVICE
