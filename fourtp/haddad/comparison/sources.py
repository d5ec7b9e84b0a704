"""Measurement, field model, circuit model and bare core, side by side."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fourtp.core import AT_THE_VNA, InputError, Origin, counted, format_si, frequencies_or, warn
from fourtp.haddad.fitting.adapters import WithoutAdapters
from fourtp.haddad.fitting.dfactors import CONFIG_AND_PORT, branch_signs, modelled_d
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import between_blocks, block_where_known, cascaded, stub_of
from fourtp.network.fourterminal import four_terminal_pair
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, Numeric, Uncertain
from fourtp.uncertainty.array import as_uncertain, with_value
from fourtp.uncertainty.chunks import in_chunks
from fourtp.vna.measurement import FourPort, Rows

MEASURED, FIELD, CIRCUIT, CORE = "measured", "field", "circuit", "core"
_FULL_SWEEP = "1MHz:3GHz:201"

# A fitted model rests on so many inputs that its sensitivities over a long sweep are too large to hold at once.
AtRows = Callable[[Rows], Uncertain]


class DFactor(NamedTuple):
    value: Array  # at every frequency
    at: AtRows


@dataclass(frozen=True, eq=False)
class Comparison:
    """`fourtp.Comparison` describes the fields."""

    resistor: Resistor
    frequency: Array
    sources: tuple[str, ...]
    origins: tuple[Origin, ...]
    _measurement: FourPort | None
    _rows: Array  # of the measurement
    _field: Array  # the four-port
    _block: Sweep | None
    _uncertain: tuple[Sweep, Array, float] | None = None  # a block with uncertainty, its row for each of ours, its stub

    @property
    def reference(self) -> str:
        """The source that differences are taken from."""
        return MEASURED if MEASURED in self.sources else CIRCUIT

    def impedance(self, source: str, config: int) -> Uncertain:
        """The 4TP impedance in ohms.

        Args:
            source: One of `sources`.
            config: A configuration from 1 to 8.
        """
        return self._impedance(source, config)(slice(None))

    def _impedance(self, source: str, config: int) -> AtRows:
        if source not in self.sources:
            raise InputError(f'this comparison has no "{source}"; choose from {", ".join(self.sources)}')
        if source == MEASURED and self._measurement:
            measured = self._measurement.impedance(config)
            return lambda rows: measured[self._rows[rows]]
        if source == FIELD and self._uncertain:
            return lambda rows: self._uncertain_field(config, rows)
        if source == FIELD:
            with np.errstate(invalid="ignore"):
                field = as_uncertain(four_terminal_pair(self._field, config))
            return lambda rows: field[rows]
        if source == CORE:
            return lambda rows: self.resistor.core_impedance(self.frequency[rows])
        return lambda rows: self.resistor.impedance(self.frequency[rows], config)

    def _uncertain_field(self, config: int, rows: Rows) -> Uncertain:
        assert self._uncertain is not None
        block, own, stub = self._uncertain
        s = cascaded(self.resistor, block.s[own[rows]], block.frequency[own[rows]], stub)
        with np.errstate(invalid="ignore"):
            return as_uncertain(four_terminal_pair(with_value(s, self._field[rows]), config))

    def d_factor(self, source: str, connector: str) -> Uncertain:
        """√(Z_AB / Z) from the whole four-port; NaN if the sweep starts too high to tell its sign.

        Args:
            source: One of `sources`.
            connector: "C1" or "C2".
        """
        return self._d_factor(source, connector).at(slice(None))

    def _d_factor(self, source: str, connector: str) -> DFactor:
        if connector not in CONFIG_AND_PORT:
            raise InputError(f'there is no connector "{connector}"; choose C1 or C2')
        config, count = CONFIG_AND_PORT[connector][0], len(self.frequency)

        def modelled(rows: Rows) -> Uncertain:
            return modelled_d(self.resistor, self.frequency[rows], connector)

        if source == CIRCUIT:
            plain = without_uncertainty(self.resistor)
            values = in_chunks(count, lambda rows: modelled_d(plain, self.frequency[rows], connector).value)
            return DFactor(values, modelled)
        with np.errstate(all="ignore"):
            impedance = self._impedance(source, config)

        def root(rows: Rows) -> Numeric:
            with np.errstate(all="ignore"):
                core = self.resistor.core_impedance(self.frequency[rows])
                return np.sqrt((core.value if source == FIELD and not self._uncertain else core) / impedance(rows))

        def signed(rows: Rows) -> Uncertain:
            with np.errstate(all="ignore"):
                return root(rows) * signs[rows]

        roots = in_chunks(count, lambda rows: root(rows).value)
        known = roots[np.isfinite(roots)]
        followed = known.size and abs(known[0] - 1) < 0.5
        with np.errstate(all="ignore"):
            signs = branch_signs(self.frequency, roots) if followed else np.full(count, np.nan)
            return DFactor(roots * signs, signed)

    def resonance(self, source: str, connector: str) -> Numeric:
        """The lowest frequency in Hz at which the real part of D passes zero; NaN if the sweep does not show it.

        Args:
            source: One of `sources`.
            connector: "C1" or "C2".
        """
        return self._zero_of(self._d_factor(source, connector))

    def _zero_of(self, d: DFactor) -> Numeric:
        below = np.flatnonzero(d.value.real < 0)
        if not below.size or below[0] == 0 or self.frequency[below[0]] > 1.25 * self.frequency[below[0] - 1]:
            return np.nan
        # Right at its zero a measured root is at its least certain, so the points lie 2 % to either side.
        f = self.frequency
        before = np.searchsorted(f, 0.98 * f[below[0] - 1], side="right") - 1
        after = np.searchsorted(f, 1.02 * f[below[0]])
        rows = [before if f[before] > 0.93 * f[below[0]] and before >= 0 else below[0] - 1]
        rows += [after if after < len(f) and f[after] < 1.07 * f[below[0]] else below[0]]
        (f0, f1), (d0, d1) = f[rows], d.at(np.array(rows)).real
        return np.sqrt(f0**2 + (f1**2 - f0**2) * d0 / (d0 - d1))  # D is nearly linear in f²


def compared(
    resistor: Resistor, measurement: FourPort | None, block: Sweep | None, stub: float | str | None, frequency: Any
) -> Comparison:
    """A measurement is never interpolated, so it sets the frequencies. Without one, `frequency` or the block does."""
    fit = resistor.connectors.fit
    if measurement and fit and fit.plane != AT_THE_VNA and not isinstance(measurement, WithoutAdapters):
        warn(
            f"{resistor.name} was fitted with its adapters removed, and none is removed from {measurement.name}; "
            "if they were on for this sweep, give the same `adapters` here"
        )
    if measurement and frequency is not None:
        raise InputError("a measurement is not interpolated, so its own frequencies are used; leave out `frequency`")
    if block is None and stub is not None:
        raise InputError("a stub is the part of the core inside a block; give `block` too, or no `stub`")
    leading = measurement or block
    frequency = frequencies_or(frequency, leading.frequency if leading else _FULL_SWEEP)
    rows = np.argsort(frequency, kind="stable")
    rows = rows[frequency[rows] <= resistor.cutoff]
    cutoff = f"the tube's cut-off, {format_si(resistor.cutoff, 'Hz', 3)}, where no model holds"
    if not rows.size:
        raise InputError(f"all frequencies lie above {cutoff}; check their unit")
    if len(rows) < len(frequency):
        count = len(frequency) - len(rows)
        warn(f"{counted(count, 'point')} {'is' if count == 1 else 'are'} left out above {cutoff}")

    resistor._checked(frequency[rows])  # its warnings belong to the result, though its values come later
    field = np.full((len(rows) if block else 0, 4, 4), np.nan, complex)
    uncertain = None
    if block is not None:
        stub = stub_of(block, stub, resistor)
        at, known, faults = block_where_known(block, frequency[rows])
        if at is None:
            raise InputError(f"{faults[-1]}, so there is nothing to compare; solve the block for these frequencies")
        if faults:
            warn(f"{'; '.join(faults)}. The field model is left blank at {counted(len(rows) - len(known), 'point')}")
        field[known] = between_blocks(resistor, at, stub)
        if isinstance(at.s, Uncertain) and (at.s.real.u.any() or at.s.imag.u.any()):
            uncertain = at, np.minimum(np.searchsorted(known, np.arange(len(rows))), len(known) - 1), stub
    given = {MEASURED: measurement, FIELD: block}
    sources = (*(source for source, sweep in given.items() if sweep), CIRCUIT, CORE)
    origins = (*resistor.origins, *(measurement.origins if measurement else ()), *([block.origin] if block else []))
    result = Comparison(resistor, frequency[rows], sources, origins, measurement, rows, field, block, uncertain)
    if measurement and result.frequency[0] < 1e8:
        seen = measurement.impedance_at(2, rows[:1], exact=True)[0]
        core = resistor.core_impedance(result.frequency[0]).value
        if not abs(seen / core - 1) < 0.3:
            warn(
                f"{measurement.name} shows {format_si(abs(seen), 'ohm', 3)} at its lowest frequency, and "
                f"{resistor.name} has {format_si(abs(core), 'ohm', 3)}; check the resistor and `ports`"
            )
    return result
