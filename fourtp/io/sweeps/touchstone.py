"""Reading and writing Touchstone files. scikit-rf parses the records once they are tidied and checked."""

import io
import math
import re
from itertools import pairwise

import numpy as np

from fourtp.core import InputError, warn
from fourtp.io.numbers import NUMBER, RowStyle, check_last_number, row_style
from fourtp.io.sweeps import rounding
from fourtp.io.sweeps.reading import NO_DATA, Options, Reading, check_range, check_size
from fourtp.io.sweeps.touchstone_header import Layout, layout_of
from fourtp.io.text import Text
from fourtp.network.algebra import from_voltage_current
from fourtp.network.sweep import Sweep, as_pseudo_waves
from fourtp.uncertainty import Array, nominal
from fourtp.uncertainty.chunks import chunks, evenly


def read_touchstone(text: Text, options: Options) -> Reading:
    layout = layout_of(text)
    if not layout.rows:
        raise text.refusal(NO_DATA)
    style = row_style(text, layout.rows, layout.lines, options.decimal)
    layout.rows = [style.plain(text, row, line) for row, line in zip(layout.rows, layout.lines, strict=True)]
    if "" in layout.rows:
        raise text.refusal("this line holds no number; remove it", layout.lines[layout.rows.index("")])
    counts = [len(row.split()) for row in layout.rows]
    ports = _port_count(layout, counts)
    starts = _record_starts(layout, counts, ports)
    check_last_number(text, [row.split()[-1] for row in layout.rows[-12:]], layout.lines[-1])

    parts = [_parsed(layout, ports, starts[part.start : part.stop + 1]) for part in chunks(len(starts) - 1)]
    frequency, values = (np.concatenate(column) for column in zip(*parts, strict=True))
    check_range(text, frequency, values, np.asarray(layout.lines)[starts[:-1]])
    _check_rounding(layout, starts)
    stated = _reference(layout, style, len(frequency), ports)
    reference = options.reference_for(text, stated) * np.ones((len(frequency), ports))
    if layout.options is None:
        assumed = f"GHz, S, magnitude and angle, and {reference[0, 0].real:g} Ω"
        warn(f"{text.name}: it has no option line, so {assumed} are assumed")
    try:
        return Reading(frequency, _as_s(layout, values, reference), reference, layout.comments)
    except InputError as error:
        raise text.refusal(str(error)) from None


def _port_count(layout: Layout, counts: list[int]) -> int:
    if layout.ports is not None:
        return layout.ports
    # Values come in pairs, so a line that starts with a frequency is the only kind with an odd count.
    starts = [i for i, count in enumerate(counts) if count % 2][:3]
    lengths = {sum(counts[a:b]) for a, b in pairwise(starts)}
    first = sum(counts[: starts[1]] if len(starts) > 1 else counts)
    shown = math.isqrt(first // 2)
    fits = shown > 0 and 1 + 2 * shown**2 == first
    suffix = re.search(r"(?i)\.[syzgh]([1-9]\d{0,3})p$", layout.text.name)
    ports = int(suffix[1]) if suffix else shown
    if suffix and fits and len(lengths) == 1 and shown != ports:
        warn(f"{layout.text.name}: the name says {ports} ports, but the data are those of {shown}")
        ports = shown
    if not (suffix or fits):
        cause = f"{first} numbers are no whole record of any network; check that this is a complete Touchstone file"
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
    starts, filled = [0], 0
    for row, count in enumerate(counts):
        if filled + count > size or (layout.version == 1 and count % 2 == bool(filled)):
            cause = (
                f"the numbers here do not fit a {ports}-port, which has {size} for each frequency; "
                "look for a missing or extra number on this line or the one before"
            )
            raise text.refusal(cause, layout.lines[row])
        filled = (filled + count) % size
        if not filled:
            starts.append(row + 1)
    if filled:
        cause = f"the file is cut off: its last frequency has {filled} of {size} numbers; copy or export it again"
        raise text.refusal(cause, layout.lines[len(counts) - 1])
    check_size(text, len(starts) - 1, ports)
    if layout.points not in (None, len(starts) - 1):
        raise text.refusal(
            f"it declares {layout.points} frequencies and holds {len(starts) - 1}, so it is cut off or was edited; "
            "export it again"
        )
    return starts


def _parsed(layout: Layout, ports: int, starts: list[int]) -> tuple[Array, Array]:
    from skrf.io.touchstone import Touchstone

    if ports == 2 and layout.version == 2 and layout.triangle == "full" and layout.two_port_order is None:
        raise layout.text.refusal("[Two-Port Data Order] is missing, so S21 and S12 cannot be told apart; add it")
    # Always as S: scikit-rf scales version 1 Y-parameters the wrong way, and cannot mirror a triangle in 21_12.
    order = "12_21" if layout.triangle != "full" else layout.two_port_order or "21_12"
    header = [
        "[Version] 2.0",
        f"# {layout.unit} S {layout.form} R 50",
        f"[Number of Ports] {ports}",
        f"[Two-Port Data Order] {order}",
        f"[Matrix Format] {layout.triangle}",
        "[Network Data]",
    ]
    stream = io.StringIO("\n".join(header + [" ".join(layout.rows[a:b]) for a, b in pairwise(starts)]))
    stream.name = "tidy.ts"
    with np.errstate(all="ignore"):  # values out of range are refused afterwards
        parsed = Touchstone(stream)
    return parsed.f, parsed.s


def _check_rounding(layout: Layout, starts: list[int]) -> None:
    frequency = np.array([layout.rows[row].split(None, 1)[0] for row in starts[:-1]], dtype=float)
    rounding.check_frequencies(layout.text, frequency)
    records = (" ".join(layout.rows[starts[point] : starts[point + 1]]) for point in evenly(len(frequency), 200))
    numbers = np.array([record.split() for record in records], dtype=float)
    rounding.check_values(layout.text, numbers[:, 1::2], numbers[:, 2::2], layout.form)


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


def _reference(layout: Layout, style: RowStyle, points: int, ports: int) -> Array | None:
    text = layout.text
    if any(block.strip() for block in layout.port_impedances):
        blocks = [_header_numbers(layout, style, block, None) for block in layout.port_impedances]
        if len(blocks) != points or {len(block) for block in blocks} not in ({2 * ports}, {2 * ports**2}):
            raise text.refusal('its "Port Impedance" comments do not cover every port and frequency; export it again')
        impedance = np.array(blocks).view(complex)
        if impedance.shape[1] != ports:
            impedance = np.diagonal(impedance.reshape(points, ports, ports), axis1=1, axis2=2)
        if not (impedance.real > 0).all():
            raise text.refusal('a "Port Impedance" has no positive real part; export it renormalised to 50 Ω')
        return impedance
    parts = re.fullmatch(rf"\(?({NUMBER})(?=[-+])({NUMBER})j\)?", layout.reference)
    if parts:
        return np.array(complex(float(parts[1]), float(parts[2])))
    if not (layout.reference or layout.reference_by_port):
        return None
    values = _header_numbers(layout, style, layout.reference, layout.reference_line)
    if len(values) != ports and (len(values) != 1 or layout.reference_by_port):
        cause = f"it has {len(values)} reference impedances; give one for each of {ports} ports"
        raise text.refusal(cause, layout.reference_line)
    return np.array(values)


def _header_numbers(layout: Layout, style: RowStyle, written: str, line: int | None) -> list[float]:
    """A program that writes decimal commas in the data may still write points here, and the other way round."""
    words = [word.replace(",", ".") for word in style.words(written)]
    wrong = [word for word in words if not re.fullmatch(NUMBER, word)]
    if wrong:
        raise layout.text.refusal(f'the reference impedance "{wrong[0][:30]}" is not a number; correct it', line)
    return [float(word) for word in words]


def touchstone_text(sweep: Sweep, comments: list[str], keywords: bool) -> str:
    """Version 2 with `keywords`, or where version 1 cannot hold the references. Values keep every digit."""
    reference, ports = sweep.reference, sweep.ports
    in_comments = bool(np.any(np.imag(reference)) or np.any(reference != reference[0]))
    first = [float(value) for value in reference[0].real]
    keywords = keywords or (len(set(first)) > 1 and not in_comments)
    lines = [f"! {comment}" for comment in comments]
    if in_comments:
        lines.append("! S-parameter uses the pseudo definition")
    option_line = "# Hz S RI" if in_comments else f"# Hz S RI R {first[0]!r}"
    if keywords:
        lines += ["[Version] 2.0", option_line, f"[Number of Ports] {ports}"]
        if ports == 2:
            lines.append("[Two-Port Data Order] 21_12")
        lines.append(f"[Number of Frequencies] {len(sweep.frequency)}")
        if not in_comments:
            lines.append(f"[Reference] {_joined(first)}")
        lines.append("[Network Data]")
    else:
        lines.append(option_line)
    s = np.asarray(nominal(sweep.s), complex)
    rows = np.ascontiguousarray(s.mT.reshape(-1, 1, 4) if ports == 2 else s).view(float)
    for frequency, record, impedance in zip(sweep.frequency.tolist(), rows, reference, strict=True):
        pieces = [_joined(row[start : start + 8]) for row in record.tolist() for start in range(0, len(row), 8)]
        lines.append(f"{frequency!r} " + "\n ".join(pieces))
        if in_comments:
            lines.append(f"! Port Impedance {_joined(impedance.astype(complex).view(float).tolist())}")
    return "\n".join(lines) + ("\n[End]\n" if keywords else "\n")


def _joined(numbers: list[float]) -> str:
    return " ".join(map(repr, numbers))
