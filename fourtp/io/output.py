"""Writing files whole or not at all."""

import os
import shutil
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path

from fourtp.core import InputError, Origin, StrPath


def check_outputs(outputs: Iterable[StrPath | None], inputs: Iterable[StrPath | None] = ()) -> None:
    """Refuse, before any work is done, outputs that cannot be written or would replace an input."""
    sources = [Path(path) for path in inputs if path is not None and os.path.isfile(path)]  # noqa: PTH113
    seen = set()
    for path in (Path(path) for path in outputs if path is not None):
        try:
            if path.is_dir():
                raise InputError(f"{path}: this is a folder; give the name of a file to write")
            if not path.parent.is_dir():
                raise InputError(f"{path}: the folder {path.parent} does not exist; make it first")
            if path.exists() and any(path.samefile(source) for source in sources):
                raise InputError(f"{path}: this is an input of the command and would be lost; choose another name")
        except OSError as error:
            raise _unwritable(path, error) from None
        if path.resolve() in seen:
            raise InputError(f"{path}: two outputs have this name; give each its own")
        seen.add(path.resolve())


def check_suffix(argument: str, path: StrPath | None, *suffixes: str) -> None:
    if path is not None and Path(path).suffix.lower() not in suffixes:
        raise InputError(f"{argument} {path}: the name must end in {' or '.join(suffixes)}".lstrip())


def write_files(files: Mapping[Path, str | bytes], origins: Iterable[Origin]) -> None:
    """Write a job's files, unless one would replace an input or another of them."""
    check_outputs(files, [origin.name for origin in origins if not origin.preset])
    for path, content in files.items():
        write_file(path, content)


def write_file(path: StrPath, content: str | bytes) -> None:
    """Write under a temporary name and rename, so that a failure leaves the old file whole."""
    check_outputs([path])
    data = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
    target = Path(path).resolve()  # a link keeps pointing at the file
    temporary = target.with_name(f".fourtp-{uuid.uuid4().hex}.tmp")
    try:
        if target.exists() and not target.is_file():  # a device or a pipe must not be replaced
            Path(path).write_bytes(data)
            return
        try:
            with temporary.open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritable(Path(path), error) from None


def _unwritable(path: Path, error: OSError) -> InputError:
    return InputError(
        f"{path}: it cannot be written ({error.strerror or error}); "
        "check the folder's permissions and free space, and that no other program has the file open"
    )
