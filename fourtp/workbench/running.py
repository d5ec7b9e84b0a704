"""Running one command at a time, in a process of its own, so that the page stays alive and it can be cancelled."""

import asyncio
import os
import shlex
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from fourtp.demo.start import make_folder
from fourtp.io.boundary import admit
from fourtp.workbench import READY, STAGE
from fourtp.workbench.folder import RESULTS

_LONGEST_LINE = 2**24  # bytes


def shown_file(step: str) -> Path:
    return Path(RESULTS, f"{step}.page.json")


def spelt(command: list[str]) -> str:
    """As it is typed in this system's terminal."""
    return (subprocess.list2cmdline if os.name == "nt" else shlex.join)(["fourtp", *command])


@dataclass(eq=False)
class Run:
    step: str
    command: list[str]
    stage: str = "Starting"
    fraction: float = 0.0
    started: float = field(default_factory=time.monotonic)
    writing: bool = False
    cancelled: bool = False
    over: bool = False
    refusal: str = ""
    process: asyncio.subprocess.Process | None = None

    def cancel(self) -> None:
        """Too late once it writes its files, as it would leave only some of them."""
        if not (self.writing or self.over):
            self.cancelled = True
            if self.process:
                with suppress(ProcessLookupError):
                    self.process.kill()

    async def follow(self) -> None:
        try:
            status, last_line = await self._until_exit()
            if status and not (self.cancelled or self.refusal):
                self.refusal = f"the job ended unexpectedly with status {status}, perhaps for lack of memory{last_line}"
        except OSError as error:
            self.refusal = f"the job could not be run ({error.strerror}); try its command in a terminal"
        finally:
            if self.process and self.process.returncode is None:
                self.cancel()
            self.over = True

    async def _until_exit(self) -> tuple[int, str]:
        # With -P, no module is imported from the folder.
        arguments = sys.executable, "-P", "-m", "fourtp.cli.watched", str(shown_file(self.step)), *self.command
        self.process = process = await asyncio.create_subprocess_exec(
            *arguments, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, limit=_LONGEST_LINE
        )
        assert process.stdin and process.stderr
        if self.cancelled:
            self.cancel()
        last_line = ""
        async for data in process.stderr:
            line = data.decode(errors="replace").rstrip()
            if line.startswith(STAGE):
                fraction, _, self.stage = line.removeprefix(STAGE).partition(" ")
                self.fraction = float(fraction)
            elif line == READY and not self.cancelled:
                self.writing, self.stage, self.fraction = True, "Saving", 1.0
                process.stdin.write(b"\n")
            elif line.startswith("error: "):
                self.refusal = line.removeprefix("error: ")
            elif line:
                last_line = f". Its last words were: {line}"
        return await process.wait(), last_line


class Runner:
    """Shared by all open pages."""

    def __init__(self) -> None:
        self.last: dict[str, Run] = {}  # by step
        self._task: asyncio.Task[None] | None = None

    @property
    def current(self) -> Run | None:
        return next((run for run in self.last.values() if not run.over), None)

    def start(self, step: str, command: list[str]) -> None:
        if self.current is None:
            admit(RESULTS)
            make_folder(Path(RESULTS))
            self.last[step] = Run(step, command)
            self._task = asyncio.create_task(self.last[step].follow())

    def forget(self, step: str) -> None:
        """Its last run, if that is over."""
        if step in self.last and self.last[step].over:
            del self.last[step]

    async def stop(self) -> None:
        if self.current and self._task:
            self.current.cancel()
            await self._task
