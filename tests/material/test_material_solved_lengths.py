"""The search for a specimen's length and position, and their least squares, against closed forms."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy.constants import c

from fourtp import JobError, Sweep
from fourtp.material import lengths
from fourtp.material.holder import Holder
from fourtp.material.inputs import Lengths
from fourtp.uncertainty import per_point, uncertain
from fourtp.vna.measurement import Measured

close = np.testing.assert_allclose
PER_HERTZ = 2 * np.pi * 1.000649**0.5 / c
K, ROWS = np.linspace(20, 200, 10), np.arange(10)
NOISE = uncertain(0.0, 1e-12, "shared")  # with a shared input, a sweep counts as stating its correlations


def slab(k, eps, mu, length):
    """t and r by the sum over all passes."""
    index = np.sqrt(eps * mu + 0j)
    gamma, p = (mu - index) / (mu + index), np.exp(-1j * k * length * index)
    return p * (1 - gamma**2) / (1 - gamma**2 * p**2), gamma * (1 - p**2) / (1 - gamma**2 * p**2)


def s_of(t, r, k=K, before=0.012, after=0.018):
    t = t * np.exp(-1j * k * (before + after))
    return np.moveaxis(np.array([[r * np.exp(-2j * k * before), t], [t, r * np.exp(-2j * k * after)]]), 2, 0)


def holder_of(s, k=K, line=0.05, u=1e-4):
    return Holder(Measured([Sweep(k / PER_HERTZ, per_point(s, u, "noise") + NOISE)], None), None, line)


SPECIMEN = s_of(*slab(K, 4 - 0.1j, 1, 0.02))


def test_the_eight_lowest_minima_are_found_to_a_small_part_of_a_step():
    places = 1.0137 + 0.1003 * np.arange(10)
    depths = np.array([5, 3, 9, 0, 7, 1, 8, 2, 6, 4]) / 1e3

    def cost(x):
        return (np.maximum(x[:, None] - places, 0.4 * (places - x[:, None])) + depths).min(axis=1)

    found = lengths._minima(cost, 1, 2, 0.0011)
    close(found, sorted(zip(depths, places, strict=True))[:8], atol=3e-7, rtol=0)


@pytest.mark.parametrize(("step", "count"), [(1, 200), (2**-8, 512)])
def test_the_search_takes_the_step_but_200_trials_at_least_and_an_end_is_no_minimum(step, count):
    trials = []

    def cost(x):
        trials.extend(x)
        return -np.abs(x - 2)

    assert lengths._minima(cost, 1, 3, step) == []
    close(trials, 1 + 2 * np.arange(1, count + 1) / count)


@pytest.mark.parametrize("place", [0.0081, 0.0119, 0.9931, 0.9969])
def test_a_minimum_beside_an_end_is_found(place):
    close(lengths._minima(lambda x: 3 + (x - place) ** 2, 0, 1, 1), [(3, place)], atol=1e-6)


@pytest.mark.parametrize(("eps", "mu"), [(4 - 0.1j, 1), (9 - 0.1j, 2 - 0.1j), (1.5, 4)])
def test_the_true_length_costs_nothing_and_no_other_more_than_the_cap(eps, mu):
    costs = lengths._length_cost(holder_of(s_of(*slab(K, eps, mu, 0.02))), ROWS, np.array([0.02, 0.011]), mu)
    assert costs[0] < 1e-12 and 0.05 < costs[1] < 0.1 + 1e-12


def test_the_cost_is_the_capped_miss_of_the_reflection_weighted_by_frequency():
    # These specimens have the index 2, and so would reflect as εr = 4 does if µr were 1.
    k, mu = np.array([10, 30, 50.0]), np.array([1.02, 0.95, 1.6])
    t, r = slab(k, 4 / mu, mu, 0.02)
    miss = np.abs(r - slab(k, 4, 1, 0.02)[1])
    assert miss[1] < 0.1 < miss[2]
    found = lengths._length_cost(holder_of(s_of(t, r, k), k), ROWS[:3], np.array([0.02]), 1)
    close(found, (10 * miss[0] + 30 * miss[1] + 50 * 0.1) / 90)


@pytest.mark.parametrize(("eps", "span", "cost"), [(0.81, 0.5, 0), (0.79, 0.11, 0.1), (0.79, 0.09, 0)])
def test_a_permittivity_well_below_that_of_air_fits_only_where_the_specimen_is_too_thin_to_tell(eps, span, cost):
    k = np.array([span / 0.02])
    holder = holder_of(s_of(*slab(k, eps, 1, 0.02), k), k)
    close(lengths._length_cost(holder, ROWS[:1], np.array([0.02]), 1), cost, atol=1e-12)


SLOPES, U = np.array([2 + 1j, -3j, 0.5, 4 - 2j]), np.array([1, 2, 3, 7]) * 1e-3
# The modulus of each point's uncertainty, with a tenth of their median in quadrature.
EASED = np.hypot(2**0.5 * U, 2**0.5 * 2.5e-4)
DESIGN = np.r_[SLOPES.real, SLOPES.imag] / np.tile(EASED, 2)
GAINS = (np.linalg.pinv(DESIGN[:, None])[0] / np.tile(EASED, 2)).reshape(2, 4)  # of the real and imaginary parts


@np.errstate(invalid="ignore")
def straight(data, holder=None):
    """Fits data = SLOPES·x."""
    holder = holder or SimpleNamespace(states_only_points=False, measured=SimpleNamespace(frequency=K))
    slopes = np.resize(SLOPES, len(data))
    return lengths._least_squares(
        holder, np.arange(len(data)), lambda x, exact: slopes * x - (data.value if exact else data), 0.1, "length"
    )


@pytest.mark.parametrize("points", [4, 5000])
def test_least_squares_is_a_weighted_fit_that_skips_points_without_a_value(points):
    errors = np.array([1 + 2j, -3, 2j, 5]) * 1e-3
    data = per_point(np.r_[0.3 * SLOPES + errors, 0], np.r_[U, 1], "noise") * [1, 1, 1, 1, np.nan]
    holder = SimpleNamespace(states_only_points=False, measured=SimpleNamespace(frequency=range(points)))
    found = straight(data + uncertain(0.0, 1e-9, "shared"), holder)
    close(found.value, 0.3 + np.sum(GAINS * [errors.real, errors.imag]), rtol=1e-9)
    close(found.u, np.linalg.norm(GAINS * U), rtol=1e-6)
    close(found.budget()["shared"], 1e-9 * abs(GAINS[0].sum()), rtol=1e-6)
    assert "misfit.length" not in found.budget()


@pytest.mark.parametrize("points", [4, 5000])
def test_the_solution_moves_with_its_data(points):
    holder = SimpleNamespace(states_only_points=False, measured=SimpleNamespace(frequency=range(points)))
    true = uncertain(0.3, 1e-8, "true")  # too small to change the weights
    noise = per_point(0 * SLOPES, U, "noise")
    found = straight(noise + SLOPES * true, holder)
    expected = true + (GAINS[0] * noise.real + GAINS[1] * noise.imag).sum()
    close(found.u, expected.u)
    close((found - expected).budget().get("true", 0), 0, atol=1e-12)
    if points == 4:  # a long sweep's noise is condensed into new inputs
        assert (found - expected).u < 1e-12


def test_exact_data_are_fitted_with_equal_weights():
    found = straight(per_point(0.3 * SLOPES + [0, 0, 1e-3, 0], 0, "noise"))
    close(found.value, 0.3 + 0.5e-3 / 34.25)


def test_residuals_beyond_three_uncertainties_add_linearly_as_misfit():
    # At right angles to the slopes they leave the solution alone.
    errors = 1j * SLOPES / np.abs(SLOPES) * EASED * [5, -5, 2.9, 0]
    found = straight(per_point(0.3 * SLOPES + errors, U, "noise"))
    close(found.value, 0.3)
    close(found.budget()["misfit.length"], 4 * EASED[:2] @ np.hypot(*GAINS)[:2], rtol=1e-6)


def test_the_errors_of_a_per_point_file_add_linearly_over_the_points():
    s = per_point(0.3 * SLOPES[:, None, None] * np.ones((2, 2)), U[:, None, None] * np.ones((2, 2)), "file")
    holder = Holder(Measured([Sweep(K[:4] / PER_HERTZ, s)], None), None, 0.05)
    found = straight(s[:, 0, 0] + uncertain(0.0, 1e-9, "shared"), holder)
    close(found.budget()["file.length"], np.abs(GAINS * U).sum(), rtol=1e-6)
    close(found.budget()["shared"], 1e-9 * abs(GAINS[0].sum()), rtol=1e-6)


def test_a_curved_problem_is_solved_to_rounding_and_one_without_a_solution_is_not():
    holder, zero = holder_of(SPECIMEN), per_point([0j], 1e-3, "noise")

    def solved(function):
        with np.errstate(all="ignore"):
            return lengths._least_squares(
                holder, ROWS[:1], lambda x, exact: function(x) + (zero.value if exact else zero), 3.0, "length"
            )

    root = solved(lambda x: x * x - 2)
    close([root.value, root.u], [2**0.5, 1e-3 / (2 * 2**0.5)], rtol=1e-10)
    assert solved(lambda x: x * x + 2) is None and solved(lambda x: x * np.nan) is None


@pytest.mark.parametrize(("before", "after"), [(0.012, 0.018), (0.03, 0.0), (0.0, 0.03)])
def test_the_position_follows_from_the_phases_of_both_reflections(before, after):
    t, r = 0.6, 0.5 * np.exp(0.3j * ROWS)
    found = lengths.solved_offset(holder_of(s_of(t, r, K, before, after)), ROWS, 0.02)
    # Each point gives the offset as the difference of two phases, each good to u/|r|, over 2k.
    close([found.value, found.u], [before - after, 2**0.5 * 1e-4 / 0.5 / (2 * np.linalg.norm(K))], rtol=1e-6)


@pytest.mark.parametrize(("u", "settled"), [(0.19, True), (0.21, False)])
def test_a_position_must_be_good_to_a_fifth_of_a_radian(u, settled):
    holder = holder_of(s_of(0.6, 0.5), u=u / 200 * np.linalg.norm(K) / 2**0.5)
    assert (lengths.solved_offset(holder, ROWS, 0.02) is not None) == settled


def searches(monkeypatch, found):
    """Has the search find these minima, and notes what it was asked."""
    asked = []
    monkeypatch.setattr(lengths, "_minima", lambda *arguments: asked.extend(arguments) or found)
    return asked


@pytest.mark.parametrize(("length", "gap"), [(0.02, 0.03), (0.051, 0)])
def test_the_position_is_sought_over_all_the_air_that_there_may_be(length, gap, monkeypatch):
    asked = searches(monkeypatch, [])
    assert lengths.solved_offset(holder_of(SPECIMEN), ROWS, uncertain(length, 1e-3, "length")) is None
    cost, *grid = asked
    reach, offsets = gap + 4e-3 + 0.5 / 200, np.array([-0.006, 0.001, 0.02])
    close(grid, [-reach, reach, 0.1 / 200])
    weights = np.abs(SPECIMEN[:, 0, 0]) ** 2
    close(cost(offsets), np.average(2 * np.sin(np.outer(offsets + 0.006, K)) ** 2, 1, weights), atol=1e-12)


@pytest.mark.parametrize(
    ("costs", "settled"), [([0.49], True), ([0.51], False), ([0.1, 0.311, 0.9], True), ([0.1, 0.309], False)]
)
def test_a_position_must_fit_and_far_better_than_the_next(costs, settled, monkeypatch):
    searches(monkeypatch, list(zip(costs, [-0.0061, 0.02, 0.03], strict=False)))
    found = lengths.solved_offset(holder_of(SPECIMEN), ROWS, 0.02)
    assert found.value == pytest.approx(-0.006) if settled else found is None


@pytest.mark.parametrize(
    ("before", "after", "estimate", "low", "high"),
    [
        (None, None, None, 0, 0.05),
        (0.01, None, None, 0, 0.04),
        (None, 0.02, 0.02, 0.016, 0.025),
        (0.01, None, 0.045, 0.032, 0.04),
    ],
)
def test_the_length_is_sought_in_the_room_that_is_left_or_about_its_estimate(
    before, after, estimate, low, high, monkeypatch
):
    asked = searches(monkeypatch, [])
    with pytest.raises(JobError, match=f"no specimen from {1e3 * low:g} mm to {1e3 * high:g} mm"):
        lengths.solved_length(holder_of(SPECIMEN), ROWS, Lengths(0.05, None, before, after, estimate), 1, None)
    close(asked[1:], [low, 1.02 * high, 0.05 / 200])


def test_a_solved_length_carries_the_uncertainty_of_mu_as_a_finite_difference_does(monkeypatch):
    searches(monkeypatch, [(0, 0.0201)])
    holder = holder_of(s_of(*slab(K, 4 - 0.1j, 1.5, 0.02)))

    def solved(mu):
        return lengths.solved_length(holder, ROWS, Lengths(0.05, None, None, None), mu + 0j, 4)

    found = solved(uncertain(1.5, 1e-7, "mu"))
    close(found.value, 0.02, rtol=1e-9)
    close(found.budget()["mu"], abs(solved(1.5 + 1e-7).value - 0.02), rtol=1e-3)


def test_a_second_length_that_fits_within_the_errors_of_the_reflection_is_a_rival(monkeypatch):
    monkeypatch.setattr(lengths, "_least_squares", lambda *_: uncertain(0.02, 1e-5, "length"))
    moduli = per_point(np.abs(SPECIMEN), 1e-4, "modulus")
    holder = Holder(Measured([Sweep(K / PER_HERTZ, moduli * np.exp(1j * np.angle(SPECIMEN)))], None), None, 0.05)

    def solved(cost):
        searches(monkeypatch, [(1e-4, 0.02), (cost, 0.03)])
        return lengths.solved_length(holder, ROWS, Lengths(0.05, None, None, None), 1, 4)

    assert solved(4.1e-4).value == 0.02
    with pytest.raises(JobError, match="20 mm and 30 mm both fit"):
        solved(3.9e-4)
