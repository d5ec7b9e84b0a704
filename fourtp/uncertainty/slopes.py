"""How sensitivities are stored, and the linear operations on them.

An array's sensitivities are a dict from (source, points) to a slope. The slope's first axis runs
over the source's components and the others broadcast against the array. For a per-point source,
`points` says which point each element depends on, so no axis runs over the whole sweep twice.
An element that depends on several points (a difference of neighbours) has several entries.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from fourtp.uncertainty.sources import Array, Combination, Shape, Source, new_identity


class Points(NamedTuple):
    """A hashable array of point numbers, without the axes along which it is constant."""

    shape: Shape
    data: bytes

    @classmethod
    def of(cls, numbers: Array) -> Points:
        numbers = unbroadcast(np.asarray(numbers, dtype=np.int64))
        for axis, length in enumerate(numbers.shape):
            if length > 1 and (numbers == numbers.take([0], axis)).all():
                numbers = numbers.take([0], axis)
        shape = numbers.shape
        while shape[:1] == (1,):
            shape = shape[1:]
        return cls(shape, numbers.tobytes())

    @property
    def numbers(self) -> Array:
        return np.frombuffer(self.data, dtype=np.int64).reshape(self.shape)

    def vary_along(self, axes: Iterable[int]) -> bool:
        """`axes` count from the end: -1, -2 and so on."""
        return any(-axis <= len(self.shape) and self.shape[axis] != 1 for axis in axes)


Key: TypeAlias = tuple[Source | Combination, Points | None]
Slopes: TypeAlias = dict[Key, Array]


def unbroadcast(array: Array) -> Array:
    """The smallest view that broadcasts back to `array`."""
    if 0 not in array.strides:
        return array
    return array[tuple(slice(0, 1) if stride == 0 else slice(None) for stride in array.strides)]


def padded(slope: Array, ndim: int) -> Array:
    """The slope, ready to broadcast against an array of `ndim` axes."""
    missing = ndim + 1 - slope.ndim
    return slope.reshape(slope.shape[:1] + (1,) * missing + slope.shape[1:]) if missing else slope


def spread(slope: Array, shape: Shape) -> Array:
    """A view of the slope with one entry for every element."""
    return np.broadcast_to(padded(slope, len(shape)), (len(slope), *shape))


def add_to(total: Slopes, key: Key, slope: Array) -> None:
    earlier = total.get(key)
    total[key] = slope if earlier is None else earlier + slope


def add_multiple(total: Slopes, slopes: Slopes, factor: Any, ndim: int) -> None:
    """total += factor·slopes, for an array of `ndim` axes. Every formula runs through here, so it spares each call."""
    is_one, is_first = isinstance(factor, int) and factor == 1, not total
    for key, slope in slopes.items():
        term = slope if slope.ndim == ndim + 1 else padded(slope, ndim)
        if not is_one:
            term = term * factor
        earlier = None if is_first else total.get(key)
        total[key] = term if earlier is None else earlier + term


def _moved(key: Key, shape: Shape, move: Callable[[Array], Array]) -> Key:
    source, points = key
    if points is None:
        return key
    return source, Points.of(move(np.broadcast_to(points.numbers, shape)))


def indexed(slopes: Slopes, shape: Shape, index: Any) -> Slopes:
    parts = index if isinstance(index, tuple) else (index,)
    # With the components last, NumPy's rules for advanced indices leave them where they are.
    rest = (slice(None),) if any(part is Ellipsis for part in parts) else (Ellipsis, slice(None))
    result: Slopes = {}
    for key, slope in slopes.items():
        chosen = spread(slope, shape).transpose(*range(1, len(shape) + 1), 0)[(*parts, *rest)]
        chosen = unbroadcast(chosen.transpose(-1, *range(chosen.ndim - 1)))
        chosen = np.broadcast_to(chosen, (len(slope), *chosen.shape[1:])) if len(chosen) == 1 else chosen
        add_to(result, _moved(key, shape, lambda numbers: numbers[index]), chosen)
    return result


def rearranged(slopes: Slopes, shape: Shape, move: Callable[[Array], Array]) -> Slopes:
    """Follow any function that only moves, repeats or drops elements."""
    result: Slopes = {}
    for key, slope in slopes.items():
        components = [unbroadcast(np.asarray(move(component))) for component in spread(slope, shape)]
        add_to(result, _moved(key, shape, move), np.stack(np.broadcast_arrays(*components)))
    return result


def _join(parts: Sequence[Array], lengths: Sequence[int], axis: int) -> Array:
    """Concatenate, broadcasting the other axes no further than the parts need."""
    common = np.broadcast_shapes(*{(*part.shape[:axis], 1, *part.shape[axis + 1 :]) for part in parts})
    shape = (*common[:axis], sum(lengths), *common[axis + 1 :])
    joined = np.empty(shape, np.result_type(*{part.dtype for part in parts}))
    start = 0
    for part, length in zip(parts, lengths, strict=True):
        joined[(slice(None),) * axis + (slice(start, start + length),)] = part
        start += length
    return joined


def concatenated(operands: Sequence[Slopes], lengths: Sequence[int], ndim: int, axis: int) -> Slopes:
    # The nth entry that each operand has for a source goes into the result's nth entry for it.
    layers: dict[tuple[Source | Combination, int], dict[int, tuple[Points | None, Array]]] = {}
    for position, slopes in enumerate(operands):
        seen: dict[Source | Combination, int] = {}
        for (source, points), slope in slopes.items():
            seen[source] = seen.get(source, -1) + 1
            layers.setdefault((source, seen[source]), {})[position] = (points, slope)

    result: Slopes = {}
    for (source, _), present in layers.items():
        zero = np.zeros((source.size,) + (1,) * ndim)
        parts = [present[i][1] if i in present else zero for i in range(len(operands))]
        numbers = {
            position: points.numbers.reshape((1,) * (ndim - len(points.shape)) + points.shape)
            for position, (points, _) in present.items()
            if points is not None
        }
        points = None
        if numbers:
            # Where the slope is zero any point will do; borrowing one keeps the pattern simple.
            filler = next(iter(numbers.values()))
            filler = filler.take([0], axis) if filler.shape[axis] else np.zeros((1,) * ndim, np.int64)
            points = Points.of(_join([numbers.get(i, filler) for i in range(len(operands))], lengths, axis))
        add_to(result, (source, points), _join(parts, lengths, axis + 1))
    return result


def summed(slopes: Slopes, shape: Shape, axes: Shape) -> Slopes:
    """Sum over `axes`, which count from the end."""
    result: Slopes = {}
    if any(shape[axis] == 0 for axis in axes):
        return result
    kept = tuple(length for axis, length in enumerate(shape) if axis - len(shape) not in axes)
    for (source, points), slope in slopes.items():
        if points is None or not points.vary_along(axes):
            repeats = math.prod(shape[axis] for axis in axes if slope.shape[axis] == 1)
            key = _moved((source, points), shape, lambda numbers: unbroadcast(numbers).max(axes))
            add_to(result, key, slope.sum(axes) * repeats)
            continue
        assert isinstance(source, Source)
        last = tuple(range(-len(axes), 0))
        terms = np.moveaxis(spread(slope, shape), axes, last).reshape(len(slope), *kept, -1)
        numbers = np.moveaxis(np.broadcast_to(points.numbers, shape), axes, last).reshape(*kept, -1)
        # Whichever is fewer: an entry for each term of a sum, or a new quantity for each sum.
        if terms.shape[-1] <= 2 * math.prod(kept):
            for term in range(terms.shape[-1]):
                add_to(result, (source, Points.of(numbers[..., term])), terms[..., term])
        elif terms.size:
            add_to(result, *_combined(source, numbers, terms))
    return result


def sparse_rows(source: Source, numbers: Array, terms: Array) -> Any:
    """A sparse Jacobian (rows, points × components) from terms (components, rows, terms of a row)."""
    from scipy.sparse import csr_array

    assert source.points is not None
    columns = numbers * source.size + np.arange(source.size)[:, None, None]
    rows = np.broadcast_to(np.arange(terms.shape[1])[:, None], terms.shape)
    used = terms != 0
    size = (terms.shape[1], source.points * source.size)
    return csr_array((terms[used], (rows[used], columns[used])), shape=size)


def _combined(source: Source, numbers: Array, terms: Array) -> tuple[Key, Array]:
    kept, count = numbers.shape[:-1], math.prod(numbers.shape[:-1])
    numbers, terms = numbers.reshape(count, -1), terms.reshape(len(terms), count, -1)
    slope = np.eye(count)
    if np.iscomplexobj(terms):
        numbers, terms = np.tile(numbers, (2, 1)), np.concatenate([terms.real, terms.imag], axis=1)
        slope = np.concatenate([slope, 1j * slope])
    combination = Combination(new_identity(), source, sparse_rows(source, numbers, terms))
    return (combination, None), slope.reshape(-1, *kept)
