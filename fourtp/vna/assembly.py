"""A four-port from the six two-port measurements between its ports."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations, product

import numpy as np

from fourtp.core import InputError, Origin, format_si, warn
from fourtp.network.algebra import matrix, ratio
from fourtp.network.sweep import Sweep, holds_vna_errors, interpolated, rests_on_a_kit, same_grid
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, uncertain
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.effects import ASSUMED
from fourtp.vna.error_model import Vna, size_of, unknown_errors, with_errors

Pair = tuple[int, int]
_PORTS = (1, 2, 3, 4)


@dataclass(frozen=True, eq=False)
class Assembly:
    """`disagreement` is (points, 4): the largest difference between the three reflections of each port."""

    sweep: Sweep
    disagreement: Array
    origins: tuple[Origin, ...]


def assembled(pairs: Mapping[Pair, Sweep], loads: Mapping[int, Sweep], vna: Vna | None) -> Assembly:
    """At 50 Ω. It has an uncertainty if `vna` is given, or if the sweeps have their own."""
    two_ports = _two_ports(pairs)
    first = next(iter(two_ports.values()))
    frequency, ends = first.frequency, _loads(loads, first)
    sweeps = [*two_ports.values(), *ends.values()]
    values = {pair: nominal(sweep.s) for pair, sweep in two_ports.items()}
    reflections = [nominal(ends[port].s)[:, 0, 0] if port in ends else 0 * frequency for port in _PORTS]
    s, repeats = _joined(values, reflections)
    disagreement = np.abs(repeats - np.roll(repeats, 1, axis=-1)).max(axis=-1)
    _warn_of_disagreement(frequency, disagreement, vna or Vna())

    own = any(isinstance(sweep.s, Uncertain) for sweep in sweeps)
    words = ""
    if own or vna is not None:
        s = _with_uncertainty(two_ports, ends, vna, disagreement.max(axis=1))
        modelled = vna is not None or not all(holds_vna_errors(sweep) for sweep in sweeps)
        from_a_kit = vna is None and any(rests_on_a_kit(sweep.s) for sweep in sweeps)
        parts = {
            "the two-port files' own": own,
            f"two-port {(vna or Vna())._described()}": modelled,
            f"cable movement of {format_si(ASSUMED['flex'], 's')} for each pair, assumed": from_a_kit,
            "the mismatch of unmeasured loads": len(ends) < 4,
        }
        words = "; ".join(part for part, counts in parts.items() if counts)
    origins = tuple(dict.fromkeys(sweep.origin for sweep in sweeps))
    simulated = any(origin.simulated for origin in origins)
    comments = ["Simulated, not measured"] if simulated else []
    comments.append("Assembled from " + ", ".join(f"{i}{j}={sweep.name}" for (i, j), sweep in two_ports.items()))
    comments += [f"Load on P{port}: {ends[port].name if port in ends else 'taken as matched'}" for port in _PORTS]
    sweep = Sweep(frequency, s, 50.0, Origin("assembled four-port", simulated=simulated), tuple(comments), words)
    return Assembly(sweep, disagreement, origins)


def _two_ports(pairs: Mapping[Pair, Sweep]) -> dict[Pair, Sweep]:
    given = [tuple(sorted(pair)) for pair in pairs]
    needed = list(combinations(_PORTS, 2))
    faults = [
        f"{i}{j} is {'given twice' if (i, j) in given else 'missing'}" for i, j in needed if given.count((i, j)) != 1
    ]
    faults += [f"{''.join(map(str, pair))} is no pair of ports" for pair in given if pair not in needed]
    if faults:
        raise InputError(f"{', '.join(faults)}; give one two-port for each of 12, 13, 14, 23, 24 and 34")
    sweeps = {pair: sweep.renormalized(50.0) for pair, sweep in pairs.items()}
    first = next(iter(sweeps.values()))
    for sweep in sweeps.values():
        if sweep.origin.sha256 and [other.origin for other in sweeps.values()].count(sweep.origin) > 1:
            raise InputError(f"{sweep.name} is given for two pairs; give each pair its own measurement")
        if not same_grid(sweep.frequency, first.frequency):
            raise InputError(f"{sweep.name} and {first.name} have different frequencies; measure all six with one list")
    return sweeps


def _loads(loads: Mapping[int, Sweep], like: Sweep) -> dict[int, Sweep]:
    wrong = loads.keys() - set(_PORTS)
    if wrong:
        raise InputError(f"there is no port {min(wrong)} for a load; choose one from 1 to 4")
    sweeps = {port: load.renormalized(50.0) for port, load in loads.items()}
    return {
        p: s if same_grid(s.frequency, like.frequency) else interpolated(s, like.frequency) for p, s in sweeps.items()
    }


def _joined(two_ports: Mapping[Pair, Numeric], loads: list[Numeric]) -> tuple[Numeric, Numeric]:
    """S, and each port's three reflections with all other ports on their loads, as (points, 4, 3).

    With a = source + Γ·b at every port, b = T·source, where T = S(1 − ΓS)⁻¹. An idle port has no
    source, so each two-port gives four entries of T exactly, whatever the loads are.
    """
    entries: dict[Pair, list[Numeric]] = {}
    gamma = np.stack(loads, axis=-1)
    for pair, s in two_ports.items():
        t = ratio(s, np.eye(2) - gamma[:, [port - 1 for port in pair], None] * s, "loaded")
        for (m, i), (n, j) in product(enumerate(pair), repeat=2):
            entries.setdefault((i, j), []).append(t[:, m, n])
    t = matrix([[sum(entries[i, j]) / len(entries[i, j]) for j in _PORTS] for i in _PORTS])
    repeats = matrix([entries[port, port] for port in _PORTS])
    return ratio(t, np.eye(4) + gamma[..., None] * t, "S"), repeats / (1 + gamma[..., None] * repeats)


def _with_uncertainty(two_ports: dict[Pair, Sweep], ends: dict[int, Sweep], vna: Vna | None, seen: Array) -> Uncertain:
    """One calibration serves all the sweeps, and the loads were measured on its port 1."""
    model, frequency = vna or Vna(), next(iter(two_ports.values())).frequency
    key = identity_of(*(nominal(sweep.s) for sweep in two_ports.values()))
    calibration = model._calibration_key(key)
    errors = {
        sweep: unknown_errors(len(frequency), 2, calibration, identity_of(key, nominal(sweep.s), number))
        for number, sweep in enumerate([*two_ports.values(), *ends.values()])
    }
    # A load's mismatch shows in the repeated reflections, so they set its size where they exceed the VNA's match.
    size = np.maximum(seen, size_of(model, "match", frequency)[:, 0])
    unmeasured = uncertain(np.zeros(4, complex), 1.0, "load mismatch", key=key)

    def measured(sweep: Sweep, rows: slice) -> Numeric:
        if vna is None and rests_on_a_kit(sweep.s):
            return _with_moved_cables(sweep, rows)
        if vna is None and holds_vna_errors(sweep):
            return sweep.s[rows]
        return with_errors(sweep.s[rows], frequency[rows], model, errors[sweep].at(rows).of_ports(sweep.ports))

    def at(rows: slice) -> Numeric:
        loads = [measured(ends[p], rows)[:, 0, 0] if p in ends else unmeasured[p - 1] * size[rows] for p in _PORTS]
        return _joined({pair: measured(sweep, rows) for pair, sweep in two_ports.items()}, loads)[0]

    return in_chunks(len(frequency), at)


def _with_moved_cables(sweep: Sweep, rows: slice) -> Numeric:
    """The cables move for each pair, and no fit could tell afterwards which entries of S were measured together."""
    key = identity_of(sweep.frequency, nominal(sweep.s))
    delays = uncertain(np.zeros(sweep.ports), ASSUMED["flex"], "pairs.flex", group="cable movement", key=key)
    turn = np.exp(-2j * np.pi * sweep.frequency[rows, None] * delays)
    return turn[:, :, None] * turn[:, None, :] * sweep.s[rows]


def _warn_of_disagreement(frequency: Array, disagreement: Array, vna: Vna) -> None:
    expected = np.sqrt(2 * sum(size_of(vna, term, frequency) ** 2 for term in ("noise", "directivity", "match")))
    excess = disagreement / (4 * expected + 1e-9)
    row, port = np.unravel_index(excess.argmax(), excess.shape)
    if excess[row, port] > 1:
        warn(
            f"the three reflections of P{port + 1} differ by {disagreement[row, port]:.2g} at "
            f"{format_si(float(frequency[row]), 'Hz', 4)}, more than the VNA explains; check which file is which pair "
            "and which way round, and measure the loads and give them as `loads`"
        )
