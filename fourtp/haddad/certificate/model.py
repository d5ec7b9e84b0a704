"""A resistor's certificate: what it hands to the common frame."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fourtp.core import InputError, Notices, collecting, distinct, format_si, notices_of, warn
from fourtp.core.instrument import Instrument, differences
from fourtp.haddad.certificate.dcc import measurement_of
from fourtp.haddad.certificate.points import Points, polar
from fourtp.haddad.certificate.tables import (
    budget_sheet,
    budget_tables,
    cells_of,
    chart_of,
    point_tables,
    results_sheet,
)
from fourtp.haddad.fitting.checks import doubts_cabling
from fourtp.haddad.standard import Standard, resistor_facts
from fourtp.network.pairs import AC_DC, DISPLAYS, MODULUS, PHASE
from fourtp.report.certificate.details import Details
from fourtp.report.certificate.frame import Frame, check_count
from fourtp.report.certificate.numbers import frequency_labels
from fourtp.report.certificate.parts import Equipment, Item, Section, Sheet
from fourtp.report.certificate.records import Measurement
from fourtp.report.certificate.text import NOT_STATED, stated
from fourtp.standards.conditions import occasion_facts
from fourtp.standards.leads import errors_behind, lead_facts
from fourtp.standards.tabulated.between import SAME
from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.rounding import rounded
from fourtp.uncertainty.words import with_uncertainty

_METHOD = (
    "The four-terminal-pair (4TP) impedance Z is the voltage at HP over the current out of LC, with no current at HP, "
    "and neither voltage nor current at LP. It is calculated from the resistor's dc resistance, its dimensions, and a "
    "circuit for its connectors (after Agustoni et al. 2023)."
)
_FITTED = (
    " That model was fitted by the {method} method to S-parameters that a vector network analyser (VNA) measured "
    "from {low} to {high}. Below that band the model joins the dc value, and no value above it is certified."
)
_SWAPPED = (
    "The fit found that the VNA's cables may have been on other ports than stated. If so, these values belong to "
    "another configuration. See the warnings."
)
_UNFITTED = "The connectors were not fitted to a measurement of this resistor, but taken from a description."
_UNCERTAINTY = (
    "U is the expanded uncertainty: the combined standard uncertainty times the coverage factor k. That factor is "
    "taken from Student's t for the effective degrees of freedom, so that the interval ± U has a coverage probability "
    "of 95 % (JCGM 100:2008, annex G). The budgets list what U holds. It leaves out transport, later drift, and what "
    "the model lacks, such as self-heating and thermoelectric effects."
)
_DEFINITIONS = (
    "θ is the phase of Z, and τ = θ/ω its time constant. An ac-dc difference δ is relative to the dc resistance at "
    "the same temperature and on the same date. It is given for the series resistance Rs = Re Z, the parallel "
    "resistance Rp = 1 / Re(1/Z), and the modulus |Z|. Its U is free of the dc resistance's own."
)
_TABLES = "U is rounded to two significant digits, and has the unit of its value, which is rounded to the same place."
_AT_CMC = (
    " The CMC for |Z| is a floor for each ac-dc difference too, and that for the phase is one for τ. "
    "U is rounded up where it would otherwise lie below the CMC."
)
_LEAST = 0.01  # µΩ/Ω
BOLD = "the U of the ac-dc difference falls below"
_COEFFICIENTS = {
    "alpha": ("Coefficient α", "µΩ/Ω per K"),
    "beta": ("Coefficient β", "µΩ/Ω per K²"),
    "drift": ("Drift", "µΩ/Ω per year"),
}


@dataclass(frozen=True, eq=False)
class Certificate(Frame):
    parts: Sequence[Points]  # they differ in their configuration alone
    displays: Sequence[str]

    @property
    def _standard(self) -> Standard:
        return self.parts[0].standard

    @property
    def item(self) -> Item:
        resistor, given = self._standard.resistor, self.details.instrument
        serial_number = resistor.serial_number or given.serial_number
        return Item("Four-terminal-pair resistor", given.manufacturer, given.model, serial_number, resistor.name)

    @property
    def measured(self) -> list[datetime.date | None]:
        return [self._standard.date]

    @cached_property
    def notices(self) -> Notices:
        notices = notices_of(self.origins) | self._standard.description.notices
        return notices | ({} if self._standard.resistor.connectors.fit else {"NOT FITTED": _UNFITTED})

    @property
    def summary(self) -> dict[str, str]:
        labels = frequency_labels(self.parts[0].frequency)
        span = f"{len(labels)} frequencies from {labels[0]} to {labels[-1]}" if len(labels) > 1 else labels[0]
        lines = [f"Certified at {span}. At {labels[-1]}:" if len(labels) > 1 else f"At {span}:"]
        for points in self.parts:
            values = []
            for parameter in (MODULUS, PHASE):
                cells, expanded, symbol = cells_of(points.values(parameter))
                values.append(f"{parameter.label} = ({cells[-1]} ± {expanded[-1]}) {symbol}")
            lines.append(f"{points.name}: {', '.join(values)}")
        fit = self._standard.resistor.connectors.fit
        return {
            "Dc resistance": self._dc_words(),
            "4TP impedance": "\n".join(lines),
            **({"Cabling in doubt": _SWAPPED} if fit and doubts_cabling(fit.warnings) else {}),
            "Plane": self._facts["Plane"],
            "Temperature": self._facts["Temperature"] + (" (k = 1)" if "±" in self._facts["Temperature"] else ""),
            "Uncertainty": ". ".join(["± gives the expanded uncertainty U for 95 % coverage", *self._cmc_words()]),
        }

    def _dc_words(self) -> str:
        """The connectors' leakage may set the configurations apart in the last digit."""
        configs: dict[str, list[str]] = {}
        for points in self.parts:
            text = " ± ".join(rounded(float(points.dc_resistance.value), float(points.dc_resistance.expanded())))
            configs.setdefault(f"({text}) Ω", []).append(str(points.standard.config))
        if len(configs) == 1:
            return next(iter(configs))
        return "; ".join(f"{text} in configuration {', '.join(numbers)}" for text, numbers in configs.items())

    def _cmc_words(self) -> list[str]:
        if not self.details.cmc:
            return []
        count = sum(len(points.frequency) for points in self.parts)
        parameters = (MODULUS, PHASE, *DISPLAYS[AC_DC])
        floored = sum(
            np.any([points.values(each).floored for each in parameters], axis=0).sum() for points in self.parts
        )
        outside = sum(np.isnan(points.floor).any(axis=1).sum() for points in self.parts)
        words = [f"At {floored} of {count} points it is raised to the laboratory's CMC"] if floored else []
        return words + ([f"At {outside} of {count} points no CMC covers it"] if outside else [])

    @property
    def method(self) -> dict[str, str]:
        fit, how = self._standard.resistor.connectors.fit, f" {_UNFITTED}"
        if fit:
            low, high = (format_si(end, "Hz", 4) for end in fit.band)
            how = _FITTED.format(method=fit.method, low=low, high=high)
        return {"Method": _METHOD + how, "Quantities": _DEFINITIONS, "Uncertainty": _UNCERTAINTY}

    @property
    def equipment(self) -> list[Equipment]:
        resistor = self._standard.resistor
        dc, fit = resistor.dc_calibration, resistor.connectors.fit
        name, date = "The dc calibration of this resistor", dc.date.isoformat() if dc.date else ""
        found = [Equipment("Dc value", name, certificate=dc.certificate or "", date=date)]
        if fit:
            facts = {name: self._facts[name] for name in ("Connectors", "Errors of the fit")}
            sweeps = "A vector network analyser, whose errors are given with the resistor's description"
            found.append(Equipment("S-parameters", sweeps, facts=facts, is_standard=False))
        return found

    @property
    def cures(self) -> dict[str, str]:
        return {
            "serial number": "add serial_number to the resistor's file",
            "date": "give the `date` of the calibration",
            "equipment": "add certificate and date under [dc_calibration] in the resistor's file",
        }

    @cached_property
    def _facts(self) -> dict[str, str]:
        standard, resistor = self._standard, self._standard.resistor
        dc, fit, leads = (
            resistor.dc_calibration,
            resistor.connectors.fit,
            lead_facts(standard.hp_lead, standard.lc_lead),
        )
        plane = fit.plane if fit else "The result holds at the resistor's connectors."
        if leads:
            plane = f"The result holds at the outer ends of the {' and the '.join(leads)}, which must stay on."
        facts = {"Resistor": resistor.name, "Plane": plane, **leads}
        if fit and leads:
            facts["Plane of the fit"] = fit.plane.replace("The result holds", "Without the leads, it would hold")
        facts["Configurations"] = "\n".join(f"{each.standard.config}: {each.cabling}" for each in self.parts)
        facts["Temperature"] = (
            f"{_celsius(dc.temperature)}, that of the dc calibration" if dc.temperature is not None else NOT_STATED
        )
        facts |= occasion_facts(standard.temperature, standard.date)
        if dc.date:
            facts["Dc calibration date"] = dc.date.isoformat()
        if resistor.dc_resistance is not None:
            warmth = "" if dc.temperature is None else f" at {_celsius(dc.temperature)}"
            facts["Dc calibration"] = (
                f"{_scaled(resistor.dc_resistance, 1)} Ω{warmth}; certificate: {stated(dc.certificate)}"
            )
        for key, (name, unit) in _COEFFICIENTS.items():
            value = getattr(dc, key)
            if value is not None or key != "beta":
                facts[name] = (
                    f"{NOT_STATED}, and not corrected for" if value is None else f"{_scaled(value, 1e-6)} {unit}"
                )
        facts["Connectors"] = resistor_facts(resistor)["Connectors"]
        if fit:
            facts["Errors of the fit"] = fit.uncertainty
        if fit and fit.notes:
            facts["Notes of the fit"] = " ".join(fit.notes).replace("`", "")
        if errors_behind([*standard.hp_lead, *standard.lc_lead]):
            facts["Errors of the leads"] = "; ".join(distinct(errors_behind([*standard.hp_lead, *standard.lc_lead])))
        return facts

    @cached_property
    def sections(self) -> list[Section]:
        words = ["In this description, ± gives a standard uncertainty (k = 1)."]
        budgets = [table for points in self.parts for table in budget_tables(points)]
        return [
            Section("The resistor", self._facts, words, chart=chart_of(self.parts), new_page=True),
            Section("Uncertainty budgets", tables=budgets, new_page=True),
        ]

    def listings(self) -> list[Section]:
        tables = [table for points in self.parts for table in point_tables(points, self.displays)]
        words = _TABLES + (_AT_CMC if self.details.cmc else "")
        return [Section("Certified values", {}, [words], tables=tables, new_page=True)]

    def sheets(self) -> list[Sheet]:
        return [results_sheet(self.parts, self.displays), budget_sheet(self.parts)]

    def measurements(self) -> list[Measurement]:
        charts = [self.sections[0].chart, *[None] * (len(self.parts) - 1)]  # one plot shows all configurations
        return [
            measurement_of(points, self.displays, self._facts, self.equipment, chart)
            for points, chart in zip(self.parts, charts, strict=True)
        ]


def _celsius(temperature: Numeric) -> str:
    return f"{with_uncertainty(temperature, '')} °C"


def _scaled(value: Numeric, scale: float) -> str:
    number, u = float(nominal(value)) / scale, float(standard_uncertainty(value)) / scale
    return " ± ".join(rounded(number, u)) if u else f"{number:.12g}"


def certificate_of(
    standards: Sequence[Standard],
    frequency: Array,
    displays: Sequence[str],
    details: Details,
    warnings: Sequence[str],
) -> Certificate:
    """The standards differ in their configuration alone."""
    first, rising = standards[0], np.unique(frequency)
    check_count(len(rising) * len(standards), "use fewer frequencies or configurations")
    _check_range(first, rising)
    _check_item(first, details)
    rising = rising[np.r_[True, np.diff(np.log(rising)) > 3 * SAME]]
    with collecting() as found:
        found.extend(warnings)  # so that these are not issued again
        parts = [Points(standard, rising, standard.impedance(rising), details.cmc) for standard in standards]
        if not all((polar(points.evaluated).u > 0).all() for points in parts):
            raise InputError(
                f"{first.resistor.origin.name}: the impedance has no uncertainty, and a certificate cannot claim that; "
                "give the resistor's values with their uncertainties"
            )
        _warn_of_bold_claims(parts)
    fit = first.resistor.connectors.fit
    return Certificate(details, [*first.origins, *(fit.inputs if fit else ())], found, parts, displays)


def _warn_of_bold_claims(parts: Sequence[Points]) -> None:
    """Towards dc every input's effect on an ac-dc difference vanishes, but what the model lacks does not."""
    bold = np.concatenate(
        [each.frequency[each.values(DISPLAYS[AC_DC][0]).estimate.expanded < _LEAST] for each in parts]
    )
    if bold.size:
        warn(
            f"up to {format_si(bold.max(), 'Hz')} {BOLD} {_LEAST:g} µΩ/Ω, as it leaves out what the model lacks, "
            "such as thermoelectric effects; state the laboratory's CMC, as [[cmc]] in the `details`"
        )


def _check_range(standard: Standard, frequency: Array) -> None:
    resistor = standard.resistor
    if frequency[0] == 0:
        raise InputError("`frequency`: a certificate states the dc resistance by itself; leave out 0 Hz")
    fit = resistor.connectors.fit
    ends = {"the tube carries a higher mode above": resistor.cutoff}
    if fit:
        ends["the connectors were fitted only up to"] = fit.band[1]
    cause, end = min(ends.items(), key=lambda item: item[1])
    if frequency[-1] > end * (1 + 1e-9):
        raise InputError(
            f"{resistor.origin.name}: {cause} {format_si(end, 'Hz', 4)}, so {format_si(frequency[-1], 'Hz')} cannot be "
            "certified; give `frequency` up to there"
        )


def _check_item(standard: Standard, details: Details) -> None:
    own = standard.resistor.serial_number or ""
    if differences(details.instrument, Instrument(serial_number=own)):
        raise InputError(
            f"{details.origin.name if details.origin else 'the details'}: instrument.serial_number is "
            f'"{details.instrument.serial_number}", but the resistor has "{own}"; on this certificate the instrument '
            "is the resistor, so correct or remove [instrument]"
        )
