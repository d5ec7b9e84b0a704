"""Which root a thru's transmission is, for thrus whose phase is known in closed form."""

import numpy as np
import pytest
from scipy import stats

import fourtp
from fourtp.vna.calibration.readings import Reading
from fourtp.vna.calibration.thru_sign import signs, turning

close = np.testing.assert_allclose
WIDE = np.linspace(1e7, 3e9, 300)
NARROW = np.linspace(2e9, 2.01e9, 11)  # too narrow to show the way to dc


def line(frequency, delay, degrees=0.0):
    return 0.9 * np.exp(1j * np.radians(degrees) - 2j * np.pi * frequency * delay)


def found(frequency, s21, delay=None, defined=None):
    """The transmission that is chosen, where each point is offered with a sign by chance."""
    offered = s21 * np.random.default_rng(0).choice([-1, 1], len(s21))
    defined = None if defined is None else defined[:, None, None] * np.array([[0, 0], [1, 0]])
    thru = Reading("thru", (1, 2), (), np.zeros(0), np.zeros(0), defined, delay=delay)
    return offered * signs(frequency, offered, thru)


def refused(cause, *arguments, **options):
    with pytest.raises(fourtp.InputError, match=cause):
        found(*arguments, **options)


@pytest.mark.parametrize(
    ("frequency", "lowest"),
    [
        (np.linspace(1e9, 3e9, 10), 8),
        (np.linspace(1e9, 3e9, 100), 25),  # up to 1.5 times the first
        (np.arange(1, 100) * 0.3e6, 66),  # up to 20 MHz
        (np.linspace(1e9, 1.2e9, 3), 3),
    ],
)
@pytest.mark.parametrize("ripple", [0, 0.05])
def test_the_phase_at_dc_is_a_regression_on_the_lowest_points(frequency, lowest, ripple):
    phase = 0.2 - 2e-9 * frequency + ripple * np.random.default_rng(1).normal(size=len(frequency))
    f, result = frequency[:lowest], turning(frequency, np.exp(1j * phase))
    fit = stats.linregress(f, phase[:lowest])
    close(result.phase, phase, atol=1e-12)
    close(result.at_dc, fit.intercept)
    # A ripple does not average down, so it stands for the scatter that the slope's standard error would have alone.
    close(result.u, max(fit.stderr * (lowest - 2) ** 0.5, 5e-3 / f.std()) * f.mean(), rtol=1e-6)


@pytest.mark.parametrize(
    ("frequency", "u"), [([1.9e5, 1e6, 2e6, 3e6], 0), ([1.9e7, 3e7], 0), ([2.1e7, 3e7], np.inf), ([1e9], np.inf)]
)
def test_a_low_first_point_stands_for_dc(frequency, u):
    frequency = np.array(frequency)
    result = turning(frequency, np.exp(1j * (0.1 - 1e-9 * frequency)))
    assert (result.at_dc, result.u) == (pytest.approx(0.1 - 1e-9 * frequency[0]), u)


def test_a_line_is_fitted_from_200_kilohertz_on():
    frequency = 2.01e5 * np.arange(1, 5)
    assert turning(frequency, np.exp(1j * (0.1 - 1e-6 * frequency))).at_dc == pytest.approx(0.1)


@pytest.mark.parametrize("degrees", [0, 150])
def test_steps_of_many_turns_on_a_logarithmic_grid(degrees):
    frequency = np.r_[np.linspace(1e7, 2e7, 8), np.geomspace(5e7, 2e10, 12)]
    result = turning(frequency, line(frequency, 20e-9, degrees))
    close(np.diff(result.phase), -2 * np.pi * 20e-9 * np.diff(frequency))


def test_a_delay_that_changes_is_followed_octave_by_octave():
    frequency = np.geomspace(1e5, 1e10, 120)
    phase = -2 * np.pi * 5e-9 * frequency * (1 + 0.03 * np.log(frequency / 1e5))
    close(turning(frequency, np.exp(1j * phase)).phase, phase)


def test_a_rough_delay_unwraps_a_coarse_grid():
    frequency = np.arange(1, 21) * 1e8
    close(np.diff(turning(frequency, line(frequency, 10e-9) ** 2, 9e-9).phase), -4 * np.pi)
    close(found(frequency, line(frequency, 10e-9), 9.5e-9), line(frequency, 10e-9))


@pytest.mark.parametrize("delay", [0.3e-9, 0.6e-9, 1.1e-9, 1.7e-9, 3.2e-9])
def test_a_band_far_from_dc_is_continued_over_whole_turns(delay):
    frequency = np.linspace(1e9, 2e9, 51)
    close(found(frequency, line(frequency, delay)), line(frequency, delay))


def test_a_band_must_show_the_phase_at_dc_to_0_3_rad():
    """Three even points have σ = step·√(2/3), and 5 mrad times f/σ is 0.3 rad at a step of f/49."""
    wider, narrower = (1e9 * (1 + np.array([-1, 0, 1]) / parts) for parts in (48, 50))
    close(found(wider, line(wider, 1e-9)), line(wider, 1e-9))
    refused("do not show how its phase runs to dc.* give its rough delay", narrower, line(narrower, 1e-9))


@pytest.mark.parametrize("sign", [1, -1])
def test_the_phase_of_the_square_may_miss_zero_by_a_quarter_radian_and_three_uncertainties(sign):
    frequency = np.array([0.95e9, 1e9, 1.05e9])
    limit = np.degrees(0.25 + 3 * 5e-3 * 20 * 1.5**0.5) / 2
    within, beyond = (line(frequency, 1.3e-9, sign * factor * limit) for factor in (0.98, 1.02))
    close(found(frequency, within), within)
    refused("does not tend to zero", frequency, beyond)


def test_a_phase_may_rise_by_45_degrees():
    close(found(WIDE, line(WIDE, -44 / 360 / 3e9)), line(WIDE, -44 / 360 / 3e9))
    refused("seems to rise", WIDE, line(WIDE, -45.1 / 360 / 3e9))


@pytest.mark.parametrize("sign", [1, -1])
def test_in_a_narrow_band_the_delay_decides_within_60_degrees(sign):
    for degrees, root in ((58, 1), (122, -1)):
        s21 = line(NARROW, 1.3e-9, sign * degrees)
        close(found(NARROW, s21, 1.3e-9), root * s21)
    for degrees in (62, 118):
        refused("far from what its delay gives.* a closer delay", NARROW, line(NARROW, 1.3e-9, sign * degrees), 1.3e-9)


@pytest.mark.parametrize("delay", [1e-9, -1e-9])
def test_a_delay_is_held_against_the_first_half_turn_alone(delay):
    """With a delay that is off by the share e, the mean cosine over half a turn is sinc(e), and sinc(0.603) is ½."""
    frequency = np.linspace(1e5, 3e9, 1500)
    within, beyond = (line(frequency, delay * (1 + share), 0) * np.exp(0.15j) for share in (0.66, 0.8))
    if delay < 0:
        within, beyond = within * np.exp(-0.3j), beyond * np.exp(-0.3j)
    close(found(frequency, within, delay), within)
    refused("far from what its delay gives", frequency, beyond, delay)


def test_a_clear_way_to_dc_outweighs_a_delay_unless_that_says_the_opposite():
    frequency = np.linspace(1e9, 2e9, 51)
    s21 = line(frequency, 1.2e-9)
    close(found(frequency, s21, 1.2e-9 + 118 / 360e9), s21)
    refused("far from what its delay gives", frequency, s21, 1.2e-9 + 122 / 360e9)
    refused("far from what its delay gives", frequency, s21, 1.7e-9)


def test_a_definition_decides_unless_it_is_over_60_degrees_off_somewhere():
    s21 = line(WIDE, 1e-9)
    off = np.where(np.arange(300) == 7, 1, 0)
    close(found(WIDE, s21, defined=-line(WIDE, 1e-9, 59 * off)), -s21)
    close(found(WIDE, s21, defined=-line(WIDE, 1e-9, 61 * off)), s21)
