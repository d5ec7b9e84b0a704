"""A calibration standard from its maker's coefficients (Keysight, application note 1287-11)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from fourtp.core.constants import SPEED_OF_LIGHT
from fourtp.network.algebra import abcd_to_s, matrix
from fourtp.network.cascade import Chain, uniform_line
from fourtp.uncertainty import Array, Numeric

_REFERENCE = 50.0  # Ω
_LOWEST = 1e-3  # Hz; the offset's impedance has no value at dc, though the standard's reflection has
_OFFSET = {"delay": "s", "length": "m", "loss": "ohm/s", "impedance": "ohm"}
_CAPACITANCE = {"c0": "F", "c1": "F/Hz", "c2": "F/Hz^2", "c3": "F/Hz^3"}
_INDUCTANCE = {"l0": "H", "l1": "H/Hz", "l2": "H/Hz^2", "l3": "H/Hz^3"}
UNITS = {  # of the coefficients that each kind may have
    "open": _OFFSET | _CAPACITANCE,
    "short": _OFFSET | _INDUCTANCE,
    "load": _OFFSET | {"resistance": "ohm"} | _INDUCTANCE,
    "thru": _OFFSET,
}


@dataclass(frozen=True, eq=False)
class Coefficients:
    """`values` are in SI units. The loss is there and back, in dB at 1 GHz, where it stands as `decibels`."""

    kind: str
    values: Mapping[str, Numeric]

    def s(self, frequency: Array) -> Numeric:
        """(points, ports, ports), at 50 Ω."""
        frequency = np.maximum(frequency, _LOWEST)
        a, b, c, d = self._offset(frequency)
        if self.kind == "thru":
            return abcd_to_s(matrix([[a, b], [c, d]]), _REFERENCE)
        voltage, current = self._end(frequency)
        voltage, current = a * voltage + b * current, c * voltage + d * current
        return ((voltage - _REFERENCE * current) / (voltage + _REFERENCE * current))[:, None, None]

    def _offset(self, frequency: Array) -> Chain:
        """αℓ = Aτx/2Z, γℓ = αℓ + j(ωτ + αℓ) and Zc = Z + (1 − j)·Ax/2ω, with x = √(f / 1 GHz)."""
        values, omega, x = self.values, 2 * np.pi * frequency, np.sqrt(frequency / 1e9)
        delay = values["length"] / SPEED_OF_LIGHT if "length" in values else values.get("delay", 0.0)
        impedance, loss = values.get("impedance", _REFERENCE), values.get("loss", 0.0)
        if "decibels" in values:
            loss = values["decibels"] * math.log(10) / 20 * impedance / delay
        attenuation = loss * delay * x / (2 * impedance)
        angle = attenuation + 1j * (omega * delay + attenuation)
        characteristic = impedance + (1 - 1j) * loss * x / (2 * omega)
        return uniform_line(angle * characteristic, angle / characteristic)

    def _end(self, frequency: Array) -> tuple[Numeric, Numeric]:
        """A voltage and a current that the termination allows."""
        names = _CAPACITANCE if self.kind == "open" else _INDUCTANCE
        cubic = sum(self.values.get(name, 0.0) * frequency**power for power, name in enumerate(names))
        reactive = 2j * np.pi * frequency * cubic
        if self.kind == "open":
            return 1.0, reactive
        return reactive + self.values.get("resistance", _REFERENCE if self.kind == "load" else 0.0), 1.0
