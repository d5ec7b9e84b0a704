"""The view of a sweep that a command has made."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from fourtp.core.provenance import Origin
from fourtp.network.sweep import Sweep
from fourtp.report.cells import frequency_column, table_rows
from fourtp.report.view import PLOT_POINTS, Chart, Panel, Series, Table, View
from fourtp.uncertainty import nominal
from fourtp.uncertainty.chunks import evenly


def sweep_view(title: str, sweep: Sweep, origins: Sequence[Origin], facts: dict[str, str]) -> View:
    s, frequency, ports = np.asarray(nominal(sweep.s)), sweep.frequency, range(sweep.ports)
    joint = "_" if sweep.ports > 9 else ""
    columns: dict[str, Any] = {"frequency_hz": frequency}
    for i in ports:
        for j in ports:
            name = f"s{i + 1}{joint}{j + 1}"
            columns |= {f"{name}_re": s[:, i, j].real, f"{name}_im": s[:, i, j].imag}

    def table() -> Table:
        rows, note = table_rows(len(frequency))
        cells = {
            f"S{i + 1}{joint}1": [f"{abs(x):.5f} ∠ {np.angle(x, deg=True):7.2f}°" for x in s[rows, i, 0]]
            for i in ports[:4]
        }
        return Table("S-parameters, driven from port 1", frequency_column(frequency[rows]) | cells, note)

    def chart() -> Chart:
        rows = evenly(len(frequency), PLOT_POINTS)
        entries = [(i, j) for j in ports[:2] for i in ports[j:4]]

        def series(values: Any) -> list[Series]:
            return [
                Series(f"S{i + 1}{j + 1}", frequency[rows], values[:, i, j], colour=n)
                for n, (i, j) in enumerate(entries)
            ]

        return Chart(
            "S-parameters",
            [Panel("|S|", series(np.abs(s[rows]))), Panel("Phase / °", series(np.angle(s[rows], deg=True)))],
        )

    return View(title, [sweep.origin, *origins], facts, columns, lambda: [table()], lambda: [chart()])
