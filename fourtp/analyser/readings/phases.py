"""Whose a plain "Phase" is, in a table that also holds a reflection, a gain or an admittance."""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from fourtp.analyser.readings.digits import steps_of
from fourtp.analyser.readings.names import Column
from fourtp.analyser.readings.parameters import UNIT_OF, factor_of
from fourtp.core import InputError
from fourtp.uncertainty import Array

_REFLECTION = re.compile(r"(?i)s\[?(\d),?\1(?!\d)|return\W*loss|(?<![a-z])(?:rl|v?swr|rho|gamma|refle)|[γρ]|rückfluss")
_TRANSFER = re.compile(r"(?i)(?:(?<![a-z])|re|im|db|mag|ang)s\[?\d,?\d|gain|transmi|insertion|attenuat|log\W*mag")
_DECIBELS = re.compile(r"(?i)(?<![a-z])db(?![a-z])")
_SIGN_OF_X = {"X": 1, "Ls": 1, "Lp": 1, "Cs": -1, "Cp": -1, "B": -1}
_REFERENCE = 50.0  # Ω
_CLEAR = 5  # a difference of so many times what the digits allow is no chance


def is_foreign(column: Column) -> bool:
    """Whether it holds a ratio of waves or voltages, which has a phase of its own and is no impedance."""
    if column.known:  # such as "Magnitude (dB)"
        return len(column.symbols) > 1 and bool(_DECIBELS.search(column.unit))
    return any(pattern.search(column.title) for pattern in (_REFLECTION, _TRANSFER, _DECIBELS))


def doubt_about_phase(modulus: Column, angle: Column, columns: Sequence[Column]) -> str:
    """The cause and the cure, if a plain angle need not be that of `modulus`; otherwise nothing."""
    rival = _rival_for(modulus, angle, columns)
    if rival:
        own = "theta-z" if "|Z|" in modulus.symbols else "theta-y"
        kind = "the admittance" if rival.symbols == ("|Y|",) else "a reflection such as S11, or a gain"
        return (
            f"the phase in column {angle} may be that of {rival} ({kind}), and so cannot be paired with {modulus}; "
            f"export R and X, or name the column {own} if it is the angle of {modulus}"
        )
    if modulus.symbols == ("|Y|",) and angle.rare:
        return unsure_sign(str(angle))
    return ""


def unsure_sign(angle: str) -> str:
    return (
        f"some instruments print the phase of Z even beside |Y|, so the sign of {angle} is open; "
        "name the column theta-z or theta-y, as the instrument's manual has it"
    )


def _rival_for(modulus: Column, angle: Column, columns: Sequence[Column]) -> Column | None:
    """The other column to which a plain angle may belong, unless the table shows that it is that of `modulus`."""
    follows = angle.index == modulus.index + 1
    for other in columns:
        if other is modulus or other is angle or _is_angle(other):
            continue
        has_its_own = any(_is_angle(c) and c is not angle and c.index == other.index + 1 for c in columns)
        if follows and has_its_own:
            continue
        if is_foreign(other) and not _fits_reflection(modulus, angle, columns):
            return other
        is_inverse = modulus.symbols == ("|Z|",) and other.symbols == ("|Y|",)
        if is_inverse and not _has_sign_of_x(angle, columns, otherwise=follows and other.index > angle.index):
            return other
    return None


def _is_angle(column: Column) -> bool:
    if column.symbols:
        return UNIT_OF[column.symbols[0]] == "rad"
    return bool(re.search(r"(?i)phase|ang|arg|\bdeg|°(?![CF])", column.title))


def _has_sign_of_x(angle: Column, columns: Sequence[Column], otherwise: bool) -> bool:
    """The angles of Z and Y differ only in sign, which a reactive parameter shows."""
    for column in columns:
        if len(column.symbols) == 1 and column.symbols[0] in _SIGN_OF_X:
            with suppress(InputError):
                products = _SIGN_OF_X[column.symbols[0]] * np.sign(_values(column)) * np.sign(_values(angle))
                return bool(np.all(products >= 0))
    return otherwise


def _fits_reflection(modulus: Column, angle: Column, columns: Sequence[Column]) -> bool:
    """Whether |Z| and the angle give the printed reflection, and with the angle of that reflection would not."""
    reflections = [column for column in columns if _REFLECTION.search(column.title) and not _is_angle(column)]
    if not reflections or modulus.symbols != ("|Z|",) or not angle.unit:
        return False
    column = reflections[0]
    with suppress(InputError), np.errstate(all="ignore"):
        size, size_step = (each * factor_of(modulus.unit, "|Z|") for each in (_values(modulus), _steps(modulus)))
        theta, theta_step = (each * factor_of(angle.unit, "θ") for each in (_values(angle), _steps(angle)))
        printed = _magnitude(column, _values(column))
        gamma = _reflection(size, theta)
        play = abs(_magnitude(column, _values(column) + _steps(column)) - printed) + 1e-14
        play += abs(abs(_reflection(size + size_step, theta)) - abs(gamma))
        play += abs(abs(_reflection(size, theta + theta_step)) - abs(gamma))
        mistaken = abs(_reflection(size, np.angle(gamma)))
        return bool(np.all(abs(abs(gamma) - printed) <= play) and np.any(abs(mistaken - printed) > _CLEAR * play))
    return False


def _reflection(size: Array, theta: Array) -> Array:
    z = size * np.exp(1j * theta)
    return (z - _REFERENCE) / (z + _REFERENCE)


def _magnitude(column: Column, values: Array) -> Array:
    """|Γ| from a standing-wave ratio, from decibels of either sign, or as it stands."""
    if re.search("(?i)swr", column.title):
        return (values - 1) / (values + 1)
    if _DECIBELS.search(column.title) or re.search(r"(?i)loss|\brl\b", column.title):
        return 10 ** (-abs(values) / 20)
    return values


def _values(column: Column) -> Array:
    return column.sign * column.table.numbers([column.index])[:, 0]


def _steps(column: Column) -> Array:
    return steps_of(column.table.written(column.index))
