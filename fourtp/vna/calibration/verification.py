"""Holding a calibration against every standard that it did not need."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from fourtp.core import InputError, format_si
from fourtp.uncertainty import Array, Numeric, covariance_matrix
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.chunks import in_chunks
from fourtp.vna.calibration.error_boxes import Port, corrected
from fourtp.vna.calibration.readings import Reading, Readings
from fourtp.vna.calibration.solve import joining

PASS, MARGINAL, FAIL = "pass", "marginal", "fail"
COVERAGE = 2.45  # of the 95 % region of a complex quantity (JCGM 102:2011, 6.5.4)
# One point in twenty lies outside that region by chance, and hardly any at twice its size.
SHARE_BY_CHANCE, LARGEST_BY_CHANCE = 0.1, 2.0
_ROUNDING = 1e-7  # in S


@dataclass(frozen=True, eq=False)
class Check:
    """Arrays are (points, entries of S), at those of the calibration's frequencies that the definition covers."""

    name: str
    ports: tuple[int, ...]
    frequency: Array
    difference: Array  # corrected less defined
    expanded: Array  # the edge of the 95 % region, in the direction of the difference

    @property
    def normalised(self) -> Array:
        return np.abs(self.difference) / self.expanded

    @property
    def share_outside(self) -> float:
        return float(np.mean(self.normalised > 1))

    @property
    def worst(self) -> tuple[float, float]:
        """The largest normalised error, and its frequency."""
        errors = self.normalised.max(axis=1)
        return float(errors.max()), float(self.frequency[errors.argmax()])

    @property
    def verdict(self) -> str:
        if not self.share_outside:
            return PASS
        return MARGINAL if self.share_outside <= SHARE_BY_CHANCE and self.worst[0] <= LARGEST_BY_CHANCE else FAIL

    def failure(self) -> str:
        error, frequency = self.worst
        return (
            f"verification fails with the {self.name}: its normalised error is above 1 at "
            f"{100 * self.share_outside:.0f} % of the points, and reaches {error:.1f} at "
            f"{format_si(frequency, 'Hz', 4)}"
        )


def checks_of(readings: Readings, ports: Mapping[int, Port]) -> Iterator[Check]:
    """Verification standards, reflects beyond the third, known thrus, and the reciprocity of further thrus."""
    spare = [reading for reading in readings.reflects if len(readings.at_port(reading.ports[0])) > 3]
    needed = joining(readings)
    for reading in (*readings.verifications, *spare, *readings.thrus):
        if reading.defined is not None or reading not in needed:
            yield _check(reading, readings.frequency, [ports[port] for port in reading.ports])


def _check(reading: Reading, frequency: Array, ports: list[Port]) -> Check:
    covered = np.arange(len(frequency)) if reading.covered is None else np.flatnonzero(reading.covered)
    if not covered.size:
        raise InputError(f"the definition of {reading.name} covers none of the calibration's frequencies; check it")

    def part(chunk: slice) -> Array:
        rows = covered[chunk]
        s = corrected(reading.raw[rows], [port.at(rows) for port in ports])
        difference = s[:, 1, :1] - s[:, 0, 1:] if reading.defined is None else s - reading.defined[rows]
        return np.stack(_with_edge(as_uncertain(difference).reshape(len(rows), -1)), axis=-1)

    both = in_chunks(len(covered), part)
    name = f"reciprocity of the {reading}" if reading.defined is None else str(reading)
    return Check(name, reading.ports, frequency[covered], both[..., 0], both[..., 1].real)


def _with_edge(difference: Numeric) -> tuple[Array, Array]:
    covariance = covariance_matrix(np.stack([difference.real, difference.imag], axis=-1)) + _ROUNDING**2 * np.eye(2)
    angle = np.angle(difference.value)
    direction = np.stack([np.cos(angle), np.sin(angle)], axis=-1)[..., None]
    precision = (direction.mT @ np.linalg.solve(covariance, direction))[..., 0, 0]
    return difference.value, COVERAGE / np.sqrt(precision)
