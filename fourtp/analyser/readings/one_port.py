"""Readings as a one-port Touchstone file, in S, Z or Y."""

import math
import re

import numpy as np

from fourtp.analyser.readings.digits import steps_of
from fourtp.analyser.readings.options import Options
from fourtp.analyser.readings.values import rounded
from fourtp.io.numbers import row_style
from fourtp.io.sweeps.reading import Options as SweepOptions
from fourtp.io.sweeps.touchstone import read_touchstone
from fourtp.io.sweeps.touchstone_header import Layout, layout_of
from fourtp.io.text import Text
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.sources import identity_of

_GAP = r'[ \t",;]*+'
_WORD = r"(?:[kmg]?hz|ri|ma|db|[syzghr]|ohms?|[-+(.\d][-+.\dej)]*+)"
# It must name a form or a reference, since "# Hz ohm ohm" is a row of units.
_OPTION_LINE = rf"#(?=[^\n!]*(?:\b(?:ri|ma|db)\b|\br{_GAP}\d)){_GAP}(?:{_WORD}{_GAP})++(?:!|$)"
_MOST_REFLECTION = 2.0  # an uncorrected open may reflect a little more than all


def is_touchstone(text: Text) -> bool:
    return bool(re.search(rf"(?im)^{_GAP}(?:\[\W*version\W*\]|{_OPTION_LINE})", text.content[:1_000_000]))


def is_named_touchstone(text: Text) -> bool:
    return bool(re.search(r"(?i)\.[syz]\d+p$", text.name))


def one_port(text: Text, options: Options, decimal: str | None) -> tuple[Array, Numeric, str, int]:
    """The rising frequencies, Z with the uncertainty of the printed digits, the displayed pair, and the first line."""
    if options.units:
        raise text.refusal("this is a Touchstone file, whose option line gives the units; leave out `units`")
    sweep_options = SweepOptions.parsed(decimal, None, None)
    reading = read_touchstone(text, sweep_options)
    ports = reading.s.shape[-1]
    if ports != 1:
        raise text.refusal(f"it holds a {ports}-port, and readings are of one impedance; export a one-port, or a table")
    reference = np.broadcast_to(reading.reference, reading.s.shape[:2])[:, 0]
    if np.any(np.imag(reference)):
        raise text.refusal("its reference impedance is complex; export it with a real one, such as 50 Ω")
    layout = layout_of(text)
    cells, lines = _records(layout, len(reading.frequency), sweep_options.decimal)
    frequency = np.array([float(f"{value:.15g}") for value in reading.frequency])  # 1.001 kHz is the float 1001
    _refuse_where(frequency <= 0, text, lines, "the frequency is not above 0 Hz; remove that point")
    if layout.parameter == "s":
        cause = "|S| is far above 1, so this is no reflection; correct the option line if the file holds Z or Y"
        _refuse_where(abs(reading.s[:, 0, 0]) > _MOST_REFLECTION, text, lines, cause)
    if len(np.unique(frequency)) <= len(frequency) / 2:
        raise text.refusal("its frequencies repeat, so it holds several sweeps; save each in its own file", lines[0])
    order = np.argsort(frequency, kind="stable")
    with np.errstate(all="ignore"):
        z = _impedance(layout, _value(layout, frequency[order], cells[order]), reference.real[order])
        size = abs(nominal(z))
    cause = "this is an ideal open or short, which gives no usable impedance; remove that point"
    _refuse_where(~((size > 1e-30) & (size < 1e30)), text, lines[order], cause)
    display = "R-X" if layout.form == "ri" else "Z-theta"
    return frequency[order], z, options.pair.display if options.pair else display, int(lines[0])


def _records(layout: Layout, points: int, decimal: str | None) -> tuple[Array, Array]:
    """The two numbers of each point as they are printed, and the line at which the point starts."""
    style = row_style(layout.text, layout.rows, layout.lines, decimal)
    words = []
    lines = []
    for row, line in zip(layout.rows, layout.lines, strict=True):
        numbers = style.plain(layout.text, row, line).split()
        words += numbers
        lines += [line] * len(numbers)
    return np.array(words).reshape(points, -1)[:, 1:3], np.array(lines).reshape(points, -1)[:, 0]


def _value(layout: Layout, frequency: Array, cells: Array) -> Numeric:
    """The complex S, Z or Y as the file gives it."""
    values = cells.T.astype(float)
    steps = np.array([steps_of(column) for column in cells.T.tolist()])
    if layout.form == "ri":
        steps = np.where(steps.any(axis=1, keepdims=True), steps, steps[::-1])
    key = identity_of(frequency, values) + layout.parameter + layout.form
    first = rounded(values[0], steps[0], f"{key}1")
    second = rounded(values[1], steps[1], f"{key}2")
    if layout.form == "ri":
        return first + 1j * second
    size = np.exp(first * (math.log(10) / 20)) if layout.form == "db" else first
    return size * np.exp(second * (1j * math.pi / 180))


def _impedance(layout: Layout, value: Numeric, reference: Array) -> Numeric:
    """In Ω. Version 1 divides Z and Y by the reference, and version 2 does not."""
    if layout.parameter == "s":
        return reference * (1 + value) / (1 - value)
    z = value if layout.parameter == "z" else 1 / value
    return z * reference if layout.version == 1 else z


def _refuse_where(wrong: Array, text: Text, lines: Array, cause: str) -> None:
    if wrong.any():
        raise text.refusal(cause, int(lines[wrong.argmax()]))
