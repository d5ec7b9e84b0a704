"""A command as the workbench runs it: `python -m fourtp.cli.watched SHOWN.json COMMAND...`, in its folder.

It is the ordinary command, except that it cannot leave the folder, tells its progress as lines on standard error,
asks before it writes, and keeps what it shows in SHOWN.json.
"""

import hashlib
import sys
from collections.abc import Mapping
from pathlib import Path

from fourtp.cli import main
from fourtp.cli.output import WATCHER
from fourtp.core import printable
from fourtp.io.boundary import confined_to
from fourtp.io.digests import digest_of
from fourtp.io.output import as_bytes, check_outputs
from fourtp.report.shown import shown_text
from fourtp.report.view import View
from fourtp.workbench import READY, STAGE


class _ForThePage:
    def __init__(self, shown: Path, command: list[str]) -> None:
        self._shown, self._command = shown, command
        self._used: dict[str, str] = {}

    def note_use(self, path: Path) -> None:
        """At the first use, so that a file which is edited during the job makes the result out of date."""
        name = path.as_posix()
        if name not in self._used:
            self._used[name] = ""  # taking the digest is a use too
            self._used[name] = digest_of(path)

    def progress(self, stage: str, fraction: float) -> None:
        print(f"{STAGE}{fraction:.3f} {printable(stage)}", file=sys.stderr, flush=True)

    def before_writing(self, view: View, files: Mapping[Path, str | bytes]) -> dict[Path, str]:
        written = {path.as_posix(): hashlib.sha256(as_bytes(content)).hexdigest() for path, content in files.items()}
        read = {name: digest for name, digest in self._used.items() if name not in written}
        check_outputs([*files, self._shown])
        text = shown_text(view, self._command, read, written)
        # Until the workbench answers, it may kill this process. So a cancelled job has written nothing.
        print(READY, file=sys.stderr, flush=True)
        if not sys.stdin.readline():
            sys.exit(1)
        return {self._shown: text}


if __name__ == "__main__":
    watcher = _ForThePage(Path(sys.argv[1]), sys.argv[2:])
    WATCHER.set(watcher)
    with confined_to(Path(), watcher.note_use):
        main(sys.argv[2:])
