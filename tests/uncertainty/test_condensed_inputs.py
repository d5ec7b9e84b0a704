"""What a file keeps of a fitted vector's inputs: the covariance, to five digits, in few components."""

import numpy as np
import pytest

from fourtp.uncertainty import correlated, covariance, covariance_matrix, uncertain
from fourtp.uncertainty.condense import condensed_inputs
from fourtp.uncertainty.storage import count_of_terms, shared_sensitivities

close = np.testing.assert_allclose
SCALES = np.array([3e-13, 2.0, 5e4])
RANDOM = np.random.default_rng(3)
MANY, FEW, FURTHER = (SCALES[:, None] * RANDOM.normal(size=(3, count)) for count in (9, 2, 3))


def test_each_line_keeps_its_covariance():
    many, few = uncertain(np.ones(9), 1.0, "many", group="g"), uncertain(np.ones(2), 1.0, "few")
    further = FURTHER @ FURTHER.T
    result = condensed_inputs(MANY @ many + FEW @ few, {("many", "g"): further, ("more", "h"): 2 * further}, "key")
    expected = {"many": MANY @ MANY.T + further, "few": FEW @ FEW.T, "more": 2 * further}
    scale = np.outer(SCALES, SCALES)
    close(result.value, MANY.sum(axis=1) + FEW.sum(axis=1))
    close(covariance_matrix(result) / scale, sum(expected.values()) / scale, atol=2e-3)
    assert result.budget().groups == {"many": "g", "few": "few", "more": "h"}
    for name, matrix in expected.items():
        close(result.budget()[name], np.sqrt(np.diag(matrix)), rtol=2e-4)
    close(covariance(result[:, None], few), FEW, rtol=1e-6)
    assert count_of_terms(result) == 3 + 2 + 3


@pytest.mark.parametrize(("count", "dof", "stays"), [(2, np.inf, True), (3, np.inf, False), (9, 5, True)])
def test_only_a_large_input_without_degrees_of_freedom_loses_its_identity(count, dof, stays):
    x = uncertain(np.zeros(count), 1.0, "x", dof=dof)
    result = condensed_inputs(MANY[:, :count] @ x, {}, "key")
    close(covariance(result[:, None], x), MANY[:, :count] * stays, rtol=1e-6)
    close(result.u, np.linalg.norm(MANY[:, :count], axis=1), rtol=2e-4)
    close(result.dof, dof)


@pytest.mark.parametrize("unit", [1e-12, 1.0, 1e5])
@pytest.mark.parametrize(("factor", "is_kept"), [(0.95, False), (1.05, True)])
def test_what_is_negligible_is_judged_by_the_best_known_combination(unit, factor, is_kept):
    """The difference is known 100 times better than the sum. A line needs 1 % of its u, and an input 0.1 %."""
    total, difference = unit * np.array([1, 3.0]), 0.01 * unit * np.array([1, -3.0])
    lines = {
        ("large", ""): np.outer(total, total) + np.outer(difference, difference),
        ("small", ""): (0.01 * factor) ** 2 * np.outer(difference, difference),
    }
    result = condensed_inputs(difference * uncertain(0.0, 0.001 * factor, "input"), lines, "key")
    assert set(result.budget()) == ({"large", "small", "input"} if is_kept else {"large"})
    assert count_of_terms(result) == (4 if is_kept else 2)
    assert (result[0] - result[1] / 3).u == pytest.approx(0.02 * unit, rel=0.005, abs=0)


def test_slopes_are_rounded_to_five_digits_of_the_uncertainty():
    u = np.array([1.2345678e-9, 765.43219])
    result = condensed_inputs(uncertain(np.zeros(2), 0.0, "exact"), {("line", ""): np.diag(u**2)}, "key")
    (slope,) = shared_sensitivities(result).values()
    close(np.abs(slope), np.diag([1.2346e-9, 765.43]), rtol=1e-12)


def test_an_input_of_several_names_keeps_them():
    result = condensed_inputs(MANY[:, :4] @ correlated(np.zeros(4), np.eye(4), "aabb"), {}, "key")
    close(result.budget()["b"], np.linalg.norm(MANY[:, 2:4], axis=1), rtol=1e-6)
