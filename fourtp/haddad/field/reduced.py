"""A whole sweep from a few solves, by projecting the system on their solutions."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from fourtp.core import JobError, Progress
from fourtp.haddad.field.system import System
from fourtp.network.algebra import renormalize
from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import in_chunks, spaced

_MOST_SOLVES = 25


def scattering(system: System, frequency: Array, response: Array) -> Array:
    """S at 50 Ω, from GᵀA⁻¹G at each frequency."""
    s = 2 * system.wavenumber(frequency)[:, None, None] * 1j * response - np.eye(system.model.ports)
    return renormalize(s, system.impedances)


def direct(system: System, frequency: Array) -> Array:
    return scattering(system, frequency, np.stack([system.loads.T @ system.solve(f) for f in frequency]))


def widened(basis: Array, solutions: Iterable[Array]) -> Array:
    """An orthonormal basis that holds these solutions too. A real one keeps S reciprocal and passive."""
    for solution in solutions:
        new = np.concatenate([solution.real, solution.imag], axis=1)
        new /= np.linalg.norm(new, axis=0)
        for _ in range(2):  # once leaves rounding errors
            new -= basis @ (basis.T @ new)
        directions, sizes, _ = np.linalg.svd(new, full_matrices=False)
        basis = np.linalg.qr(np.concatenate([basis, directions[:, sizes > 1e-10]], axis=1))[0]
    return basis


class Projection:
    """A system on a basis. What the basis lacks of the fields enters S only in its square."""

    def __init__(self, system: System, basis: Array) -> None:
        self.system, self.basis = system, basis
        self.terms, self._loads = system.projected(basis), basis.T @ system.loads

    def coefficients(self, frequency: Array) -> Array:
        return np.linalg.solve(np.tensordot(self.system.weights(frequency), self.terms, 1), self._loads[None])

    def response(self, frequency: Array) -> Array:
        """GᵀA⁻¹G."""
        return in_chunks(len(frequency), lambda rows: self._loads.T @ self.coefficients(frequency[rows]))

    def s(self, frequency: Array) -> Array:
        return scattering(self.system, frequency, self.response(frequency))

    def solution(self, frequency: float) -> Array:
        """A⁻¹G."""
        return self.basis @ self.coefficients(np.array([frequency]))[0]


def swept(
    system: System, frequency: Array, tolerance: float, progress: Progress
) -> tuple[Projection, list[float], float]:
    """A projection for these frequencies, those that were solved in full, and the estimated error in S.

    Solves are added where the last one changed S most, until that change is within the tolerance. The change
    measures the error before the last solve, so it errs on the safe side. The ends of the band come first, as
    the basis does not extrapolate.
    """
    basis = np.zeros((len(system.loads), 0))
    solved: list[float] = []
    trials = frequency[spaced(frequency, 2000)]
    queue = [trials[0], trials[-1], trials[np.abs(trials - (trials[0] + trials[-1]) / 2).argmin()]]
    before: Array | float = np.inf
    while True:
        progress(f"Solve {len(solved) + 1}", 1 - 0.65 ** len(solved))
        solved.append(float(queue.pop(0)))
        basis = widened(basis, [system.solve(solved[-1])])
        projection = Projection(system, basis)
        s = projection.s(trials)
        change = np.where(np.isin(trials, solved), 0, np.abs(s - before).max(axis=(1, 2)))
        estimate, before = float(change.max()), s
        queue = [f for f in queue if f not in solved]
        if not queue and estimate <= tolerance:
            return projection, solved, estimate
        if len(solved) == _MOST_SOLVES:
            raise JobError(
                f"after {_MOST_SOLVES} solves S is still uncertain by {estimate:.0e}; "
                "sweep a narrower band, or raise solver.tolerance"
            )
        queue = queue or [trials[change.argmax()]]
