"""What a column's name says: its parameter, its unit and its sign."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from fourtp.analyser.readings.parameters import UNIT_OF
from fourtp.analyser.readings.spellings import meanings, rare_meanings
from fourtp.io.table import Table

# Words before a name that say only where the instrument showed it.
_PREFIX = re.compile(
    r"(?i)(?:(?:trace|tr|curve|spur|data|meas(?:urement)?)|(?P<source>(?:channel|ch|kanal|dut|sample)))"
    r"(?P<number> ?\d+| [A-D](?= ?:))?(?: ?[:.] ?|_| - | )"
)
# The brackets of these say which part is meant, and the programs that write them use no prefixes of units.
_PART_MARK = re.compile(r"(?i)(?<=[ZY]') ?\(a\)|(?:(?<=[ZY]'')|(?<=[ZY]\")) ?\(b\)")
_PART_IN_BRACKETS = re.compile(r"(?i)(?:impedance|admittance) ?[(\[][a-z .]+[)\]]")
# "Trace B" is no susceptance, and "Trace 1 (F)" no frequency.
_NO_NAME = re.compile(r"(?i)[BC](?:\W.*)?|[(\[]F[)\]]")
# In "Z -imag" and "Z''(-) (Ω)", the dash may or may not be a minus.
_UNCLEAR_DASH = re.compile(r" -[^\W\d]|[(\[]-1?[)\]] ?[(\[/]")
_MINUS = re.compile(r"(?i)(?:^|(?<=[:(\[])|(?<=: ))(?:- ?|minus[ _]?|neg(?:ative|\.)?[ _]?)(?=[^\W\d]|[(|∠])")
_BRACKETED = re.compile(r"(.*?)[\s/_]*(?:\bin )?[(\[{<]\s*(?:in )?([^()\[\]]*?)\s*[)\]}>]")
_APPENDED = re.compile(r"(.*?)(?:\s+in\s+|\s*[/,]\s*|[\s_]+)([^\s_/,]+)")


@dataclass(frozen=True)
class Column:
    table: Table
    index: int
    title: str
    symbols: tuple[str, ...] = ()
    open_symbols: tuple[str, ...] = ()  # a bare L may be Ls or Lp, which only `pair` can settle
    unit: str = ""
    sign: int = 1
    rare: bool = False  # whether it goes by a name that only some programs use
    source: str = ""  # the channel or device that its name starts with
    by_position: bool = False  # whether only `pair` says what it holds

    def __str__(self) -> str:
        return f'"{self.title[:40]}"' if self.title else str(self.index + 1)

    @property
    def known(self) -> bool:
        return bool(self.symbols or self.open_symbols)


def columns_of(table: Table) -> list[Column]:
    """All but the empty ones and an instrument's memory traces."""
    cells = table.cells(0)
    titles = [*table.header, *[""] * (len(cells) - len(table.header))]
    return [
        column_named(table, index, title)
        for index, title in enumerate(titles)
        if (title or any(cells[index : index + 1])) and not re.search(r"(?i)\bmem(?:ory)?\b", title)
    ]


def column_named(table: Table, index: int, title: str) -> Column:
    return Column(table, index, title, *meaning_of(title))


class Meaning(NamedTuple):
    """What a title says; see `Column`."""

    symbols: tuple[str, ...] = ()
    open_symbols: tuple[str, ...] = ()
    unit: str = ""
    sign: int = 1
    rare: bool = False
    source: str = ""

    @property
    def known(self) -> bool:
        return bool(self.symbols or self.open_symbols)


@lru_cache(maxsize=1000)
def meaning_of(title: str) -> Meaning:
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", title[:100]))
    text = re.sub("[−–‐]", "-", re.sub("[′’]", "'", " ".join(text.split())))
    text, tagged = re.subn(r"(?i)\s*-\s*data$", "", text)
    prefix = _PREFIX.match(text)
    bare = text[prefix.end() :] if prefix else text
    bare, minuses = _MINUS.subn("", bare)
    sign = (-1) ** minuses
    bare, marked = _PART_MARK.subn("", bare)
    meaning = _understood(bare)
    if _NO_NAME.fullmatch(bare) and (prefix or bare[0] == "("):
        meaning = Meaning()
    if not meaning.known or _UNCLEAR_DASH.search(bare):
        bracketed = _BRACKETED.fullmatch(text) or re.fullmatch(r"(.*)/\s*(\S+)", text)
        return Meaning(unit=bracketed[2] if bracketed else "", sign=-1 if text.startswith("-") else sign)
    unit = meaning.unit
    if not unit and (marked or _PART_IN_BRACKETS.fullmatch(bare)):
        unit = si_unit_of(meaning.symbols, angle="")
    # On the E4990A, R is always the real part.
    open_symbols = () if tagged else meaning.open_symbols
    source = re.sub(r"\W|_", "", prefix[0].lower()) if prefix and prefix["source"] else ""
    return Meaning(meaning.symbols, open_symbols, unit, sign, bool(meaning.rare or prefix or marked), source)


def is_trace(title: str) -> bool:
    """Whether it starts with a word such as "Trace 1" or "Data"."""
    return bool(_PREFIX.match(title))


def si_unit_of(symbols: Sequence[str], angle: str) -> str:
    """The unit that these parameters share, if any. An angle's is a matter of the program."""
    units = {UNIT_OF[symbol] for symbol in symbols}
    if len(units) != 1:
        return ""
    return units.pop().replace("rad", angle)


def _understood(text: str) -> Meaning:
    """The first way to part a text into a known name and a unit."""
    splits = [(text, "")]
    splits += [(match[1], match[2]) for match in (_BRACKETED.fullmatch(text), _APPENDED.fullmatch(text)) if match]
    # The unit may stand beside the part, in one pair of brackets.
    shared = re.fullmatch(r"(.*[(\[][^\W\d]{2}.*)[,/] ?([^,/()\[\]]+)[)\]]", text)
    if shared and rare_meanings(shared[1]):
        return Meaning(rare_meanings(shared[1]), unit=shared[2], rare=True)
    for name, unit in splits:
        symbols, open_symbols = meanings(name)
        # In "Impedance (absolut)" and "Z img", what follows the name is no unit.
        if (symbols or open_symbols) and not (unit and rare_meanings(text)):
            return Meaning(symbols, open_symbols, unit)
    for match in re.finditer(r"[(\[]([^()\[\]]*)[)\]]", text):  # a unit within the name
        splits.append((text[: match.start()] + text[match.end() :], match[1]))
    for name, unit in splits:
        symbols = meanings(name)[0] or rare_meanings(name)
        if symbols:
            return Meaning(symbols, unit=unit, rare=True)
    return Meaning()
