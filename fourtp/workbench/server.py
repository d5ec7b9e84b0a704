"""Starting and stopping the workbench."""

import os
import secrets
import socket
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn
from fastapi import FastAPI
from starlette.formparsers import MultiPartParser

from fourtp.core import InputError
from fourtp.demo.start import make_folder
from fourtp.io.boundary import confined_to
from fourtp.workbench.guard import MAX_REQUEST_BYTES, Guard

_LOOPBACK = "127.0.0.1"


def serve(folder: Path, port: int, announce: Callable[[str], None], open_browser: bool) -> None:
    """Until the process is interrupted. It moves into the folder, so that messages name files as the page does."""
    listener = _listening(port)
    make_folder(folder)
    try:
        os.chdir(folder)
    except OSError as error:
        raise InputError(f"{folder}: the folder cannot be entered ({error.strerror}); check its permissions") from None
    port, token = listener.getsockname()[1], secrets.token_hex(16)
    address = f"http://{_LOOPBACK}:{port}/{token}/"
    opener = Path(f"opening-the-workbench-{secrets.token_hex(4)}.html")

    def forget_opener() -> None:
        with suppress(OSError):
            opener.unlink()

    guarded = Guard(_application(token), token, port, forget_opener)
    config = uvicorn.Config(guarded, log_level="warning", proxy_headers=False, timeout_graceful_shutdown=2)
    announce(address)
    try:
        if open_browser:
            _open(address, opener)
        with confined_to(Path()), suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])
    finally:
        forget_opener()


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, port))
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise InputError(f"--port {port}: it cannot be used ({cause}); choose another, or leave it out") from None


def _application(token: str) -> FastAPI:
    from nicegui import ui  # only now, as it looks for stored data in the current folder

    from fourtp.workbench.pages import add_pages

    MultiPartParser.spool_max_size = MAX_REQUEST_BYTES  # so that no upload passes through a temporary folder
    add_pages()
    application = FastAPI(openapi_url=None)
    ui.run_with(
        application,
        mount_path=f"/{token}",
        language="en-US",
        favicon="Ω",
        tailwind=False,
        reconnect_timeout=30,
        gzip_middleware_factory=None,
        show_welcome_message=False,
    )
    return application


def _open(address: str, opener: Path) -> None:
    """On Linux every user can read a browser's command line, so the token goes through a file that only we can read."""
    if os.name == "posix":
        try:
            with os.fdopen(os.open(opener, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w") as stream:
                stream.write(f'<!DOCTYPE html><meta http-equiv="refresh" content="0;url={address}">\n')
        except OSError:  # the address has been printed
            return
        address = opener.absolute().as_uri()
    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
