"""Sweeps of one device, with their uncertainty: their own, or that of the VNA that took them."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from fourtp.core.errors import InputError, warn
from fourtp.core.provenance import Origin
from fourtp.core.units import format_si
from fourtp.network.algebra import renormalize
from fourtp.network.fourterminal import four_terminal_pair, with_gradient
from fourtp.network.sweep import Sweep, as_sweep, port_order, same_grid
from fourtp.uncertainty import Array, Numeric, Uncertain, mean_of, nominal
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.parts import contracted
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.error_model import OPTIONAL_TERMS, Errors, Vna, effect_of_errors, unknown_errors, with_errors
from fourtp.vna.stated import Stated

Rows = slice | Array


class Measured:
    """One sweep of any number of ports, or the mean of repeated ones.

    A sweep's own uncertainty takes the place of the default VNA errors. Errors given as `vna` are added to it.
    """

    def __init__(self, sweeps: Sequence[Sweep], vna: Vna | None) -> None:
        if not isinstance(vna, Vna | None):
            raise InputError("vna must be a Vna, such as load_vna returns")
        self._sweeps = _aligned(sweeps)
        self._order = list(range(self._sweeps[0].ports))
        self._vna = vna or Vna()
        keys = {identity_of(self.frequency, nominal(sweep.s)) for sweep in self._sweeps}
        if len(keys) < len(self._sweeps):
            raise InputError(f"{self.name}: the same sweep is given twice, which is no repeat; give each once")
        self._key = identity_of(*sorted(keys))
        own = isinstance(self._sweeps[0].s, Uncertain)
        self._stated = Stated(self._sweeps, self._key, shared_key=self._key) if own else None
        self._modelled = vna is not None or not all(sweep._holds_vna_errors for sweep in self._sweeps)
        self._share_errors(self._key)
        self._warn_of_scatter()

    def _share_errors(self, key: str) -> None:
        self._calibration = self._vna._calibration_key(key)
        self._errors = unknown_errors(len(self.frequency), len(self._order), self._calibration, self._key)

    @cached_property
    def _only_per_point(self) -> bool:
        """Whether it has uncertainties of its own that do not say how they are correlated across frequency."""
        return self._stated is not None and self._stated.only_per_point

    def _in_calibration(self, key: str) -> Any:
        """A copy that shares its systematic errors with others of this key, unless its calibration has a label."""
        other = copy.copy(self)
        other._share_errors(key)
        other._stated = self._stated and replace(self._stated, shared_key=key)
        return other

    def _with_noise(self, fraction: Array) -> Any:
        """A copy in which all frequencies share the stated per-point uncertainty, but for this fraction of it."""
        other = copy.copy(self)
        other._stated = self._stated and replace(self._stated, noise=fraction)
        return other

    @property
    def frequency(self) -> Array:
        """In Hz."""
        return self._sweeps[0].frequency

    @property
    def name(self) -> str:
        return ", ".join(sweep.name for sweep in self._sweeps)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files that the result rests on."""
        return (*(sweep.origin for sweep in self._sweeps), *filter(None, [self._vna.origin]))

    @property
    def uncertainty_from(self) -> str:
        """Where the uncertainty came from, in words."""
        parts = [sweep.uncertainty_from or "the sweep's own" for sweep in self._sweeps if self._stated]
        if self._modelled:
            parts.append(self._vna._described())
        if len(self._sweeps) > 1:
            parts.append(f"scatter of {len(self._sweeps)} sweeps")
        return "; ".join(dict.fromkeys(parts))

    def _as_sweep(self) -> Sweep:
        """With all of its uncertainty."""
        s, first = in_chunks(len(self.frequency), self._s), self._sweeps[0]
        reference = self._reference(slice(None))
        return replace(first, s=s, reference=reference, uncertainty_from=self.uncertainty_from, lacks_vna_errors=False)

    def _reference(self, rows: Rows) -> Array:
        return self._sweeps[0].reference[rows][:, self._order]

    def _s(self, rows: Rows, exact: bool = False) -> Numeric:
        """S at some points. The sensitivities of a long sweep are too large to hold all at once."""
        if exact:
            return self._ordered(np.mean([nominal(sweep.s)[rows] for sweep in self._sweeps], axis=0))
        return self._s_from(self._inputs(rows), rows)

    def _inputs(self, rows: Rows) -> dict[str, Numeric]:
        """Each has a first axis over the points, or one of length 1."""
        count, samples = len(self._sweeps), np.stack([nominal(sweep.s)[rows] for sweep in self._sweeps])
        values = {"s": samples[0] if count == 1 else mean_of(samples, "repeats", key=self._key)}
        if self._modelled:
            values |= {name: term[None] for name, term in self._errors._asdict().items() if name != "noise"}
            # The scatter of repeats holds their noise too, but few repeats estimate it poorly, so both count.
            values["noise"] = self._errors.noise[rows] / count**0.5
            values |= {term: 0.0 for term in OPTIONAL_TERMS if not self._vna._has(term)}
        return values | ({"stated": self._stated.errors(rows)} if self._stated else {})

    def _s_from(self, values: Mapping[str, Numeric], rows: Rows) -> Numeric:
        s = values["s"]
        if self._modelled:
            s = with_errors(s, self.frequency[rows], self._vna, Errors(*(values[name] for name in Errors._fields)))
        return self._ordered(s + values["stated"] if "stated" in values else s)

    def _ordered(self, s: Numeric) -> Numeric:
        return s if self._order == sorted(self._order) else s[..., self._order, :][..., self._order]

    def _s50(self, rows: Rows, exact: bool = False) -> Numeric:
        """Referred to 50 Ω."""
        return self._at_50_ohm(self._s(rows, exact), rows)

    def _at_50_ohm(self, s: Numeric, rows: Rows) -> Numeric:
        reference = self._reference(rows)
        return s if np.all(reference == 50) else renormalize(s, reference)

    def _warn_of_scatter(self) -> None:
        first, *others = self._sweeps
        expected = max(
            1e-3, *(self._vna._size(term, self.frequency).max() for term in ("noise", "directivity", "match"))
        )
        for other in others:
            difference = np.abs(nominal(other.s) - nominal(first.s)).max()
            if difference > 30 * expected:
                warn(
                    f"{other.name} differs from {first.name} by up to {difference:.2g} in S. They are averaged "
                    "as repeats; check that they show the same device, cabled in the same way"
                )


class Measurement(Measured):
    """A four-port sweep, or the mean of repeated ones, with its ports in the order P1 to P4. See `extract`."""

    def __init__(self, sweeps: Sequence[Sweep], vna: Vna | None, ports: Sequence[int]) -> None:
        super().__init__(sweeps, vna)
        self._order = port_order(ports)

    def impedance(self, config: int) -> Uncertain:
        """The 4TP impedance in ohms at each frequency; NaN, with a warning, where it is undefined."""
        z = in_chunks(len(self.frequency), lambda rows: self._impedance(config, rows))
        undefined = self.frequency[np.isnan(z.value)]
        if undefined.size:
            more = f" and {undefined.size - 1} more points" if undefined.size > 1 else ""
            warn(
                f"{self.name}: the impedance in configuration {config} is undefined at "
                f"{format_si(undefined[0], 'Hz')}{more}, as no current leaves LC; no number is given there"
            )
        return z

    def _warn_of_cabling(self) -> None:
        """At low frequency far more passes between the two ports of one end than along the resistor."""
        row = np.array([self.frequency.argmin()])
        s = np.abs(self._s50(row, exact=True)[0])
        for other, (c, d) in ((2, (1, 3)), (3, (1, 2))):
            if self.frequency[row[0]] < 1e8 and min(s[0, other], s[c, d]) > max(0.55, 1.5 * max(s[0, 1], s[2, 3])):
                warn(
                    f"{self.name}: P1 seems to share its end with P{other + 1}, not with P2; check the cabling and "
                    "--ports. fourtp fit names the order that fits"
                )

    def _impedance(self, config: int, rows: Rows, exact: bool = False) -> Numeric:
        if exact:
            return four_terminal_pair(self._s(rows, exact), config, self._reference(rows))
        values, back = self._inputs(rows), np.argsort(self._order)
        s = nominal(values["s"])
        z, gradient = with_gradient(self._ordered(s), config, self._reference(rows))
        gradient = gradient[:, back][:, :, back]
        change = contracted(values["s"] + values.get("stated", 0), gradient)
        if self._modelled:
            errors = Errors(*(values[name] for name in Errors._fields))
            change = change + effect_of_errors(gradient, s, self.frequency[rows], self._vna, errors)
        return with_value(change, z)


def _aligned(sweeps: Sequence[Sweep]) -> list[Sweep]:
    if not sweeps:
        raise InputError("give at least one sweep")
    first = sweeps[0]
    for sweep in sweeps[1:]:
        if not same_grid(sweep.frequency, first.frequency):
            raise InputError(
                f"{sweep.name} and {first.name} have different frequencies. Several sweeps are averaged "
                "as repeats of one device; give these one at a time"
            )
        if isinstance(sweep.s, Uncertain) != isinstance(first.s, Uncertain):
            raise InputError(
                f"only one of {sweep.name} and {first.name} has its own uncertainties; export all repeats alike"
            )
    return [sweep.renormalized(first.reference) for sweep in sweeps]


def as_repeats(sweeps: Any, ports: int) -> list[Sweep]:
    return [as_sweep(sweep, ports) for sweep in (sweeps if isinstance(sweeps, list | tuple) else [sweeps])]


def extract(sweeps: Any, *, vna: Vna | None = None, ports: Sequence[int] = (1, 2, 3, 4)) -> Measurement:
    """A four-port sweep, or a list of repeated ones, ready to give its 4TP impedance.

    `ports` lists the VNA ports that P1, P2, P3 and P4 were connected to.
    """
    return Measurement(as_repeats(sweeps, 4), vna, ports)
