"""The symbols of units: which ones a quantity may have, and their factors to SI."""

import re
import unicodedata
from typing import Any, NamedTuple

from fourtp.core.errors import InputError

RATIO = "1"  # the unit of a small plain number, such as a relative error
RELATIVE = {"%": 1e-2, "‰": 1e-3, "ppm": 1e-6, "ppb": 1e-9, "uohm/ohm": 1e-6, "uf/f": 1e-6, "uh/h": 1e-6}
_EXPONENTS = {"T": 12, "G": 9, "M": 6, "k": 3, "": 0, "c": -2, "m": -3, "u": -6, "n": -9, "p": -12, "f": -15}


class Kind(NamedTuple):
    name: str
    symbols: tuple[str, ...]
    prefixes: str
    example: str


# The usual spellings, so that most commands never wait for pint to load.
KINDS = {
    "m": Kind("a length", ("m",), "cmun", "237.5 mm"),
    "Hz": Kind("a frequency", ("Hz",), "TGMk", "200 MHz"),
    "s": Kind("a time", ("s",), "munpf", "0.2 ps"),
    "ohm": Kind("a resistance", ("ohm", "Ohm", "ohms", "Ohms"), "GMkmun", "1000 ohm"),
    "H": Kind("an inductance", ("H",), "munp", "8.7 nH"),
    "F": Kind("a capacitance", ("F",), "munpf", "1.43 pF"),
    "S": Kind("a conductance", ("S",), "munp", "10 nS"),
    "S/m": Kind("a conductivity", ("S/m",), "Mkmunpf", "59.6 MS/m"),
    "ohm*m": Kind("a resistivity", ("ohm*m", "Ohm*m", "ohmm", "Ohmm"), "Mmun", "135 nohm*m"),
    "ohm/s": Kind("an offset loss", ("ohm/s", "Ohm/s"), "GM", "2.2 Gohm/s"),
    "F/Hz": Kind("a capacitance per hertz", ("F/Hz",), "", "-310e-27 F/Hz"),
    "F/Hz^2": Kind("a capacitance per square hertz", ("F/Hz^2",), "", "23e-36 F/Hz^2"),
    "F/Hz^3": Kind("a capacitance per cubic hertz", ("F/Hz^3",), "", "-0.16e-45 F/Hz^3"),
    "H/Hz": Kind("an inductance per hertz", ("H/Hz",), "", "-108e-24 H/Hz"),
    "H/Hz^2": Kind("an inductance per square hertz", ("H/Hz^2",), "", "2.2e-33 H/Hz^2"),
    "H/Hz^3": Kind("an inductance per cubic hertz", ("H/Hz^3",), "", "-0.01e-42 H/Hz^3"),
    "1/K": Kind("a temperature coefficient", ("1/K", "/K"), "", "17e-6 /K"),
    "1/K^2": Kind("a quadratic temperature coefficient", ("1/K^2", "/K^2"), "", "-0.03 ppm/K^2"),
    "1/year": Kind("a drift", ("1/year", "/year", "/yr", "/a", "/y"), "", "0.5 ppm/year"),
    "K": Kind("a temperature", ("K",), "", "23 ± 0.1 °C"),
    "rad": Kind("an angle", ("rad",), "mu", "2 mrad"),
    "": Kind("a plain number", ("",), "", "1.000649"),
    RATIO: Kind("a ratio", ("",), "", "0.08 %"),
}

_PLAIN = ("", RATIO)
_PER_KELVIN = ("1/K", "1/K^2")
_RATES = (*_PER_KELVIN, "1/year")

# pint compares dimensions only. To it an angle, a bit and a level are all plain numbers, and Bq and rpm are Hz.
# So a symbol may be made of these units alone, by pint's names for them, each with any decimal prefix.
_LENGTHS = ("meter", "micron", "fermi", "angstrom", "inch", "thou", "foot", "yard")
_TIMES = ("second", "minute", "hour", "day", "week", "month", "year", "hertz", "counts_per_second")
_ELECTRICAL = ("ohm", "siemens", "henry", "farad", "volt", "ampere", "coulomb", "weber", "watt")
_ANGLES = ("radian", "degree", "arcminute", "arcsecond")
_FRACTIONS = ("percent", "permille", "ppm")
_DEGREES = ("degree_Celsius", "degree_Fahrenheit", "delta_degree_Celsius", "delta_degree_Fahrenheit")
_PREFIX = re.compile("^(?:atto|femto|pico|nano|micro(?!n$)|milli|centi|deci|deca|hecto|kilo|mega|giga|tera)")


def tidy(text: str) -> str:
    """One spelling for the many that keyboards and word processors give to µ, Ω, minus and spaces."""
    # The caret comes first, or NFKC would turn 10³ into 103.
    text = unicodedata.normalize("NFKC", re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^\g<0>", text))
    text = text.translate(str.maketrans({"μ": "u", "Ω": "ohm", "−": "-", "–": "-", "·": "*", "⋅": "*"}))
    return re.sub(r"(?<=[\d)])\s*[×x*]\s*10\^(?=[-+]?\d)", "e", text)


def unit_factor(symbol: str, unit: str) -> float:
    """How many of the SI `unit` make one `symbol`."""
    kind = KINDS[unit]
    spellings = {p + s: _EXPONENTS[p] for p in ["", *kind.prefixes] for s in kind.symbols} | {"": 0}
    text = re.sub(r"(?:^|\s)per\s", "/", tidy(symbol))
    compact = text.replace(" ", "")
    if compact == "mHz" and unit == "Hz":
        return 1e-3
    if unit in _PLAIN and compact.lower() in RELATIVE:
        return RELATIVE[compact.lower()]
    if unit in _RATES:
        compact = re.sub(r"°C|(?<=/)C\b", "K", compact)
        for word, factor in RELATIVE.items():
            if compact.lower().startswith(word) and len(compact) > len(word):
                return factor * unit_factor(compact[len(word) :], unit)
    if compact in spellings:
        return float(f"1e{spellings[compact]}")
    alike = {exponent: name for name, exponent in spellings.items() if name.lower() == compact.lower()}
    if len(alike) > 1:
        raise InputError(f'the unit "{symbol}" is ambiguous; write {" or ".join(alike.values())}')
    # A lower-case s is the second, however well "ns" would pass for "nS".
    if alike and not (unit == "S" and compact.endswith("s")):
        return float(f"1e{next(iter(alike))}")
    return _factor_from_pint(text, unit)


def _factor_from_pint(symbol: str, unit: str) -> float:
    import pint

    cause = f'"{symbol}" is not a unit of {KINDS[unit].name}'
    cure = f'write it like "{KINDS[unit].example}"'
    # pint evaluates arithmetic, so it sees nothing but names and small powers.
    word = r"[A-Za-z_%°]+"
    power = rf"{word}(?:(?:\^|\*\*)-?[1-9])?"
    pattern = word if unit == "rad" else rf"(?:1?\s*/\s*)?{power}(?:\s*[*/ ]\s*{power}){{0,3}}"
    if not re.fullmatch(pattern, symbol):
        raise InputError(f"{cause}; {cure}")
    registry = pint.get_application_registry()  # type: ignore[no-untyped-call]
    expression = re.sub(r"^/", "1/", symbol).replace("Ohm", "ohm")
    try:
        quantity = registry.Quantity(1.0, registry.Unit(expression))
        if quantity.dimensionality != registry.Unit(unit).dimensionality:
            raise InputError(cause)
        # Word by word, as a unit that cancels would not show in the whole.
        accepted = all(_is_accepted(registry.Unit(each), unit) for each in re.findall(word, expression))
        if accepted:
            return float(f"{quantity.to(unit).magnitude:.15g}")
    except (pint.PintError, AttributeError, TypeError, ValueError):
        raise InputError(f"{cause}; {cure}") from None
    raise InputError(f"{cause} that fourtp accepts; {cure}")


def _is_accepted(part: Any, unit: str) -> bool:
    """Whether one of pint's units may be a part of the symbol for an SI `unit`."""
    accepted = [*_LENGTHS, *_TIMES, *_ELECTRICAL, "kelvin"]
    if unit in _PLAIN or unit in _RATES:
        accepted += _FRACTIONS
    if unit in _PER_KELVIN:  # only in a denominator is a degree a step, without an offset
        accepted += _DEGREES
    if unit == "rad":
        accepted = list(_ANGLES)
    return _PREFIX.sub("", f"{part:D}") in accepted
