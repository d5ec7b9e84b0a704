"""From the chosen columns to impedances, with the uncertainty of their printed digits."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fourtp.analyser.displayed import RESOLUTION, RESOLUTION_GROUP
from fourtp.analyser.readings.columns import Choice, Scaled, only_zeros
from fourtp.analyser.readings.digits import steps_of
from fourtp.analyser.readings.names import is_trace
from fourtp.analyser.readings.parameters import FREQUENCY, UNIT_OF, Pair
from fourtp.core import InputError, warn
from fourtp.uncertainty import Array, Numeric, per_point
from fourtp.uncertainty.sources import RECTANGULAR, identity_of

_OVERLOAD = 1e17  # no reading comes near; SCPI's markers are 9.9e37 and 9.91e37
_AGREEMENT = 1e-4  # relative, between two pairs of one row, beyond their printed digits


def rounded(values: Array, steps: Array, key: str) -> Numeric:
    """Rounding is a rectangular distribution, one step wide (JCGM 100:2008, F.2.2.1)."""
    return per_point(
        values, steps / math.sqrt(12), RESOLUTION, group=RESOLUTION_GROUP, distribution=RECTANGULAR, key=key
    )


class Values(NamedTuple):
    """A table's rows in SI units."""

    pair: Pair
    frequency: Array
    values: Array  # (2, rows)
    steps: Array  # (2, rows)

    def impedance(self, rows: Array) -> Numeric:
        frequency, values = self.frequency[rows], self.values[:, rows]
        key = identity_of(frequency, values)
        first = rounded(values[0], self.steps[0, rows], key + self.pair.first)
        second = rounded(values[1], self.steps[1, rows], key + self.pair.second)
        return self.pair.impedance(first, second, 2 * np.pi * frequency)

    def unsigned(self, rows: Array) -> Array:
        """Where the pair does not show the sign of the loss, which is then taken as positive."""
        return self.values[0, rows] < 0 if self.pair.rank == 1 else np.full(len(rows), self.pair.rank == 2)

    def plain(self, shift: Sequence[int] = (0, 0)) -> Array:
        """Z without uncertainty, with each value moved by so many steps."""
        first, second = self.values + np.array(shift)[:, None] * self.steps
        with np.errstate(all="ignore"):
            return np.asarray(self.pair.impedance(first, second, 2 * np.pi * self.frequency))

    def play(self) -> Array:
        """How far the last digits can move Z."""
        with np.errstate(all="ignore"):
            return abs(self.plain((1, 0)) - self.plain()) + abs(self.plain((0, 1)) - self.plain())

    def sign_of_x(self) -> Array:
        """Zero where the last digits leave it open."""
        signs = np.sign([self.plain(shift).imag for shift in ((1, 1), (1, -1), (-1, 1), (-1, -1))])
        return np.where((signs == signs[0]).all(axis=0), signs[0], 0)


def values_of(choices: Sequence[Choice]) -> Values:
    """Those of the first choice. Any other pair in the table must tell the same story."""
    values = _read(choices[0])
    _check_zeros(choices[0], values)
    for choice in choices[1:]:
        if choice.pair.rank or choice.pair == values.pair:
            continue
        try:
            other = _read(choice)
        except InputError:  # a gap in a column that is not needed
            continue
        allowed = values.play() + other.play() + _AGREEMENT * abs(values.plain())
        cause = f"the pairs {values.pair} and {other.pair} give different impedances; choose one with `pair`"
        _refuse_where(abs(other.plain() - values.plain()) > allowed, choice.first, cause)
        # A resistor's phase may be too small for the other sign convention to show in that.
        signs = values.sign_of_x() * other.sign_of_x()
        if not np.any(signs > 0):
            cause = f"the pairs {values.pair} and {other.pair} give opposite signs of X; choose one with `pair`"
            _refuse_where(signs < 0, choice.second, f"{cause}, or put a minus before the name that lacks it")
    return values


def _check_zeros(choice: Choice, values: Values) -> None:
    """Analysers fill the second column of a scalar trace with zeros, whatever they call it."""
    for part, own, other in zip(choice[1:], values.values, values.values[::-1], strict=True):
        column = part.column
        if own.any():
            continue
        if column.by_position or is_trace(column.title):
            raise column.table.text.refusal(only_zeros(column), column.table.header_line)
        # An ideal resistor is written with zeros too, but it does not change with frequency.
        if len(np.unique(values.frequency)) > 2 and np.ptp(other) > 1e-9 * abs(other).max():
            warn(
                f"{column.table.text.name}, line {column.table.header_line}: column {column} holds only zeros; "
                "if the instrument saved just one trace, export both parameters"
            )


def _read(choice: Choice) -> Values:
    frequency, first, second = map(_in_si, choice)
    steps = np.array([abs(part.factor) * steps_of(part.column.table.written(part.column.index)) for part in choice[1:]])
    if UNIT_OF[choice.first.symbol] == UNIT_OF[choice.second.symbol]:
        steps = np.where(steps.any(axis=1, keepdims=True), steps, steps[::-1])
    values = Values(choice.pair, frequency, np.array([first, second]), steps)
    z = values.plain()
    # The root in |Z|-Ls and its like has no slope to carry an uncertainty where it is zero.
    unusable = ~((abs(z) > 1e-30) & (abs(z) < 1e30)) | ((z.real == 0) & (choice.pair.rank == 2))
    if choice.pair.rank == 1:
        unusable |= first == 0
    cause = f"{' and '.join(choice.pair)} give no usable impedance here; remove that point, or export R and X"
    _refuse_where(unusable, choice.first, cause)
    return values


def _in_si(part: Scaled) -> Array:
    written = part.written()
    cause = f"column {part.column} holds the instrument's marker for an overload or no reading"
    _refuse_where(abs(written) >= _OVERLOAD, part, f"{cause}; measure that point again, or remove it")
    values = written * part.factor
    if part.symbol == FREQUENCY:
        if part.factor != 1:  # so that 1.001 kHz is the same float as 1001 Hz
            values = np.array([float(f"{value:.15g}") for value in values])
        cause = "the frequency is not above 0 Hz and up to 1e15 Hz; remove that point, or check the unit"
        _refuse_where((values <= 0) | (values > 1e15), part, cause)
    elif part.symbol in ("|Z|", "|Y|"):
        cause = f"the modulus in column {part.column} is negative; check the pair and its order"
        _refuse_where(values < 0, part, cause)
    elif UNIT_OF[part.symbol] == "rad":
        cause = f"the angle in column {part.column} is more than a full turn; check its unit, and the pair's order"
        _refuse_where(abs(values) > 2.001 * np.pi, part, cause)
    return values


def _refuse_where(wrong: Array, part: Scaled, cause: str) -> None:
    if wrong.any():
        raise part.column.table.refusal(cause, int(wrong.argmax()), part.column.index)
