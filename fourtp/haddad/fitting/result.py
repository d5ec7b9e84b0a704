"""What a fit returns."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from fourtp.core import FitRecord
from fourtp.haddad.resistor import Resistor
from fourtp.network.fourterminal import DISTINCT_CONFIGS, time_constant
from fourtp.uncertainty import Array, Numeric
from fourtp.vna.measurement import FourPort

if TYPE_CHECKING:
    from fourtp.haddad.fitting.checks import Check

DETERMINED, HELD, FIXED, AT_BOUND = "determined", "held by prior", "fixed", "at bound"
_SERVES_UP_TO = 200e6  # Hz


def judged_at(top: float) -> float:
    """The frequency at which a fit up to `top` is summed up, in Hz."""
    return min(_SERVES_UP_TO, top)


def modulus_and_tau(resistor: Resistor, frequency: float) -> Numeric:
    """(2, configurations 1 to 3): ln|Z|, whose uncertainty is that of |Z| as a fraction, and τ in s."""
    z = np.stack([resistor._impedance(2 * np.pi * frequency, config) for config in DISTINCT_CONFIGS])
    return np.stack([np.log(abs(z)), time_constant(z, frequency)])


class Forecast(NamedTuple):
    """Standard uncertainties in the worst of configurations 1 to 3."""

    modulus: float  # as a fraction of |Z|
    tau: float  # s


@dataclass(frozen=True)
class Advice:
    """At one `frequency` in Hz: the uncertainty `now`, and after each `further` measurement.

    `limits` has each input's share in the variances of |Z| and of τ, the largest first.
    """

    frequency: float
    now: Forecast
    limits: dict[str, tuple[float, float]]
    further: dict[str, Forecast]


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
    measurement: FourPort
    parameters: dict[str, Numeric]
    status: dict[str, str]
    inseparable: tuple[tuple[str, ...], ...]
    goodness: Goodness
    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    _evidence: Mapping[str, str] = field(default_factory=dict, repr=False, kw_only=True)
    _gains: Callable[[], Mapping[str, Array]] = field(default=dict, repr=False, kw_only=True)

    def __getstate__(self) -> dict[str, Any]:
        """For a process pool. The forecasts are worked out first, as what they rest on cannot be sent."""
        return vars(self) | {"_gains": partial(dict, self._gains())}

    @property
    def _record(self) -> FitRecord:
        assert self.resistor.connectors.fit is not None
        return self.resistor.connectors.fit

    @property
    def plane(self) -> str:
        """In words, where the result holds."""
        return self._record.plane

    @cached_property
    def advice(self) -> Advice:
        """What limits the uncertainty, and what further measurements would bring it to. It takes a second or two."""
        frequency = judged_at(self._record.band[1])
        both = modulus_and_tau(self.resistor, frequency)
        variances = both.u**2
        budgets = [both[quantity, config].budget() for quantity, config in enumerate(variances.argmax(axis=1))]
        names = dict.fromkeys(name for budget in budgets for name in budget)
        shares = {name: (float(budgets[0].share(name)), float(budgets[1].share(name))) for name in names}

        def worst(variance: Array) -> Forecast:
            return Forecast(*np.sqrt(np.maximum(variance, 0).max(axis=1)).tolist())

        limits = dict(sorted(shares.items(), key=lambda item: -max(item[1])))
        further = {name: worst(variances - gain) for name, gain in self._gains().items()}
        return Advice(frequency, worst(variances), limits, further)


@dataclass(frozen=True, eq=False)
class JointFit:
    """One result a resistor. A parameter that one keeps to itself is named like "its name: C1.Rs"."""

    results: Sequence[FitResult]
    parameters: dict[str, Numeric]
    status: dict[str, str]
    inseparable: tuple[tuple[str, ...], ...]
