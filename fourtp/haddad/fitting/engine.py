"""Weighted least squares whose answer depends, like any formula's, on the uncertain inputs behind it.

lmfit finds the minimum. The uncertainty does not come from lmfit, which would take every residual
for independent noise, but from the implicit function theorem: at the minimum Jᵀr = 0, so a change
dr in the residuals moves the parameters by −(JᵀJ)⁻¹Jᵀdr.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any, Protocol

import numpy as np

from fourtp.core import JobError, Progress, ignoring
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, uncertain
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.chunks import CHUNK, chunks, spaced
from fourtp.uncertainty.condense import condensed_sum
from fourtp.uncertainty.relations import jacobian

_SEARCH_POINTS = 60  # the search needs no more; the final steps use every point


@dataclass(frozen=True, eq=False)
class Parameter:
    name: str
    start: float
    scale: float  # a typical size, so that the search sees numbers near 1
    prior: Uncertain | None = None
    lower: float = -math.inf
    upper: float = math.inf
    emphasis: float = 1.0  # on the prior's weight, against data whose points are not independent
    assumed: bool = False  # the prior is the fit's own, not the user's


class Residuals(Protocol):
    """Weighted differences between a model and one set of data."""

    @property
    def frequency(self) -> Array:
        """Of each point, rising."""

    def __call__(self, values: Mapping[str, Numeric], rows: Array, exact: bool) -> Numeric:
        """Real, (rows, residuals of a point). Unless `exact`, with the uncertainty of data and fixed inputs."""


@contextmanager
def one_thread() -> Iterator[None]:
    """A fit's matrices are small, and handing them to several BLAS threads costs more than it saves."""
    with _thread_pools().limit(limits=1, user_api="blas"):
        yield


@cache
def _thread_pools() -> Any:
    """Finding them takes a look at every library that is loaded."""
    import scipy.linalg  # noqa: F401  (it brings a BLAS of its own, which must be loaded to be limited)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.abs(values) ** 2)))


class Problem:
    def __init__(self, parameters: Sequence[Parameter], data: Sequence[Residuals]) -> None:
        self.parameters, self.data = parameters, data
        self.names = [p.name for p in parameters]
        self.scale = np.array([p.scale for p in parameters])
        self.lower = np.array([p.lower for p in parameters]) / self.scale
        self.upper = np.array([p.upper for p in parameters]) / self.scale
        self.start = np.clip(np.array([p.start for p in parameters]) / self.scale, self.lower, self.upper)
        # The priors are residuals too: weight·(x − centre).
        self.precision = np.array([0.0 if p.prior is None else p.scale / p.prior.u for p in parameters])
        self.weight = self.precision * [p.emphasis for p in parameters]
        self.centre = np.array([0.0 if p.prior is None else p.prior.value / p.scale for p in parameters])

    def named(self, x: Numeric) -> dict[str, Numeric]:
        return dict(zip(self.names, x * self.scale, strict=True))

    def linearised(self, residuals: Residuals, x: Array, rows: Array) -> tuple[Array, Array]:
        """Residuals (rows, m) and their Jacobian (rows, m, parameters), from the model's own sensitivities."""
        variables = uncertain(x, 1.0, "parameters")
        r = residuals(self.named(variables), rows, exact=True)
        return nominal(r), jacobian(r, variables)

    def pieces(self) -> Iterator[tuple[int, Array]]:
        """The data by number, and their rows a few at a time."""
        for index, residuals in enumerate(self.data):
            for part in chunks(len(residuals.frequency)):
                yield index, np.arange(part.start, part.stop)


def search(problem: Problem) -> tuple[Array, float]:
    """The scaled parameters at the minimum for a sample of the points, and the sum of squares there."""
    import lmfit

    parts = []
    for r in problem.data:
        rows = spaced(r.frequency, _SEARCH_POINTS)
        # Each row of the sample stands in for its neighbours.
        parts.append((r, rows, np.sqrt(np.diff(np.r_[-0.5, (rows[1:] + rows[:-1]) / 2, rows[-1] + 0.5]))[:, None]))

    def vector(parameters: Any) -> Array:
        return np.array([parameter.value for parameter in parameters.values()])

    def residual(parameters: Any) -> Array:
        x = vector(parameters)
        data = [(r(problem.named(x), rows, exact=True) * gain).ravel() for r, rows, gain in parts]
        whole = np.concatenate([*data, problem.weight * (x - problem.centre)])
        return np.nan_to_num(whole, nan=1e30, posinf=1e30, neginf=1e30)

    def slopes(parameters: Any) -> Array:
        x = vector(parameters)
        data = [(problem.linearised(r, x, rows)[1] * gain[..., None]).reshape(-1, len(x)) for r, rows, gain in parts]
        return np.concatenate([*data, np.diag(problem.weight)])

    parameters = lmfit.Parameters()
    for i, (x, lower, upper) in enumerate(zip(problem.start, problem.lower, problem.upper, strict=True)):
        parameters.add(f"p{i}", x, min=lower, max=upper)
    options = {"jac": slopes, "x_scale": "jac", "ftol": 1e-3, "xtol": 1e-9, "gtol": None}
    # lmfit warns of error bars that are not used.
    with np.errstate(all="ignore"), ignoring(module="lmfit|uncertainties"):
        try:
            result = lmfit.minimize(residual, parameters, "least_squares", scale_covar=False, max_nfev=150, **options)
        except (ValueError, np.linalg.LinAlgError):
            return problem.start, math.inf
    return vector(result.params), float(result.chisqr)


class Minimum:
    """The minimum for all points, reached by Gauss-Newton steps from near it."""

    def __init__(self, problem: Problem, x: Array, progress: Progress) -> None:
        self.problem = problem
        self._kept: dict[int, tuple[Numeric, Array]] = {}
        self.x = self._settled(x, progress)
        self.at_bound: Array = (self.x == problem.lower) | (self.x == problem.upper)
        # A bound is not taken to remove uncertainty: a parameter on one is propagated as if it were free.
        self.inverse = inverse_of(self.information + np.diag(problem.weight**2), problem.names)

    def _settled(self, x: Array, progress: Progress) -> Array:
        """The minimum. It leaves `information`, JᵀJ of the data alone, as that is there."""
        best, target = (math.inf, x), x
        for attempt in range(100):
            progress("Refining", 1 - 0.5**attempt)
            squares, gradient, self.information = self._normal_equations(target)
            if attempt and not squares <= best[0] * (1 + 1e-12):  # it overshot, along a curved valley
                target = best[1] + (target - best[1]) / 4
                continue
            best = squares, target
            target, length = self._step(target, gradient, self.information)
            # In standard deviations: those stated, or those that the residuals show.
            if length < 1e-4 + 1e-8 * squares:
                return target
        raise JobError("the fit does not settle on a minimum; check the resistor's description and `ports`")

    def _step(self, x: Array, gradient: Array, information: Array) -> tuple[Array, float]:
        """The minimum of the linearised problem within the bounds, and its squared distance in standard deviations."""
        from scipy.optimize import lsq_linear

        lower, upper = self.problem.lower, self.problem.upper
        root, size = _factor(information + np.diag(self.problem.weight**2), self.problem.names)
        bounds = (lower - x) * size, (upper - x) * size
        linear = lsq_linear(root.T, -np.linalg.solve(root, gradient / size), bounds, method="bvls", tol=1e-14)
        inside = np.clip(x + linear.x / size, lower, upper)
        target = np.where(linear.active_mask < 0, lower, np.where(linear.active_mask > 0, upper, inside))
        return target, float(np.sum((root.T @ linear.x) ** 2))

    def _normal_equations(self, x: Array) -> tuple[float, Array, Array]:
        """The sum of squares, Jᵀr, and JᵀJ of the data alone."""
        problem = self.problem
        offset = problem.weight * (x - problem.centre)
        squares = offset @ offset
        gradient = problem.weight * offset
        information = np.zeros((len(x), len(x)))
        for index, rows in problem.pieces():
            with np.errstate(all="ignore"):
                r, j = problem.linearised(problem.data[index], x, rows)
            r, j = r.ravel(), j.reshape(-1, len(x))
            squares, gradient, information = squares + r @ r, gradient + r @ j, information + j.T @ j
        return squares, gradient, information

    def at(self, index: int, rows: Array) -> tuple[Numeric, Array]:
        """Uncertain residuals and their Jacobian. Those of a short sweep are worked out only once."""
        residuals = self.problem.data[index]
        whole = len(rows) == len(residuals.frequency) <= CHUNK
        if whole and index in self._kept:
            return self._kept[index]
        r = residuals(self.problem.named(self.x), rows, exact=False)
        both = r, self.problem.linearised(residuals, self.x, rows)[1]
        return self._kept.setdefault(index, both) if whole else both

    def values(self, widened: Callable[[int, Array, Numeric], Numeric], progress: Progress) -> dict[str, Uncertain]:
        """The parameters with their uncertainty. `widened` may add to that of (data, rows, residuals)."""
        problem = self.problem
        pieces = list(problem.pieces())
        centre = np.stack([np.float64(0) if p.prior is None else p.prior / p.scale for p in problem.parameters])

        def shifts() -> Iterator[Numeric]:
            yield (problem.weight**2 * centre)[None, :] @ self.inverse
            for done, (index, rows) in enumerate(pieces):
                progress("Propagating uncertainty", done / len(pieces))
                r, j = self.at(index, rows)
                yield (widened(index, rows, r)[:, None, :] @ (j @ -self.inverse))[:, 0]

        return problem.named(with_value(condensed_sum(shifts()), self.x))


def inverse_of(hessian: Array, names: list[str]) -> Array:
    root, size = _factor(hessian, names)
    return np.linalg.inv(root @ root.T) / np.outer(size, size)


def _factor(hessian: Array, names: list[str]) -> tuple[Array, Array]:
    """The Cholesky factor of the matrix scaled to a unit diagonal, and that scale."""
    if not np.isfinite(hessian).all():
        raise JobError("the fit ran into values that the model cannot take; check the resistor's description")
    size = np.sqrt(np.maximum(np.diagonal(hessian), 1e-300))
    scaled = hessian / np.outer(size, size)
    eigenvalues, eigenvectors = np.linalg.eigh(scaled)
    if eigenvalues[0] < 1e-14:
        loose = [name for name, part in zip(names, eigenvectors[:, 0], strict=True) if abs(part) > 0.1]
        raise JobError(f"the data do not determine {', '.join(loose)}; fix one, give it a prior, or widen the band")
    return np.linalg.cholesky(scaled), size
