"""An analyser's permitted errors, and the verdict on a measured error (ILAC-G8:09/2019, 4.2)."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.core import InputError, Origin, about, as_list, nearest, parse_exact, parse_tolerance, tidy
from fourtp.uncertainty import Array

VERDICTS = ("", "pass", "conditional pass", "conditional fail", "fail")  # from no limit to the worst
_AT_THE_END = 1e-3  # a standard of 1000.02 Ω is at the end of a range up to 1 kΩ, not beyond it
SIMPLE, GUARD_BAND = "simple", "guard-band"


def parse_limit(given: object, name: str) -> float:
    """Data sheets give these in per cent and degrees, so a bare number is likely to be far too wide a limit."""
    example = {"modulus": "0.08 %", "phase": "0.05 deg"}[name]
    text = re.sub(r"^\s*(±|\+/?-)", "", tidy(str(given)))
    if not re.search(r"[^\d\s.,eE+-]", text):
        raise InputError(f'give this limit its unit, as in "{example}"')
    return parse_tolerance(text) if name == "modulus" else parse_exact(text, "rad")


@dataclass(frozen=True)
class Limit:
    """An analyser's largest permitted errors over a range of frequency and of |Z|, with the ends included.

    At least one of `modulus` and `phase` is needed.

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
    modulus: float | None = None
    phase: float | None = None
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
        if not given or not all(0 < limit < 0.5 for limit in given):
            raise InputError('give modulus or phase, above 0 and below 0.5, with its unit: "0.08 %", "0.8 mrad"')
        if not all(low <= high for low, high in (self.frequency, self.impedance)):
            raise InputError("a range must give its lower end first; check the units")


@dataclass(frozen=True)
class Specification:
    """An analyser's permitted errors, on which verdicts rest. `load_specification` reads them from a file.

    Args:
        name: What results and certificates call it.
        limits: A list of `Limit`. Where several apply the tightest counts, and a point with none gets no verdict.
        origin: The file that it came from.
    """

    name: str
    limits: Sequence[Limit]
    origin: Origin = field(default=Origin("specification"))

    def __post_init__(self) -> None:
        vars(self)["limits"] = tuple(as_list(self.limits))
        if not all(isinstance(limit, Limit) for limit in self.limits):
            raise InputError('give the limits as a list of Limit, such as Limit(("20 Hz", "1 MHz"), "0.08 %")')


def limits_at(specification: Specification | None, frequency: Array, modulus: Array, dc: float) -> Array:
    """(points, 2) for modulus and phase: the tightest limit that applies at these values of |Z| in Ω, or NaN.

    While |Z| is near the standard's dc value, the limits of that count too. A resistor then never gains a looser
    limit by wandering across the end of a range.
    """
    found = np.full((len(frequency), 2), np.nan)
    nominal = np.where(np.abs(modulus - dc) < 0.1 * dc, dc, modulus)
    for limit in specification.limits if specification else ():
        in_range = _within(modulus, limit.impedance, _AT_THE_END) | _within(nominal, limit.impedance, _AT_THE_END)
        rows = _within(frequency, limit.frequency, 1e-9) & in_range
        found[rows] = np.fmin(found[rows], np.array([limit.modulus, limit.phase], dtype=float))
    return found


def outline_of(specification: Specification | None, frequency: Array, modulus: Array, dc: float) -> Array:
    """For a plot, rows of a frequency and both limits: at the points, and on either side of each range's end."""
    ends = [end for limit in (specification.limits if specification else ()) for end in limit.frequency]
    beside = np.outer(ends, [1 - 1e-6, 1 + 1e-6]).ravel()
    rows = np.argsort(frequency)
    at = np.union1d(frequency, beside[(beside > frequency.min()) & (beside < frequency.max())])
    return np.column_stack([at, limits_at(specification, at, np.interp(at, frequency[rows], modulus[rows]), dc)])


def _within(values: Array, ends: tuple[float, float], slack: float) -> Array:
    return (values >= ends[0] * (1 - slack)) & (values <= ends[1] * (1 + slack))


def verdict_ranks(error: Array, expanded: Array, limit: Array, guard_band: float) -> Array:
    """Indices into VERDICTS. The guard band is a multiple of the expanded uncertainty; 0 is simple acceptance."""
    size, guard = np.abs(error), guard_band * expanded
    return np.select([np.isnan(limit), size <= limit - guard, size <= limit, size <= limit + guard], [0, 1, 2, 3], 4)


def rule_in_words(guard_band: float) -> str:
    if not guard_band:
        return (
            "Simple acceptance: an error within the limit passes, and any other fails. The uncertainty is not taken "
            "into account, so at the limit the risk of a wrong verdict is 50 %."
        )
    return (
        f"Guard band w = {'' if guard_band == 1 else f'{guard_band:g} '}U: an error within the limit less w passes, "
        "and one beyond the limit plus w fails. Between these, it is a conditional pass within the limit, and a "
        "conditional fail beyond it."
    )


def guard_band_of(rule: str | None, given: float | str | None) -> float:
    """The multiple of U that a decision rule takes off the limit."""
    with about("guard_band"):
        multiple = None if given is None else parse_exact(given, "")
    rule = re.sub(r"[\s_]", "-", (rule or GUARD_BAND).lower())
    if rule not in (SIMPLE, GUARD_BAND):
        raise InputError(f'there is no decision rule "{rule}"; {nearest(rule, [SIMPLE, GUARD_BAND])}')
    if rule == SIMPLE and multiple:
        raise InputError("simple acceptance has no guard band; give one or the other")
    if rule == SIMPLE:
        return 0.0
    return 1.0 if multiple is None else multiple
