"""Keys and their certificates, made afresh for each run of the tests."""

from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any, NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

_USES = (
    "digital_signature content_commitment key_encipherment data_encipherment key_agreement key_cert_sign crl_sign "
    "encipher_only decipher_only"
)


class Holder(NamedTuple):
    private: Any
    certificate: x509.Certificate
    chain: tuple

    def p12(self, name, password=""):
        lock = serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
        Path(name).write_bytes(pkcs12.serialize_key_and_certificates(b"k", *self, lock))
        return name

    def public(self, name):
        encoding = serialization.Encoding.DER if str(name).endswith(".der") else serialization.Encoding.PEM
        Path(name).write_bytes(self.certificate.public_bytes(encoding))
        return name


def holder(name, issuer=None, *, authority=False, private=None, days=(-1, 30), uses=None, purposes=()):
    private, now = private or ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    uses = uses or ("key_cert_sign" if authority else "digital_signature content_commitment")
    signer = issuer.private if issuer else private
    builder = (
        x509.CertificateBuilder(
            issuer.certificate.subject if issuer else subject,
            subject,
            private.public_key(),
            x509.random_serial_number(),
        )
        .not_valid_before(now + timedelta(days[0]))
        .not_valid_after(now + timedelta(days[1]))
        .add_extension(x509.BasicConstraints(authority, None), True)
        .add_extension(x509.KeyUsage(**{each: each in uses.split() for each in _USES.split()}), True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(private.public_key()), False)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(signer.public_key()), False)
    )
    if purposes:
        builder = builder.add_extension(x509.ExtendedKeyUsage(purposes), False)
    chain = (issuer.certificate, *issuer.chain) if issuer else ()
    return Holder(private, builder.sign(signer, hashes.SHA256()), chain)
