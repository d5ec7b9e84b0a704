"""A certificate that exists may have been signed and sent, so it is not replaced by another unasked."""

import io
import re
import zipfile
from pathlib import Path

from fourtp.core import InputError
from fourtp.io.output import as_bytes

_PDF_STAMPS = re.compile(rb"/(?:CreationDate|ModDate) \([^)]*\)|/ID\s*\[[^]]*\]")


def refuse_to_replace(path: Path, content: str | bytes) -> None:
    try:
        is_other = path.is_file() and _essence(path.read_bytes()) != _essence(as_bytes(content))
    except (OSError, zipfile.BadZipFile):
        is_other = True
    if is_other:
        raise InputError(f"{path} holds a different certificate; choose another name, or give `force` to replace it")


def _essence(data: bytes) -> object:
    """All but the time at which the file was made."""
    if data.startswith(b"%PDF"):
        return _PDF_STAMPS.sub(b"", data)
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as book:
            return {each.filename: each.CRC for each in book.infolist() if each.filename != "docProps/core.xml"}
    return data
