"""From starting values to the minimum, in the band that suits the connectors."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fourtp.core import InputError, JobError, Progress, counted, format_si
from fourtp.haddad.connectors import first_resonance, is_effect
from fourtp.haddad.fitting.dfactors import DResiduals
from fourtp.haddad.fitting.engine import Minimum, Problem, search
from fourtp.haddad.fitting.methods import CORRELATED, D_FACTOR, WEIGHING
from fourtp.haddad.fitting.plan import Member, Plan, Renamed
from fourtp.haddad.fitting.smatrix import FEWEST_POINTS, MeasuredS, SResiduals
from fourtp.haddad.resistor import without_uncertainty

Band = tuple[float | None, float | None]
_EQUAL_U = 1e-3  # the plain method's weight, against the priors
# The correlated fit's circuit follows a real block further, and a band that holds the resonances pins them down.
_BEYOND_RESONANCE = 1.4
_HIGHEST = 1.5e9  # Hz; its work grows with the cube of the band, and gains little above this


@dataclass(frozen=True, eq=False)
class Fitter:
    plan: Plan
    measured: Sequence[MeasuredS]
    method: str
    band: Band

    def minimum(self, progress: Progress) -> tuple[Minimum, list[SResiduals | DResiduals]]:
        problem, data = self.found(progress)
        return Minimum(problem, problem.start, progress), data

    def found(self, progress: Progress) -> tuple[Problem, list[SResiduals | DResiduals]]:
        """A problem that starts near its minimum, by the first of a few routes that follows the data."""
        start = {p.name: p.start for p in self.plan.free}
        failure: tuple[float, str] = (math.inf, "the fit does not converge")
        for number, (values, fractions) in enumerate(self._routes(start)):
            progress("Searching", 1 - 0.7 ** (number + 1))
            for fraction in fractions:
                values = self._searched(values, self._tops(values, fraction, narrow=True))
            if self.method == CORRELATED and not number:
                # The effects open false minima far from the true one, so the paper's circuit leads the way.
                values = self._searched(values, self._tops(values, narrow=True), with_effects=False)
            tops = self._tops(values)
            values = self._searched(values, tops)
            if self._tops(values) != tops:
                tops = self._tops(values)
                values = self._searched(values, tops)
            problem, data = self._problem(values, tops)
            worst = max(self._departure(m, d, values) for m, d in zip(self.plan.members, data, strict=True))
            if worst[0] <= 1:
                return problem, data
            failure = min(failure, worst)
        if any(":" not in p.name for p in self.plan.free) and len(self.measured) > 1:
            raise JobError(
                f"{failure[1]}. Fit each resistor alone; if that works, they do not share these connectors, so name "
                'what differs under own, or set own = "all"'
            )
        raise JobError(
            f"{failure[1]}; check that the sweep is of this resistor, its dimensions, `ports` and any fixed values. "
            "If the two ends differ, give `different_ends`; if the model holds only lower down, a narrower `band`"
        )

    def _routes(self, start: dict[str, float]) -> Iterator[tuple[dict[str, float], tuple[float, ...]]]:
        """Starting values, and the fractions of the resonance up to which to fit first."""
        if self.method == D_FACTOR:
            yield start, ()
            yield start, (0.25, 0.5, 1)
            return
        yield start, () if self.method in WEIGHING and self.band[1] is None else (1,)
        yield start, (0.1, 0.25, 0.5, 1)
        for more, less in (("C1.Cc", "C2.Cc"), ("C2.Cc", "C1.Cc")):
            factors = {name: 1.7 for name in start if name.endswith(more)}
            factors |= {name: 0.3 for name in start if name.endswith(less)}
            yield {name: value * factors.get(name, 1) for name, value in start.items()}, (0.3, 0.6, 1)

    def _tops(self, values: Mapping[str, float], fraction: float = 1, narrow: bool = False) -> list[float]:
        """Where each band ends. Above its first resonance a real block soon stops being a star."""
        asked = self.band[1] or math.inf
        if not narrow and (self.band[1] or self.method not in WEIGHING):
            return [asked] * len(self.measured)
        highest = _HIGHEST if self.method == CORRELATED else math.inf
        fraction *= _BEYOND_RESONANCE if self.method == CORRELATED and not narrow else 1
        tops = []
        for member, measured in zip(self.plan.members, self.measured, strict=True):
            frequency = measured.frequency[measured.within(self._bottom, asked)]
            enough = frequency[: 2 * FEWEST_POINTS].max(initial=0)
            top = float(f"{fraction * _resonance(member, values):.2g}")
            tops.append(min(asked, max(min(top, highest), enough)))
        return tops

    @property
    def _bottom(self) -> float:
        if self.band[0] is not None:
            return self.band[0]
        return 100e6 if self.method == D_FACTOR else 0.0

    def _problem(
        self, values: Mapping[str, float], tops: Sequence[float]
    ) -> tuple[Problem, list[SResiduals | DResiduals]]:
        data: list[SResiduals | DResiduals] = []
        for member, measured, top in zip(self.plan.members, self.measured, tops, strict=True):
            rows = measured.within(self._bottom, top)
            if len(np.unique(measured.frequency[rows])) < FEWEST_POINTS:
                upper = format_si(min(top, member.resistor.cutoff), "Hz", 3)
                raise InputError(
                    f"{measured.name}: it has {counted(len(rows), 'point')} "
                    f"from {format_si(self._bottom, 'Hz')} to {upper}; "
                    f"measure at least {FEWEST_POINTS} there, or choose another `band`"
                )
            if self.method == D_FACTOR:
                data.append(DResiduals(member.resistor, measured.measurement, measured.rows[rows]))
            else:
                u = measured.u(rows) if self.method in WEIGHING else np.broadcast_to(_EQUAL_U, (len(rows), 4, 4))
                data.append(SResiduals(member.resistor, measured, rows, u))
        parameters = self.plan.started_at(values, float(np.mean([len(each.frequency) for each in data])))
        return Problem(parameters, [Renamed(m, d) for m, d in zip(self.plan.members, data, strict=True)]), data

    def _searched(
        self, values: Mapping[str, float], tops: Sequence[float], with_effects: bool = True
    ) -> dict[str, float]:
        problem = self._problem(values, tops)[0]
        of_paper = [p for p in problem.parameters if not is_effect(p.name)]
        if of_paper and not with_effects:
            problem = Problem(of_paper, problem.data)
        return dict(values) | problem.named(search(problem)[0])

    def _departure(
        self, member: Member, data: SResiduals | DResiduals, values: Mapping[str, float]
    ) -> tuple[float, str]:
        """How far the model is from the data below the resonance, where over 1 is no fit; and that in words."""
        limit = 0.03 if self.method in WEIGHING and self.band[1] is None else 0.1
        what, relative, uncertainty = data.departure(member.local(values), _resonance(member, values))
        words = f"{data.name}: the model cannot follow this sweep; at best {what} is {100 * relative:.2g} % off"
        return np.nan_to_num(relative / max(limit, 4 * uncertainty), nan=np.inf), words


def _resonance(member: Member, values: Mapping[str, float]) -> float:
    return first_resonance(without_uncertainty(member.resistor).connectors._with_inputs(member.local(values)))
