"""Joining two connector blocks and the core into the resistor's four-port.

Networks are nested lists of entries here, each an array over frequency: that spares uncertain
arrays the cost of being stacked and taken apart again. All ports share one real reference.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from fourtp.core.constants import SPEED_OF_LIGHT
from fourtp.network.algebra import matrix
from fourtp.uncertainty import Numeric
from fourtp.uncertainty.special import cosh_and_sinhc

Entries: TypeAlias = list[list[Numeric]]


class Chain(NamedTuple):
    """The ABCD matrix of a reciprocal two-port."""

    a: Numeric
    b: Numeric  # Ω
    c: Numeric  # S
    d: Numeric


THROUGH = Chain(1, 0, 0, 1)


def uniform_line(impedance: Numeric, admittance: Numeric) -> Chain:
    """A line of this total series impedance in Ω and shunt admittance in S (Agustoni et al. 2023, eq. 5)."""
    cosh, sinhc = cosh_and_sinhc(impedance * admittance)
    return Chain(cosh, impedance * sinhc, admittance * sinhc, cosh)


def cable(omega: Numeric, length: Numeric, impedance: Numeric, resistance: Numeric = 0.0) -> Chain:
    """A line of this electrical length in m and impedance in Ω, with a total series resistance in Ω."""
    angle = 1j * omega * length / SPEED_OF_LIGHT
    return uniform_line(resistance + angle * impedance, angle / impedance)


def chained(parts: Sequence[Chain]) -> Chain:
    """Two-ports one after the other."""
    a, b, c, d = parts[0]
    for p in parts[1:]:
        a, b, c, d = a * p.a + b * p.c, a * p.b + b * p.d, c * p.a + d * p.c, c * p.b + d * p.d
    return Chain(a, b, c, d)


def entries_of(matrices: Numeric) -> Entries:
    ports = range(matrices.shape[-1])
    return [[matrices[..., i, j] for j in ports] for i in ports]


def star(arms: Sequence[Chain], shunt: Numeric, reference: float) -> Entries:
    """S of two-ports whose second ports meet at one node, which has `shunt` siemens to the shield."""
    transfer = [1 / (arm.b + arm.d * reference) for arm in arms]
    admittance = shunt + sum((arm.a + arm.c * reference) * t for arm, t in zip(arms, transfer, strict=True))
    node = 2 * reference / admittance
    s: Entries = [[None] * len(arms) for _ in arms]
    for i, arm in enumerate(arms):
        driven = node * transfer[i]
        for j in range(i + 1):
            s[i][j] = s[j][i] = driven * transfer[j]
        s[i][i] = s[i][i] + (arm.b - arm.d * reference) * transfer[i]  # the reflection with the node shorted
    return s


def cascade(block_a: Entries, core: Chain, block_b: Entries, reference: float) -> Numeric:
    """S of (P1, P2, P3, P4) from blocks (P1, P2, PA) and (P4, P3, PB) (Agustoni et al. 2023, eq. 8).

    The paper feeds block B with (P3, P4), but P4 is the connector that matches P1.
    """
    (c11, c12), (c21, c22) = star([core, THROUGH], 0, reference)
    back_a, back_b = block_a[2][2], block_b[2][2]
    determinant = c11 * c22 - c12 * c21
    loop = 1 / (1 - back_a * c11 - back_b * c22 + back_a * back_b * determinant)
    # The waves that return to the blocks for each that leaves them, with every bounce summed.
    inner = [
        [(c11 - back_b * determinant) * loop, c12 * loop],
        [c21 * loop, (c22 - back_a * determinant) * loop],
    ]

    blocks, ports = (block_a, block_b), ((0, 0), (0, 1), (1, 1), (1, 0))
    rows = []
    for end, i in ports:
        out = [blocks[end][i][2] * wave for wave in inner[end]]
        row = [out[other] * blocks[other][2][j] for other, j in ports]
        rows.append([s + blocks[end][i][j] if other == end else s for s, (other, j) in zip(row, ports, strict=True)])
    return matrix(rows)
