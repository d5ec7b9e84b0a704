"""Sweeps in tables with named columns: Keysight's CSV, the METAS VNA Tools table, and their like."""

import math
import re
import unicodedata
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, format_si, unit_factor, warn
from fourtp.io.sweeps import reading, rounding
from fourtp.io.sweeps.cell_units import with_units, without_units
from fourtp.io.sweeps.comments import reference_with, remarked_impedances
from fourtp.io.sweeps.cv_columns import CV_NAME, covariances_in
from fourtp.io.sweeps.reading import ENTRY, MIXED_MODE, MIXED_MODE_NAME, NO_DATA, SEVERAL, Covariances, Options, Reading
from fourtp.io.sweeps.traces import with_named_traces
from fourtp.io.table import INTERRUPTED, Table, tables_in
from fourtp.io.text import Text
from fourtp.uncertainty import Array

_FREQUENCY = re.compile(r"(?:freq[a-zé]*|f|stimulus)\.?(?:[\s_/(\[]+(?:in )?([a-z]*)[\s)\]]*)?", re.IGNORECASE)
# The words beside an entry's name, in alphabetical order, and the part of it that they mean.
_PARTS = {
    "re": r"re|real",
    "im": r"im|imag|imaginary",
    "mag": r"abs|lin|(lin )?(mag|magnitude)|linmag",
    "db": r"db( log)?( mag| magnitude)?|(db )?logmag|log mag",
    "deg": r"((ang|angle|arg) )?(deg|degrees?)( phase)?",
    "rad": r"(ang|angle|arg|phase) rad|rad",
    "angle": r"ang|angle|arg|phase",
}
_CORRELATION = re.compile(
    r"(?i)(?<![a-z])(?:correl|cov(?:ar[a-z]*)?(?![a-z])|cv(?![a-z])|(?:r|rho|corr) ?[(\[]\W*[rmis])"
)
_UNCERTAINTY = re.compile(r"(?i)(?<![a-z])(?:unc|unsicher|std|sigma|σ|±|var(?:iance)?(?![a-z])|u\d* ?[(_])")
_FORMS = {("re", "im"): "ri"} | {
    (size, angle): form for size, form in (("mag", "ma"), ("db", "db")) for angle in ("deg", "rad", "angle")
}


class _Column(NamedTuple):
    entry: tuple[int, int]
    part: str  # a key of _PARTS; empty for something else, such as a group delay
    is_u: bool


class Entries(NamedTuple):
    """The S-matrix in a table."""

    frequency: Array
    s: Array
    ports: list[int]  # the file's numbers for them
    columns: dict[_Column, int]
    parts: list[tuple[str, str]]  # the two that give each entry, row by row


def read_columns(text: Text, options: Options) -> Reading:
    tables = tables_in(without_units(text), options.decimal)
    table = with_units(sweep_table(text, [with_named_traces(table) for table in tables]), text)
    keywords = [line.text.strip('", ;\t').lower() for line in table.above]
    ended = table.below is not None and re.search(r'(?i)(^|[,;\t"])end($|[,;\t"])', table.below.text)
    if any(re.fullmatch(r"begin([\s,;\"]+\w+_data)?", keyword) for keyword in keywords) and not ended:
        cause = "END does not follow the data, so the file is cut off; copy it again, or add END if it is whole"
        if re.search(r'(?im)^[ \t",;]*+end[ \t",;]*+$', text.content[-100_000:]):
            cause = "END does not follow the last row of numbers; remove what stands between them, or after END"
        raise text.refusal(cause, table.lines[-1])
    has_cv = any(map(CV_NAME.match, table.header))
    found = entries_of(table, "Hz" if has_cv else None)  # METAS's tables are in Hz without saying so
    comments = [line.text.strip('"!#% ') for line in table.above if not re.match(r"(?i)\W*begin\b", line.text)]
    covariances = _covariances(table, found) if has_cv else _uncertainties(table, found, options.k)
    _warn_of_unused(table, found, has_cv)
    reference = reference_with(text, options, None, remarked_impedances(comments))
    return Reading(found.frequency, found.s, reference, comments, covariances, covariances is not None and not has_cv)


def _covariances(table: Table, found: Entries) -> Covariances | None:
    """Outside `.sdatcv`, only the order of the columns says what the indices of CV count."""
    names = [_Column((i, j), part, False) for j in found.ports for i in found.ports for part in ("re", "im")]
    places = [found.columns.get(name, -1) for name in names]
    if min(places) < 0 or places != sorted(places) or set(found.parts) != {("re", "im")}:
        cause = "it is unclear which numbers its covariances belong to"
        cure = "give S as real and imaginary parts in the order S11, S21, …, as .sdatcv does, or remove the covariances"
        raise table.text.refusal(f"{cause}; {cure}", table.header_line)
    return covariances_in(table, found.frequency, len(found.ports), set(found.columns.values()))


def _warn_of_unused(table: Table, found: Entries, has_cv: bool) -> None:
    """A column that is passed over must not take an uncertainty or a correlation with it unseen."""
    if has_cv:
        return
    has_u = any(column.is_u for column in found.columns)
    unused = [name for name in table.header if _CORRELATION.search(name) or (not has_u and _UNCERTAINTY.search(name))]
    if unused:
        warn(
            f'{table.text.name}, line {table.header_line}: the column "{unused[0][:30]}" is not used; if it belongs to '
            'the uncertainty of S, name such columns like "S2,1 u(Mag)", or give covariances like CV[2,1]'
        )


def sweep_table(text: Text, tables: list[Table]) -> Table:
    """The one table that holds S-parameters."""
    tables = [_with_whole_names(table) for table in tables]
    for table in tables:
        if MIXED_MODE_NAME.search(" ".join(table.header)):
            raise text.refusal(MIXED_MODE, table.header_line)
    sweeps = [table for table in tables if ENTRY.search(" ".join(table.header))]
    if len(sweeps) > 1:
        raise text.refusal(f"a second table of S-parameters starts here, {SEVERAL}", sweeps[1].header_line)
    if not sweeps:
        # The reference impedances of a .sdatcv, and its port labels, are small tables themselves.
        if not tables or ENTRY.search(text.content[-100_000:].rstrip().rpartition("\n")[2]):
            raise text.refusal(NO_DATA)
        table = max(tables, key=len)
        names = f" ({', '.join(table.header)[:80]})" if table.header else ""
        cause = f"no column{names} is named as an S-parameter; export S-parameters, or name them like S21(REAL)"
        raise text.refusal(cause, table.header_line)
    table = sweeps[0]
    # Rows that a stray line has parted from their header must not be lost. Another channel has a header of its own.
    for before, after in pairwise(tables[tables.index(table) :]):
        if not any(map(_FREQUENCY.fullmatch, after.header)):
            raise text.refusal(INTERRUPTED, before.below and before.below.number)
    if table.separator == " " and len(table.header) != len(table.cells(0)):  # an editor has expanded the tabs
        return replace(table, header=tuple(re.split(r"(?i) (?=s\[?\d|cv\[)", " ".join(table.header))))
    return table


def _with_whole_names(table: Table) -> Table:
    """A spreadsheet splits a name such as S[2,1] at its comma, and the numbers below stay where they were."""
    names: list[str] = []
    for name in table.header:
        if names and re.search(r"(?i)(?:[\[(]|(?<![a-z])s)\d{1,4}$", names[-1]) and re.match(r"\d", name):
            names[-1] += f",{name}"
        else:
            names.append(name)
    return table if len(names) == len(table.header) else replace(table, header=tuple(names))


def entries_of(table: Table, unit: str | None = None) -> Entries:
    """`unit` is that of the frequency, where the format fixes it."""
    text = table.text
    columns = {}
    for index, name in enumerate(table.header):
        if re.match(r"(?i)s\d{3,4}\b", name):
            cause = f'"{name[:30]}" does not show where one port number ends; name it like S10_1'
            raise text.refusal(cause, table.header_line)
        column = _column(name)
        if column:
            if column.part and column in columns:
                raise text.refusal(f'two columns hold "{name}", {SEVERAL}', table.header_line)
            columns[column] = index
    ports = reading.whole_matrix(text, (column.entry for column in columns))
    reading.check_size(text, len(table), len(ports))
    entries = [(i, j) for i in ports for j in ports]
    parts = [_parts_of(table, columns, entry) for entry in entries]
    chosen = [columns[_Column(entry, part, False)] for entry, two in zip(entries, parts, strict=True) for part in two]
    at, factor = frequency_column(table, unit)
    numbers = table.numbers([at, *chosen])
    first, second = numbers[:, 1::2], numbers[:, 2::2]
    s: Array = np.empty(first.shape, complex)
    for two in dict.fromkeys(parts):
        alike = [index for index, other in enumerate(parts) if other == two]
        sizes, angles = first[:, alike], second[:, alike]
        if two[0] == "mag" and (sizes < 0).any():
            cause = "a magnitude is negative; if the magnitudes are in decibels, add (dB) to their names"
            raise text.refusal(cause, table.lines[np.argwhere(sizes < 0)[0, 0]])
        if two[1] == "angle" and 0 < np.abs(angles).max() <= 2 * math.pi:
            cause = "the phases may be in degrees or in radians; add (deg) or (rad) to their names"
            raise text.refusal(cause, table.header_line)
        angles = np.degrees(np.clip(angles, -1e300, 1e300)) if two[1] == "rad" else angles
        s[:, alike] = reading.from_pair(sizes, angles, _FORMS[two])
        rounding.check_values(text, sizes, angles, _FORMS[two])
    frequency = np.clip(numbers[:, 0], -1, 1e30) * factor
    s = s.reshape(-1, len(ports), len(ports))
    reading.check_range(text, frequency, s, table.lines)
    rounding.check_frequencies(text, numbers[:, 0])
    return Entries(frequency, s, ports, columns, parts)


def _column(name: str) -> _Column | None:
    name = unicodedata.normalize("NFKC", name.replace("º", "°")).lower().replace("°", " deg ")
    entry = ENTRY.search(name)
    if not entry:
        return None
    i, j = (int(number) for number in entry.groups() if number)
    rest, is_u = re.subn(r"(?<![a-z])u\d* ?\(", " ", f"{name[: entry.start()]} {name[entry.end() :]}")
    # Keysight's unit for a plain number is U, and Rohde & Schwarz puts the trace before the entry.
    words = sorted(set(re.findall(r"[^\W_]+", re.sub(r"trc?\d+|\(u\)", " ", rest))))
    part = next((part for part, pattern in _PARTS.items() if re.fullmatch(pattern, " ".join(words))), "")
    return _Column((i, j), part, bool(is_u))


def _parts_of(table: Table, columns: dict[_Column, int], entry: tuple[int, int]) -> tuple[str, str]:
    whole = [two for two in _FORMS if all(_Column(entry, part, False) in columns for part in two)]
    if not whole:
        names = ", ".join(f'"{table.header[at]}"' for column, at in columns.items() if column.entry == entry)
        cure = "export real and imaginary parts, or magnitude and phase"
        if table.text.guessed.intersection(names) - {"°"}:
            cure = "if the names are garbled, give the code page, as in `encoding='cp850'`; or else " + cure
        raise table.text.refusal(f"it holds only part of S{entry[0]},{entry[1]} ({names}); {cure}", table.header_line)
    return next((two for two in whole if _Column(entry, two[0], True) in columns), whole[0])


def frequency_column(table: Table, unit: str | None) -> tuple[int, float]:
    text, line = table.text, table.header_line
    matches = [_FREQUENCY.fullmatch(unicodedata.normalize("NFKC", name)) for name in table.header]
    found = [(index, match[1]) for index, match in enumerate(matches) if match]
    if not found:
        raise text.refusal('no column is the frequency; export a frequency sweep, or name it like "Freq(Hz)"', line)
    units = {symbol.lower() for _, symbol in found if symbol}
    if len(found) > 1 and (len(units) > 1 or np.ptp(table.numbers([index for index, _ in found]), axis=1).any()):
        raise text.refusal(f"its frequency columns differ, {SEVERAL}", line)
    index, symbol = found[0]
    if not (symbol or unit):
        warn(f'{text.name}, line {line}: the frequency has no unit, so Hz is assumed; name it like "Freq(Hz)"')
    try:
        return index, unit_factor(symbol or unit or "Hz", "Hz")
    except InputError as error:
        raise text.refusal(str(error), line) from None


def _uncertainties(table: Table, found: Entries, k: float | None) -> Covariances | None:
    """Each entry's covariance of real and imaginary part, to first order, from the columns such as u(Mag)."""
    if not any(column.is_u for column in found.columns):
        return None
    u = _stated(table, found) / (k or 1)
    s = found.s.reshape(len(table), -1)
    polar = np.array([two != ("re", "im") for two in found.parts])
    # From here on u lies along and across each entry, in the unit of S.
    u[..., 0] *= np.where([two[0] == "db" for two in found.parts], np.abs(s) * math.log(10) / 20, 1)
    u[..., 1] *= np.where(polar, np.abs(s), 1)
    unknown = np.asarray(~(u > 0).all(axis=2))
    if not (u > 0).any():
        warn(f"{table.text.name}: its columns of uncertainty hold only NaN or zero, so it is read as having none")
        return None
    source = f"divided by k = {k:g}" if k else "taken as standard uncertainties as it states no coverage factor"
    source = f"the file's uncertainties, {source}, with no correlation between its columns or across frequency"
    if unknown.any():
        largest = np.nan_to_num(u).max(axis=(0, 2))
        largest = np.where(unknown.all(axis=0), largest.max(), largest)
        u = np.where(unknown[..., None], largest[:, None], u)
        rows = np.flatnonzero(unknown.any(axis=1))
        rule = "the largest that the file gives for the same entry of S"
        source += f"; at {len(rows)} of {len(table)} points it gives none, and {rule} stands in"
        warn(
            f"{table.text.name}, line {table.lines[rows[0]]}: an uncertainty is NaN, zero or missing at {len(rows)} of "
            f"{len(table)} points, first at {format_si(found.frequency[rows[0]], 'Hz')}; {rule} stands in, in every "
            "direction. Remove those rows if that may be too small"
        )
    angle = np.where(polar, np.angle(s), 0)
    cos, sin = np.cos(angle), np.sin(angle)
    along, across = u[..., 0] ** 2, u[..., 1] ** 2
    values = [cos**2 * along + sin**2 * across, sin**2 * along + cos**2 * across, cos * sin * (along - across)]
    real = 2 * np.arange(s.shape[1])
    pairs = np.column_stack([np.r_[real, real + 1, real], np.r_[real, real + 1, real + 1]])
    return Covariances(pairs, np.concatenate(values, axis=1), source)


def _stated(table: Table, found: Entries) -> Array:
    """(points, entries, 2), with angles in radians and NaN where the file gives none."""
    places, indices, factors = [], [], []
    entries = [(i, j) for i in found.ports for j in found.ports]
    wanted = [(entry, part) for entry, two in zip(entries, found.parts, strict=True) for part in two]
    for place, (entry, part) in enumerate(wanted):
        # An uncertainty whose name has no unit has that of its value.
        names = {"db": ("db", "mag"), "deg": ("deg", "rad", "angle"), "rad": ("rad", "deg", "angle")}.get(part, (part,))
        name = next((name for name in names if _Column(entry, name, True) in found.columns), None)
        if name:
            places.append(place)
            indices.append(found.columns[_Column(entry, name, True)])
            factors.append(math.pi / 180 if name == "deg" or (name == "angle" and part != "rad") else 1)
    if not indices:
        cause = "its uncertainties are not those of its values; export both in one form"
        raise table.text.refusal(cause, table.header_line)
    numbers = table.numbers(indices, gaps=True)
    wrong = np.argwhere((numbers < 0) | (numbers > 1e15))
    if wrong.size:
        raise table.text.refusal("an uncertainty is negative or huge; correct it", table.lines[wrong[0, 0]])
    u = np.full((len(table), len(wanted)), np.nan)
    u[:, places] = numbers * factors
    return u.reshape(len(table), -1, 2)
