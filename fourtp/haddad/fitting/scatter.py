"""What the residuals say of the stated errors, and of the model.

Once the parameters and the shared errors have explained all that they can, the remainder should be
noise. Its steps from point to point measure the noise, the shared errors that were needed test
their stated size, and any smooth remainder is misfit. This only judges the fit: the values never
rest on these estimates, which trust the error model's shape too far.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from fourtp.haddad.fitting.asymmetry import FALSE_ALARM
from fourtp.haddad.fitting.engine import Minimum
from fourtp.uncertainty import Array, Numeric, nominal, per_point
from fourtp.uncertainty.chunks import CHUNK, evenly, spaced
from fourtp.uncertainty.parts import independent_twin, shared_and_own, shared_effects

_BINS = 16
_LEAST_NOISE = 1e-3  # of a residual's weight, where none is stated


@dataclass(frozen=True, eq=False)
class Scatter:
    """Of one set of data. The ratios are what the residuals show over what was stated."""

    noise_ratio: float
    shared_ratio: float
    chi_squared: float  # of the smooth remainder, against the noise
    dof: float
    noisier: bool
    larger: bool  # the shared errors are
    misfit: bool

    def widened(self, residuals: Numeric, rows: Array, excess: Numeric, held: Iterable[Numeric]) -> Numeric:
        """The residuals, with the errors that were seen but not stated. `held` are the model's own inputs."""
        result = residuals
        if self.noisier:
            result = result + excess[rows] * _stated_noise(residuals) * (self.noise_ratio**2 - 1) ** 0.5
        if self.larger:
            twin = independent_twin(residuals, "misfit.shared", "misfit", apart_from=held)
            result = result + twin * (self.shared_ratio**2 - 1) ** 0.5
        return result


def unstated_noise(points: int, width: int, key: str) -> Numeric:
    return per_point(np.broadcast_to(0.0, (points, width)), 1.0, "vna.extra_noise", group="VNA noise", key=key)


def _stated_noise(residuals: Numeric) -> Array:
    return np.hypot(shared_and_own(residuals)[1].u, _LEAST_NOISE)


def noise_in(values: Array, axis: int | None = None) -> Array:
    """The standard deviation of the noise down the rows. Neither a smooth curve nor a few outliers sway it."""
    # A third difference has 20 times the variance, and the median of |x| is 0.6745 standard deviations.
    return np.median(np.abs(np.diff(values, 3, axis=0)), axis=axis) / (0.6745 * 20**0.5)


class _Sample:
    """Residuals, and all that may explain them, at some points and as means over a few bins."""

    def __init__(self, minimum: Minimum, index: int) -> None:
        frequency = minimum.problem.data[index].frequency
        rows = evenly(len(frequency), CHUNK)
        r, j = minimum.at(index, rows)
        self.r, self.noise = nominal(r), _stated_noise(r)
        shared = shared_effects(r)
        self.columns = np.concatenate([j, shared], axis=-1)
        starts = spaced(frequency[rows], _BINS)
        self._starts = starts if len(rows) <= _BINS else starts[:-1]
        self._counts = np.diff(np.r_[self._starts, len(rows)])[:, None]
        self.binned_r, self.binned_columns = self._mean(self.r), self._mean(self.columns)
        # First order in the shared errors is not exact, and that must not count as misfit.
        self._floor = 0.01 * np.linalg.norm(self._mean(shared), axis=-1) + _LEAST_NOISE

    def _mean(self, values: Array) -> Array:
        return (np.add.reduceat(values, self._starts).T / self._counts[:, 0]).T

    def bin_u(self, noise_ratio: float) -> Array:
        return np.hypot(noise_ratio * np.sqrt(self._mean(self.noise**2) / self._counts), self._floor)


@dataclass(frozen=True, eq=False)
class _Explained:
    noise_ratio: float
    chi_squared: float
    dof: float
    shared_squares: float
    shared_dof: float


def _explain(minimum: Minimum, samples: list[_Sample], us: list[Array]) -> list[_Explained]:
    """One linear fit of the parameters and of each set's shared errors, all with their priors."""
    problem = minimum.problem
    count = len(problem.names)
    ends = np.cumsum([count, *(sample.columns.shape[-1] - count for sample in samples)])
    places = [np.r_[:count, ends[i] : ends[i + 1]] for i in range(len(samples))]
    blocks, targets = [], []
    for sample, u, place in zip(samples, us, places, strict=True):
        blocks.append(np.zeros((u.size, ends[-1])))
        blocks[-1][:, place] = (sample.binned_columns / u[..., None]).reshape(u.size, -1)
        targets.append((sample.binned_r / u).ravel())
    precision = np.r_[problem.precision, np.ones(ends[-1] - count)]
    offset = np.r_[problem.precision * (minimum.x - problem.centre), np.zeros(ends[-1] - count)]
    q, triangle = np.linalg.qr(np.concatenate([*blocks, np.diag(precision)]))
    solution = np.linalg.solve(triangle, q.T @ np.concatenate([*targets, offset]))
    *leverages, of_priors = np.split(np.sum(q**2, axis=1), np.cumsum([u.size for u in us]))

    explained = []
    for sample, block, target, leverage, place in zip(samples, blocks, targets, leverages, places, strict=True):
        remainder = (sample.r - sample.columns @ solution[place]) / sample.noise
        shared = place[count:]
        explained.append(
            _Explained(
                float(noise_in(remainder)),
                float(np.sum((target - block @ solution) ** 2)),
                max(float(np.sum(1 - leverage)), 1),
                float(np.sum(solution[shared] ** 2)),
                max(float(np.sum(1 - of_priors[shared])), 1),
            )
        )
    return explained


def examine(minimum: Minimum) -> list[Scatter]:
    from scipy.special import chdtri

    samples = [_Sample(minimum, index) for index in range(len(minimum.problem.data))]
    noise = [each.noise_ratio for each in _explain(minimum, samples, [sample.bin_u(1) for sample in samples])]
    # The median of n differences is this sure; the test errs on the side of more noise.
    margins = [1 + 5 / sample.r.size**0.5 for sample in samples]
    us = [
        sample.bin_u(min(ratio * margin, max(ratio, 1)))
        for sample, ratio, margin in zip(samples, noise, margins, strict=True)
    ]
    smooth = _explain(minimum, samples, us)
    # Misfit is spread over the bins first, or the shared errors would be stretched to hide it.
    loosened = _explain(
        minimum, samples, [u * max(s.chi_squared / s.dof, 1) ** 0.5 for u, s in zip(us, smooth, strict=True)]
    )
    return [
        Scatter(
            ratio,
            (shared.shared_squares / shared.shared_dof) ** 0.5,
            rest.chi_squared,
            rest.dof,
            noisier=ratio > margin,
            larger=bool(shared.shared_squares > chdtri(shared.shared_dof, FALSE_ALARM)),
            misfit=bool(rest.chi_squared > chdtri(rest.dof, FALSE_ALARM)),
        )
        for ratio, margin, rest, shared in zip(noise, margins, smooth, loosened, strict=True)
    ]
