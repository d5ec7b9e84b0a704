"""A Monte Carlo check of a predicted impedance, through the formulas that give its first-order result."""

from collections.abc import Mapping, Sequence

from fourtp.core import format_si, warn
from fourtp.haddad.connectors import first_resonance
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.standard import Standard
from fourtp.network.draws import Drawn, drawn_impedances
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.montecarlo import Trials


def of_standard(
    standard: Standard, configs: Sequence[int], frequency: Array, trials: Trials, displays: Sequence[str] = ()
) -> Drawn:
    _warn_of_a_narrow_fit(standard.resistor)

    def impedances(values: Mapping[str, Numeric], rows: slice) -> list[tuple[Numeric, Numeric]]:
        at_dc = standard._at_dc(values, configs) if "ac-dc" in displays else [None] * len(configs)
        return list(zip(standard._impedances(values, frequency[rows], configs), at_dc, strict=True))

    return drawn_impedances(
        frequency, lambda rows: standard.inputs(frequency[rows]), impedances, configs, trials, displays
    )


def _warn_of_a_narrow_fit(resistor: Resistor) -> None:
    """Below the resonance the parameters trade along a curved valley, which draws from a normal distribution leave."""
    fit = resistor.connectors.fit
    if fit and fit.method == CORRELATED and fit.band[1] < first_resonance(without_uncertainty(resistor).connectors):
        warn(
            f"{resistor.name} was fitted only up to {format_si(fit.band[1], 'Hz', 3)}, below its first resonance. "
            "Draws of its parameters then scatter too much, so rely on first order, or fit a wider band"
        )
