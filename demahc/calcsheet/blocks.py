"""The blocks that template.typ lays out. Each is plain data, and names the template's function that draws it."""

from collections.abc import Sequence
from typing import Any

from demahc.calcsheet.notation import Math, lines, run, sign
from demahc.core.language import _

Block = dict[str, Any]
Rich = str | Block | list[Any]
"""Text, an inline block, or a list of those."""

ROOM = 37.0
"""The width of the column of equations, in ems."""
_SURELY_FITS = 0.7
"""An equation estimated at less than this share of its room is not measured, which would lay it out twice."""
_TALL = 12
"""An equation with more lines than this may run over the end of a page."""
_CONTINUED = '\\ & quad class("normal", zws) '  # the empty operand keeps a leading + or − spaced as a binary sign


def heading(title: str, level: int = 2) -> Block:
    return {"is": "heading", "title": title, "level": level}


def inline(math: Math, room: float = ROOM) -> list[Rich]:
    """Mathematics within a line of text."""
    parts: list[Rich] = []
    for line in lines(math, room):
        parts += [" ", {"is": "inline", "code": line}]
    return parts[1:]


def tag(text: str, tone: str) -> Block:
    """A coloured mark. The tones are the template's."""
    return {"is": "tag", "text": text, "tone": tone}


def verdict_tag(verdict: str) -> Block:
    return tag(_(verdict), verdict)


def note(body: Rich) -> Block:
    return {"is": "note", "body": body}


def bullets(title: str, items: Sequence[Rich]) -> list[Block]:
    return [heading(title), {"is": "bullets", "items": items}] if items else []


def table(
    header: Sequence[Rich], rows: Sequence[Any], widths: Sequence[float], align: str, *, worked: bool = False
) -> Block:
    """A row is a list of cells, or a heading across the table. `widths` are shares; `align` has l, c or r for each.

    `worked` rows hold equations: they get more room, and no page ends inside one.
    """
    shape = {"widths": widths, "align": list(align), "padding": 6 if worked else 3.5, "whole-rows": worked}
    return {"is": "table", "header": header, "rows": rows, **shape}


def equation(left: Math | None, sides: Sequence[Math], room: float = ROOM) -> Block:
    """`left` = each of `sides`: on one line if they fit, else aligned on their equals signs."""
    equals = sign("=")
    whole = run(*[part for side in (left, *sides) if side for part in (equals, side)][1:])
    alone = [side.code.startswith("cases(") for side in sides]  # what followed it would seem part of its middle row
    if whole.width <= room and not any(alone):
        return {"is": "equation", "code": whole.code, "room": room if whole.width > _SURELY_FITS * room else None}
    rest = room - (left.width if left else 0)
    rows = [run(equals, side) if left or index else side for index, side in enumerate(sides)]
    if len(rows) > 1 and not alone[-2] and rows[-2].width + rows[-1].width <= rest:
        rows[-2:] = [run(*rows[-2:])]
    code = " \\ & ".join(f" {_CONTINUED}".join(lines(row, rest)) for row in rows)
    tight = max(row.width for row in rows) > _SURELY_FITS * rest
    block = {"is": "equation", "code": f"{left.code if left else ''} & {code}", "room": room if tight else None}
    return block | {"tall": code.count("\\ &") >= _TALL}
