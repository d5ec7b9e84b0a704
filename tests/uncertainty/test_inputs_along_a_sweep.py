"""An input with shapes along a sweep, against the same written out with ordinary inputs."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fourtp
from fourtp.uncertainty import correlation, covariance, covariance_matrix, monte_carlo, per_point, to_gtc, uncertain
from fourtp.uncertainty.composed import composed
from fourtp.uncertainty.condense import condensed_sum
from fourtp.uncertainty.create import of_unknown_shape
from fourtp.uncertainty.parts import (
    independent_twin,
    shaped_and_rest,
    shared_and_own,
    shared_effects,
    with_shapes_scaled,
)
from fourtp.uncertainty.pointwise import links_points
from fourtp.uncertainty.scopes import relabelled
from fourtp.uncertainty.storage import count_of_terms, sources_of


def both(seed=0, points=12, count=11, dof=np.inf):
    random = np.random.default_rng(seed)
    shapes, factors = random.normal(size=(points, count)), random.normal(size=(points, 2))
    written_out = shapes / np.linalg.norm(shapes, axis=1)[:, None] @ uncertain(np.zeros((count, 2)), 1.0, "kit")
    return of_unknown_shape(shapes, 2, "kit", "group", f"key {seed}", dof) * factors + 1, written_out * factors + 1


STEPS = {
    "itself": lambda x: x,
    "a mean": lambda x: x.mean(axis=0),
    "less its mean": lambda x: x - x.mean(axis=0),
    "differences": lambda x: np.diff(x, axis=0),
    "a few points": lambda x: x[[3, 3, 7]] * x[[1, 2, 3], ::-1],
    "a complex sum": lambda x: ((x[:, 0] + 1j * x[:, 1]) ** 2).sum().imag[None],
    "joined": lambda x: np.concatenate([x[:4], 2 * x[2:]]),
    "turned": lambda x: x.T,
}


@given(st.integers(0, 99), st.sampled_from(list(STEPS)))
def test_every_covariance(seed, step):
    ours, dense = (np.ravel(STEPS[step](x)) for x in both(seed))
    np.testing.assert_allclose(covariance_matrix(ours), covariance_matrix(dense), atol=1e-12)
    np.testing.assert_allclose(ours.u, dense.u, atol=1e-7)
    effects = shared_effects(ours)
    np.testing.assert_allclose(effects @ effects.T, covariance_matrix(dense), atol=1e-12)


def test_it_is_shared_and_links_points():
    x, _ = both()
    shared, own = shared_and_own(x + per_point(np.zeros(12), 3.0, "noise")[:, None])
    np.testing.assert_allclose(shared.u, x.u)
    np.testing.assert_allclose(own.u, 3.0)
    assert links_points(x) and not links_points(x[:1])
    assert count_of_terms(x) == 22
    assert dict(x[0, 0].budget("group")) == {"group": pytest.approx(x.u[0, 0])}


def test_sums_of_parts_stay_correlated_through_small_leading_inputs():
    x, dense = both()
    first, second = condensed_sum([x[:5], x[5:9]]), condensed_sum([x[7:]])
    np.testing.assert_allclose(first.value, 9)
    np.testing.assert_allclose(covariance(first, second), covariance(dense[:9].sum(axis=0), dense[7:].sum(axis=0)))
    assert [source.size for source in sources_of(first)] == [4, 4, 4, 4, 6]


def test_few_degrees_of_freedom_stay_few():
    assert condensed_sum([both(dof=3)[0]]).dof == pytest.approx(3)


def test_patterns_times_shapes_are_its_effects():
    x, dense = both()
    other = uncertain(0.0, 2.0, "other")
    shaped, rest = shaped_and_rest(x[2:] + other)
    ((patterns, shapes),) = shaped.values()
    effects = np.einsum("pec,pk->pekc", patterns, shapes).reshape(20, -1)
    np.testing.assert_allclose(effects @ effects.T, covariance_matrix(np.ravel(dense[2:])), atol=1e-12)
    np.testing.assert_allclose(rest.u, 2.0)
    assert not shaped_and_rest(np.diff(x, axis=0))[0] and not shaped_and_rest(x.T)[0]


def test_scaling_twins_and_new_names():
    x, _ = both()
    other = uncertain(0.0, 2.0, "other")
    np.testing.assert_allclose(with_shapes_scaled(x + other, 3.0).u, np.hypot(3 * x.u, 2))
    twin = independent_twin(x, "twin", "twin", [])
    np.testing.assert_allclose((twin - x).u, 2**0.5 * x.u)
    renamed = relabelled(x, "new", "new group")
    assert list(renamed[0, 0].budget()) == ["new"] and not (renamed - x).u.any()


@pytest.mark.parametrize("dof", [np.inf, 10])
def test_monte_carlo_draws_whole_shapes(dof):
    x, dense = both(dof=dof)
    drawn = monte_carlo(lambda x: x[..., 0].sum(axis=-1), x, trials=40_000, seed=1)
    widening = 1 if np.isinf(dof) else (10 / 8) ** 0.5
    assert drawn.u == pytest.approx(dense[:, 0].sum().u * widening, rel=0.02)


def test_gtc_keeps_the_correlation_between_points():
    import GTC

    x, dense = both()
    numbers = to_gtc(x[:, 0])
    assert GTC.get_correlation(numbers[0], numbers[5]) == pytest.approx(correlation(dense[0, 0], dense[5, 0]))


def test_an_archive_keeps_it_and_packs_long_arrays(tmp_path):
    x, _ = both(points=3000, count=3)
    path = tmp_path / "a.json"
    fourtp.save_archive({"x": x}, path)
    again = fourtp.load_archive(path)["x"]
    assert (again - x).u.max() < 1e-6 and again.mean().u == pytest.approx(x.mean().u, rel=1e-6)
    plain = json.loads(path.read_text())
    assert plain["format"] == 2 and isinstance(plain["inputs"][0]["along"]["real"], str)
    for damage in (plain["inputs"][0]["along"]["real"][4:], "A" * 48_000, "?"):
        plain["inputs"][0]["along"]["real"] = damage
        path.write_text(json.dumps(plain))
        with pytest.raises(fourtp.InputError, match="damaged in its inputs"):
            fourtp.load_archive(path)


def test_the_chain_rule_by_products_of_matrices():
    random = np.random.default_rng(1)
    a = per_point(random.normal(size=(5, 2)) + 1j, 0.1, "a") + uncertain(0j, 0.2, "shared")
    b = a[:, 0] ** 2 + both(points=5)[0][:, 0]
    by_a, by_b = random.normal(size=(5, 2, 3)) * (1 + 2j), random.normal(size=(5, 3)) + 0j
    plain = (a[..., None] * by_a).sum(axis=1) + b[:, None] * by_b
    assert np.abs((composed(plain.value, [(a, by_a), (2.0 * np.ones(5), by_b), (b, by_b)]) - plain).u).max() < 1e-7
    with pytest.raises(TypeError, match="one point"):
        composed(plain.value, [(np.stack([a[:, 0], a[::-1, 0]], axis=1), by_a)])


def test_noise_that_recurs_in_several_parts_of_a_sum():
    random = np.random.default_rng(2)
    noise = per_point(np.zeros((30, 2)), None, "noise", covariance=[[1, 0.5], [0.5, 4]])
    parts = [noise[rows] @ random.normal(size=(2, 3)) for rows in (slice(0, 30), slice(10, 25))]
    expected = covariance_matrix(parts[0].sum(axis=0) + parts[1].sum(axis=0))
    np.testing.assert_allclose(covariance_matrix(condensed_sum(parts, sources_of(noise))), expected)
    assert not np.allclose(covariance_matrix(condensed_sum(parts)), expected, rtol=0.01)
