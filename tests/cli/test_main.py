import importlib
import os
import plistlib
import shlex
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import demahc
from demahc.cli.commands import COMMANDS
from demahc.cli.shared import new_app
from demahc.core import language

PROGRAM = [sys.executable, "-m", "demahc"]


def test_version(run):
    assert run("--version") == (0, f"demahc {demahc.__version__}\n", "")


def test_list_gives_every_case_or_those_that_match(run):
    assert set(demahc.cases()) <= set(run("list").out.split())
    found = run("list", "resorte", "rectangular").out
    assert found.split()[0] == "spring.rectangular"
    assert "bolt." not in found
    assert "Did you mean spring" in run("list", "sprng").said


def test_show_gives_units_defaults_ranges_and_functions(run):
    said = run("show", "spring.compression", "--units", "us").said
    assert "wire_diameter: Wire diameter, d [in] required; above 0" in said
    assert "default 1.2; at least 1" in said
    assert "DM_SPRING_BERGSTRASSER_FACTOR(spring_index, [units])" in said
    assert "No buckling (essential) L_0 < L_cr" in said
    assert "Zimmerli" in said


@pytest.mark.parametrize("command", [[], *([name] for name in COMMANDS)], ids=str)
def test_no_line_of_spanish_help_is_left_in_english(run, command):
    english, spanish = run(*command, "--help"), run("--lang", "es", *command, "-h")
    assert (english.code, spanish.code) == (0, 0)
    assert spanish.out.startswith("Uso: demahc")
    same = set(english.out.splitlines()) & set(spanish.out.splitlines())
    assert [line for line in same if len(line.split()) > 1 and not line.startswith("  demahc ")] == []


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("calc", "Falta el argumento CASO."),
        ("clac", "No existe el comando clac. ¿Quiso decir calc?"),
        ("new --forse", "No existe la opción --forse. ¿Quiso decir --force?"),
        ("new -z", "No existe la opción -z."),
        ("new -o", "La opción -o necesita un valor."),
        ("new --udf=1", "La opción --udf no lleva valor."),
        ("show spring.static more", "Sobran argumentos: more."),
        ("show spring.statik", "spring.static"),
    ],
)
def test_usage_errors_are_translated(run, line, message):
    done = run("--lang=es", *line.split())
    assert (done.code, done.out) == (2, "")
    assert message in done.said


def test_the_language_follows_the_system_unless_it_is_given(run, monkeypatch):
    for name in ("DEMAHC_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "es_MX.UTF-8")
    assert run().out.startswith("Uso:")
    assert run("--lang", "en").out.startswith("Usage:")


@pytest.mark.parametrize(("preferred", "expected"), [(["es-419", "en"], "es"), (["en-GB", "es"], "en"), ([], "en")])
def test_a_mac_desktop_gives_its_first_language(monkeypatch, tmp_path, preferred, expected):
    file = tmp_path / "Library/Preferences/.GlobalPreferences.plist"
    file.parent.mkdir(parents=True)
    file.write_bytes(plistlib.dumps({"AppleLanguages": preferred}, fmt=plistlib.FMT_BINARY))
    with monkeypatch.context() as patch:
        patch.setattr(Path, "home", lambda: tmp_path)
        patch.setattr(os, "environ", {})
        patch.setattr(sys, "platform", "darwin")
        patch.setattr(language, "_mac_language", language._mac_language.__wrapped__)
        found = language.system_language()
    assert found == expected


def test_a_defect_gives_no_traceback_and_no_verdicts_exit_code(run, spring, monkeypatch):
    monkeypatch.setattr(importlib.import_module("demahc.cli.commands.calc"), "solve_case", lambda *_: 1 / 0)
    done = run(*spring)
    assert done.code == 3
    assert "ZeroDivisionError" in done.err
    assert "Traceback" not in done.err


@pytest.mark.parametrize("terminal", [False, True])
def test_users_text_is_neither_markup_nor_control_codes(run, monkeypatch, terminal):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    done = run("show", "[/bold]:smile:\x1b[2J")
    assert done.code == 2
    assert "[/bold]:smile:?[2J" in done.err
    assert ("\x1b[" in done.err) == terminal


@pytest.mark.parametrize(("encoding", "times"), [("cp1252", "·"), ("ascii", "*")])
def test_a_narrow_encoding_spells_symbols_out(spring, encoding, times):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    done = subprocess.run([*PROGRAM, *spring, "--lang", "es"], capture_output=True, env=environment)
    text = done.stdout.decode(encoding)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "tau = 714.64 MPa" in text
    assert f"(4{times}c - 1)" in text
    assert "?" not in text


@pytest.mark.parametrize(("stress", "code"), [(780, 0), (700, 1)])
def test_a_closed_pipe_is_silent_and_keeps_the_exit_code(spring, stress, code):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "wb") as pipe:
        done = subprocess.run([*PROGRAM, *spring, f"allowable_stress={stress}"], stdout=pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (code, b"")


def test_calc_loads_only_what_it_needs(spring):
    script = "import sys; from demahc.cli import main; main(); print(*sys.modules, file=sys.stderr)"
    loaded = set(subprocess.run([sys.executable, "-c", script, *spring], capture_output=True).stderr.decode().split())
    assert {name for name in loaded if name.startswith("demahc.cli.commands.")} == {"demahc.cli.commands.calc"}
    assert not loaded & {"numpy", "pandas", "openpyxl", "matplotlib", "xlwings", "rich", "demahc.elements.bolt"}


@pytest.mark.parametrize("name", ["list", "show", "calc"])
def test_the_example_in_the_help_runs(run, name):
    assert run(*shlex.split(run(name, "--help").out.splitlines()[-1])[1:]).code == 0


def test_one_line_registers_a_group_of_commands(run, monkeypatch):
    app = new_app()
    app.command("ports", help="Lists them.")(lambda: None)
    app.command("check")(lambda: 1)
    monkeypatch.setitem(COMMANDS, "demo", "A group.")
    monkeypatch.setitem(sys.modules, "demahc.cli.commands.demo", SimpleNamespace(app=app))
    assert (run("demo", "ports", "--lang", "es").code, run("demo", "check").code) == (0, 1)
    assert "A group. Commands ports Lists them." in run("demo", "--help").said
    assert run("demo", "ports", "-h").out.startswith("Usage: demahc demo ports")
    assert "No existe el comando port." in run("demo", "port", "--lang", "es").said
