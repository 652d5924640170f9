import json
import re
import shlex
from pathlib import Path

import pytest

from demahc.elements import all_cases, find_case

KEYS = ["case", "verdict", "units", "inputs", "steps", "checks", "missing", "error"]


def test_a_passing_design_prints_its_steps_and_exits_0(run, spring):
    done = run(*spring, "allowable_stress=780")
    assert (done.code, done.err) == (0, "")
    assert "1. Spring index (spring_index) c = 7.5 c = 2·R/d" in done.said
    assert "714.64 MPa" in done.said
    assert "GPa (default)" in done.said
    assert "500 N (default)" not in done.said
    assert done.out.endswith("Verdict: PASS\n")


def test_advice_comes_only_with_a_failed_check(run, spring):
    advice = find_case("spring.static").check_by_name["stress_ok"].advice
    failed = run(*spring, "allowable_stress=700")
    assert failed.code == 1
    assert f"FAIL The stress is allowable (stress_ok) {advice}" in failed.said
    assert failed.out.endswith("Verdict: FAIL\n")
    assert advice not in run(*spring, "allowable_stress=780").said


def test_an_incomplete_design_names_what_is_missing(run, spring):
    done = run(*spring, "allowable_stress=")
    assert done.code == 1
    assert "did not run: stress_ok." in done.said
    assert "An essential check needs: allowable_stress" in done.said
    assert done.out.endswith("Verdict: INCOMPLETE\n")


def test_an_override_is_marked_and_its_formula_is_not_printed(run):
    joint = ["calc", "bolt.joint", "thread=M12", "bolt_class=iso_8.8", "max_load=9000", "grip_length=40"]
    assert "0.75)·F_p" in run(*joint).said
    done = run(*joint, "preload=30 kN")
    assert done.said.count("F_i = 30000 N (override)") == 2
    assert "0.75)·F_p" not in done.said
    inputs = json.loads(run(*joint, "preload=30 kN", "--json").out)["inputs"]
    names = ("thread", "preload", "nut_factor", "design_factor", "second_elastic_modulus")
    assert [inputs[name]["origin"] for name in names] == ["typed", "override", "blank", "default", "filled"]
    assert inputs["nut_factor"]["value"] is None


def test_us_units_apply_to_plain_numbers_and_results(run):
    inputs = ["load=400", "coil_radius=0.3", "wire_diameter=0.225", "deflection=6.35mm"]
    report = json.loads(run("calc", "spring.static", *inputs, "--units", "US", "--json").out)
    assert report["steps"]["spring_rate"] == {"value": pytest.approx(400 / 0.25), "unit": "lbf/in"}
    assert "1600 lbf/in" in run("calc", "spring.static", *inputs, "--units=us").said


def test_json_is_the_same_in_both_languages(run, spring):
    english, spanish = (run(*spring, "--json", "--lang", language) for language in ("en", "es"))
    assert english == spanish
    report = json.loads(english.out)
    assert list(report) == KEYS
    assert (english.code, report["verdict"], report["missing"]) == (1, "INCOMPLETE", ["allowable_stress"])
    assert report["checks"] == {"index_in_range": True, "stress_ok": None}


@pytest.mark.parametrize(
    ("extra", "reason"),
    [
        ("load=600", "load is given twice"),
        ("N", '"N" is not name=value'),
        ("=5", "is not name=value"),
        ("lod=5", "Did you mean load"),
        ("units=us", "no input called units"),
        ("allowable_stress=1,200", "ambiguous"),
        ("allowable_stress=nan", "allowable_stress"),
        ("allowable_stress=5 kg", "unit of mass"),
        ("--units=metric", "--units must be one of si, us"),
        ("--lang=fr", "--lang must be one of en, es"),
        ("--bogus", "no option --bogus"),
    ],
)
def test_bad_input_exits_2_with_its_reason_as_text_or_json(run, spring, extra, reason):
    done = run(*spring, extra)
    assert (done.code, done.out) == (2, "")
    assert reason in done.said
    done = run(*spring, "--lang", "es", extra, "--json")
    report = json.loads(done.out)
    assert (done.code, done.err, list(report), report["verdict"]) == (2, "", KEYS, "INVALID")
    assert reason in report["error"]["message"]


def test_json_names_every_input_at_fault(run):
    report = json.loads(run("calc", "spring.static", "load=-1", "coil_radius=15", "deflection=40", "--json").out)
    assert (report["case"], report["error"]["inputs"]) == ("spring.static", ["load", "wire_diameter"])


@pytest.mark.parametrize(("language", "units"), [("en", "si"), ("es", "us")])
@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.id)
def test_the_line_that_show_gives_passes_and_both_pages_fit_80_columns(run, case, language, units):
    shown = run("show", case.id, "--lang", language, "--units", units)
    for name, text in re.findall(r"^  (\w+\.csv):\n((?:    .*\n|\n)+)", shown.out, re.MULTILINE):
        Path(name).write_text(text, "utf-8")
        shown = shown._replace(out=shown.out.replace(text, ""))  # a file's lines cannot be wrapped
    *lines, example = shown.out.splitlines()
    solved = run("--lang", language, *shlex.split(example)[1:])
    assert (shown.code, solved.code) == (0, 0), solved.err
    assert [line for line in lines + solved.out.splitlines() if len(line) > 80] == []
    for name in (*case.step_by_name, *case.check_by_name):
        assert f"({name})" in solved.out
        assert f"{name}:" in shown.out


def test_tables_come_from_files_and_go_into_both_reports(run):
    Path("s.csv").write_text("position [m]\n0\n1\n")
    Path("l.csv").write_text("position;force [kN]\n\n250;2,0\n")
    words = "calc beam.general supports=s.csv loads=l.csv beam_length=1000 second_moment=1e6 fiber_distance=9"
    words = [*words.split(), "material=aisi_1020_cd"]
    assert "(reactions) position reaction_force reaction_couple mm N N·m 1 0 1500 0 2 1000 500 0" in run(*words).said
    report = json.loads(run(*words, "--json").out)
    assert (report["inputs"]["loads"]["value"][0]["force"], report["inputs"]["loads"]["unit"]["force"]) == (2000, "N")
    assert [row["reaction_force"] for row in report["steps"]["reactions"]["value"]] == pytest.approx([1500, 500])

    Path("l.csv").write_text("position;force\n250;2\n;3\n")
    done = run(*words)
    assert (done.code, "loads (Loads): row 2, position" in done.said) == (2, True)
