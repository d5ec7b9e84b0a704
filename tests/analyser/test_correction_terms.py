"""Each term of a corrected reading's uncertainty, in modulus and in phase, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose as close

import fourtp
from fourtp import Readings
from fourtp.analyser.specification import guard_band_of, verdict_ranks
from fourtp.uncertainty import MonteCarlo, bend, per_point, uncertain

F = np.array([1e3, 1e4, 1e5])
pytestmark = pytest.mark.filterwarnings("ignore:the calibration rests on single")


def against(reference, logarithm=0j, f=F, scatter=0j, sweeps=5, **more):
    """A calibration in which ln(reading / reference) is `logarithm`, and one sweep has this relative scatter."""
    z = reference + np.zeros(len(f), complex)
    noise = per_point(0 * z, np.broadcast_to(scatter, z.shape) / sweeps**0.5, "analyser.repeats")
    limits, dc = np.full((len(f), 2), np.nan), uncertain(abs(z[0]), 0, "dc")
    reading, true = z * np.exp(logarithm) * (1 + noise), z + 0 * dc
    return fourtp.Calibration(
        "R", 3, f, reading, true, limits, 1, fourtp.Instrument(), None, sweeps, (), dc, "R-X", "", **more
    )


def correction(calibrations, z, f=F):
    """ln(corrected / reading), and which points are in range."""
    result = fourtp.correct(calibrations, Readings(f, z + np.zeros(len(f))))
    return np.log(result.impedance / result.reading.value), result.in_range.tolist()


def term(logarithm, name):
    return logarithm.real.budget()[name] + 1j * logarithm.imag.budget()[name]


def test_between_two_standards_modulus_and_phase_each_spread():
    low, high = 1e-3 + 4e-3j, 3e-3 - 2e-3j
    found, _ = correction([against(100j, low), against(1000, high)], -1j * 10 ** np.array([2.25, 2.5, 2.9]))
    share = np.array([0.25, 0.5, 0.9])
    close(found.value, -((1 - share) * low + share * high), rtol=1e-9)
    close(term(found, "correction.between_standards"), np.sqrt(share * (1 - share)) * (2e-3 + 6e-3j), rtol=1e-9)


@pytest.mark.parametrize(("other", "share"), [(1000, 0.5), (1040, 0.5), (1070, 0)])
def test_standards_within_five_per_cent_share_their_weight(other, share):
    both = [against(1000, 1e-3), against(other, 3e-3)]
    close(correction(both, 800)[0].value, -(1e-3 + 2e-3 * share), rtol=1e-9)
    close(correction(both, 1400)[0].value, -(3e-3 - 2e-3 * share), rtol=1e-9)


def test_only_the_standards_that_cover_a_frequency_count():
    both = [against(1000, 1e-3), against(1000, 3e-3, F * 100)]
    f = np.array([500, 1e3, 1e5, 1e6, 2e7])
    with pytest.warns(fourtp.FourtpWarning, match="2 of 5 points"):
        found, in_range = correction(both, 1000, f)
    close(found.value, [-1e-3, -1e-3, -2e-3, -3e-3, -3e-3], rtol=1e-6)
    assert in_range == [False, True, True, True, False]


def test_the_range_ends_a_factor_of_one_and_a_half_from_the_standards():
    with pytest.warns(fourtp.FourtpWarning, match="2 of 6 points"):
        _, in_range = correction([against(100), against(1e4)], np.array([66, 67, 500, 5000, 14900, 15100]), F[[0] * 6])
    assert in_range == [False, True, True, True, True, False]


def test_a_single_reading_scatters_in_modulus_and_phase_as_the_calibrations_sweeps_did():
    scatter = np.array([1, 3, 5]) * (1e-5 + 4e-5j)
    found, _ = correction(against(1000, scatter=scatter, sweeps=4), 1000, np.array([1e3, 5.5e3, 1e5]))
    close(term(found, "analyser.repeatability"), np.array([1, 2, 5]) * (1e-5 + 4e-5j), rtol=1e-9)
    # Welch and Satterthwaite, for variances of 1 with 3 degrees of freedom and of 1/4 with infinitely many.
    assert found.real.dof[0] == pytest.approx(3 * 1.25**2)


def test_the_calibration_with_the_fewest_repeats_sets_the_degrees_of_freedom():
    both = [against(1000, scatter=1e-5, sweeps=2), against(1000, scatter=1e-5, sweeps=10**6), against(1e5, sweeps=1)]
    found = correction(both, 900)[0].real
    assert found.dof[0] == pytest.approx(found.u[0] ** 4 / 1e-20)


def test_a_calibration_at_one_frequency_corrects_there():
    found, in_range = correction(against(1000, 1e-3j, F[:1]), 1000, F[:1])
    assert (found.value[0], found.u[0], in_range) == (pytest.approx(-1e-3j), 0, [True])


@pytest.mark.parametrize("unit", [1, 1j])
def test_interpolation_is_nothing_at_the_points_and_one_error_between_them(unit):
    known = np.array([1e3, 2e3, 1e4, 1.1e4, 1e5])
    f = np.r_[known * (1 + 3e-9), np.sqrt(known[1:] * known[:-1]), 1.0001e3, 0.9999e5]
    values = 1e-3 * np.array([1, -2, 0.5, 3, 1])
    found = correction(against(1000, unit * values, known), 1000, f)[0] / unit
    u, at_a_point = found.real.u, np.isclose(f[:, None], known, rtol=1e-8).any(axis=1)
    assert np.all((u < 1e-15) == at_a_point)
    for row in np.flatnonzero(~at_a_point):
        left = np.searchsorted(known, f[row]) - 1
        departure, spread = bend.bend(known, -values, np.zeros(5), left, f[[row]])
        close([found.value[row].real, u[row]], [departure[0] - np.interp(f[row], known, values), spread[0]], rtol=1e-6)
    assert found.real.sum().u == pytest.approx(u.sum())


def test_two_calibrated_frequencies_warn_though_some_points_lie_on_them():
    with pytest.warns(fourtp.FourtpWarning, match="two calibrated frequencies"):
        correction(against(1000, [1e-3, 2e-3], F[[0, 2]]), 1000)


def test_monte_carlos_excess_counts_in_phase_too():
    def drawn(reach, verdict):
        return MonteCarlo(0 * F, 0 * F, 0 * F - reach / 2, 0 * F + reach, np.array([verdict] * 3), 0 * F)

    first_order = against(1000, scatter=(3e-4 + 3e-4j) * 2, sweeps=4)
    made = replace(first_order, monte_carlo=(drawn(1e-4, "invalid"), drawn(1.959964 * 5e-4, "undecided")))
    close(term(correction(made, 1000)[0], "correction.nonlinearity"), 4e-4j, rtol=1e-6)
    close(made.to_frame()["k_phase"], 1.959964 * 5 / 3)


def test_draws_of_a_phase_error_near_180_degrees_stay_on_its_turn():
    reading = -1000 * np.exp(1j * per_point([-0.01], 0.5, "digits"))
    with pytest.warns(fourtp.FourtpWarning):
        result = fourtp.calibrate(fourtp.Standard("metas-1k", 3), Readings(1e3, reading), monte_carlo=20_000)
    # The reading is drawn along its tangent, so 1.96 u there is an angle of arctan(0.98).
    assert result.expanded[0, 1] == pytest.approx(np.arctan(1.96 * 0.5), rel=0.03)


def test_each_verdict_ends_where_ilac_g8_says():
    errors = np.array([0, 0.75, 0.76, 1, 1.01, 1.25, 1.26])
    for sign in (1, -1):
        assert verdict_ranks(sign * errors, 0.125, np.ones(7), 2).tolist() == [1, 1, 2, 2, 3, 3, 4]
        assert verdict_ranks(sign * errors, 0.125, np.ones(7), 0).tolist() == [1, 1, 1, 1, 4, 4, 4]
    assert verdict_ranks(errors, 0.1, np.full(7, np.nan), 1).tolist() == [0] * 7
    rules = [(None, None), ("Guard band", "2.5"), ("simple", None), ("simple", 0), (None, 0)]
    assert [guard_band_of(*rule) for rule in rules] == [1, 2.5, 0, 0, 0]


def test_the_average_over_shapes_is_that_of_gaussian_conditioning():
    """The same model as joint normal distributions of the values themselves, conditioned by the textbook formula."""
    known, at = np.array([1, 2, 5, 9, 20, 31, 60, 90.0]), np.array([11, 17.0])
    values, noise = 1e-3 * np.array([9, 5, 2, 1, 1.02, 3, 8, 9]), 1e-5 * np.arange(1, 9)
    points = np.r_[known[1:7], at] / known[3]
    shapes = np.column_stack([1 - 1 / points, np.log(points), 2 * (points**0.5 - 1), points - 1, (points**2 - 1) / 2])
    edges = np.log(points[:6])
    walked = np.clip(np.log(points)[:, None] - edges[:-1], 0, np.diff(edges))  # of each interval
    to_steps = np.diff(np.eye(8)[:6], axis=0)
    x = (at - 9) / (20 - 9)
    to_departure = np.eye(8)[6:] - np.outer(1 - x, np.eye(8)[2]) - np.outer(x, np.eye(8)[3])
    steps = to_steps[:, :6] @ values[1:7]
    sizes = np.abs(steps) + noise[2:7]
    sizes[2] = 0.3 * min(sizes[1], sizes[3])  # the error turns there
    means, variances, weights = [], [], []
    for draw in 5 * 10 ** (-5 * (np.arange(1, 513)[:, None] * np.sqrt([2, 3, 5, 7, 11, 13]) % 1)):
        smooth = (draw[:5] * np.min(sizes[:, None] / (to_steps @ shapes), axis=0)) ** 2
        rough = (draw[5] * sizes) ** 2 / np.diff(edges)
        joint = shapes * smooth @ shapes.T + np.minimum(walked[:, None], walked) @ rough
        seen = to_steps @ (joint + np.diag(np.r_[noise[1:7], 0, 0] ** 2)) @ to_steps.T
        gain = np.linalg.solve(seen, to_steps @ joint @ to_departure.T).T
        means.append(gain @ steps)
        variances.append(np.diag((to_departure - gain @ to_steps) @ joint @ to_departure.T))
        weights.append(np.exp(-steps @ np.linalg.solve(seen, steps) / 2) / np.linalg.det(seen) ** 0.5)
    mean = np.average(means, axis=0, weights=weights)
    variance = np.average(variances + (means - mean) ** 2, axis=0, weights=weights)
    close(bend.bend(known, values, noise, 3, at), [mean, 1.3 * variance**0.5], rtol=1e-5)
