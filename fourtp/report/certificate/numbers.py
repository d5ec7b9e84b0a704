"""Values with their expanded uncertainty, and their digits on a certificate."""

from __future__ import annotations

from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

import numpy as np

from fourtp.core import format_si
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.rounding import rounded


class Estimate(NamedTuple):
    """For 95 % coverage."""

    value: Array
    expanded: Array
    k: Array

    @classmethod
    def of(cls, quantity: Numeric) -> Estimate:
        k = quantity.coverage_factor()
        return cls(*map(np.atleast_1d, (quantity.value, k * quantity.u, k)))

    def at(self, rows: Array | slice) -> Estimate:
        return Estimate(*(part[rows] for part in self))


def not_below(expanded: Array, floor: Array | None, digits: int = 2) -> Array:
    """U to print: rounded up wherever the nearest digits would lie below `floor`, a CMC that may be NaN."""
    if floor is None:
        return expanded
    found = np.array(expanded, float)
    for row in np.flatnonzero(floor > 0):
        least = Decimal(f"{floor[row]:.12e}")  # without the last bits, which a change of unit leaves
        above = least.quantize(Decimal(1).scaleb(least.adjusted() - digits + 1), ROUND_CEILING)
        found[row] = max(Decimal(f"{found[row]:.{digits - 1}e}"), above)
    return found


def shown_to(expanded: Array, floor: Array) -> Array:
    """For `Sheet.shown`: a U that two digits would put below the CMC is shown with all of them."""
    step = 10.0 ** (np.floor(np.log10(expanded)) - 1)
    return np.where(np.ceil(expanded / step - 0.5 - 1e-9) * step < floor * (1 - 1e-12), 0, expanded)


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
