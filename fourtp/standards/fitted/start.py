"""A first length for the fit, from the phase of the transmission. A coarse grid leaves its whole turns open."""

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.standards.fitted.line import angle_of
from fourtp.standards.fitted.misfit import IF_RAW
from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import spaced

_LONGEST = 10.0  # m, electrical, as for any lead
_USUAL = 3.2  # m, electrical: 2 m of any cable
# Nepers in a metre at 1 GHz, from a low-loss cable of 10 mm to one of 1 mm.
_LEAST_LOSS, _MOST_LOSS = 0.01, 0.4


def first_length(name: str, frequency: Array, transmission: Array) -> float:
    """In m. Where several lengths fit the phase alike, the loss must decide."""
    rows = spaced(frequency, 400)
    frequency, transmission = frequency[rows], transmission[rows]
    loss = -np.log(np.maximum(np.abs(transmission), 1e-9))
    lengths = _lengths_that_fit(angle_of(1.0, 2 * np.pi * frequency), transmission)
    root = np.sqrt(frequency / 1e9)
    at_1_ghz = root @ loss / (root @ root)
    possible = lengths[(at_1_ghz >= _LEAST_LOSS * lengths) & (at_1_ghz <= _MOST_LOSS * lengths + 0.01)]
    if not len(possible) or list(possible) == [lengths[0]]:
        return float(lengths[0])
    rivals = np.union1d(lengths[:1], possible)[:3]
    doubt = f"{name}: its frequencies are too far apart to tell between lengths of " + " and ".join(
        format_si(length, "m", 3) for length in rivals
    )
    if np.count_nonzero(possible <= _USUAL) > 1 or possible[0] > _USUAL:
        raise InputError(f"{doubt}; measure it in steps of 25 MHz or less. {IF_RAW}")
    warn(
        f"{doubt}. {format_si(possible[0], 'm', 3)} is taken, the shortest that suits its loss; check that against "
        "the part, or measure it in steps of 25 MHz or less"
    )
    return float(possible[0])


def _lengths_that_fit(per_metre: Array, transmission: Array) -> Array:
    """Rising: the best one, and all whose phases are about as close."""
    step = max(0.5 / per_metre[-1], _LONGEST / 20_000)
    trials = np.arange(-step, _LONGEST + step, step)
    match = np.cos(np.angle(transmission) + np.outer(trials, per_metre)).mean(axis=1)
    beside = np.pad(match, 1, constant_values=-1)
    lengths = trials[(match >= beside[:-2]) & (match >= beside[2:]) & (match > match.max() - 0.1)]
    for _ in range(2):
        phases = np.angle(transmission * np.exp(1j * np.outer(lengths, per_metre)))
        lengths = lengths - phases @ per_metre / (per_metre @ per_metre)
    miss = np.sqrt(np.mean(phases**2, axis=1))
    return np.sort(lengths[miss < 1.5 * miss.min() + 0.01])
