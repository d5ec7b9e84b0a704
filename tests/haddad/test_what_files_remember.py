"""What a reader must know of a resistor outlasts saving, renaming and other connectors."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

import fourtp
from fourtp.vna.error_model import assumed_errors

FITTED = "fits/r1k.fitted.toml"
pytestmark = pytest.mark.usefixtures("lab")


def marks(source, **options):
    return list(fourtp.predict(fourtp.load_resistor(source, **options), 1e6).notices)


def test_a_fitted_preset_stays_nominal():
    sweep = fourtp.simulate("metas-1k", seed=1)
    sweep = fourtp.Sweep(sweep.frequency, sweep.s)
    fitted = fourtp.fit("metas-1k", sweep, method="weighted", vna="measurements/vna.toml")
    assert list(fitted.notices) == ["NOMINAL VALUES"]
    fourtp.save_resistor(fitted.resistor, "f.toml")
    text = re.sub(r"(?m)^(name|identity) = .*", r'\1 = "Mine"', Path("f.toml").read_text(encoding="utf-8"), count=2)
    Path("renamed.toml").write_text(
        re.sub(r"(?m)^dc_resistance = \".*", 'dc_resistance = "1000.01 ± 0.001 ohm"', text), encoding="utf-8"
    )
    with pytest.warns(fourtp.FourtpWarning, match="another resistor"):
        fourtp.save_resistor("renamed.toml", "renamed.toml")
    assert marks("f.toml") == marks("renamed.toml") == ["NOMINAL VALUES"]
    assert marks("renamed.toml", connectors="connectors/as-built.toml") == ["NOMINAL VALUES"]
    meaning = fourtp.predict("renamed.toml", 1e6).notices["NOMINAL VALUES"]
    assert "metas-1k" in meaning and "metas-2023" not in meaning


def test_saving_hides_neither_a_preset_nor_a_simulation():
    fourtp.save_resistor("measurements/r1k.toml", "unfitted.toml")
    fourtp.save_resistor(fourtp.load_resistor(FITTED, connectors="connectors/as-built.toml"), "mixed.toml")
    assert (marks("unfitted.toml"), marks("mixed.toml"), marks(FITTED)) == (
        ["NOMINAL VALUES"],
        *[["SIMULATED DATA"]] * 2,
    )


def test_assumed_vna_errors_are_a_notice_in_the_terminal_and_on_the_certificate(run):
    run("fit", "measurements/r1k.toml", "measurements/r1k.s4p", "--method", "weighted", "-o", "f.toml")
    rest = ["measurements/analyser-r1k.csv", "--config", 3, "--spec", "measurements/specification.toml"]
    assert "ASSUMED VNA ERRORS" in run("calibrate", "f.toml", *rest, "--certificate", "c.html", "--save", "c.json").out
    assert "ASSUMED VNA ERRORS" in Path("c.html").read_text(encoding="utf-8")
    assert "ASSUMED VNA ERRORS" in run("correct", "c.json", rest[0]).out
    assert "ASSUMED" not in run("calibrate", FITTED, *rest).out
    assert (
        "ASSUMED VNA ERRORS"
        in fourtp.predict(fourtp.Standard(FITTED, 3, hp_lead="measurements/line-14.s2p"), 1e7).notices
    )


@pytest.mark.parametrize("change", [lambda x: 1.001 * x, lambda x: x.value + (x - x.value) / 2], ids=["value", "u"])
@pytest.mark.parametrize("name", ["C1.Cc", "wire.length"])
def test_saving_does_not_vouch_for_changed_values(name, change):
    resistor = fourtp.load_resistor(FITTED)
    with pytest.warns(fourtp.FourtpWarning, match="changed after the fit"):
        fourtp.save_resistor(resistor.with_inputs({name: change(resistor.inputs()[name])}), "a.toml")
    with pytest.warns(fourtp.FourtpWarning, match="changed after the fit"):
        fourtp.save_resistor("a.toml", "b.toml")
    with pytest.warns(fourtp.FourtpWarning, match="b.toml: values were changed after the fit"):
        fourtp.load_resistor("b.toml")


def test_it_does_vouch_for_a_new_dc_value_and_for_connectors_on_another_wire():
    resistor = fourtp.load_resistor(FITTED)
    for each in (
        resistor.with_inputs({"dc_resistance": "1000.02 ± 0.001 ohm"}),
        fourtp.load_resistor("measurements/r1k.toml", connectors=FITTED),
        fourtp.load_resistor("measurements/r100.toml", connectors=resistor.connectors),
    ):
        fourtp.save_resistor(each, "a.toml")
        assert fourtp.load_resistor("a.toml").origin.warnings == ()


def test_a_field_model_does_not_make_a_measurement_simulated():
    sweep, resistor = fourtp.simulate("metas-1k", "10MHz,100MHz"), fourtp.load_resistor("measurements/r1k.toml")
    for given, simulated in ((fourtp.Sweep(sweep.frequency, sweep.s), False), (sweep, True), (None, True)):
        comparison = fourtp.compare(resistor, given, block="fem/r1k-block.s3p")
        assert comparison.view.simulated == ("Data" in comparison.view.statements) == simulated


@pytest.mark.filterwarnings("ignore:.*more than 5 %")
@pytest.mark.parametrize("name", ["C1.Lc", "wire.length", "B.Cn"])
@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_a_value_that_is_changed_in_python_shows_on_the_certificate(name):
    fitted = fourtp.load_resistor("fits/r1k.fitted.toml")
    if name == "B.Cn":  # what the fit did not have at all
        far = replace(fitted.connectors, Cn=1e-13, misfit={})
        changed = replace(fitted, connectors=replace(fitted.connectors, B=far))
    else:
        changed = fitted.with_inputs({name: fitted.inputs()[name] * 1.1})
    with pytest.warns(fourtp.FourtpWarning, match="values were changed after the fit"):
        calibration = fourtp.calibrate(fourtp.Standard(changed, 3), "measurements/analyser-r1k.csv")
    calibration.write_certificate("c.html")
    page = Path("c.html").read_text(encoding="utf-8")
    assert "values were changed after the fit" in page and "but changed since" in page
    recalibrated = fourtp.Standard(fitted.with_inputs({"dc_resistance": "1000.02 ± 0.001 ohm"}), 3)
    assert "changed" not in recalibrated.description.facts["Connectors"]


@pytest.mark.filterwarnings("ignore:.*the default is assumed")
def test_a_vna_term_that_is_left_out_is_an_assumption():
    def meaning(vna):
        words = fourtp.extract(fourtp.simulate("metas-1k", 1e6), vna=vna).uncertainty_from
        return assumed_errors([words]).get("ASSUMED VNA ERRORS", "")[:7]

    Path("part.toml").write_text("format = 1\nnoise = 2e-4\n[[band]]\nabove = 1e9\nmatch = 3e-3\n")
    whole, part = fourtp.load_vna("measurements/vna.toml"), fourtp.load_vna("part.toml")
    assert meaning(fourtp.Vna()) == meaning(fourtp.Vna(calibration="mon")) == "No erro"
    for vna in (
        part,
        replace(part, calibration="mon"),
        fourtp.Vna(noise=1e-5),
        replace(whole, bands=[(1e9, fourtp.Vna())]),
    ):
        assert meaning(vna) == "Not all"
    assert meaning(whole) == meaning(fourtp.Vna(1e-4, 0, 0, 0, 0)) == ""
    fitted = fourtp.fit("measurements/r1k.toml", "measurements/r1k.s4p", method="weighted", vna=part).resistor
    fourtp.save_resistor(fitted, "f.toml")
    assert "ASSUMED VNA ERRORS" in marks("f.toml")
    assert "with directivity, match, tracking, delay from the default" in fitted.connectors.fit.uncertainty
