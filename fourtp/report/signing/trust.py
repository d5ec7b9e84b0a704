"""Whether a signer's key is one that the user trusts. The system's roots play no part, and nothing is fetched."""

from collections.abc import Sequence
from datetime import datetime

from cryptography import x509
from cryptography.x509 import verification

from fourtp.core import InputError
from fourtp.report.signing.findings import Claim
from fourtp.report.signing.keys import name_of, why_out_of_date, why_unfit


def certificates_in(name: str, data: bytes) -> list[x509.Certificate]:
    try:
        if b"-----BEGIN" in data:
            return x509.load_pem_x509_certificates(data)
        return [x509.load_der_x509_certificate(data)]
    except (ValueError, x509.InvalidVersion):
        raise InputError(
            f"{name}: it holds no X.509 certificate in PEM or DER; give the signer's public one, or its issuer's"
        ) from None


def why_untrusted(claim: Claim, trusted: Sequence[x509.Certificate], now: datetime) -> str:
    """No words mean that it is trusted.

    A key is judged as of now. Whoever holds an expired key could claim a time at which it was valid.
    """
    signer = claim.signer
    key = f"the key of {name_of(signer.subject)}"
    if not trusted:
        return f"{key} is unknown, as no certificate to trust was given"
    stale = why_out_of_date(signer, now)
    if signer not in trusted and not _is_vouched_for(claim, trusted, now):
        # Only to say which of the two it is: at its start, a key's issuers were valid too.
        if not _is_vouched_for(claim, trusted, signer.not_valid_before_utc):
            return f"{key} is unknown: no valid chain of issuers leads from it to a certificate that you trust"
        if not stale:
            return f"{key} has an issuer that you trust, but the certificate of one of its issuers has expired"
    if why_unfit(signer):
        return f"{key} {why_unfit(signer)}"
    if claim.time and why_out_of_date(signer, claim.time):
        return f"{key} was not valid at the claimed time of signing"
    if now > signer.not_valid_after_utc:
        return f"{key} is known, but {stale}, and nothing proves that it signed before then"
    return f"{key} is known, but {stale}" if stale else ""


def _is_vouched_for(claim: Claim, trusted: Sequence[x509.Certificate], moment: datetime) -> bool:
    # The default policies are those of web servers. An issuer need only be entitled to issue.
    anything, either = verification.ExtensionPolicy.permit_all(), verification.Criticality.AGNOSTIC
    issuers = anything.require_present(x509.BasicConstraints, either, _check_authority)
    issuers = issuers.may_be_present(x509.KeyUsage, either, _check_usage)
    builder = verification.PolicyBuilder().store(verification.Store(list(trusted))).time(moment)
    verifier = builder.extension_policies(ca_policy=issuers, ee_policy=anything).build_client_verifier()
    try:
        verifier.verify(claim.signer, list(claim.chain))
    except (verification.VerificationError, ValueError):
        return False
    return True


def _check_authority(policy: object, issuer: x509.Certificate, constraints: x509.BasicConstraints) -> None:
    if not constraints.ca:
        raise ValueError("the issuer is no certification authority")


def _check_usage(policy: object, issuer: x509.Certificate, usage: x509.KeyUsage | None) -> None:
    if usage is not None and not usage.key_cert_sign:
        raise ValueError("the issuer's key is not for certificates")
