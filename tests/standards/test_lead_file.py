"""The file of a fitted lead, and the places where it serves."""

import json
import pickle
import re
import shutil

import numpy as np
import pytest
from helpers import ROOT, table
from leads import Part, behind, exactly

import fourtp
from fourtp.haddad.fitting import adapters
from fourtp.network.cascade import THROUGH, cable
from fourtp.standards.api import fit_lead
from fourtp.standards.fitted.files import load_lead

STORED = ROOT / "tests/data/formats/2/lead.toml"
F = np.geomspace(3e5, 3e9, 31)
LOPSIDED = Part(0.045, ends=(3e-13, 0))
MARKS = {"SIMULATED DATA", "ASSUMED VNA ERRORS"}
FIGURES = (6.972802339957154, 0.0002612452151437595, 0.4924862331249723, 0.00017472250695324434)


def fitted(s):
    return fit_lead(fourtp.Sweep(F, s, 50.0, fourtp.Origin("part", simulated=True)))


@pytest.fixture(scope="module")
def lead():
    return fitted(LOPSIDED.s(F))


def test_a_stored_lead_keeps_opening():
    stored = load_lead(STORED)
    modulus, phase = behind(stored)
    assert (modulus.value, modulus.u, phase.value, phase.u) == pytest.approx(FIGURES, rel=1e-9)
    assert stored.origin.simulated


def test_a_file_is_the_same_part_as_its_fit_wherever_it_is_used(lead, tmp_path):
    lead.save(tmp_path / "45mm.toml")
    shutil.copy(tmp_path / "45mm.toml", tmp_path / "copy.TOML")
    for ours, stored in zip(behind(lead), behind(tmp_path / "45mm.toml", str(tmp_path / "copy.TOML")), strict=True):
        assert stored.value == ours.value and (stored - ours).u < 1e-5 * ours.u
    assert repr(pickle.loads(pickle.dumps(lead))) == repr(lead)  # noqa: S301
    assert set(lead.notices) == MARKS


def test_turning_it_round(lead):
    straight, turned = behind(lead)[0], behind(lead.reversed())[0]
    assert turned.value == pytest.approx(behind(exactly(Part(0.045, ends=(0, 3e-13))))[0].value, abs=turned.u / 3)
    assert abs(straight.value - turned.value) > 5 * turned.u
    assert behind(lead.reversed().reversed())[0].value == straight.value


def test_it_warns_far_above_its_band():
    narrow = fit_lead(fourtp.Sweep(F, LOPSIDED.s(F)), band=":300MHz")
    behind(narrow, frequency=3.5e8)
    with pytest.warns(fourtp.FourtpWarning, match="used far above"):
        behind(narrow, frequency=5e8)


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda text: text.replace('length = "0.04', 'length = "0.05'), "changed after the fit"),
        (lambda text: re.sub(r"band = \[.*\]", "band = [1, 1e10]", text), "changed after the fit"),
        (lambda text: re.sub(r'(length = "\S+ ± )\S+', r"\g<1>1e-6", text), "length: its uncertainty does not match"),
        (lambda text: text[: text.rindex("[[depends_on]]")], "edited or cut off"),
        (lambda text: text.replace("count = 9", "count = 2"), "is damaged"),
        (lambda text: 'format = 1\nlength = "45 mm"', "no fitted lead"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, edit, words):
    (tmp_path / "lead.toml").write_text(edit(STORED.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(fourtp.InputError, match=f"lead.toml.*{words}"):
        load_lead(tmp_path / "lead.toml")


def test_the_command_and_monte_carlo(run, tmp_path):
    fourtp.write_sweep(fourtp.Sweep(F, LOPSIDED.s(F)), tmp_path / "a.s2p")
    printed = run("lead", "a.s2p", "-o", "a.toml", "--band", ":2GHz", "--format", "csv").out
    assert table(printed)["value"][0] == pytest.approx(0.045, abs=1e-4)
    assert ".toml" in run("lead", "a.s2p", "-o", "a.txt", status=2).err
    assert "--band" in run("lead", "a.s2p", "-o", "b.toml", "--band", ":400kHz", status=2).err

    resistor = fourtp.haddad.resistor.without_uncertainty(fourtp.load_resistor("metas-1k"))
    standard = fourtp.Standard(resistor, 3, hp_lead=tmp_path / "a.toml", lc_lead=tmp_path / "a.toml")
    first, drawn = (fourtp.predict(standard, "120MHz", monte_carlo=n).view.columns for n in (None, 10_000))
    assert drawn["u_abs_ohm"] == pytest.approx(first["u_abs_ohm"], rel=0.03)


@pytest.fixture
def doubtful(lab):
    with pytest.warns(fourtp.FourtpWarning):
        made = fitted(Part(0.012).s(F) * [[1, 0.99], [1.01, 1]])
    made.save(lab / "lead.toml")
    return made


def test_a_job_takes_it_and_its_certificate_keeps_its_doubts(run, lab, doubtful):
    (lab / "job.toml").write_text(
        'format = 1\ncertificate = "c.html"\nhp_lead = "lead.toml"\n'
        'lc_lead = [{ file = "lead.toml", reverse = true }]\n'
        '[[standard]]\nfile = "measurements/r1k.toml"\nconfig = 3\nreadings = "measurements/analyser-r1k.csv"\n'
    )
    run("calibrate", "--job", "job.toml")
    page = (lab / "c.html").read_text(encoding="utf-8")
    for words in ("lead.toml, reversed", "S21 and S12 differ", "ASSUMED VNA ERRORS"):
        assert words in page
    (lab / "job.toml").write_text((lab / "job.toml").read_text().replace("reverse = true", 'vna = "vna.toml"'))
    assert "no other key" in run("calibrate", "--job", "job.toml", status=2).err
    arguments = "metas-1k", "--config", 3, "--hp-lead", "lead.toml", "--format", "json"
    assert set(json.loads(run("predict", *arguments).out)["notices"]) > MARKS


def test_as_an_adapter_it_passes_its_doubts_into_the_fitted_resistor(lab, doubtful):
    measured = fourtp.simulate("measurements/r1k.toml", "1MHz:1GHz:20")
    chains = [THROUGH, cable(2 * np.pi * measured.frequency, 0.012, 50.0), THROUGH, THROUGH]
    measured = fourtp.Sweep(measured.frequency, adapters.behind(measured.s, chains))
    vna = fourtp.Vna(1e-4, 2e-3, 3e-3, 6e-4, 3e-13)
    with pytest.warns(fourtp.FourtpWarning):
        result = fourtp.fit("measurements/r1k.toml", measured, vna=vna, adapters={"P2": doubtful}, method="weighted")
        fourtp.save_resistor(result.resistor, "r.toml")
        standard = fourtp.Standard("r.toml", 3)
    assert "ASSUMED VNA ERRORS" in result.notices and "ASSUMED VNA ERRORS" in standard.description.notices
    assert any("S21 and S12 differ" in warning for warning in standard.warnings)
    assert "leads" in abs(standard.impedance(1e8)).budget("group")
