"""What a certificate says beyond the numbers. All of it comes from the user; what is not given stays empty."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field

from fourtp.analyser.displayed import Instrument
from fourtp.core.provenance import Origin


@dataclass(frozen=True)
class Party:
    name: str = ""
    street: str = ""
    postcode: str = ""
    city: str = ""
    country: str = ""  # two capital letters, as in ISO 3166-1
    email: str = ""
    phone: str = ""


@dataclass(frozen=True)
class Details:
    number: str = ""
    issued: datetime.date | None = None
    signatory: str = ""
    conditions: str = ""  # humidity, the analyser's settings and its compensation
    traceability: str = ""
    remarks: str = ""
    laboratory: Party = Party()
    customer: Party = Party()
    instrument: Instrument = field(default=Instrument())
    origin: Origin | None = None
