"""The extension's configuration files: the function wizard's entries and the menu, in every language."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from xml.sax.saxutils import escape, quoteattr

from demahc.addin.actions.registry import Button, groups
from demahc.addin.functions import Argument, Function
from demahc.addin.libreoffice.inside.names import BUTTONS_SERVICE, FUNCTIONS_SERVICE, IDENTIFIER
from demahc.core.language import LANGUAGES, _, speaking

_LOCALES = {"en": "en-US"}  # the one that LibreOffice falls back on
_CALC = "com.sun.star.sheet.SpreadsheetDocument"
_LONGEST_GROUP = 4
"""A longer one is a submenu, under its title."""


def parameter_id(position: int) -> str:
    """What ties an argument's help to its place in the type library."""
    return f"p{position:02}"


def functions_file(functions: Sequence[Function]) -> str:
    entries = _node("AddInFunctions", map(_function, functions), new=False)
    return _file("CalcAddIns", _node("AddInInfo", [_node(FUNCTIONS_SERVICE, [entries])], new=False))


def menu_file() -> str:
    items: list[list[str]] = []
    for title, buttons in groups().items():
        entries = list(map(_item, buttons))
        items.append([_plain("URL", "private:separator")])
        items += entries if len(entries) <= _LONGEST_GROUP else [_menu(partial(_, title), entries)]
    menu = _node(IDENTIFIER, _menu(lambda: "demahc", items[1:]))
    return _file("Addons", _node("AddonUI", [_node("OfficeMenuBar", [menu], new=False)], new=False))


def _menu(title: Callable[[], str], items: Sequence[list[str]]) -> list[str]:
    entries = (_node(f"m{at:03}", item) for at, item in enumerate(items))
    return [_localized("Title", title), _plain("Context", _CALC), _node("Submenu", entries, new=False)]


def _item(button: Button) -> list[str]:
    return [
        _plain("URL", f"service:{BUTTONS_SERVICE}?{button.id}"),
        _localized("Title", partial(_, button.label)),
        _plain("Target", "_self"),
        _plain("Context", _CALC),
    ]


def _function(function: Function) -> str:
    return _node(
        function.name,
        [
            _fixed("DisplayName", function.name),
            _fixed("CompatibilityName", function.name),  # its name in .xlsx files
            # Calc has a closed list of categories, so ours leads the description, where the wizard's search finds it.
            _plain("Category", "Add-In"),
            _localized("Description", lambda: f"{function.category}: {function.description}"),
            _node("Parameters", (_parameter(*one) for one in enumerate(function.arguments)), new=False),
        ],
    )


def _parameter(position: int, argument: Argument) -> str:
    texts = [_fixed("DisplayName", argument.name), _localized("Description", lambda: argument.help)]
    return _node(parameter_id(position), texts)


def _file(name: str, content: str) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" '
        f'oor:name="{name}" oor:package="org.openoffice.Office">\n{content}</oor:component-data>\n'
    )


def _node(name: str, children: Iterable[str], new: bool = True) -> str:
    operation = ' oor:op="replace"' if new else ""
    return f"<node oor:name={quoteattr(name)}{operation}>{''.join(children)}</node>\n"


def _plain(name: str, value: str) -> str:
    return f'<prop oor:name="{name}"><value>{escape(value)}</value></prop>'


def _fixed(name: str, value: str) -> str:
    return f'<prop oor:name="{name}"><value xml:lang="en-US">{escape(value)}</value></prop>'


def _localized(name: str, text: Callable[[], str]) -> str:
    values = ""
    for language in LANGUAGES:
        with speaking(language):
            values += f'<value xml:lang="{_LOCALES.get(language, language)}">{escape(text())}</value>'
    return f'<prop oor:name="{name}">{values}</prop>'
