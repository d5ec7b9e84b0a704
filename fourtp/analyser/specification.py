"""An analyser's permitted errors, and the verdict on a measured error (ILAC-G8:09/2019, 4.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.core.errors import InputError
from fourtp.core.provenance import Origin
from fourtp.uncertainty import Array

VERDICTS = ("", "pass", "conditional pass", "conditional fail", "fail")  # from no limit to the worst
SIMPLE, GUARD_BAND = "simple", "guard-band"


@dataclass(frozen=True)
class Limit:
    """The largest permitted errors over a range of frequency in Hz and of |Z| in Ω, ends included."""

    frequency: tuple[float, float]
    modulus: float | None = None  # relative
    phase: float | None = None  # rad
    impedance: tuple[float, float] = (0.0, math.inf)

    def __post_init__(self) -> None:
        given = [limit for limit in (self.modulus, self.phase) if limit is not None]
        if not given or not all(0 < limit < 0.5 for limit in given):
            raise InputError('give modulus or phase, above 0 and below 0.5, with its unit: "0.08 %", "0.8 mrad"')
        if not all(low <= high for low, high in (self.frequency, self.impedance)):
            raise InputError("a range must give its lower end first; check the units")


@dataclass(frozen=True)
class Specification:
    name: str
    limits: Sequence[Limit]
    origin: Origin = field(default=Origin("specification"))

    def _at(self, frequency: Array, modulus: Array) -> Array:
        """(points, 2) for modulus and phase; the tightest that applies, or NaN."""
        found = np.full((len(frequency), 2), np.nan)
        for limit in self.limits:
            rows = _within(frequency, limit.frequency) & _within(modulus, limit.impedance)
            found[rows] = np.fmin(found[rows], np.array([limit.modulus, limit.phase], dtype=float))
        return found


def _within(values: Array, ends: tuple[float, float]) -> Array:
    return (values >= ends[0] * (1 - 1e-9)) & (values <= ends[1] * (1 + 1e-9))


def verdict_ranks(error: Array, expanded: Array, limit: Array, guard_band: float) -> Array:
    """Indices into VERDICTS. The guard band is a multiple of the expanded uncertainty; 0 is simple acceptance."""
    size, guard = np.abs(error), guard_band * expanded
    return np.select([np.isnan(limit), size <= limit - guard, size <= limit, size <= limit + guard], [0, 1, 2, 3], 4)


def rule_in_words(guard_band: float) -> str:
    if not guard_band:
        return (
            "Simple acceptance: an error within the limit passes, and any other fails. The uncertainty is not taken "
            "into account, so at the limit the risk of a wrong verdict is 50 %."
        )
    return (
        f"Guard band w = {'' if guard_band == 1 else f'{guard_band:g} '}U: an error within the limit less w passes, "
        "and one beyond the limit plus w fails. Between these, it is a conditional pass within the limit, and a "
        "conditional fail beyond it."
    )
