"""An analyser's permitted errors, and the verdict on a measured error (ILAC-G8:09/2019, 4.2)."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.core import InputError, Origin, about, as_list, nearest, parse_exact
from fourtp.network.limits import Limit, tightest
from fourtp.network.terms import Terms
from fourtp.uncertainty import Array

VERDICTS = ("", "pass", "conditional pass", "conditional fail", "fail")  # from no limit to the worst
SIMPLE, GUARD_BAND = "simple", "guard-band"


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


def limits_at(specification: Specification | None, frequency: Array, modulus: Array, dc: float | None) -> Array:
    """(points, 2) for modulus and phase: the tightest limit that applies at these values of |Z| in Ω, or NaN.

    While |Z| is near the standard's dc value, the limits of that count too. A resistor then never gains a looser
    limit by wandering across the end of a range.
    """
    nominal = None if dc is None else np.where(np.abs(modulus - dc) < 0.1 * dc, dc, modulus)
    return tightest(specification.limits if specification else (), frequency, modulus, nominal)


def outline_of(specification: Specification | None, frequency: Array, modulus: Array, dc: float | None) -> Array:
    """For a plot, rows of a frequency and both limits: at the points, and on either side of each range's end."""
    limits = specification.limits if specification else ()
    ends = [end for limit in limits for end in limit.frequency]
    beside = np.outer(ends, [1 - 1e-6, 1 + 1e-6]).ravel()
    if any(isinstance(size, Terms) for limit in limits for size in (limit.modulus, limit.phase)):
        beside = np.append(beside, np.geomspace(frequency.min(), frequency.max(), 200))
    rows = np.argsort(frequency)
    at = np.union1d(frequency, beside[(beside > frequency.min()) & (beside < frequency.max())])
    between = np.exp(np.interp(np.log(at), np.log(frequency[rows]), np.log(modulus[rows])))  # as a capacitor's runs
    return np.column_stack([at, limits_at(specification, at, between, dc)])


def verdict_ranks(error: Array, expanded: Array, limit: Array, guard_band: float) -> Array:
    """Indices into VERDICTS. The guard band is a multiple of the expanded uncertainty; 0 is simple acceptance."""
    size, guard = np.abs(error), guard_band * expanded
    return np.select([np.isnan(limit), size <= limit - guard, size <= limit, size <= limit + guard], [0, 1, 2, 3], 4)


def chance_beyond(error: Array, u: Array, dof: Array, limit: Array) -> Array:
    """The probability that the true error lies beyond ± the limit (JCGM 106:2012, 7.4 and 9.3.2); NaN without one.

    It is the risk of accepting the point falsely. Student's t stands for the normal distribution, as it does in U.
    """
    from scipy.special import stdtr

    with np.errstate(divide="ignore", invalid="ignore"):
        return stdtr(dof, (-limit - error) / u) + stdtr(dof, (error - limit) / u)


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
