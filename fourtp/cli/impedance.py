"""`fourtp extract` and `fourtp predict`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import numpy as np
from typer import Argument, Option

from fourtp.cli import options, standards
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, SaveFile, TableFile, output, progress_bar
from fourtp.core.errors import InputError
from fourtp.haddad.files.resistors import load_resistor
from fourtp.haddad.views import budget_view, prediction_view
from fourtp.network.pairs import AC_DC
from fourtp.uncertainty import nominal
from fourtp.uncertainty.create import as_input
from fourtp.vna import measurement
from fourtp.vna.views import extraction_view

_SHORT_LIST = np.array([20, 1e3, 1e4, 1e5, 1e6, 2e6, 5e6, 1e7, 2e7, 5e7, 1e8, 2e8])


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
        configs, order, displays = options.configs(config), options.ports(ports), standards.displays(show)
        dc = options.parsed(
            "--dc-resistance", lambda: as_input(dc_resistance or 1, "ohm", "dc_resistance", "dc resistance")
        )
        if (AC_DC in displays) != (dc_resistance is not None) or nominal(dc) <= 0:
            raise InputError('--show ac-dc and --dc-resistance go together; give both, as in "1000.012+-0.001 ohm"')
        measured = measurement.extract(options.sweeps(sweeps, read), vna=options.vna(vna), ports=order)
        measured._warn_of_cabling()
        with progress_bar() as progress:
            view = extraction_view(measured, configs, displays, dc, options.trials(monte_carlo, seed, progress))
        out.emit(view)


def predict(
    resistor: options.ResistorArgument,
    freq: options.Freq = None,
    config: options.Configs = None,
    connectors: options.Connectors = None,
    budget: Annotated[bool, Option("--budget", help="Give each input's contribution to the uncertainty.")] = False,
    show: standards.Show = None,
    hp_lead: standards.HpLead = None,
    lc_lead: standards.LcLead = None,
    vna: Annotated[Path | None, Option(metavar="FILE", help="The errors of the VNA that measured the leads.")] = None,
    temperature: standards.Temperature = None,
    date: standards.Date = None,
    monte_carlo: options.MonteCarlo = None,
    seed: options.Seed = None,
    form: Format = Form.TABLE,
    table: TableFile = None,
    save: SaveFile = None,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """The 4TP impedance that the model predicts for a resistor."""
    with output(form, table, plot, report, save=save) as out:
        configs, chosen, displays = options.configs(config), options.frequencies(freq), standards.displays(show)
        if budget and (displays or monte_carlo):
            raise InputError("--budget is the first-order budget of |Z| and τ; leave out --show and --monte-carlo")
        frequency = _SHORT_LIST if chosen is None else chosen
        device = load_resistor(resistor, connectors=connectors)
        setups = standards.from_options(device, configs, hp_lead, lc_lead, vna, temperature, date)
        with progress_bar() as progress:
            trials = options.trials(monte_carlo, seed, progress)
            view = budget_view(setups, frequency) if budget else prediction_view(setups, frequency, displays, trials)
        out.emit(view)
