"""Three separate answers about a calc sheet: is it unchanged, who signed it, and does it recompute."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from asn1crypto.x509 import Certificate

from demahc import __version__
from demahc.bench.run import SIMULATED
from demahc.calcsheet.recomputing import Recomputation, recompute
from demahc.calcsheet.signatures import Seal, Signature, examine
from demahc.calcsheet.signing import role_in_words
from demahc.calcsheet.stamp import time_in_words
from demahc.core.language import _

_MOST_DIFFERENCES = 30


class Answer(NamedTuple):
    question: str
    good: bool | None
    """None if it is neither, as for signers whom nobody asked to check."""
    summary: str
    details: Sequence[str] = ()


@dataclass(frozen=True)
class Verification:
    seal: Seal
    recomputation: Recomputation
    trust_given: bool

    @property
    def trusted(self) -> bool:
        return bool(self.seal.signatures) and all(one.trusted for one in self.seal.signatures)

    @property
    def passed(self) -> bool:
        return self.seal.unchanged and self.recomputation.agrees and (self.trusted or not self.trust_given)

    @property
    def conclusion(self) -> str:
        if not self.passed:
            return _("NOT VERIFIED.")
        return _("VERIFIED.") if self.trust_given else _("VERIFIED, but for the identity of the signers.")

    def answers(self) -> list[Answer]:
        return [self._unchanged(), self._signers(), self._recomputes()]

    def _unchanged(self) -> Answer:
        question = _("Is it unchanged since it was signed?")
        if self.seal.unchanged:
            return Answer(question, True, _("Yes."))
        return Answer(
            question, False, f"{_('No.')} {self.seal.problem}" if self.seal.problem else _("It is not signed.")
        )

    def _signers(self) -> Answer:
        question = _("Who signed it, and are they trusted?")
        if not self.seal.signatures:
            return Answer(question, False, _("No signature can be read.") if self.seal.problem else _("Nobody."))
        details = [line for one in self.seal.signatures for line in self._signer(one)]
        if not self.trust_given:
            summary = _("Trust was not checked, since no certificate was given. Anyone can make a key in any name.")
            return Answer(question, None, summary, details)
        summary = _("Every signer is trusted.") if self.trusted else _("Not every signer is trusted.")
        return Answer(question, self.trusted, summary, details)

    def _signer(self, one: Signature) -> list[str]:
        who = _("{name} signed as {role}, on {time} by their own clock.")
        line = who.format(
            name=one.name, role=role_in_words(one.role), time=time_in_words(one.time) if one.time else "?"
        )
        origin = _("Issued by {issuer}.").format(issuer=one.issuer) if one.issuer else _("Self-signed.")
        if not one.intact:
            standing = _("The signature is BROKEN.")
        else:
            standing = "" if not self.trust_given else _("Trusted.") if one.trusted else _("NOT trusted.")
        certificate = _("Certificate SHA-256: {fingerprint}").format(fingerprint=one.certificate)
        return [f"{line} {origin} {standing}".rstrip(), certificate]

    def _recomputes(self) -> Answer:
        question, outcome = _("Do the attached inputs give the attached results?"), self.recomputation
        if outcome.record is None:
            return Answer(question, False, f"{_('No.')} {outcome.problem}")
        versions = {"then": outcome.record.version, "now": __version__}
        if outcome.agrees:
            verdicts = [
                f"{one['tab']}: {_(one['verdict'])}" + (f", {_(SIMULATED)}" if one.get("simulated") else "")
                for one in outcome.record.sheets
            ]
            return Answer(question, True, _("Yes, with demahc {now}. Exported by {then}.").format(**versions), verdicts)
        if versions["then"] == versions["now"]:
            summary = _("No, although the same version, demahc {now}, exported it.")
            line = _("{name}: recorded {recorded}; recomputed {recomputed}")
        else:
            summary = _(
                "Not with this version. It was exported by demahc {then}, and this is {now}. "
                "A formula or a table may have been corrected between the two: have the differences reviewed."
            )
            line = _("{name}: {recorded} in {then}; {recomputed} in {now}")
        details = []
        for sheet in outcome.sheets:
            found = [
                line.format(**one._asdict(), **versions) for one in sheet.differences
            ] or sheet.problem.splitlines()
            if len(found) > _MOST_DIFFERENCES:  # the checks and the verdict come last, and matter most
                half = _MOST_DIFFERENCES // 2
                found[half:-half] = [_("And {count} more.").format(count=len(found) - 2 * half)]
            details += [f"{sheet.tab}: {one}" for one in found]
        return Answer(question, False, summary.format(**versions), details)


def verify_pdf(pdf: bytes, trust: Sequence[Certificate] = ()) -> Verification:
    return Verification(examine(pdf, trust), recompute(pdf), bool(trust))
