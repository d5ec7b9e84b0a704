"""A standard that is known at some frequencies, as the analyser sees it."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, Self

import numpy as np

from fourtp.core import InputError, Notices, Origin, checked_frequencies, format_si, warn
from fourtp.network.cascade import THROUGH, chained
from fourtp.standards.conditions import (
    Conditions,
    Wording,
    change_factor,
    change_inputs,
    occasion_facts,
    occasion_from,
    warn_of_conditions,
)
from fourtp.standards.leads import Lead, lead_chain, lead_facts, lead_inputs
from fourtp.standards.standard import Description, ImpedanceStandard
from fourtp.standards.tabulated.between import SAME, Between
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.scopes import restated
from fourtp.vna.error_model import assumed_errors

_FIRST_ORDER = 0.05  # the relative uncertainty up to which an impedance is linear in its errors


@dataclass(frozen=True, eq=False)
class Known:
    """All that a file says of a standard in one configuration."""

    name: str
    origins: tuple[Origin, ...]  # the file itself comes first
    key: str  # which certificate or measurement this is, whatever it is called
    frequency: Array  # in Hz, above 0 and rising
    impedance: Callable[[Array], Numeric]  # in ohms, at these rows
    # At these rows, the series impedances "hp" and "lc" inside those ports, in ohms. "both" stands in for their
    # product where the two ports are coupled.
    ports: Callable[[Array], dict[str, Numeric]]
    _: KW_ONLY
    words: Wording
    config: int = 0
    dc_resistance: Numeric | None = None
    held: Conditions = field(default=Conditions())
    stated_at: Conditions = field(default=Conditions())  # the temperature and date where none is given
    sensitivity: Array | None = None  # ∂ ln Z / ∂ ln x, for the value x that `held` describes
    is_smooth: bool = False  # its values are calculated, so they do not scatter from row to row
    doubts: Mapping[str, str] = field(default_factory=dict)  # the warning if there is a lead at "hp" or "lc"
    facts: Mapping[str, str] = field(default_factory=dict)
    notes: Mapping[str, str] = field(default_factory=dict)
    notices: Notices = field(default_factory=dict)


@dataclass(frozen=True, eq=False, repr=False)
class TabulatedStandard(ImpedanceStandard):
    """`fourtp.load_standard` makes one, and describes the fields."""

    known: Known
    _: KW_ONLY
    hp_lead: Sequence[Lead] = ()
    lc_lead: Sequence[Lead] = ()
    temperature: Any = None
    date: Any = None

    def __post_init__(self) -> None:
        temperature, date = occasion_from(self.temperature, self.date)
        vars(self).update(temperature=temperature, date=date, config=self.known.config)

    def __repr__(self) -> str:
        config = f" in configuration {self.config}" if self.config else ""
        return f"<Standard: {self.known.name}{config}{', behind leads' if self._leads else ''}>"

    @property
    def _leads(self) -> dict[str, Sequence[Lead]]:
        return {side: parts for side, parts in (("hp", self.hp_lead), ("lc", self.lc_lead)) if parts}

    @property
    def origins(self) -> tuple[Origin, ...]:
        leads = (origin for lead in (*self.hp_lead, *self.lc_lead) for origin in lead.origins)
        return tuple(dict.fromkeys([*self.known.origins, *leads]))

    @property
    def description(self) -> Description:
        known = self.known
        facts = {**known.facts, **lead_facts(self.hp_lead, self.lc_lead), **occasion_facts(self.temperature, self.date)}
        notices = assumed_errors(map(str, (*self.hp_lead, *self.lc_lead))) | known.notices
        return Description(known.name, facts, dict(known.notes), notices, self.temperature)

    def on(self, date: datetime.date | None, occasion: str = "") -> Self:
        return replace(self, date=date, temperature=restated(self.temperature, occasion))

    @property
    def dc_resistance(self) -> Uncertain | None:
        dc = self.known.dc_resistance
        return None if dc is None else as_uncertain(dc * self._factor(self._changes()))

    def impedance(self, frequency: Any) -> Uncertain:
        checked = checked_frequencies(frequency)
        f = self._in_range(checked)
        z = as_uncertain(in_chunks(len(f), lambda rows: self.evaluate(self.inputs(f[rows]), f[rows])))
        self._warn(f, z)
        return z if checked.ndim else z[0]

    def inputs(self, frequency: Array) -> dict[str, Numeric]:
        known, f = self.known, self._in_range(frequency)
        between = Between(known.frequency, f)
        # The dc value's error is the same at every frequency, and must cancel in an ac-dc difference.
        dc = 1.0 if known.dc_resistance is None else known.dc_resistance / nominal(known.dc_resistance)
        values = {"z": dc * between.impedance(known.impedance(between.rows) / dc, known.is_smooth, known.key)}
        if known.sensitivity is not None:
            values["sensitivity"] = between.line(known.sensitivity[between.rows])
        values |= {f"change.{name}": value for name, value in self._changes().items()}
        for name, port in known.ports(between.rows).items() if self._leads else ():
            values[name] = between.quantity(port, known.is_smooth, name, known.key)
        for side, parts in self._leads.items():
            for number, part in enumerate(parts):
                values |= {f"{side}{number}.{name}": value for name, value in lead_inputs(part, f).items()}
        return values

    def evaluate(self, values: Mapping[str, Numeric], frequency: Array) -> Numeric:
        """Z / ((D + C·Z_port)_HP·(D + C·Z_port)_LC), where C and D are those of each lead's ABCD matrix.

        That is eq. 14 of Agustoni et al. 2023 with a lead in cascade with each connector, whose B/D is Z_port.
        """

        def part(prefix: str) -> dict[str, Numeric]:
            return {name.removeprefix(prefix): value for name, value in values.items() if name.startswith(prefix)}

        z = values["z"] * (1 + values.get("sensitivity", 0) * (self._factor(part("change.")) - 1))
        if not self._leads:
            return z
        omega = 2 * np.pi * np.atleast_1d(checked_frequencies(frequency))
        high, low = (
            chained([lead_chain(lead, part(f"{side}{n}."), omega) for n, lead in enumerate(parts)] or [THROUGH])
            for side, parts in (("hp", self.hp_lead), ("lc", self.lc_lead))
        )
        both = values["both"] if "both" in values else values["hp"] * values["lc"]
        return z / (high.d * low.d + high.c * low.d * values["hp"] + low.c * (high.d * values["lc"] + high.c * both))

    def _changes(self) -> dict[str, Numeric]:
        known = self.known
        return change_inputs(known.held, known.stated_at.temperature if self.temperature is None else self.temperature)

    def _factor(self, changes: Mapping[str, Numeric]) -> Numeric:
        return change_factor(changes, self.known.held.date, self.date or self.known.stated_at.date)

    def _in_range(self, frequency: Any) -> Array:
        f, known = np.atleast_1d(checked_frequencies(frequency)), self.known.frequency
        outside = f[(f < known[0] * (1 - SAME / 2)) | (f > known[-1] * (1 + SAME / 2))]
        if outside.size:
            low, high = (format_si(end, "Hz", 9) for end in known[[0, -1]])
            span = f"at {low}" if len(known) == 1 else f"from {low} to {high}"
            more = f" and {outside.size - 1} more" if outside.size > 1 else ""
            raise InputError(
                f"{self.known.origins[0].name} gives the standard only {span}, and is not extrapolated to "
                f"{format_si(outside[0], 'Hz', 9)}{more}; measure within that, or have the standard calibrated there"
            )
        return f

    def _warn(self, frequency: Array, z: Uncertain) -> None:
        known, name = self.known, self.known.origins[0].name
        warn_of_conditions(name, known.held, self.temperature, self.date, known.words, known.stated_at)
        for side in sorted(self._leads.keys() & known.doubts.keys()):
            warn(known.doubts[side])
        if len(known.frequency) == 2 and Between(known.frequency, frequency).is_between.any():
            warn(f"{name}: two frequencies cannot show how the standard runs between them; it needs three or more")
        is_rough = np.abs(z.u) > _FIRST_ORDER * np.abs(z.value)
        if is_rough.any():
            warn(
                f"{name}: at {is_rough.sum()} of {len(frequency)} frequencies, the first "
                f"{format_si(frequency[is_rough.argmax()], 'Hz', 4)}, the standard is uncertain by more than "
                f"{100 * _FIRST_ORDER:g} %, so its uncertainty is itself rough; do not calibrate with it there"
            )
