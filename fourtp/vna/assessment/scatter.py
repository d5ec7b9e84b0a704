"""Noise from repeats, flex from reconnections, and leakage from ports that nothing joins."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from fourtp.core import InputError, counted, warn
from fourtp.uncertainty import Array
from fourtp.vna.assessment.evidence import (
    DEFAULTS,
    FEWEST_POINTS,
    NOT_FILLED,
    Evidence,
    Readings,
    Span,
    evidence_of,
    power,
    white_noise,
)

_FULL_LEVEL = 0.5  # |S|; noise grows with the level, so a weaker signal does not show all of it
_MATCHED = 0.2  # |S|
_MOST_SCATTER = 0.1  # rms in S; beyond it the sweeps are not of one device
_MOST_LEAKAGE = 0.01
_ONLY_NOISE = "the sweeps differ only by noise"
_LEAST_SLOPE = 0.25  # the sum of |∂S / ∂(ω·delay)|², which is 4 for a short or a thru


def check_alike(readings: Readings) -> None:
    """Refuse sweeps that are not separate readings of one device."""
    for (first, one), (second, other) in combinations(enumerate(readings.s, 1), 2):
        difference = np.sqrt(np.mean(np.abs(one - other) ** 2, axis=0)).max()
        if difference == 0:
            raise InputError(f"sweeps {first} and {second} hold the same numbers, which is no repeat; give each once")
        if difference > _MOST_SCATTER:
            raise InputError(
                f"sweeps {first} and {second} differ by {difference:.2g} rms in S; "
                "give sweeps of one device, cabled in the same way"
            )


def check_isolated(readings: Readings) -> None:
    """Refuse a device that transmits, and a file whose transmissions are mere fillers."""
    across = np.abs(readings.mean[:, ~np.eye(len(readings.ports), dtype=bool)])
    if across.max() > _MOST_LEAKAGE:
        raise InputError(f"a transmission reaches {across.max():.2g}; end each port in a load or a short of its own")
    if not across.any(axis=0).all():
        raise InputError("a transmission is zero at every point, so it was not measured; save all of S")


def warn_of_drift(repeats: Readings) -> None:
    """Noise is taken to be independent from point to point, and a fit averages it away."""
    deviation = _deviations(repeats)
    if _smooth_power(deviation).mean() > 0.5 * power(deviation).mean():
        warn(
            f"{repeats.name}: most of the scatter is common to neighbouring points, so it is drift, movement or "
            "smoothing. It is counted as noise, which a fit averages away; repeat the sweeps with a settled VNA"
        )


def warn_if_untouched(reconnections: Readings) -> None:
    if _only_noise(reconnections):
        warn(
            f"{reconnections.name}: {_ONLY_NOISE}; were they reconnected? Undo the connection and move the cable "
            "before each sweep, or list them under [[repeats]]"
        )


def of_repeats(repeats: Readings, span: Span) -> Iterator[Evidence]:
    """The noise of each port's noisiest entry, as the file has one size for all levels."""
    repeats = repeats.at(span.holds(repeats.frequency))
    if not repeats.frequency.size:
        return
    variance = power(_deviations(repeats)).mean(axis=0)
    level = np.sqrt(np.mean(np.abs(repeats.mean) ** 2, axis=0))
    for row, port in enumerate(repeats.ports):
        gap = "" if level[row].max() >= _FULL_LEVEL else f"noise grows with the level, and no |S| reaches {_FULL_LEVEL}"
        noisiest = variance[:, row, variance[:, row].mean(axis=0).argmax()]
        yield evidence_of("noise", port, repeats.name, span, repeats.frequency, noisiest, gap=gap)


def of_reconnections(sets: Sequence[Readings], span: Span) -> Iterator[Evidence]:
    """The flex of all sets together, and what else changed from one connection to the next."""
    from scipy.special import stdtrit

    useful, dofs, ports = [], [], set()
    variances: list[float] = []
    noises: list[float] = []
    for whole in sets:
        readings = whole.at(span.holds(whole.frequency))
        if not span.is_filled_by(readings.frequency):
            yield Evidence("flex", readings.ports, readings.name, gap=NOT_FILLED)
            continue
        yield from _repeatability(readings, span)
        of_delays, of_noise, shown = _delays(readings)
        if not shown:
            yield Evidence("flex", readings.ports, readings.name, gap="the device reflects and transmits too little")
            continue
        # Repeats that pass for reconnections must not bring the flex below its default.
        if of_noise.max() < DEFAULTS["flex"] ** 2 and _only_noise(whole):
            yield Evidence("flex", readings.ports, readings.name, gap=_ONLY_NOISE)
            continue
        useful.append(readings.name)
        variances += list(of_delays)
        noises += list(of_noise)
        dofs += [len(readings.s) - 1] * len(of_delays)
        ports |= shown
    if useful:
        seen, noise = (float(np.average(each, weights=dofs)) for each in (variances, noises))
        # Student's t, so that twice the size covers 95 % of further connections (JCGM 100:2008, G.3).
        widened = seen * float(stdtrit(sum(dofs), 0.975) / 1.96) ** 2
        doubts = {"noise": noise, f"the margin for only {counted(sum(dofs), 'degree')} of freedom": widened - seen}
        own, peak = max(seen - noise, 0.0), max(variances)
        yield Evidence("flex", tuple(sorted(ports)), ", ".join(useful), widened, own, peak, doubts)


def of_isolation(whole: Readings, span: Span) -> Iterator[Evidence]:
    """What the repeats have in common, in both directions between each pair of ports."""
    readings = whole.at(span.holds(whole.frequency))
    pairs = {(i, j): (min(a, b), max(a, b)) for (i, a), (j, b) in combinations(enumerate(whole.ports), 2)}
    if len(readings.frequency) < FEWEST_POINTS:
        yield Evidence("leakage", tuple(pairs.values()), readings.name, gap=NOT_FILLED)
        return
    noise = power(_deviations(readings)).mean(axis=0) / len(readings.s)
    excess = power(readings.mean) - noise
    # Two standard errors of the mean excess: so much leakage could hide in the noise.
    hidden = 2 * excess.std(axis=0) / len(excess) ** 0.5
    gap = "" if span.is_filled_by(readings.frequency) else NOT_FILLED
    for (i, j), pair in pairs.items():
        seen, margin = max(excess[:, [i, j], [j, i]].mean(), 0.0), np.hypot(hidden[i, j], hidden[j, i]) / 2
        own = max(seen - margin, 0.0)
        doubts = {"noise; more sweeps or a narrower IF bandwidth would show the leakage better": 2 * margin}
        yield Evidence("leakage", (pair,), readings.name, seen + margin, own, own, doubts, gap)


def _deviations(readings: Readings) -> Array:
    """From the mean, scaled so that their mean square is the variance of one sweep."""
    count = len(readings.s)
    return (readings.s - readings.mean) * (count / (count - 1)) ** 0.5


def _smooth_power(deviation: Array) -> Array:
    """Over the sweeps. The product of neighbouring points leaves the noise out."""
    return (deviation[:, 1:] * deviation[:, :-1].conj()).real.mean(axis=0) / 2


def _only_noise(readings: Readings) -> bool:
    """Whether neither a delay nor anything else that is smooth along frequency differs between the sweeps."""
    deviation = _deviations(readings)
    of_delays, of_noise, _ = _delays(readings)
    return bool(np.all(of_delays < 9 * of_noise) and _smooth_power(deviation).mean() < 0.2 * power(deviation).mean())


def _delays(readings: Readings) -> tuple[Array, Array, set[int]]:
    """The variance of each combination of the ports' delays that S shows, the noise in it, and those ports.

    It is least squares on δS_ij = −jω·(delay_i + delay_j)·S_ij. A thru, for one, shows only the sum of two delays.
    """
    omega, one, deviation = 2 * np.pi * readings.frequency, np.eye(len(readings.ports)), _deviations(readings)
    slopes = (-1j * omega[:, None, None] * readings.mean)[..., None] * (one[:, None] + one[None])
    strengths, directions = np.linalg.eigh(np.einsum("pijk,pijl->kl", slopes.conj(), slopes).real)
    kept = strengths > _LEAST_SLOPE * np.sum(omega**2)
    strengths, directions = strengths[kept], directions[:, kept]
    delays = np.einsum("pijk,spij->sk", slopes.conj(), deviation).real @ directions / strengths
    noise = max(white_noise(entry) for entry in deviation[0].reshape(len(omega), -1).T)
    shown = {port for port, share in zip(readings.ports, np.sum(directions**2, axis=1), strict=True) if share > 0.2}
    return np.mean(delays**2, axis=0), noise / strengths, shown


def _repeatability(readings: Readings, span: Span) -> Iterator[Evidence]:
    """A VNA's file has no term for the connectors, so directivity and tracking must be at least their scatter."""
    deviation, s, frequency = _deviations(readings), readings.mean, readings.frequency[1:]
    level, gap = np.abs(s), "reconnections show only what changes"
    for i, port in enumerate(readings.ports):
        j = level[:, i].min(axis=0).argmax()
        if level[:, i, i].max() < _MATCHED:
            seen = _smooth_power(deviation[..., i, i])
            yield evidence_of("directivity", port, readings.name, span, frequency, seen, gap=gap)
        if level[:, i, j].min() > _FULL_LEVEL:
            seen = 2 * _smooth_power((deviation[..., i, j] / s[:, i, j]).real) / (4 if i == j else 2)
            yield evidence_of("tracking", port, readings.name, span, frequency, seen, gap=gap)
