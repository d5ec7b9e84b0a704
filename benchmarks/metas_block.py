"""Fit the preset metas-block to the paper's circuit model, and print how near it comes. It takes several minutes.

python benchmarks/metas_block.py FITTED.toml
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

import fourtp
from fourtp.haddad.field.files.block import fitted_block_text
from fourtp.haddad.resistor import without_uncertainty
from fourtp.network import four_terminal_pair

START = """
format = 1
preset = "sma-block"
sma = { pin_radius = "0.27 ± 0.1 mm", relative_permittivity = "2.5 ± 0.3" }
axial = { coax_length = "18 ± 8 mm", rod_length = "7 ± 3 mm", wire_length = "2.4 ± 0.5 mm" }
radial = { coax_length = "13 ± 6 mm", reach = "0.5 mm" }
pads = { radius = "0.7 mm", node_length = "0.9 mm" }
"""
HEADING = "# Fitted to the paper's circuit model by benchmarks/metas_block.py. These are no real block's dimensions.\n"
NOTES = (
    "Its values were fitted to the circuit model of Agustoni, De Préville and Overney (2023, Table III), "
    "and are not the dimensions of their block.",
    "Their uncertainties leave out those of that table.",
)

if __name__ == "__main__":
    resistor = without_uncertainty(fourtp.load_resistor("metas-1k"))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "start.toml").write_text(START, encoding="utf-8")
        sweep = fourtp.simulate(resistor, "1MHz:300MHz:100:lin")
        fit = fourtp.fit_block(Path(folder, "start.toml"), resistor, sweep)
    print(*fit.parameters.items(), *fit.view.notes, sep="\n")
    record = replace(fit.block._fit, notes=NOTES, warnings=(), inputs=())
    text = fitted_block_text(replace(fit.block, name="metas-block", _fit=record))
    # A preset shares no error with anything, so its correlations are all that it needs.
    Path(sys.argv[1]).write_text(HEADING + text.partition("\n")[2].partition("\n[[depends_on]]")[0], encoding="utf-8")
    frequency = np.linspace(1e6, 2e8, 21)
    s = fourtp.simulate(resistor, frequency, block=fourtp.solve_block(sys.argv[1], resistor, frequency)).s
    for config in (1, 2, 3):
        off = four_terminal_pair(s, config) / resistor.impedance(frequency, config).value - 1
        print(f"Configuration {config}: within {100 * abs(off).max():.2f} % up to 200 MHz; there {off[-1]:.4f}")
