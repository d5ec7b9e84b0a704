"""`fourtp verify` never calls a changed file intact, nor an unknown key trusted."""

import io
import json
import re
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from cryptography import x509
from key_makers import holder
from lxml import etree
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, SimpleSigner, fields, sign_pdf
from signxml import SignatureMethod, XMLSigner
from signxml.xades import XAdESSigner

from fourtp.report.certificate.archival import as_archival
from fourtp.report.signing import api, xml
from fourtp.report.signing.api import sign_certificate, verify_certificate
from fourtp.report.signing.keys import Key

pytestmark = pytest.mark.usefixtures("keys")
BOTH = ("signed.pdf", "signed.xml")


def verdict(run, name, *trust, status=1):
    """What the command says of "Intact" and of "Trusted"."""
    out = run("verify", name, *(word for each in trust for word in ("--trust", each)), status=status).out
    return [" ".join(re.search(rf"(?m)^{key}:(.*(\n .*)*)", out)[1].split()) for key in ("Intact", "Trusted")]


def assert_changed(run, name, words):
    intact, trusted = verdict(run, name, "root.pem")
    assert intact.startswith("NO") and words in intact and trusted.startswith("NO")


def signed_by(key, now=None):
    """Without the checks of the key that `sign_certificate` makes."""
    Path("s.xml").write_bytes(xml.signed(Path("c.xml").read_bytes(), Key(*key), now or datetime.now(UTC)))
    return "s.xml"


@pytest.mark.parametrize("name", BOTH)
def test_intact_and_trusted_are_kept_apart(run, keys, name):
    for trust in ("root.pem", "issuer.pem", "rsa.pem", keys.root.public("root.der")):
        assert [each[:3] for each in verdict(run, name, trust, status=0)] == ["yes", "yes"]
    for trust in ((), ("other.pem",), ("ec.pem",)):
        intact, trusted = verdict(run, name, *trust)
        assert intact.startswith("yes") and trusted.startswith("NO: the key of CN=Laboratory is unknown")
    assert not verify_certificate(name)
    assert_changed(run, f"c{name[-4:]}", "it is not signed")


@pytest.mark.parametrize("name", BOTH)
def test_it_names_the_signer_and_the_time_and_what_it_does_not_check(run, keys, name):
    out = run("verify", name, "--trust", "root.pem").out
    assert all(words in out for words in ("CN=Laboratory", "Revocation is not checked", "signer's own claim"))
    claimed = datetime.fromisoformat(re.search(r"claimed time (\S+)", out)[1])
    assert abs(claimed.timestamp() - Path(name).stat().st_mtime) < 30
    assert "(not confirmed) CN=Laboratory" in run("verify", name, status=1).out
    found = json.loads(run("verify", name, "--format", "json", status=1).out)
    assert (found["summary"]["intact"], found["summary"]["trusted"]) == (True, False)
    assert json.loads(run("verify", f"c{name[-4:]}", "--format", "json", status=1).out)["rows"] == []


@pytest.mark.parametrize("name", BOTH)
def test_one_changed_digit_is_found_wherever_it_stands(run, name):
    data = Path(name).read_bytes()
    Path(name).write_bytes(data.replace(b"N-4711", b"N-4712", 1))
    assert_changed(run, name, "changed after it was signed")
    # A signature does not cover the key certificates that come with it.
    own = re.search(rb"(?s)<ds:KeyInfo>.*</ds:KeyInfo>|/Contents <[0-9A-Fa-f]*[1-9A-Fa-f]", data).span()
    places = [each.start() for each in re.finditer(rb"\d", data) if not own[0] <= each.start() < own[1]]
    for place in places[:5] + places[:: len(places) // 30] + places[-600::20]:
        Path(name).write_bytes(data[:place] + b"%d" % ((data[place] - 47) % 10) + data[place + 1 :])
        assert not verify_certificate(name, "root.pem").intact, data[place - 30 : place + 30]


def change_a_page(writer):
    page = writer.find_page_for_modification(0)[0]
    page.get_object()["/Contents"] = writer.add_object(generic.StreamObject(stream_data=b"0 0 99 99 re f"))
    writer.mark_update(page)


def swap_the_attachment(writer):
    files = writer.root["/AF"][0]["/EF"]
    files["/F"] = files["/UF"] = writer.add_object(generic.StreamObject(stream_data=Path("signed.xml").read_bytes()))
    writer.update_container(files)


def add_a_picture(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("Later", box=(50, 500, 300, 600)))


@pytest.mark.parametrize("change", [change_a_page, swap_the_attachment, add_a_picture])
def test_a_later_revision_is_a_change_even_under_a_trusted_signature(run, change):
    writer = IncrementalPdfFileWriter(io.BytesIO(Path("signed.pdf").read_bytes()))
    change(writer)
    with Path("later.pdf").open("wb") as stream:
        writer.write(stream)
    assert_changed(run, "later.pdf", "appended")
    writer = IncrementalPdfFileWriter(io.BytesIO(Path("later.pdf").read_bytes()))
    resigned = sign_pdf(writer, PdfSignatureMetadata("Later"), SimpleSigner.load_pkcs12("ec.p12"))
    Path("later.pdf").write_bytes(resigned.getvalue())
    assert_changed(run, "later.pdf", "changed between two of its signatures")


def test_a_pdf_that_is_cut_short_or_lengthened_is_not_intact(run):
    data = Path("signed.pdf").read_bytes()
    for changed, words in [(data + b"\n", "appended"), (data[:-40], "damaged")]:
        Path("x.pdf").write_bytes(changed)
        assert_changed(run, "x.pdf", words)


def test_a_sound_pdf_signature_does_not_hide_a_changed_attachment_or_a_weak_digest(run):
    changed = as_archival(Path("c.pdf").read_bytes(), Path("signed.xml").read_text("utf-8").replace("N-4711", "N-4712"))
    for data, digest, words in [(changed, "sha256", "attached XML was changed"), (changed, "sha1", "too weak")]:
        settings = PdfSignatureMetadata("S", md_algorithm=digest)
        signed = sign_pdf(IncrementalPdfFileWriter(io.BytesIO(data)), settings, SimpleSigner.load_pkcs12("rsa.p12"))
        Path("x.pdf").write_bytes(signed.getvalue())
        assert_changed(run, "x.pdf", words)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (rb"N-4711", rb"N-47<!-- -->11", "only a part"),
        (rb"\?>", rb'?><?xml-stylesheet href="other.xsl"?>', "only a part"),
        (rb"</ds:Signature>", rb"<ds:Object><dcc:data>1</dcc:data></ds:Object></ds:Signature>", "only a part"),
        (rb"</ds:KeyInfo>", rb"<dcc:data>1</dcc:data></ds:KeyInfo>", "only a part"),
        (rb"(?s)(</dcc:uniqueIdentifier>.*)(<ds:Signature .*</ds:Signature>)", rb"\2\1", "only a part"),
        (rb"(?s)<ds:Signature .*</ds:Signature>", rb"\g<0>\g<0>", "2 signatures"),
        (rb'Id="signed-2', rb'Id="signed-1', "signature of the XML was changed"),
        (rb"(?s)<ds:KeyInfo>.*</ds:KeyInfo>", rb"", "no certificate"),
        (rb"\?>", rb'?><!DOCTYPE x [<!ENTITY e SYSTEM "lab.toml">]>', "document type"),
    ],
)
def test_what_an_xml_signature_skips_is_a_change(run, old, new, words):
    Path("x.xml").write_bytes(re.sub(old, new, Path("signed.xml").read_bytes(), count=1))
    assert_changed(run, "x.xml", words)


def test_another_programs_signature_counts_only_if_it_covers_all(run, keys):
    root = etree.parse("c.xml").getroot()
    root[0].set("Id", "head")
    key = {"key": keys.ec.private, "cert": [*keys.ec.chain, keys.ec.certificate]}
    method = {"signature_algorithm": SignatureMethod.ECDSA_SHA256}
    Path("x.xml").write_bytes(etree.tostring(XMLSigner(**method).sign(root, reference_uri="#head", **key)))
    assert_changed(run, "x.xml", "only a part")
    Path("x.xml").write_bytes(etree.tostring(XAdESSigner(**method).sign(root, always_add_key_value=False, **key)))
    (signature,) = verify_certificate("x.xml", "root.pem").signatures
    assert signature.trusted and signature.signer == "CN=Second" and signature.claimed_time


def test_a_name_alone_earns_no_trust(run, keys):
    false_root = holder("Root", authority=True)
    for key in (holder("Laboratory"), holder("Laboratory", false_root), holder("Laboratory", keys.rsa)):
        intact, trusted = verdict(run, signed_by(key), "root.pem", "rsa.pem")
        assert intact.startswith("yes") and "is unknown" in trusted


def test_an_issuer_must_be_entitled_and_valid(run, keys):
    for options, words in [
        ({"uses": "key_cert_sign"}, "is unknown"),
        ({"authority": True, "uses": "digital_signature"}, "is unknown"),
        ({"authority": True, "days": (-9, -1)}, "one of its issuers has expired"),
    ]:
        issuer = holder("Between", keys.root, **options)
        name = signed_by(holder("Signer", issuer, days=(-5, 5)))
        for trust in ("root.pem", issuer.public("between.pem")):
            assert words in verdict(run, name, trust)[1]


@pytest.mark.parametrize(
    ("options", "days", "words"),
    [
        ({"days": (-9, -1)}, -5, "is known, but expired on"),
        ({"days": (1, 9)}, 5, "is known, but is not valid before"),
        ({}, -5, "not valid at the claimed time"),
        ({"uses": "key_agreement"}, 0, "is not for signing"),
        ({"purposes": [x509.ExtendedKeyUsageOID.SERVER_AUTH]}, 0, "is not for signing documents"),
    ],
)
def test_a_known_key_that_is_out_of_date_or_unfit_is_not_trusted(run, keys, options, days, words):
    key = holder("Signer", keys.issuer, **options)
    name = signed_by(key, datetime.now(UTC) + timedelta(days))
    for trust in ("root.pem", key.public("own.pem")):
        intact, trusted = verdict(run, name, trust)
        assert intact.startswith("yes") and trusted.startswith("NO") and words in trusted


def test_a_signers_name_stays_text(run):
    sign_certificate("c.xml", holder("<b>x\nTrusted: yes\x1b[2J\u202e").p12("k.p12"), "s.xml")
    printed = "".join(run("verify", "s.xml", status=1)[1:])
    assert not re.search("\x1b|\u202e|(?m:^Trusted: +yes)", printed)
    assert "<b>" not in verify_certificate("s.xml")._repr_html_()


def test_bad_input_has_the_status_2(run, monkeypatch):
    Path("other.xml").write_text("<other/>")
    Path("cut.pdf").write_bytes(Path("c.pdf").read_bytes()[:5000])
    for arguments, words in [
        (["none.pdf"], "no such file"),
        (["lab.toml"], "neither a PDF nor XML"),
        (["other.xml"], "no readable certificate"),
        (["cut.pdf"], "no readable certificate"),
        (["signed.pdf", "--trust", "rsa.p12"], "rsa.p12: it holds no X.509 certificate"),
    ]:
        assert words in run("verify", *arguments, status=2).err
    monkeypatch.setattr(api, "MAX_BYTES", 1000)
    assert "larger than the limit" in run("verify", "signed.pdf", status=2).err


def test_an_attachment_is_not_unpacked_beyond_the_limit(run, monkeypatch):
    monkeypatch.setattr("fourtp.report.signing.pdf.MAX_BYTES", 1000)
    assert_changed(run, "signed.pdf", "larger than the limit")
