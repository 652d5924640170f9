"""Lays out text for a terminal, a pipe or a file, in whatever characters that can take."""

import codecs
import errno
import os
import re
import shutil
import sys
import textwrap
import unicodedata
from itertools import zip_longest
from typing import TextIO

_NARROWEST, _USUAL, _WIDEST = 60, 80, 110
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_SPELLED = {
    **{"−": "-", "–": "-", "—": "-", "·": "*", "×": "x", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "√": "sqrt"},
    **{"∈": "in", "²": "^2", "³": "^3", "⁴": "^4", "⁵": "^5", "°": "deg", "µ": "u", "′": "'", "…": "...", "¿": ""},
    **{"λ": "lambda", "«": '"', "»": '"', "’": "'"},
}


def _spell(character: str) -> str:
    if character in _SPELLED:
        return _SPELLED[character]
    name = unicodedata.name(character, "").split()
    if name[:1] == ["GREEK"]:
        return name[-1].capitalize() if "CAPITAL" in name else name[-1].lower()
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_spell, error.object[error.start : error.end])), error.end


codecs.register_error("demahc.spell", _spell_out)


def _printable(text: str, stream: TextIO | None) -> str:
    """`text` with τ spelled tau where the stream lacks it, and with nothing that a terminal would obey."""
    encoding = getattr(stream, "encoding", None) or "utf-8"
    return _CONTROLS.sub("?", text).encode(encoding, "demahc.spell").decode(encoding)


def write(text: str, *, errors: bool = False) -> None:
    """Print `text` as it is. A reader that has gone away is no error, so the exit code still gives the verdict."""
    stream = sys.stderr if errors else sys.stdout
    if stream is None:
        return
    try:
        stream.write(_printable(text, stream) + "\n")
        stream.flush()
    except OSError as error:
        # Python flushes the stream again as it exits, and would complain then.
        with open(os.devnull, "w") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives EINVAL
            raise


class Page:
    """Lines that are printed together. Styles are Rich's, and the text is never read as markup."""

    def __init__(self, *, errors: bool = False) -> None:
        self._errors = errors
        self._stream = sys.stderr if errors else sys.stdout
        self._terminal = self._stream is not None and self._stream.isatty()
        self.width = min(max(shutil.get_terminal_size().columns, _NARROWEST), _WIDEST) if self._terminal else _USUAL
        self._lines: list[list[tuple[str, str]]] = []

    def gap(self) -> None:
        if self._lines and self._lines[-1]:
            self._lines.append([])

    def heading(self, text: str) -> None:
        self.gap()
        self.text(text, style="bold")

    def text(self, text: str, indent: int = 0, *, hanging: int = 0, style: str = "") -> None:
        self._lines += [[(line, style)] for line in self._wrap(text, self.width, indent, hanging)]

    def item(self, text: str) -> None:
        self.text(f"- {text}", 2, hanging=2)

    def verbatim(self, text: str) -> None:
        """One line however long, so that it can be copied."""
        self._lines.append([(_printable(text, self._stream), "")])

    def row(self, left: str, right: str, column: int, *, hanging: int = 2, styles: tuple[str, str] = ("", "")) -> None:
        """Two texts side by side, the second starting at `column`."""
        halves = self._wrap(left, column - 2, 2, hanging), self._wrap(right, self.width - column, 0, 0)
        for first, second in zip_longest(*halves, fillvalue=""):
            self._lines.append([(f"{first}  ".ljust(column) if second else first, styles[0]), (second, styles[1])])

    def _wrap(self, text: str, width: int, indent: int, hanging: int) -> list[str]:
        # A name or a path is never cut.
        return textwrap.wrap(
            _printable(text, self._stream),
            width,
            initial_indent=" " * indent,
            subsequent_indent=" " * (indent + hanging),
            break_long_words=False,
            break_on_hyphens=False,
        )

    def print(self) -> None:
        if not self._terminal:
            write("\n".join("".join(text for text, _style in line) for line in self._lines), errors=self._errors)
            return
        # Only a terminal shows styles, so a script does not wait for Rich to load.
        from rich.console import Console
        from rich.text import Text

        lines = Text("\n").join(Text.assemble(*line) for line in self._lines)
        Console(file=self._stream).print(lines, soft_wrap=True)
