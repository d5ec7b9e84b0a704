"""The names of the columns in a table that COMSOL has exported."""

import re
import unicodedata
from typing import NamedTuple

from fourtp.io.numbers import split_cells, unpadded

FREQUENCY = re.compile(r"(?i)(?:fr[eé]q\w*|f)(?: ?[(\[] ?(\w*) ?[)\]])?")
_UNIT = re.compile(r"(.*?)(?:[(\[](1|db|rad|deg|°|)[)\]])?")
# An expression such as comp1.emw.S21dB, or its description, "S-parameter, dB, 21 component", without the spaces.
_ENTRY = r"(?:(?:\w+\.)*s_?(\d)[,_]?(\d)(db)?|s-parameter,(db,)?(\d)(\d)-?component)"
_FUNCTIONS = {"": "complex", "real": "re", "re": "re", "imag": "im", "im": "im", "abs": "mag"}
_ANGLES = ("arg", "angle", "phase")


class Column(NamedTuple):
    entry: tuple[int, int]
    part: str  # complex, re, im, mag, db, deg or rad


def column_of(name: str) -> Column | None:
    """None for anything else, such as abs(emw.S21)^2, which must not pass for a part of S."""
    named = _UNIT.fullmatch("".join(name.lower().split())[:200])
    assert named
    expression, unit = named[1], (named[2] or "").replace("°", "deg").replace("1", "")
    expression, scaled = re.subn(r"\*180/pi$|/pi\*180$|^180/pi\*", "", expression)
    call = re.fullmatch(r"([a-z]+)\((.*)\)", expression)
    function, argument = call.groups() if call else ("", expression)
    found = re.fullmatch(_ENTRY, argument)
    if not found:
        return None
    entry, in_db = (int(found[1] or found[5]), int(found[2] or found[6])), found[3] or found[4]
    if function in _ANGLES and not in_db:
        if scaled:  # COMSOL still calls the product radians, and would scale it again for degrees
            return Column(entry, "deg") if unit in ("", "rad") else None
        if function == "arg" and not unit:
            unit = "rad"
        return Column(entry, unit) if unit in ("deg", "rad") else None
    if scaled:
        return None
    if in_db or unit == "db":
        return Column(entry, "db") if not function and unit in ("", "db") else None
    return Column(entry, _FUNCTIONS[function]) if function in _FUNCTIONS and not unit else None


def is_header(line: str) -> bool:
    return bool(re.search(r"(?i)(?<![a-z])s_?\d[,_]?\d|s-parameter", line))


def names_in(line: str, separator: str, width: int) -> list[str]:
    """A name holds spaces and commas itself, so the split that gives `width` names is taken, if there is one."""
    line = unicodedata.normalize("NFKC", line.replace("º", "°"))
    line = re.sub(r'^([\s",;]*?)%+ *', r"\1", unpadded(line) if separator == " " else line)
    if separator == " ":
        # COMSOL pads the names, but leaves a single space after a long one.
        padded = re.split(r"\s{2,}+(?![(\[])|\t|(?<=[)\]]) (?![(\[@])", line.strip())
        glued = re.sub(r"\s++(?=[(\[]|component)|(?<=,)\s++", "\0", line.strip())
        splits = [padded, [name.replace("\0", " ") for name in glued.split()], split_cells(line, " ")]
    else:
        splits = [split_cells(line, separator), re.split(r",(?! )", line)]
    cleaned = [filled([name.strip().strip('"').lstrip("% ") for name in split]) for split in splits]
    return next((names for names in cleaned if len(names) == width), cleaned[0])


def filled(cells: list[str]) -> list[str]:
    """Without the empty cells that a spreadsheet appends."""
    return cells[: max((i + 1 for i, cell in enumerate(cells) if cell), default=0)]
