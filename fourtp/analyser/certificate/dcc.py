"""A certificate as PTB's Digital Calibration Certificate, schema 3.2.1, with its quantities in D-SI 2.1.0.

The schema fixes the order of most elements, so the order of the statements here matters.
"""

import base64
import datetime
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from fourtp.analyser.certificate.model import Certificate, Part
from fourtp.analyser.certificate.points import Estimate, Points, budget_rows, reference_in, rounded_lists
from fourtp.core import __version__, warn
from fourtp.network.pairs import parameters_of
from fourtp.report.certificate.details import Party
from fourtp.report.certificate.frame import NOT_STATED, lines_of, stated
from fourtp.report.plots import render
from fourtp.uncertainty import Array, nominal, standard_uncertainty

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
    "°C": r"\degreecelsius",
    "µΩ/Ω": r"\micro\ohm\ohm\tothe{-1}",
}
_CONFORMITY = {
    "pass": "pass",
    "conditional pass": "conditionalPass",
    "conditional fail": "conditionalFail",
    "fail": "fail",
}
_NO_COUNTRY = "ZZ"  # ISO 3166-1 assigns it to none


def as_dcc(certificate: Certificate) -> str:
    _warn_of_gaps(certificate)
    root = Element("dcc:digitalCalibrationCertificate", _ROOT)
    _administrative_data(_add(root, "administrativeData"), certificate)
    results = _add(root, "measurementResults")
    for part in certificate.parts:
        _measurement(_add(results, "measurementResult"), certificate, part)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _add(parent: Element, path: str, text: str | None = None, kind: str = "") -> Element:
    """A chain of new elements such as "name/content". The last gets the text and the refType, and is returned."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag if ":" in tag else f"dcc:{tag}")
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


def _warn_of_gaps(certificate: Certificate) -> None:
    details = certificate.details
    demanded = {
        "number": details.number,
        "signatory": details.signatory,
        "laboratory.name": details.laboratory.name,
        "laboratory.country": details.laboratory.country,
        "customer.name": details.customer.name,
        "customer.country": "".join(_location(details.customer).values()),
        "instrument.serial_number": certificate.instrument.serial_number,
    }
    missing = [key for key, value in demanded.items() if not value.strip()]
    if missing:
        warn(
            f'the DCC schema demands values that are not given, so the XML says "{NOT_STATED}" (or {_NO_COUNTRY} for a '
            f"country); add {', '.join(missing)} to {details.origin.name if details.origin else 'a `details` file'}"
        )
    if not all(result.date for result in certificate.results):
        used = "that of the other standards" if certificate.dates else "today's"
        warn(f"the DCC schema demands a date of measurement, so the XML has {used}; give the standard its `date`")


def _administrative_data(parent: Element, certificate: Certificate) -> None:
    details, instrument = certificate.details, certificate.instrument
    _add(_named(parent, "dccSoftware/software", "fourtp"), "release", __version__)

    core, dates = _add(parent, "coreData"), certificate.dates or [datetime.date.today()]
    _add(core, "countryCodeISO3166_1", details.laboratory.country or _NO_COUNTRY)
    _add(core, "usedLangCodeISO639_1", "en")
    _add(core, "mandatoryLangCodeISO639_1", "en")
    _add(core, "uniqueIdentifier", stated(details.number))
    _add(core, "beginPerformanceDate", dates[0].isoformat())
    _add(core, "endPerformanceDate", dates[-1].isoformat())
    _add(core, "performanceLocation", "other")
    if details.issued:
        _add(core, "issueDate", details.issued.isoformat())

    item = _named(parent, "items/item", "Impedance analyser", certificate.mark)
    _named(item, "manufacturer", stated(instrument.manufacturer))
    _add(item, "model", stated(instrument.model))
    serial = _add(item, "identifications/identification")
    _add(serial, "issuer", "manufacturer")
    _add(serial, "value", stated(instrument.serial_number))
    _add(serial, "name/content", "Serial number")

    _contact(parent, "calibrationLaboratory/contact", details.laboratory)
    _named(parent, "respPersons/respPerson/person", stated(details.signatory))
    _contact(parent, "customer", details.customer)
    _statements(_add(parent, "statements"), certificate)


def _location(party: Party) -> dict[str, str]:
    parts = {"street": party.street, "postCode": party.postcode, "city": party.city, "countryCode": party.country}
    return {tag: text for tag, text in parts.items() if text.strip()}


def _contact(parent: Element, path: str, party: Party) -> None:
    contact = _named(parent, path, stated(party.name))
    for tag, text in (("eMail", party.email), ("phone", party.phone)):
        if text.strip():
            _add(contact, tag, text)
    location = _add(contact, "location")
    for tag, text in (_location(party) or {"countryCode": _NO_COUNTRY}).items():
        _add(location, tag, text)


def _statements(parent: Element, certificate: Certificate) -> None:
    def statement(name: str, text: str, kind: str = "") -> Element:
        element = _named(parent, "statement", name, kind=kind)
        _add(element, "declaration/content", text)
        return element

    for mark, meaning in certificate.notices.items():
        statement(mark, meaning)
    for name, text in certificate.conformity.items():
        if name == "Verdict" and certificate.verdict:
            _add(statement(name, text, "basic_conformity"), "conformity", _CONFORMITY[certificate.verdict])
        else:
            statement(name, text)
    if not certificate.dates:
        statement("Date of measurement", "The date of measurement was not given. The day this file was made stands in.")
    elif not all(result.date for result in certificate.results):
        statement("Date of measurement", "The date of measurement was not given for some of the standards.")
    statement("Place of calibration", NOT_STATED)
    for name, text in certificate.statements.items():
        if name not in ("Method", "Uncertainty", "Conditions"):  # each result has elements for these
            statement(name, text)
    for warning in certificate.warnings:
        statement("Warning", warning)
    for origin in certificate.origins:
        statement("Input", f"{origin.name} ({origin.kind})\nSHA-256 {stated(origin.sha256)}")


def _measurement(parent: Element, certificate: Certificate, part: Part) -> None:
    result, statements = part.result, certificate.statements
    _add(parent, "name/content", part.title)
    if certificate.mark:
        _add(parent, "description/content", certificate.mark)
    methods = _add(parent, "usedMethods")
    _named(methods, "usedMethod", "Method", statements["Method"])
    uncertainty = _named(methods, "usedMethod", "Uncertainty", statements["Uncertainty"], "basic_uncertainty")
    _add(uncertainty, "norm", "JCGM 100:2008")
    facts = "\n".join(f"{name}: {fact}" for name, fact in part.facts.items())
    _named(parent, "measuringEquipments/measuringEquipment", result.name, facts, "basic_normalUsed")

    conditions = _add(parent, "influenceConditions")
    _add(_named(conditions, "influenceCondition", "Conditions"), "data/text/content", statements["Conditions"])
    temperature = result._standard.temperature if result._standard else None
    if temperature is not None:
        condition = _named(conditions, "influenceCondition", "Temperature of the standard", kind="basic_temperature")
        data = _add(condition, "data")
        if standard_uncertainty(temperature):
            _estimate(data, "Temperature", Estimate(*map(np.atleast_1d, Estimate.of(temperature))), "°C")
        else:
            _exact(data, "Temperature", np.atleast_1d(nominal(temperature)), "°C")

    results = _add(parent, "results")
    for points in part.points:
        data = _add(_named(results, "result", f"Errors in {points.label}"), "data")
        # A list has no place for a gap, so the points without a limit go into one of their own.
        for name, rows in (
            ("Points with a limit", points.verdicts != ""),
            ("Points without a limit", points.verdicts == ""),
        ):
            if rows.any():
                _errors(_named(data, "list", name), result.frequency, points, rows)
    _references(_add(_named(results, "result", "Reference values"), "data"), part)
    _budgets(_add(_named(results, "result", "Budget", "Contributions to the standard uncertainty"), "data"), part)
    chart = part.chart
    plot = _add(_named(results, "result", "Plot", chart.caption), "data/byteData")
    _add(plot, "fileName", f"{part.name.lower().replace(' ', '-')}.png")
    _add(plot, "mimeType", "image/png")
    _add(plot, "dataBase64").text = base64.b64encode(render(chart, "png")).decode()


def _errors(parent: Element, frequency: Array, points: Points, rows: Array) -> None:
    unit = "" if points.relative else points.parameter.unit
    _exact(parent, "Frequency", frequency[rows], "Hz")
    _estimate(parent, "Reference", points.reference, points.parameter.unit, rows, "basic_referenceValue")
    readings = rounded_lists(points.reading[rows], points.resolution[rows])[0]
    _list(_named(parent, "quantity", "Reading", kind="basic_measuredValue"), readings, points.parameter.unit)
    name = "Relative error" if points.relative else "Error"
    error = _estimate(parent, name, points.error, unit, rows, "basic_measurementError")
    if points.verdicts[rows][0]:
        conformity = _add(error, "measurementMetaData/metaData", kind="basic_conformity")
        _add(conformity, "conformityXMLList").text = " ".join(_CONFORMITY[each] for each in points.verdicts[rows])
        limits = _add(conformity, "data")
        for side, sign in (("Lower", -1), ("Upper", 1)):
            _exact(limits, f"{side} limit", sign * points.limit[rows], unit, f"basic_toleranceLimit{side}")


def _references(parent: Element, part: Part) -> None:
    for parameter in parameters_of(part.displays):
        reference = reference_in(part.result, parameter)
        rows = np.isfinite(reference.value + reference.expanded)
        if rows.any():
            table = _named(parent, "list", parameter.label)
            _exact(table, "Frequency", part.result.frequency[rows], "Hz")
            _estimate(table, parameter.label, reference, parameter.unit, rows)


def _budgets(parent: Element, part: Part) -> None:
    rows = budget_rows(part.result)
    for i, points in enumerate(part.points):
        table = _named(parent, "list", f"Error in {points.label}")
        budget = part.result.errors[rows, i].budget("group")
        _exact(table, "Frequency", part.result.frequency[rows], "Hz")
        for group, sizes in [*budget.items(), ("combined", part.result.errors.u[rows, i])]:
            unit = "" if points.relative else points.parameter.unit
            _list(_named(table, "quantity", group), [f"{u:.1e}" for u in sizes], unit)


def _list(quantity: Element, values: list[str], unit: str) -> Element:
    numbers = _add(quantity, "si:realListXMLList")
    _add(numbers, "si:valueXMLList").text = " ".join(values)
    _add(numbers, "si:unitXMLList", _UNITS[unit])
    return numbers


def _exact(parent: Element, name: str, values: Array, unit: str, kind: str = "") -> None:
    _list(_named(parent, "quantity", name, kind=kind), [f"{value:.15g}" for value in values], unit)


def _estimate(
    parent: Element, name: str, estimate: Estimate, unit: str, rows: Array | slice = slice(None), kind: str = ""
) -> Element:
    quantity = _named(parent, "quantity", name, kind=kind)
    values, expanded = rounded_lists(estimate.value[rows], estimate.expanded[rows])
    uncertainty = _add(_list(quantity, values, unit), "si:expandedUncXMLList")
    _add(uncertainty, "si:uncertaintyXMLList").text = " ".join(expanded)
    _add(uncertainty, "si:coverageFactorXMLList").text = " ".join(f"{k:.2f}" for k in estimate.k[rows])
    _add(uncertainty, "si:coverageProbabilityXMLList", "0.95")  # one item holds for the whole list
    return quantity
