"""The Diagnose button."""

from demahc.addin import hosts
from demahc.addin.doctor import Finding
from tests.support.dialogs import messages


def test_a_broken_link_is_an_error_with_its_remedy(fake, monkeypatch):
    findings = [Finding("Python", True), Finding("Add-in", False, "missing", "Install it.")]
    monkeypatch.setattr(hosts, "diagnose", lambda: findings)
    (message,) = messages(fake.press(None, "diagnose"), "error")
    assert message.endswith("First mend this: Add-in. Install it.")


def test_a_new_installation_is_sound(calc):
    (message,) = messages(calc.press(calc.new(), "diagnose"))
    assert "ok      LibreOffice extension" in message
    assert message.endswith("No broken link was found.")
