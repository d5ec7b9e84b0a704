"""The signer's key, from a PKCS #12 file, and what makes a key fit to sign with."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from fourtp.core import InputError, StrPath, printable
from fourtp.io.text import read_bytes
from fourtp.report.signing.findings import MAX_CHAIN

MAX_KEY_BYTES = 1_000_000
_MIN_RSA_BITS, _MIN_EC_BITS = 2048, 256
_FOR_DOCUMENTS = {
    "2.5.29.37.0",  # any purpose
    "1.3.6.1.5.5.7.3.4",  # e-mail protection, which most keys for documents name
    "1.3.6.1.5.5.7.3.36",  # document signing, RFC 9336
    "1.3.6.1.4.1.311.10.3.12",  # the same by Microsoft
    "1.2.840.113583.1.1.5",  # and by Adobe
}


@dataclass(frozen=True, repr=False)
class Key:
    private: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...]


def load_key(path: StrPath, password: str | Callable[[], str] | None, now: datetime) -> Key:
    """A `password` that is a function is called only if the file needs one."""
    data = read_bytes(path, MAX_KEY_BYTES)
    try:
        Pfx.load(data)["auth_safe"]["content_type"]
    except (ValueError, TypeError):
        raise InputError(
            f"{path}: this is no PKCS #12 file; export the private key with its certificate as .p12 or .pfx"
        ) from None
    bundle = _opened(data, "")
    if bundle is None:
        secret = password() if callable(password) else password
        if not secret:
            raise InputError(f"{path}: the key has a password, and none was given; give it")
        bundle = _opened(data, secret)
    if bundle is None:
        raise InputError(f"{path}: the password is wrong, or the file is damaged; check both")
    if bundle.key is None or bundle.cert is None:
        lacking = "private key" if bundle.key is None else "certificate for its private key"
        raise InputError(f"{path}: it holds no {lacking}; export the private key together with its certificate")
    certificate = bundle.cert.certificate
    fault = why_unfit(certificate) or why_out_of_date(certificate, now)
    if fault:
        raise InputError(f"{path}: the key of {name_of(certificate.subject)} {fault}; sign with another key")
    if len(bundle.additional_certs) >= MAX_CHAIN:
        raise InputError(f"{path}: it holds more than {MAX_CHAIN} certificates; export the key with its issuers alone")
    assert isinstance(bundle.key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey)  # as its certificate is fit
    return Key(bundle.key, certificate, tuple(each.certificate for each in bundle.additional_certs))


def _opened(data: bytes, password: str) -> pkcs12.PKCS12KeyAndCertificates | None:
    """No error leaves here, as it might hold the password."""
    if "\0" in password:  # OpenSSL cannot take one
        return None
    try:
        return pkcs12.load_pkcs12(data, password.encode() or None)
    except (ValueError, TypeError):
        return None


def why_unfit(certificate: x509.Certificate) -> str:
    """Words that follow "the key", or none if it may sign a document."""
    public = certificate.public_key()
    if not isinstance(public, rsa.RSAPublicKey | ec.EllipticCurvePublicKey):
        return "is neither an RSA nor an EC key"
    least = _MIN_RSA_BITS if isinstance(public, rsa.RSAPublicKey) else _MIN_EC_BITS
    if public.key_size < least:
        return f"is too short, with {public.key_size} bits where {least} are needed"
    for extension in certificate.extensions:
        usage = extension.value
        if isinstance(usage, x509.KeyUsage) and not (usage.digital_signature or usage.content_commitment):
            return "is not for signing: its key usage has neither digitalSignature nor nonRepudiation"
        if isinstance(usage, x509.ExtendedKeyUsage) and not {each.dotted_string for each in usage} & _FOR_DOCUMENTS:
            return "is not for signing documents: its extended key usage names only other purposes"
    return ""


def why_out_of_date(certificate: x509.Certificate, moment: datetime) -> str:
    """Words that follow "the key", or none if it is valid at that moment."""
    if moment < certificate.not_valid_before_utc:
        return f"is not valid before {certificate.not_valid_before_utc:%Y-%m-%d %H:%M} UTC"
    if moment > certificate.not_valid_after_utc:
        return f"expired on {certificate.not_valid_after_utc:%Y-%m-%d %H:%M} UTC"
    return ""


def name_of(name: x509.Name) -> str:
    text = printable(name.rfc4514_string({x509.NameOID.EMAIL_ADDRESS: "E"})) or "(no name)"
    return text if len(text) <= 300 else f"{text[:300]}…"
