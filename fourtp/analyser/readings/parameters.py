"""The parameters that analysers offer, their units, and the impedance that two of them give.

θ is the angle of the modulus beside it; θz and θy say whose angle they are.
"""

import math
import re
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, tidy, unit_factor
from fourtp.network.pairs import IMPEDANCE_FROM
from fourtp.uncertainty import Array, Numeric, nominal

FREQUENCY = "f"
UNIT_OF = {
    FREQUENCY: "Hz",
    **dict.fromkeys(("|Z|", "Rs", "Rp", "X"), "ohm"),
    **dict.fromkeys(("|Y|", "G", "B"), "S"),
    **dict.fromkeys(("Ls", "Lp"), "H"),
    **dict.fromkeys(("Cs", "Cp"), "F"),
    **dict.fromkeys(("θ", "θz", "θy"), "rad"),
    **dict.fromkeys(("D", "Q"), ""),
    "τ": "s",
}
_ANGLES = {"rad": 1.0, "radian": 1.0, "mrad": 1e-3, "urad": 1e-6, "mdeg": math.pi / 180e3, "m°": math.pi / 180e3}
_ANGLES |= dict.fromkeys(("°", "deg", "degree", "degré", "grad"), math.pi / 180)  # Grad is German for degree
_RATIOS = {"": 1.0, "-": 1.0, "1": 1.0, "%": 1e-2, "ppm": 1e-6}
_SERIES, _PARALLEL = ("X", "Ls", "Cs"), ("B", "Lp", "Cp")
_DISPLAY_OF = {"X": "R-X", "Ls": "Rs-Ls", "Cs": "Rs-Cs", "B": "G-B", "Lp": "Rp-Lp", "Cp": "Rp-Cp", "τ": "tau"}


class Pair(NamedTuple):
    first: str
    second: str

    def __str__(self) -> str:
        """As `pair` takes it, with nothing that a shell would trip over."""
        return "-".join(self).replace("Rs-X", "R-X").replace("|", "").replace("θ", "theta").replace("τ", "tau")

    @property
    def display(self) -> str:
        """The nearest key of DISPLAYS that has a resistance or a modulus."""
        return next((_DISPLAY_OF[symbol] for symbol in self if symbol in _DISPLAY_OF), "Z-theta")

    @property
    def shown(self) -> str:
        """As `display`, but with D or Q where the analyser showed that."""
        return str(self) if self.rank == 1 else self.display

    @property
    def rank(self) -> int:
        """Zero if it fixes the impedance; more if the sign of the loss may rest on the device being passive."""
        if self.second in "DQ":
            return 1
        return 2 if self.first == "|Z|" and self.second in _SERIES + _PARALLEL else 0

    def impedance(self, first: Numeric, second: Numeric, w: Array) -> Numeric:
        """Z in Ω, from the two values in SI units and ω in rad/s."""
        if self.second.startswith("θ"):
            of_admittance = self.second == "θy" or self == ("|Y|", "θ")
            modulus = first if self.first == "|Z|" else 1 / first
            return IMPEDANCE_FROM["Z-theta"](modulus, -second if of_admittance else second, w)
        if self.first in ("Rs", "Rp") or self.second == "τ":
            return IMPEDANCE_FROM[self.display](1 / first if self == ("Rp", "B") else first, second, w)
        symbol, value = (self.first, first) if self.second in "DQ" else (self.second, second)
        series = symbol in _SERIES
        imaginary = _imaginary_part(symbol, value, w)
        if self.first == "G":
            real = first
        elif self.first == "|Z|":
            real = np.sqrt((first if series else 1 / first) ** 2 - imaginary**2)
        else:
            real = imaginary * (second if self.second == "D" else 1 / second)
            # Instruments differ in the sign of D and Q where L or C is negative, so there the loss counts as positive.
            sign = np.where(nominal(value) > 0, np.sign(nominal(imaginary)), np.sign(nominal(real)))
            real = real * sign
        return IMPEDANCE_FROM["R-X" if series else "G-B"](real, imaginary, w)


PAIRS = (
    *(Pair("Rs", second) for second in _SERIES),
    *(Pair(first, second) for first in ("|Z|", "|Y|") for second in ("θ", "θz", "θy")),
    *(Pair(first, second) for first in ("Rp", "G") for second in _PARALLEL),
    Pair("|Z|", "τ"),
    *(Pair(first, second) for first in ("Ls", "Cs", "Lp", "Cp") for second in "DQ"),
    *(Pair("|Z|", second) for second in ("Ls", "Cs", "Lp", "Cp")),
)


def _imaginary_part(symbol: str, value: Numeric, w: Array) -> Numeric:
    """X in Ω of a series element, or B in S of a parallel one."""
    if symbol in ("Ls", "Cp"):
        return w * value
    return -1 / (w * value) if symbol in ("Cs", "Lp") else value


def factor_of(unit: str, symbol: str) -> float:
    """How many SI units of the parameter make one `unit`, or a refusal."""
    kind = UNIT_OF[symbol]
    text = tidy(re.sub("[º˚]", "°", unit).replace("ω", "Ω")).strip()
    if kind in ("rad", ""):  # pint takes every ratio for an angle, and every angle for a ratio
        factor = (_ANGLES if kind else _RATIOS).get(text.lower().rstrip("s."))
        if factor is None:
            cause = "an angle; write deg or rad" if kind else f"{symbol}; write 1, % or ppm"
            raise InputError(f'"{unit}" is not a unit of {cause}')
        return factor
    text = re.sub(r"^([GMkKmu]?)[Oo]$", r"\1ohm", text)  # what Windows makes of Ω in Latin-1, as in Wayne Kerr's files
    if kind == "S":
        text = re.sub(r"(?i)^(?:ohm|Ω)\^?-1$", "S", text)
        text = re.sub(r"^([munp]?)s$", r"\1S", text)
    spelt_out = re.search("(?i)hertz|henry|farad|siemens|(?:kilo|mega|milli)ohm", text)
    return unit_factor(text.lower() if spelt_out else text, kind)
