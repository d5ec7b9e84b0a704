"""Does a field solution's U cover its difference from a much finer one? It takes a quarter of an hour, and 8 GB.

python benchmarks/field_uncertainty.py [BLOCK]...
"""

import sys
from dataclasses import replace

import numpy as np

import fourtp
from fourtp.core import silent
from fourtp.haddad.field.block import Board, Solver, with_values
from fourtp.haddad.field.meshed import MeshedBlock
from fourtp.network import four_terminal_pair

FREQUENCY = np.array([1e6, 1e7, 5e7, 1e8, 2e8, 5e8])
SMA = fourtp.load_block("sma-block")
BLOCKS = {
    "sma-block": ("metas-1k", SMA),
    "short rods": ("metas-100", with_values(SMA, {"axial.rod_length": 3e-3, "radial.reach": 9e-3})),
    "wide pads": ("metas-1k", with_values(SMA, {"pads.radius": 2.2e-3, "pads.node_length": 3.5e-3})),
    "board": ("metas-100", replace(SMA, board=Board(1.6e-3, 12e-3, 4.3, 0.02))),
    "brass, thick pins": (
        "metas-1k",
        with_values(SMA, {"conductivity": 1.5e7, "sma.pin_radius": 0.8e-3, "axial.wire_length": 5e-3}),
    ),
    "quick look": ("metas-1k", replace(SMA, solver=Solver(1, 0.7))),
}


def impedances(resistor, block):
    s = fourtp.simulate(resistor, FREQUENCY, block=block).s
    return np.stack([four_terminal_pair(s, config) for config in (1, 2, 3)])


def differences_over_u(name, finer):
    """Of modulus and phase, in three configurations at each frequency; and the largest relative U at 200 MHz."""
    preset, block = BLOCKS[name]
    resistor = fourtp.load_resistor(preset)
    solution = fourtp.solve_block(block, resistor, FREQUENCY)
    s = MeshedBlock(replace(block, solver=finer), resistor, FREQUENCY[[0, -1]], False, silent).projection.s(FREQUENCY)
    off = np.log(impedances(resistor, solution.uncertain_sweep) / impedances(resistor, replace(solution.sweep, s=s)))
    return np.abs([part.value / part.expanded() for part in (off.real, off.imag)]), off.real.expanded()[:, 4].max()


if __name__ == "__main__":
    print("Against order 4 on another mesh: the largest difference over U, the median of U over it, and U at 200 MHz")
    for name in sys.argv[1:] or BLOCKS:
        ratios, expanded = differences_over_u(name, Solver(4, 1.1))
        print(f"{name:20} {ratios.max():5.2f} {np.median(1 / ratios):5.1f} {expanded:8.1e}", flush=True)
