"""Jobs of raw readings for the tests. scikit-rf makes the readings, so that fourtp's model is not its own witness."""

import re
from pathlib import Path

import numpy as np
import skrf
from raw_laboratory import kit_of, thru_of
from skrf.calibration import terminate

import fourtp

FREQUENCY = np.linspace(1e7, 3e9, 41)


def network(s, frequency=FREQUENCY):
    s = np.asarray(s, complex)
    return skrf.Network(frequency=skrf.Frequency.from_f(frequency, unit="Hz"), s=s, z0=50)


def save(name, s, frequency=FREQUENCY):
    s = np.asarray(s, complex)
    fourtp.write_sweep(fourtp.Sweep(frequency, s.reshape(-1, 1, 1) if s.ndim == 1 else s), name)


def edited(old, new, count=1, path="job.toml"):
    text = Path(path).read_text(encoding="utf-8")
    assert re.search(old, text), old
    Path(path).write_text(re.sub(old, new, text, count=count), encoding="utf-8")
    return path


def exchange(first, second):
    a, b = Path(first).read_bytes(), Path(second).read_bytes()
    Path(first).write_bytes(b)
    Path(second).write_bytes(a)


class Bench:
    """A VNA without noise, and a kit that is as defined, in the current folder."""

    def __init__(self, ports=(1, 2), seed=0, frequency=FREQUENCY, thru=None):
        random, self.ports, self.frequency = np.random.default_rng(seed), ports, frequency

        def term(size):
            return size * np.exp(2j * np.pi * (random.uniform() - frequency * random.uniform(1e-9, 8e-9)))

        # Port 1 of each box is at the receivers.
        self.boxes = {p: np.moveaxis([[term(0.04), term(0.9)], [term(0.8), term(0.1)]], -1, 0) for p in range(1, 5)}
        self.switch = {port: term(0.15) for port in range(1, 5)}
        self.kit = kit_of(frequency) | {"mismatch": 0.1 * np.exp(-2j * np.pi * frequency * 90e-12)}
        self.thru = thru_of(frequency) if thru is None else thru

    def read(self, s, ports):
        s = np.asarray(s).reshape(len(self.frequency), len(ports), len(ports))
        # The device and its boxes side by side, then each box joined to its port of the device.
        count = len(ports)
        whole = np.zeros((len(s), 3 * count, 3 * count), complex)
        whole[:, -count:, -count:] = s
        for n, port in enumerate(ports):
            whole[:, np.array([n, count + n])[:, None], [n, count + n]] = self.boxes[port]
        for left in range(count, 0, -1):
            whole = skrf.network.innerconnect_s(whole, count, count + left)
        if count == 2:
            forward, reverse = (network(self.switch[port], self.frequency) for port in ports[::-1])
            return terminate(network(whole, self.frequency), forward, reverse).s
        raw, one = np.empty_like(whole), np.eye(count)
        for n in range(count):
            back = np.stack([self.switch[port] for port in ports], axis=1) * (1 - one[n])
            raw[:, :, n] = np.linalg.solve(one - whole * back[:, None], whole[:, :, n, None])[..., 0]
        return raw

    def save(self, name, s, ports):
        save(name, self.read(s, ports), self.frequency)
        return name

    def job(self, pairs=None, known=False, verified=False, top="", uncertainty=1e-3):
        lines = ["format = 1", top]
        for name, s in self.kit.items():
            save(f"{name}.s1p", s, self.frequency)
            raw = ", ".join(f'{port} = "{self.save(f"{name}-{port}.s1p", s, [port])}"' for port in self.ports)
            if name != "mismatch" or verified:
                lines += ["[[verification]]" if name == "mismatch" else "[[reflect]]", f'name = "{name}"']
                lines += [f'definition = "{name}.s1p"', f"uncertainty = {uncertainty}", f"raw = {{ {raw} }}"]
        save("thru.s2p", self.thru, self.frequency)
        for i, j in pairs or [(self.ports[0], port) for port in self.ports[1:]]:
            low, high = sorted((i, j))
            self.save(f"thru-{i}{j}.s2p", self.thru if i < j else self.thru[:, ::-1, ::-1], (low, high))
            none = 0 * self.frequency
            terms = np.moveaxis([[none, self.switch[low]], [self.switch[high], none]], -1, 0)
            save(f"switch-{i}{j}.s2p", terms, self.frequency)
            lines += ["[[thru]]", f"ports = [{i}, {j}]", f'raw = "thru-{i}{j}.s2p"']
            lines += [f'switch_terms = "switch-{i}{j}.s2p"', *['definition = "thru.s2p"'] * known]
        Path("job.toml").write_text("\n".join(lines) + "\n", encoding="utf-8")
        return "job.toml"
