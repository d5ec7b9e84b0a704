"""`fourtp fit`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, Output, PlotFile, ReportFile, check_suffix, output, progress_bar
from fourtp.core.errors import InputError
from fourtp.haddad.files.resistors import connectors_text, load_resistor, resistor_text
from fourtp.haddad.fitting.family import family_connectors
from fourtp.haddad.fitting.fit import fit as fit_resistor
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.fitting.views.fit import fit_view, joint_view
from fourtp.io.output import check_outputs
from fourtp.jobs.fit import load_fit_job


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
    with output(form, None, plot, report, target) as out:
        if job is not None:
            others = resistor, sweeps, target, method, vna, band, fix, prior, bound, different_ends, start, stub
            if any(others) or adapter or ports != "1,2,3,4":
                raise InputError("--job holds all inputs, settings and fitted files; put the others in the job file")
            return _run_job(job, options.reading(read), out)
        if resistor is None or not sweeps or target is None:
            as_job = resistor if resistor and not sweeps and resistor.lower().endswith(".toml") else "JOB.toml"
            raise InputError(f"give RESISTOR SWEEP... -o FITTED.toml, or else --job {as_job}")
        check_suffix("-o", target, ".toml")
        errors = options.vna(vna)
        settings: dict[str, Any] = {
            "method": method or CORRELATED,
            "vna": errors,
            "adapters": standards.adapters(adapter, errors),
            "ports": options.ports(ports),
            "band": options.band(band),
            "fix": {name: value or None for name, value in options.assignments("--fix", fix, bare=True).items()},
            "priors": options.assignments("--prior", prior),
            "bounds": options.assignments("--bound", bound, example="Rc=0:1ohm"),
            "different_ends": different_ends,
            "start": options.sweep(start, read),
            "stub": options.exact_value("--stub", stub, "m"),
        }
        device, measured = load_resistor(resistor), options.sweeps(sweeps, read)
        with progress_bar() as progress:
            result = fit_resistor(device, measured, **settings, progress=progress)
        check_outputs([target, plot, report], [start])
        out.emit(fit_view(result), {target: resistor_text(result.resistor)})


def _run_job(path: Path, reading: dict[str, Any], out: Output) -> None:
    job = load_fit_job(path, **reading)
    for target in (*job.outputs, job.family):
        check_suffix(f"{path}:", target, ".toml")
    check_outputs([*job.outputs, job.family, out.plot, out.report], [path])
    with progress_bar() as progress:
        joint = job.run(progress)
    files = {target: resistor_text(r.resistor) for target, r in zip(job.outputs, joint.results, strict=True)}
    family = family_connectors(joint) if job.family else None
    if job.family and family:
        files[job.family] = connectors_text(family)
    view = joint_view(joint, family)
    out.emit(replace(view, origins=[job.text.origin(), *view.origins]), files)
