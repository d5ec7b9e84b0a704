"""The standards of one calibration, each with what the VNA read of it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from fourtp.core import InputError, format_si, span_of, warn
from fourtp.network.sweep import Sweep, nearest_rows, rests_on_a_kit
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal

CORRECTED = "Corrected from "  # a comment of each corrected sweep starts so


@dataclass(frozen=True, eq=False)
class Reading:
    """One standard at one port, or at two. Ports are the VNA's, from 1, and arrays are (points, ports, ports)."""

    name: str
    ports: tuple[int, ...]
    files: tuple[str, ...]
    repeats: Array  # the raw S of each file, along a first axis
    raw: Numeric  # their mean
    defined: Numeric | None = None
    covered: Array | None = None  # the points at which `defined` holds, if not all
    switch: "Reading | None" = None  # of a thru: the entry (i, j) is a/b at port i while port j drives
    delay: float | None = None  # of a thru, roughly, in s

    def __str__(self) -> str:
        return f"{self.name} {'at' if len(self.ports) == 1 else 'between'} {ports_in_words(self.ports)}"

    def plain(self, rows: Array) -> Self:
        """At some points, and without uncertainty."""
        return replace(
            self,
            repeats=self.repeats[:, rows],
            raw=nominal(self.raw)[rows],
            defined=None if self.defined is None else nominal(self.defined)[rows],
            covered=None if self.covered is None else self.covered[rows],
            switch=self.switch and self.switch.plain(rows),
        )


@dataclass(frozen=True, eq=False)
class Readings:
    frequency: Array
    reflects: Sequence[Reading]
    thrus: Sequence[Reading]
    verifications: Sequence[Reading]

    @property
    def ports(self) -> list[int]:
        return sorted({reading.ports[0] for reading in self.reflects})

    @property
    def every(self) -> list[Reading]:
        return [*self.reflects, *self.thrus, *self.verifications]

    def at_port(self, port: int) -> list[Reading]:
        return [reading for reading in self.reflects if reading.ports == (port,)]

    def each(self, change: Callable[[Reading], Reading]) -> "Readings":
        groups = self.reflects, self.thrus, self.verifications
        return Readings(self.frequency, *([change(reading) for reading in group] for group in groups))

    def with_changed(self, changed: Mapping[Reading, Reading]) -> "Readings":
        return self.each(lambda reading: changed.get(reading, reading))

    def plain(self, rows: Array) -> "Readings":
        return replace(self.each(lambda reading: reading.plain(rows)), frequency=self.frequency[rows])


def in_words(items: Sequence[object]) -> str:
    """Such as "1, 2 and 4"."""
    *others, last = map(str, items)
    return f"{', '.join(others)} and {last}" if others else last


def ports_in_words(ports: Sequence[int]) -> str:
    return f"{'port' if len(ports) == 1 else 'ports'} {in_words(ports)}"


def at_ports(sweep: Sweep, ports: Sequence[int]) -> Array:
    """Raw S of a device on these ports of the VNA, in its own order.

    A file of just so many ports has them in rising order. In a larger one, port k is the VNA's port k.
    """
    if rests_on_a_kit(sweep.s) or any(comment.startswith(CORRECTED) for comment in sweep.comments):
        raise InputError(f"{sweep.name} is corrected already; give the raw readings that it was made from")
    if isinstance(sweep.s, Uncertain):
        warn(f"{sweep.name} is taken as raw, and its own uncertainties are not used; check that it is not corrected")
    if sweep.ports < len(ports) or len(ports) < sweep.ports < max(ports):
        raise InputError(
            f"{sweep.name}: this {sweep.ports}-port cannot hold the VNA's {ports_in_words(ports)}; "
            f"save just {'those' if len(ports) > 1 else 'that'}, or all of the VNA's ports"
        )
    order = np.argsort(np.argsort(ports)) if sweep.ports == len(ports) else np.subtract(ports, 1)
    return np.asarray(nominal(sweep.s))[:, order][:, :, order]


def rows_in(known: Array, frequency: Array, name: str, other: str) -> Array:
    """Where the frequencies of the file of this name stand among those of the `other`."""
    rows, found = nearest_rows(known, frequency)
    if not found.all():
        raise InputError(
            f"{name} has {span_of(frequency)}, and {other} has {span_of(known)}, without "
            f"{format_si(frequency[found.argmin()], 'Hz', 9)}. Raw readings are never interpolated, so their grids "
            "must not differ; measure all with one list of frequencies"
        )
    return rows
