"""`fourtp fit`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import fourtp
from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, output
from fourtp.core import InputError
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.io.output import check_outputs, check_suffix
from fourtp.jobs.fit import fit_job


def fit(
    resistor: Annotated[str | None, Argument(metavar="RESISTOR", help=options.RESISTOR_HELP)] = None,
    sweeps: Annotated[
        list[Path] | None, Argument(metavar="SWEEP", help="A four-port sweep, or repeats of one.")
    ] = None,
    target: Annotated[
        Path | None, Option("-o", "--output", metavar="FITTED.toml", help="The fitted file to write.")
    ] = None,
    job: Annotated[Path | None, Option(metavar="JOB.toml", help="A job file, in place of all other inputs.")] = None,
    method: Annotated[
        str | None, Option(metavar="M", help="correlated (the default), weighted, s-matrix or d-factor.")
    ] = None,
    vna: options.VnaFile = None,
    ports: options.Ports = "1,2,3,4",
    band: options.Band = None,
    fix: Annotated[
        list[str] | None, Option(metavar="NAME[=VALUE]", help="Hold a parameter, such as Cn=0 or wire.radius.")
    ] = None,
    prior: Annotated[
        list[str] | None, Option(metavar="NAME=VALUE", help='What is known of one, such as "C1.Rs=10+-2 ohm".')
    ] = None,
    bound: Annotated[
        list[str] | None, Option(metavar="NAME=LOW:HIGH", help="Limits for one, such as Rc=0:1ohm.")
    ] = None,
    different_ends: Annotated[
        bool, Option("--different-ends", help="Give the end with P3 and P4 connectors of its own.")
    ] = False,
    start: Annotated[
        Path | None, Option(metavar="S3P", help="A three-port of the connector block, to start the fit from.")
    ] = None,
    stub: options.Stub = None,
    adapter: standards.Adapter = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Fit a resistor's connectors to its sweep."""
    with output(form, None, plot, report, target, in_job=job is not None) as out:
        if job is not None:
            others = resistor, sweeps, target, method, vna, band, fix, prior, bound, different_ends, start, stub
            if any(others) or adapter or ports != "1,2,3,4":
                raise InputError("--job holds all inputs, settings and fitted files; put the others in the job file")
            return out.emit(fit_job(job, out.progress, out.paths, **options.reading(read)))
        if resistor is None or not sweeps or target is None:
            as_job = resistor if resistor and not sweeps and resistor.lower().endswith(".toml") else "JOB.toml"
            raise InputError(f"give RESISTOR SWEEP... -o FITTED.toml, or else --job {as_job}")
        check_suffix("-o", target, ".toml")
        check_outputs([target, plot, report], [start])
        result = fourtp.fit(
            resistor,
            options.sweeps(sweeps, read),
            method=method or CORRELATED,
            vna=vna,
            ports=ports,
            band=band,
            fix={name: value or None for name, value in options.assignments("--fix", fix, bare=True).items()},
            priors=options.assignments("--prior", prior),
            bounds=options.assignments("--bound", bound, example="Rc=0:1ohm"),
            different_ends=different_ends,
            start=options.sweep(start, read),
            stub=stub,
            adapters=standards.adapters(adapter),
            progress=out.progress,
        )
        out.emit(result, target)
