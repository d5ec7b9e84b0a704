"""Readings that no calibration can have, whichever mistake made them so."""

from collections.abc import Sequence
from itertools import combinations, product

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.uncertainty import Array
from fourtp.vna.calibration.error_boxes import corrected
from fourtp.vna.calibration.readings import Reading, Readings, in_words
from fourtp.vna.calibration.solve import ends_of, single_ports
from fourtp.vna.calibration.symptoms import ORDINARY, rms

_ABSURD_MATCH = 0.85  # of a VNA's port before calibration
_ALIKE = 0.05  # raw readings that differ by less than this share of their definitions' difference
_LEAST_TRANSMISSION, _LOSSY = 0.01, 0.6
_ACTIVE, _IMPOSSIBLE = 1.03, 1.1  # gains of a thru that are suspect, and absurd, beyond what the kit's errors allow
_LEAST_LOSS = 1e6  # Np/s at 1 GHz; half that of a 7 mm air line


def check_no_file_recurs(readings: Readings) -> None:
    for first, second in product(readings.reflects, readings.verifications):
        if first.ports == second.ports and np.array_equal(first.raw, second.raw):
            raise InputError(
                f"the reading of {first.name} ({first.files[0]}) is repeated for the {second}, which then checks "
                "nothing; give the verification standard's own"
            )


def check_distinct(thin: Sequence[Reading], whole: Sequence[Reading], frequency: Array) -> None:
    """Two standards that read alike, or fewer than three that are defined apart."""
    raw = np.array([reading.raw[:, 0, 0] for reading in thin])
    defined = np.array([reading.plain(np.arange(len(frequency))).defined for reading in whole])[..., 0, 0]
    apart = np.abs(defined[:, None] - defined)
    triples = combinations(range(len(whole)), 3)
    closest = np.max([np.min([apart[i, j], apart[j, k], apart[i, k]], axis=0) for i, j, k in triples], axis=0)
    if closest.min() < _ALIKE:
        raise InputError(
            f"the definitions of {in_words([each.name for each in whole])} give fewer than three different "
            f"reflections at {format_si(frequency[closest.argmin()], 'Hz', 4)}, so one is repeated; check them, add a "
            "standard, or keep the calibration away from there with the key band"
        )
    scale = np.abs(raw[:, None] - raw).max(axis=(0, 1)) / 2 + 1e-300  # about the tracking
    for i, j in combinations(range(len(thin)), 2):
        if np.median(np.abs(raw[i] - raw[j]) / scale) < _ALIKE * np.median(apart[i, j]):
            raise InputError(
                f"{thin[i].name} and {thin[j].name} read alike at port {thin[i].ports[0]} ({thin[i].files[0]} and "
                f"{thin[j].files[0]}), so one standard is repeated, or was on another port; check both files"
            )


def check_plausible(readings: Readings, stated: float) -> None:
    """`stated` is the largest uncertainty of a definition."""
    ports = single_ports(readings)
    for number, port in ports.items():
        match = np.median(np.abs(port.match))
        if not match < _ABSURD_MATCH:
            files = in_words([reading.files[0] for reading in readings.at_port(number)])
            raise InputError(
                f"these readings give port {number} a raw match of {match:.2g}, which no VNA has. A standard is "
                f"exchanged, repeated, or was on another port; check that each of {files} shows its own at this port"
            )
    found = {thru: corrected(thru.raw, ends_of(thru, ports)) for thru in readings.thrus}
    for thru, s in found.items():
        _check_thru(thru, s, readings.frequency, 4 * stated)
    witnessed = {port for thru, s in found.items() if np.median(np.abs(s[:, 1, 0])) > _LOSSY for port in thru.ports}
    for thru in readings.thrus:
        if thru.switch and rms(thru.switch.raw - thru.switch.raw.mT) > ORDINARY and not witnessed >= set(thru.ports):
            warn(
                f"the {thru} loses too much to show whether its switch terms are exchanged; check that the forward "
                "one is in S21, or add a thru of low loss"
            )


def _check_thru(thru: Reading, s: Array, frequency: Array, allowed: float) -> None:
    transmission = np.abs(s[:, 1, 0])
    if not np.median(transmission) > _LEAST_TRANSMISSION:
        raise InputError(f"{thru.files[0]}: nothing passes the {thru}; check that it was on these ports")
    # A delay that is far too long may fit a coarse grid's phases, with every second sign wrong. Its loss would not.
    least_loss = _LEAST_LOSS * (thru.delay or 0.0) * np.sqrt(frequency / 1e9)
    if np.median(np.minimum(transmission, 1) * np.exp(least_loss)) > _ACTIVE:
        raise InputError(
            f"the {thru} loses too little for a delay of {format_si(thru.delay or 0, 's')}; check its unit"
        )
    gain = np.quantile(np.linalg.norm(np.nan_to_num(s), 2, axis=(1, 2)), 0.9)
    if gain > _ACTIVE + allowed:
        finding = (
            f"once corrected, the {thru} gives out {gain:.2f} times the wave that enters it, so the calibration is "
            "wrong; check that its switch terms are given and right, its files, its ports, and their reflects"
        )
        if gain > _IMPOSSIBLE + allowed:
            raise InputError(finding)
        warn(finding)
