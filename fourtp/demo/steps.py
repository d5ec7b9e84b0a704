"""The demo's steps. Each folder's README gives them as commands, and a test holds the two together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from fourtp.calibration.calibrate import calibrate
from fourtp.calibration.standard import Standard
from fourtp.demo.analyser import write_readings
from fourtp.files.calibration_inputs import load_calibration_job
from fourtp.files.calibrations import save_calibration
from fourtp.files.fit_job import load_fit_job
from fourtp.files.output import write_file
from fourtp.files.resistors import load_resistor, save_resistor
from fourtp.files.sweeps import read_sweep, write_sweep
from fourtp.files.vna import load_vna
from fourtp.haddad.fitting.fit import fit
from fourtp.haddad.fitting.result import FitResult
from fourtp.progress import Progress, silent
from fourtp.report.budget import budget_figure, budget_table, impedance_budgets
from fourtp.report.calibration import calibration_view
from fourtp.report.certificate import certificate_content
from fourtp.report.fit import fit_view
from fourtp.report.impedance import prediction_view
from fourtp.report.page import as_html
from fourtp.report.view import View
from fourtp.simulation import simulate


def run_steps(progress: Progress) -> View:
    """Run in the laboratory's folder."""
    progress("Simulating", 0)
    vna = load_vna("measurements/vna.toml")
    for seed, name in enumerate(("r1k", "r100"), 1):
        truth = load_resistor(f"measurements/{name}.toml", connectors="connectors/as-built.toml")
        write_sweep(simulate(truth, "9kHz:3GHz:401", vna=vna, seed=seed), f"measurements/{name}.s4p")

    progress("Fitting", 0.2)
    result = fit(load_resistor("measurements/r1k.toml"), read_sweep("measurements/r1k.s4p"), vna=vna)
    save_resistor(result.resistor, "fits/r1k.fitted.toml")

    job = load_fit_job("fits/joint.toml")
    for path, each in zip(job.outputs, job.run(silent).results, strict=True):
        save_resistor(each.resistor, path)

    progress("Calibrating", 0.4)
    write_readings()
    plan = load_calibration_job("fits/calibration.toml")
    calibrations = [calibrate(*member, specification=plan.specification) for member in plan.members]
    save_calibration(calibrations, "calibration.json")
    calibration = calibration_view(calibrations)
    origins = [plan.text.origin(), *calibration.origins] if plan.text else calibration.origins
    write_file("certificate.html", certificate_content(".html", calibrations, plan.details, [], origins, []))

    progress("Writing the report", 0.6)
    view = _ending_with(_report(result), calibration)
    write_file("report.html", as_html(view))
    return view


def _report(result: FitResult) -> View:
    resistor, fitted = result.resistor, fit_view(result)
    predicted = prediction_view(
        [Standard(resistor, c) for c in (1, 2, 3)], np.array([1e3, 1e6, 1e7, 2e7, 5e7, 1e8, 2e8])
    )
    frequency = np.geomspace(1e4, 2e8, 88)
    budgets = impedance_budgets(resistor.impedance(frequency, 3), frequency)

    *others, third = (replace(table, title=f"Prediction: {table.title}") for table in predicted.tables())
    *diagnosis, by_group = fitted.tables()
    tables = [
        *diagnosis,
        *(replace(table, in_terminal=False) for table in others),
        third,
        by_group,
        replace(budget_table("The same budget by input", budgets, ("ohm", "s"), -1), in_terminal=False),
    ]
    return replace(
        fitted,
        title=f"fourtp demo: {resistor.name}, from sweep to calibration",
        columns=predicted.columns,
        tables=lambda: tables,
        figures=lambda: [*fitted.figures(), budget_figure("Budget in configuration 3", frequency, budgets)],
    )


def _ending_with(view: View, calibration: View) -> View:
    errors = next(table for table in calibration.tables() if table.title.startswith("Errors"))
    return replace(
        view,
        origins=[*view.origins, *calibration.origins],
        tables=lambda: [*view.tables(), replace(errors, title=f"Analyser calibration: {errors.title} (± U)")],
        figures=lambda: [*view.figures(), *(replace(f, title=f"Analyser: {f.title}") for f in calibration.figures())],
    )
