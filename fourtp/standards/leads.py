"""Cables and adapters in the HP and LC leads. Port 1 of each faces the analyser."""

import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from fourtp.core import InputError, Origin, format_si, public, warn
from fourtp.network.algebra import s_to_abcd
from fourtp.network.cascade import Chain, cable
from fourtp.network.sweep import Sweep, spline
from fourtp.standards.fitted.line import FittedLead
from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty, uncertain
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.create import QuantityLike, as_input, warn_if_exact
from fourtp.uncertainty.sources import identity_of
from fourtp.uncertainty.storage import sources_of
from fourtp.vna.error_model import Vna
from fourtp.vna.measurement import Measured

_LINE = {  # the unit and the range of each quantity
    "length": ("m", 0, 10),
    "impedance": ("ohm", 1, 1000),
    "relative_permittivity": ("", 1, 100),
    "resistance": ("ohm", 0, 100),
}


class Line:
    """A uniform line. Each value is a number in SI units, text such as "45 ± 1 mm", or an uncertain number.

    With the default permittivity, `length` is the electrical length. Lines of the same description
    share their inputs, as parts of one make are likely to be off in the same way.

    Args:
        length: A length in m, such as "45 ± 1 mm".
        impedance: A characteristic impedance in ohms.
        relative_permittivity: A number from 1 up, for its dielectric.
        resistance: A resistance in ohms, that of the whole line in series.
    """

    origins: tuple[Origin, ...] = ()

    @public
    def __init__(
        self,
        length: QuantityLike,
        impedance: QuantityLike = "50 ± 1 ohm",
        relative_permittivity: QuantityLike = 1.0,
        resistance: QuantityLike = 0.0,
    ) -> None:
        self._values = {}
        scope = ""
        arguments = length, impedance, relative_permittivity, resistance
        for (name, (unit, low, high)), given in zip(_LINE.items(), arguments, strict=True):
            self._values[name] = value = as_input(given, unit, f"lead.{name}", "leads", scope)
            # A line of another length is another part, though its other values read the same.
            scope = identity_of(scope, *(source.id for source in sources_of(value)), nominal(value))
            if not low <= nominal(value) <= high:
                limits = f"{format_si(low, unit)} and {format_si(high, unit)}"
                raise InputError(f"a lead's {name} must lie between {limits}; check it and its unit")
        warn_if_exact(self._values["length"], "a lead's length", "45 ± 1 mm")

    def __str__(self) -> str:
        def shown(name: str) -> str:
            unit = _LINE[name][0]
            value, u = nominal(self._values[name]), standard_uncertainty(self._values[name])
            return f"{name.replace('_', ' ')} {format_si(value, unit)}{f' ± {format_si(u, unit, 2)}' if u else ''}"

        return "line of " + ", ".join(shown(name) for name, value in self._values.items() if nominal(value))

    def __repr__(self) -> str:
        return f"<Line: {self}>"

    def _inputs(self, frequency: Array) -> dict[str, Numeric]:
        return self._values

    @staticmethod
    def _chain(values: Mapping[str, Numeric], omega: Array) -> Chain:
        length = values["length"] * np.sqrt(values["relative_permittivity"])
        return cable(omega, length, values["impedance"], values["resistance"])


class TwoPort:
    """A measured cable or adapter: a sweep or a list of repeats, with its own uncertainty or that of `vna`."""

    def __init__(self, sweeps: Sequence[Sweep], vna: Vna | None, reverse: bool) -> None:
        self._measured, self._reverse = Measured(sweeps, vna), reverse
        self._known, self._rows = np.unique(self._measured.frequency, return_index=True)
        self.origins = self._measured.origins
        if np.abs(self._measured.s50(self._rows[:1], exact=True)[0, 1, 0]) < 0.9:
            raise InputError(f"{self._measured.name}: too little passes through it for a lead; check the file")

    def __str__(self) -> str:
        return f"{self._measured.name}{', reversed' if self._reverse else ''}; {self._measured.uncertainty_from}"

    def __repr__(self) -> str:
        return f"<TwoPort: {self._measured.name}{', reversed' if self._reverse else ''}>"

    def _inputs(self, frequency: Array) -> dict[str, Numeric]:
        known, name = self._known, self._measured.name
        if frequency.max() > known[-1] * (1 + 1e-8):
            raise InputError(
                f"{name} ends at {format_si(known[-1], 'Hz')} and is not extrapolated; measure it up to "
                f"{format_si(frequency.max(), 'Hz')}, or give it as a length of line"
            )
        s = self._s(np.clip(frequency, known[0], known[-1]))
        s = (s + np.swapaxes(s, 1, 2)) / 2  # it is reciprocal
        abcd = s_to_abcd(s[:, ::-1, ::-1] if self._reverse else s)
        a, b, c, d = abcd[:, 0, 0], abcd[:, 0, 1], abcd[:, 1, 0], abcd[:, 1, 1]
        below = frequency < known[0] * (1 - 1e-8)
        if not below.any():
            return {"a": a, "b": b, "c": c, "d": d}
        if np.abs(50 * nominal(c)[below]).max() > 0.2:
            raise InputError(
                f"{name} starts at {format_si(known[0], 'Hz')}, where it is not short; measure it lower down"
            )
        warn(f"{name} starts at {format_si(known[0], 'Hz')}; below that it is taken to tend to a plain wire at dc")
        # The leading terms of a short two-port. What differs from a wire, its error included, falls with the frequency.
        x = np.where(below, frequency / known[0], 1)
        a, d = (1 + x**2 * (part.real - 1) + 1j * x * part.imag for part in (a, d))
        return {"a": a, "b": b.real + 1j * x * b.imag, "c": x * c, "d": d}

    def _s(self, frequency: Array) -> Numeric:
        """Between the points, the value comes from a spline and the uncertainty from the nearest one."""
        known, measured = self._known, self._measured
        nearest = np.searchsorted((known[1:] + known[:-1]) / 2, frequency)
        s = measured.s50(self._rows[nearest])
        if np.allclose(known[nearest], frequency, rtol=1e-8, atol=0):
            return s
        if len(known) >= 8:
            values, error = spline(known, measured.s50(self._rows, exact=True), frequency)
            if error.max() < 3e-3:
                key = self._measured.key
                unit = uncertain(np.zeros((2, 2), complex), 1.0, "lead.interpolation", group="leads", key=key)
                return with_value(s, values) + unit * error[:, None, None]
        raise InputError(f"{measured.name} is too coarse to interpolate; measure it at more frequencies")

    @staticmethod
    def _chain(values: Mapping[str, Numeric], omega: Array) -> Chain:
        return Chain(**values)


Lead = Line | TwoPort | FittedLead


def lead_inputs(lead: Lead, frequency: Array) -> dict[str, Numeric]:
    """The quantities that `lead_chain` needs at these frequencies in Hz."""
    return lead._inputs(frequency)


def lead_chain(lead: Lead, values: Mapping[str, Numeric], omega: Array) -> Chain:
    """The lead's ABCD matrix, from its inputs or from draws of them."""
    return lead._chain(values, omega)


def lead_facts(hp_lead: Sequence[Lead], lc_lead: Sequence[Lead]) -> dict[str, str]:
    sides = {"HP lead": hp_lead, "LC lead": lc_lead}
    return {label: "; then ".join(map(str, parts)) for label, parts in sides.items() if parts}


def errors_behind(leads: Iterable[Lead]) -> list[str]:
    """In words, where the uncertainty of each fitted lead came from."""
    return [f"for {lead.name}, {lead.fit.uncertainty}" for lead in leads if isinstance(lead, FittedLead)]


def is_length(text: str) -> bool:
    """Whether text that describes a lead is a length, and not the name of a file."""
    return bool(re.match(r"[\s(]*[-+]?[.,]?\d", text)) and not re.search(r"\.[A-Za-z]\w*$", text)
