"""The pages of a sheet that is no design."""

from demahc.calcsheet import blocks
from demahc.calcsheet.blocks import Block
from demahc.calcsheet.checks import outcome_tag
from demahc.calcsheet.design_pages import verdict_block
from demahc.calcsheet.document import Listing, Report
from demahc.calcsheet.listings import listing_blocks
from demahc.calcsheet.plots import plot_block
from demahc.calcsheet.text import Numerals, printable
from demahc.core.language import _


def report_blocks(report: Report, numerals: Numerals) -> list[Block]:
    warnings = [_("These readings are simulated. No specimen was tested.")] if report.simulated else []
    found = [verdict_block(report.verdict, report_reason(report), warnings)]
    if report.run_fingerprint:
        found.append({"is": "code", "label": _("Fingerprint of the run"), "code": printable(report.run_fingerprint)})
    for part in report.parts:
        if isinstance(part, Listing):
            found += listing_blocks(part, numerals)
        elif plot := plot_block(part, numerals):
            found.append(plot)
    if report.checks:
        rows = [[printable(one.label), printable(one.detail), outcome_tag(one.passed)] for one in report.checks]
        header = [_("Check"), _("Remark"), _("Result")]
        found += [blocks.heading(_("Checks")), blocks.table(header, rows, [190, 232, 66], "llc")]
    return found + blocks.bullets(_("Notes"), [printable(note) for note in report.notes])


def report_reason(report: Report) -> str:
    sentences = []
    for lead, outcome in ((_("Not met:"), False), (_("Not run:"), None)):
        if labels := [printable(one.label) for one in report.checks if one.passed is outcome]:
            sentences.append(f"{lead} {'; '.join(labels)}.")
    outcomes = {one.passed for one in report.checks} - {None}
    return " ".join([_("Every check that ran passes."), *sentences] if outcomes == {True} else sentences)
