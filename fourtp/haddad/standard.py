"""A resistor as the analyser sees it: in one configuration, behind its leads, at a temperature and on a date."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Self

import numpy as np

from fourtp.core import Origin, checked_frequencies, format_si, warn, warnings_of
from fourtp.haddad.connectors import part_of
from fourtp.haddad.resistor import CHANGED, DC_WORDS, Resistor, is_vouched_for, unchecked
from fourtp.network.cascade import Chain, chained
from fourtp.network.fourterminal import terminals
from fourtp.standards.conditions import change_factor, change_inputs, occasion_facts, occasion_from, warn_of_conditions
from fourtp.standards.leads import Lead, lead_chain, lead_facts, lead_inputs
from fourtp.standards.standard import Description, ImpedanceStandard, identifying, nominal_values
from fourtp.uncertainty import Array, Numeric, Uncertain
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.scopes import restated
from fourtp.vna.error_model import assumed_errors


@dataclass(frozen=True, eq=False, repr=False)
class Standard(ImpedanceStandard):
    """`fourtp.Standard` describes the fields."""

    resistor: Resistor
    config: int
    _: KW_ONLY
    hp_lead: Sequence[Lead] = ()
    lc_lead: Sequence[Lead] = ()
    temperature: Any = None
    date: Any = None

    def __post_init__(self) -> None:
        terminals(self.config)
        _warn_if_changed(self.resistor)
        vars(self)["temperature"], vars(self)["date"] = occasion_from(self.temperature, self.date)

    def __repr__(self) -> str:
        leads = len(self.hp_lead) + len(self.lc_lead)
        return f"<Standard: {self.resistor.name} in configuration {self.config}{', behind leads' if leads else ''}>"

    @property
    def origins(self) -> tuple[Origin, ...]:
        leads = (origin for lead in (*self.hp_lead, *self.lc_lead) for origin in lead.origins)
        return tuple(dict.fromkeys([*self.resistor.origins, *leads]))

    @property
    def description(self) -> Description:
        resistor, fit = self.resistor, self.resistor.connectors.fit
        facts = resistor_facts(resistor) | lead_facts(self.hp_lead, self.lc_lead)
        facts |= occasion_facts(self.temperature, self.date)
        notes = {"Kind": "a coaxial resistor, whose impedance is calculated"}
        dc = resistor.dc_calibration
        notes |= identifying(resistor.serial_number, dc.certificate, dc.date)
        if fit:
            notes["Uncertainty of the fit"] = fit.uncertainty
        if fit and fit.notes:
            notes["Notes of the fit"] = " ".join(fit.notes).replace("`", "")
        sweeps = [str(lead) for lead in (*self.hp_lead, *self.lc_lead)] + ([fit.uncertainty] if fit else [])
        notices = nominal_values(self.origins) | assumed_errors(sweeps)
        return Description(resistor.name, facts, notes, notices, self.temperature)

    def on(self, date: datetime.date | None, occasion: str = "") -> Self:
        return replace(self, date=date, temperature=restated(self.temperature, occasion))

    def impedance(self, frequency: Any) -> Uncertain:
        checked = self.resistor._checked(frequency)
        f = np.atleast_1d(checked)
        resistor = self.resistor
        warn_of_conditions(resistor.origin.name, resistor.dc_calibration, self.temperature, self.date, DC_WORDS)
        z = as_uncertain(in_chunks(len(f), lambda rows: self.evaluate(self.inputs(f[rows]), f[rows])))
        return z if checked.ndim else z[0]

    @property
    def dc_resistance(self) -> Uncertain:
        return as_uncertain(self._at_dc(self._without_leads().inputs(np.zeros(1)), [self.config])[0])[0]

    def _at_dc(self, values: Mapping[str, Numeric], configs: Sequence[int]) -> list[Numeric]:
        """What the impedance tends to at 0 Hz. No lead changes it."""
        return [z.real for z in self._without_leads()._impedances(values, np.zeros(1), configs)]

    def _without_leads(self) -> Standard:
        return replace(self, hp_lead=(), lc_lead=())

    def inputs(self, frequency: Array) -> dict[str, Numeric]:
        frequency = np.atleast_1d(checked_frequencies(frequency))
        values = {f"resistor.{name}": value for name, value in self.resistor.inputs().items()}
        values |= {f"dc.{name}": value for name, value in self._changes().items()}
        for side, parts in (("hp", self.hp_lead), ("lc", self.lc_lead)):
            for number, part in enumerate(parts):
                values |= {f"{side}{number}.{name}": value for name, value in lead_inputs(part, frequency).items()}
        return values

    def evaluate(self, values: Mapping[str, Numeric], frequency: Array) -> Numeric:
        return self._impedances(values, np.atleast_1d(checked_frequencies(frequency)), [self.config])[0]

    def _impedances(self, values: Mapping[str, Numeric], frequency: Array, configs: Sequence[int]) -> list[Numeric]:
        """Z_AB / (D_HP·D_LC), where each D is that of a lead and its connector in cascade."""
        resistor, omega = self._resistor_with(values), 2 * np.pi * frequency
        leads = {side: chains for side in ("hp", "lc") if (chains := self._chains(values, omega, side))}
        core, results = resistor._between_junctions(omega), []
        for config in configs:
            product = resistor._d_product(omega, config)
            for side, chains in leads.items():
                connector = resistor.connectors._arm(getattr(terminals(config), side), omega)
                product = product * chained([*chains, connector]).d / connector.d
            results.append(core / product)
        return results

    def _port(self, values: Mapping[str, Numeric], frequency: Array, side: str) -> Numeric:
        """The series impedance in ohms inside the port "hp" or "lc": B/D of its lead and its connector in cascade."""
        omega = 2 * np.pi * frequency
        connector = self._resistor_with(values).connectors._arm(getattr(terminals(self.config), side), omega)
        whole = chained([*self._chains(values, omega, side), connector])
        return whole.b / whole.d

    def _resistor_with(self, values: Mapping[str, Numeric]) -> Resistor:
        own = part_of(values, "resistor")
        if "dc_resistance" in own:
            factor = change_factor(part_of(values, "dc"), self.resistor.dc_calibration.date, self.date)
            own["dc_resistance"] = own["dc_resistance"] * factor
        return unchecked(self.resistor).with_inputs(own)

    def _chains(self, values: Mapping[str, Numeric], omega: Array, side: str) -> list[Chain]:
        parts = self.hp_lead if side == "hp" else self.lc_lead
        return [lead_chain(part, part_of(values, f"{side}{n}"), omega) for n, part in enumerate(parts)]

    def _changes(self) -> dict[str, Numeric]:
        return change_inputs(self.resistor.dc_calibration, self.temperature)


def _warn_if_changed(resistor: Resistor) -> None:
    fit = resistor.connectors.fit
    is_said = any(CHANGED in message for message in warnings_of(resistor))  # by the file that it was read from
    if fit and not is_said and not is_vouched_for(resistor.inputs(), fit):
        warn(f"{resistor.name}: {CHANGED}")


def resistor_facts(resistor: Resistor) -> dict[str, str]:
    connectors, fit = resistor.connectors, resistor.connectors.fit
    if fit is not None:
        band = " to ".join(format_si(f, "Hz", 4) for f in fit.band)
        source = f"{connectors.origin.name}, fitted by the {fit.method} method from {band}"
        if not is_vouched_for(resistor.inputs(), fit):
            source += ", but changed since"
    elif connectors.origin.preset:
        source = f"{connectors.origin.name}, the nominal values of a preset, not fitted to this resistor"
    else:
        source = connectors.origin.name
    nominal = ", the nominal values of a preset" if resistor.origin.preset else ""
    # Leads may move the plane of what is shown further out, so this names whose it is.
    plane = {"Plane of the fit": fit.plane} if fit else {}
    return {"Resistor": resistor.origin.name + nominal, "Connectors": source} | plane
