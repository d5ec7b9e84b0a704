"""What shows that something is wrong with a calibration."""

from collections.abc import Sequence
from functools import cache
from typing import TypeVar

import numpy as np

from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import evenly
from fourtp.vna.calibration.error_boxes import Port, corrected
from fourtp.vna.calibration.readings import Reading, Readings
from fourtp.vna.calibration.solve import ends_of, port_of
from fourtp.vna.calibration.thru_sign import turning

Symptoms = dict[str, float]  # in words, with the size of each in S
_Item = TypeVar("_Item")
_LOWEST, _SPREAD = 16, 100  # the points that are looked at
ORDINARY = 2e-3  # in S; a symptom below this is any calibration's
CLEAR = 3.0  # the factor in a symptom that shows its cause
OF_A_THRUS_MATCH = ("the reflection of", "the imbalance of")
_USUAL_MATCH = 0.5  # at most, of a VNA's port before calibration


def thinned(readings: Readings) -> Readings:
    count = len(readings.frequency)
    return readings.plain(np.union1d(np.arange(min(count, _LOWEST)), evenly(count, _SPREAD)))


def rms(values: Array, reading: Reading | None = None) -> float:
    chosen = values if reading is None or reading.covered is None else values[reading.covered]
    return float(np.nan_to_num(np.sqrt(np.mean(np.abs(chosen) ** 2)), nan=1e3)) if chosen.size else 0.0


def each_and_all(items: list[_Item]) -> list[list[_Item]]:
    return [[item] for item in items] + ([items] if len(items) > 1 else [])


class Examiner:
    """It works each port and each thru out once, as most mistakes leave most of them alone."""

    def __init__(self, frequency: Array) -> None:
        self._frequency = frequency
        self._port, self._thru = cache(self._of_port), cache(self._of_thru)

    def symptoms(self, readings: Readings) -> Symptoms:
        found: Symptoms = {}
        reflects = {number: tuple(readings.at_port(number)) for number in readings.ports}
        for own in reflects.values():
            found |= self._port(own)[1]
        for reading in readings.verifications:
            found |= _of_reflect(reading, self._port(reflects[reading.ports[0]])[0])
        switch_terms: dict[int, list[Array]] = {}
        for thru in readings.thrus:
            ends, own_symptoms = self._thru(thru, *(reflects[number] for number in thru.ports))
            found |= own_symptoms
            for number, end in zip(thru.ports, ends, strict=True):
                switch_terms.setdefault(number, []).append(end.switch * np.ones(len(self._frequency)))
        for number, terms in switch_terms.items():
            if len(terms) > 1:
                found[f"the scatter of port {number}'s switch terms"] = rms(np.std(terms, axis=0))
        return found

    @staticmethod
    def _of_port(reflects: tuple[Reading, ...]) -> tuple[Port, Symptoms]:
        port = port_of(reflects)
        found = {f"the raw match of port {reflects[0].ports[0]}": rms(np.maximum(abs(port.match) - _USUAL_MATCH, 0))}
        for reading in reflects if len(reflects) > 3 else ():
            found |= _of_reflect(reading, port)
        return port, found

    def _of_thru(self, thru: Reading, *reflects: tuple[Reading, ...]) -> tuple[Sequence[Port], Symptoms]:
        ends = ends_of(thru, {own[0].ports[0]: self._port(own)[0] for own in reflects})
        return ends, _of_thru(thru, corrected(thru.raw, ends), self._frequency)


def _of_reflect(reading: Reading, port: Port) -> Symptoms:
    assert reading.defined is not None
    difference = port.reflection(reading.raw[:, 0, 0]) - reading.defined[:, 0, 0]
    return {f"the error of the {reading}": rms(difference, reading)}


def _of_thru(thru: Reading, s: Array, frequency: Array) -> Symptoms:
    square, reflections = s[:, 1, 0] * s[:, 0, 1], np.diagonal(s, axis1=1, axis2=2)
    if thru.defined is not None:
        defined = thru.defined
        errors = np.c_[reflections - np.diagonal(defined, axis1=1, axis2=2), (square - defined[:, 1, 0] ** 2) / 2]
        return {f"the error of the {thru}": rms(errors)}
    # Whatever else it is, a thru is well matched or nearly lossless, and a plain wire at dc.
    crossed = s[:, 0, 0].conj() * s[:, 0, 1] + s[:, 1, 0].conj() * s[:, 1, 1]
    found = {f"the reflection of the {thru}": rms(reflections), f"the imbalance of the {thru}": rms(crossed)}
    if len(frequency) > 2 and np.isfinite(square).all():
        phase = turning(frequency[:_LOWEST], square[:_LOWEST], thru.delay or 0.0)
        is_plain = phase.is_useful and abs(square[0]) > np.median(np.abs(square)) / 2  # as a dc block is not
        found[f"the phase of the {thru} at dc"] = max(-np.cos(phase.at_dc), 0.0) * is_plain
    return found
