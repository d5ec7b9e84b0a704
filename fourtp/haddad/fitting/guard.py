"""Widening the errors of the correlated fit until they allow for its residuals."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from fourtp.haddad.fitting.asymmetry import FALSE_ALARM
from fourtp.haddad.fitting.connections import Connection
from fourtp.haddad.fitting.own_errors import is_from_a_model
from fourtp.haddad.fitting.review import Review
from fourtp.haddad.fitting.terms import CARRIED, DISCREPANCY, DRIFT, KIT, UNSHAPED
from fourtp.haddad.fitting.weights import LEAST_ROUGHNESS, Whitened
from fourtp.vna.effects import PORT_TERMS
from fourtp.vna.shapes import VARIANCE

CALIBRATION = (*PORT_TERMS, UNSHAPED, KIT)
# Mean squares over the stated variance. One kit for all ports gives only six independent errors, and about one
# such calibration in a hundred passes each limit by chance.
ALL_ABOVE, _SMOOTH_ABOVE, _ONE_TERM_ABOVE = 2.2, 1.0, 9.0
_IN_FULL_VIEW = 3.5  # the first limit for a warning, where several connections show the errors whole
_GROSS = 50.0  # no rough error of the stated size looks as large as this
_HIDDEN = 2.2  # a kit's smooth errors show less than half of their mean square, and they matter most
_ROUGH = 0.05  # white errors of this size only stand in for the true shape, so likelihoods mislead


class _Test(NamedTuple):
    """Of a term that is judged by its likelihood."""

    evidence: float  # the gain in 2·ln(likelihood) that widens it
    least_seen: float = 1e-9  # combinations of which the data show a smaller share do not count


_TESTS = {
    DRIFT: _Test(10.0),
    DISCREPANCY: _Test(12.0),
    CARRIED: _Test(12.0),
    # Its shapes allow for far more than a real leakage of the stated size does, so less evidence is enough.
    "leakage": _Test(4.0),
    # A line at a port does what a moved cable does, so little of that shows without a second connection.
    "flex": _Test(12.0, least_seen=0.02),
}


@dataclass
class Allowance:
    """How far the errors are widened: the sizes of some terms, and each connection's roughness."""

    roughness: list[float] = field(default_factory=list)
    scales: dict[str, float] = field(default_factory=dict)
    trusted: bool = True  # the sweeps' own correlations along frequency are
    too_large: bool = False  # the calibration's errors are, beyond chance
    seen: dict[str, float] = field(default_factory=dict)  # sizes over those stated; "" is all calibration errors

    @property
    def widened(self) -> bool:
        return bool(self.scales) or not self.trusted or max(self.roughness) > LEAST_ROUGHNESS

    def start_from(self, connections: Sequence[Connection]) -> None:
        """With what the sweeps show without any fit."""
        self.roughness = self.roughness or [LEAST_ROUGHNESS] * len(connections)
        leakage = max(each.leakage_ratio for each in connections)
        if leakage > 1:
            self.scales.setdefault("leakage", leakage)

    def widen(self, review: Review) -> bool:
        """One step, if the residuals call for it. Each kind would pass for those that come after it."""
        if len(self.roughness) == 1 and max(review.mean_square([term]) for term in CALIBRATION) > _GROSS:
            return self._for_calibration(review)
        return (
            self._for_roughness(review)
            or self._for_drift(review)
            or self._for_calibration(review)
            or self._for_likeliest(review, [term for term in _TESTS if term != DRIFT])
        )

    def _for_roughness(self, review: Review) -> bool:
        from scipy.special import chdtri

        failed = np.flatnonzero(review.chi_squared > chdtri(review.dof, FALSE_ALARM)).tolist()
        parts = review.weights.parts
        if self.trusted and any(_has_own_shapes(parts[index]) for index in failed):
            self.trusted = False
            return True
        for index in failed:
            # χ²/ν grows by this much for a roughness of 1. Some of the excess hides among the shapes, so aim higher.
            part = parts[index]
            per_row = np.einsum("bij,bjk,bik->", part.scaling, part.rough, part.scaling) / len(part.columns)
            missing = (review.chi_squared[index] / review.dof[index] - 1) / per_row
            self.roughness[index] = math.sqrt(part.roughness**2 + 2 * missing)
        return bool(failed)

    def _for_drift(self, review: Review) -> bool:
        if DRIFT in self.scales:
            square = review.mean_square([DRIFT])
            self.scales[DRIFT] *= math.sqrt(square) if square > ALL_ABOVE else 1
            return square > ALL_ABOVE
        found = self._for_likeliest(review, [DRIFT, DISCREPANCY] if len(self.roughness) > 1 else [DRIFT])
        if found:  # until now the roughness had to hold it
            self.roughness = [LEAST_ROUGHNESS] * len(self.roughness)
        if DRIFT in self.scales:  # its shapes from now on have twice the variance
            self.scales[DRIFT] /= math.sqrt(VARIANCE)
        return found

    def _for_calibration(self, review: Review) -> bool:
        together = review.mean_square(CALIBRATION)
        alone = {term: review.mean_square([term]) for term in CALIBRATION}
        scales = {term: self.scales.get(term, 1.0) for term in CALIBRATION}
        self.seen = {term: scales[term] * math.sqrt(square) for term, square in alone.items()}
        self.seen[""] = min(scales.values()) * math.sqrt(together)
        culprits = {term: square for term, square in alone.items() if square > _ONE_TERM_ABOVE}
        second, first = sorted(alone, key=lambda term: alone[term])[-2:]
        if first in culprits and alone[first] > 4 * alone[second]:  # the others may only have stood in for it
            culprits = {first: alone[first]}
        else:
            smooth = review.smooth_mean_square(CALIBRATION)
            if together > ALL_ABOVE or smooth > _SMOOTH_ABOVE:
                culprits = {term: max(together, smooth, culprits.get(term, 0)) for term in CALIBRATION}
        self.scales |= {term: scales[term] * math.sqrt(_HIDDEN * square) for term, square in culprits.items()}
        limit = ALL_ABOVE if len(self.roughness) == 1 else _IN_FULL_VIEW
        self.too_large |= together > limit or max(alone.values()) > _ONE_TERM_ABOVE
        return bool(culprits)

    def _for_likeliest(self, review: Review, terms: Sequence[str]) -> bool:
        """Only the term that explains the residuals best, since the others may have stood in for it."""
        found = {term: review.excess(term, _TESTS[term].least_seen) for term in terms}
        caution = 3 if max(self.roughness) > _ROUGH else 1
        margins = {term: evidence - caution * _TESTS[term].evidence for term, (_, evidence) in found.items()}
        term = max(margins, key=lambda term: margins[term])
        if margins[term] <= 0:
            return False
        if term == DISCREPANCY and self.trusted and any(map(_has_own_shapes, review.weights.parts)):
            self.trusted = False  # the sweep's shapes are as likely to be at fault as the circuit
        else:
            self.scales[term] = self.scales.get(term, 1.0) * math.sqrt(1 + found[term][0])
        return True


def _has_own_shapes(part: Whitened) -> bool:
    sweep = part.connection.sweep
    carried = any(effect.term == CARRIED and not is_from_a_model(effect) for effect in part.effects)
    return carried and sweep is not None and not sweep.measured.modelled
