"""`fourtp workbench`."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fourtp.core import JobError, printable


def workbench(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="The folder to work in. Default: here.")] = Path(),
    port: Annotated[
        int, Option(metavar="N", min=0, max=65535, show_default=False, help="The port. Default: any free one.")
    ] = 0,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Do the jobs in a browser, on a page that only this computer can reach."""
    if not all(find_spec(package) for package in ("nicegui", "plotly")):
        raise JobError(
            'the workbench needs the extra "workbench"; install it in fourtp\'s folder with: pip install ".[workbench]"'
        )
    from fourtp.workbench.server import serve

    def announce(address: str) -> None:
        print(f"The workbench for {printable(str(Path.cwd()))} is at\n\n    {address}\n")
        print("Keep that address to yourself, as it is the key to the folder. Press Ctrl+C to stop.", flush=True)

    serve(folder, port, announce, open_browser=not no_browser)
