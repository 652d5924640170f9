"""What a signature looks like in its box. It is typeset, since PDF/A wants every font embedded."""

import json
from datetime import datetime

import typst

from demahc.core.language import _

_SOURCE = """
#let data = json(bytes(sys.inputs.data))
#set page(width: data.width * 1pt, height: data.height * 1pt, margin: (x: 6pt, top: 14pt, bottom: 4pt), fill: none)
#set text(size: 7pt, fill: rgb("#1a3a6b"))
#let fitted(line) = layout(room => {
  let share = calc.min(1, room.width / measure(line).width) * 100%
  scale(share, origin: left, reflow: true, box(width: measure(line).width + 1pt, line))
})
#place(horizon, stack(spacing: 3.5pt, fitted(text(size: 11pt, weight: "bold", data.name)), ..data.lines.map(fitted)))
"""


def stamp(name: str, time: datetime, certificate: str, width: float, height: float) -> bytes:
    """A PDF of one page of the box's size, which leaves room for the label that the box has."""
    lines = [
        _("Digitally signed on {time}").format(time=time_in_words(time)),
        _("Certificate SHA-256: {fingerprint}").format(fingerprint=certificate[:32] + "…"),
    ]
    data = json.dumps({"name": name or "?", "lines": lines, "width": width, "height": height})
    pdf: bytes = typst.compile(_SOURCE.encode(), sys_inputs={"data": data}, ignore_system_fonts=name.isascii())
    return pdf


def time_in_words(time: datetime) -> str:
    zone = f"{time:%z}"
    return f"{time:%Y-%m-%d %H:%M} UTC" + (f"{zone[:3]}:{zone[3:5]}" if time.utcoffset() else "")
