"""The reference as HTML pages that need no network, made from the installed declarations."""

import base64
import html
import re
from dataclasses import replace
from functools import cache

from markdown_it import MarkdownIt

from demahc.addin.actions.registry import groups
from demahc.addin.functions import catalogue
from demahc.core.cases import Case
from demahc.core.language import _, current, speaking
from demahc.elements import families, find_family
from demahc.reference.family_page import family_page
from demahc.reference.markdown import bullets, code, escaped, link, section, table
from demahc.reference.overviews import index_page

INDEX, _FUNCTIONS, _BUTTONS = "index.html", "functions.html", "buttons.html"
_STYLE = """
body { font: 16px/1.45 system-ui, sans-serif; max-width: 70em; margin: 2em auto; padding: 0 1em; color: #222 }
h1, h2, h3 { color: #1f3864 } table { border-collapse: collapse; margin: 1em 0 } img { max-width: min(100%, 30em) }
th, td { border: 1px solid #ccd; padding: .3em .6em; text-align: left; vertical-align: top } th { background: #eef1f7 }
code { overflow-wrap: break-word } pre { white-space: pre-wrap; background: #f5f6f9; padding: .6em }
"""


@cache
def common_pages(language: str) -> dict[str, str]:
    """By file name: the index, the functions, the buttons, and each family."""
    with speaking(language):
        see_also = [link(_("Spreadsheet functions"), _FUNCTIONS), link(_("Buttons"), _BUTTONS)]
        pages = {INDEX: index_page(lambda family: f"{family.id}.html", see_also)}
        pages |= {_FUNCTIONS: _functions(), _BUTTONS: _buttons()}
        pages |= {f"{family.id}.html": family_page(family, {}) for family in families()}
        return {name: _html(text) for name, text in pages.items()}


def case_page(case: Case) -> str:
    sketches = {}
    if case.sketch:
        from demahc.drawing.sketches import png  # only this needs matplotlib

        sketches[case.id] = "data:image/png;base64," + base64.b64encode(png(case.sketch)).decode()
    return _html(family_page(replace(find_family(case.family), cases=[case]), sketches))


def _functions() -> str:
    rows: dict[str, list[list[str]]] = {}
    for function in catalogue():
        call = f"{function.name}({', '.join(argument.name for argument in function.arguments)})"
        rows.setdefault(function.category, []).append([code(call), escaped(function.description)])
    rules = [
        catalogue()[0].arguments[-1].help,
        _("A blank cell is never taken for zero. If a function gives an error, DM_WHY(cell) says why."),
    ]
    tables = (section(2, escaped(title), table([_("Function"), _("Meaning")], rows[title])) for title in rows)
    return section(1, _("Spreadsheet functions"), link(_("All families"), INDEX), bullets(map(escaped, rules)), *tables)


def _buttons() -> str:
    lists = (
        section(2, _(title), bullets(f"**{escaped(_(one.label))}.** {escaped(_(one.tip))}" for one in buttons))
        for title, buttons in groups().items()
    )
    return section(1, _("Buttons"), link(_("All families"), INDEX), *lists)


def _html(markdown: str) -> str:
    body = MarkdownIt().enable("table").render(markdown).replace('href="README.md"', f'href="{INDEX}"')
    body = re.sub(r"<h2>(\w+)\.(\w+)</h2>", r'<h2 id="\1\2">\1.\2</h2>', body)  # as the links to a case expect
    title = html.escape(markdown.partition("\n")[0].lstrip("# "))
    head = f'<meta charset="utf-8"><title>demahc: {title}</title><style>{_STYLE}</style>'
    return f'<!DOCTYPE html>\n<html lang="{current()}"><head>{head}</head><body>\n{body}</body></html>\n'
