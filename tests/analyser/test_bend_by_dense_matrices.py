"""The run of an error between calibrated frequencies, against Gaussian processes that are written out in full."""

import numpy as np
import pytest
from scipy import stats

from fourtp.uncertainty.bend import bend

close = np.testing.assert_allclose
KNOWN = np.array([100, 220, 500, 800, 2000, 3500, 9000, 15000.0])
VALUES = 1e-5 * np.array([9, 5, 2, 1.9, 4, 6.5, 6.4, 12])  # it turns twice
NOISE = 1e-6 * np.array([3, 1, 2, 0.5, 1, 4, 1, 2])
SETS = 5 * 1e-5 ** (np.outer(np.arange(1, 513), np.sqrt([2, 3, 5, 7, 11, 13])) % 1)


def by_dense_matrices(known, values, noise, left, f):
    """Each set is a joint normal distribution of the readings and of the error at f, in which no constant shows."""
    near = slice(max(left - 2, 0), left + 4)
    known, values, noise, left = known[near], values[near], noise[near], left - near.start
    count, points = len(known), np.r_[known, f]
    terms = np.array([1 / points, np.log(points), np.sqrt(points), points, points**2])
    # The share of each step's walk that lies below each frequency; two points share the smaller.
    walked = np.array([np.interp(np.log(points), np.log(known[n : n + 2]), [0, 1]) for n in range(count - 1)])

    steps = np.diff(values)
    sizes = np.abs(steps) + noise[1:]
    for n, (before, after) in enumerate(zip(sizes[:-2].copy(), sizes[2:].copy(), strict=True), 1):
        if np.sign(steps[n - 1]) != np.sign(steps[n + 1]):
            sizes[n] = max(sizes[n], 0.3 * min(before, after))
    largest = (sizes / np.abs(np.diff(terms[:, :count]))).min(axis=1)
    kernel = np.einsum("st,ti,tj->sij", (SETS[:, :5] * largest) ** 2, terms, terms)
    kernel += np.einsum("sn,nij->sij", (SETS[:, 5:] * sizes) ** 2, np.minimum(walked[:, None], walked[..., None]))

    x, one = (f - known[left]) / (known[left + 1] - known[left]), np.eye(count + 1)
    off_line, from_first = one[-1] - (1 - x) * one[left] - x * one[left + 1], one[1:count] - one[0]
    readings = from_first @ (kernel + np.diag(np.r_[noise, 0] ** 2)) @ from_first.T
    link, seen = from_first @ kernel @ off_line, values[1:] - values[0]
    gain = np.linalg.solve(readings, link[..., None])[..., 0]
    means, variances = gain @ seen, off_line @ kernel @ off_line - np.sum(gain * link, axis=1)
    sigmas, axes = np.linalg.eigh(readings)
    weights = stats.norm.pdf(seen @ axes, 0, np.sqrt(sigmas)).prod(axis=1)
    mean = np.average(means, weights=weights)
    return mean, 1.3 * np.sqrt(np.average(variances + means**2, weights=weights) - mean**2)


@pytest.mark.parametrize("rows", [slice(None), slice(2), slice(3), slice(1, 5)])
@pytest.mark.parametrize("order", [1, -1])
def test_each_interval(rows, order):
    known, values, noise = KNOWN[rows], VALUES[::order][rows], NOISE[rows]
    left = np.repeat(np.arange(len(known) - 1), 2)[::-1]
    f = known[left] + np.resize([0.2, 0.7], len(left)) * np.diff(known)[left]
    expected = [by_dense_matrices(known, values, noise, *each) for each in zip(left, f, strict=True)]
    close(np.transpose(bend(known, values, noise, left, f)), expected, rtol=1e-4)


@pytest.mark.parametrize("left", [np.arange(39), np.array([5, 5, 7, 9]), np.array([4, 6, 6, 6, 8]), np.full(20, 3)])
def test_any_choice_of_intervals_in_a_long_sweep(left):
    random = np.random.default_rng(3)
    known, values, noise = np.geomspace(20, 1e8, 40), 1e-5 * random.normal(size=40), np.full(40, 3e-6)
    f = known[left] * random.uniform(1.05, 1.4, len(left))
    found = np.transpose(bend(known, values, noise, left, f))
    for row in (0, 1, 2, len(left) // 2, -4, -2, -1):
        close(found[row], by_dense_matrices(known, values, noise, left[row], f[row]), rtol=1e-4)
