"""A whole sweep from a few solves, by projecting the system on their solutions."""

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


class ReducedBasis:
    """Solves are added where the last one changed S most, until that change is within the tolerance.

    The change measures the error before the last solve, so it errs on the safe side. The ends of
    the band come first, as the basis does not extrapolate. A real basis keeps S reciprocal and passive.
    """

    def __init__(self, system: System, frequency: Array, tolerance: float, progress: Progress) -> None:
        self._system, self._basis = system, np.zeros((len(system.loads), 0))
        self.solved: list[float] = []
        trials = frequency[spaced(frequency, 2000)]
        queue = [trials[0], trials[-1], trials[np.abs(trials - (trials[0] + trials[-1]) / 2).argmin()]]
        before: Array | float = np.inf
        while True:
            progress(f"Solve {len(self.solved) + 1}", 1 - 0.65 ** len(self.solved))
            self._add(float(queue.pop(0)))
            s = self.s(trials)
            change = np.where(np.isin(trials, self.solved), 0, np.abs(s - before).max(axis=(1, 2)))
            self.estimate, before = float(change.max()), s
            queue = [f for f in queue if f not in self.solved]
            if not queue and self.estimate <= tolerance:
                return
            if len(self.solved) == _MOST_SOLVES:
                raise JobError(
                    f"after {_MOST_SOLVES} solves S is still uncertain by {self.estimate:.0e}; "
                    "sweep a narrower band, or raise solver.tolerance"
                )
            queue = queue or [trials[change.argmax()]]

    def _add(self, frequency: float) -> None:
        solution = self._system.solve(frequency)
        new = np.concatenate([solution.real, solution.imag], axis=1)
        new /= np.linalg.norm(new, axis=0)
        for _ in range(2):  # once leaves rounding errors
            new -= self._basis @ (self._basis.T @ new)
        directions, sizes, _ = np.linalg.svd(new, full_matrices=False)
        self._basis = np.linalg.qr(np.concatenate([self._basis, directions[:, sizes > 1e-10]], axis=1))[0]
        self._terms, self._loads = self._system.projected(self._basis), self._basis.T @ self._system.loads
        self.solved.append(frequency)

    def _coefficients(self, frequency: Array) -> Array:
        return np.linalg.solve(np.tensordot(self._system.weights(frequency), self._terms, 1), self._loads[None])

    def s(self, frequency: Array) -> Array:
        response = in_chunks(len(frequency), lambda rows: self._loads.T @ self._coefficients(frequency[rows]))
        return scattering(self._system, frequency, response)

    def solution(self, frequency: float) -> Array:
        """A⁻¹G."""
        return self._basis @ self._coefficients(np.array([frequency]))[0]
