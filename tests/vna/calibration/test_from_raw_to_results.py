"""The commands on raw readings, and the jobs that take their corrected sweeps further."""

import json
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from fit_studies import from_raw
from helpers import REFERENCE, table
from laboratories import LINE
from raw_bench import Bench
from raw_laboratory import kit_of, true_kit, write_job

import fourtp
from fourtp.airline.measured import line_s
from fourtp.uncertainty import correlation
from fourtp.uncertainty.storage import sources_of
from fourtp.vna.calibration.simulated import RawVna

STANDARDS = {"standard open", "standard short", "standard load"}
FREQUENCY = np.geomspace(1e6, 3e9, 101)


def test_the_commands(run):
    bench = Bench()
    bench.job(verified=True, known=True)
    out = run("vna", "calibrate", "job.toml", "-o", "vna.json", "--plot", "v.png", "--report", "v.html").out
    assert "Verification: pass" in out and "mismatch at port 2" in out
    assert "error terms" in Path("v.html").read_text(encoding="utf-8")
    summary = json.loads(run("vna", "calibrate", "job.toml", "-o", "vna.json", "--format", "json").out)["summary"]
    assert [check["verdict"] for check in summary["verification"]] == ["pass"] * 3
    assert fourtp.run_job("job.toml").verdict == "pass"

    result = run("vna", "correct", "vna.json", "thru-12.s2p", "-o", "thru.json", "--report", "t.html")
    assert "standard open" in result.out and "add them with --vna" in " ".join(result.out.split())
    np.testing.assert_allclose(fourtp.read_sweep("thru.json").s.value, bench.thru, atol=1e-12)
    result = run("vna", "correct", "vna.json", "open-2.s1p", "--ports", 2, "-o", "o.s1p", "--format", "csv")
    assert "holds no uncertainty" in result.err
    np.testing.assert_allclose(table(result.out)["s11_im"], bench.kit["open"].imag, atol=1e-12)
    assert "across frequency" in run("vna", "correct", "vna.json", "thru-12.s2p", "-o", "t.sdatcv").err

    for arguments, message in (
        ("correct vna.json open-2.s1p -o x.json", "say where it was with --ports"),
        ("correct thru.json thru-12.s2p -o x.json", "holds a sweep, not a calibration of a VNA"),
        ("correct job.toml thru-12.s2p -o x.json", "no stored calibration of a VNA"),
        ("correct vna.json thru-12.s2p -o thru-12.s2p", "would be lost"),
        ("correct vna.json thru-12.s2p -o x.s4p", "end the name with .s2p"),
        ("calibrate job.toml -o x.toml", "must end in .json"),
    ):
        assert message in run("vna", *arguments.split(), status=2).err
    assert not list(Path().glob("x.*"))


@pytest.fixture(scope="module")
def correcting(tmp_path_factory):
    """A function from a device's S to its corrected sweep, with a kit that is off its definitions."""

    def for_grid(frequency, ports=(1, 2, 3, 4), vna=RawVna(1), way="physical"):  # noqa: B008
        true = true_kit(frequency, way, np.random.default_rng(1)) if way else kit_of(frequency)
        job = write_job(tmp_path_factory.mktemp("raw"), vna, frequency, true, ports=ports)
        calibration = fourtp.calibrate_vna(job)

        def corrected(s, at=ports, connection="device"):
            raw = fourtp.Sweep(frequency, vna.read(np.asarray(s), frequency, at, connection))
            return fourtp.correct_vna(calibration, raw, ports=at)

        return corrected

    return for_grid


def test_extraction_names_the_standards_and_covers_the_truth(correcting):
    resistor = fourtp.load_resistor("metas-100")
    sweep = correcting(FREQUENCY, vna=RawVna(1, flex=0, connection=0))(resistor.s_matrix(FREQUENCY).value)
    fourtp.write_sweep(sweep, "r.json")
    measurement = fourtp.extract("r.json")
    ratio = abs(measurement.impedance(3) / resistor.impedance(FREQUENCY, 3).value)[FREQUENCY < 5e8]
    assert set(ratio.budget("group")) == STANDARDS | {"VNA noise", "VNA calibration noise"}
    assert np.abs((ratio.value - 1) / ratio.u).max() < 3.5 and "ASSUMED VNA ERRORS" not in measurement.notices
    few = fourtp.Sweep(FREQUENCY[50:52], sweep.s[50:52])
    drawn = fourtp.extract(few, config=3, monte_carlo=20_000).view.columns["u_abs_ohm"]
    np.testing.assert_allclose(drawn, abs(measurement.impedance(3))[50:52].u, rtol=0.03)


@pytest.mark.parametrize(
    ("seed", "way", "most"), [(0, "ripple", 4e-4), (1, "constant", 1.1e-3), (3, "coefficients", 5e-4)]
)
def test_a_fit_needs_no_vna_file(seed, way, most):
    (trial,) = from_raw(seed, way)
    assert np.abs(trial.ratios).max() < 1.3 and trial.u[0, :, -1].max() < most and not trial.warned


def test_a_fit_allows_for_what_no_calibration_knows_and_for_any_shape(correcting, monkeypatch):
    resistor = fourtp.load_resistor("metas-100")
    sweep = correcting(FREQUENCY, way="")(resistor.s_matrix(FREQUENCY).value)

    def budget(**options):
        result = fourtp.fit(resistor, sweep, **options)
        return abs(result.resistor.impedance(2e8, 3)).budget(), result.resistor.connectors.fit.uncertainty

    usual, words = budget()
    assert "cable movement and leakage assumed" in words
    assert usual.share("vna.directivity") > 0.05 and usual.share("load.definition") > 0.3 and usual["vna.flex"] > 0
    stated, words = budget(vna=fourtp.Vna(0, 0, 0, 0, 0, flex=0, leakage=0))
    assert "cable movement" not in words and abs(stated.get("vna.flex", 0)) < 0.01 * usual["vna.flex"]
    monkeypatch.setattr("fourtp.vna.measurement.VARIANCE", 1.0)
    assert budget()[0]["load.definition"] < 0.95 * usual["load.definition"]


@pytest.mark.parametrize("name", ["metas-100", "metas-1k"])
def test_the_advice_forecasts_what_further_raw_sweeps_bring(correcting, name):
    resistor, corrected = fourtp.load_resistor(name), correcting(FREQUENCY, way="")
    s, order = resistor.s_matrix(FREQUENCY).value, [1, 0, 3, 2]
    sweep = corrected(s)
    advice = fourtp.fit(resistor, sweep).advice
    swapped = fourtp.extract(corrected(s[:, order][:, :, order], connection="swapped"), ports=(2, 1, 4, 3))
    values = {"a": 0.76e-3, "b": 1.75e-3, "length": 0.15, "resistivity": 130e-9, "contact": [0, 0], "gap": [0, 0]}
    sweeps = {ports: corrected(line_s(values, FREQUENCY), ports) for ports in ((1, 4), (2, 3))}
    size = fourtp.airline.air_line(inner_diameter=LINE["inner"], outer_diameter=LINE["outer"])
    line = fourtp.airline.MeasuredLine(size, LINE["length"], LINE["rho"], sweeps)
    fits = {
        "exchanged": fourtp.fit(resistor, [sweep, swapped]),
        "air line": fourtp.fit(resistor, sweep, air_lines=[line]),
    }
    for words, result in fits.items():
        (forecast,) = [u for evidence, u in advice.further.items() if words in evidence]
        assert tuple(forecast) == pytest.approx(tuple(result.advice.now), rel=0.2, abs=0)


def test_a_lead_and_a_resistor_stay_correlated_through_their_kit(correcting):
    resistor, corrected = fourtp.load_resistor("metas-1k"), correcting(FREQUENCY)
    line = np.exp(-2j * np.pi * FREQUENCY * 150e-12)[:, None, None] * (1 - np.eye(2))
    fourtp.fit_lead(corrected(line, (1, 2))).save("lead.toml")
    fourtp.save_resistor(fourtp.fit(resistor, corrected(resistor.s_matrix(FREQUENCY).value)).resistor, "r.toml")
    length, z = fourtp.load_lead("lead.toml").parameters["length"], fourtp.load_resistor("r.toml").impedance(2e8, 3)
    common = set(sources_of(length)) & set(sources_of(z))
    assert {source.group for source in common} == STANDARDS and correlation(length, abs(z)) != 0


def test_pairs_of_a_two_port_vna_go_on_through_assemble(correcting):
    true, corrected = fourtp.load_resistor("metas-100").s_matrix(FREQUENCY).value, correcting(FREQUENCY, (1, 2))
    pairs = {
        (i + 1, j + 1): corrected(true[:, [i, j]][:, :, [i, j]], connection=f"{i}{j}")
        for i, j in combinations(range(4), 2)
    }
    loads = {port: corrected(np.zeros((101, 1, 1)), (1,), f"load {port}") for port in range(1, 5)}
    assembly = fourtp.assemble(pairs, loads)
    fourtp.write_sweep(assembly, "four.json")
    z = abs(fourtp.fit("metas-100", "four.json").resistor.impedance(2e8, 3))
    assert set(z.budget("group")) > STANDARDS
    assert abs(z.value - abs(fourtp.load_resistor("metas-100").impedance(2e8, 3).value)) < 3 * z.u < 6e-3 * z.value


@pytest.mark.filterwarnings("ignore:.*is above 0.01")
def test_an_air_line_and_a_specimen(correcting):
    true = fourtp.read_sweep(REFERENCE / "airline-7mm-50mm.s2p")
    sweep = correcting(true.frequency, (1, 2), RawVna(1, flex=0, connection=0), "constant")(true.s)
    length = fourtp.airline.electrical_length("7mm", sweep, "50 ± 0.002 mm", resistivity="135 ± 10 nohm*m").length
    assert set(length.budget("group")) > STANDARDS and np.abs((length.value - 0.05) / length.u).max() < 4

    true = fourtp.read_sweep(REFERENCE / "specimen.s2p")
    sweep = correcting(true.frequency, (1, 2), RawVna(1, flex=0, connection=0), "constant")(true.s)
    options = {"method": "nrw", "before": "12 ± 0.001 mm", "after": "18 ± 0.001 mm"}
    found, exact = (
        fourtp.extract_material(each, "20 ± 0.001 mm", **options).permittivity.real for each in (sweep, true)
    )
    assert set(found.budget("group")) > STANDARDS and np.nanmax(np.abs(found.value - exact.value) / found.u) < 4
