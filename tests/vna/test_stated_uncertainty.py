"""The uncertainty that sweeps bring with them is never averaged down. The expected matrices are written out."""

import numpy as np
import pytest
from helpers import random_s
from scipy.linalg import block_diag, polar, sqrtm

from fourtp import Sweep
from fourtp.uncertainty import correlation, covariance_matrix, per_point, sensitivity, uncertain
from fourtp.vna.measurement import Measured

close = np.testing.assert_allclose
FREQUENCY, ALL = np.array([1e8, 9e8]), slice(None)
S = random_s(1, 2, 2)
FACTORS = 1e-3 * np.random.default_rng(1).normal(size=(2, 2, 8, 12))
FIRST, SECOND = FACTORS @ FACTORS.mT


def sweep(covariance, offset=0.0, shared=0.0, group="sweep file"):
    return Sweep(FREQUENCY, per_point(S + offset, None, "own", covariance=covariance, group=group) + shared)


def parts(z):
    return np.stack([z.real, z.imag], axis=-1)


def across_the_sweep(measured):
    return covariance_matrix(parts(measured.stated.errors(ALL)).reshape(-1))


def vna_patterns(s, frequency):
    """How the default errors of a two-port VNA move each part of S, in rows of length 1."""
    columns = []
    for port in np.diag([1, 0]), np.diag([0, 1]):
        both = port @ s + s @ port
        columns += [way * move for move in (1e-3 * port, 2e-3 * s @ port @ s) for way in (1, 1j)]
        columns += [5e-4 * both, -2j * np.pi * frequency * 0.2e-12 * both]
    effects = parts(np.array(columns)).reshape(-1, 8).T
    return effects / np.linalg.norm(effects, axis=1, keepdims=True)


def nearest_rotation(matrix):
    """The polar factor, without the two directions that no error reaches: all leave S21/S12 as it is."""
    rotation, stretch = polar(matrix)
    return rotation @ np.linalg.pinv(stretch, rtol=1e-9) @ stretch


def test_repeats_have_the_mean_of_their_covariances():
    shared = uncertain(0j, 1e-3 + 2e-3j, "shared")
    measured = Measured([sweep(FIRST, 0, shared), sweep(SECOND, 1e-4, 3 * shared)], None)
    mean = (FIRST + SECOND) / 2
    close(across_the_sweep(measured), block_diag(*mean) + np.kron(np.ones((8, 8)), np.diag([4e-6, 16e-6])), atol=1e-16)
    close(measured.stated.per_point_u(np.array([1])), [np.sqrt(np.diag(mean[1]))])
    close(sensitivity(measured.s(ALL), shared), 2)


def test_one_sweep_keeps_its_own_inputs():
    given = sweep(FIRST, 0, uncertain(0j, 1e-3, "shared"))
    close(np.abs((Measured([given], None).s(ALL) - given.s).u), 0, atol=1e-10)


def test_repeats_with_shared_inputs_alone_gain_no_others():
    shared = uncertain(0j, 1e-3, "shared")
    measured = Measured([Sweep(FREQUENCY, S + offset + shared) for offset in (0, 1e-4)], None)
    assert set(measured.s(ALL).real.budget()) == {"shared", "repeats"}


def test_exact_parts_stay_exact_and_large_ones_large():
    variances = np.diag([0, 1, 4, 0, 1e-6, 1e-12, 1, 0.25])
    measured = Measured([sweep(variances), sweep(variances, 1e-4)], None)
    close(across_the_sweep(measured), block_diag(variances, variances), atol=1e-20)


@pytest.mark.parametrize("relates_entries", [False, True])
def test_what_is_not_noise_is_shared_in_two_patterns(relates_entries):
    """One is constant along the sweep. The other is a VNA's, turned to have the file's correlations if it has any."""
    within = np.kron(np.eye(4), np.ones((2, 2)))
    # Only the first two entries are related, and only at one point.
    stated = FIRST * [within, block_diag(np.ones((4, 4)), within[4:, 4:]) if relates_entries else within]
    noise = np.linspace(0, 0.9, 8)
    u = np.sqrt(np.diagonal(stated, axis1=1, axis2=2))
    roots = [sqrtm(matrix / np.outer(sizes, sizes)) for matrix, sizes in zip(stated, u, strict=True)]
    turning = [vna_patterns(s, f) for s, f in zip(S, FREQUENCY, strict=True)]
    if relates_entries:
        turning = [root @ nearest_rotation(root @ pattern) for root, pattern in zip(roots, turning, strict=True)]
    shared = np.tile(np.sqrt(1 - noise**2), 2)[:, None] * np.hstack([np.vstack(roots), np.vstack(turning)])
    own = block_diag(*(noise[:, None] * root for root in roots))
    found = across_the_sweep(Measured([sweep(stated)], None).with_noise(noise)) / np.outer(u, u)
    close(found, shared @ shared.T + own @ own.T, atol=2e-3 if relates_entries else 1e-9)


def test_a_calibration_shares_the_patterns_between_sweeps():
    first, second = (Measured([sweep(FIRST, offset)], None).with_noise(np.zeros(8)) for offset in (0, 1e-9))
    close(correlation(first.s(ALL).real, second.s(ALL).real), 0)
    close(correlation(first.in_calibration("k").s(ALL).real, second.in_calibration("k").s(ALL).real), 1)


def test_only_per_point_means_that_nothing_tells_how_frequencies_are_related():
    shared = uncertain(0j, 1e-3, "shared")
    for given, expected in (
        (sweep(FIRST, group="noise"), True),
        (sweep(FIRST, 0, shared), True),
        (sweep(FIRST, 0, shared, group="noise"), False),
        (Sweep(FREQUENCY, S + shared), False),
        (Sweep(FREQUENCY, S), False),
    ):
        assert Measured([given], None).only_per_point == expected


@pytest.mark.parametrize("r", [0.6, -0.6])
def test_both_patterns_have_the_files_correlation_of_either_sign(r):
    stated = np.eye(8)
    stated[0, 6] = stated[6, 0] = r
    found = across_the_sweep(Measured([sweep(1e-6 * stated)], None).with_noise(np.zeros(8)))
    close(found[np.ix_([0, 6], [0, 6])], 2e-6 * np.array([[1, r], [r, 1]]), rtol=1e-3)


def test_an_entry_of_zero_that_no_error_of_a_vna_moves_has_the_constant_pattern_alone():
    isolated = Sweep(FREQUENCY, per_point(S * np.eye(2), 1e-3, "own"))
    u = Measured([isolated], None).with_noise(np.zeros(8)).s(ALL).real.u
    close(u, [1e-3 * np.sqrt(1 + np.eye(2))] * 2)
