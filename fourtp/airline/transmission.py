"""What a calibrated VNA sees of an air line: its loss, and its phase with the right number of turns."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from fourtp.airline.line import AirLine
from fourtp.core import InputError, about, counted, format_si, warn
from fourtp.network.coaxial import lossless_beta
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, standard_uncertainty
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.create import as_input, warn_if_exact
from fourtp.vna.measurement import Measured

_MATCHED = 0.01  # the largest |S11| for which the reflections leave the transmission alone


@dataclass(frozen=True, eq=False)
class Transmission:
    measured: Measured
    frequency: Array
    loss: Uncertain  # αℓ = −ln|T| in nepers, where |T| is the mean of |S21| and |S12|
    phase: Uncertain  # βℓ = 2πn − θ in radians


def as_length(given: Any) -> Numeric:
    with about("length"):
        length = as_input(given, "m", "length", "length")
        if not 1e-4 <= nominal(length) <= 5:
            raise InputError(f'no air line is {format_si(nominal(length), "m")} long; give its unit, as in "50 mm"')
    warn_if_exact(length, "the length", "50 ± 0.0015 mm")
    return length


def transmission_of(line: AirLine, measured: Measured, length: Numeric, band: Any) -> Transmission:
    rows = line._rows_in(measured.frequency, band, measured.name)
    frequency = line._checked(measured.frequency[rows])
    s = in_chunks(len(rows), lambda part: measured.s50(rows[part]))
    forward, back = s[:, 1, 0], s[:, 0, 1]
    blocked = np.minimum(abs(forward.value), abs(back.value)) < 0.5
    if blocked.any():
        raise InputError(
            f"{measured.name}: at {format_si(frequency[blocked.argmax()], 'Hz', 4)} too little passes through it "
            "for an air line; check the file, and that both directions were measured"
        )
    reflection = np.abs(np.diagonal(s.value, axis1=1, axis2=2)).max(axis=1)
    if reflection.max() > _MATCHED:
        warn(
            f"{measured.name}: |S11| or |S22| is above {_MATCHED} at "
            f"{counted(np.sum(reflection > _MATCHED), 'point')}, up to "
            f"{reflection.max():.3f}. The uncertainty does not cover that mismatch; check the connections"
        )
    lag = -np.angle(forward) - np.angle(back / forward) / 2
    phase = with_value(lag, with_turns(frequency, lag.value, nominal(length)))
    _warn_of_length(measured.name, line, frequency, phase, length)
    return Transmission(measured, frequency, -np.log((abs(forward) + abs(back)) / 2), phase)


def with_turns(frequency: Array, lag: Array, length: float) -> Array:
    """The lag at rising frequencies, with its whole turns.

    Each point's turns come from the best length so far. That starts as the nominal one, and the lower
    points refine it, so neither a sparse sweep nor a rough nominal length slips a turn.
    """
    weight = (0.05 / (0.1 * length)) ** 2  # a phase good to 0.05 rad, against a length good to 10 %
    total, result = weight * length, []
    for beta, angle in zip(lossless_beta(frequency).tolist(), lag.tolist(), strict=True):
        result.append(angle + 2 * np.pi * round((beta * total / weight - angle) / (2 * np.pi)))
        total, weight = total + beta * result[-1], weight + beta**2
    return np.array(result)


def _warn_of_length(name: str, line: AirLine, frequency: Array, phase: Uncertain, length: Numeric) -> None:
    beta = lossless_beta(frequency)
    excess = phase - beta * length
    # Loss can only lengthen a line. This allows for conductors several times worse than any in use.
    most = line._bare_gamma(frequency, 1e-6).real * nominal(length)
    margin = 4 * standard_uncertainty(excess)
    wrong = (excess.value < -margin) | (excess.value > most + margin)
    if np.sum(beta[wrong] ** 2) > np.sum(beta**2) / 3:
        seen = phase.value @ beta / (beta @ beta)
        straight = np.abs(phase.value - seen * beta).max() < 0.2
        finding = f"it shows {format_si(seen, 'm', 5)}" if straight else "it fits no length near that"
        warn(f"{name}: the phase contradicts a length of {format_si(nominal(length), 'm')}; {finding}. Check `length`")
