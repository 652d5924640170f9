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


def sheets(file):
    """Without stored values and pictures, whose last digits and pixels may differ between machines."""
    with zipfile.ZipFile(file) as archive:
        names = [
            name
            for name in archive.namelist()
            if re.fullmatch(r"xl/(workbook|sharedStrings|worksheets/\w+)\.xml", name)
        ]
        return {name: re.sub(rb"</f><v>[^<]*", b"", archive.read(name)) for name in names}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_folder_holds_every_workbook_and_no_other(language):
    assert {file.name for file in (FOLDER / language).iterdir()} == set(BUILDERS)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", BUILDERS)
def test_committed_workbook_is_current(name, language):
    with speaking(language):
        current = sheets(BytesIO(BUILDERS[name]())) == sheets(FOLDER / language / name)
    assert current, "run: python -m demahc.ready_made workbooks"
