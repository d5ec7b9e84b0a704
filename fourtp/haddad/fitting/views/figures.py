"""The figures that diagnose a fit: its residuals, and the correlations of its parameters."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from fourtp.core import printable
from fourtp.haddad.connectors import is_tolerance
from fourtp.haddad.fitting.result import FitResult
from fourtp.haddad.resistor import without_uncertainty
from fourtp.report.view import Chart, Panel, Picture, Series
from fourtp.uncertainty import Array, Numeric, correlation_matrix, standard_uncertainty
from fourtp.uncertainty.chunks import evenly

_KINDS = {
    "Reflections": ((1, 1), (2, 2), (3, 3), (4, 4)),
    "Across one end": ((2, 1), (3, 4)),
    "From end to end": ((3, 1), (4, 1), (3, 2), (4, 2)),
}


def residual_chart(result: FitResult, band: tuple[float, float]) -> Chart:
    frequency = result.measurement.frequency
    inside = np.flatnonzero((frequency >= band[0]) & (frequency <= band[1]))
    rows = inside[evenly(len(inside), 401)]
    f = frequency[rows]
    residual = 1e3 * (result.measurement.s50(rows) - without_uncertainty(result.resistor)._s_matrix(2 * np.pi * f))
    panels = []
    for label, part in (("Re ΔS × 1000", residual.real), ("Im ΔS × 1000", residual.imag)):
        u = part.u
        for column, (kind, entries) in enumerate(_KINDS.items()):
            widest = 2 * np.max([u[:, i - 1, j - 1] for i, j in entries], axis=0)
            first = sum(map(len, list(_KINDS.values())[:column]))
            series = [Series("", f, 0 * f, widest, "band", -1)] + [
                Series(f"S{i}{j}", f, part.value[:, i - 1, j - 1], style="points", colour=first + n)
                for n, (i, j) in enumerate(entries)
            ]
            panels.append(Panel(label if column == 0 else "", series, title=kind if label.startswith("Re") else ""))
    caption = (
        "Measured minus modelled. Bands are twice the measurement's standard uncertainty; "
        "a smooth offset inside them is what the VNA's systematic errors look like."
    )
    return Chart("Residuals of S", panels, caption, across=len(_KINDS))


def correlations(values: Mapping[str, Numeric]) -> tuple[list[str], Array]:
    names = [name for name, value in values.items() if standard_uncertainty(value)]
    return names, correlation_matrix(np.stack([values[name] for name in names])) if names else np.zeros((0, 0))


def correlation_picture(values: Mapping[str, Numeric]) -> Picture:
    def draw(canvas: Any) -> None:
        names, matrix = correlations({name: value for name, value in values.items() if not is_tolerance(name)})
        axes = canvas.subplots()
        edges = np.arange(len(names) + 1) - 0.5
        mesh = axes.pcolormesh(edges, edges, matrix, cmap="RdBu_r", vmin=-1, vmax=1)
        labels, size = [printable(name) for name in names], 8 if len(names) <= 30 else 5
        axes.set_xticks(range(len(names)), labels, rotation=90, fontsize=size)
        axes.set_yticks(range(len(names)), labels, fontsize=size)
        axes.invert_yaxis()
        for (row, column), r in np.ndenumerate(matrix if len(names) <= 16 else matrix[:0]):
            if row != column and abs(r) >= 0.5:
                axes.text(
                    column, row, f"{r:.2f}", ha="center", va="center", fontsize=6, color="w" if abs(r) > 0.65 else "k"
                )
        canvas.colorbar(mesh, label="Correlation coefficient")

    return Picture("Correlations", draw, "From the whole uncertainty, not from the noise alone.", 5.5)
