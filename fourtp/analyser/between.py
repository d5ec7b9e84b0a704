"""What was measured at some frequencies, at others."""

import numpy as np

from fourtp.uncertainty import Array, Numeric, uncertain
from fourtp.uncertainty.bend import bend

_SAME = 1e-8  # relative; frequencies that differ by less are one


class Between:
    """From the `measured` frequencies to the `wanted` ones, in Hz. Outside their range the nearest value stands."""

    def __init__(self, measured: Array, wanted: Array) -> None:
        known, self._rows = np.unique(measured, return_index=True)
        self.distance = np.maximum(np.log(np.maximum(known[0] / wanted, wanted / known[-1])) - _SAME, 0)  # in ln f
        self._known, self._at = known, np.clip(wanted, known[0], known[-1])
        self._left = np.clip(np.searchsorted(known, self._at, side="right") - 1, 0, max(len(known) - 2, 0))
        self._right = np.minimum(self._left + 1, len(known) - 1)
        width = np.where(self._left == self._right, 1, known[self._right] - known[self._left])
        self._x = (self._at - known[self._left]) / width
        nearest = known[np.searchsorted((known[1:] + known[:-1]) / 2, self._at)]
        self._is_between = np.abs(nearest / self._at - 1) > _SAME

    @property
    def is_guessed(self) -> bool:
        """Two frequencies cannot show a shape."""
        return len(self._known) == 2 and bool(self._is_between.any())

    def straight(self, values: Numeric) -> Numeric:
        return values[self._rows[self._left]] * (1 - self._x) + values[self._rows[self._right]] * self._x

    def departure(self, values: Array, noise: Array) -> tuple[Array, Array]:
        """Of complex values from the straight line, with its uncertainty. That and `noise` are u(real) + j·u(imag)."""
        departure, u = np.zeros((2, len(self._at)), complex)
        rows = self._is_between
        for part, unit in ((np.real, 1), (np.imag, 1j)):
            known = part(values[self._rows]), part(noise[self._rows])
            mean, spread = bend(self._known, *known, self._left[rows], self._at[rows])
            departure[rows] += unit * mean
            u[rows] += unit * spread
        return departure, u


def shared_error(size: Array, name: str, group: str, key: str) -> Numeric:
    """Zeros whose real and imaginary parts have these uncertainties, alike at all points."""
    real, imaginary = uncertain(np.zeros(2), 1.0, name, group=group, key=key)
    return real * np.abs(size.real) + 1j * imaginary * np.abs(size.imag)
