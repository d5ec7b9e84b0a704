"""Files of format 2, and those with the keys that came with it. They are never regenerated."""

import shutil

import pytest
from helpers import ROOT, table

import fourtp
from fourtp.report.certificate.details_file import load_details
from fourtp.uncertainty import correlation
from fourtp.workbench import steps


@pytest.fixture(autouse=True)
def stored(tmp_path):
    shutil.copytree(ROOT / "tests/data/formats/2", tmp_path, dirs_exist_ok=True)


@pytest.mark.parametrize(
    ("arguments", "modulus", "u"),
    [
        ("fitted-1k.toml", 1011.9983138385801, 0.40603004792997804),
        ("fitted-100.toml", 198.19996364568735, 0.1218887183147618),
        ("r1k.toml --connectors connectors.toml", 1011.6038461636247, 1.5344833004345082),
    ],
)
def test_resistors_and_connector_sets(run, arguments, modulus, u):
    result = run("predict", *arguments.split(), "--freq", "200MHz", "--config", 1, "--format", "csv")
    found = table(result.out)
    assert (found["abs_ohm"][0], found["u_abs_ohm"][0]) == pytest.approx((modulus, u), rel=1e-9)
    assert not result.err


def test_the_members_of_a_job_keep_their_correlation_and_their_planes(tmp_path):
    members = [fourtp.load_resistor(tmp_path / f"fitted-{name}.toml") for name in ("100", "1k")]
    assert correlation(*(abs(member.impedance(2e8, 1)) for member in members)) == pytest.approx(0.72758379)
    assert ["behind the adapters" in member.connectors.fit.plane for member in members] == [True, False]


def test_the_fit_job_and_its_vna_file(run):
    out = " ".join(run("fit", "--job", "fit-job.toml").out.split())
    assert "flex 140 fs, leakage 3.16228e-06" in out and "line.s2p on VNA ports 1, 4" in out
    again, stored = (abs(fourtp.load_resistor(f"{name}-100.toml").impedance(2e8, 1)) for name in ("out", "fitted"))
    assert abs(again.value - stored.value) < stored.u


def test_a_saved_resistor_keeps_its_identity_and_its_dc_value(tmp_path):
    saved, source = (
        fourtp.Standard(path, 3, temperature="22 ± 0.2 C", date="2026-12-21").dc_resistance
        for path in (tmp_path / "saved.toml", ROOT / "tests/data/formats/1/resistor-dc.toml")
    )
    assert (saved.value, saved.u) == pytest.approx((1000.0111566191173, 0.0007460670513444797), rel=1e-9)
    assert (saved - source).u < 1e-12


def test_a_calibration_keeps_its_warning_its_draws_and_its_standard(tmp_path):
    with pytest.warns(fourtp.FourtpWarning, match="saved with this warning: a lead's length"):
        (calibration,) = fourtp.load_calibration(tmp_path / "calibration.json")
    assert calibration.expanded[-1] == pytest.approx([0.001736549697108486, 0.0026206511587264373], rel=1e-9)
    facts = calibration.view.facts
    assert facts["Temperature"] == "22.00 ± 0.20 °C" and "20000 trials" in facts["Propagation"]


def test_an_archived_sweep_keeps_its_warning(tmp_path):
    with pytest.warns(fourtp.FourtpWarning, match="saved with this warning: metas-1k: the model does not hold"):
        sweep = fourtp.read_sweep(tmp_path / "sweep.json")
    assert sweep.s[0, 0, 0] == 0.07732747585841133 + 0.013978588848117292j


def test_a_vna_calibration_its_job_and_a_corrected_sweep(tmp_path):
    folder = tmp_path / "vna"
    stored, anew = fourtp.load_vna_calibration(folder / "vna.json"), fourtp.calibrate_vna(folder / "job.toml")
    assert (stored.ports, stored.verdict, stored.notices) == ((1, 2), "pass", anew.notices)
    sweep = fourtp.read_sweep(folder / "corrected.json").s
    assert (abs(sweep[-1, 1, 0]).value, abs(sweep[-1, 1, 0]).u) == pytest.approx(
        (0.998294573, 1.071554342e-03), rel=1e-6
    )
    for calibration in (stored, anew):
        difference = fourtp.correct_vna(calibration, folder / "thru-12.s2p").s - sweep
        assert abs(difference.value).max() < 1e-12 and abs(difference.u).max() < 1e-6


def test_a_calibration_with_a_capacitor_its_offsets_and_its_change(tmp_path):
    folder = tmp_path / "analyser"
    stored, again = fourtp.load_calibration(folder / "calibration.json")[0], fourtp.run_job(folder / "job.toml")
    for name, first in (("change_abs_rel", 55.4e-6), ("expanded_change_abs_rel", 5.3e-6), ("limit_abs_rel", 459.3e-6)):
        assert stored.view.columns[name][0] == pytest.approx(first, abs=0.06e-6)
        assert again.view.columns[name] == pytest.approx(stored.view.columns[name], rel=1e-6)
    corrected = fourtp.correct(stored, folder / "readings.csv").view.columns
    assert corrected["cp_f"] == pytest.approx([100.0012e-12, 100.0013e-12, 100.011e-12], rel=1e-9, abs=0)


def test_a_resistors_certificate_serves_as_a_standard(tmp_path):
    z = abs(fourtp.load_standard(tmp_path / "analyser/resistor.xml", date="2026-11-05").impedance(1e7))
    assert (z.value, z.u) == pytest.approx((1000.03596, 0.0035719798), rel=1e-6)


def test_a_fitted_block_keeps_its_values_their_correlation_and_its_record(tmp_path):
    block = fourtp.load_block(tmp_path / "block.toml")
    first, second = block._inputs.values()
    assert (block.axial.wire_length, first.u, correlation(first, second)) == pytest.approx(
        (0.0024230432, 0.00072118644, 0.66410492), rel=1e-6
    )
    assert block.origin.simulated and block._fit.band == (1e7, 1.2e9) and block.conductivity == 58e6


def test_the_workbenchs_choices_and_the_files_that_came_with_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path / "workbench")
    commands = [" ".join(step.command(step.document.table())) for step in (steps.CERTIFICATE, steps.COMPARISON)]
    assert "fitted.toml --config 3 --freq 1kHz,1MHz,100MHz --date 2026-11-05 --details resistor-details" in commands[0]
    assert "--block r1k-block.s3p --config 3 --sweep r1k.s4p --vna vna.toml" in commands[1]
    details = load_details("resistor-details.toml")
    assert (details.number, details.laboratory.name) == ("R-2", "Example laboratory")
    line = fourtp.Line("31 ± 0.4 mm", "50 ± 0.5 ohm", 2.1, "2 mohm")
    stored, direct = (abs(fourtp.Standard("metas-1k", 3, hp_lead=each).impedance(1e8)) for each in ("lead.toml", line))
    assert (stored.value, stored.u) == (direct.value, direct.u)
