"""The default block sweep: its cost against direct solves, and its accuracy.

python benchmarks/field_solver.py
"""

import resource
import sys
import time

import numpy as np

import fourtp
from fourtp.haddad.field.memory import bytes_needed
from fourtp.haddad.field.reduced import direct


def main() -> None:
    block, resistor = fourtp.load_block("sma-block"), fourtp.load_resistor("metas-1k")
    start = time.perf_counter()
    solution = fourtp.solve_block(block, resistor)
    whole = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    sweep, rows = solution.sweep, np.r_[1, 5, 13:200:20]

    start = time.perf_counter()
    error = np.abs(direct(solution._system, sweep.frequency[rows]) - sweep.s[rows]).max()
    each = (time.perf_counter() - start) / len(rows)
    print(f"{len(sweep.frequency)} points, {solution.unknowns} unknowns, {solution.solves} solves, {whole:.0f} s")
    print(f"Time against a direct solve at every point: {whole / (each * len(sweep.frequency)):.3f}")
    print(f"Peak memory {peak / 1e9:.2f} GB, where {bytes_needed(solution.unknowns, 2) / 1e9:.2f} GB is foreseen")
    print(f"Against {len(rows)} direct solves: {error:.1e} in S, where {solution.estimate:.1e} is estimated")
    for change in fourtp.solve_block(block, resistor, [2e8, 3e9], check=True).convergence:
        print(f"Against order 3 at {change.frequency / 1e6:g} MHz: {change.impedance:.1e} in the 4TP impedance")


if __name__ == "__main__":
    main()
