"""The `demahc` command. It settles the language, then imports the one command that is asked for."""

import importlib
import sys
from collections.abc import Sequence
from itertools import takewhile

import typer.main

from demahc import __version__
from demahc.cli import output, usage
from demahc.cli.commands import COMMANDS
from demahc.cli.shared import BAD_INPUT, SUCCESS, guarded, take_language
from demahc.core.errors import InputError
from demahc.core.inputs import suggestion
from demahc.core.language import _, current, speaking

_HELP = {"--help", "-h"}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command line, and return its exit code."""
    words = list(sys.argv[1:] if arguments is None else arguments)
    as_json = "--json" in _options(words)

    def run() -> int:
        language, rest = take_language(words)
        with speaking("en" if as_json else language or current()):
            return guarded(lambda: _dispatch(rest), as_json=as_json)

    with speaking("en" if as_json else current()):
        return guarded(run, as_json=as_json)


def _options(words: list[str]) -> set[str]:
    return set(takewhile(lambda word: word != "--", words))


def _dispatch(words: list[str]) -> int:
    if not words or words[0] in _HELP:
        usage.overview().print()
        return SUCCESS
    name, *rest = words
    if name == "--version":
        output.write(f"demahc {__version__}")
        return SUCCESS
    if name not in COMMANDS:
        advice = suggestion(name, COMMANDS) or _("The commands are: {names}.").format(names=", ".join(COMMANDS))
        raise InputError(_("There is no command called {name}.").format(name=name[:80]) + " " + advice)

    command = typer.main.get_command(importlib.import_module(f"{__name__}.commands.{name}").app)
    path = f"demahc {name}"
    while rest and rest[0] in getattr(command, "commands", ()):  # a command of a group, as in `bench ports`
        command, path, rest = command.commands[rest[0]], f"{path} {rest[0]}", rest[1:]  # type: ignore[attr-defined]
    asked = bool(_HELP & _options(rest))
    if asked or (hasattr(command, "commands") and not rest):
        usage.help_for(command, path).print()
        return SUCCESS if asked else BAD_INPUT
    try:
        with command.make_context(path, rest) as context:
            return int(command.invoke(context) or SUCCESS)
    except typer.TyperException as error:
        raise usage.explained(error, path) from error
