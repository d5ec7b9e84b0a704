"""A file's covariances as the uncertainty of its sweep."""

from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.core.constants import MAX_COVARIANCES
from fourtp.io.sweeps.reading import Covariances
from fourtp.uncertainty import Array, Numeric, per_point
from fourtp.uncertainty.chunks import chunks
from fourtp.uncertainty.sources import identity_of

ROUNDING = 0.01  # how far covariances of three digits can move a correlation coefficient


class Linked(NamedTuple):
    """Entries of S that have no covariance with any others."""

    entries: Array  # counted row by row
    covariance: Array  # (points, 2 × entries, 2 × entries)


def covariance_matrices(name: str, frequency: Array, entries: int, given: Covariances, order: Array) -> list[Linked]:
    """`order` has the row of `given` for each frequency. A METAS table takes only 2 × 2 numbers an entry."""
    points = len(frequency)
    pairs = np.sort(given.pairs, axis=1)
    used = np.flatnonzero(given.values.any(axis=0))
    groups = _linked(pairs[used] // 2, entries)
    if points * sum((2 * len(group)) ** 2 for group in groups) > MAX_COVARIANCES:
        raise InputError(f"{name}: it has more than the limit of {MAX_COVARIANCES} covariances; export fewer points")
    matrices = []
    raised = 0.0
    for group in groups:
        columns = used[np.isin(pairs[used, 0] // 2, group)]
        a, b = (2 * np.searchsorted(group, pairs[columns] // 2) + pairs[columns] % 2).T
        covariance = np.zeros((points, 2 * len(group), 2 * len(group)))
        for rows in chunks(points):
            covariance[rows, a, b] = covariance[rows, b, a] = given.values[np.ix_(order[rows], columns)] + 0.0
            raised = max(raised, _repair(name, frequency[rows], covariance[rows]))
        matrices.append(Linked(group, covariance))
    if raised > 1e-4:
        warn(
            f"{name}: its covariances have so few digits that they contradict each other slightly; "
            f"the variances are raised by up to {100 * raised:.2g} % to mend that"
        )
    return matrices


def uncertain_s(s: Array, matrices: list[Linked]) -> Numeric:
    """S with inputs that are independent from point to point, and that the same numbers give again."""
    points, entries = len(s), s[0].size
    flat = s.reshape(points, entries) + 0.0  # the same input for −0 as for 0
    digest = identity_of(flat)
    parts = []
    for group, covariance in matrices:
        # The key names the entries, or S21 and S12 of equal value would be one input.
        key = f"{digest} {group[0]}"
        parts.append(per_point(flat[:, group], None, "file", covariance=covariance, group="sweep file", key=key))
    if len(parts) == 1:
        return parts[0].reshape(s.shape)
    # Indexing would give each input's sensitivities a copy for every point; a product with a mask does not.
    masks = np.eye(entries).reshape(entries, *s.shape[1:])
    return sum(
        part[:, index, None, None] * masks[entry]
        for part, linked in zip(parts, matrices, strict=True)
        for index, entry in enumerate(linked.entries)
    )


def _linked(links: Array, count: int) -> list[Array]:
    """The entries, in groups that have no covariance with each other."""
    from scipy.sparse.csgraph import connected_components

    graph = np.zeros((count, count), bool)
    graph[links[:, 0], links[:, 1]] = True
    found, labels = connected_components(graph, directed=False)
    return [np.flatnonzero(labels == label) for label in range(found)]


def _repair(name: str, frequency: Array, covariance: Array) -> float:
    """Raise the variances in place until no combination has a negative one, and return by what fraction.

    The most negative eigenvalue shows how large the rounding is. Adding it to every direction, rather than
    clipping that one, keeps a combination in which large errors cancel from looking exact.
    """
    size = covariance.shape[-1]
    diagonal = np.arange(size)
    variance = covariance[:, diagonal, diagonal]
    u = np.sqrt(np.abs(variance))
    scale = np.where(u > 0, u, 1)
    with np.errstate(all="ignore"):
        correlation = np.clip(covariance / scale[:, :, None] / scale[:, None, :], -9, 9)
    deficit = -np.linalg.eigvalsh(correlation)[:, 0]
    stray = (covariance.any(axis=2) & (variance <= 0)).any(axis=1)
    wrong = np.flatnonzero(stray | (deficit > ROUNDING * np.sqrt(size)) | (variance > 1e30).any(axis=1))
    if wrong.size:
        raise InputError(
            f"{name}: at {format_si(frequency[wrong[0]], 'Hz')} its covariances are impossible (a variance is "
            "negative or huge, or too small for the covariances beside it); export it again with all digits"
        )
    # A power of two, so that the last bits of an eigenvalue do not make the input differ between machines.
    shift = np.where(deficit > 1e-12, 2 ** np.ceil(np.log2(np.maximum(deficit, 1e-12))), 0)
    covariance[:, diagonal, diagonal] = variance * (1 + shift[:, None])
    return float(shift.max())
