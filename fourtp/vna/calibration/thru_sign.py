"""Which of the two roots a thru's transmission is. A calibration finds only its square."""

from dataclasses import replace

import numpy as np

from fourtp.core import InputError
from fourtp.uncertainty import Array, nominal
from fourtp.vna.calibration.readings import Reading

_FEWEST = 8  # points that give the first estimate of the delay
_LOW = 20e6  # Hz; no thru turns by 90° below this
_CLEAR = 0.5  # the cosine of the largest angle that still tells the roots apart


def turning(frequency: Array, square: Array, delay: float = 0.0) -> tuple[Array, float]:
    """The unwrapped phase of S21², and its value at dc by a straight line through the lowest points.

    Each octave is unwrapped about the delay that those below it show, so steps may grow along a logarithmic grid.
    """
    omega = 2 * np.pi * frequency

    def about(slope: float, stop: int) -> Array:
        return np.unwrap(np.angle(square[:stop] * np.exp(-1j * slope * omega[:stop]))) + slope * omega[:stop]

    stop = min(len(omega), max(_FEWEST, int(np.searchsorted(frequency, _LOW))))
    phase = about(-2 * delay, stop)
    at_dc = phase[0] if frequency[0] < _LOW / 100 or stop < 2 else np.polyfit(omega[:stop], phase, 1)[1]
    while stop < len(omega):
        slope = (phase[-1] - at_dc) / omega[stop - 1]
        stop = max(stop + 1, int(np.searchsorted(frequency, 2 * frequency[stop - 1])))
        wider = about(slope, stop)
        phase = wider - wider[0] + phase[0]
    return phase, float(at_dc)


def signs(frequency: Array, transmission: Array, thru: Reading) -> Array:
    """1 or −1 at each point: by the definition, by the rough delay, or by continuity with dc."""
    if thru.defined is not None:
        expected = nominal(thru.defined)[:, 1, 0]
    elif len(frequency) < 3:
        if thru.delay is None and frequency[-1] > _LOW:
            raise _unclear(thru, "so few points do not show how its phase runs")
        expected = np.exp(-2j * np.pi * frequency * (thru.delay or 0.0))
    else:
        expected = _continued(frequency, transmission, thru)
    cosine = np.cos(np.angle(transmission / expected))
    if np.abs(cosine).min() < _CLEAR:
        if thru.defined is None:
            raise _unclear(thru, "its phase is far from what its delay gives")
        return signs(frequency, transmission, replace(thru, defined=None))  # its check will say what is wrong
    return np.sign(cosine)


def _continued(frequency: Array, transmission: Array, thru: Reading) -> Array:
    phase, at_dc = turning(frequency, transmission**2, thru.delay or 0.0)
    if np.cos(at_dc) < _CLEAR:
        if thru.delay is not None:  # a narrow band far from dc
            return np.exp(-2j * np.pi * frequency * thru.delay)
        raise _unclear(thru, "its phase does not tend to zero at dc")
    phase = phase - 2 * np.pi * round(at_dc / (2 * np.pi))
    if phase[-1] > np.pi / 2:
        raise _unclear(thru, "its phase seems to rise with frequency, as that of a long thru does on a coarse grid")
    return np.exp(0.5j * phase)


def _unclear(thru: Reading, cause: str) -> InputError:
    return InputError(
        f"the sign of the {thru} is unclear, as {cause}; check the open and the short at its ports, and give the "
        'thru\'s rough delay, as in delay = "1.2 ns"'
    )
