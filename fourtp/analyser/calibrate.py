"""An analyser's errors against one standard."""

import datetime
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from fourtp.analyser.displayed import Readings, checked_repeats, mean_reading, names_of
from fourtp.analyser.offsets import Offsets
from fourtp.analyser.specification import VERDICTS, Specification, chance_beyond, limits_at, outline_of, verdict_ranks
from fourtp.core import InputError, Notices, Origin, counted, format_si, notices_of, warn
from fourtp.core.instrument import Instrument, one_instrument
from fourtp.network.limits import Limit, loosest
from fourtp.standards.standard import Description, ImpedanceStandard, nominal_values
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.draws import along_sweep
from fourtp.uncertainty.montecarlo import VALID, MonteCarlo, Trials, over_sweep, reach
from fourtp.uncertainty.sources import identity_of

_FEWEST_TRIALS = 20_000  # the ends of a 95 % interval are then known to 1 % of U
_CHANCE = 1.05  # the draws' U may exceed that of first order by this factor without a cause
_WIDEST = 0.5  # relative, or in radians; a wider limit comes of a wrong unit
ABOVE_THE_LIMIT = "the CMC exceeds the limit"
_FAR = 0.05  # no working analyser is this far out


def errors_of(reading: Numeric, reference: Numeric) -> Numeric:
    """Reading minus reference, as (…, 2): relative in modulus, and in radians in phase."""
    ratio = reading / reference
    return np.stack([abs(ratio) - 1, np.angle(ratio)], axis=-1)


class Earlier(NamedTuple):
    """The errors of the last calibration, at those `rows` of this one that it has too."""

    rows: Array
    errors: Uncertain
    beyond_first_order: Array
    date: datetime.date | None
    standard: str  # empty if it is the same


@dataclass(frozen=True, eq=False)
class Calibration:
    """Arrays of shape (points, 2) hold the modulus, relative, and the phase in radians."""

    name: str  # of the standard
    config: int
    frequency: Array
    reading: Uncertain = field(repr=False)
    reference: Uncertain = field(repr=False)
    limits: Array = field(repr=False)  # NaN where there is none
    guard_band: float
    instrument: Instrument
    date: datetime.date | None
    sweeps: int
    origins: tuple[Origin, ...] = field(repr=False)
    _dc_resistance: Uncertain | None = field(repr=False)
    _pair: str = field(repr=False)
    _specification: str = field(repr=False)  # its name
    _standard: Description | None = field(default=None, repr=False)  # none in a file of format 1
    monte_carlo: tuple[MonteCarlo, MonteCarlo] | None = field(default=None, repr=False)  # of modulus and phase
    _method: str = ""  # of propagation, unless it is first order
    _outline: Array | None = field(default=None, repr=False, kw_only=True)  # see `outline_of`
    _floor: Array | None = field(default=None, repr=False, kw_only=True)  # of U, from a CMC; NaN where there is none
    _shown: str = field(default="", repr=False, kw_only=True)  # see `Readings`
    _offsets: Offsets | None = field(default=None, repr=False, kw_only=True)  # they are already off `reading`
    _earlier: Earlier | None = field(default=None, repr=False, kw_only=True)
    _of_change: tuple[str, ...] = field(default=(), repr=False, kw_only=True)  # warnings that concern nothing else

    @property
    def _label(self) -> str:
        return f"{self.name}, configuration {self.config}" if self.config else self.name

    @cached_property
    def errors(self) -> Uncertain:
        """Reading minus reference, as (points, 2): relative in modulus, and in radians in phase."""
        return errors_of(self.reading, self.reference)

    @cached_property
    def expanded(self) -> Array:
        """The expanded uncertainty of `errors` for 95 % coverage, in the same shape and units."""
        return self._evaluated if self._floor is None else np.fmax(self._evaluated, self._floor)

    @cached_property
    def false_acceptance(self) -> Array:
        """The probability that the true error lies beyond its limit, as (points, 2); NaN where there is none."""
        u = self.expanded / self.errors.coverage_factor()
        return chance_beyond(self.errors.value, u, self.errors.dof, self.limits)

    @property
    def _floored(self) -> Array:
        """Where U is the laboratory's CMC, because the evaluation gave less."""
        return self.expanded > self._evaluated

    @cached_property
    def _evaluated(self) -> Array:
        if self.monte_carlo is None:
            return self.errors.expanded()
        return np.stack([reach(drawn, self.errors.value[:, i]) for i, drawn in enumerate(self.monte_carlo)], axis=1)

    @property
    def _beyond_first_order(self) -> Array:
        """What the first-order u of the errors lacks, where Monte Carlo found more."""
        if self.monte_carlo is None:
            return np.zeros(self.errors.shape)
        lacking = np.sqrt(np.maximum((self._evaluated / self.errors.coverage_factor()) ** 2 - self.errors.u**2, 0))
        is_valid = np.stack([drawn.verdict == VALID for drawn in self.monte_carlo], axis=1)
        # "Valid" allows half a unit of the first digit of u, and that may be a quarter of U.
        return np.where(is_valid & (self._evaluated <= _CHANCE * self.errors.expanded()), 0, lacking)

    @property
    def _k(self) -> Array:
        return self.errors.coverage_factor() if self.monte_carlo is None else self._evaluated / self.errors.u

    @property
    def _u(self) -> Array:
        return self.errors.u if self.monte_carlo is None else np.stack([drawn.u for drawn in self.monte_carlo], axis=1)

    @property
    def verdicts(self) -> list[str]:
        """The worse of modulus and phase at each frequency; empty where there is no limit."""
        return [VERDICTS[rank] for rank in self._ranks.max(axis=1)]

    @property
    def _ranks(self) -> Array:
        return verdict_ranks(self.errors.value, self.expanded, self.limits, self.guard_band)


_Calibration = TypeVar("_Calibration", bound=Calibration)


def calibrated(
    standard: ImpedanceStandard,
    sweeps: list[Readings],
    specification: Specification | None,
    guard_band: float,
    trials: Trials | None,
    offsets: Offsets | None = None,
    others: Sequence[Readings] = (),
) -> Calibration:
    """`guard_band` is a multiple of U. With `trials`, the uncertainties and the verdicts come from Monte Carlo.

    `others` are the sweeps that the `offsets` come from.
    """
    repeats = checked_repeats(sweeps)
    if not (math.isfinite(guard_band) and guard_band >= 0):
        raise InputError(f"the guard band is {guard_band}; give a multiple of U from 0 up")
    frequency, reading = sweeps[0].frequency, mean_reading(repeats)
    standard = standard.on(_date_of([*sweeps, *others], standard.date), identity_of(reading.value))
    if offsets:
        reading = offsets.removed_from(reading)
    reference = standard.impedance(frequency)
    dc, modulus = standard.dc_resistance, np.abs(reference.value)
    limits = limits_at(specification, frequency, modulus, nominal(dc))
    origins = [*standard.origins, *(sweep.origin for sweep in [*sweeps, *others])]
    if specification:
        origins.append(specification.origin)
    result = Calibration(
        standard.description.name,
        standard.config,
        frequency,
        reading,
        reference,
        limits,
        guard_band,
        one_instrument([sweep.instrument for sweep in [*sweeps, *others]], "readings"),
        standard.date,
        len(repeats),
        tuple(dict.fromkeys(origins)),
        dc,
        sweeps[0].pair,
        specification.name if specification else "",
        standard.description,
        _outline=outline_of(specification, frequency, modulus, nominal(dc)),
        _shown=sweeps[0]._shown,
        _offsets=offsets,
    )
    if trials:
        if trials.count < _FEWEST_TRIALS:
            warn(
                f"{trials.count} trials would leave U itself too uncertain for a verdict, so {_FEWEST_TRIALS} were run"
            )
            trials = replace(trials, count=_FEWEST_TRIALS)
        result = replace(result, monte_carlo=_drawn(result, standard, trials), _method=str(trials))
    warn_if_doubtful(result, names_of(sweeps))
    return result


def with_floor(result: _Calibration, cmc: Sequence[Limit]) -> _Calibration:
    """No U may be stated below the laboratory's calibration and measurement capability (ILAC P14:09/2020, 5.5)."""
    if not cmc:
        return result
    return replace(result, _floor=loosest(cmc, result.frequency, np.abs(result.reference.value)))


def warn_of_floor(result: Calibration) -> None:
    weak = (result._floored & (result.expanded > result.limits)).any(axis=1)
    if weak.any():
        warn(f"{ABOVE_THE_LIMIT} at {counted(weak.sum(), 'point')}, so {result.name} cannot show conformity there")


def _date_of(sweeps: list[Readings], given: datetime.date | None) -> datetime.date | None:
    dates = {sweep.date: sweep.origin.name for sweep in sweeps if sweep.date}
    date = given or max(dates, default=None)
    for other, name in dates.items():
        if date and abs((other - date).days) > 7:
            warn(f"{name} is dated {other}, but the calibration {date}; check the file and `date`")
    return date


def change_of(result: Calibration) -> tuple[Uncertain, Array]:
    """The errors less the earlier ones, and its U. What the two share, such as the standard's errors, cancels."""
    assert result._earlier is not None
    rows, errors, theirs, *_ = result._earlier
    change = result.errors[rows] - errors
    # Not even the same standard cancels in what first order does not see.
    u = np.sqrt(change.u**2 + theirs**2 + result._beyond_first_order[rows] ** 2)
    return change, change.coverage_factor() * u


def _drawn(result: Calibration, standard: ImpedanceStandard, trials: Trials) -> tuple[MonteCarlo, MonteCarlo]:
    frequency = result.frequency

    def inputs(rows: slice) -> dict[str, Numeric]:
        return along_sweep(standard.inputs(frequency[rows]) | {"reading": result.reading[rows]})

    def model(values: Mapping[str, Numeric], rows: slice) -> dict[int, Numeric]:
        errors = errors_of(values["reading"], standard.evaluate(values, frequency[rows]))
        return {part: errors[..., part] for part in (0, 1)}

    found = over_sweep(len(frequency), inputs, model, trials, periods={1: np.full(len(frequency), 2 * np.pi)})
    return found[0], found[1]


def notices_of_all(results: Sequence[Calibration]) -> Notices:
    """What a reader of these calibrations must not miss. Meanings that differ under one mark are all kept."""
    notices = notices_of(origin for result in results for origin in result.origins)
    notices = {mark: f"{meaning} They calibrate no real instrument." for mark, meaning in notices.items()}
    for result in results:
        for mark, meaning in (result._standard.notices if result._standard else nominal_values(result.origins)).items():
            if meaning not in notices.get(mark, ""):
                notices[mark] = f"{notices.get(mark, '')} {meaning}".strip()
    return notices


def warn_if_doubtful(result: Calibration, name: str) -> None:
    reading, reference, frequency = nominal(result.reading), nominal(result.reference), result.frequency
    far = np.abs(reading / reference - 1) > _FAR
    if far.any():
        row = int(far.argmax())
        seen, true = (
            f"{format_si(abs(z[row]), 'ohm', 4)} at {np.angle(z[row], deg=True):.1f}°" for z in (reading, reference)
        )
        warn(
            f"{name}: {far.sum()} of {len(far)} readings are more than {100 * _FAR:g} % from {result.name}, as at "
            f"{format_si(frequency[row], 'Hz', 4)}: {seen} against {true}; check the standard, the file, its units, "
            "`config` and the leads"
        )
    if result.sweeps == 1:
        warn(f"{name}: with one sweep, U leaves out the analyser's repeatability; give five or more")
    if result._specification:
        bare = np.isnan(result.limits).all(axis=1)
        if bare.any():
            warn(
                f"{result._specification} has no limit for {counted(bare.sum(), 'point')} of {result.name}, "
                "so there is no verdict there"
            )
        wide = (result.limits >= _WIDEST).any(axis=1)
        if wide.any():
            warn(
                f"{result._specification} allows {result.name} an error of 50 % or 0.5 rad, or more, at "
                f"{counted(wide.sum(), 'point')}; check the units of its terms"
            )
        weak = (result.expanded > result.limits).any(axis=1)
        if weak.any():
            warn(
                f"at {counted(weak.sum(), 'point')} the uncertainty exceeds the limit, so {result.name} "
                "cannot show conformity there"
            )
