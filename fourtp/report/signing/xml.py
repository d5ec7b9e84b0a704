"""An enveloped XML signature over a whole Digital Calibration Certificate.

It has one reference, as PTB's dcclib accepts no more. XAdES would need a second one for the time of signing, so that
time stands in the reference's Id, which is signed too. The certificate's own elements stay as they were.
"""

import base64
import re
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import rsa
from lxml import etree
from signxml.algorithms import SignatureMethod
from signxml.exceptions import InvalidDigest, InvalidSignature
from signxml.signer import XMLSigner
from signxml.verifier import SignatureConfiguration, XMLVerifier

from fourtp.core import InputError
from fourtp.report.signing.findings import MAX_CHAIN, Claim, Findings
from fourtp.report.signing.keys import Key

_DS = "{http://www.w3.org/2000/09/xmldsig#}"
_XADES = "{http://uri.etsi.org/01903/v1.3.2#}"
_OF_SIGNATURES = (_DS, "{http://www.w3.org/2009/xmldsig11#}", "{http://uri.etsi.org/01903/")
_DCC = "{https://ptb.de/dcc}"
_TIME = "signed-%Y%m%dT%H%M%SZ"


def check_signable(name: str, data: bytes) -> None:
    try:
        root = _parsed(data)
    except (etree.XMLSyntaxError, ValueError) as error:
        raise InputError(f"{name}: the XML cannot be read ({error}); write the certificate again") from None
    programs = [each.text for each in root.iterfind(f"./*/{_DCC}dccSoftware/*/{_DCC}name/{_DCC}content")]
    if root.tag != f"{_DCC}digitalCalibrationCertificate" or "fourtp" not in programs:
        raise InputError(f"{name}: this is no certificate that fourtp wrote; sign it with the program that made it")
    if root.find(f".//{_DS}Signature") is not None:
        raise InputError(
            f"{name}: the XML is signed already, and a second signature would break the first; "
            "let the second signatory sign the PDF"
        )
    if _has_asides(root):
        raise InputError(f"{name}: a signature would not cover its comments or instructions; remove them")


def signed(data: bytes, key: Key, now: datetime) -> bytes:
    def annotate(signature: Any, signing_settings: object) -> None:
        signature.find(f"{_DS}SignedInfo/{_DS}Reference").set("Id", now.strftime(_TIME))
        # PTB's Schematron calls any empty element an error. The schema of signatures allows text in these.
        for method in signature.iterfind(".//*[@Algorithm]"):
            method.text = re.split("[#/]", method.get("Algorithm"))[-1]

    is_rsa = isinstance(key.private, rsa.RSAPrivateKey)
    signer = XMLSigner(signature_algorithm=SignatureMethod.RSA_SHA256 if is_rsa else SignatureMethod.ECDSA_SHA256)
    signer.signature_annotators.append(annotate)
    root = signer.sign(_parsed(data), key=key.private, cert=[key.certificate, *key.chain])
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="utf-8") + b"\n"


def examined(data: bytes, part: str = "XML") -> Findings:
    """What cannot be read raises whatever the libraries raise."""
    root = _parsed(data)
    signatures = list(root.iter(f"{_DS}Signature"))
    if not signatures:
        return Findings()
    signature = signatures[0]
    texts = [each.text for each in signature.iterfind(f"{_DS}KeyInfo/{_DS}X509Data/{_DS}X509Certificate")]
    certificates = tuple(x509.load_der_x509_certificate(base64.b64decode(text)) for text in texts[:MAX_CHAIN])
    if not certificates:
        return Findings(changes=(f"the signature of the {part} holds no certificate to check it with",))
    claim = Claim(part, certificates[0], certificates, _time_in_reference(signature))
    if len(signatures) > 1:
        return Findings((claim,), (f"the {part} holds {len(signatures)} signatures, and only one can cover it all",))
    for certificate in certificates:  # they may stand in any order
        try:
            covered = _covered(root, certificate)
        except InvalidDigest:
            return Findings((replace(claim, signer=certificate),), (f"the {part} was changed after it was signed",))
        except (InvalidSignature, ValueError):
            continue
        claim = replace(claim, signer=certificate, time=claim.time or _time_in_xades(covered))
        if _covers_all(root, signature, covered):
            return Findings((claim,))
        return Findings((claim,), (f"the signature covers only a part of the {part}; the rest may have been changed",))
    return Findings((claim,), (f"the signature of the {part} was changed, or is of a kind that cannot be checked",))


def _parsed(data: bytes) -> Any:
    root = etree.fromstring(data, etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False))
    about = root.getroottree().docinfo
    if about.doctype or about.xml_version != "1.0":
        raise ValueError("it declares a document type, or a version of XML other than 1.0")
    return root


def _covered(root: Any, certificate: x509.Certificate) -> list[Any]:
    """The elements that this key has signed. Whether the key is valid is a question of trust, and is not asked."""
    expected = SignatureConfiguration(expect_references=True, verification_time=certificate.not_valid_before_utc)
    results = XMLVerifier().verify(root, x509_cert=certificate, expect_config=expected)
    assert isinstance(results, list)
    return [each.signed_xml for each in results if each.signed_xml is not None]


def _covers_all(root: Any, signature: Any, covered: list[Any]) -> bool:
    # A signature signs neither its own place nor what else is put into it.
    if _has_asides(root) or signature is not root[-1]:
        return False
    if not all(str(each.tag).startswith(_OF_SIGNATURES) for each in signature.iter()):
        return False
    if any(each.tag != f"{_XADES}QualifyingProperties" for each in signature.iterfind(f"{_DS}Object/*")):
        return False
    rest = _parsed(etree.tostring(root))
    etree.strip_elements(rest, f"{_DS}Signature", with_tail=False)
    return _canonical(rest) in map(_canonical, covered)


def _has_asides(root: Any) -> bool:
    """Signatures skip these. Yet a comment within a number cuts it short for many programs."""
    return bool(root.xpath("//comment() | /processing-instruction()"))


def _canonical(element: Any) -> bytes:
    return etree.tostring(element, method="c14n", exclusive=True)


def _time_in_reference(signature: Any) -> datetime | None:
    for reference in signature.iterfind(f"{_DS}SignedInfo/{_DS}Reference"):
        with suppress(ValueError):
            return datetime.strptime(reference.get("Id", ""), _TIME).replace(tzinfo=UTC)
    return None


def _time_in_xades(covered: list[Any]) -> datetime | None:
    for element in covered:
        with suppress(ValueError):
            time = datetime.fromisoformat(element.findtext(f"*/{_XADES}SigningTime", ""))
            return time if time.tzinfo else None
    return None
