"""Reading Touchstone files."""

import math
import re
from contextlib import suppress
from itertools import islice, pairwise

import numpy as np

from fourtp.core import InputError, warn
from fourtp.io.numbers import RowStyle, check_last_number, row_style
from fourtp.io.sweeps import rounding
from fourtp.io.sweeps.reading import NO_DATA, SEVERAL, Options, Reading, check_range, check_size
from fourtp.io.sweeps.touchstone_header import Layout, layout_of
from fourtp.io.sweeps.touchstone_reference import reference_of
from fourtp.io.text import Text
from fourtp.network.algebra import from_voltage_current
from fourtp.network.sweep import as_pseudo_waves
from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import chunks, evenly

_HIGHEST = 2000  # GHz; no VNA reaches it
_HERTZ = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9}


def read_touchstone(text: Text, options: Options) -> Reading:
    layout = layout_of(text)
    if not layout.rows:
        raise text.refusal(NO_DATA)
    style, numbers = RowStyle(), _plain_numbers(layout) if options.decimal != "," else None
    if numbers is None:
        style = row_style(text, layout.rows, layout.lines, options.decimal)
        layout.rows = [style.plain(text, row, line) for row, line in zip(layout.rows, layout.lines, strict=True)]
    if "" in layout.rows:
        raise text.refusal("this line holds no number; remove it", layout.lines[layout.rows.index("")])
    counts = list(map(len, map(str.split, layout.rows)))
    last_numbers = [row.split()[-1] for row in layout.rows[-12:]]
    counts = _drop_extra_columns(layout, style, counts)
    ports = _port_count(layout, counts)
    starts = _record_starts(layout, counts, ports)
    check_last_number(text, last_numbers, layout.lines[-1])
    if numbers is None or len(numbers) != sum(counts[: starts[-1]]):
        numbers = np.concatenate([_numbers(layout.rows[part]) for part in chunks(starts[-1])])
    records = numbers.reshape(len(starts) - 1, -1)
    sample = records[evenly(len(records), 200)]
    _check_options(layout, sample)

    with np.errstate(all="ignore"):  # values out of range are refused next
        frequency, values = records[:, 0] * _HERTZ[layout.unit], _matrices(layout, records[:, 1:], ports)
    check_range(text, frequency, values, np.asarray(layout.lines)[starts[:-1]])
    _check_one_sweep(layout, starts, frequency)
    rounding.check_frequencies(text, records[:, 0])
    rounding.check_values(text, sample[:, 1::2], sample[:, 2::2], layout.form)
    values = _in_port_order(layout, values)
    reference = reference_of(layout, style, options, len(frequency), ports)
    if layout.options is None:
        assumed = f"GHz, S, magnitude and angle, and {reference[0, 0].real:g} Ω"
        warn(f"{text.name}: it has no option line, so {assumed} are assumed")
    try:
        return Reading(frequency, _as_s(layout, values, reference), reference, layout.comments)
    except InputError as error:
        raise text.refusal(str(error)) from None


def _ports_by_name(layout: Layout) -> int | None:
    suffix = re.search(r"(?i)\.[syzgh]([1-9]\d{0,3})p$", layout.text.name)
    return int(suffix[1]) if suffix else None


def _drop_extra_columns(layout: Layout, style: RowStyle, counts: list[int]) -> list[int]:
    """Some VNAs append pairs of their own to each line of a one-port or a two-port. Returns the new counts."""
    ports, count = layout.ports or _ports_by_name(layout), counts[0]
    if ports not in (1, 2) or layout.version != 1 or layout.options is None or len(set(counts)) > 1:
        return counts
    size = 1 + 2 * ports**2
    is_record = count == 1 + 2 * math.isqrt(count // 2) ** 2
    if count < size or count % 2 == 0 or is_record:
        return counts
    rows = [row.split() for row in layout.rows]
    first, second = np.array([row[:2] for row in rows], dtype=float).T
    numbered = first[0] in (0, 1) and np.all(np.diff(first) == 1) and np.all(np.diff(second) > 0) and second[-1] > 1
    split_at_decimal_commas = style.commas_separate and not any("." in row for row in layout.rows)
    if numbered or split_at_decimal_commas:
        return counts
    warn(
        f"{layout.text.name}, line {layout.lines[0]}: each line has {count} numbers, and a {ports}-port has {size}; "
        f"the last {count - size} are passed over, so check that the first are the frequency and the parameters"
    )
    layout.rows = [" ".join(row[:size]) for row in rows]
    return [size] * len(counts)


def _port_count(layout: Layout, counts: list[int]) -> int:
    if layout.ports is not None:
        return layout.ports
    # Values come in pairs, so a line that starts with a frequency is the only kind with an odd count.
    starts = list(islice((i for i, count in enumerate(counts) if count % 2), 3))
    lengths = {sum(counts[a:b]) for a, b in pairwise(starts)}
    first = sum(counts[: starts[1]] if len(starts) > 1 else counts)
    shown = math.isqrt(first // 2)
    fits = shown > 0 and 1 + 2 * shown**2 == first
    suffix = _ports_by_name(layout)
    ports = suffix or shown
    if suffix and fits and len(lengths) == 1 and shown != ports:
        warn(f"{layout.text.name}: the name says {ports} ports, but the data are those of {shown}")
        ports = shown
    if not (suffix or fits):
        cause = f"{first} numbers are no whole record of any network; check that this is a complete Touchstone file"
        if set(counts) == {5}:
            cause += ", or end its name with .s1p if each line starts with a one-port's numbers"
        raise layout.text.refusal(cause, layout.lines[0])
    check_size(layout.text, 1, ports)
    return ports


def _record_starts(layout: Layout, counts: list[int], ports: int) -> list[int]:
    """The row at which each frequency starts, and then the row after the last."""
    text = layout.text
    size = 1 + (2 * ports**2 if layout.triangle == "full" else ports * (ports + 1))
    if layout.version == 1 and ports == 2 and 5 in counts[1:]:  # noise data follow, with no keyword
        noise = counts.index(5, 1)
        before, after = (float(layout.rows[i].split()[0]) for i in (noise - 1, noise))
        if set(counts[noise:]) == {5} and after <= before and counts[noise - 1] == 9:
            counts = counts[:noise]
    lengths = np.array(counts)
    filled = np.r_[0, np.cumsum(lengths)] % size  # of a record, before each row and after the last
    misfits = (filled[:-1] + lengths > size) | ((layout.version == 1) & (lengths % 2 == (filled[:-1] > 0)))
    if misfits.any():
        cause = (
            f"the numbers here do not fit a {ports}-port, which has {size} for each frequency; "
            "look for a missing or extra number on this line or the one before"
        )
        raise text.refusal(cause, layout.lines[int(misfits.argmax())])
    starts = np.flatnonzero(filled == 0).tolist()
    if filled[-1]:
        cause = f"the file is cut off: its last frequency has {filled[-1]} of {size} numbers; copy or export it again"
        raise text.refusal(cause, layout.lines[len(counts) - 1])
    check_size(text, len(starts) - 1, ports)
    if layout.points not in (None, len(starts) - 1):
        raise text.refusal(
            f"it declares {layout.points} frequencies and holds {len(starts) - 1}, so it is cut off or was edited; "
            "export it again"
        )
    return starts


def _numbers(rows: list[str]) -> Array:
    return np.loadtxt([" ".join(rows)], comments=None, ndmin=1)


def _plain_numbers(layout: Layout) -> Array | None:
    """All of them at once, if they are written as instruments write them. Any others are looked at row by row."""
    with suppress(ValueError):
        return _numbers(layout.rows) if layout.is_plain else None
    return None


def _matrices(layout: Layout, pairs: Array, ports: int) -> Array:
    if ports == 2 and layout.version == 2 and layout.triangle == "full" and layout.two_port_order is None:
        raise layout.text.refusal("[Two-Port Data Order] is missing, so S21 and S12 cannot be told apart; add it")
    # A sweep's identity rests on every bit of its values, so the order of these operations must stay.
    if layout.form == "ri":
        entries = np.ascontiguousarray(pairs).view(complex)
    else:
        moduli = 10 ** (pairs[:, ::2] / 20.0) if layout.form == "db" else pairs[:, ::2]
        entries = moduli * np.exp(1j * pairs[:, 1::2] * np.pi / 180)
    if layout.triangle == "full":
        matrices = entries.reshape(-1, ports, ports)
        return matrices.mT if ports == 2 and layout.two_port_order != "12_21" else matrices
    rows, columns = np.tril_indices(ports) if layout.triangle == "lower" else np.triu_indices(ports)
    matrices = np.empty((len(entries), ports, ports), complex)
    matrices[:, rows, columns] = matrices[:, columns, rows] = entries
    return matrices


def _check_options(layout: Layout, sample: Array) -> None:
    """Refuse numbers that cannot be in GHz, or magnitude and angle, where only the default says that they are."""
    highest, lowest = sample[:, 0].max(), sample[:, 1::2].min()
    doubt = ""
    if "unit" not in layout.stated and highest > _HIGHEST:
        doubt = f"a frequency of {highest:g} cannot be in GHz"
    elif "form" not in layout.stated and lowest < 0:
        doubt = f"{lowest:g} cannot be a magnitude"
    elif layout.options is None and 0 < np.abs(sample[:, 2::2]).max() <= 1:
        doubt = "its angles would all be below 1°, like imaginary parts"
    if doubt:
        missing = "it has no option line" if layout.options is None else "its option line is incomplete"
        cure = 'put one such as "# Hz S RI R 50" above the numbers, with their unit and form (RI, MA or DB)'
        line = layout.options_line or layout.lines[0]
        raise layout.text.refusal(f"{missing}, and Touchstone's default does not fit, as {doubt}; {cure}", line)
    if layout.form == "ma" and lowest < 0:
        warn(
            f"{layout.text.name}, line {layout.options_line}: the option line says MA, but {lowest:g} is no magnitude; "
            "check whether it should say DB or RI"
        )


def _check_one_sweep(layout: Layout, starts: list[int], frequency: Array) -> None:
    """The option line may stand again between the segments of a sweep, but the frequency must not start again."""
    for row, line in layout.repeated_options:
        point = int(np.searchsorted(starts, row))
        if point < len(frequency) and (starts[point] != row or frequency[point] < frequency[point - 1]):
            raise layout.text.refusal(f"the frequencies start again after a second option line, {SEVERAL}", line)
        if point < len(frequency) and frequency[point] == frequency[0]:
            raise layout.text.refusal(f"the frequency repeats after a second option line, {SEVERAL}", line)


def _in_port_order(layout: Layout, values: Array) -> Array:
    """[Mixed-Mode Order] names the port of each row and column. [Reference] stays in the order of the ports."""
    listed, ports = layout.port_order, values.shape[-1]
    if not layout.port_order_line:
        return values
    if sorted(listed) != list(range(1, ports + 1)):
        cause = f"[Mixed-Mode Order] must name each of S1 to S{ports} once; correct or remove it"
        raise layout.text.refusal(cause, layout.port_order_line)
    if layout.parameter in "gh" and listed != sorted(listed):
        cause = "[Mixed-Mode Order] is not defined for G- and H-parameters; export S-parameters"
        raise layout.text.refusal(cause, layout.port_order_line)
    order = np.argsort(listed)
    return values[:, order][:, :, order]


def _as_s(layout: Layout, values: Array, reference: Array) -> Array:
    ports = values.shape[-1]
    if layout.parameter == "s":
        return as_pseudo_waves(values, reference, _waves(layout) if np.iscomplexobj(reference) else "pseudo")
    if layout.parameter in "gh" and ports != 2:
        raise InputError(f"{layout.parameter.upper()}-parameters need two ports; export S-parameters")
    if layout.version == 1 and np.iscomplexobj(reference):
        raise InputError("version 1 does not define parameters normalised to a complex impedance; export S-parameters")
    # The rows of the matrix give either a port's voltage or its current; the other is the stimulus.
    gives_voltage = np.resize({"z": [1], "y": [0], "h": [1, 0], "g": [0, 1]}[layout.parameter], ports)[:, None]
    one = np.eye(ports)
    voltage, current = np.where(gives_voltage, values, one), np.where(gives_voltage, one, values)
    # Version 1 has already divided by the reference.
    return from_voltage_current(voltage, current, 1.0 if layout.version == 1 else reference)


def _waves(layout: Layout) -> str:
    """The definition of S for complex references, which Touchstone itself does not provide for."""
    stated = re.search(r"(?i)uses\W+the\W+(power|pseudo|traveling)\W+definition", " ".join(layout.comments))
    if stated:
        return stated[1].lower()
    if layout.port_impedances:  # as HFSS writes them
        return "traveling"
    warn(f"{layout.text.name}: its reference impedance is complex; power waves are assumed, as scikit-rf writes them")
    return "power"
