"""The loop between a host and an action."""

import pytest

from demahc.addin import actions
from demahc.addin.actions import host, sessions
from demahc.addin.actions.registry import BUTTONS
from tests.support.dialogs import messages


@pytest.mark.parametrize("button", BUTTONS, ids=lambda button: button.id)
def test_every_button_has_an_action_and_an_id_of_its_own(button):
    assert callable(button.load())
    assert [one.id for one in BUTTONS].count(button.id) == 1


def test_an_unknown_button_is_a_message(fake):
    assert "no button called gone" in messages(fake.press(None, "gone"), "error")[0]


def test_a_fault_in_an_action_is_a_message(fake):
    def faulty():
        yield from host.status("working")
        raise KeyError("x")

    assert "KeyError" in messages(fake.run(None, faulty()), "error")[0]


def test_what_the_host_could_not_do_is_a_message(fake):
    fake.failing["find_formulas"] = "busy"
    assert messages(fake.press(fake.new(), "repair_links")) == ["The spreadsheet could not do that: busy"]


def test_an_action_ends_if_not_even_a_message_can_be_shown(fake):
    fake.failing["message"] = "no screen"
    assert fake.press(None, "repair_links") == []


def test_sessions_keep_their_own_language_and_the_oldest_is_dropped():
    oldest, *_others, english, spanish = (
        actions.start("repair_links", language)[0] for language in ["en"] * sessions.MOST_SESSIONS + ["es"]
    )
    nothing_open = ["", "", "", "", "excel"]
    assert actions.resume(spanish, nothing_open)[2] == "Abra primero un libro."
    assert actions.resume(english, nothing_open)[2] == "Open a workbook first."
    assert "interrupted" in actions.resume(oldest, nothing_open)[2]
