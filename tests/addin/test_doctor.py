"""The doctor's report, and the self-test workbook. The extension's tests recalculate that with the functions."""

import openpyxl
import pytest

from demahc.addin import hosts
from demahc.addin.doctor import Finding, report, tried
from demahc.addin.functions import catalogue
from demahc.addin.selftest import FIRST_ROW
from demahc.cli import main
from tests.support.cells import Formula


def test_only_the_first_broken_link_gets_its_remedy():
    findings = [Finding("A", True, "1.0"), Finding("B", None), Finding("C", False, "", "Do c."), Finding("D", False)]
    lines = ["ok      A: 1.0", "-       B", "BROKEN  C", "BROKEN  D", "", "First mend this: C. Do c."]
    assert report(findings).splitlines() == lines


@pytest.mark.parametrize(("answer", "ok"), [(1.184017857142857, True), (1.184, False), ("1.184", False), (None, False)])
def test_only_the_right_number_proves_a_link(answer, ok):
    assert tried("link", answer, "").ok is ok


def test_a_damaged_installation_is_the_first_thing_to_mend(monkeypatch, capsys):
    def damaged():
        raise ImportError("no table")

    monkeypatch.setattr(hosts, "catalogue", damaged)
    assert main(["doctor"]) == 1
    assert "ImportError: no table" in capsys.readouterr().out


@pytest.fixture(scope="module")
def self_test(tmp_path_factory):
    folder = tmp_path_factory.mktemp("self-test")
    assert main(["doctor", "--self-test", "-o", str(folder)]) == 0
    return folder / "demahc-self-test.xlsx"


def test_the_self_test_calls_every_function_and_stores_no_result(self_test):
    formulas = " ".join(str(cell.value) for cell in openpyxl.load_workbook(self_test).active["B"])
    assert [one.name for one in catalogue() if f"{one.name}(" not in formulas] == []
    assert openpyxl.load_workbook(self_test, data_only=True).active["A3"].value is None


def test_the_self_test_is_not_written_over(self_test):
    assert main(["doctor", "--self-test", "-o", str(self_test)]) == 2


def test_without_the_add_in_every_call_fails(office, self_test):
    with office.open(self_test) as book:
        book.recalculate()
        assert book.get("Self-test", ["dm_self_test", "B3"]) == {"dm_self_test": "FAIL", "B3": 0}


def test_one_wrong_value_fails_the_whole(office, self_test):
    expected = [cell.value for cell in openpyxl.load_workbook(self_test).active["C"][FIRST_ROW - 1 :]]
    right = [[{"an error": Formula('"a"+1'), "a blank": Formula('""')}.get(one, one)] for one in expected]
    with office.open(self_test) as book:
        book.set("Self-test", {f"B{FIRST_ROW}:B{FIRST_ROW + len(right) - 1}": right})
        for first, verdict in ((12.5, "PASS"), (12.500001, "FAIL"), ("12.5", "FAIL")):
            book.set("Self-test", {f"B{FIRST_ROW}": first})
            book.recalculate()
            assert book.get("Self-test", "dm_self_test") == {"dm_self_test": verdict}
