"""The commands that calibrate a VNA, correct its raw sweeps, and assess its errors."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer

import fourtp
from fourtp.cli import options
from fourtp.cli.assessment import assess
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, output
from fourtp.io.output import check_suffix

app = Typer(no_args_is_help=True, help="Calibrate a VNA from raw readings, correct its sweeps, or assess its errors.")


@app.command()
def calibrate(
    job: Annotated[Path, Argument(metavar="JOB.toml", help="The standards, their definitions and raw readings.")],
    target: Annotated[Path, Option("-o", "--output", metavar="CAL.json", help="The calibration to write.")],
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Calibrate one to four ports from raw readings of a kit, and verify the result."""
    with output(form, None, plot, report, target, in_job=True) as out:
        check_suffix("-o", target, ".json")
        out.emit(fourtp.calibrate_vna(job, **options.reading(read, ("encoding", "decimal"))), target)


@app.command()
def correct(
    calibration: Annotated[Path, Argument(metavar="CAL.json", help="What fourtp vna calibrate wrote.")],
    raw: Annotated[Path, Argument(metavar="RAW", help="The raw sweep of a device.")],
    target: Annotated[
        Path, Option("-o", "--output", metavar="OUT", help="The sweep to write. A .json keeps all its correlations.")
    ],
    ports: Annotated[
        str | None,
        Option(metavar="1,2", help="The VNA ports that the device's ports were on. Default: all that are calibrated."),
    ] = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Correct a raw sweep, and give it the uncertainty of the calibration."""
    with output(form, None, plot, report, target) as out:
        known = fourtp.load_vna_calibration(calibration)
        out.emit(fourtp.correct_vna(known, options.sweeps([raw], read)[0], ports=ports), target)


app.command()(assess)
