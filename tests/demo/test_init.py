"""`fourtp init`, and what its templates need of the readers."""

import re
import shlex
import shutil
import tomllib
from pathlib import Path

import pytest
from helpers import ROOT

import fourtp
from fourtp.io.toml import PLACEHOLDER
from fourtp.report.certificate.details_file import load_details

USES = {
    "resistor.toml": "predict resistor.toml",
    "vna.toml": "simulate metas-1k --vna vna.toml -o r.s4p",
    "hp-lead.toml": "predict metas-1k --freq 1MHz --hp-lead hp-lead.toml",
    "lc-lead.toml": "predict metas-1k --freq 1MHz --lc-lead lc-lead.toml",
    "limits.toml": f"calibrate metas-1k {ROOT}/measurements/analyser-r1k.csv --config 3 --spec limits.toml",
    "fit.toml": "fit --job fit.toml",
    "calibration.toml": "calibrate --job calibration.toml",
    "block.toml": "fem block.toml -o block.json",
} | {
    f"{name}.toml": f"predict metas-1k --freq 1MHz --certificate c.xml --details {name}.toml"
    for name in ("laboratory", "resistor-details", "analyser-details")
}


def test_it_writes_the_templates_and_replaces_nothing(run, tmp_path):
    folder = tmp_path / "new/lab"
    run("init", folder)
    assert {path.name for path in folder.iterdir()} == {*USES, "README.md"}
    (folder / "resistor.toml").write_text("mine")
    (folder / "vna.toml").unlink()
    (folder / "fit.toml").unlink()
    (folder / "fit.toml").symlink_to("nowhere")
    said = run("init", folder).err
    assert re.findall(r"Wrote .*/(.*)", said) == ["vna.toml"]
    assert said.count("Kept") == len(USES)
    assert (folder / "resistor.toml").read_text() == "mine"
    assert not (folder / "nowhere").exists()
    assert "it is a file" in run("init", folder / "vna.toml", status=2).err


@pytest.mark.parametrize("name", USES)
def test_every_placeholder_is_refused_by_name(run, name):
    run("init")
    keys = re.findall(rf"(?m)^(\w+) = .*{PLACEHOLDER}", Path(name).read_text())
    named = re.search(rf"{name}: (.*): th\w+ still holds? the placeholder", run(*USES[name].split(), status=2).err)
    assert keys
    assert [key.rpartition(".")[2] for key in named[1].split(", ")] == keys


@pytest.mark.parametrize("left", ["<fill in>", "<Fill In> mm", "237 ± < fill in > mm"])
def test_so_is_one_that_was_half_replaced(run, left):
    Path("r.toml").write_text((ROOT / "measurements/r1k.toml").read_text().replace("237.5 ± 1 mm", left))
    assert "r.toml: wire.length: this still holds the placeholder" in run("predict", "r.toml", status=2).err


def with_examples(content):
    """Each placeholder replaced by the example beside it, and each line that shows an option in force."""
    content = re.sub(
        rf'(?m)^(\w+) = \[?"{PLACEHOLDER}.*(?:such as|about) (\[.*?\]|".*?"|[\d.e-]+).*', r"\1 = \2", content
    )
    content = re.sub(r"(?m)^# (?=\w+ = |\[\[\w+\]\]$)(?!sweeps = \[\"r1k)", "", content)
    for key, value in (("issued", "2026-12-22"), ("state", "as found"), ("config", "3")):
        content = content.replace(f'{key} = "{PLACEHOLDER}"', f'{key} = "{value}"')
    return content.replace(PLACEHOLDER, "Example")


def test_the_examples_in_the_templates_and_the_commands_of_their_readme_are_right(run):
    run("init")
    for name in USES:
        Path(name).write_text(with_examples(Path(name).read_text()))
    for name in ("r1k.s4p", "line-14.s2p", "line-23.s2p", "logo.png", "mark.png"):
        shutil.copy(ROOT / "measurements" / name, name)
    shutil.copy(ROOT / "measurements/analyser-r1k.csv", "readings.csv")
    shutil.copy(ROOT / "fem/r1k-block.s3p", "block.s3p")
    assert "air_line" in tomllib.loads(Path("fit.toml").read_text())
    assert fourtp.load_block("block.toml").stub == 0.02
    Path("analyser-details.toml").write_text(Path("analyser-details.toml").read_text().partition("[instrument]")[0])
    for command in re.findall(r"(?m)^fourtp (?!fem)(.*)", Path("README.md").read_text()):
        quick = re.sub(r" --report \S+", "", command).replace("block.json", "block.s3p").replace(".pdf", ".xml")
        run(*shlex.split(quick))
    assert "<dcc:content>Example</dcc:content>" in Path("analyser-certificate.xml").read_text().replace(
        ' lang="en"', ""
    )


def test_a_lead_in_a_file_is_the_line_that_it_describes(run):
    Path("lead.toml").write_text('format = 1\nLength = "31 ± 0.4 mm"\nrelative_permittivity = 2.1')
    line = fourtp.Line("31 ± 0.4 mm", relative_permittivity=2.1)
    from_file, direct = (fourtp.Standard("metas-1k", 3, hp_lead=lead) for lead in ("lead.toml", line))
    difference = abs(from_file.impedance(1e8)) - abs(direct.impedance(1e8))
    assert (difference.value, difference.u) == (0, pytest.approx(0, abs=1e-12))
    assert "lead.toml" in [origin.name for origin in from_file.origins]
    Path("lead.toml").write_text('format = 1\nlength = "31 ± 0.4 ohm"')
    assert "lead.toml: length: " in run("predict", "metas-1k", "--hp-lead", "lead.toml", status=2).err


def test_details_take_what_they_leave_out_from_the_laboratorys_file(run):
    Path("shared").mkdir()
    shutil.copy(ROOT / "measurements/logo.png", "shared")
    laboratory = 'format = 1\nsignatory = "Head"\nplace = "here"\nlogo = "logo.png"\n[laboratory]\ncountry = "CH"\n'
    Path("shared/lab.toml").write_text(laboratory)
    Path("d.toml").write_text('format = 1\nbased_on = "shared/lab.toml"\nnumber = "7"\nplace = "customer"')
    details = load_details("d.toml")
    assert (details.number, details.signatory, details.place) == ("7", "Head", "customer")
    assert (details.laboratory.country, details.logo.origin.name) == ("CH", "shared/logo.png")
    run("predict", "metas-1k", "--freq", "1MHz", "--details", "d.toml", "--certificate", "c.xml")
    assert details.based_on.sha256 in Path("c.xml").read_text()

    for wrong, cause in (
        (laboratory.replace("CH", "Switzerland"), "shared/lab.toml: laboratory.country"),
        (f'based_on = "../d.toml"\n{laboratory}', "must stand alone"),
    ):
        Path("shared/lab.toml").write_text(wrong)
        with pytest.raises(fourtp.InputError, match=cause):
            load_details("d.toml")
