"""Quantities as people type them. Inside the package everything is plain SI."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from fourtp.core.constants import MAX_POINTS
from fourtp.core.errors import InputError, about
from fourtp.core.prefixes import format_si
from fourtp.core.symbols import KINDS, RATIO, RELATIVE, tidy, unit_factor

Frequencies = float | str | Sequence[float | str]  # in Hz, or text with units
Band = tuple[float | str | None, float | str | None] | str | None

_NUMBER = r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_EXPONENT = r"(?:[eE][-+]?\d{1,3})?"
_CONCISE = re.compile(rf"({_NUMBER})\s*\(\s*(\d+(?:[.,]\d+)?)\s*\)({_EXPONENT})\s*(.*)")
_PLAIN = re.compile(rf"({_NUMBER}{_EXPONENT})\s*(.*)")
_BRACKETED = re.compile(rf"\(([^()±]*)±([^()]*)\)({_EXPONENT})\s*(.*)")
_REMARKS = {
    "dof": re.compile(r"(?i)(.*?)[,;\s]\s*(\d+(?:\.\d+)?)\s*dof"),
    "k": re.compile(r"(?i)(.*?)[,;\s]\s*k\s*=\s*(\d+(?:[.,]\d+)?)"),
}
_BRACKETED_REMARKS = re.compile(r"(?i)(.*)[(\[]([^()\[\]]*(?:k\s*=|dof)[^()\[\]]*)[)\]](.*)")
_PLUS_MINUS = re.compile(r"\+\s*/?\s*-")
_CELSIUS = re.compile(r"(?i)(?:°|deg|(?<![a-z])o)\s*C\b|(?<![a-z])C\b")
_TEMPERATURE = re.compile(r"(?:[\d\s.,eE±+/()-]|to|°C|m?K)+")


class Quantity(NamedTuple):
    value: float
    u: float = 0.0
    dof: float = math.inf
    is_range: bool = False  # any value between two limits is as likely


def parse_quantity(given: object, unit: str) -> Quantity:
    """A bare number in SI units, or text such as "237.5 ± 1 mm", "237.5(10) mm, 5 dof" or "236 to 239 mm".

    An uncertainty that is followed by a coverage factor, as in "237.5 ± 2 mm (k=2)", is divided by it.
    """
    hint = f'write it like "{KINDS[unit].example}"'
    if isinstance(given, bool) or not isinstance(given, Real | str) or len(str(given)) > 200:
        raise InputError(f"this is not {KINDS[unit].name}; {hint}")
    text = _PLUS_MINUS.sub("±", tidy(str(given))).strip()
    quantity = _parse_with_distribution(text, unit)
    if quantity is None:
        raise InputError(f'"{given}" is not {KINDS[unit].name}; {hint}')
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
    hint = f'write it like "{KINDS["K"].example}"'
    text = _CELSIUS.sub("°C", tidy(str(given)))
    body = _without_remarks(text)[0]
    scales = re.findall("°C|K", body)
    # A relative uncertainty would depend on the scale, and so would a range from °C to K.
    if not _TEMPERATURE.fullmatch(body) or (" to " in body and len(set(scales)) > 1):
        raise InputError(f'"{given}" is not a temperature in °C or K; {hint}')
    quantity = parse_quantity(text.replace("°C", "K"), "K")
    if "mK" in body.partition("±")[2] and len(scales) == 1:
        raise InputError(f'"{given}" leaves the unit of the value open; write it like "23 °C ± 50 mK"')
    value = quantity.value
    in_kelvin = scales[0] == "K" if scales else value > 200
    if in_kelvin:
        value -= 273.15
    if not -50 <= value <= 150:
        raise InputError(f'"{given}" is no laboratory\'s temperature; {hint}')
    return quantity._replace(value=round(value, 10))


def _without_remarks(text: str) -> tuple[str, dict[str, str]]:
    """The quantity itself, and the "k" and "dof" that follow it in either order, with or without brackets."""
    remarks: dict[str, str] = {}
    text = text.strip()
    if bracketed := _BRACKETED_REMARKS.fullmatch(text):
        text = f"{bracketed[1]}, {bracketed[2]} {bracketed[3]}".strip()
    for name in ("dof", "k", "dof"):
        match = _REMARKS[name].fullmatch(text)
        if match and name not in remarks:
            text, remarks[name] = match[1].rstrip(",; "), match[2]
    return text, remarks


def _parse_with_distribution(given: str, unit: str) -> Quantity | None:
    text, remarks = _without_remarks(given)
    if re.search(r"(?i)\bk\s*=", text):
        raise InputError(
            f'the coverage factor in "{given}" is unclear; end with it, as in "(k=2)" or "(k=2.57, 5 dof)"'
        )
    quantity = _parse_value_or_range(text, unit)
    if quantity and "k" in remarks:
        k = Decimal(remarks["k"].replace(",", "."))
        if not quantity.u or quantity.is_range:
            raise InputError(f'"{given}" has a coverage factor, but no uncertainty after ±; add one, or remove k')
        if not 1 <= k <= 15:  # one degree of freedom needs 14 for 95.45 %
            raise InputError(f'the coverage factor in "{given}" must lie between 1 and 15; correct it, as in "(k=2)"')
        quantity = quantity._replace(u=float(Decimal(repr(quantity.u)) / k))
    if quantity and "dof" in remarks:
        dof = float(remarks["dof"])
        return quantity._replace(dof=dof) if quantity.u and not quantity.is_range and dof >= 1 else None
    return quantity


def _parse_value_or_range(text: str, unit: str) -> Quantity | None:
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
    if len(found) != len(parts) or len(found) > 2 or any(re.match(r"(?!1\s*/)[\d.,]", rest) for _, rest in found):
        return None
    if len(found) == 1:
        return Quantity(_in_si(*found[0], unit))
    (number, symbol), (u, u_symbol) = found
    if unit in ("", RATIO) and u_symbol and u_symbol != symbol:
        unit_factor(u_symbol, unit)  # a wrong unit is the likelier cause
        raise InputError(f'"{text}" is ambiguous; write the value and its uncertainty as plain numbers')
    if u_symbol.lower() in RELATIVE and u_symbol != symbol:
        si = _in_si(number, symbol, unit)
        return Quantity(si, abs(si) * float(u) * RELATIVE[u_symbol.lower()])
    return Quantity(_in_si(number, symbol or u_symbol, unit), _in_si(u, u_symbol or symbol, unit))


def _decimal(text: str) -> Decimal:
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text):
        point, thousands = text.replace(",", "."), text.replace(",", "")
        raise InputError(f'the comma in "{text}" is ambiguous; write {point} or {thousands}')
    return Decimal(text.replace(",", "."))


def _in_si(number: Decimal, symbol: str, unit: str) -> float:
    # In decimal, so that "10 um" is the same float as 1e-5.
    return float(number * Decimal(repr(unit_factor(symbol, unit))))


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
