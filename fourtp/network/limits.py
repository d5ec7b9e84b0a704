"""Bounds on the modulus and the phase of an impedance: a maker's limits, or a laboratory's least uncertainty."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from fourtp.core import InputError, format_si, parse_exact, parse_tolerance, tidy
from fourtp.network.terms import EXAMPLES, Terms, is_formula, parse_terms
from fourtp.uncertainty import Array

_AT_THE_END = 1e-3  # a standard of 1000.02 Ω is at the end of a range up to 1 kΩ, not beyond it


def parse_limit(given: object, name: str) -> float | Terms:
    """Data sheets give these in per cent and degrees, so a bare number is likely to be far too wide a limit."""
    text = re.sub(r"^\s*(±|\+/?-)", "", tidy(str(given)))
    if not re.search(r"[^\d\s.,eE+-]", text):
        raise InputError(f'give this limit its unit, as in "{EXAMPLES[name]}"')
    try:
        return parse_tolerance(text) if name == "modulus" else parse_exact(text, "rad")
    except InputError:
        if not is_formula(text):
            raise
    return parse_terms(str(given), name)


@dataclass(frozen=True)
class Limit:
    """An analyser's largest permitted errors over a range of frequency and of |Z|, with the ends included.

    At least one of `modulus` and `phase` is needed. Either may be a sum of terms in the frequency and in |Z|, such as
    "0.08 % + 0.03 %/MHz + 2 mohm/|Z| + 1 nS*|Z|".

    Args:
        frequency: The lowest and the highest frequency, each in Hz or as text such as "10 MHz".
        modulus: The largest relative error of |Z|, as a fraction or as text such as "0.08 %" or "0.01 dB".
        phase: The largest error of the phase, in radians or as text with a unit, such as "0.05 deg".
        impedance: The lowest and the highest |Z|, each in ohms or as text such as "100 kohm".

    Examples:
        >>> limit = fourtp.Limit(("20 Hz", "10 MHz"), modulus="0.08 %", phase="0.8 mrad")
        >>> limit.frequency, limit.modulus, limit.phase
        ((20.0, 10000000.0), 0.0008, 0.0008)
    """

    frequency: tuple[float, float]
    modulus: float | Terms | None = None
    phase: float | Terms | None = None
    impedance: tuple[float, float] = (0.0, math.inf)

    def __post_init__(self) -> None:
        for name, unit in (("frequency", "Hz"), ("impedance", "ohm")):
            ends = getattr(self, name)
            if np.shape(ends) != (2,):
                raise InputError(f'give a limit\'s {name} as a lowest and a highest value, such as (0, "100 k{unit}")')
            vars(self)[name] = tuple(parse_exact(end, unit) if isinstance(end, str) else end for end in ends)
        for name in ("modulus", "phase"):
            if isinstance(getattr(self, name), str):
                vars(self)[name] = parse_limit(getattr(self, name), name)
        given = [limit for limit in (self.modulus, self.phase) if limit is not None]
        if not given or not all(isinstance(limit, Terms) or 0 < limit < 0.5 for limit in given):
            raise InputError('give modulus or phase, above 0 and below 0.5, with its unit: "0.08 %", "0.8 mrad"')
        if not all(low <= high for low, high in (self.frequency, self.impedance)):
            raise InputError("a range must give its lower end first; check the units")


def tightest(limits: Iterable[Limit], frequency: Array, modulus: Array, nominal: Array | None = None) -> Array:
    """(points, 2) for modulus and phase, at these values of |Z| in Ω; NaN where none applies.

    A limit whose range holds the `nominal` |Z| applies too.
    """
    return np.fmin.reduce(_all_at(limits, frequency, modulus, nominal))


def loosest(limits: Iterable[Limit], frequency: Array, modulus: Array) -> Array:
    """As `tightest`. Where the ranges of a laboratory's capability overlap, the larger uncertainty is the safe one."""
    return np.fmax.reduce(_all_at(limits, frequency, modulus, None))


def limit_in_words(limit: Limit) -> str:
    ranges = [" to ".join(format_si(end, "Hz") for end in limit.frequency)]
    if limit.impedance != (0, math.inf):
        low, high = (format_si(end, "ohm") for end in limit.impedance)
        ranges.append(f"{low} to {high}" if math.isfinite(limit.impedance[1]) else f"from {low}")
    sizes = []
    for label, size, scale, symbol in (("|Z|", limit.modulus, 1e-2, "%"), ("phase", limit.phase, 1e-3, "mrad")):
        if size is not None:
            sizes.append(f"{label} {size}" if isinstance(size, Terms) else f"{label} {size / scale:.6g} {symbol}")
    return f"{', '.join(ranges)}: {'; '.join(sizes)}"


def _all_at(limits: Iterable[Limit], frequency: Array, modulus: Array, nominal: Array | None) -> Array:
    """(limits, points, 2), after one that applies nowhere."""
    found = [np.full((len(frequency), 2), np.nan)]
    for limit in limits:
        in_range = _within(modulus, limit.impedance, _AT_THE_END)
        if nominal is not None:
            in_range |= _within(nominal, limit.impedance, _AT_THE_END)
        rows = _within(frequency, limit.frequency, 1e-9) & in_range
        found.append(found[0].copy())
        for part, size in enumerate((limit.modulus, limit.phase)):
            found[-1][rows, part] = size.at(frequency[rows], modulus[rows]) if isinstance(size, Terms) else size
    return np.stack(found)


def _within(values: Array, ends: tuple[float, float], slack: float) -> Array:
    return (values >= ends[0] * (1 - slack)) & (values <= ends[1] * (1 + slack))
