"""What a certificate says beyond the numbers. All of it comes from the user; what is not given stays empty."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from fourtp.core import InputError, Origin, parse_date
from fourtp.core.instrument import Instrument
from fourtp.network.limits import Limit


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


# The class of each table, and the key that bare text stands for.
_TABLES = {"laboratory": (Party, "name"), "customer": (Party, "name"), "instrument": (Instrument, "model")}


@dataclass(frozen=True)
class Details:
    """What a certificate says beyond the numbers. Everything is optional, and nothing is made up.

    Args:
        number: The certificate's number, as text.
        issued: The date of issue, as a date or text such as "2026-12-21".
        signatory: The name of the person who signs.
        conditions: Text on the conditions, such as the humidity, the analyser's settings and its compensation.
        traceability: The laboratory's statement of traceability.
        remarks: Any further text.
        laboratory: A name, or a dict with some of the keys name, street, postcode, city, country, email and phone.
            The country is a code of two letters, such as "CH".
        customer: The customer, in the same way.
        instrument: The `Instrument` that was calibrated, a dict of its keys, or its model.
        origin: The file that they came from, or None.
        cmc: The laboratory's calibration and measurement capability, as a list of `Limit`. It is a floor for U.

    Examples:
        >>> details = fourtp.Details("2026-042", "21 Dec 2026", customer={"name": "Acme", "country": "ch"})
        >>> print(details.issued, details.customer.country)
        2026-12-21 CH
    """

    number: str = ""
    issued: datetime.date | None = None
    signatory: str = ""
    conditions: str = ""
    traceability: str = ""
    remarks: str = ""
    laboratory: Party = Party()
    customer: Party = Party()
    instrument: Instrument = field(default=Instrument())
    origin: Origin | None = None
    cmc: Sequence[Limit] = field(default=(), kw_only=True)

    def __post_init__(self) -> None:
        if self.issued is not None:
            vars(self)["issued"] = parse_date(self.issued)
        for name in ("number", "signatory", "conditions", "traceability", "remarks"):
            vars(self)[name] = str(getattr(self, name) or "")
        for name, (kind, main) in _TABLES.items():
            given = getattr(self, name)
            if isinstance(given, kind):
                continue
            try:
                table = {main: given} if isinstance(given, str) else dict(given or {})
                vars(self)[name] = kind(**{key: str(value) for key, value in table.items()})
            except InputError as error:
                raise InputError(f"{name}.{error}") from None
            except (TypeError, ValueError):
                raise InputError(f"{name} is a name, or a dict with some of {', '.join(vars(kind()))}") from None
