"""The public jobs on an impedance analyser: calibrating it against any standard, and correcting later readings."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from fourtp.analyser import calibrate as calibrating
from fourtp.analyser import correct as correcting
from fourtp.analyser.certificate.formats import SUFFIXES, certificate_content
from fourtp.analyser.change import with_previous
from fourtp.analyser.displayed import Readings, names_of
from fourtp.analyser.files.specification import load_specification
from fourtp.analyser.files.stored import calibration_text, stored_calibrations
from fourtp.analyser.offsets import RESIDUALS, offsets_of
from fourtp.analyser.readings.read import read_offsets, read_readings
from fourtp.analyser.specification import Specification
from fourtp.analyser.views.calibration import calibration_view, overall_verdict
from fourtp.analyser.views.correction import correction_view
from fourtp.core import (
    InputError,
    Notices,
    Origin,
    Progress,
    StrPath,
    about,
    as_list,
    collecting,
    distinct,
    loaded,
    parse_exact,
    public,
    silent,
    span_of,
    warnings_of,
)
from fourtp.core.instrument import one_instrument
from fourtp.io.output import check_suffix, write_files
from fourtp.network.pairs import AC_DC, displays_of
from fourtp.report.certificate.details import Details, files_of
from fourtp.report.certificate.details_file import load_details
from fourtp.report.certificate.existing import refuse_to_replace
from fourtp.report.result import Result, fields_of
from fourtp.report.view import View
from fourtp.standards.standard import ImpedanceStandard
from fourtp.uncertainty.create import QuantityLike
from fourtp.uncertainty.montecarlo import trials_of

ReadingsLike = Readings | StrPath | Sequence[Readings | StrPath]


class _Certifiable(Result):
    """What the calibrations against one standard and against several have in common."""

    def _together(self) -> JointCalibration:
        raise NotImplementedError

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return calibrating.notices_of_all(self._together().results)

    @public
    def write_certificate(
        self, path: StrPath, details: Details | StrPath | None = None, *, force: bool = False
    ) -> None:
        """Write a certificate, which lists this result's warnings and notices.

        Args:
            path: The name of a file that ends in .html, .pdf, .xlsx or .xml (a Digital Calibration Certificate).
            details: The laboratory, the customer and the number, as `Details` or the path of their TOML file.
                What is not given stands as "not stated".
            force: Whether to replace a file that holds a different certificate.
        """
        check_suffix("", path, *SUFFIXES)
        together = self._together()
        if details is not None:
            together = replace(together, _details=loaded(details, Details, load_details))
        content = together._content(Path(path))
        if not force:
            refuse_to_replace(Path(path), content)
        write_files({Path(path): content}, together.origins)

    def _view(self) -> View:
        together = self._together()
        return replace(calibration_view(together.results, together._displays), origins=together.origins)

    def _brief(self) -> str:
        results = self._together().results
        lines = [f"against {each._label}, {span_of(each.frequency)}" for each in results]
        return "\n".join([*lines, f"Verdict: {overall_verdict(results) or 'none, as no limit applies'}"])


@dataclass(frozen=True, eq=False, repr=False)
class Calibration(_Certifiable, calibrating.Calibration):
    """An analyser's errors against one standard.

    An array of (points, 2) holds the modulus, as a fraction, and the phase in radians.

    Attributes:
        name: That of the standard.
        config: The configuration in which it was cabled; 0 if there is only one way.
        frequency: In Hz.
        reading: The mean of the analyser's readings, complex, in ohms. With an open and a short, their offsets are
            taken off it.
        reference: The standard's impedance, complex, in ohms.
        limits: The permitted errors; NaN where there is none.
        guard_band: The multiple of U that the decision rule takes off each limit.
        instrument: The analyser, as far as its files say.
        date: That of the measurement, if it is known.
        sweeps: The number of repeats.
        origins: The files that it rests on.
        monte_carlo: What the draws say of the errors in modulus and in phase, if there were any.
    """

    _displays: Sequence[str] = field(default=(), kw_only=True)

    def _together(self) -> JointCalibration:
        return JointCalibration([self])


@dataclass(frozen=True, eq=False, repr=False)
class JointCalibration(_Certifiable, Sequence[Calibration]):
    """An analyser's calibrations against several standards, for one report and one certificate.

    It serves wherever a list of calibrations does.

    Args:
        results: A list of `Calibration`, all of one analyser.
    """

    results: Sequence[Calibration]
    _details: Details = field(default=Details(), kw_only=True)
    _job: tuple[Origin, ...] = field(default=(), kw_only=True)

    def __post_init__(self) -> None:
        results = tuple(self.results) if isinstance(self.results, Sequence) else ()
        if not results or not all(isinstance(each, Calibration) for each in results):
            raise InputError("give a list of calibrations, as calibrate and load_calibration return them")
        one_instrument([each.instrument for each in results], "calibrations")
        results = tuple(calibrating.with_floor(each, self._details.cmc) for each in results)
        said = distinct(warnings_of([self._job, self._details, results]), self.warnings)
        if self._details.cmc:  # it takes the place of any earlier one
            with collecting() as found:
                for each in results:
                    calibrating.warn_of_floor(each)
            said = distinct((each for each in said if calibrating.ABOVE_THE_LIMIT not in each), found)
        vars(self).update(results=results, warnings=said)

    def __getitem__(self, index: Any) -> Any:
        return self.results[index]

    def __len__(self) -> int:
        return len(self.results)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files and presets that it rests on."""
        return (*self._job, *files_of(self._details), *(origin for each in self.results for origin in each.origins))

    @property
    def _displays(self) -> list[str]:
        return list(distinct(*(each._displays for each in self.results)))

    def _together(self) -> JointCalibration:
        return self

    def _content(self, path: Path) -> str | bytes:
        suffix = path.suffix.lower()
        if suffix == ".json":
            return calibration_text(self.results, self.warnings)
        return certificate_content(suffix, self.results, self._details, self._displays, self.origins, self.warnings)


Calibrations = Calibration | JointCalibration | StrPath | Sequence[Calibration | StrPath]


def as_job(results: Sequence[Calibration], details: Details, job: Origin | None) -> JointCalibration:
    """With what a command or its job file says of the certificates."""
    return JointCalibration(results, _details=details, _job=(job,) if job else ())


def _readings_from(given: ReadingsLike | None, read: Callable[..., list[Readings]] = read_readings) -> list[Readings]:
    return [sweep for item in as_list(given) for sweep in as_list(loaded(item, Readings, read))]


def _calibrations_from(given: Calibrations, load: Callable[[StrPath], list[Calibration]]) -> list[Calibration]:
    return [each for item in as_list(given) for each in as_list(loaded(item, Calibration, load))]


@public
def _without_change(path: StrPath) -> list[Calibration]:
    """For a job that rests on a calibration's errors, and not on how they had changed."""
    return [Calibration(**fields_of(each)) for each in stored_calibrations(path, with_change=False)]


@public
def since(results: Sequence[Calibration], previous: Calibrations) -> list[Calibration]:
    with collecting() as found:
        earlier = _calibrations_from(previous, _without_change)
        if not earlier:
            raise InputError("`previous` is an empty list; give a calibration, or leave it out")
        compared = with_previous(results, earlier)
    own = warnings_of(results)
    of_change = tuple(each for each in distinct(warnings_of(previous), found) if each not in own)
    return [replace(each, _of_change=of_change) for each in compared]


@public
def calibrate(
    standard: ImpedanceStandard,
    readings: ReadingsLike,
    *,
    specification: Specification | StrPath | None = None,
    guard_band: float | str = 1.0,
    monte_carlo: int | str | None = None,
    seed: int = 0,
    progress: Progress = silent,
    show: str | Sequence[str] | None = None,
    open: ReadingsLike | None = None,
    short: ReadingsLike | None = None,
    short_resistance: QuantityLike | None = None,
    short_inductance: QuantityLike | None = None,
    open_capacitance: QuantityLike | None = None,
    previous: Calibrations | None = None,
) -> Calibration:
    """An impedance analyser's errors against a standard, with verdicts.

    Args:
        standard: A `Standard`, which says how the resistor was cabled, as in `Standard(resistor, 3)`; or any
            standard that `load_standard` returns.
        readings: The path of the analyser's export, or `Readings`; or a list of repeats.
        specification: The permitted errors, as a `Specification` or the path of its TOML file.
        guard_band: A multiple of the expanded uncertainty to take off each limit. 0 is simple acceptance.
        monte_carlo: A number of trials, to take the uncertainties and the verdicts from.
        seed: A whole number that fixes those trials.
        progress: A function of the name of a stage and the fraction of it that is done.
        show: A pair such as "Rs-Ls", or a list of them, in which to give the reference values and the errors. The
            default is the pair that the analyser displayed.
        open: The readings of an open, like `readings`. With those of a `short`, the analyser's offsets are taken off
            the readings, here and in `correct`.
        short: The readings of a short, in the same way.
        short_resistance: The short's own resistance in ohms, or text such as "0 ± 10 µohm", which is the default.
        short_inductance: Its own inductance in H, or text such as "0 ± 10 pH", which is the default.
        open_capacitance: The open's own capacitance in F, or text such as "0 ± 0.1 fF", which is the default.
        previous: An earlier `Calibration` of this analyser, a list of them, or the path of a stored one. The change
            since then is given too.

    Examples:
        >>> standard = fourtp.Standard("fits/joint-r1k.fitted.toml", 3, hp_lead="45 ± 0.5 mm", lc_lead="45 ± 0.5 mm")
        >>> calibration = fourtp.calibrate(standard, "measurements/analyser-r1k.csv")
        >>> print(f"{calibration.errors.value[0, 0]:.2%} at {calibration.frequency[0]:g} Hz")
        0.02% at 20 Hz
        >>> calibration.write_certificate("certificate.pdf")
    """
    displays, trials = displays_of(show), trials_of(monte_carlo, seed, progress)
    with about("guard_band"):
        multiple = parse_exact(guard_band, "") if isinstance(guard_band, str) else guard_band
    limits = None if specification is None else loaded(specification, Specification, load_specification)
    sweeps = _readings_from(readings)
    if not sweeps:
        raise InputError("give at least one sweep of readings")
    opens, shorts = _readings_from(open, read_offsets), _readings_from(short, read_offsets)
    residuals = dict(zip(RESIDUALS, (short_resistance, short_inductance, open_capacitance), strict=True))
    with collecting() as found:
        offsets = offsets_of(opens, shorts, residuals, sweeps[0])
        result = calibrating.calibrated(standard, sweeps, limits, multiple, trials, offsets, [*opens, *shorts])
    if AC_DC in displays and result._dc_resistance is None:
        raise InputError(f'`show="ac-dc"` needs a dc resistance, which {result.name} has not; choose another pair')
    if previous is None:
        return Calibration(**fields_of(result), _displays=displays)
    own = distinct(warnings_of([standard, limits, sweeps, opens, shorts]), found)
    return since([Calibration(**fields_of(result), _displays=displays, warnings=own)], previous)[0]


@public
def save_calibration(calibrations: Calibrations, path: StrPath) -> None:
    """Store a calibration with all of its uncertainty, for `correct`.

    Args:
        calibrations: A `Calibration`, or a list of them against several standards.
        path: The name of the JSON file to write.
    """
    together = JointCalibration(_calibrations_from(calibrations, load_calibration))
    inputs = [origin for origin in together.origins if not origin.name.lower().endswith(".json")]  # it may be its own
    write_files({Path(path): calibration_text(together.results, together.warnings)}, inputs)


@public
def load_calibration(path: StrPath) -> list[Calibration]:
    """A stored calibration, with one item for each standard.

    Args:
        path: The path of the file that `save_calibration` or a calibration job wrote.
    """
    return [Calibration(**fields_of(each)) for each in stored_calibrations(path)]


@dataclass(frozen=True, eq=False, repr=False)
class Corrected(Result, correcting.Corrected):
    """An analyser's readings, corrected by its calibration.

    Attributes:
        frequency: In Hz.
        reading: The mean of the readings, complex, in ohms.
        impedance: The corrected impedance, complex, in ohms.
        in_range: Whether each point lies in the calibrated range. Outside it the nearest correction is used, and
            the uncertainty does not cover that.
    """

    _calibrations: Sequence[Calibration] = field(default=(), kw_only=True)
    _sweeps: Sequence[Readings] = field(default=(), kw_only=True)
    _displays: Sequence[str] = field(default=("R-X",), kw_only=True)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files and presets that it rests on."""
        calibrated = (origin for each in self._calibrations for origin in each.origins)
        return (*calibrated, *(sweep.origin for sweep in self._sweeps))

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return calibrating.notices_of_all(self._calibrations) | super().notices

    def _view(self) -> View:
        return correction_view(self, self._calibrations, self._sweeps, self._displays)

    def _brief(self) -> str:
        outside = len(self.in_range) - self.in_range.sum()
        return f"{names_of(self._sweeps)}, {span_of(self.frequency)}; outside the calibrated range: {outside}"


@public
def correct(
    calibrations: Calibrations, readings: ReadingsLike, *, show: str | Sequence[str] | None = None
) -> Corrected:
    """Correct an analyser's later readings by its calibration.

    Args:
        calibrations: A `Calibration`, a list of them against several standards, or the path of a stored one.
        readings: The path of the analyser's export, or `Readings`; or a list of repeats. They must be taken with the
            same settings and fixture as the calibration.
        show: A pair such as "Rs-Ls", or a list of them, for the tables and plots. The default is the pair that the
            analyser displayed.
    """
    displays = displays_of(show)
    if AC_DC in displays:
        raise InputError('`show="ac-dc"` needs a dc resistance, which readings do not have; choose another pair')
    standards, sweeps = _calibrations_from(calibrations, _without_change), _readings_from(readings)
    result = correcting.corrected(standards, sweeps)
    return Corrected(**fields_of(result), _calibrations=standards, _sweeps=sweeps, _displays=displays)
