"""How many whole wavelengths the specimen holds, which the phase at one frequency does not say.

Every way to count them across the sweep is a candidate. By the Kramers-Kronig relations a refractive index
n′ − jn″ changes with frequency only as far as it has loss, about |dn′/d ln f| ≤ n″, and a wrong count breaks that.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from fourtp.core import InputError, warn
from fourtp.core.constants import AIR_PERMITTIVITY
from fourtp.material.formulas import BakerJarvis, closed_form, on_branch, slab
from fourtp.material.holder import REFLECTION_ALLOWANCE, SIGMAS, Faces, Holder, reflections_differ, size_of_u
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.chunks import evenly

LARGEST_INDEX = math.sqrt(1000)  # beyond it, whole turns between two points are not looked for
_SAMPLE = 1001
_PHASE_ALLOWANCE = 0.1  # rad
_MOST_TRIALS = 20_000
_MOST_CANDIDATES = 200_000
_MOST_RIVALS = 2000  # so many fit only if the sweep says next to nothing


@dataclass(frozen=True, eq=False)
class Branch:
    span: Array
    theta: Array
    eps: float  # the εr′ that it leads to at the highest frequency

    def near(self, span: Array) -> Array:
        """The real part of theta at any point of the sweep, to well within a turn."""
        return np.interp(span, self.span, self.theta.real)

    def equation(self, faces: Faces, mu: Numeric, span: Numeric) -> BakerJarvis:
        """Started from the closed form, which rests on neither mu nor the position."""
        theta = on_branch(closed_form(nominal(faces.t), faces.r)[1], self.near(nominal(span)))
        return BakerJarvis(faces.t, faces.t * faces.t - faces.s11 * faces.s22, mu, span, theta)


class _Sample:
    """Some usable points in rising order, and the tests of a candidate theta on them."""

    def __init__(self, holder: Holder, rows: Array, length: float, offset: float | None) -> None:
        rows = rows[np.unique(holder.k(rows), return_index=True)[1]]
        rows = rows[evenly(len(rows), _SAMPLE)]
        faces, k = holder.faces(rows, length), holder.k(rows)
        r = np.sqrt(faces.s11 * faces.s22) if offset is None else faces.reflection(k * offset)
        eta, theta = closed_form(faces.t, r)
        good = np.isfinite(theta) & np.isfinite(eta)
        if not good.any():
            raise InputError(f"{holder.name}: S is not that of a specimen in a line; check the file")
        self.span, self.eta, self.theta = k[good] * length, eta.value[good], theta.value[good]
        self._r, self._uncertain_theta = r[good], theta[good]
        self._u_eta, self._u_theta = np.angle(eta[good]).u, size_of_u(theta[good])
        # Beside a sharp resonance, theta is far less certain than the phase of t.
        self._u_phase = np.fmax(self._u_theta, (size_of_u(faces.t) / np.abs(faces.t.value))[good])

        count = len(self.span)
        half = np.arange(count // 2)
        self._low = np.r_[np.arange(count - 1), half, half]
        self._high = np.r_[np.arange(1, count), half + (count + 1) // 2, count - 1 - half]
        self._ratio = self.span[self._low] / self.span[self._high]
        loss = np.maximum(-self.theta.imag, 0) / self.span
        drift = np.r_[0, np.cumsum((loss[1:] + loss[:-1]) / 2 * np.diff(np.log(self.span)))]
        self._room = (
            self.span[self._low] * (drift[self._high] - drift[self._low])
            + 3 * np.hypot(self._u_phase[self._low], self._u_phase[self._high] * self._ratio)
            + _PHASE_ALLOWANCE
        )

    def first_index(self) -> float:
        """The least that the index can be at the lowest frequency which shows it."""
        shown = np.flatnonzero(np.abs(self.theta) > SIGMAS * self._u_theta)[:1]
        return float(np.abs(self.theta[shown] / self.span[shown]).max(initial=0))

    def candidates(self, largest: float) -> Iterator[Array]:
        """Real parts of theta, as (counts at the first point, points) for each way to unwrap the phase."""
        span, seen, total = self.span, set(), 0
        trials = math.ceil(2 * largest * np.diff(span).max(initial=0)) + 1
        if max(trials, largest * span[0]) > _MOST_TRIALS:
            raise InputError("the specimen is too many wavelengths long; check `length` and the unit of frequency")
        for index in np.linspace(0, largest, trials):
            phase = np.unwrap(self.theta.real - index * span) + index * span
            counts = np.round((phase - self.theta.real) / (2 * math.pi)).astype(int).tobytes()
            if counts in seen:
                continue
            seen.add(counts)
            turns = np.arange(math.floor((largest * span[0] + math.pi) / (2 * math.pi)) + 1.0)
            if len(span) > 1:  # without dispersion, the phase is on a line through the origin
                centre = round(-np.polyfit(span - span[0], phase, 1) @ [-span[0], 1] / (2 * math.pi))
                reach = min(2 + math.ceil(3 / (1 - span[0] / span[-1])), len(turns) + 2)
                turns = np.union1d(turns[np.abs(turns - centre) <= reach], np.arange(centre - 2, centre + 3))
            phases = phase + 2 * math.pi * turns[:, None]
            possible = np.median(phases - span / 2 + 3 * self._u_phase + _PHASE_ALLOWANCE, axis=1) > 0
            # A sweep that is dense enough to unwrap as it stands may show any index.
            dense = index == 0 and len(span) > 1
            possible &= (phases[:, -1] <= largest * span[-1]) | (turns == 0) & (index == 0) | dense
            total += int(possible.sum())
            if total > _MOST_CANDIDATES:
                raise InputError("the sweep is too sparse for so long a specimen; check `length`, or use more points")
            yield phases[possible]

    def strain(self, phases: Array) -> Array:
        """By how much the index differs between pairs of points, beyond what loss and errors allow."""
        miss = np.abs(phases[:, self._low] - phases[:, self._high] * self._ratio)
        return np.clip(miss / self._room - 1, 0, 5).sum(axis=1)

    def is_sound(self, strain: float) -> bool:
        return strain <= 0.5 * len(self._low)

    def misreflects(self, theta: Array, mu: complex) -> float:
        """The fraction of the points whose reflection speaks against this theta."""
        index = with_value(self._uncertain_theta, theta) / self.span
        return float(np.mean(reflections_differ(slab(index**2 / mu, mu, self.span)[1], self._r * self._r)))

    def is_passive(self, theta: Array) -> bool:
        """Whether neither eps = n/η nor mu = n·η has gain."""
        excess = np.abs(np.angle(self.eta)) + np.angle(theta)
        allowed = SIGMAS * (self._u_eta + self._u_theta / np.abs(theta)) + 2 * REFLECTION_ALLOWANCE
        return bool(np.mean(excess > allowed) <= 0.5)

    def is_nonmagnetic(self, theta: Array) -> bool:
        return bool(np.median(np.abs(theta / self.span * self.eta - 1)) < 0.05)

    def branch(self, theta: Array, mu: complex | None) -> Branch:
        index = theta[-1] / self.span[-1]
        # η alone is noisy at half wavelengths.
        eps = np.median((index / self.eta[3 * len(theta) // 4 :]).real) if mu is None else (index**2 / mu).real
        return Branch(self.span, theta, AIR_PERMITTIVITY * float(eps))


def choose_branch(
    holder: Holder, rows: Array, length: float, offset: float | None, mu: complex | None, estimate: float | None
) -> Branch:
    """Either `mu` is known, or `offset`, which is before − after. `estimate` is of εr′."""
    sample = _Sample(holder, rows, length, offset)
    largest = max(LARGEST_INDEX, min(1.5 * sample.first_index(), 300), 2 * math.sqrt((estimate or 0) * abs(mu or 1)))
    scored = [(sample.strain(phases), phases) for phases in sample.candidates(largest)]
    least = min((strain.min(initial=math.inf) for strain, _ in scored), default=math.inf)
    sound = sample.is_sound(least)
    limit = 3 * least + 0.5 if sound or estimate is None else math.inf
    thetas = [phase + 1j * sample.theta.imag for strain, phases in scored for phase in phases[strain <= limit]]
    if not thetas or not (sound or estimate):
        raise InputError(
            f"{holder.name}: its phase fits no whole number of wavelengths in the specimen. Check the lengths; "
            "if they are right, use more points, or give a rough permittivity with `estimate`"
        )
    if 1 < len(thetas) <= _MOST_RIVALS and estimate is None:
        thetas = _narrowed(holder, sample, thetas, mu)
    branches = sorted((sample.branch(theta, mu) for theta in thetas), key=lambda branch: branch.eps)
    if estimate is not None:
        branches = _nearest(holder, branches, estimate)
    if len(branches) > 1:
        listed = ", ".join(f"{branch.eps:.3g}" for branch in branches[:5]) + (", …" if len(branches) > 5 else "")
        cure = "a rough permittivity with `estimate`" if estimate is None else "`estimate` closer to one of them"
        raise InputError(
            f"{holder.name}: the number of wavelengths in the specimen is open, as εr′ near any of {listed} fits "
            "at the highest frequency. "
            f"Give {cure}, or use a denser sweep that starts lower"
        )
    return branches[0]


def _narrowed(holder: Holder, sample: _Sample, thetas: list[Array], mu: complex | None) -> list[Array]:
    """The reflection has no branches, and so can tell apart what the phase cannot."""
    if mu is not None:
        # One candidate has to fit well, and each of the others to fail at most points.
        misses = [sample.misreflects(theta, mu) for theta in thetas]
        left = [theta for theta, miss in zip(thetas, misses, strict=True) if miss <= 0.6]
        return left if any(miss <= 0.2 for miss in misses) else thetas
    thetas = sorted([theta for theta in thetas if sample.is_passive(theta)] or thetas, key=lambda t: t[-1].real)
    # Where candidates lie close together, one of them gives µ = 1 by chance.
    if len(thetas) > 1 and len(sample.span) > 2:
        far_apart = thetas[1][-1].real > 1.5 * thetas[0][-1].real
        if far_apart and sample.is_nonmagnetic(thetas[0]):
            warn(
                f"{holder.name} is so sparse or narrow that a magnetic specimen with εr′ near "
                f"{sample.branch(thetas[1], None).eps:.3g} would fit too. The branch that gives µr = 1 is taken; "
                "settle it with `estimate`"
            )
            return thetas[:1]
    return thetas


def _nearest(holder: Holder, branches: list[Branch], estimate: float) -> list[Branch]:
    """The one that the estimate clearly points to, or else those beside it."""

    def distance(branch: Branch) -> float:
        return abs(math.log(max(branch.eps, 1e-9) / estimate))

    first, *others = sorted(branches, key=distance)
    close = [branch for branch in others if distance(branch) < 2 * distance(first)]
    if not close and distance(first) > math.log(2):
        warn(f"{holder.name}: εr′ comes out near {first.eps:.3g}, far from the estimate of {estimate:g}; check both")
    return sorted([first, *close[:4]], key=lambda branch: branch.eps)
