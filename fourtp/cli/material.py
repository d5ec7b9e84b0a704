"""`fourtp material`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import fourtp
from fourtp.cli import options
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, SaveFile, TableFile, output
from fourtp.material.extract import BAKER_JARVIS, METHODS


def material(
    sweeps: Annotated[
        list[Path], Argument(metavar="SWEEP", help="The two-port of the line with the specimen, or repeats of it.")
    ],
    length: Annotated[
        str | None, Option("--length", metavar="LENGTH", help='Of the specimen, as in "20+-0.01 mm".')
    ] = None,
    before: Annotated[str | None, Option(metavar="LENGTH", help="Of the air between port 1 and the specimen.")] = None,
    after: Annotated[str | None, Option(metavar="LENGTH", help="Of the air between the specimen and port 2.")] = None,
    line_length: Annotated[
        str | None, Option(metavar="LENGTH", help="Of the whole line. Lengths that are left out are then solved for.")
    ] = None,
    solve_length: Annotated[bool, Option("--solve-length", help="Take --length as a mere estimate.")] = False,
    empty: Annotated[
        list[Path] | None, Option(metavar="SWEEP", help="The line without the specimen; may be repeated.")
    ] = None,
    method: Annotated[
        str, Option(metavar="|".join(METHODS), help="Find ε with µ known, or both by Nicolson-Ross-Weir.")
    ] = BAKER_JARVIS,
    mu: Annotated[
        str | None, Option("--mu", metavar="MU", help="The known relative permeability, as in 1.8-0.25j. Default: 1.")
    ] = None,
    estimate: Annotated[
        str | None, Option(metavar="EPS", help="A rough permittivity, if the sweep leaves the branch open.")
    ] = None,
    vna: options.VnaFile = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """The permittivity and permeability of a specimen in an air line.

    Without --before, --after and --line-length, the specimen is taken to fill the line.
    """
    with output(form, table, plot, report, save=save) as out:
        result = fourtp.extract_material(
            options.sweeps(sweeps, read),
            length,
            before=before,
            after=after,
            line_length=line_length,
            empty=options.sweeps(empty, read) if empty else None,
            method=method,
            mu=mu,
            estimate=estimate,
            solve_length=solve_length,
            vna=vna,
        )
        out.emit(result)
