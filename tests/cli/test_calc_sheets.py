"""export, keygen, sign and verify."""

import getpass
import os
import stat
import sys
from pathlib import Path

import pytest
from cryptography.hazmat.primitives.serialization import pkcs12

from demahc.calcsheet import signing
from demahc.elements import find_case
from demahc.workbook.design import Design, build_workbook
from tests.support import signed
from tests.support.signed import PASSWORD, calc_sheet, certificate_file, key_file, pdf_text


@pytest.fixture(autouse=True)
def password(monkeypatch):
    monkeypatch.setenv("DEMAHC_KEY_PASSWORD", PASSWORD)


@pytest.fixture
def sign(run):
    return lambda role, key=None: run("sign", "a.pdf", "--key", str(key or key_file(role)), "--role", role)


def test_export_sign_countersign_and_verify(run, sign):
    Path("a.xlsx").write_bytes(signed.workbook())
    assert run("export", "a.xlsx", "--lang", "es", "--decimal-comma").code == 0
    Path("a.pdf").chmod(0o640)
    mode = Path("a.pdf").stat().st_mode
    assert run("verify", "a.pdf").code == 1
    assert sign("author").said == "Autora Núñez signed a.pdf as the author."
    assert sign("checker").code == 0
    trust = ["--trust", str(certificate_file("author")), "--trust", str(certificate_file("checker"))]
    assert [run("verify", "a.pdf", *trust[:count]).code for count in (0, 2, 4)] == [0, 1, 0]
    assert "Trust was not checked" in run("verify", "a.pdf").said
    assert "Test Checker firmó como revisor" in run("verify", "a.pdf", "--lang", "es").said
    text = pdf_text("a.pdf")
    assert all(words in text for words in ("714,64", "Firmado digitalmente", *signed.NAMES.values()))
    assert (sorted(os.listdir()), Path("a.pdf").stat().st_mode) == (["a.pdf", "a.xlsx"], mode)  # noqa: PTH208


def test_a_failing_design_is_exported_with_exit_1_and_sheets_can_be_chosen(run):
    case = find_case("spring.static")
    loads = {"A": 500, "B b": 900, "C": 400}
    Path("a.xlsx").write_bytes(
        build_workbook([Design(case, {**case.example, "load": loads[tab]}, tab) for tab in loads])
    )
    done = run("export", "a.xlsx", "-o", "out.pdf", "--sheet", "A", "B b")
    assert (done.code, done.said) == (1, "Wrote out.pdf A: PASS B b: FAIL")
    assert "already exists" in run("export", "a.xlsx", "-o", "out.pdf").said
    assert run("export", "a.xlsx", "-o", "out.pdf", "--sheet", "C", "--sheet", "A", "--force").code == 0


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["export", "a.xlsx", "-o", "a.xlsx", "--force"], "must end in .pdf"),
        (["export", "a.xlsx", "b.xlsx"], "Too many arguments"),
        (["export", "a.pdf", "-o", "b.pdf"], "not an .xlsx workbook"),
        (["verify", "a.xlsx"], "is not a PDF"),
        (["verify", "b.pdf"], "no file called b.pdf"),
        (["verify", "a.pdf", "--trust", "a.pdf"], "not a certificate"),
        (["sign", "a.pdf", "--key", "a.xlsx", "--role", "author"], "not a PKCS#12 key"),
        (["sign", "a.pdf", "--key", "k.p12", "--role", "boss"], "must be one of author, checker"),
        (["sign", "a.pdf", "--key", "k.p12", "--role", "author", "--password", "x"], "no option --password"),
        (["keygen", "--name", " ", "-o", "k.p12"], "signer's name"),
        (["keygen", "--name", "ñ" * 33, "-o", "k.p12"], "signer's name"),
        (["keygen", "--name", "A", "-o", "k.pem"], "must end in .p12"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(run, words, said):
    files = {"a.xlsx": signed.workbook(), "a.pdf": calc_sheet()}
    for name, data in files.items():
        Path(name).write_bytes(data)
    done = run(*words)
    assert (done.code, said in done.said) == (2, True), done.said
    assert {path.name: path.read_bytes() for path in Path().iterdir()} == files


def test_a_truncated_pdf_fails_verification_quietly(run):
    Path("a.pdf").write_bytes(calc_sheet("author")[:5000])
    done = run("verify", "a.pdf")
    assert (done.code, done.err, "damaged" in done.out) == (1, "", True)


@pytest.mark.parametrize(
    ("make", "role", "key", "said"),
    [
        (calc_sheet, "checker", "checker", "author signs first"),
        (lambda: calc_sheet("author"), "author", "checker", "Autora Núñez has already signed as the author"),
        (lambda: calc_sheet("author"), "checker", "author", "the author's key"),
        (lambda: signed.updated(calc_sheet("author"), signed.annotate), "checker", "checker", "added or replaced"),
        (
            lambda: signed.updated(calc_sheet(), signed.attaching(b"{}")),
            "author",
            "author",
            "fingerprint is printed on the first",
        ),
    ],
)
def test_a_refused_signing_leaves_the_file_as_it_was(sign, make, role, key, said):
    Path("a.pdf").write_bytes(pdf := make())
    done = sign(role, key_file(key))
    assert (done.code, said in done.said, Path("a.pdf").read_bytes() == pdf) == (2, True, True), done.said


def test_a_wrong_password_or_a_bad_signature_leaves_the_file_as_it_was(sign, monkeypatch):
    Path("a.pdf").write_bytes(calc_sheet())
    monkeypatch.setattr(signing, "add_signature", lambda *arguments: calc_sheet("author")[:-900])
    assert "Signing failed" in sign("author").said
    monkeypatch.setenv("DEMAHC_KEY_PASSWORD", "another one")
    assert "password is wrong" in sign("author").said
    monkeypatch.delenv("DEMAHC_KEY_PASSWORD")
    assert "set DEMAHC_KEY_PASSWORD" in sign("author").said
    assert [path.read_bytes() for path in Path().iterdir()] == [calc_sheet()]


def test_keygen_asks_twice_and_locks_the_key(run, monkeypatch):
    typed = iter(["short", "short", PASSWORD, "a slip", PASSWORD, PASSWORD])
    monkeypatch.delenv("DEMAHC_KEY_PASSWORD")
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr(getpass, "getpass", lambda prompt: next(typed))
    words = ("keygen", "--name", "José, O=Peña", "-o", "k.p12")
    assert "at least 8" in run(*words).said
    assert "differ" in run(*words).said
    assert not list(Path().iterdir())
    done, data = run(*words), Path("k.p12").read_bytes()
    key, certificate, _others = pkcs12.load_key_and_certificates(data, PASSWORD.encode())
    assert (key.key_size, [one.value for one in certificate.subject]) == (3072, ["José, O=Peña"])
    assert certificate.fingerprint(certificate.signature_hash_algorithm).hex() in done.out
    with pytest.raises(ValueError, match="Invalid password"):
        pkcs12.load_key_and_certificates(data, None)
    assert Path("k.pem").read_text().count("BEGIN") == Path("k.pem").read_text().count("BEGIN CERTIFICATE") == 1
    assert os.name == "nt" or stat.S_IMODE(Path("k.p12").stat().st_mode) == 0o600
    assert ("already exists" in run(*words).said, Path("k.p12").read_bytes()) == (True, data)
