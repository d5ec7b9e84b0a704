"""Telling fourtp's certificates from other files. One may have been signed and sent, so nothing else replaces it."""

import io
import re
import zipfile
from pathlib import Path
from typing import BinaryIO

from fourtp.core import InputError

TITLE = "Calibration certificate"
_HEAD = 4096  # bytes, within which a page or XML says what it is


def refuse_to_lose_certificate(path: Path, content: bytes = b"") -> None:
    """Refuse if the file is a certificate, and `content` is none."""
    try:
        if not path.is_file():
            return
        with path.open("rb") as stream:
            is_lost = _is_certificate(stream) and not is_certificate(content)
    except OSError:  # writing it will say what is wrong
        return
    if is_lost:
        raise InputError(
            f"{path}: this is a certificate, and would be replaced by something that is none; "
            "choose another name, or remove the certificate first"
        )


def is_certificate(data: bytes) -> bool:
    return _is_certificate(io.BytesIO(data))


def looks_signed(data: bytes) -> bool:
    """Whether a PDF or XML holds a signature, be it sound or not."""
    pattern = rb"/ByteRange\s*\[" if data.startswith(b"%PDF") else rb"<(?:\w+:)?SignatureValue[\s>]"
    return re.search(pattern, data) is not None


def _is_certificate(stream: BinaryIO) -> bool:
    head = stream.read(_HEAD)
    if head.startswith(b"%PDF"):  # a plot names matplotlib as its creator
        return re.search(rb"/Creator\s*\(fourtp ", head + stream.read()) is not None
    if head.startswith(b"PK"):
        try:
            with zipfile.ZipFile(stream) as book, book.open("docProps/core.xml") as properties:
                return f">{TITLE}<".encode() in properties.read(_HEAD)
        except (zipfile.BadZipFile, KeyError):
            return False
    return f"<title>{TITLE}".encode() in head or b"<dcc:digitalCalibrationCertificate" in head
