"""`fourtp airline` and its commands."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import numpy as np
from typer import Argument, Option, Typer

from fourtp import airline
from fourtp.airline.conductors import GAMMA, LOSS
from fourtp.airline.files import is_propagation_table, read_propagation
from fourtp.airline.length import BERYLLIUM_COPPER
from fourtp.airline.line import SIZES, as_resistivity
from fourtp.airline.transmission import as_length
from fourtp.airline.views.line import length_view, line_facts, line_view, propagation_view
from fourtp.airline.views.resistivity import resistivity_view
from fourtp.cli import options
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, SaveFile, TableFile, output, progress_bar
from fourtp.core.constants import AIR_PERMITTIVITY
from fourtp.core.errors import InputError
from fourtp.io.sweeps.formats import check_sweep_name, sweep_content
from fourtp.report.sweep import sweep_view
from fourtp.uncertainty import Numeric
from fourtp.uncertainty.create import warn_if_exact
from fourtp.uncertainty.words import with_uncertainty
from fourtp.vna.measurement import Measured

app = Typer(no_args_is_help=True, rich_markup_mode=None, help="Air lines: resistivity, impedance and length.")
_SHORT_LIST = np.array([1e8, 2e8, 5e8, 1e9, 2e9, 5e9, 1e10, 1.8e10, 2.65e10, 4e10, 5e10, 6.7e10, 1.1e11])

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
    checked = options.parsed("--length", lambda: as_length(length))
    if temperature is None:
        if expansion is not None:
            raise InputError("--expansion needs the line's --temperature; give that too")
        return checked
    return options.parsed(
        "--temperature", lambda: airline.length_at(checked, temperature, expansion or BERYLLIUM_COPPER)
    )


def _resistivity(text: str) -> Numeric:
    rho = options.parsed("--resistivity", lambda: as_resistivity(text))
    warn_if_exact(rho, "the resistivity", "135 ± 12 nohm*m")
    return rho


def _trl(
    thru: list[Path], lines: list[Any], reflect: Path | None, switch: Any, read: list[str] | None, **more: Any
) -> airline.Propagation:
    with progress_bar() as progress:
        return airline.trl_propagation(
            options.sweeps(thru, read),
            [(options.sweeps(paths, read), length) for paths, length in lines],
            reflect=options.sweep(reflect, read),
            switch_terms=options.sweeps(switch or (), read),
            progress=progress,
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
        mechanical, errors = _length(length, temperature, expansion) if length else None, options.vna(vna)
        reading = {key: value for key, value in options.reading(read).items() if key in ("encoding", "decimal")}
        if sweeps and not gamma and is_propagation_table(sweeps[0], reading.get("encoding")):
            sweeps, gamma = None, sweeps
        if not (sweeps or gamma) or (thru and (gamma or not length)) or (not thru and (reflect or switch_terms)):
            raise InputError("give a calibrated SWEEP, a table of γ, or a raw SWEEP with its --thru and --length")
        found = read_propagation(gamma, **reading) if gamma else None
        if thru:
            sweeps, found = None, _trl(thru, [(sweeps, mechanical)], reflect, switch_terms, read, vna=errors)
        measured = options.sweeps(sweeps or (), read)
        methods = [word.strip().lower() for text in method or () for word in text.split(",")]
        methods = list(dict.fromkeys(methods or [*[LOSS] * bool(measured), *[GAMMA] * bool(found)]))
        if found and measured and GAMMA not in methods:
            raise InputError("--gamma is for the gamma method; add --method gamma, or leave it out")
        sources = {each: found if found and (each == GAMMA or not measured) else measured for each in methods}
        results = [
            airline.resistivity(line, data, mechanical, method=each, vna=errors, band=options.band(band))
            for each, data in sources.items()
        ]
        out.emit(resistivity_view(line, results))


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
        given = [
            ([Path(name)], length)
            for name, length in options.assignments("--line", lines, example="line.s2p=50mm").items()
        ]
        estimate = options.exact_value("--permittivity", permittivity, "") or AIR_PERMITTIVITY
        out.emit(
            propagation_view(
                _trl(thru, given, reflect, switch_terms, read, permittivity=estimate, vna=options.vna(vna))
            )
        )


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
        chosen = options.frequencies(freq)
        usual = _SHORT_LIST[: max(int(np.searchsorted(_SHORT_LIST, line.cutoff)), 1)]
        out.emit(line_view(line, usual if chosen is None else chosen, _resistivity(rho)))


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
        given, corrected = None if rho is None else _resistivity(rho), _length(mechanical, temperature, expansion)
        result = airline.electrical_length(
            line,
            options.sweeps(sweeps, read),
            corrected,
            resistivity=given,
            vna=options.vna(vna),
            band=options.band(band),
        )
        out.emit(length_view(line, result, given))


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
        (sweep,), given, errors = options.sweeps([source], read), _resistivity(rho), options.vna(vna)
        check_sweep_name(target, sweep.ports)
        moved = airline.renormalized(
            line, Measured([sweep], errors)._as_sweep() if errors else sweep, given, reverse=reverse
        )
        facts = line_facts(line) | {
            "Resistivity": with_uncertainty(given, "ohm*m"),
            "Uncertainty": moved.uncertainty_from,
        }
        title = f"{sweep.name}, referred to {'the line' if reverse else '50 Ω'}"
        view = sweep_view(title, moved, [errors.origin] if errors and errors.origin else [], facts)
        out.emit(view, {target: sweep_content(moved, target)})
