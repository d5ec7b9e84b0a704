"""Directivity and match from an air line, by the ripple technique of EURAMET cg-12, applied to complex S.

The line turns whatever lies behind it by E = exp(−2γℓ), while the errors of the port change slowly. To first order,

    ended in a load      S11 = directivity + load·E
    alone                S11 = directivity + (the other port's match)·E
    ended in a short     ln S11 = ln Γ + 2·ln T + directivity/Γ + match·Γ,    with Γ = −E

Each factor is a polynomial over a few periods of E, and the load may have a delay of its own.
What those leave is counted as the VNA's too.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

import numpy as np

from fourtp.core import InputError, Quantity, format_si
from fourtp.network.coaxial import lossless_beta
from fourtp.uncertainty import Array
from fourtp.vna.assessment.evidence import (
    ONLY_THE_SUM,
    Evidence,
    Readings,
    Span,
    evidence_of,
    power,
    white_noise,
    widths,
)

USUAL_IMPEDANCE = Quantity(50.0, 0.08)  # Ω; a 3.5 mm line whose diameters are known to 1.5 and 3 µm
_USUAL_LOSS = 0.05  # Np/m at 1 GHz; the uncertainty of a loss that nothing gives
_LOSS_DOUBT = (0.1, 1e-3)  # relative, and in Np: the short's own loss, and the tracking
_FEWEST_PERIODS = {"load": 1.0, None: 1.0, "short": 1.5}
_WINDOW = 4  # periods, and the most coefficients of a polynomial: with more than one a period the factors blur
_FEWEST_POINTS = 16
_LOAD_DELAYS = np.linspace(0, 0.3e-9, 7)  # s, there and back inside a load
_POINTS_A_PERIOD = 5
_MOST_REFLECTION = 0.3  # of a load, and of the line alone
_LOAD_ROUGHNESS = 0.01  # the part of a load's reflection that a polynomial may miss
_SHARED = "so part of this size may belong to the other term (directivity or match)"
_FAST = f"errors that change quickly with frequency, {_SHARED}"
_FEW = f"the small number of ripple periods, {_SHARED}"
_SEPARATING = 1.5  # periods; over fewer, a lone line's two factors may both grow and cancel each other
_BLURRED = 2 / 3  # the share of each factor's square that may then be due to that

_Maker = Callable[..., Evidence]


@dataclass(frozen=True, eq=False)
class Line(Readings):
    """An air line's sweeps. Its impedance is that of its diameters, and its loss is in Np at 1 GHz, one way."""

    length: Quantity
    end: Literal["short", "load"] | None
    impedance: Quantity | None = None
    loss: Quantity | None = None

    @property
    def period(self) -> float:
        """Of the ripple, in Hz."""
        return math.pi / (lossless_beta(1.0) * self.length.value)

    @property
    def skin(self) -> Array:
        """What the skin effect adds to γℓ: as much phase as loss."""
        return (1 + 1j) * (self.loss.value if self.loss else 0.0) * np.sqrt(self.frequency / 1e9)

    def mean_power(self, values: Array) -> float:
        return float(widths(self.frequency) @ power(values))

    @property
    def turn(self) -> Array:
        """E: as measured, or behind a load as the length gives it."""
        s = self.mean
        if self.end == "load":
            return np.exp(-2j * np.pi * self.frequency / self.period - 2 * self.skin)
        return -s[:, 0, 0] if self.end == "short" else s[:, 0, 1] * s[:, 1, 0]

    @property
    def excess(self) -> Array:
        """ln E, less that of a lossless line of this length."""
        left = self.turn * np.exp(2j * np.pi * self.frequency / self.period)
        return np.log(np.abs(left)) + 1j * np.unwrap(np.angle(left))


def check_line(line: Line) -> None:
    """Refuse sweeps that are not of such a line."""
    reflection = float(np.median(np.abs(np.diagonal(line.mean, axis1=1, axis2=2)), axis=0).max())
    if (line.end != "short" and reflection > _MOST_REFLECTION) or np.abs(line.turn).min() < 0.5:
        kind = f"ended in a {line.end}" if line.end else "between two ports"
        raise InputError(
            f"this is no air line {kind}, as it reflects {reflection:.2g}"
            f"{'' if line.end else f' and transmits {np.median(np.abs(line.turn)) ** 0.5:.2g}'}; "
            "check the sweeps, the ports and the end"
        )
    if line.end == "load":
        return
    # A short has an offset of its own.
    length, stated = _electrical_length(line), line.length.value
    if not -0.05 * stated < length - stated < 0.05 * stated + (0.05 if line.end else 0.0):
        raise InputError(
            f"the phase shows a length of {format_si(length, 'm', 3)}, not {format_si(stated, 'm', 4)}; "
            "check the length, and that the sweep is corrected and has no port extension"
        )


def with_losses(lines: Sequence[Line]) -> list[Line]:
    """A load hides the line's loss, so that comes from the same line alone or shorted, known by its length."""
    lines = [line if line.loss or line.end == "load" else replace(line, loss=_measured_loss(line)) for line in lines]
    known = {line.length.value: line.loss for line in lines if line.loss}
    return [replace(line, loss=line.loss or known.get(line.length.value)) for line in lines]


def of_line(whole: Line, span: Span) -> Iterator[Evidence]:
    line = whole.at(span.holds(whole.frequency))
    terms = ["directivity"] if line.end == "load" else ["match"] if line.end else ["directivity", "match"]
    if line.end is None and span.is_filled_by(line.frequency):
        yield from _of_transmission(line, span)
    coarse = np.flatnonzero(np.diff(line.frequency) > line.period / _POINTS_A_PERIOD)
    gap = ""
    if coarse.size:
        gap = f"the ripple needs steps of at most {format_si(line.period / _POINTS_A_PERIOD, 'Hz', 2)}"
        line = line.at(np.arange(coarse[0] + 1))
    periods = np.ptp(line.frequency) / line.period if line.frequency.size else 0.0
    if periods < _FEWEST_PERIODS[line.end] or len(line.frequency) < _FEWEST_POINTS:
        needed = f"{_FEWEST_PERIODS[line.end]:g} and {_FEWEST_POINTS} points"
        shown = f"{math.floor(10 * periods) / 10:g} ripple periods in {len(line.frequency)} points"
        gap = gap or f"the band holds {shown}, where {needed} are needed"
        yield from (Evidence(term, line.ports, line.name, gap=gap) for term in terms)
        return
    reflection, doubts = _mismatch(line)
    gap = "" if span.is_filled_by(line.frequency) else gap
    make = partial(evidence_of, source=line.name, span=span, frequency=line.frequency, standard=doubts, gap=gap)
    yield from {"load": _with_load, "short": _with_short, None: _alone}[line.end](line, reflection, make)


def _with_load(line: Line, reflection: Array, make: _Maker) -> Iterator[Evidence]:
    turn = line.turn
    values = line.mean[:, 0, 0] - reflection * (1 - turn)
    fits = (_separated(line, values, [1, turn * np.exp(-2j * np.pi * line.frequency * t)]) for t in _LOAD_DELAYS)
    (directivity, load), rest = min(fits, key=lambda fit: line.mean_power(fit[1]))
    mixed = {"noise": white_noise(rest), "the load's own reflection": power(_LOAD_ROUGHNESS * load)}
    seen = power(directivity) + power(rest)
    if line.mean_power(load) < max(line.mean_power(rest), 0.1 * line.mean_power(directivity)):
        mixed["the load's own reflection, as hardly any ripple of this length shows"] = seen
    yield make("directivity", line.ports[0], seen=seen, mixed=mixed)


def _with_short(line: Line, reflection: Array, make: _Maker) -> Iterator[Evidence]:
    turn = -line.turn
    values = line.excess + 2 * line.skin - reflection * (1 / turn - turn)
    (_, directivity, match), rest = _separated(line, values, [1, 1 / turn, turn])
    # Of what is left only the magnitude counts, as in cg-12, since the cable's phase would swamp it.
    fast = (rest.real / np.abs(turn)) ** 2
    # A phase that wanders also passes for directivity and for match, in equal amounts.
    wandering = min(line.mean_power(directivity), line.mean_power(rest))
    yield make("match", line.ports[0], seen=power(match) + fast, mixed={_FAST: fast + wandering})


def _alone(line: Line, reflection: Array, make: _Maker) -> Iterator[Evidence]:
    turn = line.turn
    blurred = _BLURRED if np.ptp(line.frequency) < _SEPARATING * line.period else 0.0
    for near, port in enumerate(line.ports):
        (directivity, match), rest = _separated(line, line.mean[:, near, near] - reflection * (1 - turn), [1, turn])
        for term, at, slow, fast in (
            ("directivity", port, power(directivity), power(rest)),
            ("match", line.ports[1 - near], power(match), power(rest / turn)),
        ):
            yield make(term, at, seen=slow + fast, mixed={_FAST: fast, _FEW: blurred * slow})


def _of_transmission(line: Line, span: Span) -> Iterator[Evidence]:
    """ln E holds twice the sum of both ports' ln T."""
    frequency, root = line.frequency, np.sqrt(line.frequency / 1e9)
    loss = line.loss or Quantity(0.0)
    mean = (line.excess + 2 * line.skin) / 4
    of_loss = {"the line's loss": (loss.u * root / 2) ** 2}
    of_length = {"the line's length": (lossless_beta(frequency) * line.length.u / 2) ** 2}
    make = partial(evidence_of, source=line.name, span=span, frequency=frequency, gap=ONLY_THE_SUM)
    for port in line.ports:
        yield make("tracking", port, seen=mean.real**2, standard=of_loss)
        if line.length.u:
            yield make("delay", port, seen=mean.imag**2, standard=of_loss | of_length)


def _separated(line: Line, values: Array, carriers: Sequence[Array | int]) -> tuple[Array, Array]:
    """The slowly changing factor of each carrier, as (carriers, points), and what they leave of the values."""
    frequency = line.frequency
    periods = np.ptp(frequency) / line.period
    count = max(int(periods / _WINDOW), 1)
    degree = min(max(int(periods), 2), _WINDOW) - 1
    edges = np.linspace(frequency[0], frequency[-1], count + 1)[1:-1]
    waves = np.array(np.broadcast_arrays(*carriers))
    factors = np.zeros_like(waves)
    for rows in np.split(np.arange(len(frequency)), np.searchsorted(frequency, edges)):
        f = frequency[rows]
        shapes = np.polynomial.legendre.legvander(2 * (f - f[0]) / np.ptp(f) - 1, degree)
        design = np.hstack([wave[rows, None] * shapes for wave in waves])
        weights = np.sqrt(widths(f))
        solution = np.linalg.lstsq(design * weights[:, None], values[rows] * weights)[0]
        factors[:, rows] = solution.reshape(len(waves), -1) @ shapes.T
    return factors, values - np.sum(factors * waves, axis=0)


def _mismatch(line: Line) -> tuple[Array, dict[str, Array]]:
    """The reflection of the line's Z0 against 50 Ω, and its variances. The technique cannot tell it from the VNA's.

    With the skin effect, Z0 = Z·(1 + (1 − j)·α/β) to first order.
    """

    def of_loss(frequency: Array) -> Array:
        return (1 - 1j) * np.sqrt(frequency / 1e9) / (2 * lossless_beta(frequency) * line.length.value)

    impedance, loss = line.impedance or USUAL_IMPEDANCE, line.loss or Quantity(0.0, _USUAL_LOSS * line.length.value)
    reflection = (impedance.value - 50) / (impedance.value + 50) + loss.value * of_loss(line.frequency)
    usual = "" if line.impedance else f", taken as {USUAL_IMPEDANCE.value:g} ± {USUAL_IMPEDANCE.u:g} Ω"
    unknown = "" if line.loss else ", which is not given"
    # Towards dc the line vanishes, however far its Z0 departs.
    above_dc = np.maximum(line.frequency, line.period / 4)
    return reflection, {
        f"the line's own impedance{usual}": power(np.full(len(above_dc), impedance.u / 100)),
        f"the line's own loss{unknown}": power(loss.u * of_loss(above_dc)),
    }


def _measured_loss(line: Line) -> Quantity:
    root, weights = np.sqrt(line.frequency / 1e9), widths(line.frequency)
    mean_square = weights @ root**2
    # Over a decade or more, a constant error of the tracking can be told from the loss.
    shape = root - weights @ root if line.frequency[-1] >= 10 * line.frequency[0] else root
    whole = -(weights * shape) @ line.excess.real / (weights @ shape**2) / 2
    loss = whole * line.length.value / _electrical_length(line)
    relative, absolute = _LOSS_DOUBT
    return Quantity(max(float(loss), 0.0), math.hypot(relative * loss, absolute / mean_square**0.5))


def _electrical_length(line: Line) -> float:
    slope = np.polyfit(line.frequency / line.period, line.excess.imag, 1, w=np.sqrt(widths(line.frequency)))[0]
    return float(line.length.value * (1 - slope / (2 * np.pi)))
