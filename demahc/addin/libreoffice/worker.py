"""The process that computes for LibreOffice, whose own Python cannot import our packages.

It reads one JSON array a line, and answers each with one:

    ["call", language, name, arguments]  ->  [true, result] or [false, reason]; an omitted argument is {}
    ["start" | "resume" | "fail", ...]   ->  the next request, as `demahc.addin.actions` defines it

It ends when its input does.
"""

import json
import os
import sys
from typing import Any

from demahc.addin import actions
from demahc.addin.cells import OMITTED
from demahc.addin.functions import call
from demahc.core.errors import InputError
from demahc.core.language import _, speaking

_STEPS = {"start": actions.start, "resume": actions.resume, "fail": actions.fail}


def answer(verb: str, *details: Any) -> list[Any]:
    if verb != "call":
        step: Any = _STEPS[verb]
        return list(step(*details))
    language, name, arguments = details
    with speaking(language):
        try:
            return [True, call(name, [OMITTED if one == {} else one for one in arguments])]
        except InputError as error:
            return [False, str(error)]
        except Exception as error:
            reason = f"{type(error).__name__}: {error}"
            return [False, _("{name} stopped on an unexpected fault: {reason}").format(name=name, reason=reason)]


def main() -> None:
    # The answers get the real standard output to themselves, whatever a library prints.
    with os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)
        for line in sys.stdin.buffer:
            answers.write(json.dumps(answer(*json.loads(line.decode()))).encode() + b"\n")
            answers.flush()


if __name__ == "__main__":
    main()
