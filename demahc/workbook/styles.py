"""The look of every workbook."""

from dataclasses import dataclass, replace
from typing import Literal

FONT = "Calibri"

INK, GREY, WHITE = "1F2933", "66727F", "FFFFFF"
NAVY, MIST, RULE = "1F3A5F", "E4EBF3", "D3DAE2"
YELLOW, PALE_YELLOW, PALE_GREY = "FFF2B3", "FFFBE6", "F4F6F9"
GREEN, PALE_GREEN = "1E7B45", "E2F3E8"
RED, PALE_RED = "B3261E", "FBE0DD"
AMBER, PALE_AMBER = "A85400", "FFDDB0"
VIOLET, PALE_VIOLET = "6B3FA0", "E9DEF7"


@dataclass(frozen=True)
class Style:
    size: float = 10
    colour: str = INK
    bold: bool = False
    italic: bool = False
    underline: bool = False
    fill: str = ""
    align: Literal["left", "center", "right"] = "left"
    fit: Literal["wrap", "shrink"] = "wrap"
    border: Literal["none", "below", "box"] = "below"
    indent: int = 0
    editable: bool = False
    number_format: str = "General"


PLAIN = Style(border="none")
TITLE = replace(PLAIN, size=17, bold=True, colour=NAVY, fit="shrink")
REMARK = replace(PLAIN, size=9, colour=GREY)
BAND = replace(PLAIN, bold=True, colour=WHITE, fill=NAVY, fit="shrink")
BAND_CENTRED = replace(BAND, align="center")
HEADING = replace(PLAIN, bold=True, colour=NAVY, fill=MIST)
LABEL = Style()
NOTE = Style(size=9, colour=GREY)
SYMBOL = Style(italic=True, align="center", fit="shrink")
VALUE = Style(bold=True, align="right", fit="shrink", fill=PALE_GREY)
UNIT = Style(size=9, indent=1, fit="shrink", editable=True, fill=PALE_YELLOW)
REQUIRED = Style(align="right", fit="shrink", border="box", editable=True, fill=YELLOW)
OPTIONAL = replace(REQUIRED, fill=PALE_YELLOW)
LINK = Style(colour="0B57D0", underline=True)
VERDICT = replace(PLAIN, size=16, bold=True, colour=WHITE, fill=GREY, align="center", fit="shrink")
