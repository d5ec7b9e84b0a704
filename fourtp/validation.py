"""A Monte Carlo check of a predicted or a measured impedance, through the formulas that give its first-order result."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from fourtp.calibration.standard import Standard
from fourtp.connectors import first_resonance
from fourtp.errors import InputError, warn
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.network.fourterminal import four_terminal_pair
from fourtp.network.measurement import Measurement
from fourtp.network.pairs import parameters_of
from fourtp.progress import Progress, silent
from fourtp.resistor import Resistor, without_uncertainty
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.draws import along_sweep
from fourtp.uncertainty.montecarlo import MonteCarlo, Trials, over_sweep
from fourtp.units import format_si

Drawn = dict[int, dict[str, MonteCarlo]]  # by configuration, then by the name of a column
_ALWAYS = ("R-X", "Z-theta", "tau")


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

    return _drawn(frequency, lambda rows: standard._inputs(frequency[rows]), impedances, configs, trials, displays)


def _warn_of_a_narrow_fit(resistor: Resistor) -> None:
    """Below the resonance the parameters trade along a curved valley, which draws from a normal distribution leave."""
    fit = resistor.connectors.fit
    if fit and fit.method == CORRELATED and fit.band[1] < first_resonance(without_uncertainty(resistor).connectors):
        warn(
            f"{resistor.name} was fitted only up to {format_si(fit.band[1], 'Hz', 3)}, below its first resonance. "
            "Draws of its parameters then scatter too much, so rely on first order, or fit a wider band"
        )


def of_measurement(
    measurement: Measurement, configs: Sequence[int], trials: Trials, displays: Sequence[str] = (), dc: Numeric = 1.0
) -> Drawn:
    def impedances(values: Mapping[str, Numeric], rows: slice) -> list[tuple[Numeric, Numeric]]:
        s = measurement._s_from(values, rows)
        return [(four_terminal_pair(s, config, measurement._reference(rows)), values["dc"]) for config in configs]

    def inputs(rows: slice) -> dict[str, Numeric]:
        return measurement._inputs(rows) | {"dc": dc}

    return _drawn(measurement.frequency, inputs, impedances, configs, trials, displays)


def _drawn(
    frequency: Array,
    inputs: Callable[[slice], dict[str, Numeric]],
    impedances: Callable[[Mapping[str, Numeric], slice], list[tuple[Numeric, Numeric]]],
    configs: Sequence[int],
    trials: Trials,
    displays: Sequence[str],
) -> Drawn:
    parameters = parameters_of([*_ALWAYS, *displays])

    def model(values: Mapping[str, Numeric], rows: slice) -> dict[tuple[int, str], Numeric]:
        return {
            (config, parameter.column): parameter.of(z, 2 * np.pi * frequency[rows], dc)
            for config, (z, dc) in zip(configs, impedances(values, rows), strict=True)
            for parameter in parameters
        }

    turn = {"phase_rad": np.full(len(frequency), 2 * np.pi), "tau_s": 1 / np.where(frequency == 0, np.nan, frequency)}
    found = over_sweep(
        len(frequency),
        lambda rows: along_sweep(inputs(rows)),
        model,
        trials,
        periods={(config, name): period for config in configs for name, period in turn.items()},
        pairs=[((config, "re_ohm"), (config, "im_ohm")) for config in configs],
    )
    return {
        config: {parameter.column: found[config, parameter.column] for parameter in parameters} for config in configs
    }
