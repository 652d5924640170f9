"""A scripted user. It imports nothing of ours, because it also runs inside LibreOffice."""

NOTICES = ("message", "status", "open")
QUESTIONS = ("confirm", "ask", "choose", "pick_cell", "pick_file")


class Script:
    """Gives `answers` to the questions in turn, and notes each dialog in `shown` as [verb, arguments...].

    None cancels. `confirm` takes a bool, `ask` text, `pick_file` a path, `pick_cell` (sheet, name or address), and
    `choose` a position from 1 or part of an item's text. `locate(sheet, key)` makes the answer to `pick_cell`.
    """

    def __init__(self, answers, locate):
        self.answers, self.shown, self.faults, self._locate = list(answers), [], [], locate

    def answer(self, verb, *arguments):
        self.shown.append([verb, *arguments])
        if verb in NOTICES:
            return None
        if not self.answers:
            self.faults.append(f"no answer is left for {verb} {arguments[0]!r}")
            return None
        given = self.answers.pop(0)
        if verb == "choose" and isinstance(given, str):
            found = next((at for at, item in enumerate(arguments[1:], 1) if given in item), None)
            self.faults += [] if found else [f"{given!r} is not among {arguments[1:]}"]
            return found
        return self._locate(*given) if verb == "pick_cell" and given else given


def messages(shown, level=None):
    """The texts of the messages among some dialogs: all of them, or those of one level."""
    return [one[1] for one in shown if one[0] == "message" and level in (None, one[2])]
