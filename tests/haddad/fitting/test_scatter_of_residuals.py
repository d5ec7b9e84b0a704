"""What the residuals of the per-point methods show, against dense least squares and hand calculation."""

from types import SimpleNamespace as Stub

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import block_diag
from scipy.stats import chi2, norm

from fourtp.haddad.fitting import propagated, scatter
from fourtp.haddad.fitting.scatter import Scatter, _explain, _Explained, _Sample, examine, noise_in, unstated_noise
from fourtp.uncertainty import covariance_matrix, per_point, uncertain

close = np.testing.assert_allclose
PRECISION, X, CENTRE = np.array([0.0, 3.0]), np.array([0.2, 0.9]), np.array([0.0, 0.4])


def made_up(seed, points, shared=3, width=2):
    """Residuals with their noise, their Jacobian, and the effects of some shared errors."""
    random = np.random.default_rng(seed)
    r, u = random.normal(size=(points, width)), random.uniform(0.5, 2, (points, width))
    j, b = random.normal(size=(points, width, 2)), 3 * random.normal(size=(points, width, shared))
    residuals = per_point(r, u, "noise") + (b * uncertain(np.zeros(shared), 1.0, "shared")).sum(axis=-1)
    return Stub(frequency=1.0 + np.arange(points), r=r, noise=np.hypot(u, 1e-3), j=j, b=b, residuals=residuals)


def minimum_of(*data):
    problem = Stub(data=data, names=["a", "b"], precision=PRECISION, centre=CENTRE)
    return Stub(problem=problem, x=X, at=lambda index, rows: (data[index].residuals[rows], data[index].j[rows]))


def test_noise_is_the_median_third_difference_over_that_of_a_unit_normal():
    rows = np.arange(30.0)
    zigzag = (-1) ** rows[:, None] * [1.0, 3.0] + 50 * rows[:, None] ** 2  # its third differences are 8 and 24
    zigzag[11] += 1e6
    unit = norm.ppf(0.75) * np.linalg.norm([1, -3, 3, -1])
    close(noise_in(zigzag, axis=0), [8 / unit, 24 / unit], rtol=1e-4)
    assert noise_in(np.random.default_rng(1).normal(0, 3, (4000, 5))) == approx(3, rel=0.03)


def test_unstated_noise_is_white_with_a_mean_of_zero_and_unit_variance():
    noise = unstated_noise(3, 2, "key")
    close(noise.value, np.zeros((3, 2)))
    close(covariance_matrix(noise.T), [np.eye(3)] * 2)


@pytest.mark.parametrize(("noisier", "larger"), [(True, True), (True, False), (False, True), (False, False)])
def test_widening_brings_noise_and_shared_errors_to_the_sizes_seen_and_spares_the_models_inputs(noisier, larger):
    held, rows = uncertain(0.0, 0.7, "held"), np.array([1, 2])
    residuals = per_point([[1.0], [2.0]], 0.5, "noise") + uncertain(0.0, 0.2, "match") + held
    seen = Scatter(3.0, 5.0, 1.0, 1.0, noisier, larger, False)
    widened = seen.widened(residuals, rows, unstated_noise(3, 1, "key"), [held])[:, 0]
    shared = (0.2 * (5 if larger else 1)) ** 2 + 0.7**2
    close(widened.value, [1, 2])
    close(covariance_matrix(widened), shared + (0.5 * (3 if noisier else 1)) ** 2 * np.eye(2), rtol=1e-5)


@pytest.mark.parametrize(("points", "edges"), [(16, range(17)), (64, [0, 9, 18, 27, 36, 45, 54, 64])])
def test_bins_hold_means_whose_noise_averages_down_to_a_floor(points, edges):
    data = made_up(1, points)
    sample = _Sample(minimum_of(data), 0)
    assert len(sample.binned_r) == len(edges) - 1
    for index in range(len(edges) - 1):
        rows = np.arange(edges[index], edges[index + 1])
        close(sample.binned_r[index], data.r[rows].mean(axis=0))
        close(sample.binned_columns[index], np.dstack([data.j, data.b])[rows].mean(axis=0))
        floor = np.sqrt(np.sum(data.b[rows].mean(axis=0) ** 2, axis=1)) / 100 + 1e-3
        close(sample.bin_u(3)[index] ** 2, 9 * np.sum(data.noise[rows] ** 2, axis=0) / len(rows) ** 2 + floor**2)


def test_the_linear_fit_of_two_sets_is_that_of_the_normal_equations():
    data = made_up(1, 9), made_up(2, 7, shared=4)
    minimum, us = minimum_of(*data), [1.5 * each.noise for each in data]
    found = _explain(minimum, [_Sample(minimum, index) for index in range(2)], us)

    design = np.hstack(
        [np.vstack([each.j.reshape(-1, 2) for each in data]), block_diag(*(np.vstack(each.b) for each in data))]
    )
    r, weight = np.concatenate([each.r.ravel() for each in data]), np.concatenate([u.ravel() for u in us]) ** -2
    prior = np.diag([0, 9, *[1] * 7])
    covariance = np.linalg.inv(design.T * weight @ design + prior)
    solution = covariance @ (design.T * weight @ r + prior @ np.r_[X - CENTRE, np.zeros(7)])
    remainder, hat = r - design @ solution, np.diag(design @ covariance @ design.T * weight)
    for own, each, rows, shared in zip(found, data, np.s_[:18, 18:], np.s_[2:5, 5:], strict=True):
        assert own.noise_ratio == approx(noise_in(remainder[rows].reshape(-1, 2) / each.noise))
        assert own.chi_squared == approx(weight[rows] @ remainder[rows] ** 2)
        assert own.dof == approx(each.r.size - hat[rows].sum())
        assert own.shared_squares == approx(solution[shared] @ solution[shared])
        assert own.shared_dof == approx(each.b.shape[-1] - np.trace(covariance[shared, shared]))


def test_no_test_has_less_than_one_degree_of_freedom():
    for data, name in ((made_up(1, 4, shared=9, width=1), "dof"), (made_up(1, 9, shared=1), "shared_dof")):
        minimum = minimum_of(data)
        (found,) = _explain(minimum, [_Sample(minimum, 0)], [data.noise / 100])
        assert getattr(found, name) == 1


def examined(monkeypatch, ratio=1.0, chi_squared=5.0, shared_squares=1.0):
    """The verdict on 100 residuals, whose noise is thus sure to 50 %, and the u of each of the three fits."""
    answers = [(ratio, 0, 1, 0, 1), (0, chi_squared, 10.0, 0, 1), (0, 0, 1, shared_squares, 4.0)]
    asked = []

    def explain(minimum, samples, us):
        asked.extend(us)
        return [_Explained(*answers[len(asked) - 1])]

    monkeypatch.setattr(scatter, "_Sample", lambda *_: Stub(r=np.zeros((25, 4)), bin_u=lambda ratio: ratio))
    monkeypatch.setattr(scatter, "_explain", explain)
    return *examine(minimum_of(None)), asked


@pytest.mark.parametrize(("ratio", "used"), [(0.4, 0.6), (0.8, 1.0), (1.49, 1.49), (1.51, 1.51)])
def test_misfit_is_judged_against_the_noise_seen_erring_towards_that_stated(monkeypatch, ratio, used):
    found, us = examined(monkeypatch, ratio)
    assert us == approx([1, used, used])
    assert (found.noise_ratio, found.noisier) == (ratio, ratio > 1.5)


def test_misfit_loosens_the_bins_before_the_shared_errors_are_judged(monkeypatch):
    found, us = examined(monkeypatch, 2.0, chi_squared=90.0, shared_squares=36.0)
    assert us == approx([1, 2, 6])
    assert (found.shared_ratio, found.chi_squared, found.dof) == (3, 90, 10)


@pytest.mark.parametrize("factor", [0.999, 1.001])
def test_two_in_a_thousand_good_sweeps_are_faulted(monkeypatch, factor):
    found, _ = examined(monkeypatch, chi_squared=factor * chi2.isf(0.002, 10))
    assert (found.misfit, found.larger) == (factor > 1, False)
    found, _ = examined(monkeypatch, shared_squares=factor * chi2.isf(0.002, 4))
    assert (found.misfit, found.larger) == (False, factor > 1)


def test_a_sweep_with_three_times_the_noise_is_only_called_noisier():
    data = made_up(4, 500)
    data.residuals = data.residuals - data.r + 3 * data.noise * data.r
    (found,) = examine(minimum_of(data))
    assert found.noise_ratio == approx(3, rel=0.1)
    assert (found.noisier, found.larger, found.misfit) == (True, False, False)


def test_a_note_on_the_share_of_noise_needs_per_point_uncertainties():
    def notes(stated):
        return list(propagated._notes(Stub(stated=stated), Scatter(1.0, 1.0, 1.0, 1.0, False, False, False)))

    (note,) = notes(Stub(only_per_point=True, noise=np.array([0.2, 0.6])))
    assert "20 % of their variance" in note
    assert notes(None) == notes(Stub(only_per_point=True, noise=None)) == []
    assert notes(Stub(only_per_point=False, noise=np.ones(2))) == []


def test_one_sweep_with_per_point_uncertainties_has_its_noise_measured_over_the_band_and_all_is_refitted(monkeypatch):
    def measured(stated):
        measurement = Stub(stated=stated, only_per_point=bool(stated and stated.only_per_point), key="key")
        measurement.with_noise = lambda fraction: Stub(stated=None, key="key", fraction=fraction)
        return Stub(measurement=measurement, noise_fraction=lambda stated, model, highest: f"up to {highest}")

    sweeps = [measured(stated) for stated in (None, Stub(only_per_point=False, noise=None), Stub(only_per_point=True))]
    member = Stub(resistor=Stub(with_inputs=dict, cutoff=9.0), local=dict)
    data = Stub(frequency=np.array([1.0, 2.0, 3.0, 4.0]), width=2, rms=lambda values: (0.0, 0.0))
    minimum, fits = Stub(problem=Stub(named=dict), x={}, values=lambda *_: {}), []
    fitter = Stub(plan=Stub(members=[member] * 3), measured=sweeps)
    fitter.minimum = lambda progress: fits.append(progress) or (minimum, [data] * 3)
    monkeypatch.setattr(propagated, "replace", lambda old, **changes: Stub(**vars(old) | changes))
    monkeypatch.setattr(propagated, "unchecked", lambda resistor: resistor)
    monkeypatch.setattr(propagated, "MeasuredS", lambda measurement, highest: Stub(measurement=measurement))
    monkeypatch.setattr(propagated, "examine", lambda _: [Scatter(1.0, 1.0, 1.0, 1.0, False, False, False)] * 3)

    outcomes = propagated.solve(fitter, None).outcomes
    assert len(fits) == 2
    assert [getattr(each.measurement, "fraction", None) for each in outcomes] == [None, None, "up to 4.0"]
    assert [each.span for each in outcomes] == [(1.0, 4.0)] * 3
