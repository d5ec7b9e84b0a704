"""What an impedance analyser displayed."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.core import InputError, Origin, checked_frequencies, format_si, parse_date, span_of, warn
from fourtp.network.pairs import display_named
from fourtp.network.sweep import same_grid
from fourtp.uncertainty import Array, Numeric, Uncertain, mean_of, nominal
from fourtp.uncertainty.array import as_uncertain, with_value
from fourtp.uncertainty.sources import identity_of


@dataclass(frozen=True)
class Instrument:
    """The make and identity of an impedance analyser. What is not known is empty.

    Args:
        manufacturer: Its maker's name.
        model: Its model, such as "E4990A".
        serial_number: Its serial number, as text.
    """

    manufacturer: str = ""
    model: str = ""
    serial_number: str = ""

    def __post_init__(self) -> None:
        vars(self).update({key: str(value or "") for key, value in vars(self).items()})

    def __str__(self) -> str:
        name = f"{self.manufacturer} {self.model}".strip()
        return ", ".join(filter(None, [name, self.serial_number and f"serial number {self.serial_number}"]))


@dataclass(frozen=True, eq=False, repr=False)
class Readings:
    """One sweep of an impedance analyser's readings. `read_readings` reads them from a file.

    Args:
        frequency: The frequencies in Hz, all above zero.
        impedance: The complex impedance in ohms at each frequency. If it was read from a file, any uncertainty is
            that of the printed digits.
        pair: The pair that the analyser displayed, such as "Rs-Ls". It does not change the meaning of `impedance`.
        origin: The file that they came from.
        instrument: The `Instrument` that took them.
        date: The day of the measurement, as a date or text such as "2026-12-21", or None.
    """

    frequency: Array
    impedance: Numeric = field(repr=False)
    pair: str = "R-X"
    origin: Origin = field(default=Origin("readings"))
    instrument: Instrument = Instrument()
    date: datetime.date | None = None
    _line: int = field(default=0, kw_only=True)  # where it starts in its file

    def __post_init__(self) -> None:
        frequency = np.atleast_1d(checked_frequencies(self.frequency))
        z = self.impedance if isinstance(self.impedance, Uncertain) else np.asarray(self.impedance)
        z = z + np.zeros(1, complex)
        if z.shape != frequency.shape:
            raise InputError(f"{self.origin.name}: give one impedance for each of the {len(frequency)} frequencies")
        wrong = ~np.isfinite(z) | (nominal(z) == 0) | (frequency == 0)
        if wrong.any():
            where = format_si(frequency[wrong.argmax()], "Hz")
            raise InputError(f"{self.origin.name}: there is no usable reading at {where}; remove that point")
        object.__setattr__(self, "frequency", frequency)
        object.__setattr__(self, "impedance", z)
        object.__setattr__(self, "pair", display_named(self.pair))
        object.__setattr__(self, "date", None if self.date is None else parse_date(self.date))

    def __repr__(self) -> str:
        return f"<Readings: {self.origin.name}, {self.pair}, {span_of(self.frequency)}>"


def check_repeats(sweeps: Sequence[Readings]) -> None:
    if not sweeps:
        raise InputError("give at least one sweep of readings")
    first = sweeps[0]
    for sweep in sweeps[1:]:
        if not same_grid(sweep.frequency, first.frequency):
            raise InputError(
                f"{sweep.origin.name} and {first.origin.name} have different frequencies. Several sweeps are averaged "
                "as repeats; give these one at a time, or as separate standards of a job"
            )
    if len({identity_of(nominal(sweep.impedance)) for sweep in sweeps}) < len(sweeps) and len(first.frequency) > 3:
        raise InputError(f"{names_of(sweeps)}: the same sweep is given twice, which is no repeat; give each once")
    _warn_of_strays(sweeps)


def names_of(sweeps: Sequence[Readings]) -> str:
    return ", ".join(dict.fromkeys(sweep.origin.name for sweep in sweeps))


def _warn_of_strays(sweeps: Sequence[Readings]) -> None:
    samples = np.stack([nominal(sweep.impedance) for sweep in sweeps])
    middle = np.median(samples.real, axis=0) + 1j * np.median(samples.imag, axis=0)
    offsets = np.median(np.abs(samples - middle) / (np.abs(middle) + 1e-300), axis=1)
    strays = [sweep for sweep, offset in zip(sweeps, offsets, strict=True) if offset > 0.01]
    if strays:
        warn(
            f"{names_of(strays)}: the readings are up to {100 * offsets.max():.0f} % from the middle of the sweeps. "
            "All are averaged as repeats, so check that they show one device"
        )


def mean_reading(sweeps: Sequence[Readings]) -> Uncertain:
    """With the scatter of repeats as a type A term. The rounding of the digits does not average down."""
    if len(sweeps) == 1:
        return as_uncertain(sweeps[0].impedance)
    samples = np.stack([nominal(sweep.impedance) for sweep in sweeps])
    mean = mean_of(samples, "analyser.repeats", group="analyser repeats", key=identity_of(samples))
    return mean + with_value(sweeps[0].impedance, np.zeros(mean.shape, complex))
