"""An analyser's certificate: what it hands to the common frame."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fourtp.analyser.calibrate import Calibration, notices_of_all, with_floor
from fourtp.analyser.certificate.dcc import measurement_of
from fourtp.analyser.certificate.item import certified_instrument
from fourtp.analyser.certificate.part import Part
from fourtp.analyser.certificate.xlsx import budget_sheet, results_sheet
from fourtp.analyser.specification import rule_in_words
from fourtp.analyser.views.calibration import overall_verdict, worst_of
from fourtp.analyser.views.further import shown_in
from fourtp.core import InputError, Notices, Origin
from fourtp.core.instrument import Instrument
from fourtp.network.pairs import AC_DC
from fourtp.report.certificate.details import Details
from fourtp.report.certificate.frame import MAX_POINTS, Frame, check_count
from fourtp.report.certificate.parts import Equipment, Item, Section, Sheet
from fourtp.report.certificate.records import Measurement
from fourtp.report.certificate.text import NOT_STATED

MAX_CERTIFICATE_POINTS = MAX_POINTS  # of all standards together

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
_ROUNDED_UP = "The U of an error is rounded up where it would otherwise lie below the CMC."
_VERDICTS = (
    "Verdicts rest on the unrounded values. That of a point is the worse of modulus and phase, and the overall "
    "verdict is that of the worst point. TUR, the test uncertainty ratio, is the limit over U. PFA, the probability "
    "of false acceptance, is the probability that the true error lies beyond its limit, and so the risk of accepting "
    "that point (JCGM 106:2012). It is taken from Student's t, centred on the error and scaled to U."
)


@dataclass(frozen=True, eq=False)
class Certificate(Frame):
    instrument: Instrument
    parts: Sequence[Part]

    @property
    def results(self) -> list[Calibration]:
        return [part.result for part in self.parts]

    @property
    def item(self) -> Item:
        return Item("Impedance analyser", **vars(self.instrument))

    @property
    def measured(self) -> list[datetime.date | None]:
        return [result.date for result in self.results]

    @cached_property
    def notices(self) -> Notices:
        return notices_of_all(self.results)

    @property
    def summary(self) -> dict[str, str]:
        words = ["± gives the expanded uncertainty U for 95 % coverage", *self._cmc_words()]
        if any(each.sweeps == 1 for each in self.results):
            words.append("It rests on a single sweep, and so leaves out the analyser's repeatability")
        return {part.name: part.summary for part in self.parts} | {"Uncertainty": ". ".join(words)}

    def _cmc_words(self) -> list[str]:
        marked = [result for result in self.results if result._floor is not None]
        count = sum(len(result.frequency) for result in self.results)
        floored = sum(result._floored.any(axis=1).sum() for result in marked)
        outside = sum(np.isnan(np.asarray(result._floor)).any(axis=1).sum() for result in marked)
        words = [f"At {floored} of {count} points it is raised to the laboratory's CMC"] if floored else []
        if floored and not self.details.cmc:
            words[0] += f", which is {NOT_STATED} here"
        return words + ([f"At {outside} of {count} points no CMC covers it"] if outside else [])

    @property
    def verdict(self) -> str:
        return worst_of(self.results)

    @property
    def conformity(self) -> dict[str, str]:
        first = self.results[0]
        if not first._specification:
            return {"Specification": NOT_STATED, "Verdict": "none, as no specification is given"}
        facts = {
            "Specification": first._specification,
            "Decision rule": rule_in_words(first.guard_band),
            "Verdict": overall_verdict(self.results) or "none, as no limit applies",
        }
        within = np.concatenate([r.false_acceptance[np.abs(r.errors.value) <= r.limits] for r in self.results])
        if within.size:
            most = max(math.ceil(1e4 * within.max()), 1) / 100
            facts["False acceptance"] = f"Its probability is at most {most:.2f} % for each error within its limit"
        return facts

    @property
    def method(self) -> dict[str, str]:
        return {"Method": METHOD, "Uncertainty": UNCERTAINTY} | ({"Verdicts": _VERDICTS} if self.verdict else {})

    @property
    def equipment(self) -> list[Equipment]:
        return [part.equipment for part in self.parts]

    @property
    def cures(self) -> dict[str, str]:
        return {
            "date": "give each standard the `date` of its measurement",
            "equipment": "add these to the standard's file; a resistor has serial_number, and certificate and date "
            "under [dc_calibration]",
        }

    @cached_property
    def sections(self) -> list[Section]:
        return [section for part in self.parts for section in part.sections()]

    def listings(self) -> list[Section]:
        words = f"{_TABLES} {_ROUNDED_UP}" if any(result._floor is not None for result in self.results) else _TABLES
        tables = [table for part in self.parts for table in part.tables()]
        return [Section("Calibrated points", {}, [words], tables=tables, new_page=True)]

    def sheets(self) -> list[Sheet]:
        return [results_sheet(self.parts), budget_sheet(self.parts)]

    def measurements(self) -> list[Measurement]:
        return [measurement_of(part) for part in self.parts]


def certificate_of(
    results: Sequence[Calibration],
    details: Details,
    displays: Sequence[str],
    origins: Sequence[Origin],
    warnings: Sequence[str],
) -> Certificate:
    if not results:
        raise InputError("a certificate needs the calibration against at least one standard")
    check_count(sum(len(result.frequency) for result in results), "use fewer points or standards")
    if len({(result._specification, result.guard_band) for result in results}) > 1:
        raise InputError("a certificate states one specification and one decision rule; use the same for all standards")
    for result in results:
        if not (result.expanded > 0).all():
            raise InputError(
                f"the errors against {result.name} have no uncertainty, and a certificate cannot claim that; "
                "give the standard's values with their uncertainties, and repeated readings"
            )
    floored = [with_floor(result, details.cmc) for result in results]
    parts = [Part(f"Standard {n}", result, _pairs_for(result, displays)) for n, result in enumerate(floored, 1)]
    inputs = [*origins, *(origin for result in results for origin in result.origins)]
    return Certificate(details, inputs, warnings, certified_instrument(details, results), parts)


def _pairs_for(result: Calibration, displays: Sequence[str]) -> list[str]:
    """A standard without a dc resistance has no ac-dc difference."""
    return [pair for pair in displays if pair != AC_DC or result._dc_resistance is not None] or shown_in(result, [])
