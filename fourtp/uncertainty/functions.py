"""NumPy's array functions on uncertain arrays: shapes, joins, sums and linear algebra."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_index, normalize_axis_tuple

from fourtp.uncertainty.array import FUNCTIONS, UFUNCS, Uncertain, as_uncertain, chain, nominal, with_value
from fourtp.uncertainty.slopes import Points, Slopes, add_to, concatenated, padded, rearranged, summed
from fourtp.uncertainty.sources import Array, Numeric, Shape


def _rearranging(function: Callable[..., Any]) -> Callable[..., Uncertain]:
    def apply(x: Uncertain, *args: Any, **options: Any) -> Uncertain:
        layout = [item for item in (*args, *options.values()) if isinstance(item, str)]
        if "out" in options or {"A", "K"} & set(layout) or not isinstance(x, Uncertain):
            raise TypeError(f"{function.__name__} cannot propagate uncertainty with these arguments")

        def move(array: Array) -> Array:
            return function(array, *args, **options)

        return Uncertain(move(x._value), rearranged(x._slopes, x.shape, move))

    return apply


def _concatenate(arrays: Sequence[Numeric], axis: int = 0) -> Uncertain:
    parts = [as_uncertain(array) for array in arrays]
    value = np.concatenate([part._value for part in parts], axis)
    axis = normalize_axis_index(axis, value.ndim)
    lengths = [part.shape[axis] for part in parts]
    return Uncertain(value, concatenated([part._slopes for part in parts], lengths, value.ndim, axis))


def _with_axis(x: Uncertain, axis: int) -> Uncertain:
    """np.expand_dims without its cost for each component; `axis` is not negative."""
    slopes: Slopes = {}
    for (source, points), slope in x._slopes.items():
        if points is not None and len(points.shape) > x.ndim - axis:
            place = len(points.shape) - (x.ndim - axis)
            points = Points((*points.shape[:place], 1, *points.shape[place:]), points.data)
        slopes[source, points] = slope[(slice(None),) * (axis + 1) + (None,)]
    return Uncertain(np.expand_dims(x._value, axis), slopes)


def _stack(arrays: Sequence[Numeric], axis: int = 0) -> Uncertain:
    parts = [as_uncertain(array) for array in arrays]
    axis = normalize_axis_index(axis, parts[0].ndim + 1)
    return _concatenate([_with_axis(part, axis) for part in parts], axis)


def _broadcast_to(x: Numeric, shape: Shape) -> Numeric:
    return with_value(x, np.broadcast_to(nominal(x), shape))


def _broadcast_arrays(*arrays: Numeric) -> tuple[Numeric, ...]:
    shape = np.broadcast_shapes(*(np.shape(array) for array in arrays))
    return tuple(_broadcast_to(array, shape) for array in arrays)


def _where(condition: Any, x: Numeric, y: Numeric) -> Uncertain:
    condition = np.asarray(condition)
    value = np.where(condition, nominal(x), nominal(y))
    chosen, other = (with_value(as_uncertain(part), value)._slopes for part in (x, y))
    slopes = {key: np.where(condition, chosen.get(key, 0), other.get(key, 0)) for key in chosen | other}
    return Uncertain(value, slopes)


def _sum(x: Uncertain, axis: int | Shape | None = None, *, keepdims: bool = False) -> Uncertain:
    axes = tuple(range(x.ndim)) if axis is None else normalize_axis_tuple(axis, x.ndim)
    total = Uncertain(x._value.sum(axes), summed(x._slopes, x.shape, tuple(a - x.ndim for a in axes)))
    for kept in sorted(axes) if keepdims else ():
        total = _with_axis(total, kept)
    return total


def _mean(x: Uncertain, axis: int | Shape | None = None, *, keepdims: bool = False) -> Uncertain:
    axes = range(x.ndim) if axis is None else normalize_axis_tuple(axis, x.ndim)
    return _sum(x, axis, keepdims=keepdims) / math.prod(x.shape[a] for a in axes)


def _diff(x: Uncertain, n: int = 1, axis: int = -1) -> Uncertain:
    before = (slice(None),) * normalize_axis_index(axis, x.ndim)
    for _ in range(n):
        x = x[(*before, slice(1, None))] - x[(*before, slice(None, -1))]
    return x


def _angle(z: Uncertain, deg: bool = False) -> Uncertain:
    radians = chain(np.angle(z.value), (chain(z.value + 0j, (z, 1 / z.value)).imag, 1))
    return np.rad2deg(radians) if deg else radians


def _slope_times(slope: Array, matrix: Array) -> Array:
    """slope @ matrix, with the components folded into the rows: one product a point, not one a component."""
    slope = np.broadcast_to(slope, (*slope.shape[:-1], matrix.shape[-2]))
    folded = np.moveaxis(slope, 0, -3)
    product = folded.reshape(*folded.shape[:-3], len(slope) * slope.shape[-2], slope.shape[-1]) @ matrix
    return np.moveaxis(product.reshape(*product.shape[:-2], len(slope), slope.shape[-2], product.shape[-1]), -3, 0)


def _matmul(left: Numeric, right: Numeric) -> Uncertain:
    a, b = as_uncertain(left), as_uncertain(right)
    value = a._value @ b._value
    if a.ndim == 1:
        return _matmul(a[None, :], b)[(..., 0) if b.ndim == 1 else (..., 0, slice(None))]
    if b.ndim == 1:
        return _matmul(a, b[:, None])[..., 0]

    slopes: Slopes = {}
    # Where the sum runs over points of a sweep, it is left to `_sum`, which knows how to store it.
    across_a: Slopes = {}
    across_b: Slopes = {}
    for key, slope in a._slopes.items():
        if key[1] is not None and key[1].vary_along([-1]):
            across_a[key] = slope
        else:
            add_to(slopes, key, _slope_times(padded(slope, value.ndim), b._value))
    for key, slope in b._slopes.items():
        if key[1] is not None and key[1].vary_along([-2]):
            across_b[key] = slope
        else:
            add_to(slopes, key, _slope_times(padded(slope, value.ndim).mT, a._value.mT).mT)
    terms: list[Numeric] = []
    if across_a:
        terms.append(Uncertain(a._value, across_a)[..., None] * b._value[..., None, :, :])
    if across_b:
        terms.append(a._value[..., None] * Uncertain(b._value, across_b)[..., None, :, :])
    return chain(value, (Uncertain(value, slopes), 1), *((term.sum(-2), 1) for term in terms))


def _dot(a: Numeric, b: Numeric) -> Uncertain:
    if not {np.ndim(a), np.ndim(b)} <= {1, 2}:
        raise TypeError("dot propagates uncertainty for vectors and matrices only; use @ or *")
    return _matmul(a, b)


def _solve(a: Numeric, b: Numeric) -> Uncertain:
    if np.ndim(b) == 1:
        return _solve(a, as_uncertain(b)[:, None])[..., 0]
    x = np.linalg.solve(nominal(a), nominal(b))
    # From A·x = b, dx = A⁻¹(db − dA·x).
    return with_value(_matmul(np.linalg.inv(nominal(a)), b - _matmul(a, x)), x)


def _det(a: Numeric) -> Uncertain:
    determinant = np.linalg.det(a.value)
    # Jacobi's formula.
    return chain(determinant, (_sum(np.linalg.inv(a.value).mT * a, (-2, -1)), determinant))


_REARRANGING: list[Callable[..., Any]] = [
    *(np.reshape, np.ravel, np.transpose, np.swapaxes, np.moveaxis, np.matrix_transpose, np.expand_dims),
    *(np.squeeze, np.flip, np.roll, np.take, np.diagonal, np.repeat, np.tile, np.atleast_1d),
]
UFUNCS["matmul"] = _matmul
FUNCTIONS.update({function: _rearranging(function) for function in _REARRANGING})
FUNCTIONS.update(
    {
        np.concatenate: _concatenate,
        np.stack: _stack,
        np.broadcast_to: _broadcast_to,
        np.broadcast_arrays: _broadcast_arrays,
        np.where: _where,
        np.sum: _sum,
        np.mean: _mean,
        np.diff: _diff,
        np.trace: lambda a: _sum(FUNCTIONS[np.diagonal](a), -1),
        np.real: lambda z: z.real,
        np.imag: lambda z: z.imag,
        np.angle: _angle,
        np.unwrap: lambda x, **options: with_value(x, np.unwrap(x.value, **options)),
        np.dot: _dot,
        np.outer: lambda a, b: np.ravel(a)[:, None] * np.ravel(b),
        np.linalg.solve: _solve,
        np.linalg.inv: lambda a: _solve(a, np.eye(a.shape[-1])),
        np.linalg.det: _det,
        np.shape: lambda x: x.shape,
        np.ndim: lambda x: x.ndim,
        np.size: lambda x: x.size,
        np.iscomplexobj: lambda x: np.iscomplexobj(x.value),
    }
)
