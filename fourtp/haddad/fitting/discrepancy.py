"""What the circuit leaves out of a real connector block.

A block is a star of lumped parts only to low order in frequency. The rest is taken as small series
impedances and shunt admittances at and between the two ports of each end, of the orders 3 to 5 in jf.
Left out of the weights, it would pass for the VNA's errors, and bend the parameters that matter at 200 MHz.
"""

from itertools import product

import numpy as np

from fourtp.haddad.connectors import MISFIT_CONFIGS, MISFIT_FREQUENCY, first_resonance, misfit_name
from fourtp.haddad.fitting.misfit import as_inputs
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.network.fourterminal import with_gradient
from fourtp.uncertainty import Array, Numeric

# Of each term at the first resonance, over 50 Ω or 20 mS. A block from a field solver shows about this much.
_SIZE = 5e-5
_ORDERS = (3, 4, 5)
_APART = 0.3  # the ends' difference, over what they have in common


def discrepancy_patterns(s: Array, frequency: Array, resonance: float) -> Array:
    """(points, 4, 4, inputs): how S moves with each independent input of unit variance."""
    one, patterns = np.eye(4), []
    for (i, j), (sign, weight) in product([(0, 0), (1, 1), (0, 1)], [(1, 1), (-1, _APART)]):
        element = np.zeros((4, 4))
        element[i, j] = element[j, i] = weight
        element += sign * element[::-1, ::-1]
        patterns += [(one - s) @ element @ (one - s) / 2, -(one + s) @ element @ (one + s) / 2]
    powers = _SIZE * (1j * frequency[:, None] / resonance) ** np.array(_ORDERS)
    return (np.stack(patterns, axis=-1)[..., None] * powers[:, None, None, None, :]).reshape(*s.shape, -1)


def resonance_of(resistor: Resistor) -> float:
    return min(first_resonance(without_uncertainty(resistor).connectors), resistor.cutoff)


def direct_effect(fitted: Resistor, scale: float, key: str) -> dict[str, Numeric]:
    """Inputs for `ConnectorSet.misfit`: what a discrepancy this many times the usual one does to Z itself."""
    model, resonance = without_uncertainty(fitted), resonance_of(fitted)
    frequency = np.array([resonance / 2])
    s = model._s_matrix(2 * np.pi * frequency)
    patterns, sizes = scale * discrepancy_patterns(s, frequency, resonance), {}
    for config in MISFIT_CONFIGS:
        z, gradient = with_gradient(s, config, np.array(50.0))
        change = np.einsum("pij,pijn->n", gradient, patterns) / z * model._d_product(2 * np.pi * frequency, config)
        for order, part in ((3, change.imag), (4, change.real)):
            sizes[misfit_name(config, order)] = float(np.linalg.norm(part) / (frequency[0] / MISFIT_FREQUENCY) ** order)
    return as_inputs(sizes, key)
