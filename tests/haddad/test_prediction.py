"""The model against a separate 50-digit nodal model, mpmath, and the paper."""

from dataclasses import replace

import mpmath
import numpy as np
import pytest
from helpers import REFERENCE, table

import fourtp
from fourtp.haddad.line import tube_impedance, wire_impedance
from fourtp.haddad.resistor import without_uncertainty

close = np.testing.assert_allclose
PRESETS = ["metas-100", "metas-1k"]


@pytest.mark.parametrize("name", PRESETS)
def test_predict_matches_the_reference(run, name):
    truth = table(REFERENCE / f"{name}.prediction.csv")
    ours = table(run("predict", name, "--freq", ",".join(map(str, truth["frequency_hz"][::3])), "--format", "csv").out)
    assert list(ours)[: len(truth)] == list(truth)
    for column, expected in truth.items():
        if column == "r_re_im":
            close(ours[column], expected, atol=1e-6)
        else:
            close(ours[column], expected, rtol=1e-6 if column.startswith("u_") else 1e-8, err_msg=column)


@pytest.mark.parametrize("name", PRESETS)
def test_the_parts_match_the_reference(name):
    truth, resistor = table(REFERENCE / "parts.csv"), fourtp.load_resistor(name)
    own = truth["resistor"] == name
    f = truth["frequency_hz"][own]
    z, y = resistor._core.per_metre(2 * np.pi * f)
    parts = {"z_per_m": z, "y_per_m": y, "z_ab": resistor.core_impedance(f)}
    for part, ours in (parts | {"d_c1": resistor.d_factor(f, 1), "d_c2": resistor.d_factor(f, 3)}).items():
        close(ours.value, truth[f"{part}_re"][own] + 1j * truth[f"{part}_im"][own], rtol=1e-8, err_msg=part)


@pytest.mark.parametrize("name", PRESETS)
def test_the_budget_matches_the_reference(run, name):
    truth = table(REFERENCE / "budget-200MHz-config3.csv")
    ours = table(run("predict", name, "--freq", "1e6,200MHz", "--budget", "--format", "csv").out)
    own, chosen = truth["resistor"] == name, (ours["config"] == 3) & (ours["frequency_hz"] == 2e8)
    assert list(ours["input"][chosen]) == list(truth["input"][own])
    close(ours["u_abs_ohm"][chosen], truth["u_abs_ohm"][own], rtol=1e-6)


def modulus(name, frequency):
    return abs(fourtp.load_resistor(name).impedance(frequency, 3))


def tau(name, frequency):
    return fourtp.time_constant(fourtp.load_resistor(name).impedance(frequency, 3), frequency)


def test_paper_1k_has_0_40_percent_at_200_mhz_mostly_from_cc():
    z = modulus("metas-1k", 200e6)
    assert z.u / z.value == pytest.approx(0.0040, abs=5e-5)
    assert z.budget().share("C2.Cc") == pytest.approx(0.85, abs=0.03)


def test_paper_100_ohm_has_22_ps_at_25_mhz():
    assert tau("metas-100", 25e6).u == pytest.approx(22e-12, abs=0.6e-12)


def test_paper_the_wire_has_90_percent_of_the_100_ohm_variance():
    budget = modulus("metas-100", 200e6).budget()
    assert budget.share("wire.length") + budget.share("wire.radius") == pytest.approx(0.90, abs=0.01)


def test_the_two_figures_that_differ_from_the_paper_are_as_documented():
    z = modulus("metas-100", 200e6)
    assert z.u / z.value == pytest.approx(0.0122, abs=5e-5)
    share = tau("metas-1k", np.array([1e6, 2e8, 5e8])).budget().share("C2.Rs")
    assert 0.70 < share.min() < share.max() < 0.85


@pytest.mark.parametrize("frequency", [1e-3, 20, 1e3, 1e5, 1.7e7, 1.8e7, 1e8, 6e9])
def test_internal_impedances_agree_with_mpmath(frequency):
    omega, a, b, c, mu = 2 * np.pi * frequency, 1e-5, 0.015, 0.017, 1.25663706127e-6
    i, k = mpmath.besseli, mpmath.besselk
    with mpmath.workdps(40):
        g = mpmath.sqrt(1j * mpmath.mpf(omega) * mu * 0.744e6)
        wire = g / (2 * mpmath.pi * a * 0.744e6) * i(0, g * a) / i(1, g * a)
        g = mpmath.sqrt(1j * mpmath.mpf(omega) * mu * 59.6e6)
        ratio = (i(0, g * b) * k(1, g * c) + k(0, g * b) * i(1, g * c)) / (
            i(1, g * c) * k(1, g * b) - i(1, g * b) * k(1, g * c)
        )
        tube = g / (2 * mpmath.pi * b * 59.6e6) * ratio
    ours = wire_impedance(omega, 1 / (np.pi * a**2 * 0.744e6))
    close([ours.real, ours.imag], [float(wire.real), float(wire.imag)], rtol=1e-11)
    close(tube_impedance(omega, fourtp.Tube(b, c, 59.6e6)), complex(tube), rtol=1e-11)


def test_at_0_hz_the_core_is_the_dc_resistance():
    z = fourtp.load_resistor("metas-1k").core_impedance(0)
    assert (z.value, z.real.u) == pytest.approx((1000, 0.001), rel=1e-11)


def test_without_a_dc_resistance_the_wire_sets_it():
    z = abs(replace(fourtp.load_resistor("metas-1k"), dc_resistance=None).impedance([0, 2e8], 3))
    assert z[0].value == pytest.approx(0.2375 / (np.pi * 1e-10 * 0.744e6), rel=1e-6)
    assert z[1].u / z[1].value == pytest.approx(0.19, abs=0.005)


def test_above_the_cut_off_there_is_a_warning():
    with pytest.warns(fourtp.FourtpWarning, match="6.36 GHz"):
        fourtp.load_resistor("metas-1k").impedance(7e9, 1)


def test_the_formulas_take_a_batch_of_draws():
    resistor, omega = without_uncertainty(fourtp.load_resistor("metas-1k")), np.array([0, 1e6, 1e9])
    batch = resistor.with_inputs({"wire.radius": np.array([[9e-6], [11e-6]])})
    close(batch._s_matrix(omega)[1], resistor.with_inputs({"wire.radius": 11e-6})._s_matrix(omega), rtol=1e-14)
