"""The templates with which a user starts a folder."""

import os
from pathlib import Path

from fourtp.core import InputError
from fourtp.io.output import write_files

_FOLDER = Path(__file__).with_name("templates")
# Each file, and the template that it is made from.
_FILES = {path.name: path for path in sorted(_FOLDER.glob("*.*")) if path.name != "lead.toml"}
_FILES |= dict.fromkeys(("hp-lead.toml", "lc-lead.toml"), _FOLDER / "lead.toml")


def template(name: str) -> str:
    return _FILES[name].read_text(encoding="utf-8")


def write_templates(folder: Path) -> tuple[list[Path], list[Path]]:
    """The files that were written, and those that were there already and are kept."""
    paths = [folder / name for name in _FILES]
    kept = [path for path in paths if os.path.lexists(path)]
    make_folder(folder)
    files = {path: template(path.name) for path in paths if path not in kept}
    write_files(files, ())
    return list(files), kept


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        reason = "it is a file" if isinstance(error, FileExistsError) else getattr(error, "strerror", error)
        raise InputError(f"{folder}: the folder cannot be made ({reason}); choose another name") from None
