"""What one experiment shows of one term in one band. Every variance is that of one real part."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

import numpy as np

from fourtp.core import format_si
from fourtp.uncertainty import Array
from fourtp.vna.effects import with_assumptions
from fourtp.vna.error_model import TERM_UNITS, Vna

DEFAULTS: dict[str, float] = {term: getattr(with_assumptions(Vna()), term) for term in TERM_UNITS}
FEWEST_POINTS = 8  # in a band
ONLY_THE_SUM = "a transmission shows only the sum of two ports' errors"
NOT_FILLED = "the points do not fill the band"
_PIECES = 8  # of a band, in which an error may be larger than on average
_LARGEST_GAP = 0.1  # of a band's width, at its low end; twice as much between two points
_GAP_AT_THE_TOP = 0.02  # errors grow with frequency, so there only this much may be missing, or the grid's step
_SHOWN = 16  # points of a plot, in a band
_EXPANDED, _SIGNIFICANT = 4.0, 9.0  # two and three standard deviations, as ratios of variances

Place = int | tuple[int, int]  # a VNA port, or for leakage a pair in rising order


class Span(NamedTuple):
    """A band in Hz. As in a VNA's file, an edge belongs to the band below it."""

    low: float
    high: float
    first: bool = False

    def holds(self, frequency: Array) -> Array:
        return (self.first | (frequency > self.low)) & (frequency <= self.high)

    def is_filled_by(self, frequency: Array) -> bool:
        if len(frequency) < FEWEST_POINTS:
            return False
        width, steps, top = self.high - self.low, np.diff(frequency), self.high - frequency[-1]
        if top > max(_GAP_AT_THE_TOP * width, 1.5 * steps[-1]):
            return False
        return bool(max(frequency[0] - self.low, top, steps.max() / 2) <= _LARGEST_GAP * width)

    def __str__(self) -> str:
        return f"{format_si(self.low, 'Hz', 4)} to {format_si(self.high, 'Hz', 4)}"


@dataclass(frozen=True, eq=False)
class Readings:
    """Corrected sweeps of one device at 50 Ω, on rising frequencies above zero."""

    name: str
    frequency: Array
    s: Array  # (sweeps, points, ports, ports), in the device's order
    ports: tuple[int, ...]  # the VNA's, counted from 1

    @property
    def mean(self) -> Array:
        return self.s.mean(axis=0)

    @property
    def usable(self) -> Array:
        """The frequencies at which the sweeps say something of the VNA."""
        return self.frequency

    def at(self, rows: Array) -> Self:
        return replace(self, frequency=self.frequency[rows], s=self.s[:, rows])


@dataclass(frozen=True)
class Evidence:
    """Mean squares of a term over a band.

    Attributes:
        variance: What covers the term, with all that could not be told from it.
        own: The part that is the VNA's for sure.
        peak: That part where it is largest, in a piece of the band.
        doubts: What the rest of `variance` comes from.
        gap: Why the term could be larger than `variance` without a trace in these data. Empty if it could not.
        unsure: The part of `own` that a standard would explain if it were off by three standard uncertainties.
        observed: For a plot, pairs of a frequency and the rms error that was seen around it.
    """

    term: str
    places: tuple[Place, ...]
    source: str
    variance: float = 0.0
    own: float = 0.0
    peak: float = 0.0
    doubts: Mapping[str, float] = field(default_factory=dict)
    gap: str = ""
    unsure: float = 0.0
    observed: tuple[tuple[float, float], ...] = ()


def widths(frequency: Array) -> Array:
    """The share of the band that each point stands for, so that a mean does not depend on the grid."""
    edges = np.r_[frequency[0], (frequency[1:] + frequency[:-1]) / 2, frequency[-1]]
    return np.diff(edges) / (edges[-1] - edges[0])


def power(error: Array) -> Array:
    """Of each part of a complex error."""
    return np.abs(error) ** 2 / 2


def white_noise(values: Array) -> float:
    """The variance of each part of the noise on a smooth complex curve.

    A second difference has six times that variance, and the median of its `power` is ln 2 of the mean.
    """
    return float(np.median(power(np.diff(values, 2))) / 6 / math.log(2))


def evidence_of(
    term: str,
    place: Place,
    source: str,
    span: Span,
    frequency: Array,
    seen: Array,
    *,
    standard: Mapping[str, Array | float] | None = None,
    mixed: Mapping[str, Array | float] | None = None,
    shared: Array | float = 0.0,
    gap: str = "",
) -> Evidence:
    """From the square of the error that was `seen` at each point. For a delay it is the square of the phase.

    Both `standard` and `mixed` hold variances of what is in `seen` but is not this term. An error of a standard
    may as well cancel the VNA's as add to it, so its variance is added. It is also a single draw, so only what exceeds
    twice its uncertainty is held against the VNA. `shared` is the part of `standard` that is one real number for all
    ports, so that nothing averages it.
    """
    if not span.is_filled_by(frequency):
        gap = gap or NOT_FILLED
    if len(frequency) < FEWEST_POINTS:
        return Evidence(term, (place,), source, gap=gap)
    weights = widths(frequency)
    scale = (2 * np.pi * frequency) ** 2 if term == "delay" else np.ones_like(frequency)

    def mean(values: Array | float, rows: Array | slice = slice(None)) -> float:
        return float(np.sum((weights * values)[rows]) / np.sum((weights * scale)[rows]))

    added, others = (sum((each or {}).values(), np.zeros_like(seen)) for each in (standard, mixed))
    doubts = {cause: (1 + _EXPANDED) * mean(variance) for cause, variance in (standard or {}).items()}
    doubts |= {cause: mean(variance) for cause, variance in (mixed or {}).items()}
    own = max(mean(seen - _EXPANDED * added - others), 0.0)
    if gap and mean(seen) < _SIGNIFICANT * mean(added) + mean(others):
        own = 0.0
    peak = max(mean(seen - _SIGNIFICANT * (added + others), rows) for rows in _pieces(frequency, term))
    unsure = min(own, (_SIGNIFICANT - _EXPANDED) * mean(shared))
    runs = np.array_split(np.arange(len(frequency)), min(_SHOWN, len(frequency)))
    observed = tuple((float(frequency[rows].mean()), max(mean(seen, rows), 0.0) ** 0.5) for rows in runs)
    return Evidence(term, (place,), source, mean(seen + added), own, max(peak, 0.0), doubts, gap, unsure, observed)


def _pieces(frequency: Array, term: str) -> list[Array]:
    """Of equal width, and of equally many points, which on a logarithmic grid shows the lowest decades."""
    rows = np.arange(len(frequency))
    edges = np.linspace(frequency[0], frequency[-1], _PIECES + 1)[1:-1]
    pieces = np.split(rows, np.searchsorted(frequency, edges))
    if term != "delay":  # near dc the least phase is a long delay
        pieces += np.array_split(rows, _PIECES)
    return [piece for piece in pieces if piece.size]
