"""A certificate as PTB's Digital Calibration Certificate, schema 3.2.1, with its quantities in D-SI 2.1.0.

The schema fixes the order of most elements, so the order of the statements here matters.
"""

import base64
import itertools
import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from fourtp.core import __version__
from fourtp.report.certificate.ambient import as_condition
from fourtp.report.certificate.countries import NO_COUNTRY
from fourtp.report.certificate.details import Party
from fourtp.report.certificate.frame import END, PLACES, Frame
from fourtp.report.certificate.gaps import stand_in_for
from fourtp.report.certificate.parts import Equipment
from fourtp.report.certificate.records import Column, Condition, Measurement, Record
from fourtp.report.certificate.text import NOT_STATED, lines_of, stated
from fourtp.report.plots import render

_ROOT = {
    "xmlns:dcc": "https://ptb.de/dcc",
    "xmlns:si": "https://ptb.de/si",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
    "xsi:schemaLocation": "https://ptb.de/dcc https://ptb.de/dcc/v3.2.1/dcc.xsd",
    "schemaVersion": "3.2.1",
}
_UNITS = {
    "": r"\one",
    "Hz": r"\hertz",
    "ohm": r"\ohm",
    "rad": r"\radian",
    "S": r"\siemens",
    "H": r"\henry",
    "F": r"\farad",
    "s": r"\second",
    "m": r"\metre",
    "°C": r"\degreecelsius",
    "µΩ/Ω": r"\micro\ohm\ohm\tothe{-1}",
}
_CONFORMITY = {
    "pass": "pass",
    "conditional pass": "conditionalPass",
    "conditional fail": "conditionalFail",
    "fail": "fail",
}
_STATUS = {"as found": "beforeAdjustment", "as left": "afterAdjustment"}
# Each result has elements of its own for these statements.
_WITH_THE_RESULTS = ("Procedure", "Method", "Uncertainty", "Ambient temperature", "Relative humidity", "Conditions")


def as_dcc(certificate: Frame) -> str:
    root = Element("dcc:digitalCalibrationCertificate", _ROOT)
    _administrative_data(_add(root, "administrativeData"), certificate)
    results, plots = _add(root, "measurementResults"), (f"plot-{number}.png" for number in itertools.count(1))
    for measurement in certificate.measurements():
        _measurement(results, certificate, measurement, plots)
    last = _add(results[-1], "measurementMetaData/metaData", kind="fourtp_end")
    _add(last, "declaration/content", END)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _add(parent: Element, path: str, text: str | None = None, kind: str = "") -> Element:
    """A chain of new elements such as "name/content". The last gets the text and the refType, and is returned."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag if ":" in tag else f"dcc:{tag}", {"lang": "en"} if tag == "content" else {})
    if text is not None:
        parent.text = "\n".join(lines_of(text))
    if kind:
        parent.set("refType", kind)
    return parent


def _named(parent: Element, path: str, name: str, description: str = "", kind: str = "") -> Element:
    element = _add(parent, path, kind=kind)
    _add(element, "name/content", name)
    if description:
        _add(element, "description/content", description)
    return element


def _software(parent: Element, path: str) -> None:
    # PTB's rules want a letter and up to four numbers, so a suffix such as ".dev1" goes into the description.
    numbers = re.split(r"[^\d.]", __version__)[0].rstrip(".")
    software = _named(parent, f"{path}/software", "fourtp")
    _add(software, "release", f"v{numbers}")
    if numbers != __version__:
        _add(software, "description/content", __version__)


def _png(parent: Element, name: str, png: bytes) -> None:
    _add(parent, "fileName", name)
    _add(parent, "mimeType", "image/png")
    _add(parent, "dataBase64").text = base64.b64encode(png).decode()


def _identification(parent: Element, issuer: str, name: str, value: str, kind: str) -> None:
    identification = _add(parent, "identification", kind=kind)
    _add(identification, "issuer", issuer)
    _add(identification, "value", stated(value))
    _add(identification, "name/content", name)


def _administrative_data(parent: Element, certificate: Frame) -> None:
    details, item = certificate.details, certificate.item
    _software(parent, "dccSoftware")
    ours = _named(parent, "refTypeDefinitions/refTypeDefinition", "fourtp's refTypes")
    _add(ours, "namespace", "fourtp")
    _add(ours, "link", "docs/certificates.md")
    _core_data(_add(parent, "coreData"), certificate)

    element = _named(parent, "items/item", ": ".join(filter(None, [item.kind, item.name.strip()])), certificate.mark)
    _named(element, "manufacturer", stated(item.manufacturer))
    _add(element, "model", stated(item.model))
    identifications = _add(element, "identifications")
    _identification(identifications, "manufacturer", "Serial number", item.serial_number, "fourtp_serialNumber")

    laboratory = _contact(parent, "calibrationLaboratory/contact", details.laboratory)
    if details.logo:
        _png(_named(laboratory, "descriptionData", "Logo", kind="fourtp_logo"), "logo.png", details.logo.png)
    persons = _add(parent, "respPersons")
    for number, name in enumerate(certificate.signatories):
        person = _add(persons, "respPerson")
        _named(person, "person", name)
        _add(person, "mainSigner", "false" if number else "true")
    _contact(parent, "customer", details.customer)
    _statements(_add(parent, "statements"), certificate)


def _core_data(core: Element, certificate: Frame) -> None:
    details = certificate.details
    dates, place = stand_in_for(details, certificate.measured)[0], details.place.strip().lower()
    _add(core, "countryCodeISO3166_1", details.laboratory.country or NO_COUNTRY)
    _add(core, "usedLangCodeISO639_1", "en")
    _add(core, "mandatoryLangCodeISO639_1", "en")
    _add(core, "uniqueIdentifier", stated(details.number))
    if details.received:
        _add(core, "receiptDate", details.received.isoformat())
    _add(core, "beginPerformanceDate", dates[0].isoformat())
    _add(core, "endPerformanceDate", dates[-1].isoformat())
    _add(core, "performanceLocation", place if place in PLACES else "other")
    if details.issued:
        _add(core, "issueDate", details.issued.isoformat())
    if certificate.amendment:
        change = _add(core, "reportAmendedSubstituted")
        _add(change, "typeOfChange", "substituted")  # it is a whole new certificate, and no supplement
        _add(change, "replacedUniqueIdentifier", details.replaces)


def _contact(parent: Element, path: str, party: Party) -> Element:
    contact = _named(parent, path, stated(party.name))
    for tag, text in (("eMail", party.email), ("phone", party.phone)):
        if text.strip():
            _add(contact, tag, text)
    parts = {"street": party.street, "postCode": party.postcode, "city": party.city, "countryCode": party.country}
    given = {tag: text for tag, text in parts.items() if text.strip()}
    location = _add(contact, "location")
    for tag, text in (given or {"countryCode": NO_COUNTRY}).items():
        _add(location, tag, text)
    return contact


def _statements(parent: Element, certificate: Frame) -> None:
    def statement(name: str, text: str, kind: str = "") -> Element:
        element = _named(parent, "statement", name, kind=kind)
        _add(element, "declaration/content", text)
        return element

    details = certificate.details
    for mark, meaning in certificate.notices.items():
        statement(mark, meaning, "fourtp_notice")
    if certificate.amendment:
        statement("Amendment", certificate.amendment, "fourtp_amendment")
    for name, text in (certificate.summary | certificate.conformity).items():
        if name == "Verdict" and certificate.verdict:
            _add(statement(name, text, "basic_conformity"), "conformity", _CONFORMITY[certificate.verdict])
        else:
            statement(name, text)
    if not certificate.dates:
        stand_in = stand_in_for(details, certificate.measured)[1]
        statement("Date of measurement", f"The date of measurement was not given. In its place stands {stand_in}.")
    elif not all(certificate.measured):
        statement("Date of measurement", "The date of measurement was not given for some of the measurements.")
    statement("Place of calibration", certificate.place)
    statement("Condition", certificate.item_facts["Condition"])
    if details.accreditation.strip() or details.accreditation_mark:
        element = statement("Accreditation", stated(details.accreditation), "fourtp_accreditation")
        if details.accreditation_mark:
            _png(_add(element, "data/byteData"), "accreditation-mark.png", details.accreditation_mark.png)
    statement("Validity", certificate.issue["Validity"])
    for name, text in certificate.statements.items():
        if name not in _WITH_THE_RESULTS:
            statement(name, text)
    for warning in certificate.listed_warnings:
        statement("Warning", warning, "fourtp_warning")
    for origin in certificate.inputs:
        statement("Input", f"{origin.name} ({origin.kind})\nSHA-256 {stated(origin.sha256)}", "fourtp_input")


def _measurement(parent: Element, certificate: Frame, measurement: Measurement, plots: Iterator[str]) -> None:
    element = _named(parent, "measurementResult", measurement.title, certificate.mark, measurement.kind)
    details, statements = certificate.details, certificate.statements
    methods = _add(element, "usedMethods")
    _named(methods, "usedMethod", "Procedure", statements["Procedure"], "fourtp_procedure")
    _named(methods, "usedMethod", "Method", statements["Method"], "fourtp_method")
    uncertainty = _named(methods, "usedMethod", "Uncertainty", statements["Uncertainty"], "basic_uncertainty")
    _add(uncertainty, "norm", "JCGM 100:2008")
    _software(element, "usedSoftware")
    if measurement.equipment:
        _equipment(_add(element, "measuringEquipments"), measurement.equipment)

    conditions = _add(element, "influenceConditions")
    for condition in [
        as_condition("Ambient temperature", "basic_temperature", "°C", details.ambient_temperature),
        as_condition("Relative humidity", "basic_humidityRelative", "", details.ambient_humidity),
        Condition("Conditions", "fourtp_conditions", text=statements["Conditions"]),
        *measurement.conditions,
    ]:
        _condition(conditions, condition)
    _condition(conditions, Condition("State", "fourtp_state", text=stated(details.state)), _STATUS.get(details.state))

    results = _add(element, "results")
    for record in measurement.records:
        if record.listings or record.chart:
            _record(results, record, plots)


def _equipment(parent: Element, equipment: Sequence[Equipment]) -> None:
    kinds = {"Serial number": "serialNumber", "Certificate": "certificateNumber", "Calibration date": "calibrationDate"}
    for each in equipment:
        facts = "\n".join(f"{name}: {fact}" for name, fact in each.facts.items())
        kind = "basic_normalUsed" if each.is_standard else "fourtp_instrument"
        element = _named(parent, "measuringEquipment", stated(each.name), facts or each.role, kind)
        if each.identity:
            identifications = _add(element, "identifications")
            for name, text in each.identity.items():
                issuer = "manufacturer" if name == "Serial number" else "other"
                _identification(identifications, issuer, name, text, f"fourtp_{kinds[name]}")


def _condition(parent: Element, condition: Condition, status: str | None = None) -> None:
    element = _named(parent, "influenceCondition", condition.name, kind=condition.kind)
    if status:
        _add(element, "status", status)
    data = _add(element, "data")
    if condition.text or not condition.columns:
        _add(data, "text/content", condition.text or NOT_STATED)
    for column in condition.columns:
        _quantity(data, column)


def _record(parent: Element, record: Record, plots: Iterator[str]) -> None:
    data = _add(_named(parent, "result", record.name, record.description, record.kind), "data")
    for listing in record.listings:
        element = _named(data, "list", listing.name, kind=listing.kind)
        for column in listing.columns:
            _quantity(element, column)
    if record.chart:
        _png(_add(data, "byteData"), next(plots), render(record.chart, "png"))


def _quantity(parent: Element, column: Column) -> None:
    quantity = _named(parent, "quantity", column.name, kind=column.kind)
    numbers = _add(quantity, "si:realListXMLList")
    _add(numbers, "si:valueXMLList").text = " ".join(column.values)
    _add(numbers, "si:unitXMLList", _UNITS[column.unit])
    if column.expanded:
        uncertainty = _add(numbers, "si:expandedUncXMLList")
        _add(uncertainty, "si:uncertaintyXMLList").text = " ".join(column.expanded)
        _add(uncertainty, "si:coverageFactorXMLList").text = " ".join(column.k)
        _add(uncertainty, "si:coverageProbabilityXMLList", "0.95")  # one item holds for the whole list
    if column.verdicts:
        conformity = _add(quantity, "measurementMetaData/metaData", kind="basic_conformity")
        _add(conformity, "conformityXMLList").text = " ".join(_CONFORMITY[each] for each in column.verdicts)
        limits = _add(conformity, "data")
        for limit in column.limits:
            _quantity(limits, limit)
