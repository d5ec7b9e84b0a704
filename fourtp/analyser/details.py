"""What a certificate says beyond the numbers. All of it comes from the user; what is not given stays empty."""

import datetime
import re
from dataclasses import dataclass, field

from fourtp.analyser.displayed import Instrument
from fourtp.core import InputError, Origin, parse_date


@dataclass(frozen=True)
class Party:
    name: str = ""
    street: str = ""
    postcode: str = ""
    city: str = ""
    country: str = ""  # two capital letters, as in ISO 3166-1
    email: str = ""
    phone: str = ""

    def __post_init__(self) -> None:
        if not re.fullmatch(r"([A-Za-z]{2})?", self.country.strip()):
            raise InputError(f'country: "{self.country}" is no code of ISO 3166-1; write two letters, such as "CH"')
        vars(self)["country"] = self.country.strip().upper()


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

    def __post_init__(self) -> None:
        if self.issued is not None:
            vars(self)["issued"] = parse_date(self.issued)
        for name in ("laboratory", "customer"):
            given = getattr(self, name)
            try:
                if not isinstance(given, Party):
                    vars(self)[name] = Party(given) if isinstance(given, str) else Party(**dict(given or {}))
            except InputError as error:
                raise InputError(f"{name}.{error}") from None
            except (TypeError, ValueError):
                raise InputError(f"{name} is a name, or a dict with some of {', '.join(vars(Party()))}") from None
