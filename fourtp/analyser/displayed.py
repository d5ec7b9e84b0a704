"""What an impedance analyser displayed."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.analyser.instrument import Instrument, one_instrument
from fourtp.core import InputError, Origin, checked_frequencies, format_si, parse_date, span_of, warn
from fourtp.network.pairs import display_named
from fourtp.network.sweep import same_grid
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.array import as_uncertain, with_value
from fourtp.uncertainty.create import mean_in_order
from fourtp.uncertainty.sources import identity_of

_FEW = 3  # points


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
    instrument: Instrument = field(default=Instrument())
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
    # A few points may well read the same twice, so there it also takes the same place in the same file.
    places = [(sweep.origin.sha256, sweep._line) if len(first.frequency) <= _FEW else () for sweep in sweeps]
    contents = [identity_of(nominal(sweep.impedance)) for sweep in sweeps]
    if len(set(zip(contents, places, strict=True))) < len(sweeps):
        raise InputError(f"{names_of(sweeps)}: the same sweep is given twice, which is no repeat; give each once")
    one_instrument([sweep.instrument for sweep in sweeps], "readings")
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
    # The order in which they are given must mean nothing, so it is that of their files, and of their lines in those.
    ordered = sorted(sweeps, key=lambda each: (each.origin.sha256, each._line, identity_of(nominal(each.impedance))))
    repeats = [as_uncertain(sweep.impedance) for sweep in ordered]
    samples = np.stack([z.value for z in repeats])
    mean = mean_in_order(samples, "analyser.repeats", "analyser repeats", identity_of(samples))
    # At each point the coarsest digits count. They hide the scatter that the finer ones would show.
    coarsest: Numeric = repeats[0]
    for z in repeats[1:]:
        coarser = np.abs(z.u) > 1.05 * np.abs(coarsest.u)
        if coarser.any():
            coarsest = np.where(coarser, z, coarsest)
    return mean + with_value(coarsest, np.zeros(mean.shape, complex))
