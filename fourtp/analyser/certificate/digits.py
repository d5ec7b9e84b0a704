"""The digits of a judged error in the XML: as on paper, or as many more as it takes to repeat its verdict."""

import math
from typing import NamedTuple

import numpy as np

from fourtp.report.certificate.numbers import not_below
from fourtp.uncertainty.rounding import rounded

_CLEAR = 1e-11  # of the limit: nearer than this to a boundary, a reader's own arithmetic might decide
_MOST = 12  # significant digits of U, short of all
_RANKS = {"pass": 0, "conditional pass": 1, "conditional fail": 2, "fail": 3}


class Judged(NamedTuple):
    error: str
    expanded: str
    acceptance: str  # the limit less the guard band; negative where no error can pass
    tolerance: str
    rejection: str  # the limit plus the guard band


def judged_digits(error: float, expanded: float, floor: float, limit: float, guard_band: float, verdict: str) -> Judged:
    """The limits follow from the U that is written, so a reader may start from either. `floor` may be NaN."""
    for digits in range(2, _MOST + 1):
        least = float(not_below(np.array([expanded]), np.array([floor]), digits)[0])
        value, u = rounded(error, least) if digits == 2 else _to_digits(error, least, digits)
        guard, size = guard_band * float(u), abs(float(value))
        bounds = [f"{bound:.14g}" for bound in (limit - guard, limit, limit + guard)]
        is_clear = all(abs(size - float(bound)) > _CLEAR * (limit + guard) for bound in bounds)
        if is_clear and sum(size > float(bound) for bound in bounds) == _RANKS[verdict]:
            return Judged(value, u, *bounds)
    guard = guard_band * expanded
    return Judged(*map(repr, (error, expanded, limit - guard, limit, limit + guard)))


def _to_digits(value: float, u: float, digits: int) -> tuple[str, str]:
    decimals = max(digits - 1 - math.floor(math.log10(u)), 0)
    return f"{round(value, decimals) + 0.0:.{decimals}f}", f"{u:.{decimals}f}"
