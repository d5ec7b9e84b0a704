"""PAdES signatures on a certificate's PDF. Each is invisible, and is appended as a revision of the file."""

import io
import logging
import zlib
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from typing import Any

import pikepdf
from asn1crypto import cms
from asn1crypto import keys as asn1_keys
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.signers import PdfSignatureMetadata, SimpleSigner, sign_pdf
from pyhanko.sign.validation.generic_cms import validate_sig_integrity
from pyhanko_certvalidator.registry import SimpleCertificateStore

from fourtp.core import InputError, warn
from fourtp.io.certificates import looks_signed
from fourtp.report.certificate.archival import ATTACHMENT, as_archival
from fourtp.report.signing import xml
from fourtp.report.signing.findings import MAX_BYTES, MAX_CHAIN, MAX_SIGNATURES, Claim, Findings
from fourtp.report.signing.keys import Key

_DIGESTS = {"sha256", "sha384", "sha512", "sha3_256", "sha3_384", "sha3_512"}
# What a further signature may change in the catalog.
_OF_SIGNING = {"/AcroForm", "/DSS", "/Extensions", "/Metadata", "/Version"}

# Without a handler, their remarks on a damaged file would be printed with tracebacks.
for _library in ("pyhanko", "pikepdf"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


class _Writer(IncrementalPdfFileWriter):
    """For an EC key pyHanko would declare PDF 2.0, which PDF/A-3 forbids. PAdES allows such a key in PDF 1.7."""

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        super().ensure_output_version(min(version, (1, 7)))  # type: ignore[no-untyped-call]

    def register_extension(self, ext: Any) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)


def check_signable(name: str, data: bytes) -> None:
    """For a PDF without signatures."""
    try:
        attached = _attached(data)
    except (pikepdf.PdfError, pikepdf.PasswordError, ValueError, zlib.error):
        raise InputError(f"{name}: the PDF is damaged or encrypted; write the certificate again") from None
    if attached is None:
        warn(f"{name} has no XML attached and is no PDF/A; for that, write the certificate again before you sign it")
    else:
        xml.check_signable(f"{name}, attachment {ATTACHMENT}", attached)


def signed(data: bytes, key: Key, now: datetime) -> bytes:
    """The first signatory signs the attached XML too. After that, any change of it would break a signature."""
    attached = None if looks_signed(data) else _attached(data)
    if attached is not None:
        data = as_archival(data, xml.signed(attached, key, now).decode())
    own, *chain = (
        asn1_x509.Certificate.load(each.public_bytes(Encoding.DER)) for each in (key.certificate, *key.chain)
    )
    private = asn1_keys.PrivateKeyInfo.load(
        key.private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    )
    signer = SimpleSigner(own, private, SimpleCertificateStore.from_certs(chain))
    writer = _Writer(io.BytesIO(data))
    field = f"Signature{len(writer.prev.embedded_signatures) + 1}"
    settings = PdfSignatureMetadata(field_name=field, subfilter=SigSeedSubFilter.PADES)
    with ThreadPoolExecutor(1) as pool:  # pyHanko starts an event loop, and a notebook's thread has one running
        return pool.submit(sign_pdf, writer, settings, signer).result().getvalue()


def examined(data: bytes) -> Findings:
    """What cannot be read raises whatever the libraries raise."""
    signatures = PdfFileReader(io.BytesIO(data)).embedded_regular_signatures
    if not signatures:
        return Findings()
    if len(signatures) > MAX_SIGNATURES:
        return Findings(changes=(f"the PDF has more than the limit of {MAX_SIGNATURES} signatures",))
    claims = tuple(map(_claim, signatures))
    change = next(filter(None, (_change_within(each, data) for each in signatures)), "")
    change = change or _change_after(signatures, data)
    if change:
        return Findings(claims, (change,))
    attached = _attached(data)
    inner = Findings() if attached is None else xml.examined(attached, "attached XML")
    return Findings(claims + inner.claims, inner.changes)


def _claim(signature: Any) -> Claim:
    certificates = [signature.signer_cert, *signature.other_embedded_certs][:MAX_CHAIN]
    signer, *chain = (x509.load_der_x509_certificate(each.dump()) for each in certificates)
    time = signature.self_reported_timestamp
    return Claim("PDF", signer, tuple(chain), time.astimezone(UTC) if time and time.tzinfo else None)


def _change_within(signature: Any, data: bytes) -> str:
    """Whether the signed bytes are as they were, and leave out nothing but the signature."""
    if signature.md_algorithm not in _DIGESTS:
        return f"a signature of the PDF rests on {signature.md_algorithm}, which is too weak to show a change"
    same, genuine = validate_sig_integrity(
        signature.signer_info, signature.signer_cert, "data", signature.compute_digest()
    )
    if not same:
        return "the PDF was changed after it was signed"
    start, gap, resumed, _ = signature.byte_range
    contents = bytes(signature.pkcs7_content)
    padding = contents[len(cms.ContentInfo.load(contents).dump()) :]
    if not genuine or any(padding):
        return "a signature of the PDF was changed"
    if start != 0 or data[gap:resumed].lower() != f"<{contents.hex()}>".encode():
        return "a signature covers only a part of the PDF; the rest may have been changed"
    return ""


def _change_after(signatures: list[Any], data: bytes) -> str:
    """Only further invisible signatures may follow a signature."""
    ends = [each.byte_range[2] + each.byte_range[3] for each in signatures]
    if ends[-1] != len(data):
        return "something was appended to the PDF after it was signed, which may change its pages or its attachment"
    for signature, end in zip(signatures[:-1], ends, strict=False):
        signature.compute_integrity_info()
        found = signature.diff_result
        allowed = isinstance(found, DiffResult) and found.modification_level <= ModificationLevel.FORM_FILLING
        # pyHanko allows a later signature's picture, which could cover a number.
        if not allowed or _content(data[:end]) != _content(data):
            return "the PDF's pages or attachment were changed between two of its signatures"
    return ""


def _content(data: bytes) -> list[object]:
    """Every value in the document but those of invisible signatures, in an order that only they decide."""
    values: list[object] = []
    numbers: dict[tuple[int, int], int] = {}
    with pikepdf.open(io.BytesIO(data), attempt_recovery=False) as document:
        pending: list[Any] = [document.Root]
        while pending:
            item = pending.pop()
            if isinstance(item, pikepdf.Object) and item.is_indirect:
                is_known = item.objgen in numbers
                values.append(("object", numbers.setdefault(item.objgen, len(numbers))))
                if is_known:
                    continue
            if isinstance(item, pikepdf.Dictionary | pikepdf.Stream):
                entries = _entries(item, item.objgen == document.Root.objgen)
                values.append((list(entries), item.read_raw_bytes() if isinstance(item, pikepdf.Stream) else None))
                pending += entries.values()
            elif isinstance(item, pikepdf.Array | list):
                values.append(("array", len(item)))
                pending += list(item)
            else:
                values.append(item.unparse(resolved=True) if isinstance(item, pikepdf.Object) else item)
    return values


def _entries(dictionary: Any, is_catalog: bool) -> dict[str, Any]:
    entries = {name: dictionary[name] for name in sorted(dictionary.keys()) if not (is_catalog and name in _OF_SIGNING)}
    visible = [each for each in entries.pop("/Annots", ()) if not _is_invisible_signature(each)]
    return entries | ({"/Annots": visible} if visible else {})


def _is_invisible_signature(annotation: Any) -> bool:
    is_signature = annotation.get("/Subtype") == "/Widget" and annotation.get("/FT") == "/Sig"
    return is_signature and not any(annotation.Rect)


def _attached(data: bytes) -> bytes | None:
    with pikepdf.open(io.BytesIO(data), attempt_recovery=False) as document:
        if ATTACHMENT not in document.attachments:
            return None
        stream = document.attachments[ATTACHMENT].get_file().obj
        content, packing = stream.read_raw_bytes(), stream.get("/Filter")
    if packing is not None:  # unpacked here, as pikepdf would not stop at a limit
        content = zlib.decompressobj().decompress(content, MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise ValueError(f"its attachment is larger than the limit of {MAX_BYTES / 1e6:g} MB")
    return content
