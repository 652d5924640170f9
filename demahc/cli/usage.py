"""Help pages and usage errors in the user's language. Typer's own are in English only."""

import re
from typing import Any

import typer

from demahc.cli.commands import COMMANDS
from demahc.cli.output import Page
from demahc.core.errors import InputError
from demahc.core.language import N_, _

_COLUMN = 26

# What Typer says, and our words for it. A message that is not here is passed on as it is.
_MESSAGES = {
    r"Missing argument (?P<name>.+?)\.( .*)?": N_("The argument {name} is missing."),
    r"Missing option (?P<name>.+?)\.( .*)?": N_("The option {name} is missing."),
    r"Missing command\.": N_("A command is missing."),
    r"No such command (?P<name>'.*?')\..*": N_("There is no command called {name}."),
    r"No such option: (?P<name>.*) \(Possible options: (?P<names>.*)\)": N_(
        "There is no option {name}. Did you mean {names}?"
    ),
    r"No such option: (?P<name>.*)": N_("There is no option {name}."),
    r"Option (?P<name>.+) requires .*": N_("The option {name} needs a value."),
    r"Option (?P<name>.+) does not take a value\.": N_("The option {name} takes no value."),
    r"Got unexpected extra argument\S* \((?P<names>.*)\)": N_("Too many arguments: {names}."),
    r"Invalid value for (?P<name>.+?): (?P<reason>.*)": N_("The value of {name} is not valid: {reason}"),
}


def explained(error: typer.TyperException, path: str) -> InputError:
    """A mistake in the command line, as the error that the user reads."""
    message = error.format_message()
    for pattern, ours in _MESSAGES.items():
        if match := re.fullmatch(pattern, message, re.DOTALL):
            parts = {key: text.strip("'") for key, text in match.groupdict().items()}
            if metavar := message.startswith("Missing argument") and _metavar(getattr(error, "param", None)):
                parts["name"] = metavar
            message = _(ours).format(**parts)
            break
    return InputError(message + "\n" + _("`{command} --help` shows how to use it.").format(command=path))


def overview() -> Page:
    """The help of `demahc` itself."""
    page = _start(
        f"demahc {_('COMMAND')} [{_('OPTIONS')}]", N_("A machine-design calculator that lives in a spreadsheet.")
    )
    _section(page, _("Commands"), [(name, _(summary)) for name, summary in COMMANDS.items()])
    _section(page, _("Options"), [("--version", _("Show the version.")), *_common_options()])
    page.gap()
    page.text(_("`{command} --help` shows how to use it.").format(command=f"demahc {_('COMMAND')}"))
    return page


def help_for(command: Any, path: str) -> Page:
    """The help of one of Typer's commands or groups."""
    shown = [parameter for parameter in command.params if not parameter.hidden]
    arguments = [parameter for parameter in shown if parameter.param_type_name == "argument"]
    options = [parameter for parameter in shown if parameter.param_type_name == "option"]
    commands = getattr(command, "commands", {})
    pieces = [_("COMMAND")] if commands else list(map(_in_usage, arguments))
    page = _start(" ".join([path, *pieces, f"[{_('OPTIONS')}]"]), command.help or COMMANDS[path.split()[1]])
    _section(page, _("Commands"), [(name, _(one.help or "")) for name, one in commands.items()])
    _section(page, _("Arguments"), [(_metavar(one), _(one.help or "")) for one in arguments])
    _section(page, _("Options"), [*((_spelling(one), _(one.help or "")) for one in options), *_common_options()])
    if command.epilog:
        page.heading(_("Example"))
        page.verbatim(f"  {command.epilog}")
    return page


def _start(line: str, description: str) -> Page:
    page = Page()
    page.text(_("Usage: {line}").format(line=line), hanging=4, style="bold")
    page.gap()
    page.text(_(description))
    return page


def _section(page: Page, title: str, rows: list[tuple[str, str]]) -> None:
    if rows:
        page.heading(title)
    for name, text in rows:
        page.row(name, text, _COLUMN, styles=("cyan", ""))


def _common_options() -> list[tuple[str, str]]:
    return [("--lang en|es", _("The language. Default: the system's.")), ("-h, --help", _("Show this help."))]


def _metavar(parameter: Any) -> str:
    return _(parameter.metavar or parameter.name.upper()) if parameter else ""


def _in_usage(argument: Any) -> str:
    text = _metavar(argument) + ("..." if argument.nargs < 0 else "")
    return text if argument.required else f"[{text}]"


def _spelling(option: Any) -> str:
    names = ", ".join(sorted([*option.opts, *option.secondary_opts], key=len))
    return names if option.is_flag else f"{names} {_metavar(option)}"
