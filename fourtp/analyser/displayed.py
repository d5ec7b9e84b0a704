"""What an impedance analyser displayed."""

import datetime
import os
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.core import InputError, Origin, checked_frequencies, counted, format_si, parse_date, span_of, warn
from fourtp.core.instrument import Instrument, one_instrument
from fourtp.network.pairs import display_named
from fourtp.network.sweep import same_grid
from fourtp.uncertainty import Array, Numeric, Uncertain, covariance, nominal, per_point
from fourtp.uncertainty.array import as_uncertain, with_value
from fourtp.uncertainty.create import mean_in_order
from fourtp.uncertainty.sources import RECTANGULAR, identity_of

RESOLUTION, RESOLUTION_GROUP = "analyser.resolution", "analyser resolution"  # of the rounding, in a budget
REPEATS = "analyser.repeats"
_FEW = 2  # points; so few may read the same twice, whatever the digits
_STEADIEST = 3e-6  # relative; the least scatter that is expected of an analyser
_UNLIKELY = 0.01  # a chance
_SAME_VARIANCE = 1.001  # within this factor, digits are as coarse as others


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
    _shown: str = field(default="", kw_only=True)  # Cp-D, say, where a file's `pair` is Rp-Cp
    _unsigned: Array | bool = field(default=False, kw_only=True)  # where the loss was only taken to be positive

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
        object.__setattr__(self, "_shown", self._shown or self.pair)
        object.__setattr__(self, "date", None if self.date is None else parse_date(self.date))

    def __repr__(self) -> str:
        return f"<Readings: {self.origin.name}, {self.pair}, {span_of(self.frequency)}>"


def checked_repeats(sweeps: Sequence[Readings], alike: bool = True) -> list[Readings]:
    """Those that count as repeats. Readings of an open or a short need not be `alike`, as they may be mere noise."""
    if not sweeps:
        raise InputError("give at least one sweep of readings")
    first = sweeps[0]
    for sweep in sweeps[1:]:
        if not same_grid(sweep.frequency, first.frequency):
            raise InputError(
                f"{sweep.origin.name} and {first.origin.name} have different frequencies. Several sweeps are averaged "
                "as repeats; give these one at a time, or as separate standards of a job"
            )
    _refuse_the_same_file(sweeps)
    one_instrument([sweep.instrument for sweep in sweeps], "readings")
    if alike:
        _warn_of_strays(sweeps)
    return _without_copies(sweeps) if len(first.frequency) > _FEW else list(sweeps)


def _refuse_the_same_file(sweeps: Sequence[Readings]) -> None:
    seen: dict[object, Readings] = {}
    for sweep in sweeps:
        origin = sweep.origin
        # Two files of a few points may well have the same bytes, so there it takes the same path too.
        path = os.path.realpath(origin.name) if len(sweep.frequency) <= _FEW else ""
        place = (origin.sha256, path, sweep._line, _content(sweep)) if origin.sha256 else id(sweep)
        if place in seen:
            raise InputError(
                f"{names_of([seen[place], sweep])}: the same sweep is given twice, which is no repeat; give each "
                "once. If repeats did read the same, put them one below the other in one file"
            )
        seen[place] = sweep


def _without_copies(sweeps: Sequence[Readings]) -> list[Readings]:
    """A copy of a sweep would shrink the scatter of the mean. It is kept only if chance may have made it."""
    alike: dict[str, list[Readings]] = {}
    for sweep in sweeps:
        alike.setdefault(_content(sweep), []).append(sweep)
    distinct = np.stack([nominal(alike[content][0].impedance) for content in sorted(alike)])
    kept = []
    for group in alike.values():
        if len(group) > 1:
            coarsest = max(_in_order(group), key=lambda sweep: _digits(sweep.impedance).trace(axis1=1, axis2=2).sum())
            if _chance_of_equal(coarsest, distinct) < _UNLIKELY:
                warn(
                    f"{names_of(group)}: {counted(len(group), 'sweep')} are the same in every digit, which repeats "
                    "with so many digits would not be, so they count as one; remove the copies"
                )
                kept.append(coarsest)
                continue
        kept += group
    counting = set(kept)
    return [sweep for sweep in sweeps if sweep in counting]


def _chance_of_equal(sweep: Readings, distinct: Array) -> float:
    """Roughly, that a repeat shows the digits of one of the `distinct` sweeps (sweeps, points) again."""
    variances, axes = np.linalg.eigh(_digits(sweep.impedance))
    steps = np.sqrt(12 * np.maximum(variances, 0))
    along = distinct.real[..., None] * axes[:, 0] + distinct.imag[..., None] * axes[:, 1]
    scatter = np.maximum(along.std(axis=0), _STEADIEST * np.abs(nominal(sweep.impedance))[:, None])
    # The difference of two normal readings has the density 1 / (2σ√π) at zero.
    return len(distinct) * float(np.prod(np.minimum(steps / (2 * np.sqrt(np.pi) * scatter), 1)))


def _content(sweep: Readings) -> str:
    return identity_of(nominal(sweep.impedance))


def _in_order(sweeps: Sequence[Readings]) -> list[Readings]:
    """By their numbers alone, as neither their order nor their files' bytes may mean anything."""
    return sorted(sweeps, key=lambda each: (_content(each), identity_of(_digits(each.impedance)), each.pair))


def _digits(z: Numeric) -> Array:
    """The covariance (points, 2, 2) of the real and the imaginary part."""
    parts = np.stack([z.real, z.imag], axis=-1)
    return np.asarray(covariance(parts[:, :, None], parts[:, None, :]))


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


def mean_reading(sweeps: Sequence[Readings], name: str = REPEATS, group: str = "analyser repeats") -> Uncertain:
    """With the scatter of repeats as a type A term. The rounding of the digits does not average down."""
    if len(sweeps) == 1:
        return as_uncertain(sweeps[0].impedance)
    ordered = _in_order(sweeps)
    samples = np.stack([nominal(sweep.impedance) for sweep in ordered])
    key = identity_of(samples)
    mean = mean_in_order(samples, name, group, key)
    return mean + _coarsest_digits([_rounding(sweep, mean.value) for sweep in ordered], key)


def scatter_of(mean: Uncertain, sweeps: int, name: str = REPEATS) -> Array:
    """Of a single sweep, as u(real) + j·u(imag). The type A term is that of the mean."""
    real, imaginary = (part.budget().get(name, np.zeros(mean.shape)) for part in (mean.real, mean.imag))
    return (real + 1j * imaginary) * sweeps**0.5


def _rounding(sweep: Readings, mean: Array) -> Uncertain:
    """Zeros with the uncertainty of its digits. Those of a modulus and a phase are turned to the mean's phase."""
    z = as_uncertain(sweep.impedance)
    turn = np.exp(1j * np.angle(mean / z.value)) if sweep.pair == "Z-theta" else 1
    return as_uncertain(with_value(z * turn, np.zeros(z.shape, complex)))


def _coarsest_digits(roundings: Sequence[Uncertain], key: str) -> Numeric:
    """At each point and in every direction the coarsest digits count. They hide the scatter that finer ones show.

    The sweep that is coarsest on the whole gives its own inputs. What others have beyond it is a further input.
    """
    matrices = np.stack([_digits(z) for z in roundings])
    sizes = matrices.trace(axis1=2, axis2=3)
    chosen = np.argmax(_SAME_VARIANCE * sizes >= sizes.max(axis=0), axis=0)
    total: Numeric = sum(roundings[index] * (chosen == index) for index in np.unique(chosen))

    covered = _SAME_VARIANCE * matrices[chosen, np.arange(len(chosen))]
    beyond = np.zeros_like(covered)
    for matrix in matrices:
        variances, axes = np.linalg.eigh(matrix - covered - beyond)
        is_real = variances > 1e-14 * sizes.max(axis=0)[:, None]  # and not the rounding of floats
        beyond += (axes * (is_real * variances)[:, None]) @ axes.mT
    if not beyond.any():
        return total
    variances, axes = np.linalg.eigh(beyond)
    u = np.sqrt(np.maximum(variances, 0))
    further = per_point(np.zeros(u.shape), u, RESOLUTION, group=RESOLUTION_GROUP, distribution=RECTANGULAR, key=key)
    directions = axes[:, 0] + 1j * axes[:, 1]
    return total + further[:, 0] * directions[:, 0] + further[:, 1] * directions[:, 1]
