"""Values between the frequencies at which a standard is known."""

import numpy as np

from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty, uncertain
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.bend import bend

SAME = 1e-8  # two frequencies that differ by this fraction or less are one
_ROUGHNESS = 0.1  # of an analyser's error, as a passive standard has no ranges to switch
_BULGE = 0.02  # halfway, an uncertainty that goes with √f lies 1.5 % above the straight line across an octave
_WINDOW = np.arange(-2, 4)  # the points that `bend` looks at, counted from the left end of an interval
# The powers of Z and of f in w = Z^n·f^m, which is nearly a sum of powers of f for some kind of standard. A capacitor
# with L and R in series has jωZ = 1/C + jωR − ω²L, and a resistor with C across it has 1/Z = G + jωC.
# The power 0 stands for ln Z, which suits a line.
_FORMS = ((1, 1), (-1, -1), (1, -1), (1, 0), (-1, 0), (0, 0))


class Between:
    """Some frequencies in Hz among rising `known` ones, none of them outside. The methods take values at `rows`."""

    def __init__(self, known: Array, frequency: Array) -> None:
        nearest = np.searchsorted((known[1:] + known[:-1]) / 2, frequency)
        self.is_between = np.abs(known[nearest] / frequency - 1) > SAME
        left = np.where(self.is_between, np.searchsorted(known, frequency) - 1, nearest)
        windows = np.clip(left[self.is_between, None] + _WINDOW, 0, len(known) - 1)
        self.rows = np.union1d(left, windows)
        self._known, self._frequency = known[self.rows], frequency
        self._left = np.searchsorted(self.rows, left)
        self._right = self._left + self.is_between
        low, high = self._known[self._left], self._known[self._right]
        self._x = self.is_between * (frequency - low) / np.where(self.is_between, high - low, 1)

    def line(self, values: Numeric) -> Numeric:
        return values[self._left] * (1 - self._x) + values[self._right] * self._x

    def impedance(self, z: Numeric, is_smooth: bool, key: str) -> Numeric:
        """With the relative uncertainty of its neighbours, and that of the interpolation."""
        if not self.is_between.any():
            return z[self._left]
        known, relative = nominal(z), z / nominal(z) - 1
        noise = 0j * known if is_smooth else standard_uncertainty(as_uncertain(relative))
        values, slopes, us = map(np.array, zip(*(self._in_form(known, noise, *form) for form in _FORMS), strict=True))
        # The form that the neighbouring points fit best leaves the least uncertainty.
        best = np.argmin(np.abs(us * slopes), axis=0), np.arange(len(self._left))
        value = np.where(self.is_between, values[best], known[self._left])
        return value * (1 + self._deviation(relative) + _unknown(us[best], "interpolation", key) * slopes[best])

    def _in_form(self, z: Array, noise: Array, n: int, m: int) -> tuple[Array, Array, Array]:
        """Z, ∂ ln Z / ∂w and the uncertainty of w. `noise` is that of ln Z."""
        if n == 0:
            found, u = self._curve(np.log(np.abs(z)) + 1j * np.unwrap(np.angle(z)), noise)
            return np.exp(found), np.ones_like(found), u
        w = z**n * self._known**m
        size = np.abs(w).min()  # `bend` has a fixed least noise
        w = w / size
        scatter = np.hypot(w.real * noise.real, w.imag * noise.imag) + 1j * np.hypot(
            w.imag * noise.real, w.real * noise.imag
        )
        found, u = self._curve(w, scatter)
        return (found * size / self._frequency**m) ** n, n / found, u

    def quantity(self, values: Numeric, is_smooth: bool, name: str, key: str) -> Numeric:
        """Any other complex quantity."""
        if not self.is_between.any():
            return values[self._left]
        known = nominal(values)
        noise = 0j * known if is_smooth else standard_uncertainty(as_uncertain(values))
        found, u = self._curve(known, noise)
        return found + self._deviation(values - known) + _unknown(u, f"interpolation of {name}", key)

    def _curve(self, values: Array, noise: Array) -> tuple[Array, Array]:
        """Complex values, and u(real) + j·u(imag) of the interpolation."""
        chosen = self.is_between
        found, u = self.line(values), np.zeros(len(chosen), complex)
        for part, unit in ((np.real, 1), (np.imag, 1j)):
            mean, spread = bend(
                self._known, part(values), part(noise), self._left[chosen], self._frequency[chosen], _ROUGHNESS
            )
            found[chosen] += unit * mean
            u[chosen] += unit * spread
        return found, u

    def _deviation(self, zeros: Numeric) -> Numeric:
        """The neighbours' errors, mixed. Nothing shows that they average out, so the mixture keeps their size."""
        total: Numeric = 0.0
        for part, unit in ((np.real(zeros), 1), (np.imag(zeros), 1j)):
            mixed = self.line(part)
            wanted, found = (
                self.line(np.broadcast_to(standard_uncertainty(part), part.shape)),
                standard_uncertainty(mixed),
            )
            total = total + unit * mixed * (wanted / np.where(found > 0, found, np.inf))
        return total * (1 + _BULGE * 4 * self._x * (1 - self._x))


def _unknown(u: Array, name: str, key: str) -> Numeric:
    """Zeros whose parts have these uncertainties. One standard is interpolated alike every time, so they recur."""
    real, imaginary = uncertain(np.zeros(2), 1.0, f"standard.{name}", group="interpolation of the standard", key=key)
    return real * u.real + 1j * imaginary * u.imag
