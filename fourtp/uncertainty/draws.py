"""Random draws of uncertain arrays, from the distributions of their inputs (JCGM 101:2008, 6.4; JCGM 102:2011, 5.3)."""

import math
from collections.abc import Mapping

import numpy as np

from fourtp.uncertainty.array import Uncertain, nominal
from fourtp.uncertainty.parts import matrix_root
from fourtp.uncertainty.sources import RECTANGULAR, Array, Combination, Numeric, Source


class Sampler:
    """Draws all of `values` together, so that they keep their correlations. Plain values stay as they are."""

    def __init__(self, values: Mapping[str, Numeric]) -> None:
        self._values = values
        used: dict[Source, list[Array]] = {}
        for origin, points in (key for x in values.values() if isinstance(x, Uncertain) for key in x._slopes):
            if isinstance(origin, Combination):
                used.setdefault(origin.source, []).append(origin.rows.indices // origin.source.size)
            else:
                used.setdefault(origin, []).append(np.zeros(1, int) if points is None else points.numbers.ravel())
        # Only the points of a sweep that these values rest on are drawn.
        self.points = {source: np.unique(np.concatenate(parts)) for source, parts in used.items()}
        self._roots = {
            source: matrix_root(source.correlation[points % len(source.correlation)])
            for source, points in self.points.items()
            if source.correlation is not None
        }

    @property
    def numbers_a_trial(self) -> int:
        drawn = sum(source.size * len(points) for source, points in self.points.items())
        drawn += sum(source.size * source.along.shape[1] for source in self.points if source.along is not None)
        return drawn + sum(np.size(value) for value in self._values.values())

    def draw(self, count: int, random: np.random.Generator) -> dict[str, Numeric]:
        """Each uncertain value with a new first axis of so many trials."""
        deviations = {source: self._deviations(source, count, random) for source in self.points}
        return {
            name: self._moved(x, deviations, count) if isinstance(x, Uncertain) and x._slopes else nominal(x)
            for name, x in self._values.items()
        }

    def _deviations(self, source: Source, count: int, random: np.random.Generator) -> Array:
        """(trials, points, components)."""
        points = self.points[source]
        shape = count, len(points), source.size
        if source.along is not None:
            coefficients = random.standard_normal((count, source.along.shape[1], source.size))
            if math.isfinite(source.dof):
                coefficients *= np.sqrt(source.dof / random.chisquare(source.dof, (count, 1, 1)))
            return source.along[points] @ coefficients
        if source.distribution == RECTANGULAR:
            unit = random.uniform(-math.sqrt(3), math.sqrt(3), shape)
        else:
            unit = random.standard_normal(shape)
            if source in self._roots:
                unit = np.swapaxes(np.swapaxes(unit, 0, 1) @ self._roots[source], 0, 1)
            if math.isfinite(source.dof):  # Student's t, with one scale for the inputs that were estimated together
                unit = unit * np.sqrt(source.dof / random.chisquare(source.dof, (*shape[:2], 1)))
        return unit * source.u[points % len(source.u)]

    def _moved(self, x: Uncertain, deviations: Mapping[Source, Array], count: int) -> Array:
        total = np.broadcast_to(x.value, (count, *x.shape))
        for (origin, points), slope in x._slopes.items():
            if isinstance(origin, Combination):
                source = origin.source
                columns = (self.points[source][:, None] * source.size + np.arange(source.size)).ravel()
                moves = (origin.rows[:, columns] @ deviations[source].reshape(count, -1).T).T
            elif points is None:
                moves = deviations[origin][:, 0]
            else:
                moves = deviations[origin][:, np.searchsorted(self.points[origin], points.numbers)]
            if moves.ndim == 2:
                total = total + np.tensordot(moves, slope, 1)
            else:
                moves = moves.reshape(count, *(1,) * (x.ndim + 2 - moves.ndim), *moves.shape[1:])
                total = total + np.einsum("t...k,k...->t...", moves, slope, optimize=True)
        return total


def along_sweep(values: Mapping[str, Numeric]) -> dict[str, Numeric]:
    """Single numbers get an axis, so that a batch of their draws broadcasts against the frequencies."""
    return {name: x[None] if isinstance(x, Uncertain) and not x.ndim else x for name, x in values.items()}
