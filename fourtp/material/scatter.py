"""How much of a file's stated uncertainty its sweep shows to be noise, which alone averages down over points.

A difference of high order between neighbouring points removes whatever is smooth, and leaves the noise.
"""

import math

import numpy as np

from fourtp.uncertainty import Array

_ORDERS = (6, 10)  # noise is the same in both, and what is left of the specimen's own curve is not
_OVERLAP = 4  # about so many neighbouring differences make one independent value
_MARGIN = 2  # standard errors, by which the share of noise is lowered
_IMPLAUSIBLE = 4  # standard errors above the stated variance


def roughness(numbers: Array, rows: Array) -> Array:
    """(orders, rows, n) from a sweep's (points, n), scaled so that noise keeps its variance."""
    result = np.zeros((len(_ORDERS), len(rows), numbers.shape[1]))
    if len(numbers) > 2 * max(_ORDERS):
        for index, order in enumerate(_ORDERS):
            differences = np.diff(numbers, order, axis=0) / math.sqrt(math.comb(2 * order, order))
            result[index] = differences[np.clip(rows - order // 2, 0, len(differences) - 1)]
    return result


def share_of_noise(rough: Array, weights: Array) -> float:
    """The least share of the variance that is noise, as a weighted mean.

    `rough` is (errors, orders, points), in standard uncertainties, and `weights` is (errors, points).
    """
    if not weights.any():
        return 0.0
    squares = rough**2
    # More than the file states is no noise, but a curve that the points are too sparse to follow.
    most = 1 + _IMPLAUSIBLE * math.sqrt(2 * _OVERLAP / rough.shape[-1])
    plausible = squares.mean(axis=2).max(axis=1) < most
    weights = weights / weights.sum()
    shares = np.einsum("eop,ep->eo", squares, weights).min(axis=1)
    share = np.minimum(shares, most * weights.sum(axis=1))[plausible].sum()
    standard_error = math.sqrt(2 * _OVERLAP * np.sum(weights**2))
    return max(min(float(share), 1) - _MARGIN * standard_error, 0)
