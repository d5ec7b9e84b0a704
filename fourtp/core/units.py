"""Quantities as people type them and as they read them. Inside the package everything is plain SI."""

import math
import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from fourtp.core.constants import MAX_POINTS
from fourtp.core.errors import InputError, about

Frequencies = float | str | Sequence[float | str]  # in Hz, or text with units
Band = tuple[float | str | None, float | str | None] | str | None

_EXPONENTS = {"T": 12, "G": 9, "M": 6, "k": 3, "": 0, "c": -2, "m": -3, "u": -6, "n": -9, "p": -12, "f": -15}


class _Unit(NamedTuple):
    kind: str
    symbols: tuple[str, ...]
    prefixes: str
    example: str


# The usual spellings, so that most commands never wait for pint to load.
_UNITS = {
    "m": _Unit("a length", ("m",), "cmun", "237.5 mm"),
    "Hz": _Unit("a frequency", ("Hz",), "TGMk", "200 MHz"),
    "s": _Unit("a time", ("s",), "munpf", "0.2 ps"),
    "ohm": _Unit("a resistance", ("ohm", "Ohm", "ohms", "Ohms"), "GMkmun", "1000 ohm"),
    "H": _Unit("an inductance", ("H",), "munp", "8.7 nH"),
    "F": _Unit("a capacitance", ("F",), "munpf", "1.43 pF"),
    "S": _Unit("a conductance", ("S",), "munp", "10 nS"),
    "S/m": _Unit("a conductivity", ("S/m",), "Mkmunpf", "59.6 MS/m"),
    "ohm*m": _Unit("a resistivity", ("ohm*m", "Ohm*m", "ohmm", "Ohmm"), "mun", "135 nohm*m"),
    "1/K": _Unit("a temperature coefficient", ("1/K", "/K"), "", "17e-6 /K"),
    "1/K^2": _Unit("a quadratic temperature coefficient", ("1/K^2", "/K^2"), "", "-0.03 ppm/K^2"),
    "1/year": _Unit("a drift", ("1/year", "/year", "/yr", "/a", "/y"), "", "0.5 ppm/year"),
    "K": _Unit("a temperature", ("K",), "", "23 ± 0.1 °C"),
    "rad": _Unit("an angle", ("rad",), "mu", "2 mrad"),
    "": _Unit("a plain number", ("",), "", "1.000649"),
}

_NUMBER = r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_EXPONENT = r"(?:[eE][-+]?\d{1,3})?"
_CONCISE = re.compile(rf"({_NUMBER})\s*\(\s*(\d+(?:[.,]\d+)?)\s*\)({_EXPONENT})\s*(.*)")
_PLAIN = re.compile(rf"({_NUMBER}{_EXPONENT})\s*(.*)")
_BRACKETED = re.compile(rf"\(([^()±]*)±([^()]*)\)({_EXPONENT})\s*(.*)")
_DOF = re.compile(r"(?i)(.*?)[,;\s]\s*(\d+(?:\.\d+)?)\s*dof")
_PLUS_MINUS = re.compile(r"\+\s*/?\s*-")
_RELATIVE = {"%": 1e-2, "ppm": 1e-6, "uohm/ohm": 1e-6}


class Quantity(NamedTuple):
    value: float
    u: float = 0.0
    dof: float = math.inf
    is_range: bool = False  # any value between two limits is as likely


def parse_quantity(given: object, unit: str) -> Quantity:
    """A bare number in SI units, or text such as "237.5 ± 1 mm", "237.5(10) mm, 5 dof" or "236 to 239 mm"."""
    hint = f'write it like "{_UNITS[unit].example}"'
    if isinstance(given, bool) or not isinstance(given, Real | str) or len(str(given)) > 200:
        raise InputError(f"this is not {_UNITS[unit].kind}; {hint}")
    text = _PLUS_MINUS.sub("±", tidy(str(given))).strip()
    quantity = _parse_with_distribution(text, unit)
    if quantity is None:
        raise InputError(f'"{given}" is not {_UNITS[unit].kind}; {hint}')
    if not (math.isfinite(quantity.value) and math.isfinite(quantity.u)):
        raise InputError(f'"{given}" is not a finite number; {hint}')
    if quantity.u < 0:
        raise InputError(f'"{given}" has a negative uncertainty; remove the minus sign after ±')
    return quantity


def parse_exact(given: object, unit: str) -> float:
    quantity = parse_quantity(given, unit)
    if quantity.u:
        raise InputError(f'"{given}" cannot carry an uncertainty here; give the value alone')
    return quantity.value


def parse_level(given: object) -> float:
    """The size of a wave over another's: a plain number, or 20·log10 of it, as in "-100 dB"."""
    number, count = re.subn(r"(?i)\s*dB\s*$", "", str(given))
    if not count:
        return parse_exact(given, "")
    decibels = parse_exact(number, "")
    if decibels >= 0:
        raise InputError(f'"{given}" is no small wave; write a negative level, as in "-100 dB"')
    return 10 ** (decibels / 20)


def parse_range(given: Any, unit: str) -> tuple[float | None, float | None]:
    """A pair of a lowest and a highest value, either of which may be None or empty; or "LOW:HIGH"."""
    if given is None:
        return None, None
    if isinstance(given, str):
        given = given.split(":")
    if not isinstance(given, Sequence) or len(given) != 2:
        raise InputError("give a lowest and a highest value as LOW:HIGH, and leave out an end that is open")
    low, high = (None if end is None or not str(end).strip() else parse_exact(end, unit) for end in given)
    if low is not None and high is not None and not low < high:
        raise InputError("the lowest value must be below the highest; give each its unit")
    return low, high


def parse_temperature(given: object) -> Quantity:
    """In °C. A bare number is in °C or K, whichever makes it a laboratory's temperature."""
    text, count = re.subn(r"(?i)(?:°|deg)?\s*(?<![a-z])C\b|degC", "K", tidy(str(given)))
    if not re.fullmatch(r"(?:[^°A-DF-JL-Za-df-z]| to |dof)+", text):
        raise InputError(f'"{given}" is not a temperature in °C or K; write it like "{_UNITS["K"].example}"')
    quantity = parse_quantity(text, "K")
    value = quantity.value
    if not count and ("K" in text or value > 200):
        value -= 273.15
    if not -50 <= value <= 150:
        raise InputError(f'"{given}" is no laboratory\'s temperature; write it like "{_UNITS["K"].example}"')
    return quantity._replace(value=round(value, 10))


def tidy(text: str) -> str:
    """One spelling for the many that keyboards and word processors give to µ, Ω, minus and spaces."""
    # The caret comes first, or NFKC would turn 10³ into 103.
    text = unicodedata.normalize("NFKC", re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^\g<0>", text))
    text = text.translate(str.maketrans({"μ": "u", "Ω": "ohm", "−": "-", "–": "-", "·": "*", "⋅": "*"}))
    return re.sub(r"(?<=[\d)])\s*[×x*]\s*10\^(?=[-+]?\d)", "e", text)


def _parse_with_distribution(text: str, unit: str) -> Quantity | None:
    if match := _DOF.fullmatch(text):
        quantity = _parse(match[1], unit)
        return quantity._replace(dof=float(match[2])) if quantity and quantity.u and float(match[2]) >= 1 else None
    if " to " not in text:
        return _parse(text, unit)
    first, _, second = text.partition(" to ")
    high = _parse(second.strip(), unit)
    start, end = _PLAIN.fullmatch(first), _PLAIN.fullmatch(second.strip())
    if high and start and end and not start[2]:  # the unit of the upper end serves for both
        first += end[2]
    low = _parse(first.strip(), unit)
    if not (low and high) or low.u or high.u or low.value > high.value:
        return None
    return Quantity((low.value + high.value) / 2, (high.value - low.value) / 12**0.5, is_range=True)


def _parse(text: str, unit: str) -> Quantity | None:
    if match := _CONCISE.fullmatch(text):
        value, digits, exponent, symbol = match.groups()
        number, u = _decimal(value), _decimal(digits)
        if digits.isdigit():  # it counts in the value's last place
            u = u.scaleb(int(number.as_tuple().exponent))
        power = Decimal("1" + exponent)
        return Quantity(_in_si(number * power, symbol, unit), _in_si(u * power, symbol, unit))
    if match := _BRACKETED.fullmatch(text):
        value, digits, exponent, symbol = (part.strip() for part in match.groups())
        text = f"{value}{exponent} ± {digits}{exponent} {symbol}"
    parts = [_PLAIN.fullmatch(part.strip()) for part in text.split("±")]
    found = [(_decimal(part[1]), part[2]) for part in parts if part]
    if len(found) != len(parts) or len(found) > 2 or any(re.match(r"[\d.,]", rest) for _, rest in found):
        return None
    if len(found) == 1:
        return Quantity(_in_si(*found[0], unit))
    (number, symbol), (u, u_symbol) = found
    if u_symbol in _RELATIVE and u_symbol != symbol:
        if not unit and not symbol:
            raise InputError(f'"{text}" is ambiguous; write the value and its uncertainty as plain numbers')
        si = _in_si(number, symbol, unit)
        return Quantity(si, abs(si) * float(u) * _RELATIVE[u_symbol])
    return Quantity(_in_si(number, symbol or u_symbol, unit), _in_si(u, u_symbol or symbol, unit))


def _decimal(text: str) -> Decimal:
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text):
        point, thousands = text.replace(",", "."), text.replace(",", "")
        raise InputError(f'the comma in "{text}" is ambiguous; write {point} or {thousands}')
    return Decimal(text.replace(",", "."))


def _in_si(number: Decimal, symbol: str, unit: str) -> float:
    # In decimal, so that "10 um" is the same float as 1e-5.
    return float(number * Decimal(repr(unit_factor(symbol, unit))))


def unit_factor(symbol: str, unit: str) -> float:
    """How many of the SI `unit` make one `symbol`."""
    known = _UNITS[unit]
    spellings = {p + s: _EXPONENTS[p] for p in ["", *known.prefixes] for s in known.symbols} | {"": 0}
    compact = tidy(symbol).replace(" ", "")
    if compact == "mHz":
        return 1e-3
    if unit in ("", "1/K", "1/K^2", "1/year"):
        compact = compact.replace("°C", "K")
        for word, factor in _RELATIVE.items():
            if compact.startswith(word) and bool(unit) == (compact != word):
                return factor * unit_factor(compact.removeprefix(word), unit)
    if compact in spellings:
        return float(f"1e{spellings[compact]}")
    alike = {exponent: name for name, exponent in spellings.items() if name.lower() == compact.lower()}
    if len(alike) > 1:
        raise InputError(f'the unit "{symbol}" is ambiguous; write {" or ".join(alike.values())}')
    # A lower-case s is the second, however well "ns" would pass for "nS".
    if alike and not (unit == "S" and compact.endswith("s")):
        return float(f"1e{next(iter(alike))}")
    return _factor_from_pint(tidy(symbol), unit)


def _factor_from_pint(symbol: str, unit: str) -> float:
    import pint

    known = _UNITS[unit]
    refusal = InputError(f'"{symbol}" is not a unit of {known.kind}; write it like "{known.example}"')
    # pint evaluates arithmetic, so it sees nothing but names and small powers.
    name = r"[A-Za-z_%°]+(?:(?:\^|\*\*)-?\d)?"
    if not re.fullmatch(rf"(?:1?\s*/\s*)?{name}(?:\s*[*/ ]\s*{name}){{0,3}}", symbol):
        raise refusal
    if unit == "Hz" and re.search("rad|rpm|turn|rev", symbol):  # pint would drop the 2π
        raise refusal
    registry = pint.get_application_registry()  # type: ignore[no-untyped-call]
    try:
        units = registry.Unit(re.sub(r"^/", "1/", symbol).replace("Ohm", "ohm"))
        return float(f"{registry.Quantity(1.0, units).to(unit).magnitude:.15g}")
    except (pint.PintError, AttributeError, TypeError, ValueError):
        raise refusal from None


def parse_frequencies(text: str) -> Any:
    """A list, "20,1MHz,2e8", or a range, "9kHz:3GHz:401", logarithmic unless it ends in ":lin"."""
    if ":" not in text:
        return checked_frequencies([parse_exact(item, "Hz") for item in text.split(",") if item.strip()])
    parts = [part.strip() for part in text.split(":")]
    spacing = parts.pop().lower() if len(parts) == 4 else "log"
    if len(parts) != 3 or "," in text or spacing not in ("lin", "log") or not parts[2].isdecimal():
        raise InputError(f'"{text}" is not a range; write it like 9kHz:3GHz:401 or 0:3GHz:301:lin')
    start, stop = checked_frequencies([parse_exact(part, "Hz") for part in parts[:2]])
    if len(parts[2]) > 20 or not 2 <= int(parts[2]) <= MAX_POINTS:
        raise InputError(f"a range has from 2 to {MAX_POINTS} points, not {parts[2]}")
    if stop <= start:
        raise InputError(f'"{text}" does not rise; give the lower frequency first')
    if spacing == "log" and start == 0:
        raise InputError("a logarithmic range cannot start at 0 Hz; start higher, or append :lin")
    count = int(parts[2])
    return np.linspace(start, stop, count) if spacing == "lin" else np.geomspace(start, stop, count)


def checked_frequencies(frequency: Any) -> Any:
    """Frequencies in Hz as an array of floats, or a refusal."""
    if isinstance(frequency, str):
        return parse_frequencies(frequency)
    if isinstance(frequency, list | tuple) and any(isinstance(item, str) for item in frequency):
        frequency = np.hstack([checked_frequencies(item) for item in frequency])
    values = np.asarray(frequency)
    if values.dtype.kind not in "iuf" or values.ndim > 1 or not 0 < values.size <= MAX_POINTS:
        raise InputError(f"give one frequency in Hz, or a list of up to {MAX_POINTS}")
    wrong = values[~((values >= 0) & (values <= 1e15))]
    if wrong.size:
        raise InputError(f"{wrong[0]:g} Hz is not a frequency; give values from 0 Hz to 1e15 Hz")
    return values.astype(float)


def frequencies_or(given: Any, default: Any) -> Any:
    """The argument `frequency` as a list of them in Hz."""
    with about("frequency"):
        return np.atleast_1d(checked_frequencies(default if given is None else given))


def span_of(frequency: Any) -> str:
    """Text such as "401 points from 9 kHz to 3 GHz"."""
    low, high = (format_si(float(end(frequency)), "Hz", 4) for end in (np.min, np.max))
    return f"{len(frequency)} points from {low} to {high}" if len(frequency) > 1 else f"1 point at {low}"


def whole_numbers(given: Any) -> list[Any]:
    """From a number, text such as "1,2", or a list of either."""
    if not isinstance(given, str):
        return [number for item in given for number in whole_numbers(item)] if np.iterable(given) else [given]
    if not re.fullmatch(r"\s*\d{1,9}([\s,]+\d{1,9})*\s*", given):
        raise InputError(f'"{given}" is not a whole number or a list of them, such as 1,2')
    return [int(word) for word in given.replace(",", " ").split()]


def prefix_for(magnitude: float) -> tuple[float, str]:
    """The power of 1000 and the SI prefix that suit a magnitude."""
    if not math.isfinite(magnitude) or magnitude == 0:
        return 1.0, ""
    step = min(max(math.floor(math.log10(abs(magnitude)) / 3 + 1e-9), -5), 4)
    return 1000.0**step, ["f", "p", "n", "µ", "m", "", "k", "M", "G", "T"][step + 5]


def symbol_of(unit: str) -> str:
    return unit.replace("ohm", "Ω").replace("*", "·")


def format_si(value: float, unit: str, digits: int = 6, keep_zeros: bool = False) -> str:
    """Text such as "1.196 GHz"."""
    scale, prefix = prefix_for(float(f"{value:.{digits}g}")) if unit else (1.0, "")
    number = f"{value / scale:#.{digits}g}" if keep_zeros and value else f"{value / scale:.{digits}g}"
    if "e+0" in number and abs(value / scale) < 1e6:
        number = f"{float(number):.0f}"
    return f"{number.rstrip('.')} {prefix}{symbol_of(unit)}".strip()
