"""Running `comsol_child.py`, and ending it and COMSOL's server whatever happens."""

import json
import math
import os
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from fourtp.core import JobError, Progress

_START_LIMIT = 300.0  # s; a server that waits for a licence or a password never reports
_EXIT_LIMIT = 20.0  # s, for the child to take its leave of COMSOL after it has answered
_STOP_LIMIT = 3.0  # s, between asking the processes to end and killing them
_STARTING = "Starting COMSOL"


def ask_child(request: dict[str, Any], scratch: Path, progress: Progress, limit: float = math.inf) -> dict[str, Any]:
    """The child's last answer. `limit` is in seconds. `scratch` takes what COMSOL drops, such as a crash dump."""
    # -P keeps the script's own folder off the path, where our modules would hide others.
    command = [sys.executable, "-P", str(Path(__file__).with_name("comsol_child.py"))]
    answers: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    progress(_STARTING, 0)
    with _hang_up_as_interrupt(), (scratch / "output.log").open("w+b") as log:
        # In a group of its own, Ctrl+C does not reach Java, and the server can be ended together with the child.
        child = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log,
            cwd=scratch,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        try:
            line = json.dumps(request | {"scratch": str(scratch)}).encode() + b"\n"
            threading.Thread(target=_converse, args=(child, line, answers), daemon=True).start()
            answer, stage = _last_answer(answers, progress, limit)
            with suppress(subprocess.TimeoutExpired):
                child.wait(_EXIT_LIMIT if answer else _STOP_LIMIT)
            if not answer:
                raise JobError(
                    f'COMSOL {_ending(child.returncode)} at "{stage}"{_last_words(log)}; '
                    "check that there is enough memory, and that the study runs in COMSOL Desktop"
                )
            return answer
        finally:
            _stop(child)


def _converse(child: subprocess.Popen[bytes], request: bytes, answers: queue.SimpleQueue[bytes]) -> None:
    """In a thread, as a pipe can block for ever. Standard input stays open: the child ends when it closes."""
    assert child.stdin and child.stdout
    with suppress(OSError, ValueError):
        child.stdin.write(request)
        child.stdin.flush()
    with child.stdout:
        for line in child.stdout:
            answers.put(line)
    answers.put(b"")


def _last_answer(answers: queue.SimpleQueue[bytes], progress: Progress, limit: float) -> tuple[dict[str, Any], str]:
    """The answer, which is empty if the child broke off, and the stage that it had reached."""
    began, stage = time.monotonic(), _STARTING
    while True:
        try:
            line = answers.get(timeout=0.1)  # Windows sees Ctrl+C only between waits
        except queue.Empty:
            elapsed = time.monotonic() - began
            if elapsed > limit:
                cure = "raise comsol.time_limit, or use fewer frequencies"
                raise JobError(f'COMSOL was stopped at "{stage}" after {limit:g} s; {cure}') from None
            if stage == _STARTING and elapsed > _START_LIMIT:
                cure = 'check its licence, and run "comsol mphserver" once by hand, as it may ask for a password'
                raise JobError(f"COMSOL did not start within {_START_LIMIT:g} s; {cure}") from None
            continue
        if not line:
            return {}, stage
        try:
            answer = json.loads(line)
        except ValueError:  # a line that a crash has cut short, or the greeting of a start-up script
            continue
        if isinstance(answer, dict) and "stage" in answer:
            stage = answer["stage"]
            progress(stage, answer["fraction"])
        elif isinstance(answer, dict):
            return answer, stage


def _ending(status: int | None) -> str:
    if status is None:
        return "hung up"
    return f"ended without an answer ({f'signal {-status}' if status < 0 else f'exit status {status}'})"


def _last_words(log: IO[bytes]) -> str:
    log.seek(max(log.seek(0, os.SEEK_END) - 300, 0))
    words = " ".join(log.read().decode(errors="replace").split())
    return f', and its last output was "{words}"' if words else ""


def _stop(child: subprocess.Popen[bytes]) -> None:
    try:
        if sys.platform == "win32":
            if child.poll() is None:
                subprocess.run(["taskkill", "/F", "/T", "/PID", str(child.pid)], capture_output=True, check=False)
        else:
            _end_group(child)
    finally:
        child.kill()
        child.wait()
        with suppress(OSError):
            assert child.stdin
            child.stdin.close()


def _end_group(child: subprocess.Popen[bytes]) -> None:
    """Gently at first, so that the server can return its licence and remove its temporary files."""
    deadline = time.monotonic() + _STOP_LIMIT
    with suppress(ProcessLookupError, PermissionError):  # the group is empty; macOS raises the second
        os.killpg(child.pid, signal.SIGTERM)
        with suppress(KeyboardInterrupt):  # a second Ctrl+C only cuts the wait short
            while time.monotonic() < deadline:
                child.poll()
                os.killpg(child.pid, 0)
                time.sleep(0.02)
        os.killpg(child.pid, signal.SIGKILL)


@contextmanager
def _hang_up_as_interrupt() -> Iterator[None]:
    """A closed terminal or a `kill` unwinds like Ctrl+C. A signal that is handled or ignored (nohup) is left so."""
    names = ("SIGTERM", "SIGHUP") if threading.current_thread() is threading.main_thread() else ()
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    taken = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
