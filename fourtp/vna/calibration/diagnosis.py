"""Naming a mistake in a calibration's job.

Three reflects and a thru always give a calibration, whatever was mixed up. So each likely mistake is undone in turn.
If that makes one symptom far smaller and none larger, it was made.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import combinations
from typing import NamedTuple, TypeVar

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import evenly
from fourtp.vna.calibration.error_boxes import Port, corrected
from fourtp.vna.calibration.readings import Reading, Readings, in_words, ports_in_words
from fourtp.vna.calibration.solve import ends_of, port_of, single_ports
from fourtp.vna.calibration.thru_sign import turning

Symptoms = dict[str, float]  # in words, with the size of each in S
_Item = TypeVar("_Item")

_LOWEST, _SPREAD = 16, 100  # the points that are looked at
_ORDINARY = 2e-3  # in S; a symptom below this is any calibration's
_MIXED_UP = 1e-2  # in S; a wrong file leaves a larger one
_CLEAR, _SUGGESTIVE, _WORSE, _AS_LIKELY = 3.0, 1.8, 1.5, 1.3  # factors in a symptom
_USUAL_MATCH, _ABSURD_MATCH = 0.5, 0.85  # of a VNA's port before calibration
_ALIKE = 0.05  # raw readings that differ by less than this share of their definitions' difference
_LEAST_TRANSMISSION = 0.01
_ACTIVE, _IMPOSSIBLE = 1.03, 1.1  # gains of a thru that a good kit, and that any kit, would not leave
_LEAST_LOSS = 1e6  # Np/s at 1 GHz; half that of a 7 mm air line
_DELAYS = np.geomspace(0.2e-12, 200e-12, 150) * np.array([[1], [-1]])


def diagnose(readings: Readings) -> None:
    """Refuse a job with a mistake that the readings show, and warn of one that they suggest."""
    thin = _thinned(readings)
    for port in thin.ports:
        _check_distinct(thin.at_port(port), readings.at_port(port), readings.frequency)
    with np.errstate(all="ignore"):
        gain, finding = _likeliest(thin)
        if gain > _CLEAR:
            raise InputError(finding)
        _check_plausible(thin)
    if gain > _SUGGESTIVE:
        warn(f"it may be that {finding}")


def _thinned(readings: Readings) -> Readings:
    count = len(readings.frequency)
    return readings.plain(np.union1d(np.arange(min(count, _LOWEST)), evenly(count, _SPREAD)))


def _rms(values: Array, reading: Reading | None = None) -> float:
    chosen = values if reading is None or reading.covered is None else values[reading.covered]
    return float(np.nan_to_num(np.sqrt(np.mean(np.abs(chosen) ** 2)), nan=1e3)) if chosen.size else 0.0


class _Examiner:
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
                found[f"the scatter of port {number}'s switch terms"] = _rms(np.std(terms, axis=0))
        return found

    @staticmethod
    def _of_port(reflects: tuple[Reading, ...]) -> tuple[Port, Symptoms]:
        port = port_of(reflects)
        found = {f"the raw match of port {reflects[0].ports[0]}": _rms(np.maximum(abs(port.match) - _USUAL_MATCH, 0))}
        for reading in reflects if len(reflects) > 3 else ():
            found |= _of_reflect(reading, port)
        return port, found

    def _of_thru(self, thru: Reading, *reflects: tuple[Reading, ...]) -> tuple[Sequence[Port], Symptoms]:
        ends = ends_of(thru, {own[0].ports[0]: self._port(own)[0] for own in reflects})
        return ends, _of_thru(thru, corrected(thru.raw, ends), self._frequency)


def _of_reflect(reading: Reading, port: Port) -> Symptoms:
    assert reading.defined is not None
    difference = port.reflection(reading.raw[:, 0, 0]) - reading.defined[:, 0, 0]
    return {f"the error of the {reading}": _rms(difference, reading)}


def _of_thru(thru: Reading, s: Array, frequency: Array) -> Symptoms:
    square, reflections = s[:, 1, 0] * s[:, 0, 1], np.diagonal(s, axis1=1, axis2=2)
    if thru.defined is not None:
        defined = thru.defined
        errors = np.c_[reflections - np.diagonal(defined, axis1=1, axis2=2), (square - defined[:, 1, 0] ** 2) / 2]
        return {f"the error of the {thru}": _rms(errors)}
    # Whatever else it is, a thru is well matched or nearly lossless, and a plain wire at dc.
    crossed = s[:, 0, 0].conj() * s[:, 0, 1] + s[:, 1, 0].conj() * s[:, 1, 1]
    found = {f"the reflection of the {thru}": _rms(reflections), f"the imbalance of the {thru}": _rms(crossed)}
    if len(frequency) > 2 and np.isfinite(square).all():
        at_dc = turning(frequency[:_LOWEST], square[:_LOWEST], thru.delay or 0.0)[1]
        found[f"the phase of the {thru} at dc"] = max(-np.cos(at_dc), 0.0)
    return found


class _Mistake(NamedTuple):
    words: str
    cure: str
    undone: dict[Reading, Reading]  # the readings that it concerns, as they should have been


def _likeliest(readings: Readings) -> tuple[float, str]:
    """The factor by which undoing it lessens a symptom, and the mistake in words."""
    examiner = _Examiner(readings.frequency)
    symptoms = examiner.symptoms(readings)
    mistakes = list(_of_switch_terms(readings.thrus)) if max(symptoms.values()) > _ORDINARY else []
    if max(symptoms.values()) > _MIXED_UP:
        mistakes += [*_of_thru_files(readings.thrus), *_of_one_ports(readings)]
    found = []
    for mistake in mistakes:
        with suppress(np.linalg.LinAlgError):
            after = examiner.symptoms(readings.with_changed(mistake.undone))
            gains = {name: (size + _ORDINARY) / (after[name] + _ORDINARY) for name, size in symptoms.items()}
            if min(gains.values()) > 1 / _WORSE:
                found.append((math.prod(gains.values()), mistake, gains))
    if not found:
        return 1.0, ""
    best, mistake, gains = max(found, key=lambda each: each[0])
    # Among four standards, exchanging two does just what exchanging the other two does.
    words = ", or ".join(each.words for product, each, _ in found if product > best / _AS_LIKELY)
    clearest = max(gains, key=gains.__getitem__)
    return gains[clearest], f"{words}, as {clearest} shows. {mistake.cure}"


def _of_one_ports(readings: Readings) -> Iterator[_Mistake]:
    singles = [*readings.reflects, *readings.verifications]
    for first, second in combinations(dict.fromkeys(reading.name for reading in singles), 2):
        pairs = [(a, b) for a in singles for b in singles if (a.name, b.name, a.ports) == (first, second, b.ports)]
        for chosen in _each_and_all(pairs):
            words = f"{first} and {second} are exchanged at {ports_in_words([a.ports[0] for a, _ in chosen])}"
            yield _Mistake(words, "Check their raw files and their definitions", _exchanged(chosen))
    for ports in combinations(readings.ports, 2):
        pairs = [(a, b) for a in singles for b in singles if a.name == b.name and (*a.ports, *b.ports) == ports]
        for chosen in _each_and_all(pairs):
            words = f"the readings of {in_words([a.name for a, _ in chosen])} are given for the wrong ports"
            yield _Mistake(f"{words}, {in_words(ports)}", "Exchange their files", _exchanged(chosen))


def _of_switch_terms(thrus: Sequence[Reading]) -> Iterator[_Mistake]:
    undone = {thru: _undoing_switch_terms(thru) for thru in thrus if thru.switch}
    for chosen in _each_and_all(list(undone)):
        whose = f"the switch terms of the {in_words(chosen)}"
        cure = "The forward term, a2/b2 while port 1 drives, belongs in S21 or in the first of two files"
        yield _Mistake(f"{whose} are exchanged", cure, {thru: undone[thru][0] for thru in chosen})
        cure = 'Check that they are of this VNA; if it has removed them itself, write switch_terms = "removed"'
        yield _Mistake(f"{whose} do not belong to its readings", cure, {thru: undone[thru][1] for thru in chosen})


def _of_thru_files(thrus: Sequence[Reading]) -> Iterator[_Mistake]:
    for thru in thrus:
        turned = replace(_turned(thru), switch=thru.switch and _turned(thru.switch))
        words = f"{thru.files[0]} has the ports of the {thru} the wrong way round"
        yield _Mistake(words, "A two-port file must have the lower port first", {thru: turned})
    for first, second in combinations(thrus, 2):
        undone = {a: replace(a, raw=b.raw, switch=b.switch) for a, b in ((first, second), (second, first))}
        yield _Mistake(f"the {first} and the {second} are given for the wrong ports", "Exchange their files", undone)


def _each_and_all(items: list[_Item]) -> list[list[_Item]]:
    return [[item] for item in items] + ([items] if len(items) > 1 else [])


def _exchanged(pairs: Sequence[tuple[Reading, Reading]]) -> dict[Reading, Reading]:
    return {a: replace(a, raw=b.raw) for pair in pairs for a, b in (pair, pair[::-1])}


def _undoing_switch_terms(thru: Reading) -> list[Reading]:
    """With them exchanged, and without them."""
    assert thru.switch is not None
    return [replace(thru, switch=replace(thru.switch, raw=terms)) for terms in (thru.switch.raw.mT, 0 * thru.raw)]


def _turned(reading: Reading) -> Reading:
    return replace(reading, raw=reading.raw[:, ::-1, ::-1])


def _check_distinct(thin: Sequence[Reading], whole: Sequence[Reading], frequency: Array) -> None:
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


def _check_plausible(readings: Readings) -> None:
    ports = single_ports(readings)
    for number, port in ports.items():
        match = np.median(np.abs(port.match))
        if not match < _ABSURD_MATCH:
            files = in_words([reading.files[0] for reading in readings.at_port(number)])
            raise InputError(
                f"these readings give port {number} a raw match of {match:.2g}, which no VNA has. A standard is "
                f"exchanged, repeated, or was on another port; check that each of {files} shows its own at this port"
            )
    for thru in readings.thrus:
        _check_thru(thru, corrected(thru.raw, ends_of(thru, ports)), readings.frequency)


def _check_thru(thru: Reading, s: Array, frequency: Array) -> None:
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
    if gain > _ACTIVE:
        finding = (
            f"once corrected, the {thru} gives out {gain:.2f} times the wave that enters it, so the calibration is "
            "wrong; check that its switch terms are given and right, its files, its ports, and their reflects"
        )
        if gain > _IMPOSSIBLE:
            raise InputError(finding)
        warn(finding)


def offset_that_explains(readings: Readings) -> str:
    """For a failed verification: whether a definition has the delay of another standard, as the other sex's has."""
    thin, best = _thinned(readings), (_CLEAR, "")
    turn = np.exp(-4j * np.pi * _DELAYS.reshape(-1, 1) * thin.frequency)[..., None, None]
    for number in thin.ports:
        reflects = thin.at_port(number)
        witnesses = [reading for reading in thin.verifications if reading.ports == (number,)]
        before = _misfit(reflects, witnesses)
        for chosen in _each_and_all(reflects) if witnesses else ():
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
            phase = turning(whole.frequency, s[:, 1, 0] * s[:, 0, 1] / thru.defined[:, 1, 0] ** 2)[0] / 2
            delay = -(phase @ omega) / (omega @ omega)
            if _rms(phase) > _CLEAR * (_rms(phase + omega * delay) + _ORDINARY):
                how = f"{format_si(abs(delay), 's', 2)} {'longer' if delay > 0 else 'shorter'}"
                return f"The {thru} is {how} than its definition"
    return ""


def _misfit(reflects: Sequence[Reading], witnesses: Sequence[Reading]) -> Array:
    port, total = port_of(reflects), np.zeros(())
    for each in witnesses:
        assert each.defined is not None
        squares = np.abs(port.reflection(each.raw[:, 0, 0]) - each.defined[:, 0, 0]) ** 2
        total = total + np.mean(squares * (1 if each.covered is None else each.covered), axis=-1)
    return np.sqrt(total) + _ORDINARY / 10
