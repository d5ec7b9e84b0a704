"""Simulated laboratories for the studies of the fit: resistors of known truth, and VNA errors of many shapes."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

import fourtp
from fourtp.airline import MeasuredLine, air_line
from fourtp.airline.measured import line_s
from fourtp.haddad.connectors import DEPARTURES, PORTS, kind_at
from fourtp.uncertainty import nominal, standard_uncertainty
from fourtp.vna import simulated
from fourtp.vna.error_model import complex_normal
from fourtp.vna.simulated import SimulatedVna

SWEEP = np.geomspace(1e6, 3e9, 201)
LINE = {"inner": "1.52 ± 0.001 mm", "outer": "3.5 ± 0.0015 mm", "length": "150 ± 0.003 mm", "rho": "130 ± 20 nohm*m"}


def constant(frequency, random):
    return np.repeat(complex_normal(random, 4, 1, 4), len(frequency), axis=1)


def steps(frequency, random):
    """Half of the variance jumps where the VNA changes its band."""
    edges = np.sort(np.exp(random.uniform(np.log(1e7), np.log(8e8), 3)))
    jumping = complex_normal(random, 4, 4, 4)[:, np.searchsorted(edges, frequency)]
    return (jumping + simulated.one_kit(frequency, random)) / 2**0.5


SHAPES = {
    "constant": constant,
    "kit": simulated.own_kits,
    "one kit": simulated.one_kit,
    "ripple": simulated.echoes,
    "mixture": simulated.realistic,
    "steps": steps,
    "long echoes": partial(simulated.echoes, delays=(12e-9, 40e-9)),
}
# The VNA as it really is, where the fit is told of the default one.
FAULTS = {
    "": fourtp.Vna(),
    "3 times": fourtp.Vna(directivity=3e-3, match=6e-3, tracking=15e-4, delay=0.6e-12, flex=0.42e-12),
    "leakage": fourtp.Vna(leakage=1e-4 / 2**0.5),  # a modulus of −80 dB, rms
}


def truth_of(known, random, factor=1.3, effects=False):
    """Dimensions drawn from their stated uncertainties, and connectors up to `factor` off the paper's."""
    values = {}
    for name, value in known.inputs().items():
        if name.startswith("C"):
            values[name] = nominal(value) * factor ** random.uniform(-1, 1)
        else:
            values[name] = nominal(value) + standard_uncertainty(value) * random.standard_normal()
    if effects:
        for kind in ("C1", "C2"):
            values |= {f"{kind}.Rc_skin": random.uniform(0.05, 0.3), f"{kind}.Rs_skin": random.uniform(0.1, 0.6)}
        values["M"] = random.uniform(-0.08, 0.08) * values["C2.Ls"]
        values["dM"] = random.uniform(-0.03, 0.03) * values["C2.Ls"]
        values["Cn"] = random.uniform(0, 0.3e-12)
        for port in PORTS:
            values[f"{port}.line"] = random.uniform(0, 8e-3)
            for departure, name in DEPARTURES.items():
                values[f"{port}.{departure}"] = random.normal(0, 0.02) * values[f"{kind_at(port)}.{name}"]
    return known.with_inputs(values)


def random_resistor(random, resistance=None):
    """From 10 Ω to 10 kΩ, with a wire of a resistance alloy that suits it."""
    resistance = resistance or 10 ** random.uniform(1, 4)
    length = float(np.clip(0.0871 * (resistance / 100) ** 0.3 * random.uniform(0.7, 1.4), 0.03, 0.4))
    radius = (length / (np.pi * random.uniform(0.7e6, 2.1e6) * resistance)) ** 0.5
    return fourtp.load_resistor("metas-1k").with_inputs(
        {
            "dc_resistance": fourtp.uncertain(resistance, 1e-6 * resistance, "dc_resistance"),
            "wire.length": fourtp.uncertain(length, 1e-3, "wire.length"),
            "wire.radius": fourtp.uncertain(radius, 0.1 * radius, "wire.radius"),
        }
    )


@dataclass(frozen=True)
class Laboratory:
    """One calibration of one VNA."""

    seed: int
    shape: str = "mixture"
    vna: fourtp.Vna = FAULTS[""]
    frequency: tuple = tuple(SWEEP)

    def measured(self, s, ports, connection):
        vna, frequency = SimulatedVna(self.seed, self.vna, SHAPES[self.shape]), np.array(self.frequency)
        return fourtp.Sweep(frequency, vna.measure(s, frequency, [port - 1 for port in ports], connection))

    def sweep(self, truth, ports=(1, 2, 3, 4), connection=""):
        """Numbered as the VNA saves it."""
        sweep = self.measured(truth.s_matrix(np.array(self.frequency)).value, ports, truth.name + connection)
        back = np.argsort(ports)
        return replace(sweep, s=sweep.s[:, back][:, :, back])

    def air_line(self):
        """150 mm of a 3.5 mm line, which is off its description by as much as that allows."""
        draw = np.random.default_rng([self.seed, 3]).standard_normal(4)
        a, b, length, rho = np.array([0.76e-3, 1.75e-3, 0.15, 130e-9]) + draw * [0.5e-6, 0.75e-6, 3e-6, 20e-9]
        values = {"a": a, "b": b, "length": length, "resistivity": rho, "contact": [1e-3, 2e-3], "gap": [0.5e-12] * 2}
        s = line_s(values, np.array(self.frequency))
        line = air_line(inner_diameter=LINE["inner"], outer_diameter=LINE["outer"])
        sweeps = {ports: self.measured(s, ports, "line") for ports in ((1, 4), (2, 3))}
        return MeasuredLine(line, LINE["length"], LINE["rho"], sweeps)
