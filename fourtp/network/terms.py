"""A limit as a maker writes it: a sum of terms in the frequency f and in |Z|.

The text is never run. It is multiplied out into terms of the form c·fᵖ·|Z|ᑫ, whose units must cancel.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, format_si, parse_exact, parse_tolerance, tidy, unit_factor
from fourtp.uncertainty import Array

EXAMPLES = {"modulus": "0.08 %", "phase": "0.05 deg"}
_LONGEST, _MOST_TERMS, _HIGHEST_POWER = 200, 100, 4
_NUMBER = r"(?:\d+(?:[.,]\d+)?|\.\d+)(?:[eE][-+]?\d{1,3})?"
_TOKEN = re.compile(rf"{_NUMBER}|\|\s*Z_?[xm]?\s*\||\*\*|[A-Za-z_°]+|\S")
_MODULUS = re.compile(r"\|\s*Z_?[xm]?\s*\||Z_?[xm]?")
_CLOSING = {"(": ")", "[": "]"}
_SHARE = re.compile(r"\b([mun])(ohm|F|H)\s*/\s*\2\b")  # such as µΩ/Ω
_SHARES = {"m": " ‰", "u": " ppm", "n": " ppb"}


class _Powers(NamedTuple):
    """Of the two variables, and of the units that a term has."""

    frequency: float = 0
    modulus: float = 0
    hertz: float = 0
    ohm: float = 0
    ratio: float = 0  # such as per cent
    angle: float = 0
    reactive: float = 0  # henries, farads and seconds, which go with ω and not with f
    converted: float = 0  # a bare factor that turns a fraction into per cent or degrees


_Sum = dict[_Powers, float]  # the factor of each term, in SI units
_UNITS = {
    "Hz": _Powers(hertz=1),
    "ohm": _Powers(ohm=1),
    "S": _Powers(ohm=-1),
    "H": _Powers(ohm=1, hertz=-1, reactive=1),
    "F": _Powers(ohm=-1, hertz=-1, reactive=1),
    "s": _Powers(hertz=-1, reactive=1),
    "rad": _Powers(angle=1),
    "1": _Powers(ratio=1),
}


@dataclass(frozen=True, repr=False)
class Terms:
    text: str
    terms: tuple[tuple[float, float, float], ...]  # c in SI units, p and q

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return repr(self.text)

    def at(self, frequency: Array, modulus: Array) -> Array:
        """As a fraction or in radians, at frequencies in Hz and values of |Z| in Ω."""
        with np.errstate(all="ignore"):
            size = np.sum([c * frequency**p * modulus**q for c, p, q in self.terms], axis=0)
        wrong = ~(np.isfinite(size) & (size > 0))
        if wrong.any():
            where = format_si(frequency[wrong.argmax()], "Hz")
            raise InputError(f'"{self.text}" gives no positive value at {where}; check it, and its range of frequency')
        return size


def is_formula(text: str) -> bool:
    return bool(re.search(r"[^eE]\s*\+(?!\s*/?-)|[*/×|(\[√]|\b[fZ]\b", text))


def parse_terms(given: str, name: str) -> Terms:
    """`name` is "modulus" or "phase"."""
    text = re.sub(r"^\s*(±|\+/?-)", "", given).strip()
    try:
        if len(text) > _LONGEST:
            raise InputError(f"it is longer than {_LONGEST} characters; shorten it")
        found = _Parser(text).whole()
        terms = [_checked(powers, factor, name) for powers, factor in found.items()]
    except (OverflowError, ZeroDivisionError):
        raise InputError(f'"{text}" has a term that is no finite number; check its divisors and powers') from None
    except InputError as error:
        raise InputError(f'in "{text:.{_LONGEST}}", {error}') from None
    return Terms(" ".join(text.split()), tuple(terms))


def _checked(powers: _Powers, factor: float, name: str) -> tuple[float, float, float]:
    frequency, modulus, hertz, ohm, ratio, angle, reactive, converted = powers
    example = EXAMPLES[name]
    if reactive and not (frequency or ohm):
        raise InputError('a term in H, F or s lacks its frequency; write it like "0.2 nH * ω/|Z|" or "1 pF * ω * |Z|"')
    if not frequency and hertz < 0:  # "per MHz" says that it grows with f
        frequency, hertz = -hertz, 0
    if hertz:
        raise InputError(f'the hertz of a term do not cancel; write it like "{example}/MHz" or "{example} * 1 kHz/f"')
    if ohm:
        raise InputError('the ohms of a term do not cancel; write it like "2 mohm/|Z|" or "1 nS*|Z|"')
    wanted, other = (ratio, angle) if name == "modulus" else (angle, ratio)
    if other or wanted not in (0, 1):
        raise InputError(f'a term has a unit that does not suit the {name}; write it like "{example}"')
    if not (wanted or modulus):  # makers' bare numbers are per cent or degrees
        raise InputError(f'a term has no unit; give each one, as in "{example} + {example}/MHz"')
    if converted and not wanted:
        unit = example.split()[1]
        raise InputError(
            f"a term in |Z| has a factor that gives per cent or degrees, but no unit; put {unit} after that factor, "
            "or leave the factor out"
        )
    if not math.isfinite(factor) or (not frequency and not modulus and abs(factor) >= 0.5):
        raise InputError(f'a term is far too large for a limit; write it like "{example}"')
    return factor, frequency, modulus


class _Parser:
    """By recursive descent. A number binds to its unit first, so that f/100 MHz is f/(100 MHz)."""

    def __init__(self, text: str) -> None:
        plain = tidy(text).translate(str.maketrans({"×": "*", "√": " sqrt ", "ω": " w ", "π": " pi "}))
        plain = re.sub(r"\bper\b", "/", re.sub(r"(?<=\d)(?=[mun])", " ", plain))
        plain = _SHARE.sub(lambda share: _SHARES[share[1]], plain)
        self._tokens = ["*" if token == "x" else token for token in reversed(_TOKEN.findall(plain))]

    def whole(self) -> _Sum:
        total = self._sum()
        if self._tokens:
            raise self._out_of_place()
        return total

    def _next(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def _take(self, *tokens: str) -> str:
        return self._tokens.pop() if self._next() in tokens else ""

    def _out_of_place(self) -> InputError:
        cause = f'"{self._next()}" is out of place' if self._tokens else "something is missing at the end"
        return InputError(f'{cause}; write a sum such as "0.08 % + 0.03 %/MHz + 2 mohm/|Z|"')

    def _sum(self) -> _Sum:
        total = self._product()
        while self._next() in ("+", "-"):
            sign = 1 if self._tokens.pop() == "+" else -1
            for powers, factor in self._product().items():
                total[powers] = total.get(powers, 0) + sign * factor
        return total

    def _product(self) -> _Sum:
        product, operator = self._factor(), ""
        converts = _converts(product)
        while self._next() not in ("", "+", "-", ")", "]"):
            was_division, operator = operator == "/", self._take("*", "/")
            # Side by side, "1/2 f" may be either of two things, and two numbers are a slip.
            if not operator and not re.match(r"[A-Za-z°%‰|(\[]", self._next()):
                raise self._out_of_place()
            if not operator and was_division and not _MODULUS.fullmatch(self._next()):
                raise InputError(f'it is unclear whether "{self._next()}" divides or multiplies; put * or / before it')
            factor = self._factor()
            converts |= operator != "/" and _converts(factor)
            product = _times(product, _power(factor, -1) if operator == "/" else factor)
        if converts and all(powers.modulus and not powers.ohm for powers in product):
            return _times(product, {_Powers(converted=1): 1.0})
        return product

    def _factor(self) -> _Sum:
        if not re.fullmatch(_NUMBER, self._next()):
            return self._raised(self._atom())
        number = self._tokens.pop()
        if self._next() in ("dB", "mdB", "Np", "mNp"):
            return {_Powers(ratio=1): parse_tolerance(f"{number} {self._tokens.pop()}")}
        value = self._raised({_Powers(): parse_exact(number, "")})
        return _times(value, self._raised(self._atom())) if _unit(self._next()) else value

    def _raised(self, base: _Sum) -> _Sum:
        if not self._take("^", "**"):
            return base
        sign = -1 if self._take("-") else 1
        if not re.fullmatch(_NUMBER, self._next()):
            raise InputError("a power must be a plain number, as in (f/MHz)^2 or (f/MHz)^0.5")
        return _power(base, sign * parse_exact(self._tokens.pop(), ""))

    def _atom(self) -> _Sum:
        token = self._next()
        if self._take(*_CLOSING):
            inner = self._sum()
            if not self._take(_CLOSING[token]):
                raise self._out_of_place()
            return inner
        if self._take("sqrt"):
            return _power(self._atom(), 0.5)
        known = _variable(token) or _unit(token)
        if known is None and token.isalpha():
            raise InputError(f'"{token}" is neither f, |Z| nor a unit that a limit can have; check its spelling')
        if known is None:
            raise self._out_of_place()
        self._tokens.pop()
        return known


def _converts(factor: _Sum) -> bool:
    """Data sheets write "(Zs/|Z| + Yo·|Z|) × 100", and name the unit elsewhere. 180/π and 57.3 give degrees."""
    number = factor.get(_Powers(), 0) if len(factor) == 1 else 0
    return number in (100, 180) or 57 <= number <= 57.3


def _variable(token: str) -> _Sum | None:
    if token == "pi":
        return {_Powers(): math.pi}
    if _MODULUS.fullmatch(token):
        return {_Powers(modulus=1, ohm=1): 1.0}
    if token in ("f", "w"):
        return {_Powers(frequency=1, hertz=1): 1.0 if token == "f" else 2 * math.pi}
    return None


def _unit(token: str) -> _Sum | None:
    if _variable(token) or not re.fullmatch(r"[A-Za-z_°%‰]+", token):
        return None
    # "ns" is a time and "nS" a conductance, so the case of the last letter is tried first.
    for unit in sorted(_UNITS, key=lambda unit: not token.endswith(unit)):
        try:
            return {_UNITS[unit]: unit_factor("deg" if token == "°" else token, unit)}
        except InputError as error:
            if "ambiguous" in str(error):
                raise
    return None


def _times(first: _Sum, second: _Sum) -> _Sum:
    product: _Sum = {}
    for ours, a in first.items():
        for theirs, b in second.items():
            powers = _Powers._make(x + y for x, y in zip(ours, theirs, strict=True))
            product[powers] = product.get(powers, 0) + a * b
    if len(product) > _MOST_TERMS:
        raise InputError(f"there are more than {_MOST_TERMS} terms; simplify it")
    return product


def _power(base: _Sum, exponent: float) -> _Sum:
    if abs(exponent) > _HIGHEST_POWER:
        raise InputError(f"a power is above {_HIGHEST_POWER}; write a small number like 1e-6")
    if len(base) == 1 and min(base.values()) >= 0:
        return {_Powers._make(exponent * x for x in powers): c**exponent for powers, c in base.items()}
    if exponent < 1 or exponent % 1:
        raise InputError("a sum can be neither a divisor nor under a root; write it as separate terms")
    return base if exponent == 1 else _times(base, _power(base, exponent - 1))
