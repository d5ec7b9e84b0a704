"""Reading specifications, certificate details and calibration jobs."""

from __future__ import annotations

import math
import re
from functools import partial
from typing import Annotated

from pydantic import PlainValidator

from fourtp.analyser.details import Details, Party
from fourtp.analyser.displayed import Instrument
from fourtp.analyser.specification import GUARD_BAND, SIMPLE, Limit, Specification
from fourtp.core.errors import InputError, nearest
from fourtp.core.units import parse_exact
from fourtp.io.text import StrPath
from fourtp.io.toml import (
    Date,
    Frequency,
    Schema,
    exact,
    parse_toml,
    read_toml,
    validated,
)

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
