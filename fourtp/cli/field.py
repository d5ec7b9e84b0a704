"""`fourtp fem` and `fourtp compare`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import fourtp
from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, TableFile, output
from fourtp.core import InputError
from fourtp.haddad.field.files.comsol import load_comsol_job
from fourtp.haddad.field.solver import FULL_SWEEP
from fourtp.haddad.files.resistors import load_resistor
from fourtp.io.output import check_outputs, check_suffix
from fourtp.io.sweeps.formats import check_sweep_name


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
            check_outputs([target, plot, report], [block, load_comsol_job(block).source, resistor])  # it may take hours
            settings = options.reading(read, ("encoding", "decimal"))
            return out.emit(fourtp.solve_in_comsol(block, resistor, freq, **settings, progress=out.progress), target)
        _refuse("for the embedded solver", read=read or None)
        check_suffix("--vtk", vtk, ".vtu")
        solution = fourtp.solve_block(
            block, resistor or "metas-1k", freq, check=check, field_frequency=field_freq, progress=out.progress
        )
        out.emit(solution, target, vtk)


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
