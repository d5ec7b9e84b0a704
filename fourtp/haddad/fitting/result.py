"""What a fit returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from fourtp.network.measurement import Measurement
from fourtp.resistor import Resistor
from fourtp.uncertainty import Numeric

if TYPE_CHECKING:
    from fourtp.haddad.fitting.checks import Check

DETERMINED, HELD, FIXED, AT_BOUND = "determined", "held by prior", "fixed", "at bound"


@dataclass(frozen=True)
class Goodness:
    """Residuals are those of S, or of D for the d-factor method. Ratios are seen over stated."""

    points: int
    rms_residual: float
    rms_normalised: float  # each residual over its standard uncertainty
    noise_ratio: float
    systematic_ratio: float
    chi_squared: float  # of what neither the parameters nor the shared errors explain
    dof: float
    misfit: bool


@dataclass(frozen=True, eq=False)
class FitResult:
    """`parameters` holds the fitted values in SI units, and `status` what each rests on."""

    resistor: Resistor
    measurement: Measurement
    parameters: dict[str, Numeric]
    status: dict[str, str]
    inseparable: tuple[tuple[str, ...], ...]
    goodness: Goodness
    checks: tuple[Check, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class JointFit:
    """One result a resistor. A parameter that one keeps to itself is named like "its name: C1.Rs"."""

    results: tuple[FitResult, ...]
    parameters: dict[str, Numeric]
    status: dict[str, str]
    inseparable: tuple[tuple[str, ...], ...]
