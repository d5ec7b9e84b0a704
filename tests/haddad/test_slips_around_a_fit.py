"""What a newcomer does before and after a fit, and must hear of before signing."""

from pathlib import Path

import pytest

PREDICT = "predict", "fits/r1k.fitted.toml", "--freq", "1MHz"


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("1000.0123 ±", "1000.0125 ±", "dc_resistance"),
        ("± 0.0005 ohm", "± 0.002 ohm", "dc_resistance"),
        ("DEMO-R1K", "0002", "serial_number"),
        ("2026-11-02", "2026-11-03", "dc_calibration.date"),
        ("[dc_calibration]", '[dc_calibration]\ndrift = "1 ± 1 ppm/year"', "dc_calibration.drift"),
    ],
)
def test_a_description_that_was_corrected_after_the_fit_draws_a_warning(run, lab, old, new, key):
    source = Path("measurements/r1k.toml")
    corrected = source.read_text().replace(old, new)
    source.write_text(corrected)
    assert f"measurements/r1k.toml was changed after the fit, and the two differ in {key};" in run(*PREDICT).err
    source.write_text(corrected.replace("Demo 1 kΩ", "Another resistor"))
    assert run(*PREDICT).err == ""


def test_each_member_of_a_joint_fit_hears_of_its_own_description(run, lab):
    source = Path("measurements/r100.toml")
    source.write_text(source.read_text().replace("99.99871", "100.5"))
    assert "r100.toml was changed after the fit" in run("predict", "fits/joint-r100.fitted.toml").err
    assert run("predict", "fits/joint-r1k.fitted.toml").err == ""


@pytest.mark.parametrize("fitted", ["r1k", "joint-r1k", "joint-r100"])
def test_one_that_was_only_commented_or_damaged_or_removed_does_not(run, lab, fitted):
    source, command = (
        Path(f"measurements/{fitted.removeprefix('joint-')}.toml"),
        ("predict", f"fits/{fitted}.fitted.toml"),
    )
    for content in (f"# checked\n{source.read_text()}", "not TOML"):
        source.write_text(content)
        assert run(*command).err == ""
    source.unlink()
    assert run(*command).err == ""


def test_a_doubt_about_the_cabling_stands_beside_the_certified_values(run, lab):
    run("fit", "measurements/r1k.toml", "measurements/r1k.s4p", "--ports", "2,1,4,3", "-o", "swapped.toml")
    for name, is_doubted in (("swapped.toml", True), ("fits/r1k.fitted.toml", False)):
        run("predict", name, "--freq", "1MHz", "--config", 3, "--certificate", "c.html", "--force")
        assert ("Cabling in doubt" in Path("c.html").read_text()) is is_doubted
