"""A standard's uncertainty between the points of its file, and its correlation along frequency, in closed form."""

import numpy as np
import pytest
from scipy.interpolate import CubicSpline

import fourtp
from fourtp.uncertainty import correlation, per_point
from fourtp.vna.calibration.coefficients import Coefficients
from fourtp.vna.calibration.definitions import Definition

close = np.testing.assert_allclose


def from_file(frequency, s, u=None, further=0.0):
    s = (s + 0j * frequency)[:, None, None]
    s = s if u is None else per_point(s, u[:, None, None], "file")
    return Definition("load", fourtp.Sweep(frequency, s), further, "key")


def kernel(frequency, other, longest=12e-9):
    """Half is smooth in ln f, and half is echoes whose delays are even in ln τ."""
    delays = 0.05e-9 * (longest / 0.05e-9) ** ((np.arange(1000) + 0.5) / 1000)
    echoes = np.cos(2 * np.pi * (frequency[:, None] - other) * delays).mean(axis=1)
    return (np.exp(-(np.log(frequency / other) ** 2) / 8) + echoes) / 2


def test_a_loss_without_a_delay_is_nothing():
    close(Coefficients("short", {"loss": 2e9}).s(np.array([1e6, 1e9])), -1)
    close(Coefficients("thru", {"delay": 1e-10}).s(np.array([2.5e9])), [[[0, -1j], [-1j, 0]]], atol=1e-12)


@pytest.mark.parametrize(
    "frequency",
    [
        np.linspace(1e6, 3e9, 1500),
        np.linspace(1e9, 1.004e9, 50),
        np.array([1e6, 2e8, 3e9]),
        np.geomspace(1e3, 1e7, 300),
    ],
)
def test_the_correlation_along_dense_and_sparse_grids(frequency):
    s = Definition("load", Coefficients("load", {}), 1e-3, "key").at(frequency)[:, 0, 0].real
    rows = np.arange(len(frequency))[:: -max(len(frequency) // 100, 1)]
    for row in (0, len(frequency) // 2, -1):
        close(correlation(s[rows], s[row]), kernel(frequency[rows], frequency[row]), atol=5e-3)


def test_the_parts_of_a_thru_have_errors_of_their_own():
    frequency = np.array([1e9, 2e9, 3e9])
    s = Definition("thru", Coefficients("thru", {}), 1e-3, "key").at(frequency)
    close(s.u, np.full((3, 2, 2), 1e-3 + 1e-3j))
    close(s.sum(axis=(1, 2)).u, 2e-3 + 2e-3j)


@pytest.mark.parametrize(("size", "expected"), [(2e-7, 2e-7), (5e-8, 0)])
def test_only_a_size_like_rounding_is_dropped(size, expected):
    s = Definition("load", Coefficients("load", {}), size, "key").at(np.array([1e9]))
    close(s.real.u, expected)


def test_a_further_uncertainty_adds_in_quadrature():
    frequency = np.array([1e9, 2e9])
    close(from_file(frequency, 0.1, np.full(2, 3e-3), 4e-3).at(frequency).real.u, 5e-3)


@pytest.mark.parametrize(
    ("sizes", "variance"),
    [
        ((1, 1.15), 0.75 + 0.25 * 1.15**2),
        ((1.15, 1), 0.25 + 0.75 * 1.15**2),
        ((1, 1.17), 1.17**2),
        ((1.17, 1), 1.17**2),
    ],
)
def test_variances_run_straight_unless_the_size_steps_by_over_16_per_cent(sizes, variance):
    s = from_file(np.array([1e9, 2e9]), 0.1, 1e-3 * np.array(sizes)).at(np.array([1.25e9]))
    close(s.real.u, 1e-3 * variance**0.5)


@pytest.mark.parametrize(
    ("ratio", "expected"), [(1.15, 1), (1.2, 1 / 1.2), (3, 1 / 3), (1 / 1.2, 1 / 1.2), (0.25, 0.25)]
)
def test_the_correlation_across_a_step_is_divided_by_its_ratio(ratio, expected):
    """The points between the two of the file go with the one that has the larger size."""
    known = np.array([0.9e9, 1e9, 1.001e9, 1.1e9])
    frequency = np.linspace(0.99e9, 1.01e9, 81)
    s = from_file(known, 0.1, 1e-3 * np.array([1, 1, ratio, ratio])).at(frequency)[:, 0, 0].real
    is_beyond = frequency > (1.0001e9 if ratio > 1 else 1.0009e9)
    close(correlation(s, s[0]), kernel(frequency, frequency[0]) * np.where(is_beyond, expected, 1), atol=5e-3)


def test_the_eight_largest_steps_count():
    frequency = 1e9 + 1e4 * np.arange(11)
    ratios = np.array([1.5, 1 / 1.6, 1.2, 1.7, 1 / 1.8, 1 / 1.25, 1.9, 1 / 2, 2.1, 1 / 2.2])
    s = from_file(frequency, 0.1, 1e-3 * np.cumprod([1, *ratios])).at(frequency)[:, 0, 0].real
    close(correlation(s[1:], s[:-1]), 1 / np.array([1.5, 1.6, 1, 1.7, 1.8, 1, 1.9, 2, 2.1, 2.2]), atol=2e-3)


def test_a_point_that_is_called_exact_makes_no_step():
    frequency = 1e9 + 1e4 * np.arange(3)
    s = from_file(frequency, 0.1, np.array([1e-3, 0, 1e-3])).at(frequency)[:, 0, 0].real
    assert correlation(s[0], s[2]) == pytest.approx(1, abs=1e-3)


def test_a_step_in_a_file_with_a_real_part_alone():
    frequency = 1e9 + 1e4 * np.arange(2)
    s = per_point(np.full((2, 1, 1), 0.1), np.array([1e-3, 2e-3])[:, None, None], "file") + 0j
    found = Definition("load", fourtp.Sweep(frequency, s), 0.0, "key").at(frequency)[:, 0, 0].real
    assert correlation(found[0], found[1]) == pytest.approx(0.5, abs=1e-3)


def test_between_two_points_alone_the_error_is_a_brownian_bridge():
    s = from_file(np.array([1e9, 2e9]), np.array([0, 0.3 + 0.4j])).at(np.array([1e9, 1.1e9, 1.5e9]))[:, 0, 0]
    close(s.value, [0, 0.03 + 0.04j, 0.15 + 0.2j])
    close(s.u, np.array([0, 0.15, 0.25]) * (1 + 1j))


@pytest.mark.parametrize("points", [3, 6])
def test_with_few_points_the_error_is_the_sag_of_a_straight_line(points):
    """A chord of c·x² over a step h is off by c·h²/4 at its middle."""
    known, x = 1 + np.arange(points), np.array([1.2, 2, 2.9])
    s = from_file(1e9 * known, -0.01j * known**2).at(1e9 * x)[:, 0, 0]
    close(s.value, -0.01j * x**2)
    close(s.real.u, [0.0025, 0, 0.0025])


def test_each_interval_takes_the_largest_sag_of_itself_and_its_neighbours():
    known = np.array([1, 5, 6, 8, 9, 12])
    s = from_file(1e9 * known, 0.004 * known**2).at(1e9 * (known[:-1] + 0.3))
    close(s.real.u.ravel(), 0.001 * np.array([4, 4, 2, 3, 3]) ** 2)


def test_from_seven_points_on_a_cubic_has_no_error():
    known, x = np.arange(1, 8), np.array([1.2, 4.5, 6.9])
    s = from_file(1e9 * known, 1e-3 * known**3).at(1e9 * x)[:, 0, 0]
    close(s.value, 1e-3 * x**3)
    close(s.u, 0, atol=1e-12)


def test_the_entry_that_is_worst_to_interpolate_counts_for_all():
    for known, expected in ((np.array([1, 2]), 0.015), (np.array([1, 2, 3]), 0.0025)):
        s = np.zeros((len(known), 2, 2), complex)
        s[:, 1, 0] = 0.01 * known**2
        found = Definition("thru", fourtp.Sweep(1e9 * known, s), 0.0, "key").at(np.array([1.5e9]))
        close(found.real.u, np.full((1, 2, 2), expected))


def test_the_error_of_a_spline_is_a_fifteenth_of_what_half_the_points_change():
    known = np.linspace(1e9, 9e9, 9)
    s, middles = np.exp(-2j * np.pi * known * 60e-12), known[:3] + 0.5e9
    halves = [CubicSpline(known[rows], s[rows])(middles) for rows in ([0, 2, 4, 6, 8], [0, 1, 3, 5, 7, 8])]
    expected = np.abs(halves - CubicSpline(known, s)(middles)).max() / 15
    close(from_file(known, s).at(np.array([2.2e9])).real.u, expected)
