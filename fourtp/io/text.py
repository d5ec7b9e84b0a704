"""The one way in for text, however it was saved."""

import hashlib
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from fourtp.core import InputError, Origin, StrPath
from fourtp.core.constants import MAX_LINE_LENGTH, MAX_LINES
from fourtp.io.boundary import admit
from fourtp.io.code_pages import decoded

ZIP = b"PK\x03\x04"
_LARGE = 100_000_000  # bytes
_PIECE = 16_000_000
_SIGNATURES = {
    ZIP: "a zip archive or workbook",
    b"\x1f\x8b": "a gzip archive",
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old or encrypted Office file",
    b"{\\rtf": "a word processor's file",
}


@dataclass(frozen=True)
class Text:
    """A file's content, with \\n for every line end."""

    name: str
    content: str = field(repr=False)
    sha256: str
    guessed: frozenset[str] = frozenset()  # the characters that rest on a guess at the code page

    def lines(self) -> Iterator[tuple[int, int, str]]:
        """Each line that is not empty, after its number and its offset. The file is never held twice."""
        content = self.content
        start = number = 0
        if content.count("\n") > MAX_LINES:
            raise self.refusal(f"it has more than the limit of {MAX_LINES} lines; export fewer points")
        while start < len(content):
            end = content.find("\n", start)
            end = len(content) if end < 0 else end
            number += 1
            if end - start > MAX_LINE_LENGTH:
                cause = f"the line is longer than the limit of {MAX_LINE_LENGTH} characters"
                raise self.refusal(f"{cause}; check that it is the right file", number)
            if end > start:
                yield number, start, content[start:end]
            start = end + 1

    def refusal(self, cause: str, line: int | None = None) -> InputError:
        return InputError(f"{self.name}{'' if line is None else f', line {line}'}: {cause}")

    def origin(self, simulated: bool = False) -> Origin:
        return Origin(self.name, self.sha256, simulated)


def read_bytes(path: StrPath, limit: int) -> bytes:
    file = Path(path)
    admit(file)
    if os.path.isdir(file):  # noqa: PTH112  (unlike Path.is_dir, it never raises)
        raise InputError(f"{file}: this is a folder; name a file in it")
    try:
        size = file.stat().st_size
        if size <= limit:
            with file.open("rb") as stream:
                data = stream.read(size or limit + 1)  # a pipe has no size
            size = len(data)
    except FileNotFoundError:
        raise InputError(f"{file}: there is no such file; check its name and folder") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{file}: it cannot be read ({reason}); check its name and permissions") from None
    if size > limit:
        raise InputError(f"{file}: it is larger than the limit of {limit / 1e6:g} MB; check that it is the right file")
    return data


def read_text(path: StrPath, limit: int, encoding: str | None = None) -> Text:
    return decode(str(Path(path)), read_bytes(path, limit), encoding)


def read_large_ascii(path: StrPath, limit: int) -> Text | None:
    """A large ASCII file, read in pieces so that it is never held twice. None for any other: `decode` reads those."""
    admit(path)
    content, digest = "", hashlib.sha256()
    try:
        if not _LARGE < Path(path).stat().st_size <= limit:
            return None
        with Path(path).open("rb") as stream:
            # Each piece ends with a line, so that no line end is cut in two.
            for piece in iter(lambda: stream.read(_PIECE) + stream.readline(MAX_LINE_LENGTH), b""):
                if not piece.isascii() or b"\0" in piece:
                    return None
                digest.update(piece)
                content += _with_plain_line_ends(piece.decode())  # CPython extends it in place
    except (OSError, ValueError):  # `read_bytes` names the cause
        return None
    return _tidied(str(Path(path)), content, digest.hexdigest(), frozenset())


def decode(name: str, data: bytes, encoding: str | None = None) -> Text:
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(f"{name}: this is {kind}, not text; unpack it, or export the data as text")
    content, guessed = decoded(name, data, encoding)
    return _tidied(name, content, hashlib.sha256(data).hexdigest(), guessed)


def _with_plain_line_ends(content: str) -> str:
    if "\r" in content:
        for line_end in ("\r\r\n", "\r\n", "\r"):
            content = content.replace(line_end, "\n")
    return content


def _tidied(name: str, content: str, sha256: str, guessed: frozenset[str]) -> Text:
    content = _with_plain_line_ends(content.replace("\ufeff", "").rstrip("\x1a"))  # DOS ends files with Ctrl-Z
    if re.match(r"\s*+(```|~~~)", content):  # the Markdown fence of text copied from a manual or a chat
        content = re.sub(r"(?m)^[ \t]*+(```|~~~).*", "", content)
    if not content or content.isspace():
        raise InputError(f"{name}: the file is empty; save or export it again")
    if "\x00" in content or len(re.findall(r"[\x01-\x08\x0e-\x1f]", content[:2000])) > 3:
        line = content.count("\n", 0, content.find("\x00")) + 1 if "\x00" in content else 1
        place = f"{name}, line {line}" if line > 1 else name
        raise InputError(f"{place}: this is not a text file, or it is damaged; export the data again as text")
    return Text(name, content, sha256, guessed)
