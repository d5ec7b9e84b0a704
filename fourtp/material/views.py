"""The view of a specimen's permittivity and permeability."""

from typing import Any

import numpy as np

from fourtp.core import format_si
from fourtp.material.checks import as_text
from fourtp.material.extract import NRW, Material
from fourtp.report.budget import budget_figure, budget_table
from fourtp.report.cells import column, frequency_column, table_rows
from fourtp.report.impedance import STANDARD
from fourtp.report.view import PLOT_POINTS, Chart, Figure, Panel, Series, Table, View, joined_columns
from fourtp.uncertainty import Array, Budget, Uncertain, correlation
from fourtp.uncertainty.chunks import chunks, evenly

_LABELS = {"eps_real": "εr′", "eps_loss": "εr″", "mu_real": "µr′", "mu_loss": "µr″"}
_LENGTHS = {"length": "Specimen", "before": "Air before it", "after": "Air after it", "line_length": "Whole line"}
_LEFT_OUT = (
    "εr = εr′ − jεr″ and µr = µr′ − jµr″, relative to vacuum. Air gaps around the specimen and higher modes are "
    "neither corrected nor in the uncertainty."
)


def material_view(material: Material) -> View:
    columns = joined_columns([_columns(material, rows) for rows in chunks(len(material.frequency))])
    lengths = {name: getattr(material, name) for name in _LENGTHS if getattr(material, name) is not None}
    summary: dict[str, Any] = {"method": material.method, "solved": list(material.solved)}
    for name in _LENGTHS:
        known = lengths.get(name)
        summary[f"{name}_m"] = None if known is None else known.value
        summary[f"u_{name}_m"] = None if known is None else known.u
    return View(
        f"{'Permittivity and permeability' if material.method == NRW else 'Permittivity'} from {material.name}",
        material.origins,
        _facts(material, lengths),
        columns,
        tables=lambda: [_table(material, columns), *_budget_table(material)],
        figures=lambda: [_chart(material, columns), *_budget_figure(material)],
        notes=_notes(material),
        summary=summary,
        results=lambda: {
            "frequency": material.frequency,
            **lengths,
            "permeability": material.permeability,
            "permittivity": material.permittivity,
        },
    )


def _quantities(material: Material, rows: slice | Array) -> dict[str, Uncertain]:
    eps, mu = material.permittivity[rows], material.permeability[rows]
    return dict(zip(_LABELS, (eps.real, 0 - eps.imag, mu.real, 0 - mu.imag), strict=True))


def _shown(material: Material) -> list[str]:
    return list(_LABELS)[: 4 if material.method == NRW else 2]


def _columns(material: Material, rows: slice) -> dict[str, Array]:
    parts = _quantities(material, rows)
    with np.errstate(invalid="ignore", divide="ignore"):
        tangent = parts["eps_loss"] / parts["eps_real"]
        return {
            "frequency_hz": material.frequency[rows],
            **{name: part.value for name, part in parts.items()},
            **{f"u_{name}": part.u for name, part in parts.items()},
            "unstable": material.unstable[rows].astype(int),
            "status": material.status[rows],
            "r_eps": correlation(parts["eps_real"], parts["eps_loss"]),
            "r_mu": correlation(parts["mu_real"], parts["mu_loss"]),
            "tan_delta": tangent.value,
            "u_tan_delta": tangent.u,
        }


def _facts(material: Material, lengths: dict[str, Uncertain]) -> dict[str, str]:
    if material.method == NRW:
        facts = {"Method": "Nicolson-Ross-Weir"}
    else:
        mu = material.permeability[int(np.argmax(np.isfinite(material.permeability)))]
        u = f" ± {mu.real.u:.2g}" if mu.real.u else ""
        facts = {"Method": f"Baker-Jarvis iteration, with µr = {as_text(mu.value)}{u} taken as known"}
    for name, label in _LENGTHS.items():
        if material.taken_as_filled and name != "length":
            facts["Position"] = "taken to fill the line, as no other length is given"
        elif name in lengths:
            (cell,) = column("", lengths[name], "mm", scale=1e-3).popitem()[1]
            facts[label] = f"{cell} mm, solved from the sweep" if name in material.solved else f"{cell} mm"
        else:
            facts["Position"] = "not shown by the sweep, and not needed"
    if material.empty_name:
        facts["Empty line"] = material.empty_name
    return facts | {"Uncertainty": material.uncertainty_from, "Values": f"± {STANDARD}"}


def _notes(material: Material) -> list[str]:
    names, counts = np.unique(material.status[material.status != "ok"], return_counts=True)
    flagged = ", ".join(f"{count} {name}" for name, count in zip(names, counts, strict=True))
    walls = " The loss of the line's walls counts as the specimen's; `empty` takes it off."
    notes = [_LEFT_OUT if material.empty_name else _LEFT_OUT + walls]
    if flagged:
        notes.append(f"Flagged, of {len(material.status)} points: {flagged}.")
    return notes


def _table(material: Material, columns: dict[str, Array]) -> Table:
    rows, note = table_rows(len(material.frequency))
    cells = frequency_column(material.frequency[rows])
    names = _shown(material) if material.method == NRW else [*_shown(material), "tan_delta"]
    for name in names:
        cells |= column(_LABELS.get(name, "tan δ"), columns[name][rows], "", columns[f"u_{name}"][rows])
    if np.any(material.status[rows] != "ok"):
        cells["Flag"] = ["" if status == "ok" else str(status) for status in material.status[rows]]
    return Table("Results", cells, note)


def _steady(material: Material) -> Array:
    """The rows that have a number and are not unstable."""
    return np.flatnonzero(np.isfinite(material.permittivity) & ~material.unstable)


def _budgets(material: Material, rows: Array) -> dict[str, Budget]:
    parts = _quantities(material, rows)
    return {_LABELS[name]: parts[name].budget() for name in _shown(material)}


def _budget_table(material: Material) -> list[Table]:
    steady = _steady(material)
    if not steady.size:
        return []
    middle = steady[[len(steady) // 2]]
    budgets = dict(list(_budgets(material, middle).items())[:: 2 if material.method == NRW else 1])
    return [budget_table(f"Budget at {format_si(material.frequency[middle[0]], 'Hz')}", budgets, ("", ""), 0)]


def _budget_figure(material: Material) -> list[Figure]:
    steady = _steady(material)
    rows = steady[evenly(len(steady), PLOT_POINTS)]
    return [budget_figure("Budget", material.frequency[rows], _budgets(material, rows))] if rows.size else []


def _chart(material: Material, columns: dict[str, Array]) -> Chart:
    rows = evenly(len(material.frequency), PLOT_POINTS)
    frequency, status, unstable = material.frequency[rows], material.status[rows], material.unstable[rows]

    def panel(name: str) -> Panel:
        y, band = columns[name][rows], 2 * columns[f"u_{name}"][rows]
        series = [Series("", frequency, np.where(unstable, np.nan, y), band)]
        for colour, flag in enumerate(("unstable", "contradicted"), start=1):
            flagged = status == flag
            if flagged.any():
                series.append(Series(flag, frequency[flagged], y[flagged], style="points", colour=colour))
        return Panel(_LABELS[name], series, limits=_limits(y[~unstable], band[~unstable]))

    caption = "Bands are twice the standard uncertainty. The least certain points may lie off the scale."
    title = "Relative permittivity and permeability" if material.method == NRW else "Relative permittivity"
    return Chart(title, [panel(name) for name in _shown(material)], caption)


def _limits(y: Array, band: Array) -> tuple[float, float] | None:
    """At the lowest frequencies the uncertainty grows without bound, and would flatten the curve."""
    known = np.isfinite(y)
    if not known.any():
        return None
    y, band = y[known], band[known]
    good = band <= np.maximum(4 * np.median(band), 0.1 * np.abs(y - np.median(y)))
    low, high = (y - band)[good].min(), (y + band)[good].max()
    return None if high - low < 1e-9 else (low - 0.1 * (high - low), high + 0.1 * (high - low))
