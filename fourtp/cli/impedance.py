"""`fourtp extract` and `fourtp predict`."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import fourtp
from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, SaveFile, TableFile, output
from fourtp.core import InputError
from fourtp.haddad.api import with_certificates
from fourtp.haddad.files.resistors import load_resistor
from fourtp.network.fourterminal import configs_of


def extract(
    sweeps: Annotated[list[Path], Argument(metavar="SWEEP", help="A four-port sweep, or repeats of one to average.")],
    config: options.Configs = None,
    vna: options.VnaFile = None,
    ports: options.Ports = "1,2,3,4",
    read: options.Read = None,
    show: standards.Show = None,
    dc_resistance: Annotated[str | None, Option(metavar="R", help="What --show ac-dc compares with.")] = None,
    monte_carlo: options.MonteCarlo = None,
    seed: options.Seed = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """The 4TP impedance of a measured four-port."""
    with output(form, table, plot, report, save=save) as out:
        shown: dict[str, Any] = {"config": config, "show": show, "dc_resistance": dc_resistance}
        shown |= options.draws(monte_carlo, seed)
        out.emit(fourtp.extract(options.sweeps(sweeps, read), vna=vna, ports=ports, **shown, progress=out.progress))


def predict(
    resistor: options.ResistorArgument,
    freq: options.Freq = None,
    config: options.Configs = None,
    connectors: options.Connectors = None,
    budget: Annotated[bool, Option("--budget", help="Give each input's contribution to the uncertainty.")] = False,
    show: standards.Show = None,
    hp_lead: standards.HpLead = None,
    lc_lead: standards.LcLead = None,
    vna: standards.LeadVna = None,
    temperature: standards.Temperature = None,
    date: standards.Date = None,
    certificate: Annotated[
        list[Path] | None,
        Option(metavar="FILE", help="Write the resistor's certificate: .html, .pdf, .xlsx or .xml (DCC)."),
    ] = None,
    details: Annotated[Path | None, Option(metavar="FILE", help="Laboratory, customer and number, in TOML.")] = None,
    force: Annotated[bool, Option("--force", help="Replace a file that holds a different certificate.")] = False,
    monte_carlo: options.MonteCarlo = None,
    seed: options.Seed = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """The 4TP impedance that the model predicts for a resistor."""
    with output(form, table, plot, report, *(certificate or []), save=save) as out:
        if (details or force) and not certificate:
            raise InputError("--details and --force are for a certificate; add --certificate FILE, or leave them out")
        configs, draws = configs_of(config), options.draws(monte_carlo, seed)
        device = load_resistor(resistor, connectors=connectors)
        setup = fourtp.Standard(
            device, configs[0], hp_lead=hp_lead, lc_lead=lc_lead, temperature=temperature, date=date, vna=vna
        )
        result = fourtp.predict(setup, freq, config=configs, budget=budget, show=show, **draws, progress=out.progress)
        out.emit(with_certificates(result, certificate, details, force) if certificate else result)
