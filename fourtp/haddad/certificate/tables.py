"""A resistor's certified values as tables, plots and sheets."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from fourtp.core import format_si
from fourtp.haddad.certificate.points import TAU, Points, Values, polar
from fourtp.network.pairs import AC_DC, DISPLAYS, MODULUS, PHASE, Parameter, parameters_of
from fourtp.report.budget import budget_table
from fourtp.report.cells import MISSING, scale_for
from fourtp.report.certificate.numbers import frequency_labels, not_below, rounded_lists, shown_to
from fourtp.report.certificate.parts import Sheet
from fourtp.report.view import Chart, Panel, Series, Table, joined_columns, limits_for
from fourtp.uncertainty import Array

AT_CMC, NO_CMC = "*", "†"
IMPEDANCE = (MODULUS, PHASE, TAU)
BUDGETS = (("|Z|", "abs_relative", "Ω/Ω"), ("phase", "phase_rad", "rad"))
_SCALES = {"rad": (1e-3, "mrad"), "s": (1e-12, "ps"), "µΩ/Ω": (1.0, "µΩ/Ω")}


def certified(displays: Sequence[str]) -> list[Parameter]:
    """Those that every certificate has, and then those of further pairs."""
    return list(dict.fromkeys([*IMPEDANCE, *DISPLAYS[AC_DC], *parameters_of(displays)]))


def cells_of(values: Values) -> tuple[list[str], list[str], str]:
    """The values and their U, and the unit of both."""
    parameter, value = values.parameter, values.estimate.value
    scale, symbol = (
        (1.0, "Ω") if parameter is MODULUS else _SCALES.get(parameter.unit) or scale_for(value, parameter.unit)
    )
    return *rounded_lists(value / scale, values.printed / scale), symbol


def point_tables(points: Points, displays: Sequence[str]) -> list[Table]:
    groups = {"4TP impedance": IMPEDANCE, "ac-dc difference in µΩ/Ω": DISPLAYS[AC_DC]}
    groups |= {name: DISPLAYS[name] for name in displays if not set(DISPLAYS[name]) <= set(certified([]))}
    return [_table(f"{points.name}: {title}", points, parameters) for title, parameters in groups.items()]


def _table(title: str, points: Points, parameters: Sequence[Parameter]) -> Table:
    columns, used = {"Frequency": frequency_labels(points.frequency)}, set()
    for values in map(points.values, parameters):
        cells, expanded, symbol = cells_of(values)
        label = values.parameter.label.removeprefix("ac-dc of ")
        heading = f"δ{label}" if values.parameter in DISPLAYS[AC_DC] else label
        is_outside = np.isnan(values.floor if values.parameter in certified([]) else points.floor.sum(axis=1))
        marks = np.select([values.floored, is_outside], [AT_CMC, NO_CMC], " ") if points.cmc else [""] * len(cells)
        used |= set(marks)
        found = {
            f"{heading} / {symbol}" if symbol and heading == label else heading: cells,
            f"U({heading})": [u + mark for u, mark in zip(expanded, marks, strict=True)],
            f"k({heading})": [f"{k:.2f}" for k in values.estimate.k],
        }
        is_known = np.isfinite(values.estimate.value + values.estimate.expanded)
        columns |= {name: np.where(is_known, texts, MISSING).tolist() for name, texts in found.items()}
    meanings = {
        AT_CMC: "The laboratory's CMC has raised U, as the budget gives less.",
        NO_CMC: "No CMC covers this point.",
    }
    return Table(title, columns, " ".join(f"{mark} {meaning}" for mark, meaning in meanings.items() if mark in used))


def budget_tables(points: Points) -> list[Table]:
    """At the two ends of the range, as different terms lead at each. Each goes on from u to U."""
    errors, tables = polar(points.impedance), []
    budgets = {label: errors[:, i].budget("group") for i, (label, _, _) in enumerate(BUDGETS)}
    stated = [points.values(MODULUS), points.values(PHASE)]
    for row in dict.fromkeys([0, len(points.frequency) - 1]):
        title = f"{points.name} at {format_si(points.frequency[row], 'Hz')}"
        table = budget_table(title, budgets, [unit for _, _, unit in BUDGETS], row)
        columns = dict(table.columns)
        columns["Group"] += ["effective degrees of freedom", "coverage factor k", "U"]
        for (label, _, unit), values, dof in zip(BUDGETS, stated, errors[row].dof, strict=True):
            expanded = values.estimate.expanded / (values.estimate.value if values.parameter is MODULUS else 1)
            least = not_below(expanded, points.floor[:, int(values.parameter is PHASE)])[row]
            columns[f"u({label})"] += [
                f"{dof:.1f}" if dof < 1000 else "1000 or more",
                f"{values.estimate.k[row]:.2f}",
                format_si(least, unit, 2, keep_zeros=True),
            ]
            columns[f"Share in {label}"] += [""] * 3
        tables.append(Table(title, columns, table.note))
    return tables


def chart_of(parts: Sequence[Points]) -> Chart:
    def series(parameter: Parameter, scale: float, of_u: bool = False) -> list[Series]:
        found = []
        for colour, points in enumerate(parts):
            value, expanded, _ = (each / scale for each in points.values(parameter).estimate)
            y, band = (expanded, None) if of_u else (value, expanded)
            style: Any = "line" if len(y) > 1 else "points"
            found.append(Series(points.name, points.frequency, y, band, style, colour))
        return found

    modulus, taus = DISPLAYS[AC_DC][2], series(TAU, 1e-12)
    limits = limits_for(*(np.concatenate([getattr(each, name) for each in taus]) for name in ("x", "y", "band")))
    panels = [
        Panel("δ|Z| / (µΩ/Ω)", series(modulus, 1), linear_within=1.0),
        Panel("U(δ|Z|) / (µΩ/Ω)", series(modulus, 1, of_u=True), logarithmic=True),
        Panel("τ / ps", taus, limits=limits),
    ]
    caption = "The ac-dc difference of |Z|, its U, and the time constant. Bands are ± U; lines only join the points."
    return Chart("Ac-dc difference and time constant", panels, caption)


def results_sheet(parts: Sequence[Points], displays: Sequence[str]) -> Sheet:
    sheets, digits = [], []
    for points in parts:
        columns, dc = _leading(points), points.dc_resistance
        columns |= {
            "dc_ohm": np.full_like(points.frequency, dc.value),
            "expanded_dc_ohm": np.full_like(points.frequency, dc.expanded()),
        }
        shown = dict.fromkeys(["dc_ohm", "expanded_dc_ohm"], columns["expanded_dc_ohm"])
        for values in map(points.values, certified(displays)):
            name, (value, expanded, k) = values.parameter.column, values.estimate
            columns |= {name: value, f"expanded_{name}": expanded, f"k_{name}": k}
            shown |= {name: expanded, f"expanded_{name}": shown_to(expanded, values.floor), f"k_{name}": 0 * k + 0.1}
            if points.cmc:
                columns[f"expanded_from_{name}"] = np.where(values.floored, "CMC", "budget")
        sheets.append(columns)
        digits.append(shown)
    about = "Each value at each frequency, with its expanded uncertainty for 95 % coverage and its coverage factor."
    return Sheet("Results", about, joined_columns(sheets), joined_columns(digits))


def budget_sheet(parts: Sequence[Points]) -> Sheet:
    errors: Any = np.concatenate([polar(points.impedance) for points in parts])
    sizes = {"combined": errors.u} | dict(errors.budget("group"))
    shown = {
        f"u_{name}: {group}": size[:, i] for i, (_, name, _) in enumerate(BUDGETS) for group, size in sizes.items()
    }
    about = "The contributions to the standard uncertainty of |Z|, relative, and of the phase."
    return Sheet("Budget", about, joined_columns([_leading(points) for points in parts]) | shown, shown)


def _leading(points: Points) -> dict[str, Array]:
    return {"frequency_hz": points.frequency, "config": np.full(len(points.frequency), points.standard.config)}
