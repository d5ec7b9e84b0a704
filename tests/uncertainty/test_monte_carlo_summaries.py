"""What is said of a set of draws. Most models here ignore theirs and return a ladder, whose quantiles are known."""

import math
import statistics

import numpy as np
import pytest
from scipy import stats

import fourtp
from fourtp.uncertainty import Uncertain, monte_carlo, per_point, uncertain
from fourtp.uncertainty.draws import Sampler, along_sweep
from fourtp.uncertainty.montecarlo import Trials, over_sweep, paired_correlation, reach, trials_of

close = np.testing.assert_allclose
K = statistics.NormalDist().inv_cdf(0.975)


def summary(draws, value=0.0, u=1.0):
    return monte_carlo(lambda x: x if isinstance(x, Uncertain) else draws, uncertain(value, u, "x"), trials=len(draws))


def ladder(low, high, low_scatter, high_scatter, count=4001):
    """Draws with these 2.5 % and 97.5 % points, which two binomial standard deviations of the rank move so far."""
    ranks = 2 * stats.binom(count, 0.025).std() / count
    places = [0, 0.05, 0.95, 1]
    lower, upper = (0.025 * scatter / ranks * np.array([-1, 1]) for scatter in (low_scatter, high_scatter))
    return np.interp(np.linspace(0, 1, count), places, [*(low + lower), *(high + upper)])


def test_the_statistics_of_the_whole_numbers_up_to_200():
    found = summary(np.arange(201.0))
    close([found.mean, found.u, found.low, found.high], [100, math.sqrt(201 * 202 / 12), 5, 195], rtol=1e-12)
    assert found.undefined == 0
    close([reach(found, value) for value in (90, 120)], [105, 115])


def test_equal_draws_have_no_scatter_at_all():
    for value in np.linspace(0.1, 1e3, 12):  # the mean of most of these is rounded
        found = summary(np.full(301, value), value, 0.0)
        assert (found.u, found.verdict) == (0, "valid")


@pytest.mark.parametrize(("error", "verdict"), [(2e-15, "valid"), (1e-13, "invalid")])
def test_an_exact_value_may_differ_from_its_draws_by_rounding_alone(error, verdict):
    assert summary(np.full(100, -1e6 * (1 + error)), -1e6, 0.0).verdict == verdict


@pytest.mark.parametrize(("u", "tolerance"), [(0.94, 0.05), (0.96, 0.5), (2.0, 0.5), (300.0, 50.0), (0.004, 0.0005)])
def test_the_tolerance_is_half_a_unit_of_the_first_digit(u, tolerance):
    """JCGM 101:2008, 7.9.2 and 8.2."""
    for share, verdict in (0.97, "valid"), (1.03, "invalid"):
        for low, high in (1, 0), (-1, 0), (0, 1), (0, -1):
            ends = 7 + K * u * np.array([-1, 1]) + share * tolerance * np.array([low, high])
            assert summary(ladder(*ends, 0, 0, 201), 7.0, u).verdict == verdict


@pytest.mark.parametrize("scatters", [(0.1, 0.02), (0.02, 0.1)])
@pytest.mark.parametrize(
    ("distance", "verdict"), [(0.399, "valid"), (0.401, "undecided"), (0.649, "undecided"), (0.651, "invalid")]
)
def test_the_verdict_allows_for_the_sampling_error_of_the_worse_end(scatters, distance, verdict):
    """With a tolerance of 0.5, it is valid up to 0.5 − 0.1, and invalid from 0.5 + 1.5 × 0.1."""
    assert summary(ladder(-K, K + distance, *scatters)).verdict == verdict


@pytest.mark.parametrize(("lost", "verdict"), [(9, "valid"), (11, "invalid")])
def test_one_draw_in_a_hundred_may_give_no_number(lost, verdict):
    with pytest.warns(fourtp.FourtpWarning, match="domain"):
        found = summary(np.r_[ladder(-K, K, 0, 0, 1000 - lost), np.full(lost, np.nan)])
    assert (found.undefined, found.verdict) == (pytest.approx(lost / 1000), verdict)


def test_statistics_need_two_numbers():
    with pytest.warns(fourtp.FourtpWarning, match="domain"):
        one, two = (summary(np.r_[draws, np.full(100 - len(draws), np.nan)]) for draws in ([1.0], [1.0, 3.0]))
    assert np.isnan([one.mean, one.u, one.low, one.high]).all() and (one.undefined, one.verdict) == (1, "invalid")
    close([two.mean, two.u, two.undefined], [2, math.sqrt(2), 0.98])


def test_a_value_that_is_no_number_gets_no_verdict():
    found = summary(np.arange(100.0), np.nan)
    assert found.verdict == "" and np.isnan([found.mean, found.u, found.low, found.high]).all()


@pytest.mark.parametrize(("kept", "batch"), [(10**6, 10**6), (24_000, 9000), (4000, 9000), (10, 9000)])
def test_a_sweep_gives_the_same_in_pieces_of_any_size(monkeypatch, kept, batch):
    monkeypatch.setattr("fourtp.uncertainty.montecarlo._KEPT", kept)
    monkeypatch.setattr("fourtp.uncertainty.montecarlo._BATCH", batch)
    centres, sizes, periods = np.arange(5.0) * 10 + 3, np.linspace(0.1, 0.5, 5), np.arange(5.0) + 6
    a, b, shown = per_point(centres, 3 * sizes / 5, "a"), per_point(0 * centres, 4 * sizes / 5, "b"), []

    def model(values, rows):
        total = values["a"] + values["b"]
        turns = 0 if isinstance(total, Uncertain) else np.arange(len(total))[:, None] % 5 - 1
        return {"sum": total, "angle": total + turns * periods[rows], "b": -values["b"], "a": values["a"]}

    found = over_sweep(
        5,
        lambda rows: {"a": a[rows], "b": b[rows]},
        model,
        Trials(2000, 1, lambda _, done: shown.append(done)),
        periods={"angle": periods},
        pairs=[("sum", "a"), ("angle", "b")],
    )
    close((found["sum"].mean - centres) / sizes, 0, atol=0.08)
    close(found["sum"].u, sizes, rtol=0.06)
    close([found["angle"].mean, found["angle"].u], [found["sum"].mean, found["sum"].u], rtol=1e-10)
    close([paired_correlation(found[key]) for key in ("sum", "angle")], [[0.6] * 5, [-0.8] * 5], atol=0.05)
    assert np.isnan(paired_correlation(found["a"])).all()
    assert len(set(np.round(found["sum"].u / sizes, 9))) == 5  # no piece repeats the draws of another
    assert shown[0] == 0 and shown == sorted(set(shown)) and shown[-1] < 1


def test_progress_is_the_fraction_of_the_results_that_is_drawn(monkeypatch):
    """Room for 200 results holds two of four quantities at one point; room for 1200 holds three whole points."""
    monkeypatch.setattr("fourtp.uncertainty.montecarlo._BATCH", 500)
    x = per_point(np.zeros(5), 1.0, "x")
    for kept, quantities in (200, 2), (1200, 4):
        monkeypatch.setattr("fourtp.uncertainty.montecarlo._KEPT", kept)
        drawn, shown = [], []

        def model(values, rows, drawn=drawn, quantities=quantities):
            if not isinstance(values["x"], Uncertain):
                drawn.append(values["x"].size * quantities)
            return dict.fromkeys("abcd", values["x"])

        over_sweep(5, lambda rows: {"x": x[rows]}, model, Trials(100, 0, lambda _, done, to=shown: to.append(done)))
        assert sum(drawn) == 2000 and len(drawn) > 5
        close(shown, np.cumsum([0, *drawn[:-1]]) / 2000)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, stats.norm(3, 2)),
        ({"dof": 3}, stats.t(3, 3, 2)),
        ({"distribution": "rectangular"}, stats.uniform(3 - 12**0.5, 2 * 12**0.5)),
    ],
)
def test_draws_follow_their_distribution(options, expected):
    drawn = Sampler({"x": uncertain(3.0, 2.0, "x", **options), "plain": 4}).draw(20_000, np.random.default_rng(1))
    assert stats.kstest(drawn["x"], expected.cdf).statistic < 0.012 and drawn["plain"] == 4


def test_one_scale_of_students_t_serves_a_point_and_no_other():
    x = per_point(np.zeros((2, 2)), 1.0, "x", dof=1)
    sizes = np.log(np.abs(Sampler({"x": x}).draw(5000, np.random.default_rng(1))["x"])).reshape(-1, 4)
    # With one degree of freedom, log|t| is the difference of two like terms, and a point's parts share one of them.
    close(np.corrcoef(sizes.T), np.kron(np.eye(2), [[1, 0.5], [0.5, 1]]), atol=0.05)


def test_a_trial_counts_the_inputs_it_draws_and_the_values_it_gives():
    x = per_point(np.zeros((50, 2)), 1.0, "x")
    assert Sampler({"x": x[:3, 0], "y": uncertain(np.zeros(5), 1.0, "y")[:4]}).numbers_a_trial == (6 + 5) + (3 + 4)


def test_only_single_uncertain_numbers_get_an_axis_for_the_sweep():
    values = along_sweep({"one": uncertain(1.0, 1.0, "x"), "many": uncertain([1.0, 2.0], 1.0, "y"), "plain": 2.0})
    assert [np.shape(value) for value in values.values()] == [(1,), (2,), ()]


def test_trials_may_be_written_in_any_way():
    assert [trials_of(count, 3, print).count for count in (1000, "1_000", "1e3", 1e3)] == [1000] * 4
    assert trials_of(None, 0, print) is None


def test_without_any_room_a_model_gets_one_draw_of_one_point_for_one_quantity(monkeypatch):
    monkeypatch.setattr("fourtp.uncertainty.montecarlo._KEPT", 1)
    monkeypatch.setattr("fourtp.uncertainty.montecarlo._BATCH", 1)
    centres, shapes = np.array([3.0, 5.0]), []
    x = per_point(centres, 1.0, "x")

    def model(values, rows):
        if isinstance(values["x"], Uncertain):
            assert values["x"].value.tolist() == centres[rows].tolist()  # it is told the rows of its inputs
        else:
            shapes.append(values["x"].shape)
        return dict.fromkeys("ab", values["x"])

    over_sweep(2, lambda rows: {"x": x[rows]}, model, Trials(100))
    assert shapes == [(1, 1)] * (100 * 2 * 2)
