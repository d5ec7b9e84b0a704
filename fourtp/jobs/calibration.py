"""The job file of an analyser's calibration."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fourtp.analyser.details import Details
from fourtp.analyser.displayed import Readings
from fourtp.analyser.files.descriptions import guard_band_of, load_details, load_specification
from fourtp.analyser.readings.read import read_readings
from fourtp.analyser.specification import Specification
from fourtp.core.errors import InputError
from fourtp.haddad.files.resistors import load_resistor
from fourtp.haddad.standard import Standard
from fourtp.io.text import StrPath, Text
from fourtp.io.toml import (
    Date,
    Schema,
    listed,
    named_by,
    parse_toml,
    read_toml,
    relative_to,
    validated,
)
from fourtp.standards.files import LeadTable


class _Shared(Schema):
    """What a job may say once for all its standards."""

    temperature: Any = None
    date: Date | None = None
    pair: str | None = None
    units: str | None = None
    hp_lead: tuple[LeadTable, ...] | None = None
    lc_lead: tuple[LeadTable, ...] | None = None


class _Standard(_Shared):
    file: str
    connectors: str | None = None
    config: int
    readings: str | tuple[str, ...]


class _JobFile(_Shared):
    name: str | None = None
    specification: str | None = None
    rule: str | None = None
    guard_band: float | None = None
    details: str | None = None
    certificate: str | tuple[str, ...] = ()
    save: str | None = None
    standard: tuple[_Standard, ...]


@dataclass(frozen=True, eq=False)
class CalibrationJob:
    members: list[tuple[Standard, list[Readings]]]
    specification: Specification | None
    guard_band: float
    details: Details
    certificates: list[Path]
    save: Path | None
    text: Text | None = None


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
            text,
        )
    except InputError as error:
        raise text.refusal(f"{place}{error}") from None


def _member(text: Text, file: _JobFile, entry: _Standard, reading: dict[str, Any]) -> tuple[Standard, list[Readings]]:
    shared = {key: getattr(file if getattr(entry, key) is None else entry, key) for key in _Shared.model_fields}
    form = {key: shared.pop(key) for key in ("pair", "units")} | reading
    for key in ("hp_lead", "lc_lead"):
        shared[key] = [part.lead(text) for part in shared[key] or ()]
    connectors = named_by(text, entry.connectors) if entry.connectors else None
    standard = Standard(load_resistor(named_by(text, entry.file), connectors=connectors), entry.config, **shared)
    return standard, [
        sweep for name in listed(entry.readings) for sweep in read_readings(relative_to(text, name), **form)
    ]
