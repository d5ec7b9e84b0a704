"""Signing a certificate, and verifying one. Neither uses the network."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from fourtp.core import InputError, JobError, Origin, StrPath, as_list, distinct, ignoring, printable, public
from fourtp.io.certificates import is_certificate, looks_signed
from fourtp.io.output import check_outputs, check_suffix, write_files
from fourtp.io.text import read_bytes
from fourtp.report.certificate.archival import can_make_archival
from fourtp.report.certificate.existing import refuse_to_replace
from fourtp.report.result import Result
from fourtp.report.signing.findings import MAX_BYTES, MAX_SIGNATURES, Claim, Findings
from fourtp.report.signing.verdict import Signature, Verdict
from fourtp.report.signing.views import verdict_view
from fourtp.report.view import View

if TYPE_CHECKING:
    from cryptography.x509 import Certificate


@dataclass(frozen=True, eq=False, repr=False)
class SignatureCheck(Verdict, Result):
    """What `verify_certificate` found. It counts as true only if the file is both intact and trusted.

    Attributes:
        origins: The file, and then those that were trusted.
        intact: Whether the file is signed, and all of it is as it was signed. That does not show who signed it.
        trusted: Whether it is intact, and each signature is under a valid key that you trust.
        problems: Each reason why it is not intact, or else not trusted.
        signatures: For each, the `part` that it covers, the `signer`, the `issuer` and the `fingerprint` (SHA-256) of
            the signer's certificate, the `claimed_time` in UTC, and whether it is `trusted`.
    """

    def _view(self) -> View:
        return verdict_view(self)

    def _brief(self) -> str:
        return f"{self.origins[0].name}: {self.outcome}"


@public
def sign_certificate(
    certificate: StrPath,
    key: StrPath,
    output: StrPath,
    *,
    password: str | Callable[[], str] | None = None,
    force: bool = False,
) -> None:
    """Write a signed copy of a certificate. The XML attached to a PDF is signed too. This needs the extra `sign`.

    Args:
        certificate: The name of a PDF or XML that fourtp wrote. A PDF may be signed already.
        key: The name of a PKCS #12 file with a private RSA or EC key and its certificate.
        output: The name of the signed file, with the suffix of the certificate's format.
        password: The key's password, or a function such as `getpass.getpass`, which is called only if one is needed.
        force: Whether to replace another file of that name. An input is never replaced.
    """
    if not (password is None or isinstance(password, str) or callable(password)):  # `public` would quote it
        raise InputError("sign_certificate: the password must be text, or a function that returns it")
    _load_the_extra()
    from fourtp.report.signing import pdf, xml
    from fourtp.report.signing.keys import load_key

    name, data = _read(certificate)
    check_suffix("", output, ".pdf" if _is_pdf(data) else ".xml")
    check_outputs([output], [certificate, key])
    if not force:  # before the password is asked for; no two signatures are alike
        refuse_to_replace(Path(output), b"")
    _check_signable(name, data)
    loaded = load_key(key, password, datetime.now(UTC))
    signed = (pdf if _is_pdf(data) else xml).signed(data, loaded, datetime.now(UTC))
    findings = _examined(signed)
    if not findings.intact:
        causes = "; ".join(findings.changes)
        raise JobError(f"{name}: once signed it does not verify ({causes}); write the certificate again, and sign that")
    write_files({Path(output): signed}, ())


@public
def verify_certificate(certificate: StrPath, trust: StrPath | Sequence[StrPath] = ()) -> SignatureCheck:
    """Whether a signed certificate is intact, and whether you trust who signed it. This needs the extra `sign`.

    Revocation is not checked, and the time of signing is the signer's own claim. An expired key is not trusted.

    Args:
        certificate: The name of a PDF or XML.
        trust: The names of files with X.509 certificates in PEM or DER: the signer's own, or those of authorities.
            Nothing else is trusted.
    """
    _load_the_extra()
    from fourtp.report.signing.keys import MAX_KEY_BYTES
    from fourtp.report.signing.trust import certificates_in

    name, data = _read(certificate)
    files = {str(Path(path)): read_bytes(path, MAX_KEY_BYTES) for path in as_list(trust)}
    trusted = [each for path, content in files.items() for each in certificates_in(path, content)]
    origins = tuple(
        Origin(path, hashlib.sha256(content).hexdigest()) for path, content in [(name, data), *files.items()]
    )
    findings = _examined(data)
    if not (findings.claims or looks_signed(data)) and (findings.changes or not is_certificate(data)):
        raise InputError(f"{name}: this is no readable certificate, and is not signed; check that it is the right file")
    judged = [_judged(claim, trusted, findings.intact) for claim in findings.claims]
    doubts = distinct(doubt for _, doubt in judged if doubt)
    problems = doubts if findings.intact else findings.changes or ("it is not signed",)
    return SignatureCheck(
        origins=origins,
        intact=findings.intact,
        trusted=findings.intact and not doubts,
        problems=problems,
        signatures=tuple(signature for signature, _ in judged),
    )


def _load_the_extra() -> None:
    if not (can_make_archival() and find_spec("pyhanko") and find_spec("signxml")):
        raise JobError('signatures need the extra "sign"; install it in fourtp\'s folder with: pip install ".[sign]"')
    with ignoring("DSA is deprecated"):  # pyHanko and signxml import it; fourtp takes no such key
        import_module("fourtp.report.signing.pdf")


def _is_pdf(data: bytes) -> bool:
    return data.startswith(b"%PDF")


def _read(path: StrPath) -> tuple[str, bytes]:
    name, data = str(Path(path)), read_bytes(path, MAX_BYTES)
    start = data[:100].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    if not _is_pdf(data) and (not start.startswith(b"<") or start.startswith((b"<!doctype html", b"<html"))):
        raise InputError(f"{name}: this is neither a PDF nor XML; only a certificate in those formats has a signature")
    return name, data


def _check_signable(name: str, data: bytes) -> None:
    from fourtp.report.signing import pdf, xml

    if not _is_pdf(data):
        xml.check_signable(name, data)
    elif not is_certificate(data):
        raise InputError(f"{name}: this is no certificate that fourtp wrote; sign it with the program that made it")
    elif not looks_signed(data):
        pdf.check_signable(name, data)
    else:
        findings = _examined(data)
        if not findings.intact:
            raise InputError(f"{name}: {'; '.join(findings.changes)}; ask the first signatory for the file again")
        if sum(claim.part == "PDF" for claim in findings.claims) >= MAX_SIGNATURES:
            raise InputError(f"{name}: it has the limit of {MAX_SIGNATURES} signatures already; leave it at those")


def _examined(data: bytes) -> Findings:
    from fourtp.report.signing import pdf, xml

    try:
        findings = pdf.examined(data) if _is_pdf(data) else xml.examined(data)
        for claim in findings.claims:  # a damaged key certificate fails only when its parts are asked for
            _judged(claim, [claim.signer], True)
    except MemoryError:
        raise
    except Exception as error:  # the libraries raise all kinds on a damaged file, and none means intact
        cause = printable(str(error) or type(error).__name__)[:150]
        return Findings(changes=(f"it was changed or damaged, so that no signature can be read ({cause})",))
    if findings == Findings() and looks_signed(data):
        return Findings(changes=("it was changed, and holds only the remains of a signature",))
    return findings


def _judged(claim: Claim, trusted: Sequence[Certificate], intact: bool) -> tuple[Signature, str]:
    """The signature, and why its key is not trusted."""
    from cryptography.hazmat.primitives.hashes import SHA256

    from fourtp.report.signing.keys import name_of
    from fourtp.report.signing.trust import why_untrusted

    doubt = why_untrusted(claim, trusted, datetime.now(UTC))
    signer, issuer = name_of(claim.signer.subject), name_of(claim.signer.issuer)
    fingerprint = claim.signer.fingerprint(SHA256()).hex()
    return Signature(claim.part, signer, issuer, fingerprint, claim.time, intact and not doubt), doubt
