"""Finding the tables in a text: which lines are rows, what separates their cells, and which line names them."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, zip_longest
from typing import NamedTuple

from fourtp.core.constants import MAX_POINTS
from fourtp.io.numbers import ERROR_CELL, is_number, split_cells, unpadded
from fourtp.io.text import Text

_COMMENT = re.compile(rf'[\s",;]*+(?!{ERROR_CELL})[!#%]')
_NUMERIC_START = re.compile(r'[\s",;]*+[-+−]?[.,]?\d')
_NUMBERED_TITLE = re.compile(r'[\s",;]*+(?:\d{4}[A-Z]\W+REV|\d+(?:st|nd|rd|th) [A-Za-z])')  # "4294A REV1.11", "2nd run"
_UNIT = re.compile(r"(?i)[(\[].*[)\]]|[kMGmµμunp]?(?:Hz|Ω|Ω|ohms?|[FHSm])|°|deg|rad|dB|[-–]|")
_HERTZ = re.compile(r"(?i)(?:in )?[(\[]?[kMG]?Hz[)\]]?")
_MOST_TABLES = 1000
_MOST_WORDS = 100_000  # rows that are no data, between two tables


class Record(NamedTuple):
    number: int
    start: int
    line: str


@dataclass
class Block:
    """Rows of numbers, and the lines of words before and after them."""

    separator: str
    width: int
    above: list[Record]
    header: tuple[str, ...] = ()
    header_line: int = 0
    below: Record | None = None
    lone: Record | None = None  # a whole number by itself, just above the first full row
    wrong_count: str = ""  # the cause and the cure, if that is not the count of the rows
    numbers: array[int] = field(default_factory=lambda: array("q"))
    starts: array[int] = field(default_factory=lambda: array("q"))

    def add(self, number: int, start: int) -> None:
        self.numbers.append(number)
        self.starts.append(start)


def blocks_in(text: Text) -> list[Block]:
    declared = re.match(r'(?i)\s*"?sep=([^\w\n"])', text.content)
    separators = [declared[1]] if declared else ["\t", ";", ",", " "]
    blocks: list[Block] = []
    words: list[Record] = []
    block = None
    for number, start, line in _records(text):
        if not (block and _continues(line, block.separator)):
            if not unpadded(line).strip('",; \t') or (declared and start < declared.end()):
                continue
            comment = _COMMENT.match(line)
            if block and comment and _is_remark(line, block):
                continue
            if block:
                block.below, block = Record(number, start, line), None
            separator = "" if comment else _separator(line, separators)
            if not separator:
                words.append(Record(number, start, line))
                if len(blocks) > _MOST_TABLES or len(words) > _MOST_WORDS:
                    raise text.refusal("this is mostly text, not a table; check that it is the right file", number)
                continue
            block = _opened(blocks, words, separator, numbers_reach(row_cells(line, separator)))
            words = []
        block.add(number, start)
        if len(block.numbers) > MAX_POINTS:
            raise text.refusal(f"it has more than the limit of {MAX_POINTS} points; export fewer")
    for block in blocks:
        _drop_count(block)
    return blocks


def _drop_count(block: Block) -> None:
    """A whole number that stands alone above the rows may be their count."""
    if block.lone is None or block.lone.number != block.numbers[0]:
        return
    declared, held = int(_bare(block.lone.line)), len(block.numbers) - 1
    if declared == held:
        del block.numbers[0], block.starts[0]
    elif block.header and block.lone.line.strip(" ").isdecimal():  # with empty cells, it is a damaged row
        block.wrong_count = (
            f"{declared} stands alone, and is not the count of the {held} rows below; "
            "copy the file again if it is cut off, or else complete or remove this line"
        )


def _bare(line: str) -> str:
    return line.strip('",; \t\xa0')


def _opened(blocks: list[Block], words: list[Record], separator: str, width: int) -> Block:
    """The block for a row of numbers that follows words. Lines that may be damaged rows become rows."""
    kept = len(words)
    while kept and is_number(next((c for c in row_cells(words[kept - 1].line, separator) if c.strip()), "")):
        kept -= 1
    header, used = _header(words[:kept], separator, width)
    last = blocks[-1] if blocks else None
    if last and last.header and not header and (last.separator, last.width) == (separator, width):
        block = last
        block.below = None
        kept = 0
    else:
        above = [record for record in words[:kept] if record not in used]
        block = Block(separator, width, above, header, used[0].number if used else 0)
        blocks.append(block)
        if words[kept:] and re.fullmatch("[0-9]{1,7}", _bare(words[-1].line)):
            block.lone = words[-1]
    for record in words[kept:]:
        block.add(record.number, record.start)
    return block


def _records(text: Text) -> Iterator[tuple[int, int, str]]:
    """The lines; a row whose quoted cell runs over several counts as one."""
    held: list[tuple[int, int, str]] = []
    for record in text.lines():
        line = record[2]
        if held and (len(held) > 20 or _NUMERIC_START.match(line)):  # the quote was a stray one
            yield from held
            held = []
        odd = '"' in line and line.count('"') % 2
        if held and odd:
            yield held[0][0], held[0][1], " ".join(part for _, _, part in [*held, record])
            held = []
        elif held or (odd and re.search(r'(?:^|[,;\t])"[^"]*+$', line)):
            held.append(record)
        else:
            yield record
    yield from held


def row_cells(line: str, separator: str) -> list[str]:
    # Empty cells at either end count, but not the padding of a spreadsheet that took the whole row for one cell.
    inner = unpadded(line) if line[0] == '"' and line.count('"') == 2 else ""
    if '"' not in inner and separator in inner:
        line = inner
    elif line[-1] in ",;" and line[-1] != separator:
        line = line.rstrip(line[-1])
    return split_cells(line, separator)


def numbers_reach(cells: list[str]) -> int:
    """How many cells there are up to the last number."""
    return next((len(cells) - i for i, cell in enumerate(reversed(cells)) if is_number(cell)), 0)


def _separator(line: str, separators: list[str]) -> str:
    """The separator that makes the largest share of a row numbers, and two at least; or none."""
    best, chosen = 0.0, ""
    for separator in separators:
        cells = [cell for cell in row_cells(line[:5000], separator) if cell.strip()]
        count = sum(map(is_number, cells))
        # Prose has commas and spaces too, and so has a cell such as "5 kHz".
        least_for_spaces = 0.99 if chosen else 0.5
        least = least_for_spaces if separator == " " else 0.25
        if count >= 2 and count / len(cells) > max(best, least):
            best, chosen = count / len(cells), separator
    return chosen


def _continues(line: str, separator: str) -> bool:
    if _NUMERIC_START.match(line):
        return not _NUMBERED_TITLE.match(line)
    return not _COMMENT.match(line) and any(map(is_number, row_cells(line, separator)))


def _is_remark(comment: str, block: Block) -> bool:
    """Whether a comment among the rows is something other than the next table's header."""
    cells = split_cells(unpadded(comment), block.separator)
    return block.separator == " " or len(cells) < block.width or any(map(is_number, cells))


def _header(above: list[Record], separator: str, width: int) -> tuple[tuple[str, ...], list[Record]]:
    """The names of the columns, and the lines that hold them."""
    named = [(at, names_in(at.line, separator, width)) for at in above[-50:] if re.search(r"[^-=_\s]", at.line)]
    plain = [(at, names) for at, names in named if not _COMMENT.match(at.line)]
    units: list[str] = []
    used = []
    if len(named) > 1 and _COMMENT.match(named[-1][0].line):
        units = _commented_units(*named[-1], named[-2][1], separator)
    if units:
        used = [named.pop()[0]]
    elif plain and plain[-1] != named[0] and _are_units(plain[-1][1], named[named.index(plain[-1]) - 1][1]):
        at, units = plain.pop()
        named = [item for item in named if item[0] != at]
        used = [at]
    # The last row of plain words, or else the nearest line that is wide enough, which may be a comment.
    wide = (item for item in chain(plain[-1:], reversed(named)) if len(item[1]) >= width)
    found = next(wide, None) or next((item for item in plain[-1:] if len(item[1]) > 1), None)
    if not found:
        return (), []
    merged = []
    for name, given in zip_longest(found[1], units[: len(found[1])], fillvalue=""):
        unit = given.removeprefix("in ").strip("()[]-–")
        merged.append(f"{name} ({unit})" if unit and not re.search(rf"[(\[]{re.escape(unit)}[)\]]", name) else name)
    return tuple(merged), [found[0], *used]


def _commented_units(record: Record, cells: list[str], above: list[str], separator: str) -> list[str]:
    """The units in a line that starts like a comment, or none. Its # may be the unit of a column that counts."""
    if separator == " " and len(cells) == len(above) - 1 and record.line.split()[0] == "#":
        cells = ["", *cells]
    aligned = separator != " " or len(cells) == len(above)
    if aligned and len(cells) > 1 and any(map(_HERTZ.fullmatch, cells)) and _are_units(cells, above):
        return cells
    return []


def _are_units(cells: list[str], above: list[str]) -> bool:
    """Known units throughout; or any others, such as °C, beside a unit of frequency and each under a name."""
    named = all(name for cell, name in zip_longest(cells, above, fillvalue="") if cell)
    return all(map(_UNIT.fullmatch, cells)) or (named and any(map(_HERTZ.fullmatch, cells)))


def names_in(line: str, separator: str, width: int) -> list[str]:
    """The names in a line above rows of `width` cells."""
    indent = line[: len(line) - len(line.lstrip(" \t"))]  # tabs there are columns without a name
    # Comment marks go, but not a % that is a column's whole unit.
    line = re.sub(r'(^|[,;\t])( *"?)(?!(?<=[^\n])% *"?(?:[,;\t]|$))[!#%]+ *', r"\1\2", indent + unpadded(line))
    names = split_cells(line, separator)
    if separator != " " and len(names) == 1 and re.search(r"(?i)[(\[/][kMG]?Hz", line):
        spaced = names_in(line, " ", width)  # some programs separate only the numbers by commas
        return spaced if len(spaced) == width else [line.strip()]
    if separator == " ":  # names may hold spaces themselves
        padded = re.split(r"\s{2,}|\t", line.strip())
        if len(padded) == width:
            names = padded
        elif '"' not in line:
            names = re.split(r"(?<!\s)\s++(?![(\[])", line.strip())
    elif separator == "," and len(names) > width:  # unquoted names such as S1,1
        names = [name.replace("\0", ",") for name in split_cells(re.sub(r"(?<=\d),(?=\d)", "\0", line), ",")]
    return [_unquoted(name.strip()) for name in names]


def _unquoted(name: str) -> str:
    """Z" is the imaginary part of Z, and keeps its mark."""
    return name if re.fullmatch('[-−]?[ZY]"', name) else name.strip('"')
