"""The uncertainty that a model earns by not following its data.

The difference between the measured and the modelled D_HP·D_LC is smoothed by a polynomial in jf.
Each coefficient and its own uncertainty together become a standard uncertainty, so a model that is
seen to be wrong never claims more than the direct measurement can confirm. The difference is not
applied as a correction: the fault may be the VNA's as well as the model's.
"""

import numpy as np

from fourtp.haddad.connectors import MISFIT_CONFIGS, MISFIT_FREQUENCY, MISFIT_ORDERS, first_resonance, misfit_name
from fourtp.haddad.fitting.scatter import noise_in
from fourtp.haddad.fitting.smatrix import MeasuredS, rows_up_to
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.network.fourterminal import four_terminal_pair
from fourtp.uncertainty import Array, Numeric, Uncertain, uncertain
from fourtp.uncertainty.chunks import CHUNK, evenly
from fourtp.uncertainty.parts import shared_and_own

_USED = 0.2  # of the first resonance: about as high as such a resistor serves


def misfit_terms(fitted: Resistor, measured: MeasuredS, highest: float) -> dict[str, Numeric]:
    """Inputs for `ConnectorSet.misfit`, from the points up to `highest`."""
    rows = evenly(len(measured.within(0, highest)), CHUNK)
    omega, s = 2 * np.pi * measured.frequency[rows], measured.uncertain(rows)
    model = without_uncertainty(fitted)
    scale = min(highest, first_resonance(model.connectors))
    core, x = model._core.chain(omega).b, measured.frequency[rows] / scale
    sizes = {}
    for config in MISFIT_CONFIGS:
        with np.errstate(all="ignore"):
            seen = (core / four_terminal_pair(s, config) + core / four_terminal_pair(s, 9 - config)) / 2
        product, known = model._d_product(omega, config), np.isfinite(seen)
        for order, size in zip(MISFIT_ORDERS, _sizes(x[known], (seen - product)[known], product[known]), strict=True):
            sizes[misfit_name(config, order)] = size * (MISFIT_FREQUENCY / scale) ** order
    return as_inputs(sizes, measured.measurement.key)


def as_inputs(sizes: dict[str, float], key: str) -> dict[str, Numeric]:
    return dict(zip(sizes, uncertain(np.zeros(len(sizes)), list(sizes.values()), "misfit", key=key), strict=True))


def _sizes(x: Array, difference: Uncertain, product: Array) -> Array:
    """The size of the coefficient of (jx)^k for k = 1 to 4, where x is 1 at the first resonance."""
    seen_noise = noise_in(np.stack([difference.value.real, difference.value.imag], axis=-1))
    noise = np.maximum(np.abs(shared_and_own(difference)[1].u) / 2**0.5, seen_noise + 1e-14)

    # A factor that does not vanish at dc is the VNA's, as the model is exact there.
    columns = np.stack([*((1j * x) ** order for order in MISFIT_ORDERS), product, 1j * product], axis=-1)

    def coefficients(up_to: float) -> Uncertain:
        low = slice(rows_up_to(x, up_to))
        weight = np.tile(1 / noise[low], 2)
        estimator = np.linalg.pinv(np.r_[columns[low].real, columns[low].imag] * weight[:, None]) * weight
        return (estimator * np.concatenate([difference[low].real, difference[low].imag])).sum(axis=1)

    # Orders 1 and 2 come from low frequencies, where the prediction is used and a polynomial holds.
    m, closer = coefficients(0.5), coefficients(_USED)[:2]
    # Each is taken at whichever end of 0 to _USED it is larger, with its uncertainty at the top.
    at_top = m[:2] - m[2:4] * _USED**2
    sizes = np.r_[np.hypot(np.maximum(np.abs(m.value[:2]), np.abs(at_top.value)), at_top.u), 0, 0]
    sizes[:2] = np.maximum(sizes[:2], np.abs(closer.value) - 3 * closer.u)  # only quiet data resolve these

    # Orders 3 and 4 grow until they cover each mean over some points higher up.
    rest, bins = difference.value - columns[:, 4:] @ m.value[4:], np.floor(10 * x)
    for chosen in (bins == number for number in np.unique(bins[x >= _USED])):
        chance, at = 3 * np.linalg.norm(noise[chosen]) / chosen.sum(), x[chosen].mean()
        for part, order in ((rest.imag, 1), (rest.real, 2)):
            short = max(abs(part[chosen].mean()) - chance, 0) ** 2 - (sizes[order - 1] * at**order) ** 2
            sizes[order + 1] = max(sizes[order + 1], max(short, 0) ** 0.5 / at ** (order + 2))
    return sizes
