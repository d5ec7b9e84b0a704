"""The demo's steps. Each folder's README gives them as commands, and a test holds the two together."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

import fourtp
from fourtp.core import Progress
from fourtp.demo.analyser import write_readings
from fourtp.demo.raw import DEVICES, write_raw_readings
from fourtp.demo.sweeps import RESISTORS, truth_of, write_sweeps
from fourtp.haddad.fitting.api import FitResult
from fourtp.haddad.fitting.result import modulus_and_tau
from fourtp.haddad.resistor import Resistor
from fourtp.io.output import write_file
from fourtp.io.sweeps.formats import read_sweep
from fourtp.report.budget import budget_figure, budget_table, impedance_budgets
from fourtp.report.page import as_html
from fourtp.report.view import Table, View
from fourtp.uncertainty import nominal
from fourtp.vna.files import load_vna


def run_steps(progress: Progress) -> View:
    """Run in the laboratory's folder."""
    progress("Simulating", 0)
    vna = load_vna("measurements/vna.toml")
    write_sweeps(vna)
    write_raw_readings()

    progress("Calibrating the VNA", 0.1)
    of_the_vna = _from_raw_readings()
    progress("Fitting", 0.2)
    alone = [fourtp.fit(f"measurements/{name}.toml", f"measurements/{name}.s4p", vna=vna) for name in RESISTORS]
    fourtp.save_resistor(alone[0].resistor, "fits/r1k.fitted.toml")
    joint = fourtp.run_job("fits/joint.toml")
    assert isinstance(joint, fourtp.JointFit)
    progress("Calibrating", 0.5)
    write_readings()
    calibration = fourtp.run_job("fits/calibration.toml")
    assert isinstance(calibration, fourtp.JointCalibration)
    progress("Writing the certificates", 0.55)
    _write_certificates(calibration)
    progress("Writing the report", 0.7)
    view = _report(joint.results[0], _against_the_truth(alone, joint.results))
    view = _starting_with(of_the_vna, view)
    view = _ending_with(_with_field_model(view, joint.results[0].resistor), calibration.view)
    write_file("report.html", as_html(view))
    return view


def _write_certificates(calibration: fourtp.JointCalibration) -> None:
    for suffix in ("pdf", "xlsx", "xml"):  # the job has written the page
        calibration.write_certificate(f"certificate.{suffix}")
    prediction = fourtp.predict(fourtp.Standard("fits/joint-r1k.fitted.toml", 3, date="2026-11-05"))
    for suffix in ("html", "pdf", "xlsx", "xml"):
        prediction.write_certificate(f"resistor-certificate.{suffix}", "measurements/r1k.details.toml")


def _from_raw_readings() -> list[View]:
    """The views of the VNA's calibration and of each lead."""
    fourtp.calibrate_vna("measurements/vna-calibration.toml").save("corrected/vna.json")
    calibration = fourtp.load_vna_calibration("corrected/vna.json")
    for file, ports in DEVICES.items():
        sweep = fourtp.correct_vna(calibration, f"measurements/raw/{file}", ports=ports)
        fourtp.write_sweep(sweep, f"corrected/{Path(file).stem}.json")
    leads = {name: fourtp.fit_lead(f"corrected/{name}-lead.json") for name in ("hp", "lc")}
    for name, lead in leads.items():
        lead.save(f"fits/{name}-lead.toml")
    return [calibration.view, *(lead.view for lead in leads.values())]


def _starting_with(earlier: Sequence[View], view: View) -> View:
    calibration, *leads = earlier
    tables = [replace(calibration.tables()[-1], title="Verification of the VNA's calibration", note="")]
    for name, lead in zip(("HP", "LC"), leads, strict=True):
        tables.append(replace(lead.tables()[0], title=f"The adapter in the {name} lead", in_terminal=name == "HP"))
    chart = replace(calibration.figures()[0], title="Verification of the VNA's calibration")
    return replace(
        view,
        origins=list(dict.fromkeys([*view.origins, *(origin for each in earlier for origin in each.origins)])),
        tables=lambda: [*tables, *view.tables()],
        figures=lambda: [*view.figures(), chart],
    )


def _against_the_truth(alone: Sequence[FitResult], together: Sequence[FitResult]) -> Table:
    rows = []
    for name, *results in zip(RESISTORS, alone, together, strict=True):
        true = nominal(modulus_and_tau(truth_of(name), 200e6))
        for evidence, result in zip(
            ("One sweep, with a VNA file", "All raw sweeps, with the air line"), results, strict=True
        ):
            error = modulus_and_tau(result.resistor, 200e6) - true
            modulus, tau = (part[part.u.argmax()] for part in error)
            rows.append((result.resistor.name, evidence, f"{100 * modulus}", f"{1e12 * tau}"))
    headings = "Resistor", "Evidence", "Error of |Z| / %", "Error of τ / ps"
    columns = {heading: list(cells) for heading, cells in zip(headings, zip(*rows, strict=True), strict=True)}
    note = "Each is in the least certain of configurations 1 to 3. Only a simulation knows its errors."
    return Table("The fits against the simulated truth at 200 MHz", columns, note)


def _report(result: FitResult, truth: Table) -> View:
    resistor, fitted = result.resistor, result.view
    predicted = fourtp.predict(resistor, [1e3, 1e6, 1e7, 2e7, 5e7, 1e8, 2e8]).view
    frequency = np.geomspace(1e4, 2e8, 88)
    budgets = impedance_budgets(resistor.impedance(frequency, 3), frequency)

    *others, third = (replace(table, title=f"Prediction: {table.title}") for table in predicted.tables())
    *diagnosis, by_group, advice = fitted.tables()
    tables = [
        *diagnosis,
        *(replace(table, in_terminal=False) for table in others),
        third,
        by_group,
        replace(budget_table("The same budget by input", budgets, ("ohm", "s"), -1), in_terminal=False),
        advice,
        truth,
    ]
    return replace(
        fitted,
        title=f"fourtp demo: {resistor.name}, from raw readings to calibration",
        facts={"Job": "fits/joint.toml, which also has both sweeps of the 100 Ω resistor"} | fitted.facts,
        columns=predicted.columns,
        tables=lambda: tables,
        figures=lambda: [*fitted.figures(), budget_figure("Budget in configuration 3", frequency, budgets)],
    )


def _with_field_model(view: View, resistor: Resistor) -> View:
    block = read_sweep("fem/r1k-block.s3p")
    brief, comparison = (
        fourtp.compare(resistor, block=block, frequency=frequency, config=3).view
        for frequency in ("10MHz,100MHz,200MHz", "1MHz:1GHz:121")
    )
    table = brief.tables()[0]
    note = (
        "Δ is the difference from the fitted circuit. The field model's block is a guess, and not the one behind "
        "the sweeps, so the two differ."
    )
    charts = [replace(chart, title=f"Field model: {chart.title}") for chart in comparison.figures()[:2]]
    return replace(
        view,
        origins=list(dict.fromkeys([*view.origins, *comparison.origins])),
        tables=lambda: [*view.tables(), replace(table, title=f"Field and circuit models: {table.title}", note=note)],
        figures=lambda: [*view.figures(), *charts],
    )


def _ending_with(view: View, calibration: View) -> View:
    tables = [table for table in calibration.tables() if table.title.startswith("Errors")]
    errors = [replace(table, title=f"Analyser calibration: {table.title} (± U)") for table in tables]
    errors[-1] = replace(
        errors[-1], note=f"{errors[-1].note} The certificate's verdict: {calibration.facts['Verdict']}."
    )
    return replace(
        view,
        origins=[*view.origins, *calibration.origins],
        tables=lambda: [*view.tables(), *errors],
        figures=lambda: [*view.figures(), *(replace(f, title=f"Analyser: {f.title}") for f in calibration.figures())],
    )
