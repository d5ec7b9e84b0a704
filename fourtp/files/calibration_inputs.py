"""Reading specifications, certificate details and calibration jobs."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from pydantic import PlainValidator

from fourtp.calibration.details import Details, Party
from fourtp.calibration.readings import Instrument, Readings
from fourtp.calibration.specification import GUARD_BAND, SIMPLE, Limit, Specification
from fourtp.calibration.standard import Standard
from fourtp.errors import InputError, nearest
from fourtp.files.leads import LeadTable
from fourtp.files.readings import read_readings
from fourtp.files.resistors import load_resistor
from fourtp.files.text import StrPath, Text
from fourtp.files.toml import (
    Date,
    Frequency,
    Schema,
    exact,
    listed,
    named_by,
    parse_toml,
    read_toml,
    relative_to,
    validated,
)
from fourtp.units import parse_exact

_Ohms = Annotated[float, exact("ohm")]


def _limit(given: object, unit: str, example: str) -> float:
    """Data sheets give these in per cent and degrees, so a bare number is likely to be far too wide a limit."""
    text = re.sub(r"^\s*(±|\+/?-)", "", str(given))
    if not re.search(r"[^\d\s.,eE+-]", text):
        raise InputError(f'give this limit its unit, as in "{example}"')
    return parse_exact(text, unit)


class _Limit(Schema):
    frequency: tuple[Frequency, Frequency]
    impedance: tuple[_Ohms, _Ohms] = (0.0, math.inf)
    modulus: Annotated[float, PlainValidator(partial(_limit, unit="", example="0.08 %"))] | None = None
    phase: Annotated[float, PlainValidator(partial(_limit, unit="rad", example="0.05 deg"))] | None = None


class _SpecificationFile(Schema):
    name: str | None = None
    limit: tuple[_Limit, ...]


def load_specification(path: StrPath) -> Specification:
    """An analyser's permitted errors, from a TOML file."""
    text = read_toml(path)
    file, limits = validated(text, parse_toml(text), _SpecificationFile), []
    for number, limit in enumerate(file.limit, 1):
        try:
            limits.append(Limit(**dict(limit)))
        except InputError as error:
            raise text.refusal(f"limit[{number}]: {error}") from None
    return Specification(file.name or text.name, tuple(limits), text.origin())


class _Party(Schema):
    name: str = ""
    street: str = ""
    postcode: str = ""
    city: str = ""
    country: str = ""
    email: str = ""
    phone: str = ""


class _Instrument(Schema):
    manufacturer: str = ""
    model: str = ""
    serial_number: str = ""


class _DetailsFile(Schema):
    number: str = ""
    issued: Date | None = None
    signatory: str = ""
    conditions: str = ""
    traceability: str = ""
    remarks: str = ""
    laboratory: _Party | None = None
    customer: _Party | None = None
    instrument: _Instrument | None = None


def load_details(path: StrPath) -> Details:
    text = read_toml(path)
    values = dict(validated(text, parse_toml(text), _DetailsFile))
    for key in ("laboratory", "customer"):
        party = dict(values[key] or {})
        if not re.fullmatch(r"([A-Za-z]{2})?", country := party.get("country", "").strip()):
            raise text.refusal(f'{key}.country: "{country}" is no code of ISO 3166-1; write two letters, such as "CH"')
        values[key] = Party(**party | {"country": country.upper()})
    values["instrument"] = Instrument(**dict(values["instrument"] or {}))
    return Details(**values, origin=text.origin())


def guard_band_of(rule: str | None, multiple: float | None) -> float:
    """The multiple of U that a decision rule takes off the limit."""
    rule = re.sub(r"[\s_]", "-", (rule or GUARD_BAND).lower())
    if rule not in (SIMPLE, GUARD_BAND):
        raise InputError(f'there is no decision rule "{rule}"; {nearest(rule, [SIMPLE, GUARD_BAND])}')
    if rule == SIMPLE and multiple:
        raise InputError("simple acceptance has no guard band; give one or the other")
    return 0.0 if rule == SIMPLE else 1.0 if multiple is None else multiple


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
