"""Standards whose values and uncertainties are plain, so that a result can be worked out by hand."""

from dataclasses import dataclass, replace

import numpy as np

import fourtp
from fourtp.standards.standard import Description, ImpedanceStandard
from fourtp.uncertainty import uncertain

F = np.array([1e3, 1e4, 1e5, 1e6, 1e7])
IDEAL = {"short_resistance": 0, "short_inductance": 0, "open_capacitance": 0}


@dataclass(frozen=True)
class Plain(ImpedanceStandard):
    """A resistor, or with `farads` a capacitor whose D is 1e-4. The same name is the same error."""

    ohms: float = 1000.0
    u: float = 0.0
    name: str = "plain"
    farads: float = 0.0
    date: object = None
    config = 0
    origins = ()
    dc_resistance = None

    @property
    def description(self):
        return Description(self.name, {}, {}, {}, None)

    def impedance(self, frequency):
        return self.evaluate(self.inputs(frequency), frequency)

    def inputs(self, frequency):
        return {"gain": uncertain(1 + 0j, self.u or 1e-15, "standard", key=self.name)}

    def evaluate(self, values, frequency):
        w = 2 * np.pi * frequency
        return values["gain"] * (1 / (w * self.farads * (1j + 1e-4)) if self.farads else self.ohms + 0 * w)

    def on(self, date, occasion=""):
        return replace(self, date=date)


def repeats(z, scatter=0.0, frequency=F, **more):
    """Five sweeps whose mean is z, and whose mean has the type A uncertainty scatter/√2."""
    return [fourtp.Readings(frequency, z + step * scatter + 0 * frequency, **more) for step in (-2, -1, 0, 1, 2)]
