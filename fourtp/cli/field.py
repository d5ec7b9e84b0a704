"""`fourtp fem` and `fourtp compare`."""

from dataclasses import replace
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import fourtp
from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, TableFile, output
from fourtp.core import InputError
from fourtp.haddad.field.api import checked_job
from fourtp.haddad.field.files.comsol import load_comsol_job
from fourtp.haddad.field.solver import FULL_SWEEP
from fourtp.haddad.files.resistors import load_resistor
from fourtp.io.output import check_outputs, check_suffix
from fourtp.io.sweeps.formats import check_sweep_name
from fourtp.report.result import with_files


class Backend(StrEnum):
    NGSOLVE = "ngsolve"
    COMSOL = "comsol"


def fem(
    block: Annotated[
        str, Argument(metavar="BLOCK", help="A block's TOML file, sma-block or metas-block, or a COMSOL job.")
    ],
    target: Annotated[
        Path | None,
        Option("-o", "--output", metavar="OUT.s3p", help="The three-port to write; as .json with its uncertainty."),
    ] = None,
    resistor: Annotated[
        str | None,
        Option(
            "--resistor", metavar="RESISTOR", help="Whose tube and wire to use. Default: metas-1k; for COMSOL, none."
        ),
    ] = None,
    freq: Annotated[list[str] | None, Option(metavar="F", help=f"{options.FREQ_HELP} Default: {FULL_SWEEP}.")] = None,
    backend: Annotated[Backend, Option(case_sensitive=False, help="The solver.")] = Backend.NGSOLVE,
    check: Annotated[bool, Option("--check", help="List what the next order changes.")] = False,
    field_freq: Annotated[
        str | None, Option(metavar="F", help="The frequency of the field in plots and VTK. Default: near 200 MHz.")
    ] = None,
    vtk: Annotated[Path | None, Option(metavar="FILE.vtu", help="Save the field for ParaView and its like.")] = None,
    fit: Annotated[
        list[Path] | None,
        Option("--fit", metavar="SWEEP", help="Fit the block's uncertain values to this four-port; may be repeated."),
    ] = None,
    save_block: Annotated[Path | None, Option(metavar="FITTED.toml", help="Where to write the fitted block.")] = None,
    band: Annotated[str | None, Option(metavar="LOW:HIGH", help="The band to fit. Default: up to 1.5 GHz.")] = None,
    vna: options.VnaFile = None,
    ports: Annotated[
        str | None, Option(metavar="A,B,C,D", help="The VNA ports that P1 to P4 were connected to.")
    ] = None,
    adapter: standards.Adapter = None,
    read: Annotated[
        list[str] | None,
        Option(metavar="NAME=VALUE", help="Settle what a sweep or a COMSOL export leaves open, such as decimal=comma."),
    ] = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Solve a connector block's fields for its three-port, or fit the block to a sweep."""
    with output(form, None, plot, report, target, vtk, save_block) as out:
        if not fit:
            _refuse("without --fit", save_block=save_block, band=band, vna=vna, ports=ports, adapter=adapter or None)
        if target:
            check_sweep_name(target, 3)
        elif not fit:
            raise InputError("name the three-port to write, as in -o block.json")
        else:
            _refuse("without -o", freq=freq or None, check=check or None, field_freq=field_freq, vtk=vtk)
        check_suffix("--save-block", save_block, ".toml")
        if backend is Backend.COMSOL:
            _refuse("with --backend comsol", check=check or None, field_freq=field_freq, vtk=vtk, fit=fit or None)
            check_outputs([target, plot, report], [block, load_comsol_job(block).source, resistor])  # it may take hours
            settings = options.reading(read, ("encoding", "decimal"))
            return out.emit(fourtp.solve_in_comsol(block, resistor, freq, **settings, progress=out.progress), target)
        check_suffix("--vtk", vtk, ".vtu")
        check_outputs([target, plot, report, vtk, save_block], [block, resistor, *map(str, fit or ())])
        device = resistor or "metas-1k"
        solve = partial(
            fourtp.solve_block, frequency=freq, check=check, field_frequency=field_freq, progress=out.progress
        )
        if not fit:
            _refuse("for the embedded solver", read=read or None)
            return out.emit(solve(block, device), target, vtk)
        if not (save_block or target):
            raise InputError("a fit takes minutes, so say where its result goes; give --save-block FITTED.toml")
        if target:
            checked_job(block, device, freq, field_freq)  # so that a slip shows before the fit
        measured: dict[str, Any] = {"vna": vna, "ports": ports or "1,2,3,4", "adapters": standards.adapters(adapter)}
        fitted = fourtp.fit_block(
            block, device, options.sweeps(fit, read), band=band, **measured, progress=out.progress
        )
        if target:
            fitted = replace(fitted, files=with_files(solve(fitted.block, device), [target, vtk]).files)
        out.emit(fitted, save_block)


def _refuse(where: str, **given: object) -> None:
    for name, value in given.items():
        if value is not None:
            raise InputError(f"--{name.replace('_', '-')} means nothing {where}; leave it out")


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
        result = fourtp.compare(
            load_resistor(resistor, connectors=connectors),
            options.sweeps(sweep, read) or None,
            block=options.sweep(block, read),
            stub=stub,
            frequency=freq,
            adapters=standards.adapters(adapter),
            vna=vna,
            ports=ports,
            config=config,
        )
        out.emit(result)
