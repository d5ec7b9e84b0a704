"""The chain rule for a result that has many numbers at each point, each resting on many others of that point."""

from collections.abc import Sequence

import numpy as np

from fourtp.uncertainty.array import Uncertain, as_uncertain
from fourtp.uncertainty.slopes import Key, Points, Slopes, spread
from fourtp.uncertainty.sources import Array, Numeric


def composed(value: Array, terms: Sequence[tuple[Numeric, Array]]) -> Uncertain:
    """`value`, with the uncertainty of each (argument, derivatives). It takes one product of matrices for each input.

    The first axis of all runs over points. Derivatives are complex ones, as (points, the argument's, the value's).
    """
    count = len(value)
    found: dict[Key, dict[int, Array]] = {}  # for each input, the slopes of the arguments that it acts on
    for number, (argument, _) in enumerate(terms):
        x = as_uncertain(argument)
        for (source, points), slope in x._slopes.items():
            if points is not None and points.vary_along(range(1 - x.ndim, 0)):
                raise TypeError("the numbers of one point must rest on one point of each input")
            if points is not None and points.shape:
                points = Points((count, *(1,) * (value.ndim - 1)), points.data)
            flat = spread(slope, (count, *x.shape[1:])).reshape(len(slope), count, -1)
            found.setdefault((source, points), {})[number] = np.swapaxes(flat, 0, 1)
    derivatives = [each.reshape(count, -1, value[0].size) for _, each in terms]
    slopes: Slopes = {}
    for used in dict.fromkeys(map(tuple, found.values())):
        outer = derivatives[used[0]] if len(used) == 1 else np.hstack([derivatives[number] for number in used])
        for key, own in found.items():
            if tuple(own) == used:
                slopes[key] = np.swapaxes(np.dstack(list(own.values())) @ outer, 0, 1).reshape(-1, *value.shape)
    return Uncertain(value, slopes)
