"""Signing keys and certificates: making a self-signed pair, and loading those that users have."""

import os
import re
import unicodedata
from datetime import UTC, datetime, timedelta
from pathlib import Path

from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers.pdf_cms import SimpleSigner

from demahc.core.errors import InputError
from demahc.core.files import check_target, drafting, read_whole, write_whole
from demahc.core.language import _

SHORTEST_PASSWORD = 8
KEY_SUFFIXES = (".p12", ".pfx")

_LONGEST_NAME = 64  # bytes, as X.509 has it
_BITS = 3072
_LIFE = timedelta(days=3653)
_CLOCK_SKEW = timedelta(days=1)
_MOST_BYTES = 1_000_000
_PKCS12 = re.compile(rb"\x30(?:\x82..|\x83...|\x80)\x02\x01\x03", re.DOTALL)  # a sequence that opens with version 3


def certificate_path(key: Path) -> Path:
    return key.with_suffix(".pem")


def check_new_key(name: str, path: Path, force: bool) -> None:
    """Refuse all that `write_key` would but the password, so that none is asked for in vain."""
    _tidy_name(name)
    if path.suffix.lower() not in KEY_SUFFIXES:
        raise InputError(_("The name of a key must end in .p12, and {path} does not.").format(path=path))
    for each in (path, certificate_path(path)):
        check_target(each, force)


def write_key(name: str, path: Path, password: str, *, force: bool = False) -> Certificate:
    """Write a new key, and beside it the certificate that its owner gives to others."""
    check_new_key(name, path, force)
    if len(password) < SHORTEST_PASSWORD:
        raise InputError(_("The password must have at least {count} characters.").format(count=SHORTEST_PASSWORD))
    key = rsa.generate_private_key(65537, _BITS)
    certificate = _self_signed(_tidy_name(name), key)
    locked = serialization.BestAvailableEncryption(_encoded(password))
    with drafting(path, force=force, mode=0o600) as draft:
        draft.write_bytes(pkcs12.serialize_key_and_certificates(b"demahc", key, certificate, None, locked))
        write_whole(certificate_path(path), certificate.public_bytes(serialization.Encoding.PEM), force=force)
    return _for_pyhanko(certificate)


def advice_on_new_key(path: Path, certificate: Certificate) -> list[str]:
    return [
        _("Wrote the key {path}. Keep it and its password to yourself: neither can be recovered.").format(path=path),
        _("Wrote its certificate {path}. Give it to those who verify your signature.").format(
            path=certificate_path(path)
        ),
        _("Certificate SHA-256: {fingerprint}").format(fingerprint=certificate_fingerprint(certificate)),
    ]


def _tidy_name(name: str) -> str:
    name = " ".join(unicodedata.normalize("NFC", name).split())
    if not name or not name.isprintable() or len(name.encode()) > _LONGEST_NAME:
        message = _("Give the signer's name in 1 to {count} letters. An accented letter counts as two.")
        raise InputError(message.format(count=_LONGEST_NAME))
    return name


def _self_signed(name: str, key: rsa.RSAPrivateKey) -> x509.Certificate:
    subject, now = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)]), datetime.now(UTC)
    others = ("key_encipherment", "data_encipherment", "key_agreement", "key_cert_sign", "crl_sign")
    unused = dict.fromkeys((*others, "encipher_only", "decipher_only"), False)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
    return (
        builder.not_valid_before(now - _CLOCK_SKEW)
        .not_valid_after(now + _LIFE)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.KeyUsage(digital_signature=True, content_commitment=True, **unused), critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )


class KeyFile:
    """A PKCS#12 file that is still locked."""

    def __init__(self, path: Path) -> None:
        self.path, self._data = path, read_whole(path, _MOST_BYTES)
        if not _PKCS12.match(self._data):
            message = _("{path} is not a PKCS#12 key (.p12 or .pfx). `demahc keygen` makes one.")
            raise InputError(message.format(path=path))

    def unlock(self, password: str) -> SimpleSigner:
        try:
            signer: SimpleSigner = SimpleSigner.load_pkcs12_data(self._data, (), _encoded(password) or None)
        except ValueError:
            raise InputError(_("The password is wrong, or {path} is damaged.").format(path=self.path)) from None
        except AttributeError:  # pyHanko meets None
            raise InputError(_("{path} lacks a private key or its certificate.").format(path=self.path)) from None
        certificate: Certificate = signer.signing_cert
        first, last = certificate.not_valid_before, certificate.not_valid_after
        if not first <= datetime.now(UTC) <= last:
            message = _("The key {path} is valid only from {first} to {last}. Use another key.")
            raise InputError(message.format(path=self.path, first=first.date(), last=last.date()))
        return signer


def load_certificates(path: Path) -> list[Certificate]:
    """Those of a PEM file, or the one of a DER file."""
    data = read_whole(path, _MOST_BYTES)
    try:
        pem = b"-----BEGIN" in data
        found = x509.load_pem_x509_certificates(data) if pem else [x509.load_der_x509_certificate(data)]
    except (ValueError, x509.InvalidVersion):
        message = _("{path} is not a certificate. Give the signer's .pem, .crt or .cer file, never a key.")
        raise InputError(message.format(path=path)) from None
    return [_for_pyhanko(one) for one in found]


def name_in(certificate: Certificate, *, issuer: bool = False) -> str:
    """The name of a certificate's owner or issuer, on one line and with nothing that hides in it."""
    name = certificate.issuer if issuer else certificate.subject
    text = str(name.native.get("common_name") or name.human_friendly)
    return "".join(letter if letter.isprintable() else "?" for letter in text)[:120]


def certificate_fingerprint(certificate: Certificate) -> str:
    return str(certificate.sha256.hex())


def _for_pyhanko(certificate: x509.Certificate) -> Certificate:
    return Certificate.load(certificate.public_bytes(serialization.Encoding.DER))


def _encoded(password: str) -> bytes:
    try:
        return password.encode()
    except UnicodeEncodeError:  # the terminal's bytes were not of its own encoding
        return os.fsencode(password)
