"""Taking an uncertain vector apart into plain arrays, and putting it together again, for files."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from fourtp.uncertainty.array import Uncertain, as_uncertain
from fourtp.uncertainty.condense import condensed_sum
from fourtp.uncertainty.slopes import spread
from fourtp.uncertainty.sources import Array, Numeric, Source
from fourtp.uncertainty.variance import by_source, sparse_jacobians


def shared_sensitivities(vector: Uncertain) -> dict[Source, Array]:
    """The derivatives (components, elements) of a real vector by each input, per-point ones condensed."""
    slopes = condensed_sum([vector[None, :]])._slopes
    return {source: spread(slope, vector.shape) for (source, _), slope in slopes.items() if isinstance(source, Source)}


def sources_of(x: Numeric) -> list[Source]:
    """The inputs that it depends on; none for an exact number."""
    return list(by_source(as_uncertain(x)._slopes))


def names_with_finite_dof(x: Numeric) -> list[str]:
    return [source.names[0] for source in sources_of(x) if math.isfinite(source.dof)]


def jacobians_of(x: Uncertain) -> dict[Source, Any]:
    """For each input, a sparse matrix of the derivatives of the real elements by its components."""
    return sparse_jacobians(x._slopes, x.shape)


def count_of_terms(x: Uncertain) -> int:
    """How many derivatives each element may have, without working them out."""
    return sum(
        sum(origin.size for origin, _ in slopes) if source.along is None else source.size * source.along.shape[1]
        for source, slopes in by_source(x._slopes).items()
    )


def from_sensitivities(value: float, sensitivities: Mapping[Source, Array]) -> Uncertain:
    """One real number, from its derivatives by the components of shared inputs."""
    return Uncertain(np.float64(value), {(source, None): slope for source, slope in sensitivities.items()})
