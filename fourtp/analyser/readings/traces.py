"""The 4294A's export: a block for each trace, whose columns hold what MEASURE PARAMETER names, in SI units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.analyser.readings.names import Column
from fourtp.analyser.readings.options import Options
from fourtp.analyser.readings.parameters import FREQUENCY, PAIRS, UNIT_OF, Pair
from fourtp.analyser.readings.spellings import meanings
from fourtp.core import warn
from fourtp.io.table import Line, Table

_SETTING = re.compile(r"(?i)(MEASURE\W+PARAMETER|SWEEP\W+TYPE|NUMBER\W+of\W+POINTS|TRACE)\s*:[\s,;]*(.*)")
_WORDINGS = {
    r"IMPEDANCE\W+MAG\w*\W+PHASE": Pair("|Z|", "θ"),
    r"ADMITTANCE\W+MAG\w*\W+PHASE": Pair("|Y|", "θ"),
    r"IMPEDANCE\W+REAL\W+IMAG": Pair("Rs", "X"),
    r"ADMITTANCE\W+REAL\W+IMAG": Pair("G", "B"),
}
_COMPLEX_TRACES = {"A": ("Rs", "X"), "B": ("G", "B")}


@dataclass
class _Export:
    settings: dict[str, Line]  # by the first word of their names
    traces: dict[str, Table] = field(default_factory=dict)


def has_traces(table: Table) -> bool:
    return any(re.match(r"(?i)(?:data|memory)\W+(?:trace\W+)?real", title) for title in table.header)


def trace_blocks(tables: Sequence[Table], words: Sequence[Line], options: Options) -> list[list[Column]]:
    """The columns of each export in the file. Compensation data and memory traces are passed over."""
    exports: list[_Export] = []
    settings: dict[str, Line] = {}
    found = [Line(number, line) for number, line in reversed(words) if _SETTING.fullmatch(line)]
    for table in filter(has_traces, tables):
        while found and found[-1].number < table.lines[0]:
            number, line = found.pop()
            settings[re.split(r"\W", line)[0].upper()] = Line(number, line.partition(":")[2].strip(" ,;\t").upper())
        trace = re.split(r"\W", settings.pop("TRACE", Line(0, "")).text)[0]
        if trace not in ("A", "B"):
            cause = 'no line "TRACE: A" or "TRACE: B" names this block; export it again'
            raise table.text.refusal(cause, table.header_line)
        if not exports or trace in exports[-1].traces or settings.get("MEASURE") != exports[-1].settings.get("MEASURE"):
            exports.append(_Export(dict(settings)))
        exports[-1].traces[trace] = table
    return [_columns(export, options) for export in exports]


def _columns(export: _Export, options: Options) -> list[Column]:
    table = next(iter(export.traces.values()))
    line, wording = export.settings.get("MEASURE", Line(table.header_line, ""))
    frequency = _frequency(export)
    if re.search(r"COMPLEX|\bZ-Y\b", wording):
        columns = [frequency]
        for name in sorted(export.traces):
            for part, symbol in zip(("Real", "Imag"), _COMPLEX_TRACES[name], strict=True):
                columns.append(_column(export.traces[name], part, symbol, wording))
        return columns
    pair = _pair_named(wording) or options.pair
    if not pair:
        cause = f'MEASURE PARAMETER "{wording[:60]}" is no known pair' if wording else "MEASURE PARAMETER is missing"
        raise table.text.refusal(f"{cause}; say what the traces hold with `pair`, as in `pair='Ls-Rs'`", line)
    if len(export.traces) < 2:
        cause = f"it holds only trace {next(iter(export.traces))}, and the impedance needs both A and B"
        raise table.text.refusal(f"{cause}; save both, or copy the file again if it is cut off", table.lines[-1])
    # Trace A holds the modulus, or else L or C, or else the real part.
    order = pair[::-1] if UNIT_OF[pair.second] in ("H", "F") and pair.first != "|Z|" else pair
    for trace in export.traces.values():
        imaginary = trace.numbers([_index(trace, "Imag")])[:, 0] != 0
        if imaginary.any():
            cause = f"this trace is complex, which does not fit the pair {pair}; check MEASURE PARAMETER"
            raise trace.text.refusal(cause, trace.lines[int(imaginary.argmax())])
    return [frequency, *(_column(export.traces[t], "Real", s, wording) for t, s in zip("AB", order, strict=True))]


def _pair_named(wording: str) -> Pair | None:
    for pattern, pair in _WORDINGS.items():
        if re.match(pattern, wording):
            return pair
    text = re.sub(r"\(.*|[^\w|]", "", wording[:100])
    splits = ((a, b) for cut in range(len(text)) for a in meanings(text[:cut])[0] for b in meanings(text[cut:])[0])
    pairs = {pair for split in splits for pair in PAIRS if set(pair) == set(split)}
    return pairs.pop() if len(pairs) == 1 else None


def _index(table: Table, part: str) -> int:
    for index, title in enumerate(table.header):
        if re.fullmatch(rf"(?i)data\W+trace\W+{part}", title):
            return index
    raise table.text.refusal(f'there is no column "Data Trace {part}"; save the data traces', table.header_line)


def _column(table: Table, part: str, symbol: str, wording: str) -> Column:
    unit = UNIT_OF[symbol]
    if unit == "rad":  # the one unit that is a setting
        stated = re.search(r"\b(DEG|RAD)", wording)
        unit = stated[1].lower() if stated else ""
    return Column(table, _index(table, part), f"{symbol} ({unit})" if unit else symbol, (symbol,), unit=unit)


def _frequency(export: _Export) -> Column:
    """Its column, once the traces are seen to be whole and to share it."""
    columns = []
    line, sweep = export.settings.get("SWEEP", Line(0, "FREQ"))
    for table in export.traces.values():
        index = next((i for i, title in enumerate(table.header) if FREQUENCY in meanings(title)[0]), None)
        if index is None or re.search("LEVEL|BIAS", sweep):
            raise table.text.refusal("this is no sweep over frequency; export one that is", line or table.header_line)
        columns.append(Column(table, index, "Frequency (Hz)", (FREQUENCY,), unit="Hz"))
    first, last = (column.table.numbers([column.index])[:, 0] for column in (columns[0], columns[-1]))
    if not np.array_equal(first, last):
        shared = min(len(first), len(last))
        row = int(next(iter(np.flatnonzero(first[:shared] != last[:shared])), shared - 1))
        cause = f"traces A and B have different frequencies ({len(first)} and {len(last)} points)"
        raise table.text.refusal(f"{cause}; copy the file again, or remove a point from both", table.lines[row])
    line, points = export.settings.get("NUMBER", Line(0, ""))
    if points.isdecimal() and points != str(len(first)):
        cause = f"NUMBER of POINTS is {points}, but there are {len(first)}"
        if len(columns) == 1:
            raise table.text.refusal(f"{cause}; copy the file again if it is cut off, or correct that number", line)
        warn(f"{table.text.name}, line {line}: {cause}; check that points were removed on purpose")
    return columns[0]
