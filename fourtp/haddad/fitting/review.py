"""What the residuals of the correlated fit show of each kind of error."""

from collections.abc import Sequence

import numpy as np

from fourtp.haddad.fitting.engine import inverse_of
from fourtp.haddad.fitting.terms import HELD
from fourtp.haddad.fitting.weights import WeightedMinimum
from fourtp.uncertainty import Array
from fourtp.uncertainty.parts import matrix_root
from fourtp.vna.shapes import VARIANCE

_LEAST_VISIBLE = 1e-6  # of a term's variance; below it rounding decides


class Review:
    """The shared errors that the residuals show, and the remainder that nothing explains."""

    def __init__(self, minimum: WeightedMinimum) -> None:
        self.weights = weights = minimum.weights
        problem = minimum.problem
        # Inputs that the fit holds may be off by their uncertainty, and that is no fault of the VNA's.
        split = minimum.split.beside(weights.split(_held_effects(minimum)))
        products, none = split.squares(), np.zeros(split.inputs.shape[1] - 1 - len(problem.names))
        precision = np.r_[problem.weight, none + 1] ** 2
        inverse = inverse_of(products[1:, 1:] + np.diag(precision), [*problem.names, *["held"] * len(none)])
        step = np.r_[1, -inverse @ (products[1:, 0] + precision * np.r_[minimum.split_at - problem.centre, none])]
        self.inputs = split.inputs @ step
        # The estimates have the covariance 1, less what the noise and the unknown parameters leave open.
        self._by_noise = weights.left_open()
        self._by_parameters = split.inputs[:, 1:] @ matrix_root(inverse)
        by_noise = np.concatenate([np.einsum("ij,ij->j", root, root) for _, root in self._by_noise])
        self._resolved = 1 - by_noise - np.sum(self._by_parameters**2, axis=1)
        used = self._resolved.sum() + np.sum(1 - np.diagonal(inverse) * precision)
        rows = np.array([len(part) for part in split.remainders])
        self.chi_squared = np.array([np.sum((part @ step) ** 2) for part in split.remainders])
        self.dof = np.maximum(rows * (1 - used / rows.sum()), 1)

    def mean_square(self, terms: Sequence[str]) -> float:
        """Of the errors of these terms along the band, over the variance that the weights give them.

        Only a part of an error can be seen, and the rest is taken to be like it.
        """
        chosen = np.isin(self.weights.terms, terms)
        power = self.weights.power[chosen]
        visible = power @ self._resolved[chosen] / VARIANCE
        return float(power @ self.inputs[chosen] ** 2 / visible) if visible > _LEAST_VISIBLE else 0.0

    def smooth_mean_square(self, terms: Sequence[str]) -> float:
        """The same of their smoothest shapes, above all those that the ports share. A fit is most exposed to these."""
        chosen = np.isin(self.weights.terms, terms)
        emphasis = self.weights.power[chosen] ** 2
        visible = emphasis @ self._resolved[chosen]
        return float(emphasis @ self.inputs[chosen] ** 2 / visible) if visible > _LEAST_VISIBLE else 0.0

    def excess(self, term: str, least: float) -> tuple[float, float]:
        """The variance to add to a term, over its own, that makes the residuals likeliest; and 2·ln of that gain.

        The added errors are mostly smooth, so that a few stray ripples do not pass for them. Combinations
        of which the data show less than the `least` share are left out.
        """
        from scipy.linalg import block_diag

        chosen = self.weights.terms == term
        if not chosen.any():
            return 0.0, 0.0
        weight = np.sqrt(self.weights.power[chosen] / self.weights.power[chosen].max())
        roots = [root[:, chosen[block]] for block, root in self._by_noise]
        left_open = block_diag(*(r.T @ r for r in roots)) + self._by_parameters[chosen] @ self._by_parameters[chosen].T
        resolved, directions = np.linalg.eigh((np.eye(len(weight)) - left_open) * np.outer(weight, weight))
        seen = directions.T @ (weight * self.inputs[chosen])
        added = np.geomspace(0.1, 1e10, 111)[:, None]
        seen, resolved = seen[resolved > least], resolved[resolved > least]
        gain = np.sum(seen**2 * added / (1 + added * resolved) - np.log1p(added * resolved), axis=1)
        return float(added[gain.argmax(), 0]), float(gain.max())


def _held_effects(minimum: WeightedMinimum) -> list[Array]:
    """For each connection, (bins, real parts, all held inputs of the fit)."""
    connections = [part.connection for part in minimum.weights.parts]
    of_each = [{e.identity: e.patterns for e in c.effects if e.term == HELD} for c in connections]
    counts = {identity: patterns.shape[-1] for own in of_each for identity, patterns in own.items()}
    return [
        np.concatenate(
            [own.get(identity, np.zeros((*c.target.shape, count))) for identity, count in [(None, 0), *counts.items()]],
            axis=-1,
        )
        for c, own in zip(connections, of_each, strict=True)
    ]
