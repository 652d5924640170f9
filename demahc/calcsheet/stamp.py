"""What a signature looks like in its box. It is typeset, since PDF/A wants every font embedded."""

import json
from datetime import datetime

import typst

from demahc.calcsheet.text import font_folder, printable
from demahc.core.language import _

_SOURCE = """
#let data = json(bytes(sys.inputs.data))
#set page(width: data.width * 1pt, height: data.height * 1pt, margin: (x: 6pt, y: 2pt), fill: none)
#set text(size: 8pt, ligatures: false, fill: rgb("#1a3a6b"))
#let fitted(line) = layout(room => {
  let share = calc.min(1, room.width / measure(line).width) * 100%
  scale(share, origin: left, reflow: true, box(width: measure(line).width + 1pt, line))
})
#place(horizon, stack(spacing: 4.5pt, fitted(text(size: 12pt, weight: "bold", data.name)), ..data.lines.map(fitted)))
"""


def stamp(name: str, time: datetime, certificate: str, width: float, height: float) -> bytes:
    """A PDF of one page of the box's size."""
    lines = [
        _("Digitally signed on {time}").format(time=time_in_words(time)),
        _("Certificate SHA-256: {fingerprint}").format(fingerprint=certificate[:32] + "…"),
    ]
    data = json.dumps({"name": printable(name) or "?", "lines": lines, "width": width, "height": height})
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[font_folder()])
    pdf: bytes = typst.compile(_SOURCE.encode(), sys_inputs={"data": data}, font_paths=fonts)
    return pdf


def time_in_words(time: datetime) -> str:
    zone = f"{time:%z}"
    return f"{time:%Y-%m-%d %H:%M} UTC" + (f"{zone[:3]}:{zone[3:5]}" if time.utcoffset() else "")
