"""Views of an uncertainty budget."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal

import numpy as np

from fourtp.core import counted, format_si, printable
from fourtp.network.fourterminal import time_constant
from fourtp.report.cells import MISSING
from fourtp.report.plots import COLOURS
from fourtp.report.view import Chart, Figure, Panel, Picture, Series, Table
from fourtp.uncertainty import Array, Budget, Uncertain
from fourtp.uncertainty.chunks import evenly

_NEGLIGIBLE = 5e-4  # of the variance


def impedance_budgets(z: Uncertain, frequency: Array, by: Literal["input", "group"] = "input") -> dict[str, Budget]:
    return {"|Z|": abs(z).budget(by), "τ": time_constant(z, frequency).budget(by)}


def _share(budget: Budget, name: str) -> Array:
    return np.nan_to_num(budget.share(name)) if name in budget else np.zeros(np.shape(budget.u))


def _ranked(budgets: Mapping[str, Budget], row: Any, least: float = _NEGLIGIBLE) -> list[str]:
    """The lines that matter at some rows, largest first."""
    names = dict.fromkeys(name for budget in budgets.values() for name in budget)
    size = {name: max(np.abs(_share(budget, name)[row]).max() for budget in budgets.values()) for name in names}
    return sorted((name for name in names if size[name] >= least), key=lambda name: -size[name])


def budget_table(
    title: str, budgets: Mapping[str, Budget], units: Sequence[str], row: int, least: float = _NEGLIGIBLE
) -> Table:
    """The budgets of a few quantities at one point, side by side."""
    names = _ranked(budgets, row, least)
    groups = {name: group for budget in budgets.values() for name, group in budget.groups.items()}
    grouped = any(groups[name] != name for name in names)
    columns = {"Input" if grouped else "Group": [*names, "combined"]}
    if grouped:
        columns["Group"] = [*(groups[name] for name in names), ""]
    for (label, budget), unit in zip(budgets.items(), units, strict=True):
        sizes = [*(budget[name][row] if name in budget else 0 for name in names), budget.u[row] if budget else 0]
        columns[f"u({label})"] = [format_si(u, unit, 2, keep_zeros=True) if np.isfinite(u) else MISSING for u in sizes]
        columns[f"Share in {label}"] = [*(f"{100 * _share(budget, name)[row]:.1f} %" for name in names), ""]
    kind = "input" if grouped else "group"
    left_out = len(groups) - len(names)
    note = f"Not listed: {counted(left_out, kind)} with a share below {100 * least:g} %." if left_out else ""
    return Table(title, columns, note)


def budget_figure(title: str, frequency: Array, budgets: Mapping[str, Budget]) -> Figure:
    rows = evenly(len(frequency), 801)
    names = _ranked(budgets, rows)[:8]
    if len(frequency) > 3:
        f, panels = frequency[rows], []
        for label, budget in budgets.items():
            series = [Series(name, f, 100 * _share(budget, name)[rows], colour=i) for i, name in enumerate(names)]
            series = series or [Series("no uncertainty", f, 0 * rows)]
            panels.append(Panel(f"Share in the variance of {label} / %", series))
        return Chart(title, panels, "The largest contributions.")

    def draw(canvas: Any) -> None:
        row = canvas.subplots(1, len(budgets), sharey=True, squeeze=False)[0]
        for axes, (label, budget) in zip(row, budgets.items(), strict=True):
            shares = [100 * _share(budget, name)[-1] for name in reversed(names)]
            axes.barh([printable(name) for name in reversed(names)], shares, color=COLOURS[0])
            axes.set_xlabel(f"Share in the variance of {label} / %")

    return Picture(title, draw, f"The largest contributions at {format_si(frequency[-1], 'Hz')}.", 3.2)
