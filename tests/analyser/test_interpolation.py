"""Between calibrated frequencies, U covers an analyser's error whatever its shape, and stays of use."""

import numpy as np
import pytest

import fourtp
from fourtp.uncertainty import nominal
from fourtp.uncertainty.bend import bend

LOADED = fourtp.load_resistor("metas-1k")
EXACT = fourtp.Standard(LOADED.with_inputs({name: nominal(value) for name, value in LOADED.inputs().items()}), 3)
GRIDS = {
    "sparse": np.array([20, 100, 1e3, 1e4]),
    "decades": 10.0 ** np.arange(2, 9),
    "even": np.linspace(1e6, 1.2e8, 9),
    "three": np.array([20, 1e3, 1e5]),
}
SHAPES = {
    "1/f": lambda f, grid: grid[0] / f,
    "ln f": lambda f, grid: np.log(f / grid[0]) / np.log(grid[-1] / grid[0]),
    "√f": lambda f, grid: np.sqrt(f / grid[-1]),
    "f": lambda f, grid: f / grid[-1],
    "f²": lambda f, grid: (f / grid[-1]) ** 2,
}


def inside(grid, count=5):
    return np.geomspace(grid[:-1], grid[1:], count + 2)[1:-1].T.ravel()


def corrected(grid, frequency, logarithm):
    """ln(corrected / 1 kΩ) for an analyser whose readings are exp(logarithm(f)) times the truth."""
    reading = EXACT.impedance(grid).value * np.exp(logarithm(grid))
    calibration = fourtp.calibrate(EXACT, [fourtp.Readings(grid, reading * (1 + step)) for step in (-1e-11, 0, 1e-11)])
    return np.log(
        fourtp.correct(calibration, fourtp.Readings(frequency, 1000 * np.exp(logarithm(frequency)))).impedance / 1000
    )


@pytest.mark.parametrize("unit", [1, 1j], ids=["modulus", "phase"])
@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_is_covered_by_a_u_well_below_its_step(shape, grid, unit):
    known, frequency = GRIDS[grid], inside(GRIDS[grid])
    error = corrected(known, frequency, lambda f: 1e-3 * unit * SHAPES[shape](f, known)) / unit
    steps = np.repeat(np.abs(np.diff(1e-3 * SHAPES[shape](known, known))), 5)
    assert np.all(np.abs(error.real.value) <= error.real.expanded() + 1e-13)
    assert np.all(error.real.expanded() < (0.9 if grid == "three" else 0.3) * steps + 1e-7)
    assert np.all(error.imag.expanded() < 1e-7)


def test_a_phase_error_that_falls_as_1_over_f():
    phase = corrected(GRIDS["sparse"], np.array([20, 30, 200]), lambda f: 1e-3j * 20 / f).imag
    assert np.all(np.abs(phase.value) <= phase.expanded() + 1e-13)
    # A straight line would be 233 µrad off at 30 Hz, and 80 µrad at 200 Hz.
    assert np.all(phase.expanded() < [1e-9, 100e-6, 40e-6])


def test_mixtures_with_noise_are_covered_as_often_as_u_says():
    random, ratios = np.random.default_rng(5), []
    for known in [GRIDS["sparse"], GRIDS["decades"], GRIDS["even"]] * 12:
        sizes = 1e-3 * random.normal(size=5) * 10 ** random.uniform(-1.5, 0, 5)

        def truth(f, sizes=sizes, known=known):
            return sum(size * shape(f, known) for size, shape in zip(sizes, SHAPES.values(), strict=True))

        values = truth(known) + 3e-6 * random.normal(size=len(known))
        for left in range(len(known) - 1):
            f = inside(known[left : left + 2])
            x = (f - known[left]) / (known[left + 1] - known[left])
            departure, u = bend(known, values, np.full(len(known), 3e-6), left, f)
            error = np.interp(f, known, values) + departure - truth(f)
            ratios += list(error / np.sqrt(u**2 + 9e-12 * (x**2 + (1 - x) ** 2)))
    assert np.mean(np.abs(ratios) < 1.96) >= 0.95 and 0.4 < np.std(ratios) < 1


def test_a_shape_that_is_none_of_them_is_covered_too():
    known = GRIDS["decades"]
    for logarithm in (lambda f: 1e-3 / (1 + (f / 1e5) ** 2), lambda f: 1e-3 * (f > 3e4)):
        error = corrected(known, np.geomspace(1e4, 1e6, 21), logarithm).real
        assert np.mean(np.abs(error.value) <= error.expanded() + 1e-13) >= 0.9


def test_the_walk_alone_is_a_brownian_bridge(monkeypatch):
    """Against its closed form: the mean is linear in ln f, and the variance is t(T − t)/T."""
    monkeypatch.setattr("fourtp.uncertainty.bend._variances", lambda *given: (np.zeros((1, 5)), np.array([[4e-6]])))
    known, f = np.array([1e3, 1e3 * np.e**2]), 1e3 * np.exp([0.5, 1.0])
    departure, u = bend(known, np.array([0, 1e-3]), np.zeros(2), 0, f)
    np.testing.assert_allclose(departure + np.interp(f, known, [0, 1e-3]), [0.25e-3, 0.5e-3], rtol=1e-9)
    np.testing.assert_allclose(u, 1.3 * 2e-3 * np.sqrt([0.5 * 1.5 / 2, 0.5]), rtol=1e-9)


def test_two_frequencies_draw_a_warning():
    known = np.array([1e3, 1e4])
    corrected(known, known, lambda f: 1e-3 * f / 1e4)
    with pytest.warns(fourtp.FourtpWarning, match="two calibrated frequencies"):
        error = corrected(known, inside(known), lambda f: 1 / f).real
    assert np.all(np.abs(error.value) <= error.expanded())


def test_many_intervals_at_once_give_what_each_gives_alone():
    random = np.random.default_rng(1)
    known, values, noise = np.geomspace(20, 1e8, 50), 1e-5 * random.normal(size=50), np.full(50, 3e-6)
    f = random.permutation(np.r_[np.geomspace(21, 9e7, 70), np.linspace(1e3, 1.1e3, 40)])
    left = np.searchsorted(known, f) - 1
    alone = np.hstack([bend(known, values, noise, int(each), f[[row]]) for row, each in enumerate(left)])
    np.testing.assert_allclose(bend(known, values, noise, left, f), alone, rtol=1e-9, atol=1e-18)
