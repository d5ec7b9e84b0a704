"""How an analyser's error runs between two calibrated frequencies.

It is taken to be a constant, plus terms in 1/f, ln f, √f, f and f², plus a random walk along ln f for all else.
The size of each is unknown, so many sets of sizes are tried. Each set is a Gaussian process (Rasmussen and Williams,
Gaussian Processes for Machine Learning, 2006, eq. 2.25, 2.26 and 2.30), and counts by how well it explains the steps
between the nearest calibrated points.
"""

import numpy as np

from fourtp.uncertainty import Array

_POWERS = np.array([-1, 0, 0.5, 1, 2])  # 0 stands for ln f
_NEIGHBOURS = 2  # points beyond each end of an interval
_STRONGEST, _DECADES = 5.0, 5  # the range of a term's size, against the most that the steps suggest
_MARGIN = 1.3  # so few sets stand for all that their spread falls short
# Spread evenly over the unit cube, as the fractions of multiples of the roots of primes are.
_SETS = np.arange(1, 513)[:, None] * np.sqrt([2, 3, 5, 7, 11, 13]) % 1


def bend(known: Array, values: Array, noise: Array, left: int, frequency: Array) -> tuple[Array, Array]:
    """The departure from the straight line between the points `left` and `left + 1`, and its standard uncertainty.

    `values` are real, at the rising frequencies `known` in Hz, and `noise` is their scatter from point to point.
    """
    window = slice(max(left - _NEIGHBOURS, 0), left + 2 + _NEIGHBOURS)
    place, ratios = left - window.start, known[window] / known[left]
    steps, scatter = np.diff(values[window]), noise[window] + 1e-12
    shapes, widths = np.diff(_shapes(ratios), axis=0), np.diff(np.log(ratios))
    smooth, rough = _variances(steps, scatter, shapes, widths)

    # Of the steps, for each set.
    differences = np.diff(np.diag(scatter), axis=0)
    covariance = (shapes * smooth[:, None]) @ shapes.T + rough[:, None] * np.diag(widths)
    covariance = (covariance + differences @ differences.T) * (1 + 1e-12 * np.eye(len(steps)))
    inverse = np.linalg.inv(covariance)
    solved = inverse @ steps
    misfit = solved @ steps
    evidence = -(misfit + np.linalg.slogdet(covariance)[1]) / 2
    weights = np.exp(evidence - evidence.max())
    weights /= weights.sum()

    # Of the departure at each frequency, and between that and the steps.
    at = frequency / known[left]
    x, walked = (at - 1) / (ratios[place + 1] - 1), np.log(at)
    off_line = _shapes(at) - x[:, None] * shapes[place]
    prior = smooth @ off_line.T**2 + rough[:, [place]] * (walked * (1 - 2 * x) + x**2 * widths[place])
    link = (off_line * smooth[:, None]) @ shapes.T
    link[:, :, place] += rough[:, [place]] * (walked - x * widths[place])

    means = (link @ solved[..., None])[..., 0]
    unexplained = np.maximum(prior - np.sum(link @ inverse * link, axis=-1), 0)
    mean = weights @ means
    return mean, _MARGIN * np.sqrt(weights @ (unexplained + (means - mean) ** 2))


def _shapes(ratio: Array) -> Array:
    """(points, shapes) at these ratios of frequency. Each is 0 at a ratio of 1, and rises."""
    logarithm = np.log(ratio)[:, None]
    return np.where(_POWERS == 0, logarithm, np.expm1(_POWERS * logarithm) / np.where(_POWERS == 0, 1, _POWERS))


def _variances(steps: Array, scatter: Array, shapes: Array, widths: Array) -> tuple[Array, Array]:
    """Of the shapes' factors as (sets, shapes), and of the walk over a unit of ln f as (sets, steps)."""
    sizes = np.abs(steps) + scatter[1:]
    # Where the error turns, terms cancel, so a small step does not show that they are small.
    turning = steps[:-2] * steps[2:] < 0
    sizes[1:-1] = np.maximum(sizes[1:-1], 0.3 * turning * np.minimum(sizes[:-2], sizes[2:]))
    # A shape shows in every step, while something rough may happen in one alone.
    factors = _STRONGEST * 10 ** (-_DECADES * _SETS)
    return (factors[:, :-1] * np.min(sizes[:, None] / shapes, axis=0)) ** 2, (factors[:, -1:] * sizes) ** 2 / widths
