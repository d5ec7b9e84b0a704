"""Reading the details of a certificate."""

from __future__ import annotations

from typing import Any

from fourtp.core import InputError, StrPath, public
from fourtp.io.limits import LimitTable, limits_in
from fourtp.io.text import Text
from fourtp.io.toml import Date, Schema, parse_toml, read_toml, relative_to, validated
from fourtp.report.certificate.details import Details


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
    based_on: str = ""
    number: str = ""
    issued: Date | None = None
    signatory: str = ""
    conditions: str = ""
    traceability: str = ""
    remarks: str = ""
    place: str = ""
    received: Date | None = None
    procedure: str = ""
    ambient_temperature: str | None = None
    ambient_humidity: str | None = None
    item_condition: str = ""
    state: str = ""
    replaces: str = ""
    amendment: str = ""
    second_signatory: str = ""
    accreditation: str = ""
    logo: str = ""
    accreditation_mark: str = ""
    cmc: tuple[LimitTable, ...] = ()
    laboratory: _Party | None = None
    customer: _Party | None = None
    instrument: _Instrument | None = None


@public
def load_details(path: StrPath) -> Details:
    """Read what a certificate says beyond the numbers.

    Args:
        path: The path of a TOML file whose keys are the arguments of `Details`. It names its images relative to itself.
            Its key based_on may name the laboratory's own file, which gives every key that this one leaves out.
    """
    text = read_toml(path)
    values = _stated_in(text)
    based_on = values.pop("based_on", "")
    if based_on:
        base = read_toml(based_on, beside=text)
        shared = _stated_in(base)
        if shared.pop("based_on", ""):
            raise base.refusal(f"based_on: {text.name} is based on this file, which must stand alone; remove the key")
        _details(base, shared)  # so that a fault is reported with the file that has it
        values = shared | values | {"based_on": base.origin()}
    return _details(text, values)


def _stated_in(text: Text) -> dict[str, Any]:
    file = validated(text, parse_toml(text), _DetailsFile)
    values = {key: value for key, value in file if key in file.model_fields_set}
    if "cmc" in values:
        values["cmc"] = limits_in(text, file.cmc, "cmc")
    for key in values.keys() & {"logo", "accreditation_mark"}:
        values[key] = relative_to(text, values[key]) if values[key] else None
    return values


def _details(text: Text, values: dict[str, Any]) -> Details:
    try:
        return Details(**values, origin=text.origin())
    except InputError as error:
        raise text.refusal(str(error)) from None
