"""Writes Markdown in which text stays text."""

import re
from collections.abc import Iterable, Sequence

# An underscore between letters or digits is no emphasis, so names stay readable in the source.
_MARKUP = re.compile(r"[\\`*<\[\]$~]|(?<![^\W_])_|_(?![^\W_])")


def escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text)


def code(text: str) -> str:
    return f"`{text}`" if text else ""


def link(text: str, target: str) -> str:
    """`text` is Markdown already."""
    return f"[{text}]({target})"


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Cells are Markdown already. A table without rows is nothing."""
    lines = [header, ["---"] * len(header), *rows]
    if len(lines) == 2:
        return ""
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def section(level: int, title: str, *blocks: str) -> str:
    """A heading over the blocks that are not empty; nothing if all are."""
    return joined(f"{'#' * level} {title}", *blocks) if any(blocks) else ""


def joined(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks))
