"""What a certificate says, whatever its format. It adds nothing to what the user and the results give."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from fourtp.analyser.calibrate import Calibration, notices_of_all
from fourtp.analyser.certificate.item import certified_instrument
from fourtp.analyser.certificate.points import Points, budget_tables, frequency_labels, point_tables, points_of
from fourtp.analyser.specification import rule_in_words
from fourtp.analyser.views import coverage_words, error_chart, overall_verdict, standard_facts, standard_label, worst_of
from fourtp.core import InputError, Notices, Origin, format_si, warn
from fourtp.core.instrument import Instrument
from fourtp.report.certificate.details import Details, Party
from fourtp.report.certificate.frame import MAX_TEXT, NOT_STATED, Frame, Section, stated
from fourtp.report.view import Chart
from fourtp.uncertainty.rounding import rounded

MAX_CERTIFICATE_POINTS = 10_000  # of all standards together

METHOD = (
    "The analyser's readings of each standard are compared with the standard's four-terminal-pair "
    "impedance, behind the leads listed. An error is reading minus reference: relative in the modulus |Z|, and "
    "absolute in the phase. The results hold for this instrument, with its settings, cables and compensation at the "
    "time of the readings."
)
UNCERTAINTY = (
    "U is the expanded uncertainty: the combined standard uncertainty times the coverage factor k. That factor is "
    "taken from Student's t for the effective degrees of freedom, so that the interval ± U has a coverage probability "
    "of 95 % (JCGM 100:2008, annex G), unless a standard's entry names Monte Carlo. "
    "The budgets list what U holds; it leaves out any later drift of the analyser. "
    "In the description of a standard, ± gives a standard uncertainty (k = 1)."
)
_TABLES = "U is rounded to two significant digits, and the values to the same place. En is the error's size over U."
_VERDICTS = (
    "Verdicts rest on the unrounded values. That of a point is the worse of modulus and phase, and the overall "
    "verdict is that of the worst point. TUR, the test uncertainty ratio, is the limit over U."
)


@dataclass(frozen=True, eq=False)
class Part:
    """The calibration against one standard."""

    name: str  # such as "Standard 2"
    result: Calibration
    displays: Sequence[str]

    @property
    def title(self) -> str:
        return f"{self.name}: {standard_label(self.result)}"

    @cached_property
    def points(self) -> list[Points]:
        return points_of(self.result)

    @cached_property
    def facts(self) -> dict[str, str]:
        facts, standard = standard_facts(self.result), self.result._standard
        facts |= {
            "Temperature": stated(facts.pop("Temperature", "")),
            "Date": stated(facts.pop("Date", self.result.date)),
        }
        if standard:
            facts |= standard.notes
        return facts | {"Coverage": coverage_words(self.result)}

    @property
    def summary(self) -> str:
        frequency = self.result.frequency
        ends = " to ".join(frequency_labels(np.unique([frequency.min(), frequency.max()])))
        span = f"{len(frequency)} points from {ends}" if len(frequency) > 1 else f"1 point at {ends}"
        lines = [f"{standard_label(self.result)}; {span}"]
        for part in self.points:
            row = int(np.abs(part.error.value).argmax())
            error = " ± ".join(rounded(part.error.value[row] / part.scale, part.error.expanded[row] / part.scale))
            lines.append(f"Largest error in {part.label}: ({error}) {part.symbol} at {format_si(frequency[row], 'Hz')}")
        return "\n".join(lines)

    @property
    def chart(self) -> Chart:
        return replace(error_chart(self.result), title=f"{self.name}: errors in |Z| and phase")


@dataclass(frozen=True, eq=False)
class Certificate(Frame):
    details: Details
    instrument: Instrument
    parts: Sequence[Part]
    origins: Sequence[Origin]
    warnings: Sequence[str]

    @property
    def results(self) -> list[Calibration]:
        return [part.result for part in self.parts]

    @property
    def dates(self) -> list[datetime.date]:
        """Of measurement, as far as they are known."""
        return sorted({result.date for result in self.results if result.date})

    @property
    def identifier(self) -> str:
        return self.details.number

    @property
    def laboratory(self) -> str:
        return self.details.laboratory.name

    @cached_property
    def notices(self) -> Notices:
        return notices_of_all(self.results)

    @property
    def verdict(self) -> str:
        """The worst of all points; empty if no limit applies."""
        return worst_of(self.results)

    @property
    def conformity(self) -> dict[str, str]:
        first = self.results[0]
        if not first._specification:
            return {"Specification": NOT_STATED, "Verdict": "none, as no specification is given"}
        return {
            "Specification": first._specification,
            "Decision rule": rule_in_words(first.guard_band),
            "Verdict": overall_verdict(self.results) or "none, as no limit applies",
        }

    @property
    def statements(self) -> dict[str, str]:
        return (
            {"Method": METHOD, "Uncertainty": UNCERTAINTY}
            | ({"Verdicts": _VERDICTS} if self.verdict else {})
            | {key.capitalize(): stated(vars(self.details)[key]) for key in ("conditions", "traceability", "remarks")}
        )

    @cached_property
    def front(self) -> list[Section]:
        """The first page, up to the signature."""
        details, instrument = self.details, self.instrument
        when = " to ".join(map(str, dict.fromkeys(self.dates[:1] + self.dates[-1:])))
        if when and not all(result.date for result in self.results):
            when += f"; {NOT_STATED} for some standards"
        item = {
            "Instrument": "Impedance analyser",
            "Manufacturer": stated(instrument.manufacturer),
            "Model": stated(instrument.model),
            "Serial number": stated(instrument.serial_number),
            "Date of measurement": stated(when),
        }
        result = {part.name: part.summary for part in self.parts}
        result["Uncertainty"] = "± gives the expanded uncertainty for 95 % coverage"
        if any(each.sweeps == 1 for each in self.results):
            result["Uncertainty"] += ". It rests on a single sweep, and so leaves out the analyser's repeatability"
        result |= self.conformity
        if self.warnings:
            result["Warnings"] = f"{len(self.warnings)}, listed on the following pages"
        return [
            Section("Parties", {"Laboratory": _address(details.laboratory), "Customer": _address(details.customer)}),
            Section("Item", item),
            Section("Result", result),
        ]

    @property
    def signing(self) -> dict[str, str]:
        return {"Date of issue": stated(self.details.issued), "Signatory": stated(self.details.signatory)}

    @property
    def general(self) -> list[Section]:
        """What holds for all standards."""
        return [
            Section("Method and conditions", self.statements, new_page=True),
            *([Section("Warnings", paragraphs=self.warnings)] if self.warnings else []),
            Section("Inputs", inputs=self.origins),
        ]

    def body(self) -> list[Section]:
        """All after the first page. The points come last, as there may be thousands."""
        standards, tables = [], []
        for part in self.parts:
            budgets = budget_tables(part.result, part.points)
            standards.append(Section(part.title, part.facts, chart=part.chart, tables=budgets, new_page=True))
            tables += point_tables(part.result, part.points, part.displays, part.name)
        return [*self.general, *standards, Section("Calibrated points", {}, [_TABLES], tables=tables, new_page=True)]


def _address(party: Party) -> str:
    name, street, postcode, city, country, email, phone = (text.strip() for text in vars(party).values())
    place = ", ".join(filter(None, [street, f"{postcode} {city}".strip(), country]))
    contact = ", ".join(filter(None, [email, phone]))
    missing = f"name {NOT_STATED}" if place or contact else NOT_STATED
    return "\n".join(filter(None, [name or missing, place, contact]))


def certificate_of(
    results: Sequence[Calibration],
    details: Details,
    displays: Sequence[str],
    origins: Sequence[Origin],
    warnings: Sequence[str],
) -> Certificate:
    if not results:
        raise InputError("a certificate needs the calibration against at least one standard")
    count = sum(len(result.frequency) for result in results)
    if count > MAX_CERTIFICATE_POINTS:
        raise InputError(
            f"a certificate lists every point and holds at most {MAX_CERTIFICATE_POINTS}, but there are {count}; "
            "use fewer points or standards, or leave out the certificate and save the table"
        )
    if len({(result._specification, result.guard_band) for result in results}) > 1:
        raise InputError("a certificate states one specification and one decision rule; use the same for all standards")
    for result in results:
        if not (result.expanded > 0).all():
            raise InputError(
                f"the errors against {result.name} have no uncertainty, and a certificate cannot claim that; "
                "give the standard's values with their uncertainties, and repeated readings"
            )
    parts = [Part(f"Standard {n}", result, displays or [result._pair]) for n, result in enumerate(results, 1)]
    warnings = [warning.replace("`", "") for warning in warnings]  # a certificate is no place for markup
    inputs = dict.fromkeys([*origins, *(origin for result in results for origin in result.origins)])
    certificate = Certificate(details, certified_instrument(details, results), parts, list(inputs), warnings)
    if details.issued and certificate.dates and details.issued < certificate.dates[-1]:
        doubt = f"the date of issue, {details.issued}, is before the measurement of {certificate.dates[-1]}"
        warn(doubt)
        certificate = replace(certificate, warnings=list(dict.fromkeys([*warnings, doubt])))
    _check_lengths(certificate)
    return certificate


def _check_lengths(certificate: Certificate) -> None:
    """Laying out a paragraph takes a time that grows with the square of its length."""
    groups = [{"Number": certificate.number}, certificate.signing, certificate.statements]
    for facts in [*groups, *(each.facts for each in certificate.front), *(part.facts for part in certificate.parts)]:
        for name, text in facts.items():
            if len(text) > MAX_TEXT:
                raise InputError(
                    f'the certificate\'s entry "{name}" has {len(text)} characters, and at most {MAX_TEXT} fit; '
                    "shorten it, or refer to a separate document"
                )
