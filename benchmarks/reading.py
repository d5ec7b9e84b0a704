"""Processor time and peak memory of reading simulated four-port sweeps, each in a process of its own. Linux only.

Usage: python benchmarks/reading.py [FORMAT]... [POINTS]...

The last column is the peak over the size of a full covariance matrix for each point. At 100,001 points it must not
pass 3.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

ENTRIES = [(i, j) for j in range(1, 5) for i in range(1, 5)]
READ = """
import re, sys, time, pathlib, fourtp, scipy.sparse.csgraph, skrf
start = time.process_time()
fourtp.read_sweep(sys.argv[1])
peak = re.search(r"VmHWM:\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1]
print(time.process_time() - start, int(peak) * 1024)
"""


def values(points, columns):
    return np.random.default_rng(1).uniform(0.1, 0.9, (points, columns))


def rows(stream, frequency, columns, separator, more=""):
    layout = separator.join(["%.9e"] * (columns + 1)) + more
    np.savetxt(stream, np.column_stack([frequency, values(len(frequency), columns)]), layout)


def touchstone(stream, frequency):
    stream.write("# Hz S RI R 50\n")
    layout = "%.9e" + "\n".join([" %.9e" * 8] * 4)
    np.savetxt(stream, np.column_stack([frequency, values(len(frequency), 32)]), layout)


def citi(stream, frequency):
    stream.write(f"CITIFILE A.01.00\nVAR FREQ MAG {len(frequency)}\n")
    stream.writelines(f"DATA S[{i},{j}] RI\n" for i, j in ENTRIES)
    np.savetxt(stream, frequency, "%.9e", header="VAR_LIST_BEGIN", footer="VAR_LIST_END", comments="")
    for _ in ENTRIES:
        np.savetxt(stream, values(len(frequency), 2), "%.9e,%.9e", header="BEGIN", footer="END", comments="")


def keysight(stream, frequency):
    names = [f"S{i}{j}({part})" for i, j in ENTRIES for part in ("REAL", "IMAG")]
    stream.write(f"BEGIN CH1_DATA\nFreq(Hz),{','.join(names)}\n")
    rows(stream, frequency, 32, ",")
    stream.write("END\n")


def metas(stream, frequency):
    names = [f"S{i},{j} {part}" for i, j in ENTRIES for part in ("Mag", "u(Mag)", "Phase (°)", "u(Phase) (°)")]
    stream.write("\t".join(["%Frequency (Hz)", *names]) + "\n")
    rows(stream, frequency, 64, "\t")


def sdatcv(stream, frequency):
    """With one triangle of a full covariance matrix."""
    root, pairs = values(32, 32) * 1e-3, np.transpose(np.tril_indices(32))
    references = [f"Zr[{port}] {part}" for port in range(1, 5) for part in ("re", "im")]
    names = [f"S[{i},{j}] {part}" for i, j in ENTRIES for part in ("re", "im")]
    names += [f"CV[{a + 1},{b + 1}]" for a, b in pairs]
    for cells in (["SDATCV"], ["Ports"], "1234", references, ["50", "0"] * 4, ["Freq", *names]):
        stream.write("\t".join(cells) + "\n")
    rows(stream, frequency, 32, "\t", "".join(f"\t{root[a] @ root[b]:.9e}" for a, b in pairs))


WRITERS = {write.__name__: write for write in (touchstone, citi, keysight, metas, sdatcv)}


def measured(path, name, points):
    """A row of the table."""
    with path.open("w", encoding="utf-8") as stream:
        WRITERS[name](stream, np.linspace(9e3, 3e9, points))
    seconds, peak = map(float, subprocess.check_output([sys.executable, "-c", READ, path], text=True).split())
    ratio = f"{peak / (points * 32 * 32 * 8):.2f}" if name == "sdatcv" else ""
    size = path.stat().st_size
    return f"| {name} | {points} | {size / 1e6:.0f} MB | {seconds:.1f} s | {peak / 1e6:.0f} MB | {ratio} |"


def main(names, sizes):
    print("| Format | Points | File | Time | Peak memory | Over its covariances |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            for points in sizes:
                print(measured(Path(folder) / "sweep", name, points), flush=True)


if __name__ == "__main__":
    names = [word for word in sys.argv[1:] if word in WRITERS]
    sizes = [int(word) for word in sys.argv[1:] if word not in WRITERS]
    main(names or list(WRITERS), sizes or [10_001, 100_001])
