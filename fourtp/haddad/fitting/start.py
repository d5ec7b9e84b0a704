"""Starting values from the data, by linear least squares where the connectors are electrically short."""

import numpy as np

from fourtp.haddad.fitting.smatrix import MeasuredS
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.network.algebra import voltage_current
from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import evenly


def short_rows(s: Array, phase: float) -> Array:
    """The lowest points, up to where the path from P1 to P2 turns the phase so far; at least three."""
    turned = np.flatnonzero(np.abs(np.angle(s[:, 1, 0])) > phase)
    return evenly(max(int(turned[0]) if turned.size else len(s), 3), 1000)


def arm_impedances(frequency: Array, s: Array) -> tuple[Array, Array]:
    """The total series resistance in Ω and inductance in H of C1 and C2, at the end with P1 and P2.

    Both arms end on one node, so V1 − Z1·I1 = V2 − Z2·I2 however the four-port is driven.
    """
    voltage, current = voltage_current(s, 50.0)
    jx = 1j * frequency[:, None] / frequency.max()
    # The capacitances add terms in the mean voltage, which would otherwise pass for impedance.
    common = (voltage[:, 0] + voltage[:, 1]) / 100
    terms = [current[:, 0], -current[:, 1], jx * current[:, 0], -jx * current[:, 1], jx * common, jx**2 * common]
    solution = _real_solution(terms, voltage[:, 0] - voltage[:, 1])
    return solution[:2], solution[2:4] / (2 * np.pi * frequency.max())


def _total_capacitance(frequency: Array, s: Array) -> float:
    """In F: with all four ports driven alike, their currents do nothing but charge it."""
    voltage, current = (part.sum(axis=(1, 2)) for part in voltage_current(s, 50.0))
    return float(_real_solution([2j * np.pi * frequency * voltage / 4], current)[0])


def _real_solution(terms: list[Array], target: Array) -> Array:
    matrix = np.stack([term.ravel() for term in terms], axis=-1)
    both = np.concatenate([matrix.real, matrix.imag]), np.concatenate([target.real.ravel(), target.imag.ravel()])
    return np.linalg.lstsq(*both)[0]


def starting_values(resistor: Resistor, measured: MeasuredS) -> dict[str, float]:
    """Totals from the data, shared out evenly between the elements that a low frequency cannot tell apart."""
    rows = short_rows(measured.s, 0.5)
    frequency, s = measured.frequency[rows], measured.s[rows]
    core = without_uncertainty(resistor)._core
    of_core = float(core.per_metre(1.0)[1].imag * core.wire.length)
    of_end = max((_total_capacitance(frequency, s) - of_core) / 2, 1e-13)
    values = {}
    for end, matrices in (("", s), ("B.", s[:, ::-1, ::-1])):
        values[f"{end}Cn"] = 0.0
        for kind, resistance, inductance in zip(("C1", "C2"), *arm_impedances(frequency, matrices), strict=True):
            resistance, inductance = max(resistance, 0.02), max(inductance, 1e-10)
            inside = min(resistance / 2, 0.1)
            own = {
                "Rc": inside,
                "Rs": resistance - inside,
                "Lc": inductance / 2,
                "Ls": inductance / 2,
                "Cc": of_end / 2,
            }
            values |= {f"{end}{kind}.{name}": float(value) for name, value in own.items()}
    return values
