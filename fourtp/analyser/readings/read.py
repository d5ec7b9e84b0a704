"""An impedance analyser's readings, from its own export or from a person's sheet."""

from bisect import bisect
from typing import Any

import numpy as np

from fourtp.analyser.displayed import Readings
from fourtp.analyser.readings.blocks import names_readings, plain_blocks
from fourtp.analyser.readings.cell_units import tables_with_units
from fourtp.analyser.readings.columns import choices_in
from fourtp.analyser.readings.heading import Heading, heading_after, words_in
from fourtp.analyser.readings.one_port import is_named_touchstone, is_touchstone, one_port
from fourtp.analyser.readings.options import Options, options_from
from fourtp.analyser.readings.repeats import sweeps_in
from fourtp.analyser.readings.spots import spot_table
from fourtp.analyser.readings.traces import has_traces, trace_blocks
from fourtp.analyser.readings.turned import turned_table
from fourtp.analyser.readings.values import values_of
from fourtp.core import StrPath, format_si, public, says_simulated, warn
from fourtp.io.sweeps.rounding import check_frequencies
from fourtp.io.table import Table, required_tables
from fourtp.io.text import Text
from fourtp.io.workbook import read_text_or_sheet
from fourtp.uncertainty import nominal

MAX_READINGS_BYTES = 20_000_000
_UNLIKE = 0.1  # relative; repeats of one device differ by far less


@public
def read_readings(
    path: StrPath,
    *,
    pair: str | None = None,
    units: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> list[Readings]:
    """An analyser's readings, one item for each sweep in the file.

    Each is in order of rising frequency, and has the uncertainty of the printed digits.
    `pair` and `units` say what the header leaves open, and may not contradict it.

    Args:
        path: The path of an analyser's export, of a one-port Touchstone file, or of a table as text or xlsx.
        pair: The name of the two parameters that the columns hold, such as "Rs-Ls".
        units: The units of the frequency and of those two, as one text such as "kHz,ohm,nH".
        encoding: The name of the code page, such as "cp1251", where the file does not mark it.
        decimal: The decimal mark, "point" or "comma", where the numbers do not show it.
        sheet: The name of a workbook's sheet, or of a channel of an E4990A export, such as "CH2".

    Examples:
        >>> sweeps = fourtp.read_readings("measurements/analyser-r1k.csv")
        >>> print(sweeps[0].pair, sweeps[0].frequency[0])
        Z-theta 20.0
    """
    sweeps = _sweeps_of(path, pair, units, encoding, decimal, sheet)
    _check_alike(sweeps)
    return sweeps


@public
def read_offsets(path: StrPath, **options: str | None) -> list[Readings]:
    """The readings of an open or a short, whose repeats may be mere noise and so quite unlike each other."""
    return _sweeps_of(path, **options)


def _sweeps_of(
    path: StrPath,
    pair: str | None = None,
    units: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> list[Readings]:
    options = options_from(pair, units)
    text = read_text_or_sheet(path, MAX_READINGS_BYTES, encoding, sheet, sheet_option="`sheet`")
    if is_touchstone(text):
        return [_from_touchstone(text, options, decimal)]
    tables = _tables(text, decimal)
    words = words_in(text, [table for table in tables if has_traces(table) or names_readings(table)])
    origin = text.origin(says_simulated("\n".join(line.text for line in words)))
    traced = any(map(has_traces, tables))
    sweeps = []
    heading = Heading()
    line = 0  # at which the last sweep starts
    start = 0  # the line after which the next heading is sought
    for columns in trace_blocks(tables, words, options) if traced else plain_blocks(tables, words, sheet):
        table = columns[0].table
        above = words[bisect(words, (start, "")) : bisect(words, (table.header_line, ""))]
        heading = heading_after(heading, text, above)
        start = table.lines[-1]
        choices = choices_in(columns, options)
        values = values_of(choices)
        check_frequencies(text, np.unique(choices[0].frequency.written()))
        for rows in sweeps_in(table, values.frequency):
            impedance = values.impedance(rows)
            line = max(table.lines[int(rows.min())], line + 1)  # on its side, a table may hold several in one line
            frequency = values.frequency[rows]
            more: dict[str, Any] = {"_line": line, "_shown": values.pair.shown, "_unsigned": values.unsigned(rows)}
            sweeps.append(Readings(frequency, impedance, values.pair.display, origin, *heading, **more))
    return sweeps


def _from_touchstone(text: Text, options: Options, decimal: str | None) -> Readings:
    frequency, impedance, display, line = one_port(text, options, decimal)
    words = [each for each in words_in(text, []) if each.number < line]
    origin = text.origin(says_simulated("\n".join(each.text for each in words)))
    return Readings(frequency, impedance, display, origin, *heading_after(Heading(), text, words), _line=line)


def _tables(text: Text, decimal: str | None) -> list[Table]:
    """With a row for each point, whatever the file's layout."""
    tables = tables_with_units(text, decimal)
    if any(has_traces(table) or names_readings(table) for table in tables):
        return tables
    if is_named_touchstone(text):
        cause = "its name says Touchstone, but no option line says what the numbers are"
        raise text.refusal(f'{cause}; add one such as "# Hz S RI R 50", or rename the file if it is a plain table')
    gathered = turned_table(text, decimal) or spot_table(text, decimal)
    if gathered:
        return [gathered]
    return tables or required_tables(text, decimal)


def _check_alike(sweeps: list[Readings]) -> None:
    """Blocks for an open, a short and a load look just like repeats, but for their values."""
    first = sweeps[0]
    for number, sweep in enumerate(sweeps[1:], 2):
        if not np.array_equal(sweep.frequency, first.frequency):
            continue
        apart = abs(nominal(sweep.impedance) / nominal(first.impedance) - 1)
        if apart.max() > _UNLIKE:
            where = f"{100 * apart.max():.0f} % at {format_si(first.frequency[apart.argmax()], 'Hz')}"
            warn(
                f"{first.origin.name}: sweep {number} differs from the first by {where}, yet they count as repeats; "
                "if they are of different devices, give each a file of its own"
            )
            return
