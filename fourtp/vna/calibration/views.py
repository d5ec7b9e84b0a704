"""The views of a VNA's calibration, and of a sweep that it has corrected."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fourtp.core import Origin, format_si, span_of
from fourtp.network.sweep import Sweep
from fourtp.report.budget import budget_figure, budget_table
from fourtp.report.cells import frequency_column, table_rows
from fourtp.report.sweep import SWEEP_TITLES, sweep_view
from fourtp.report.view import BANDS, PLOT_POINTS, Chart, Figure, Panel, Series, Table, View
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.chunks import evenly
from fourtp.vna.calibration.error_boxes import Port
from fourtp.vna.calibration.model import NOT_VERIFIED, Calibrated
from fourtp.vna.calibration.readings import in_words
from fourtp.vna.calibration.verification import LARGEST_BY_CHANCE, SHARE_BY_CHANCE, Check

_TERMS = {"directivity": "Directivity", "match": "Source match", "tracking": "Reflection tracking"}
_LEFT = "What the calibration leaves in a corrected reflection"
_OF_EACH_PART = "Their standard uncertainty, on each part"
_RULE = (
    "The normalised error is the difference from the definition over the edge of its 95 % region. A standard passes "
    f"if that is never above 1. It is marginal if at most {100 * SHARE_BY_CHANCE:.0f} % of the points are, and none is "
    f"above {LARGEST_BY_CHANCE:g}, as chance may bring about."
)
_UNVERIFIED = (
    "Nothing checks this calibration, so a wrong definition or an exchanged open and short may go unseen. "
    "Add a [[verification]] standard."
)
_LEFT_OUT = (
    "This uncertainty is that of the kit and of noise. It leaves out drift, cable movement, leakage and how well a "
    "connection repeats. The correlated fit and that of a lead assume sizes for those; elsewhere, add them with `vna`."
)


def calibration_view(calibration: Calibrated) -> View:
    frequency, noise, checks = calibration.frequency, calibration._noise, calibration._checks
    sizes = f"floor {np.median(noise.floor):.1e}, trace {np.median(noise.trace):.1e}"
    facts = {
        "Ports": in_words(calibration.ports),
        "Frequencies": span_of(frequency),
        "Uncertainty": calibration._source,
        "Noise": f"{sizes}; {noise.source}",
        "Verification": calibration._verdict_in_words,
    }
    if calibration._delays:
        facts["Delay"] = "; ".join(f"{thru}: {format_si(t, 's', 2)}" for thru, t in calibration._delays.items())
    columns: dict[str, Any] = {"frequency_hz": frequency, "noise_floor": noise.floor, "trace_noise": noise.trace}
    for number, port in calibration._ports.items():
        for term, values in port._asdict().items():
            columns |= {f"{term}_{number}_re": nominal(values).real, f"{term}_{number}_im": nominal(values).imag}
    for number, check in enumerate(checks, 1):
        errors = np.full(len(frequency), np.nan)
        errors[np.searchsorted(frequency, check.frequency)] = check.normalised.max(axis=1)
        columns[f"normalised_error_{number}"] = errors

    def tables() -> list[Table]:
        return [_residual_table(calibration), *([_check_table(checks, len(frequency))] if checks else [])]

    def figures() -> list[Figure]:
        return [*([_check_chart(checks)] if checks else []), _terms_chart(calibration), *map(_difference_chart, checks)]

    summary = {"verdict": calibration.verdict, "verification": [_summary(check) for check in checks]}
    notes = [_UNVERIFIED] if calibration.verdict == NOT_VERIFIED else []
    answer = (_LEFT, "Verification")  # the second names a fact, a table and a chart
    return View("VNA calibration", calibration.origins, facts, columns, tables, figures, notes, summary, answer=answer)


def _summary(check: Check) -> dict[str, Any]:
    return {
        "standard": check.name,
        "points": len(check.frequency),
        "largest_difference": np.abs(check.difference).max(),
        "largest_normalised_error": check.worst[0],
        "share_above_1": check.share_outside,
        "verdict": check.verdict,
    }


def _size(z: Numeric) -> Array:
    """The root mean square of the uncertainties of its two parts."""
    return np.abs(z.u) / 2**0.5


def _residual_table(calibration: Calibrated) -> Table:
    rows, note = table_rows(len(calibration.frequency))
    ports = [port.at(rows) for port in calibration._ports.values()]
    columns = frequency_column(calibration.frequency[rows])
    for label, gamma in (("a load", 0), ("an open", 1), ("a short", -1)):
        sizes = np.max([_size(port.reflection(_raw(port, gamma))) for port in ports], axis=0)
        columns[f"u of {label}"] = [f"{size:.1e}" for size in sizes]
    note = f"On each part of S, at the least certain port, and without the device's own noise. {note}"
    return Table(_LEFT, columns, note.strip())


def _raw(port: Port, gamma: float) -> Array:
    return nominal(port.directivity) + nominal(port.tracking) * gamma / (1 - nominal(port.match) * gamma)


def _check_table(checks: Sequence[Check], points: int) -> Table:
    columns = {
        "Standard": [check.name for check in checks],
        "Points": [f"{len(check.frequency)}" for check in checks],
        "Largest difference": [f"{np.abs(check.difference).max():.1e}" for check in checks],
        "Normalised error": [f"{check.worst[0]:.2f}" for check in checks],
        "At": [format_si(check.worst[1], "Hz", 4) for check in checks],
        "Verdict": [check.verdict for check in checks],
    }
    is_partial = any(len(check.frequency) < points for check in checks)
    return Table("Verification", columns, _RULE + " Points outside a definition are not judged." * is_partial)


def _check_chart(checks: Sequence[Check]) -> Chart:
    series = []
    for colour, check in enumerate(checks):
        rows = evenly(len(check.frequency), PLOT_POINTS)
        series.append(Series(check.name, check.frequency[rows], check.normalised[rows].max(axis=1), colour=colour))
    ends = np.array([min(each.x[0] for each in series), max(each.x[-1] for each in series)])
    limit = Series("limit", ends, np.ones(2), style="dashed", colour=-1)
    return Chart("Verification", [Panel("Normalised error", [*series, limit])], _RULE)


def _difference_chart(check: Check) -> Chart:
    rows = evenly(len(check.frequency), PLOT_POINTS)
    frequency, worst = check.frequency[rows], check.normalised[rows].argmax(axis=1)
    series = [
        Series("difference", frequency, np.abs(check.difference[rows, worst])),
        Series("edge of its 95 % region", frequency, check.expanded[rows, worst], style="dashed", colour=-1),
    ]
    return Chart(f"The {check.name}", [Panel("|Corrected − defined S|", series)])


def _terms_chart(calibration: Calibrated) -> Chart:
    rows = evenly(len(calibration.frequency), PLOT_POINTS)
    frequency, panels = calibration.frequency[rows], []
    for term, label in _TERMS.items():
        sizes = {number: np.abs(nominal(getattr(port, term))[rows]) for number, port in calibration._ports.items()}
        series = [Series(f"port {number}", frequency, size, colour=number - 1) for number, size in sizes.items()]
        panels.append(Panel(label, series))
    return Chart("The VNA's error terms", panels, "Their magnitudes, before correction.")


def _corrected_chart(sweep: Sweep, rows: Array) -> Chart:
    """Reflections and transmissions apart, as they may differ a thousandfold."""

    def panel(label: str, entries: Sequence[tuple[int, int]], first_colour: int = 0) -> Panel:
        series = []
        for colour, (i, j) in enumerate(entries, first_colour):
            s = sweep.s[rows, i, j]
            series.append(
                Series(f"S{i + 1}{j + 1}", sweep.frequency[rows], np.abs(s.value), 2 * _size(s), colour=colour)
            )
        return Panel(label, series)

    ports = range(sweep.ports)
    panels = [panel("|S| in reflection", [(i, i) for i in ports])]
    if sweep.ports > 1:
        panels.append(panel("|S| in transmission", [(i, 0) for i in ports[1:]] + [(0, 1)], sweep.ports))
    return Chart("Corrected S-parameters", panels, BANDS)


def corrected_view(sweep: Sweep, origins: Sequence[Origin], verdict: str) -> View:
    facts = {"Uncertainty": sweep.uncertainty_from, "Verification": verdict}
    view = sweep_view(sweep.name, sweep, origins, facts)
    driven = {f"S{port + 1}1": sweep.s[:, port, 0] for port in range(sweep.ports)}

    def tables() -> list[Table]:
        rows, note = table_rows(len(sweep.frequency))
        sizes = {f"u({name})": [f"{size:.1e}" for size in _size(s[rows])] for name, s in driven.items()}
        title = f"Budget at {format_si(sweep.frequency[-1], 'Hz')}"
        return [
            *view.tables(),
            Table(_OF_EACH_PART, frequency_column(sweep.frequency[rows]) | sizes, note),
            budget_table(title, budgets(np.array([-1])), ("", ""), 0),
        ]

    def budgets(rows: Array) -> dict[str, Any]:
        name, s = list(driven.items())[min(1, sweep.ports - 1)]
        return {f"Re {name}": s[rows].real.budget("group"), f"Im {name}": s[rows].imag.budget("group")}

    def figures() -> list[Figure]:
        rows = evenly(len(sweep.frequency), PLOT_POINTS)
        return [_corrected_chart(sweep, rows), budget_figure("Budget", sweep.frequency[rows], budgets(rows))]

    answer = ("Verification", SWEEP_TITLES[0], _OF_EACH_PART)
    return replace(view, origins=view.origins[1:], tables=tables, figures=figures, notes=[_LEFT_OUT], answer=answer)
