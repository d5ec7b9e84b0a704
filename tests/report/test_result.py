"""Every kind of result is at home in a notebook, and gives what its command gives."""

import pickle
import shlex
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from helpers import REFERENCE, table
from lxml import html
from matplotlib.figure import Figure

import fourtp
from fourtp import airline

R1K, SWEEP, LINE = "fits/r1k.fitted.toml", "measurements/r1k.s4p", "measurements/line-14.s2p"
READINGS, LENGTH, RHO, LEAD = "measurements/analyser-r1k.csv", "150+-0.003mm", "140+-10nohm*m", "45+-0.5mm"
SPECIMEN = REFERENCE / "specimen.s2p"


def calibration(**options):
    return fourtp.calibrate(fourtp.Standard(R1K, 3, hp_lead=LEAD, lc_lead=LEAD), READINGS, **options)


def corrected():
    fourtp.save_calibration(calibration(), "cal.json")
    return fourtp.correct("cal.json", READINGS, show="Rs-Ls")


KIT = "measurements/vna-calibration.toml"
JOBS = {
    f"extract {SWEEP} --config 2 --show Rp-Cp": lambda: fourtp.extract(SWEEP, config=2, show="Rp-Cp"),
    f"predict {R1K} --freq 1MHz,2e8": lambda: fourtp.predict(R1K, ["1 MHz", 2e8]),
    f"predict {R1K} --budget --config 3": lambda: fourtp.predict(R1K, config=3, budget=True),
    "simulate metas-100 --seed 2 -o s.s4p": lambda: fourtp.simulate("metas-100", seed=2),
    f"convert {LINE} -o l.json": lambda: fourtp.convert(LINE),
    f"fit measurements/r1k.toml {SWEEP} --method weighted -o f.toml": lambda: fourtp.fit(
        "measurements/r1k.toml", SWEEP, method="weighted"
    ),
    f"compare {R1K} --block fem/r1k-block.s3p --config 3": lambda: fourtp.compare(
        R1K, block="fem/r1k-block.s3p", config=3
    ),
    f"calibrate {R1K} {READINGS} --config 3 --hp-lead {LEAD} --lc-lead {LEAD}": calibration,
    f"vna calibrate {KIT} -o vna.json": lambda: fourtp.calibrate_vna(KIT),
    f"lead {LINE} -o lead.toml": lambda: fourtp.fit_lead(LINE),
    "calibrate --job fits/calibration.toml": lambda: fourtp.run_job("fits/calibration.toml"),
    f"correct cal.json {READINGS} --show Rs-Ls": corrected,
    f"airline impedance --size 7mm --resistivity {RHO}": lambda: airline.line_constants("7mm", RHO),
    f"airline resistivity {LINE} --size 3.5mm --length {LENGTH} --band 2GHz:": lambda: airline.resistivity(
        "3.5mm", LINE, LENGTH, band=("2 GHz", None)
    ),
    f"airline length {LINE} --size 3.5mm --length {LENGTH} --band 1GHz:": lambda: airline.electrical_length(
        "3.5mm", LINE, LENGTH, band="1GHz:"
    ),
    f"material '{SPECIMEN}' --length 20+-0.01mm --line-length 100+-0.01mm": lambda: fourtp.extract_material(
        SPECIMEN, "20+-0.01mm", line_length="100+-0.01mm"
    ),
}


@pytest.mark.parametrize("command", JOBS, ids=lambda command: " ".join(command.split()[:2])[:30])
@pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
def test_a_result_shows_itself_and_has_the_numbers_of_its_command(command, lab, run):
    result = JOBS[command]()
    printed = run(*shlex.split(command), "--format", "csv", "--report", "command.html")
    frame, columns = result.to_frame(), table(printed.out)
    assert list(frame) == list(columns)
    for name, values in columns.items():
        if values.dtype.kind == "f" and frame[name].dtype.kind in "fi":
            np.testing.assert_allclose(frame[name].replace(np.inf, np.nan), values, rtol=1e-9, atol=0)
    assert len(result.warnings) == printed.err.count("warning: ")

    assert len(repr(result)) < 400 and repr(result).count("\n") < 5
    assert ("SIMULATED" in repr(result)) == ("simulated data" in Path("command.html").read_text(encoding="utf-8"))
    cell = html.fromstring(result._repr_html_())
    assert cell.xpath("//table") and len(cell.xpath("//img")) == 1
    figure = result.plot()
    assert isinstance(figure, Figure) and figure._repr_png_().startswith(b"\x89PNG")
    result.write_report("library.html")
    ours, theirs = (html.parse(name).xpath("//h2/text()") for name in ("library.html", "command.html"))
    assert ours == theirs


def test_a_figure_is_chosen_by_number_or_by_words(lab):
    comparison = fourtp.compare(R1K, frequency="1MHz:200MHz:9")
    assert "D factors" in comparison.plot("d factor").get_suptitle()
    assert "Differences" in comparison.plot(1).get_suptitle()
    with pytest.raises(fourtp.InputError, match=r'no figure 9; choose from 0 "Modulus'):
        comparison.plot(9)


def test_a_changed_copy_shows_its_own_values(lab):
    result = calibration(specification="measurements/specification.toml")
    assert set(result.to_frame()["verdict"]) == {"pass"}
    assert set(replace(result, limits=result.limits / 1e4).to_frame()["verdict"]) == {"fail"}


def test_a_result_that_was_shown_can_still_go_to_another_process(lab):
    result = calibration()
    frame = result.to_frame()
    assert pickle.loads(pickle.dumps(result)).to_frame().equals(frame)  # noqa: S301


def test_a_report_does_not_replace_an_input_and_needs_its_suffix(lab):
    Path("sweep.html").write_bytes(Path(LINE).read_bytes())
    result = fourtp.convert("sweep.html")
    with pytest.raises(fourtp.InputError, match="would be lost"):
        result.write_report("sweep.html")
    with pytest.raises(fourtp.InputError, match=r"must end in \.html"):
        result.write_report("report.pdf")


def test_a_name_stays_text_in_a_notebook(lab):
    resistor = replace(fourtp.load_resistor(R1K), name="<script>alert(1)</script>")
    assert not html.fromstring(fourtp.predict(resistor, 1e6)._repr_html_()).xpath("//script")


def test_without_pandas_the_error_says_how_to_get_it(lab, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(fourtp.JobError, match="pip install pandas"):
        fourtp.predict(R1K, 1e6).to_frame()


def test_descriptions_print_short_too(lab):
    resistor = fourtp.load_resistor(R1K)
    things = [
        resistor,
        resistor.connectors,
        fourtp.Standard(resistor, 3),
        fourtp.read_sweep(SWEEP),
        fourtp.TwoPort(LINE),
    ]
    assert max(len(repr(each)) for each in [*things, *fourtp.read_readings(READINGS)]) < 120
