"""Reading the job file of a VNA's calibration, and the raw sweeps that it names."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator

from fourtp.core import InputError, Origin, StrPath, parse_level, parse_range, warn
from fourtp.io.sweeps.formats import read_sweep
from fourtp.io.text import Text
from fourtp.io.toml import Schema, exact, listed, parse_toml, read_toml, relative_to, validated
from fourtp.network.algebra import matrix
from fourtp.network.sweep import Sweep, within
from fourtp.uncertainty import Array, nominal
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.calibration.definitions import Definition
from fourtp.vna.calibration.files.definitions import DefinitionKeys
from fourtp.vna.calibration.labels import warn_of_labels
from fourtp.vna.calibration.model import Calibrated, calibrated
from fourtp.vna.calibration.readings import Reading, Readings, at_ports, in_words, rows_in

_REMOVED = "removed"  # of switch terms that the VNA has taken off itself
_PORTS = range(1, 5)
_NOT_RECIPROCAL = 0.02  # S21 − S12 in a thru's definition


def _files(given: Any) -> tuple[str, ...]:
    names = given if isinstance(given, list) else [given]
    if not names or not all(isinstance(name, str) for name in names):
        raise InputError('give the name of a file in quotes, or a list of them, as in ["open-1a.s1p", "open-1b.s1p"]')
    return tuple(names)


def _by_port(given: Any) -> dict[int, tuple[str, ...]]:
    if not isinstance(given, dict) or not given or not all(key.strip() in map(str, _PORTS) for key in given):
        raise InputError('give the files by the VNA\'s ports from 1 to 4, as in { 1 = "open-1.s1p", 2 = "open-2.s1p" }')
    return {int(port): _files(names) for port, names in given.items()}


def _pair(given: Any) -> tuple[int, ...]:
    if not isinstance(given, list) or len(given) != 2 or given[0] == given[1] or not all(p in _PORTS for p in given):
        raise InputError("give two different ports of the VNA, from 1 to 4, as in [1, 2]")
    return tuple(map(int, given))


def _noise(given: Any) -> float:
    size = parse_level(given)
    if not 0 <= size < 0.1:
        raise InputError('this is a standard uncertainty of S; give one such as 2e-5 or "-94 dB"')
    return size


class _Reflect(DefinitionKeys):
    raw: Annotated[dict[int, tuple[str, ...]], PlainValidator(_by_port)]


class _Thru(DefinitionKeys):
    name: str = "thru"
    definition: Any = None
    ports: Annotated[tuple[int, ...], PlainValidator(_pair)]
    raw: Annotated[tuple[str, ...], PlainValidator(_files)]
    switch_terms: Annotated[tuple[str, ...], PlainValidator(_files)] = ()
    delay: Annotated[float, exact("s")] | None = None


class _Job(Schema):
    reflect: tuple[_Reflect, ...]
    thru: tuple[_Thru, ...] = ()
    verification: tuple[_Reflect, ...] = ()
    band: Annotated[tuple[float | None, float | None], PlainValidator(lambda x: parse_range(x, "Hz"))] = (None, None)
    noise_floor: Annotated[float, PlainValidator(_noise)] | None = None
    trace_noise: Annotated[float, PlainValidator(_noise)] | None = None


def run_vna_job(path: StrPath, **reading: Any) -> Calibrated:
    """`reading` settles what its data files leave open."""
    text = read_toml(path)
    job = validated(text, parse_toml(text), _Job)
    _check_ports(text, job)
    loader = _Loader(text, job, reading)
    reflects, verifications = loader.singles(job.reflect), loader.singles(job.verification, may_be_narrow=True)
    readings = Readings(loader.frequency, reflects, [loader.thru(keys) for keys in job.thru], verifications)
    tables = [*job.reflect, *job.verification]
    files = [keys.definition if isinstance(keys.definition, str) else "" for keys in tables for _ in keys.raw]
    warn_of_labels([*reflects, *verifications], files, loader.frequency[0])
    assumed = list(dict.fromkeys(keys.name for keys in job.reflect if keys.name in loader.assumed))
    try:
        return calibrated(readings, job.noise_floor, job.trace_noise, [text.origin(), *loader.origins], assumed)
    except InputError as error:
        raise text.refusal(str(error)) from None


def _check_ports(text: Text, job: _Job) -> None:
    counts = [port for keys in job.reflect for port in keys.raw]
    others = [*(port for keys in job.thru for port in keys.ports), *(p for keys in job.verification for p in keys.raw)]
    for port in sorted({*counts, *others}) or [1]:
        if counts.count(port) < 3:
            raise text.refusal(
                f"port {port} has {counts.count(port)} of the three reflect standards that it needs; add its raw "
                "readings under each [[reflect]]"
            )
    places = [(keys.name, port) for keys in (*job.reflect, *job.verification) for port in keys.raw]
    for name, port in places:
        if places.count((name, port)) > 1:
            raise text.refusal(
                f'the standard "{name}" is repeated at port {port}; give each its own name, and list repeats under raw'
            )


def _reflects(s: Array) -> bool:
    return bool(np.diagonal(s, axis1=1, axis2=2).any())


class _Loader:
    """It reads each file once, and holds all raw sweeps to the frequencies of the first."""

    def __init__(self, text: Text, job: _Job, reading: dict[str, Any]) -> None:
        self._text, self._job, self._reading = text, job, reading
        self._sweeps: dict[str, Sweep] = {}
        self._definitions: list[Origin] = []
        self.assumed: set[str] = set()  # the standards whose uncertainty is
        self._names: dict[str, str] = {}
        self._shapes: dict[str, Array] = {}
        self._first = self._sweep(next(iter(job.reflect[0].raw.values()))[0])
        self.frequency = self._in_band(self._first)

    @property
    def origins(self) -> list[Origin]:
        return list(dict.fromkeys([*self._definitions, *(sweep.origin for sweep in self._sweeps.values())]))

    def _sweep(self, name: str) -> Sweep:
        if name not in self._sweeps:
            self._sweeps[name] = read_sweep(relative_to(self._text, name), **self._reading)
        return self._sweeps[name]

    def _in_band(self, sweep: Sweep) -> Array:
        low, high = self._job.band
        frequency = np.unique(sweep.frequency[within(np.array([low or 0.0, high or np.inf]), sweep.frequency)])
        if not frequency.size:
            raise self._text.refusal(f"{sweep.name} has no point within the band; check that, and its units")
        return frequency

    def _raw(self, name: str, ports: Sequence[int]) -> Array:
        sweep, first = self._sweep(name), self._first
        rows_in(self.frequency, self._in_band(sweep), sweep.name, first.name)
        return at_ports(sweep, ports)[rows_in(sweep.frequency, self.frequency, first.name, sweep.name)]

    def _read(self, name: str, ports: tuple[int, ...], files: Sequence[str]) -> Reading:
        repeats = {identity_of(raw): raw for raw in (self._raw(file, ports) for file in files)}
        names = tuple(self._sweep(file).name for file in files)
        if len(repeats) < len(files):
            raise self._text.refusal(
                f"one sweep is repeated among {in_words(names)}, which is no repeat; give each once"
            )
        stack = np.array([repeats[key] for key in sorted(repeats)])  # so that their order means nothing
        scatter = np.median(np.abs(stack - stack[0]).max(axis=(0, 2, 3)))
        if scatter > 0.05:
            raise self._text.refusal(
                f"{in_words(names)} differ by {scatter:.2g} in S, so they are no repeats of the {name}; check that "
                "each shows this standard, at the right port"
            )
        return Reading(name, ports, names, stack, stack.mean(axis=0))

    def _definition(self, keys: DefinitionKeys, ports: int) -> Definition:
        definition = keys.defined(self._text, ports, **self._reading)
        # Under a second name, the same definition stands for another part of that kind.
        if self._names.setdefault(definition.key, keys.name) != keys.name:
            definition = keys.defined(self._text, ports, keys.name, **self._reading)
        self._definitions += definition.origins
        self.assumed |= {keys.name} if definition.is_assumed else set()
        return replace(definition, shapes=self._shapes)

    def singles(self, tables: Sequence[_Reflect], may_be_narrow: bool = False) -> list[Reading]:
        readings = []
        for keys in tables:
            definition = self._definition(keys, 1)
            covered = definition.covers(self.frequency)
            if may_be_narrow and covered.any() and not covered.all():
                # The points outside repeat the nearest one inside, and are never judged.
                defined = definition.at(self.frequency[covered])[np.maximum(np.cumsum(covered) - 1, 0)]
            else:
                defined = definition.at(self.frequency)
            for port, files in keys.raw.items():
                reading = self._read(keys.name, (port,), files)
                readings.append(replace(reading, defined=defined, covered=None if covered.all() else covered))
        return readings

    def thru(self, keys: _Thru) -> Reading:
        thru = replace(self._read(keys.name, keys.ports, keys.raw), delay=keys.delay)
        switch = [self._sweep(file) for file in keys.switch_terms if file != _REMOVED]
        if len(switch) == 1 and _reflects(nominal(switch[0].s)) and not _reflects(thru.raw):
            raise self._text.refusal(
                f"{thru.files[0]} has no reflections at all, like a file of switch terms; check that raw and "
                "switch_terms are not exchanged"
            )
        if not abs(keys.delay or 0) < 1e-6:
            raise self._text.refusal(f'the delay of the {thru} is too long; give its unit, as in "1.2 ns"')
        if keys.definition is not None:
            thru = replace(thru, defined=self._definition(keys, 2).at(self.frequency))
            defined = np.asarray(nominal(thru.defined))
            if np.abs(defined[:, 1, 0] - defined[:, 0, 1]).max() > _NOT_RECIPROCAL:
                raise self._text.refusal(f"the definition of the {thru} has S21 unlike S12; a thru must be reciprocal")
        if not keys.switch_terms and keys.definition is None:
            warn(
                f"{self._text.name}: the {thru} has neither switch terms nor a definition, so the result may be off "
                f'by 0.1 or more in S; give switch_terms, or switch_terms = "{_REMOVED}" if the VNA takes them off'
            )
        return replace(thru, switch=self._switch_terms(thru, listed(keys.switch_terms)) if keys.switch_terms else None)

    def _switch_terms(self, thru: Reading, files: tuple[str, ...]) -> Reading:
        ports = [self._sweep(file).ports for file in files if file != _REMOVED]
        if files == (_REMOVED,):
            terms = np.zeros_like(thru.raw)
        elif ports == [1, 1]:
            forward, reverse = (self._raw(file, [1])[:, 0, 0] for file in files)
            terms = matrix([[0, reverse], [forward, 0]])
        elif len(files) == 1 and ports[0] > 1:
            terms = self._raw(files[0], thru.ports) * (1 - np.eye(2))
        else:
            raise self._text.refusal(
                f"the switch terms of the {thru} are one two-port, with the forward term in S21 and the reverse one "
                "in S12, or a list of two one-ports in that order; give them so"
            )
        return Reading("switch terms", thru.ports, files, terms[None], terms)
