"""How a quantity runs between two frequencies at which it is known, such as an analyser's error.

It is taken to be a constant, plus terms in 1/f, ln f, √f, f and f², plus a random walk along ln f for all else.
The size of each is unknown, so many sets of sizes are tried. Each set is a Gaussian process (Rasmussen and Williams,
Gaussian Processes for Machine Learning, 2006, eq. 2.25, 2.26 and 2.30), and counts by how well it explains the steps
between the nearest known points.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from fourtp.uncertainty.sources import Array

_POWERS = np.array([-1, 0, 0.5, 1, 2])  # 0 stands for ln f
_NEIGHBOURS = 2  # points beyond each end of an interval
_STRONGEST, _DECADES = 5.0, 5  # the range of a term's size, against the most that the steps suggest
_MARGIN = 1.3  # so few sets stand for all that their spread falls short
# Spread evenly over the unit cube, as the fractions of multiples of the roots of primes are.
_SETS = np.arange(1, 513)[:, None] * np.sqrt([2, 3, 5, 7, 11, 13]) % 1
_FACTORS = np.ascontiguousarray((_STRONGEST * 10 ** (-_DECADES * _SETS.T)) ** 2)  # of the variances, (terms, sets)
_AT_ONCE = 16  # frequencies; their arrays then stay in the processor's cache


def bend(
    known: Array, values: Array, noise: Array, left: int | Array, frequency: Array, roughness: float = 1.0
) -> tuple[Array, Array]:
    """The departure from the straight line between the points `left` and `left + 1`, and its standard uncertainty.

    `values` are real, at the rising frequencies `known` in Hz, and `noise` is their scatter from point to point.
    `left` is one for all frequencies, or one for each. `roughness` scales the sizes that are tried for the random walk.
    """
    lefts = np.broadcast_to(left, frequency.shape)
    before, after = np.minimum(lefts, _NEIGHBOURS), np.minimum(len(known) - 2 - lefts, _NEIGHBOURS)
    mean, u = np.zeros((2, len(frequency)))
    # Near the ends an interval has fewer neighbours. Those that have as many are worked out together.
    for place, beyond in set(zip(before.tolist(), after.tolist(), strict=True)):
        alike = np.flatnonzero((before == place) & (after == beyond))
        alike = alike[np.argsort(lefts[alike], kind="stable")]
        intervals, starts = np.unique(lefts[alike], return_index=True)
        starts = np.append(starts, len(alike))
        for first in range(0, len(intervals), _AT_ONCE):
            some = intervals[first : first + _AT_ONCE]
            windows = some[:, None] + np.arange(-place, beyond + 2)
            processes = _conditioned(known[windows] / known[some, None], values[windows], noise[windows], roughness)
            own = alike[starts[first] : starts[first + len(some)]]
            for start in range(0, len(own), _AT_ONCE):
                rows = own[start : start + _AT_ONCE]
                which = np.searchsorted(some, lefts[rows])
                chosen = processes.of(which[:1] if which[0] == which[-1] else which)
                mean[rows], u[rows] = _predicted(chosen, place, frequency[rows] / known[lefts[rows]])
    return mean, u


class _Processes(NamedTuple):
    """All sets, given the steps around some intervals. The first axis runs over the intervals."""

    ratios: Array  # (points), of the frequencies to that of the interval's left end
    shapes: Array  # (steps, shapes), the step that each shape makes
    smooth: Array  # (shapes, sets), as `_variances` gives them
    rough: Array  # (steps, sets)
    factor: Array  # (steps, steps, sets), the Cholesky factor of the steps' covariance in its lower triangle
    whitened: Array  # (steps, sets), the steps, divided by that factor
    weights: Array  # (sets)

    def of(self, intervals: Array) -> _Processes:
        first, last = intervals[0], intervals[-1]
        is_run = np.array_equal(intervals, np.arange(first, last + 1))  # a slice spares the copies
        return _Processes._make(part[first : last + 1] if is_run else part[intervals] for part in self)


def _conditioned(ratios: Array, values: Array, noise: Array, roughness: float) -> _Processes:
    """From arrays of (intervals, points)."""
    steps, scatter = np.diff(values), noise + 1e-12
    shapes, widths = np.diff(_shapes(ratios), axis=1), np.diff(np.log(ratios))
    smooth, rough = (
        np.broadcast_to(part.mT, (len(steps), *part.mT.shape[-2:]))
        for part in _variances(steps, scatter, shapes, widths)
    )
    count, rough = steps.shape[1], rough * roughness**2
    products = (shapes[:, :, None] * shapes[:, None]).reshape(len(steps), count**2, -1)
    covariance = (products @ smooth).reshape(len(steps), count, count, -1)
    for i in range(count):
        covariance[:, i, i] += rough[:, i] * widths[:, [i]] + scatter[:, [i]] ** 2 + scatter[:, [i + 1]] ** 2
        covariance[:, i, i] *= 1 + 1e-12
        if i:  # two steps share the point between them
            covariance[:, i, i - 1] -= scatter[:, [i]] ** 2

    factor = _cholesky(covariance)
    whitened = _divided(np.repeat(steps[..., None], factor.shape[-1], axis=-1), factor)
    evidence = -np.sum(whitened**2, axis=1) / 2 - np.log(np.einsum("iaas->ias", factor).prod(axis=1))
    weights = np.exp(evidence - evidence.max(axis=1, keepdims=True))
    return _Processes(ratios, shapes, smooth, rough, factor, whitened, weights / weights.sum(axis=1, keepdims=True))


def _predicted(processes: _Processes, place: int, at: Array) -> tuple[Array, Array]:
    """At these ratios of frequency to the left end of the step `place`, each in its own interval or all in one."""
    ratios, shapes, smooth, rough, factor, whitened, weights = processes
    x, walked, width = (at - 1) / (ratios[:, place + 1] - 1), np.log(at), np.log(ratios[:, place + 1])
    off_line = (_shapes(at) - x[:, None] * shapes[:, place])[:, None]

    # The variance of the departure, and its covariance with the steps.
    prior = (off_line**2 @ smooth)[:, 0] + rough[:, place] * (walked * (1 - 2 * x) + x**2 * width)[:, None]
    link = (off_line * shapes) @ smooth
    link[:, place] += rough[:, place] * (walked - x * width)[:, None]

    link = _divided(link, factor)
    means = np.einsum("...as,...as->...s", link, whitened)
    unexplained = np.maximum(prior - np.einsum("ias,ias->is", link, link), 0)
    mean = np.vecdot(weights, means)
    return mean, _MARGIN * np.sqrt(np.vecdot(weights, unexplained + (means - mean[:, None]) ** 2))


def _cholesky(matrix: Array) -> Array:
    """In place, in the lower triangle of (intervals, n, n, sets). LAPACK would take each small matrix on its own."""
    for j in range(matrix.shape[1]):
        for k in range(j):
            matrix[:, j:, j] -= matrix[:, j:, k] * matrix[:, j, None, k]
        matrix[:, j:, j] /= np.sqrt(matrix[:, j, None, j])
    return matrix


def _divided(vector: Array, factor: Array) -> Array:
    """In place, (intervals, n, sets) by a Cholesky factor."""
    for j in range(vector.shape[1]):
        vector[:, j] /= factor[:, j, j]
        vector[:, j + 1 :] -= factor[:, j + 1 :, j] * vector[:, j, None]
    return vector


def _shapes(ratio: Array) -> Array:
    """(…, shapes) at these ratios of frequency. Each is 0 at a ratio of 1, and rises."""
    logarithm = np.log(ratio)[..., None]
    return np.where(_POWERS == 0, logarithm, np.expm1(_POWERS * logarithm) / np.where(_POWERS == 0, 1, _POWERS))


def _variances(steps: Array, scatter: Array, shapes: Array, widths: Array) -> tuple[Array, Array]:
    """For each interval: of the shapes' factors as (sets, shapes), and of the walk per unit ln f as (sets, steps)."""
    sizes = np.abs(steps) + scatter[:, 1:]
    # Where the error turns, terms cancel, so a small step does not show that they are small.
    turning = steps[:, :-2] * steps[:, 2:] < 0
    sizes[:, 1:-1] = np.maximum(sizes[:, 1:-1], 0.3 * turning * np.minimum(sizes[:, :-2], sizes[:, 2:]))
    # A shape shows in every step, while something rough may happen in one alone.
    smooth, rough = np.min(sizes[..., None] / shapes, axis=1) ** 2, sizes**2 / widths
    return (smooth[..., None] * _FACTORS[:-1]).mT, (rough[..., None] * _FACTORS[-1]).mT
