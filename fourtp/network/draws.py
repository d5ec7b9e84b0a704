"""Monte Carlo draws of an impedance, in the parameters that analysers display."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from fourtp.network.pairs import parameters_of
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.draws import along_sweep
from fourtp.uncertainty.montecarlo import MonteCarlo, Trials, over_sweep

Drawn = dict[int, dict[str, MonteCarlo]]  # by configuration, then by the name of a column
_ALWAYS = ("R-X", "Z-theta", "tau")


def drawn_impedances(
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
