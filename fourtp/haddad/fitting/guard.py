"""Widening the errors of the correlated fit until they allow for its residuals, and saying why."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.haddad.fitting.asymmetry import FALSE_ALARM
from fourtp.haddad.fitting.connections import CARRIED, UNSHAPED, Connection
from fourtp.haddad.fitting.review import Review
from fourtp.haddad.fitting.solution import larger_than_stated
from fourtp.haddad.fitting.weights import LEAST_ROUGHNESS, Whitened

CALIBRATION = ("directivity", "match", "tracking", "delay", UNSHAPED)
# Mean squares, over the stated variance. One kit for all ports gives only six independent errors, and by
# chance those pass the second limit in about one calibration of a hundred; one of them alone passes the third.
_WIDEN_ABOVE, _WARN_ABOVE, _ONE_TERM_ABOVE = 2.0, 2.7, 9.0
_HIDDEN = 1.6  # smooth errors, which matter most, are seen less than their share
# The gain in 2·ln(likelihood) that widens a term. The weights allow far more leakage than a VNA of that size shows.
_EVIDENCE = {"leakage": 3.0, "flex": 9.0, CARRIED: 12.0}
_NAMES = {"flex": "cable movement", CARRIED: "errors", UNSHAPED: "errors", "leakage": "leakage between the ports"}


@dataclass
class Allowance:
    """How far the errors are widened: the sizes of some terms, and each connection's roughness."""

    roughness: list[float] = field(default_factory=list)
    scales: dict[str, float] = field(default_factory=dict)
    trusted: bool = True  # the sweeps' own correlations along frequency are
    seen: dict[str, float] = field(default_factory=dict)  # sizes over those stated; "" is all calibration errors

    def start_from(self, connections: Sequence[Connection]) -> None:
        """With what the sweeps show without any fit."""
        self.roughness = self.roughness or [LEAST_ROUGHNESS] * len(connections)
        if (leakage := max(each.leakage_ratio for each in connections)) > 1:
            self.scales.setdefault("leakage", leakage)

    def widen(self, review: Review) -> bool:
        """One step, if the residuals call for it. A rough error would pass for a large one, so that comes first."""
        return self._for_roughness(review) or self._for_calibration(review) or self._for_others(review)

    def _for_roughness(self, review: Review) -> bool:
        from scipy.special import chdtri

        failed = np.flatnonzero(review.chi_squared > chdtri(review.dof, FALSE_ALARM))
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
        return bool(failed.size)

    def _for_calibration(self, review: Review) -> bool:
        together = review.mean_square(CALIBRATION)
        alone = {term: review.mean_square([term]) for term in CALIBRATION}
        least = min(self.scales.get(term, 1.0) for term in CALIBRATION)
        self.seen = {term: self.scales.get(term, 1.0) * math.sqrt(square) for term, square in alone.items()}
        self.seen[""] = least * math.sqrt(together)
        culprits = {term: square for term, square in alone.items() if square > _ONE_TERM_ABOVE}
        if together > _WIDEN_ABOVE and (not culprits or np.median([x for x in alone.values() if x]) > _WIDEN_ABOVE):
            culprits = dict.fromkeys(CALIBRATION, together) | {t: x for t, x in culprits.items() if x > together}
        for term, square in culprits.items():
            self.scales[term] = self.scales.get(term, 1.0) * math.sqrt(_HIDDEN * square)
        return bool(culprits)

    def _for_others(self, review: Review) -> bool:
        for term, needed in _EVIDENCE.items():
            # A line at a port does what a moved cable does, so little of that shows without a second connection.
            added, evidence = review.excess(term, 0.02 if term == "flex" else 1e-9)
            if evidence > needed:
                self.scales[term] = self.scales.get(term, 1.0) * math.sqrt(1 + added)
                return True
        return False

    def findings(self) -> Iterator[tuple[str, bool]]:
        """What was widened, in words, and whether that deserves a warning."""
        widened = [term for term in CALIBRATION if term in self.scales]
        if widened:
            if len(widened) == len(CALIBRATION):
                what, ratio = "systematic errors", self.seen[""]
            else:
                term = max(widened, key=lambda term: self.seen[term])
                what, ratio = _NAMES.get(term, f"errors of {term}"), self.seen[term]
            yield larger_than_stated(what, ratio), ratio**2 > _WARN_ABOVE or len(widened) < len(CALIBRATION)
        yield from (
            (larger_than_stated(_NAMES[term], self.scales[term]), True) for term in _EVIDENCE if term in self.scales
        )
        if not self.trusted:
            yield (
                "The errors vary along frequency in ways that the sweep's own correlations do not allow, so "
                "errors of the same size and of unknown shape are added to them.",
                False,
            )
        if (roughness := max(self.roughness)) > LEAST_ROUGHNESS:
            yield (
                f"The residuals are rougher than a calibration's errors usually are, by {roughness:.2g} of the stated "
                "size, as jumps between the VNA's bands or echoes in long cables make them. That is in the "
                "uncertainty as misfit.",
                roughness**2 > _WARN_ABOVE,
            )


def _has_own_shapes(part: Whitened) -> bool:
    sweep = part.connection.sweep
    return sweep is not None and not sweep.measured._modelled and any(e.term == CARRIED for e in part.effects)
