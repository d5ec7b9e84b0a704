"""The demo, and the copy of its laboratory at the top of the repository."""

import re
import shlex
import shutil
from pathlib import Path

import numpy as np
import pytest
from analyser.certificate.certified import pages_of, words_of
from helpers import ROOT

import fourtp
from fourtp.demo.laboratory import write_laboratory
from fourtp.demo.steps import run_steps

FOLDERS = ("connectors", "measurements", "corrected", "fem", "fits")
TOLERANCES = {"fem": 1e-2, "raw": 2e-7}  # meshes differ, and a last digit may be rounded the other way


@pytest.fixture(scope="module")
def first_run(tmp_path_factory):
    """Its folder, and the view that its steps gave."""

    def recorded(progress):
        views.append(run_steps(progress))
        return views[0]

    folder, views = tmp_path_factory.mktemp("demo"), []
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("fourtp.demo.laboratory.run_steps", recorded)
        write_laboratory(folder, False, lambda stage, fraction: None)
    return folder, views[0]


@pytest.fixture(scope="module")
def lab(first_run):
    return first_run[0]


def files(folder):
    """Without the archives, which the repository does not hold."""
    found = [path.relative_to(folder) for name in FOLDERS for path in (folder / name).rglob("*.*")]
    return sorted(path for path in found if path.suffix != ".json")


def assert_same_laboratory(ours, theirs):
    """Up to the last digits, which differ between machines."""
    assert files(ours) == files(theirs)
    for name in files(ours):
        if re.fullmatch(r"\.s\dp", name.suffix):
            a, b = (fourtp.read_sweep(folder / name).s for folder in (ours, theirs))
            np.testing.assert_allclose(a, b, atol=TOLERANCES.get(name.parent.name, 1e-12))
        elif name.name.endswith(".fitted.toml"):
            a, b = (fourtp.load_resistor(folder / name).impedance(2e8, 1) for folder in (ours, theirs))
            assert (a.value, a.u) == (pytest.approx(b.value, rel=1e-6), pytest.approx(b.u, rel=1e-3))
        elif name.name.endswith("-lead.toml"):
            a, b = (fourtp.load_lead(folder / name).parameters["length"] for folder in (ours, theirs))
            assert (a.value, a.u) == (pytest.approx(b.value, rel=1e-6), pytest.approx(b.u, rel=1e-3))
        else:
            assert (ours / name).read_bytes() == (theirs / name).read_bytes(), name


def test_the_example_folders_are_what_the_demo_writes(lab):
    assert_same_laboratory(lab, ROOT)


def test_the_commands_in_the_readmes_make_the_same_files(lab, run, tmp_path):
    shutil.copytree(ROOT / "fourtp/demo/lab", tmp_path, dirs_exist_ok=True)
    for path in (*lab.glob("measurements/analyser-*"), *lab.glob("measurements/line-*")):  # only the demo makes these
        shutil.copy(path, "measurements")
    shutil.copytree(lab / "measurements/raw", "measurements/raw")
    for folder in FOLDERS:
        for command in re.findall(r"(?m)^fourtp (.*)$", Path(folder, "README.md").read_text(encoding="utf-8")):
            run(*shlex.split(command))
    assert_same_laboratory(tmp_path, lab)


def test_the_prediction_covers_the_truth(lab):
    truth = fourtp.load_resistor(lab / "measurements/r1k.toml", connectors=lab / "connectors/as-built.toml")
    for name, limit in (("r1k", 6e-4), ("joint-r1k", 2e-4)):
        z = abs(fourtp.load_resistor(lab / f"fits/{name}.fitted.toml").impedance([1e7, 2e8], 1))
        assert (abs(z.value - abs(truth.impedance([1e7, 2e8], 1).value)) < 3 * z.u).all()
        assert (z.u < limit * z.value).all()


def test_the_certificates_reference_is_known_well_and_holds_the_truth(lab):
    (calibration, _), lead = fourtp.load_calibration(lab / "calibration.json"), fourtp.Line("45.3 ± 1 mm")
    truth = fourtp.load_resistor(lab / "measurements/r1k.toml", connectors=lab / "connectors/as-built.toml")
    true = fourtp.Standard(truth, 3, hp_lead=lead, lc_lead=lead).impedance(calibration.frequency).value
    ratio = calibration.reference / true
    for error in (abs(ratio) - 1, np.angle(ratio)):
        assert np.all(np.abs(error.value) <= error.expanded())
    assert calibration.frequency[-1] == 120e6 and abs(ratio).expanded()[-1] < 0.08e-2
    assert {"standard open", "standard short", "standard load"} < set(abs(ratio)[-1].budget("group"))


def test_the_readme_gives_the_demos_figures(lab):
    readme = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    for name in ("r1k", "joint-r1k", "joint-r100"):
        z = [abs(fourtp.load_resistor(lab / f"fits/{name}.fitted.toml").impedance(2e8, c)) for c in (1, 2, 3)]
        assert f"{max(100 * each.u / each.value for each in z):#.2g} %" in readme


def test_the_report_stands_alone(lab):
    page = (lab / "report.html").read_text(encoding="utf-8")
    for words in (
        "simulated data",
        "Measured and modelled",
        "Measured minus modelled",
        "D factors",
        "Budget",
        "Analyser",
        "Field and circuit models",
        "Advice",
        "Verification of the VNA",
        "The adapter in the LC lead",
    ):
        assert words in page
    assert all(address.startswith("data:") for address in re.findall(r'(?:src|href)="([^"]*)"', page))


@pytest.mark.parametrize("name", ["certificate", "resistor-certificate"])
def test_the_certificates_fill_every_row_of_the_manuals_table_of_clauses(lab, name):
    """The table's third column gives in bold what stands on the page."""
    manual = (ROOT / "docs/certificates.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\| (7\.8[^|]*)\|[^|]*\|([^|]*)\|", manual)
    assert len(rows) > 25 and all("**" in place for _, place in rows)
    for suffix in (".html", ".pdf", ".xlsx"):
        words = words_of(suffix, (lab / f"{name}{suffix}").read_bytes())
        for clause, place in rows:
            if name == "certificate" or "analyser" not in place:
                assert all(label in words for label in re.findall(r"\*\*(.*?)\*\*", place)), (suffix, clause)
        assert "raised to the laboratory's CMC" in words
    first = pages_of((lab / f"{name}.pdf").read_bytes())[0]
    assert "Second signature" in first and "not stated" not in first.partition("Item and calibration")[2]
    assert "DEMO-" in words_of(".xml", (lab / f"{name}.xml").read_bytes())


def test_a_second_run_keeps_what_the_user_changed(first_run, run, monkeypatch):
    def again(progress):
        """The steps take most of a minute, so later runs have the files of the first."""
        progress("Simulating", 0)
        shutil.copytree(lab, ".", dirs_exist_ok=True)
        return view

    lab, view = first_run
    monkeypatch.setattr("fourtp.demo.laboratory.run_steps", again)
    shutil.copytree(lab, "lab")
    Path("lab/measurements/r1k.toml").write_text("mine")
    assert "r1k.toml differs" in run("demo", "lab", status=2).err
    assert Path("lab/measurements/r1k.toml").read_text() == "mine"
    assert "report.html" in run("demo", "lab", "--force").out
    assert_same_laboratory(Path("lab"), lab)
