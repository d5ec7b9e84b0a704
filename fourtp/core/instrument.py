"""Which analyser readings and calibrations are of."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from fourtp.core.errors import InputError


@dataclass(frozen=True)
class Instrument:
    """The make and identity of an impedance analyser. What is not known is empty.

    Args:
        manufacturer: Its maker's name.
        model: Its model, such as "E4990A".
        serial_number: Its serial number, as text.
    """

    manufacturer: str = ""
    model: str = ""
    serial_number: str = ""

    def __post_init__(self) -> None:
        vars(self).update({key: str(value or "") for key, value in vars(self).items()})

    def __str__(self) -> str:
        name = f"{self.manufacturer} {self.model}".strip()
        return ", ".join(filter(None, [name, self.serial_number and f"serial number {self.serial_number}"]))


# One maker under its successive names: an analyser labelled Keysight may write Agilent into its exports.
_RENAMED = re.compile(r"hewlett|hp|agilent|keysight")


def names_agree(key: str, *names: str) -> bool:
    """Case and punctuation aside. A maker or a model may be given more fully, as in "E4990A-120"."""
    short, long = sorted((re.sub(r"[\W_]", "", name.casefold()) for name in names), key=len)
    if key == "serial_number" or not short:
        return short == long
    return short in long or (key == "manufacturer" and bool(_RENAMED.match(short) and _RENAMED.match(long)))


def differences(first: Instrument, second: Instrument) -> list[str]:
    """The fields that both state, and that name different things."""
    pairs = {key: (vars(first)[key], vars(second)[key]) for key in vars(first)}
    return [key for key, names in pairs.items() if all(map(str.strip, names)) and not names_agree(key, *names)]


def one_instrument(instruments: Sequence[Instrument], what: str) -> Instrument:
    """All that they say of their analyser. They must not name different ones."""
    for first, second in combinations(dict.fromkeys(instruments), 2):
        if differences(first, second):
            raise InputError(
                f"the {what} are from different analysers ({first}; {second}); calibrate and correct each on its own"
            )
    return Instrument(**{key: max((vars(each)[key] for each in instruments), key=len) for key in vars(Instrument())})
