"""Covariance, correlation and sensitivity between uncertain arrays."""

from typing import Any

import numpy as np

from fourtp.uncertainty import variance
from fourtp.uncertainty.array import Uncertain, as_uncertain
from fourtp.uncertainty.slopes import spread
from fourtp.uncertainty.sources import Array, Combination, Numeric, Source


def covariance(x: Numeric, y: Numeric) -> Any:
    """The covariance of two real arrays, element by element, in the product of their units.

    Args:
        x: A real number or array, plain or uncertain.
        y: Another, whose shape broadcasts against that of x.
    """
    shape = np.broadcast_shapes(np.shape(x), np.shape(y))
    parts = variance.covariances(as_uncertain(x)._real_slopes(), as_uncertain(y)._real_slopes(), shape)
    return variance.total(parts, shape)[()]


def correlation(x: Numeric, y: Numeric) -> Any:
    """The correlation coefficient of two real arrays, element by element. It is 0 where either is exact.

    Args:
        x: A real number or array, plain or uncertain.
        y: Another, whose shape broadcasts against that of x.
    """
    scale = as_uncertain(x).u * as_uncertain(y).u
    return np.clip(covariance(x, y) / np.where(scale == 0, np.inf, scale), -1, 1)


def covariance_matrix(x: Numeric) -> Array:
    """The covariances between the entries along the last axis, in the products of their units.

    Args:
        x: A real array of shape (..., n). The result has the shape (..., n, n).
    """
    x = as_uncertain(x)
    total = np.zeros((*x.shape, x.shape[-1]))
    for source, slopes in variance.by_source(x._real_slopes()).items():
        (origin, points), slope = next(iter(slopes.items()))
        if len(slopes) > 1 or isinstance(origin, Combination) or (points is not None and points.vary_along([-1])):
            part = Uncertain(x.value, slopes)
            total += covariance(part[..., :, None], part[..., None, :])
        else:
            terms, mixed = variance.row_terms(source, points, slope, x.shape)
            total += terms.mT @ mixed
    return total


def correlation_matrix(x: Numeric) -> Array:
    """The correlation coefficients between the entries along the last axis. They are 0 for an exact entry.

    Args:
        x: A real array of shape (..., n). The result has the shape (..., n, n).
    """
    return correlation(x[..., :, None], x[..., None, :])


def sensitivity(y: Numeric, x: Uncertain) -> Any:
    """The derivative ∂y/∂x of a result by one input, in the unit of y over that of x.

    For a complex x and a real y it is ∂y/∂(Re x) + j·∂y/∂(Im x), in the manner of `u`. For a complex y it is the
    complex derivative, which exists only if y is an analytic function of x.

    Args:
        y: The result, a number or an array.
        x: One real or complex input, as `uncertain` or `correlated` returned it.

    Examples:
        >>> z = uncertain(3 + 4j, 0.1, "z")
        >>> print(sensitivity(z**2, z), np.round(sensitivity(abs(z), z), 3))
        (6+8j) (0.6+0.8j)
    """
    if not np.iscomplexobj(x):
        return _by_real_input(y, x)
    by_real, by_imaginary = _by_real_input(y, x.real), _by_real_input(y, x.imag)
    if not np.iscomplexobj(y):
        return by_real + 1j * by_imaginary
    if not np.allclose(by_imaginary, 1j * by_real, rtol=1e-6, atol=0, equal_nan=True):  # Cauchy and Riemann
        raise ValueError("y is not analytic in x, so it has no single derivative; pass x.real and x.imag in turn")
    return by_real


def _by_real_input(y: Numeric, x: Uncertain) -> Any:
    x = as_uncertain(x)
    keys = list(x._slopes)
    slope = x._slopes[keys[0]].ravel() if len(keys) == 1 and not x.ndim else np.zeros(0)
    if np.count_nonzero(slope) != 1 or keys[0][1] is not None or not isinstance(keys[0][0], Source):
        raise ValueError("a sensitivity is taken to a single shared input, not to a result")
    of_y = as_uncertain(y)._slopes.get(keys[0])
    if of_y is None:
        return np.zeros(np.shape(y))[()]
    component = int(np.flatnonzero(slope)[0])
    return spread(of_y, np.shape(y))[component] / slope[component]


def jacobian(y: Numeric, x: Uncertain) -> Array:
    """∂y/∂x along a new last axis, where x is a real vector as `uncertain` returned it."""
    (key,) = x._real_slopes()
    slope = as_uncertain(y)._slopes.get(key, np.zeros(len(x)))
    return np.moveaxis(spread(slope, np.shape(y)), 0, -1)
