"""An air line's electrical length against its mechanical one, as a check of a VNA's phase."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fourtp.airline.line import AirLine
from fourtp.airline.transmission import as_length, transmission_of
from fourtp.core import InputError, Origin, about, public
from fourtp.network.coaxial import lossless_beta
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.create import as_input
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.measurement import Measured

BERYLLIUM_COPPER = "17 ± 1 ppm/K"


@public
def length_at(length: Any, temperature: Any, expansion: Any = BERYLLIUM_COPPER) -> Numeric:
    """The length in m of a line at some temperature, from its length at 20 °C.

    Args:
        length: The length at 20 °C in m, or text such as "150 ± 0.003 mm".
        temperature: The line's temperature in °C, or text such as "23 ± 0.2 C".
        expansion: The coefficient of thermal expansion in 1/K. The default is that of beryllium copper.
    """
    coefficient = as_input(expansion, "1/K", "expansion", "temperature")
    if not 0 <= nominal(coefficient) < 1e-4:
        raise InputError(f'no metal expands by {nominal(coefficient):g} /K; write it like "{BERYLLIUM_COPPER}"')
    checked = as_length(length)
    with about("temperature"):
        warmer = as_input(temperature, "°C", "temperature", "temperature", identity_of("line", nominal(checked))) - 20
    return checked * (1 + coefficient * warmer)


@dataclass(frozen=True, eq=False)
class ElectricalLength:
    """Lengths are in metres. Without a resistivity, `length` is the lossless one."""

    frequency: Array
    length: Uncertain = field(repr=False)
    lossless: Uncertain = field(repr=False)
    mechanical: Numeric
    phase_error: Uncertain = field(repr=False)  # rad, the VNA's phase minus the line's
    origins: tuple[Origin, ...] = field(repr=False)
    uncertainty_from: str = field(repr=False)

    @property
    def normalised_error(self) -> Array:
        """The electrical minus the mechanical length, over its expanded uncertainty, at each frequency."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return -self.phase_error.value / self.phase_error.expanded()

    @property
    def passed(self) -> bool:
        """Whether the lengths agree: at most one point in twenty lies outside its U, and none outside twice that."""
        size = np.abs(self.normalised_error)
        return bool(np.mean(size > 1) <= 0.05 and size.max() <= 2)


def electrical_length(line: AirLine, measured: Measured, length: Any, resistivity: Any, band: Any) -> ElectricalLength:
    """(2πn − θ)/β. `length` is the mechanical one."""
    mechanical = as_length(length)
    seen = transmission_of(line, measured, mechanical, band)
    lossless = lossless_beta(seen.frequency)
    beta = lossless if resistivity is None else line.gamma(seen.frequency, resistivity).imag
    return ElectricalLength(
        seen.frequency,
        seen.phase / beta,
        seen.phase / lossless,
        mechanical,
        beta * mechanical - seen.phase,
        seen.measured.origins,
        seen.measured.uncertainty_from,
    )
