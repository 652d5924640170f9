"""A calc sheet, keys, and the ways in which a PDF gets altered. Each is made once for all of a process's tests."""

import subprocess
import tempfile
from functools import cache
from io import BytesIO
from pathlib import Path

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import PageObject

from demahc.calcsheet import keys
from demahc.calcsheet.export import export_book
from demahc.calcsheet.signing import add_signature
from demahc.elements import find_case
from demahc.workbook.design import build_workbook
from demahc.workbook.saved.book import SavedBook

PASSWORD = "contraseña de prueba"
NAMES = {"author": "Autora Núñez", "checker": "Test Checker"}

_folder = cache(lambda: tempfile.TemporaryDirectory(prefix="demahc-keys-"))


@cache
def key_file(role):
    path = Path(_folder().name, f"{role}.p12")
    keys.write_key(NAMES[role], path, PASSWORD)
    return path


def certificate_file(role):
    return key_file(role).with_suffix(".pem")


@cache
def signer(role):
    return keys.KeyFile(key_file(role)).unlock(PASSWORD)


@cache
def workbook():
    return build_workbook([find_case("spring.static")], contents=False)


@cache
def calc_sheet(*roles):
    """The spring's PDF, signed in these roles."""
    if roles:
        return add_signature(calc_sheet(*roles[:-1]), signer(roles[-1]), roles[-1])
    return export_book(SavedBook(workbook()), "spring.xlsx").pdf


def updated(pdf, change):
    """With an incremental update, which leaves every signed byte as it is."""
    writer, output = IncrementalPdfFileWriter(BytesIO(pdf)), BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def append_page(writer):
    writer.insert_page(PageObject(writer.add_object(generic.StreamObject(stream_data=b"")), (0, 0, 595, 842)))


def annotate(writer):
    words = {"/Type": "/Annot", "/Subtype": "/FreeText"}
    note = generic.DictionaryObject({key: generic.NameObject(word) for key, word in words.items()})
    note["/Contents"] = generic.TextStringObject("Approved")
    note["/Rect"] = generic.ArrayObject(map(generic.NumberObject, (100, 600, 300, 650)))
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(note))


def attaching(record):
    def swap(writer):
        old = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"].raw_get("/F")
        writer.objects[old.generation, old.idnum] = generic.StreamObject(stream_data=record)

    return swap


def pdf_text(path):
    found = subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8", check=True)
    return " ".join(found.stdout.split())
