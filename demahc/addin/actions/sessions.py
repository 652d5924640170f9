"""Keeps the actions that are under way, and steps them for a host."""

import contextlib
import itertools
import os
import traceback
from collections.abc import Callable
from typing import Any

from demahc.addin.actions import host
from demahc.addin.actions.host import Action, Cancelled, HostError, Plain, Request
from demahc.addin.actions.registry import find_button
from demahc.core.errors import InputError
from demahc.core.language import LANGUAGES, _, speaking, system_language

MOST_SESSIONS = 32
"""A host that is interrupted never says so. Past this number, the session that has waited longest is dropped."""

# Random, so that an answer meant for a process that has died cannot reach an action of this one.
_PROCESS = os.urandom(4).hex()
_numbers = itertools.count(1)
_sessions: dict[str, tuple[Action[None], str]] = {}


def start(action_id: str, language: str = "", argument: str = "") -> list[Plain]:
    """The first request of an action. It is called with `argument`, unless that is empty."""

    def action() -> Action[None]:
        function = find_button(str(action_id)).load()
        yield from function(argument) if argument else function()

    return begin(action(), language)


def begin(action: Action[None], language: str = "") -> list[Plain]:
    """As `start`, for an action that need not be a button's."""
    while len(_sessions) >= MOST_SESSIONS:
        with contextlib.suppress(RuntimeError):  # it asked the host for something while it was being closed
            _sessions.pop(next(iter(_sessions)))[0].close()
    session = f"s{_PROCESS}-{next(_numbers)}"
    _sessions[session] = _reported(action), language if language in LANGUAGES else system_language()
    return _step(session, next)


def resume(session: str, answer: Any = None) -> list[Plain]:
    """The next request, given the answer to the last one."""
    return _step(session, lambda action: action.send(_flat(answer)))


def fail(session: str, reason: str) -> list[Plain]:
    """The next request, given that the host could not carry out the last one."""
    return _step(session, lambda action: action.throw(HostError(str(reason))))


def _step(session: str, advance: Callable[[Action[None]], Request]) -> list[Plain]:
    if session not in _sessions:
        return begin(host.message(_("The action was interrupted. Press its button again."), "error"))
    action, language = _sessions.pop(session)
    try:
        with speaking(language):
            request = advance(action)
    except (StopIteration, HostError):  # the latter if the host could not even show a message
        return [session, "done"]
    _sessions[session] = action, language
    return [session, *request]


def _reported(action: Action[None]) -> Action[None]:
    try:
        yield from action
    except Cancelled:
        return
    except HostError as error:
        yield from host.message(_("The spreadsheet could not do that: {reason}").format(reason=error), "error")
    except InputError as error:
        yield from host.message(str(error), "error")
    except Exception as error:
        place = traceback.extract_tb(error.__traceback__)[-1]
        reason = f"{type(error).__name__}: {error} ({place.name}, {place.lineno})"
        yield from host.message(_("The action stopped on an unexpected fault: {reason}").format(reason=reason), "error")


def _flat(answer: Any) -> list[Plain]:
    if not isinstance(answer, list | tuple):
        return [] if answer is None else [answer]
    rows = (one if isinstance(one, list | tuple) else (one,) for one in answer)
    return ["" if value is None else value for row in rows for value in row]
