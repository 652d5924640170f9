"""An engineer uses the functions, links and sizes a shaft, signs its calc sheet, and has it countersigned and verified.

The `calc` fixture has installed the extension. tests/installing installs the package.
"""

import math

import pytest

from demahc import solve
from demahc.calcsheet.attachment import attached_record
from demahc.cli import main
from tests.support.cells import Formula
from tests.support.dialogs import messages
from tests.support.signed import PASSWORD, certificate_file, key_file

TORQUE = 15_000 / (300 * math.pi / 30)


def test_a_shaft_is_linked_sized_signed_and_verified(calc, tmp_path, monkeypatch, capsys):
    book, pdf = calc.new(), tmp_path / "shaft.pdf"

    def press(button, *answers, **place):
        shown = calc.press(book, button, answers, **place)
        assert messages(shown, "error") == []

    def get(sheet, key):
        return book.get(sheet, key)[key]

    book.set("Sheet", {"A1": 8, "A2": Formula("=DM_SPRING_WAHL_FACTOR(A1)")})
    assert get("Sheet", "A2") == pytest.approx(31 / 28 + 0.615 / 8)

    press("new_sheet", "motor power", "drive.motor", 1)
    press("new_sheet", "shaft fatigue", "shaft.fatigue")
    _own, motor, shaft = book.sheets()
    book.set(motor, {"in_speed": 300, "in_torque": None, "in_power": 15, "in_speed_ratio": 5, "in_load_inertia": 1})
    press("link", (motor, "out_load_torque"), sheet=shaft, cell="in_torque_mean")
    book.set(motor, {"outunit_load_torque": "lbf*in"})
    assert get(shaft, "dm_verdict") == "FAIL"

    press("size", "bearing", "as small", (shaft, "in_diameter"), 1, sheet=shaft, cell="in_diameter")
    duty = {"moment_amplitude": 100, "torque_mean": TORQUE, "feature": "end_mill_keyseat", "material": "aisi_1045_cd"}
    assert [solve("shaft.fatigue", diameter=size, **duty).verdict for size in (35, 40)] == ["FAIL", "PASS"]
    assert (get(shaft, "in_diameter"), get(shaft, "dm_verdict")) == (40, "PASS")

    press("export", "English", 1, pdf)
    press("sign", pdf, "that I have", key_file("author"), PASSWORD)
    monkeypatch.setenv("DEMAHC_KEY_PASSWORD", PASSWORD)
    assert main(["sign", str(pdf), "--key", str(key_file("checker")), "--role", "checker"]) == 0
    trusted = [word for role in ("author", "checker") for word in ("--trust", str(certificate_file(role)))]
    assert main(["verify", str(pdf), *trusted]) == 0
    assert "Test Checker" in capsys.readouterr().out
    recorded = attached_record(pdf.read_bytes()).sheets[-1]["inputs"]["torque_mean"]
    assert recorded == {"value": pytest.approx(TORQUE / 0.112984829), "unit": "lbf*in"}
