"""The public jobs on raw readings: calibrating a VNA, and correcting its sweeps."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from fourtp.core import Notices, StrPath, loaded, public, span_of
from fourtp.io.output import check_suffix, write_files
from fourtp.io.sweeps.formats import SweepLike, sweep_from
from fourtp.report.result import Result, fields_of
from fourtp.report.sweep import SweepResult, shown_sweep
from fourtp.report.view import View
from fourtp.vna.calibration.files.job import run_vna_job
from fourtp.vna.calibration.files.stored import calibration_text, read_calibration
from fourtp.vna.calibration.model import Calibrated, corrected_sweep
from fourtp.vna.calibration.readings import ports_in_words
from fourtp.vna.calibration.views import calibration_view, corrected_view
from fourtp.vna.error_model import assumed_errors


@dataclass(frozen=True, eq=False, repr=False)
class VnaCalibration(Result, Calibrated):
    """The error terms of a VNA with their uncertainty, and how it fared in verification. `calibrate_vna` makes one.

    Attributes:
        frequency: The frequencies in Hz.
        origins: The files that it rests on.
    """

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return super().notices | assumed_errors([self._source])

    def _view(self) -> View:
        return calibration_view(self)

    def _brief(self) -> str:
        return f"{ports_in_words(self.ports)}, {span_of(self.frequency)}; {self.verdict}"

    def _content(self, path: Path) -> str:
        check_suffix("", path, ".json")
        return calibration_text(self, self.warnings)

    @public
    def save(self, path: StrPath) -> None:
        """Write it with all of its correlations, for `load_vna_calibration` and `correct_vna`.

        Args:
            path: The name of a file that ends in .json.
        """
        write_files({Path(path): self._content(Path(path))}, self.origins)


@public
def calibrate_vna(job: StrPath, *, encoding: str | None = None, decimal: str | None = None) -> VnaCalibration:
    """Calibrate one to four ports of a VNA from its raw readings of a kit.

    Args:
        job: The path of a TOML file that names the standards, their definitions and their raw readings.
        encoding: The name of the code page of the job's data files, such as "cp1251", if that is unclear.
        decimal: The word "point" or "comma", if their decimal mark is unclear.

    Examples:
        >>> calibration = fourtp.calibrate_vna("measurements/vna-calibration.toml")
        >>> calibration.ports, calibration.verdict
        ((1, 2, 3, 4), 'pass')
    """
    return VnaCalibration(**fields_of(run_vna_job(job, encoding=encoding, decimal=decimal)))


@public
def load_vna_calibration(path: StrPath) -> VnaCalibration:
    """Read a VNA's calibration, with its correlations and its warnings.

    Args:
        path: The path of the JSON file that `VnaCalibration.save` wrote.
    """
    return VnaCalibration(**fields_of(read_calibration(path)))


@public
def correct_vna(
    calibration: VnaCalibration | StrPath, raw: SweepLike, *, ports: Sequence[int] | str | None = None
) -> SweepResult:
    """Correct a raw sweep. The result carries the errors of the kit, which all sweeps of one calibration share.

    Args:
        calibration: A `VnaCalibration`, or the path of a stored one.
        raw: The path of the raw readings, a `Sweep` or a scikit-rf Network, at frequencies of the calibration.
        ports: The VNA's ports that the device's ports 1, 2 and so on were connected to, such as (1, 4). The result
            is in that order. The default is all that are calibrated.

    Examples:
        >>> calibration = fourtp.calibrate_vna("measurements/vna-calibration.toml")
        >>> sweep = fourtp.correct_vna(calibration, "measurements/raw/r1k.s4p")
        >>> sorted(sweep.s[-1, 0, 0].real.budget("group"))[2:]
        ['standard load', 'standard open', 'standard short']
    """
    known, readings = loaded(calibration, VnaCalibration, load_vna_calibration), sweep_from(raw)
    origins = [readings.origin, *known.origins]
    show = partial(corrected_view, origins=origins, verdict=known._verdict_in_words)
    return shown_sweep(corrected_sweep(known, readings, ports), origins, show)
