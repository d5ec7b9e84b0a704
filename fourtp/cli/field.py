"""`fourtp fem` and `fourtp compare`."""

from __future__ import annotations

from dataclasses import asdict, replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, Output, PlotFile, ReportFile, TableFile, check_suffix, output, progress_bar
from fourtp.core.errors import InputError, JobError
from fourtp.haddad.comparison import sources as comparison
from fourtp.haddad.comparison.views import comparison_view
from fourtp.haddad.field.comsol import solve_in_comsol
from fourtp.haddad.field.files.block import load_block
from fourtp.haddad.field.files.comsol import import_from_comsol, load_comsol_job
from fourtp.haddad.field.solver import FULL_SWEEP, solve_block
from fourtp.haddad.field.views import field_view
from fourtp.haddad.files.resistors import load_resistor
from fourtp.io.output import check_outputs
from fourtp.io.sweeps.formats import check_sweep_name, sweep_content
from fourtp.report.sweep import sweep_view
from fourtp.vna.measurement import extract


class Backend(StrEnum):
    NGSOLVE = "ngsolve"
    COMSOL = "comsol"


def fem(
    block: Annotated[
        str, Argument(metavar="BLOCK", help="A block's TOML file, the preset sma-block, or a COMSOL job.")
    ],
    target: Annotated[Path, Option("-o", "--output", metavar="OUT.s3p", help="The three-port to write.")],
    resistor: Annotated[
        str | None,
        Option(
            "--resistor", metavar="RESISTOR", help="Whose tube and wire to use. Default: metas-1k; for COMSOL, none."
        ),
    ] = None,
    freq: Annotated[list[str] | None, Option(metavar="F", help=f"{options.FREQ_HELP} Default: {FULL_SWEEP}.")] = None,
    backend: Annotated[Backend, Option(case_sensitive=False, help="The solver.")] = Backend.NGSOLVE,
    check: Annotated[bool, Option("--check", help="Compare with the next order, near 200 MHz and at the top.")] = False,
    field_freq: Annotated[
        str | None, Option(metavar="F", help="The frequency of the field in plots and VTK. Default: near 200 MHz.")
    ] = None,
    vtk: Annotated[Path | None, Option(metavar="FILE.vtu", help="Save the field for ParaView and its like.")] = None,
    read: Annotated[
        list[str] | None,
        Option(metavar="NAME=VALUE", help="Settle what a COMSOL export leaves open: encoding=cp1251 or decimal=comma."),
    ] = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Solve a connector block's fields for its three-port."""
    with output(form, None, plot, report, target, vtk) as out:
        check_sweep_name(target, 3)
        if backend is Backend.COMSOL:
            _refuse("with --backend comsol", check=check or None, field_freq=field_freq, vtk=vtk)
            return _from_comsol(out, block, target, resistor, freq, read)
        _refuse("for the embedded solver", read=read or None)
        check_suffix("--vtk", vtk, ".vtu")
        frequency = options.frequencies(freq)
        geometry, device = load_block(block), load_resistor(resistor or "metas-1k")
        shown = options.exact_value("--field-freq", field_freq, "Hz")
        with progress_bar() as progress:
            solution = solve_block(geometry, device, frequency, check=check, field_frequency=shown, progress=progress)
        files = {target: sweep_content(solution.sweep, target)}
        out.emit(field_view(solution, geometry, device), {**files, vtk: solution.vtk()} if vtk else files)


def _refuse(where: str, **given: object) -> None:
    for name, value in given.items():
        if value is not None:
            raise InputError(f"--{name.replace('_', '-')} means nothing {where}; leave it out")


def _from_comsol(
    out: Output, source: str, target: Path, resistor: str | None, freq: list[str] | None, read: list[str] | None
) -> None:
    frequency, device = options.frequencies(freq), None if resistor is None else load_resistor(resistor)
    try:
        job = load_comsol_job(source)
        check_outputs([target, out.plot, out.report], [source, job.source, resistor])  # before hours of solving
        if job.is_export:
            _refuse("for an export, which has its own frequencies", freq=freq)
            block = import_from_comsol(job, device, **options.reading(read, ("encoding", "decimal")))
        else:
            _refuse("for a COMSOL model", read=read or None)
            with progress_bar() as progress:
                block = solve_in_comsol(job, device, frequency, progress=progress)
    except KeyboardInterrupt:
        raise JobError("interrupted; COMSOL is not running, and nothing was written") from None
    view = sweep_view(f"COMSOL model of {job.name}", block.sweep, block.origins, block.facts)
    out.emit(replace(view, summary=asdict(block.soundness)), {target: sweep_content(block.sweep, target)})


def compare(
    resistor: options.ResistorArgument,
    sweep: Annotated[
        list[Path] | None, Option("--sweep", metavar="SWEEP", help="A measured four-port; repeat it for repeats.")
    ] = None,
    block: Annotated[Path | None, Option(metavar="S3P", help="The block's three-port from a field solver.")] = None,
    stub: options.Stub = None,
    config: options.Configs = None,
    freq: options.Freq = None,
    connectors: options.Connectors = None,
    vna: options.VnaFile = None,
    ports: options.Ports = "1,2,3,4",
    adapter: standards.Adapter = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Set a measurement and the models side by side."""
    with output(form, table, plot, report) as out:
        if not sweep and (vna or ports != "1,2,3,4"):
            raise InputError("--vna and --ports describe a measurement; give --sweep too")
        configs, order, errors = options.configs(config), options.ports(ports), options.vna(vna)
        result = comparison.compare(
            load_resistor(resistor, connectors=connectors),
            extract(options.sweeps(sweep, read), vna=errors, ports=order) if sweep else None,
            block=options.sweep(block, read),
            stub=options.exact_value("--stub", stub, "m"),
            frequency=options.frequencies(freq),
            adapters=standards.adapters(adapter, errors),
        )
        out.emit(comparison_view(result, configs))
