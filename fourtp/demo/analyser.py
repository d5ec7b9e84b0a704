"""The demo's invented impedance analyser."""

import numpy as np

from fourtp.demo.sweeps import LEAD_LENGTH, RESISTORS, truth_of
from fourtp.haddad.api import Standard
from fourtp.io.output import write_file
from fourtp.standards.leads import Line
from fourtp.uncertainty import Array

_HEADING = "Simulated readings of an invented analyser"
_FREQUENCY = np.array([20, 1e2, 1e3, 1e4, 1e5, 1e6, 2e6, 5e6, 1e7, 2e7, 4e7, 6e7, 8e7, 1e8, 1.2e8])


def write_readings() -> None:
    random, adapter = np.random.default_rng(3), [Line(f"{LEAD_LENGTH} ± 0.001 m")]
    for name in RESISTORS:
        z = Standard(truth_of(name), 3, hp_lead=adapter, lc_lead=adapter).impedance(_FREQUENCY).value
        _write(name, z, 5, random)
    _write("device", 1 / (1 / 820 + 2j * np.pi * _FREQUENCY * 0.2e-12), 1, random)
    # Its own compensation leaves nothing of its offsets but noise.
    _write_noise("short", "R (ohm),X (ohm)", 3e-5, random)
    _write_noise("open", "G (S),B (S)", 3e-12 + 2e-17 * _FREQUENCY, random)


def _write_noise(name: str, pair: str, size: float | Array, random: np.random.Generator) -> None:
    lines = [_HEADING, f"Frequency (Hz),{pair}"]
    for first, second in size * random.standard_normal((5, 2, len(_FREQUENCY))):
        lines += [f"{f:.0f},{a:.3e},{b:.3e}" for f, a, b in zip(_FREQUENCY, first, second, strict=True)]
    write_file(f"measurements/analyser-{name}.csv", "\n".join(lines) + "\n")


def _write(name: str, z: Array, sweeps: int, random: np.random.Generator) -> None:
    x = _FREQUENCY / _FREQUENCY[-1]
    lines = [_HEADING, "Frequency (Hz),|Z| (ohm),Phase (deg)"]
    for _ in range(sweeps):
        noise = 1e-5 * random.standard_normal((len(x), 2)) @ np.array([1, 1j])
        reading = z * np.exp(2e-4 + 6e-3 * x**2 - 4e-3j * x + noise)
        lines += [f"{f:.0f},{abs(r):.4f},{np.angle(r, deg=True):.5f}" for f, r in zip(_FREQUENCY, reading, strict=True)]
    write_file(f"measurements/analyser-{name}.csv", "\n".join(lines) + "\n")
