"""`fourtp vna assess`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fourtp.cli import options
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, output
from fourtp.io.output import check_suffix
from fourtp.vna.assessment.api import assess_vna


def assess(
    job: Annotated[Path, Argument(metavar="JOB.toml", help="The list of corrected sweeps, and what each is of.")],
    target: Annotated[
        Path | None, Option("-o", "--output", metavar="VNA.toml", help="The file to write, for --vna.")
    ] = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Find the sizes of a VNA's errors from corrected sweeps."""
    with output(form, None, plot, report, target, in_job=True) as out:
        check_suffix("-o", target, ".toml")
        out.emit(assess_vna(job, **options.reading(read, ("encoding", "decimal"))), target)
