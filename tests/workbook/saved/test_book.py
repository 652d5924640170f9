"""Files that are no workbook of ours are refused, each for its own reason."""

import zipfile
from io import BytesIO

import openpyxl
import pytest
from msoffcrypto.format.ooxml import OOXMLFile

from demahc import InputError
from demahc.workbook.saved import book as books
from demahc.workbook.saved.book import SavedBook, open_book
from demahc.workbook.saving import new_workbook, to_bytes
from tests.support.saved import FIRST_SHEET, rewritten


@pytest.fixture(scope="module")
def small():
    book = new_workbook("")
    sheet = book.create_sheet("It's")
    sheet.append([1.5, "=A1*2", '=IF(A1>0,"",1)', "text"])
    return to_bytes(book)


def test_a_cell_gives_both_its_formula_and_its_stored_value(small):
    sheet = SavedBook(small).sheet("IT'S")
    found = [(sheet.at(1, column).value, sheet.at(1, column).formula) for column in range(1, 6)]
    assert found == [(1.5, None), (3, "=A1*2"), ("", '=IF(A1>0,"",1)'), ("text", None), (None, None)]


def test_a_cell_in_the_far_corner_is_read_without_the_empty_ones_before_it(small):
    far = '<row r="1048576"><c r="XFD1048576"><v>7</v></c></row></sheetData>'
    (sheet,) = SavedBook(rewritten(small, FIRST_SHEET, lambda xml: xml.replace("</sheetData>", far))).sheets
    assert (len(sheet.cells), sheet.at(1048576, 16384).value) == (5, 7)


@pytest.mark.parametrize("epoch", [openpyxl.utils.datetime.CALENDAR_WINDOWS_1900, openpyxl.utils.datetime.MAC_EPOCH])
def test_a_date_reads_the_same_in_either_calendar(epoch):
    book, stream = openpyxl.Workbook(), BytesIO()
    book.epoch = epoch
    book.active["A1"] = openpyxl.utils.datetime.from_ISO8601("2026-03-04")
    book.save(stream)
    (sheet,) = SavedBook(stream.getvalue()).sheets
    assert sheet.text(sheet.at(1, 1)) == "2026-03-04"


def test_a_newer_format_asks_for_an_update(small):
    newer = rewritten(small, "xl/workbook.xml", lambda xml: xml.replace('"dm_format">1<', '"dm_format">2<'))
    with pytest.raises(InputError, match=r"format 2.*Update demahc"):
        SavedBook(newer)


@pytest.mark.parametrize("spoil", [lambda data: b"", lambda data: b"a,b\n1,2\n", lambda data: data[: len(data) // 2]])
def test_what_is_no_workbook_is_refused(small, spoil):
    with pytest.raises(InputError, match=r"damaged, or is not an \.xlsx"):
        SavedBook(spoil(small))


def test_a_damaged_sheet_is_refused(small):
    (sheet,) = SavedBook(rewritten(small, FIRST_SHEET, lambda xml: xml.replace("</row>", "</wor>"))).sheets
    with pytest.raises(InputError, match="damaged"):
        sheet.at(1, 1)


def test_an_encrypted_workbook_is_told_apart(small):
    locked = BytesIO()
    OOXMLFile(BytesIO(small)).encrypt("secret", locked)
    with pytest.raises(InputError, match=r"encrypted.*without a password"):
        SavedBook(locked.getvalue())


@pytest.mark.parametrize(("suffix", "filter_name"), [(".xls", "MS Excel 97"), (".ods", "calc8")])
def test_other_formats_are_named(office, small, tmp_path, suffix, filter_name):
    (tmp_path / "a.xlsx").write_bytes(small)
    with office.open(tmp_path / "a.xlsx") as book:
        code = """
            chosen = uno.createUnoStruct("com.sun.star.beans.PropertyValue", "FilterName", 0, name, 0)
            document.storeToURL(url, (chosen,))
        """
        book.run(code, url=(tmp_path / "other").as_uri(), name=filter_name)
    with pytest.raises(InputError, match=rf"in the \{suffix} format\. Save it as \.xlsx"):
        open_book(tmp_path / "other")


def test_a_workbook_that_unpacks_past_the_limit_is_refused_unread(small, monkeypatch):
    stream = BytesIO(small)
    with (
        zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("big", "w") as big,
    ):
        for _megabyte in range(200):
            big.write(bytes(1_000_000))
    monkeypatch.delattr(openpyxl, "load_workbook")
    with pytest.raises(InputError, match="unpacks to more than the limit of 200 MB"):
        SavedBook(stream.getvalue())


def test_files_that_cannot_be_read_are_named(tmp_path):
    with (tmp_path / "huge.xlsx").open("wb") as huge:
        huge.truncate(books.MOST_BYTES + 1)
    for name, reason in (
        ("huge.xlsx", "limit of 50 MB"),
        ("none.xlsx", "no file called"),
        ("", "not an ordinary file"),
    ):
        with pytest.raises(InputError, match=reason):
            open_book(tmp_path / name)
