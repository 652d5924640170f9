"""Both engines behave alike through the harness, and LibreOffice's extras work."""

import shutil
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from PIL import Image

from tests.support import need
from tests.support.office import CellError, Formula, Office, SpreadsheetError
from tests.support.render import main as render

SECOND = "Año 2"


@pytest.fixture
def path(tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, load in (("One", 3), (SECOND, 5)):
        sheet = book.create_sheet(title)
        sheet["A1"], sheet["B1"] = load, "=load*2"
        sheet["A1"].number_format = sheet["B1"].number_format = "0.00"
        sheet["C1"].font = Font(bold=True)
        for name, address in {"load": "$A$1", "twice": "$B$1", "grid": "$A$3:$B$4"}.items():
            sheet.defined_names[name] = DefinedName(name, attr_text=f"'{title}'!{address}")
        sheet.add_data_validation(DataValidation("decimal", "0", "9", showErrorMessage=True, sqref="A1"))
        sheet.protection.sheet = True
        sheet.protection.formatColumns = False
    book.save(tmp_path / "a book.xlsx")
    return tmp_path / "a book.xlsx"


def test_names_belong_to_their_sheet_and_writes_pass_protection(open_book, path):
    book = open_book(path)
    book.set(SECOND, {"load": -10})
    book.recalculate()
    assert book.sheets() == ["One", SECOND]
    assert book.names(SECOND) == ["grid", "load", "twice"]
    assert book.get("One", ["twice", "C1"]) == {"twice": 6, "C1": None}
    assert book.get(SECOND, ["twice", "A1"]) == {"twice": -20, "A1": -10}


def test_each_kind_of_value_is_stored_as_that_kind(open_book, path):
    book = open_book(path)
    book.set("One", {"D1": Formula('=IF(ISBLANK(load),"blank",IF(ISLOGICAL(load),"bool",IF(ISTEXT(load),"text",0)))')})
    texts = [(text, "text") for text in ("=1+1", "12", "#N/A", "TRUE", "'σ")]
    for value, kind in [*texts, (True, "bool"), (1, 0), (False, "bool"), (None, "blank"), (0.1 + 0.2, 0)]:
        book.set("One", {"load": value})
        book.recalculate()
        assert book.get("One", ["load", "D1"]) == {"load": value, "D1": kind}


def test_ranges_formulas_and_errors(open_book, path):
    book = open_book(path)
    book.set("One", {"grid": [[Formula(f"=SUM('{SECOND}'!A1,0.5,load)"), None], [Formula('=""'), Formula("=1/0")]]})
    book.set("One", {"AA2": Formula("=NA()")})
    book.recalculate()
    assert book.get("One", ["grid", "AA2"]) == {
        "grid": [[8.5, None], ["", CellError("#DIV/0!")]],
        "AA2": CellError("#N/A"),
    }
    assert book.errors("One") == ["AA2", "B4"]
    assert book.errors(SECOND) == []


def test_mistakes_are_named(open_book, path):
    book = open_book(path)
    with pytest.raises(SpreadsheetError, match="'lod' is neither"):
        book.get("One", ["lod"])
    with pytest.raises(SpreadsheetError, match="no sheet 'Three'"):
        book.set("Three", {"A1": 1})
    with pytest.raises(SpreadsheetError, match="grid takes 2 rows of 2"):
        book.set("One", {"grid": [[1, 2]]})


def test_edits_survive_saving(office, path, tmp_path):
    with office.open(path) as book:
        book.set("One", {"load": 4})
        book.insert_rows("One", 1, 2)
        book.copy_sheet("One", "Copy")
        book.rename_sheet("One", "First")
        book.set("Copy", {"load": 7})
        book.recalculate()
        book.save(tmp_path / "saved.xlsx")
    saved = openpyxl.load_workbook(tmp_path / "saved.xlsx", data_only=True)
    assert saved.sheetnames == ["First", SECOND, "Copy"]
    assert (saved["First"]["B3"].value, saved["Copy"]["B3"].value) == (8, 14)
    assert saved["First"].protection.sheet
    assert not saved["First"].protection.formatColumns


def test_a_snippet_gets_the_document_and_its_arguments(office, path):
    with office.open(path) as book:
        assert book.run("print('noise'); result = document.Sheets.getByIndex(n).Name", n=1) == SECOND


@pytest.mark.libreoffice
def test_a_decimal_comma_changes_the_display_but_not_our_formulas(path, tmp_path):
    with Office(locale="es-ES", profile=tmp_path / "kept", env={"PROBE": "yes"}) as office, office.open(path) as book:
        book.set("One", {"load": Formula("=MAX(1.25,1)")})
        book.recalculate()
        assert book.text("One", "twice") == "2,50"
        assert book.run("import os; result = os.environ['PROBE']") == "yes"
    assert (tmp_path / "kept" / "user").is_dir()
    assert not office.folder.exists()


@pytest.mark.libreoffice
def test_a_hang_fails_the_call_and_the_next_one_starts_afresh():
    with Office(timeout=1) as office:
        with pytest.raises(SpreadsheetError, match="did not answer"):
            office.run("import time; time.sleep(600)")
        assert not office.folder.exists()
        office.timeout = 60
        assert office.run("result = desktop.ImplementationName") == "com.sun.star.comp.framework.Desktop"


@pytest.mark.libreoffice
@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_nothing_is_left_when_the_test_process_is_killed():
    code = "from tests.support.office import Office; o = Office(); o.run(''); print(o.folder, flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", code], cwd=Path(__file__).parents[2], text=True, **pipes) as child:
        folder = Path(child.stdout.readline().strip())
        assert _users(folder)
        child.kill()
    deadline = time.monotonic() + 30
    while (_users(folder) or folder.exists()) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert not _users(folder)
    assert not folder.exists()


def _users(folder):
    found = []
    for file in Path("/proc").glob("[0-9]*/cmdline"):
        try:
            if folder.name.encode() in file.read_bytes():
                found.append(file.parent.name)
        except OSError:
            continue
    return found


@pytest.mark.libreoffice
def test_render_gives_each_sheet_its_own_printed_pages(path, tmp_path, capsys):
    need(shutil.which("pdftoppm"), "needs pdftoppm (on Debian: poppler-utils)")
    book = openpyxl.load_workbook(path)
    book["One"]["A200"] = "outside the print area"
    book["One"].print_area = "A1:C4"
    book[SECOND]["A70"] = "second page"
    book[SECOND].page_setup.orientation = "portrait"
    book["One"].page_setup.orientation = "landscape"
    book.save(path)
    render([str(path), str(tmp_path / "out"), "--dpi", "30", "--recalculate"])
    pages = [Path(line) for line in capsys.readouterr().out.splitlines()]
    assert [page.name for page in pages] == ["One.png", f"{SECOND}.png", f"{SECOND}.2.png"]
    for page, landscape in zip(pages, (True, False, False), strict=True):
        with Image.open(page) as image:
            assert (image.width > image.height) == landscape


@pytest.mark.parametrize(("ci", "outcome"), [("true", pytest.fail.Exception), ("", pytest.skip.Exception)])
def test_a_missing_tool_skips_at_home_and_fails_in_ci(monkeypatch, ci, outcome):
    monkeypatch.setenv("CI", ci)
    with pytest.raises((pytest.fail.Exception, pytest.skip.Exception), match="no lathe") as raised:
        need(False, "no lathe")
    assert raised.type is outcome
