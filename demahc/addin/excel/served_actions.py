"""The buttons' three calls, as xlwings serves them. Answers are passed on raw, or it would turn "" into None."""

from typing import Any

import xlwings as xw

from demahc.addin import actions


def _served(function: Any, *parameters: str) -> Any:
    for name in parameters:
        function = xw.arg(name, "raw")(function)
    return xw.func(function)


# Without annotations, which xlwings would take for converters.
start = _served(
    lambda button, language, detail: actions.start(button, language, detail), "button", "language", "detail"
)
resume = _served(lambda session, answer: actions.resume(session, answer), "session", "answer")
fail = _served(lambda session, reason: actions.fail(session, reason), "session", "reason")
