"""How often open/short/load correction gives a device within its U, on simulated analysers.

python benchmarks/open_short.py [ANALYSERS]
"""

import sys
import warnings
from pathlib import Path

import numpy as np

import fourtp

FITS = Path(__file__).parent.parent / "fits"
CALIBRATED = np.array([100, 1e3, 1e4, 1e5, 1e6, 3e6, 1e7, 3e7, 6e7, 1.2e8])
BETWEEN = np.sqrt(CALIBRATED[1:] * CALIBRATED[:-1])
DEVICES = {
    **{name: lambda f, r=r: r + 0j * f for name, r in (("1 Ω", 1), ("10 Ω", 10), ("300 Ω", 300))},
    **{name: lambda f, r=r: 1 / (1 / r + 1e-13j * f) for name, r in (("10 kΩ", 1e4), ("100 kΩ", 1e5))},
    "100 pF": lambda f: 1 / (2 * np.pi * f * 100e-12 * (1j + 1e-4)),
}


class Analyser:
    """Its offsets are a ladder, so that they mix in ways that a single series and shunt element would not.

    `slope` is the change of its gain and phase for each decade of |Z|, and `steps` that from range to range.
    """

    def __init__(self, seed, slope=0.0, steps=0.0):
        self.random = random = np.random.default_rng(seed)
        self.sizes = random.uniform(0.3, 1, 8)
        self.gain = random.normal(0, [3e-4, 5e-3, 5e-3])
        self.slope = slope * random.standard_normal(2) @ [1, 1j]
        self.steps = steps * random.standard_normal((30, 2)) @ [1, 1j]
        # Its open and short are as imperfect as fourtp assumes.
        self.residuals = random.normal(0, [10e-6, 10e-12, 0.1e-15])

    def _exact(self, z, f):
        s, x, (r, l1, l2, skin, g, c1, c2, loss) = 2j * np.pi * f, f / 1.2e8, self.sizes
        z = 1 / (1 / z + s * c1 * 0.2e-12) + r * 5e-3 + s * l1 * 3e-9 + skin * 0.05 * np.sqrt(x) * (1 + 1j)
        z = 1 / (1 / z + g * 2e-9 + s * c2 * 0.3e-12 * (1 - 0.01j * loss)) + s * l2 * 1e-9
        decades = np.clip(np.log10(abs(z)), -2, 9)
        linearity = self.slope * decades + self.steps[np.floor(decades + 0.7).astype(int)]
        return z * np.exp(self.gain[0] + self.gain[1] * x**2 + 1j * self.gain[2] * x + linearity)

    def read(self, z, f, sweeps=5):
        def noise(size):
            return size * (self.random.standard_normal((len(f), 2)) @ [1, 1j])

        exact, current = self._exact(z, f), 2e-12 + 2e-17 * f
        noisy = [1 / (1 / exact + noise(current)) * (1 + noise(2e-5)) + noise(3e-5) for _ in range(sweeps)]
        return [fourtp.Readings(f, each) for each in noisy]

    def terminations(self, f=CALIBRATED):
        (r, inductance, capacitance), s = self.residuals, 2j * np.pi * f
        return {"open": self.read(1 / (s * capacitance), f), "short": self.read(r + s * inductance, f)}

    def calibrated(self, standards):
        """Each resistor is off its fitted values as far as their uncertainty says."""
        ends, results = self.terminations(), []
        for standard in standards:
            z = standard.impedance(CALIBRATED)
            off = np.log(z).u
            truth = z.value * np.exp(self.random.normal() * off.real + 1j * self.random.normal() * off.imag)
            results.append(fourtp.calibrate(standard, self.read(truth, CALIBRATED), **ends))
        return results


def standards():
    return [fourtp.Standard(FITS / f"joint-{name}.fitted.toml", 3) for name in ("r100", "r1k")]


def errors_over_u(analysers, frequency=CALIBRATED, sweeps=5, **faults):
    """For each device, the errors of modulus and phase over their U, as (analysers, points, 2)."""
    found, resistors = {name: [] for name in DEVICES}, standards()
    for seed in range(analysers):
        analyser = Analyser(seed, **faults)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", fourtp.FourtpWarning)
            calibrations = analyser.calibrated(resistors)
            for name, device in DEVICES.items():
                truth = device(frequency)
                off = np.log(fourtp.correct(calibrations, analyser.read(truth, frequency, sweeps)).impedance / truth)
                found[name].append(np.stack([part.value / part.expanded() for part in (off.real, off.imag)], axis=1))
    return {name: np.abs(each) for name, each in found.items()}


CASES = {
    "linear": {},
    "linear, one sweep of the device": {"sweeps": 1},
    "linear, between the frequencies": {"frequency": BETWEEN},
    "100 ppm for each decade of |Z|": {"slope": 1e-4},
    "steps of 100 ppm between ranges": {"steps": 1e-4},
}

if __name__ == "__main__":
    print("Per cent within U, and the median error over U (0.34 for a normal distribution).")
    print(" " * 32, *(f"{name:>11}" for name in DEVICES))
    for case, options in CASES.items():
        ratios = errors_over_u(int(sys.argv[1]) if sys.argv[1:] else 100, **options).values()
        print(f"{case:32}", *(f"{100 * np.mean(x <= 1):6.1f} {np.median(x):.2f}" for x in ratios), flush=True)
