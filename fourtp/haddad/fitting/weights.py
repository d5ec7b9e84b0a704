"""Generalised least squares for errors that are white but for some hundred shared inputs.

With rows scaled so that the white errors have unit variance, and B the effects of the shared inputs,
the weight is 1 − B(BᵀB + 1)⁻¹Bᵀ. Nothing here is points × points.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from fourtp.core import Progress
from fourtp.haddad.fitting.connections import Connection
from fourtp.haddad.fitting.engine import Minimum, Problem
from fourtp.haddad.fitting.terms import CALCULATED, DISCREPANCY, DRIFT, HELD
from fourtp.uncertainty import Array

# No error is taken to follow its shapes more closely than this fraction of its size. That holds what
# the bins, the truncated shapes and first order leave out, however quiet or dense a sweep is.
LEAST_ROUGHNESS = 0.01


class Whitened:
    """One connection, with rows of unit white variance. `roughness` is a white error, as a fraction of all others."""

    def __init__(self, connection: Connection, roughness: float = LEAST_ROUGHNESS) -> None:
        self.connection, self.roughness = connection, roughness
        self.effects = [effect for effect in connection.effects if effect.term != HELD]
        noise = connection.noise + connection.extra_noise + connection.carried_noise
        self.rough = sum(
            (e.covariance() for e in self.effects if e.term not in (CALCULATED, DISCREPANCY, DRIFT)), noise
        )
        self.scaling = np.linalg.inv(np.linalg.cholesky(noise + roughness**2 * self.rough))
        scaled = [replace(effect, patterns=self.scaling @ effect.patterns) for effect in self.effects]
        columns = np.concatenate([effect.columns() for effect in scaled], axis=-1)
        self.columns = columns.reshape(connection.target.size, -1)
        self.gram = np.concatenate([effect.products(columns) for effect in scaled])

    def rows(self, values: Array) -> Array:
        """(rows, n) from (bins, real parts, n)."""
        return (self.scaling @ values).reshape(self.connection.target.size, values.shape[-1])


class Split(NamedTuple):
    """Residuals as the shared inputs that explain them best, and a white remainder for each connection."""

    inputs: Array
    remainders: list[Array]

    def beside(self, other: Split) -> Split:
        remainders = [np.hstack(pair) for pair in zip(self.remainders, other.remainders, strict=True)]
        return Split(np.hstack([self.inputs, other.inputs]), remainders)

    def squares(self) -> Array:
        """The weighted products of the residuals' columns."""
        return sum((part.T @ part for part in self.remainders), self.inputs.T @ self.inputs)


class Weights:
    """Of all connections together. `scales` multiplies the sizes of some terms.

    `terms`, `power` and `scale` have an entry for each shared input.
    """

    def __init__(self, parts: Sequence[Whitened], scales: Mapping[str, float]) -> None:
        self.parts, self.scales = parts, scales
        groups = linked(parts)
        places: dict[Hashable, Array] = {}
        terms: list[str] = []
        powers, ends = [], [0]
        for group in groups:
            for effect in (effect for index in group for effect in parts[index].effects):
                if effect.identity not in places:
                    powers.append(effect.power())
                    places[effect.identity] = len(terms) + np.arange(len(powers[-1]))
                    terms += [effect.term] * len(powers[-1])
            ends.append(len(terms))
        self.terms, self.power = np.array(terms), np.concatenate(powers)
        self.scale = np.array([scales.get(term, 1.0) for term in terms])
        self._used = [np.concatenate([places[effect.identity] for effect in part.effects]) for part in parts]
        blocks = [slice(*pair) for pair in pairwise(ends)]
        self._roots = [(block, self._factor(group, block)) for group, block in zip(groups, blocks, strict=True)]

    def _factor(self, group: Sequence[int], block: slice) -> Array:
        """The Cholesky factor of BᵀB + 1 for these connections and their inputs."""
        from scipy.linalg import cholesky

        scale = self.scale[block]
        normal = np.zeros((len(scale), len(scale)))
        for index in group:
            runs = _runs(self._used[index] - block.start)
            for (rows, own_rows), (columns, own_columns) in product(runs, runs):
                normal[rows, columns] += self.parts[index].gram[own_rows, own_columns]
        normal *= scale
        normal *= scale[:, None]
        normal[np.diag_indices_from(normal)] += 1
        return cholesky(normal.T, lower=True, overwrite_a=True, check_finite=False)

    def split(self, residuals: Sequence[Array]) -> Split:
        """Each connection's are (bins, real parts, n)."""
        from scipy.linalg import cho_solve

        rows = [part.rows(each) for part, each in zip(self.parts, residuals, strict=True)]
        pull = np.zeros((len(self.terms), rows[0].shape[1]))
        for part, used, each in zip(self.parts, self._used, rows, strict=True):
            pull[used] += part.columns.T @ each
        pull *= self.scale[:, None]
        inputs = np.concatenate([cho_solve((root, True), pull[at], check_finite=False) for at, root in self._roots])
        errors = self.scale[:, None] * inputs
        fitted = (part.columns @ errors[used] for part, used in zip(self.parts, self._used, strict=True))
        return Split(inputs, [each - explained for each, explained in zip(rows, fitted, strict=True)])

    def left_open(self) -> list[tuple[slice, Array]]:
        """R for each block of inputs, where RᵀR = (BᵀB + 1)⁻¹ is the covariance that known parameters would leave."""
        from scipy.linalg.lapack import dtrtri

        return [(block, dtrtri(root, lower=True)[0]) for block, root in self._roots]


def linked(parts: Sequence[Whitened]) -> list[list[int]]:
    """The connections in groups that share no input, such as those of different calibrations."""
    from scipy.sparse.csgraph import connected_components

    identities = [{effect.identity for effect in part.effects} for part in parts]
    count, labels = connected_components(np.array([[bool(a & b) for b in identities] for a in identities]))
    return [np.flatnonzero(labels == label).tolist() for label in range(count)]


def _runs(places: Array) -> list[tuple[slice, slice]]:
    """Each run of consecutive places, and where it stands among them. Slices add far faster than lists of indices."""
    ends = [0, *(np.flatnonzero(np.diff(places) != 1) + 1), len(places)]
    return [(slice(places[start], places[stop - 1] + 1), slice(start, stop)) for start, stop in pairwise(ends)]


def linearised(problem: Problem, x: Array) -> list[Array]:
    """For each connection (bins, real parts, 1 + parameters): its residuals, then their Jacobian."""
    with np.errstate(all="ignore"):
        both = (problem.linearised(data, x, np.arange(len(data.frequency))) for data in problem.data)
        return [np.concatenate([r[..., None], j], axis=-1) for r, j in both]


class _Point(NamedTuple):
    x: Array
    squares: float
    gradient: Array
    information: Array  # of the data alone
    split: Split


class WeightedMinimum(Minimum):
    """`split` holds the residuals and their Jacobian as the weights divide them, at `split_at`, one short step away."""

    def __init__(self, problem: Problem, x: Array, weights: Weights, progress: Progress) -> None:
        self.weights, self.settled = weights, False
        super().__init__(problem, x, progress)

    def _settled(self, x: Array, progress: Progress) -> Array:
        """By Levenberg and Marquardt. Only the directions that rest on the priors curve, so only those are damped."""
        curved = np.diag(self.problem.weight**2)
        rows = sum(len(part.columns) for part in self.weights.parts)
        best, damping = self._point(x), 0.0
        for attempt in range(30):
            progress("Refining", 1 - 0.7**attempt)
            target, length = self._step(best.x, best.gradient, best.information + damping * curved)
            # Along a flat valley steps would creep on for ever, so the bar comes down. And where the residuals
            # are far too large, the weights will change anyway.
            if length < np.clip(1e-4 * 2.0 ** (attempt - 10), 1e-4, 0.02) + 1e-4 * max(best.squares - 2 * rows, 0):
                self.settled = True
                break
            # A step along a curved valley ends high on its side. A few more come down again, much further on.
            point = self._point(target)
            for _ in range(3):
                if point.squares <= best.squares or not np.isfinite(point.squares):
                    break
                point = self._point(self._step(point.x, point.gradient, point.information + damping * curved)[0])
            if point.squares <= best.squares:
                best, damping = point, damping / 3
            else:
                damping = max(4 * damping, 1.0)
        self.squares, self.information = best.squares, best.information
        self.split, self.split_at = best.split, best.x
        return target if self.settled else best.x

    def _point(self, x: Array) -> _Point:
        split = self.weights.split(linearised(self.problem, x))
        products, offset = split.squares(), self.problem.weight * (x - self.problem.centre)
        gradient = products[0, 1:] + self.problem.weight * offset
        return _Point(x, products[0, 0] + offset @ offset, gradient, products[1:, 1:], split)
