"""A simulated laboratory that starts from raw readings. Its kit is off its definitions in one of several ways."""

from pathlib import Path

import numpy as np

import fourtp
from fourtp.demo.raw import write_kit, write_raw
from fourtp.vna.calibration.simulated import RawVna
from fourtp.vna.error_model import complex_normal

SIZES = {"open": 1.5e-3, "short": 1.5e-3, "load": 1e-3}  # on each part of S
DELAY, CAPACITANCE = 30e-12, 50e-15
COEFFICIENTS = {
    "open": '{ delay = "30 ± 0.2 ps", c0 = "50 ± 2 fF", impedance = "50 ± 0.1 ohm" }',
    "short": '{ delay = "30 ± 0.2 ps", l0 = "0 ± 5 pH", impedance = "50 ± 0.1 ohm" }',
    "load": '{ resistance = "50 ± 0.05 ohm", l0 = "0 ± 15 pH" }',
}
WAYS = ("coefficients", "physical", "constant", "ripple")


def reflection(frequency, end, delay=0.0, impedance=50.0):
    """Of an impedance behind a lossless line."""
    tangent = 1j * np.tan(2 * np.pi * frequency * delay)
    seen = impedance * (end + impedance * tangent) / (impedance + end * tangent)
    return (seen - 50) / (seen + 50)


def kit_of(frequency, draws=None):
    """As defined, or with each coefficient so many of its standard uncertainties off."""
    z, omega = np.zeros(8) if draws is None else draws, 2 * np.pi * frequency
    gap = 1 / (1j * omega * (CAPACITANCE + 2e-15 * z[0]))
    return {
        "open": reflection(frequency, gap, DELAY + 0.2e-12 * z[1], 50 + 0.1 * z[2]),
        "short": reflection(frequency, 1j * omega * 5e-12 * z[3], DELAY + 0.2e-12 * z[4], 50 + 0.1 * z[5]),
        "load": reflection(frequency, 50 + 0.05 * z[6] + 1j * omega * 15e-12 * z[7]),
    }


def true_kit(frequency, way, random):
    """Where a definition gives only a size, that is the rms of its error up to 1 GHz."""
    if way == "coefficients":
        return kit_of(frequency, random.standard_normal(8))
    kit, x = kit_of(frequency), frequency / 1e9
    for name, size in SIZES.items():
        if way == "physical":  # a contact, skin effect and a length
            contact, skin, length = random.standard_normal(3)
            error = (contact * 0.5**0.5 + skin * np.sqrt(1j * x) + 1.5j * length * x) * np.exp(1j * np.angle(kit[name]))
        elif way == "constant":
            error = complex_normal(random, 1)
        else:
            error = np.exp(-2j * np.pi * x[:, None] * random.uniform(0.1, 10, 3)) @ complex_normal(random, 3) / 3**0.5
        kit[name] = kit[name] + size * error
    return kit


def thru_of(frequency):
    """An adapter with a little loss and mismatch."""
    through = np.exp(-2j * np.pi * frequency * 80e-12 - 2e-3 * np.sqrt(frequency / 1e9))
    back = 2e-3j * frequency / 1e9 * through
    return np.moveaxis([[back, through], [through, back]], -1, 0)


def write_job(folder, vna, frequency, true, by_coefficients=False, ports=(1, 2, 3, 4)):
    folder, lines = Path(folder), ["format = 1"]
    write_kit(folder, vna, frequency, {n: s[:, None, None] for n, s in true.items()}, thru_of(frequency), ports)
    for name, defined in kit_of(frequency).items():
        fourtp.write_sweep(fourtp.Sweep(frequency, defined[:, None, None]), folder / f"{name}.s1p")
        definition = COEFFICIENTS[name] if by_coefficients else f'"{name}.s1p"\nuncertainty = {SIZES[name]}'
        raw = ", ".join(f'{port} = "{name}-{port}.s1p"' for port in ports)
        lines.append(f'[[reflect]]\nname = "{name}"\ndefinition = {definition}\nraw = {{ {raw} }}')
    for port in ports[1:]:
        files = f'raw = "thru-{ports[0]}{port}.s2p"\nswitch_terms = "switch-{ports[0]}{port}.s2p"'
        lines.append(f"[[thru]]\nports = [{ports[0]}, {port}]\n{files}")
    (folder / "job.toml").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder / "job.toml"


def corrected_sweeps(folder, seed, way, frequency, devices, drift=0.0):
    """Through the files that the commands write and read."""
    folder, vna, later = Path(folder), RawVna(seed), RawVna(seed, drift=drift)
    true = true_kit(frequency, way, np.random.default_rng([seed, 5]))
    fourtp.calibrate_vna(write_job(folder, vna, frequency, true, way == "coefficients")).save(folder / "vna.json")
    for number, s in enumerate(devices):
        write_raw(folder / "raw.s4p", frequency, later.read(s, frequency, (1, 2, 3, 4), f"device {number}"))
        fourtp.write_sweep(fourtp.correct_vna(folder / "vna.json", folder / "raw.s4p"), folder / f"{number}.json")
    return [folder / f"{number}.json" for number in range(len(devices))]


def by_scikit_rf(folder, ports=4):
    """The S of device.s4p by scikit-rf's multiport calibration with unknown thrus, from the files of `write_job`."""
    import skrf
    from skrf.calibration import MultiportSOLT, UnknownThru

    def read(name):
        network = skrf.Network()
        network.read_touchstone(str(folder / name))
        return network

    def whole(parts):
        """A network of all ports, from networks at some of them."""
        s = np.zeros((len(grid), ports, ports), complex)
        for at, part in parts.items():
            s[:, np.array(at)[:, None], at] = part
        return skrf.Network(frequency=grid, s=s, z0=50)

    device = read(f"device.s{ports}p")
    grid, others = device.frequency, range(1, ports)
    measured = [whole({(0, k): read(f"thru-1{k + 1}.s2p").s}) for k in others]
    ideals = [whole({(0, k): thru_of(grid.f)}) for k in others]
    for name in SIZES:
        measured.append(whole({(k,): read(f"{name}-{k + 1}.s1p").s for k in range(ports)}))
        ideals.append(whole(dict.fromkeys(((k,) for k in range(ports)), read(f"{name}.s1p").s)))
    switch = [read(f"switch-1{k + 1}.s2p") for k in others]
    terms = [switch[0].s12, *(each.s21 for each in switch)]
    return MultiportSOLT(UnknownThru, measured, ideals, switch_terms=terms).apply_cal(device).s
