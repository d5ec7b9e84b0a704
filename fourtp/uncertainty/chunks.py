"""Working through a long sweep a piece at a time, so that intermediate sensitivities stay small."""

from collections.abc import Callable

import numpy as np

from fourtp.uncertainty.sources import Array, Numeric

CHUNK = 2048


def chunks(count: int) -> list[slice]:
    return [slice(start, min(start + CHUNK, count)) for start in range(0, max(count, 1), CHUNK)]


def evenly(count: int, most: int) -> Array:
    """At most so many evenly spaced rows, with the first and the last."""
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int))


def in_chunks(count: int, evaluate: Callable[[slice], Numeric], axis: int = 0) -> Numeric:
    parts = [evaluate(rows) for rows in chunks(count)]
    return parts[0] if len(parts) == 1 else np.concatenate(parts, axis)


def spaced(frequency: Array, most: int) -> Array:
    """At most so many rows of rising frequencies: half spread over the rows, and half over the hertz."""
    if len(frequency) <= most:
        return np.arange(len(frequency))
    by_hertz = np.searchsorted(frequency, np.linspace(frequency[0], frequency[-1], most // 2))
    return np.union1d(evenly(len(frequency), most // 2), by_hertz)
