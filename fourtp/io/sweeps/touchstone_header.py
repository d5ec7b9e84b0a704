"""Sorting the lines of a Touchstone file (versions 1, 2.0 and 2.1) into options, comments and data."""

from __future__ import annotations

import itertools
import re
from array import array
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from fourtp.core import warn
from fourtp.core.constants import MAX_POINTS, MAX_PORTS
from fourtp.io.numbers import ERROR_CELL, NUMBER, unpadded
from fourtp.io.sweeps.comments import without_warnings
from fourtp.io.sweeps.reading import MIXED_MODE, MIXED_MODE_NAME, SEVERAL
from fourtp.io.text import Text

_NUMBERS = re.compile(r'[\s",;]*+(?:[-+]?[.,]?\d[-+.,;"\deE\s]*+)?')  # their style shows only in the data
_PORT_IMPEDANCE = re.compile(r'(?i)port[\s",;]+impedance')
_WITHOUT_NUMBERS = str.maketrans("", "", "0123456789.eE+- \t\n")
_AT_ONCE = 5_000_000  # characters; a longer file might pass a limit, or take much memory
_OPTION_WORDS = {
    "unit": ("hz", "khz", "mhz", "ghz"),
    "parameter": ("s", "y", "z", "g", "h"),
    "form": ("ri", "ma", "db"),
}


class _Options(NamedTuple):
    """What an option line means, however it is spelt."""

    unit: str = "ghz"
    parameter: str = "s"
    form: str = "ma"
    references: tuple[str, ...] = ("50.0",)


@dataclass
class Layout:
    """What a file says about its data, and the data lines with their numbers."""

    text: Text
    version: int = 1
    unit: str = "ghz"
    parameter: str = "s"
    form: str = "ma"
    options: _Options | None = None
    options_line: int = 0
    stated: frozenset[str] = frozenset()  # which of unit, parameter and form are not left to the default
    repeated_options: list[tuple[int, int]] = field(default_factory=list)  # the row that follows each, and its line
    reference: str = ""  # as written
    reference_line: int = 0
    reference_by_port: bool = False
    ports: int | None = None
    points: int | None = None
    triangle: str = "full"
    two_port_order: str | None = None
    port_order: list[int] = field(default_factory=list)
    port_order_line: int = 0
    comments: list[str] = field(default_factory=list)
    port_impedances: list[tuple[int, str]] = field(default_factory=list)  # each after its line's number
    rows: list[str] = field(default_factory=list)
    lines: array[int] = field(default_factory=lambda: array("q"))
    is_plain: bool = False  # the rows hold nothing but the characters of numbers
    _section: str = ""
    _frequencies: int = 0
    _in_port_impedance: bool = False


def layout_of(text: Text) -> Layout:
    layout = Layout(text)
    opening = re.search(r'(?im)^[ \t"]*+(#|\[\W*version)', text.content[:1_000_000])
    title_lines = text.content.count("\n", 0, opening.start(1)) if opening else 0
    for number, offset, whole in text.lines():
        line, mark, comment = unpadded(whole).partition("!")
        bare = line.strip('",; \t\xa0')  # a spreadsheet pads and quotes its rows
        if layout._section == "begin information":
            layout._section = "" if re.match(r"(?i)\[\W*end[\W_]+information", bare) else layout._section
        elif not bare:
            if mark:
                _comment(layout, comment.removesuffix('"' * line.count('"')).strip(), number)
        elif bare[0] == "#" and not (layout.rows and re.match(ERROR_CELL, bare + mark)):
            _options(layout, _spaced(line), number)
        elif bare[0] == "[":
            _keyword(layout, _spaced(line), number)
        elif bare.upper() in ("BEGIN", "END"):  # as some instruments wrap a file
            layout._section = "end" if layout.rows else layout._section
        elif layout._section == "mixed-mode order" and bare[0].isalpha():
            _port_order(layout, bare, number)
        elif number <= title_lines and not (_NUMBERS.fullmatch(bare) and len(re.split(r"[\s,;]+", bare)) > 2):
            layout.comments.append(bare)
        elif layout._section == "reference" and not _has_all_references(layout):
            layout.reference += f" {_spaced(whole.partition('!')[0])}"
        else:
            _data(layout, unpadded(line) if mark else line, number)
            if len(layout.rows) == 1 and number > title_lines and _took_the_rest(layout, offset, number):
                break
    layout.comments = without_warnings(text, layout.comments)
    if MIXED_MODE_NAME.search("\n".join(layout.comments)):
        raise text.refusal(f"by its comments, {MIXED_MODE}")
    return layout


def _spaced(line: str) -> str:
    """A line of the header with spaces between its cells. A comma between digits stays, as only the data explain it."""
    line = re.sub(r'"([-+]?\d+),(\d+(?:[eE][-+]?\d+)?)(?:"|$)', r" \1.\2 ", line)
    return " ".join(re.sub(r'[";]|,(?!\d)|(?<!\d),', " ", line).split())


def _data(layout: Layout, line: str, number: int) -> None:
    layout._in_port_impedance = False
    if layout._section == "end":
        raise layout.text.refusal(f"data follow the mark of its end, {SEVERAL}", number)
    elif layout.options is None and not layout.rows and not re.match(r"\W*\d", line):
        cause = f'"{line.split()[0][:30]}" starts no sweep that fourtp reads; check that it is the right file'
        raise layout.text.refusal(cause, number)
    elif layout._section != "noise data":
        layout.rows.append(line)
        layout.lines.append(number)
        # Only a line that starts with a frequency has an odd count. This spares reading a huge file to its end.
        layout._frequencies += layout.version == 1 and "," not in line and ";" not in line and len(line.split()) % 2
        if layout._frequencies > MAX_POINTS:
            raise layout.text.refusal(f"it has more than the limit of {MAX_POINTS} points; export fewer")


def _took_the_rest(layout: Layout, offset: int, number: int) -> bool:
    """Nearly every file holds only numbers from its first row on, and their lines need no sorting."""
    content = layout.text.content
    if len(content) > _AT_ONCE or layout.lines[0] != number or content[offset:].translate(_WITHOUT_NUMBERS):
        return False
    rows = list(map(str.strip, content[offset:].split("\n")))
    layout.lines = array("q", itertools.compress(itertools.count(number), rows))
    layout.rows, layout.is_plain = list(filter(None, rows)), True
    return True


def _has_all_references(layout: Layout) -> bool:
    """[Reference] may run over several lines, and early files have no [Network Data] to end it."""
    words = layout.reference.split()
    return len(words[0].split(",") if len(words) == 1 else words) >= (layout.ports or 0)


def _comment(layout: Layout, comment: str, number: int) -> None:
    # Field solvers give each frequency's port impedances in a comment, which may run over several lines.
    start = _PORT_IMPEDANCE.match(comment.lstrip('",; \t'))
    rest = start.string[start.end() :] if start else comment
    layout._in_port_impedance = bool((start or layout._in_port_impedance) and _NUMBERS.fullmatch(rest))
    if layout._in_port_impedance:
        if start:
            layout.port_impedances.append((number, ""))
        line, before = layout.port_impedances[-1]
        layout.port_impedances[-1] = (line, f"{before} {_spaced(rest)}")
    elif comment and not layout.rows:
        layout.comments.append(comment)


def _options(layout: Layout, line: str, number: int) -> None:
    text = layout.text
    words = re.sub(r"(?<=\br)(?=[\d(])|(?<=\d)(?=ohm|ω)", " ", line[1:].lower()).split()
    stated, references, strays = _sorted_words(words)
    options = _Options(**stated, references=tuple(map(_as_number, references or ["50"])))
    is_repeat = options == layout.options and not strays
    if layout.rows:
        if not is_repeat:
            raise text.refusal(f"a different option line follows data, {SEVERAL}", number)
        layout.repeated_options.append((len(layout.rows), number))
        return
    if layout.options is not None:
        if not is_repeat:
            warn(f"{text.name}, line {number}: a second, different option line is ignored; check the first")
        return
    if strays:
        cause = f'"{strays[0][:30]}" does not belong in an option line such as "# Hz S RI R 50"; correct or remove it'
        raise text.refusal(cause, number)
    if "r" in words and not references and not re.search(r"(?i)port\W+impedance\W*\d|\[reference", text.content):
        raise text.refusal('R has no value; give the reference impedance, as in "R 50"', number)
    layout.options, layout.options_line, layout.stated = options, number, frozenset(stated)
    layout.unit, layout.parameter, layout.form = options.unit, options.parameter, options.form
    if not layout.reference_by_port:
        layout.reference, layout.reference_line = " ".join(references), number
    assumed = [getattr(layout, kind).upper() for kind in ("unit", "form") if kind not in stated]
    if words and assumed:
        warn(f"{text.name}, line {number}: the option line is incomplete, so {' and '.join(assumed)} is assumed")


def _sorted_words(words: list[str]) -> tuple[dict[str, str], list[str], list[str]]:
    """An option line's choices by their kind, its reference impedances, and the words that do not belong."""
    stated, references, strays = {}, [], []
    for position, word in enumerate(words):
        kind = next((kind for kind, choices in _OPTION_WORDS.items() if word in choices), None)
        if kind is not None and kind not in stated:
            stated[kind] = word
        elif "r" in words[:position] and re.match(r"[-+(.]*\d", word):
            references.append(word)
        elif word not in ("r", "ohm", "ohms", "ω"):
            strays.append(word)
    return stated, references, strays


def _as_number(word: str) -> str:
    """One spelling for 50, 50.00 and 5E1."""
    plain = word.replace(",", ".")
    return repr(float(plain)) if re.fullmatch(NUMBER, plain) else word


def _port_order(layout: Layout, listed: str, number: int) -> None:
    """A line of [Mixed-Mode Order], which may list single-ended ports only."""
    if re.search(r"(?i)[dc]", listed):
        raise layout.text.refusal(MIXED_MODE, number)
    for word in re.findall(r'[^\s",;]+', listed):
        layout.port_order.append(int(word[1:]) if re.fullmatch(r"(?i)s[0-9]{1,4}", word) else 0)


def _keyword(layout: Layout, line: str, number: int) -> None:
    name, _, argument = line[1:].lower().partition("]")
    name, argument = " ".join(name.replace("_", " ").split()), argument.strip()
    refusal = partial(layout.text.refusal, line=number)

    def count(limit: int) -> int:
        if not (argument.isdecimal() and len(argument) < 20 and 0 < int(argument) <= limit):
            cause = f"[{name}] must be a whole number from 1 to the limit of {limit}"
            raise refusal(f"{cause}; correct it, or export fewer")
        return int(argument)

    def choice(*choices: str) -> str:
        if argument.replace(",", ".") not in choices:
            raise refusal(f'[{name}] is "{argument[:30]}"; fourtp reads {", ".join(choices)}')
        return argument

    if layout.rows and name not in ("noise data", "end", "begin information"):
        raise refusal(f"[{name[:40]}] follows data, {SEVERAL}")
    if name == "version":
        layout.version = int(choice("1", "1.0", "1.1", "2", "2.0", "2.1")[0])
    elif name == "number of ports":
        layout.ports = count(MAX_PORTS)
    elif name == "number of frequencies":
        layout.points = count(MAX_POINTS)
    elif name == "matrix format":
        layout.triangle = choice("full", "lower", "upper")
    elif name in ("two-port data order", "two-port order"):
        layout.two_port_order = choice("12_21", "21_12")
    elif name == "reference":
        layout.reference, layout.reference_line, layout.reference_by_port = argument, number, True
    elif name == "mixed-mode order":
        layout.port_order_line = number
        _port_order(layout, argument, number)
    elif name not in ("network data", "noise data", "number of noise frequencies", "begin information", "end"):
        raise refusal(f"[{name[:40]}] is not a Touchstone keyword that fourtp reads; check that this is a sweep")
    layout._section = name
