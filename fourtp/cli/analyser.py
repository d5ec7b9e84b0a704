"""`fourtp calibrate` and `fourtp correct`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import fourtp
from fourtp.analyser.displayed import Readings
from fourtp.analyser.files.specification import load_specification
from fourtp.analyser.readings.read import read_readings
from fourtp.analyser.specification import guard_band_of
from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, SaveFile, TableFile, output
from fourtp.core import InputError
from fourtp.haddad.files.resistors import load_resistor
from fourtp.jobs.calibration import CalibrationJob, load_calibration_job
from fourtp.network.fourterminal import configs_of
from fourtp.report.certificate.details import Details
from fourtp.report.certificate.details_file import load_details

_READINGS = "The analyser's export, or your own CSV or xlsx; several are repeats."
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


def _readings(paths: list[Path], pair: str | None, units: str | None, read: list[str] | None) -> list[Readings]:
    settings = options.reading(read, _SETTINGS)
    return [sweep for path in paths for sweep in read_readings(path, pair=pair, units=units, **settings)]


def calibrate(
    resistor: Annotated[str | None, Argument(metavar="RESISTOR", help=options.RESISTOR_HELP)] = None,
    readings: Annotated[list[Path] | None, Argument(metavar="READINGS", help=_READINGS)] = None,
    config: Annotated[
        list[str] | None, Option(metavar="N", help="The configuration, 1 to 8, as it was cabled.")
    ] = None,
    job: Annotated[Path | None, Option(metavar="JOB.toml", help="A job file, in place of all other inputs.")] = None,
    connectors: options.Connectors = None,
    hp_lead: standards.HpLead = None,
    lc_lead: standards.LcLead = None,
    vna: standards.LeadVna = None,
    temperature: standards.Temperature = None,
    date: standards.Date = None,
    specification: Annotated[
        Path | None, Option("--spec", metavar="FILE", help="The permitted errors, in TOML.")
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
    """Calibrate an impedance analyser against a resistor."""
    with output(form, table, plot, report, in_job=job is not None) as out:
        if job is not None:
            inputs = resistor, readings, config, connectors, hp_lead, lc_lead, vna, temperature, date, pair, units
            if any(inputs) or any([specification, rule, guard_band, details]):
                raise InputError("--job holds all inputs and settings; put the others in the job file")
            plan = load_calibration_job(job, **options.reading(read, _SETTINGS))
            plan = replace(plan, certificates=[*plan.certificates, *(certificate or [])], save=save or plan.save)
        else:
            if resistor is None or not readings or not config or len(configs_of(config)) > 1:
                raise InputError("give RESISTOR READINGS... --config N with one configuration, or else --job JOB.toml")
            if (rule or guard_band) and not specification:
                raise InputError("a decision rule needs limits to decide on; give --spec too")
            device, (chosen,) = load_resistor(resistor, connectors=connectors), configs_of(config)
            setup = fourtp.Standard(
                device, chosen, hp_lead=hp_lead, lc_lead=lc_lead, temperature=temperature, date=date, vna=vna
            )
            plan = CalibrationJob(
                [(setup, _readings(readings, pair, units, read))],
                load_specification(specification) if specification else None,
                guard_band_of(rule, guard_band),
                load_details(details) if details else Details(),
                certificate or [],
                save,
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
