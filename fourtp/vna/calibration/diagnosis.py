"""Naming a mistake in a calibration's job.

Three reflects and a thru always give a calibration, whatever was mixed up. So each likely mistake is undone in turn.
If that makes one symptom far smaller and none larger, it was made.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, warn
from fourtp.uncertainty import standard_uncertainty
from fourtp.vna.calibration.plausibility import check_distinct, check_no_file_recurs, check_plausible
from fourtp.vna.calibration.readings import Reading, Readings, in_words, ports_in_words
from fourtp.vna.calibration.symptoms import CLEAR, OF_A_THRUS_MATCH, ORDINARY, Examiner, each_and_all, rms, thinned

_MIXED_UP = 1e-2  # in S; a wrong file leaves a larger one
_SUGGESTIVE, _WORSE, _AS_LIKELY = 1.8, 1.5, 1.3  # lesser factors


def diagnose(readings: Readings) -> None:
    """Refuse a job with a mistake that the readings show, and warn of one that they suggest."""
    thin = thinned(readings)
    stated = max(rms(standard_uncertainty(reading.defined)) for reading in readings.reflects)
    check_no_file_recurs(thin)
    for port in thin.ports:
        check_distinct(thin.at_port(port), readings.at_port(port), readings.frequency)
    with np.errstate(all="ignore"):
        gain, finding = _likeliest(thin, max(ORDINARY, stated))
        if gain > CLEAR:
            raise InputError(finding)
        check_plausible(thin, stated)
    if gain > _SUGGESTIVE:
        warn(f"it may be that {finding}")


class _Mistake(NamedTuple):
    words: str
    cure: str
    undone: dict[Reading, Reading]  # the readings that it concerns, as they should have been
    shows_in_a_thrus_match: bool = True


def _likeliest(readings: Readings, ordinary: float) -> tuple[float, str]:
    """The factor by which undoing it lessens a symptom, and the mistake in words."""
    examiner = Examiner(readings.frequency)
    symptoms = examiner.symptoms(readings)
    mistakes = list(_of_switch_terms(readings.thrus)) if max(symptoms.values()) > ORDINARY else []
    if max(symptoms.values()) > _MIXED_UP:
        mistakes += [*_of_thru_files(readings.thrus), *_of_one_ports(readings)]
    found = []
    for mistake in mistakes:
        with suppress(np.linalg.LinAlgError):
            after = examiner.symptoms(readings.with_changed(mistake.undone))
            gains = {name: (size + ordinary) / (after.get(name, 1.0) + ordinary) for name, size in symptoms.items()}
            if not mistake.shows_in_a_thrus_match:
                gains |= {name: min(gain, 1.0) for name, gain in gains.items() if name.startswith(OF_A_THRUS_MATCH)}
            if min(gains.values()) > 1 / _WORSE:
                found.append((math.prod(gains.values()), mistake, gains))
    if not found:
        return 1.0, ""
    best, mistake, gains = max(found, key=lambda each: each[0])
    # Among four standards, exchanging two does just what exchanging the other two does.
    words = ", or ".join(each.words for score, each, _ in found if score > best / _AS_LIKELY)
    clearest = max(gains, key=gains.__getitem__)
    return gains[clearest], f"{words}, as {clearest} shows. {mistake.cure}"


def _of_one_ports(readings: Readings) -> Iterator[_Mistake]:
    singles = [*readings.reflects, *readings.verifications]
    for first, second in combinations(dict.fromkeys(reading.name for reading in singles), 2):
        pairs = [(a, b) for a in singles for b in singles if (a.name, b.name, a.ports) == (first, second, b.ports)]
        for chosen in each_and_all(pairs):
            # Undoing this may let a load's ordinary error cancel a thru's real reflection.
            words = f"{first} and {second} are exchanged at {ports_in_words([a.ports[0] for a, _ in chosen])}"
            yield _Mistake(words, "Check their raw files and their definitions", _exchanged(chosen), False)
    for ports in combinations(readings.ports, 2):
        pairs = [(a, b) for a in singles for b in singles if a.name == b.name and (*a.ports, *b.ports) == ports]
        for chosen in each_and_all(pairs):
            words = f"the readings of {in_words([a.name for a, _ in chosen])} are given for the wrong ports"
            yield _Mistake(f"{words}, {in_words(ports)}", "Exchange their files", _exchanged(chosen))


def _of_switch_terms(thrus: Sequence[Reading]) -> Iterator[_Mistake]:
    undone = {thru: _undoing_switch_terms(thru) for thru in thrus if thru.switch}
    for chosen in each_and_all(list(undone)):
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


def _exchanged(pairs: Sequence[tuple[Reading, Reading]]) -> dict[Reading, Reading]:
    return {a: replace(a, raw=b.raw) for pair in pairs for a, b in (pair, pair[::-1])}


def _undoing_switch_terms(thru: Reading) -> list[Reading]:
    """With them exchanged, and without them."""
    assert thru.switch is not None
    return [replace(thru, switch=replace(thru.switch, raw=terms)) for terms in (thru.switch.raw.mT, 0 * thru.raw)]


def _turned(reading: Reading) -> Reading:
    return replace(reading, raw=reading.raw[:, ::-1, ::-1])
