"""The law of propagation of uncertainty (JCGM 100:2008, eq. 13), source by source."""

import math
from typing import Any

import numpy as np

from fourtp.uncertainty.along import by_coefficients, unfolded
from fourtp.uncertainty.slopes import Points, Slopes, padded, sparse_rows, spread
from fourtp.uncertainty.sources import Array, Combination, Shape, Source


def by_source(slopes: Slopes) -> dict[Source, Slopes]:
    grouped: dict[Source, Slopes] = {}
    for key, slope in slopes.items():
        source = key[0].source if isinstance(key[0], Combination) else key[0]
        grouped.setdefault(source, {})[key] = slope
    return grouped


def by_plain_source(slopes: Slopes, ndim: int) -> dict[Source, Slopes]:
    """As `by_source`, with each input that has shapes along the sweep turned into ordinary shared ones."""
    parts = [unfolded(source, own, ndim) for source, own in by_source(slopes).items()]
    return by_source({key: slope for part in parts for key, slope in part.items()})


def covariances(x: Slopes, y: Slopes, shape: Shape) -> dict[Source, Array]:
    """Each source's part of the covariance of two real arrays, element by element. Each broadcasts to `shape`."""
    of_x = by_source(x)
    if y is x:
        return {source: covariance_from(source, own, own, shape) for source, own in of_x.items()}
    of_y = by_source(y)
    return {source: covariance_from(source, own, of_y[source], shape) for source, own in of_x.items() if source in of_y}


def covariance_from(source: Source, x: Slopes, y: Slopes, shape: Shape) -> Array:
    key = next(iter(x))
    if len(x) == 1 and (x is y or x.keys() == y.keys()) and isinstance(key[0], Source):
        return _at_one_point(source, key[1], padded(x[key], len(shape)), padded(y[key], len(shape)))
    if source.along is not None:
        return np.einsum("k...,k...->...", *(by_coefficients(source, each, len(shape)) for each in (x, y)))
    return _across_points(source, x, y, shape)


def _at_one_point(source: Source, points: Points | None, x: Array, y: Array) -> Array:
    def at_points(table: Array) -> Array:
        return table[0] if points is None or len(table) == 1 else table[points.numbers]

    u = at_points(source.u)
    if source.correlation is None:
        return np.einsum("k...,k...,...k->...", x, y, u * u)
    covariance = at_points(source.correlation) * u[..., :, None] * u[..., None, :]
    return np.einsum("k...,...kl,l...->...", x, covariance, y)


def row_terms(source: Source, points: Points | None, slope: Array, shape: Shape) -> tuple[Array, Array]:
    """A and B, (..., components, last axis), whose AᵀB is the covariance of rows that each rest on one point."""
    numbers = np.zeros((), int) if points is None else np.broadcast_to(points.numbers, shape)[..., 0]
    terms = np.moveaxis(spread(slope, shape), 0, -2) * source.u[numbers % len(source.u)][..., None]
    return terms, terms if source.correlation is None else source.correlation[numbers % len(source.correlation)] @ terms


def _across_points(source: Source, x: Slopes, y: Slopes, shape: Shape) -> Array:
    """Each Jacobian is direct + weights · sums; the product is never formed, as it would be dense."""
    covariance = sparse_covariance(source)
    direct_x, weights_x, sums_x = _factored(source, x, shape)
    direct_y, weights_y, sums_y = _factored(source, y, shape)
    total = np.asarray((direct_x @ covariance).multiply(direct_y).sum(axis=1)).ravel()
    total = total + ((direct_x @ (covariance @ sums_y.T)).toarray() * weights_y).sum(axis=1)
    total = total + ((direct_y @ (covariance @ sums_x.T)).toarray() * weights_x).sum(axis=1)
    total = total + ((weights_x @ (sums_x @ covariance @ sums_y.T).toarray()) * weights_y).sum(axis=1)
    return total.reshape(shape)


def sparse_covariance(source: Source) -> Any:
    from scipy.sparse import bsr_array, diags_array

    assert source.points is not None
    u = np.broadcast_to(source.u, (source.points, source.size))
    if source.correlation is None:
        return diags_array((u * u).ravel()).tocsr()
    blocks = source.correlation * u[:, :, None] * u[:, None, :]
    return bsr_array((blocks, np.arange(source.points), np.arange(source.points + 1))).tocsr()


def sparse_jacobians(slopes: Slopes, shape: Shape) -> dict[Source, Any]:
    """The derivatives of a real array as sparse matrices (elements, points × components)."""
    from scipy.sparse import csr_array

    jacobians = {}
    for source, own in by_plain_source(slopes, len(shape)).items():
        if source.points is None:
            jacobians[source] = csr_array(spread(own[source, None], shape).reshape(source.size, -1).T)
        else:
            direct, weights, sums = _factored(source, own, shape)
            jacobians[source] = direct + csr_array(weights) @ sums
    return jacobians


def _factored(source: Source, slopes: Slopes, shape: Shape) -> tuple[Any, Array, Any]:
    from scipy.sparse import csr_array, vstack

    assert source.points is not None
    count, width = math.prod(shape), source.points * source.size
    numbers, terms = [], []
    weights, sums = [np.zeros((0, count))], [csr_array((0, width))]
    for (origin, points), slope in slopes.items():
        flat = spread(slope, shape).reshape(len(slope), count)
        if isinstance(origin, Combination):
            weights.append(flat)
            sums.append(origin.rows)
        elif points is not None:
            numbers.append(np.broadcast_to(points.numbers, shape).ravel())
            terms.append(flat)
    direct = csr_array((count, width))
    if terms:
        direct = sparse_rows(source, np.stack(numbers, axis=-1), np.stack(terms, axis=-1))
    return direct, np.concatenate(weights).T, vstack(sums, format="csr")


def total(parts: dict[Source, Array], shape: Shape) -> Array:
    return sum(parts.values(), np.zeros(shape))


def effective_dof(variances: dict[Source, Array], shape: Shape) -> Array:
    """Welch-Satterthwaite (JCGM 100:2008, eq. G.2b). Inputs estimated together count as one term."""
    variance = total(variances, shape)
    with np.errstate(divide="ignore", invalid="ignore"):
        inverse = total({s: (part / variance) ** 2 / s.dof for s, part in variances.items()}, shape)
        return np.where(variance == 0, np.inf, 1 / inverse)


def coverage_factor(dof: Any, probability: float = 0.95) -> Any:
    """The factor k of Student's t for a two-sided interval (JCGM 100:2008, G.3).

    Args:
        dof: The degrees of freedom, as a number or an array. They may be infinite.
        probability: The coverage probability, between 0 and 1.
    """
    from scipy.special import ndtri, stdtrit

    if not 0 < probability < 1:
        raise ValueError(f"a coverage probability lies between 0 and 1, not {probability}")
    quantile = (1 + probability) / 2
    large = np.asarray(dof) > 1e12
    return np.where(large, ndtri(quantile), stdtrit(np.where(large, 1, dof), quantile))[()]
