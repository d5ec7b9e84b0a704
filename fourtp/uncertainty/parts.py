"""Taking an array's uncertainty apart: what a sweep's points share, and what each has to itself."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from fourtp.uncertainty.array import Uncertain, as_uncertain
from fourtp.uncertainty.slopes import Points, Slopes, padded, spread
from fourtp.uncertainty.sources import Array, Numeric, Source, identity_of
from fourtp.uncertainty.variance import by_plain_source, by_source


def shared_and_own(x: Numeric) -> tuple[Uncertain, Uncertain]:
    """Two arrays of zeros, with the uncertainty of x from shared inputs and from per-point ones."""
    shared: Slopes = {}
    own: Slopes = {}
    for source, slopes in by_source(as_uncertain(x)._slopes).items():
        (shared if source.is_shared else own).update(slopes)
    zero = np.zeros(np.shape(x), as_uncertain(x).value.dtype)
    return Uncertain(zero, shared), Uncertain(zero, own)


def matrix_root(correlation: Array) -> Array:
    """The symmetric square root. Unlike a Cholesky factor it always exists, and varies smoothly."""
    eigenvalues, eigenvectors = np.linalg.eigh(correlation)
    return (eigenvectors * np.sqrt(np.maximum(eigenvalues, 0))[..., None, :]) @ eigenvectors.mT


def shared_effects(x: Numeric) -> Array:
    """How x moves for one standard deviation of each independent shared input, along a new last axis."""
    return np.concatenate([np.zeros((*np.shape(x), 0)), *effects_by_source(x).values()], axis=-1)


def effects_by_source(x: Numeric) -> dict[Source, Array]:
    """`shared_effects`, apart for each block of inputs."""
    effects = {}
    for source, slopes in by_plain_source(shared_and_own(x)[0]._slopes, np.ndim(x)).items():
        scaled = np.moveaxis(spread(slopes[source, None], np.shape(x)), 0, -1) * source.u[0]
        effects[source] = scaled if source.correlation is None else scaled @ matrix_root(source.correlation[0])
    return effects


def shaped_and_rest(x: Numeric) -> tuple[dict[Source, tuple[Array, Array]], Uncertain]:
    """For each input with shapes along the sweep, its patterns and shapes; and x with its other inputs alone.

    Patterns are (points, ..., components), and shapes (points, shapes). Nothing as large as their product is formed.
    """
    x = as_uncertain(x)
    shaped = {}
    rest: Slopes = {}
    for source, slopes in by_source(x._slopes).items():
        (_, points), slope = next(iter(slopes.items()))
        if source.along is None or len(slopes) > 1 or points is None or points.vary_along(range(1 - x.ndim, 0)):
            rest |= slopes
        else:
            rows = np.broadcast_to(points.numbers.ravel(), len(x))
            shaped[source] = np.moveaxis(spread(slope, x.shape), 0, -1), source.along[rows]
    return shaped, Uncertain(x.value, rest)


def with_shapes_scaled(x: Numeric, factor: float) -> Uncertain:
    """With the effect of each input that has shapes along the sweep multiplied by this factor."""
    slopes: Slopes = {}
    for source, own in by_source(x._slopes).items():
        slopes |= own if source.along is None else {key: factor * slope for key, slope in own.items()}
    return Uncertain(x.value, slopes)


def independent_twin(x: Numeric, name: str, group: str, apart_from: Iterable[Numeric]) -> Uncertain:
    """Zeros that vary as the shared inputs make x vary, but through new inputs of this name."""
    shared = shared_and_own(x)[0]
    left_out = {source for other in apart_from for source in by_source(as_uncertain(other)._slopes)}
    slopes: Slopes = {}
    for source, own in by_plain_source(shared._slopes, shared.ndim).items():
        if source not in left_out:
            twin = replace(source, id=identity_of(source.id, name), names=(name,) * source.size, group=group)
            slopes[twin, None] = own[source, None]
    return Uncertain(shared.value, slopes)


def contracted(x: Numeric, weights: Array) -> Uncertain:
    """The sum of x·weights over all axes but the first, which runs over points, without forming the product."""
    x = as_uncertain(x)
    axes = tuple(range(1 - weights.ndim, 0))
    if any(points is not None and points.vary_along(axes) for _, points in x._slopes):
        return as_uncertain(x * weights).sum(axes)
    flat = weights.reshape(len(weights), -1)
    slopes: Slopes = {}
    for (source, points), slope in x._slopes.items():
        rows = padded(slope, weights.ndim).shape[1]
        terms = spread(slope, (rows, *weights.shape[1:])).reshape(len(slope), rows, -1)
        at = None if points is None else Points.of(points.numbers.ravel())
        slopes[source, at] = terms[:, 0] @ flat.T if rows == 1 else np.einsum("kpn,pn->kp", terms, flat)
    return Uncertain((x.value * weights).sum(axes), slopes)
