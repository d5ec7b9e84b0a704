"""The shapes of a calibration's errors, against the kernel as docs/correlated-fit.md states it."""

import numpy as np
import pytest

from fourtp.vna.shapes import Shapes, _leading

close = np.testing.assert_allclose


def kernel(first, second, longest=12e-9, steps=None):
    """By the midpoint rule in ln τ. `steps` has the ratio of the sizes at each edge."""
    f, g = first[:, None], second
    delays = 0.05e-9 * (longest / 0.05e-9) ** ((np.arange(1000) + 0.5) / 1000)
    echoes = (np.exp(-2j * np.pi * f * delays) @ np.exp(2j * np.pi * delays[:, None] * g)) / len(delays)
    whole = np.exp(-(np.log(np.maximum(f, 100) / g) ** 2) / 8) + echoes
    for edge, ratio in (steps or {}).items():
        whole = np.where((f > edge) != (g > edge), whole / ratio, whole)
    return whole


@pytest.mark.parametrize(("low", "high", "longest"), [(0.0, 2e8, 12e-9), (8e9, 9e9, 4e-9)])
def test_the_kernel_is_a_smooth_part_and_echoes_that_a_wide_band_shortens(low, high, longest):
    shapes, frequency = Shapes(low, high), np.linspace(low, high, 7)
    close(shapes._kernel(frequency), kernel(frequency, shapes._knots, longest), atol=1e-4)


def test_the_kernel_is_divided_by_each_step_that_lies_between():
    ratios = {1e8: 3.0, 1e7: 1.5, 3e7: 2.0, 1e6: 7.0, 2e8: 5.0}
    shapes = Shapes(1e7, 2e8, {edge: np.log(ratio) for edge, ratio in ratios.items()})
    frequency = np.array([1e7, 1.01e7, 2.9e7, 3e7, 3.01e7, 1e8, 1.01e8, 2e8])
    expected = kernel(frequency, frequency, steps=ratios)
    real, both = (shapes.basis(frequency, kind).values for kind in (float, complex))
    close(real @ real.T, expected.real, atol=1e-3)
    close(both @ both.conj().T, 2 * expected, atol=2e-3)
    close(both @ both.T, 0, atol=1e-12)  # no phase is preferred


def test_knots_span_the_band_more_closely_than_bins_and_stand_on_both_sides_of_an_edge():
    knots = Shapes(1e6, 5e8)._knots
    widths = np.diff(np.log(knots) / 0.3 + 5 * 12e-9 * knots)
    close(knots[[0, -1]], [1e6, 5e8])
    close(widths, widths[0], rtol=1e-4)
    assert 0.9 < widths[0] < 1
    close(Shapes(0.0, 50.0)._knots[[0, -1]], [100, 200])
    added = np.setdiff1d(Shapes(1e6, 5e8, {1e8: 1.0})._knots, knots)
    close(added, [1e8, 1e8])
    assert added[0] <= 1e8 < added[1]


def test_a_bin_spans_a_ratio_at_low_frequencies_and_a_fifth_of_an_echos_turn_at_high_ones():
    shapes = Shapes(1e8, 2e8)
    assert list(shapes.bin_starts(np.exp(0.3 * (20.05 + np.arange(12) / 4)))) == [0, 4, 8]
    assert list(shapes.bin_starts(np.array([0.0, 1.0, 50.0, 100.0]))) == [0]
    frequency = np.linspace(1e9, 3e9, 2001)
    assert len(shapes.bin_starts(frequency)) == pytest.approx(2e9 * 12e-9 * 5 + np.log(3) / 0.3, abs=1.5)


def test_no_bin_spans_an_edge():
    frequency = np.exp(0.3 * (20.05 + np.arange(12) / 4))
    for row, starts in ((1, [0, 2, 4, 8]), (3, [0, 4, 8])):
        assert list(Shapes(frequency[0], frequency[-1], {frequency[row]: 1.0}).bin_starts(frequency)) == starts


@pytest.mark.parametrize("kind", [float, complex])
def test_the_power_of_each_shape_is_its_mean_square_and_all_add_up_to_twice_the_stated_variance(kind):
    shapes = Shapes(1e7, 2e8)
    values, power = shapes.basis(shapes._knots, kind)
    close(power, np.mean(abs(values) ** 2, axis=0) / (2 if kind is complex else 1), rtol=1e-6)
    assert power.sum() == pytest.approx(2, rel=1e-4)


def test_the_few_shapes_are_powers_of_the_frequency():
    shapes, x = Shapes(1e7, 2e8), np.array([0.09, 0.25, 1.0])
    expected = np.c_[np.ones(3), np.sqrt(x), x, x**2 / 2]
    real, both = (shapes.few(2e8 * x, kind) for kind in (float, complex))
    close(real.values, expected)
    close(both.values, np.c_[expected, 1j * expected])
    close(np.r_[real.power, both.power], [1] * 4 + [0.5] * 8)


def test_modes_are_kept_from_the_largest_down_to_a_hundred_thousandth_of_it():
    eigenvalues, eigenvectors = _leading(np.diag([3.0, 9e-4, 100.0, 1.1e-3, 1e-7]))
    close(eigenvalues, [100, 3, 1.1e-3])
    close(abs(eigenvectors), np.eye(5)[:, [2, 0, 3]])
