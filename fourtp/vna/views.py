"""The views of what is made of a VNA's sweeps."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from fourtp.core import Origin, format_si
from fourtp.network.draws import Drawn
from fourtp.report.impedance import impedance_view
from fourtp.report.sweep import SWEEP_TITLES, sweep_view
from fourtp.report.view import PLOT_POINTS, Chart, Panel, Series, Table, View
from fourtp.uncertainty import Numeric
from fourtp.uncertainty.chunks import evenly
from fourtp.vna.assembly import Assembly
from fourtp.vna.measurement import FourPort


def assembly_view(assembly: Assembly, origins: Sequence[Origin], notes: Sequence[str]) -> View:
    sweep, differences = assembly.sweep, assembly.disagreement
    frequency, ports = sweep.frequency, range(1, 5)
    facts = dict(comment.split(": ", 1) for comment in sweep.comments if comment.startswith("Load on"))
    facts |= {"Uncertainty": sweep.uncertainty_from} if sweep.uncertainty_from else {}
    view = sweep_view("Four-port assembled from six two-ports", sweep, [*assembly.origins, *origins], facts)
    table = Table(
        "Agreement of each port's three reflections",
        {
            "Port": [f"P{port}" for port in ports],
            "Difference, rms": [f"{x:.1e}" for x in np.sqrt(np.mean(differences**2, axis=0))],
            "Largest": [f"{x:.1e}" for x in differences.max(axis=0)],
            "At": [format_si(f, "Hz", 4) for f in frequency[differences.argmax(axis=0)]],
        },
        "The largest difference in S between the three, with the loads allowed for. Their mean is used.",
    )
    rows = evenly(len(frequency), PLOT_POINTS)
    series = [Series(f"P{port}", frequency[rows], differences[rows, port - 1], colour=port - 1) for port in ports]
    chart = Chart(table.title, [Panel("Largest difference in S", series, logarithmic=True)])
    return replace(
        view,
        origins=view.origins[1:],
        columns=view.columns | {f"disagreement_p{port}": differences[:, port - 1] for port in ports},
        tables=lambda: [table, *view.tables()],
        figures=lambda: [chart, *view.figures()],
        notes=notes,
        answer=SWEEP_TITLES,
    )


def extraction_view(
    measured: FourPort,
    configs: Sequence[int],
    displays: Sequence[str] = (),
    dc: Numeric = 1.0,
    drawn: Drawn | None = None,
    facts: dict[str, str] | None = None,
) -> View:
    return impedance_view(
        f"4TP impedance from {measured.name}",
        measured.origins,
        {"Uncertainty": measured.uncertainty_from} | (facts or {}),
        measured.frequency,
        {config: partial(measured.impedance, config) for config in configs},
        displays,
        lambda _: dc,
        drawn,
    )
