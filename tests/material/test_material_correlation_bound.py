"""The bound for unstated correlations, on linear functions of S, where it is a sum of known terms."""

import numpy as np
import pytest

from fourtp import Sweep
from fourtp.material.holder import Holder
from fourtp.material.unstated import OpenErrors, bounded_length
from fourtp.uncertainty import per_point, uncertain
from fourtp.vna.measurement import Measured

close = np.testing.assert_allclose
ROWS, S = np.arange(3), np.full((3, 2, 2), 0.3 + 0.1j)
U = 1e-3 * np.array([[1 + 2j, 3 + 5j], [7 + 4j, 6 + 8j]])
GROWTH = np.array([1, 2, 4])
WEIGHTS = np.array([[2 - 1j, 0.5j], [-3, 1 + 4j]])
LENGTH, POSITION = uncertain(0.0, 0.03, "file.length"), uncertain(0.0, 0.04, "file.position")


def measured(s):
    return Measured([Sweep(1e9 + 1e6 * np.arange(len(s)), s)], None)


def errors_of(s, empty=None):
    return OpenErrors(Holder(measured(s), None if empty is None else measured(empty), 0.05), np.arange(len(s)))


def combined(s):
    return (s * WEIGHTS).sum(axis=(1, 2))


def test_the_effects_of_all_eight_numbers_and_the_solved_lengths_add_linearly():
    s = per_point(S, GROWTH[:, None, None] * U, "file")
    z = combined(s) + (1 - 2j) * LENGTH + 3 * POSITION + uncertain(0j, 0.1, "other")
    found = errors_of(s).bounded(z, "z")
    close(found.value, z.value)
    close(found.real.u, np.hypot(GROWTH * (2 + 2 + 2.5 + 21 + 6 + 32) * 1e-3 + 0.03 + 0.12, 0.1))
    close(found.imag.u, np.hypot(GROWTH * (1 + 4 + 1.5 + 12 + 24 + 8) * 1e-3 + 0.06, 0.1))


def test_the_errors_of_the_empty_line_add_too():
    s, empty = per_point(S, U + 0 * S, "file"), per_point(2 * S, 3 * U + 0 * S, "file")
    close(errors_of(s, empty).bounded(s[:, 0, 0] - empty[:, 1, 0], "z").u, 0.022 + 0.014j)


@pytest.mark.parametrize("s", [S, uncertain(S, 1e-3, "shared")])
def test_a_sweep_without_per_point_uncertainties_leaves_nothing_open(s):
    z = 1j * LENGTH + 1j * POSITION + np.zeros(3)
    close(errors_of(s).bounded(z, "z").u, 0.05j)


@pytest.mark.parametrize("u_phase", [5e-3, 0])
def test_modulus_and_phase_add_linearly_where_the_file_states_those(u_phase):
    along, across = np.array([0.6, 0.8]), np.array([-0.8, 0.6])
    matrix = np.kron(np.eye(4), 1e-3**2 * np.outer(along, along) + u_phase**2 * np.outer(across, across))
    s = per_point(S, None, "file", covariance=[matrix] * 3)
    found = errors_of(s).bounded(s[:, 0, 0] + 2 * s[:, 1, 1], "z")
    close(found.u, 3 * (0.6e-3 + 0.8 * u_phase) + 3j * (0.8e-3 + 0.6 * u_phase))


@pytest.mark.parametrize("size", [1e-7, 1e-3])
@pytest.mark.parametrize("pair", [(0, 2), (1, 2), (5, 7)])
def test_the_whole_covariance_of_a_point_is_used_as_it_stands(size, pair):
    correlation, u = np.eye(8), size * np.arange(1.0, 9)
    correlation[pair] = correlation[pair[::-1]] = -0.01
    matrix, slopes = correlation * np.outer(u, u), np.array([2, 1, 0, -0.5, -3, 0, 1, -4])
    s = per_point(S, None, "file", covariance=[matrix] * 3)
    errors, each = errors_of(s), np.sqrt(slopes @ matrix @ slopes)
    close(errors.bounded(combined(s) + size * LENGTH, "z").real.u, each + 0.03 * size)
    close(errors.u_of_sum(combined(s).real), 3 * each)


def test_two_files_of_whole_covariances_add_linearly_and_a_correlation_of_rounding_is_none():
    def stated(value, correlation):
        matrix = 1e-6 * (np.diag([1, 2] * 4) + correlation * (1 - np.eye(8)))
        return per_point(value, None, "file", covariance=[matrix] * 3)

    s, empty, rounded = stated(S, 0.5), stated(2 * S, -0.1), stated(S, 1e-9)
    x = (s[:, 0, 0] + s[:, 1, 1] + empty[:, 0, 1] + empty[:, 1, 0]).real
    close(errors_of(s, empty).u_of_sum(x), 3e-3 * (3**0.5 + 1.8**0.5))
    close(errors_of(rounded).u_of_sum((rounded[:, 0, 0] + rounded[:, 1, 1]).real), 6e-3)


def test_a_sum_over_few_points_adds_all_effects_linearly():
    s = per_point(S, GROWTH[:, None, None] * U, "file")
    close(errors_of(s).u_of_sum(combined(s).real), 7 * 65.5e-3)


def test_the_share_that_the_sweep_shows_as_noise_adds_in_quadrature():
    # Of a zigzag the sixth difference is 64 times as large, and of noise √924 times.
    count, shown = 200, np.array([[0.9 + 0j, 0], [0, 0.6j]])
    zigzag = (shown.real * U.real + 1j * shown.imag * U.imag) * 924**0.5 / 64
    s = per_point(0.3 + (-1) ** np.arange(count)[:, None, None] * zigzag, np.broadcast_to(U, (count, 2, 2)), "file")
    slopes = np.linspace(1, 2, count)
    effects = np.outer([6e-3, 8e-3], slopes)
    weights, each = effects / effects.sum(), effects.sum(axis=0)
    noise = (6 * 0.81 + 8 * 0.36) / 14 - 2 * np.sqrt(8 * np.sum(weights**2))
    found = errors_of(s).u_of_sum(slopes * (6 * s[:, 0, 0].real - s[:, 1, 1].imag))
    assert noise > 0.2
    close(found**2, (1 - noise) * each.sum() ** 2 + noise * each @ each)


def test_a_solved_length_and_position_add_linearly_in_the_air_beside_the_specimen():
    other = uncertain(0.5, 0.24, "line")
    both = bounded_length(other - LENGTH + POSITION, "key")
    close([both.value, both.u, both.budget()["file.correlation"]], [0.5, 0.25, np.sqrt(2 * 0.03 * 0.04)])
    assert "file.correlation" not in bounded_length(other - LENGTH, "key").budget()
