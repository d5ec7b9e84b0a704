"""Which of a file's tables are readings: a person's blocks, or the E4990A's between BEGIN and END."""

import re
from bisect import bisect
from collections.abc import Sequence

from fourtp.analyser.readings.names import Column, columns_of
from fourtp.analyser.readings.parameters import FREQUENCY
from fourtp.core import nearest, warn
from fourtp.io.numbers import is_number
from fourtp.io.table import Line, Table


def names_readings(table: Table) -> bool:
    known = [column for column in columns_of(table) if column.known]
    return len(known) > 1 and any(FREQUENCY in column.symbols for column in known)


def plain_blocks(tables: Sequence[Table], words: Sequence[Line], channel: str | None) -> list[list[Column]]:
    """The columns of each table to read. `channel` counts only where a file has channels."""
    tables = [table for table in tables if not _is_memory(table)] or tables
    chosen = [table for table in tables if names_readings(table)]
    if not chosen:  # the options may name the columns
        longest = max(tables, key=len)
        chosen = [table for table in tables if _same_layout(table, longest)]
    for table in tables:
        if table not in chosen and not _is_settings(table, chosen[0]):
            place = f"{table.text.name}, line {table.lines[0]}"
            warn(f"{place}: these numbers are not read; if they are readings, give every block the same header")
    if _is_memory(chosen[0]) or not columns_of(chosen[0]):
        raise chosen[0].text.refusal("it holds only memory traces; save the data traces", chosen[0].header_line)
    return [columns_of(table) for table in _one_channel(chosen, words, channel)]


def _is_settings(table: Table, readings: Table) -> bool:
    """Rows that start with a label, as the E4990A's bias monitor does, or one named row above the readings."""
    if _is_preamble(table, readings):
        return True
    if any(is_number(next(filter(None, table.cells(row)), "")) for row in range(len(table))):
        return bool(table.header) and len(table) == 1 and table.header_line < readings.header_line
    return table.header_line < readings.header_line or len(table) == 1


def _is_preamble(table: Table, readings: Table) -> bool:
    """Other columns above named readings, such as the open-circuit voltage that a potentiostat logs first."""
    if table.header_line > readings.header_line or not names_readings(readings):
        return False
    columns = columns_of(table)
    return len(columns) != len(columns_of(readings)) and sum(column.known for column in columns) < 2


def _same_layout(table: Table, other: Table) -> bool:
    return table.header == other.header and (bool(table.header) or len(table) == len(other))


def _is_memory(table: Table) -> bool:
    return any(re.match(r"(?i)\W*(?:BEGIN\W+\w*MEM|mem(?:ory)?(?: trace)?\W*$)", line.text) for line in table.above)


def _one_channel(tables: list[Table], words: Sequence[Line], wanted: str | None) -> list[Table]:
    """Channels have their own settings, so one is no repeat of another."""
    text = tables[0].text
    matches = ((number, re.fullmatch(r"(?i)BEGIN\W+(CH\d+)_DATA|END", line)) for number, line in words)
    marks = [Line(number, (match[1] or "").upper()) for number, match in matches if match]  # an END has no text
    channels: dict[str, list[Table]] = {}
    for table in tables:
        at = bisect(marks, table.lines[0], key=lambda mark: mark.number)
        channel = marks[at - 1].text if at else ""
        if channel and (at == len(marks) or marks[at].text):
            cause = "the data has no END, so the file seems cut off; copy it again, or add that line if it is whole"
            raise text.refusal(cause, table.lines[-1])
        channels.setdefault(channel, []).append(table)
    if marks and marks[-1].text:
        raise text.refusal("no END follows this BEGIN, so the file seems cut off; copy it again", marks[-1].number)
    if wanted and re.fullmatch(r"(?i)CH\d+", wanted) and any(channels):
        if wanted.upper() not in channels:
            raise text.refusal(f'there is no channel "{wanted}"; {nearest(wanted, list(channels))}')
        return channels[wanted.upper()]
    if len(channels) > 1:
        names = [name for name in channels if name]
        cause = f"it holds several channels ({', '.join(names)}), which are no repeats of each other"
        raise text.refusal(f"{cause}; choose one with `sheet='{names[0]}'`, or remove the others")
    return tables
