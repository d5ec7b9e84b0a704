"""What `fourtp sign` writes verifies in other programs, and what it must not sign is refused."""

import asyncio
import io
import os
import subprocess
import sys
import traceback
from pathlib import Path

import pikepdf
import pytest
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa
from cryptography.hazmat.primitives.serialization import Encoding
from helpers import ROOT, dcc_schema
from key_makers import holder
from lxml import etree
from pikepdf import pdfa
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext
from signxml import XMLVerifier

import fourtp
from fourtp.report.signing.api import sign_certificate, verify_certificate

pytestmark = pytest.mark.usefixtures("keys")
SECRET = "gehe1m ünd läng"


def attached(name):
    with pikepdf.open(name) as document:
        return document.attachments["certificate.xml"].get_file().read_bytes()


def by_pyhanko(name, root):
    context = ValidationContext(trust_roots=[asn1_x509.Certificate.load(root.certificate.public_bytes(Encoding.DER))])
    signatures = PdfFileReader(io.BytesIO(Path(name).read_bytes())).embedded_signatures
    assert {each.sig_object["/SubFilter"] for each in signatures} == {"/ETSI.CAdES.detached"}
    return [validate_pdf_signature(each, context) for each in signatures]


@pytest.mark.parametrize("key", ["rsa", "ec"])
def test_pyhanko_and_signxml_accept_what_was_signed(run, keys, key):
    for suffix in ("pdf", "xml"):
        assert run("sign", f"c.{suffix}", "--key", f"{key}.p12", "-o", f"s.{suffix}").err == f"Wrote s.{suffix}\n"
    (status,) = by_pyhanko("s.pdf", keys.root)
    assert status.bottom_line and status.trusted and status.coverage.name == "ENTIRE_FILE"
    for signed, plain in [
        (Path("s.xml").read_bytes(), Path("c.xml").read_bytes()),
        (attached("s.pdf"), attached("c.pdf")),
    ]:
        covered = XMLVerifier().verify(signed, ca_pem_file="root.pem").signed_data
        assert covered == etree.tostring(etree.fromstring(plain), method="c14n")
    Path("taken.xml").write_bytes(attached("s.pdf"))
    for name in ("s.pdf", "s.xml", "taken.xml"):
        run("verify", name, "--trust", "root.pem")


def test_a_second_signatory_signs_the_pdf_but_not_the_xml(run, keys):
    run("sign", "signed.pdf", "--key", "ec.p12", "-o", "twice.pdf")
    assert [each.bottom_line for each in by_pyhanko("twice.pdf", keys.root)] == [True, True]
    check = verify_certificate("twice.pdf", "root.pem")
    signers = [(each.part, each.signer) for each in check.signatures]
    assert check and signers == [("PDF", "CN=Laboratory"), ("PDF", "CN=Second"), ("attached XML", "CN=Laboratory")]
    for one in ("rsa.pem", "ec.pem"):
        assert "intact, but NOT TRUSTED" in run("verify", "twice.pdf", "--trust", one, status=1).err
    run("verify", "twice.pdf", "--trust", "rsa.pem", "--trust", "ec.pem")
    assert "signed already" in run("sign", "signed.xml", "--key", "ec.p12", "-o", "twice.xml", status=2).err


def test_the_pdf_is_pdf_a_and_signing_adds_only_a_form():
    assert pdfa.validate_written("c.pdf", "3b").passed
    sign_certificate("signed.pdf", "ec.p12", "twice.pdf")
    with pikepdf.open("twice.pdf") as document:
        (file,) = document.Root.AF
        assert (file.AFRelationship, file.EF.F.Subtype) == ("/Alternative", "/application/xml")
        # The check knows neither forms nor the extension that declares PAdES.
        del document.Root.AcroForm, document.pages[0].obj.Annots, document.Root.Extensions.ESIC
        assert pdfa.check(document, "3b").findings == []


def test_the_signed_xml_passes_the_schema():
    dcc_schema().assertValid(etree.parse("signed.xml"))


def test_ptbs_library_accepts_the_signed_xml():
    from dcclib.signature import DCCVerifier
    from dcclib.validation import SchematronValidator

    assert DCCVerifier("root.pem").verify_path("signed.xml").cert.subject.rfc4514_string() == "CN=Laboratory"
    result = SchematronValidator.for_dcc().validate_file("signed.xml")
    assert [each.text for each in result.failed_assertions + result.successful_reports if each.role == "error"] == []


def test_it_works_where_an_event_loop_runs_as_in_a_notebook():
    async def cell():
        sign_certificate("signed.pdf", "ec.p12", "s.pdf")
        return verify_certificate("s.pdf", "root.pem")

    assert asyncio.run(cell()).trusted


def test_a_pdf_without_its_xml_is_signed_with_a_warning(run):
    with pikepdf.open("c.pdf") as document:
        del document.attachments["certificate.xml"]
        document.save("bare.pdf")
    assert "no XML attached" in run("sign", "bare.pdf", "--key", "ec.p12", "-o", "s.pdf").err
    run("verify", "s.pdf", "--trust", "root.pem")


@pytest.fixture
def pipe(monkeypatch):
    reading, writing = os.pipe()
    with open(reading, encoding="utf-8") as stream:  # noqa: PTH123
        monkeypatch.setattr(sys, "stdin", stream)

        def send(text):
            os.write(writing, text.encode())
            os.close(writing)

        yield send


def test_the_password_comes_from_a_pipe_or_the_environment_but_not_from_a_file(run, keys, pipe, monkeypatch):
    sign = ("sign", "c.xml", "--key", keys.ec.p12("locked.p12", SECRET), "--force", "-o", "s.xml")
    pipe(f"{SECRET}\r\n")
    run(*sign)
    assert "none was given" in run(*sign, status=2).err  # the pipe is empty now
    Path("password").write_text(SECRET, encoding="utf-8")
    with Path("password").open(encoding="utf-8") as stream:
        monkeypatch.setattr(sys, "stdin", stream)
        assert "never read from a file" in run(*sign, status=2).err
    monkeypatch.setenv("FOURTP_KEY_PASSWORD", SECRET)
    run(*sign)
    monkeypatch.setenv("FOURTP_KEY_PASSWORD", "gehe1m")
    refusal = run(*sign, status=2)
    assert "password is wrong" in refusal.err and "gehe1m" not in refusal.out + refusal.err


def test_a_terminal_asks_for_the_password_and_does_not_show_it(keys):
    terminal, ours = pytest.importorskip("pty").openpty()
    command = [sys.executable, "-m", "fourtp", "sign", "c.xml", "--key", keys.ec.p12("k.p12", "gehe1m"), "-o", "s.xml"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    shown = b""
    with subprocess.Popen(command, stdin=ours, stdout=ours, stderr=ours, start_new_session=True, env=environment):
        os.close(ours)
        while b"Password of k.p12" not in shown:
            shown += os.read(terminal, 1000)
        os.write(terminal, b"gehe1m\n")
        while b"Wrote s.xml" not in shown:
            shown += os.read(terminal, 1000)
    os.close(terminal)
    assert b"gehe1m" not in shown


@pytest.mark.parametrize("password", ["gehe1m", "gehe1m\udcff", "gehe1m\0", b"gehe1m", ["gehe1m"]], ids=ascii)
def test_no_traceback_holds_the_password(keys, password):
    with pytest.raises(fourtp.InputError, match="password") as refusal:
        sign_certificate("c.xml", keys.ec.p12("k.p12", SECRET), "s.xml", password=password)
    assert "gehe1m" not in "".join(traceback.format_exception(refusal.value))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (lambda: {"days": (-9, -1)}, "expired on"),
        (lambda: {"days": (1, 9)}, "is not valid before"),
        (lambda: {"uses": "key_agreement"}, "is not for signing:"),
        (lambda: {"purposes": [x509.ExtendedKeyUsageOID.SERVER_AUTH]}, "is not for signing documents"),
        (lambda: {"private": rsa.generate_private_key(65537, 1024)}, "is too short"),
        (lambda: {"private": ec.generate_private_key(ec.SECP224R1())}, "is too short"),
        (lambda: {"private": ed25519.Ed25519PrivateKey.generate()}, "is neither an RSA nor an EC key"),
    ],
)
def test_an_unfit_key_is_refused(run, keys, options, cause):
    holder("Unfit", keys.issuer, **options()).p12("k.p12")
    assert f"k.p12: the key of CN=Unfit {cause}" in run("sign", "c.xml", "--key", "k.p12", "-o", "s.xml", status=2).err
    assert not Path("s.xml").exists()


def test_a_file_without_a_key_is_refused(run, keys):
    assert "no PKCS #12 file" in run("sign", "c.xml", "--key", "rsa.pem", "-o", "s.xml", status=2).err
    keys.ec._replace(private=None).p12("k.p12")
    assert "no private key" in run("sign", "c.xml", "--key", "k.p12", "-o", "s.xml", status=2).err


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("c.xml", b">fourtp<", b">another<", "no certificate that fourtp wrote"),
        ("c.xml", b"N-4711", b"N-47<!-- -->11", "would not cover its comments"),
        ("c.xml", b"?>", b'?><!DOCTYPE x [<!ENTITY e SYSTEM "lab.toml">]>', "declares a document type"),
        ("c.xml", b"</dcc:coreData>", b"", "cannot be read"),
        ("c.xml", b"<?xml", b"<!DOCTYPE html><?xml", "neither a PDF nor XML"),
        ("c.pdf", b"(fourtp ", b"(others ", "no certificate that fourtp wrote"),
        ("c.pdf", b"startxref", b"", "damaged"),
        ("signed.pdf", b"N-4711", b"N-4712", "changed after it was signed"),
    ],
)
def test_what_is_no_sound_certificate_is_not_signed(run, name, old, new, cause):
    Path(name).write_bytes(Path(name).read_bytes().replace(old, new, 1))
    assert cause in run("sign", name, "--key", "ec.p12", "-o", f"out{name[-4:]}", status=2).err


@pytest.mark.parametrize("suffix", ["pdf", "xml"])
def test_no_certificate_is_lost(run, calibration, suffix):
    plain, signed = f"c.{suffix}", Path(f"signed.{suffix}")
    sign, before = ("sign", plain, "--key", "ec.p12", "-o"), signed.read_bytes()
    assert "is an input" in run(*sign, plain, "--force", status=2).err
    assert "must end in" in run(*sign, "s.html", status=2).err
    assert "holds a signed certificate" in run(*sign, signed, status=2).err
    option = "--plot" if suffix == "pdf" else "--save"
    assert "this is a certificate" in run("predict", "metas-1k", option, signed, status=2).err
    with fourtp.core.ignoring():
        calibration.write_certificate(plain, details="lab.toml")  # the same again
        with pytest.raises(fourtp.InputError, match="holds a signed certificate"):
            calibration.write_certificate(signed, details="lab.toml")
    assert signed.read_bytes() == before
    run(*sign, signed, "--force")
    assert signed.read_bytes() != before


def test_without_the_extra_the_commands_say_how_to_install_it():
    script = """import sys
sys.modules.update(dict.fromkeys("pikepdf pyhanko signxml cryptography asn1crypto lxml".split()))
from fourtp.cli import main
for arguments in ("--help", "verify signed.pdf", "sign c.pdf --key ec.p12 -o s.pdf"):
    try:
        main(arguments.split())
    except SystemExit as stop:
        print("status", stop.code)
"""
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, env=environment, check=True)
    assert done.stdout.split()[-6:] == ["status", "0", "status", "1", "status", "1"]
    assert done.stderr.count('pip install ".[sign]"') == 2
