"""The error model of a VNA before calibration. With diagonal matrices, and once the switch terms are removed,

    S_raw = d + r·S(1 − m·S)⁻¹·t

Only the products r_i·t_j can be found, so r is 1 at the first port. Every formula serves plain and uncertain arrays.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fourtp.network.algebra import matrix
from fourtp.uncertainty import Array, Numeric


class Port(NamedTuple):
    """One port's error box. Each term is an array over frequency."""

    directivity: Numeric  # d
    match: Numeric  # m
    tracking: Numeric  # r·t
    receiving: Numeric = 1.0  # r
    switch: Numeric = 0.0  # a/b at this port while another drives

    def at(self, rows: slice | Array) -> "Port":
        return Port(*(term[rows] if np.ndim(term) else term for term in self))

    def reflection(self, raw: Numeric) -> Numeric:
        """What is at this port, where this is read."""
        offset = raw - self.directivity
        return offset / (self.tracking + self.match * offset)


def port_from(defined: Sequence[Numeric], raw: Sequence[Numeric]) -> Port:
    """From three or more reflections. raw = d + Γ·(r·t − d·m) + Γ·raw·m is linear, so more give least squares."""
    system = matrix([[1.0, gamma, gamma * reading] for gamma, reading in zip(defined, raw, strict=True)])
    readings = matrix([[reading] for reading in raw])
    if len(raw) > 3:
        adjoint = np.swapaxes(np.conjugate(system), -1, -2)
        system, readings = adjoint @ system, adjoint @ readings
    solution = np.linalg.solve(system, readings)
    directivity, rest, match = (solution[..., row, 0] for row in range(3))
    return Port(directivity, match, rest + directivity * match)


def without_switch_terms(raw: Numeric, terms: Sequence[Numeric]) -> Numeric:
    """B·A⁻¹, where an idle port sends back a = term·b (Marks, 50th ARFTG Conference, 1997)."""
    one = np.eye(len(terms))
    incident = one + (1 - one) * _along_ports(terms)[..., None] * raw
    return np.swapaxes(np.linalg.solve(np.swapaxes(incident, -1, -2), np.swapaxes(raw, -1, -2)), -1, -2)


def corrected(raw: Numeric, ports: Sequence[Port]) -> Numeric:
    """S at the reference planes, from raw S (points, ports, ports)."""
    one = np.eye(len(ports))
    directivity, match, tracking, receiving = (_along_ports([port[term] for port in ports]) for term in range(4))
    if len(ports) > 1:
        raw = without_switch_terms(raw, [port.switch for port in ports])
    inner = (raw - directivity[..., None] * one) / (receiving[..., :, None] * (tracking / receiving)[..., None, :])
    return np.linalg.solve(one + inner * match[..., None, :], inner)


def receiving_ratio(raw: Numeric, first: Port, second: Port) -> Numeric:
    """r of the second port over r of the first, but for its sign, from any reciprocal two-port between them.

    It is what makes S21 equal S12 (Ferrero and Pisani, IEEE MGWL 2, 1992).
    """
    s = without_switch_terms(raw, [first.switch, second.switch])
    return np.sqrt(s[:, 1, 0] * second.tracking / (s[:, 0, 1] * first.tracking))


def switch_term(raw: Numeric, defined: Numeric, driving: Port, idle: Port) -> Numeric:
    """The idle port's, from a known thru whose port 1 is driven. This is the load match of the twelve-term model."""
    returned = driving.reflection(raw[:, 0, 0]) - defined[:, 0, 0]
    excess = returned / (defined[:, 1, 1] * returned + defined[:, 1, 0] * defined[:, 0, 1]) - idle.match
    return excess / (idle.tracking + idle.directivity * excess)


def _along_ports(terms: Sequence[Numeric]) -> Numeric:
    return np.stack(np.broadcast_arrays(*terms), axis=-1)
