"""Keeping every file that is read or written inside one folder."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from fourtp.core import InputError, StrPath

# For the whole process, and not for a context, so that no new thread starts without them.
_BOUNDARIES: list[tuple[Path, str, Callable[[Path], None]]] = []


@contextmanager
def confined_to(folder: StrPath, on_use: Callable[[Path], None] = lambda path: None) -> Iterator[None]:
    """`on_use` hears of each file that is admitted, by its path from the current folder."""
    _BOUNDARIES.append((Path(os.path.realpath(folder)), Path(folder).absolute().drive, on_use))
    try:
        yield
    finally:
        _BOUNDARIES.pop()


def admit(path: StrPath) -> None:
    """Refuse a path that leads out of the folder, in words that do not tell what lies there."""
    for folder, drive, on_use in _BOUNDARIES:
        real = _followed(path, {drive.lower(), folder.drive.lower()})  # a mapped drive has two names
        if real is None or not real.is_relative_to(folder):
            raise InputError(f"{path}: this leads outside the workbench's folder; copy the file into the folder")
        if os.path.isfile(real):  # noqa: PTH113 (pathlib raises for a name that is too long)
            on_use(Path(os.path.relpath(path)))
        elif os.path.exists(real) and not real.is_dir():  # noqa: PTH110
            raise InputError(f"{path}: this is a pipe or a device; name an ordinary file")


def _followed(path: StrPath, drives: set[str]) -> Path | None:
    # On Windows, merely following a path to another drive may reach for the network.
    if "\0" in str(path) or Path(path).absolute().drive.lower() not in drives:
        return None
    return Path(os.path.realpath(path))
