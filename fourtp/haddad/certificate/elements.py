"""Finding things in a Digital Calibration Certificate by their refTypes. The XML may come from anyone."""

import contextlib
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

import numpy as np

from fourtp.core import InputError
from fourtp.uncertainty import Array

DCC = "https://ptb.de/dcc"
_SPACES = {"": DCC, "si": "https://ptb.de/si"}
_UNITS = {"": r"\one", "Hz": r"\hertz", "ohm": r"\ohm", "rad": r"\radian", "°C": r"\degreecelsius"}  # all that are read
_MOST_ELEMENTS = 500_000
_CURE = "ask the laboratory for the original file"


def parsed(data: bytes) -> Element:
    """Without a document type there are no entities, and nothing to fetch."""
    parser, builder, count = expat.ParserCreate(namespace_separator="}"), TreeBuilder(), 0

    def refuse(*_: Any) -> None:
        raise InputError(f"it declares a document type or entities, which no certificate needs; {_CURE}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        if count > _MOST_ELEMENTS:
            raise InputError(f"it has more than {_MOST_ELEMENTS} elements; check that it is the right file")
        builder.start("{" + tag, attributes)

    parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse, start
    parser.EndElementHandler, parser.CharacterDataHandler = lambda tag: builder.end("{" + tag), builder.data
    try:
        parser.Parse(data, True)
    except InputError:
        raise
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise InputError(f"this is not valid XML ({error}), so it may be cut off or edited; {_CURE}") from None
    return builder.close()


def damaged(cause: str) -> InputError:
    return InputError(f"{cause}, so the certificate was edited or damaged; {_CURE}")


def every(parent: Element, path: str, kind: str) -> list[Element]:
    return [each for each in parent.iterfind(path, _SPACES) if kind in each.get("refType", "").split()]


def one(parent: Element, path: str, kind: str) -> Element:
    found = every(parent, path, kind)
    if len(found) != 1:
        raise damaged(f"{kind} is {'there several times' if found else 'missing'}")
    return found[0]


def text_of(parent: Element, path: str) -> str:
    return (parent.findtext(path, "", _SPACES) or "").strip()


def data_of(parent: Element, path: str, kind: str) -> Element:
    """Of the one result or condition of this refType."""
    data = one(parent, path, kind).find("data", _SPACES)
    if data is None:
        raise damaged(f"{kind} has no data")
    return data


def numbers(parent: Element, kind: str, unit: str, count: int | None, path: str = "si:valueXMLList") -> Array:
    """Of the one quantity of this refType. It must have this unit, and `count` finite numbers if that is given."""
    quantity = one(parent, "quantity", kind)
    if text_of(quantity, "si:realListXMLList/si:unitXMLList") != _UNITS[unit]:
        raise damaged(f"{kind} is not in the unit {_UNITS[unit]}")
    with contextlib.suppress(ValueError):
        values = np.array([float(word) for word in text_of(quantity, f"si:realListXMLList/{path}").split()])
        if values.size and count in (None, len(values)) and (np.abs(values) < 1e30).all():
            return values
    raise damaged(f"{kind} does not hold {'finite numbers' if count is None else f'{count} finite numbers'}")


def number(parent: Element, kind: str, unit: str = "", otherwise: float | None = None) -> float:
    if otherwise is not None and not every(parent, "quantity", kind):
        return otherwise
    return float(numbers(parent, kind, unit, 1)[0])
