"""Writing files whole or not at all."""

import os
import shutil
import uuid
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from fourtp.core import InputError, Origin, StrPath
from fourtp.io.boundary import admit
from fourtp.io.certificates import refuse_to_lose_certificate


def check_outputs(outputs: Iterable[StrPath | None], inputs: Iterable[StrPath | None] = ()) -> None:
    """Refuse, before any work is done, outputs that cannot be written or would replace an input."""
    sources = [Path(path) for path in inputs if path is not None and os.path.isfile(path)]  # noqa: PTH113
    seen = set()
    for path in (Path(path) for path in outputs if path is not None):
        admit(path)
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


def as_bytes(content: str | bytes) -> bytes:
    return content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content


def write_file(path: StrPath, content: str | bytes) -> None:
    """A failure leaves the old file whole."""
    write_files({Path(path): content}, ())


def write_files(files: Mapping[Path, str | bytes], origins: Iterable[Origin]) -> None:
    """Write all of a job's files or none, none over an input, and only a certificate over a certificate.

    Each is first written whole under a temporary name. Renaming them seldom fails; if it does, the error says
    which are in place.
    """
    check_outputs(files, [origin.name for origin in origins if not origin.preset])
    for path, content in files.items():
        if path.exists():  # which spares encoding a large text twice
            refuse_to_lose_certificate(path, as_bytes(content))
    staged: dict[Path, Path] = {}
    done: list[str] = []
    try:
        for path, content in files.items():
            target = path.resolve()  # a link keeps pointing at the file
            if target.is_file() or not target.exists():  # a device or a pipe must not be replaced
                staged[path] = target.with_name(f".fourtp-{uuid.uuid4().hex}.tmp")
                _stage(staged[path], as_bytes(content), target)
        for path in sorted(files, key=staged.__contains__):
            if path in staged:
                staged[path].replace(path.resolve())
            else:
                path.write_bytes(as_bytes(files[path]))
            done.append(str(path))
    except OSError as error:
        others = f"Only these were written: {', '.join(done)}" if done else "No file was written"
        raise InputError(f"{_unwritable(path, error)}. {others}") from None
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()


def _stage(temporary: Path, data: bytes, target: Path) -> None:
    with temporary.open("xb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())
    if target.exists():
        shutil.copymode(target, temporary)


def _unwritable(path: Path, error: OSError) -> InputError:
    return InputError(
        f"{path}: it cannot be written ({error.strerror or error}); "
        "check the folder's permissions and free space, and that no other program has the file open"
    )
