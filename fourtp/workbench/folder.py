"""The files of the folder, which is the current one. A file's name is its path from there, written with /."""

import itertools
import os
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from fourtp.core import InputError
from fourtp.io.boundary import admit
from fourtp.io.output import write_file
from fourtp.io.text import read_bytes
from fourtp.jobs.kinds import Kind, kind_by_name, kind_of

CHOICES = "workbench.toml"
RESULTS = "results"
MAX_UPLOAD_BYTES = 100_000_000
MAX_LISTED = 2000
_DEPTH = 4
_DEVICES = r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)"  # of Windows


@cache
def files() -> dict[str, Kind]:
    """Each file and its kind, without the links that lead outside. A page clears the cache when it may be behind."""
    found = {}
    for path in itertools.islice(_walk(), MAX_LISTED):
        with suppress(InputError):
            if path.is_symlink():
                admit(path)
            found[path.as_posix()] = kind_of(path)
    return found


def files_of(kinds: Collection[Kind]) -> list[str]:
    """In the order of the kinds."""
    found = files()
    return [name for kind in kinds for name in found if found[name] is kind]


def _walk() -> Iterator[Path]:
    for top, folders, names in os.walk("."):
        place = Path(top)
        wanted = [name for name in folders if len(place.parts) < _DEPTH and str(place / name) != RESULTS]
        folders[:] = sorted(filter(_is_listed, wanted))
        yield from (place / name for name in sorted(filter(_is_listed, names)) if name != CHOICES)


def _is_listed(name: str) -> bool:
    return not name.startswith(".") and not re.search(r"[\0-\x1f\\\ud800-\udfff]", name)


def check_new_name(name: str) -> None:
    if not _is_listed(name) or re.search(rf'(?i)^\s*$|^[-\s]|[/:*?"<>|]|^{_DEVICES}', name) or len(name.encode()) > 200:
        raise InputError(f"{name}: not every system takes this name; use letters, digits, spaces, - and _")
    if name.lower() == CHOICES:
        raise InputError(f"{name}: the workbench keeps its own choices under this name; choose another")


def add(name: str, content: bytes) -> str:
    """Keep an uploaded file, and give its name. It replaces nothing: if another has its name, it gets a number."""
    check_new_name(name)
    if kind_by_name(name) in (Kind.OTHER, Kind.PRINTED) and not name.lower().endswith(".toml"):
        raise InputError(
            f"{name}: no job reads a file with this ending; add sweeps, readings, TOML files, a certificate's XML or a "
            "logo, and give other text the ending .txt"
        )
    if len(content) > MAX_UPLOAD_BYTES:
        raise too_large(name)
    first = Path(name)
    for path in (first.with_stem(f"{first.stem}-{n}") if n > 1 else first for n in itertools.count(1)):
        if not os.path.lexists(path):
            write_file(path, content)
            files.cache_clear()
            break
        if _holds(path, content):
            break
    return path.name


def too_large(name: str) -> InputError:
    limit = f"{MAX_UPLOAD_BYTES / 1e6:g} MB"
    return InputError(f"{name}: the page takes files of up to {limit}; copy a larger one into the folder yourself")


def _holds(path: Path, content: bytes) -> bool:
    try:
        return read_bytes(path, len(content)) == content
    except InputError:
        return False
