"""What a certificate says beyond the numbers. All of it comes from the user; what is not given stays empty."""

import datetime
import re
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from fourtp.core import InputError, Origin, Quantity, as_list, parse_date, parse_temperature
from fourtp.core.instrument import Instrument
from fourtp.network.limits import Limit
from fourtp.report.certificate.ambient import parse_humidity
from fourtp.report.certificate.images import Image, load_image

STATES = ("as found", "as left", "as found and as left")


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
# The class of each entry that may be None, and what makes one.
_PARSED: dict[str, tuple[type, Callable[[Any], Any]]] = {
    "received": (datetime.date, parse_date),
    "ambient_temperature": (Quantity, parse_temperature),
    "ambient_humidity": (Quantity, parse_humidity),
    "logo": (Image, load_image),
    "accreditation_mark": (Image, load_image),
}


@dataclass(frozen=True)
class Details:
    """What a certificate says beyond the numbers. Everything is optional, and nothing is made up.

    Args:
        number: The certificate's number, as text.
        issued: The date of issue, as a date or text such as "2026-12-21".
        signatory: The name of the person who signs.
        conditions: Text on the conditions, such as the analyser's settings and its compensation.
        traceability: The laboratory's statement of traceability.
        remarks: Any further text.
        laboratory: A name, or a dict with some of the keys name, street, postcode, city, country, email and phone.
            The country is a code of two letters, such as "CH".
        customer: The customer, in the same way.
        instrument: The `Instrument` that was calibrated, a dict of its keys, or its model.
        origin: The file that they came from, or None.
        cmc: The laboratory's calibration and measurement capability, as a list of `Limit`. It is a floor for U.
        place: Where the calibration took place: "laboratory", "customer", or any other text.
        received: The date on which the item was received.
        procedure: The laboratory's procedure, with any deviations from it.
        ambient_temperature: Text such as "23 ± 0.5 °C" or "22 to 24 °C". The ± gives a standard uncertainty.
        ambient_humidity: The relative humidity in the same way, such as "45 ± 5 %".
        item_condition: Text on the condition of the item.
        state: What the results show: "as found", "as left", or "as found and as left" if nothing was adjusted.
        replaces: The number of the certificate that this one amends.
        amendment: What was changed from that certificate, and why.
        second_signatory: The name of a second person who signs.
        accreditation: The laboratory's statement of its accreditation, with the number.
        logo: The path of the laboratory's logo, a PNG or JPEG file of at most 2 MB.
        accreditation_mark: The path of the accreditation body's mark, likewise.
        based_on: The laboratory's file from which `origin` took the keys that it left out, or None.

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
    _: KW_ONLY
    cmc: Sequence[Limit] = ()
    place: str = ""
    received: datetime.date | None = None
    procedure: str = ""
    ambient_temperature: Quantity | None = None
    ambient_humidity: Quantity | None = None
    item_condition: str = ""
    state: str = ""
    replaces: str = ""
    amendment: str = ""
    second_signatory: str = ""
    accreditation: str = ""
    logo: Image | None = None
    accreditation_mark: Image | None = None
    based_on: Origin | None = None

    def __post_init__(self) -> None:
        if self.issued is not None:
            vars(self)["issued"] = parse_date(self.issued)
        for name in (name for name, hint in Details.__annotations__.items() if hint is str):
            vars(self)[name] = str(getattr(self, name) or "")
        for name, (made, parse) in _PARSED.items():
            given = getattr(self, name)
            try:
                if given is not None and type(given) is not made:
                    vars(self)[name] = None if isinstance(given, str) and not given.strip() else parse(given)
            except InputError as error:
                raise InputError(f"{name}: {error}") from None
            except TypeError:
                raise InputError(f"{name} is the path of a PNG or JPEG file") from None
        vars(self).update(cmc=tuple(as_list(self.cmc)), state=_state_named(self.state))
        if not all(isinstance(limit, Limit) for limit in self.cmc):
            raise InputError('cmc is a list of Limit, such as Limit(("20 Hz", "1 MHz"), "0.002 %")')
        _check_amendment(self.number.strip(), self.replaces.strip(), self.amendment.strip())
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


def files_of(details: Details) -> list[Origin]:
    """The details' own files, and those of their images."""
    images = (details.logo, details.accreditation_mark)
    return [*filter(None, (details.origin, details.based_on)), *(image.origin for image in images if image)]


def _state_named(text: str) -> str:
    state = " ".join(re.sub(r"[-_]", " ", text.lower()).split())
    if state and state not in STATES:
        raise InputError(
            f'state: "{text}" is none of "{STATES[0]}", "{STATES[1]}" and "{STATES[2]}"; write one of these'
        )
    return state


def _check_amendment(number: str, replaces: str, amendment: str) -> None:
    """ISO/IEC 17025:2017, 7.8.8."""
    if amendment and not replaces:
        raise InputError("amendment: the certificate that it amends is not named; give its number as replaces")
    if replaces and not amendment:
        raise InputError("replaces: an amendment must say what was changed, and why; give that as amendment")
    if replaces and number.casefold() in ("", replaces.casefold()):
        raise InputError(
            f'number: the certificate that replaces "{replaces}" needs a number of its own; give a new one'
        )
