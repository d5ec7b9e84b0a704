"""The job file of an analyser's calibration."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from fourtp.analyser.api import JointCalibration, as_job, calibrate, since
from fourtp.analyser.certificate.formats import SUFFIXES
from fourtp.analyser.displayed import Readings
from fourtp.analyser.files.specification import load_specification
from fourtp.analyser.offsets import RESIDUALS
from fourtp.analyser.readings.read import read_offsets, read_readings
from fourtp.analyser.specification import Specification, guard_band_of
from fourtp.core import InputError, Origin, StrPath, public
from fourtp.haddad.files.presets import named_by
from fourtp.io.output import check_outputs, check_suffix
from fourtp.io.text import Text
from fourtp.io.toml import Date, Schema, listed, parse_toml, read_toml, relative_to, validated
from fourtp.jobs.standards import load_standard
from fourtp.report.certificate.details import Details
from fourtp.report.certificate.details_file import load_details
from fourtp.report.certificate.existing import refuse_to_replace
from fourtp.report.result import with_files
from fourtp.standards.files import LeadTables
from fourtp.standards.standard import ImpedanceStandard


class _Shared(Schema):
    """What a job may say once for all its standards."""

    temperature: Any = None
    date: Date | None = None
    pair: str | None = None
    units: str | None = None
    hp_lead: LeadTables | None = None
    lc_lead: LeadTables | None = None
    open: str | tuple[str, ...] | None = None
    short: str | tuple[str, ...] | None = None
    short_resistance: Any = None
    short_inductance: Any = None
    open_capacitance: Any = None


class _Standard(_Shared):
    file: str | tuple[str, ...]
    connectors: str | None = None
    config: int | None = None
    vna: str | None = None
    ports: tuple[int, int, int, int] | None = None
    readings: str | tuple[str, ...]


class _JobFile(_Shared):
    name: str | None = None
    specification: str | None = None
    rule: str | None = None
    guard_band: float | None = None
    details: str | None = None
    certificate: str | tuple[str, ...] = ()
    save: str | None = None
    previous: str | None = None
    standard: tuple[_Standard, ...]


class Member(NamedTuple):
    standard: ImpedanceStandard
    readings: list[Readings]
    offsets: dict[str, Any]  # the arguments of `calibrate` for an open and a short


@dataclass(frozen=True, eq=False)
class CalibrationJob:
    members: list[Member]
    specification: Specification | None
    guard_band: float
    details: Details
    certificates: list[Path]
    save: Path | None
    origin: Origin | None = None
    previous: Path | None = None

    def run(self, outputs: Sequence[Path | None] = (), force: bool = False, **options: Any) -> JointCalibration:
        """Write nothing yet. `outputs` are the caller's other files, and `options` those of `calibrate`."""
        for path in self.certificates:
            check_suffix("`certificate`", path, *SUFFIXES)
        check_suffix("`save`", self.save, ".json")
        check_outputs([*self.certificates, self.save, *outputs])
        options |= {"specification": self.specification, "guard_band": self.guard_band}
        results = [calibrate(standard, readings, **offsets, **options) for standard, readings, offsets in self.members]
        if self.previous:
            results = since(results, self.previous)
        result = with_files(as_job(results, self.details, self.origin), [self.save, *self.certificates])
        for path in [] if force else self.certificates:
            refuse_to_replace(path, result.files[path])
        return result


@public
def load_calibration_job(path: StrPath, **reading: Any) -> CalibrationJob:
    text = read_toml(path)
    file, members, place = validated(text, parse_toml(text), _JobFile), [], ""
    if not file.standard:
        raise text.refusal("it has no standard; add one under [[standard]]")
    try:
        for number, entry in enumerate(file.standard, 1):
            place = f"standard[{number}]: "
            members.append(_member(text, file, entry, reading))
        place = ""
        return CalibrationJob(
            members,
            load_specification(relative_to(text, file.specification)) if file.specification else None,
            guard_band_of(file.rule, file.guard_band),
            load_details(relative_to(text, file.details)) if file.details else Details(),
            [relative_to(text, name) for name in listed(file.certificate)],
            relative_to(text, file.save) if file.save else None,
            text.origin(),
            relative_to(text, file.previous) if file.previous else None,
        )
    except InputError as error:
        raise text.refusal(f"{place}{error}") from None


def _member(text: Text, file: _JobFile, entry: _Standard, reading: dict[str, Any]) -> Member:
    shared = {key: getattr(file if getattr(entry, key) is None else entry, key) for key in _Shared.model_fields}
    form = {key: shared.pop(key) for key in ("pair", "units")} | reading
    for key in ("hp_lead", "lc_lead"):
        shared[key] = [part.lead(text) for part in shared[key] or ()]

    def sweeps(names: str | tuple[str, ...] | None, read: Callable[..., list[Readings]]) -> list[Readings]:
        return [sweep for name in listed(names or ()) for sweep in read(relative_to(text, name), **form)]

    offsets: dict[str, Any] = {key: sweeps(shared.pop(key), read_offsets) for key in ("open", "short")}
    offsets |= {key: shared.pop(key) for key in RESIDUALS}
    files = [named_by(text, name) for name in listed(entry.file)]
    standard = load_standard(
        files[0] if len(files) == 1 else files,
        entry.config,
        connectors=named_by(text, entry.connectors) if entry.connectors else None,
        vna=relative_to(text, entry.vna) if entry.vna else None,
        ports=entry.ports,
        **shared,
    )
    return Member(standard, sweeps(entry.readings, read_readings), offsets)
