"""The resistivity of an air line's conductors: from its loss, its propagation constant, or its phase."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from fourtp.airline.line import AirLine, impedance_and_gamma, per_metre
from fourtp.airline.transmission import as_length, transmission_of
from fourtp.airline.trl import Propagation
from fourtp.core import InputError, JobError, Origin, format_si, nearest, public, warn
from fourtp.core.constants import MU_0
from fourtp.network.coaxial import lossless_beta
from fourtp.uncertainty import Array, Numeric, Uncertain, coverage_factor, nominal, per_point, sensitivity, uncertain
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.measurement import Measured

LOSS, GAMMA, PHASE = METHODS = ("loss", "gamma", "phase")
_TIME_BASE = 1e-7  # the relative standard uncertainty of a VNA's frequencies


class Summary(NamedTuple):
    """In Ω·m, over the frequencies that have a value."""

    weighted_mean: float  # by 1/u²
    u: float  # pooled, √(Σu²/n), as the points' errors are far from independent
    dof: float  # summed
    k: float
    expanded: float
    mean: float
    standard_deviation: float
    slope: float  # of a straight line, per Hz
    u_slope: float  # from the scatter about it
    p_trend: float  # the chance of such a slope if there is no trend
    points: int


@dataclass(frozen=True, eq=False)
class Resistivity:
    """`resistivity` is in Ω·m, and NaN where the line shows gain or is faster than a lossless one."""

    method: str
    frequency: Array
    resistivity: Uncertain = field(repr=False)
    origins: tuple[Origin, ...] = field(repr=False)
    uncertainty_from: str = field(repr=False)

    @cached_property
    def summary(self) -> Summary:
        """The statistics of the frequencies that have a value, as a named tuple in Ω·m.

        Its `weighted_mean` has the pooled standard uncertainty `u`, and `expanded` for 95 % coverage. Its `slope` is
        that of a straight line, per Hz, and `p_trend` is the chance of such a slope if there is no trend.
        """
        from scipy.special import stdtr

        known = np.isfinite(self.resistivity.value)
        f, rho = self.frequency[known], self.resistivity[known]
        values, u, count = rho.value, rho.u, len(f)
        pooled, dof = float(np.sqrt(np.mean(u**2))), float(np.sum(rho.dof))
        k = float(coverage_factor(dof))
        deviation = float(np.std(values, ddof=1)) if count > 1 else math.nan
        slope = u_slope = chance = math.nan
        if count > 2 and np.ptp(f):
            x, y = f - f.mean(), values - values.mean()
            slope = float(x @ y / (x @ x))
            u_slope = math.sqrt(np.sum((y - slope * x) ** 2) / (count - 2) / (x @ x))
            chance = float(2 * stdtr(count - 2, -abs(slope) / u_slope)) if u_slope else float(slope == 0)
        weighted = float(np.average(values, weights=(pooled / u) ** 2))
        return Summary(
            weighted, pooled, dof, k, k * pooled, float(values.mean()), deviation, slope, u_slope, chance, count
        )


@public
def normalised_error(first: tuple[float, float], second: tuple[float, float]) -> float:
    """The size of the difference of two independent results over its expanded uncertainty. They agree below 1.

    Args:
        first: A pair of a value and its expanded uncertainty.
        second: Another such pair, in the same unit.
    """
    return abs(first[0] - second[0]) / math.hypot(first[1], second[1])


def resistivity(line: AirLine, measured: Measured | Propagation, length: Any, method: str, band: Any) -> Resistivity:
    method = method.lower()
    if method not in METHODS:
        raise InputError(f'there is no method "{method}"; {nearest(method, list(METHODS))}')
    if isinstance(measured, Propagation):
        if method != GAMMA:
            raise InputError(f"the {method} method needs a calibrated sweep of the line; give one, or `method='gamma'`")
        name = measured.origins[0].name if measured.origins else "γ"
        rows = line._rows_in(measured.frequency, band, name)
        frequency = line._checked(measured.frequency[rows])
        attenuation = as_uncertain(measured.gamma).real[rows]
        origins, words = measured.origins, measured.uncertainty_from
        _warn_unless_air(measured)
    else:
        if length is None:
            raise InputError('give the line\'s `length`, such as "50 ± 0.0015 mm"')
        length = as_length(length)
        if nominal(length) < 0.0495:
            warn(f"a line of {format_si(nominal(length), 'm')} has too little loss to be sure of; use 50 mm or more")
        seen = transmission_of(line, measured, length, band)
        frequency, attenuation = seen.frequency, seen.loss / length
        name, origins, words = seen.measured.name, seen.measured.origins, seen.measured.uncertainty_from

    f: Numeric = frequency * uncertain(1.0, _TIME_BASE, "frequency", key="time base")
    # What the conductors add to γ, whose two parts are nearly equal.
    excess = seen.phase / length - lossless_beta(f) if method == PHASE else attenuation
    if method == LOSS:  # the loss of a 50 Ω line, α = Rs·(1/a + 1/b) / (4π·50 Ω), solved for ρ
        a, b = line.inner_radius, line.outer_radius
        rho = (200 * excess * b / (1 + b / a)) ** 2 * np.pi / (MU_0 * f)
    else:
        rho = _depth_for(line, f, excess, np.real if method == GAMMA else np.imag) ** 2 * np.pi * f * MU_0
    result = Resistivity(method, frequency, _where_resolved(rho, excess, frequency, method, name), origins, words)
    _warn_of_summary(result)
    return result


def _depth_for(line: AirLine, frequency: Uncertain, excess: Uncertain, part: Any) -> Numeric:
    """The skin depth at which the model adds so much to a part of γ, by Newton's method."""

    def added(a: Numeric, b: Numeric, f: Numeric, depth: Numeric) -> Numeric:
        return part(impedance_and_gamma(per_metre(a, b, f, depth), f)[1] - 1j * lossless_beta(f))

    inputs = line.inner_radius, line.outer_radius, frequency
    (a, b, f), target = map(nominal, inputs), np.maximum(np.nan_to_num(excess.value), 0)
    depth = np.zeros(len(target))
    for _ in range(6):
        trial = uncertain(0.0, 1.0, "step")
        value = added(a, b, f, depth + trial)
        slope = sensitivity(value, trial)
        depth = np.clip(depth - (value.value - target) / slope, 0, a)
    # One more step, with the uncertain inputs, is the implicit function theorem.
    return depth - (added(*inputs, depth) - excess) / slope


def _where_resolved(rho: Uncertain, excess: Uncertain, frequency: Array, method: str, name: str) -> Numeric:
    """ρ goes with the square of the excess, which would hide a negative one and lose the uncertainty of a small one."""
    fault = "is faster than a lossless line" if method == PHASE else "shows gain"
    positive = excess.value > 0
    if not positive.any():
        raise JobError(f"{name}: the line {fault} at every point; check the calibration and `length`")
    wrong = excess.value <= 0
    if wrong.any():
        warn(
            f"{name}: the line {fault} at {wrong.sum()} of {len(wrong)} points, first at "
            f"{format_si(frequency[wrong.argmax()], 'Hz', 4)}. They get no value by the {method} method, which biases "
            "its summary upwards; check the calibration"
        )
    relative = np.where(positive, excess.u / np.where(positive, excess.value, 1), 0)
    weak = relative > 0.5
    if weak.any():
        warn(
            f"{name}: at {weak.sum()} of {len(weak)} points the {method} method cannot tell the loss from its "
            "uncertainty, so ρ is only a rough value there; use a longer line, or give your VNA's errors with `vna`"
        )
        size = np.where(weak, 2**0.5 * np.nan_to_num(rho.value) * relative**2, 0)  # JCGM 100:2008, 5.1.2, note
        rho = rho + per_point(np.zeros(len(size)), size, "second order", key=identity_of(rho.value))
    return np.where(positive, rho, np.nan)


def _warn_unless_air(measured: Propagation) -> None:
    ratio = np.nanmedian(np.imag(nominal(measured.gamma)) / lossless_beta(measured.frequency))
    if abs(ratio - 1) > 0.02:
        warn(f"β is {ratio:.3g} times that of air, so this is no air line or its length is wrong; ρ means nothing then")


def _warn_of_summary(result: Resistivity) -> None:
    summary, u = result.summary, result.resistivity.u
    if summary.u > 10 * np.nanmin(u) and summary.u > summary.weighted_mean / 2:
        good = result.frequency[u <= 5 * np.nanmin(u)]
        band = ":".join(format_si(f, "Hz", 3).replace(" ", "") for f in good[[0, -1]])
        warn(f"by the {result.method} method the least certain points rule the pooled uncertainty; try `band='{band}'`")
    change = summary.slope * np.ptp(result.frequency)
    if summary.p_trend < 0.05 and abs(change) > summary.expanded:
        warn(
            f"by the {result.method} method ρ changes by {format_si(change, 'ohm*m', 2)} across the sweep, more than "
            "U, so one value does not describe it; look for plating, rough walls or lossy contacts"
        )
