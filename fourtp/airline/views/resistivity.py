"""The view of an air line's resistivity, by one method or several."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np

from fourtp.airline.conductors import Resistivity, normalised_error
from fourtp.airline.line import AirLine
from fourtp.airline.views.line import curve, line_facts
from fourtp.report.cells import MISSING, column, frequency_column, table_rows
from fourtp.report.impedance import STANDARD
from fourtp.report.view import BANDS, Chart, Panel, Table, View, joined_columns
from fourtp.uncertainty import Array
from fourtp.uncertainty.words import with_uncertainty

_NANO = 1e-9
_CAUSES = {
    "length": ("length", "expansion", "temperature"),
    "frequency": ("frequency",),
    "inner": ("line.inner_diameter",),
    "outer": ("line.outer_diameter",),
    "repeats": ("repeats",),
}
_HEADINGS = {
    "length": "ℓ",
    "frequency": "f",
    "inner": "a",
    "outer": "b",
    "repeats": "Repeats",
    "measured": "Measurement",
}


def _budget(result: Resistivity) -> dict[str, Array]:
    """What is not named in _CAUSES is the measurement's own."""
    variances = dict.fromkeys(_HEADINGS, 0 * result.resistivity.value)
    for name, variance in result.resistivity.budget().variances.items():
        cause = next((cause for cause, names in _CAUSES.items() if name in names), "measured")
        variances[cause] = variances[cause] + variance
    return {cause: np.sqrt(np.maximum(variance, 0)) for cause, variance in variances.items()}


def _columns(result: Resistivity) -> dict[str, Any]:
    rho = result.resistivity
    return {
        "frequency_hz": result.frequency,
        "resistivity_ohm_m": rho.value,
        "u_resistivity_ohm_m": rho.u,
        "method": np.full(len(rho), result.method),
        "dof": rho.dof,
    } | {f"u_from_{cause}_ohm_m": part for cause, part in _budget(result).items()}


def _table(result: Resistivity) -> Table:
    rows, note = table_rows(len(result.frequency))
    cells = frequency_column(result.frequency[rows]) | column("ρ", result.resistivity[rows], "nΩ·m", scale=_NANO)
    for cause, part in _budget(result).items():
        if cause != "repeats" or np.nanmax(part):
            cells[_HEADINGS[cause]] = [f"{u / _NANO:.2f}" if math.isfinite(u) else MISSING for u in part[rows]]
    note = f"The last columns are each input's part of u, in nΩ·m. {note}"
    return Table(f"By the {result.method} method", cells, note)


def _summary_cells(result: Resistivity) -> dict[str, str]:
    s = result.summary
    trend = "too few points"
    if math.isfinite(s.p_trend):
        small = abs(s.slope) * np.ptp(result.frequency) <= s.expanded
        answer = "yes, within U" if small else "yes"
        trend = f"{'no' if s.p_trend >= 0.05 else answer} (p = {s.p_trend:.1g})"
    slope = with_uncertainty(s.slope * 1e9, "ohm*m", s.u_slope * 1e9) if math.isfinite(s.slope) else MISSING
    return {
        "Weighted mean ± U": with_uncertainty(s.weighted_mean, "ohm*m", s.expanded),
        "Degrees of freedom, k": f"{f'{s.dof:.0f}' if s.dof < 1e6 else '∞'}, {s.k:.2f}",
        "Plain mean ± s": with_uncertainty(s.mean, "ohm*m", np.nan_to_num(s.standard_deviation)),
        "Slope per GHz": slope,
        "Trend": trend,
    }


def resistivity_view(line: AirLine | None, results: Sequence[Resistivity]) -> View:
    cells = {r.method: _summary_cells(r) for r in results}
    means = [(r.method, (r.summary.weighted_mean, r.summary.expanded)) for r in results]
    errors = {f"{a} against {b}": normalised_error(x, y) for (a, x), (b, y) in combinations(means, 2)}
    summary = {"Measure": list(cells[results[0].method])}
    summary |= {method: list(own.values()) for method, own in cells.items()}
    agreement = {
        "Methods": list(errors),
        "Normalised error": [f"{error:.2f}" for error in errors.values()],
        "They agree": ["yes" if error < 1 else "NO" for error in errors.values()],
    }
    shared = "The loss and gamma methods check each other only if γ comes from a TRL calibration of its own."
    pooled = "U is for 95 % coverage, from the pooled uncertainty √(Σu²/n); s is the standard deviation."
    overall = [Table("Summary", summary, pooled)]
    if errors:
        overall.append(Table("Agreement", agreement, shared if "loss" in cells and "gamma" in cells else ""))
    series = [curve(r.method, r.frequency, r.resistivity, _NANO, colour=i) for i, r in enumerate(results)]
    top = 3 * max(result.summary.weighted_mean for result in results) / _NANO
    chart = Chart("Resistivity", [Panel("ρ / nΩ·m", series, limits=(0, top))], BANDS)
    return View(
        "Resistivity of an air line",
        [origin for result in results for origin in result.origins],
        line_facts(line)
        | {
            "Uncertainty": "; ".join(dict.fromkeys(r.uncertainty_from for r in results)),
            "Values": f"± {STANDARD}, unless a row says otherwise",
        },
        joined_columns([_columns(result) for result in results]),
        lambda: [*map(_table, results), *overall],
        lambda: [chart],
        summary={"methods": {r.method: r.summary._asdict() for r in results}, "normalised_errors": errors},
        results=lambda: {f"{r.method}.{k}": getattr(r, k) for r in results for k in ("frequency", "resistivity")},
        answer=[table.title for table in overall],
    )
