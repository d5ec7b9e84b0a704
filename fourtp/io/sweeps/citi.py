"""CITI files: a header that declares variables and arrays, and then each one's numbers in a block.

scikit-rf's reader is not used, because it takes part of a matrix for a smaller network, and its errors name no line.
"""

from __future__ import annotations

import re
from array import array
from dataclasses import dataclass, field
from itertools import chain

import numpy as np

from fourtp.core import InputError, warn
from fourtp.core.constants import MAX_POINTS
from fourtp.io.numbers import ERROR_CELL, RowStyle, row_style, unpadded
from fourtp.io.sweeps import reading, rounding
from fourtp.io.sweeps.comments import reference_with, remarked_impedances
from fourtp.io.sweeps.reading import MIXED_MODE, MIXED_MODE_NAME, NO_DATA, SEVERAL, Options, Reading
from fourtp.io.text import Text
from fourtp.network.algebra import y_to_s, z_to_s
from fourtp.network.sweep import as_pseudo_waves
from fourtp.uncertainty import Array

_FORMS = {"RI": "ri", "MAGANGLE": "ma", "DBANGLE": "db"}
_TO_S = {"Z": z_to_s, "Y": y_to_s}
_ENDS = {"BEGIN": "END", "VAR_LIST_BEGIN": "VAR_LIST_END", "SEG_LIST_BEGIN": "SEG_LIST_END"}
_ENTRY = re.compile(r"([SZY])(?:\[(\d{1,4}),(\d{1,4})\]|(\d)(\d))?")


@dataclass
class _Block:
    keyword: str
    line: int
    rows: list[str] = field(default_factory=list)
    lines: array[int] = field(default_factory=lambda: array("q"))


@dataclass
class _Package:
    variables: list[tuple[str, int]] = field(default_factory=list)  # name, count
    arrays: dict[str, str] = field(default_factory=dict)  # name: form
    lists: list[_Block] = field(default_factory=list)
    blocks: list[_Block] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    ports: int | None = None


def read_citi(text: Text, options: Options) -> Reading:
    package = _package(text)
    if not package.blocks:
        raise text.refusal(NO_DATA)
    if len(package.blocks) != len(package.arrays):
        cause = f"it declares {len(package.arrays)} arrays and holds {len(package.blocks)}"
        raise text.refusal(f"{cause}, so it is cut off or was edited; export it again")
    letter, names, ports = _matrix(text, package)
    points, listed = _frequency_list(text, package)
    reading.check_size(text, points, len(ports))
    blocks = dict(zip(package.arrays, package.blocks, strict=True))
    # Each block's first rows show the style, whatever the file's length.
    sample = [blocks[name] for name in names]
    if listed.keyword == "VAR_LIST_BEGIN":
        sample.insert(0, listed)
    rows, lines = chain(*(block.rows[:200] for block in sample)), chain(*(block.lines[:200] for block in sample))
    style = row_style(text, list(rows), list(lines), options.decimal)

    def pairs(name: str) -> tuple[Array, Array, str]:
        if package.arrays[name] not in _FORMS:
            cause = f'{name} is given as "{package.arrays[name][:20]}", which is only part of a complex number'
            raise text.refusal(f"{cause}; export it as {', '.join(_FORMS)}", blocks[name].line)
        first, second = _numbers(text, style, blocks[name], 2, points).T
        return first, second, _FORMS[package.arrays[name]]

    frequency = _frequencies(text, style, listed, points)
    written = [pairs(name) for name in names]
    values = np.stack([reading.from_pair(*pair) for pair in written], axis=1).reshape(points, len(ports), len(ports))
    reading.check_range(text, frequency, values)
    rounding.check_frequencies(text, frequency)
    for form in dict.fromkeys(pair[2] for pair in written):
        first, second = (np.stack([pair[i] for pair in written if pair[2] == form], axis=1) for i in (0, 1))
        rounding.check_values(text, first, second, form)

    stated = None
    if any(name.startswith("PORTZ") for name in blocks):
        impedances = [f"PORTZ[{port}]" for port in ports]
        if not blocks.keys() >= set(impedances):
            raise text.refusal("PortZ is not given for every port; export it again")
        stated = np.stack([reading.from_pair(*pairs(name)) for name in impedances], axis=1)
    reference = reference_with(text, options, stated, remarked_impedances(package.comments))
    reference = reference * np.ones((points, len(ports)))
    if letter == "S" and np.iscomplexobj(reference):
        warn(f"{text.name}: its port impedances are complex, and CITI names no waves; power waves are assumed")
    try:
        s = as_pseudo_waves(values, reference, "power") if letter == "S" else _TO_S[letter](values, reference)
    except InputError as error:
        raise text.refusal(str(error)) from None
    return Reading(frequency, s, reference, package.comments)


def _package(text: Text) -> _Package:
    package, block, started = _Package(), None, False
    for number, _, whole in text.lines():
        line = unpadded(whole)
        first = line.lstrip('",; \t')[:1]
        if first in ("#", "!", "") and not (block and re.match(ERROR_CELL, line)):
            if first and not package.blocks:
                package.comments.append(line.lstrip('"#! '))
        elif block is None:
            # A spreadsheet may have split the line at its spaces, or at the comma of S[1,1].
            words = re.sub(r'\[(\d+)[\s",;]+(\d+)\]|[",;]', lambda m: f"[{m[1]},{m[2]}]" if m[1] else " ", line.upper())
            keyword, *rest = words.split() or [""]
            if keyword == "CITIFILE" and started:
                raise text.refusal(f"a second CITIFILE starts here, {SEVERAL}", number)
            started = started or keyword == "CITIFILE"
            if not started or keyword == "COMMENT":
                package.comments.append(re.sub(r"(?i)^comment\s*", "", line))
            elif keyword in _ENDS:
                block = _Block(keyword, number)
                (package.blocks if keyword == "BEGIN" else package.lists).append(block)
            else:
                _declare(text, package, keyword, rest, number)
        elif first.isalpha() and line.strip('",; \t').upper() in _ENDS.values():  # the count of rows is checked
            block = None
        else:
            block.rows.append(line)
            block.lines.append(number)
    if block is not None:
        cause = f"{block.keyword} has no {_ENDS[block.keyword]}, so the file is cut off; copy or export it again"
        raise text.refusal(cause, block.line)
    return package


def _declare(text: Text, package: _Package, keyword: str, words: list[str], line: int) -> None:
    count = int(words[-1]) if words and re.fullmatch("[0-9]{1,18}", words[-1]) else 0
    if keyword == "VAR":
        if len(words) < 2 or not 0 < count <= MAX_POINTS:
            cause = f"VAR must end in a number of points from 1 to the limit of {MAX_POINTS}"
            raise text.refusal(f"{cause}; correct it, or export fewer", line)
        if count > 1 and not words[0].startswith("FREQ"):
            swept = f"{words[0][:30]} takes {count} values"
            if re.search(r'(?im)^[ \t"]*+var\W+freq', text.content[:1_000_000]):
                raise text.refusal(f"{swept}, {SEVERAL}", line)
            raise text.refusal(f"{swept}, and there is no VAR FREQ; export a frequency sweep", line)
        package.variables.append((words[0], count))
    elif keyword == "DATA" and len(words) > 1:
        name = "".join(words[:-1])
        if MIXED_MODE_NAME.search(name):
            raise text.refusal(MIXED_MODE, line)
        if name in package.arrays:
            raise text.refusal(f"{name[:30]} is declared twice, {SEVERAL}", line)
        package.arrays[name] = words[-1]
    elif keyword == "CONSTANT" and words[:1] == ["NBR_OF_PORTS"]:
        package.ports = count
    elif keyword not in ("CITIFILE", "NAME", "CONSTANT", *_ENDS.values()):
        raise text.refusal(f'"{keyword[:30]}" is no CITI keyword; look for a missing BEGIN, or export it again', line)


def _matrix(text: Text, package: _Package) -> tuple[str, list[str], list[int]]:
    """Which of S, Z and Y to read, the names of its arrays row by row, and its ports."""
    for letter in "SZY":
        entries = {}
        for name in package.arrays:
            match = _ENTRY.fullmatch(name)
            if match and match[1] == letter:
                i, j = [int(number) for number in match.groups()[1:] if number] or (1, 1)
                entries[i, j] = name
        if entries:
            ports = reading.whole_matrix(text, entries, letter)
            if package.ports not in (None, len(ports)):
                raise text.refusal(f"it holds only part of a {package.ports}-port's matrix; export every entry")
            return letter, [entries[i, j] for i in ports for j in ports], ports
    raise text.refusal(f"none of its arrays ({', '.join(package.arrays)[:60]}) is an S-parameter; export those")


def _frequency_list(text: Text, package: _Package) -> tuple[int, _Block]:
    found = [index for index, (name, _) in enumerate(package.variables) if name.startswith("FREQ")]
    if len(found) != 1 or len(package.lists) != len(package.variables):
        raise text.refusal("it does not list its frequencies in one VAR FREQ; export it again, or as Touchstone")
    return package.variables[found[0]][1], package.lists[found[0]]


def _frequencies(text: Text, style: RowStyle, block: _Block, points: int) -> Array:
    if block.keyword == "VAR_LIST_BEGIN":
        return _numbers(text, RowStyle(mark=style.mark), block, 1, points)[:, 0]
    block.rows = [re.sub(r'(?i)^"?seg"?[\s,;]*', "", row) for row in block.rows]
    segments = _numbers(text, style, block, 3, len(block.rows))
    counts = segments[:, 2]
    if not np.all(np.abs(segments) <= 1e15) or counts.sum() != points or np.any((counts < 1) | (counts % 1 > 0)):
        raise text.refusal(f"the segments do not hold the {points} points that VAR declares; correct them", block.line)
    # Only the ends are written, so a ragged grid cannot show that they were rounded.
    rounding.check_frequencies(text, segments[:1, 0])
    rounding.check_frequencies(text, segments[-1:, 1])
    return np.concatenate([np.linspace(start, stop, int(count)) for start, stop, count in segments])


def _numbers(text: Text, style: RowStyle, block: _Block, width: int, count: int) -> Array:
    numbers = array("d")
    for row, line in zip(block.rows, block.lines, strict=True):
        words = style.plain(text, row, line).split()
        if len(words) != width:
            raise text.refusal(f"this line has {len(words)} numbers in place of {width}; correct it", line)
        numbers.extend(map(float, words))
    if len(block.rows) != count:
        cause = f"this block has {len(block.rows)} rows for {count} frequencies, so it was edited; export it again"
        raise text.refusal(cause, block.line)
    return np.clip(np.array(numbers).reshape(count, width), -1e300, 1e300)
