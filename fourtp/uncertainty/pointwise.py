"""The covariance within each point of a sweep, and what such matrices leave out."""

import math

import numpy as np

from fourtp.uncertainty.array import Uncertain
from fourtp.uncertainty.chunks import chunks
from fourtp.uncertainty.relations import covariance_matrix
from fourtp.uncertainty.slopes import unbroadcast
from fourtp.uncertainty.sources import Array, Numeric, Source
from fourtp.uncertainty.variance import by_source


def real_parts(z: Numeric) -> Numeric:
    """(points, n): the n real numbers of each point of a complex array, in the order of `per_point`."""
    return np.stack([z.real, z.imag], axis=-1).reshape(len(z), -1)


def covariance_within_points(z: Numeric) -> Array:
    """(points, n, n), for those numbers."""
    size = 2 * math.prod(z.shape[1:])
    result = np.zeros((len(z), size, size))
    for rows in chunks(len(z)):
        result[rows] = covariance_matrix(real_parts(z[rows]))
    return result


def links_points(x: Uncertain) -> bool:
    """Whether some input acts on more than one point (the first axis)."""
    for source, slopes in by_source(x._slopes).items():
        reached = []  # (the array's point, the input's point)
        for (origin, points), slope in slopes.items():
            acts = np.broadcast_to(unbroadcast(slope).any(axis=0), x.shape)
            if points is None or source.is_shared or not isinstance(origin, Source):
                if np.count_nonzero(acts.reshape(len(x), -1).any(axis=1)) > 1:
                    return True
            else:
                reached.append(np.broadcast_to(points.numbers, x.shape)[acts] * len(x) + np.nonzero(acts)[0])
        if reached and np.any(np.diff(np.unique(np.concatenate(reached)) // len(x)) == 0):
            return True
    return False
