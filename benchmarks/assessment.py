"""Simulated laboratories: does `vna assess` recover the sizes that were planted?

python benchmarks/assessment.py [LABORATORIES] [WORDS OF A CASE'S NAME]

Each laboratory draws its errors at random about the planted sizes. Of the findings that were called determined, a cell
has the median ratio of the written size to the planted one, in brackets that to the rms error which the laboratory
really drew, and their share of all findings. "b" leads the same for those called bounded. The last columns hold both
kinds against the error that was drawn: the least ratio, and the share below 2/3.
"""

import sys
from dataclasses import dataclass, replace

import numpy as np

import fourtp
from fourtp.core import Quantity, collecting
from fourtp.network.algebra import renormalize
from fourtp.network.coaxial import lossless_beta
from fourtp.uncertainty import per_point
from fourtp.vna import simulated
from fourtp.vna.assessment.evidence import Readings, Span, widths
from fourtp.vna.assessment.findings import Experiments, findings_of, spans_of
from fourtp.vna.assessment.ripple import Line
from fourtp.vna.assessment.verification import verification_of
from fourtp.vna.effects import with_assumptions
from fourtp.vna.error_model import TERM_UNITS, complex_normal

LINEAR, LOGARITHMIC = np.linspace(1e7, 3e9, 401), np.geomspace(1e5, 3e9, 801)
PLANTED = fourtp.Vna(1.5e-4, 2e-3, 3e-3, 1e-3, 0.4e-12, flex=0.1e-12, leakage=4e-5)
PORT_TERMS = ("directivity", "match", "tracking", "delay")


def constant(frequency, random):
    return np.broadcast_to(complex_normal(random, 4, 1, 4), (4, len(frequency), 4))


SHAPES = {"constant": constant, "kit": simulated.one_kit, "echoes": simulated.echoes, "mixed": simulated.realistic}


@dataclass(frozen=True)
class Bench:
    """A two-port VNA and its devices. Each device is off its description by a draw of its uncertainty."""

    seed: int = 0
    shape: str = "mixed"
    vna: fourtp.Vna = PLANTED
    grid: np.ndarray | None = None
    length: float = 0.3  # m
    loss: float = 0.035  # Np/m at 1 GHz
    u_impedance: float = 0.03  # Ω
    u_standard: float = 3e-4
    stated: bool = True  # whether the job gives the line's impedance and loss
    ports: tuple[int, ...] = (1, 2)

    @property
    def frequency(self):
        return LINEAR if self.grid is None else self.grid

    def chance(self, number):
        return np.random.default_rng([self.seed, 9, number])

    def measure(self, s, ports, connection):
        s = s.reshape(len(s), len(ports), len(ports)) + 0j
        vna = simulated.SimulatedVna(self.seed, self.vna, SHAPES[self.shape])
        return vna.measure(s, self.frequency, [port - 1 for port in ports], connection)

    def reflect(self, size, delay=25e-12):
        return size * np.exp(-4j * np.pi * self.frequency * delay)

    def untouched(self, name, s, ports, count=3):
        quiet = replace(self, vna=replace(self.vna, flex=0.0))
        return Readings(name, self.frequency, np.array([quiet.measure(s, ports, f"{n}") for n in range(count)]), ports)

    def repeats(self):
        return [self.untouched("repeats", self.reflect(-1), (port,)) for port in self.ports]

    def isolation(self):
        return [self.untouched("isolation", np.zeros((len(self.frequency), 2, 2)), (1, 2), 10)]

    def reconnections(self, count=6):
        def at(port):
            s = [self.measure(self.reflect(-1), (port,), f"again {n}") for n in range(count)]
            return Readings("reconnections", self.frequency, np.array(s), (port,))

        return [at(port) for port in self.ports]

    def standards(self, sizes=(1, -1, 0.02)):
        found = []
        for number, size in enumerate(sizes):
            defined = self.reflect(size)[:, None, None]
            true = defined + self.u_standard * complex_normal(self.chance(number), 1) * self.reflect(1)[:, None, None]
            known = per_point(defined, self.u_standard, "definition")
            for port in self.ports:
                s = self.measure(true, (port,), f"standard {number}")[None]
                readings = Readings(f"standard {number}", self.frequency, s, (port,))
                found.append(verification_of(readings, self.frequency > 0, known))
        return found

    def line_matrix(self):
        """Exact for a line with the skin effect."""
        f = self.frequency
        beta = lossless_beta(f)
        factor = np.sqrt(1 + 2 * (1 - 1j) * self.loss * np.sqrt(f / 1e9) / beta)
        z0 = (50 + self.u_impedance * self.chance(20).standard_normal()) * factor
        s = np.exp(-1j * beta * factor * self.length)[:, None, None] * np.array([[0, 1], [1, 0]])
        return renormalize(s, np.column_stack([z0, z0]))

    def lines(self, *ends):
        s, x = self.line_matrix(), self.frequency / 1e9
        behind = {"short": self.reflect(-1) * np.exp(-1e-3 * np.sqrt(x)), "load": self.reflect(0.01 + 4e-3j * x, 8e-11)}
        impedance = Quantity(50, self.u_impedance) if self.stated else None
        loss = Quantity(self.loss * self.length, 0.1 * self.loss * self.length) if self.stated else None
        found = []
        for end in ends:
            device = s[:, 0, 0] + s[:, 0, 1] ** 2 * behind[end] / (1 - s[:, 1, 1] * behind[end]) if end else s
            for ports in [(port,) for port in self.ports] if end else [(1, 2)]:
                read = self.measure(device, ports, f"line {end}")[None]
                known = Quantity(self.length, 3e-6), end, impedance, loss if end == "load" else None
                found.append(Line(f"line {end}", self.frequency, read, ports, *known))
        return found

    def errors(self, seed):
        """The mean square of each port term at each frequency, over its planted size."""
        shapes = SHAPES[self.shape](self.frequency, np.random.default_rng([seed, 0]))[..., np.array(self.ports) - 1]
        return np.concatenate([np.abs(shapes[:2]) ** 2 / 2, shapes[2:].real ** 2]).mean(axis=-1)

    def rms(self, squares, finding):
        """Over the finding's band. A delay counts by the phase that it makes."""
        rows = Span(finding.low, finding.high, finding.low <= self.frequency[0]).holds(self.frequency)
        weights = widths(self.frequency[rows]) * self.frequency[rows] ** (2 if finding.term == "delay" else 0)
        mean = np.average(squares[PORT_TERMS.index(finding.term)][rows], weights=weights)
        return getattr(self.vna, finding.term) * mean**0.5


def assessed(experiments, edges=()):
    with collecting(lambda _: None):
        return findings_of(experiments, spans_of(experiments, edges))


def everything(bench):
    lines = bench.lines("load", "short", None)
    return Experiments(bench.repeats(), bench.reconnections(), bench.isolation(), bench.standards(), lines)


def ended(bench):
    return Experiments(lines=bench.lines("load", "short"))


def alone(bench):
    return Experiments(lines=bench.lines(None))


def standards(bench):
    return Experiments(standards=bench.standards())


# What was measured, how the bench differs, and the edges between the bands.
CASES = {
    "everything": (everything, {}, [1.5e9]),
    "everything, log grid": (everything, {"grid": LOGARITHMIC}, [1.5e9]),
    "everything, default sizes": (everything, {"vna": with_assumptions(fourtp.Vna()), "u_standard": 1e-4}, [1.5e9]),
    "standards": (standards, {}, [1.5e9]),
    "everything, to 18 GHz": (everything, {"grid": np.linspace(1e7, 18e9, 1801), "length": 0.1}, [6e9, 12e9]),
    "poor standards": (standards, {"u_standard": 4e-3}, [1.5e9]),
    "ended line": (ended, {}, []),
    "line alone": (alone, {}, []),
    "ended line, log grid": (ended, {"grid": LOGARITHMIC}, []),
    "ended line, 1.6 periods": (ended, {"length": 0.08}, []),
    "ended line, 1.1 periods": (ended, {"length": 0.055}, []),
    "line alone, 1.1 periods": (alone, {"length": 0.055}, []),
    "ended line, 2 periods a band": (ended, {"length": 0.31}, [1e9, 2e9]),
    "ended line, lossy": (ended, {"loss": 0.3, "stated": False}, []),
    "ended line, 0.08 ohm off": (ended, {"u_impedance": 0.08, "stated": False}, []),
    "ended line, small match": (ended, {"vna": replace(PLANTED, match=7e-4)}, []),
    "line alone, small directivity": (alone, {"vna": replace(PLANTED, directivity=5e-4)}, []),
}


def study(case, shape, count):
    """Rows of a term, its status, and its size over the planted one and over the laboratory's own rms error."""
    experiments, changes, edges = CASES[case]
    bench = Bench(shape=shape, **changes)
    # A kit's errors grow along frequency, so the planted size of a band is the rms of many calibrations there.
    planted = np.mean([bench.errors(1000 + seed) for seed in range(100)], axis=0)
    rows = []
    for seed in range(count):
        own = bench.errors(seed)
        for found in assessed(experiments(replace(bench, seed=seed)), edges):
            sizes = [getattr(bench.vna, found.term), np.nan]
            if found.term in PORT_TERMS:
                sizes = [bench.rms(planted, found), bench.rms(own, found)]
            rows.append((found.term, found.status, *(found.size / size for size in sizes)))
    return rows


def cell(rows, term):
    words = []
    for status, mark in (("determined", ""), ("bounded", "b")):
        ratios = [row[2:] for row in rows if row[:2] == (term, status)]
        if ratios:
            planted, drawn = np.median(ratios, axis=0)
            medians = f"{planted:.2f} ({drawn:.2f})" if term in PORT_TERMS else f"{planted:.2f}"
            words.append(f"{mark}{medians} {len(ratios) / len(rows) * len(TERM_UNITS):.0%}")
    return ", ".join(words) or "-"


def main(count="40", words=""):
    print("case", "shape", *TERM_UNITS, "least", "below 2/3", sep=" | ")
    for case in (case for case in CASES if words in case):
        by_shape = {shape: study(case, shape, int(count)) for shape in SHAPES}
        by_shape["all"] = [row for shape in SHAPES for row in by_shape[shape]]
        for shape, rows in by_shape.items():
            real = np.array([row[3] for row in rows if row[1] != "assumed" and row[0] in PORT_TERMS])
            cells = [cell(rows, term) for term in TERM_UNITS]
            print(case, shape, *cells, f"{real.min():.2f}", f"{np.mean(real < 2 / 3):.0%}", sep=" | ", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
