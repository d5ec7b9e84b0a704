"""Decibels and nepers, for the few quantities where they have one meaning. All are ratios of amplitudes."""

import math
import re

from fourtp.core.errors import InputError
from fourtp.core.symbols import RATIO, tidy
from fourtp.core.units import parse_exact

_LOGARITHMIC = re.compile(r"(.*[\d.,)])\s*(m|milli)?(?:(?i:(dB|decibels?))|(?i:Np|nepers?))")
_DECIBELS_PER_NEPER = 20 / math.log(10)


def parse_level(given: object) -> float:
    """The size of a wave over another's: a ratio, or 20·log10 of it, as in "-100 dB"."""
    decibels = _decibels(given)
    if decibels is None:
        return parse_exact(given, RATIO)
    if decibels >= 0:
        raise InputError(f'"{given}" is no small wave; write a negative level, as in "-60 dB", or a ratio, as in 1e-3')
    return 10 ** (decibels / 20)


def parse_gain_error(given: object) -> float:
    """The x of a factor exp(±x): a ratio, or a step such as "0.005 dB"."""
    nepers = _step_in_nepers(given)
    return parse_exact(given, RATIO) if nepers is None else nepers


def parse_tolerance(given: object) -> float:
    """The largest relative error. A step such as "0.01 dB" allows less downwards than upwards, and the less counts."""
    nepers = _step_in_nepers(given)
    return parse_exact(given, RATIO) if nepers is None else -math.expm1(-nepers)


def _step_in_nepers(given: object) -> float | None:
    decibels = _decibels(given)
    if decibels is None:
        return None
    if decibels < 0:
        raise InputError(
            f'"{given}" could be a level or a step downwards; write a step without its sign, as in "0.01 dB", '
            'or a ratio, as in "0.1 %"'
        )
    return decibels / _DECIBELS_PER_NEPER


def _decibels(given: object) -> float | None:
    """None unless it is text with a logarithmic unit."""
    match = _LOGARITHMIC.fullmatch(tidy(given).strip()) if isinstance(given, str) else None
    if match is None:
        return None
    number, milli, in_decibels = match.groups()
    value = parse_exact(number, RATIO)
    if milli:
        value /= 1000
    return value if in_decibels else value * _DECIBELS_PER_NEPER
