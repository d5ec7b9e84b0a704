"""The error model of a VNA before calibration. With diagonal matrices, and once the switch terms are removed,

    S_raw = d + r·S(1 − m·S)⁻¹·t

Only the products r_i·t_j can be found, so r is 1 at the first port. Every formula serves plain and uncertain arrays.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fourtp.network.algebra import matrix
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, uncertain
from fourtp.uncertainty.array import chain
from fourtp.uncertainty.composed import composed
from fourtp.uncertainty.relations import jacobian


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
    rows = [[1.0, gamma, gamma * reading] for gamma, reading in zip(defined, raw, strict=True)]
    system = matrix([[nominal(entry) for entry in row] for row in rows])
    inverse = np.linalg.inv(system) if len(raw) == 3 else np.linalg.pinv(system)
    plain = (inverse @ matrix([[nominal(reading)] for reading in raw]))[..., 0]
    terms = list(np.moveaxis(plain, -1, 0))
    if any(isinstance(row[2], Uncertain) for row in rows):  # the solution moves as the equations' residuals do
        residuals = [reading - row[1] * terms[1] - row[2] * terms[2] for row, reading in zip(rows, raw, strict=True)]
        terms = [chain(term, *zip(residuals, inverse[:, n].T, strict=True)) for n, term in enumerate(terms)]
    directivity, rest, match = terms
    return Port(directivity, match, rest + directivity * match)


def corrected(raw: Numeric, ports: Sequence[Port]) -> Numeric:
    """S = b·a⁻¹ at the reference planes, from raw S (points, ports, ports)."""
    terms = [
        np.stack([nominal(x) * np.ones(len(raw)) for x in each], 1)[..., None] for each in zip(*ports, strict=True)
    ]
    leaving, entering = _waves(nominal(raw), *terms)
    inverse = np.linalg.inv(entering)
    s = leaving @ inverse
    if not any(isinstance(x, Uncertain) for x in (raw, *(term for port in ports for term in port))):
        return s

    # A wave rests only on its own reading and port. So six inputs give every derivative of dS = (db − S·da)·a⁻¹,
    # where the hundred of a four-port would take several times as long.
    probe = uncertain(np.zeros(1 + len(terms)), 1.0, "probe")
    waves = _waves(*(value + step for value, step in zip([nominal(raw), *terms], probe, strict=True)))
    db, da = (np.moveaxis(jacobian(wave, probe), -1, 0) for wave in waves)
    rows, columns = np.eye(len(ports))[:, None, :, None], s.mT[:, :, None, :, None]
    by_raw = (rows * db[0][..., None, None] - columns * da[0][..., None, None]) * inverse[:, None, :, None, :]
    db, da = (np.moveaxis(each[1:] @ inverse, 0, 2)[..., None, :] for each in (db, da))
    by_terms = rows * db - columns * da  # (points, port, term, row, column)
    of_ports = [(x, by_terms[:, k, n]) for k, port in enumerate(ports) for n, x in enumerate(port)]
    return composed(s, [(raw, by_raw), *of_ports])


def _waves(raw: Numeric, *terms: Numeric) -> tuple[Numeric, Numeric]:
    """b and a at the reference planes, with a column for each driving port. An idle port sends back switch·raw."""
    directivity, match, tracking, receiving, switch = terms
    one = np.eye(raw.shape[-1])
    sent = one + (1 - one) * switch * raw
    leaving = (raw - directivity * sent) / receiving
    return leaving, tracking / receiving * sent + match * leaving


def receiving_ratio(raw: Numeric, first: Port, second: Port) -> Numeric:
    """r of the second port over r of the first, but for its sign, from any reciprocal two-port between them.

    It is what makes S21 equal S12 (Ferrero and Pisani, IEEE MGWL 2, 1992).
    """
    return np.sqrt(second.tracking / first.tracking / nonreciprocity(raw, second.switch, first.switch))


def nonreciprocity(raw: Numeric, forward: Numeric, reverse: Numeric) -> Numeric:
    """S12/S21 of a raw two-port without its switch terms (Marks, 50th ARFTG Conference, 1997)."""
    return raw[:, 0, 1] * (1 - raw[:, 0, 0] * reverse) / (raw[:, 1, 0] * (1 - raw[:, 1, 1] * forward))


def switch_term(raw: Numeric, defined: Numeric, driving: Port, idle: Port) -> Numeric:
    """The idle port's, from a known thru whose port 1 is driven. This is the load match of the twelve-term model."""
    returned = driving.reflection(raw[:, 0, 0]) - defined[:, 0, 0]
    excess = returned / (defined[:, 1, 1] * returned + defined[:, 1, 0] * defined[:, 0, 1]) - idle.match
    return excess / (idle.tracking + idle.directivity * excess)
