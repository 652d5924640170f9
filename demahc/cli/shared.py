"""What every command shares: options, exit codes, and the turning of errors into messages."""

import os
from collections.abc import Callable, Sequence
from typing import Annotated

import typer

from demahc.cli import output
from demahc.cli.json_report import invalid_report
from demahc.core.errors import InputError
from demahc.core.language import LANGUAGES, N_, _
from demahc.core.variables import SYSTEMS

SUCCESS, NOT_PASSED, BAD_INPUT, DEFECT, INTERRUPTED = 0, 1, 2, 3, 130


def new_app() -> typer.Typer:
    return typer.Typer(add_completion=False, rich_markup_mode=None)


def one_of(option: str, value: str, choices: Sequence[str]) -> str:
    if value.lower() not in choices:
        message = _('{option} must be one of {choices}, not "{value}".')
        raise InputError(message.format(option=option, choices=", ".join(choices), value=value[:60]))
    return value.lower()


def _system(value: str) -> str:
    return one_of("--units", value, SYSTEMS)


Units = Annotated[
    str,
    typer.Option(
        "--units", metavar="si|us", callback=_system, help=N_("The units of results and of plain numbers. Default: si.")
    ),
]
Force = Annotated[bool, typer.Option("--force", help=N_("Replace files that already exist."))]
CaseId = Annotated[
    str, typer.Argument(metavar=N_("CASE"), help=N_("A case from `demahc list`, such as spring.static."))
]


def take_language(words: Sequence[str]) -> tuple[str | None, list[str]]:
    """The value of `--lang`, and the other words. It is read before all else, since help and errors depend on it."""
    language, rest = None, []
    remaining = iter(words)
    for word in remaining:
        option, equals, value = word.partition("=")
        if word == "--":
            rest += [word, *remaining]
        elif option == "--lang":
            language = one_of(option, value if equals else next(remaining, ""), LANGUAGES)
        else:
            rest.append(word)
    return language, rest


def guarded(action: Callable[[], int], *, as_json: bool = False) -> int:
    """Run `action`. Whatever it raises becomes a message and an exit code."""
    try:
        return action()
    except typer.Exit as stop:
        return stop.exit_code
    except (KeyboardInterrupt, typer.Abort):
        return INTERRUPTED
    except InputError as error:
        if as_json:
            output.write(invalid_report(error))
        else:
            _complain(str(error))
        return BAD_INPUT
    except OSError as error:
        _complain(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
        return BAD_INPUT
    except Exception as error:
        if os.environ.get("DEMAHC_DEBUG"):
            raise
        message = _("demahc has a defect ({error}). Please report it; set DEMAHC_DEBUG=1 to see where it is.")
        _complain(message.format(error=f"{type(error).__name__}: {error}"))
        return DEFECT


def _complain(message: str) -> None:
    page = output.Page(errors=True)
    for line in message.splitlines():
        page.text(line, hanging=2, style="red")
    page.print()
