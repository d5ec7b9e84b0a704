"""A port's errors from standards whose S is known. To first order, with w = 2·ln T,

    δS_ii = directivity_i + w_i·S_ii + Σ_k match_k·S_ik·S_ki

The reflections of all standards are solved together at each frequency. A load alone gives the directivity, and
three unlike reflections give all four terms.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import permutations
from typing import NamedTuple, Self

import numpy as np

from fourtp.core import InputError, warn
from fourtp.network.sweep import same_grid
from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty
from fourtp.vna.assessment.evidence import (
    DEFAULTS,
    FEWEST_POINTS,
    NOT_FILLED,
    ONLY_THE_SUM,
    Evidence,
    Readings,
    Span,
    evidence_of,
    white_noise,
)

_WIDE = 0.05  # a prior on each part of each unknown, which only keeps the equations solvable
_LEAST = 1e-6  # the least uncertainty that a reflection is weighted by
_MOST_DEPARTURE = 0.2  # rms in S; beyond it the sweep is not of this standard
_LEAST_TRANSMISSION = 0.03
# The sum of the squared gains with which the other unknowns enter an estimate.
_SEPARATE, _HINTED = 0.1, 3.0
# Each term's parts among a port's unknowns, and what takes their mean square to the term's.
_PARTS = {"directivity": ([0, 1], 1.0), "match": ([2, 3], 1.0), "tracking": ([4], 0.25), "delay": ([5], 0.25)}


@dataclass(frozen=True, eq=False)
class Verification(Readings):
    """A standard's sweeps and its definition. Where that is missing, `covered` is False."""

    defined: Array  # (points, ports, ports)
    covariance: Array  # of the real and imaginary part of each entry, (points, ports, ports, 2, 2)
    covered: Array

    @property
    def usable(self) -> Array:
        return self.frequency[self.covered]

    def at(self, rows: Array) -> Self:
        parts = {name: getattr(self, name)[rows] for name in ("defined", "covariance", "covered")}
        return replace(super().at(rows), **parts)


def verification_of(readings: Readings, covered: Array, defined: Numeric) -> Verification:
    """`defined` is the standard's uncertain S at the points that its definition covers."""
    values = np.zeros_like(readings.mean)
    values[covered] = nominal(defined)
    departure = np.sqrt(np.mean(np.abs(readings.mean - values)[covered] ** 2, axis=0)).max()
    if departure > _MOST_DEPARTURE:
        raise InputError(
            f"the sweep is {departure:.2g} rms from its definition; "
            "check that it is of this standard and corrected, and check the ports"
        )
    parts = defined.real, defined.imag, defined.real + defined.imag
    real, imaginary, both = (standard_uncertainty(part) ** 2 for part in parts)
    mixed = (both - real - imaginary) / 2
    covariance = np.zeros((*values.shape, 2, 2))
    covariance[covered] = np.stack([real, mixed, mixed, imaginary], axis=-1).reshape(*real.shape, 2, 2)
    return Verification(readings.name, readings.frequency, readings.s, readings.ports, values, covariance, covered)


def of_standards(standards: Sequence[Verification], span: Span, flex: float | None) -> Iterator[Evidence]:
    """`flex` is that of the reconnections in s, if they show it."""
    groups: list[list[Verification]] = []
    for whole in standards:
        standard = whole.at(span.holds(whole.frequency))
        if standard.covered.sum() < FEWEST_POINTS:
            yield from (Evidence(term, standard.ports, standard.name, gap=NOT_FILLED) for term in _PARTS)
            continue
        yield from _of_transmissions(standard.at(standard.covered), span)
        alike = [group for group in groups if same_grid(group[0].frequency, standard.frequency)]
        if alike:
            alike[0].append(standard)
        else:
            groups.append([standard])
    for group in groups:
        for joined in _by_ports(group):
            yield from _of_reflections(joined, span, flex)


def _by_ports(standards: Sequence[Verification]) -> list[list[Verification]]:
    """Sets that have no port in common, so that a fault at one port is not held against another."""
    sets: list[list[Verification]] = []
    for standard in standards:
        touched = [each for each in sets if any(set(other.ports) & set(standard.ports) for other in each)]
        sets = [each for each in sets if each not in touched]
        sets.append([*(other for each in touched for other in each), standard])
    return sets


class _Equations(NamedTuple):
    """Real, with a first axis over the points. The covariances are of the departures."""

    design: Array
    departure: Array
    of_standards: Array
    of_noise: Array
    of_flex: Array  # for a flex of 1 s


def _equations(standards: Sequence[Verification], ports: list[int]) -> _Equations:
    reflections = [(standard, i) for standard in standards for i in range(len(standard.ports))]
    omega, size = 2 * np.pi * standards[0].frequency, 2 * len(reflections)
    slopes = np.zeros((len(omega), len(reflections), len(ports), 3), complex)
    departure = np.zeros((len(omega), size))
    of_standards, of_noise, of_flex = np.zeros((3, len(omega), size, size))
    for row, (standard, i) in enumerate(reflections):
        s, at, both = standard.defined, [ports.index(port) for port in standard.ports], slice(2 * row, 2 * row + 2)
        slopes[:, row, at[i], 0] = standard.covered
        slopes[:, row, at, 1] = s[:, i, :] * s[:, :, i]
        slopes[:, row, at[i], 2] = s[:, i, i]
        difference = (standard.mean - s)[:, i, i] * standard.covered
        departure[:, both] = _as_pairs(difference)
        of_standards[:, both, both] = standard.covariance[:, i, i]
        of_noise[:, both, both] = white_noise(difference[standard.covered]) * np.eye(2)
        moved = _as_pairs(-2j * omega * s[:, i, i])
        of_flex[:, both, both] = moved[:, :, None] * moved[:, None, :]
    by_parts = np.stack([slopes, 1j * slopes], axis=-1).reshape(len(omega), len(reflections), -1)
    design = np.stack([by_parts.real, by_parts.imag], axis=2).reshape(len(omega), size, -1)
    return _Equations(design, departure, of_standards, of_noise, of_flex)


def _of_reflections(standards: Sequence[Verification], span: Span, flex: float | None) -> Iterator[Evidence]:
    ports = sorted({port for standard in standards for port in standard.ports})
    frequency, source = standards[0].frequency, ", ".join(standard.name for standard in standards)
    design, departure, of_standards, of_noise, of_flex = _equations(standards, ports)
    of_flex = of_flex * (DEFAULTS["flex"] if flex is None else flex) ** 2
    covariance = of_standards + of_noise + of_flex + _LEAST**2 * np.eye(departure.shape[1])
    gain = np.linalg.solve(_WIDE**2 * design @ design.mT + covariance, _WIDE**2 * design).mT
    of_standards = of_standards * _birge_factor(design, gain, departure, covariance, source, span)
    # Each unknown's own gain is made 1, so that the prior shrinks no estimate.
    gain = gain / np.maximum(np.einsum("pur,pru->pu", gain, design), 1e-12)[..., None]
    crosstalk = (gain @ design - np.eye(design.shape[2])) ** 2
    usual = [DEFAULTS["directivity"]] * 2 + [DEFAULTS["match"]] * 2 + [2 * DEFAULTS["tracking"]]
    sizes = np.column_stack(np.broadcast_arrays(*usual, 4 * np.pi * frequency * DEFAULTS["delay"]))

    def spread(of_departures: Array) -> Array:
        return np.sum((gain @ of_departures) * gain, axis=-1)

    estimates = np.einsum("pur,pr->pu", gain, departure)
    # Exactly, w is T² − 1; the square of a large phase would otherwise pass for tracking.
    w = estimates[:, 4::6] + 1j * estimates[:, 5::6]
    w = np.log1p(w, out=w, where=np.abs(w) < 0.5)
    estimates[:, 4::6], estimates[:, 5::6] = w.real, w.imag
    of_definitions = spread(of_standards)
    added = {
        "the standards' own uncertainty": of_definitions,
        "the other terms, at their default sizes": np.einsum("puv,pv->pu", crosstalk, np.tile(sizes, len(ports)) ** 2),
        # Each connection has one delay for all frequencies, which is a single draw, as a standard's error is.
        "the cables' flex" + (", at its default size" if flex is None else ""): spread(of_flex),
    }
    noise = spread(of_noise)
    # An unknown that no standard depends on has no gain at all.
    others = np.where(gain.any(axis=-1), crosstalk.sum(axis=-1), np.inf)
    for number, port in enumerate(ports):
        for term, (parts, factor) in _PARTS.items():
            columns = 6 * number + np.array(parts)
            entering = others[:, columns].mean(axis=1)
            rows, gap = entering <= _SEPARATE, ""
            if not span.is_filled_by(frequency[rows]):
                gap = "these standards do not tell it from the other terms"
                if rows.sum() >= FEWEST_POINTS:
                    gap = f"these standards show it only from {Span(*frequency[rows][[0, -1]])}"
                rows = entering <= _HINTED
            of_term = partial(_of_term, rows=rows, columns=columns, factor=factor)
            yield evidence_of(
                term,
                port,
                source,
                span,
                frequency[rows],
                of_term(estimates**2),
                standard={cause: of_term(variance) for cause, variance in added.items()},
                mixed={"noise": of_term(noise)},
                shared=of_term(of_definitions) if len(parts) == 1 else 0.0,
                gap=gap,
            )


def _of_term(squares: Array, rows: Array, columns: Array, factor: float) -> Array:
    return factor * squares[rows][:, columns].mean(axis=1)


def _birge_factor(design: Array, gain: Array, departure: Array, covariance: Array, source: str, span: Span) -> float:
    """How much more the standards disagree among themselves than their variances allow; at least 1."""
    leaving = np.eye(departure.shape[1]) - design @ gain
    left = leaving @ departure[..., None]
    # Where a definition is missing, its rows are empty.
    dof = np.sum(np.diagonal(leaving, axis1=1, axis2=2) * design.any(axis=2))
    factor = float(np.sum(left * np.linalg.solve(covariance, left)) / dof) if dof > len(design) else 1.0
    if factor > 4:
        warn(
            f"{source}: from {span} no errors of a VNA explain all these standards, which disagree by "
            f"{factor**0.5:.1f} times their uncertainty. That is widened; check their definitions and connectors"
        )
    return max(factor, 1.0)


def _of_transmissions(standard: Verification, span: Span) -> Iterator[Evidence]:
    """δS_ij / S_ij = ln T_i + ln T_j, where the standard is matched."""
    for i, j in permutations(range(len(standard.ports)), 2):
        s = standard.defined[:, i, j]
        if np.abs(s).min() < _LEAST_TRANSMISSION:
            continue
        mean = (standard.mean[:, i, j] / s - 1) / 2
        mismatch = np.sum(np.abs(standard.defined[:, [i, j], [i, j]]) ** 2, axis=1) * DEFAULTS["match"] ** 2 / 4
        for term, part, direction in (("tracking", mean.real, s), ("delay", mean.imag, 1j * s)):
            along = _as_pairs(direction) / (2 * np.abs(s)[:, None] ** 2)
            variance = np.einsum("pa,pab,pb->p", along, standard.covariance[:, i, j], along)
            yield evidence_of(
                term,
                standard.ports[i],
                standard.name,
                span,
                standard.frequency,
                part**2,
                standard={"the standards' own uncertainty": variance + mismatch},
                mixed={"noise": white_noise(mean)},
                gap=ONLY_THE_SUM,
            )


def _as_pairs(values: Array) -> Array:
    return np.stack([values.real, values.imag], axis=-1)
