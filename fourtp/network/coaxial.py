"""What holds for any coaxial line. Units are SI."""

import numpy as np

from fourtp.core.constants import AIR_PERMITTIVITY, SPEED_OF_LIGHT
from fourtp.uncertainty import Numeric


def lossless_beta(frequency: Numeric) -> Numeric:
    """The phase constant in rad/m of a line of standard air, at a frequency in Hz."""
    return 2 * np.pi * frequency * AIR_PERMITTIVITY**0.5 / SPEED_OF_LIGHT


def first_higher_mode(inner_radius: Numeric, outer_radius: Numeric, permittivity: Numeric) -> float:
    """Its cut-off in Hz in a coaxial line (Agustoni et al. 2023, eq. 7)."""
    return float(np.min(SPEED_OF_LIGHT / (np.pi * (inner_radius + outer_radius) * np.sqrt(permittivity))))
