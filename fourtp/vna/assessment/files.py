"""Reading an assessment's job, and writing the VNA's file."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import groupby
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BeforeValidator, PlainValidator

from fourtp.core import (
    SIMULATED,
    InputError,
    Origin,
    Quantity,
    StrPath,
    __version__,
    counted,
    format_si,
    nearest,
    notices_of,
    parse_gain_error,
    printable,
    whole_numbers,
)
from fourtp.core.constants import MAX_PORTS
from fourtp.io.sweeps.formats import read_sweep
from fourtp.io.text import Text
from fourtp.io.toml import FORMAT, Frequency, Length, Resistance, Schema, parse_toml, read_toml, relative_to, validated
from fourtp.network.sweep import Sweep, same_grid
from fourtp.uncertainty import Array, nominal
from fourtp.uncertainty.chunks import evenly
from fourtp.vna.assessment.evidence import DEFAULTS, FEWEST_POINTS, Readings, Span
from fourtp.vna.assessment.findings import Experiments, Finding, size_in_words, spans_of
from fourtp.vna.assessment.ripple import Line, check_line
from fourtp.vna.assessment.scatter import check_alike, check_isolated
from fourtp.vna.assessment.verification import Verification, verification_of
from fourtp.vna.calibration.files import DefinitionKeys
from fourtp.vna.error_model import OPTIONAL_TERMS, TERM_UNITS

_MOST_POINTS = 2001  # of a verification standard; more add nothing to a mean square
_STATED_LOSS = 0.1  # the relative uncertainty of a loss that the job gives


def _as_list(given: Any) -> Any:
    return [given] if isinstance(given, str | float | int) else given


def _ports(given: Any) -> tuple[int, ...]:
    ports = whole_numbers(given)
    if not ports or not all(type(port) is int and 1 <= port <= MAX_PORTS for port in ports):
        raise InputError("give the VNA's ports as whole numbers from 1, such as [1, 2]")
    if len(set(ports)) < len(ports):
        raise InputError("a port is named twice; name each once")
    return tuple(ports)


def _end(given: Any) -> str:
    end = str(given).strip().lower()
    if end not in ("short", "load"):
        cure = nearest(end, ["short", "load"])
        raise InputError(f'"{given}" is no end of a line; {cure} (leave the key out for a line between two ports)')
    return end


class _Sweeps(Schema):
    sweeps: Annotated[tuple[str, ...], BeforeValidator(_as_list)]
    ports: Annotated[tuple[int, ...], PlainValidator(_ports)] | None = None


class _Named(_Sweeps):
    name: str | None = None


class _Standard(_Sweeps, DefinitionKeys):
    pass


class _AirLine(_Named):
    length: Length
    end: Annotated[Literal["short", "load"], PlainValidator(_end)] | None = None
    impedance: Resistance | None = None
    loss: Annotated[float, PlainValidator(parse_gain_error)] | None = None


class _JobFile(Schema):
    calibration: str | None = None
    bands: Annotated[tuple[Frequency, ...], BeforeValidator(_as_list)] = ()
    repeats: tuple[_Named, ...] = ()
    reconnections: tuple[_Named, ...] = ()
    isolation: tuple[_Named, ...] = ()
    verification: tuple[_Standard, ...] = ()
    air_line: tuple[_AirLine, ...] = ()


@dataclass(frozen=True)
class Job:
    experiments: Experiments
    spans: list[Span]
    calibration: str | None
    origins: tuple[Origin, ...]


def load_job(path: StrPath, **reading: Any) -> Job:
    text = read_toml(path)
    file = validated(text, parse_toml(text), _JobFile)
    reader = _Reader(text, reading)

    def each_of(table: str, read: Any) -> list[Any]:
        found = []
        for number, keys in enumerate(getattr(file, table), 1):
            with _at(text, f"{table}[{number}]"):
                found.append(read(keys, keys.name or _by_its_files(keys.sweeps)))
        return found

    experiments = Experiments(
        each_of("repeats", reader.repeated),
        each_of("reconnections", reader.repeated),
        each_of("isolation", reader.isolated),
        each_of("verification", reader.standard),
        each_of("air_line", reader.line),
    )
    if not experiments.ports:
        raise text.refusal(
            "it names no sweeps; add [[repeats]], [[reconnections]], [[verification]], [[air_line]] or [[isolation]]"
        )
    with _at(text, "bands"):
        spans = spans_of(experiments, file.bands)
    return Job(experiments, spans, file.calibration, tuple(dict.fromkeys(reader.origins)))


def _by_its_files(sweeps: Sequence[str]) -> str:
    return f"{sweeps[0]} and {len(sweeps) - 1} more" if len(sweeps) > 1 else "".join(sweeps)


@contextmanager
def _at(text: Text, place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise text.refusal(f"{place}: {str(error).removeprefix(f'{text.name}: ')}") from None


class _Reader:
    """Makes the experiments of a job's tables, and notes the files that they rest on."""

    def __init__(self, text: Text, reading: dict[str, Any]) -> None:
        self.text, self.reading = text, reading
        self.origins = [text.origin()]

    def readings(self, keys: _Sweeps, name: str) -> Readings:
        for path in keys.sweeps:
            if re.search(r"[*?]|\[.+\]", path) and not relative_to(self.text, path).exists():
                raise InputError(f'"{path}": wildcards are not expanded; list the files')
        sweeps = [read_sweep(relative_to(self.text, path), **self.reading).renormalized() for path in keys.sweeps]
        if not sweeps:
            raise InputError("sweeps is empty; name the files")
        self.origins += [sweep.origin for sweep in sweeps]
        first = sweeps[0]
        for sweep in sweeps:
            if sweep.ports != first.ports or not same_grid(sweep.frequency, first.frequency):
                raise InputError(f"{sweep.name} and {first.name} differ in ports or frequencies; save all alike")
        frequency, rows = np.unique(first.frequency, return_index=True)
        rows = rows[frequency > 0]
        if len(rows) < FEWEST_POINTS:
            raise InputError(f"{first.name} has {counted(len(rows), 'point')}; sweep at least {FEWEST_POINTS}")
        ports = keys.ports or tuple(range(1, first.ports + 1))
        s = np.array([_of_ports(sweep, ports)[rows] for sweep in sweeps])
        readings = Readings(name, first.frequency[rows], s, ports)
        check_alike(readings)
        return readings

    def repeated(self, keys: _Sweeps, name: str) -> Readings:
        readings = self.readings(keys, name)
        if len(readings.s) < 2:
            raise InputError("one sweep shows no scatter; give two or more, in a list")
        return readings

    def isolated(self, keys: _Sweeps, name: str) -> Readings:
        readings = self.repeated(keys, name)
        if len(readings.ports) < 2:
            raise InputError("leakage passes between ports; give sweeps of two ports or more")
        check_isolated(readings)
        return readings

    def standard(self, keys: _Standard, name: str) -> Verification:
        readings = self.readings(keys, name)
        readings = readings.at(evenly(len(readings.frequency), _MOST_POINTS))
        try:
            definition = keys.defined(self.text, len(readings.ports), **self.reading)
        except InputError as error:
            if keys.ports or len(readings.ports) == 1:
                raise
            raise InputError(f"{error}. For a one-port standard, name its port, as in ports = [1]") from None
        self.origins += definition.origins
        covered = definition.covers(readings.frequency)
        if covered.sum() < FEWEST_POINTS:
            raise InputError(f"its definition covers {counted(covered.sum(), 'point')} of the sweep; give a wider one")
        return verification_of(readings, covered, definition.at(readings.frequency[covered]))

    def line(self, keys: _AirLine, name: str) -> Line:
        readings = self.readings(keys, name)
        if keys.end and len(readings.ports) != 1:
            raise InputError(f"a line that ends in a {keys.end} is on one port; name it, as in ports = [1]")
        if not keys.end and len(readings.ports) != 2:
            raise InputError('give end = "short" or end = "load", or the two ports that the line was between')
        if not 1e-3 <= keys.length.value <= 3:
            raise InputError('the length must be from 1 mm to 3 m; give it with its unit, as in "300 ± 0.003 mm"')
        if keys.impedance and not (abs(keys.impedance.value - 50) <= 1 and keys.impedance.u > 0):
            raise InputError('the impedance must be near 50 Ω and have an uncertainty, as in "50.01 ± 0.03 ohm"')
        if keys.loss is not None and not 0 <= keys.loss <= 0.1 * keys.length.value**0.5:
            raise InputError('this loss is no air line\'s; give that of the whole line at 1 GHz, as in "0.09 dB"')
        loss = None if keys.loss is None else Quantity(keys.loss, _STATED_LOSS * keys.loss)
        line = Line(name, readings.frequency, readings.s, readings.ports, keys.length, keys.end, keys.impedance, loss)
        check_line(line)
        return line


def _of_ports(sweep: Sweep, ports: tuple[int, ...]) -> Array:
    """A file of just so many ports has them in the VNA's rising order. In a larger one port k is the VNA's."""
    if len(ports) == sweep.ports:
        order = np.argsort(np.argsort(ports))
    elif max(ports) <= sweep.ports:
        order = np.array(ports) - 1
    else:
        raise InputError(f"{sweep.name} is a {sweep.ports}-port, which cannot hold ports = {list(ports)}; check them")
    return nominal(sweep.s)[:, order][:, :, order]


def vna_text(
    findings: Sequence[Finding],
    calibration: str | None,
    origins: Sequence[Origin],
    notes: Sequence[str],
    warnings: Sequence[str],
) -> str:
    """What `load_vna` reads. A term that is assumed in any band is left out at the top, which makes that warn."""
    import tomlkit

    bands = [list(band) for _, band in groupby(findings, lambda finding: finding.low)]
    assumed = [term for term in TERM_UNITS if any(f.term == term and f.status == "assumed" for f in findings)]
    head = [f"{SIMULATED}. {meaning}" for meaning in notices_of(origins).values()]
    head += [f"Standard uncertainties of a VNA, assessed by fourtp {__version__} from {origins[0].name}.", *notes]
    head += [f"ASSUMED, in one band or more: {', '.join(assumed)}."] if assumed else []
    head += [f"Warning: {warning}" for warning in warnings]
    lines = [*(line for words in head for line in _comment(words)), f"format = {FORMAT}"]
    if calibration is not None:
        lines.append(f"calibration = {tomlkit.string(calibration).as_string()}")

    sizes = dict(DEFAULTS)  # what `load_vna` would have so far
    postponed = [f for f in bands[0] if f.term in assumed and f.term not in OPTIONAL_TERMS and _is_written(f, sizes)]
    lines += ["", f"# From {Span(bands[0][0].low, bands[0][0].high)}"]
    lines += _entries([finding for finding in bands[0] if finding not in postponed], sizes)
    if postponed:
        lines += ["", *_comment("These are of the same band. They stand apart so that reading this file warns.")]
        lines += [*_heading(1.0), *_entries(postponed, sizes)]
    for band in bands[1:]:
        lines += ["", f"# From {Span(band[0].low, band[0].high)}", *_heading(band[0].low), *_entries(band, sizes)]
    small = [term for term in TERM_UNITS if sizes[term] < DEFAULTS[term]]
    if small:
        lines += [
            "",
            "# Nothing was measured up here, so no term stays below its default.",
            *_heading(findings[-1].high),
        ]
        lines += [_assignment(term, DEFAULTS[term]) for term in small]
    inputs = [f"# {printable(origin.name)}  {origin.sha256[:16]}" for origin in origins]
    return "\n".join([*lines, "", "# The inputs, with the start of their SHA-256:", *inputs, ""])


def _is_written(finding: Finding, sizes: dict[str, float]) -> bool:
    return finding.status != "assumed" or finding.size != sizes[finding.term]


def _entries(findings: Sequence[Finding], sizes: dict[str, float]) -> list[str]:
    """It brings `sizes` up to date."""
    lines = []
    for finding in findings:
        source = f" from {', '.join(finding.sources)}" if finding.sources else ""
        status = finding.status.upper() if finding.status == "assumed" else finding.status
        lines += _comment(f"{finding.term}: {status}{source}{'; ' if finding.reason else ''}{finding.reason}")
        if _is_written(finding, sizes):
            lines.append(_assignment(finding.term, finding.size))
            sizes[finding.term] = finding.size
    return lines


def _assignment(term: str, size: float) -> str:
    words = size_in_words(term, size)
    return f'{term} = "{words}"' if TERM_UNITS[term] else f"{term} = {re.sub('e-0', 'e-', words)}"


def _heading(edge: float) -> list[str]:
    return ["[[band]]", f'above = "{format_si(edge, "Hz", 15)}"']


def _comment(words: str) -> list[str]:
    return textwrap.wrap(printable(words), 110, initial_indent="# ", subsequent_indent="#   ", break_long_words=False)
