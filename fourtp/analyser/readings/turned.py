"""A table on its side: a line for each quantity, and a column for each point."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from fourtp.analyser.readings.cell_units import glued, is_quantity, table_from_cells
from fourtp.analyser.readings.names import meaning_of, si_unit_of
from fourtp.analyser.readings.parameters import FREQUENCY
from fourtp.io.numbers import check_last_number, decimal_option
from fourtp.io.table import Table
from fourtp.io.table_layout import row_cells
from fourtp.io.text import Text

_NO_READING = re.compile(r"(?i)[-+]?(?:nan|inf)")


class _Series(NamedTuple):
    line: int
    before: list[str]  # the cells before its name
    name: str
    cells: list[str]


def turned_table(text: Text, decimal: str | None) -> Table | None:
    """The table set upright, with any further sweeps below the first; or None if the file has another layout."""
    for separator in "\t;, ":
        found = list(_series_in(text, separator))
        known = {series.name for series in found if meaning_of(series.name).known}
        frequencies = [series for series in found if FREQUENCY in meaning_of(series.name).symbols]
        if frequencies and len(known) > 2:
            return _upright(text, found, frequencies[0].name, separator, decimal)
    return None


def _series_in(text: Text, separator: str) -> Iterator[_Series]:
    unnamed = 0
    for number, _, line in text.lines():
        cells = [cell.strip() for cell in row_cells(glued(line), separator)]
        while cells and not cells[-1]:
            cells.pop()
        start = next((at for at, cell in enumerate(cells) if cell and not _is_value(cell)), None)
        if start is None:
            unnamed += len(cells) > 1
            if unnamed > 2:  # an ordinary table, which need not be searched to its end
                return
        elif not re.match("[!#%]", cells[start]):
            end = next((at for at in range(start, len(cells)) if _is_value(cells[at])), None)
            if end is not None:
                yield _Series(number, cells[:start], _name(cells[start:end], separator), cells[end:])


def _is_value(cell: str) -> bool:
    return is_quantity(cell) or bool(_NO_READING.fullmatch(cell))


def _name(words: list[str], separator: str) -> str:
    """The unit may have a cell of its own."""
    words = [word for word in words if word]
    if separator != " " and len(words) == 2 and not meaning_of(words[0]).unit:
        return f"{words[0]} ({words[1].strip('()[]')})"
    return " ".join(words).rstrip(":= ")


def _upright(text: Text, found: list[_Series], frequency: str, separator: str, decimal: str | None) -> Table:
    by_name: dict[str, list[_Series]] = {}
    for series in found:
        by_name.setdefault(series.name, []).append(series)
    sweeps = by_name[frequency]
    fields = _fields(text, separator, found[0].line)
    columns = [each for each in by_name.values() if _belongs(text, each, sweeps)]
    rows: list[tuple[str, ...]] = []
    lines = []
    cell_lines = []
    for number, sweep in enumerate(sweeps):
        _check_size(text, sweep, fields)
        count = len(sweep.cells)
        places = [column[number].line for column in columns]
        rows += zip(*(column[number].cells for column in columns), strict=True)
        lines += [sweep.line] * count
        cell_lines += [places] * count
    check_last_number(text, found[-1].cells[-12:], found[-1].line)
    header = tuple(_title(column[0].name, fields) for column in columns)
    first = min(series.line for column in columns for series in column if meaning_of(series.name).known)
    frame = Table(text, header, first, (), None, lines, separator, (), decimal_option(decimal), cell_lines=cell_lines)
    return table_from_cells(frame, rows)


def _belongs(text: Text, column: list[_Series], sweeps: list[_Series]) -> bool:
    """Whether these lines have a value for each frequency, as those of a parameter must."""
    name = column[0].name
    if len(column) != len(sweeps):
        cause = f'"{name[:40]}" has {len(column)} lines, and the frequency {len(sweeps)}; give each sweep all its lines'
        wrong = text.refusal(cause, column[-1].line)
    else:
        pairs = zip(column, sweeps, strict=True)
        uneven = [(series, sweep) for series, sweep in pairs if len(series.cells) != len(sweep.cells)]
        if not uneven:
            return True
        series, sweep = uneven[0]
        cause = f'"{name[:40]}" has {len(series.cells)} values for {len(sweep.cells)} frequencies'
        wrong = text.refusal(f"{cause}; complete the line, or copy the file again if it is cut off", series.line)
    if meaning_of(name).known:
        raise wrong
    return False


def _fields(text: Text, separator: str, before: int) -> list[str]:
    """LabOne's names for the cells before the values, or none."""
    for number, _, line in text.lines():
        cells = [cell.strip("#% ").lower() for cell in row_cells(line, separator)]
        if "fieldname" in cells:
            return cells
        if number > before + 20:
            break
    return []


def _title(name: str, fields: list[str]) -> str:
    """LabOne's fields have no units, because they are always in SI units and radians."""
    meaning = meaning_of(name)
    unit = si_unit_of(meaning.symbols, angle="rad") if fields and not meaning.unit else ""
    return f"{name} ({unit})" if unit else name


def _check_size(text: Text, sweep: _Series, fields: list[str]) -> None:
    size = dict(zip(fields, sweep.before, strict=False)).get("size", "")
    if size.isdecimal() and size != str(len(sweep.cells)):
        cause = f"the size is {size}, but there are {len(sweep.cells)} frequencies"
        raise text.refusal(f"{cause}; export the file again, or correct the size if points were removed", sweep.line)
