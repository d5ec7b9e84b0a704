"""Cells of a sweep's table that carry their unit, as in "1.5 MHz" or "-20 dB". The unit moves to the header."""

import math
import re
from dataclasses import replace

from fourtp.core import InputError, unit_factor
from fourtp.io.table import Table, with_rows
from fourtp.io.table_layout import row_cells
from fourtp.io.text import Text

_UNIT = r"(?i:[kmg]?hz|db|degrees?|deg|rad|[°º])"
_AFTER_A_NUMBER = re.compile(rf'(?<=\d)[^\S\t\n]*+({_UNIT})(?=[\s",;]|$)')
_ROW = re.compile(r'(?m)^[ \t",;]*+[-+−]?\.?\d.*')


def without_units(text: Text) -> Text:
    """The text with bare numbers in its rows, in which its tables can be found."""
    if not any(map(_AFTER_A_NUMBER.search, _ROW.findall(text.content[:1_000_000]))):
        return text
    return replace(text, content=_ROW.sub(lambda row: _AFTER_A_NUMBER.sub("", row[0]), text.content))


def with_units(table: Table, written: Text) -> Table:
    """A table from `without_units`, with the units that its cells have in the `written` text."""
    if table.text is written:
        return table
    lines = written.content.split("\n")
    if not any(_AFTER_A_NUMBER.search(lines[number - 1]) for number in table.lines):  # only a title had one
        return table
    # Without a space before each unit, as spaces may separate the cells.
    cells = [row_cells(_AFTER_A_NUMBER.sub(r"\1", lines[number - 1]), table.separator) for number in table.lines]
    header, rows = list(table.header), [table.cells(row) for row in range(len(table))]
    for column, name in enumerate(table.header):
        units = [_unit_of(row[column]) if column < len(row) else "" for row in cells]
        if not any(units) or not re.search(r"(?i)^(f\b|freq|stimulus)|s ?[\[(]?\d", name):
            continue
        common = next(filter(None, units))
        is_named = bool(re.search(rf"(?i)(?<![a-z]){common}(?![a-z])", name.replace("°", " deg")))
        is_uniform = set(units) <= {common, ""}
        for row, number in enumerate(table.written(column)):
            if not units[row] and number and float(number) and not (is_named and is_uniform):
                raise table.refusal(
                    f'in column "{name}", {number} has no unit, unlike other cells; add it', row, column
                )
            if number and units[row] not in (common, ""):
                mantissa, _, exponent = number.lower().replace(".", table.mark).partition("e")
                shift = _shift(table, units[row], common, row, column)
                rows[row][column] = f"{mantissa}e{float(exponent or 0) + shift:.0f}"
        if common.lower().endswith("hz") and re.match(r"(?i)f|stimulus", name):
            header[column] = f"Frequency ({common})"
        elif not is_named:
            header[column] = f"{name} ({common})"
    return with_rows(replace(table, header=tuple(header)), rows)


def _unit_of(cell: str) -> str:
    match = _AFTER_A_NUMBER.search(cell)
    if not match:
        return ""
    return "deg" if match[1][0] in "°º" or match[1].lower().startswith("deg") else match[1]


def _shift(table: Table, unit: str, common: str, row: int, column: int) -> int:
    """The power of ten that takes a frequency from `unit` to `common`."""
    try:
        return round(math.log10(unit_factor(unit, "Hz") / unit_factor(common, "Hz")))
    except InputError:
        cause = f'in column "{table.header[column]}", {unit} does not go with {common}; write the column in one unit'
        raise table.refusal(cause, row, column) from None
