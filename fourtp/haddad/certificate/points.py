"""The certified values of a resistor in one configuration, with the laboratory's CMC as a floor for U."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fourtp.haddad.standard import Standard
from fourtp.network.fourterminal import terminals
from fourtp.network.limits import Limit, loosest
from fourtp.network.pairs import AC_DC, DISPLAYS, MODULUS, PHASE, Parameter
from fourtp.report.certificate.numbers import Estimate, not_below
from fourtp.uncertainty import Array, Uncertain, coverage_factor, uncertain

CMC = "raised to the CMC"  # its group in a budget
TAU = DISPLAYS["tau"][1]


class Values(NamedTuple):
    """One parameter at each frequency, in the parameter's unit."""

    parameter: Parameter
    estimate: Estimate
    floor: Array  # the least U that the CMC allows; NaN where none is known
    floored: Array  # where the CMC has raised U

    @property
    def printed(self) -> Array:
        """U, so that no rounding takes it below the CMC."""
        return not_below(self.estimate.expanded, self.floor)


@dataclass(frozen=True, eq=False)
class Points:
    standard: Standard
    frequency: Array  # in Hz, rising
    evaluated: Uncertain  # the impedance in ohms, as its budget gives it
    cmc: Sequence[Limit]

    @property
    def name(self) -> str:
        return f"Configuration {self.standard.config}"

    @property
    def cabling(self) -> str:
        ports = terminals(self.standard.config)._asdict()
        return ", ".join(f"{lead.upper()} on P{port + 1}" for lead, port in ports.items())

    @cached_property
    def dc_resistance(self) -> Uncertain:
        return self.standard.dc_resistance

    @cached_property
    def floor(self) -> Array:
        """(points, 2), relative for the modulus and in radians for the phase; NaN where there is none."""
        return loosest(self.cmc, self.frequency, np.abs(self.evaluated.value))

    @cached_property
    def impedance(self) -> Uncertain:
        return raised_to(self.cmc, self.frequency, self.evaluated)

    def values(self, parameter: Parameter) -> Values:
        omega, none = 2 * np.pi * self.frequency, np.full(len(self.frequency), np.nan)
        with np.errstate(all="ignore"):  # a pure resistance has no finite Cs or Lp
            bare, raised = (
                Estimate.of(parameter.of(z, omega, self.dc_resistance)) for z in (self.evaluated, self.impedance)
            )
        modulus, phase = self.floor.T
        floors = {MODULUS: modulus * np.abs(self.evaluated.value), PHASE: phase, TAU: phase / omega}
        # With the dc value, an ac-dc difference gives the impedance again, so it may not be known better than that.
        floor = (floors | dict.fromkeys(DISPLAYS[AC_DC], 1e6 * modulus)).get(parameter, none)
        expanded = np.fmax(np.fmax(raised.expanded, bare.expanded), floor)
        floored = expanded > bare.expanded * (1 + 1e-3)
        # Any other parameter has its floor from those of modulus and phase.
        floor = np.where(floored, expanded, floor) if floor is none else floor
        return Values(parameter, raised._replace(expanded=expanded), floor, floored)


def polar(z: Uncertain) -> Uncertain:
    """(points, 2): the errors of the modulus, relative, and of the phase in radians."""
    relative = z / z.value - 1
    return np.stack([relative.real, relative.imag], axis=-1)  # type: ignore[return-value]


def raised_to(cmc: Sequence[Limit], frequency: Array, z: Uncertain) -> Uncertain:
    """With further errors in modulus and phase that bring each U up to the CMC (ILAC P14:09/2020, 5.5)."""
    floor, errors = loosest(cmc, frequency, np.abs(z.value)), polar(z)
    is_below = errors.expanded() < floor
    if not is_below.any():
        return z
    # The further error raises the effective degrees of freedom too, so its size is found by bisection.
    u, dof, wanted = errors.u, errors.dof, np.where(is_below, floor, 0)
    low, high = np.zeros_like(wanted), wanted
    for _ in range(50):
        middle = (low + high) / 2
        total = np.hypot(u, middle)
        with np.errstate(all="ignore"):
            is_enough = coverage_factor(np.where(u > 0, dof * (total / u) ** 4, np.inf)) * total >= wanted
        low, high = np.where(is_enough, low, middle), np.where(is_enough, middle, high)
    modulus, phase = uncertain(np.zeros(2), 1.0, CMC)
    return z * (1 + modulus * high[:, 0] + 1j * phase * high[:, 1])
