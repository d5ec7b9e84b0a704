"""From a job file to a VNA's file, and to what rests on that."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from assessment import PLANTED, Bench
from typer import Typer
from typer.testing import CliRunner

import fourtp
from fourtp.cli.assessment import assess
from fourtp.vna.assessment.api import assess_vna
from fourtp.vna.error_model import size_of

F = np.linspace(1e7, 3e9, 101)
BENCH = Bench(seed=1, shape="constant", grid=F)
REPEATS = '[[repeats]]\nsweeps = ["r0.s1p", "r1.s1p", "r2.s1p"]\n'
LOADED = '[[air_line]]\nsweeps = "loaded.s1p"\nlength = "300 mm"\nend = "load"\n'
SHORTED = '[[air_line]]\nsweeps = "shorted.s1p"\nlength = "300 mm"\nend = "Short"\n'
STANDARDS = "".join(
    f'[[verification]]\nname = "{name}"\nsweeps = "{name}.s1p"\ndefinition = "{name}-def.s1p"\nuncertainty = 3e-4\n'
    for name in ("open", "short", "load")
)
RECONNECTIONS = f"[[reconnections]]\nsweeps = {[f'c{n}.s1p' for n in range(6)]}\n"


def save(name, s, simulated=True):
    fourtp.write_sweep(fourtp.Sweep(F, s, origin=fourtp.Origin(name, simulated=simulated)), name)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("assessment")
    for letter, readings in (("r", BENCH.repeats()[0]), ("c", BENCH.reconnections()[0]), ("i", BENCH.isolation()[0])):
        for number, s in enumerate(readings.s):
            save(str(path / f"{letter}{number}.s{s.shape[1]}p"), s)
    for name, standard in zip(("open", "short", "load"), BENCH.standards()[::2], strict=True):
        save(str(path / f"{name}.s1p"), standard.mean)
        save(str(path / f"{name}-def.s1p"), standard.defined)
    for name, line in zip(
        ("loaded.s1p", "shorted.s1p", "line.s2p"), BENCH.lines("load", "short", None)[::2], strict=True
    ):
        save(str(path / name), line.mean)
    return path


@pytest.fixture
def job(folder, monkeypatch):
    monkeypatch.chdir(folder)

    def written(text):
        Path("job.toml").write_text(f"format = 1\n{text}", encoding="utf-8")
        return "job.toml"

    return written


def assert_holds_the_findings(vna, result):
    for found in result.findings:
        if found.status != "assumed" or found.term not in ("flex", "leakage"):
            sizes = size_of(vna, found.term, np.array([found.low * 1.001, found.high]))
            np.testing.assert_allclose(sizes, found.size, rtol=1e-12)


def test_the_file_holds_each_bands_sizes(job):
    head = 'calibration = \'SOLT "14"\'\nbands = "1.5 GHz"\n'
    result = assess_vna(job(head + REPEATS + RECONNECTIONS + STANDARDS + LOADED + SHORTED))
    result.write_vna("vna.toml")
    vna = fourtp.load_vna("vna.toml")
    assert vna.calibration == 'SOLT "14"' and result.view.summary["assumed"] == ["leakage"]
    assert vna.noise == pytest.approx(PLANTED.noise, rel=0.2)
    assert_holds_the_findings(vna, result)


def test_a_small_size_does_not_hold_above_the_sweeps(job):
    for number, s in enumerate(BENCH.repeats()[0].s):
        save(f"quiet{number}.s1p", 0.6 * (s / 20 - 0.95))
    assess_vna(job('[[repeats]]\nsweeps = ["quiet0.s1p", "quiet1.s1p"]')).write_vna("vna.toml")
    with pytest.warns(fourtp.FourtpWarning):
        inside, above = size_of(fourtp.load_vna("vna.toml"), "noise", np.array([3e9, 3.01e9]))
    assert inside < 1e-5 and above == 1e-4


@pytest.mark.parametrize("edge", ["0.3 GHz", "2.8 GHz"])
def test_a_term_that_is_assumed_in_any_band_warns_in_later_results(job, edge):
    result = assess_vna(job(f'bands = ["{edge}"]\n' + REPEATS + LOADED + SHORTED))
    assert {found.status for found in result.findings if found.term == "directivity"} > {"assumed"}
    result.write_vna("vna.toml")
    with pytest.warns(fourtp.FourtpWarning, match="directivity, match, tracking, delay not given"):
        vna = fourtp.load_vna("vna.toml")
    assert_holds_the_findings(vna, result)
    assert "default is assumed" in " ".join(fourtp.convert("line.s2p", vna=vna).warnings)


def test_every_output_says_what_is_determined_assumed_and_simulated(job):
    app = Typer()
    app.command()(assess)
    arguments = [job(REPEATS + LOADED), "-o", "vna.toml", "--report", "vna.html", "--plot", "vna.svg"]
    printed = CliRunner().invoke(app, arguments, catch_exceptions=False).stdout
    for text in (printed, Path("vna.html").read_text(encoding="utf-8"), Path("vna.toml").read_text(encoding="utf-8")):
        for words in ("SIMULATED", "ASSUMED", "determined", "bounded", "r0.s1p and 2 more", "the line's own loss"):
            assert words in re.sub(r"\s+(#\s+)?", " ", text.replace("&#39;", "'"))
    data = json.loads(CliRunner().invoke(app, ["job.toml", "--format", "json"]).stdout)
    assert data["simulated"] and "ASSUMED VNA ERRORS" in data["notices"]
    assert (data["summary"]["determined"], data["summary"]["bounded"]) == (["noise"], ["directivity"])
    assert data["summary"]["findings"][0]["sources"] == ["r0.s1p and 2 more"]


def test_ports_pick_from_a_larger_file_and_order_one_of_the_same_size(job):
    defined = np.ones((len(F), 1, 1)) * np.array([[0.0, 0.1], [0.1, 0.25]])
    noise = 1e-5 * np.random.default_rng(0).standard_normal(defined.shape)
    save("pad-def.s2p", defined, simulated=False)
    save("pad.s2p", defined[:, ::-1, ::-1] + noise, simulated=False)
    keys = '[[verification]]\nname = "pad"\nsweeps = "pad.s2p"\ndefinition = "pad-def.s2p"\nuncertainty = 1e-4\n'
    result = assess_vna(job(keys + "ports = [4, 2]"))
    assert result.ports == (2, 4) and list(result.notices) == ["ASSUMED VNA ERRORS"]
    with pytest.raises(fourtp.InputError, match=r"0\.25 rms from its definition"):
        assess_vna(job(keys + "ports = [2, 4]"))
    both = np.zeros_like(defined, complex)
    both[:, 1, 1] = fourtp.read_sweep("loaded.s1p").s[:, 0, 0]
    save("both.s2p", both)
    picked = assess_vna(job(LOADED.replace("loaded.s1p", "both.s2p") + "ports = 2"))
    assert picked.findings[1].size == assess_vna(job(LOADED)).findings[1].size


def test_the_figures_show_what_was_observed_beside_the_size(job):
    result = assess_vna(job(REPEATS + STANDARDS))
    main, other = result.view.figures()
    assert (len(main.panels), main.across, len(other.panels), other.across) == (4, 2, 3, 3)
    observed = main.panels[0].series[-1]
    assert observed.label == "observed"
    assert 1e-3 * np.sqrt(np.mean(observed.y**2)) == pytest.approx(result.findings[1].size, rel=0.2)


def test_isolated_ports_give_the_leakage(job):
    result = assess_vna(job(f"[[isolation]]\nsweeps = {[f'i{n}.s2p' for n in range(10)]}"))
    assert result.findings[-1].term == "leakage" and result.findings[-1].status != "assumed"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "it names no sweeps"),
        (REPEATS.replace("repeats", "repeat"), 'did you mean "repeats"'),
        (REPEATS + "bands = ['1 GHz']", "belongs at the top"),
        ("bands = ['1 GHz', '5 GHz']\n" + REPEATS, "bands: give only the edges"),
        ('[[repeats]]\nsweeps = "r0.s1p"', r"repeats\[1\]: one sweep shows no scatter"),
        ('[[repeats]]\nsweeps = "r*.s1p"', "wildcards are not expanded; list the files"),
        (REPEATS.replace("r1", "r0"), "same numbers"),
        (REPEATS.replace("r1", "load"), "give sweeps of one device"),
        (REPEATS.replace("r1.s1p", "line.s2p"), "differ in ports or frequencies"),
        (REPEATS.replace("r1", "lost"), r"repeats\[1\]: lost.s1p"),
        (REPEATS + "ports = [1, 2]", "cannot hold"),
        (REPEATS + "ports = [0]", "whole numbers from 1"),
        (REPEATS.replace("repeats", "isolation"), "two ports or more"),
        (LOADED.replace('length = "300 mm"', ""), r"air_line\[1\].length is missing"),
        (LOADED.replace('"300 mm"', "300"), "from 1 mm to 3 m"),
        (LOADED.replace('"load"', '"open"'), "no end of a line"),
        (LOADED.replace('end = "load"', ""), "give end ="),
        (LOADED.replace("loaded.s1p", "line.s2p"), "is on one port"),
        (LOADED.replace("loaded", "shorted"), "no air line ended in a load"),
        (SHORTED.replace("shorted", "loaded"), "no air line ended in a short"),
        (SHORTED.replace("300", "150"), "shows a length of 30"),
        (LOADED + 'impedance = "50 ohm"', "have an uncertainty"),
        (LOADED + "loss = 0.09", "no air line's"),
        (STANDARDS.replace("open-def", "short-def"), r"verification\[1\]: the sweep is 2 rms from its definition"),
    ],
    ids=lambda value: value[:25].replace("\n", " "),
)
def test_a_bad_job_is_refused_with_its_place(job, text, words):
    with pytest.raises(fourtp.InputError, match=f"^job.toml: .*{words}"):
        assess_vna(job(text))
