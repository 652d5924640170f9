"""Every main job, outside the checkout: from a wheel, from a git URL, and in Windows Python from a folder of wheels.

The git URL gives the last commit, without the changes that have been made since.
"""

import csv
import json
import shutil
import zipfile
from contextlib import ExitStack, contextmanager
from functools import cache

import openpyxl
import pypdf
import pytest

from demahc.addin.excel import settings
from tests.installing.users import PATIENCE, LocalUser, WindowsUser, build_wheel
from tests.support import need
from tests.support import wine as windows

SPRING = ["spring.static", "load=500", "coil_radius=15", "wire_diameter=4 mm", "deflection=40", "allowable_stress=780"]
BOOK, SHEET, KEY = "diseño & cálculo.xlsx", "hoja nº 1.pdf", "José.p12"
TABLE = "pieza;load;coil_radius;wire_diameter;allowable_stress\r\nPiñón;500;15;4;780\r\nAñil;400;15;4;780\r\n"
BATCH = ["batch", "spring.static", "muelles ñ.csv", "deflection=40"]


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return build_wheel(tmp_path_factory.mktemp("wheel"))


@pytest.fixture(scope="module")
def users(tmp_path_factory, wheel):
    """`users(kind)` is installed when it is first asked for."""
    with ExitStack() as terminals:

        @cache
        def users(kind):
            home = tmp_path_factory.mktemp(kind).resolve() / "José & Peña"
            if kind == "git":
                need(shutil.which("git") and (windows.CHECKOUT / ".git").exists(), "needs git, and a clone")
                user = LocalUser(home, f"git+{windows.CHECKOUT.as_uri()}")
            else:
                user = (WindowsUser if kind == "windows" else LocalUser)(home, wheel)
            (home / BATCH[2]).write_bytes(TABLE.encode("cp1252"))
            return terminals.enter_context(user.at_terminal())

        yield users


@pytest.fixture(params=["wheel", "git", pytest.param("windows", marks=pytest.mark.wine)])
def user(request, users):
    return users(request.param)


def workbook(user):
    if not (user.home / BOOK).exists():
        user.succeeds("new", "spring.static", "--lang", "es", "-o", BOOK)
    return user.home / BOOK


def calc_sheet(user):
    if not (user.home / SHEET).exists():
        user.succeeds("export", workbook(user).name, "--lang", "es", "-o", SHEET)
        user.succeeds("keygen", "--name", "José Peña", "-o", KEY)
    return user.home / SHEET


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_the_wheel_has_every_file_of_the_package_and_the_vba(wheel):
    def files(folder):
        found = (path for path in folder.rglob("*.*") if path.is_file() and path.suffix != ".pyc")
        return {path.relative_to(folder).as_posix() for path in found if not path.name.startswith(".")}

    expected = {f"demahc/{name}" for name in files(windows.CHECKOUT / "demahc")}
    expected |= {f"demahc/addin/excel/vba/{name}" for name in files(windows.CHECKOUT / "vba")}
    assert {name.rpartition(".")[2] for name in expected} >= {"csv", "po", "typ", "bas", "cls", "xml"}
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == expected


def test_calc_through_the_command_that_pip_made(user):
    code = "import subprocess, sys; sys.exit(subprocess.call(sys.argv[1:]))"
    words = ["calc", "bolt.joint", "thread=m10", "bolt_class=iso_8.8", "max_load=12000", "grip_length=40", "--json"]
    with user.start(code, user.spelled(user.command), *words) as process:
        out, err = process.communicate(timeout=PATIENCE)
    assert process.returncode == 0, err
    assert json.loads(out)["steps"]["stress_area"]["value"] == pytest.approx(58.0, abs=0.05)  # ISO 898-1


def test_calc_speaks_spanish_in_the_consoles_encoding(user):
    said = user.succeeds("calc", *SPRING, "--lang", "es")
    assert "Diámetro del alambre" in said
    assert ("tau" if user.encoding == "cp1252" else "τ") in said
    assert "?" not in said


def test_new_writes_a_workbook_with_results_and_a_sketch(user):
    sheet = openpyxl.load_workbook(workbook(user), data_only=True).worksheets[-1]
    assert "Diámetro del alambre" in {cell.value for row in sheet.iter_rows() for cell in row}
    ((_tab, address),) = sheet.defined_names["dm_verdict"].destinations
    assert sheet[address].value == "PASS"
    assert sheet._images


def test_addin_build_writes_both_add_ins(user):
    user.succeeds("addin", "build", "-o", "añadidos")
    with zipfile.ZipFile(user.home / "añadidos/demahc.xlam") as excel:
        assert "DmPython".encode("utf-16-le") in excel.read("xl/vbaProject.bin")
    with zipfile.ZipFile(user.home / "añadidos/demahc.oxt") as calc:
        python = json.loads(calc.read("pythonpath/demahc_calc/settings.json"))["python"]
        assert "pythonpath/demahc_calc/services.py" in calc.namelist()
    assert python.startswith(user.spelled(user.home / "demahc-env"))


@pytest.mark.libreoffice
@pytest.mark.parametrize("kind", ["wheel", "git"])
def test_install_gives_libreoffice_this_python(users, kind):
    user = users(kind)
    user.succeeds("install")
    (written,) = user.home.rglob("demahc_calc/settings.json")
    assert json.loads(written.read_bytes())["python"].startswith(str(user.python))


@pytest.mark.wine
def test_install_gives_excel_this_python(users):
    user = users("windows")
    user.succeeds("install")
    assert zipfile.is_zipfile(user.wine.roaming / "Microsoft/Excel/XLSTART/demahc.xlam")
    written = settings.read(user.wine.roaming / "demahc/excel.conf")
    assert written["INTERPRETER"] == user.spelled(user.home / "demahc-env/Scripts/pythonw.exe")


def test_bench_record_keeps_the_simulated_readings(user):
    user.succeeds("bench", "record", "demo://axial", "--seconds", "2", "-o", "tracción & 1")
    user.succeeds("bench", "table", "tracción & 1", "-o", "tracción.csv")
    assert len(rows_of(user.home / "tracción.csv")) > 2


def test_a_calc_sheet_is_exported_signed_and_verified(user):
    signed = shutil.copy(calc_sheet(user), user.home / "firmó.pdf")
    assert "Diámetro del alambre" in " ".join(page.extract_text() for page in pypdf.PdfReader(signed).pages)
    assert user.demahc("verify", signed.name).code == 1
    user.succeeds("sign", signed.name, "--key", KEY, "--role", "author")
    assert "José Peña" in user.succeeds("verify", signed.name, "--trust", "José.pem")


def test_batch_solves_every_row(user):
    user.succeeds(*BATCH, "-o", "añadas.csv")
    rates = {row["pieza"]: float(row["spring_rate [N/mm]"]) for row in rows_of(user.home / "añadas.csv")}
    assert rates == pytest.approx({"Piñón": 500 / 40, "Añil": 400 / 40})


def test_size_picks_a_standard_wire(user):
    given = [word for word in SPRING if not word.startswith("wire_diameter")]
    said = user.succeeds("size", *given, "--vary", "wire_diameter=metric", "--minimize", "wire_diameter", "--top", "1")
    # 16 K P R / (pi d^3) is 715 MPa for 4 mm, and 823 MPa for 3.8 mm.
    assert " 1 4 +" in said


@contextmanager
def held_open(user, path):
    """By another process, as Excel holds a workbook: others may only read it."""
    code = """
    import _winapi as api
    api.CreateFile(sys.argv[1], api.GENERIC_READ | api.GENERIC_WRITE, 1, 0, api.OPEN_EXISTING, 0, 0)
    print("held", flush=True)
    sys.stdin.read()
    """
    with user.start(code, path.name) as holder:
        assert holder.stdout.readline().strip() == b"held"
        yield


@pytest.mark.wine
@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("nuevo ñ.xlsx", ["new", "spring.static", "--force", "-o"]),
        ("lote ñ.xlsx", [*BATCH, "--force", "-o"]),
        ("lote ñ.csv", [*BATCH, "--force", "-o"]),
        ("exportó.pdf", ["export", BOOK, "--force", "-o"]),
        ("firmará.pdf", ["sign", "--key", KEY, "--role", "author"]),
    ],
    ids=["new", "batch xlsx", "batch csv", "export", "sign"],
)
def test_an_output_that_is_open_is_named_and_kept_until_it_is_closed(users, name, words):
    user = users("windows")
    path = shutil.copy(calc_sheet(user), user.home / name)
    content, listing = path.read_bytes(), set(user.home.iterdir())
    with held_open(user, path):
        run = user.demahc(*words, name)
    assert run.code == 2
    assert f"{name} is open in another program" in run.said
    assert (path.read_bytes(), set(user.home.iterdir())) == (content, listing)
    user.succeeds(*words, name)
    assert path.read_bytes() != content


@pytest.mark.wine
def test_a_workbook_that_is_open_can_be_exported(users):
    user = users("windows")
    with held_open(user, workbook(user)):
        user.succeeds("export", BOOK, "-o", "abierto.pdf")
    assert "demahc-record.json" in pypdf.PdfReader(user.home / "abierto.pdf").attachments
