"""The uncertainty from stray reflections, against hand calculation and plain loops over the points."""

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from fourtp.material import strays
from fourtp.material.holder import Faces
from fourtp.material.strays import Clues, clues_of, misfit_of_eta
from fourtp.uncertainty import correlation, per_point

close = np.testing.assert_allclose


def plain(theta, **given):
    """Of a specimen without loss or dispersion, on a perfect VNA."""
    theta, zero = np.array(theta, float), np.zeros(len(theta))
    usual = Clues(theta, theta / 2, zero + np.log(2) + 0j, zero + 0j, zero + 0j, zero + 1, zero)
    return usual._replace(**{name: np.array(value) + zero for name, value in given.items()})


def test_the_clues_of_a_slab():
    eps, mu, span = 6 - 0.4j, 1.5 - 0.2j, np.array([0.3, 0.8, 1.7])
    index, eta = np.sqrt(eps * mu), np.sqrt(mu / eps)
    gamma, p = (eta - 1) / (eta + 1), np.exp(-1j * span * index)
    t, r = p * (1 - gamma**2) / (1 - gamma**2 * p**2), gamma * (1 - p**2) / (1 - gamma**2 * p**2)

    def log_eta(r):
        return np.log(((1 + r) ** 2 - t**2) / ((1 - r) ** 2 - t**2)) / 2

    faces = Faces(t, per_point(r * np.exp(-0.4j), 1e-3, "S11"), per_point(r * np.exp(0.4j), 1e-3, "S22"))
    found = clues_of(eps * per_point(np.ones(3, complex), 0.02 + 0.06j, "eps"), mu, faces, 0.4, span)
    close([found.theta, found.span], [span * index.real, span])
    close(found.log_index, np.log(index))
    close(found.log_eta, np.log(eta))
    close(found.u_log_eta, 0.01 + 0.03j)
    close(found.lever, np.abs(log_eta(r + 1e-6) - log_eta(r - 1e-6)) / 2e-6, rtol=1e-6)
    assert not found.lopsided.any()


def test_the_faces_may_differ_by_twice_their_uncertainty_along_the_reflection_and_across_it():
    half, direction = np.array([5 + 7j, -5 + 5j, 1 - 7j, 1 + 5j]) * 1e-4, np.exp(0.7j)
    half = per_point(half, 1e-4 + 3e-4j, "half")
    # The product of the two has the direction of r.
    middle = np.sqrt(0.25 + half.value**2)
    faces = Faces(np.full(4, 0.6j), (middle + half) * direction, (middle - half) * direction)
    found = clues_of(per_point(np.full(4, 4 + 0j), 0.01, "eps"), 1, faces, 0.0, np.ones(4))
    close(found.lopsided, np.array([21 + 13, 21, 13, 0]) * 1e-8, rtol=1e-4)


def test_a_departure_within_rounding_is_explained():
    assert not strays._unexplained(np.array([5e-10, -5e-10]), np.zeros(2)).any()
    assert not strays._unexplained(np.array([2e-3 + 5e-10]), np.array([1e-3])).any()


def test_the_mean_within_reach_includes_both_ends():
    found = strays._mean_within(np.array([0, 1, 2, 5]), 1, np.array([1, 2, 4, 8]), np.array([1, 3, 2, 5]))
    close(found, [7 / 4, 15 / 6, 14 / 5, 8])


@pytest.mark.parametrize(("width", "reaches"), [(2, [1]), (6, [1, 2]), (7, [1, 2, 4]), (20, [1, 2, 4, 8])])
def test_the_excess_is_the_largest_departure_over_any_reach_that_dispersion_and_loss_leave(width, reaches):
    random = np.random.default_rng(width)
    theta = 1 + np.sort(np.r_[0, width, random.uniform(0, width, 14)])
    log_index = 0.7 + 0.004 * random.normal(size=16) - 1j * random.uniform(-0.004, 0.02, 16)
    log_eta = 0.05 * random.normal(size=(16, 2)) @ [1, 1j] + (0.3 - 0.2j) * theta / width
    clues = plain(theta, log_index=log_index, log_eta=log_eta, lever=random.uniform(1, 3, 16))
    drift = cumulative_trapezoid(np.clip(-log_index.imag, 0, None), np.log(theta), initial=0)
    expected = np.zeros((16, 2))
    for row in range(16):
        for reach in reaches:
            weights = (np.abs(theta - theta[row]) <= np.pi * reach) / clues.lever**2
            departure = np.average(log_eta[row] - log_eta, weights=weights)
            room = sum(np.average(np.abs(x - x[row]) ** 2, weights=weights) ** 0.5 for x in (log_index, drift))
            expected[row] = np.maximum(expected[row], np.abs([departure.real, departure.imag]) - room)
    close(strays._excess(clues), expected @ [1, 1j], atol=1e-7)


def test_loss_makes_room_also_where_the_phase_falls_with_frequency():
    # The drift is 0, 0.1 and 0.2, although the first and the last point have one frequency.
    clues = plain([1, 2, 3], span=[1, np.e, 1], log_index=0.7 - 0.1j, log_eta=[0, 0, 3])
    close(strays._excess(clues), [1, 1, 2] - 0.1 * np.sqrt([5 / 3, 2 / 3, 5 / 3]), rtol=1e-6)


def test_the_stray_is_the_unexplained_excess_over_the_lever_or_else_the_difference_of_the_faces():
    clues = plain([1, 2], log_eta=[0, 0.1 + 0.26j], u_log_eta=0.015 + 0.025j, lever=4, lopsided=[0, 4e-4])
    # ln η lies 0.05 + 0.13j from its mean, of which 0.04 and 0.12 are unexplained.
    close(strays._stray_squares(clues), [[1e-4, 4e-4], [9e-4, 9e-4]], rtol=1e-5)


def test_a_stray_counts_at_its_point_within_half_a_wavelength_and_in_proportion_to_frequency():
    theta, lever = np.array([3, 1, 2, 3.5, 4.5, 30, 60]), np.array([1, 2, 3, 4, 5, 6, 7])
    clues = plain(theta, lopsided=[0, 12e-6, 0, 1, 0, 0, np.nan], lever=lever)
    found = misfit_of_eta(clues, theta != 3.5, "key")
    # The unsteady point lies a third of the way from one with the stray among its four to one without.
    squares = [12 / 4, 12, 12 / 4, 2, *(12 * theta[4:] ** 2 / (9 + 1 + 4 + 4.5**2 + 900))]
    close(found.u, (1 + 1j) * lever * 1e-3 * np.sqrt(squares))
    assert not found.value.any()
    close(correlation(found.real, found.imag), 0)


def test_the_real_and_the_imaginary_part_have_their_own_sizes():
    found = misfit_of_eta(plain([1, 1], log_eta=[0, 0.02 + 0.06j], lever=3), np.ones(2, bool), "key")
    close(found.u, 0.01 + 0.03j, rtol=1e-5)
    found = misfit_of_eta(plain([1, 1, 1], log_eta=[0, 0.02, 0], lever=[3, 3, np.nan]), np.ones(3, bool), "key")
    close(found.u, [0.01, 0.01, 0], rtol=1e-5)


@pytest.mark.parametrize(("lopsided", "steady"), [(0, True), (1e-4, False)])
def test_without_a_steady_point_that_shows_a_stray_there_is_no_input(lopsided, steady):
    found = misfit_of_eta(plain([1, 2], lopsided=lopsided), np.full(2, steady), "key")
    assert isinstance(found, np.ndarray) and not found.any()
