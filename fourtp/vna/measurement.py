"""Sweeps of one device, with their uncertainty: their own, or that of the VNA that took them."""

import copy
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from fourtp.core import InputError, Origin, format_si, warn
from fourtp.network.algebra import renormalize
from fourtp.network.fourterminal import four_terminal_pair, with_gradient
from fourtp.network.sweep import Sweep, holds_vna_errors, port_order, rests_on_a_kit, same_grid
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.create import mean_in_order
from fourtp.uncertainty.parts import contracted
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.error_model import (
    OPTIONAL_TERMS,
    Errors,
    Vna,
    effect_of_errors,
    origins_of,
    size_of,
    unknown_errors,
    with_errors,
)
from fourtp.vna.shapes import VARIANCE
from fourtp.vna.stated import Stated

Rows = slice | Array


class Measured:
    """One sweep of any number of ports, or the mean of repeated ones.

    A sweep's own uncertainty takes the place of the default VNA errors. Errors given as `vna` are added to it.
    """

    def __init__(self, sweeps: Sequence[Sweep], vna: Vna | None) -> None:
        self.sweeps = _aligned(sweeps)
        self.order = list(range(self.sweeps[0].ports))
        self.vna = vna or Vna()
        keys = {identity_of(self.frequency, nominal(sweep.s)): sweep for sweep in self.sweeps}
        if len(keys) < len(self.sweeps):
            raise InputError(f"{self.name}: the same sweep is given twice, which is no repeat; give each once")
        self.key = identity_of(*sorted(keys))
        self._repeats = [keys[key] for key in sorted(keys)]  # so that the order in which they came means nothing
        own = isinstance(self.sweeps[0].s, Uncertain)
        self.stated = Stated(self._repeats, self.key, shared_key=self.key) if own else None
        self.modelled = vna is not None or not all(holds_vna_errors(sweep) for sweep in self.sweeps)
        self._share_errors(self.key)
        self._warn_of_scatter()

    def _share_errors(self, key: str) -> None:
        self.calibration = self.vna._calibration_key(key)
        self._errors = unknown_errors(len(self.frequency), len(self.order), self.calibration, self.key)

    @cached_property
    def only_per_point(self) -> bool:
        """Whether it has uncertainties of its own that do not say how they are correlated across frequency."""
        return self.stated is not None and self.stated.only_per_point

    def in_calibration(self, key: str) -> Any:
        """A copy that shares its systematic errors with others of this key, unless its calibration has a label."""
        other = copy.copy(self)
        other._share_errors(key)
        other.stated = self.stated and replace(self.stated, shared_key=key)
        return other

    @property
    def from_a_kit(self) -> bool:
        """Whether it was corrected from raw readings, and nothing was stated of what a calibration cannot know."""
        return not self.modelled and rests_on_a_kit(self.sweeps[0].s)

    def combining(self) -> Any:
        """A copy for a job that combines frequencies.

        An error of unknown shape has half of its variance in smooth shapes and half in echoes. It may lie wholly in
        either, and only one kind averages down, so here each gets the whole.
        """
        other = copy.copy(self)
        other.stated = self.stated and replace(self.stated, widening=VARIANCE**0.5)
        return other

    def with_noise(self, fraction: Array) -> Any:
        """A copy in which all frequencies share the stated per-point uncertainty, but for this fraction of it."""
        other = copy.copy(self)
        other.stated = self.stated and replace(self.stated, noise=fraction)
        return other

    @property
    def frequency(self) -> Array:
        """In Hz."""
        return self.sweeps[0].frequency

    @property
    def name(self) -> str:
        return ", ".join(sweep.name for sweep in self.sweeps)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files that the result rests on."""
        return (*(sweep.origin for sweep in self.sweeps), *origins_of(self.vna))

    @property
    def uncertainty_from(self) -> str:
        """Where the uncertainty came from, in words."""
        parts = [sweep.uncertainty_from or "the sweep's own" for sweep in self.sweeps if self.stated]
        if self.modelled:
            parts.append(self.vna._described())
        if len(self.sweeps) > 1:
            parts.append(f"scatter of {len(self.sweeps)} sweeps")
        return "; ".join(dict.fromkeys(parts))

    def as_sweep(self) -> Sweep:
        """With all of its uncertainty."""
        s, first = in_chunks(len(self.frequency), self.s), self.sweeps[0]
        reference = self.reference(slice(None))
        return replace(first, s=s, reference=reference, uncertainty_from=self.uncertainty_from, lacks_vna_errors=False)

    def reference(self, rows: Rows) -> Array:
        return self.sweeps[0].reference[rows][:, self.order]

    def s(self, rows: Rows, exact: bool = False) -> Numeric:
        """S at some points. The sensitivities of a long sweep are too large to hold all at once."""
        if exact:
            return self.ordered(np.mean([nominal(sweep.s)[rows] for sweep in self._repeats], axis=0))
        return self.s_from(self.inputs(rows), rows)

    def inputs(self, rows: Rows) -> dict[str, Numeric]:
        """Each has a first axis over the points, or one of length 1."""
        count, samples = len(self.sweeps), np.stack([nominal(sweep.s)[rows] for sweep in self._repeats])
        values = {"s": samples[0] if count == 1 else mean_in_order(samples, "repeats", None, f"sorted {self.key}")}
        if self.modelled:
            values |= {name: term[None] for name, term in self._errors._asdict().items() if name != "noise"}
            # The scatter of repeats holds their noise too, but few repeats estimate it poorly, so both count.
            values["noise"] = self._errors.noise[rows] / count**0.5
            values |= {term: 0.0 for term in OPTIONAL_TERMS if not self.vna._has(term)}
        return values | ({"stated": self.stated.errors(rows)} if self.stated else {})

    def s_from(self, values: Mapping[str, Numeric], rows: Rows) -> Numeric:
        s = values["s"]
        if self.modelled:
            s = with_errors(s, self.frequency[rows], self.vna, Errors(*(values[name] for name in Errors._fields)))
        return self.ordered(s + values["stated"] if "stated" in values else s)

    def ordered(self, s: Numeric) -> Numeric:
        return s if self.order == sorted(self.order) else s[..., self.order, :][..., self.order]

    def s50(self, rows: Rows, exact: bool = False) -> Numeric:
        """Referred to 50 Ω."""
        return self.at_50_ohm(self.s(rows, exact), rows)

    def at_50_ohm(self, s: Numeric, rows: Rows) -> Numeric:
        reference = self.reference(rows)
        return s if np.all(reference == 50) else renormalize(s, reference)

    def _warn_of_scatter(self) -> None:
        first, *others = self.sweeps
        expected = max(
            1e-3, *(size_of(self.vna, term, self.frequency).max() for term in ("noise", "directivity", "match"))
        )
        for other in others:
            difference = np.abs(nominal(other.s) - nominal(first.s)).max()
            if difference > 30 * expected:
                warn(
                    f"{other.name} differs from {first.name} by up to {difference:.2g} in S. They are averaged "
                    "as repeats; check that they show the same device, cabled in the same way"
                )


class FourPort(Measured):
    """A four-port sweep, or the mean of repeated ones, with its ports in the order P1 to P4."""

    def __init__(self, sweeps: Sequence[Sweep], vna: Vna | None, ports: Sequence[int] | str) -> None:
        super().__init__(sweeps, vna)
        self.order = port_order(ports)

    def impedance(self, config: int) -> Uncertain:
        """The 4TP impedance in ohms at each frequency; NaN, with a warning, where it is undefined."""
        z = in_chunks(len(self.frequency), lambda rows: self.impedance_at(config, rows))
        undefined = self.frequency[np.isnan(z.value)]
        if undefined.size:
            more = f" and {undefined.size - 1} more points" if undefined.size > 1 else ""
            warn(
                f"{self.name}: the impedance in configuration {config} is undefined at "
                f"{format_si(undefined[0], 'Hz')}{more}, as no current leaves LC; no number is given there"
            )
        return z

    def warn_of_cabling(self) -> None:
        """At low frequency far more passes between the two ports of one end than along the resistor."""
        row = np.array([self.frequency.argmin()])
        s = np.abs(self.s50(row, exact=True)[0])
        for other, (c, d) in ((2, (1, 3)), (3, (1, 2))):
            if self.frequency[row[0]] < 1e8 and min(s[0, other], s[c, d]) > max(0.55, 1.5 * max(s[0, 1], s[2, 3])):
                warn(
                    f"{self.name}: P1 seems to share its end with P{other + 1}, not with P2; check the cabling and "
                    "`ports`. A fit names the order that fits"
                )

    def impedance_at(self, config: int, rows: Rows, exact: bool = False) -> Numeric:
        if exact:
            return four_terminal_pair(self.s(rows, exact), config, self.reference(rows))
        values, back = self.inputs(rows), np.argsort(self.order)
        s = nominal(values["s"])
        z, gradient = with_gradient(self.ordered(s), config, self.reference(rows))
        gradient = gradient[:, back][:, :, back]
        change = contracted(values["s"] + values.get("stated", 0), gradient)
        if self.modelled:
            errors = Errors(*(values[name] for name in Errors._fields))
            change = change + effect_of_errors(gradient, s, self.frequency[rows], self.vna, errors)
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
