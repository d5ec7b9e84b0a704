"""Simulated laboratories: does the default fit converge, and do its intervals cover the truth?

python benchmarks/fit_studies.py coverage [LABORATORIES]     one sweep; five shapes of error, with and without effects
python benchmarks/fit_studies.py faults [LABORATORIES]       errors that are larger or rougher than stated
python benchmarks/fit_studies.py evidence [LABORATORIES]     two resistors, exchanged cables and an air line
python benchmarks/fit_studies.py raw [LABORATORIES]          from raw readings of an imperfect kit, in four ways
python benchmarks/fit_studies.py convergence [RESISTORS]
"""

import sys
import tempfile
import warnings
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import NamedTuple

import numpy as np
from laboratories import FAULTS, SHAPES, SWEEP, Laboratory, random_resistor, truth_of
from raw_laboratory import WAYS, corrected_sweeps

import fourtp

FREQUENCY = np.array([1e6, 1e7, 1e8, 2e8])
PRESETS = ("metas-1k", "metas-100")
SWAPPED = (2, 1, 4, 3)


class Trial(NamedTuple):
    """Arrays are (|Z| and τ, configurations 1 to 3, frequencies), with NaN where the fit said that it failed."""

    ratios: np.ndarray  # of the error to the 95 % expanded uncertainty
    u: np.ndarray  # relative for |Z|
    warned: bool


def judged(fit, truths):
    """One trial for each resistor."""
    with warnings.catch_warnings(record=True, action="always", category=fourtp.FourtpWarning) as caught:
        try:
            results = fit()
        except fourtp.FourtpError as error:
            print(error, file=sys.stderr)
            return [Trial(*np.full((2, 2, 3, len(FREQUENCY)), np.nan), True) for _ in truths]
    trials = []
    for result, truth in zip(results, truths, strict=True):
        found, true = ([each.impedance(FREQUENCY, config) for config in (1, 2, 3)] for each in (result.resistor, truth))
        ratio = np.stack(found) / np.stack(true).value
        error = np.stack([abs(ratio) - 1, fourtp.time_constant(ratio, FREQUENCY)])
        trials.append(Trial(error.value / error.expanded(), error.u, bool(caught)))
    return trials


def one_sweep(seed, shape="mixture", effects=True, fault="", frequency=SWEEP):
    """Even seeds have the 1 kΩ resistor, and odd ones the 100 Ω."""
    known = fourtp.load_resistor(PRESETS[seed % 2])
    truth = truth_of(known, np.random.default_rng([seed, 1]), effects=effects)
    sweep = Laboratory(seed, shape, FAULTS[fault], tuple(frequency)).sweep(truth)
    return judged(lambda: [fourtp.fit(known, sweep)], [truth])


def all_evidence(seed, shape="mixture", frequency=SWEEP):
    laboratory, random = Laboratory(seed, shape, frequency=tuple(frequency)), np.random.default_rng([seed, 1])
    known = [fourtp.load_resistor(name) for name in PRESETS]
    truths = [truth_of(each, random, effects=True) for each in known]
    swapped = fourtp.extract(laboratory.sweep(truths[1], SWAPPED), ports=SWAPPED)
    members = zip(known, [laboratory.sweep(truths[0]), [laboratory.sweep(truths[1]), swapped]], strict=True)
    fit = partial(fourtp.fit_jointly, list(members), own="all", air_lines=[laboratory.air_line()])
    return judged(lambda: fit().results, truths)


def from_raw(seed, way, drift=0.0, frequency=SWEEP):
    """Even seeds have the 1 kΩ resistor, and odd ones the 100 Ω."""
    known = fourtp.load_resistor(PRESETS[seed % 2])
    truth = truth_of(known, np.random.default_rng([seed, 1]), effects=True)
    with tempfile.TemporaryDirectory() as folder:
        sweeps = partial(corrected_sweeps, folder, seed, way, frequency, [truth.s_matrix(frequency).value], drift)
        return judged(lambda: [fourtp.fit(known, sweeps())], [truth])


def unseen_resistor(seed, frequency=SWEEP, resistance=None):
    random = np.random.default_rng([seed, 2])
    known = random_resistor(random, resistance)
    truth = truth_of(known, random, 3, effects=seed % 2 == 1)
    sweep = Laboratory(seed, frequency=tuple(frequency)).sweep(truth)
    return judged(lambda: [fourtp.fit(known, sweep)], [truth])


STATED = list(SHAPES)[:5]
STUDIES = {
    "coverage": {
        f"{shape}, {'with' if effects else 'without'} effects": partial(one_sweep, shape=shape, effects=effects)
        for shape in STATED
        for effects in (True, False)
    },
    "faults": {
        **{f"{shape}, 3 times": partial(one_sweep, shape=shape, fault="3 times") for shape in STATED},
        "mixture, leakage": partial(one_sweep, fault="leakage"),
        **{shape: partial(one_sweep, shape=shape) for shape in SHAPES if shape not in STATED},
    },
    "evidence": {shape: partial(all_evidence, shape=shape) for shape in STATED},
    "raw": {
        **{way: partial(from_raw, way=way) for way in WAYS},
        **{f"{way}, with drift": partial(from_raw, way=way, drift=1e-4) for way in WAYS},
    },
    "convergence": {"10 Ω to 10 kΩ": unseen_resistor, "10 kΩ": partial(unseen_resistor, resistance=1e4)},
}


def summary(name, trials):
    ratios, u = (np.abs([getattr(trial, part) for trial in trials]) for part in ("ratios", "u"))
    failed = np.isnan(ratios).any(axis=(1, 2, 3))
    covered = 100 * np.mean(ratios[~failed] <= 1, axis=(0, 2))
    worst = u[~failed][..., -1].max(axis=-1) * [100, 1e12]
    medians = (np.median(worst[start::2], axis=0) for start in (0, 1))
    return (
        f"{name:28}"
        + "".join("  " + " ".join(f"{share:5.1f}" for share in row) for row in covered)
        + f"{100 * np.mean([trial.warned for trial in trials]):7.0f}{failed.sum():7}{np.nanmax(ratios):7.2f}"
        + "".join(f"{modulus:8.3f} {tau:5.2f}" for modulus, tau in medians)
    )


def main(study="coverage", count="100", *only):
    print("Per cent of the 95 % intervals that cover the truth at 1, 10, 100 and 200 MHz; per cent of fits that warn;")
    print("fits that fail; the largest error over U; median u at 200 MHz in % and ps, of even and of odd resistors.")
    print(f"{'':30}{'|Z|':25}{'τ':24}  warn   fail  worst")
    with ProcessPoolExecutor() as pool:
        for name, case in STUDIES[study].items():
            if not only or name in only:
                trials = [trial for each in pool.map(case, range(int(count))) for trial in each]
                print(summary(name, trials), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
