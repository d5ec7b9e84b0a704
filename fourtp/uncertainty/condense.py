"""Replacing the many inputs of a whole sweep by the few that a fit's parameters feel of them."""

import math
from collections.abc import Container, Iterable, Mapping
from typing import Any

import numpy as np

from fourtp.uncertainty.along import unfolded
from fourtp.uncertainty.array import Uncertain, as_uncertain
from fourtp.uncertainty.parts import shared_effects
from fourtp.uncertainty.relations import covariance_matrix
from fourtp.uncertainty.slopes import Slopes
from fourtp.uncertainty.sources import Array, Numeric, Source, identity_of
from fourtp.uncertainty.variance import by_source, row_terms, sparse_covariance, sparse_jacobians

Line = tuple[str, str]  # of a budget: the name of an input, and its group
_NEGLIGIBLE = 1e-4  # of the variance of any combination of the elements
_DIGITS = 5  # of an element's uncertainty; what is predicted from it may be a hundred times better known


def condensed_sum(parts: Iterable[Numeric], recurring: Container[Source] = ()) -> Uncertain:
    """The sum of the rows of real matrices, in bounded memory. Only of `recurring` inputs may two rows share a point.

    Each per-point input becomes a small shared one of the same name, with the same effect on the
    vector's covariance. What is given up is the correlation with the sweep's single points.
    """
    total = as_uncertain(0.0)
    covariances: dict[Source, Array] = {}
    jacobians: dict[Source, Any] = {}
    for part in map(as_uncertain, parts):
        shared: Slopes = {}
        for source, slopes in by_source(part._slopes).items():
            if source.points is None:
                shared |= slopes
            elif source.along is not None:
                summed = Uncertain(part.value, slopes).sum(axis=0)
                total = total + Uncertain(0 * summed.value, unfolded(source, summed._slopes, 1))
            elif source in recurring:
                jacobians[source] = jacobians.get(source, 0) + _jacobian_of_the_sum(source, slopes, part)
            else:
                covariances[source] = covariances.get(source, 0) + _covariance(source, slopes, part)
        total = total + Uncertain(part.value, shared).sum(axis=0)
    covariances |= {source: (j @ sparse_covariance(source) @ j.T).toarray() for source, j in jacobians.items()}
    for source, covariance in covariances.items():
        total = total + _stand_in(source, covariance)
    return total


def _jacobian_of_the_sum(source: Source, slopes: Slopes, part: Uncertain) -> Any:
    """Sparse, as (columns, points × components)."""
    from scipy.sparse import eye_array, kron

    rows, columns = part.shape
    return kron(np.ones((1, rows)), eye_array(columns), format="csr") @ sparse_jacobians(slopes, part.shape)[source]


def _covariance(source: Source, slopes: Slopes, part: Uncertain) -> Array:
    (origin, points), slope = next(iter(slopes.items()))
    if len(slopes) > 1 or origin is not source or points is None or points.vary_along([-1]):
        return covariance_matrix(Uncertain(part.value, slopes)).sum(axis=0)
    # The usual case, one point a row, is a single matrix product.
    terms, mixed = row_terms(source, points, slope, part.shape)
    return terms.reshape(-1, part.shape[1]).T @ mixed.reshape(-1, part.shape[1])


def _stand_in(source: Source, covariance: Array) -> Uncertain:
    # Scaling first keeps a parameter in farads from vanishing beside one in ohms.
    scale = np.sqrt(np.maximum(np.diagonal(covariance), 0))
    divisor = np.where(scale == 0, 1, scale)
    eigenvalues, eigenvectors = np.linalg.eigh(covariance / np.outer(divisor, divisor))
    slope = (eigenvectors * np.sqrt(np.maximum(eigenvalues, 0))).T * scale
    count = len(slope)
    identity = identity_of(source.id, slope)
    stand_in = Source(identity, source.names[:1] * count, source.group, np.ones((1, count)), dof=source.dof)
    return Uncertain(np.zeros(count), {(stand_in, None): slope})


def condensed_inputs(vector: Uncertain, covariances: Mapping[Line, Array], key: str) -> Uncertain:
    """A real vector with these further covariances, each as one small input, so that a file of it stays short.

    An input of its own that has as many components as the vector has elements is condensed likewise, and
    one that no combination of the elements feels is dropped. Slopes are rounded to the digits that matter.
    """
    total = covariance_matrix(vector) + sum(covariances.values())
    u = np.sqrt(np.maximum(np.diagonal(total), 1e-300))
    eigenvalues, eigenvectors = np.linalg.eigh(total / np.outer(u, u))
    roots = np.sqrt(np.maximum(eigenvalues, 1e-14))
    whiten, restore = eigenvectors / roots / u[:, None], (eigenvectors * roots).T

    covariances = dict(covariances)
    slopes: Slopes = {}
    for source, own in by_source(vector._slopes).items():
        effects = shared_effects(Uncertain(vector.value, own))
        if source.size >= len(vector) > 1 and len(set(source.names)) == 1 and math.isinf(source.dof):
            line = source.names[0], source.group
            covariances[line] = covariances.get(line, 0) + effects @ effects.T
        elif np.linalg.norm(whiten.T @ effects) > 10 * _NEGLIGIBLE:  # it may act directly too, and add up with that
            slopes |= {place: np.strings.mod("%.7g", slope).astype(float) for place, slope in own.items()}

    step = 10.0 ** (np.floor(np.log10(u)) + 1 - _DIGITS)
    for (name, group), covariance in covariances.items():
        shares, directions = np.linalg.eigh(whiten.T @ covariance @ whiten)
        matters = shares > _NEGLIGIBLE
        if matters.any():
            # With a triangular slope, the first elements need few components.
            triangle = np.linalg.qr((directions[:, matters] * np.sqrt(shares[matters])).T @ restore, mode="r")
            slope = np.round(triangle * u / step) * step
            source = Source(identity_of(key, name, slope), (name,) * len(slope), group, np.ones((1, len(slope))))
            slopes[source, None] = slope
    return Uncertain(vector.value, slopes)
