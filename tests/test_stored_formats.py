"""Files that released versions wrote or read. They are never regenerated."""

import shutil
from pathlib import Path

import pytest
from helpers import ROOT, table

import fourtp

STORED = ROOT / "tests" / "data" / "formats" / "1"


@pytest.fixture(autouse=True)
def stored(tmp_path):
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)


@pytest.mark.parametrize(
    ("arguments", "modulus", "u"),
    [
        ("resistor.toml", 1000.0876414761775, 3.302624355836622),
        ("fitted.toml", 1018.4972939998767, 0.750813595762183),
        ("resistor.toml --connectors connectors.toml", 1000.584969350838, 1.5060118146154768),
        ("resistor.toml --connectors family.toml", 1000.0797458386874, 1.536584977868811),
    ],
)
def test_resistors_and_connector_sets(run, arguments, modulus, u):
    result = run("predict", *arguments.split(), "--freq", "200MHz", "--config", 1, "--format", "csv")
    found = table(result.out)
    assert (found["abs_ohm"][0], found["u_abs_ohm"][0]) == pytest.approx((modulus, u), rel=1e-9)
    assert not result.err


def test_the_fit_job_and_its_vna_file(run):
    result = run("fit", "--job", "fit-job.toml")
    assert "above 2 GHz" in " ".join(result.out.split())
    assert "out-family.toml" in result.err


def test_the_calibration_job_and_the_files_that_it_names(run):
    found = table(run("calibrate", "--job", "calibration-job.toml", "--format", "csv").out)
    assert found["error_abs_rel"][[0, 3]] == pytest.approx([0.00019795953035894875, 0.004777285377977947], rel=1e-6)
    assert found["expanded_abs_rel"][3] == pytest.approx(0.0015340567301807232, rel=1e-6)
    assert set(found["verdict"]) == {"pass"}
    assert "EXAMPLE-001" in Path("out.xml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "modulus", "u"),
    [
        # These are the calibration's own readings, whose stored repeats do not cancel with those computed anew.
        ("correct calibration.json readings.csv", 1043.132836669471, 0.796849284630516),
        ("extract sweep.json --config 1", 1001.7241747095326, 2.59319926980986),
    ],
)
def test_a_stored_calibration_and_an_archived_sweep(run, arguments, modulus, u):
    found = table(run(*arguments.split(), "--format", "csv").out)
    assert (found["abs_ohm"][-1], found["u_abs_ohm"][-1]) == pytest.approx((modulus, u), rel=1e-9)


def test_archived_results_still_share_the_presets_inputs(run):
    stored = abs(fourtp.load_archive("results.json")["impedance"][0, 2])
    assert stored.u == pytest.approx(3.98, abs=0.01)
    assert (stored - abs(fourtp.load_resistor("metas-1k").impedance(2e8, 3))).u < 1e-6
