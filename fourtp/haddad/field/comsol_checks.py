"""What a connector block must obey. A breach points to ports that are set up or stated wrongly."""

from dataclasses import dataclass

import numpy as np

from fourtp.core import format_si, warn
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, nominal

_TOLERANCE = 1e-3  # in S; well above the rounding of a table with five digits
_NEAR_DC = 100e6  # Hz; a block is still a few hundredths of a wavelength long


@dataclass(frozen=True)
class Soundness:
    """The worst over the sweep, at COMSOL's own references."""

    asymmetry: float  # |Sij − Sji|
    gain: float  # the largest singular value of S, which is at most 1 for a passive network

    @property
    def facts(self) -> dict[str, str]:
        return {"Reciprocity": f"within {self.asymmetry:.0e} in S", "Largest gain": f"{self.gain:.6f}"}


def check_block(block: Sweep, name: str) -> Soundness:
    """Warn of each breach. The references are real."""
    s = np.asarray(nominal(block.s))
    asymmetry, gain = _asymmetry(s), np.linalg.svd(s, compute_uv=False)[:, 0]

    def worst(values: Array) -> str:
        return format_si(block.frequency[values.argmax()], "Hz", 4)

    if asymmetry.max() > _TOLERANCE:
        root = np.sqrt(block.reference)
        if _asymmetry(s * root[:, None, :] / root[:, :, None]).max() < asymmetry.max() / 10:
            cure = "it seems to hold ratios of voltages, so give all three ports the same impedance in the model"
        else:
            cure = "check the port sweep, and refine the mesh on the ports"
        warn(f"{name}: S is not reciprocal, by {asymmetry.max():.1e} at {worst(asymmetry)}; {cure}")
    if gain.max() > 1 + _TOLERANCE:
        warn(
            f"{name}: S has a gain of {gain.max():.4g} at {worst(gain)}, which no passive block has; "
            "check the ports, the sign of the losses and the mesh"
        )
    _check_floating(block, name)
    return Soundness(float(asymmetry.max()), float(gain.max()))


def _asymmetry(s: Array) -> Array:
    return np.abs(s - s.mT).max(axis=(1, 2))


def _check_floating(block: Sweep, name: str) -> None:
    """A wrong reference or a reversed port leaves S reciprocal and passive, but shows near dc.

    Nothing conducts to the shield, so equal voltages at all ports drive no current: at 50 Ω each row of S sums to 1.
    Capacitance turns the sums by a small angle, which moves their real parts only in second order.
    """
    lowest = block.frequency.argmin()
    if block.frequency[lowest] > _NEAR_DC:
        warn(
            f"{name}: it has no point at or below {format_si(_NEAR_DC, 'Hz')}, so comsol.reference and the ports' "
            "polarity cannot be checked; add one"
        )
        return
    sums = np.asarray(nominal(block.renormalized(50.0).s))[lowest].sum(axis=1)
    leak = np.abs(sums.real - 1).max()
    if leak > _TOLERANCE + 2 * np.abs(sums.imag).max() ** 2:
        warn(
            f"{name}: at {format_si(block.frequency[lowest], 'Hz', 4)} the block seems to conduct to its shield, by "
            f"{leak:.1e} in S; check comsol.reference and comsol.ports, and that no port's polarity is reversed"
        )
