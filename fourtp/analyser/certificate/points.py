"""Every calibrated point of one standard: as numbers, and as the tables of a certificate."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.specification import VERDICTS
from fourtp.analyser.views.calibration import error_budget, reference_table
from fourtp.analyser.views.errors import PARTS
from fourtp.core import format_si
from fourtp.network.pairs import MODULUS, PHASE, Parameter
from fourtp.report.cells import MISSING
from fourtp.report.certificate.numbers import Estimate, frequency_labels, not_below, rounded_lists
from fourtp.report.view import Table
from fourtp.uncertainty import Array, nominal

NO_LIMIT = "no limit"
AT_CMC, NO_CMC = "*", "†"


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
    false_acceptance: Array  # NaN where there is no limit
    floor: Array | None  # the CMC, if there is one; NaN where it does not reach
    floored: Array  # where U is the CMC

    @property
    def printed(self) -> Array:
        """The error's U, so that no rounding takes it below the CMC."""
        return not_below(self.error.expanded, self.floor)

    @property
    def marks(self) -> list[str]:
        """What follows each U in a table."""
        if self.floor is None:
            return [""] * len(self.floored)
        return np.select([self.floored, np.isnan(self.floor)], [AT_CMC, NO_CMC], " ").tolist()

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
            result.false_acceptance[:, i],
            None if result._floor is None else result._floor[:, i],
            result._floored[:, i],
        )
        for i, (parameter, (_, _, label, symbol, scale)) in enumerate(zip((MODULUS, PHASE), PARTS, strict=True))
    ]


def budget_rows(result: Calibration) -> list[int]:
    """The two ends of the sweep, as different terms lead at each."""
    return list(dict.fromkeys([int(result.frequency.argmin()), int(result.frequency.argmax())]))


def budget_tables(result: Calibration, points: Sequence[Points]) -> list[Table]:
    """Each goes on from the combined uncertainty to U."""
    tables = []
    for row in budget_rows(result):
        table = error_budget(result, row)
        last = ["effective degrees of freedom", "coverage factor k", "U"]
        floored = any(part.floored[row] for part in points)
        if floored:
            last[-1:] = ["U from this budget", "U as stated, not below the CMC"]
        columns = {"Group": [*table.columns["Group"], *last]}
        for part, dof, evaluated in zip(points, result.errors[row].dof, result._evaluated[row], strict=True):
            size, share = f"u({part.label})", f"Share in {part.label}"
            closing = [f"{dof:.1f}" if dof < 1000 else "1000 or more", f"{part.error.k[row]:.2f}"]
            for expanded in [evaluated, part.printed[row]] if floored else [part.printed[row]]:
                closing.append(format_si(expanded, "Ω/Ω" if part.relative else "rad", 2, keep_zeros=True))
            columns |= {size: [*table.columns[size], *closing], share: [*table.columns[share], *[""] * len(last)]}
        tables.append(Table(f"Budget at {format_si(result.frequency[row], 'Hz')}", columns, table.note))
    return tables


def point_tables(result: Calibration, points: Sequence[Points], displays: Sequence[str], name: str) -> list[Table]:
    """A table for the modulus, one for the phase, and one for the reference in each pair; so each fits a page."""
    frequency = {"Frequency": frequency_labels(result.frequency)}
    tables = [
        Table(f"{name}: errors in {part.label}", frequency | _cells(part, bool(result._specification)), _legend(part))
        for part in points
    ]
    for display in displays:
        table = reference_table(result, np.arange(len(result.frequency)), [display])
        tables.append(replace(table, title=f"{name}: reference values ± U", columns=table.columns | frequency))
    return tables


def _legend(part: Points) -> str:
    meanings = {AT_CMC: "U is the laboratory's CMC, as the budget gives less.", NO_CMC: "No CMC covers this point."}
    return " ".join(f"{mark} {meaning}" for mark, meaning in meanings.items() if mark in part.marks)


def _cells(part: Points, judged: bool) -> dict[str, list[str]]:
    def plain(numbers: Array, form: str) -> list[str]:
        return [f"{x:{form}}" if np.isfinite(x) else MISSING for x in numbers]

    unit, scale = ("Ω", 1.0) if part.relative else (part.symbol, part.scale)
    errors, expanded = rounded_lists(part.error.value / part.scale, part.printed / part.scale)
    with np.errstate(divide="ignore", invalid="ignore"):
        normalised = np.abs(part.error.value) / part.error.expanded
        ratio = part.limit / part.error.expanded
    cells = {
        f"Reference / {unit}": rounded_lists(part.reference.value / scale, part.resolution / scale)[0],
        f"Reading / {unit}": rounded_lists(part.reading / scale, part.resolution / scale)[0],
        f"Error / {part.symbol}": errors,
        f"U / {part.symbol}": [u + mark for u, mark in zip(expanded, part.marks, strict=True)],
        "k": plain(part.error.k, ".2f"),
        "En": plain(normalised, ".1f"),
    }
    if judged:
        cells |= {f"Limit / {part.symbol}": plain(part.limit / part.scale, ".4g"), "TUR": plain(ratio, ".1f")}
        cells["PFA / %"] = plain(100 * part.false_acceptance, ".2f")
        cells["Verdict"] = [str(verdict) or NO_LIMIT for verdict in part.verdicts]
    return cells
