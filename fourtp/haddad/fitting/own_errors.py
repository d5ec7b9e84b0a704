"""Making weights of the uncertainty that a sweep has of its own."""

from dataclasses import replace

import numpy as np

from fourtp.haddad.fitting.terms import CARRIED, UNSHAPED
from fourtp.uncertainty import Array
from fourtp.uncertainty.parts import matrix_root
from fourtp.uncertainty.sources import Source
from fourtp.vna.calibration.definitions import group_of
from fourtp.vna.effects import Effect, as_real, symmetric_entries
from fourtp.vna.error_model import SYSTEMATIC
from fourtp.vna.shapes import Shapes


def is_from_a_model(effect: Effect) -> bool:
    """Whether a sweep carries it only because fourtp's own model of a VNA was applied, whose shape is an assumption."""
    return effect.term == CARRIED and isinstance(effect.identity, Source) and effect.identity.group == SYSTEMATIC


def is_of_a_standard(effect: Effect) -> bool:
    """Whether it is an error in the definition of a standard that calibrated the VNA."""
    return isinstance(effect.identity, Source) and effect.identity.group.startswith(group_of(""))


def on_another_device(effect: Effect, s: Array, other: Array, kept: Array) -> Effect:
    """A standard's effect on a device of this S, carried over to the `other` at the bins that are `kept`.

    One kit leaves the same directivity, match and tracking at all ports, and those move S by 1, S² and S.
    """

    def moves(matrices: Array) -> Array:
        one = np.broadcast_to(np.eye(matrices.shape[-1]), matrices.shape)
        return np.stack([symmetric_entries(each) for each in (one, matrices @ matrices, matrices)], axis=-1)

    real, imaginary = np.split(effect.patterns[kept], 2, axis=1)
    patterns = as_real(moves(other) @ np.linalg.pinv(moves(s[kept])) @ (real + 1j * imaginary))
    basis = effect.basis and effect.basis._replace(values=effect.basis.values[kept])
    return replace(effect, patterns=patterns, basis=basis)


def without_own_noise(columns: Array, frequency: Array) -> Array:
    """Effects as each bin's four neighbours predict them, wherever those do so closely.

    A file's effects were worked out from the measured S, so they hold its noise, and weights that hold
    the data's noise bias a fit (Peelle's puzzle). The neighbours' noise is another.
    """
    count = len(frequency)
    if count < 5 or not np.all(np.diff(frequency) > 0):
        return columns
    window = np.clip(np.arange(count) - 2, 0, count - 5)[:, None] + np.arange(5)
    others = window[window != np.arange(count)[:, None]].reshape(count, 4)
    steps = (frequency[others] - frequency[:, None]) / np.ptp(frequency[others], axis=1, keepdims=True)
    cubic = np.linalg.inv(steps[..., None] ** np.arange(4))[:, 0]
    predicted = np.einsum("bn,bn...->b...", cubic, columns[others])
    miss, size = (np.linalg.norm(each, axis=1, keepdims=True) for each in (predicted - columns, columns))
    return np.where(miss < 0.005 * size, predicted, columns)


def less_noise(covariance: Array, noise: Array) -> Array:
    """With the same correlations, and each variance smaller by that of the noise."""
    variance = np.diagonal(covariance, axis1=1, axis2=2)
    kept = np.sqrt(np.maximum(1 - noise / np.maximum(variance, 1e-300), 0.01))  # no noise is known better
    return covariance * kept[:, :, None] * kept[:, None, :]


def unshaped(sizes: Array, like_a_vna: list[Effect], shapes: Shapes, frequency: Array, key: str) -> list[Effect]:
    """Errors with this covariance at each frequency. What else they share is unknown, so two patterns count in full.

    One has the correlations that the file states. The other turns with S as a VNA's errors do, and is
    shared by the sweeps of a calibration.
    """
    root = without_own_noise(matrix_root(sizes), frequency)
    usual = sum(np.diagonal(effect.covariance(), axis1=1, axis2=2) for effect in like_a_vna)
    # A stated size is a limit, and the error need not step where that does. So the sizes get a smooth envelope.
    stated = np.sum(root**2, axis=-1)
    ratio = np.sqrt(sum(np.split(stated, 2, axis=1)) / sum(np.split(usual, 2, axis=1))) + 1e-30
    place = np.log(np.maximum(frequency, 1.0))
    envelope = np.max(np.exp(-((place[:, None] - place) ** 2) / 2)[..., None] * ratio, axis=1)
    root = root * np.tile(envelope / ratio, 2)[..., None]
    factor = np.linalg.norm(root, axis=-1) / np.sqrt(usual)
    turning = [
        replace(each, term=UNSHAPED, identity=(UNSHAPED, each.identity), patterns=each.patterns * factor[..., None])
        for each in like_a_vna
    ]
    return [Effect(UNSHAPED, (UNSHAPED, key), root, shapes.basis(frequency, float)), *turning]
