"""The `fourtp` command: arguments in, one library call, result out."""

import io
import os
import sys
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from fourtp.core import FourtpError, InputError, __version__, printable

# Each command, and its module.
_COMMANDS = {
    "demo": "demo",
    "init": "demo",
    "workbench": "workbench",
    "vna": "vna",
    "extract": "impedance",
    "assemble": "sweeps",
    "convert": "sweeps",
    "predict": "impedance",
    "simulate": "sweeps",
    "fit": "fitting",
    "lead": "lead",
    "fem": "field",
    "compare": "field",
    "calibrate": "analyser",
    "correct": "analyser",
    "sign": "signing",
    "verify": "signing",
    "material": "material",
    "airline": "airline",
}


def _application(wanted: str) -> typer.Typer:
    """With that command alone if it is one, so that it does not wait for the others to load."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    app.callback()(_root)
    for name in [wanted] if wanted in _COMMANDS else _COMMANDS:
        module = import_module(f"fourtp.cli.{_COMMANDS[name]}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command()(getattr(module, name))
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"fourtp {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Four-terminal-pair impedance of calculable coaxial resistors, with uncertainty."""


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows pipes default to a code page without Ω
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        _application(next(iter(sys.argv[1:] if arguments is None else arguments), ""))(arguments, prog_name="fourtp")
    except FourtpError as error:
        _stop(str(error), 2 if isinstance(error, InputError) else 1)
    except MemoryError:
        _stop("there is not enough memory for this; use fewer points", 1)
    except Exception as error:
        if os.environ.get("FOURTP_DEBUG"):
            raise
        _stop(
            f"fourtp itself failed ({error!r}); run again with FOURTP_DEBUG=1 set, and report what it prints",
            1,
        )


def _stop(message: str, status: int) -> NoReturn:
    print(f"error: {printable(message)}", file=sys.stderr)
    sys.exit(status)
