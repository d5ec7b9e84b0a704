"""Standards by their makers' coefficients and by data."""

import numpy as np
import pytest
import skrf
from raw_bench import network, save
from skrf.media import DefinedGammaZ0

import fourtp
from fourtp.io.text import decode
from fourtp.uncertainty import correlation, covariance_matrix, per_point, uncertain
from fourtp.vna.calibration.files import DefinitionKeys

close = np.testing.assert_allclose
F = np.linspace(1e6, 9e9, 31)
OFFSET = {"delay": "29.243 ps", "loss": "2.2 GΩ/s", "impedance": "50.2 ohm"}
OPEN = {"c0": "49.433 fF", "c1": "-310.13e-27 F/Hz", "c2": "23.168e-36 F/Hz²", "c3": "-0.15966e-3 fF/GHz^3"}
SHORT = {"l0": "2.0765 pH", "l1": "-0.10854 pH/GHz", "l2": "2.1705e-33 H/Hz^2", "l3": "-0.01e-42 H/Hz^3"}


def defined(definition, name="open", ports=1, uncertainty=0):
    keys = {} if uncertainty is None else {"uncertainty": uncertainty}
    return DefinitionKeys(name=name, definition=definition, **keys).defined(decode("job.toml", b"format = 1"), ports)


def offset_line(delay=29.243e-12, loss=2.2e9, impedance=50.2):
    x, omega = np.sqrt(F / 1e9), 2 * np.pi * F
    alpha = loss * delay * x / (2 * impedance)
    z0 = impedance + (1 - 1j) * loss * x / (2 * omega)
    medium = DefinedGammaZ0(skrf.Frequency.from_f(F, unit="Hz"), 50, z0, gamma=alpha + 1j * (omega * delay + alpha))
    return medium.line(1, "m")


def ended(impedance):
    return (offset_line() ** network((impedance - 50) / (impedance + 50), F)).s


def test_coefficients_against_scikit_rfs_line():
    capacitance = np.polyval([-0.15966e-45, 23.168e-36, -310.13e-27, 49.433e-15], F)
    close(defined(OFFSET | OPEN).at(F).value, ended(1 / (2j * np.pi * F * capacitance)), atol=1e-10)
    reactance = 2j * np.pi * F * np.polyval([-0.01e-42, 2.1705e-33, -108.54e-24, 2.0765e-12], F)
    close(defined(OFFSET | SHORT, "short").at(F).value, ended(reactance), atol=1e-10)
    load = defined(OFFSET | SHORT | {"kind": "match", "resistance": "49 ohm"}, "A")
    close(load.at(F).value, ended(49 + reactance), atol=1e-10)
    close(defined(OFFSET, ports=2).at(F).value, offset_line().s, atol=1e-10)


def test_ideal_standards_and_dc():
    found = [defined({}, name).at(np.array([0.0, 1e9])).value.ravel() for name in ("open", "short", "load")]
    close(found, [[1, 1], [-1, -1], [0, 0]], atol=1e-15)
    close(defined(OFFSET, "short").at(np.zeros(1)).value, -1, atol=2e-5)


def test_a_length_and_decibels_say_what_a_delay_and_ohms_a_second_say():
    """Maury's 8050CK10 open, as its maker states it for the analysers of two makers."""
    first = defined({"length": "4.344 mm", "loss": "0.0033 dB/√GHz"}).at(F).value
    close(first, defined({"delay": "14.49 ps", "loss": "1.311 Gohm/s"}).at(F).value, atol=5e-6)
    assert np.array_equal(first, defined({"length": "4.344 mm", "loss": "0.0033 dB/sqrt(GHz)"}).at(F).value)


def test_a_coefficients_uncertainty_is_one_error_for_all_frequencies():
    s = defined({"delay": "30 ± 0.2 ps"}, "short", uncertainty=None).at(F)[:, 0, 0]
    close(np.angle(s).u, 4 * np.pi * F * 0.2e-12)
    assert correlation(np.angle(s)[3], np.angle(s)[30]) == pytest.approx(1)
    assert list(s[1].real.budget()) == ["short.delay"]
    more = defined({"delay": "30 ± 0.2 ps"}, "short", uncertainty="-60 dB").at(F)[:, 0, 0]
    close(np.angle(more).u, np.hypot(4 * np.pi * F * 0.2e-12, 1e-3))


@pytest.mark.parametrize(
    ("table", "name", "message"),
    [
        ({"c0": 49.4}, "open", "c0: .* has no unit"),
        ({"c1": "-310.13"}, "open", "c1: .* has no unit"),
        ({"loss": 2.2}, "open", "loss: .* has no unit"),
        ({"c1": "-310 F/Hz"}, "open", "no standard has"),
        ({"c0": "49 pH"}, "open", "not a unit of a capacitance"),
        ({"impedance": "0 ohm"}, "open", "no standard has"),
        ({"loss": "-2 Gohm/s"}, "open", "no standard has"),
        ({"l0": "2 pH"}, "open", 'has no key "l0"'),
        ({"delay": "1 ps", "length": "1 mm"}, "open", "give one of them"),
        ({"loss": "0.003 dB/√GHz"}, "open", "give its length"),
        ({}, "standard 1", "key kind"),
        ({"kind": "thru"}, "open", "key kind"),
        (3, "open", "name of a file, or a table"),
    ],
)
def test_coefficients_that_are_refused(table, name, message):
    with pytest.raises(fourtp.InputError, match=f"job.toml: the definition of {name}: .*{message}"):
        defined(table, name)


def turning(frequency, delay=120e-12):
    return np.exp(-2j * np.pi * frequency * delay)


@pytest.mark.parametrize("points", [2, 3, 7, 12, 25, 100])
def test_interpolation_covers_its_error_and_is_not_absurd(points):
    known = np.linspace(0, 0.6e9 * (points - 1) ** 0.7, points)
    frequency = np.sort(np.r_[known[1], np.random.default_rng(1).uniform(0, known[-1], 300)])
    save("open.s1p", turning(known), known)
    s = defined("open.s1p").at(frequency)[:, 0, 0]
    error, u = np.abs(s.value - turning(frequency)), s.real.u
    assert np.all(error <= 2.45 * u + 1e-15) and np.median(u) < 40 * error.max()
    assert u[frequency == known[1]] == 0 and list(s[0].real.budget()) == ["open.interpolation"]


def test_a_definition_is_never_extrapolated_and_never_bridges_a_turn():
    save("open.s1p", turning(F), F)
    assert defined("open.s1p").covers(np.array([1e5, 1e6, 9.1e9])).tolist() == [False, True, False]
    with pytest.raises(fourtp.InputError, match=r'never extrapolated; .* band = "1 MHz:9 GHz"'):
        defined("open.s1p").at(np.array([1e5, 1e6]))
    save("open.s1p", turning(F, 1e-9), F)
    with pytest.raises(fourtp.InputError, match="too coarse to interpolate"):
        defined("open.s1p").at(np.array([2e9]))


def test_a_files_covariances_hold_between_its_points_and_next_to_an_exact_dc_point():
    frequency = np.r_[0, F]
    sizes = np.r_[0, np.where(F < 4e9, 1e-3, 3e-3) * (1 + F / 1e11)]
    covariance = sizes[:, None, None] ** 2 * np.array([[1, 0.6], [0.6, 2]])
    s = per_point(np.full((32, 1, 1), 0.1 + 0j), None, "file", covariance=covariance)
    fourtp.write_sweep(fourtp.Sweep(frequency, s), "load.sdatcv")
    edge = np.searchsorted(frequency, 4e9)
    wanted = np.array([1e4, F[2], (F[2] + F[3]) / 2, frequency[edge - 1], frequency[edge - 1] + 1e6, 4.6e9])
    found = defined("load.sdatcv", uncertainty=None).at(wanted)[:, 0, 0]
    expected = [covariance[1], covariance[3], covariance[3:5].mean(axis=0), covariance[edge - 1], covariance[edge]]
    close(covariance_matrix(np.stack([found.real, found.imag], -1))[:5], expected, rtol=1e-6)
    # A fit could read the whole error off a step that the error had to follow.
    assert correlation(found.real[3], found.real[4]) == pytest.approx(1 / 3, abs=0.02)
    with pytest.warns(fourtp.FourtpWarning, match="uncertainties of its own, so that of open is not used"):
        close(defined("load.sdatcv", uncertainty=0.1).at(wanted).u[:, 0, 0], found.u)


def test_an_archive_keeps_its_own_correlations():
    shared = uncertain(0.0, 1e-3, "length")
    fourtp.write_sweep(fourtp.Sweep(F, (0.1 + 1j * shared * F / 1e9)[:, None, None]), "load.json")
    found = defined("load.json", uncertainty=None).at(np.array([1e9, 2.5e9]))[:, 0, 0]
    close((found.imag - shared * np.array([1, 2.5])).u, 0, atol=1e-9)


def test_no_uncertainty_is_not_taken_for_none():
    save("open.s1p", turning(F), F)
    for definition in ("open.s1p", OFFSET):
        with pytest.warns(fourtp.FourtpWarning, match="has no uncertainty, so 0.002 is assumed"):
            close(defined(definition, uncertainty=None).at(F).u, 2e-3 + 2e-3j)


def test_another_reference_impedance_and_files_that_define_nothing():
    fourtp.write_sweep(fourtp.Sweep(F, np.zeros((31, 1, 1)), 75), "load.s1p")
    close(defined("load.s1p").at(F).value, 0.2)
    with pytest.raises(fourtp.InputError, match="definition is a 2-port"):
        defined("load.s1p", ports=2)
    save("open.s1p", 1.05 * turning(F), F)
    with pytest.raises(fourtp.InputError, match="no raw reading"):
        defined("open.s1p")
