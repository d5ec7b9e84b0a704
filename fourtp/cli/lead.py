"""`fourtp lead`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fourtp.cli import options
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, output
from fourtp.io.output import check_suffix
from fourtp.standards.api import fit_lead


def lead(
    sweeps: Annotated[
        list[Path], Argument(metavar="SWEEP", help="A two-port sweep of an adapter or a cable, or repeats of one.")
    ],
    target: Annotated[Path, Option("-o", "--output", metavar="LEAD.toml", help="The fitted lead to write.")],
    vna: options.VnaFile = None,
    band: Annotated[
        str | None,
        Option(metavar="LOW:HIGH", help="The frequencies to use. Default: up to 3 GHz, or 1 GHz for a long cable."),
    ] = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Fit a line to the sweep of an adapter or a cable, for use as a lead."""
    with output(form, None, plot, report, target) as out:
        check_suffix("-o", target, ".toml")
        out.emit(fit_lead(options.sweeps(sweeps, read), vna=vna, band=band), target)
