"""Which of the two roots a thru's transmission is. A calibration finds only its square."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError
from fourtp.uncertainty import Array, nominal
from fourtp.vna.calibration.readings import Reading

_FEWEST = 8  # points that give the first estimate of the delay
_LOW = 20e6  # Hz; no thru turns by 90° below this
_CLEAR = 0.5  # the cosine of the largest angle that still tells the roots apart
_RIPPLE = 5e-3  # rad; what a kit's errors leave in the phase of S21², however smooth it looks
_USEFUL, _BENT = 0.3, 0.25  # rad: the largest uncertainty of that phase at dc, and what a cable's loss adds to it


class Turning(NamedTuple):
    phase: Array  # of S21², unwrapped
    at_dc: float  # by a straight line through the lowest points
    u: float  # of that; a narrow band far from dc makes it large

    @property
    def is_useful(self) -> bool:
        return self.u < _USEFUL


def turning(frequency: Array, square: Array, delay: float = 0.0) -> Turning:
    """Each octave is unwrapped about the delay that those below it show, so steps may grow along a logarithmic grid."""
    omega = 2 * np.pi * frequency

    def about(slope: float, stop: int) -> Array:
        return np.unwrap(np.angle(square[:stop] * np.exp(-1j * slope * omega[:stop]))) + slope * omega[:stop]

    stop = min(len(omega), max(_FEWEST, int(np.searchsorted(frequency, max(_LOW, 1.5 * frequency[0])))))
    phase = about(-2 * delay, stop)
    at_dc, u = phase[0], 0.0 if frequency[0] < _LOW else np.inf
    if frequency[0] >= _LOW / 100 and stop > 2:
        line = np.polynomial.Polynomial.fit(omega[:stop], phase, 1)
        at_dc = line(0.0)
        u = max(np.std(phase - line(omega[:stop])), _RIPPLE) * omega[:stop].mean() / omega[:stop].std()
    while stop < len(omega):
        slope = (phase[-1] - at_dc) / omega[stop - 1]
        stop = max(stop + 1, int(np.searchsorted(frequency, 2 * frequency[stop - 1])))
        wider = about(slope, stop)
        phase = wider - wider[0] + phase[0]
    return Turning(phase, float(at_dc), float(u))


def signs(frequency: Array, transmission: Array, thru: Reading) -> Array:
    """1 or −1 at each point: by the definition, by the rough delay, or by continuity with dc."""
    if thru.defined is None:
        return np.sign((transmission / _continued(frequency, transmission, thru)).real)
    cosine = np.cos(np.angle(transmission / nominal(thru.defined)[:, 1, 0]))
    if np.abs(cosine).min() < _CLEAR:  # its check will say what is wrong with that definition
        return signs(frequency, transmission, replace(thru, defined=None))
    return np.sign(cosine)


def _continued(frequency: Array, transmission: Array, thru: Reading) -> Array:
    """The direction of S21 at each point."""
    found = turning(frequency, transmission**2, thru.delay or 0.0)
    turns = round(found.at_dc / (2 * np.pi))
    phase = found.phase / 2 - np.pi * turns
    tends_to_zero = found.is_useful and abs(found.at_dc - 2 * np.pi * turns) < _BENT + 3 * found.u
    if thru.delay is None:
        if not found.is_useful:
            raise _unclear(thru, "these frequencies do not show how its phase runs to dc")
        if not tends_to_zero:
            raise _unclear(thru, "its phase does not tend to zero at dc")
        if phase[-1] > np.pi / 4:
            raise _unclear(thru, "its phase seems to rise with frequency, as that of a long thru does on a coarse grid")
        return np.exp(1j * phase)
    # A rough delay holds only for the first half turn, or else at the lowest point.
    angle = 2 * np.pi * frequency * thru.delay
    agreement = np.cos(phase + angle)[np.abs(angle) <= max(np.pi, abs(angle[0]))].mean()
    if tends_to_zero and agreement > -_CLEAR:
        return np.exp(1j * phase)
    if tends_to_zero or abs(agreement) < _CLEAR:
        raise _unclear(thru, "its phase is far from what its delay gives")
    return np.sign(agreement) * np.exp(1j * phase)


def _unclear(thru: Reading, cause: str) -> InputError:
    cure = 'give its rough delay, as in delay = "1.2 ns"' if thru.delay is None else "give a closer delay"
    return InputError(f"the sign of the {thru} is unclear, as {cause}; check the reflects at its ports, and {cure}")
