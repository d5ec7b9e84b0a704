"""S-parameters in a table that COMSOL has exported as text.

`table.py` does not suit: it finds rows by their real numbers, and these cells are complex, as in 0.1+0.2i.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fourtp.core import InputError, format_si, unit_factor
from fourtp.haddad.field.files.comsol_columns import FREQUENCY, Column, column_of, filled, is_header, names_in
from fourtp.io.numbers import (
    check_last_number,
    decimal_mark,
    decimal_option,
    is_number,
    not_a_number,
    plain_number,
    split_cells,
    unpadded,
)
from fourtp.io.sweeps import rounding
from fourtp.io.sweeps.reading import NO_DATA, SEVERAL, check_range, from_pair, whole_matrix
from fourtp.io.text import Text
from fourtp.uncertainty import Array

_MOST_ROWS = 100_000
_LONGEST_LINE = 10_000
_ROW = re.compile(r'[\s",;]*+[-+−]?[.,]?\d')
_COMMENT = re.compile(r'[\s",;]*+(?:%|[#!] |$)')
_SECOND_SIGN = re.compile(r"(?<=[\d.,])(?=[-+−–])")  # not that of an exponent
_FORMS = {("re", "im"): "ri", ("complex",): "ri"} | {
    (size, angle): form for size, form in (("mag", "ma"), ("db", "db")) for angle in ("deg", "rad")
}


@dataclass(frozen=True)
class _Table:
    text: Text
    header: list[str]
    header_line: int
    rows: list[list[str]]
    lines: list[int]
    mark: str

    def refusal(self, cause: str) -> InputError:
        return self.text.refusal(cause, self.header_line)

    def numbers(self, column: int, rows: Sequence[int] | Array | None = None, kind: type = float) -> Array:
        chosen = range(len(self.rows)) if rows is None else rows
        return np.array([self._number(row, column, kind is complex) for row in chosen], dtype=kind)

    def _number(self, row: int, column: int, may_be_complex: bool) -> complex:
        cell = self.rows[row][column]
        parts = [plain_number(part, self.mark) or "nan" for part in (_parts(cell) if may_be_complex else [cell])]
        values = [float(part) for part in parts]
        if not all(abs(value) < 1e30 for value in values):
            cause = f'in column "{self.header[column][:50]}", {not_a_number(cell, self.mark)}'
            raise self.text.refusal(cause, self.lines[row])
        return complex(*values) if may_be_complex else values[0]


def read_comsol_table(
    text: Text, ports: Sequence[int], port_parameter: str, decimal: str | None = None
) -> tuple[Array, Array]:
    """Rising frequencies in Hz, and S with its rows and columns in the order of `ports`."""
    table, columns = _table(text, decimal), {}
    for index, name in enumerate(table.header):
        column = column_of(name)
        if column:
            if column in columns:
                raise table.refusal(f'two columns hold "{name[:50]}", {SEVERAL}')
            columns[column] = index
    if not columns:
        raise table.refusal(
            f"no column ({', '.join(table.header)[:80]}) names an entry of S; "
            "evaluate emw.S11 to emw.S33 with their descriptions left empty"
        )
    port_order(text, whole_matrix(text, (column.entry for column in columns)), ports)
    frequency, rows = _rows_by_port(table, ports, port_parameter)
    entries = [[_entry(table, columns, (i, j), rows[j]) for j in ports] for i in ports]
    s: Array = np.moveaxis(np.array(entries), -1, 0)
    check_range(text, frequency, s)
    return frequency, s


def port_order(text: Text, present: list[int], ports: Sequence[int]) -> list[int]:
    """Where P1, P2 and PA stand among a file's ports."""
    if sorted(ports) != present:
        found, wanted = (", ".join(map(str, each)) for each in (present, ports))
        raise text.refusal(f"its ports are {found}, and the block's are {wanted}; check the export and comsol.ports")
    return [present.index(port) for port in ports]


def _parts(cell: str) -> list[str]:
    """The real part, and the imaginary one if it is written."""
    if not cell.endswith(("i", "j")):
        return [cell]
    *real, imaginary = _SECOND_SIGN.split(cell.replace(" ", ""), maxsplit=1)
    return ["".join(real) or "0", imaginary[:-1]]


def _table(text: Text, decimal: str | None) -> _Table:
    header, header_line = "", 0
    records: list[tuple[int, str]] = []
    for number, _, line in text.lines():
        if len(line) > _LONGEST_LINE:
            cause = f"the line is longer than the limit of {_LONGEST_LINE} characters"
            raise text.refusal(f"{cause}; export the table of a Global Evaluation of S", number)
        if header and _is_row(line):
            records.append((number, line))
            if len(records) > _MOST_ROWS:
                raise text.refusal(f"it has more than the limit of {_MOST_ROWS} rows; export fewer")
        elif not records:
            header, header_line = (line, number) if is_header(line) else (header, header_line)
        elif not _COMMENT.match(line) or (is_header(line) and line.split() != header.split()):
            raise text.refusal("this is no row of the table; remove it, or save each table in its own file", number)
    if not header:
        raise text.refusal(
            "this is neither Touchstone nor a table whose header names S-parameters, such as emw.S11; "
            "check that it is the right file, and export it with its header"
        )
    if not records:
        raise text.refusal(NO_DATA)
    if "@" in header:
        cause = "this is a Data export, with a column for each solution; export the table of a Global Evaluation"
        raise text.refusal(cause, header_line)
    separator = max("\t;, ", key=lambda each: sum(map(_is_value, _cells(records[0][1], each))))
    rows = [_cells(line, separator) for _, line in records]
    lines, width = [number for number, _ in records], len(filled(rows[0]))
    names = names_in(header, separator, width)
    for number, row in zip(lines, rows, strict=True):
        if not len(filled(row)) <= len(names) <= len(row):  # numbers would slip into other columns
            cause = (
                f"this row has {len(row)} cells, and the header names {len(names)} columns; look for a missing or "
                "extra number or a file that is cut off, or export the table as CSV"
            )
            raise text.refusal(cause, number)
    _check_end(text, [row[len(names) - 1] for row in rows[-12:]], lines[-1])
    parts = ((line, part) for line, row in zip(lines, rows, strict=True) for cell in row for part in _parts(cell))
    return _Table(text, names, header_line, rows, lines, decimal_option(decimal) or decimal_mark(text, parts, "."))


def _is_row(line: str) -> bool:
    """A row whose first cell is damaged is still a row, so that it is refused and no point is lost unseen."""
    has_numbers = not (_COMMENT.match(line) or is_header(line)) and len(re.findall(r"(?<![\w.])\d", line)) > 8
    return bool(_ROW.match(line)) or has_numbers


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in split_cells(unpadded(line) if separator == " " else line, separator)]


def _is_value(cell: str) -> bool:
    return all(map(is_number, _parts(cell)))


def _check_end(text: Text, last_column: list[str], line: int) -> None:
    """A complex number that is cut off can still look like a real one."""
    is_complex = [len(_parts(cell)) == 2 for cell in last_column]
    if not any(is_complex):
        check_last_number(text, last_column, line)
    elif not is_complex[-1] and text.content[-1].isdigit() and line > text.content.count("\n"):
        cause = f'the file seems cut off in its last number, "{last_column[-1][:30]}"; copy it again'
        raise text.refusal(f"{cause}, or end the line if it is whole", line)


def _frequency(table: _Table) -> Array:
    matches = [FREQUENCY.fullmatch(name) for name in table.header]
    with_unit = [(at, match[1]) for at, match in enumerate(matches) if match and match[1]]
    if not with_unit:
        raise table.refusal('no column is the frequency with its unit; name it like "freq (GHz)"')
    at, symbol = with_unit[0]
    try:
        factor = unit_factor(symbol, "Hz")
    except InputError as error:
        raise table.refusal(str(error)) from None
    written = table.numbers(at)
    rounding.check_frequencies(table.text, np.unique(written))
    return written * factor


def _rows_by_port(table: _Table, ports: Sequence[int], parameter: str) -> tuple[Array, dict[int, Array]]:
    """The frequencies, and for each port the rows in which it is excited. Without a port sweep, that is all of them."""
    frequency, text = _frequency(table), table.text
    named = [at for at, name in enumerate(table.header) if re.fullmatch(rf"(?i){parameter}( ?\(1?\))?", name)]
    excited = table.numbers(named[0]) if named else None
    if excited is not None and not np.isin(excited, ports).all():
        stray = np.flatnonzero(~np.isin(excited, ports))[0]
        cause = f"{parameter} is {excited[stray]:g}, which is no port of the block; check it and comsol.ports"
        raise text.refusal(cause, table.lines[stray])
    grid, found = np.unique(frequency), {}
    for port in ports:
        rows = np.arange(len(frequency)) if excited is None else np.flatnonzero(excited == port)
        rows = found[port] = rows[np.argsort(frequency[rows], kind="stable")]
        again = rows[1:][np.diff(frequency[rows]) == 0]
        if again.size:
            cause = f"{format_si(frequency[again.min()], 'Hz')} comes again"
            if excited is None:
                cause += f", and no column {parameter} says which port is excited; export it, or set port_parameter"
            else:
                cause += f" for port {port}; sweep nothing but the ports, and clear the table before evaluating"
            raise text.refusal(cause, table.lines[again.min()])
        if len(rows) < len(grid):
            missing = format_si(np.setdiff1d(grid, frequency[rows])[0], "Hz")
            raise text.refusal(f"no row has port {port} excited at {missing}; export the whole port sweep")
    return grid, found


def _entry(table: _Table, columns: dict[Column, int], entry: tuple[int, int], rows: Array) -> Array:
    name = f"S{entry[0]}{entry[1]}"
    parts = next((parts for parts in _FORMS if all(Column(entry, part) in columns for part in parts)), None)
    if parts is None:
        cure = f"export emw.{name} itself, its real and imaginary parts, or its size with arg(emw.{name})"
        raise table.refusal(f"it holds only part of {name}; {cure}")
    at = [columns[Column(entry, part)] for part in parts]
    if len(at) == 1:
        values = table.numbers(at[0], rows, complex)
        first, second = values.real, values.imag
        if first.any() and not second.any():
            raise table.refusal(f"{name} has no imaginary part, so it may be a magnitude; export emw.{name} itself")
    else:
        first, second = (table.numbers(column, rows) for column in at)
    if parts[0] == "mag" and first.min() < 0:
        raise table.refusal(f"the magnitude of {name} is negative; if it is in decibels, name it {name} (dB)")
    if parts[-1] == "rad":
        if np.abs(second).max() > 2 * np.pi:
            raise table.refusal(f"the phase of {name} is too large for radians; if it is in degrees, end it in (deg)")
        second = np.degrees(second)
    rounding.check_values(table.text, first[:, None], second[:, None], _FORMS[parts])
    return from_pair(first, second, _FORMS[parts])
