"""Inputs that are functions along a sweep, such as the error in a calibration standard's definition.

Such an input is a sum of some hundred shapes with independent coefficients. An array keeps only its slope by the
input at each element's own point, which takes no more room than noise does. The coefficients are brought in
only where points meet.
"""

import math
from dataclasses import replace

import numpy as np

from fourtp.uncertainty.slopes import Slopes, padded
from fourtp.uncertainty.sources import Array, Combination, Source, identity_of

# The leading shapes make small inputs of their own. A file of fitted values keeps those, and so its correlations.
_BLOCKS = (2, 4, 6, 8)


def by_coefficients(source: Source, slopes: Slopes, ndim: int) -> Array:
    """The slope (shapes × components, ...) by the coefficients, from all that an array has for one such source."""
    assert source.along is not None
    total = np.zeros((1,) * (ndim + 1))
    for (origin, points), slope in slopes.items():
        slope = padded(slope, ndim)
        if isinstance(origin, Combination):
            parts = [origin.rows[:, component :: source.size] @ source.along for component in range(source.size)]
            total = total + np.tensordot(np.stack(parts, axis=-1).reshape(origin.size, -1), slope, (0, 0))
        elif points is not None:
            product = padded(np.moveaxis(source.along[points.numbers], -1, 0), ndim)[:, None] * slope
            total = total + product.reshape(len(product) * source.size, *product.shape[2:])
    return total


def unfolded(source: Source, slopes: Slopes, ndim: int) -> Slopes:
    """The same sensitivities, to ordinary shared inputs. Those of any other source stay as they are."""
    if source.along is None:
        return slopes
    edges = [source.size * edge for edge in _BLOCKS if edge < source.along.shape[1] and math.isinf(source.dof)]
    result: Slopes = {}
    for number, slope in enumerate(np.split(by_coefficients(source, slopes, ndim), edges)):
        names, u = source.names[:1] * len(slope), np.ones((1, len(slope)))
        block = replace(source, id=identity_of(source.id, number), names=names, u=u, points=None, along=None)
        result[block, None] = slope
    return result
