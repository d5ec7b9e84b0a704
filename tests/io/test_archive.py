import json
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from helpers import random_s, table
from hypothesis import given
from hypothesis import strategies as st

import fourtp
from fourtp.uncertainty import correlated, covariance_matrix, mean_of, per_point, uncertain

close = np.testing.assert_allclose


def every_kind(seed):
    random = np.random.default_rng(seed)
    noise = per_point(random.normal(size=(9, 2)) + 1j, random.uniform(size=(9, 2)), "noise")
    tied = per_point(np.zeros((9, 2)), None, "tied", covariance=[[1, 0.5], [0.5, 2]], dof=7)
    pair = correlated([1.0, 2.0], [[1, -0.3], [-0.3, 1]], ["a", "<b>"], dof=4)
    return {
        "mixed": np.exp(noise / 5) * pair + tied,
        "centred": np.diff(noise.real - noise.real.mean(axis=0), axis=0),
        "scalar": mean_of(random.normal(size=5), "repeats") * uncertain(2.0, 0.1, "gain"),
        "undefined": uncertain(1.0, 0.1, "x") * np.array([1, np.nan]),
        "plain": np.arange(3.0),
    }


@given(seed=st.integers(0, 10**6))
def test_every_kind_of_dependence_survives(seed, tmp_path_factory):
    path, before = tmp_path_factory.mktemp("a") / "a.json", every_kind(seed)
    fourtp.save_archive(before, path)
    json.loads(path.read_text(), parse_constant=pytest.fail)
    for name, after in fourtp.load_archive(path).items():
        difference = after - before[name]
        assert np.nanmax(abs(difference.value)) == np.nanmax(abs(difference.u)) == 0
        if name != "plain":
            close(after.real.dof, before[name].real.dof)
            close(after.u, before[name].u, rtol=1e-14)


def test_identities_outlast_the_process(tmp_path):
    for name in "ab":
        command = "predict", "metas-1k", "--freq", "1MHz,200MHz", "--save", f"{name}.json"
        subprocess.run([sys.executable, "-m", "fourtp", *command], cwd=tmp_path, check=True, capture_output=True)
    a, b = (fourtp.load_archive(tmp_path / f"{name}.json") for name in "ab")
    assert a["impedance"].shape == (2, 3) and list(a["config"].value) == [1, 2, 3]
    assert abs((a["impedance"] - b["impedance"]).u).max() == 0 < abs(a["impedance"].u).min()
    assert (a["impedance"][1, 2] - fourtp.load_resistor("metas-1k").impedance(2e8, 3)).u == pytest.approx(0, abs=1e-9)


def test_a_sweep_keeps_its_uncertainty_across_frequency(run):
    resistor = fourtp.load_resistor("metas-100")
    fourtp.write_sweep(fourtp.simulate(resistor, "1MHz:1GHz:31", seed=1), "a.s4p")
    Path("v.toml").write_text("format=1\nnoise=1e-4\ndirectivity=1e-3\nmatch=2e-3\ntracking=5e-4\ndelay=2e-13")
    run("convert", "a.s4p", "--vna", "v.toml", "-o", "a.json")
    plain, kept = (fourtp.read_sweep(name) for name in ("a.s4p", "a.json"))
    assert kept.origin.simulated
    matrices = [covariance_matrix(abs(fourtp.extract(sweep).impedance(1))) for sweep in (plain, kept)]
    close(matrices[1], matrices[0], rtol=1e-9)
    options = "-o", "f.toml", "--method", "weighted", "--format", "csv"
    a, b = (table(run("fit", "metas-100", name, *options).out) for name in ("a.s4p", "a.json"))
    close(b["u"], a["u"], rtol=1e-6)


def test_an_uncertainty_that_is_not_the_vnas_is_added_to_it():
    sweep = fourtp.Sweep([1e6], random_s(1, 1) * uncertain(1.0, 1e-3, "line"), lacks_vna_errors=True)
    assert {"line", "vna.match"} <= set(abs(fourtp.extract(sweep).impedance(1)).budget())
    assert set(abs(fourtp.extract(replace(sweep, lacks_vna_errors=False)).impedance(1)).budget()) == {"line"}


def test_other_json_is_refused_with_its_cause(run):
    run("predict", "metas-1k", "-o", "table.json", "--save", "z.json")
    text = Path("z.json").read_text()
    Path("cut.json").write_text(text[:-200])
    Path("new.json").write_text(text.replace('"format": 1', '"format": 3'))
    for name, words in (("table", "--save"), ("z", "not a sweep"), ("cut", "cut off"), ("new", "upgrade")):
        assert words in run("extract", f"{name}.json", status=2).err


def test_damage_gives_a_result_or_a_refusal(tmp_path):
    path, random, refused = tmp_path / "a.json", np.random.default_rng(0), 0
    fourtp.save_archive(every_kind(1), path)
    text = path.read_text()
    for _ in range(400):
        plain = node = json.loads(text)
        while True:
            key = list(node)[random.integers(len(node))] if isinstance(node, dict) else random.integers(len(node))
            if not (isinstance(node[key], dict | list) and node[key]) or random.random() < 0.15:
                break
            node = node[key]
        node[key] = [None, -1, 3, "x", [], {}, 1e30][random.integers(7)]
        path.write_text(json.dumps(plain))
        try:
            with np.errstate(all="ignore"):
                assert all(np.shape(x.u) == x.shape for x in fourtp.load_archive(path).values())
        except fourtp.InputError as error:
            assert "a.json" in str(error)
            refused += 1
    assert refused > 100
