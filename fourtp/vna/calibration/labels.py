"""What the names of a job's files say against the use that it makes of them."""

import re
from collections.abc import Sequence
from pathlib import Path

from fourtp.core import warn
from fourtp.uncertainty import nominal
from fourtp.vna.calibration.readings import Reading, in_words

_KINDS = {"open": "open", "short": "short", "load": "load|match"}
_SEXES = {"female": r"female|jack|socket|(?<=\()f(?=\))", "male": r"male|plug|(?<=\()m(?=\))"}
_AT_DC = {"open": 1, "short": -1, "load": 0}
_LOW = 500e6  # Hz; below it no offset of a usual length turns an open into a short


def _said(words: dict[str, str], text: str) -> str | None:
    """The one that the text names, if it names just one."""
    found = [name for name, pattern in words.items() if re.search(f"(?i)(?<![a-z])(?:{pattern})(?![a-z])", text)]
    return found[0] if len(found) == 1 else None


def warn_of_labels(readings: Sequence[Reading], definitions: Sequence[str], lowest: float) -> None:
    """`definitions` has the name of the file that defines each of these reflects, if one does."""
    sexes: dict[int, dict[str, list[str]]] = {}
    for reading, definition in zip(readings, definitions, strict=True):
        kind, (port,) = _said(_KINDS, reading.name), reading.ports
        for file in reading.files:
            stem = Path(file).stem
            if kind and _said(_KINDS, stem) not in (None, kind):
                warn(f"{file} is given as the {reading}, but its name says otherwise; check that none are exchanged")
            if _said({str(n): f"p(?:ort)?[-_ ]?{n}(?![0-9])" for n in range(1, 5)}, stem) not in (None, str(port)):
                warn(f"{file} is given for port {port}, but its name says another; check that it is not the wrong port")
        if kind and lowest < _LOW and abs(nominal(reading.defined)[0, 0, 0] - _AT_DC[kind]) > 1:
            warn(f"the definition of {reading.name} is not that of a {kind} standard; check that none are exchanged")
        for text in dict.fromkeys([reading.name, Path(definition).name, Path(reading.files[0]).name]):
            sex = _said(_SEXES, text)
            if sex:
                sexes.setdefault(port, {}).setdefault(sex, []).append(text)
    for port, named in sexes.items():
        if len(named) > 1:
            both = " and ".join(f"{sex} ({in_words(texts)})" for sex, texts in named.items())
            warn(f"port {port} takes one sex, but its standards are called both {both}; check their definitions")
