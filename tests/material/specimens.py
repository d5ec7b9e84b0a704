"""Simulated specimens, made by scikit-rf from per-length circuit values and so by none of fourtp's formulas."""

import warnings

import numpy as np
import skrf
from scipy.constants import c

from fourtp import Sweep, Vna, extract_material
from fourtp.core.provenance import Origin
from fourtp.vna.error_model import drawn_errors, with_errors

AIR = 1.000649
BAND = np.linspace(0.05e9, 12e9, 240)


def specimen(eps, mu=1, length=0.02, before=0.012, after=0.018, frequency=BAND, wall=0.0):
    """`wall` is the attenuation per metre of the whole line."""
    grid, omega = skrf.Frequency.from_f(frequency, unit="Hz"), 2 * np.pi * np.asarray(frequency)

    def section(eps, mu, size):
        # A line that is 50 Ω in standard air.
        z, y = 1j * omega * mu * 50 * AIR**0.5 / c, 1j * omega * eps / (50 * AIR**0.5 * c)
        z0 = np.sqrt(z / y)
        return skrf.media.DefinedGammaZ0(grid, z0_port=50, z0=z0, gamma=z0 * y + wall).line(size, "m")

    network = section(AIR, 1, before) ** section(eps, mu, length) ** section(AIR, 1, after)
    return Sweep(np.asarray(frequency), network.s, origin=Origin("specimen", simulated=True))


def measured(sweep, seed, vna=None):
    """With one draw of a VNA's errors."""
    errors = drawn_errors(len(sweep.frequency), 2, np.random.default_rng(seed))
    return Sweep(sweep.frequency, with_errors(sweep.s, sweep.frequency, vna or Vna(), errors), origin=sweep.origin)


def extracted(*arguments, **options):
    """The result, and its warnings but that of lengths without uncertainty."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = extract_material(*arguments, **options)
    return result, "\n".join(text for each in caught if "no uncertainty is given" not in (text := str(each.message)))
