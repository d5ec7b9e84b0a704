"""What every certificate has, whatever it certifies and whatever its format. It adds nothing to what it is given."""

import datetime
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from fourtp.core import InputError, Notices, Origin, distinct
from fourtp.io import certificates
from fourtp.network.limits import limit_in_words
from fourtp.report.certificate.ambient import in_words
from fourtp.report.certificate.details import Details, Party, files_of
from fourtp.report.certificate.gaps import dates_out_of_order, is_about_a_certificate
from fourtp.report.certificate.images import Image
from fourtp.report.certificate.parts import Equipment, Item, Section, Sheet
from fourtp.report.certificate.records import Measurement
from fourtp.report.certificate.text import NOT_STATED, lines_of, stated

MAX_TEXT = 10_000  # characters in one entry
MAX_POINTS = 10_000  # on one certificate
TITLE = certificates.TITLE
END = "End of the certificate."
PLACES = {"laboratory": "at the laboratory's address", "customer": "at the customer's address"}
_VALIDITY = (
    "The results relate only to the item calibrated. This certificate may be reproduced only in full, unless the "
    "laboratory approves otherwise."
)
_FLOOR = "No U is stated below the laboratory's calibration and measurement capability (CMC), which is:"


@dataclass(frozen=True, eq=False)
class Frame(ABC):
    """A certificate, in no particular format. `formats.content_of(suffix, certificate)` checks it and writes it.

    The frame supplies the parties, the dates, the conditions, the signing, the warnings and inputs, the warning of
    gaps, and the XML's administrative data. A kind of certificate is a frozen dataclass that extends it with:

    - `item`, `measured` and `notices`: what was calibrated, when, and what a reader must not miss.
    - `summary`: the result in a few lines, with which the first page opens.
    - `method`: its statements. The entries "Method" and "Uncertainty" are needed, and others may follow.
    - `equipment`: the standards and instruments behind the result.
    - `sections` and `listings()`: the pages after the general ones. The workbook takes the facts, paragraphs and
      charts of the sections, but neither their tables nor the listings, as it has `sheets()` for the numbers.
    - `measurements()`: the XML's results, built from the pieces in `records.py`.

    It may also override `conformity`, `verdict`, `own_gaps` and `cures`. It applies `details.cmc` to its own
    uncertainties, rounds them with `numbers.not_below`, and shows where the CMC acted; the frame states the CMC.
    """

    details: Details
    origins: Sequence[Origin]
    warnings: Sequence[str]

    @property
    @abstractmethod
    def item(self) -> Item:
        """What was calibrated."""

    @property
    @abstractmethod
    def measured(self) -> Sequence[datetime.date | None]:
        """The date of each measurement; None where it is not known."""

    @property
    @abstractmethod
    def notices(self) -> Notices:
        """What a reader must not miss."""

    @property
    @abstractmethod
    def summary(self) -> dict[str, str]:
        """The result with its uncertainty."""

    @property
    @abstractmethod
    def method(self) -> dict[str, str]:
        """How the result was obtained, and what its uncertainty means."""

    @property
    @abstractmethod
    def equipment(self) -> Sequence[Equipment]:
        """The standards and instruments."""

    @property
    @abstractmethod
    def sections(self) -> Sequence[Section]:
        """Descriptions, plots and budgets. They are read several times, so make this a `cached_property`."""

    @abstractmethod
    def listings(self) -> Sequence[Section]:
        """The tables of every point, which come last on paper."""

    @abstractmethod
    def sheets(self) -> Sequence[Sheet]:
        """The workbook's sheets of numbers."""

    @abstractmethod
    def measurements(self) -> Sequence[Measurement]:
        """The XML's results."""

    @property
    def conformity(self) -> dict[str, str]:
        """The specification, the decision rule, and the entry "Verdict"."""
        return {}

    @property
    def verdict(self) -> str:
        """The overall one, such as "conditional pass"; empty if there is none."""
        return ""

    @property
    def own_gaps(self) -> Sequence[str]:
        """What else is missing, each as its cure, such as "give the resistor its serial_number"."""
        return ()

    @property
    def cures(self) -> dict[str, str]:
        """How to give the "serial number" of the item, the "date" of measurement, and the "equipment"'s identity."""
        return {}

    @property
    def identifier(self) -> str:
        return self.details.number

    @property
    def laboratory(self) -> str:
        return self.details.laboratory.name

    @property
    def number(self) -> str:
        return f"Certificate number: {' '.join(lines_of(stated(self.identifier)))}"

    @property
    def mark(self) -> str:
        """The notices, for the head of every page."""
        return " · ".join(self.notices)

    @property
    def images(self) -> dict[str, Image]:
        given = {"Logo": self.details.logo, "Accreditation mark": self.details.accreditation_mark}
        return {name: image for name, image in given.items() if image}

    @property
    def amendment(self) -> str:
        replaces, change = self.details.replaces.strip(), self.details.amendment.strip()
        return replaces and f"Amendment to certificate {replaces}, which this one replaces. Change and reason: {change}"

    @property
    def dates(self) -> list[datetime.date]:
        """Of measurement, as far as they are known."""
        return sorted({date for date in self.measured if date})

    @property
    def place(self) -> str:
        return PLACES.get(self.details.place.strip().lower()) or stated(self.details.place)

    @cached_property
    def doubts(self) -> list[str]:
        return dates_out_of_order(self.details, self.dates, self.equipment)

    @cached_property
    def listed_warnings(self) -> tuple[str, ...]:
        """Without those of writing an earlier certificate, so that a second one is the same as the first."""
        kept = [each.replace("`", "") for each in self.warnings if not is_about_a_certificate(each)]  # no markup
        return distinct(kept, self.doubts)

    @property
    def inputs(self) -> list[Origin]:
        return list(dict.fromkeys([*self.origins, *files_of(self.details)]))

    @property
    def item_facts(self) -> dict[str, str]:
        """Its condition and state."""
        return {"Condition": stated(self.details.item_condition), "State": stated(self.details.state)}

    @cached_property
    def front(self) -> list[Section]:
        """The first page, up to the signature."""
        details, item = self.details, self.item
        result = self.summary | self.conformity
        if self.listed_warnings:
            result["Warnings"] = f"{len(self.listed_warnings)}, listed on the following pages"
        when = " to ".join(map(str, dict.fromkeys(self.dates[:1] + self.dates[-1:])))
        if when and not all(self.measured):
            when += f"; {NOT_STATED} for some of the measurements"
        facts = {
            "Item": ": ".join(filter(None, [item.kind, item.name.strip()])),
            "Manufacturer": stated(item.manufacturer),
            "Model": stated(item.model),
            "Serial number": stated(item.serial_number),
            **self.item_facts,
            "Date of receipt": stated(details.received),
            "Date of measurement": stated(when),
            "Place of calibration": self.place,
        }
        parties = {"Laboratory": _address(details.laboratory)}
        if details.accreditation.strip():
            parties["Accreditation"] = details.accreditation
        parties["Customer"] = _address(details.customer)
        return [Section("Result", result), Section("Item and calibration", facts), Section("Parties", parties)]

    @property
    def issue(self) -> dict[str, str]:
        """What stands above the signatures."""
        return {"Validity": _VALIDITY, "Date of issue": stated(self.details.issued)}

    @property
    def signatories(self) -> list[str]:
        second = self.details.second_signatory.strip()
        return [stated(self.details.signatory), *([second] if second else [])]

    @staticmethod
    def signature_label(number: int) -> str:
        return "Signature" if number == 1 else "Second signature"

    @property
    def statements(self) -> dict[str, str]:
        details = self.details
        capability = "\n".join([_FLOOR, *map(limit_in_words, details.cmc)])
        return (
            {"Procedure": stated(details.procedure)}
            | self.method
            | ({"CMC": capability} if details.cmc else {})
            | {
                "Ambient temperature": in_words(details.ambient_temperature, "°C"),
                "Relative humidity": in_words(details.ambient_humidity, "%", 0.01),
                "Conditions": stated(details.conditions),
                "Traceability": stated(details.traceability),
                "Remarks": stated(details.remarks),
            }
        )

    @cached_property
    def general(self) -> list[Section]:
        """What holds for all of the results."""
        equipment = {each.role: _identified(each) for each in self.equipment}
        return [
            Section("Method and conditions", self.statements, new_page=True),
            *([Section("Standards and equipment", equipment)] if equipment else []),
            *([Section("Warnings", paragraphs=self.listed_warnings)] if self.listed_warnings else []),
        ]

    @property
    def descriptions(self) -> list[Section]:
        """All between the first page and the points."""
        return [*self.general, *self.sections, Section("Inputs", inputs=self.inputs)]

    def body(self) -> list[Section]:
        """All after the first page. The points come last, as there may be thousands."""
        return [*self.descriptions, *self.listings()]


def _identified(equipment: Equipment) -> str:
    return "\n".join([stated(equipment.name), *(f"{name}: {text}" for name, text in equipment.identity.items())])


def _address(party: Party) -> str:
    name, street, postcode, city, country, email, phone = (text.strip() for text in vars(party).values())
    place = ", ".join(filter(None, [street, f"{postcode} {city}".strip(), country]))
    contact = ", ".join(filter(None, [email, phone]))
    missing = f"name {NOT_STATED}" if place or contact else NOT_STATED
    return "\n".join(filter(None, [", ".join(filter(None, [name or missing, place])), contact]))


def check_count(count: int, cure: str) -> None:
    if count > MAX_POINTS:
        raise InputError(
            f"a certificate lists every point and holds at most {MAX_POINTS}, but there are {count}; "
            f"{cure}, or leave out the certificate and save the table"
        )


def check_lengths(certificate: Frame) -> None:
    """Laying out a paragraph takes a time that grows with the square of its length."""
    heading = {"Number": certificate.number, "Amendment": certificate.amendment}
    signing = dict(zip(("Signatory", "Second signatory"), certificate.signatories, strict=False))
    sections = [*certificate.front, *certificate.descriptions]
    for facts in [heading, signing, *(section.facts for section in sections)]:
        for name, text in facts.items():
            if len(text) > MAX_TEXT:
                raise InputError(
                    f'the certificate\'s entry "{name}" has {len(text)} characters, and at most {MAX_TEXT} fit; '
                    "shorten it, or refer to a separate document"
                )
