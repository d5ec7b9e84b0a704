"""Correcting later readings with an analyser's calibration."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.displayed import Readings, check_repeats, mean_reading, names_of
from fourtp.core import InputError, format_si, warn
from fourtp.uncertainty import Array, Numeric, Uncertain, per_point, uncertain
from fourtp.uncertainty.sources import identity_of

_MARGIN = 1.5  # a standard speaks for impedances within this factor of its own


@dataclass(frozen=True, eq=False)
class Corrected:
    """Outside the calibrated range the nearest correction is used, and the uncertainty does not cover that."""

    frequency: Array
    reading: Uncertain = field(repr=False)
    impedance: Uncertain = field(repr=False)
    in_range: Array = field(repr=False)


def corrected(standards: Sequence[Calibration], sweeps: Sequence[Readings]) -> Corrected:
    """`sweeps` are repeats of any device, taken with the same settings and fixture as the calibration."""
    if not standards:
        raise InputError("give at least one calibration")
    check_repeats(sweeps)
    frequency, reading = sweeps[0].frequency, mean_reading(sweeps)
    name = names_of(sweeps)
    _warn_of_another_instrument(standards, sweeps[0])

    curves = [_Curve(standard, frequency) for standard in standards]
    size = np.log(np.abs(reading.value))
    weights, in_band, in_span = _weights(curves, size)
    logarithm: Numeric = sum(weight * curve.logarithm for weight, curve in zip(weights, curves, strict=True))
    if len(curves) > 1:
        # Between two standards the analyser may be on the range of either.
        offsets = np.array([curve.logarithm.value - logarithm.value for curve in curves])
        logarithm = logarithm + _shared(_rms(offsets, weights), "correction.between_standards", standards)
    if len(sweeps) == 1:
        scatter = _rms(np.array([curve.scatter for curve in curves]), weights)
        dof = min((standard.sweeps - 1 for standard in standards if standard.sweeps > 1), default=np.inf)
        options: dict[str, Any] = {"group": "analyser repeats", "dof": dof, "key": identity_of(reading.value)}
        logarithm = logarithm + per_point(np.zeros(len(size), complex), scatter, "analyser.repeatability", **options)

    if any(standard.sweeps == 1 for standard in standards):
        warn("the calibration rests on single sweeps, so the uncertainty leaves out the analyser's repeatability")
    if not in_band.all():
        ends = " to ".join(format_si(end(np.concatenate([s.frequency for s in standards])), "Hz") for end in (min, max))
        warn(_outside(name, ~in_band, frequency, f"frequencies, {ends}"))
    if not in_span.all():
        ohms = ", ".join(dict.fromkeys(format_si(s._dc_resistance.value, "ohm", 3) for s in standards))
        warn(_outside(name, ~in_span, frequency, f"range of impedance, which rests on {ohms}"))
    return Corrected(frequency, reading, reading * np.exp(logarithm), in_band & in_span)


class _Curve:
    """One standard's ln(reference / reading) at other frequencies, by straight lines between its points."""

    def __init__(self, standard: Calibration, frequency: Array) -> None:
        known, rows = np.unique(standard.frequency, return_index=True)
        self.distance = np.maximum(np.log(np.maximum(known[0] / frequency, frequency / known[-1])) - 1e-8, 0)
        f = np.clip(frequency, known[0], known[-1])
        left = np.clip(np.searchsorted(known, f, side="right") - 1, 0, max(len(known) - 2, 0))
        right = np.minimum(left + 1, len(known) - 1)
        x = (f - known[left]) / np.where(left == right, 1, known[right] - known[left])

        def between(values: Numeric) -> Numeric:
            return values[left] * (1 - x) + values[right] * x

        logarithm: Numeric = np.log(standard.reference / standard.reading)[rows]
        error = _bend(known, logarithm.value, left, right) * x * (1 - x)
        self.logarithm = between(logarithm) + _shared(error, "correction.interpolation", [standard])
        self.size = between(np.log(np.abs(standard.reference.value[rows])))
        # Of a single sweep: the type A term is that of the mean.
        relative = (standard.reading / standard.reading.value)[rows]
        real, imaginary = (part.budget().get("analyser.repeats", 0 * known) for part in (relative.real, relative.imag))
        self.scatter = between(real + 1j * imaginary) * standard.sweeps**0.5


def _bend(known: Array, values: Array, left: Array, right: Array) -> Array:
    """Times x(1 − x), how far a parabola through either neighbouring point departs from the straight line."""
    if len(known) < 3:
        return 2 * (values[right] - values[left])  # nothing shows the shape, so half the step
    curvature = np.diff(np.diff(values) / np.diff(known)) / (known[2:] - known[:-2])
    sides = curvature[np.clip([left - 1, left], 0, len(curvature) - 1)]
    return (np.abs(sides.real).max(axis=0) + 1j * np.abs(sides.imag).max(axis=0)) * (known[right] - known[left]) ** 2


def _shared(size: Array, name: str, standards: Sequence[Calibration]) -> Numeric:
    """Zeros whose real and imaginary parts have these uncertainties, alike at all points."""
    key = identity_of(*(standard.reading.value for standard in standards))
    real, imaginary = uncertain(np.zeros(2), 1.0, name, group="interpolation", key=key)
    return real * np.abs(size.real) + 1j * imaginary * np.abs(size.imag)


def _rms(values: Array, weights: Array) -> Array:
    return np.sqrt(np.sum(weights * values.real**2, axis=0)) + 1j * np.sqrt(np.sum(weights * values.imag**2, axis=0))


def _weights(curves: Sequence[_Curve], size: Array) -> tuple[Array, Array, Array]:
    """(standards, points), linear in ln|Z| between the standards on either side; and which points are in range."""
    distance = np.array([curve.distance for curve in curves])
    # Only those that cover the frequency count, or else the one that comes nearest to it.
    offset = np.where(distance <= distance.min(axis=0), [curve.size - size for curve in curves], np.nan)
    sides = [np.where(side > 0, side, np.inf) for side in (1e-300 - offset, offset)]
    below, above = (side.min(axis=0) for side in sides)
    # Standards of one value, such as one resistor in two configurations, share their weight.
    near = [np.isfinite(side) & (side <= side.min(axis=0) + 0.05) for side in sides]
    both = np.isfinite(below + above)
    share = np.where(both, np.where(both, below, 0) / np.where(both, below + above, 1), np.isfinite(above))
    weights: Numeric = sum(
        w * chosen / np.maximum(chosen.sum(axis=0), 1) for w, chosen in zip((1 - share, share), near, strict=True)
    )
    return weights, distance.min(axis=0) == 0, both | (np.minimum(below, above) <= np.log(_MARGIN))


def _outside(name: str, rows: Array, frequency: Array, what: str) -> str:
    return (
        f"{name}: {rows.sum()} of {len(rows)} points, the first at {format_si(frequency[rows.argmax()], 'Hz', 4)}, are "
        f"outside the calibrated {what}. They get the nearest correction, and their uncertainty does not cover that"
    )


def _warn_of_another_instrument(standards: Sequence[Calibration], readings: Readings) -> None:
    for other in (standard.instrument for standard in standards):
        pairs = ((getattr(other, key), getattr(readings.instrument, key)) for key in ("model", "serial_number"))
        if any(ours and theirs and ours != theirs for ours, theirs in pairs):
            warn(f"{readings.origin.name} is from {readings.instrument}, but the calibration is of {other}")
