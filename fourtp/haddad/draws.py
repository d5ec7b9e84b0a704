"""A Monte Carlo check of a predicted or a measured impedance, through the formulas that give its first-order result."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from fourtp.core.errors import InputError, warn
from fourtp.core.progress import Progress, silent
from fourtp.core.units import format_si
from fourtp.haddad.connectors import first_resonance
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.standard import Standard
from fourtp.network.draws import Drawn, drawn_impedances
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.montecarlo import MonteCarlo, Trials
from fourtp.vna.draws import of_measurement
from fourtp.vna.measurement import Measurement


def validate(
    source: Resistor | Standard | Measurement,
    frequency: Any = None,
    *,
    config: int | None = None,
    trials: int = 100_000,
    seed: int = 0,
    progress: Progress = silent,
) -> dict[str, MonteCarlo]:
    """By "re_ohm", "im_ohm", "abs_ohm", "phase_rad" and "tau_s".

    A measurement has its own frequencies, and a standard its own configuration.
    """
    config = source.config if isinstance(source, Standard) and config is None else config
    if config is None or (frequency is None) != isinstance(source, Measurement):
        raise InputError("give a config, and give frequencies unless this is a measurement")
    if isinstance(source, Measurement):
        return of_measurement(source, [config], Trials(trials, seed, progress))[config]
    standard = Standard(source, config) if isinstance(source, Resistor) else source
    checked = np.atleast_1d(standard.resistor._checked(frequency))
    return of_standard(standard, [config], checked, Trials(trials, seed, progress))[config]


def of_standard(
    standard: Standard, configs: Sequence[int], frequency: Array, trials: Trials, displays: Sequence[str] = ()
) -> Drawn:
    _warn_of_a_narrow_fit(standard.resistor)

    def impedances(values: Mapping[str, Numeric], rows: slice) -> list[tuple[Numeric, Numeric]]:
        at_dc = standard._at_dc(values, configs) if "ac-dc" in displays else [None] * len(configs)
        return list(zip(standard._impedances(values, frequency[rows], configs), at_dc, strict=True))

    return drawn_impedances(
        frequency, lambda rows: standard._inputs(frequency[rows]), impedances, configs, trials, displays
    )


def _warn_of_a_narrow_fit(resistor: Resistor) -> None:
    """Below the resonance the parameters trade along a curved valley, which draws from a normal distribution leave."""
    fit = resistor.connectors.fit
    if fit and fit.method == CORRELATED and fit.band[1] < first_resonance(without_uncertainty(resistor).connectors):
        warn(
            f"{resistor.name} was fitted only up to {format_si(fit.band[1], 'Hz', 3)}, below its first resonance. "
            "Draws of its parameters then scatter too much, so rely on first order, or fit a wider band"
        )
