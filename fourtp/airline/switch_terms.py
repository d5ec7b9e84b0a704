"""Whether the switch terms belong to the raw sweeps of a TRL calibration, and in that order.

A thru and a line are reciprocal. Once the right switch terms are taken off, S12/S21 is therefore that of the error
boxes alone, and the same for every standard (Ferrero and Pisani, IEEE MGWL 2, 1992). This needs neither γ nor a length.
"""

import math
from collections.abc import Sequence

import numpy as np

from fourtp.core import InputError, warn
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, nominal
from fourtp.vna.calibration.error_boxes import nonreciprocity

_ROUNDING = 1e-6  # in ln(S12/S21); less is no evidence
# How many times smaller the misfit must become, and the most that chance may have to do with it.
_CLEAR, _CLEAR_CHANCE = 3.0, 1e-6
_SUGGESTIVE, _SUGGESTIVE_CHANCE = 1.1, 1e-2


def check_switch_terms(raw: Sequence[Array], forward: Sweep, reverse: Sweep) -> None:
    """Refuse or warn if the standards fit the terms better exchanged, or fit better without them."""
    first, second = (nominal(term.s)[:, 0, 0] for term in (forward, reverse))
    given = _nonreciprocity(raw, first, second)
    gain, chance = _improvement(given, _nonreciprocity(raw, second, first))
    gain_without, chance_without = _improvement(given, _nonreciprocity(raw, 0 * first, 0 * second))
    if gain_without > max(gain, _CLEAR) and chance_without < _SUGGESTIVE_CHANCE:
        warn(
            f"the thru and the lines are {gain_without:.3g} times closer to reciprocal without the switch terms, so "
            "γ may be wrong; check that the terms are of this VNA, and that it has not already taken them off"
        )
        return
    evidence = (
        f"the thru and the lines are {gain:.3g} times closer to reciprocal with {reverse.name} as the forward term "
        f"and {forward.name} as the reverse one. Give a2/b2 (port 1 driving) first, then a1/b1"
    )
    if gain > _CLEAR and chance < _CLEAR_CHANCE:
        raise InputError(f"the switch terms are exchanged: {evidence}")
    if gain > _SUGGESTIVE and chance < _SUGGESTIVE_CHANCE:
        warn(f"the switch terms may be exchanged, which would put γ off: {evidence}")


def _nonreciprocity(raw: Sequence[Array], forward: Array, reverse: Array) -> Array:
    """ln(S12/S21) of each standard less the mean of all, as (points, standards)."""
    with np.errstate(all="ignore"):
        ratios = np.stack([nonreciprocity(s, forward, reverse) for s in raw], axis=1)
        logarithms = np.log(ratios / ratios[:, :1])
        return logarithms - logarithms.mean(axis=1, keepdims=True)


def _improvement(given: Array, rival: Array) -> tuple[float, float]:
    """How many times smaller the rival's misfit is, as a geometric mean, and a bound on the chance of that.

    If the given terms are right, noise or drift must happen to cancel the difference between the two. It does so to
    one part in g with a chance below 1/g² for each independent complex number.
    """
    known = np.isfinite(given + rival).all(axis=1)
    if not known.any():
        return 1.0, 1.0
    given, rival = given[known], rival[known]
    before, after = (np.linalg.norm(misfit, axis=1) + _ROUNDING for misfit in (given, rival))
    log_gain = float(np.mean(np.log(before / after)))
    # Drift is smooth in frequency, so points count as new only as far as the difference turns between them.
    difference = given - rival
    direction = difference / (np.linalg.norm(difference, axis=1, keepdims=True) + _ROUNDING)
    points = 1 + np.linalg.norm(np.diff(direction, axis=0), axis=1).sum() / 2
    lines = given.shape[1] - 1
    return math.exp(log_gain), math.exp(-2 * max(log_gain, 0) * lines * points)
