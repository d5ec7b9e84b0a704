"""The default fit on laboratories that another program simulated, and on a block from a field solver."""

import shutil
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from helpers import REFERENCE, table
from laboratories import Laboratory

import fourtp
from fourtp.core.progress import silent
from fourtp.jobs.fit import fit_job
from fourtp.network import four_terminal_pair
from fourtp.uncertainty import correlation

LABORATORIES = [REFERENCE / f"lab-{number}" for number in (1, 2, 3)]
# The largest median u at 200 MHz, in % and ps.
TARGETS = {
    ("r100", "r100"): (0.14, 0.9),
    ("r1k", "r1k"): (0.055, 0.8),
    ("swapped", "r100"): (0.10, 0.55),
    ("pair", "r100"): (0.055, 0.6),
    ("pair", "r1k"): (0.048, 0.6),
    ("line", "r100"): (0.037, 0.28),
    ("all", "r100"): (0.022, 0.15),
    ("all", "r1k"): (0.02, 0.15),
}


@cache
def fitted(folder, evidence):
    if evidence.startswith("r"):
        files = fourtp.load_resistor(folder / f"{evidence}.toml"), fourtp.read_sweep(folder / f"{evidence}.s4p")
        return {evidence: fourtp.fit(*files)}
    return {r.resistor.name: r for r in fit_job(folder / f"{evidence}.job.toml", silent).results}


@pytest.mark.parametrize(("evidence", "name"), TARGETS)
def test_the_uncertainty_is_small_and_holds_the_truth(evidence, name):
    worst = []
    for folder in LABORATORIES:
        result, truth = fitted(folder, evidence)[name], table(folder / "truth.csv")
        rows = truth["resistor"] == name
        frequency, true = truth["frequency_hz"][rows], (truth["re_ohm"] + 1j * truth["im_ohm"])[rows]
        z = [result.resistor.impedance(f, int(c)) for f, c in zip(frequency, truth["config"][rows], strict=True)]
        ratio = np.stack(z) / true
        error = np.stack([100 * (abs(ratio) - 1), 1e12 * fourtp.time_constant(ratio, frequency)])
        assert (abs(error.value) < 3.5 * error.u).all()
        assert not result.notes
        worst.append(error.u[:, frequency == 2e8].max(axis=1))
    assert (np.median(worst, axis=0) <= TARGETS[evidence, name]).all()


@pytest.mark.parametrize("folder", LABORATORIES[:2])
def test_the_advice_foretells_what_the_further_sweeps_then_give(folder):
    advice = fitted(folder, "r100")["r100"].advice
    assert next(iter(advice.limits)) == "vna.directivity"
    assert np.sum(list(advice.limits.values()), axis=0) == pytest.approx([1, 1])
    for forecast, evidence in zip(advice.further.values(), ("swapped", "pair", "line", "all"), strict=True):
        result = fitted(folder, evidence)["r100"]
        z = [result.resistor.impedance(2e8, config) for config in (1, 2, 3)]
        found = max(abs(each).u / abs(each.value) for each in z), max(fourtp.time_constant(each, 2e8).u for each in z)
        assert forecast == pytest.approx(found, rel=0.08, abs=0)


def test_a_joint_fits_files_are_small_and_keep_the_correlation_between_its_members(run, tmp_path):
    shutil.copytree(LABORATORIES[0], tmp_path, dirs_exist_ok=True)
    out = run("fit", "--job", "all.job.toml").out
    assert "line-14.s2p on VNA ports 1, 4" in out and "Advice" in out and "The result holds at" in out
    assert len(out.splitlines()) < 130
    stored, live = [], []
    for name, result in fitted(LABORATORIES[0], "all").items():
        assert (tmp_path / f"{name}.fitted.toml").stat().st_size < 110_000
        stored.append(np.angle(fourtp.load_resistor(f"{name}.fitted.toml").impedance(2e8, 1)))
        live.append(np.angle(result.resistor.impedance(2e8, 1)))
        assert (stored[-1] - live[-1]).u < 1e-6 * live[-1].u
        assert "line-23.s2p" in (tmp_path / f"{name}.fitted.toml").read_text(encoding="utf-8")
    assert correlation(*stored) == pytest.approx(correlation(*live)) and correlation(*stored) > 0.2


def test_with_an_air_line_the_weights_allow_for_what_the_circuit_misses_of_a_block():
    block = fourtp.read_sweep(REFERENCE / "field-1k.s4p")
    laboratory = Laboratory(0, vna=fourtp.Vna(1e-9, 0, 0, 0, 0, flex=0, leakage=0), frequency=tuple(block.frequency))
    swapped = fourtp.extract(replace(block, s=block.s[:, [1, 0, 3, 2]][:, :, [1, 0, 3, 2]]), ports=(2, 1, 4, 3))
    known = fourtp.load_resistor(REFERENCE / "field-1k.toml")
    resistor = fourtp.fit(known, [block, swapped], air_lines=[laboratory.air_line()]).resistor
    row = np.searchsorted(block.frequency, 2e8)
    for config in (1, 2, 3):
        ratio = resistor.impedance(block.frequency[row], config) / four_terminal_pair(block.s[row], config)
        error = np.stack([abs(ratio) - 1, np.angle(ratio)])
        assert (abs(error.value) < 2.2 * error.u).all()
        assert error[1].budget().share("connectors.higher_orders") > 0.02


def test_a_block_that_is_no_star_is_followed_and_covered():
    result = fourtp.fit(
        fourtp.load_resistor(REFERENCE / "field-1k.toml"), fourtp.read_sweep(REFERENCE / "field-1k.s4p")
    )
    rows = np.flatnonzero(result.measurement.frequency <= 205e6)
    f = result.measurement.frequency[rows]
    for config in (1, 2, 3):
        ratio = result.resistor.impedance(f, config) / result.measurement.impedance(config).value[rows]
        for error, limit in ((abs(ratio) - 1, 6e-4), (fourtp.time_constant(ratio, f), 2e-12)):
            assert abs(error.value).max() <= limit
            assert (abs(error.value) <= error.expanded())[f >= 1e8].all()
