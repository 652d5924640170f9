from pathlib import Path

import openpyxl
import pytest

from demahc.bench import sheets
from demahc.elements import family_ids, find_family
from demahc.projects import IDS
from demahc.ready_made import ready_made


def named(path, name):
    """What the cell of that name holds, in each sheet that has one."""
    sheets = [sheet for sheet in openpyxl.load_workbook(path) if name in sheet.defined_names]
    return [sheet[next(sheet.defined_names[name].destinations)[1].replace("$", "")].value for sheet in sheets]


def test_a_family_gives_a_workbook_of_its_name(run):
    assert run("new", "Screw") == (0, "Wrote screw.xlsx\n", "")
    assert named("screw.xlsx", "dm_case") == [case.id for case in find_family("screw").cases]


def test_several_names_give_one_workbook_in_their_order(run):
    names = ["spring.static", "screw.torque", "spring.static"]
    assert run("new", *names, "-o", "job/press").code == 0
    assert named("job/press.xlsx", "dm_case") == names


def test_units_language_and_udf_reach_the_workbook(run):
    assert run("new", "spring.static", "-o", "out/", "--units", "us", "--lang", "es", "--udf").code == 0
    path = "out/spring.static.xlsx"
    assert named(path, "inunit_load") == ["lbf"]
    assert "DM_SPRING_WAHL_FACTOR" in named(path, "out_wahl_factor")[0]
    cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row]
    assert any("Factor de Wahl" in str(cell) for cell in cells)


def test_no_name_writes_every_family_but_none_if_one_exists_unless_forced(run, monkeypatch):
    # tests/test_ready_made.py builds them all. Here each workbook holds only what it was asked to be.
    def unbuilt(**options):
        return [(name, f"{name} {options}".encode) for name, _build in ready_made(**options)]

    monkeypatch.setattr("demahc.cli.commands.new.ready_made", unbuilt)
    last = Path("workbooks", f"{family_ids()[-1]}.xlsx")
    last.parent.mkdir()
    last.write_text("mine")
    refused = run("new")
    assert refused.code == 2
    assert "--force" in refused.err
    assert (list(last.parent.iterdir()), last.read_text()) == ([last], "mine")
    assert run("new", "--force", "--units", "us").code == 0
    assert sorted(file.stem for file in last.parent.iterdir()) == sorted([*family_ids(), *sheets.KINDS, *IDS])
    assert last.read_text() == last.name + " {'units': 'us', 'udf': False}"


def test_a_worked_project_gives_a_workbook_of_its_name(run):
    assert run("new", "project.axial_bench") == (0, "Wrote project.axial_bench.xlsx\n", "")
    assert named("project.axial_bench.xlsx", "dm_case")[:2] == ["screw.strength", "worm.rating"]


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("project.conveyer", "project.conveyor"),
        ("project.spray bolt", "Name one of these alone"),
        ("conveyor", "Did you mean project.conveyor"),
        ("sprng", "Did you mean spring"),
        ("spring bolt.jiont", "bolt.joint"),
        ("spring -o spring.xls", "must end in .xlsx"),
        ("-o all.xlsx", "-o is a folder"),
        ("bench.axial spring", "a workbook of its own"),
        ("bench.axil", "bench.axial, bench.fatigue, bench.device"),
        ("bench.axial --udf", "native formulas only"),
        ("bench.axial --profile rig.toml", "goes with bench.device"),
        ("--profile rig.toml", "There is no profile rig.toml"),
    ],
)
def test_bad_names_write_nothing(run, line, reason):
    done = run("new", *line.split())
    assert done.code == 2
    assert reason in done.said
    assert list(Path().iterdir()) == []
