"""`fourtp demo`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fourtp.cli.output import Form, Format, PlotFile, TableFile, output


def demo(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="Where to write the laboratory.")] = Path("fourtp-demo"),
    force: Annotated[bool, Option("--force", help="Replace files in DIR that differ from the demo's.")] = False,
    form: Format = Form.TABLE,
    table: TableFile = None,
    plot: PlotFile = None,
    report: Annotated[Path | None, Option(metavar="FILE.html", help="Save a second copy of the report.")] = None,
) -> None:
    """Run the whole job on simulated data, and write DIR/report.html."""
    from fourtp.demo import write_laboratory

    with output(form, table, plot, report) as out:
        out.emit(write_laboratory(folder, force, out.progress))
