"""Telling whether a file is still what it was."""

from __future__ import annotations

import hashlib
from functools import lru_cache
from pathlib import Path

from fourtp.core import InputError
from fourtp.io.boundary import admit


def digest_of(path: Path) -> str:
    """Empty for a file that cannot be read."""
    try:
        admit(path)
        if not path.is_file():  # a pipe would never end
            return ""
        status = path.stat()
        return _digest(path.absolute(), status.st_size, status.st_mtime_ns, status.st_ctime_ns)
    except (InputError, OSError, ValueError):
        return ""


@lru_cache(maxsize=1000)
def _digest(path: Path, *unchanged_while: int) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def changed_input(name: str, sha256: str, beside: Path) -> Path | None:
    """A job's input, if it is there but has changed. The job ran in the current folder, or `beside` its result."""
    given = name.replace("\\", "/")
    found = [path for path in (Path(given), beside.parent / given) if digest_of(path)]
    return found[0] if sha256 and found and sha256 not in map(digest_of, found) else None
