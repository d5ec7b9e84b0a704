"""The uncertainties against GTC, and against the scatter that simulated errors cause."""

import GTC
import numpy as np
import pytest
from material.specimens import AIR, BAND, extracted, measured, specimen
from scipy.constants import c

from fourtp import Sweep, Vna
from fourtp.uncertainty import correlation, per_point

EXACT = Vna(0, 0, 0, 0, 0)


def test_nrw_agrees_with_gtc_on_the_textbook_formulas():
    sweep = specimen(6.2 - 0.3j, 1.8 - 0.25j, frequency=np.array([0.3e9, 0.6e9, 0.9e9]))
    # The whole covariance of a point, in which S12 has the error of S21.
    covariance = 0.002**2 * np.kron([[1, 0, 0, 0], [0, 1, 1, 0], [0, 1, 1, 0], [0, 0, 0, 1]], np.eye(2))
    stated = Sweep(sweep.frequency, per_point(sweep.s, None, "s", covariance=covariance))
    result, _ = extracted(stated, "20 ± 0.05 mm", before="12 ± 0.03 mm", after="18 ± 0.02 mm", method="nrw")
    length, before, after = GTC.ureal(0.02, 5e-5), GTC.ureal(0.012, 3e-5), GTC.ureal(0.018, 2e-5)
    s11, _, s21, s22 = (GTC.ucomplex(entry, 0.002) for entry in sweep.s[2].ravel())
    gamma0 = 2j * np.pi * 0.9e9 * AIR**0.5 / c
    r = (s11 * GTC.exp(2 * gamma0 * before) + s22 * GTC.exp(2 * gamma0 * after)) / 2
    t = s21 * GTC.exp(gamma0 * (before + after))
    x = (r * r - t * t + 1) / (2 * r)
    gamma = min(x + GTC.sqrt(x * x - 1), x - GTC.sqrt(x * x - 1), key=lambda root: abs(root.x))
    index = -GTC.log((r + t - gamma) / (1 - (r + t) * gamma)) / (gamma0 * length)
    eta = (1 + gamma) / (1 - gamma)
    for ours, theirs in ((result.permittivity[2], AIR * index / eta), (result.permeability[2], index * eta)):
        assert (ours.value, ours.u.real, ours.u.imag) == pytest.approx((theirs.x, *theirs.u), rel=1e-7)
        assert correlation(ours.real, ours.imag) == pytest.approx(theirs.r, abs=1e-7)


@pytest.mark.parametrize("eps", [4 - 0.01j, 12 - 4j])
def test_the_iteration_feels_each_input_as_a_rerun_does(eps):
    sweep, exact = specimen(eps, frequency=BAND[::20]), {"length": 0.02, "line_length": 0.05, "mu": 1.0}
    result, _ = extracted(sweep, "0.02 ± 1e-7", line_length="0.05 ± 1e-7", mu="1 ± 1e-7", vna=EXACT)
    for name, value in exact.items():
        moved, _ = extracted(sweep, **(exact | {name: value + 1e-7}))
        shift = np.abs(moved.permittivity.value.real - eps.real)
        assert result.permittivity.real.budget()[name] == pytest.approx(shift, rel=1e-3, abs=1e-9)


def quantities(result):
    eps = result.permittivity[[3, 12, 29]]
    return np.concatenate([eps.real, eps.imag, np.stack([result.length, result.before, result.after])])


def test_solved_lengths_and_their_permittivity_scatter_as_stated():
    sweep = specimen(4 - 0.05j, frequency=BAND[7::8])
    draws = [quantities(extracted(measured(sweep, seed), line_length=0.05)[0]).value for seed in range(60)]
    truth = quantities(extracted(sweep, line_length=0.05)[0])
    scatter = np.sqrt(np.mean((draws - truth.value) ** 2, axis=0))
    assert scatter == pytest.approx(truth.u, rel=0.3)  # 60 draws know it to 9 %


@pytest.mark.parametrize("own", [False, True])
def test_more_points_do_not_average_a_length_down(own):
    us = []
    for count in (40, 2500):
        sweep = specimen(4 - 0.05j, frequency=np.linspace(0.3e9, 12e9, count))
        sweep = Sweep(sweep.frequency, per_point(sweep.s, 0.002, "file")) if own else sweep
        result, _ = extracted(sweep, line_length=0.05)
        us.append([result.length.u, result.before.u])
    assert us[1] == pytest.approx(us[0], rel=0.1)


def test_errors_beyond_the_stated_ones_widen_a_solved_length():
    quiet = Vna(1e-6, 1e-5, 1e-5, 1e-5, 1e-15)
    result, _ = extracted(measured(specimen(4 - 0.05j), 3), line_length=0.05, vna=quiet)
    assert result.length.budget("group").share("misfit") > 0.9
    assert abs(result.length.value - 0.02) < 3 * result.length.u


def test_an_empty_sweep_of_the_same_calibration_cancels_its_delay():
    def delay(vna):
        result, _ = extracted(specimen(2.05), 0.02, line_length=0.05, empty=specimen(AIR), vna=vna)
        return result.permittivity[100].real.budget()["vna.delay"]

    assert delay(Vna(calibration="Monday")) < 0.1 * delay(Vna())


def test_repeats_bring_their_scatter():
    repeats = [measured(specimen(2.05), seed) for seed in range(3)]
    eps = extracted(repeats, 0.02, line_length=0.05, vna=EXACT)[0].permittivity.real
    singles = [extracted(each, 0.02, line_length=0.05)[0].permittivity.value.real for each in repeats]
    assert eps.u[50] == pytest.approx(np.std(singles, axis=0, ddof=1)[50] / 3**0.5, rel=0.02)
    assert eps.dof[50] == pytest.approx(2)


def test_nrw_flags_the_points_where_first_order_fails():
    # Here the sensitivity of εr′ to the reference planes passes through zero.
    sweep = specimen(17.46 - 0.008j, length=0.00418, frequency=np.linspace(10.8e9, 18e9, 101))
    result, _ = extracted(measured(sweep, 207), 0.00418, before=0.012, after=0.018, method="nrw")
    z = np.abs(result.permittivity.value.real - 17.46) / result.permittivity.u.real
    assert z[result.unstable].max() > 5 > z[~result.unstable].max()
