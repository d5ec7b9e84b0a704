"""S, Z, Y and ABCD matrices, which fill the last two axes of their arrays.

S is defined by pseudo-waves (Marks and Williams, J. Res. NIST 97, 1992), which is what a VNA
measures. A reference impedance, in ohms, is one number, one a port, or (points, ports).
Everything goes through port voltages and currents, so no conversion needs Z to exist.
"""

from collections.abc import Sequence

import numpy as np

from fourtp.core import InputError
from fourtp.uncertainty import Numeric, nominal


def matrix(rows: Sequence[Sequence[Numeric]]) -> Numeric:
    """An array of matrices, from entries that broadcast against each other."""
    entries = iter(np.broadcast_arrays(*(entry for row in rows for entry in row)))
    return np.stack([np.stack([next(entries) for _ in row], axis=-1) for row in rows], axis=-2)


def per_port(reference: Numeric, ports: int) -> Numeric:
    if np.shape(reference)[-1:] not in ((), (1,), (ports,)):
        raise InputError(f"give one reference impedance, or one for each of the {ports} ports")
    if not np.all(np.real(nominal(reference)) > 0):
        raise InputError("a reference impedance must have a positive real part")
    return np.ones(ports) * reference


def wave_scale(reference: Numeric) -> Numeric:
    """k in a = k(V + Zr·I)/2 and b = k(V − Zr·I)/2."""
    return np.sqrt(np.real(reference)) / np.abs(reference)


def voltage_current(s: Numeric, reference: Numeric) -> tuple[Numeric, Numeric]:
    """Port voltages and inward currents; column j is for a unit wave into port j."""
    ports = np.shape(s)[-1]
    zr = per_port(reference, ports)[..., None]
    return (np.eye(ports) + s) / wave_scale(zr), (np.eye(ports) - s) / (wave_scale(zr) * zr)


def from_voltage_current(voltage: Numeric, current: Numeric, reference: Numeric) -> Numeric:
    """S, from as many independent states of a network as it has ports."""
    zr = per_port(reference, np.shape(voltage)[-1])[..., None]
    k = wave_scale(zr)
    return ratio(k * (voltage - zr * current), k * (voltage + zr * current), "S")


def ratio(top: Numeric, bottom: Numeric, name: str) -> Numeric:
    """top·bottom⁻¹, or a refusal where rounding would leave fewer than three digits of it."""
    top, bottom = np.broadcast_arrays(top, bottom)
    values = np.asarray(nominal(bottom))
    largest = np.abs(values).max(axis=-1, keepdims=True)
    singular = np.linalg.svd(values / np.where(largest == 0, 1, largest), compute_uv=False)
    lost = np.flatnonzero(singular[..., -1] <= 1e-13 * singular[..., 0])
    if lost.size:
        raise InputError(
            f"this network has no {name} matrix at point {lost[0] + 1}, where it is singular; "
            "leave that point out, or use other parameters"
        )
    return np.swapaxes(np.linalg.solve(np.swapaxes(bottom, -1, -2), np.swapaxes(top, -1, -2)), -1, -2)


def s_to_z(s: Numeric, reference: Numeric = 50.0) -> Numeric:
    """The impedance matrices Z in ohms. A floating network has none at 0 Hz, and loses digits close to it.

    Args:
        s: S matrices (..., ports, ports), plain or uncertain.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).
    """
    return ratio(*voltage_current(s, reference), "Z")


def s_to_y(s: Numeric, reference: Numeric = 50.0) -> Numeric:
    """The admittance matrices Y in siemens.

    Args:
        s: S matrices (..., ports, ports), plain or uncertain.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).
    """
    voltage, current = voltage_current(s, reference)
    return ratio(current, voltage, "Y")


def z_to_s(z: Numeric, reference: Numeric = 50.0) -> Numeric:
    """The S matrices of a network, from its impedance matrices.

    Args:
        z: Z matrices (..., ports, ports) in ohms, plain or uncertain.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).
    """
    return from_voltage_current(z, np.eye(np.shape(z)[-1]), reference)


def y_to_s(y: Numeric, reference: Numeric = 50.0) -> Numeric:
    """The S matrices of a network, from its admittance matrices.

    Args:
        y: Y matrices (..., ports, ports) in siemens, plain or uncertain.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).
    """
    return from_voltage_current(np.eye(np.shape(y)[-1]), y, reference)


def renormalize(s: Numeric, reference: Numeric, new_reference: Numeric = 50.0) -> Numeric:
    """The same network's S for other reference impedances.

    Args:
        s: S matrices (..., ports, ports), plain or uncertain.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).
        new_reference: That of the result, in ohms and in any of the same forms.
    """
    return from_voltage_current(*voltage_current(s, reference), new_reference)


def s_to_abcd(s: Numeric, reference: Numeric = 50.0) -> Numeric:
    """The chain matrix of a two-port, (V1, I1) = ABCD·(V2, −I2), with B in ohms and C in siemens.

    Args:
        s: S matrices (..., 2, 2), plain or uncertain.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).
    """
    _need_two_port(s)
    voltage, current = np.broadcast_arrays(*voltage_current(s, reference))
    first = np.stack([voltage[..., 0, :], current[..., 0, :]], axis=-2)
    second = np.stack([voltage[..., 1, :], -current[..., 1, :]], axis=-2)
    return ratio(first, second, "ABCD")


def abcd_to_s(abcd: Numeric, reference: Numeric = 50.0) -> Numeric:
    """The S matrices of a two-port, from its chain matrices.

    Args:
        abcd: Chain matrices (..., 2, 2), with B in ohms and C in siemens, plain or uncertain.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).
    """
    _need_two_port(abcd)
    a, b, c, d = (abcd[..., i, j] for i in (0, 1) for j in (0, 1))
    return from_voltage_current(matrix([[a, b], [1, 0]]), matrix([[c, d], [0, -1]]), reference)


def _need_two_port(matrices: Numeric) -> None:
    if np.shape(matrices)[-2:] != (2, 2):
        raise InputError("an ABCD matrix describes a two-port; give 2 × 2 matrices")
