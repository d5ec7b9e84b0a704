"""What the user says of single parameters: fixed values, priors and bounds."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from fourtp.core import InputError, nearest, parse_range
from fourtp.haddad.resistor import group_of, unit_of
from fourtp.uncertainty import Numeric, Uncertain
from fourtp.uncertainty.create import as_input


def closeness(pattern: str, name: str, owner: str = "") -> int:
    """0 unless the pattern names the parameter; more for a pattern that names fewer.

    "Rs" names every Rs, "C1.Rs" those of both ends, "A.C1.Rs" one, and "owner: Rs" those of one resistor.
    """
    whose, colon, short = pattern.rpartition(":")
    whole = (name if name.startswith("B.") else f"A.{name}").lower()
    short = short.strip().lower()
    if (colon and whose.strip() != owner) or not (whole == short or whole.endswith(f".{short}")):
        return 0
    return 1 + short.count(".") + (10 if colon else 0)


def check_patterns(patterns: Iterable[str], names: Sequence[str], owners: Sequence[str]) -> None:
    for pattern in patterns:
        if not any(closeness(pattern, name, owner) for name in names for owner in owners):
            raise InputError(f'this fit has no parameter "{pattern}"; {nearest(pattern, list(names))}')


@dataclass(frozen=True)
class Wish:
    """For one parameter. A fixed parameter without a value keeps the one in the resistor's file."""

    fixed: bool = False
    value: Numeric | None = None
    prior: Uncertain | None = None
    bounds: tuple[float, float] | None = None


@dataclass(frozen=True)
class Wishes:
    """By patterns of names. A value is a number in SI units, text with a unit, or an uncertain number."""

    fix: Mapping[str, Any] = field(default_factory=dict)
    priors: Mapping[str, Any] = field(default_factory=dict)
    bounds: Mapping[str, Any] = field(default_factory=dict)

    @property
    def patterns(self) -> list[str]:
        return [*self.fix, *self.priors, *self.bounds]

    def about(self, name: str, owner: str, key: str) -> Wish:
        """`owner` is the resistor's name if the parameter is its alone. `key` gives new inputs their identity."""

        def closest(table: Mapping[str, Any]) -> tuple[int, Any]:
            ranked = [(closeness(pattern, name, owner), value) for pattern, value in table.items()]
            return max(ranked, key=lambda item: item[0], default=(0, None))

        (fixed, value), (has_prior, prior), (bounded, bounds) = map(closest, (self.fix, self.priors, self.bounds))
        try:
            if fixed and fixed in (has_prior, bounded):
                raise InputError("a fixed parameter takes no prior and no bounds; give one or the other")
            if fixed > max(has_prior, bounded):
                return Wish(True, None if value is None else _quantity(value, name, key + owner))
            prior = _quantity(prior, name, key + owner) if has_prior else None
            if has_prior and not (isinstance(prior, Uncertain) and prior.u > 0):
                raise InputError('a prior needs a standard uncertainty, as in "10 ± 2 ohm"; or else fix the parameter')
            return Wish(prior=prior, bounds=_bounds(bounds, unit_of(name)) if bounded else None)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None

    def in_words(self) -> list[str]:
        def shown(value: Any) -> str:
            return "its stated value" if value is None else str(value)

        return [
            *(f"{name} is fixed at {shown(value)}." for name, value in self.fix.items()),
            *(f"{name} has the prior {value}." for name, value in self.priors.items()),
            *(
                f"{name} has the bounds {' to '.join('open' if end in (None, '') else str(end) for end in ends)}."
                for name, ends in self.bounds.items()
            ),
        ]


def _quantity(given: Any, name: str, key: str) -> Numeric:
    return as_input(given, unit_of(name), name, group_of(name), key)


def _bounds(given: Any, unit: str) -> tuple[float, float]:
    low, high = parse_range(given, unit)
    return -math.inf if low is None else low, math.inf if high is None else high
