"""The default block sweep: its cost against direct solves, and its accuracy. With a sweep, also the cost of a fit.

python benchmarks/field_solver.py [BLOCK.toml RESISTOR.toml SWEEP.s4p]
"""

import resource
import sys
import time

import numpy as np

import fourtp
from fourtp.haddad.field.memory import bytes_needed
from fourtp.haddad.field.reduced import direct
from fourtp.network import four_terminal_pair


def peak():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9


def main() -> None:
    block, resistor = fourtp.load_block("sma-block"), fourtp.load_resistor("metas-1k")
    start = time.process_time()
    solution = fourtp.solve_block(block, resistor, check=True)
    whole = time.process_time() - start
    sweep, rows = solution.sweep, np.r_[1, 5, 13:200:40]

    start = time.process_time()
    error = np.abs(direct(solution._system, sweep.frequency[rows]) - sweep.s[rows]).max()
    each = (time.process_time() - start) / len(rows)
    print(f"{len(sweep.frequency)} points, {solution.unknowns} unknowns, {solution.solves} solves, {whole:.0f} s")
    print(f"Time, with the uncertainty, against a direct solve at every point: {whole / (each * 201):.3f}")
    print(f"Peak memory {peak():.2f} GB, where {bytes_needed(2.44 * solution.unknowns, 3) / 1e9:.2f} GB is foreseen")
    print(f"Against {len(rows)} direct solves: {error:.1e} in S, where {solution.estimate:.1e} is estimated")
    for change in solution.convergence:
        print(f"Against order 3 at {change.frequency / 1e6:g} MHz: {change.impedance:.1e} in the 4TP impedance")
    z = four_terminal_pair(fourtp.simulate(resistor, [1e3], block=solution).s, 3)[0]
    print(f"At 1 kHz, from the dc resistance: {abs(z) / resistor.core_impedance(0).value.real - 1:.1e}")
    if sys.argv[1:]:
        fit(*sys.argv[1:], whole)


def fit(block, resistor, sweep, plain):
    start = time.process_time()
    result = fourtp.fit_block(block, resistor, sweep)
    print(*result.parameters.items(), *result.view.notes, sep="\n")
    print(f"The fit takes as long as {(time.process_time() - start) / plain:.1f} plain sweeps, in {peak():.2f} GB")
    measured = fourtp.read_sweep(sweep)
    rows = measured.frequency < 2.1e8
    s = fourtp.simulate(resistor, measured.frequency[rows], block=fourtp.solve_block(result.block, resistor)).s
    off = [four_terminal_pair(s, config) / four_terminal_pair(measured.s[rows], config) - 1 for config in (1, 2, 3)]
    print(f"Its block gives the sweep's 4TP impedance within {100 * np.abs(off).max():.3f} % up to 200 MHz")


if __name__ == "__main__":
    main()
