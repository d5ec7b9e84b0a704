"""What S − Sᵀ shows of a VNA. A reciprocal device and most calibration errors cancel in it."""

import math

import numpy as np

from fourtp.uncertainty import Array, Numeric
from fourtp.vna.effects import antisymmetric_entries, as_real, as_weighed
from fourtp.vna.error_model import Vna, size_of

FALSE_ALARM = 0.002  # the chance, for each test, of faulting data that are as stated
_RUN = 24  # points that share one estimate of the noise
_LOW = 30e6  # Hz


def noise_seen(s: Array, expected: Array) -> tuple[float, Array]:
    """The noise over that expected, and the variance to use at each point: what is seen, where that is more.

    A real VNA is far noisier at its lowest frequencies, so each run of points is judged as well as the whole sweep.
    """
    odd = as_real(antisymmetric_entries(s)) * np.sqrt(2 / expected)[:, None]
    runs = np.array_split(odd, max(len(odd) // _RUN, 1))
    # A third difference has 20 times the variance of the noise, and hardly any of a smooth curve.
    ratios = np.array([np.mean(np.diff(run, 3, axis=0) ** 2) / 20 if len(run) > 3 else 1.0 for run in runs])
    lengths = np.array([len(run) for run in runs])

    def beyond_chance(ratio: Numeric, points: Numeric) -> Array:
        return ratio > (1 + 5.5 / np.sqrt(points * odd.shape[1])) ** 2

    local = beyond_chance(ratios, lengths)
    rest = 1.0 if local.all() else ratios[~local].mean()
    rest = rest if beyond_chance(rest, max(lengths[~local].sum(), 1)) else 1.0
    return math.sqrt(np.median(ratios)), expected * np.repeat(np.where(local, ratios, rest), lengths)


def leakage_seen(frequency: Array, s: Array, noise_variance: Array, vna: Vna) -> float:
    """The leakage over that stated, or 1 unless the two directions show that it is larger.

    At low frequency a thru's errors change the size of a transmission but hardly its phase, so
    what the directions differ by in quadrature has leaked past the device.
    """
    from scipy.special import chdtri

    low, vna = frequency <= _LOW, as_weighed(vna)
    if not low.any():
        return 1.0
    f, weight = frequency[low], 1 / noise_variance[low]
    odd = antisymmetric_entries(s[low])
    even = s[low][:, *np.triu_indices(s.shape[1], 1)] - odd

    def mean(values: Array) -> Array:
        return weight @ values / weight.sum()

    # A delay's phase rises with f, and that of skin loss with its root.
    phase = 2 * np.pi * f[:, None] * size_of(vna, "delay", f) + np.sqrt(f / 1e9)[:, None] * size_of(vna, "tracking", f)
    stated = float(size_of(vna, "leakage", f).max())
    allowed = stated**2 + 0.5 / weight.sum() + mean(np.abs(even) * phase) ** 2
    seen = mean((odd * np.exp(-1j * np.angle(mean(even)))).imag)
    if np.sum(seen**2 / allowed) <= chdtri(len(seen), FALSE_ALARM):
        return 1.0
    return math.sqrt(2 * np.average(seen**2, weights=1 / allowed)) / stated
