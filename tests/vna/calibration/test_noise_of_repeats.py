"""The noise that repeats show, against hand calculation and SciPy's distributions."""

import numpy as np
import pytest
from scipy import stats

from fourtp.uncertainty import nominal
from fourtp.vna.calibration.noise import with_noise
from fourtp.vna.calibration.readings import Reading, Readings

close = np.testing.assert_allclose


def reading(name, repeats, ports=(1,), defined=None, **others):
    repeats = np.asarray(repeats, complex).reshape(len(repeats), -1, len(ports), len(ports))
    defined = None if defined is None else np.full(repeats.shape[1:], complex(defined))
    return Reading(name, ports, (), repeats, repeats.mean(axis=0), defined, **others)


def kit(points, tracking=1.0, thrus=(), **deviations):
    """An ideal kit behind a cable. `deviations` has, by a standard's name, what each repeat adds to its reading."""
    reflects = [
        reading(name, (gamma + deviations.get(name, np.zeros((1, points)))) * tracking, defined=gamma)
        for name, gamma in (("open", 1), ("short", -1), ("load", 0))
    ]
    return Readings(np.linspace(1e8, 1e9, points), reflects, thrus, [])


def either_side(deviation):
    return np.stack([deviation, -deviation])


def counts_repeats(raw):
    return any(line.endswith(".repeats") for line in raw.real.budget())


@pytest.mark.parametrize(
    ("floor", "trace", "sizes", "source"),
    [
        (None, None, (2e-5, 1e-4), "assumed"),
        (3e-4, None, (3e-4, 1e-4), "assumed"),
        (None, 0, (2e-5, 0), "assumed"),
        (3e-4, 4e-4, (3e-4, 4e-4), "as stated"),
    ],
)
def test_without_repeats_each_size_is_stated_or_assumed(floor, trace, sizes, source):
    readings, noise = with_noise(kit(3, tracking=0.5j), floor, trace)
    assert noise.source.startswith(source)
    close(readings.reflects[0].raw.u, np.hypot(sizes[0], sizes[1] / 2) * (1 + 1j))
    close(readings.reflects[2].raw.u, sizes[0] * (1 + 1j))


@pytest.mark.parametrize(("points", "count"), [(2, 3), (3, 2), (5, 4)])
def test_a_few_points_give_the_pooled_scatter_widened_as_students_t(points, count):
    parts = np.random.default_rng(points).normal(0, 1e-4, (count, points, 2))
    parts -= parts.mean(axis=0)
    readings, noise = with_noise(kit(points, load=parts @ [1, 1j]), None, None)
    expected = np.sqrt(parts.var(axis=0, ddof=1).mean()) * stats.t(2 * points * (count - 1)).std()
    close(noise.floor, expected)
    close(noise.trace, 5 * expected)  # a load alone says nothing of it, so the usual ratio holds
    budget = readings.reflects[2].raw[:, 0, 0].real.budget()
    close(budget["load.noise"], expected / np.sqrt(count))
    close(budget["load.repeats"], stats.sem(parts[..., 0]))
    close(nominal(readings.reflects[2].raw), 0, atol=1e-15)


def test_one_point_read_twice_has_a_finite_noise():
    """Each part has the variance 1e-8, and Student's t with two degrees of freedom has none."""
    close(with_noise(kit(1, load=either_side(np.array([1e-4]))), None, None)[1].floor, 2**0.5 * 1e-4)


def test_a_stated_size_counts_only_where_it_is_larger():
    readings = kit(2, load=either_side(np.full(2, 1e-4)))  # four degrees of freedom, which double the variance
    close(with_noise(readings, 2e-4, 1e-4)[1][:2], np.outer([2e-4, 5e-4 * 2**0.5], [1, 1]))
    close(with_noise(readings, 1e-4, 9e-4)[1][:2], np.outer([1e-4 * 2**0.5, 9e-4], [1, 1]))


def test_repeats_that_are_the_same_show_no_noise():
    close(with_noise(kit(8, load=np.zeros((2, 8))), None, None)[1].floor, 0, atol=1e-100)


@pytest.mark.parametrize("seed", range(8))
def test_floor_and_trace_are_the_most_probable_pair(seed):
    """The likelihood counts half, and ln(trace / 5·floor) is normal about 0 with σ = 1.5, in steps of a quarter."""
    random = np.random.default_rng(seed)
    sizes, counts = {"open": 10 ** random.uniform(-4, -2), "load": 1e-4}, {"open": 2, "load": 4}
    parts = {name: random.normal(0, sizes[name], (counts[name], 4, 2)) for name in sizes}
    parts = {name: each - each.mean(axis=0) for name, each in parts.items()}
    noise = with_noise(kit(4, 0.6, **{name: each @ [1, 1j] for name, each in parts.items()}), None, None)[1]

    logs, floors = np.arange(-5, 5.1, 0.25)[:, None], np.geomspace(1e-6, 1e-2, 4000)
    probability = stats.norm(0, 1.5).logpdf(logs)
    for name, level in (("open", 0.6), ("load", 0)):
        dof, variance = 8 * (counts[name] - 1), floors**2 + (5 * np.exp(logs) * floors * level) ** 2
        probability = probability + stats.gamma.logpdf(np.sum((0.6 * parts[name]) ** 2), dof / 2, 0, 2 * variance) / 2
    row, column = np.unravel_index(probability.argmax(), probability.shape)
    close(noise.trace / noise.floor, 5 * np.exp(logs[row, 0]))
    close(noise.floor, floors[column] * stats.t(32).std(), rtol=2e-3)


@pytest.mark.parametrize("points", [6, 20])
def test_a_smooth_change_behind_a_long_cable_is_no_noise(points):
    """A zigzag of ±a has second differences of ±4a, and a straight line has none."""
    rows = np.arange(points)
    deviation = 1e-5 * (-1) ** rows + 1e-3j * (1 + rows / points)
    readings, noise = with_noise(kit(points, 0.5 * np.exp(-2j * rows), load=either_side(deviation)), None, None)
    close(noise.floor, 0.5 * 4e-5 / 6**0.5 * stats.t(2 * points).std())
    assert counts_repeats(readings.reflects[2].raw[0, 0, 0])


def test_a_thru_turns_as_its_transmission_does():
    rows = np.arange(10)[:, None, None]
    turn = np.exp(-2j * rows)
    repeats = 0.2 * turn * np.array([[0, 1], [1, 0]]) + 0.2 * np.eye(2) + either_side(1e-3 * turn * np.ones((2, 2)))
    readings, noise = with_noise(kit(10, thrus=[reading("thru", repeats, (1, 2))]), None, None)
    close(noise.floor, 0, atol=1e-15)
    close(np.abs(readings.thrus[0].raw.u), 1e-3)


@pytest.mark.parametrize(("ratio", "counts"), [(1.9, False), (2.1, True)])
def test_repeats_count_beside_noise_where_one_band_has_twice_its_variance(ratio, counts):
    """A zigzag of ±a about b has the variance a² + b², and 8a²/3 of that is taken for noise."""
    zigzag = 1e-4 * (-1) ** np.arange(60)
    offset = 1e-4j * np.sqrt(8 / 3 * ratio - 1)
    slope = np.linspace(1, -1, 60)
    smooth = (1 + slope) / np.sqrt(np.mean((1 + slope[:30]) ** 2))  # has the mean square 1 in the first band
    readings, _ = with_noise(kit(60, load=either_side(zigzag + offset * smooth)), None, None)
    assert counts_repeats(readings.reflects[2].raw[0, 0, 0]) == counts


@pytest.mark.parametrize(("points", "bands"), [(59, 1), (60, 2), (400, 8)])
def test_noise_runs_straight_between_the_middles_of_its_bands(points, bands):
    """A zigzag whose height grows evenly has second differences of four times its height."""
    rows = np.arange(points)
    height = 1e-4 * (1 + rows / points)
    noise = with_noise(kit(points, load=either_side(height * (-1) ** rows)), None, None)[1]
    height[[0, -1]] = height[[1, -2]]
    sizes = np.sqrt(np.mean((4 * height.reshape(bands, -1)) ** 2, axis=1) / 6) * stats.t(2 * points / bands).std()
    close(noise.floor, np.interp(rows, (np.arange(bands) + 0.5) * points / bands - 0.5, sizes))
