"""A small laboratory of simulated data, and the whole job done in it."""

import contextlib
import shutil
import tempfile
from dataclasses import replace
from pathlib import Path

from fourtp.core import InputError, Progress
from fourtp.demo.steps import run_steps
from fourtp.io.output import write_files
from fourtp.report.certificate.existing import refuse_to_replace
from fourtp.report.result import Report, Result


def write_laboratory(folder: Path, force: bool, progress: Progress) -> Result:
    """Build it aside and copy it in, so that neither a failure nor a second run costs anyone a file."""
    with tempfile.TemporaryDirectory() as scratch:
        built = Path(scratch, "lab")
        shutil.copytree(Path(__file__).with_name("lab"), built)
        with contextlib.chdir(built):  # the files then name each other by short paths
            view = run_steps(progress)
        files = {folder / path.relative_to(built): path.read_bytes() for path in sorted(built.rglob("*.*"))}
    try:
        changed = [path for path, content in files.items() if path.exists() and _differs(path, content)]
        if changed and not force:
            raise InputError(
                f"{changed[0]} differs from the demo's own; choose another folder, or give `force` to replace it"
            )
        for path in files:
            path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"{folder}: the demo cannot be written there ({error.strerror}); choose another folder"
        ) from None
    write_files(files, ())
    note = f"Open {folder / 'report.html'}, and the certificates beside it."
    return Report(replace(view, notes=[*view.notes, note]))


def _differs(path: Path, content: bytes) -> bool:
    """A PDF or a workbook holds the time at which it was made, and that does not count."""
    if path.suffix not in (".pdf", ".xlsx"):
        return path.read_bytes() != content
    try:
        refuse_to_replace(path, content)
    except InputError:
        return True
    return False
