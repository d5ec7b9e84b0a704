"""A certificate that exists may have been signed and sent, so it is not replaced by another unasked."""

import io
import re
import zipfile
from pathlib import Path

from fourtp.core import InputError
from fourtp.io.certificates import looks_signed
from fourtp.io.output import as_bytes

_PDF_STAMPS = re.compile(
    rb"/(?:CreationDate|ModDate) \([^)]*\)|/ID\s*\[[^]]*\]|<xmp:(?:Create|Modify|Metadata)Date>[^<]*"
    # These follow the stamps' lengths.
    rb"|/Length \d+|(?m:^\d{10} \d{5} n)|startxref\s+\d+"
)


def refuse_to_replace(path: Path, content: str | bytes) -> None:
    try:
        if not path.is_file():
            return
        old = path.read_bytes()
        if _essence(old) == _essence(as_bytes(content)):
            return
        kind = "signed" if looks_signed(old) else "different"
    except (OSError, zipfile.BadZipFile):
        kind = "different"
    raise InputError(f"{path} holds a {kind} certificate; choose another name, or give `force` to replace it")


def _essence(data: bytes) -> object:
    """All but the time at which the file was made."""
    if data.startswith(b"%PDF"):
        return _PDF_STAMPS.sub(b"", data)
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as book:
            return {each.filename: each.CRC for each in book.infolist() if each.filename != "docProps/core.xml"}
    return data
