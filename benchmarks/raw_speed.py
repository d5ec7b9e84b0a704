"""A four-port calibration and correction with uncertainty, against scikit-rf's without. Both start from the files.

python benchmarks/raw_speed.py
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from raw_laboratory import by_scikit_rf, kit_of, write_job
from speed import RESISTOR, best, faster, peak_memory, report

import fourtp
from fourtp.demo.raw import write_raw
from fourtp.vna.calibration.simulated import RawVna


def write_readings(folder, points):
    frequency, vna = np.linspace(1e6, 3e9, points), RawVna(1)
    write_job(folder, vna, frequency, kit_of(frequency))
    write_raw(
        folder / "device.s4p", frequency, vna.read(RESISTOR.s_matrix(frequency).value, frequency, (1, 2, 3, 4), "")
    )


def ours(folder):
    s = fourtp.correct_vna(fourtp.calibrate_vna(folder / "job.toml"), folder / "device.s4p").s
    return s.value, s.u


def main(folder):
    write_readings(folder, 1601)
    # With noise the two differ, as scikit-rf's twelve-term model uses the thru in another way.
    np.testing.assert_allclose(ours(folder)[0], by_scikit_rf(folder), atol=3e-3)
    times = best(lambda: ours(folder), lambda: by_scikit_rf(folder), repeats=3)
    faster("Four ports and 1601 points, against scikit-rf", *times, 1)
    found = []
    for points in (1601, 16_001):
        write_readings(folder, points)
        found.append(json.loads(subprocess.check_output([sys.executable, __file__, folder])))
    (short, small), (long, large) = found
    figure = f"{long / short:.1f} times ({long:.1f} s), {large / small:.1f} times ({large / 1e6:.0f} MB)"
    report(
        "Time and memory at 16,001 points, against 1601", figure, "at most 12", max(long / short, large / small) <= 12
    )


if __name__ == "__main__":
    if sys.argv[1:]:  # in a process of its own, so that the peak memory is this job's
        print(json.dumps([best(lambda: ours(Path(sys.argv[1])), repeats=2)[0], peak_memory()]))
    else:
        with tempfile.TemporaryDirectory() as scratch:
            main(Path(scratch))
