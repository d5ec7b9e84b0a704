"""Every calibrated point of one standard: as numbers, and as the tables of a certificate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.specification import VERDICTS
from fourtp.analyser.views import PARTS, error_budget, reference_table
from fourtp.core import format_si
from fourtp.network.pairs import MODULUS, PHASE, Parameter
from fourtp.report.cells import MISSING
from fourtp.report.view import Table
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.rounding import rounded

NO_LIMIT = "no limit"


class Estimate(NamedTuple):
    """For 95 % coverage."""

    value: Array
    expanded: Array
    k: Array

    @classmethod
    def of(cls, quantity: Numeric) -> Estimate:
        k = quantity.coverage_factor()
        return cls(quantity.value, k * quantity.u, k)


@dataclass(frozen=True, eq=False)
class Points:
    """The modulus or the phase at each frequency, in SI units. Errors and limits of the modulus are relative."""

    label: str
    parameter: Parameter
    symbol: str  # the unit in which people read the errors
    scale: float  # and its size
    reference: Estimate
    reading: Array
    error: Estimate
    limit: Array  # NaN where there is none
    verdicts: Array  # empty where there is no limit

    @property
    def relative(self) -> bool:
        return self.parameter is MODULUS

    @property
    def resolution(self) -> Array:
        """The error's U in the unit of the reading. It sets how many digits of a reading mean anything."""
        return self.error.expanded * (self.reference.value if self.relative else 1)


def reference_in(result: Calibration, parameter: Parameter) -> Estimate:
    with np.errstate(all="ignore"):  # a pure resistance has no finite Cs or Lp
        return Estimate.of(parameter.of(result.reference, 2 * np.pi * result.frequency, result._dc_resistance))


def points_of(result: Calibration) -> list[Points]:
    """The modulus, then the phase."""
    return [
        Points(
            label,
            parameter,
            symbol,
            scale,
            reference_in(result, parameter),
            parameter.of(nominal(result.reading), None, None),
            Estimate(result.errors.value[:, i], result.expanded[:, i], result._k[:, i]),
            result.limits[:, i],
            np.array(VERDICTS)[result._ranks[:, i]],
        )
        for i, (parameter, (_, _, label, symbol, scale)) in enumerate(zip((MODULUS, PHASE), PARTS, strict=True))
    ]


def rounded_lists(values: Array, uncertainties: Array) -> tuple[list[str], list[str]]:
    pairs = [rounded(value, u) for value, u in zip(values.tolist(), uncertainties.tolist(), strict=True)]
    return [pair[0] for pair in pairs], [pair[1] for pair in pairs]


def frequency_labels(frequency: Array) -> list[str]:
    """With enough digits to tell the points of a narrow sweep apart."""
    for digits in range(6, 16):
        labels = [format_si(f, "Hz", digits) for f in frequency.tolist()]
        if len(set(labels)) == len(np.unique(frequency)):
            break
    return labels


def budget_rows(result: Calibration) -> list[int]:
    """The two ends of the sweep, as different terms lead at each."""
    return list(dict.fromkeys([int(result.frequency.argmin()), int(result.frequency.argmax())]))


def budget_tables(result: Calibration, points: Sequence[Points]) -> list[Table]:
    """Each goes on from the combined uncertainty to U."""
    tables = []
    for row in budget_rows(result):
        table = error_budget(result, row)
        columns = {"Group": [*table.columns["Group"], "effective degrees of freedom", "coverage factor k", "U"]}
        for part, dof in zip(points, result.errors[row].dof, strict=True):
            size, share = f"u({part.label})", f"Share in {part.label}"
            expanded = format_si(part.error.expanded[row], "Ω/Ω" if part.relative else "rad", 2, keep_zeros=True)
            closing = [f"{dof:.1f}" if dof < 1000 else "1000 or more", f"{part.error.k[row]:.2f}", expanded]
            columns |= {size: [*table.columns[size], *closing], share: [*table.columns[share], "", "", ""]}
        tables.append(Table(f"Budget at {format_si(result.frequency[row], 'Hz')}", columns, table.note))
    return tables


def point_tables(result: Calibration, points: Sequence[Points], displays: Sequence[str], name: str) -> list[Table]:
    """A table for the modulus, one for the phase, and one for the reference in each pair; so each fits a page."""
    frequency = {"Frequency": frequency_labels(result.frequency)}
    tables = [
        Table(f"{name}: errors in {part.label}", frequency | _cells(part, bool(result._specification)))
        for part in points
    ]
    for display in displays:
        table = reference_table(result, np.arange(len(result.frequency)), [display])
        tables.append(replace(table, title=f"{name}: reference values ± U", columns=table.columns | frequency))
    return tables


def _cells(part: Points, judged: bool) -> dict[str, list[str]]:
    def plain(numbers: Array, form: str) -> list[str]:
        return [f"{x:{form}}" if np.isfinite(x) else MISSING for x in numbers]

    unit, scale = ("Ω", 1.0) if part.relative else (part.symbol, part.scale)
    errors, expanded = rounded_lists(part.error.value / part.scale, part.error.expanded / part.scale)
    with np.errstate(divide="ignore", invalid="ignore"):
        normalised = np.abs(part.error.value) / part.error.expanded
        ratio = part.limit / part.error.expanded
    cells = {
        f"Reference / {unit}": rounded_lists(part.reference.value / scale, part.resolution / scale)[0],
        f"Reading / {unit}": rounded_lists(part.reading / scale, part.resolution / scale)[0],
        f"Error / {part.symbol}": errors,
        f"U / {part.symbol}": expanded,
        "k": plain(part.error.k, ".2f"),
        "En": plain(normalised, ".1f"),
    }
    if judged:
        cells |= {f"Limit / {part.symbol}": plain(part.limit / part.scale, ".4g"), "TUR": plain(ratio, ".1f")}
        cells["Verdict"] = [str(verdict) or NO_LIMIT for verdict in part.verdicts]
    return cells
