"""The sparse bookkeeping against J·C·Jᵀ with dense matrices. The maps are linear, so plain NumPy gives J."""

import numpy as np
import pytest
from scipy.linalg import block_diag, sqrtm

from fourtp.uncertainty import (
    correlated,
    correlation,
    correlation_matrix,
    covariance,
    covariance_matrix,
    per_point,
    uncertain,
)
from fourtp.uncertainty.condense import condensed_sum
from fourtp.uncertainty.draws import Sampler
from fourtp.uncertainty.parts import contracted, independent_twin, matrix_root, shared_and_own, shared_effects
from fourtp.uncertainty.pointwise import covariance_within_points, links_points
from fourtp.uncertainty.variance import sparse_jacobians

RANDOM = np.random.default_rng(7)
VALUES, WEIGHTS = RANDOM.normal(size=(2, 8, 3))
FACTORS = RANDOM.normal(size=(8, 3, 3))
BLOCKS = FACTORS @ FACTORS.mT
SIZES = RANDOM.uniform(0.2, 3, (8, 3))
MAPS = {
    "each point": lambda x: x * WEIGHTS,
    "some points": lambda x: x[[6, 2, 5]] * WEIGHTS[:3],
    "one entry a row": lambda x: x[:, 1:2],
    "neighbours": lambda x: x[1:] - 3 * x[:-1],
    "points along the last axis": lambda x: (x * WEIGHTS).T,
    "two points a row": lambda x: (x * WEIGHTS).reshape(4, 6),
    "about the mean": lambda x: x * WEIGHTS - (x * SIZES).mean(axis=0),
    "sums alone": lambda x: (x * WEIGHTS)[1:].sum(axis=0, keepdims=True),
}


def close(found, expected):
    np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-10, strict=True)


def source(kind):
    if kind == "independent":
        return per_point(VALUES, SIZES, "x"), np.diag(SIZES.ravel() ** 2)
    if kind == "alike":
        return per_point(VALUES, None, "x", covariance=BLOCKS[0]), block_diag(*[BLOCKS[0]] * 8)
    return per_point(VALUES, None, "x", covariance=BLOCKS), block_diag(*BLOCKS)


def jacobian(linear, shape=(8, 3)):
    return np.stack([linear(step.reshape(shape)) for step in np.eye(np.prod(shape))], axis=-1)


@pytest.mark.parametrize("kind", ["independent", "alike", "correlated"])
def test_covariances_within_rows(kind):
    x, dense = source(kind)
    for linear in MAPS.values():
        j = jacobian(linear)
        expected = j @ dense @ j.mT
        u = np.sqrt(np.diagonal(expected, axis1=1, axis2=2))
        close(linear(x).u, u)
        close(covariance_matrix(linear(x)), expected)
        close(correlation_matrix(linear(x)), expected / u[:, :, None] / u[:, None, :])


@pytest.mark.parametrize("kind", ["independent", "correlated"])
def test_the_covariance_of_two_different_results(kind):
    x, dense = source(kind)
    maps = MAPS["each point"], MAPS["about the mean"], lambda x: x[::-1] + 2 * x.sum(axis=0)
    for first in maps:
        for second in maps:
            close(covariance(first(x), second(x)), (jacobian(first) @ dense * jacobian(second)).sum(axis=-1))


def test_sparse_jacobians():
    for x in source("correlated")[0], uncertain(VALUES, SIZES, "x"):
        for linear in MAPS.values():
            y = linear(x)
            (found,) = sparse_jacobians(y._slopes, y.shape).values()
            close(found.toarray(), jacobian(linear).reshape(-1, 24))


def test_draws_of_a_linear_result_are_the_results_of_the_draws():
    for x in source("correlated")[0], uncertain(VALUES, SIZES, "x"):
        maps = MAPS | {"one point": lambda x: x[4] * WEIGHTS, "more axes": lambda x: x * WEIGHTS[:2, :1, None]}
        values = {"x": x} | {name: linear(x) for name, linear in maps.items()}
        drawn = Sampler(values).draw(5, np.random.default_rng(1))
        for name, linear in maps.items():
            close(drawn[name], np.stack([linear(each) for each in drawn["x"]]))


@pytest.mark.parametrize("kind", ["independent", "alike", "correlated"])
def test_draws_of_some_points_have_their_mean_and_covariance(kind):
    x, dense = source(kind)
    for linear in MAPS["some points"], MAPS["sums alone"]:
        j = jacobian(linear).reshape(-1, 24)
        expected = j @ dense @ j.T
        u = np.sqrt(np.diag(expected))
        drawn = Sampler({"y": linear(x)}).draw(10_000, np.random.default_rng(2))["y"].reshape(10_000, -1)
        assert np.abs((drawn.mean(axis=0) - linear(VALUES).ravel()) / u).max() < 0.04
        assert np.abs((np.cov(drawn.T) - expected) / np.outer(u, u)).max() < 0.05


@pytest.mark.parametrize(
    "linear",
    [
        MAPS["each point"],
        MAPS["two points a row"],
        MAPS["sums alone"],
        lambda x: x[:4] * WEIGHTS[:4] - 2 * x[4:],
        lambda x: (x * WEIGHTS)[:, 0].reshape(1, 8),
        lambda x: (x * WEIGHTS)[:1].T.sum(axis=0, keepdims=True) * WEIGHTS[:1],
    ],
)
def test_a_condensed_sum_has_the_value_and_covariance_of_the_sum(linear):
    (x, dense), (y, other), shared = source("correlated"), source("independent"), uncertain(0.5, 0.3, "shared")
    rows = len(linear(VALUES))
    total = condensed_sum([linear(x) + shared, 2 * linear(y)])
    j = jacobian(linear).sum(axis=0)
    close(total.value, 3 * linear(VALUES).sum(axis=0) + 0.5 * rows)
    close(covariance_matrix(total), j @ (dense + 4 * other) @ j.T + (0.3 * rows) ** 2)
    close(covariance(total, shared), np.full(len(j), rows * 0.09))


def test_a_condensed_sum_adds_its_parts_whatever_their_scales():
    scales = np.array([1e-15, 0, 1e6])
    x = per_point(VALUES, None, "x", covariance=BLOCKS, dof=7) * scales
    total = condensed_sum([x[:3], x[3:]])
    np.testing.assert_allclose(covariance_matrix(total), BLOCKS.sum(axis=0) * np.outer(scales, scales), rtol=1e-9)
    close(total.dof, np.array([7, np.inf, 7]))


@pytest.mark.parametrize(
    "linear", [lambda x: x, lambda x: x[:1], lambda x: x[::-1] - x, lambda x: x[:3].T[[0, 1, 2, 0, 1, 2, 0, 1]]]
)
def test_a_contraction_is_the_sum_of_the_products(linear):
    for x, dense in source("correlated"), (uncertain(VALUES, SIZES, "x"), source("independent")[1]):
        for more, weights in (lambda y: y, WEIGHTS), (lambda y: y[..., None] * SIZES[0], FACTORS):

            def plain(x, more=more, weights=weights):
                return (more(linear(x)) * weights).reshape(8, -1).sum(axis=1)

            found, j = contracted(more(linear(x)), weights), jacobian(plain)
            close(found.value, plain(VALUES))
            close(covariance(found[:, None], x.reshape(1, 24)), j @ dense)


def test_the_root_of_a_matrix():
    close(matrix_root(BLOCKS[:2]), np.stack([sqrtm(block) for block in BLOCKS[:2]]))
    np.testing.assert_allclose(matrix_root(np.ones((4, 4))), np.full((4, 4), 0.5), atol=1e-7)


def test_shared_effects_leave_out_the_noise():
    a, b = correlated(np.zeros(3), BLOCKS[0], "abc"), uncertain([1.0, 2.0], [0.3, 0.7], "d")
    y = WEIGHTS @ a + SIZES[:, :2] @ b + per_point(VALUES[:, 0], 0.4, "noise")
    expected = WEIGHTS @ BLOCKS[0] @ WEIGHTS.T + SIZES[:, :2] @ np.diag([0.09, 0.49]) @ SIZES[:, :2].T
    effects, (shared, own) = shared_effects(y), shared_and_own(y)
    assert effects.shape == (8, 5) and shared_effects(np.ones(2)).shape == (2, 0)
    close(effects @ effects.T, expected)
    close(covariance_matrix(shared), expected)
    close(covariance_matrix(own), 0.16 * np.eye(8))
    assert not shared.value.any() and not own.value.any()


def test_a_twin_varies_alike_but_on_its_own():
    a, held = correlated(np.ones(3), BLOCKS[0], "abc"), uncertain(1.0, 5.0, "held")
    y = WEIGHTS @ a + held + per_point(VALUES[:, 0], 0.4, "noise")
    twin = independent_twin(y, "twin", "twins", apart_from=[2 * held, 1.0])
    close(covariance_matrix(twin), WEIGHTS @ BLOCKS[0] @ WEIGHTS.T)
    assert not covariance(twin, y).any() and not twin.value.any()
    assert twin.budget().groups == {"twin": "twins"}


def test_the_covariance_within_points_has_the_real_part_first():
    z = per_point(np.zeros((2, 3), complex), SIZES[:2] + 1j * SIZES[2:4], "z")
    parts = np.stack([SIZES[:2], SIZES[2:4]], axis=-1).reshape(2, 6)
    close(covariance_within_points(z), np.stack([np.diag(row**2) for row in parts]))


def test_points_are_linked_where_a_column_of_the_jacobian_reaches_two():
    def only(*places):
        mask = np.zeros((8, 3))
        mask[tuple(zip(*places, strict=True))] = 1
        return mask

    maps = [
        lambda x: x,
        lambda x: x[::-1],
        lambda x: x[[0, 1, 1]],
        lambda x: x[[0, 5, 0]],
        lambda x: x[[7, 7]],
        lambda x: x[1:] - x[:-1],
        lambda x: x[:4] - x[4:],
        lambda x: x[:2] - x[1:3],
        lambda x: x.reshape(4, 6),
        lambda x: x - x.mean(),
        lambda x: x.mean() * only((2, 0), (2, 1)),
        lambda x: x.mean() * only((2, 0), (5, 1)),
        lambda x: x[3, 0] * only((2, 0), (2, 1)),
        lambda x: x[3, 0] * only((0, 0), (7, 1)),
    ]
    for linear in maps:
        j = jacobian(linear)
        reaches = j.reshape(len(j), -1, 8, 3).any(axis=(1, 3))
        assert links_points(linear(source("independent")[0])) == (reaches.sum(axis=0).max() > 1)
    shared = uncertain([0.0, 0.0], 1.0, "shared")[0]
    assert not links_points(shared * only((2, 0), (2, 1), (2, 2)))
    assert links_points(shared * only((2, 0), (3, 0)))


def test_correlation_is_zero_for_what_is_exact_and_reaches_both_ends():
    a, b = uncertain(1.0, 3.0, "a"), uncertain(1.0, 4.0, "b")
    close([correlation(a, other) for other in (2.0, 0 * a, -2 * a, 7 * a, a + b, b - a)], [0, 0, -1, 1, 0.6, -0.6])
    assert correlation(a / 3, a / 3 + b / 4) == pytest.approx(0.5**0.5)
    for factor in np.linspace(0.1, 3, 30):  # rounding takes some of these quotients past 1
        y = factor * a + b / 7
        assert correlation(y, y * factor) <= 1 and correlation(y, -y * factor) >= -1


@pytest.mark.parametrize("order", [[0, 1, 2, 3, 4], [4, 3, 2, 1, 0], [2, 0, 4, 1, 3], [3, 4, 0, 2, 1]])
def test_farads_keep_their_digits_beside_ohms_in_any_order(order):
    scales, mixing = np.array([1e-18, 1e-12, 1e-6, 1, 1e6])[order], FACTORS.reshape(-1)[:40].reshape(8, 5)
    total = condensed_sum([per_point(np.zeros(8), 1.0, "x")[:, None] * mixing * scales])
    close(covariance_matrix(total) / np.outer(scales, scales), mixing.T @ mixing)
