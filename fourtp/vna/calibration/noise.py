"""The noise in raw readings. On each part of S it is √(floor² + (trace·|S|)²), and repeats show both terms."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fourtp.network.sweep import CALIBRATION_NOISE
from fourtp.uncertainty import Array, Numeric, mean_of, per_point
from fourtp.uncertainty.scopes import relabelled
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.calibration.definitions import group_of
from fourtp.vna.calibration.readings import Reading, Readings, in_words
from fourtp.vna.calibration.solve import port_of

FLOOR, TRACE = 2e-5, 1e-4  # where nothing is stated or repeated; a good VNA at a narrow bandwidth has about these
_MOST_BANDS, _FEWEST_IN_A_BAND = 8, 30
_FEWEST_TO_TELL = 6  # points, to tell noise from what is smooth
_LOG_RATIOS = np.linspace(-5, 5, 41)  # of trace over floor, about that of the two sizes above
_PRIOR_WIDTH = 1.5  # of that logarithm; it decides only where all repeats have one level
_BEYOND_NOISE = 2.0  # a ratio of variances in a band that chance does not reach


class Noise(NamedTuple):
    floor: Array  # at each frequency
    trace: Array
    source: str  # in words

    def at(self, rows: slice | Array) -> "Noise":
        return self._replace(floor=self.floor[rows], trace=self.trace[rows])

    def u(self, raw: Array) -> Array:
        return np.hypot(self.floor[:, None, None], self.trace[:, None, None] * np.abs(raw))


class _Scatter(NamedTuple):
    """Of one standard's repeats. Variances are those of each part, as (points, entries)."""

    level: Array
    total: Array
    white: Array
    dof: int  # of each variance


def unit_noise(frequency: Array, raw: Array, name: str, group: str) -> Numeric:
    """Zeros of unit uncertainty that belong to these readings, whatever they are called."""
    unit = per_point(np.broadcast_to(0j, raw.shape), 1.0, "noise", key=identity_of(frequency, raw))
    return relabelled(unit, name, group)


def with_noise(readings: Readings, floor: float | None, trace: float | None) -> tuple[Readings, Noise]:
    """The readings with their uncertainty. A stated size counts where it is larger than what repeats show."""
    count = len(readings.frequency)
    scatters = {each: _scatter(each.repeats, _turn(each, readings)) for each in readings.every if len(each.repeats) > 1}
    if scatters:
        seen = _estimated(list(scatters.values()), count)
        source = f"from the repeats of {in_words(list(dict.fromkeys(reading.name for reading in scatters)))}"
        noise = Noise(np.maximum(seen[0], floor or 0), np.maximum(seen[1], trace or 0), source)
    else:
        source = "assumed, as nothing was repeated" if None in (floor, trace) else "as stated"
        sizes = FLOOR if floor is None else floor, TRACE if trace is None else trace
        noise = Noise(np.full(count, sizes[0]), np.full(count, sizes[1]), source)

    def uncertain_reading(reading: Reading) -> Reading:
        unit = unit_noise(readings.frequency, reading.raw, f"{reading.name}.noise", CALIBRATION_NOISE)
        raw = reading.raw + unit * (noise.u(reading.raw) / len(reading.repeats) ** 0.5)
        if reading in scatters and _is_more_than_noise(scatters[reading]):
            mean = mean_of(reading.repeats, "repeats", key="raw")
            raw = raw + relabelled(mean - mean.value, f"{reading.name}.repeats", group_of(reading.name))
        return replace(reading, raw=raw, switch=reading.switch and uncertain_reading(reading.switch))

    return readings.each(uncertain_reading), noise


def _turn(reading: Reading, readings: Readings) -> Array:
    """Something with the phase that the cables give to a small change in it, as (points, 1, 1)."""
    if len(reading.ports) > 1:
        return reading.raw[:, 1:, :1]
    everywhere = np.arange(len(readings.frequency))
    return port_of([each.plain(everywhere) for each in readings.at_port(reading.ports[0])]).tracking[:, None, None]


def _scatter(repeats: Array, turn: Array) -> _Scatter:
    """What a new connection or drift changes is smooth once the cables' `turn` is taken off, and noise is not."""
    count, points = repeats.shape[:2]
    deviations = ((repeats - repeats.mean(axis=0)) * np.exp(-1j * np.angle(turn))).reshape(count, points, -1)

    def variance(values: Array) -> Array:
        return np.sum(np.abs(values) ** 2, axis=0) / (2 * (count - 1))

    total = white = variance(deviations)
    if points >= _FEWEST_TO_TELL:  # a second difference has six times the variance
        white = np.pad(variance(np.diff(deviations, 2, axis=1)) / 6, ((1, 1), (0, 0)), "edge")
    return _Scatter(np.abs(repeats.mean(axis=0)).reshape(points, -1), total, white, 2 * (count - 1))


def _bands(count: int) -> list[Array]:
    return np.array_split(np.arange(count), np.clip(count // _FEWEST_IN_A_BAND, 1, _MOST_BANDS))


def _is_more_than_noise(scatter: _Scatter) -> bool:
    if len(scatter.total) < _FEWEST_TO_TELL:  # it then counts as both
        return True
    return any(scatter.total[r].sum() > _BEYOND_NOISE * scatter.white[r].sum() for r in _bands(len(scatter.total)))


def _estimated(scatters: Sequence[_Scatter], count: int) -> tuple[Array, Array]:
    """Floor and trace at each point, from the likeliest pair in each of a few bands."""
    level, white = (np.hstack([getattr(each, part) for each in scatters]) for part in ("level", "white"))
    dof = np.concatenate([np.full(each.level.shape[1], each.dof) for each in scatters])
    ratios, found = TRACE / FLOOR * np.exp(_LOG_RATIOS), []
    for rows in _bands(count):
        shape, total = 1 + (ratios[:, None, None] * level[rows]) ** 2, dof.sum() * len(rows)
        variances = np.sum(dof * white[rows] / shape, axis=(1, 2)) / total + 1e-300
        # −2·ln(likelihood), halved as neighbouring differences share their points.
        cost = (total * np.log(variances) + np.sum(dof * np.log(shape), axis=(1, 2))) / 2
        best = np.argmin(cost + (_LOG_RATIOS / _PRIOR_WIDTH) ** 2)
        floor = np.sqrt(variances[best] * total / max(total - 2, 1))  # the variance of Student's t
        found.append((rows.mean(), floor, floor * ratios[best]))
    centres, floors, traces = np.transpose(found)
    return np.interp(np.arange(count), centres, floors), np.interp(np.arange(count), centres, traces)
