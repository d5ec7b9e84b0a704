"""When equal sweeps are copies, and what the digits of repeats add, by hand."""

import warnings

import numpy as np
import pytest
from scipy import stats

import fourtp
from fourtp import Readings
from fourtp.analyser.displayed import checked_repeats, mean_reading
from fourtp.uncertainty import covariance_matrix, per_point

close = np.testing.assert_allclose


def sweep(z, steps, degrees=0.0, points=3, pair="R-X"):
    """Rounded to `steps` along two axes, the first of which is at this angle."""
    errors = per_point(np.zeros((points, 2)), np.divide(steps, 12**0.5), "analyser.resolution")
    rounding = errors @ (np.exp(1j * np.radians(degrees)) * np.array([1, 1j]))
    return Readings(100.0 * np.arange(1, points + 1), z + rounding, pair)


def counting(sweeps):
    with warnings.catch_warnings(action="ignore", category=fourtp.FourtpWarning):
        return checked_repeats(sweeps)


def step_for(chance, sigma):
    """Two normal readings fall into one narrow step with this chance."""
    return chance / stats.norm(0, sigma * 2**0.5).pdf(0)


def matrix(z):
    return covariance_matrix(np.stack([z.real, z.imag], axis=-1))


def ellipse(steps, degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return (np.outer([cos, sin], [cos, sin]) * steps[0] ** 2 + np.outer([-sin, cos], [-sin, cos]) * steps[1] ** 2) / 12


@pytest.mark.parametrize(("chance", "count"), [(0.0095, 1), (0.0105, 2)])
def test_two_equal_sweeps_are_one_if_the_steadiest_analyser_gives_them_less_than_once_in_a_hundred(chance, count):
    step = step_for(chance ** (1 / 6), 3e-6 * 1000)  # three points of two numbers each
    assert len(counting([sweep(600 + 800j, (step, step)) for _ in range(2)])) == count


@pytest.mark.parametrize(("chance", "count"), [(0.0095, 2), (0.0105, 3)])
@pytest.mark.parametrize("degrees", [0, 30, 120])
def test_the_scatter_along_the_fine_digits_decides(chance, count, degrees):
    """Two distinct sweeps are 0.2 Ω apart that way, and either may recur. The other number is too coarse to change."""
    steps, offset = (step_for((chance / 2) ** (1 / 3), 0.1), 5), (0.2 + 0.5j) * np.exp(1j * np.radians(degrees))
    sweeps = [sweep(1000 + 300j + each, steps, degrees) for each in (0, offset, 0)]
    assert len(counting(sweeps)) == count


def test_of_copies_the_coarsest_is_kept_and_the_order_stays():
    other, coarse = sweep(1000.1, (1e-4, 1e-4)), sweep(1000, (1e-5, 3e-4))
    for fine in (sweep(1000, (2e-4, 2e-4)), sweep(1000, (1e-4, 1e-4), 45)):
        assert counting([fine, other, coarse]) == [other, coarse]
        assert counting([coarse, fine, other]) == [coarse, other]


@pytest.mark.parametrize(("points", "count"), [(2, 2), (3, 1)])
def test_up_to_two_points_may_read_the_same_whatever_the_digits(points, count):
    assert len(counting([sweep(1000, (1e-9, 1e-9), points=points) for _ in range(2)])) == count


def test_each_point_takes_the_inputs_of_its_own_coarsest_sweep():
    first = sweep(1000, np.array([[0.1, 0.1], [0.01, 0.01], [0.01, 0.01]]))
    second = sweep(1000, np.array([[0.01, 0.01], [0.2, 0.2], [0.02, 0.02]]))
    mean = mean_reading([first, second])
    close(mean.u, np.array([0.1, 0.2, 0.02]) / 12**0.5 * (1 + 1j))
    close(np.abs([(mean - first.impedance).u[0], *(mean - second.impedance).u[1:]]), 0, atol=1e-9)


@pytest.mark.parametrize("degrees", [0, 25, 110])
@pytest.mark.parametrize("size", [1e-7, 1e3])
def test_crossed_digits_give_the_coarser_along_each_axis(degrees, size):
    steps = size * np.array([(3, 0.1), (0.1, 2), (0.1, 1.5), (1, 1)])
    mean = mean_reading([sweep(1e6 * size, each, degrees) for each in steps])
    close(matrix(mean), [ellipse((3 * size, 2 * size), degrees)] * 3, rtol=0, atol=1e-5 * size**2)


def test_digits_of_a_modulus_and_a_phase_turn_with_the_mean():
    """The rest is the scatter of two readings, at ±10° about 30°, which lies along the phase."""
    sweeps = [sweep(np.exp(1j * np.radians(angle)), (0.01, 0.5), angle, pair="Z-theta") for angle in (20, 40)]
    expected = ellipse((0.01, 0.5), 30) + 12 * ellipse((0, np.sin(np.radians(10))), 30)
    close(matrix(mean_reading(sweeps)), [expected] * 3, atol=1e-12)


def test_digits_of_real_and_imaginary_parts_do_not_turn():
    mean = mean_reading([sweep(1 + 0.2j * sign, (0.01, 0.5)) for sign in (1, -1)])
    close(matrix(mean), [np.diag([0.01**2 / 12, 0.5**2 / 12 + 0.2**2])] * 3, atol=1e-12)


def test_only_a_zero_is_no_reading():
    close(Readings([1.0], [1.0]).impedance, 1)
    with pytest.raises(fourtp.InputError, match="no usable reading at 2"):
        Readings([1.0, 2.0], [1.0, 0.0])
