"""Cells that carry their unit, as in "1.5 kΩ". The unit moves to the header, and the digits stay as printed."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from fourtp.analyser.readings.names import Column, column_named
from fourtp.analyser.readings.parameters import UNIT_OF, factor_of
from fourtp.core import InputError
from fourtp.io.numbers import is_number
from fourtp.io.table import Table, tables_in, with_rows
from fourtp.io.table_layout import row_cells
from fourtp.io.text import Text

_PREFIX = "[kKMGmµμunp]"
_UNIT = rf"(?:{_PREFIX}?(?i:hz|ohms?|ω)|{_PREFIX}?O|(?i:[mµμunpf]?[hfs]|m?deg|degrees?|m?rad|grad|ppm)|[°º%]|{_PREFIX})"
_BLANK = "[ \xa0\u202f\u2009]"
_AFTER_A_NUMBER = re.compile(rf'(?<=\d){_BLANK}*+({_UNIT})(?={_BLANK}*+"?(?:[,;\t]|$)| +[-+−.\d])', re.MULTILINE)
_CELL = re.compile(rf"(.*\d){_BLANK}*+({_UNIT})")
_NUMBER_START = re.compile(r'(?:^|[\s,;"])[-+−]?\.?\d')


def number_and_unit(cell: str) -> tuple[str, str]:
    """A cell that is no number with a unit comes back whole."""
    match = _CELL.fullmatch(cell.strip()) if len(cell) < 100 else None
    if match and is_number(match[1]):
        return match[1], match[2]
    return cell.strip(), ""


def is_quantity(cell: str) -> bool:
    return is_number(number_and_unit(cell)[0])


def glued(line: str) -> str:
    """Without a space between a number and its unit, so that spaces can separate the cells."""
    return _AFTER_A_NUMBER.sub(r"\1", line)


def tables_with_units(text: Text, decimal: str | None) -> list[Table]:
    """As `tables_in`, where a number may be followed by its unit."""
    if not _AFTER_A_NUMBER.search(text.content):
        return tables_in(text, decimal)
    lines = text.content.split("\n")
    bare = [_AFTER_A_NUMBER.sub("", line) if _may_be_a_row(line) else line for line in lines]
    tables = []
    for table in tables_in(replace(text, content="\n".join(bare)), decimal):
        if all(bare[number - 1] == lines[number - 1] for number in table.lines):
            tables.append(table)
        else:
            rows = [row_cells(glued(lines[number - 1]), table.separator) for number in table.lines]
            tables.append(table_from_cells(table, rows))
    return tables


def _may_be_a_row(line: str) -> bool:
    if re.match(r'[\s",;]*+[!#%]', line):
        return False
    if re.match(r'[\s",;]*+[-+−]?\.?\d', line) or len(_NUMBER_START.findall(line)) > 2:
        return True
    # A row whose frequency is damaged must stay a row, but "Sweep, 20 Hz, 1 MHz" is a title.
    return sum(not unit.lower().endswith("hz") for unit in _AFTER_A_NUMBER.findall(line)) > 1


def table_from_cells(frame: Table, rows: Sequence[Sequence[str]]) -> Table:
    """The table that has these cells in place of those of `frame`."""
    parted = [[number_and_unit(cell) for cell in row] for row in rows]
    numbers = [[number for number, _ in row] for row in parted]
    bare = with_rows(frame, numbers)
    width = len(frame.header) or max(map(len, rows))
    header = list(frame.header) or [""] * width
    for index in range(width):
        units = [row[index][1] if index < len(row) else "" for row in parted]
        if not any(units):
            continue
        column = column_named(bare, index, header[index])
        try:
            unit, cells = _in_one_unit(column, units)
        except InputError:
            if column.known:
                raise
            # A note or a setting; should `pair` ask for it, it is refused as no number.
            cells = [row[index].strip() if index < len(row) else "" for row in rows]
            unit = column.unit
        if not column.unit and unit:
            header[index] = f"{header[index]} ({unit})".strip()
        for row, cell in zip(numbers, cells, strict=True):
            if index < len(row):
                row[index] = cell
    return with_rows(replace(frame, header=tuple(header) if any(header) else ()), numbers)


def _in_one_unit(column: Column, units: list[str]) -> tuple[str, list[str]]:
    """The header's unit, or else the first in the column, and the cells in that unit."""
    table = column.table
    values = table.numbers([column.index])[:, 0]
    whole = (unit for unit in units if unit and not re.fullmatch(_PREFIX, unit))
    common = column.unit or next(whole, "")
    uniform = set(units) <= {common, ""}
    may_lack = bool(uniform and column.unit) or all(re.fullmatch(f"{_PREFIX}?", unit) for unit in set(units))
    shifts = {}
    cells = []
    for row, (number, unit) in enumerate(zip(table.written(column.index), units, strict=True)):
        if not unit and values[row] and not may_lack:
            cause = f"{number} in column {column} has no unit, unlike other cells there; add it"
            raise table.refusal(cause, row, column.index)
        if unit not in shifts:
            shifts[unit] = _shift(column, unit, common)
        shift = shifts[unit]
        if shift is None:
            other = f'"{common}"' if common else "a header without a unit"
            cause = f'"{number} {unit}" in column {column} does not go with {other}; write the column in one unit'
            raise table.refusal(cause, row, column.index)
        if shift:
            mantissa, _, exponent = number.lower().replace(".", table.mark).partition("e")
            cells.append(f"{mantissa}e{float(exponent or 0) + shift:.0f}")
        else:
            cells.append(table.cells(row)[column.index])
    return common, cells


def _shift(column: Column, unit: str, common: str) -> int | None:
    """The power of ten that takes a number from `unit` to `common`, if there is one."""
    if unit in ("", common):
        return 0
    if any(re.fullmatch("MOHMS?", each) for each in (unit, common)):  # milli or mega
        return None
    for symbol in column.symbols + column.open_symbols or UNIT_OF:
        with suppress(InputError):
            target = factor_of(common, symbol)
            if re.fullmatch(_PREFIX, unit):  # beside a header that has a prefix too, it may repeat that or add to it
                return round(math.log10(factor_of(f"{unit}ohm", "X"))) if target == 1 else None
            power = math.log10(factor_of(unit, symbol) / target)
            return round(power) if abs(power - round(power)) < 1e-9 else None
    return None
