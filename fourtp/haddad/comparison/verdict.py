"""Whether the field model agrees with the measurement, or with the circuit model."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fourtp.uncertainty import Array

HIGHEST = 2.1e8  # Hz; a resistor is used up to 200 MHz, and a sweep's next point may lie just above that
_RISK = 0.05


class Agreement(NamedTuple):
    verdict: str  # "agree" or "differ"
    largest: float  # of the differences over their standard uncertainties
    allowed: float
    row: int
    config: int
    band: tuple[float, float]  # Hz, of the points that were judged
    blank: int  # points up to `HIGHEST` that were not


def agreement(frequency: Array, normalised: Array, configs: Sequence[int]) -> Agreement | None:
    """From (points, configurations, modulus and τ) of differences over their standard uncertainties.

    Of many differences some exceed 2u by chance. The largest is allowed what the largest of so many independent
    normal ones exceeds once in twenty times. Correlation between them only makes a false "differ" rarer.
    """
    from scipy.special import ndtri

    sizes = np.where((frequency <= HIGHEST)[:, None, None], np.abs(normalised), np.nan)
    count = np.isfinite(sizes).sum()
    if not count:
        return None
    row, column, _ = np.unravel_index(np.nanargmax(sizes), sizes.shape)
    largest, allowed = float(np.nanmax(sizes)), float(-ndtri(_RISK / 2 / count))
    judged = frequency[np.isfinite(sizes).any(axis=(1, 2))]
    band, blank = (float(judged.min()), float(judged.max())), int((frequency <= HIGHEST).sum()) - len(judged)
    verdict = "agree" if largest <= allowed else "differ"
    return Agreement(verdict, largest, allowed, int(row), configs[int(column)], band, blank)
