"""How often the 95 % intervals of a fitted lead hold the truth, over simulated laboratories.

    python benchmarks/leads.py [--laboratories 100] [CASE...]

The true parts are scikit-rf's coaxial lines, and the VNA's errors come from an imperfect kit and from echoes.
Neither is what the fit assumes. Each laboratory has a part and a calibration of its own.
"""

import argparse
import tempfile
import warnings
from dataclasses import dataclass, field

import numpy as np
import skrf
from raw_laboratory import SIZES, true_kit, write_job
from skrf.media import Coaxial

import fourtp
from fourtp.haddad.resistor import without_uncertainty
from fourtp.standards.api import fit_lead
from fourtp.uncertainty import per_point
from fourtp.vna.calibration.simulated import RawVna
from fourtp.vna.error_model import complex_normal
from fourtp.vna.simulated import SimulatedVna

AT = 120e6  # Hz
SWEEP = np.geomspace(9e3, 3e9, 201)
WIDE = np.linspace(1e8, 18e9, 180)
_PTFE, _INNER = 2.05, 0.92e-3


def coaxial(frequency, length, impedance=50.0, conductivity=2e7, loss_tangent=3e-4):
    """A scikit-rf Network of a PTFE line of this electrical length."""
    outer = _INNER * np.exp(impedance * _PTFE**0.5 / 59.9584916)
    band = skrf.Frequency.from_f(frequency, unit="Hz")
    medium = Coaxial(
        band, z0_port=50, Dint=_INNER, Dout=outer, epsilon_r=_PTFE, tan_delta=loss_tangent, sigma=conductivity
    )
    return medium.line(length / _PTFE**0.5, "m")


def lumped(frequency, series=0.0, shunt=0.0):
    """An impedance in series, or an admittance to the shield."""
    abcd = np.zeros((len(frequency), 2, 2), complex) + np.eye(2)
    abcd[:, 0, 1], abcd[:, 1, 0] = series, shunt
    return skrf.Network(frequency=skrf.Frequency.from_f(frequency, unit="Hz"), s=skrf.network.a2s(abcd, 50), z0=50)


@dataclass(frozen=True)
class Part:
    """Two lines that differ by `step` in ohms, with a `spot` in F and a `contact` in ohms at `place` between them."""

    length: float
    impedance: float = 50.0
    ends: tuple[float, float] = (0.0, 0.0)
    step: float = 0.0
    spot: float = 0.0
    contact: float = 0.0
    place: float = 0.5

    def s(self, frequency):
        jw = 2j * np.pi * frequency
        parts = [
            lumped(frequency, shunt=jw * self.ends[0]),
            coaxial(frequency, self.length * self.place, self.impedance - self.step * (1 - self.place)),
            lumped(frequency, shunt=jw * self.spot),
            lumped(frequency, series=self.contact),
            coaxial(frequency, self.length * (1 - self.place), self.impedance + self.step * self.place),
            lumped(frequency, shunt=jw * self.ends[1]),
        ]
        return skrf.network.cascade_list(parts).s


@dataclass(frozen=True)
class Case:
    """`ends`, `step`, `spot` and `contact` are the standard deviations of the parts' flaws."""

    length: float
    frequency: np.ndarray = field(default_factory=SWEEP.copy)
    ends: float = 0.0
    step: float = 0.0
    spot: float = 0.0
    contact: float = 0.0
    worse: float = 1.0  # the VNA's true errors over the stated ones
    per_point: bool = False
    kit: str = ""  # how the kit is off its definitions, for a sweep that is corrected from raw readings
    band: str | None = None

    def part(self, random):
        z = random.standard_normal(7)
        flaws = self.step * z[4], self.spot * z[5], self.contact * abs(z[6])
        ends = tuple(self.ends * z[2:4])
        return Part(self.length * (1 + 0.01 * z[0]), 50 + 0.5 * z[1], ends, *flaws, random.uniform(0.2, 0.8))

    def sweep(self, part, seed, connection="lead"):
        if self.kit:
            return corrected(part, self.frequency, seed, self.kit, connection)
        usual = fourtp.Vna()
        terms = {term: self.worse * getattr(usual, term) for term in ("directivity", "match", "tracking", "delay")}
        s = SimulatedVna(seed, fourtp.Vna(**terms)).measure(part.s(self.frequency), self.frequency, (0, 1), connection)
        if self.per_point:  # about what those errors are at each point
            through = np.hypot(8e-4, 2 * np.pi * self.frequency * 0.36e-12)
            s = per_point(s, np.where(np.eye(2), 2.2e-3, through[:, None, None]), "file", key=str(seed))
        return fourtp.Sweep(self.frequency, s, 50.0, fourtp.Origin("part", simulated=True))


def corrected(part, frequency, seed, way, connection):
    vna, random = RawVna(seed), np.random.default_rng([seed, 5])
    kit = true_kit(frequency, "ripple" if way == "rough" else way, random)
    if way == "rough":  # as definitions that were measured are
        kit = {name: s + 0.5 * SIZES[name] * complex_normal(random, len(s)) for name, s in kit.items()}
    with tempfile.TemporaryDirectory() as folder:
        calibration = fourtp.calibrate_vna(write_job(folder, vna, frequency, kit, way == "coefficients", (1, 2)))
    raw = vna.read(part.s(frequency), frequency, (1, 2), connection)
    return fourtp.correct_vna(calibration, fourtp.Sweep(frequency, raw))


CASES = {
    "45 mm": Case(0.045),
    "20 mm": Case(0.02),
    "45 mm to 300 MHz": Case(0.045, np.geomspace(9e3, 3e8, 101)),
    "45 mm with ends": Case(0.045, ends=50e-15),
    "45 mm, u for each point": Case(0.045, per_point=True),
    "45 mm, kit by coefficients": Case(0.045, kit="coefficients"),
    "45 mm, kit by data": Case(0.045, kit="physical"),
    "45 mm, rough kit": Case(0.045, WIDE, kit="rough"),
    "45 mm, rough kit, fitted to 18 GHz": Case(0.045, WIDE, kit="rough", band=":18GHz"),
    "45 mm with a step, rough kit": Case(0.045, WIDE, step=1.0, kit="rough"),
    "45 mm, VNA 3 times worse": Case(0.045, worse=3),
    "45 mm with a step": Case(0.045, step=1.0),
    "0.3 m": Case(0.3),
    "0.3 m with a bad spot": Case(0.3, spot=50e-15),
    "0.3 m with a contact": Case(0.3, contact=0.5),
    "2 m from 100 MHz": Case(2.0, np.linspace(1e8, 3e9, 117)),
    "2 m with a step": Case(2.0, step=0.5),
}


def behind(high, low=None, frequency=AT):
    """ln|Z| and the phase of an exactly known 1 kΩ standard, with these parts in its HP and LC leads."""
    resistor = without_uncertainty(fourtp.load_resistor("metas-1k"))
    z = fourtp.Standard(resistor, 3, hp_lead=high, lc_lead=low or high).impedance(frequency)
    return np.log(abs(z)), np.angle(z)


def exactly(part, frequency=AT):
    """The true part as a lead, at one frequency."""
    f = np.array([frequency])
    return fourtp.TwoPort(fourtp.Sweep(f, part.s(f), 50.0, fourtp.Origin("truth")))


def laboratory(case, seed):
    """The errors and the standard uncertainties of length, impedance, ln|Z| and phase; and whether the fit doubted."""
    part = case.part(np.random.default_rng([seed, 7]))
    lead = fit_lead(case.sweep(part, seed), band=case.band)
    found = [lead.parameters["length"], lead.parameters["impedance"], *behind(lead)]
    length = part.length + part.spot * part.impedance * 299792458 / 2  # a spot of capacitance delays, too
    truth = [length, part.impedance, *(x.value for x in behind(exactly(part)))]
    return [x.value - true for x, true in zip(found, truth, strict=True)], [x.u for x in found], bool(lead.warnings)


def study(name, count):
    results = []
    for seed in range(count):
        try:
            results.append(laboratory(CASES[name], seed))
        except fourtp.InputError as error:
            print(f"  {name}, laboratory {seed}: {error}")
    errors, u, warned = (np.array(each) for each in zip(*results, strict=True))
    covered, ratio = np.mean(np.abs(errors) < 1.96 * u, axis=0), np.sqrt(np.mean((errors / u) ** 2, axis=0))
    typical = np.median(u, axis=0) * [1e3, 1, 100, 1e3]
    figures = zip(covered, typical, ("mm", "Ω", "%", "mrad"), ratio, strict=True)
    cells = [f"{100 * share:.0f} %, {size:.2g} {unit}, {1 / rms:.1f}" for share, size, unit, rms in figures]
    print("|", " | ".join([name, *cells, str(warned.sum()), str(count - len(u))]), "|", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(CASES))
    parser.add_argument("--laboratories", type=int, default=100)
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", fourtp.core.errors.FourtpWarning)
    print("Each cell has the coverage, the median u, and u over the rms error.")
    print("| Part | Length | Impedance | Modulus | Phase | Warned | Refused |")
    for case in arguments.cases:
        study(case, arguments.laboratories)
