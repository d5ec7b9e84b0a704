"""An impedance in the pairs that analysers display, with expanded uncertainty."""

from collections.abc import Mapping, Sequence

import numpy as np

from fourtp.network.pairs import parameters_of
from fourtp.report.cells import column, frequency_column, scale_for
from fourtp.report.view import PLOT_POINTS, Chart, Panel, Series, Table, limits_for
from fourtp.uncertainty import Array, Numeric, Uncertain
from fourtp.uncertainty.chunks import chunks, evenly

EXPANDED = "expanded uncertainty for 95 % coverage"
_FIXED = {"ohm": ("Ω", 1.0), "rad": ("mrad", 1e-3), "µΩ/Ω": ("µΩ/Ω", 1.0), "": ("", 1.0)}


def pair_columns(frequency: Array, z: Uncertain, dc: Numeric, displays: Sequence[str]) -> dict[str, Array]:
    """Each parameter, then its `expanded_`."""
    parts: dict[str, list[Array]] = {}
    with np.errstate(all="ignore"):  # at 0 Hz there is no inductance to be seen
        for rows in chunks(len(frequency)):
            for parameter in parameters_of(displays):
                value = parameter.of(z[rows], 2 * np.pi * frequency[rows], dc)
                parts.setdefault(parameter.column, []).append(value.value)
                parts.setdefault(f"expanded_{parameter.column}", []).append(value.expanded())
    columns = {name: np.concatenate(part) for name, part in parts.items()}
    return {name: np.where(np.isinf(values), np.nan, values) for name, values in columns.items()}


def pair_cells(values: dict[str, Array], displays: Sequence[str], rows: Array) -> dict[str, list[str]]:
    cells: dict[str, list[str]] = {}
    for label, name, unit, _ in parameters_of(displays):
        symbol, scale = _FIXED.get(unit, (unit, 0))
        cells |= column(label, values[name][rows], symbol, values[f"expanded_{name}"][rows], scale)
    return cells


def pair_table(
    title: str, frequency: Array, values: dict[str, Array], displays: Sequence[str], rows: Array, note: str
) -> Table:
    return Table(title, frequency_column(frequency[rows]) | pair_cells(values, displays, rows), note)


def pair_chart(frequency: Array, results: Mapping[str, dict[str, Array]], displays: Sequence[str]) -> Chart:
    rows, panels = evenly(len(frequency), PLOT_POINTS), []
    for label, name, unit, _ in parameters_of(displays):
        values, bands = (np.stack([each[key][rows] for each in results.values()]) for key in (name, f"expanded_{name}"))
        symbol, scale = _FIXED[unit] if unit in _FIXED else scale_for(values, unit)[::-1]
        series = [
            Series(title, frequency[rows], values[i] / scale, bands[i] / scale, colour=i)
            for i, title in enumerate(results)
        ]
        limits = None
        if unit not in _FIXED:  # where ω is small an L, C or τ is mostly noise, which must not set the scale
            repeated = np.resize(frequency[rows], values.size)
            limits = limits_for(repeated, values.ravel() / scale, bands.ravel() / 2 / scale)
        panels.append(Panel(f"{label} / {symbol}", series, limits=limits))
    return Chart(", ".join(displays), panels, f"Bands are the {EXPANDED}.")
