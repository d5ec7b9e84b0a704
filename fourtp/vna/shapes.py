"""How a calibration's errors may run along frequency, when only their size is known.

Least squares on any one assumed shape claims far too little when the shape is another. So each
error is a Gaussian process that is wide enough for all of them. In units of its stated size,

    K(f, f′) = exp(−ln²(f/f′) / 8) + mean over τ of exp(−j2π(f − f′)τ)

The first part is what an imperfect kit leaves, and the second is echoes, with τ log-uniform between
a connector's delay and a cable's. Each part has the whole stated variance.

Where a stated size steps by a factor r between two bands, K across the step is divided by r. Stated sizes are
limits, and the error need not step with them. If it had to, a fit would read the whole error off that step.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from fourtp.uncertainty import Array

VARIANCE = 2.0  # of the process, over the stated one
_SHORTEST_ECHO, _LONGEST_ECHO = 0.05e-9, 12e-9  # s
_MOST_TURNS = 36  # of an echo across the band, which bounds the work for a band above 3 GHz
_BINS_A_TURN = 5
_BIN_RATIO = 0.3  # the widest bin in ln f
_LOWEST = 100.0  # Hz; below it the errors are taken to be constant
_KEPT = 1e-5  # of the largest eigenvalue


class Basis(NamedTuple):
    """Functions whose sum, with independent coefficients of unit variance, is such a process."""

    values: Array  # (frequencies, functions), real or complex
    power: Array  # the mean square of each along the band, for each real part of the error


class Shapes:
    """The shapes that errors may have between two frequencies in Hz.

    `steps` has, by the frequency of each edge between bands, the largest |ln| of the ratio of the sizes there.
    """

    def __init__(self, low: float, high: float, steps: Mapping[float, float] | None = None) -> None:
        inside = sorted((edge, step) for edge, step in (steps or {}).items() if low <= edge < high)
        self._edges = np.array([edge for edge, _ in inside])
        self._levels = np.cumsum([0.0, *(step for _, step in inside)])
        self._longest = min(_LONGEST_ECHO, _MOST_TURNS / high)
        fine = np.geomspace(max(low, _LOWEST), max(high, 2 * _LOWEST), 4000)
        place = self._place(fine)
        knots = np.interp(np.linspace(place[0], place[-1], math.ceil(place[-1] - place[0]) + 4), place, fine)
        self._knots = np.unique(np.r_[knots, self._edges, self._edges * (1 + 1e-9)].clip(_LOWEST))
        self._modes: dict[type, tuple[Array, Array]] = {}

    def bin_starts(self, frequency: Array) -> Array:
        """The first row of each bin of rising frequencies. No shape changes much within one, and none spans an edge."""
        number = np.floor(self._place(frequency)) + np.searchsorted(self._edges, frequency)
        return np.flatnonzero(np.diff(number, prepend=-np.inf))

    def basis(self, frequency: Array, kind: type) -> Basis:
        """For a `complex` or a `float` error. Between the knots it follows by Nyström's method."""
        if kind not in self._modes:
            self._modes[kind] = _leading(self._kernel(self._knots, kind))
        eigenvalues, eigenvectors = self._modes[kind]
        values = self._kernel(frequency, kind) @ (eigenvectors / np.sqrt(eigenvalues))
        return _of_kind(values, eigenvalues / len(self._knots), kind)

    def few(self, frequency: Array, kind: type) -> Basis:
        """A few powers of f, where the whole basis would cost too much."""
        values = np.sqrt(frequency[:, None] / self._knots[-1]) ** np.array([0, 1, 2, 4]) * np.array([1, 1, 1, 0.5])
        return _of_kind(values, np.ones(4), kind)

    def _place(self, frequency: Array) -> Array:
        """A scale on which a bin has the width 1."""
        return np.log(np.maximum(frequency, _LOWEST)) / _BIN_RATIO + frequency * self._longest * _BINS_A_TURN

    def _kernel(self, frequency: Array, kind: type = complex) -> Array:
        """K between these frequencies and the knots, or its real part for a `float` error."""
        from scipy.special import sici

        smooth = np.exp(-(np.log(np.maximum(frequency, _LOWEST)[:, None] / self._knots) ** 2) / 8)
        step = 2 * np.pi * (frequency[:, None] - self._knots)
        # The mean over ln τ is a difference of sine and cosine integrals. A step of 1 mrad/s stands for none.
        (si_short, ci_short), (si_long, ci_long) = (
            sici(np.maximum(np.abs(step), 1e-3) * delay) for delay in (_SHORTEST_ECHO, self._longest)
        )
        echoes = ci_long - ci_short
        if kind is complex:
            echoes = echoes - 1j * np.sign(step) * (si_long - si_short)
        levels, of_knots = (self._levels[np.searchsorted(self._edges, f)] for f in (frequency, self._knots))
        across_steps = np.exp(-np.abs(levels[:, None] - of_knots))
        return (smooth + echoes / math.log(self._longest / _SHORTEST_ECHO)) * across_steps


def _of_kind(values: Array, power: Array, kind: type) -> Basis:
    """A complex error has a real and an imaginary coefficient for each function."""
    if kind is float:
        return Basis(values, power)
    return Basis(np.concatenate([values, 1j * values], axis=1), np.tile(power / 2, 2))


def _leading(kernel: Array) -> tuple[Array, Array]:
    eigenvalues, eigenvectors = np.linalg.eigh(kernel)
    kept = np.flatnonzero(eigenvalues > _KEPT * eigenvalues[-1])[::-1]
    return eigenvalues[kept], eigenvectors[:, kept]
