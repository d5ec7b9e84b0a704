"""The sizes of what a fit allows for beyond its circuit: higher orders, misfit, and a family's spread."""

from dataclasses import replace
from types import SimpleNamespace as Stub

import numpy as np
import pytest
from pytest import approx

import fourtp
from fourtp.core import FitRecord
from fourtp.haddad.connectors import Connector, ConnectorSet, Port
from fourtp.haddad.fitting import misfit
from fourtp.haddad.fitting.discrepancy import direct_effect, discrepancy_patterns, resonance_of
from fourtp.haddad.fitting.family import family_of
from fourtp.haddad.fitting.scatter import noise_in
from fourtp.haddad.resistor import without_uncertainty
from fourtp.network import four_terminal_pair
from fourtp.uncertainty import covariance_matrix, per_point, uncertain

close = np.testing.assert_allclose
ONE = np.eye(4)
X = (np.arange(80) + 0.5) / 80  # frequencies over the first resonance
PRODUCT = (1 - X**2 + 0.1j * X) ** 2 * (1 + 0.8 * X**5)


@pytest.fixture(scope="module")
def resistor():
    return without_uncertainty(fourtp.load_resistor("metas-100"))


def moved_s(s, frequency, resonance):
    """By central differences: S with each small term added to its Z or its Y matrix, over 50 Ω or 20 mS."""
    z = (ONE + s) @ np.linalg.inv(ONE - s)

    def in_series(element):
        return (z + element - ONE) @ np.linalg.inv(z + element + ONE)

    def in_parallel(element):
        y = np.linalg.inv(z) + element
        return (ONE - y) @ np.linalg.inv(ONE + y)

    moved = []
    for near, far in (((0, 0), (3, 3)), ((1, 1), (2, 2)), ((0, 1), (3, 2))):
        for at_near, at_far in ((1, 1), (0.3, -0.3)):
            element = np.zeros((4, 4))
            element[near] = element[near[::-1]] = at_near
            element[far] = element[far[::-1]] = at_far
            for added in (in_series, in_parallel):
                for order in (3, 4, 5):
                    term = 5e-5 * (1j * frequency / resonance) ** order * element
                    moved.append((added(term) - added(-term)) / 2)
    return np.array(moved)


def test_higher_orders_are_small_impedances_and_admittances_at_each_end():
    s = np.random.default_rng(1).normal(size=(2, 4, 4, 2)) @ [0.2, 0.2j]
    patterns = discrepancy_patterns(s, np.array([1e9, 3e9]), 4e9)
    for point, frequency in enumerate([1e9, 3e9]):
        close(np.moveaxis(patterns[point], -1, 0), moved_s(s[point], frequency, 4e9), atol=1e-12)


def test_the_resonance_is_that_of_the_lowest_arm_or_else_the_tubes_cut_off(resistor):
    def with_arms(inductance):
        arms = (Connector(0.0, 1e-18, 0.0, capacitance, 0.0, inductance) for capacitance in (1e-12, 4e-12))
        return replace(resistor, connectors=ConnectorSet(*arms))

    assert resonance_of(with_arms(1e-8)) == approx(1 / (2 * np.pi * np.sqrt(1e-8 * 4e-12)), rel=0.01)
    assert resonance_of(with_arms(1e-12)) == resistor.cutoff


def test_the_direct_effect_is_what_the_higher_orders_do_to_z_at_half_the_resonance(resistor):
    resonance, terms = resonance_of(resistor), direct_effect(resistor, 3.0, "key")
    omega = np.pi * resonance
    s = resistor._s_matrix(np.array([omega]))[0]
    moved = 3 * moved_s(s, resonance / 2, resonance)
    assert len(terms) == 8 and all(term.value == 0 for term in terms.values())
    for config in (1, 2, 3, 4):
        up, down = (
            resistor.core_impedance(resonance / 2).value / four_terminal_pair(s + m, config) for m in (moved, -moved)
        )
        allowed = replace(resistor.connectors, misfit=terms)._misfit(omega, config)
        assert allowed.real.u == approx(np.linalg.norm((up - down).real) / 2, rel=1e-5)
        assert allowed.imag.u == approx(np.linalg.norm((up - down).imag) / 2, rel=1e-5)


def polynomial(*coefficients):
    return sum(coefficient * (1j * X) ** order for order, coefficient in enumerate(coefficients, 1))


def sizes_of(difference, u):
    return misfit._sizes(X, per_point(difference, u, "noise"), PRODUCT)


def test_exact_data_that_the_model_follows_have_no_misfit():
    close(sizes_of(0 * PRODUCT, 0.0), 0)


def test_a_factor_that_stays_at_dc_is_the_vnas_and_no_misfit():
    close(sizes_of((0.02 - 0.01j) * PRODUCT, 1e-12), 0, atol=1e-9)


@pytest.mark.parametrize(
    ("coefficients", "expected"), [((-3, 2, 0, 0), (3, 2)), ((3, -2, -5, 10), (3.2, 2.4)), ((3, 2, 5, 10), (3, 2))]
)
def test_the_low_orders_cover_a_polynomial_up_to_a_fifth_of_the_resonance(coefficients, expected):
    """The imaginary part is x·(m₁ − m₃x²), and the real part −x²·(m₂ − m₄x²)."""
    close(sizes_of(polynomial(*coefficients), 1e-12)[:2], expected, rtol=1e-6)


def test_the_high_orders_cover_a_step_in_the_last_tenth_less_three_times_its_noise():
    sizes = sizes_of(np.where(X > 0.9, 5 - 2j, 0), 1e-4)
    chance = 3e-4 / np.sqrt(8)
    close(sizes[2:], [(2 - chance) / 0.95**3, (5 - chance) / 0.95**4], rtol=2e-6)


def textbook_sizes(difference, u, shared):
    """With the normal equations, where `shared` is the effect of one error that all points have."""
    noise = np.maximum(u, noise_in(np.c_[difference.real, difference.imag]))
    design = np.c_[1j * X, -(X**2), -1j * X**3, X**4, PRODUCT, 1j * PRODUCT]

    def fit(top):
        a, y, b = (np.concatenate([each[top > X].real, each[top > X].imag]) for each in (design, difference, shared))
        weighted = a.T / np.tile(noise[top > X], 2) ** 2
        gain = np.linalg.solve(weighted @ a, weighted)
        return gain @ y, gain @ (np.diag(np.tile(u[top > X], 2) ** 2) + np.outer(b, b)) @ gain.T

    (m, covariance), (close_by, its_covariance) = fit(0.5), fit(0.2)
    rest, sizes = difference - (m[4] + 1j * m[5]) * PRODUCT, np.zeros(4)
    for k, part in enumerate([rest.imag, rest.real]):
        top = np.eye(6)[k] - 0.04 * np.eye(6)[k + 2]
        wide = np.sqrt(max(m[k] ** 2, (top @ m) ** 2) + top @ covariance @ top)
        sizes[k] = max(wide, abs(close_by[k]) - 3 * np.sqrt(its_covariance[k, k]))
        for rows in np.arange(16, 80).reshape(8, 8):
            at, beyond_chance = X[rows].mean(), abs(part[rows].mean()) - 3 * np.sqrt(np.sum(noise[rows] ** 2)) / 8
            covered = sizes[k] * at ** (k + 1)
            if beyond_chance > covered:
                sizes[k + 2] = max(sizes[k + 2], np.sqrt(beyond_chance**2 - covered**2) / at ** (k + 3))
    return sizes


@pytest.mark.parametrize(
    ("difference", "size", "scatter"),
    [
        (0 * PRODUCT, 1e-3, 0),  # only the uncertainty
        (polynomial(0.01, -0.02, 0.1, 0.3, 0.2, 0.5) + 0.03 * PRODUCT, 1e-3, 1e-3),
        (polynomial(0.01, -0.02, -0.1, 0.3), 1e-4, 1e-3),  # noisier than stated
        ((1j * X + X**2) * np.exp(-((X / 0.25) ** 4)), 1e-4, 0),  # it shows only at low frequencies
        (np.where(abs(X - 0.25) < 0.05, 0.01 + 0.01j, 0), 1e-3, 0),
    ],
)
def test_misfit_sizes_are_those_of_weighted_least_squares(difference, size, scatter):
    difference = difference + np.random.default_rng(2).normal(size=(80, 2)) @ [scatter, 1j * scatter]
    u, shared = size * (1 + X), 5 * size * (1j * X + X**2)
    found = misfit._sizes(X, per_point(difference, u, "noise") + shared * uncertain(0.0, 1.0, "match"), PRODUCT)
    close(found, textbook_sizes(difference, u, shared), rtol=1e-6, atol=1e-12)


@pytest.mark.parametrize("top", [0.5, 2.0])
def test_misfit_is_the_measured_less_the_modelled_product_in_the_mean_of_reciprocal_configurations(
    resistor, monkeypatch, top
):
    """A gain at one port multiplies Z in one configuration, and divides it in the reciprocal one."""
    resonance = resonance_of(resistor)
    frequency, gain = resonance * np.array([0.0, 0.1, 0.2, 0.3, 0.4, 2.5]), np.array([1.0, 1.1, 1.3, 1.7])
    true = resistor.with_inputs({"C1.Cc": 2e-12, "P3.dLs": 1e-9})
    s = gain[:, None] * true._s_matrix(2 * np.pi * np.maximum(frequency, 1)) / gain
    s[0] = ONE  # no current flows, so there is no Z
    measured = Stub(frequency=frequency, uncertain=lambda rows: s[rows], measurement=Stub(key="key"))
    measured.within = lambda low, high: np.flatnonzero((low <= frequency) & (frequency <= high))
    asked = []
    monkeypatch.setattr(misfit, "_sizes", lambda *given: asked.append(given) or [0.1, 0.2, 0.3, 0.4])
    terms = misfit.misfit_terms(resistor, measured, top * resonance)

    scale, omega = min(top, 1) * resonance, 2 * np.pi * frequency[1:5]
    for config, (hp, lc) in enumerate([(0, 2), (0, 3), (1, 2), (1, 3)], 1):
        x, difference, product = asked[config - 1]
        close(x, frequency[1:5] / scale)
        close(product, resistor._d_product(omega, config))
        close(difference, true._d_product(omega, config) * np.cosh(np.log(gain[hp] / gain[lc])) - product, rtol=1e-8)
        for order in (1, 2, 3, 4):
            term = terms[f"misfit.config{config}.order{order}"]
            assert (term.value, term.u * (scale / 1e9) ** order) == approx((0, order / 10))


def member(resistance, inductance, allowance=0.0, line=0.01, **record):
    arm = Connector(0.0, 0.0, 0.0, 0.0, resistance, inductance)
    record = FitRecord(**{"method": "weighted", "band": (1.0, 9.0), "program": "", "uncertainty": "stated"} | record)
    terms = {"misfit.config1.order1": uncertain(0.0, allowance, "misfit")} if allowance else {}
    connectors = ConnectorSet(arm, arm, P1=Port(line=line), misfit=terms, fit=record)
    return Stub(resistor=Stub(connectors=connectors))


def test_a_family_has_the_mean_and_the_prediction_variance_of_a_further_member():
    samples, shared = np.array([[1.0, 5.0], [2.0, 3.0], [6.0, 4.0], [3.0, 9.0]]), uncertain(0.0, 0.5, "vna")
    members = [member(r + shared + uncertain(0.0, 0.6, "noise"), inductance) for r, inductance in samples]
    family = family_of(Stub(results=members))
    both = np.stack([family.C1.Rs, family.C1.Ls])
    close(both.value, [3, 5.25])
    close(covariance_matrix(both), np.cov(samples.T) * (1 + 1 / 4) + np.diag([0.5**2 + 0.6**2 / 4, 0]))
    assert family.C1.Ls.dof == approx(3)
    assert not family.misfit and family.fit.plane == members[0].resistor.connectors.fit.plane


def test_a_family_has_the_worst_misfit_the_common_band_and_every_warning():
    first = member(1.0, 1.0, 0.3, band=(1.0, 7.0), plane="Here.", warnings=("a",), method="correlated")
    second = member(2.0, 1.0, 0.2, band=(2.0, 9.0), plane="There.", warnings=("a", "b"))
    family = family_of(Stub(results=[first, second]))
    (term,) = family.misfit.values()
    assert (term.value, term.u) == approx((0, 0.3))
    assert (family.fit.method, family.fit.band, family.fit.warnings) == ("correlated", (2.0, 7.0), ("a", "b"))
    assert family.fit.plane == "Its members differ in their planes. Here. There."


def test_members_that_differ_only_in_their_ports_show_no_spread():
    with pytest.raises(fourtp.InputError, match="two or more resistors"):
        family_of(Stub(results=[member(1.0, 1.0), member(1.0, 1.0, line=0.02)]))
