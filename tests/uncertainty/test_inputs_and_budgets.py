"""Declared inputs, their identities, budgets, sensitivities and printing, against hand calculation."""

import hashlib
import math
import struct

import mpmath
import numpy as np
import pytest
import scipy.special

from fourtp.core import parse_quantity
from fourtp.uncertainty import (
    correlated,
    correlation,
    covariance_matrix,
    coverage_factor,
    mean_of,
    per_point,
    sensitivity,
    standard_uncertainty,
    uncertain,
)
from fourtp.uncertainty.array import chain, with_value
from fourtp.uncertainty.create import as_input, is_correlation
from fourtp.uncertainty.relations import jacobian
from fourtp.uncertainty.rounding import rounded
from fourtp.uncertainty.scopes import renewed, restated, worded
from fourtp.uncertainty.special import cosh_and_sinhc, scaled_bessel_i, scaled_bessel_k

close = np.testing.assert_allclose


@pytest.mark.parametrize("shape", [(), (2,), (3, 2)])
def test_the_budget_of_correlated_inputs_line_by_line(shape):
    """u² = (2·3)² + 4² − 2·2·6 + 6² = 64, times the square of each element's factor."""
    a, b = correlated([1.0, 2.0], [[9, 6], [6, 16]], ["a", "b"], group="pair")
    factor = np.arange(math.prod(shape)).reshape(shape) + 0.5
    y = (2 * a - b + uncertain(0.0, 6.0, "c")) * factor
    budget, variances = y.budget(), {"a": 36, "b": 16, "correlation of a, b": -24, "c": 36}
    assert list(budget) == list(variances) and len(budget) == 4
    close(budget.u, 8 * factor, strict=True)
    for name, variance in variances.items():
        close(budget[name], math.copysign(abs(variance) ** 0.5, variance) * factor, strict=True)
        close(budget.share(name), variance / 64)
    close(y.budget("group")["pair"], 28**0.5 * factor)


def test_shares_of_an_uncertainty_of_one_and_of_none():
    a, b = uncertain(0.0, 0.6, "a"), uncertain(0.0, 0.8, "b")
    budget = ((a + b) * np.array([0, 1, 0.1])).budget()
    close(budget.share("a"), [0, 0.36, 0.36])
    close(budget.u, [0, 1, 0.1])


def test_inputs_of_one_name_share_a_line():
    close((uncertain(0.0, 3.0, "a") + uncertain(0.0, 4.0, "a")).budget()["a"], 5)


def test_complex_correlated_inputs_have_two_rows_each():
    z = correlated([1j, 2.0], np.diag([1.0, 4, 9, 16]), ["a", "b"])
    close(z.u, [1 + 2j, 3 + 4j])
    budget = (z.sum().real + z.sum().imag).budget()
    close([budget["a"], budget["b"]], [5**0.5, 5])
    assert budget.groups["a"] == "a, b"


def test_a_covariance_may_have_exact_entries():
    matrix = np.array([[1.0, 0, 0.3], [0, 0, 0], [0.3, 0, 0.25]])
    close(covariance_matrix(correlated(np.zeros(3), matrix, "abc")), matrix)
    close(covariance_matrix(per_point(np.zeros((2, 3)), None, "x", covariance=[matrix, 4 * matrix]))[1], 4 * matrix)


def test_a_correlation_matrix_may_be_off_by_its_printed_digits():
    """With −r off the diagonal of a 3 × 3 matrix, the lowest eigenvalue is 1 − 2r."""
    nearly, beyond = (np.where(np.eye(3), 1, -r) for r in (0.5 + 1e-6, 0.5 + 2e-6))
    assert is_correlation(nearly[None]) and not is_correlation(np.stack([nearly, beyond]))
    assert is_correlation(np.array([[[1, 0.5], [0.5000005, 1]]]))
    assert not is_correlation(np.array([[[1, 0.5], [0.500002, 1]]]))
    assert not is_correlation(np.stack([np.eye(3)] * 3000 + [beyond]))


def test_uncertainties_by_part_by_element_and_by_point():
    close(uncertain([1j, 2], [0.1 + 0.2j, 0.3 + 0.4j], "z").u, [0.1 + 0.2j, 0.3 + 0.4j])
    for u in 0.5, [0.1, 0.2], [[0.1], [0.2], [0.3]], [[0.1, 0.2], [0.3, 0.4], [0.5, 0.6]]:
        close(per_point(np.ones((3, 2)), u, "x").u, np.ones((3, 2)) * u)
        close(per_point(np.ones((3, 2), complex), u, "x").u, np.ones((3, 2)) * u * (1 + 1j))
    close(standard_uncertainty([1.0, 2.0]), np.zeros(2), strict=True)


def test_a_type_a_evaluation():
    """The deviations are −2, −1, 3 and 0, so s² = 14/3."""
    for key in None, "key":
        mean = mean_of([1.0, 2.0, 6.0, 3.0], "x", key=key)
        close([mean.value, mean.u, mean.dof], [3, (14 / 12) ** 0.5, 3])
        close(mean.expanded(), 3.182446 * (14 / 12) ** 0.5, rtol=1e-6)
        assert mean.budget().groups == {"x": "x"}
    assert mean_of([1.0, 2.0], "x", group="g").budget().groups == {"x": "g"}
    close(correlation(mean_of([1.0, 2, 6], "x", key="k"), mean_of([6.0, 1, 2], "x", key="k")), 1)
    assert correlation(mean_of([1.0, 2, 6], "x"), mean_of([1.0, 2, 6], "x")) == 0


def test_a_key_joins_only_inputs_that_are_alike_in_everything():
    def made():
        return [
            uncertain(1.0, 1.0, "x", key="k"),
            uncertain(1.0, 1.0, "x", key="k", distribution="rectangular"),
            uncertain(1.0, 1.0, "x", key="k", dof=4),
            per_point([1.0], 1.0, "x", key="k")[0],
            per_point(np.broadcast_to(1.0, 2), 1.0, "x", key="k")[0],
            per_point(np.broadcast_to(1.0, 3), 1.0, "x", key="k")[0],
            correlated([1.0, 1.0], [[1, 0.5], [0.5, 1]], "xy", key="k")[0],
            correlated([1.0, 1.0], [[1, 0.2], [0.2, 1]], "xy", key="k")[0],
        ]

    inputs = made()
    assert len({source.id for x in inputs for source, _ in x._slopes}) == 8
    close([[correlation(a, b) for a in inputs] for b in made()], np.eye(8))


def test_words_become_inputs():
    length, warm = as_input("2 ± 0.5 mm", "m", "l", "g"), as_input("20 to 26 °C", "°C", "t", "g")
    close([length.value, length.u, warm.value, warm.u], [2e-3, 5e-4, 23, 3**0.5])
    assert as_input("2 mm", "m", "l", "g") == 2e-3 and as_input(length, "m", "other", "g") is length


def test_a_scope_makes_inputs_its_own():
    x = worded(parse_quantity("2 ± 0.5 mm", "m"), "x", "ours", "first")
    close([correlation(x, restated(x, scope)) for scope in ("first", "second")], [1, 0])
    assert worded(parse_quantity("2 mm", "m"), "x", "ours", "first") == 2e-3
    theirs, noise = uncertain(0.0, 2.0, "theirs"), per_point(np.zeros(9), 6.0, "noise").mean()
    y = uncertain(1.0, 1.0, "ours") + theirs + noise
    close([renewed(y, "ours", "a").u, correlation(renewed(y, "ours", "a"), y)], [3, 8 / 9])
    close([correlation(renewed(y, "ours", "a"), renewed(y, "ours", scope)) for scope in "ab"], [1, 8 / 9])
    assert restated(theirs, "a") is theirs and renewed(theirs, "ours", "a") is theirs and renewed(2, "ours", "a") == 2


def test_sensitivities():
    a, b = correlated([2.0, 5.0], [[9, 6], [6, 16]], ["a", "b"])
    z, other = uncertain(3 + 4j, 0.1, "z"), uncertain(1.0, 1.0, "other")
    close([sensitivity(a * b**2, x) for x in (a, b, 4 * b, other)], [25, 20, 5, 0])
    close([sensitivity(z**2, z), sensitivity(abs(z), z)], [6 + 8j, 0.6 + 0.8j])
    with pytest.raises(ValueError, match="not analytic"):
        sensitivity(z.conj(), z)
    for result in a + b, a + other, uncertain([1.0], 1.0, "vector"), per_point([1.0, 2.0], 1.0, "noise")[0]:
        with pytest.raises(ValueError, match="single shared input"):
            sensitivity(a, result)
    x, matrix = uncertain([1.0, 2.0], 0.3, "x"), np.arange(24.0).reshape(3, 4, 2)
    close(jacobian(matrix @ x, x), matrix, strict=True)
    close(jacobian(np.ones(3), x), np.zeros((3, 2)), strict=True)


def test_another_value_keeps_the_sensitivities():
    x = uncertain(1.0, 0.3, "x")
    close([with_value(5 * x, 2.0).value, sensitivity(with_value(5 * x, 2.0), x)], [2, 5])


def test_degrees_of_freedom_and_coverage():
    y = (uncertain(0.0, 3.0, "a", dof=2) + uncertain(0.0, 4.0, "b", dof=8)) * np.array([0, 0.2, 1])
    close(y.dof, [np.inf, *[625 / (81 / 2 + 256 / 8)] * 2])
    # For one degree of freedom k = tan(πp/2), and for two k = p·√(2/(1 − p²)).
    close(coverage_factor([1, 2, 1e13, np.inf], 0.5), [1, (2 / 3) ** 0.5, 0.6744897502, 0.6744897502], rtol=1e-9)


def test_powers_at_zero_and_by_an_uncertain_exponent():
    x, two = uncertain(0.0, 1.0, "x"), uncertain(2.0, 1.0, "two")
    close(sensitivity(x ** np.array([0, 1, 2]), x), [0, 1, 0])
    close(sensitivity(two ** np.array([0, 1, 3, -1]), two), [0, 1, 12, -0.25])
    close(sensitivity(3**two, two), 9 * math.log(3))


@pytest.mark.parametrize("square", [0, 1e-9, 0.09j, -0.099, 0.101, 0.19, -0.9, 3 - 4j, -40])
def test_cosh_and_sinhc_of_a_square(square):
    """They are ₀F₁(; b; q/4) for b = 1/2 and 3/2, whose slope by q is ₀F₁(; b + 1; q/4)/(4b)."""
    q = uncertain(complex(square), 1.0, "q")
    for found, b in zip(cosh_and_sinhc(q), (0.5, 1.5), strict=True):
        expected = mpmath.hyp0f1(b, square / 4), mpmath.hyp0f1(b + 1, square / 4) / (4 * b)
        close([found.value, sensitivity(found, q)], [complex(each) for each in expected], rtol=1e-13)


def slope_of(function, x):
    return complex((function(x + 1e-5) - function(x - 1e-5)) / 2e-5)


def test_scaled_bessel_functions():
    x = uncertain(0.8 + 0.6j, 1.0, "x")
    for scaled, plain, sign in (scaled_bessel_i, scipy.special.iv, -1), (scaled_bessel_k, scipy.special.kv, 1):
        for order, found in enumerate(scaled(x)):

            def expected(x, order=order, plain=plain, sign=sign):
                return plain(order, x) * np.exp(sign * x)

            close([found.value, sensitivity(found, x)], [expected(x.value), slope_of(expected, x.value)], rtol=1e-8)


@pytest.mark.parametrize("name", ["jv", "yv", "iv", "kv", "ive", "kve"])
def test_bessel_functions_along_both_axes(name):
    function = getattr(scipy.special, name)
    for point in 1.3 + 0.4j, -0.7 + 2j:
        x = uncertain(point, 1.0, "x")
        for part, way in (x.real, 1), (x.imag, 1j):
            expected = slope_of(lambda step, point=point, way=way: function(2, point + way * step), 0)
            close(sensitivity(function(2, x), part), expected, rtol=1e-7)


@pytest.mark.parametrize(
    ("value", "u", "text"),
    [
        (1.23456, 0.0996, "1.23 0.10"),
        (1.23456, 0.5, "1.23 0.50"),
        (-0.0001, 0.25, "0.00 0.25"),
        (-1234.5, 123, "-1230 120"),
        (12.34, 12, "12 12"),
        (1.234e-5, 1.2e-7, "0.00001234 0.00000012"),
        (-1.234e-6, 1.2e-8, "-1.234e-6 0.012e-6"),
        (1.234e8, 1.2e6, "123400000 1200000"),
        (1.234e9, 1.2e7, "1.234e9 0.012e9"),
        (1e8, 2.5e10, "0.0e10 2.5e10"),
        (1.5, 0.0, "1.5 0"),
        (1.5, math.inf, "1.5 inf"),
        (math.nan, 0.123, "nan 0.12"),
    ],
)
def test_two_digits_of_the_uncertainty_are_printed(value, u, text):
    assert " ".join(rounded(value, u)) == text


def test_the_chain_rule_takes_whole_numbers_and_functions():
    x = uncertain(1.0, 0.3, "x")
    close([sensitivity(chain(0.0, (x, 1), (x, slope)), x) for slope in (1, 2, 0.5, lambda: -3)], [2, 3, 1.5, -2])


def test_a_negative_variance_is_refused_in_words():
    with pytest.raises(ValueError, match="positive semi-definite"):
        correlated([0.0, 0.0], [[1, 0], [0, -1]], "ab")


@pytest.mark.parametrize(("distribution", "more"), [("normal", []), ("rectangular", [b"rectangular"])])
def test_the_identity_that_saved_files_rely_on(distribution, more):
    """SHA-256 of the key, name, value, u, dof, points (none) and correlation (none), each after its length."""
    facts = [b"key", b"x", *(struct.pack("<d", number) for number in (2, 0.5, 7, 0, 0)), *more]
    expected = hashlib.sha256(b"".join(struct.pack("<Q", len(fact)) + fact for fact in facts)).hexdigest()[:32]
    ((source, _),) = uncertain(2.0, 0.5, "x", dof=7, distribution=distribution, key="key")._slopes
    assert source.id == expected
