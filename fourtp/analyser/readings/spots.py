"""Spot readings, as an LCR meter saves them: the frequency is a setting, in a line above each block."""

import re
from dataclasses import dataclass, field

from fourtp.analyser.readings.cell_units import glued, is_quantity, number_and_unit, table_from_cells
from fourtp.analyser.readings.names import meaning_of
from fourtp.analyser.readings.parameters import FREQUENCY
from fourtp.analyser.readings.phases import unsure_sign
from fourtp.io.numbers import check_last_number, decimal_option, split_cells, unpadded
from fourtp.io.table import Table
from fourtp.io.table_layout import names_in, row_cells
from fourtp.io.text import Text

# A name, a number and perhaps a unit, with anything that may separate them.
_SETTING = re.compile(r"[\s!#%,;]*+([^\W\d][^\d,;\t:=]*+)[\s,;:=]*+\+?(\d[-+.,'\deE]*\d|\d)[\s,;]*+([^\s,;]*+)\D*+")
_LEVEL = re.compile(r"(?i)\W*(V|CV|CC|(?:osc\W*)?level|(?:dc\W*)?bias)\b(.*)")
_COUNTER = re.compile(r"(?i)\W*(?:n[or]?|num|number|index|count|pt|point|run|repeat|sample|date|time\w*|temp\w*)\b")


@dataclass
class _Spot:
    line: int
    frequency: str  # with its unit, if that follows it
    unit: str  # in its name
    levels: str = ""
    rows: list[tuple[int, list[str]]] = field(default_factory=list)


def spot_table(text: Text, decimal: str | None) -> Table | None:
    """All the blocks as one table with a column for the frequency, or None if the file has another layout."""
    lines = [(number, line) for number, _, line in text.lines() if unpadded(line).strip('",; \t\xa0')]
    header = next(((number, line) for number, line in lines if _separator_of(line)), None)
    if header is None or not any(_spot(number, line) for number, line in lines):
        return None
    separator = _separator_of(header[1])
    names = _names(header[1], separator)
    if any(FREQUENCY in meaning_of(name).symbols or re.search("(?i)hz", name) for name in names):
        return None
    spots = _spots(text, lines, names, separator)
    if any(_sweeps_something(spot, names) for spot in spots):
        return None
    _check_phase(text, names, header[0])
    units = {spot.unit for spot in spots}
    rows = []
    numbers = []
    for spot in spots:
        if not spot.rows:
            cause = "no reading follows this frequency; copy the file again if it is cut off, or remove the line"
            raise text.refusal(cause, spot.line)
        frequency = spot.frequency if number_and_unit(spot.frequency)[1] else f"{spot.frequency} {spot.unit}"
        for number, cells in spot.rows:
            rows.append([frequency, spot.levels, *cells])
            numbers.append(number)
    check_last_number(text, [row[-1] for row in rows[-12:]], numbers[-1])
    title = f"Frequency ({spots[0].unit})" if len(units) == 1 and spots[0].unit else "Frequency"
    frame = Table(text, (title, "level", *names), header[0], (), None, numbers, separator, (), decimal_option(decimal))
    return table_from_cells(frame, rows)


def _spot(number: int, line: str) -> _Spot | None:
    """The frequency that a line sets."""
    match = _SETTING.fullmatch(unpadded(line[:200]).replace('"', ""))
    if not match:
        return None
    meaning = meaning_of(match[1].strip())
    if FREQUENCY not in meaning.symbols:
        return None
    return _Spot(number, f"{match[2]} {match[3].strip('()[]')}".strip(), meaning.unit)


def _names(line: str, separator: str) -> list[str]:
    names = names_in(line, separator, 0)
    while names and not names[-1]:
        names.pop()
    return names


def _separator_of(line: str) -> str:
    """That of a line that names two parameters; otherwise none."""
    if len(line) > 2000 or re.match(r'[\s",;]*+[-+−]?\.?\d', line):
        return ""
    for separator in "\t;, ":
        names = _names(line, separator)
        if sum(meaning_of(name).known for name in names) > 1 and not any(map(is_quantity, names)):
            return "" if _is_choice(names) else separator
    return ""


def _is_choice(names: list[str]) -> bool:
    """Settings such as "PARA,Z,PHASE" name parameters too, but have no units."""
    return bool(re.match(r"(?i)para|func|mode|display", names[0])) and not any(meaning_of(n).unit for n in names)


def _spots(text: Text, lines: list[tuple[int, str]], names: list[str], separator: str) -> list[_Spot]:
    spots: list[_Spot] = []
    levels: dict[str, str] = {}
    headed = False
    row_is_due = False
    for number, line in lines:
        spot = _spot(number, line)
        level = _LEVEL.match(line)
        cells = [cell.strip() for cell in row_cells(glued(line), separator)]
        if spot:
            spots.append(spot)
            row_is_due = False
        elif _separator_of(line):
            if _names(line, separator) != names:
                cause = "this block names other columns than the first; give each kind of block a file of its own"
                raise text.refusal(cause, number)
            if spots and spots[-1].rows:
                raise text.refusal("no frequency stands above this block; add its line, or remove the block", number)
            headed = True
            row_is_due = True
        elif re.match(r'[\s",;]*+(?:!|%|#(?![A-Z/0]+[!?]|N/A))', line):
            continue
        elif headed and (_is_row(cells, names) or (row_is_due and spots and len(cells) >= len(names))):
            if not spots:
                raise text.refusal("no frequency stands above this reading; add a line such as FREQ,1000,Hz", number)
            spots[-1].rows.append((number, cells))
            spots[-1].levels = " ".join(levels.values())
            row_is_due = False
        elif level:
            words = split_cells(level[2].replace('"', ""), separator)
            levels[level[1].upper()] = " ".join([level[1], *(word.strip() for word in words if word.strip())])
    return spots


def _is_row(cells: list[str], names: list[str]) -> bool:
    """A setting starts with its name. A row may start with a word too, but then it has a number for each parameter."""
    if not cells or is_quantity(cells[0]):
        return bool(cells)
    wanted = [at for at, name in enumerate(names) if meaning_of(name).known]
    return all(at < len(cells) and is_quantity(cells[at]) for at in wanted)


def _check_phase(text: Text, names: list[str], line: int) -> None:
    """A plain angle beside |Y| would count as Y's, which on an LCR meter it need not be."""
    named = {meaning_of(name).symbols: name for name in names}
    if ("|Y|",) in named and ("θ",) in named and ("|Z|",) not in named:
        raise text.refusal(unsure_sign(f'"{named[("θ",)][:40]}"'), line)


def _sweeps_something(spot: _Spot, names: list[str]) -> bool:
    """Whether a column of unknown meaning changes within the block, and so may be the real frequency."""
    for at, name in enumerate(names):
        cells = {row[at] for _, row in spot.rows if at < len(row) and is_quantity(row[at])}
        if len(cells) > 1 and not meaning_of(name).known and not _COUNTER.match(name):
            return True
    return False
