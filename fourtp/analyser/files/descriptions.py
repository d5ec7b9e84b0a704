"""Reading specifications and the details of certificates."""

import math
from functools import partial
from typing import Annotated

from pydantic import PlainValidator

from fourtp.analyser.details import Details
from fourtp.analyser.specification import Limit, Specification, parse_limit
from fourtp.core import InputError, StrPath, public
from fourtp.io.toml import Date, Frequency, Schema, exact, parse_toml, read_toml, validated

_Ohms = Annotated[float, exact("ohm")]


class _Limit(Schema):
    frequency: tuple[Frequency, Frequency]
    impedance: tuple[_Ohms, _Ohms] = (0.0, math.inf)
    modulus: Annotated[float, PlainValidator(partial(parse_limit, name="modulus"))] | None = None
    phase: Annotated[float, PlainValidator(partial(parse_limit, name="phase"))] | None = None


class _SpecificationFile(Schema):
    name: str | None = None
    limit: tuple[_Limit, ...]


@public
def load_specification(path: StrPath) -> Specification:
    """Read an analyser's permitted errors.

    Args:
        path: The path of a TOML file with a `[[limit]]` table for each range.
    """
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


@public
def load_details(path: StrPath) -> Details:
    """Read what a certificate says beyond the numbers.

    Args:
        path: The path of a TOML file whose keys are the arguments of `Details`.
    """
    text = read_toml(path)
    values = dict(validated(text, parse_toml(text), _DetailsFile))
    try:
        return Details(**values, origin=text.origin())
    except InputError as error:
        raise text.refusal(str(error)) from None
