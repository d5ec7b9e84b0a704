"""What a program needs to use a certified resistor without its fit: at other frequencies, conditions and leads."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from fourtp.haddad.certificate.points import polar, raised_to
from fourtp.haddad.standard import Standard
from fourtp.network.limits import Limit
from fourtp.standards.tabulated.between import SAME, Between
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, sensitivity, uncertain
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.sources import Source, identity_of
from fourtp.uncertainty.storage import jacobians_of
from fourtp.uncertainty.variance import sparse_covariance

# The quantities whose errors are stated together. The first two are relative, and the modulus is that of Z over the
# dc resistance, so that an ac-dc difference is no small difference of large numbers.
EFFECTS = {
    "DcResistance": "",
    "ModulusOverDc": "",
    "Phase": "rad",
    "HpResistance": "ohm",
    "HpReactance": "ohm",
    "LcResistance": "ohm",
    "LcReactance": "ohm",
}
_DC = "dc resistance"  # the group whose errors all configurations have in common
_MARGIN = 1.0001  # on each uncertainty, for the digits of the file and for what is left out as negligible
_LOSS, _HALVINGS, _MOST_POINTS = 1.07, 6, 400  # frequencies are added until interpolation raises u by no more


class Block(NamedTuple):
    """Independent errors of unit variance that count as one term of the effective degrees of freedom."""

    effects: Array  # (points, EFFECTS, errors)
    dof: float
    is_common: bool  # to all configurations


@dataclass(frozen=True, eq=False)
class Transfer:
    """At the temperature and on the date of the dc calibration. The arrays are complex, but for the frequency."""

    frequency: Array  # Hz
    dc_resistance: float  # Ω
    impedance: Array  # Ω
    hp: Array  # the series impedance inside the HP port, in Ω
    lc: Array
    sensitivity: Array  # ∂ ln Z / ∂ ln R_dc
    blocks: Sequence[Block]

    def with_errors(self, key: str, config: int) -> tuple[Numeric, Numeric, dict[str, Numeric]]:
        """The dc resistance, the impedance and the ports' series impedances. `key` says which certificate it is."""
        errors: list[Numeric] = [np.zeros(len(self.frequency))] * len(EFFECTS)
        for number, (effects, dof, is_common) in enumerate(self.blocks):
            name, group = ("dc_resistance", _DC) if is_common else ("impedance", "standard's certificate")
            scope = identity_of(key, dof) if is_common else identity_of(key, config, number)
            units = uncertain(np.zeros(effects.shape[2]), 1.0, f"certificate.{name}", group=group, dof=dof, key=scope)
            errors = [error + (effects[:, i] * units).sum(axis=1) for i, error in enumerate(errors)]
        dc, modulus, phase, *ports = errors
        series = {"hp": self.hp + ports[0] + 1j * ports[1], "lc": self.lc + ports[2] + 1j * ports[3]}
        return self.dc_resistance * (1 + dc[0]), self.impedance * (1 + dc + modulus + 1j * phase), series


def transfer_of(standard: Standard, frequency: Array, cmc: Sequence[Limit]) -> Transfer:
    """`frequency` rises. The leads count as part of the resistor."""
    held = replace(standard, temperature=None, date=None)
    ends = [end for limit in cmc for end in limit.frequency if frequency[0] < end < frequency[-1]]
    grid = _refined(held, np.union1d(frequency, [end for end in ends if np.abs(frequency / end - 1).min() > 1e-6]))
    z, dc = raised_to(cmc, grid, _impedance(held, grid)), held.dc_resistance
    hp, lc = _port(held, grid, "hp"), _port(held, grid, "lc")
    at_dc, errors = (dc / dc.value - 1) * np.ones(len(grid)), polar(z)
    together = np.stack([at_dc, errors[:, 0] - at_dc, errors[:, 1], hp.real, hp.imag, lc.real, lc.imag], axis=-1)
    blocks = _blocks(as_uncertain(together))
    return Transfer(grid, float(dc.value), z.value, hp.value, lc.value, _sensitivity(held, grid), blocks)


def _impedance(standard: Standard, frequency: Array) -> Uncertain:
    """Without the warnings of `impedance`, which are about other conditions than the certificate's."""
    return as_uncertain(
        in_chunks(len(frequency), lambda rows: standard.evaluate(standard.inputs(frequency[rows]), frequency[rows]))
    )


def _port(standard: Standard, frequency: Array, side: str) -> Uncertain:
    return as_uncertain(
        in_chunks(len(frequency), lambda rows: standard._port(standard.inputs(frequency[rows]), frequency[rows], side))
    )


def _refined(standard: Standard, frequency: Array) -> Array:
    for _ in range(_HALVINGS):
        middle = np.sqrt(frequency[1:] * frequency[:-1])[np.diff(np.log(frequency)) > 1e3 * SAME]
        if not middle.size or len(frequency) > _MOST_POINTS:
            break
        between = Between(frequency, middle)
        found = between.impedance(_impedance(standard, frequency[between.rows]), True, "")
        true = polar(_impedance(standard, middle)).u
        ratio = polar(found).u / np.where(true > 0, true, np.inf)
        # Few points cannot show the shape of the curve, whatever uncertainty they suggest.
        is_coarse = ((ratio > _LOSS) | (ratio < 1.01)).any(axis=1) | (len(frequency) < 6)
        if not is_coarse.any():
            break
        frequency = np.union1d(frequency, middle[is_coarse])
    return frequency


def _sensitivity(standard: Standard, frequency: Array) -> Array:
    values, step = {name: nominal(x) for name, x in standard.inputs(frequency).items()}, uncertain(0.0, 1.0, "step")
    if "resistor.dc_resistance" not in values:
        return np.zeros(len(frequency), complex)
    values["resistor.dc_resistance"] *= 1 + step
    z = standard.evaluate(values, frequency)
    return sensitivity(z, step) / z.value


def _blocks(quantities: Uncertain) -> list[Block]:
    """At each point, the Cholesky factor of the covariance that the inputs with equal degrees of freedom give."""
    from scipy.sparse import csr_array, hstack

    count, size = quantities.shape
    parts: dict[tuple[bool, float], list[tuple[Numeric, Numeric]]] = {}
    for source, jacobian in jacobians_of(quantities).items():
        parts.setdefault((source.group == _DC, source.dof), []).append((jacobian, jacobian @ _covariance(source)))
    blocks = []
    for (is_common, dof), pairs in sorted(parts.items(), key=lambda item: item[0], reverse=True):
        left, right = (csr_array(hstack(side)) for side in zip(*pairs, strict=True))
        covariance = np.empty((count, size, size))
        for i, j in zip(*np.tril_indices(size), strict=True):
            covariance[:, i, j] = covariance[:, j, i] = left[i::size].multiply(right[j::size]).sum(axis=1)
        u = np.sqrt(np.maximum(np.einsum("pii->pi", covariance), 0))
        scale = np.where(u > 0, u, math.inf)
        correlation = covariance / scale[:, :, None] / scale[:, None, :]
        # Rounding may leave a correlation matrix a little indefinite. More on the diagonal makes no variance smaller.
        deficit = np.maximum(-np.linalg.eigvalsh(correlation).min(axis=1), 0)[:, None, None]
        factor = np.linalg.cholesky(correlation + (1e-12 + 2 * deficit) * np.eye(size))
        matters = np.abs(factor * (u > 0)[:, :, None]).max(axis=(0, 1)) > 1e-4
        if matters.any():
            blocks.append(Block(_MARGIN * u[:, :, None] * factor[:, :, matters], dof, is_common))
    return blocks


def _covariance(source: Source) -> Numeric:
    from scipy.sparse import csr_array

    if source.points is not None:
        return sparse_covariance(source)
    correlation = np.eye(source.size) if source.correlation is None else source.correlation[0]
    return csr_array(correlation * np.outer(source.u[0], source.u[0]))
