"""The demo's raw readings: of a kit that is a little off its definitions, and of all that the demo measures."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from fourtp.core import Origin, parse_frequencies
from fourtp.demo.sweeps import LEAD_LENGTH, true_line, truth_of
from fourtp.io.sweeps.formats import write_sweep
from fourtp.network.algebra import abcd_to_s, matrix
from fourtp.network.cascade import cable
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array
from fourtp.vna.calibration.coefficients import Coefficients
from fourtp.vna.calibration.simulated import RawVna

_OFFSET = {"loss": 2.3e9, "impedance": 50.03}
# In SI units. Each differs from measurements/vna-calibration.toml by about as much as that allows.
_KIT = {
    "open": Coefficients("open", _OFFSET | {"delay": 29.35e-12, "c0": 48.6e-15, "c1": -310e-27}),
    "short": Coefficients("short", _OFFSET | {"delay": 31.6e-12, "l0": 3.1e-12}),
    "load": Coefficients("load", {"resistance": 50.035, "l0": 9e-12}),
    "mismatch": Coefficients("load", _OFFSET | {"delay": 30.1e-12, "resistance": 60.03}),
}
_THRU = Coefficients("thru", _OFFSET | {"delay": 85e-12})
# Each file, and the VNA's ports that `fourtp vna correct` needs to be told.
DEVICES = {
    "r1k.s4p": None,
    "r100.s4p": None,
    "r100-swapped.s4p": None,
    "line-14.s2p": (1, 4),
    "line-23.s2p": (2, 3),
    "hp-lead.s2p": (1, 2),
    "lc-lead.s2p": (1, 2),
}


def write_raw(path: Path, frequency: Array, s: Array) -> None:
    """To the digits that a VNA saves."""
    comments = ("Simulated, not measured: raw readings of a VNA",)
    write_sweep(Sweep(frequency, np.round(s, 7), 50.0, Origin(path.name, simulated=True), comments), path)


def write_kit(
    folder: Path, vna: RawVna, frequency: Array, kit: Mapping[str, Array], thru: Array, ports: Sequence[int]
) -> None:
    """Each one-port of the kit at each port, and the thru from the first port to each of the others."""
    for name, s in kit.items():
        for port in ports:
            write_raw(folder / f"{name}-{port}.s1p", frequency, vna.read(s, frequency, [port], name, moved=False))
    for pair in ((ports[0], port) for port in ports[1:]):
        write_raw(folder / f"thru-{pair[0]}{pair[1]}.s2p", frequency, vna.read(thru, frequency, pair, "thru"))
        write_raw(folder / f"switch-{pair[0]}{pair[1]}.s2p", frequency, vna.switch_terms(frequency, pair))


def write_raw_readings() -> None:
    folder, vna, frequency = Path("measurements/raw"), RawVna(1), np.round(parse_frequencies("100kHz:3GHz:201"))
    folder.mkdir(exist_ok=True)
    kit = {name: standard.s(frequency) for name, standard in _KIT.items()}
    write_kit(folder, vna, frequency, kit, _THRU.s(frequency), (1, 2, 3, 4))
    true = {name: truth_of(name).s_matrix(frequency).value for name in ("r1k", "r100")}
    true["r100-swapped"] = true["r100"][:, [1, 0, 3, 2]][:, :, [1, 0, 3, 2]]
    true["line-14"] = true["line-23"] = true_line(frequency)
    a, b, c, d = cable(2 * np.pi * frequency, LEAD_LENGTH, 50.0)
    true["hp-lead"] = true["lc-lead"] = abcd_to_s(matrix([[a, b], [c, d]]))
    for file, ports in DEVICES.items():
        write_raw(folder / file, frequency, vna.read(true[Path(file).stem], frequency, ports or (1, 2, 3, 4), file))
