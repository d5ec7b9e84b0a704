"""`fourtp calibrate` and `fourtp correct`."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import fourtp
from fourtp.analyser.displayed import Readings
from fourtp.analyser.files.specification import load_specification
from fourtp.analyser.readings.read import read_offsets, read_readings
from fourtp.analyser.specification import guard_band_of
from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, SaveFile, TableFile, output
from fourtp.core import InputError
from fourtp.jobs.calibration import CalibrationJob, Member, load_calibration_job
from fourtp.jobs.standards import load_standard
from fourtp.network.fourterminal import configs_of
from fourtp.report.certificate.details import Details
from fourtp.report.certificate.details_file import load_details

_READINGS = "The analyser's export, or your own CSV or xlsx; several are repeats."
_STANDARD = "A resistor's file or preset, its certificate's XML, a table of values, or a four-port sweep."
_SETTINGS = ("encoding", "decimal", "sheet")
Pair = Annotated[
    str | None, Option("--pair", metavar="PAIR", help="What the readings' columns hold, if their header does not say.")
]
Units = Annotated[
    str | None, Option("--units", metavar="F,A,B", help="Their units, such as kHz,ohm,deg, if the header does not say.")
]
Read = Annotated[
    list[str] | None,
    Option("--read", metavar="NAME=VALUE", help="Settle what a file leaves open: encoding=, decimal= or sheet=."),
]


def _readings(
    paths: list[Path] | None,
    pair: str | None,
    units: str | None,
    read: list[str] | None,
    reader: Callable[..., list[Readings]] = read_readings,
) -> list[Readings]:
    settings = options.reading(read, _SETTINGS)
    return [sweep for path in paths or () for sweep in reader(path, pair=pair, units=units, **settings)]


def calibrate(
    resistor: Annotated[str | None, Argument(metavar="STANDARD", help=_STANDARD)] = None,
    readings: Annotated[list[Path] | None, Argument(metavar="READINGS", help=_READINGS)] = None,
    config: Annotated[
        list[str] | None, Option(metavar="N", help="The configuration, 1 to 8, as it was cabled.")
    ] = None,
    job: Annotated[Path | None, Option(metavar="JOB.toml", help="A job file, in place of all other inputs.")] = None,
    connectors: options.Connectors = None,
    hp_lead: standards.HpLead = None,
    lc_lead: standards.LcLead = None,
    vna: Annotated[
        Path | None, Option("--vna", metavar="FILE", help="The errors of the VNA that measured leads or the standard.")
    ] = None,
    ports: Annotated[
        str | None, Option(metavar="A,B,C,D", help="For a sweep: the VNA ports that P1 to P4 were connected to.")
    ] = None,
    temperature: standards.Temperature = None,
    date: standards.Date = None,
    specification: Annotated[
        Path | None, Option("--spec", metavar="FILE", help="The permitted errors, in TOML.")
    ] = None,
    opens: Annotated[
        list[Path] | None, Option("--open", metavar="FILE", help="Readings of an open; several are repeats.")
    ] = None,
    shorts: Annotated[
        list[Path] | None, Option("--short", metavar="FILE", help="Readings of a short. Both remove the offsets.")
    ] = None,
    short_resistance: Annotated[str | None, Option(metavar="R", help='Of the short. Default: "0+-10 uohm".')] = None,
    short_inductance: Annotated[str | None, Option(metavar="L", help='Of the short. Default: "0+-10 pH".')] = None,
    open_capacitance: Annotated[str | None, Option(metavar="C", help='Of the open. Default: "0+-0.1 fF".')] = None,
    previous: Annotated[
        Path | None, Option(metavar="CAL.json", help="An earlier calibration, to give the change since then.")
    ] = None,
    rule: Annotated[str | None, Option("--rule", metavar="RULE", help="guard-band (the default) or simple.")] = None,
    guard_band: Annotated[str | None, Option(metavar="R", help="The guard band over U. Default: 1.")] = None,
    details: Annotated[Path | None, Option(metavar="FILE", help="Laboratory, customer and number, in TOML.")] = None,
    certificate: Annotated[
        list[Path] | None, Option(metavar="FILE", help="Write a certificate: .html, .pdf, .xlsx or .xml (DCC).")
    ] = None,
    force: Annotated[bool, Option("--force", help="Replace a file that holds a different certificate.")] = False,
    save: Annotated[Path | None, Option(metavar="CAL.json", help="Store the calibration for fourtp correct.")] = None,
    pair: Pair = None,
    units: Units = None,
    read: Read = None,
    show: standards.Show = None,
    monte_carlo: options.MonteCarlo = None,
    seed: options.Seed = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Calibrate an impedance analyser against a standard."""
    with output(form, table, plot, report, in_job=job is not None) as out:
        offsets: dict[str, Any] = {"short_resistance": short_resistance, "short_inductance": short_inductance}
        offsets["open_capacitance"] = open_capacitance
        if job is not None:
            inputs = resistor, readings, config, connectors, hp_lead, lc_lead, vna, temperature, date, pair, units
            if any(inputs) or any([specification, rule, guard_band, details, ports, opens, shorts, *offsets.values()]):
                raise InputError("--job holds all inputs and settings; put the others in the job file")
            plan = load_calibration_job(job, **options.reading(read, _SETTINGS))
            plan = replace(plan, certificates=[*plan.certificates, *(certificate or [])], save=save or plan.save)
            plan = replace(plan, previous=previous or plan.previous)
        else:
            if resistor is None or not readings or (config and len(configs_of(config)) > 1):
                raise InputError("give STANDARD READINGS... --config N with one configuration, or else --job JOB.toml")
            if (rule or guard_band) and not specification:
                raise InputError("a decision rule needs limits to decide on; give --spec too")
            setup = load_standard(
                resistor,
                configs_of(config)[0] if config else None,
                connectors=connectors,
                hp_lead=hp_lead,
                lc_lead=lc_lead,
                temperature=temperature,
                date=date,
                vna=vna,
                ports=ports,
            )
            for name, paths in (("open", opens), ("short", shorts)):
                offsets[name] = _readings(paths, pair, units, read, read_offsets)
            plan = CalibrationJob(
                [Member(setup, _readings(readings, pair, units, read), offsets)],
                load_specification(specification) if specification else None,
                guard_band_of(rule, guard_band),
                load_details(details) if details else Details(),
                certificate or [],
                save,
                previous=previous,
            )
        out.emit(plan.run(out.paths, force, show=show, **options.draws(monte_carlo, seed), progress=out.progress))


def correct(
    calibration: Annotated[Path, Argument(metavar="CAL.json", help="What fourtp calibrate --save wrote.")],
    readings: Annotated[list[Path], Argument(metavar="READINGS", help=_READINGS)],
    pair: Pair = None,
    units: Units = None,
    read: Read = None,
    show: standards.Show = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Correct an analyser's readings by its stored calibration."""
    with output(form, table, plot, report, save=save) as out:
        out.emit(fourtp.correct(calibration, _readings(readings, pair, units, read), show=show))
