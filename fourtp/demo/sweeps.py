"""The demo's true devices, and their sweeps from a VNA that corrects its readings itself."""

from fourtp.airline.measured import line_s
from fourtp.core import Origin, parse_frequencies
from fourtp.haddad.api import simulate
from fourtp.haddad.files.resistors import load_resistor
from fourtp.haddad.resistor import Resistor
from fourtp.io.sweeps.formats import write_sweep
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array
from fourtp.vna.error_model import Vna
from fourtp.vna.simulated import SimulatedVna

RESISTORS = ("r1k", "r100")
LEAD_LENGTH = 45.3e-3  # m, of each adapter between a resistor and the analyser
_SEED = 1
# In SI units. The true line is a little off what its description in fits/joint.toml says.
_LINE = {"a": 0.7603e-3, "b": 1.7496e-3, "length": 0.150002, "resistivity": 142e-9}
_CONTACTS = {"contact": (1e-3, 2e-3), "gap": (0.5e-12, 0.3e-12)}


def truth_of(name: str) -> Resistor:
    return load_resistor(f"measurements/{name}.toml", connectors="connectors/as-built.toml")


def true_line(frequency: Array) -> Array:
    return line_s(_LINE | _CONTACTS, frequency)


def write_sweeps(vna: Vna) -> None:
    for name, ports, file in (
        ("r1k", (1, 2, 3, 4), "r1k"),
        ("r100", (1, 2, 3, 4), "r100"),
        ("r100", (2, 1, 4, 3), "r100-swapped"),
    ):
        sweep = simulate(truth_of(name), vna=vna, seed=_SEED, realistic=True, ports=ports)
        write_sweep(sweep, f"measurements/{file}.s4p")
    frequency = parse_frequencies("1MHz:3GHz:201")
    true = true_line(frequency)
    for first, second in ((1, 4), (2, 3)):
        s = SimulatedVna(_SEED, vna).measure(true, frequency, (first - 1, second - 1), "line")
        comment = f"Simulated, not measured: an air line on VNA ports {first},{second}, realistic errors, seed {_SEED}"
        line = Sweep(frequency, s, 50.0, Origin("simulated air line", simulated=True), (comment,))
        write_sweep(line, f"measurements/line-{first}{second}.s2p")
