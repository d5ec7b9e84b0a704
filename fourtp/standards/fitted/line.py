"""The model of a fitted lead: a uniform, lossy line between two capacitances. Units are SI."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from fourtp.core import FitRecord, Origin, format_si, warn
from fourtp.core.constants import SPEED_OF_LIGHT
from fourtp.network.algebra import abcd_to_s, matrix
from fourtp.network.cascade import Chain, chained, uniform_line
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.storage import sources_of
from fourtp.uncertainty.words import with_uncertainty

UNITS = {
    "length": "m",  # electrical, at 1 GHz, without the skin's reactance
    "impedance": "ohm",
    "resistance": "ohm",  # at dc
    "skin": "ohm",  # the resistance, and the reactance, that the skin effect adds at 1 GHz
    "onset": "ohm",  # what the resistance gains beyond that, as the skin effect sets in
    "loss_tangent": "",
    "dispersion": "",  # the fraction by which the capacitance falls for each factor e in frequency
    "capacitance_1": "F",
    "capacitance_2": "F",
}
# How a part may depart from a uniform line. Each has a part that is odd about the middle, and one that is even.
DEPARTURES = ("steps", "spots", "contacts")
DEPARTURE_NAMES = tuple(f"{kind}_{part}" for kind in DEPARTURES for part in ("odd", "even"))
# A note of the fit. Files record these words.
UNLABELLED = "The VNA's errors have no calibration label, so this lead shares them with no other."

_REFERENCE = 2e9 * np.pi  # rad/s
ONSET = (2 * 100e3 / 1e9) ** 0.5  # a copper wire of 0.5 mm is one skin depth in radius near 100 kHz
_LEAST_DISPERSED = 1e-3  # of the reference; the capacitance is constant below 1 MHz
_FAR_ABOVE = 1.5  # times the top of the band


def angle_of(length: Numeric, omega: Numeric) -> Numeric:
    """The phase in rad of an electrical length."""
    return omega * length / SPEED_OF_LIGHT


def line_chain(values: Mapping[str, Numeric], omega: Array, odd: Numeric = 0.0, even: Numeric = 0.0) -> Chain:
    """The ABCD matrix. `odd` and `even` are a small departure, which adds S21·(±odd + j·even) to S11 and S22."""
    x, angle, impedance = omega / _REFERENCE, angle_of(values["length"], omega), values["impedance"]
    # This tends to (1 + j)·√x, the surface impedance, and is that of a plain resistance and inductance near dc.
    root = np.sqrt(ONSET**2 + 2j * x)
    conductors = values["resistance"] + values["skin"] * (root - ONSET) + values["onset"] * (1 - ONSET / root)
    dielectric = 1 - 1j * values["loss_tangent"] - values["dispersion"] * np.log(np.hypot(x, _LEAST_DISPERSED))
    a, b, c, d = uniform_line(conductors + 1j * angle * impedance, 1j * angle / impedance * dielectric)
    line = Chain(a + odd, b + 1j * even * impedance, c - 1j * even / impedance, d - odd)
    first, second = (Chain(1, 0, 1j * omega * values[f"capacitance_{port}"], 1) for port in (1, 2))
    return chained([first, line, second])


def s_of(chain: Chain) -> Numeric:
    """At 50 Ω."""
    return abcd_to_s(matrix([chain[:2], chain[2:]]))


def departure_shapes(angle: Array) -> dict[str, tuple[Array, Array]]:
    """`odd` and `even` (frequencies, places), for a flaw of unit size that is as likely at one place as at another.

    To first order, an excess of impedance at t, from −1 to 1 along the line, reflects jθ·exp(−jθt)·S21. What a
    uniform excess would reflect is taken away, as the impedance holds it. A step is a sum of such spots, and a
    contact's resistance reflects the same at all frequencies.
    """
    count = int(min(2 * angle.max() + 12, 400))
    theta, places = angle[:, None], (2 * np.arange(count) + 1) / count - 1
    spots = np.stack([theta * np.sin(theta * places), theta * np.cos(theta * places) - np.sin(theta)]) / count**0.5
    kinds = {"steps": 2 * (np.cumsum(spots, axis=-1) - spots / 2) / count, "spots": spots}
    return {kind: (odd, even) for kind, (odd, even) in (kinds | {"contacts": spots / (1j * theta)}).items()}


def departure_sizes(angle: Numeric) -> dict[str, tuple[Numeric, Numeric]]:
    """Smooth curves through the root sums of squares of those shapes. All vanish at dc, the even ones faster."""
    rising = angle / np.sqrt(3 + angle**2)
    both = {"steps": angle**2 / np.sqrt(7.5 + angle**4 / 2), "spots": angle * rising, "contacts": -1j * rising}
    return {kind: (size * np.sqrt(1 - rising**2 / 2), size * rising / 2**0.5) for kind, size in both.items()}


@dataclass(frozen=True, eq=False, repr=False)
class FittedLead:
    """A cable or an adapter as `fit_lead` found it. It serves wherever a lead does.

    Attributes:
        parameters: The line's values in SI units, by names such as "length" and "impedance".
        fit: The record of its fit, with the `band` in Hz.
        origin: The file that it was read from, or None.
        reverse: Whether its port 2 faces the analyser, or the VNA.
    """

    parameters: dict[str, Numeric]
    fit: FitRecord
    origin: Origin | None = field(default=None, kw_only=True)
    reverse: bool = field(default=False, kw_only=True)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files that it rests on."""
        first, *others = self.fit.inputs
        return (self.origin,) if self.origin else (replace(first, warnings=self.fit.warnings), *others)

    @property
    def name(self) -> str:
        """That of its file, or else of its first sweep."""
        return self.origins[0].name

    def reversed(self) -> Self:
        """The same part, with the same errors, turned round."""
        return replace(self, reverse=not self.reverse)

    def __str__(self) -> str:
        band = " to ".join(format_si(f, "Hz", 4) for f in self.fit.band)
        return f"{self._in_short()}, fitted from {band}; {self.fit.uncertainty}"

    def __repr__(self) -> str:
        return f"<FittedLead: {self._in_short()}>"

    def _in_short(self) -> str:
        length, impedance = (with_uncertainty(self.parameters[name], UNITS[name]) for name in ("length", "impedance"))
        return f"{self.name}{', reversed' if self.reverse else ''}, a line of {length} and {impedance}"

    def _inputs(self, frequency: Array) -> dict[str, Numeric]:
        top = self.fit.band[1]
        if frequency.max(initial=0) > _FAR_ABOVE * top:
            warn(
                f"{self.name} was fitted only up to {format_si(top, 'Hz', 4)} and is used far above that, where "
                "nothing has checked that it is a line; fit the lead over a wider band"
            )
        return self.parameters

    def _chain(self, values: Mapping[str, Numeric], omega: Array) -> Chain:
        sizes = departure_sizes(angle_of(values["length"], omega))
        odd = sum(values[f"{kind}_odd"] * size for kind, (size, _) in sizes.items())
        even = sum(values[f"{kind}_even"] * size for kind, (_, size) in sizes.items())
        a, b, c, d = line_chain(values, omega, odd, even)
        return Chain(d, b, c, a) if self.reverse else Chain(a, b, c, d)


def warn_if_unrelated(leads: Iterable[object]) -> None:
    """Parts that one calibration measured are off in the same way, and only a label can say that it was one."""
    unlabelled = [lead for lead in leads if isinstance(lead, FittedLead) and UNLABELLED in lead.fit.notes]
    names = {tuple(sources_of(lead.parameters["steps_odd"])): lead.name for lead in unlabelled}  # one for each part
    if len(names) > 1:
        warn(
            f"the VNA's errors in {' and '.join(names.values())} are taken as independent, which claims too little if "
            'one calibration measured them; fit each with a VNA file that has its label, as in calibration = "May"'
        )
