"""What every reader of a sweep takes and gives."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fourtp.core import InputError, about, format_si, parse_exact
from fourtp.core.constants import MAX_POINTS, MAX_PORTS, MAX_VALUES
from fourtp.io.numbers import decimal_option
from fourtp.io.text import Text
from fourtp.uncertainty import Array

ENTRY = re.compile(
    r"(?i)(?:(?<![a-z])|(?<=re|im|db)|(?<=mag|ang))s ?(?:[\[(]?(\d{1,4}) ?[,;_] ?(\d{1,4})[\])]?|(\d)(\d))(?!\d)"
)
MIXED_MODE = "it holds mixed-mode (differential and common) parameters; export single-ended S-parameters"
MIXED_MODE_NAME = re.compile(
    r"(?i)(?<![a-z])S(?:dd|dc|cd|cc|ds|sd|cs|sc)(?:\d\d\b|\d\d_|\[?\d+,\d)|\bS\[?\d+[dc],\d|\bS[dc]\d[dc]\d\b"
)
SEVERAL = "so this holds several sweeps; save each in its own file"
NO_DATA = "it has a header but no data; export the sweep again"


@dataclass(frozen=True)
class Options:
    """What the user says about a file that does not say it itself."""

    decimal: str | None = None
    reference: float | None = None  # Ω
    k: float | None = None

    @classmethod
    def parsed(cls, decimal: str | None, reference: float | str | None, k: float | str | None) -> Options:
        return cls(
            decimal_option(decimal), _within("reference", reference, "ohm", 1e-6, 1e9), _within("k", k, "", 1, 10)
        )

    def reference_for(self, text: Text, stated: Any) -> Array:
        """The reference impedance that the file states, or else the user's, or else 50 Ω."""
        if stated is None:
            return np.array(self.reference or 50.0)
        stated = np.asarray(stated)
        if not (np.all(np.abs(stated) < 1e12) and np.all(stated.real > 1e-12)):
            raise text.refusal("a reference impedance must have a positive real part, in ohms; correct it")
        if self.reference and not np.allclose(stated, self.reference, rtol=1e-9, atol=0):
            given = format_si(self.reference, "ohm")
            raise text.refusal(
                f"it states its reference impedance, which is not {given} throughout; leave out `reference`"
            )
        return stated if stated.imag.any() else stated.real


def _within(name: str, given: float | str | None, unit: str, least: float, most: float) -> float | None:
    if given is None:
        return None
    with about(name):
        value = parse_exact(str(given), unit)
        if not least <= value <= most:
            raise InputError(f"give a value from {format_si(least, unit)} to {format_si(most, unit)}")
    return value


class Covariances(NamedTuple):
    """The covariances within each point that a file gives; the others are zero.

    The real numbers of a point are counted as `per_point` counts them: S row by row, real before imaginary.
    """

    pairs: Array  # (given, 2); each pair once, in either order
    values: Array  # (points, given)
    source: str  # in words


@dataclass
class Reading:
    """A sweep in the order of its file."""

    frequency: Array
    s: Array
    reference: Array
    comments: list[str]
    covariances: Covariances | None = None
    used_k: bool = False


def check_size(text: Text, points: int, ports: int) -> None:
    if ports > MAX_PORTS:
        raise text.refusal(f"{ports} ports are more than the limit of {MAX_PORTS}; export fewer")
    most = min(MAX_POINTS, MAX_VALUES // ports**2)
    if points > most:
        raise text.refusal(f"{points} points are more than the limit of {most} for a {ports}-port; export fewer")


def check_range(text: Text, frequency: Array, values: Array, lines: Any = None) -> None:
    """`lines` are those of the points, where a point has one."""
    wrong = np.flatnonzero(~((np.abs(values) < 1e30).all(axis=(1, 2)) & (frequency >= 0) & (frequency <= 1e15)))
    if wrong.size:
        cause = f"at point {wrong[0] + 1}, a number is out of any physical range; check it, and the header's units"
        raise text.refusal(cause, None if lines is None else lines[wrong[0]])


def whole_matrix(text: Text, entries: Iterable[tuple[int, int]], letter: str = "S") -> list[int]:
    """The port numbers, in rising order, of entries that must fill a matrix."""
    present = set(entries)
    ports = sorted({port for entry in present for port in entry})
    check_size(text, 1, len(ports))
    missing = [f"{letter}{i},{j}" for j in ports for i in ports if (i, j) not in present]
    if missing:
        listed = ", ".join(missing[:4]) + (" and more" if len(missing) > 4 else "")
        raise text.refusal(f"it holds only part of a {len(ports)}-port's matrix, without {listed}; export every entry")
    return ports


def from_pair(first: Array, second: Array, form: str) -> Array:
    """Complex numbers from real and imaginary parts ("ri"), or a magnitude ("ma") or decibels ("db") and degrees."""
    if form == "ri":
        return first + 1j * second
    with np.errstate(all="ignore"):  # values out of range are refused afterwards
        return (10 ** (first / 20) if form == "db" else first) * np.exp(1j * np.radians(second))
