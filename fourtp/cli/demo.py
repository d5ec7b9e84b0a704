"""`fourtp demo` and `fourtp init`."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fourtp.cli.output import Form, Format, PlotFile, TableFile, output
from fourtp.core import printable
from fourtp.demo.start import write_templates
from fourtp.io.toml import PLACEHOLDER


def demo(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="Where to write the laboratory.")] = Path("fourtp-demo"),
    force: Annotated[bool, Option("--force", help="Replace files in DIR that differ from the demo's.")] = False,
    form: Format = Form.TABLE,
    table: TableFile = None,
    plot: PlotFile = None,
    report: Annotated[Path | None, Option(metavar="FILE.html", help="Save a second copy of the report.")] = None,
) -> None:
    """Run the whole job on simulated data, and write DIR/report.html."""
    from fourtp.demo.laboratory import write_laboratory

    with output(form, table, plot, report) as out:
        out.emit(write_laboratory(folder, force, out.progress))


def init(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="Where to write them. Default: here.")] = Path(),
) -> None:
    """Start a folder for your own resistor, with commented templates. No file is replaced."""
    written, kept = write_templates(folder)
    for path in written:
        print(f"Wrote {printable(str(path))}", file=sys.stderr)
    for path in kept:
        print(f"Kept {printable(str(path))}, which was there already", file=sys.stderr)
    print(
        f"Replace each {PLACEHOLDER} in the files that you need, starting with resistor.toml; the README.md beside it "
        "gives the commands.\nOr run fourtp workbench in that folder, and fill in its forms."
    )
