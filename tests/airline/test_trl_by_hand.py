"""TRL's propagation constant: its uncertainty against a straight-line fit, and which points get a value."""

from types import SimpleNamespace

import numpy as np
import pytest
import skrf
from scipy import stats
from scipy.constants import c

import fourtp
from fourtp.airline import trl
from fourtp.core import Origin, silent
from fourtp.uncertainty import per_point, uncertain
from fourtp.vna.measurement import Measured

close = np.testing.assert_allclose
AIR = 1.000649
PER_HERTZ = 2 * np.pi * AIR**0.5 / c
GAMMA = np.array([2 + 20j, 5 + 130j])


def matched(product):
    return np.exp(-np.asarray(product, complex))[:, None, None] * [[0, 1], [1, 0]]


def fitted(gamma, products, lengths, u=1e-4):
    return trl._with_uncertainty(gamma, [per_point(matched(each), u, "S") for each in products], lengths)


def standards(frequency, gamma, lengths, u):
    """A thru, and lines with their lengths."""
    thru, *lines = (
        Measured([fourtp.Sweep(frequency, per_point(matched(gamma * x), u, "S"), origin=Origin(f"{x} m"))], None)
        for x in (0, *lengths)
    )
    return thru, [(line, uncertain(x, 1e-9, "length")) for line, x in zip(lines, lengths, strict=True)]


def test_the_transfer_matrix_is_that_of_scikit_rf():
    s = np.random.default_rng(0).normal(size=(3, 2, 2, 2)) @ [1, 1j]
    close(trl._transfer(s), skrf.network.s2t(s))


@pytest.mark.parametrize("x", [[0, 0.05], [0, 0.01, 0.04], [0, 0.01, 0.04, 0.09]])
def test_the_sweeps_and_the_lengths_act_as_on_the_slope_of_a_straight_line(x):
    x = np.array(x)
    gamma, distinct, agreeing = fitted(GAMMA, np.outer(x, GAMMA), uncertain(x, 1e-4 * x, "length"))
    weights = np.polyfit(x, np.eye(len(x)), 1)[0]
    # Each standard gives γℓ = −(ln S21 + ln S12)/2.
    from_s = np.linalg.norm(weights * 1e-4 / 2**0.5 * np.exp(np.outer(GAMMA.real, x)), axis=1)
    assert distinct.all() and agreeing.all()
    close(gamma.value, GAMMA)
    for part in (np.real, np.imag):
        close(part(gamma).budget()["S"], from_s)
        close(part(gamma).budget()["length"], part(GAMMA) * np.linalg.norm(weights * 1e-4 * x))


@pytest.mark.parametrize("count", [3, 5])
def test_the_scatter_of_the_lines_is_the_standard_error_of_the_slope(count):
    x = np.array([0, 0.01, 0.04, 0.06, 0.09])[:count]
    y = np.outer(x, GAMMA) + 0.01 * np.random.default_rng(1).normal(size=(count, 2, 2)) @ [1, 1j]
    gamma = fitted(GAMMA, y, x, 1e-9)[0]
    for part in (np.real, np.imag):
        close(part(gamma).u, [stats.linregress(x, each).stderr for each in part(y).T], rtol=1e-6)
        close(part(gamma).dof, count - 2, rtol=1e-6)


def test_a_line_differs_from_the_thru_beyond_three_times_the_noise():
    # The eigenvalues lie 2·sin(βℓ) apart, and four entries give each part of that twice their own noise.
    product = 1j * np.arcsin(np.array([2.9, 3.1]) * 2**0.5 * 1e-4)
    assert list(fitted(product / 0.05, [0 * product, product], np.array([0, 0.05]))[1]) == [False, True]


def test_a_noise_of_phase_parts_the_eigenvalues_and_a_shared_error_does_not_count():
    product = 1j * np.array([2.9e-4, 3.1e-4])
    delay = per_point(np.zeros(2), 1e-4, "noise") + uncertain(0.0, 1e-2, "shared")
    s = [per_point(matched(0 * product), 0, "S"), matched(product) * np.exp(1j * delay)[:, None, None]]
    assert list(trl._with_uncertainty(product / 0.05, s, np.array([0, 0.05]))[1]) == [False, True]


def test_gamma_moves_with_the_line_whatever_the_error_boxes_are():
    gamma, moved = 3 + 1j * np.linspace(10, 120, 16), uncertain(0j, 1e-3 + 2e-3j, "gamma")
    left, right = np.random.default_rng(2).normal(size=(2, 16, 2, 2, 2)) @ [1, 1j]

    def raw(product):
        return skrf.network.t2s(left @ skrf.network.s2t(matched(product)) @ right)

    slope = (raw(0.05 * (gamma + 1e-4)) - raw(0.05 * (gamma - 1e-4))) / 2e-4
    s = [per_point(raw(0 * gamma), 0, "S"), raw(0.05 * gamma) + slope * moved]
    found, _, agreeing = trl._with_uncertainty(gamma, s, np.array([0, 0.05]))
    assert agreeing.all() and np.abs((found - moved).u).max() < 1e-9


def test_exact_sweeps_agree_within_rounding():
    assert fitted(GAMMA + 1e-10, [0 * GAMMA, 0.05 * GAMMA], np.array([0, 0.05]), 0)[2].all()


def test_a_point_without_gamma_leaves_the_others_alone():
    x = np.array([0, 0.01, 0.04])
    assert list(fitted(GAMMA * [1, np.nan], np.outer(x, GAMMA), x)[2]) == [True, False]


def test_the_line_must_have_the_frequencies_of_the_thru():
    (thru, _), (_, lines) = (standards(np.array([1e9, top]), GAMMA, [0.05], 1e-4) for top in (2e9, 3e9))
    with pytest.raises(fourtp.InputError, match="different frequencies"):
        trl.trl_propagation(thru, lines, [], AIR, silent)


def test_gamma_must_lie_within_twice_the_uncertainty_of_the_slope():
    true, u = np.full(5, 20j), 2**0.5 * 1e-4 / 0.05
    gamma = true + u * np.array([1.9, -1.9j, -2.1, 2.1j, np.nan])
    assert list(fitted(gamma, [0 * true, 0.05 * true], np.array([0, 0.05]))[2]) == [True, True, False, False, False]


def test_no_line_may_miss_the_common_gamma_by_much():
    x, true = np.array([0, 0.02, 0.04]), np.full(3, 20j)
    # The middle one of three keeps two thirds of its error as a residual.
    y = np.outer(x, true) + np.outer([0, 1.5, 0], [0.29j, 0.31j, -0.31])
    assert list(fitted(true, y, x)[2]) == [True, False, False]


def test_a_line_that_is_surely_faster_than_light_gets_no_value():
    f, u = np.linspace(1e9, 1.4e9, 5), 1e-3 / 0.05
    beta = 0.9 * PER_HERTZ * f - u * np.array([-50, 0, 3.9, 4.1, -50])
    phase = per_point(0.05 * beta, 1e-3, "phase")
    line = Measured([fourtp.Sweep(f, np.exp(-1j * phase)[:, None, None] * np.eye(2)[::-1])], None)
    thru, [(_, length)] = standards(f, 1j * beta, [0.05], 1e-9)
    with pytest.warns(fourtp.FourtpWarning, match=r"at 1 of 5 points, first at 1\.3 GHz"):
        found = trl.trl_propagation(thru, [(line, length)], [], AIR, silent)
    close(found.gamma.value.imag, np.where([1, 1, 1, 0, 1], beta, np.nan))
    assert np.isnan(found.gamma.value[3].real)


@pytest.mark.parametrize("lengths", [[0.05], [0.02, 0.05]])
def test_the_result_names_its_files_and_any_scatter(lengths):
    f = np.array([1e9, 2e9])
    gamma = 0.1 + 1j * PER_HERTZ * f
    found = trl.trl_propagation(*standards(f, gamma, lengths, 1e-4), [], AIR, silent)
    close(found.gamma.value, gamma)
    assert [origin.name for origin in found.origins] == [f"{x} m" for x in [*lengths[::-1], 0]]
    assert found.uncertainty_from.endswith("the lines' scatter") == (len(lengths) > 1)


@pytest.mark.parametrize("count", [0, 1, 2, 3])
def test_switch_terms_come_before_the_reflect_and_are_taken_off_all_sweeps(count, monkeypatch):
    f, calls = np.array([1e9, 2e9]), []
    true = [*(matched(1j * PER_HERTZ * f * x) + 0.1 * np.eye(2) for x in (0, 0.05)), matched([3, 3]) - 0.9 * np.eye(2)]
    terms = [np.full((2, 1, 1), term * (count > 1)) for term in (0.1 + 0.05j, -0.07j)]
    networks = [skrf.Network(f=f, f_unit="Hz", s=s, z0=50) for s in (*true, *terms)]
    *raw, reflect = (skrf.calibration.terminate(each, *networks[3:]).s for each in networks[:3])
    others = [fourtp.Sweep(f, s) for s in terms * (count // 2) + [reflect] * (count % 2)]

    def calibration(*_, **options):
        calls.append(options)
        return SimpleNamespace(gamma=1j)

    monkeypatch.setattr(skrf.calibration, "TUGMultilineTRL", calibration)
    close(trl._by_scikit_rf(f, raw, np.array([0, 0.05]), others, AIR, silent)[1], true[:2])
    assert bool(calls[0]) == count % 2
    if calls[0]:
        close(calls[0]["reflect_meas"][0].s, true[2])
        assert calls[0]["reflect_est"] == [-1]


def test_each_few_points_start_from_the_later_half_of_those_before_once_the_phase_is_clear(monkeypatch):
    # The line is 0.18, 0.34 and 0.5 rad of air long where the second, third and fourth eight begin.
    beta, index, starts, done = 0.4 * np.arange(1, 33), 2 + np.arange(32) / 100, [], []
    index[12] = np.nan

    def calibration(lines, _, permittivity):
        assert len(lines[0]) == 8
        starts.append(permittivity)
        rows = np.isin(beta / PER_HERTZ, lines[0].f)
        return SimpleNamespace(gamma=1j * (beta * index)[rows])

    monkeypatch.setattr(skrf.calibration, "TUGMultilineTRL", calibration)
    raw, lengths = [matched(0 * beta)] * 2, np.array([0, 0.05])
    gamma, _ = trl._by_scikit_rf(beta / PER_HERTZ, raw, lengths, [], 3.0, lambda _, part: done.append(part))
    close(gamma, 1j * beta * index)
    close(np.real(starts), [3, 3, AIR * 2.11**2, AIR * 2.18**2])
    assert np.all(np.imag(starts) < 0) and done == [0, 0.25, 0.5, 0.75]
