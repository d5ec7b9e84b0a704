"""What a file of per-point uncertainties leaves open: how its errors are correlated.

Whatever the correlations, the standard uncertainty of a sum is at most the sum of those of its terms
(JCGM 100:2008, 5.2.2, note 1). The results are given that bound, less what the sweep shows to be noise.
"""

import math
from typing import NamedTuple

import numpy as np

from fourtp.material.holder import Holder
from fourtp.material.scatter import roughness, share_of_noise
from fourtp.uncertainty import Array, Numeric, uncertain
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.parts import shared_and_own
from fourtp.uncertainty.pointwise import covariance_within_points, real_parts
from fourtp.uncertainty.relations import covariance
from fourtp.vna.stated import FILE_GROUP

_SOLVED = ("file.length", "file.position")  # the inputs through which the whole sweep acts on a solved length
_UNRELATED = 1e-6  # of the product of two uncertainties


class _Error(NamedTuple):
    """One real error of each point, in its standard uncertainties."""

    unit: Numeric
    rough: Array  # what the sweep shows of it from point to point


class OpenErrors:
    """The errors of some points, in parts between which the files state no correlation."""

    def __init__(self, holder: Holder, rows: Array) -> None:
        self._key = holder.measured.key
        self._parts: list[list[_Error]] = []  # the errors within one part are known to be independent
        for measured in (holder.measured, holder.empty):
            if measured is None or measured.stated is None or not measured.only_per_point:
                continue
            errors = shared_and_own(measured.stated.errors(rows))[1]
            numbers, rough = real_parts(errors), roughness(real_parts(measured.s(slice(None), exact=True)), rows)
            for axes in _axes_by_part(covariance_within_points(errors)):
                self._parts.append([_Error((numbers * axis).sum(axis=1), (rough * axis).sum(axis=2)) for axis in axes])

    def u_of_sum(self, x: Numeric) -> float:
        """The most that the per-point errors can do to the sum of a real x over the points."""
        variances = self._variances(x)
        effects = [np.sqrt(part.sum(axis=0)) for part in variances]
        each = np.sqrt(shared_and_own(x)[1].u ** 2 + _cross_terms(effects))
        weights = [part / np.where(effect > 0, effect, 1) for part, effect in zip(variances, effects, strict=True)]
        rough = np.array([error.rough for part in self._parts for error in part])
        noise = share_of_noise(rough, np.concatenate(weights))
        return math.sqrt((1 - noise) * each.sum() ** 2 + noise * np.sum(each**2))

    def bounded(self, z: Numeric, name: str) -> Numeric:
        """A complex result, with the most that correlations can add to its real and its imaginary part."""
        if not self._parts:
            return z
        for unit, x in ((1, z.real), (1j, z.imag)):
            effects = [np.sqrt(part.sum(axis=0)) for part in self._variances(x)]
            z = z + unit * _lacking(x, effects, f"{self._key} {name} {unit}")
        return z

    def _variances(self, x: Numeric) -> list[Array]:
        """For each part, what each of its errors gives x, as (errors, points)."""
        own = shared_and_own(x)[1]
        return [np.array([covariance(own, error.unit) ** 2 for error in part]) for part in self._parts]


def bounded_length(length: Numeric, key: str) -> Numeric:
    """With what correlations can add to it, if it rests on both the solved length and the solved position."""
    if not all(name in as_uncertain(length).budget() for name in _SOLVED):
        return length
    return length + _lacking(length, [], key)


def _lacking(x: Numeric, effects: list[Array], key: str) -> Numeric:
    """Zeros with the variance that x lacks if these effects and those of the solved lengths all pull one way."""
    budget = shared_and_own(x)[0].budget()
    solved = [budget[name] for name in _SOLVED if name in budget]
    size = np.sqrt(_cross_terms(effects + solved))
    return np.nan_to_num(size) * uncertain(0.0, 1.0, "file.correlation", group=FILE_GROUP, key=key)


def _cross_terms(effects: list[Array]) -> Array:
    """(Σu)² − Σu²."""
    return np.maximum(sum(effects) ** 2 - sum(effect**2 for effect in effects), 0)


def _axes_by_part(matrix: Array) -> list[list[Array]]:
    """From the covariance of the real numbers of each point."""
    u = np.sqrt(np.diagonal(matrix, axis1=1, axis2=2))
    entry = np.arange(u.shape[1]) // 2
    related = np.abs(matrix) > _UNRELATED * u[:, :, None] * u[:, None, :]
    if related[:, entry[:, None] != entry].any():  # the file gives the whole covariance of a point
        return [_axes(matrix, np.arange(len(entry)))]
    # The axes of one entry are its modulus and phase, or its real and imaginary part, as the file has them.
    return [[axis] for number in np.unique(entry) for axis in _axes(matrix, np.flatnonzero(entry == number))]


def _axes(matrix: Array, chosen: Array) -> list[Array]:
    """Weights of a point's numbers that turn the chosen ones into independent errors of unit variance."""
    variances, vectors = np.linalg.eigh(matrix[:, chosen][:, :, chosen])
    sizes = np.sqrt(np.where(variances > 1e-12 * variances[:, -1:], variances, np.inf))
    weights = np.zeros((len(chosen), *matrix.shape[:2]))
    weights[:, :, chosen] = np.moveaxis(vectors / sizes[:, None, :], 2, 0)
    return list(weights)
