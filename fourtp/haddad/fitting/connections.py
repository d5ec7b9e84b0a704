"""One connection of a device to the VNA, as the correlated fit sees it.

The sweep is reduced to means over about a hundred bins, and to the part of S that a reciprocal
device can show. So the work of the fit itself does not depend on the number of points.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from fourtp.haddad.fitting.asymmetry import leakage_seen, noise_seen
from fourtp.haddad.fitting.bins import Binned
from fourtp.haddad.fitting.discrepancy import discrepancy_patterns
from fourtp.haddad.fitting.own_errors import (
    is_from_a_model,
    is_of_a_standard,
    less_noise,
    on_another_device,
    unshaped,
    without_own_noise,
)
from fourtp.haddad.fitting.terms import CALCULATED, CARRIED, DISCREPANCY, DRIFT, HELD, KIT
from fourtp.uncertainty import Array, Numeric, covariance_matrix, nominal
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.parts import effects_by_source, shared_and_own
from fourtp.uncertainty.sources import new_identity
from fourtp.vna.effects import BEYOND_A_KIT, PORT_TERMS, Effect, symmetric_parts, vna_effects
from fourtp.vna.error_model import Vna, size_of
from fourtp.vna.measurement import Measured
from fourtp.vna.shapes import VARIANCE, Basis, Shapes

# A device's S at 50 Ω, from the fit's parameters and frequencies; unless exact, with its other inputs' uncertainty.
Model = Callable[[Mapping[str, Numeric], Array, bool], Numeric]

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
        return (symmetric_parts(self.model(values, self.frequency, exact)) - self.target)[rows]

    def with_discrepancy(self, trial: Mapping[str, float], resonance: float, resistor: str) -> Connection:
        """All connections of the resistor of this name share it."""
        s = self.model(trial, self.frequency, True)
        patterns = symmetric_parts(discrepancy_patterns(s, self.frequency, resonance))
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
    measured_s = in_chunks(len(rows), lambda part: measured.s50(rows[part], exact=True))
    difference = measured_s - in_chunks(len(rows), lambda part: model(trial, sweep.frequency[part], True))
    frequency = sweep.mean(sweep.frequency)
    uncertain_s = model(trial, frequency, False)
    s, of_model = nominal(uncertain_s), symmetric_parts(uncertain_s)
    shared, along, own, odd_variance = sweep.errors()

    effects = [Effect(CALCULATED if calculable else HELD, *each) for each in effects_by_source(of_model).items()]
    for source, columns in shared.items():
        basis = Basis(along[source], VARIANCE * np.mean(along[source] ** 2, axis=0)) if source in along else None
        effects.append(Effect(KIT if basis else CARRIED, source, without_own_noise(columns, frequency), basis))
    calibration = measured.calibration
    if measured.modelled or measured.from_a_kit:
        vna = measured.vna if measured.modelled else BEYOND_A_KIT
        effects += vna_effects(s, frequency, ports, vna, shapes, calibration, measured.key)

    # The variance of each real part at each point.
    stated = np.broadcast_to(size_of(measured.vna, "noise", sweep.frequency)[:, 0] ** 2, len(rows))
    stated = stated * measured.modelled / len(measured.sweeps) + _LEAST_NOISE**2
    expected = stated if measured.only_per_point else stated + odd_variance
    noise_ratio, seen = noise_seen(measured_s, expected)
    halves = _unit_noise(len(ports))

    def of_bins(variance: Array) -> Array:
        return (sweep.mean(variance) / sweep.counts)[:, None, None] * halves

    noise, extra = of_bins(stated), of_bins(seen - expected)
    sizes = np.zeros_like(own)
    if measured.only_per_point:  # what the sweep shows of noise is no excess, but part of what its file states
        sizes, own = less_noise(own, sweep.mean(seen - expected)[:, None] * np.diagonal(halves)), 0 * own
        noise, extra, noise_ratio = noise + extra, 0 * extra, 1.0
    for effect in effects:
        if is_from_a_model(effect) or (effect.term == CARRIED and not trusted and not measured.modelled):
            sizes = sizes + effect.covariance()
    if sizes.any():
        like_a_vna = vna_effects(s, frequency, ports, Vna(), shapes, calibration, measured.key)
        effects += unshaped(sizes, list(like_a_vna), shapes, frequency, measured.key)
    carried = own / sweep.counts[:, None, None] + covariance_matrix(shared_and_own(of_model)[1])
    target = nominal(of_model) + sweep.mean(symmetric_parts(difference))
    leakage_ratio = leakage_seen(sweep.frequency, measured_s, seen, measured.vna) if measured.modelled else 1.0
    return Connection(model, frequency, target, effects, noise, extra, carried, noise_ratio, leakage_ratio, sweep)


def can_be_planned_from(connection: Connection) -> bool:
    """Other uncertainties of a sweep's own do not say what a further sweep would share of them."""
    assert connection.sweep is not None
    own = [effect for effect in connection.effects if effect.term in (CARRIED, KIT)]
    measured = connection.sweep.measured
    return measured.modelled or (measured.from_a_kit and all(map(is_of_a_standard, own)))


def planned_connection(
    like: Connection, ports: Sequence[int], model: Model, trial: Mapping[str, float], shapes: Shapes, lowest: float = 0
) -> Connection:
    """One that is not measured yet: from the `lowest` frequency up, with the VNA and the noise of another."""
    assert like.sweep is not None
    measured, kept = like.sweep.measured, like.frequency >= lowest
    frequency = like.frequency[kept]
    s = model(trial, frequency, False)
    effects = [Effect(CALCULATED, *each) for each in effects_by_source(symmetric_parts(s)).items() if len(ports) == 2]
    vna = measured.vna if measured.modelled else BEYOND_A_KIT
    effects += vna_effects(nominal(s), frequency, ports, vna, shapes, measured.calibration, new_identity())
    noise = (like.noise + like.extra_noise)[kept, :1, :1] * _unit_noise(len(ports))
    if measured.from_a_kit:
        measured_s = like.sweep.mean(measured.s50(like.sweep.rows, exact=True))
        effects += [on_another_device(e, measured_s, nominal(s), kept) for e in like.effects if is_of_a_standard(e)]
        # The noise depends on the level. An air line is most like the resistor's first two ports, which share an end.
        parts = np.flatnonzero(np.tile(np.triu_indices(4)[1] < len(ports), 2))
        noise = noise + like.carried_noise[kept][:, parts][:, :, parts]
    return Connection(model, frequency, symmetric_parts(nominal(s)), effects, noise, 0 * noise, 0 * noise)


def _unit_noise(ports: int) -> Array:
    """The covariance of the real parts. The mean of two transmissions has half the variance of each."""
    return np.diag(np.tile(np.where(np.equal(*np.triu_indices(ports)), 1, 0.5), 2))
