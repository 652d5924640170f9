"""Windows Python under Wine: install, doctor, uninstall, and the calls through xlwings' own DLL and COM server."""

import math
from pathlib import Path

import pytest

from demahc.addin.excel import settings
from demahc.addin.excel.diagnosis import checksums
from demahc.addin.excel.xlam import build_xlam
from demahc.addin.selftest import trials
from tests.support import need
from tests.support import wine as windows
from tests.support.vba import COM_OMITTED

pytestmark = [pytest.mark.wine, pytest.mark.libreoffice]

WAHL, EIGHT, FOUR = "DM_SPRING_WAHL_FACTOR", 31 / 28 + 0.615 / 8, 15 / 12 + 0.615 / 4
SPRING = [["load", 500.0], ["coil_radius", 15.0], ["wire_diameter", "4 mm"], ["deflection", 40.0]]
CALLS = {
    "omitted": (WAHL, [8.0, COM_OMITTED]),
    "row": (WAHL, [[[8.0, 4.0]], COM_OMITTED]),
    "column": (WAHL, [[[8.0], [4.0]], COM_OMITTED]),
    "micrometres": ("DM_BOLT_SHANK_AREA", ["2000 µm", "si"]),
    "case": ("DM_GET", ["spring.static", "spring_rate", SPRING, COM_OMITTED]),
    "solve": ("DM_SOLVE", ["spring.static", SPRING, COM_OMITTED]),
    "bad": (WAHL, ["τ", COM_OMITTED]),
    "blank": (WAHL, [[[None]], COM_OMITTED]),
    "error": (WAHL, [[[-2146826281]], COM_OMITTED]),
}


@pytest.fixture(scope="module")
def story(tmp_path_factory, loaded_addin):
    """What windows_user.py saw. Python starts slowly under Wine, so one process does it all."""
    need(windows.available(), windows.MISSING)
    wine = windows.Wine(tmp_path_factory.mktemp("wine") / "José & Peña")
    environment = wine.home / "my env"
    code = "import sys, venv; venv.create(sys.argv[1], system_site_packages=True)"
    assert wine.python(code, windows.windows_path(environment)).code == 0
    wine.executable = environment / "Scripts/python.exe"
    interpreter = windows.windows_path(environment / "Scripts/pythonw.exe")

    loaded_addin.reset()
    loaded_addin.configure(INTERPRETER=interpreter, LANGUAGE="es")
    command = loaded_addin.run("result = XLPyCommand()")
    calls = CALLS | {trial.name: (trial.name, [*([[one]] for one in trial.arguments)]) for trial in trials()}
    script = Path(__file__).with_name("windows_user.py").read_text(encoding="utf-8")
    return wine.run("exec(script)", script=script, command=command, calls=calls) | {"interpreter": interpreter}


def test_doctor_first_says_to_install(story):
    code, said = story["doctor before"]
    assert code == 1
    assert said.endswith("First mend this: Excel add-in. Close Excel, and run: demahc install")


def test_install_writes_two_files_and_may_be_repeated(story, tmp_path):
    assert [story[step][0] for step in ("install", "install again")] == [0, 0]
    assert set(story["files"]) == {"Microsoft/Excel/XLSTART/demahc.xlam", "demahc/excel.conf"}
    assert story["files again"] == story["files"]
    (tmp_path / "excel.conf").write_text(story["settings"], "ascii")
    written = settings.read(tmp_path / "excel.conf")
    assert (written["FORMAT"], written["LANGUAGE"], written["INTERPRETER"]) == ("1", "es", story["interpreter"])


def test_windows_builds_the_same_add_in(story):
    assert story["parts"] == checksums(build_xlam())


def test_doctor_then_finds_every_link_sound(story):
    code, said = story["doctor"]
    assert code == 0, said
    assert "ok A call through xlwings: DM_SPRING_WAHL_FACTOR(8) = 1.1840" in said


@pytest.mark.parametrize(
    ("fault", "link"),
    [
        ("INTERPRETER", "Python for Excel"),
        ("DLL_FOLDER", "xlwings' library"),
        ("no settings", "Excel add-in's settings"),
        ("trust", "Excel's Trust Center"),
        ("defender", "Microsoft Defender"),
    ],
)
def test_doctor_names_the_broken_link(story, fault, link):
    code, said = story[fault]
    assert code == 1
    assert f"First mend this: {link}." in said


def test_every_function_gives_the_value_that_it_gives_here(story):
    for trial in trials():
        found = story["answers"][trial.name]
        if trial.expected is None:
            assert found["refusal"].startswith(f"{trial.name}: ")
        elif isinstance(trial.expected, str):
            assert found == trial.expected, trial
        else:
            assert found == pytest.approx(trial.expected, rel=1e-9), trial


def test_ranges_text_and_omitted_arguments(story):
    answers = story["answers"]
    assert answers["omitted"] == pytest.approx(EIGHT)
    assert answers["row"] == pytest.approx([EIGHT, FOUR])
    assert answers["column"] == [[pytest.approx(EIGHT)], [pytest.approx(FOUR)]]
    assert (answers["micrometres"], answers["case"]) == pytest.approx((math.pi, 12.5))
    assert answers["solve"][0][1] == "INCOMPLETE"


@pytest.mark.parametrize(("call", "words"), [("bad", "τ"), ("blank", "spring_index"), ("error", "La celda")])
def test_a_refusal_is_only_its_message_in_the_installed_language(story, call, words):
    refusal = story["answers"][call]["refusal"]
    assert refusal.startswith(f"{WAHL}: ")
    assert words in refusal


def test_an_action_takes_answers_blanks_and_failures(story):
    context, question, failure, end = story["new sheet"]
    assert context[1:] == ["context"]
    assert (question[1], question[3:]) == ("ask", ["", False])
    assert (failure[1], failure[2][-6:], end[1:]) == ("message", "τ fell", ["done"])


def test_the_diagnose_button_finds_every_link_sound(story):
    assert story["diagnose"][1::2] == ["message", "info"], story["diagnose"]


def test_a_python_that_was_ended_gives_an_error_that_the_vba_knows(story):
    code = f"&H{story['death'] % 2**32:08X}"
    assert code in (windows.CHECKOUT / "vba/DmPython.bas").read_text()


def test_an_add_in_that_excel_holds_is_not_half_removed(story):
    code, said = story["uninstall in use"]
    assert code == 2
    assert "Close Excel" in said
    assert set(story["files in use"]) == set(story["files"])


def test_uninstall_leaves_nothing_and_may_be_repeated(story):
    assert [story[step][0] for step in ("uninstall", "uninstall again")] == [0, 0]
    assert story["left"] == []
