"""Correcting later readings with an analyser's calibration."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fourtp.analyser.between import Between, shared_error
from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.displayed import Readings, checked_repeats, mean_reading, names_of, scatter_of
from fourtp.analyser.offsets import GROUP, Ends, Offsets
from fourtp.core import InputError, format_si, warn
from fourtp.core.instrument import differences, one_instrument
from fourtp.uncertainty import Array, Numeric, Uncertain, per_point
from fourtp.uncertainty.sources import identity_of

_MARGIN = 1.5  # without an open and a short, a standard speaks for impedances within this factor of its own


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

    if len({standard._offsets is None for standard in standards}) > 1:
        raise InputError("only some of the calibrations have an open and a short; give those to all standards, or none")

    curves = [_Curve(standard, frequency) for standard in standards]
    size = np.log(np.abs(reading.value))
    weights, in_band, in_span = _weights(curves, size)
    offsets = [standard._offsets.at(frequency) for standard in standards if standard._offsets]
    logarithm: Numeric = sum(weight * curve.logarithm for weight, curve in zip(weights, curves, strict=True))
    if len(curves) > 1:
        # Between two standards the analyser may be on the range of either.
        apart = np.array([curve.logarithm.value - logarithm.value for curve in curves])
        logarithm = logarithm + _shared(_rms(apart, weights), "correction.between_standards", standards)
    if len(repeats) == 1:
        scatter = _rms(np.array([curve.scatter for curve in curves]), weights)
        dof = min((standard.sweeps - 1 for standard in standards if standard.sweeps > 1), default=np.inf)
        options: dict[str, Any] = {"group": "analyser repeats", "dof": dof, "key": identity_of(reading.value)}
        logarithm = logarithm + per_point(np.zeros(len(size), complex), scatter, "analyser.repeatability", **options)
    if offsets:
        beyond, is_unchecked = _beyond_standards(curves, size)
        logarithm = logarithm + _shared(beyond, "correction.beyond_standards", standards, "linearity")
        impedance = _open_short_load(reading, logarithm, offsets, weights, len(repeats) == 1)
        if (is_unchecked & ~in_span).any():
            warn(
                f"{name} is far from the standard's impedance, and one value of standard cannot show whether the "
                "analyser is linear. The uncertainty takes it that it is; calibrate with a second value"
            )
        in_span = np.ones_like(in_span)
    else:
        impedance = reading * np.exp(logarithm)

    if any(standard.sweeps == 1 for standard in standards):
        warn("the calibration rests on single sweeps, so the uncertainty leaves out the analyser's repeatability")
    if any(curve.is_guessed for curve in curves):
        warn("two calibrated frequencies cannot show how the error runs between them; calibrate at three or more")
    if not in_band.all():
        ends = " to ".join(format_si(end(np.concatenate([s.frequency for s in standards])), "Hz") for end in (min, max))
        warn(_outside(name, ~in_band, frequency, f"frequencies, {ends}"))
    if not in_span.all():
        ohms = ", ".join(dict.fromkeys(_size_in_words(standard) for standard in standards))
        warn(_outside(name, ~in_span, frequency, f"range of impedance, which rests on {ohms} with no open and short"))
    return Corrected(frequency, reading, impedance, in_band & in_span)


class _Curve:
    """One standard's ln(reference / reading) at other frequencies."""

    def __init__(self, standard: Calibration, frequency: Array) -> None:
        between = Between(standard.frequency, frequency)
        reference, reading = standard.reference, standard.reading
        if standard._offsets:
            reference, reading = standard._offsets.true.off(reference), standard._offsets.true.off(reading)
        logarithm: Numeric = np.log(reference / reading)
        relative = reading / reading.value
        departure, u = between.departure(logarithm.value, relative.u)
        self.logarithm = between.straight(logarithm) + departure + _shared(u, "correction.interpolation", [standard])
        if standard.monte_carlo:
            lacking = between.straight(standard._beyond_first_order @ np.array([1, 1j]))
            self.logarithm += _shared(lacking, "correction.nonlinearity", [standard], "beyond first order")
        self.distance, self.is_guessed = between.distance, between.is_guessed
        self.size = between.straight(np.log(np.abs(standard.reference.value)))
        self.scatter = between.straight(scatter_of(relative, standard.sweeps))


def _open_short_load(
    reading: Uncertain, logarithm: Numeric, offsets: Sequence[Offsets], weights: Array, is_single: bool
) -> Uncertain:
    """The standards' factor acts on what is left of a reading without the offsets."""

    def mean(ends: Sequence[Ends]) -> Ends:
        return Ends._make(sum(map(np.multiply, weights, parts)) for parts in zip(*ends, strict=True))

    read = mean([each.read for each in offsets])
    if is_single:
        # Far from the standards, the noise of one sweep is that of the short's or the open's.
        scatter, dof = mean([each.scatter for each in offsets]), max(min(each.sweeps for each in offsets) - 1, 1)
        zeros, key = np.zeros(len(reading), complex), identity_of(reading.value)
        read = Ends._make(
            value + per_point(zeros, u, f"{which}.repeatability", group=GROUP, dof=dof, key=key)
            for which, value, u in zip(Ends._fields, read, scatter, strict=True)
        )
    return mean([each.true for each in offsets]).on(read.off(reading) * np.exp(logarithm))


def _beyond_standards(curves: Sequence[_Curve], size: Array) -> tuple[Array, Array]:
    """The uncertainty of the factor above or below all standards, and where there is no second value to show it.

    The factor may go on changing with ln|Z| as it does from the lowest standard to the highest.
    """
    sizes, points = _covering(curves), np.arange(len(size))
    lowest, highest = np.nanargmin(sizes, axis=0), np.nanargmax(sizes, axis=0)
    low, high = sizes[lowest, points], sizes[highest, points]
    step: Numeric = sum(
        ((highest == number) * 1.0 - (lowest == number)) * curve.logarithm for number, curve in enumerate(curves)
    )
    is_unchecked = high - low < np.log(_MARGIN)
    reach = np.maximum(np.maximum(low - size, size - high), 0) / np.where(is_unchecked, np.inf, high - low)
    return reach * _rms(np.array([step.value, step.u]), np.ones(1)), is_unchecked


def _shared(size: Array, name: str, standards: Sequence[Calibration], group: str = "interpolation") -> Numeric:
    key = identity_of(*sorted(identity_of(standard.reading.value) for standard in standards))
    return shared_error(size, name, group, key)


def _covering(curves: Sequence[_Curve]) -> Array:
    """ln|Z| as (standards, points), of those that cover the frequency or else come nearest to it; NaN for others."""
    distance = np.array([curve.distance for curve in curves])
    return np.where(distance <= distance.min(axis=0), [curve.size for curve in curves], np.nan)


def _rms(values: Array, weights: Array) -> Array:
    return np.sqrt(np.sum(weights * values.real**2, axis=0)) + 1j * np.sqrt(np.sum(weights * values.imag**2, axis=0))


def _weights(curves: Sequence[_Curve], size: Array) -> tuple[Array, Array, Array]:
    """(standards, points), linear in ln|Z| between the standards on either side; and which points are in range."""
    offset = _covering(curves) - size
    sides = [np.where(side > 0, side, np.inf) for side in (1e-300 - offset, offset)]
    below, above = (side.min(axis=0) for side in sides)
    # Standards of one value, such as one resistor in two configurations, share their weight.
    near = [np.isfinite(side) & (side <= side.min(axis=0) + 0.05) for side in sides]
    both = np.isfinite(below + above)
    share = np.where(both, np.where(both, below, 0) / np.where(both, below + above, 1), np.isfinite(above))
    weights: Numeric = sum(
        w * chosen / np.maximum(chosen.sum(axis=0), 1) for w, chosen in zip((1 - share, share), near, strict=True)
    )
    in_band = np.min([curve.distance for curve in curves], axis=0) == 0
    return weights, in_band, both | (np.minimum(below, above) <= np.log(_MARGIN))


def _size_in_words(standard: Calibration) -> str:
    if standard._dc_resistance is not None:
        return format_si(standard._dc_resistance.value, "ohm", 3)
    return " to ".join(format_si(end(np.abs(standard.reference.value)), "ohm", 3) for end in (np.min, np.max))


def _outside(name: str, rows: Array, frequency: Array, what: str) -> str:
    return (
        f"{name}: {rows.sum()} of {len(rows)} points, the first at {format_si(frequency[rows.argmax()], 'Hz', 4)}, are "
        f"outside the calibrated {what}. They get the nearest correction, and their uncertainty does not cover that"
    )
