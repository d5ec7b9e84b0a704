"""fourtp against its peers, as ratios from one run. Each pair is checked to agree before it is timed.

python benchmarks/speed.py
"""

import json
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import fourtp

close = np.testing.assert_allclose
RESISTOR = fourtp.load_resistor("metas-1k")


def best(*works, repeats=15):
    """The least time of each, taken in turns, so that both see the same machine."""
    times = []
    for _ in range(repeats):
        for work in works:
            start = time.perf_counter()
            work()
            times.append(time.perf_counter() - start)
    return np.reshape(times, (repeats, -1)).min(axis=0)


def once(work):
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def report(work, figure, target, met):
    print(f"{work:<58}{figure:<42}{target:<22}{'met' if met else 'MISSED'}", flush=True)


def faster(work, ours, theirs, factor):
    figure = f"{theirs / ours:.1f} times faster ({1e3 * ours:.1f} ms)"
    report(work, figure, f"at least {factor}", theirs / ours >= factor)


def extracted(sweep):
    z = fourtp.extract(sweep).impedance(1)
    return z.value, z.u


def predicted(frequency):
    z = RESISTOR.impedance(frequency, 1)
    return [(y.value, y.u, dict(y.budget())) for y in (abs(z), fourtp.time_constant(z, frequency))]


def extraction():
    import peers
    from skrf.network import s2z

    sweep = fourtp.simulate(RESISTOR, "1MHz:3GHz:1601", seed=1)
    theirs, of_gtc = once(lambda: peers.extraction(sweep.frequency, sweep.s, fourtp.Vna()))
    close(extracted(sweep), theirs, rtol=1e-8)
    z = s2z(sweep.s, 50)
    close(z[:, 0, 1] * z[:, 3, 2] / z[:, 3, 1] - z[:, 0, 2], theirs[0], rtol=1e-6)
    ours, of_skrf = best(lambda: extracted(sweep), lambda: s2z(sweep.s, 50))
    faster("Extraction with uncertainty, against GTC", ours, of_gtc, 1000)
    faster("The same, against scikit-rf's s2z without", ours, of_skrf, 1)


def prediction():
    import peers

    from fourtp.haddad.resistor import without_uncertainty

    frequency, plain = np.geomspace(1e6, 3e9, 1601), without_uncertainty(RESISTOR)
    (names, theirs), of_gtc = once(lambda: peers.prediction(RESISTOR, frequency))
    for (value, u, budget), other in zip(predicted(frequency), theirs.transpose(1, 2, 0), strict=True):
        close(value, other[0], rtol=1e-5, atol=1e-15)
        close(np.array([u, *(budget[name] for name in names)]) / u, other[1:] / u, atol=1e-4)

    def values_only():
        z = plain._impedance(2 * np.pi * frequency, 1)
        return abs(z), fourtp.time_constant(z, frequency)

    close(values_only(), [value for value, _, _ in predicted(frequency)], rtol=1e-12)
    ours, bare = best(lambda: predicted(frequency), values_only)
    faster("Prediction with its budget, against GTC", ours, of_gtc, 100)
    report("The same, against our values alone", f"{ours / bare:.1f} times slower", "at most 3", ours / bare <= 3)


def fitting():
    import peers

    from fourtp.haddad.fitting.smatrix import MeasuredS
    from fourtp.haddad.resistor import without_uncertainty
    from fourtp.vna.api import four_port_of

    sweep = fourtp.simulate(
        RESISTOR.with_inputs({"C1.Cc": 1.5e-12, "C2.Ls": 7.8e-9, "C1.Rc": 1.0, "C2.Rc": 1.0}), seed=1
    )
    result = fourtp.fit(RESISTOR, sweep, method="weighted")  # the problem that the peer solves
    measured = MeasuredS(four_port_of(result.measurement), RESISTOR.cutoff)
    rows = measured.within(*result.resistor.connectors.fit.band)
    # A good start: the paper's values, which are within 5 % of the truth but for Rc.
    plain = without_uncertainty(RESISTOR)
    start = {name: plain.inputs()[name] for name in result.parameters if not name.endswith("Gc")}
    data = measured.frequency[rows], measured.s[rows], measured.u(rows)
    theirs, of_lmfit = once(lambda: peers.fit(RESISTOR, *data, start))
    z = result.resistor.impedance(2e8, 1)
    assert abs(plain.with_inputs(theirs).impedance(2e8, 1).value - z.value) < 0.1 * abs(z.u)
    default, weighted = best(
        lambda: fourtp.fit(RESISTOR, sweep), lambda: fourtp.fit(RESISTOR, sweep, method="weighted"), repeats=5
    )
    faster("Default fit, against lmfit on a Circuit", default, of_lmfit, 1)
    faster("Weighted fit, against the same", weighted, of_lmfit, 10)


def one_size(job, path):
    """Runs in a process of its own, so that the peak memory is this job's."""
    data = np.load(path)
    sweep = fourtp.Sweep(data["frequency"], data["s"])
    work = {
        "Extraction": lambda: extracted(sweep),
        "Prediction": lambda: predicted(sweep.frequency),
        "Fit": lambda: fourtp.fit(RESISTOR, sweep),
    }[job]
    seconds = best(work, repeats=3)[0]
    print(json.dumps([seconds, peak_memory()]))


def peak_memory():
    """Of this process, in bytes."""
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    if (status := Path("/proc/self/status")).exists():  # on Linux ru_maxrss starts from the parent's
        peak = 1024 * int(status.read_text().partition("VmHWM:")[2].split()[0])
    return peak


def scaling():
    with tempfile.TemporaryDirectory() as folder:
        paths = [f"{folder}/{points}.npz" for points in (10_001, 100_001)]
        for path in paths:
            sweep = fourtp.simulate(RESISTOR, f"9kHz:3GHz:{Path(path).stem}", seed=1)
            np.savez(path, frequency=sweep.frequency, s=sweep.s)
        for job, limit in (("Extraction", 500), ("Prediction", 500), ("Fit", 1000)):
            (small, _), (large, peak) = (
                json.loads(subprocess.check_output([sys.executable, __file__, job, path])) for path in paths
            )
            figure = f"{large / small:.1f} times ({large:.2f} s), {peak / 1e6:.0f} MB"
            met = large / small <= 12 and peak < limit * 1e6
            report(f"{job} at 100,001 points, against 10,001", figure, f"at most 12, {limit} MB", met)


def one_command(*arguments):
    """Runs in a process of its own. The last line of its messages is its peak memory."""
    from fourtp.cli import main

    try:
        main(list(arguments))
    finally:
        print(peak_memory(), file=sys.stderr)


def comparing():
    lab = Path(__file__).parents[1]
    fitted, block = lab / "fits/r1k.fitted.toml", lab / "fem/r1k-block.s3p"
    with tempfile.TemporaryDirectory() as folder:
        sweep = f"{folder}/long.s4p"
        command = [sys.executable, __file__, "fourtp"]
        making = ["simulate", fitted, "--freq", "9kHz:3GHz:100001:lin", "--seed", "1", "-o", sweep]
        subprocess.run([*command, *making], capture_output=True, check=True)
        for form in ("table", "csv"):
            arguments = ["compare", fitted, "--sweep", sweep, "--block", block, "--format", form]
            start = time.perf_counter()
            run = subprocess.run([*command, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
            seconds, peak = time.perf_counter() - start, int(run.stderr.splitlines()[-1])
            figure = f"{peak / 1e6:.0f} MB ({seconds:.0f} s)"
            report(f"fourtp compare at 100,001 points, as {form}", figure, "at most 600 MB", peak <= 600e6)


def starting():
    command = shutil.which("fourtp", path=Path(sys.executable).parent)
    ours, bare = best(
        lambda: subprocess.check_output([command, "predict", "metas-1k"]),
        lambda: subprocess.check_output([sys.executable, "-c", "import numpy, scipy.special"]),
    )
    figure = f"{ours / bare:.1f} times ({ours:.2f} s)"
    report("fourtp predict, against importing NumPy and SciPy", figure, "at most 3", ours / bare <= 3)


if __name__ == "__main__":
    if sys.argv[1:2] == ["fourtp"]:
        one_command(*sys.argv[2:])
    elif sys.argv[1:]:
        one_size(*sys.argv[1:])
    else:
        for benchmark in (extraction, prediction, fitting, scaling, comparing, starting):
            benchmark()
