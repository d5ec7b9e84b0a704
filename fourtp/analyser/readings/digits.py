"""The step of a column's last printed digit."""

import re
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from fourtp.uncertainty import Array

_FLOAT_DIGITS = 15
_ROUND_DIGITS = 3  # with no more than these, the zeros of 1000 count as printed digits


def steps_of(cells: Sequence[str]) -> Array:
    """For numbers as Python writes them; zero throughout if they are all zero.

    A column is printed either to so many digits or to so many decimals, and a spreadsheet drops trailing zeros.
    So the whole column shows its most digits and its finest place, and each cell takes the coarser of the two.
    """
    numbers = _without_float_noise([Decimal(cell if float(cell) else 0) for cell in cells])
    filled = np.array([number != 0 for number in numbers])
    if not filled.any():
        return np.zeros(len(cells))
    first = np.array([number.adjusted() if number else 0 for number in numbers])
    digits = np.array([len(number.as_tuple().digits) for number in numbers])
    last = first - digits + 1
    # A spreadsheet writes 1.234567e+07 as 12345670, whose zero is no digit.
    padding = np.array([len(cell) - len(cell.rstrip("0")) if cell.lstrip("+-").isdigit() else 0 for cell in cells])
    most = (digits - padding)[filled].max()
    if most <= _ROUND_DIGITS:
        most = digits[filled].max()
    finest = last[filled].min()
    place = np.where(filled, np.maximum(first - most + 1, finest), finest)
    # It also cuts to three digits just those cells that came with an exponent.
    short = np.array([bool(re.fullmatch(r"-?[1-9]\.\d\dE[-+]\d\d", cell)) for cell in cells])
    if short.sum() == sum("e" in cell.lower() for cell, nonzero in zip(cells, filled, strict=True) if nonzero):
        place = np.where(short, last, place)
    return 10.0 ** np.maximum(place, -300)


def _without_float_noise(numbers: list[Decimal]) -> list[Decimal]:
    """A formula that only scales 0.3 may give 0.30000000000000004, which has gained no digits."""
    rounded = [Decimal(f"{float(number):.{_FLOAT_DIGITS}g}") if _is_noisy(number) else number for number in numbers]
    return rounded if len(set(rounded)) > 1 else numbers


def _is_noisy(number: Decimal) -> bool:
    return len("".join(map(str, number.as_tuple().digits)).rstrip("0")) > _FLOAT_DIGITS
