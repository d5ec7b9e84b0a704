"""The errors of a lead's sweep, as columns: each is the answer of the fitted numbers to an input of unit variance.

The fitted numbers are those of `symmetric_parts`, frequency by frequency.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from fourtp.core import warn
from fourtp.uncertainty import Array, Numeric, covariance_matrix, nominal
from fourtp.uncertainty.parts import effects_by_source, matrix_root, shaped_and_rest, shared_and_own
from fourtp.vna.effects import (
    BEYOND_A_KIT,
    Effect,
    assumptions_beyond_a_kit,
    assumptions_of,
    steps_of,
    symmetric_parts,
    vna_effects,
)
from fourtp.vna.error_model import SYSTEMATIC, Vna, size_of
from fourtp.vna.measurement import Measured
from fourtp.vna.shapes import VARIANCE, Shapes

# No error is taken to follow its shapes more closely than this fraction of its size. That also keeps the noise in
# a file's own sensitivities from biasing the fit (Peelle's puzzle).
_ROUGHNESS = 0.1
_WIDE_BAND, _WIDE_ROUGHNESS = 3.5e9, 0.5  # Hz; over a wider band the shapes hold no long echoes
_LEAST_NOISE = 1e-7  # keeps the weights finite
_HALVES = np.tile([1, 0.5, 1], 2)  # the mean of two transmissions has half the variance of each
_OF_THE_LOAD = 0.5  # of the directivity, for each of its two errors
_RISING = 1.25  # of a stated reflection, for each GHz above the first
_RUN = 25  # points that share an estimate of the noise


class Error(NamedTuple):
    """`name` is its line in a budget. Leads whose errors have the same name and `scope` share them."""

    name: str
    scope: str
    columns: Array


@dataclass(frozen=True, eq=False)
class SweepErrors:
    """`carried` has the uncertainty that the sweep brings with it. It is passed on with its own identities."""

    assumed: list[Error]
    carried: Numeric  # (fitted numbers,), zeros
    systematic: Array  # the covariance of all that the frequencies share
    covariance: Array  # of all errors


def errors_of(measured: Measured, band: Array, rows: Array, s: Array) -> SweepErrors:
    """At these `rows`, which are among those of the `band`. `s` is a model's, as `vna_effects` needs it."""
    from scipy.linalg import block_diag

    frequency = measured.frequency[rows]
    shapes = Shapes(frequency[0], frequency[-1], steps_of([measured.vna]))
    values = measured.inputs(rows)
    carried = measured.at_50_ohm(values["s"] + values.get("stated", 0), rows)
    shared, per_point = shared_and_own(symmetric_parts(carried))
    own = covariance_matrix(per_point)
    # Weights would dodge the few directions in which repeats happened to differ, and so hide their scatter.
    known = {of: each for of, each in effects_by_source(shared).items() if not of.names[0].endswith("repeats")}

    def of_vna(vna: Vna) -> list[Effect]:
        usual = list(vna_effects(s, frequency, (0, 1), vna, shapes, measured.calibration, measured.key))
        return [*usual, _of_the_load(s, frequency, vna), *([] if vna.bands else _growing(usual, frequency))]

    assumed = [
        Error(effect.term, measured.key if effect.term == "flex" else measured.calibration, _flat(effect.columns()))
        for vna in _vnas_of(measured)
        for effect in of_vna(vna)
    ]
    # A size without a shape: one for each point alone, or one that fourtp's plain model of a VNA took as constant.
    sizes = sum((each @ each.mT for source, each in known.items() if source.group == SYSTEMATIC), 0 * own)
    sizes = sizes + own * measured.only_per_point
    if sizes.any():
        columns = _of_unknown_shape(sizes, of_vna(Vna()), shapes.basis(frequency, float).values, frequency)
        assumed.append(Error("stated", measured.calibration, columns))
    # A kit's definitions may likewise give one size for errors that rise with frequency.
    plain = effects_by_source(shaped_and_rest(shared)[1])
    of_kit = [each for source, each in known.items() if source not in plain]
    if of_kit:
        assumed.append(Error("rising", measured.calibration, _flat(_rising(frequency) * np.concatenate(of_kit, -1))))

    systematic = sum(each @ each.T for each in [*(error.columns for error in assumed), *map(_flat, known.values())])
    systematic = systematic + np.zeros((shared.size, shared.size))
    stated = size_of(measured.vna, "noise", frequency)[:, 0] ** 2 * measured.modelled / len(measured.sweeps)
    expected = stated + _LEAST_NOISE**2 + 2 * own[:, [1, 4], [1, 4]].mean(axis=1)
    seen = np.interp(frequency, measured.frequency[band], _noise_seen(measured.s50(band, exact=True)))
    noise = stated + _LEAST_NOISE**2 + np.where(seen > 2 * expected, seen - expected, 0)
    roughness = _ROUGHNESS if frequency[-1] < _WIDE_BAND else _WIDE_ROUGHNESS
    white = np.outer(noise, _HALVES).ravel() + roughness**2 * np.diagonal(systematic)
    assumed.append(Error("noise", measured.key, np.diag(np.sqrt(white))))

    # Definitions that were measured may be rough from point to point by their stated size, which no shape follows.
    # That moves S only as an error of the kit can, so it hides no flaw of another pattern.
    rough = sum((each @ each.mT for each in of_kit), 0 * own) / VARIANCE
    if of_kit:
        assumed.append(Error("roughness", measured.calibration, block_diag(*matrix_root(rough))))

    covariance = systematic + np.diag(white) + block_diag(*(own + rough))
    allowed = 2 * np.diagonal(covariance).reshape(-1, 6)[:, [1, 4]].sum(axis=1)
    for error in _of_one_direction(measured, nominal(carried), s, allowed, shapes, frequency):
        assumed.append(error)
        covariance = covariance + error.columns @ error.columns.T
    return SweepErrors(assumed, (shared + per_point).reshape(-1), systematic, covariance)


def errors_in_words(measured: Measured) -> str:
    """For the record of the fit."""
    added = [assumptions_of(measured.vna)] * measured.modelled + [assumptions_beyond_a_kit()] * measured.from_a_kit
    return "; ".join([measured.uncertainty_from, *added])


def _vnas_of(measured: Measured) -> list[Vna]:
    return [measured.vna] if measured.modelled else [BEYOND_A_KIT] if measured.from_a_kit else []


def _flat(columns: Array) -> Array:
    return columns.reshape(-1, columns.shape[-1])


def _growth(frequency: Array) -> Array:
    """In GHz, up to where a size for all frequencies can no longer be meant for the low ones."""
    return np.minimum(frequency / 1e9, 3)


def _rising(frequency: Array) -> Array:
    """The size of a further error, over that of the stated one."""
    return _RISING * np.maximum(_growth(frequency) - 1, 0)[:, None, None]


def _growing(effects: list[Effect], frequency: Array) -> list[Effect]:
    """A kit's reactances leave reflections that rise with frequency. One size for the whole sweep hides that."""
    factor = _rising(frequency)
    return [replace(each, patterns=factor * each.patterns) for each in effects if each.term in ("directivity", "match")]


def _of_the_load(s: Array, frequency: Array, vna: Vna) -> Effect:
    """A calibration takes its load for 50 Ω, so a load that reflects ε moves S by ε·(S² − 1).

    That is just what another impedance of the line does. Directivity and match as independent errors would let the
    fit tell the two apart. The load is off in its resistance and in its skin effect.
    """
    reflection = size_of(vna, "directivity", frequency).min() * (1j * _growth(frequency)[:, None]) ** np.array([0, 0.5])
    change = (s @ s - np.eye(2))[..., None] * reflection[:, None, None] * _OF_THE_LOAD
    return Effect("directivity", "load", symmetric_parts(change))


def _of_unknown_shape(sizes: Array, usual: list[Effect], shapes: Array, frequency: Array) -> Array:
    """For these covariances at each frequency. They may keep their direction or turn with S, so both count in full."""

    def of_entries(covariance: Array) -> Array:
        return np.diagonal(covariance, axis1=1, axis2=2).reshape(-1, 2, 3).sum(axis=1) + 1e-60

    ratio = np.sqrt(of_entries(sizes) / of_entries(np.sum([effect.covariance() for effect in usual], axis=0)))
    # An error need not step where its stated size does, so the fit gets a smooth upper limit of the sizes.
    nearness = np.exp(-(np.log(frequency[:, None] / frequency) ** 2) / 2)
    limit = (nearness[..., None] * ratio).max(axis=1)
    turning = np.concatenate([effect.columns() for effect in usual], axis=-1) * np.tile(limit, 2)[..., None]
    root = matrix_root(sizes) * np.tile(limit / ratio, 2)[..., None]
    keeping = root[..., None] * shapes[:, None, None, :]
    return np.hstack([_flat(turning), keeping.reshape(6 * len(frequency), -1)])


def _noise_seen(s: Array) -> Array:
    """The variance of each part of S, from how S21/S12 scatters around each point. VNAs are noisy at their low end."""
    difference = (s[:, 1, 0] - s[:, 0, 1]) * np.exp(-1j * np.angle(s[:, 1, 0]))
    # Two entries of two parts each; and a second difference has 6 times the variance of what it is taken of.
    squares = np.pad(np.abs(np.diff(difference, 2)) ** 2 / 24, 1, mode="edge")
    return np.convolve(np.pad(squares, _RUN // 2, mode="symmetric"), np.full(_RUN, 1 / _RUN), mode="valid")


def _of_one_direction(
    measured: Measured, seen: Array, s: Array, allowed: Array, shapes: Shapes, frequency: Array
) -> Iterator[Error]:
    """Where S21 and S12 differ by more than this variance allows, either of them may be the true one."""
    half = (seen[:, 1, 0] - seen[:, 0, 1]) / 2
    if np.mean(np.abs(half) ** 2 / allowed) < 2:
        return
    warn(
        f"{measured.name}: S21 and S12 differ by up to {2 * np.abs(half).max():.2g}, which no passive line does and "
        "the VNA's errors do not explain, so the uncertainty is widened; check the calibration"
    )
    relative, x = half / s[:, 1, 0], frequency / np.sqrt(np.mean(frequency**2))
    gain, phase = (np.sqrt(np.mean(part**2)) for part in (relative.real, relative.imag))
    through = s * (1 - np.eye(2))
    patterns = np.stack([symmetric_parts(gain * through), symmetric_parts(1j * phase * x[:, None, None] * through)], -1)
    yield Error("misfit", measured.key, _flat(Effect("", "", patterns, shapes.basis(frequency, float)).columns()))
