"""Tables of numbers in delimited text or an xlsx sheet, however they were saved.

    table = read_tables(path)[0]
    table.header                 # ("Frequency (Hz)", "R (Ω)", "X (Ω)")
    table.numbers([0, 2])        # floats, (rows, 2)

A table starts at a row with two numbers or more, and runs to the next header, so a file may hold several;
settings such as `Range;1;100` make a small one, so choose by the header. Cells are separated by tabs, semicolons,
commas or spaces, and may be quoted. Empty rows and comments (!, # or %) are passed over. A damaged row stays in its
table, so that `numbers` refuses it and no point is lost unseen. A count of the rows may stand above the first.
"""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, StrPath
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.io.numbers import (
    check_last_number,
    decimal_mark,
    decimal_option,
    is_number,
    not_a_number,
    plain_number,
    unpadded,
)
from fourtp.io.table_layout import blocks_in, numbers_reach, row_cells
from fourtp.io.text import Text
from fourtp.io.workbook import read_text_or_sheet
from fourtp.uncertainty import Array

INTERRUPTED = "words interrupt the numbers here; remove this line, or the rows after it if they are no data"
_NOT_GIVEN = ("", "nan", "-nan", "n/a", "#n/a", "#nv", "na", "-", "n. def.")


class Line(NamedTuple):
    number: int
    text: str  # without a spreadsheet's padding


@dataclass(frozen=True, eq=False)
class Table:
    """Rows of numbers, with the words around them."""

    text: Text
    header: tuple[str, ...]  # empty if there is none; without a comment mark, and with any row of units merged in
    header_line: int  # that of the first row, if there is no header
    above: tuple[Line, ...]  # titles, settings and comments, since the table before
    below: Line | None  # the row of words that ends it
    lines: Sequence[int] = field(repr=False)  # of each row
    separator: str
    _starts: Sequence[int] = field(repr=False)
    _decimal: str | None = None
    _wrong_count: str = ""  # why the first row is refused, if it holds a whole number alone
    # The line of each column's cell in each row, where the file does not hold a row in one line.
    cell_lines: Sequence[Sequence[int]] = field(default=(), repr=False)

    def __len__(self) -> int:
        return len(self.lines)

    def cells(self, row: int) -> list[str]:
        """One row's cells, as text."""
        return [cell.strip() for cell in self._cells(row)]

    def numbers(self, columns: Sequence[int], *, gaps: bool = False) -> Array:
        """These columns as finite floats, (rows, columns), or a refusal that names the line and the column.

        With `gaps`, a cell that is empty or says NaN or n/a gives NaN.
        """
        values = np.empty((len(self), len(columns)))
        step = 100_000 // max(len(columns), 1) + 1
        for first in range(0, len(self), step):
            rows = range(first, min(first + step, len(self)))
            cells = [cell for row in rows for cell in self._chosen(row, columns)]
            block = _quickly(cells, self.mark)
            if block is None:
                places = ((row, column) for row in rows for column in columns)
                block = np.array([self._number(cell, *at, gaps) for cell, at in zip(cells, places, strict=True)])
            values[first : rows.stop] = block.reshape(len(rows), -1)
        if len(self._cells(-1)) - 1 in columns:
            last = [cell for row in range(len(self))[-12:] for cell in self._cells(row)[-1:]]
            check_last_number(self.text, last, self.lines[-1])
        return values

    def written(self, column: int) -> list[str]:
        """A column that `numbers` accepts, with the digits that the file prints, as Python writes numbers."""
        return [plain_number(self._chosen(row, [column])[0], self.mark) or "" for row in range(len(self))]

    def refusal(self, cause: str, row: int, column: int) -> InputError:
        """An error that names the place of this cell."""
        if self.cell_lines:
            return self.text.refusal(f"at point {row + 1}, {cause}", self.cell_lines[row][column])
        return self.text.refusal(cause, self.lines[row])

    def _cells(self, row: int) -> list[str]:
        start = self._starts[row]
        end = self.text.content.find("\n", start)
        return row_cells(self.text.content[start : None if end < 0 else end], self.separator)

    @cached_property
    def _width(self) -> int:
        """How many cells a row needs: up to the last number in the middle one of the first three."""
        widths = [numbers_reach(self._cells(row)) for row in range(min(len(self), 3))]
        return sorted(widths)[len(widths) // 2]

    def _chosen(self, row: int, columns: Sequence[int]) -> list[str]:
        if self._wrong_count:
            raise self.text.refusal(self._wrong_count, self.lines[0])
        cells = self._cells(row)
        named = len(self.header) or self._width
        # Either way, the numbers may have slipped into other columns.
        if len(cells) < self._width or any(map(is_number, cells[named:])):
            if not any(map(is_number, cells)):
                raise self.text.refusal(INTERRUPTED, self.lines[row])
            count = len(cells) if len(cells) < self._width else numbers_reach(cells)
            cause = (
                f"this row has {count} cells, and the table has {named} columns; look for a missing or extra "
                "number, a decimal comma among separating commas, or a file that is cut off"
            )
            raise self.text.refusal(cause, self.lines[row])
        cells += [""] * (named - len(cells))
        return [cells[column] for column in columns]

    @cached_property
    def mark(self) -> str:
        """The decimal mark."""
        cells = ((line, cell) for row, line in enumerate(self.lines) for cell in self._cells(row))
        marked = ((line, cell) for line, cell in cells if "." in cell or "," in cell)
        return self._decimal or decimal_mark(self.text, marked, "." if self.separator in ", " else None)

    def _number(self, cell: str, row: int, column: int, gaps: bool) -> float:
        plain = plain_number(cell, self.mark)
        if plain and abs(float(plain)) < np.inf:
            return float(plain)
        if gaps and cell.strip().lower() in _NOT_GIVEN:
            return np.nan
        name = f'"{self.header[column][:40]}"' if self.header and self.header[column] else column + 1
        cause = f"{plain:.30} is out of range; correct it" if plain else not_a_number(cell.strip(), self.mark)
        raise self.refusal(f"in column {name}, {cause}", row, column)


def read_tables(
    path: StrPath, *, encoding: str | None = None, decimal: str | None = None, sheet: str | None = None
) -> list[Table]:
    """The tables in a text file or a workbook; there is at least one. `decimal` is "point" or "comma"."""
    return required_tables(read_text_or_sheet(path, MAX_SWEEP_BYTES, encoding, sheet), decimal)


def required_tables(text: Text, decimal: str | None) -> list[Table]:
    """The tables in a text, which is refused if it has none."""
    tables = tables_in(text, decimal)
    if not tables:
        raise text.refusal("it holds no rows of numbers; check that it is the right file, or export it again")
    return tables


def tables_in(text: Text, decimal: str | None = None) -> list[Table]:
    """The tables in a text, perhaps none."""
    decimal = decimal_option(decimal)
    return [
        Table(
            text,
            block.header,
            block.header_line or block.numbers[0],
            tuple(Line(number, unpadded(line)) for number, _, line in block.above),
            block.below and Line(block.below.number, unpadded(block.below.line)),
            block.numbers,
            block.separator,
            block.starts,
            decimal,
            block.wrong_count,
        )
        for block in blocks_in(text)
    ]


def with_rows(table: Table, rows: Sequence[Sequence[str]]) -> Table:
    """The table with other cells, one row for each of its `lines`."""
    separator = "," if table.separator == " " else table.separator  # a cell may be empty
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=separator, lineterminator="\n")
    starts = []
    for row in rows:
        starts.append(stream.tell())
        writer.writerow(row)
    return replace(table, text=replace(table.text, content=stream.getvalue()), separator=separator, _starts=starts)


def _quickly(cells: list[str], mark: str) -> Array | None:
    """The usual case, in which every cell is a plain finite number."""
    joined = "\n".join(cells)
    if not joined.isascii() or joined.encode().translate(None, f"0123456789eE+- \t\n{mark}".encode()):
        return None
    try:
        values = np.array(cells if mark == "." else joined.replace(",", ".").split("\n"), dtype=float)
    except ValueError:
        return None
    return values if np.isfinite(values).all() else None
