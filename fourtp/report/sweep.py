"""A sweep that a job has made, and its view."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from fourtp.core import Origin, span_of
from fourtp.io.sweeps.formats import sweep_content
from fourtp.network.sweep import Sweep
from fourtp.report.cells import frequency_column, table_rows
from fourtp.report.result import Result
from fourtp.report.view import PLOT_POINTS, Chart, Panel, Series, Table, View
from fourtp.uncertainty import Array, nominal
from fourtp.uncertainty.chunks import evenly

SWEEP_TITLES = ("S-parameters, driven from port 1", "S-parameters")  # of its table and its chart


@dataclass(frozen=True, eq=False, repr=False)
class SweepResult(Result, Sweep):
    """A `Sweep` that a job has made, with all that a `Result` has.

    Attributes:
        frequency: The frequencies in Hz.
        s: The S-parameters as (points, ports, ports), which may be uncertain.
        reference: The reference impedance of each port in ohms.
        origin: Where the sweep itself came from.
        comments: The lines of comment for the head of its file.
        uncertainty_from: Where the uncertainty of `s` came from, in words.
        lacks_vna_errors: Whether that uncertainty is of something else, and leaves out the VNA's errors.
    """

    _show: Callable[[Sweep], View] | None = field(default=None, kw_only=True)
    _inputs: Sequence[Origin] = field(default=(), kw_only=True)

    def renormalized(self, reference: Any = 50.0) -> Sweep:
        moved = super().renormalized(reference)
        # What the job said of the sweep may no longer be true.
        return self if moved is self else replace(self, s=moved.s, reference=moved.reference, _show=None)

    @property
    def origins(self) -> Sequence[Origin]:
        """The sweep's own origin, and then the files that it rests on."""
        return (self.origin, *self._inputs)

    def _view(self) -> View:
        return self._show(self) if self._show else sweep_view(self.name, self, self._inputs, {})

    def _brief(self) -> str:
        return f"{self.name}, a {self.ports}-port of {span_of(self.frequency)}"

    def _content(self, path: Path) -> str:
        return sweep_content(self, path)


def sweep_result(
    title: str, sweep: Sweep, origins: Sequence[Origin], facts: dict[str, str], summary: dict[str, Any] | None = None
) -> SweepResult:
    return shown_sweep(sweep, origins, partial(sweep_view, title, origins=origins, facts=facts, summary=summary))


def shown_sweep(sweep: Sweep, origins: Sequence[Origin], show: Callable[[Sweep], View]) -> SweepResult:
    return SweepResult(**{each.name: getattr(sweep, each.name) for each in fields(Sweep)}, _show=show, _inputs=origins)


def sweep_view(
    title: str, sweep: Sweep, origins: Sequence[Origin], facts: dict[str, str], summary: dict[str, Any] | None = None
) -> View:
    s = np.asarray(nominal(sweep.s))
    frequency, ports = sweep.frequency, range(sweep.ports)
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
        return Table(SWEEP_TITLES[0], frequency_column(frequency[rows]) | cells, note)

    def chart() -> Chart:
        rows = evenly(len(frequency), PLOT_POINTS)
        f = frequency[rows]
        entries = [(i, j) for j in ports[:2] for i in ports[j:4]]

        def panel(label: str, y: Array) -> Panel:
            series = [Series(f"S{i + 1}{j + 1}", f, y[:, i, j], colour=n) for n, (i, j) in enumerate(entries)]
            return Panel(label, series)

        return Chart(SWEEP_TITLES[1], [panel("|S|", np.abs(s[rows])), panel("Phase / °", np.angle(s[rows], deg=True))])

    return View(
        title, [sweep.origin, *origins], facts, columns, lambda: [table()], lambda: [chart()], summary=summary or {}
    )
