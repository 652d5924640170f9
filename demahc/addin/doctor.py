"""What `demahc doctor` found, link by link, and how it is reported."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from demahc.core.language import _

TRIAL = ("DM_SPRING_WAHL_FACTOR", (8.0,))
"""The call that proves a link: its name and arguments."""


@dataclass(frozen=True)
class Finding:
    """One link of the chain from a cell to Python. Its texts are in the current language."""

    link: str
    ok: bool | None
    """None if it does not apply here, or could not be checked."""
    detail: str = ""
    remedy: str = ""
    """How to mend it, if it is broken."""


def tried(link: str, answer: object, remedy: str) -> Finding:
    """Judges what `TRIAL` gave, by a value worked by hand."""
    right = isinstance(answer, float) and math.isclose(answer, 31 / 28 + 0.615 / 8)
    return Finding(link, right, f"DM_SPRING_WAHL_FACTOR(8) = {f'{answer:.4f}' if right else answer}", remedy)


def first_broken(findings: Sequence[Finding]) -> Finding | None:
    return next((finding for finding in findings if finding.ok is False), None)


def report(findings: Sequence[Finding]) -> str:
    """A line for each link, then how to mend the first broken one: later faults often follow from it."""
    marks = {True: _("ok"), False: _("BROKEN"), None: "-"}
    width = max(map(len, marks.values()))
    lines = [f"{marks[one.ok]:<{width}}  {one.link}" + (one.detail and f": {one.detail}") for one in findings]
    if broken := first_broken(findings):
        last = _("First mend this: {link}. {remedy}").format(link=broken.link, remedy=broken.remedy).strip()
    else:
        last = _("No broken link was found.")
    return "\n".join([*lines, "", last])
