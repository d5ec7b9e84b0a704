"""Reading the details of a certificate."""

from __future__ import annotations

from fourtp.core import InputError, StrPath, public
from fourtp.io.limits import LimitTable, limits_in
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
    """
    text = read_toml(path)
    values = dict(validated(text, parse_toml(text), _DetailsFile))
    values["cmc"] = limits_in(text, values["cmc"], "cmc")
    for key in ("logo", "accreditation_mark"):
        values[key] = relative_to(text, values[key]) if values[key] else None
    try:
        return Details(**values, origin=text.origin())
    except InputError as error:
        raise text.refusal(str(error)) from None
