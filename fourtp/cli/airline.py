"""`fourtp airline` and its commands."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option, Typer

import fourtp
from fourtp import airline
from fourtp.airline.api import by_methods
from fourtp.airline.files import is_propagation_table
from fourtp.airline.length import BERYLLIUM_COPPER
from fourtp.airline.line import SIZES
from fourtp.cli import options
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, SaveFile, TableFile, output
from fourtp.core import InputError
from fourtp.core.constants import AIR_PERMITTIVITY
from fourtp.uncertainty import Numeric

app = Typer(no_args_is_help=True, rich_markup_mode=None, help="Air lines: resistivity, impedance and length.")

Size = Annotated[str | None, Option("--size", metavar="SIZE", help=f"{', '.join(SIZES)}.")]
Inner = Annotated[
    str | None, Option("--inner-diameter", metavar="D", help="That of the centre conductor, as measured.")
]
Outer = Annotated[str | None, Option("--outer-diameter", metavar="D", help="The outer conductor's bore, as measured.")]
_LENGTH = Option("--length", metavar="LENGTH", help='The mechanical length, such as "50+-0.0015 mm".')
_RHO = Option("--resistivity", metavar="RHO", help='Of the conductors, such as "135+-12 nohm*m".')
Temperature = Annotated[
    str | None, Option("--temperature", metavar="T", help="The line's, to correct a length that was measured at 20 °C.")
]
Expansion = Annotated[
    str | None, Option("--expansion", metavar="K", help=f"Its expansion. Default: {BERYLLIUM_COPPER}.")
]
_THRU = Option("--thru", metavar="S2P", help="The raw thru of a TRL calibration; repeat it for repeats.")
Reflect = Annotated[Path | None, Option("--reflect", metavar="S2P", help="The raw reflect; γ does not depend on it.")]
Switch = Annotated[
    tuple[Path, Path] | None, Option("--switch-terms", metavar="FORWARD REVERSE", help="One-ports of a2/b2 and a1/b1.")
]


def _length(length: str, temperature: str | None, expansion: str | None) -> Numeric:
    if temperature is not None:
        return airline.length_at(length, temperature, expansion or BERYLLIUM_COPPER)
    if expansion is not None:
        raise InputError("--expansion needs the line's --temperature; give that too")
    return length


def _trl(
    thru: list[Path], lines: list[Any], reflect: Path | None, switch: Any, read: list[str] | None, **more: Any
) -> airline.Propagation:
    return airline.trl_propagation(
        options.sweeps(thru, read),
        [(options.sweeps(paths, read), length) for paths, length in lines],
        reflect=options.sweep(reflect, read),
        switch_terms=options.sweeps(switch, read),
        **more,
    )


@app.command()
def resistivity(
    sweeps: Annotated[
        list[Path] | None,
        Argument(metavar="SWEEP", help="The line's two-port, or repeats. With --thru it is raw; or a table of γ."),
    ] = None,
    size: Size = None,
    length: Annotated[str | None, _LENGTH] = None,
    method: Annotated[
        list[str] | None, Option(metavar="M", help="loss (the default), gamma or phase. Repeat it to compare them.")
    ] = None,
    gamma: Annotated[list[Path] | None, Option(metavar="TABLE", help="γ for the gamma method, or repeats.")] = None,
    thru: Annotated[list[Path] | None, _THRU] = None,
    reflect: Reflect = None,
    switch_terms: Switch = None,
    inner_diameter: Inner = None,
    outer_diameter: Outer = None,
    temperature: Temperature = None,
    expansion: Expansion = None,
    band: options.Band = None,
    vna: options.VnaFile = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """The resistivity of a line's conductors."""
    with output(form, table, plot, report, save=save) as out:
        line = airline.air_line(size, inner_diameter=inner_diameter, outer_diameter=outer_diameter)
        mechanical = _length(length, temperature, expansion) if length else None
        reading = {key: value for key, value in options.reading(read).items() if key in ("encoding", "decimal")}
        if sweeps and not gamma and is_propagation_table(sweeps[0], reading.get("encoding")):
            sweeps, gamma = None, sweeps
        if not (sweeps or gamma) or (thru and (gamma or not length)) or (not thru and (reflect or switch_terms)):
            raise InputError("give a calibrated SWEEP, a table of γ, or a raw SWEEP with its --thru and --length")
        found = fourtp.read_propagation(gamma, **reading) if gamma else None
        if thru:
            found = _trl(thru, [(sweeps, mechanical)], reflect, switch_terms, read, vna=vna, progress=out.progress)
        measured = [] if thru else options.sweeps(sweeps, read)
        out.emit(by_methods(line, measured, found, mechanical, method or (), vna=vna, band=band))


@app.command()
def gamma(
    thru: Annotated[list[Path], _THRU],
    lines: Annotated[
        list[str],
        Option("--line", metavar="S2P=LENGTH", help="A raw line, and how much longer it is than the thru. Repeat it."),
    ],
    reflect: Reflect = None,
    switch_terms: Switch = None,
    permittivity: Annotated[str | None, Option(metavar="E", help="A rough effective one. Default: air's.")] = None,
    vna: options.VnaFile = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Any line's propagation constant, from raw TRL sweeps."""
    with output(form, table, plot, report, save=save) as out:
        lengths = options.assignments("--line", lines, example="line.s2p=50mm")
        given = [([Path(name)], length) for name, length in lengths.items()]
        rough = permittivity or AIR_PERMITTIVITY
        out.emit(_trl(thru, given, reflect, switch_terms, read, permittivity=rough, vna=vna, progress=out.progress))


@app.command()
def impedance(
    rho: Annotated[str, _RHO],
    size: Size = None,
    freq: options.Freq = None,
    inner_diameter: Inner = None,
    outer_diameter: Outer = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """A line's Z0 and γ, and its R, L, G and C."""
    with output(form, table, plot, report, save=save) as out:
        line = airline.air_line(size, inner_diameter=inner_diameter, outer_diameter=outer_diameter)
        out.emit(airline.line_constants(line, rho, freq))


@app.command()
def length(
    sweeps: Annotated[list[Path], Argument(metavar="SWEEP", help="The line's two-port, or repeats of it.")],
    mechanical: Annotated[str, _LENGTH],
    size: Size = None,
    rho: Annotated[str | None, _RHO] = None,
    inner_diameter: Inner = None,
    outer_diameter: Outer = None,
    temperature: Temperature = None,
    expansion: Expansion = None,
    band: options.Band = None,
    vna: options.VnaFile = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Check a VNA's phase by a line's electrical length."""
    with output(form, table, plot, report, save=save) as out:
        line = airline.air_line(size, inner_diameter=inner_diameter, outer_diameter=outer_diameter)
        measured, corrected = options.sweeps(sweeps, read), _length(mechanical, temperature, expansion)
        out.emit(airline.electrical_length(line, measured, corrected, resistivity=rho, vna=vna, band=band))


@app.command()
def renormalize(
    source: Annotated[Path, Argument(metavar="SWEEP", help="S-parameters that refer to the line's own Z0.")],
    rho: Annotated[str, _RHO],
    target: Annotated[
        Path, Option("-o", "--output", metavar="OUT", help="The sweep to write. A .json keeps its uncertainty.")
    ],
    size: Size = None,
    reverse: Annotated[bool, Option("--reverse", help="Go back, to the line's Z0.")] = False,
    inner_diameter: Inner = None,
    outer_diameter: Outer = None,
    vna: options.VnaFile = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Move S-parameters from a TRL line's complex Z0 to 50 Ω."""
    with output(form, None, plot, report, target) as out:
        line = airline.air_line(size, inner_diameter=inner_diameter, outer_diameter=outer_diameter)
        (sweep,) = options.sweeps([source], read)
        out.emit(airline.renormalized(line, sweep, rho, reverse=reverse, vna=vna), target)
