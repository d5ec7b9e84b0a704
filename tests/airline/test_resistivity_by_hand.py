"""The resistivity, its budget and its summary, against closed forms and scipy.stats."""

import numpy as np
import pytest
from scipy import stats
from scipy.constants import c, mu_0

import fourtp
from fourtp.airline import air_line, conductors, resistivity
from fourtp.airline.trl import Propagation
from fourtp.uncertainty import per_point, uncertain

close = np.testing.assert_allclose
LINE, F = air_line("7mm"), np.array([1e9, 4e9, 9e9])
LENGTH = uncertain(0.1, 2e-6, "length")


def matched(gamma, frequency=F):
    return fourtp.Sweep(frequency, per_point(np.exp(-0.1 * gamma)[:, None, None] * [[0, 1], [1, 0]], 1e-6, "S"))


def summary_of(frequency, values, u=1.0, dof=np.inf):
    rho = per_point(np.array(values, float), u, "rho", dof=dof)
    return conductors.Resistivity("loss", np.array(frequency, float), rho, (), "").summary


def test_the_summary_is_that_of_the_points_with_a_value():
    f, values, u = np.array([1.0, 2, 4, 7, 8]), np.array([13.0, 11, 12, 7, 6]), np.array([1.0, 2, 1, 3, 0.5])
    rho = np.where(f != 4, per_point(values, u, "rho", dof=3), np.nan)
    found = conductors.Resistivity("loss", f, rho, (), "").summary
    f, values, u = (each[f != 4] for each in (f, values, u))
    pooled, k, line = np.sqrt(14.25 / 4), stats.t.ppf(0.975, 12), stats.linregress(f, values)
    close(found[:5], [np.sum(values / u**2) / np.sum(u**-2), pooled, 12, k, k * pooled])
    close(found[5:], [9.25, stats.tstd(values), line.slope, line.stderr, line.pvalue, 4])


def test_a_deviation_takes_two_points_and_a_trend_three_at_different_frequencies():
    one, two, three = (summary_of([1, 2, 3][:count], [1, 4, 4][:count]) for count in (1, 2, 3))
    close([each.standard_deviation for each in (one, two, three)], [np.nan, 4.5**0.5, 3**0.5])
    close([each.slope for each in (one, two, three)], [np.nan, np.nan, 1.5])
    close(three.p_trend, 1 / 3)  # t = √3 in a Cauchy distribution
    assert np.isnan(summary_of([2, 2, 2], [1, 4, 4]).slope)


def test_without_scatter_a_trend_is_certain_or_absent():
    assert summary_of([1, 2, 3], [5, 5, 5]).p_trend == 1
    assert summary_of([1, 2, 3], [4, 5, 6]).p_trend == 0


def test_the_normalised_error():
    close([conductors.normalised_error((10, 3), (20, 4)), conductors.normalised_error((20, 3), (10, 4))], 2)


def test_the_loss_method_inverts_the_attenuation_of_a_50_ohm_line():
    alpha = np.sqrt(np.pi * F * mu_0 * 135e-9) * (1 / 1.52e-3 + 1 / 3.5e-3) / (4 * np.pi * 50)
    rho = resistivity(LINE, matched(alpha + 1j * (alpha + 2 * np.pi * F * 1.000649**0.5 / c)), LENGTH).resistivity
    close(rho.value, 135e-9, rtol=1e-8)
    relative = {
        "frequency": 1e-7,
        "length": 2 * 2e-6 / 0.1,
        "line.inner_diameter": 2 * 7 / 10.04 * 1.5e-6 / 3.04e-3,
        "line.outer_diameter": 2 * 3.04 / 10.04 * 3.02e-6 / 7e-3,
        "S": 2 * 1e-6 / 2**0.5 * np.exp(0.1 * alpha) / (0.1 * alpha),
    }
    for name, size in relative.items():
        close(rho.budget()[name], 135e-9 * size, rtol=1e-6)


@pytest.mark.parametrize(("method", "part"), [("gamma", np.real), ("phase", np.imag)])
@pytest.mark.parametrize("true", [17e-9, 9e-7])
def test_the_other_methods_invert_the_model_and_its_slopes(method, part, true):
    def model(f=F, rho=true):
        return part(LINE.gamma(f, rho).value)

    rho = resistivity(LINE, matched(LINE.gamma(F, true).value), LENGTH, method=method).resistivity
    by_rho = (model(rho=1.001 * true) - model(rho=0.999 * true)) / (0.002 * true)
    by_log_f = (model(1.001 * F) - model(0.999 * F)) / 0.002
    close(rho.value, true, rtol=1e-8)
    close(rho.budget()["length"], model() * 2e-5 / by_rho, rtol=1e-5)
    close(rho.budget()["frequency"], by_log_f * 1e-7 / by_rho, rtol=1e-5)


def test_a_table_of_gamma_with_gain_is_named_by_its_first_file():
    gamma = LINE.gamma(F, 135e-9).value
    origins = fourtp.core.Origin("first"), fourtp.core.Origin("second")
    table = Propagation(F, per_point(gamma - [0, 1, 0], 1e-5, "gamma"), origins)
    with pytest.warns(fourtp.FourtpWarning, match="^first: the line shows gain at 1 of 3 points, first at 4 GHz"):
        rho = conductors.resistivity(LINE, table, None, "gamma", (None, None)).resistivity
    close(rho.value, [135e-9, np.nan, 135e-9], rtol=1e-8)


def test_a_loss_within_twice_its_uncertainty_gets_the_variance_of_a_squared_normal():
    value, u = np.array([0.3, 0.3, 0.3, 4.0]), np.array([0.147, 0.153, 0.9, 1.0])
    excess = per_point(value, u, "loss")
    with pytest.warns(fourtp.FourtpWarning, match="at 2 of 4 points"):
        rho = conductors._where_resolved(5 * excess**2, excess, np.arange(1.0, 5), "loss", "line")
    exact = 5 * u**2 * stats.ncx2.std(1, (value / u) ** 2)
    close(rho.value, 5 * value**2)
    close(rho.u, np.where([False, True, True, False], exact, 10 * value * u))


@pytest.mark.parametrize(("method", "words"), [("loss", "shows gain"), ("phase", "is faster than a lossless line")])
def test_no_excess_gives_no_value_and_does_not_count_as_rough(method, words):
    excess = per_point([0.2, 0.0, -0.2], [0.01, 1, 1], "loss")
    with pytest.warns(fourtp.FourtpWarning, match=f"{words} at 2 of 3 points, first at 4 GHz"):
        rho = conductors._where_resolved(excess**2, excess, F, method, "line")
    close(rho.value, [0.04, np.nan, np.nan])
