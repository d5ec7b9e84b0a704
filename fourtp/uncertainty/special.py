"""Special functions in the forms that transmission lines need. They take plain or uncertain arguments."""

import math

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from fourtp.uncertainty.array import chain, nominal
from fourtp.uncertainty.sources import Numeric

_SINHC_SERIES = np.array([1 / math.factorial(2 * n + 1) for n in range(8)])
_SLOPE_SERIES = polyder(_SINHC_SERIES)
_SERIES_BELOW = 0.1  # the first term left out is 3e-23 there


def cosh_and_sinhc(square: Numeric) -> tuple[Numeric, Numeric]:
    """cosh x and sinh(x)/x, from x². Both are even, so there is no branch cut and no pole at 0."""
    q = np.asarray(nominal(square), dtype=complex)
    small = np.abs(q) < _SERIES_BELOW
    safe, root = np.where(small, 1, q), np.sqrt(q)
    cosh, root = np.cosh(root), np.where(small, 1, root)
    sinhc = np.where(small, polyval(q, _SINHC_SERIES), np.sinh(root) / root)

    def sinhc_slope() -> Numeric:
        return np.where(small, polyval(q, _SLOPE_SERIES), (cosh - sinhc) / (2 * safe))

    return chain(cosh, (square, lambda: sinhc / 2)), chain(sinhc, (square, sinhc_slope))


def scaled_bessel_i(argument: Numeric) -> tuple[Numeric, Numeric]:
    """I0(x)·exp(−x) and I1(x)·exp(−x), for Re x > 0. Unlike SciPy's `ive`, they are holomorphic."""
    from scipy.special import ive

    x = nominal(argument)
    phase = np.exp(-1j * np.imag(x))
    i0, i1 = ive(0, x) * phase, ive(1, x) * phase
    return chain(i0, (argument, lambda: i1 - i0)), chain(i1, (argument, lambda: i0 - i1 / x - i1))


def scaled_bessel_k(argument: Numeric) -> tuple[Numeric, Numeric]:
    """K0(x)·exp(x) and K1(x)·exp(x)."""
    from scipy.special import kve

    x = nominal(argument)
    k0, k1 = kve(0, x), kve(1, x)
    return chain(k0, (argument, lambda: k0 - k1)), chain(k1, (argument, lambda: k1 - k0 - k1 / x))
