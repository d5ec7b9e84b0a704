"""One connection of a device to the VNA, as the correlated fit sees it.

The sweep is reduced to means over about a hundred bins, and to the part of S that a reciprocal
device can show. After that, the work no longer depends on the number of points.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from fourtp.haddad.fitting.asymmetry import leakage_seen, noise_seen
from fourtp.haddad.fitting.discrepancy import discrepancy_patterns
from fourtp.network.measurement import Measured
from fourtp.network.vna import SYSTEMATIC, Vna
from fourtp.uncertainty import Array, Numeric, covariance_matrix, nominal
from fourtp.uncertainty.chunks import chunks, in_chunks
from fourtp.uncertainty.parts import effects_by_source, matrix_root, shared_and_own
from fourtp.uncertainty.sources import Source, new_identity
from fourtp.vna.effects import PORT_TERMS, Effect, antisymmetric_entries, as_real, symmetric_entries, vna_effects
from fourtp.vna.shapes import Shapes

# A device's S at 50 Ω, from the fit's parameters and frequencies; unless exact, with its other inputs' uncertainty.
Model = Callable[[Mapping[str, Numeric], Array, bool], Numeric]

# The terms besides those of a VNA.
CARRIED = "carried"  # the inputs of a sweep that has its own
UNSHAPED = "unshaped"  # sizes that a sweep gives without a shape
CALCULATED = "calculated"  # an air line's inputs
HELD = "held"  # a resistor's inputs that are not fitted
DISCREPANCY = "discrepancy"  # what the circuit leaves out of a resistor
DRIFT = "drift"  # what one connection's calibration errors have to themselves
LEAST_DRIFT = 1e-3  # of the stated errors; as good as none, unless the residuals call for more
_LEAST_NOISE = 1e-7  # keeps the weights finite for a sweep that is free of error


@dataclass(frozen=True, eq=False)
class Connection:
    """Covariances are (bins, real parts, real parts), of errors that are independent from bin to bin."""

    model: Model
    frequency: Array
    target: Array  # what the model's real parts should be
    effects: Sequence[Effect]
    noise: Array  # as the VNA's file states it
    extra_noise: Array  # seen, but not stated
    carried_noise: Array  # of the sweep's and the model's own inputs
    noise_ratio: float = 1.0  # seen over stated
    leakage_ratio: float = 1.0  # likewise, where S − Sᵀ shows more than is stated
    sweep: Binned | None = None  # None for a connection that is only planned

    def __call__(self, values: Mapping[str, Numeric], rows: Array, exact: bool) -> Numeric:
        """Modelled minus measured, (bins, real parts). The sweep's own uncertainty is not in it."""
        return (_real_parts(self.model(values, self.frequency, exact)) - self.target)[rows]

    def with_discrepancy(self, trial: Mapping[str, float], resonance: float, resistor: str) -> Connection:
        """All connections of the resistor of this name share it."""
        s = self.model(trial, self.frequency, True)
        patterns = _real_parts(discrepancy_patterns(s, self.frequency, resonance))
        return replace(self, effects=[*self.effects, Effect(DISCREPANCY, (DISCREPANCY, resistor), patterns)])

    def with_drift(self, shapes: Shapes, seen: bool) -> Connection:
        """For a fit of several connections, which may have shared their calibration less well than stated.

        A few shapes are enough to notice that. Once it is `seen`, it may have any shape of a calibration's errors.
        """
        drift = []
        for effect in self.effects:
            if effect.basis is not None and effect.term in PORT_TERMS and effect.patterns.shape[-1] == 4:
                basis = effect.basis if seen else shapes.few(self.frequency, PORT_TERMS[effect.term])
                drift.append(Effect(DRIFT, new_identity(), LEAST_DRIFT * effect.patterns, basis))
        return replace(self, effects=[*self.effects, *drift])


class Binned:
    """The rows of a sweep, by rising frequency, and the bins that they fall in."""

    def __init__(self, measured: Measured, rows: Array, shapes: Shapes) -> None:
        self.measured, self.rows, self.frequency = measured, rows, measured.frequency[rows]
        self._starts = shapes.bin_starts(self.frequency)
        self.counts = np.diff(np.r_[self._starts, len(rows)])
        self.bin = np.repeat(np.arange(len(self.counts)), self.counts)

    def mean(self, values: Array, part: slice = slice(None)) -> Array:
        """Of each bin; or what the points of this part add to it."""
        bins = self.bin[part]
        starts = np.flatnonzero(np.diff(bins, prepend=-1))
        total = np.zeros((len(self.counts), *values.shape[1:]), values.dtype)
        total[bins[starts]] = np.add.reduceat(values, starts)
        return (total.T / self.counts).T

    def carried(self) -> Iterator[tuple[slice, Numeric]]:
        """S with the uncertainty that the sweep brings with it, its repeats' included, a part at a time."""
        if self.measured._stated or len(self.measured._sweeps) > 1:
            for part in chunks(len(self.rows)):
                values = self.measured._inputs(self.rows[part])
                s = self.measured._ordered(values["s"] + values.get("stated", 0))
                yield part, self.measured._at_50_ohm(s, self.rows[part])

    def moved(self, gain: Array) -> Iterator[Numeric]:
        """Rows whose sum is what that uncertainty does to a result with this slope (bins, real parts, results)."""
        for part, s in self.carried():
            bins = self.bin[part]
            errors = _real_parts(s - nominal(s))
            if self.measured._only_per_point:  # those sizes count as noise and as unshaped errors instead
                errors = shared_and_own(errors)[0]
            yield (errors[:, None, :] @ (gain[bins] / self.counts[bins, None, None]))[:, 0]


def connection_of(
    measured: Measured,
    rows: Array,
    ports: Sequence[int],
    model: Model,
    trial: Mapping[str, float],
    shapes: Shapes,
    *,
    calculable: bool = False,
    trusted: bool = True,
) -> Connection:
    """`ports` are the VNA's, from 0, and `trial` holds parameters near the minimum.

    The inputs of a `calculable` device are weighed like errors. Unless the sweep is `trusted`, its own errors
    may also vary along frequency in ways that their correlations do not allow.
    """
    sweep = Binned(measured, rows, shapes)

    # Differences from a trial model are nearly straight within a bin, which S itself is not.
    measured_s = in_chunks(len(rows), lambda part: measured._s50(rows[part], exact=True))
    difference = measured_s - in_chunks(len(rows), lambda part: model(trial, sweep.frequency[part], True))
    frequency = sweep.mean(sweep.frequency)
    uncertain_s = model(trial, frequency, False)
    s, of_model = nominal(uncertain_s), _real_parts(uncertain_s)
    shared, own, odd_variance = _carried_errors(sweep)

    effects = [Effect(CALCULATED if calculable else HELD, *each) for each in effects_by_source(of_model).items()]
    effects += [Effect(CARRIED, source, _without_own_noise(columns, frequency)) for source, columns in shared.items()]
    calibration = measured._calibration
    if measured._modelled:
        effects += vna_effects(s, frequency, ports, measured._vna, shapes, calibration, measured._key)

    # The variance of each real part at each point.
    stated = np.broadcast_to(measured._vna._size("noise", sweep.frequency)[:, 0] ** 2, len(rows))
    stated = stated * measured._modelled / len(measured._sweeps) + _LEAST_NOISE**2
    expected = stated if measured._only_per_point else stated + odd_variance
    noise_ratio, seen = noise_seen(measured_s, expected)
    halves = _unit_noise(len(ports))

    def of_bins(variance: Array) -> Array:
        return (sweep.mean(variance) / sweep.counts)[:, None, None] * halves

    noise, extra, sizes = of_bins(stated), of_bins(seen - expected), np.zeros_like(own)
    if measured._only_per_point:  # what the sweep shows of noise is no excess, but part of what its file states
        sizes, own = _less_noise(own, sweep.mean(seen - expected)[:, None] * np.diagonal(halves)), 0 * own
        noise, extra, noise_ratio = noise + extra, 0 * extra, 1.0
    for effect in effects:
        if is_from_a_model(effect) or (effect.term == CARRIED and not trusted and not measured._modelled):
            sizes = sizes + effect.covariance()
    if sizes.any():
        like_a_vna = vna_effects(s, frequency, ports, Vna(), shapes, calibration, measured._key)
        effects += _unshaped(sizes, list(like_a_vna), shapes, frequency, measured._key)
    carried = own / sweep.counts[:, None, None] + covariance_matrix(shared_and_own(of_model)[1])
    target = nominal(of_model) + sweep.mean(_real_parts(difference))
    leakage_ratio = leakage_seen(sweep.frequency, measured_s, seen, measured._vna) if measured._modelled else 1.0
    return Connection(model, frequency, target, effects, noise, extra, carried, noise_ratio, leakage_ratio, sweep)


def planned_connection(
    like: Connection, ports: Sequence[int], model: Model, trial: Mapping[str, float], shapes: Shapes, lowest: float = 0
) -> Connection:
    """One that is not measured yet: from the `lowest` frequency up, with the VNA and the noise of another."""
    assert like.sweep is not None
    measured, kept = like.sweep.measured, like.frequency >= lowest
    frequency = like.frequency[kept]
    s = model(trial, frequency, False)
    effects = [Effect(CALCULATED, *each) for each in effects_by_source(_real_parts(s)).items() if len(ports) == 2]
    effects += vna_effects(nominal(s), frequency, ports, measured._vna, shapes, measured._calibration, new_identity())
    noise = (like.noise + like.extra_noise)[kept, :1, :1] * _unit_noise(len(ports))
    return Connection(model, frequency, _real_parts(nominal(s)), effects, noise, 0 * noise, 0 * noise)


def is_from_a_model(effect: Effect) -> bool:
    """Whether a sweep carries it only because fourtp's own model of a VNA was applied, whose shape is an assumption."""
    return effect.term == CARRIED and isinstance(effect.identity, Source) and effect.identity.group == SYSTEMATIC


def _unit_noise(ports: int) -> Array:
    """The covariance of the real parts. The mean of two transmissions has half the variance of each."""
    return np.diag(np.tile(np.where(np.equal(*np.triu_indices(ports)), 1, 0.5), 2))


def _real_parts(s: Numeric) -> Numeric:
    return as_real(symmetric_entries(s))


def _carried_errors(sweep: Binned) -> tuple[dict[Source, Array], Array, Array]:
    """Each shared input's effect on the bins, one point's own covariance in each, and each point's noise variance."""
    width = len(sweep.measured._order) * (len(sweep.measured._order) + 1)
    shared: dict[Source, Array] = {}
    own, odd_variance = np.zeros((len(sweep.counts), width, width)), np.zeros(len(sweep.rows))
    for part, s in sweep.carried():
        for source, effect in effects_by_source(_real_parts(s)).items():
            # Weights would dodge the few directions in which repeats happened to differ, and so hide their scatter.
            if source.names[0] != "repeats":
                shared[source] = shared.get(source, 0) + sweep.mean(effect, part)
        per_point = shared_and_own(s)[1]
        own += sweep.mean(covariance_matrix(_real_parts(per_point)), part)
        odd_variance[part] = 2 * np.mean(as_real(antisymmetric_entries(per_point)).u ** 2, axis=1)
    return shared, own, odd_variance


def _without_own_noise(columns: Array, frequency: Array) -> Array:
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


def _less_noise(covariance: Array, noise: Array) -> Array:
    """With the same correlations, and each variance smaller by that of the noise."""
    variance = np.diagonal(covariance, axis1=1, axis2=2)
    kept = np.sqrt(np.maximum(1 - noise / np.maximum(variance, 1e-300), 0.01))  # no noise is known better
    return covariance * kept[:, :, None] * kept[:, None, :]


def _unshaped(sizes: Array, like_a_vna: list[Effect], shapes: Shapes, frequency: Array, key: str) -> list[Effect]:
    """Errors with this covariance at each frequency. What else they share is unknown, so two patterns count in full.

    One has the correlations that the file states. The other turns with S as a VNA's errors do, and is
    shared by the sweeps of a calibration.
    """
    root = _without_own_noise(matrix_root(sizes), frequency)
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
