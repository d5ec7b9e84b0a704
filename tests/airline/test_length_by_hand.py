"""A line's loss, phase and electrical length, and the verdict on them, against closed forms."""

import numpy as np
import pytest
from scipy import stats
from scipy.constants import c

import fourtp
from fourtp.airline import air_line, electrical_length, length_at
from fourtp.airline.length import ElectricalLength
from fourtp.airline.transmission import transmission_of, with_turns
from fourtp.uncertainty import per_point, uncertain
from fourtp.vna.measurement import Measured

close = np.testing.assert_allclose
LINE, F = air_line("7mm"), np.array([1e9, 4e9, 9e9])
PER_HERTZ = 2 * np.pi * 1.000649**0.5 / c
BETA, LENGTH = PER_HERTZ * F, uncertain(0.1, 2e-6, "length")


def sweep(forward, back, s11=0, s22=0):
    s = np.zeros((3, 2, 2), complex)
    s[:, 0, 0], s[:, 0, 1], s[:, 1, 0], s[:, 1, 1] = s11, back, forward, s22
    return fourtp.Sweep(F, per_point(s, 1e-3, "S"))


def seen(*entries):
    return transmission_of(LINE, Measured([sweep(*entries)], None), LENGTH, (None, None))


def test_a_warm_line_is_longer():
    length = length_at("150 ± 0.003 mm", "23 ± 0.2 C")
    close(length.value, 0.15 * (1 + 51e-6), rtol=1e-12)
    close(length.u, np.linalg.norm([3e-6 * (1 + 51e-6), 0.15 * 3 * 1e-6, 0.15 * 17e-6 * 0.2]))


def test_loss_and_phase_are_the_means_of_both_directions():
    found = seen(0.9 * np.exp(-0.1j * BETA - 0.03j), 0.6 * np.exp(-0.1j * BETA + 0.03j))
    close(found.loss.value, -np.log(0.75))
    close(found.loss.u, 1e-3 / 2**0.5 / 0.75)
    close(found.phase.value, 0.1 * BETA)
    close(found.phase.u, np.hypot(1e-3 / 0.9, 1e-3 / 0.6) / 2)


@pytest.mark.parametrize("sizes", [(1, [1, 0.49, 1]), ([1, 0.49, 1], 1)])
def test_half_the_wave_must_pass_in_each_direction(sizes):
    with pytest.raises(fourtp.InputError, match="at 4 GHz too little passes"):
        seen(*(np.exp(-0.1j * BETA) * size for size in sizes))


def test_a_mismatch_at_either_port_is_counted():
    t = np.exp(-0.1j * BETA)
    with pytest.warns(fourtp.FourtpWarning, match=r"at 2 points, up to 0\.030"):
        seen(t, t, [0.011j, 0.009, 0], [0, 0.009, -0.03])


def test_the_turns_follow_the_weighted_fit_of_the_nominal_length_and_the_lower_points():
    # The last point is so high that its turns show the fitted length to five digits.
    beta, lag = np.array([1.5, 4.0, 1e7]), np.array([0.36, 0.7, 0.4])
    design, observed = np.r_[1 / 0.02, beta[:2] / 0.05], np.r_[0.2 / 0.02, lag[:2] / 0.05]
    (fitted,) = np.linalg.lstsq(design[:, None], observed)[0]
    found = with_turns(beta / PER_HERTZ, lag, 0.2)
    close(found[:2], lag[:2])
    close(np.exp(1j * found), np.exp(1j * lag))
    assert abs(found[2] - 1e7 * fitted) < np.pi


@pytest.mark.parametrize(("lag", "turns"), [(3.1, 5), (3.2, 4), (-3.1, 5), (-3.2, 6)])
def test_the_nearest_turn_is_taken(lag, turns):
    close(with_turns(np.array([100 * np.pi / PER_HERTZ]), np.array([lag]), 0.1), lag + 2 * np.pi * turns)


@pytest.mark.parametrize("rho", [None, uncertain(135e-9, 1e-15, "rho")])
def test_the_electrical_length_is_the_phase_over_beta(rho):
    beta = BETA if rho is None else LINE.gamma(F, rho).value.imag
    t, u = np.exp(-1j * (0.1 * beta + 2e-3)), 1e-3 / 2**0.5
    found = electrical_length(LINE, sweep(t, t), LENGTH, resistivity=rho)
    close(found.length.value, 0.1 + 2e-3 / beta, rtol=1e-10)
    close(found.lossless.value, (0.1 * beta + 2e-3) / BETA, rtol=1e-10)
    close(found.length.u, u / beta, rtol=1e-4)
    close(found.phase_error.value, -2e-3, rtol=1e-6)
    close(found.normalised_error, 2e-3 / (stats.norm.ppf(0.975) * np.hypot(u, 2e-6 * beta)), rtol=1e-4)


@pytest.mark.parametrize(
    ("errors", "passed"),
    [
        ([0.99] * 20, True),
        ([0] * 19 + [1.99], True),
        ([0] * 18 + [1.01], False),
        ([0] * 18 + [-1.01], False),
        ([0] * 99 + [2.01], False),
        ([0] * 99 + [-2.01], False),
    ],
)
def test_one_point_in_twenty_may_lie_outside_its_expanded_uncertainty_and_none_outside_twice_that(errors, passed):
    error = per_point(0.01 * stats.norm.ppf(0.975) * np.array(errors), 0.01, "phase")
    assert ElectricalLength(np.arange(len(errors)), error, error, 0.1, error, (), "").passed is passed
