"""A Monte Carlo check of a measured impedance, through the formulas that give its first-order result."""

from collections.abc import Mapping, Sequence

from fourtp.network.draws import Drawn, drawn_impedances
from fourtp.network.fourterminal import four_terminal_pair
from fourtp.uncertainty import Numeric
from fourtp.uncertainty.montecarlo import Trials
from fourtp.vna.measurement import FourPort


def of_measurement(
    measurement: FourPort, configs: Sequence[int], trials: Trials, displays: Sequence[str] = (), dc: Numeric = 1.0
) -> Drawn:
    def impedances(values: Mapping[str, Numeric], rows: slice) -> list[tuple[Numeric, Numeric]]:
        s = measurement.s_from(values, rows)
        return [(four_terminal_pair(s, config, measurement.reference(rows)), values["dc"]) for config in configs]

    def inputs(rows: slice) -> dict[str, Numeric]:
        return measurement.inputs(rows) | {"dc": dc}

    return drawn_impedances(measurement.frequency, inputs, impedances, configs, trials, displays)
