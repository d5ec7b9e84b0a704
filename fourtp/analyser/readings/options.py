"""`pair` and `units`, which say what a header leaves open."""

import re
from dataclasses import dataclass
from functools import cached_property

from fourtp.analyser.readings.parameters import FREQUENCY, PAIRS, Pair, factor_of
from fourtp.analyser.readings.spellings import meanings
from fourtp.core import InputError, about

USUAL_PAIRS = "R-X, Z-theta, Rs-Ls, Rp-Cp or G-B"


@dataclass(frozen=True)
class Options:
    order: tuple[str, ...] = ()  # the two parameters, as `pair` lists them
    units: tuple[str, ...] = ()

    @cached_property
    def pair(self) -> Pair | None:
        return next((pair for pair in PAIRS if set(pair) == set(self.order)), None)

    def allows(self, pair: Pair) -> bool:
        """Z-theta fits a header that says whose angle it holds, too."""
        return self.pair in (None, pair, (pair.first, re.sub("θ.", "θ", pair.second)))


def options_from(pair: str | None, units: str | None) -> Options:
    return Options(() if pair is None else _order(str(pair)), () if units is None else _units(str(units)))


def _order(given: str) -> tuple[str, ...]:
    text = re.sub(r"[\s,/+–−-]", "", given[:60])
    if meanings(text)[0] == ("τ",):
        return ("|Z|", "τ")
    orders = {
        (first, second)
        for cut in range(1, len(text))
        for first in sum(meanings(text[:cut]), ())
        for second in sum(meanings(text[cut:]), ())
        if (first, second) in PAIRS or (second, first) in PAIRS
    }
    if len(orders) > 1:
        choices = " or ".join(sorted(str(Pair(*order)) for order in orders))
        raise InputError(f'`pair`: "{given}" is ambiguous; write {choices}')
    if not orders:
        raise InputError(f'`pair`: "{given[:60]}" is no pair that fixes an impedance; write it like {USUAL_PAIRS}')
    return orders.pop()


def _units(given: str) -> tuple[str, ...]:
    units = tuple(unit.strip() for unit in re.split("[,;]", given))
    with about("units"):
        if len(units) != 3 or not units[0] or len(given) > 100:
            raise InputError(f'"{given[:60]}" is not three units; write it like kHz,kohm,deg, frequency first')
        factor_of(units[0], FREQUENCY)
    return units
