"""Whether a wrong length in a definition explains a failed verification."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from fourtp.core import format_si
from fourtp.uncertainty import Array
from fourtp.vna.calibration.error_boxes import corrected
from fourtp.vna.calibration.readings import Reading, Readings, in_words
from fourtp.vna.calibration.solve import ends_of, port_of, single_ports
from fourtp.vna.calibration.symptoms import CLEAR, ORDINARY, each_and_all, rms, thinned
from fourtp.vna.calibration.thru_sign import turning

_DELAYS = np.geomspace(0.2e-12, 200e-12, 150) * np.array([[1], [-1]])


def offset_that_explains(readings: Readings) -> str:
    """For a failed verification: whether a definition has the delay of another standard, as the other sex's has."""
    thin, best = thinned(readings), (CLEAR, "")
    turn = np.exp(-4j * np.pi * _DELAYS.reshape(-1, 1) * thin.frequency)[..., None, None]
    for number in thin.ports:
        reflects = thin.at_port(number)
        witnesses = [reading for reading in thin.verifications if reading.ports == (number,)]
        before = _misfit(reflects, witnesses)
        for chosen in each_and_all(reflects) if witnesses else ():
            after = _misfit([replace(r, defined=r.defined * turn) if r in chosen else r for r in reflects], witnesses)
            if before / after.min() > best[0]:
                delay = format_si(_DELAYS.ravel()[after.argmin()], "s", 2)
                whose = f"{in_words([each.name for each in chosen])} at port {number}"
                best = float(before / after.min()), f"A further offset of {delay} in {whose} would explain it"
    return best[1] or _thru_of_another_length(readings)


def _thru_of_another_length(readings: Readings) -> str:
    whole = readings.plain(np.arange(len(readings.frequency)))
    omega, ports = 2 * np.pi * whole.frequency, single_ports(whole)
    for thru in whole.thrus:
        if thru.defined is not None and len(omega) > 2:
            s = corrected(thru.raw, ends_of(thru, ports))
            phase = turning(whole.frequency, s[:, 1, 0] * s[:, 0, 1] / thru.defined[:, 1, 0] ** 2).phase / 2
            delay = -float(phase @ omega / (omega @ omega))
            if rms(phase) > CLEAR * (rms(phase + omega * delay) + ORDINARY):
                how = f"{format_si(abs(delay), 's', 2)} {'longer' if delay > 0 else 'shorter'}"
                return f"The {thru} is {how} than its definition"
    return ""


def _misfit(reflects: Sequence[Reading], witnesses: Sequence[Reading]) -> Array:
    port, total = port_of(reflects), np.zeros(())
    for each in witnesses:
        assert each.defined is not None
        squares = np.abs(port.reflection(each.raw[:, 0, 0]) - each.defined[:, 0, 0]) ** 2
        total = total + np.mean(squares * (1 if each.covered is None else each.covered), axis=-1)
    return np.sqrt(total) + ORDINARY / 10
