"""Stray reflections, which Nicolson-Ross-Weir takes for a property of the specimen.

Connectors, a chamfer or a gap at a face reflect a little. The index √(εµ) hardly feels that, as it comes from the
transmission. The impedance η = √(µ/ε) comes from the reflection, and moves ε one way and µ the other.
The sweep shows such reflections in two ways: the two faces differ, and η changes with frequency as no material's does.
"""

import math
from typing import NamedTuple

import numpy as np

from fourtp.material.holder import Faces
from fourtp.uncertainty import Array, Numeric, nominal, uncertain

_EXPLAINED = 2  # standard uncertainties; a departure within them is no sign of a further error
_RIPPLE = math.pi  # of theta: the period in which the reflections of the two faces add and cancel


class Clues(NamedTuple):
    """Plain numbers, one for each point."""

    theta: Array  # the phase of one pass through the specimen, in radians
    span: Array
    log_index: Array
    log_eta: Array
    u_log_eta: Array  # u(real) + j·u(imag)
    lever: Array  # |d ln η / dr|
    lopsided: Array  # the square of half the faces' difference in r, beyond what its uncertainty explains


def clues_of(eps: Numeric, mu: Numeric, faces: Faces, turn: Numeric, span: Array) -> Clues:
    log_eta, index = np.log(mu / eps) / 2, np.sqrt(nominal(eps) * nominal(mu))
    # From η² = ((1 + r)² − t²)/((1 − r)² − t²).
    t, r = nominal(faces.t), nominal(faces.reflection(turn))
    lever = np.abs((1 + r) / ((1 + r) ** 2 - t * t) + (1 - r) / ((1 - r) ** 2 - t * t))
    front, back = faces.reflections(turn)
    # Along r and across it, as a VNA knows a modulus far better than a phase.
    half = (front - back) / 2 * np.exp(-1j * np.angle(r))
    lopsided = _unexplained(half.value.real, half.u.real) + _unexplained(half.value.imag, half.u.imag)
    return Clues((span * index).real, span, np.log(index), log_eta.value, log_eta.u, lever, lopsided)


def misfit_of_eta(clues: Clues, steady: Array, key: str) -> Numeric:
    """Zeros with the uncertainty that stray reflections give ln η, as the `steady` points show them."""
    size = np.zeros(len(steady), complex)
    rows = np.flatnonzero(steady & np.isfinite(np.sum(clues, axis=0)))
    if rows.size:
        rows = rows[np.argsort(clues.theta[rows])]
        known = Clues(*(each[rows] for each in clues))
        for unit, squares in zip((1, 1j), _stray_squares(known), strict=True):
            # A stray reflection may pass unseen at one frequency, so each point takes those around it too.
            around = _mean_within(known.theta, _RIPPLE, squares, np.ones(len(rows)))
            everywhere = np.interp(np.nan_to_num(clues.theta), known.theta, around)
            everywhere[rows] = np.maximum(around, squares)
            # A small reactance reflects in proportion to frequency, also where dispersion hides it.
            everywhere = np.maximum(everywhere, clues.span**2 * squares.sum() / np.sum(known.span**2))
            size += unit * np.nan_to_num(np.sqrt(np.maximum(everywhere, 0)) * clues.lever)
    if not size.any():
        return size
    real, imag = uncertain(np.zeros(2), 1.0, "misfit.reflection", group="misfit", key=key)
    return size.real * real + 1j * size.imag * imag


def _stray_squares(clues: Clues) -> list[Array]:
    """The squares of the least errors in r that explain the real and the imaginary part of ln η."""
    excess = _excess(clues)
    return [
        np.maximum(_unexplained(part(excess), part(clues.u_log_eta)) / clues.lever**2, clues.lopsided)
        for part in (np.real, np.imag)
    ]


def _excess(clues: Clues) -> Array:
    """How much further each part of ln η lies from its mean over the points around than dispersion can take it.

    If ε or µ alone changes, ln η moves as far as the logarithm of the index does. If both do, the index may stay,
    but by the Kramers-Kronig relations that takes loss: |d ln η / d ln f| is then within the index's loss angle.
    """
    loss = np.maximum(-clues.log_index.imag, 0)
    drift = np.r_[0, np.cumsum((loss[1:] + loss[:-1]) / 2 * np.abs(np.diff(np.log(clues.span))))]
    weights = clues.lever**-2.0

    def distance(x: Array, reach: float) -> Array:
        """The root mean square of the differences between each point and those around it."""
        mean, square = (_mean_within(clues.theta, reach, each, weights) for each in (x, np.abs(x) ** 2))
        return np.sqrt(np.maximum(np.abs(x - mean) ** 2 + square - np.abs(mean) ** 2, 0))

    # A lossy specimen can be judged only over a short reach, and a slow ripple shows only over a long one.
    real, imag = np.zeros((2, len(loss)))
    doublings = math.ceil(math.log2(max(np.ptp(clues.theta) / _RIPPLE, 1)))
    for reach in _RIPPLE * 2.0 ** np.arange(doublings + 1):
        departure = clues.log_eta - _mean_within(clues.theta, reach, clues.log_eta, weights)
        room = distance(clues.log_index, reach) + distance(drift, reach)
        real, imag = np.maximum(real, np.abs(departure.real) - room), np.maximum(imag, np.abs(departure.imag) - room)
    return real + 1j * imag


def _unexplained(departure: Array, u: Array) -> Array:
    """As a variance. Rounding is no misfit."""
    return np.maximum(departure**2 - (_EXPLAINED * u + 1e-9) ** 2, 0)


def _mean_within(place: Array, reach: float, x: Array, weights: Array) -> Array:
    """The weighted mean of x over the points within reach of each. The places rise."""
    low, high = np.searchsorted(place, place - reach), np.searchsorted(place, place + reach, side="right")
    sums, totals = (np.r_[0, np.cumsum(each)] for each in (weights * x, weights))
    return (sums[high] - sums[low]) / (totals[high] - totals[low])
