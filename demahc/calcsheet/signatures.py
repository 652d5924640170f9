"""Who signed a PDF, whether each signer is trusted, and whether anything changed afterwards. Nothing goes online."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from io import BytesIO

from asn1crypto.parser import peek
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import diff_analysis
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import PdfSignatureStatus, SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from demahc.calcsheet.keys import certificate_fingerprint, name_in
from demahc.core.language import _

MOST_SIGNATURES = 10

for _library in ("pyhanko", "pyhanko_certvalidator"):  # or each finding is a traceback on standard error
    logging.getLogger(_library).addHandler(logging.NullHandler())

# pyHanko's own policy also lets a later signer add a field, and a field can cover a number on the page.
_ONLY_SIGNING = diff_analysis.StandardDiffPolicy(
    diff_analysis.DEFAULT_DIFF_POLICY.global_rules,
    diff_analysis.FormUpdatingRule([diff_analysis.SigFieldModificationRule()]),
)


@dataclass(frozen=True)
class Signature:
    role: str
    """The name of its field."""
    name: str
    issuer: str
    """Empty if the certificate is self-signed."""
    certificate: str
    """The certificate's SHA-256."""
    time: datetime | None
    """By the signer's own clock."""
    intact: bool
    """The bytes that it covers are those that were signed."""
    trusted: bool


@dataclass(frozen=True)
class Seal:
    signatures: Sequence[Signature]
    """In the order of signing."""
    problem: str = ""
    """How the file was changed."""

    @property
    def unchanged(self) -> bool:
        return bool(self.signatures) and not self.problem


def examine(pdf: bytes, trust: Sequence[Certificate] = ()) -> Seal:
    signatures, problems = [], []
    try:
        embedded = PdfFileReader(BytesIO(pdf)).embedded_regular_signatures
        if len(embedded) > MOST_SIGNATURES:
            return Seal([], _("It has more than {count} signatures.").format(count=MOST_SIGNATURES))
        for one in embedded:
            time = one.self_reported_timestamp
            context = ValidationContext(trust_roots=list(trust), allow_fetching=False, moment=time)
            usage = KeyUsageConstraints(key_usage=set())
            status = validate_pdf_signature(one, context, key_usage_settings=usage, skip_diff=True)
            signatures.append(_signature(one, status))
            problems.append(_change(signatures[-1], one, is_last=one is embedded[-1]))
    except Exception:  # pyHanko lets through whatever a damaged file makes it raise
        problems.append(_("The PDF or a signature in it is damaged."))
    return Seal(signatures, next(filter(None, problems), ""))


def _signature(embedded: EmbeddedPdfSignature, status: PdfSignatureStatus) -> Signature:
    certificate, contents = embedded.signer_cert, bytes(embedded.pkcs7_content)
    intact = status.intact and status.valid and not any(contents[peek(contents) :])  # no signature covers its padding
    return Signature(
        str(embedded.field_name),
        name_in(certificate),
        "" if certificate.self_issued else name_in(certificate, issuer=True),
        certificate_fingerprint(certificate),
        embedded.self_reported_timestamp,
        intact,
        intact and status.trusted and _may_vouch(status),
    )


def _may_vouch(status: PdfSignatureStatus) -> bool:
    """To trust a person is not to trust the certificates that they issue. pyHanko takes any anchor for a CA."""
    anchor = status.validation_path.first if status.validation_path else None
    return anchor is not None and bool(anchor.ca or anchor.sha256 == status.signing_cert.sha256)


def _change(signature: Signature, embedded: EmbeddedPdfSignature, is_last: bool) -> str:
    if not signature.intact:
        return _("What {name} signed has been altered.").format(name=signature.name)
    embedded.compute_integrity_info(_ONLY_SIGNING)  # type: ignore[no-untyped-call]
    found = embedded.summarise_integrity_info()
    if not found["docmdp_ok"] or (is_last and found["coverage"] != SignatureCoverageLevel.ENTIRE_FILE):
        return _("Something was added or replaced after {name} signed.").format(name=signature.name)
    return ""
