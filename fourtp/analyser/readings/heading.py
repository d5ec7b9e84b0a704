"""What the words around the numbers say: the instrument, the date, and whether the data is simulated."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from fourtp.core import InputError, parse_date, printable, warn
from fourtp.core.instrument import Instrument
from fourtp.io.table import Line, Table
from fourtp.io.text import Text

_MAKERS = r"agilent|keysight|hewlett|hp\b|wayne ?kerr|hioki|rohde|zurich"
# The answer to *IDN?: maker, model, serial number, firmware.
_IDENTITY = re.compile(rf"(?i)((?:{_MAKERS})[^,;\t]*)[,;\t] *([^,;\t]+)[,;\t] *([^,;\t]*)[,;\t] *[^,;\t]+")
_MAKER_AND_MODEL = re.compile(rf"(?i)((?:{_MAKERS})[^,;\t]*)[,;\t] *([A-Z]{{0,2}}\d{{4,5}}[A-Z]?)")
_ANALYSER = r"(?:instrument|(?:impedance )?analy[sz]er|messger[aä]t)"
_VALUE = r"\s*[:=,;\t][\s,;]*(\S.*)"
_NAME = re.compile(rf"(?i){_ANALYSER}(?: model)?{_VALUE}")
# A bare "Serial number" may be the resistor's.
_SERIAL = re.compile(rf"(?i){_ANALYSER} (?:serial(?: number| no\.?)?|s/n){_VALUE}")
_DATE = re.compile(rf"(?i)(?:(?:measurement )?date(?: of measurement|/time)?|(?:mess)?datum|measured on){_VALUE}")


class Heading(NamedTuple):
    instrument: Instrument = Instrument()
    date: datetime.date | None = None


def words_in(text: Text, tables: Sequence[Table]) -> list[Line]:
    """The lines with words in them, other than these tables' rows; without quotes, comment marks and padding."""
    rows = {line for table in tables for line in table.lines}
    return [
        Line(number, line[:1000].replace('"', "").lstrip("!#%,; \t\xa0").rstrip(",; \t\xa0"))
        for number, _, line in text.lines()
        if number not in rows and re.search(r"[^\W\deE]", line)
    ]


def heading_after(heading: Heading, text: Text, words: Sequence[Line]) -> Heading:
    """With what these further lines say."""
    instrument, date = heading
    for number, line in words:
        named = _NAME.fullmatch(line)
        if identity := _IDENTITY.match(named[1] if named else line):
            instrument = Instrument(*(printable(part.strip()) for part in identity.groups()))
        elif _MAKER_AND_MODEL.fullmatch(line):
            maker, name = re.split("[,;\t]", line)
            instrument = replace(instrument, manufacturer=printable(maker.strip()), model=name.strip())
        elif model := re.match(r"(?i)(4294A)\W+REV", line):
            instrument = Instrument(model=model[1].upper())
        elif named:
            instrument = replace(instrument, model=_first_cell(named[1]))
        elif serial := _SERIAL.fullmatch(line):
            instrument = replace(instrument, serial_number=_first_cell(serial[1]))
        elif (dated := _DATE.fullmatch(line)) and re.search(r"\d", dated[1]):
            date = _date(dated[1], f"{text.name}, line {number}")
    return Heading(instrument, date)


def _first_cell(cells: str) -> str:
    return printable(re.split("[,;\t]", cells)[0].strip())


def _date(cells: str, place: str) -> datetime.date | None:
    """A date may have commas in it, and other cells after it."""
    cells = re.sub(r"(?i)^label[\s,;]+", "", cells)  # Gamry gives each setting's type before its value
    parts, errors = re.split("[,;\t]", cells)[:6], []
    for count in range(len(parts), 0, -1):
        try:
            return parse_date(" ".join(parts[:count]))
        except InputError as error:
            errors.append(str(error))
    warn(f"{place}: the date is left out, because {next((e for e in errors if 'ambiguous' in e), errors[-1])}")
    return None
