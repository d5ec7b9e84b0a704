"""Correcting later readings with an analyser's calibration."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.displayed import Readings, checked_repeats, mean_reading, names_of
from fourtp.core import InputError, format_si, warn
from fourtp.core.instrument import differences, one_instrument
from fourtp.uncertainty import Array, Numeric, Uncertain, per_point, uncertain
from fourtp.uncertainty.bend import bend
from fourtp.uncertainty.montecarlo import VALID
from fourtp.uncertainty.sources import identity_of

_GROUPS = {"correction.nonlinearity": "beyond first order"}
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
    repeats = checked_repeats(sweeps)
    frequency, reading = sweeps[0].frequency, mean_reading(repeats)
    name = names_of(sweeps)
    calibrated = one_instrument([standard.instrument for standard in standards], "calibrations")
    used = one_instrument([sweep.instrument for sweep in sweeps], "readings")
    if differences(calibrated, used):
        warn(f"{name} is from {used}, but the calibration is of {calibrated}")

    curves = [_Curve(standard, frequency) for standard in standards]
    size = np.log(np.abs(reading.value))
    weights, in_band, in_span = _weights(curves, size)
    logarithm: Numeric = sum(weight * curve.logarithm for weight, curve in zip(weights, curves, strict=True))
    if len(curves) > 1:
        # Between two standards the analyser may be on the range of either.
        offsets = np.array([curve.logarithm.value - logarithm.value for curve in curves])
        logarithm = logarithm + _shared(_rms(offsets, weights), "correction.between_standards", standards)
    if len(repeats) == 1:
        scatter = _rms(np.array([curve.scatter for curve in curves]), weights)
        dof = min((standard.sweeps - 1 for standard in standards if standard.sweeps > 1), default=np.inf)
        options: dict[str, Any] = {"group": "analyser repeats", "dof": dof, "key": identity_of(reading.value)}
        logarithm = logarithm + per_point(np.zeros(len(size), complex), scatter, "analyser.repeatability", **options)

    if any(standard.sweeps == 1 for standard in standards):
        warn("the calibration rests on single sweeps, so the uncertainty leaves out the analyser's repeatability")
    if any(curve.is_guessed for curve in curves):
        warn("two calibrated frequencies cannot show how the error runs between them; calibrate at three or more")
    if not in_band.all():
        ends = " to ".join(format_si(end(np.concatenate([s.frequency for s in standards])), "Hz") for end in (min, max))
        warn(_outside(name, ~in_band, frequency, f"frequencies, {ends}"))
    if not in_span.all():
        ohms = ", ".join(dict.fromkeys(_size_in_words(standard) for standard in standards))
        warn(_outside(name, ~in_span, frequency, f"range of impedance, which rests on {ohms}"))
    return Corrected(frequency, reading, reading * np.exp(logarithm), in_band & in_span)


class _Curve:
    """One standard's ln(reference / reading) at other frequencies."""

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
        relative = (standard.reading / standard.reading.value)[rows]
        departure, u = _departure(known, logarithm.value, relative.u, left, f)
        self.logarithm = between(logarithm) + departure + _shared(u, "correction.interpolation", [standard])
        if standard.monte_carlo:
            self.logarithm += _shared(
                between(_beyond_first_order(standard)[rows]), "correction.nonlinearity", [standard]
            )
        self.is_guessed = len(known) == 2 and bool(u.any())
        self.size = between(np.log(np.abs(standard.reference.value[rows])))
        # Of a single sweep: the type A term is that of the mean.
        real, imaginary = (part.budget().get("analyser.repeats", 0 * known) for part in (relative.real, relative.imag))
        self.scatter = between(real + 1j * imaginary) * standard.sweeps**0.5


def _departure(known: Array, values: Array, noise: Array, left: Array, frequency: Array) -> tuple[Array, Array]:
    """From the straight line, with its uncertainty; of the real and of the imaginary part."""
    departure, u = np.zeros((2, len(frequency)), complex)
    is_between = np.abs(known[np.searchsorted((known[1:] + known[:-1]) / 2, frequency)] / frequency - 1) > 1e-8
    for part, unit in ((np.real, 1), (np.imag, 1j)):
        mean, spread = bend(known, part(values), part(noise), left[is_between], frequency[is_between])
        departure[is_between] += unit * mean
        u[is_between] += unit * spread
    return departure, u


def _beyond_first_order(standard: Calibration) -> Array:
    """What the first-order uncertainty of modulus and phase lacks, where the calibration's Monte Carlo found more."""
    errors = standard.errors
    lacking = np.sqrt(np.maximum((standard.expanded / errors.coverage_factor()) ** 2 - errors.u**2, 0))
    is_valid = np.stack([drawn.verdict == VALID for drawn in standard.monte_carlo or ()], axis=1)
    return np.where(is_valid, 0, lacking) @ np.array([1, 1j])


def _shared(size: Array, name: str, standards: Sequence[Calibration]) -> Numeric:
    """Zeros whose real and imaginary parts have these uncertainties, alike at all points."""
    key = identity_of(*sorted(identity_of(standard.reading.value) for standard in standards))
    real, imaginary = uncertain(np.zeros(2), 1.0, name, group=_GROUPS.get(name, "interpolation"), key=key)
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


def _size_in_words(standard: Calibration) -> str:
    if standard._dc_resistance is not None:
        return format_si(standard._dc_resistance.value, "ohm", 3)
    return " to ".join(format_si(end(np.abs(standard.reference.value)), "ohm", 3) for end in (np.min, np.max))


def _outside(name: str, rows: Array, frequency: Array, what: str) -> str:
    return (
        f"{name}: {rows.sum()} of {len(rows)} points, the first at {format_si(frequency[rows.argmax()], 'Hz', 4)}, are "
        f"outside the calibrated {what}. They get the nearest correction, and their uncertainty does not cover that"
    )
