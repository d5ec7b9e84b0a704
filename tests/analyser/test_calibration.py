"""A simulated analyser. Its standard is a four-port that scikit-rf puts behind the adapters."""

import datetime
import json
from dataclasses import replace
from pathlib import Path

import GTC
import numpy as np
import pytest
import skrf
from helpers import ROOT, table

import fourtp
from fourtp.analyser.specification import VERDICTS, verdict_ranks
from fourtp.network import four_terminal_pair

pytestmark = pytest.mark.filterwarnings("ignore:.*repeatability")
close = np.testing.assert_allclose
RESISTOR = fourtp.load_resistor("metas-1k")
F = np.array([1e3, 1e5, 1e6, 1e7, 3e7, 6e7, 9e7, 1.2e8])


def gain(f):
    return (1 + 3e-4 + 5e-3 * (f / 1.2e8) ** 2) * np.exp(-6e-3j * f / 1.2e8)


def line(length, impedance=50.0, f=F):
    gamma = 2j * np.pi * f / 299792458
    media = skrf.media.DefinedGammaZ0(skrf.Frequency.from_f(f, unit="Hz"), z0_port=50, z0=impedance, gamma=gamma)
    return media.line(length, "m")


def adapter(f=F):
    """Not symmetric, so that its direction matters."""
    return line(0.02, 65, f) ** line(0.03, 42, f)


def seen(leads, config=1, resistor=RESISTOR, f=F):
    """`leads` go by the resistor's port."""
    network = fourtp.simulate(resistor, f).to_network()
    for port, lead in leads.items():
        network = skrf.network.connect(network, port - 1, lead, 1)
    return four_terminal_pair(network.s, config)


def write(name, z, f=F, head=""):
    rows = "".join(f"{a:.0f},{b.real:.16e},{b.imag:.16e}\n" for a, b in zip(f, z, strict=True))
    Path(name).write_text(f"{head}Frequency (Hz),R (ohm),X (ohm)\n{rows}", encoding="utf-8")
    return name


def test_known_errors_are_recovered_behind_known_adapters_and_then_removed(run):
    fourtp.write_sweep(adapter(), "a.s2p")
    # Configuration 1 has HP on P1 and LC on P3. The other two leads must not matter.
    z = seen({1: line(0.1) ** adapter(), 3: line(0.045), 2: line(0.3), 4: adapter()})
    leads = "--hp-lead", "100+-1 mm", "--hp-lead", "a.s2p", "--lc-lead", "45(1) mm"
    arguments = "calibrate", "metas-1k", write("r.csv", z * gain(F)), "--config", 1
    found = table(run(*arguments, *leads, "--save", "c.json", "--format", "csv").out)
    assert list(found)[:10] == [
        *("frequency_hz", "reading_re_ohm", "reading_im_ohm", "reference_re_ohm", "reference_im_ohm"),
        *("error_abs_rel", "error_phase_rad", "expanded_abs_rel", "expanded_phase_rad", "verdict"),
    ]
    close(found["error_abs_rel"], abs(gain(F)) - 1, atol=1e-9, rtol=0)
    close(found["error_phase_rad"], np.angle(gain(F)), atol=1e-9, rtol=0)
    close((1 + found["correction_abs_rel"]) * np.exp(1j * found["correction_phase_rad"]), 1 / gain(F), rtol=1e-9)
    assert abs(table(run(*arguments, "--format", "csv").out)["error_abs_rel"][-1]) > 0.03  # without the leads

    device = 1 / (1 / 900 + 2j * np.pi * F * 0.3e-12)
    result = run("correct", "c.json", write("d.csv", device * gain(F)), "--format", "csv")
    corrected = table(result.out)
    close(corrected["re_ohm"] + 1j * corrected["im_ohm"], device, rtol=1e-9)
    close(corrected["u_phase_rad"], found["u_phase_rad"], rtol=1e-6)
    assert "outside" not in result.err and corrected["in_range"].all()
    assert "repeatability" in result.err and "repeatability" in run(*arguments).err


def noisy(z, random, f=F, size=1e-4):
    return fourtp.Readings(f, z * gain(f) * (1 + size * random.standard_normal((len(f), 2)) @ [1, 1j]))


def test_with_noise_the_expanded_uncertainty_covers_the_errors():
    random, inside = np.random.default_rng(1), []
    standard = fourtp.Standard(RESISTOR, 3, hp_lead=[fourtp.Line("45 ± 3 mm", 50)])
    for _ in range(60):
        draw = {
            k: v.value + v.u * random.normal() for k, v in RESISTOR.inputs().items() if k[-2:] in ("Cc", "Lc", "Ls")
        }
        z = seen({2: line(0.045 + 0.003 * random.normal())}, 3, RESISTOR.with_inputs(draw))
        result = fourtp.calibrate(standard, [noisy(z, random) for _ in range(3)])
        inside.append(abs(result.errors.value - np.c_[abs(gain(F)) - 1, np.angle(gain(F))]) <= result.expanded)
    assert 0.92 <= np.mean(inside, axis=(0, 1))[0] <= 0.99
    assert np.mean(inside, axis=(0, 1))[1] >= 0.92


def test_the_uncertainty_agrees_with_gtc():
    random = np.random.default_rng(2)
    sweeps = [noisy(seen({}), random) for _ in range(4)]
    result = fourtp.calibrate(fourtp.Standard(RESISTOR, 1), sweeps)
    reading = GTC.type_a.estimate([complex(sweep.impedance[3]) for sweep in sweeps])
    error = GTC.magnitude(reading / fourtp.uncertainty.to_gtc(RESISTOR.impedance(F[3], 1))) - 1
    close([result.errors.u[3, 0], result.errors.dof[3, 0]], [error.u, error.df], rtol=1e-6)
    close(result.expanded[3, 0], GTC.reporting.k_factor(error.df) * error.u, rtol=1e-6)


def test_a_measured_adapter_is_interpolated_and_followed_down_to_dc():
    f = np.array([20, 1e4, 3.3e6, 7.7e7])
    truth = seen({1: adapter(f), 3: adapter(f)}, f=f)
    lead = [fourtp.TwoPort(adapter(np.linspace(1e6, 2e8, 41)).flipped(), reverse=True)]
    standard = fourtp.Standard(RESISTOR, 1, hp_lead=lead, lc_lead=lead)
    with pytest.warns(fourtp.FourtpWarning, match="tend to a plain wire"):
        z = standard.impedance(f)
    close(z.value, truth, rtol=1e-7)
    assert abs(z).u[0] < 0.0011 and abs(z).budget("group")["VNA systematic"][3] > 1
    with pytest.raises(fourtp.InputError, match="not extrapolated"):
        standard.impedance(3e8)


DC = """
[dc_calibration]
date = "1 Jan 2024"
temperature = "23 ± 0.1 °C"
alpha = "10 ± 1 ppm/K"
beta = "-1 µΩ/Ω/K²"
drift = "3 ± 2 ppm/year"
"""


def test_temperature_and_drift_move_the_dc_resistance_and_survive_a_fit(run):
    text = (ROOT / "measurements/r1k.toml").read_text(encoding="utf-8").partition("[dc_calibration]")[0]
    Path("r.toml").write_text(text + DC, encoding="utf-8")
    run("fit", "r.toml", ROOT / "measurements/r1k.s4p", "-o", "f.toml")
    for name in ("r.toml", "f.toml"):
        arguments = "predict", name, "--freq", "20", "--config", 3, "--format", "csv"
        result = run(*arguments)
        assert "no --temperature" in result.err and "no --date" in result.err
        before, after = (
            table(result.out),
            table(run(*arguments, "--temperature", "298.15 K", "--date", "31.12.2027").out),
        )
        close(after["abs_ohm"] / before["abs_ohm"] - 1, (20 - 4 + 3 * 1460 / 365.25) * 1e-6, rtol=1e-6)
        added = np.sqrt(after["u_abs_ohm"] ** 2 - before["u_abs_ohm"] ** 2) * 1e3
        close(added, np.linalg.norm([2, 0.6, 2 * 1460 / 365.25]), rtol=1e-3)
    assert "carried over 50 K" in run(*arguments, "--temperature", "73").err
    assert "ambiguous" in run(*arguments, "--date", "01/02/2027", status=2).err
    assert "--temperature" in run(*arguments, "--temperature", "73 °F", status=2).err


def test_every_pair_describes_the_same_impedance(run):
    pairs = "R-X,|Z|-θ,Ls-Rs,Rs-Cs,cp-rp,Rp-Lp,G-B,tau,ac-dc"
    v = table(run("predict", "metas-100", "--freq", "1MHz,1e8", "--config", 3, "--show", pairs, "--format", "csv").out)
    z, w = v["re_ohm"] + 1j * v["im_ohm"], 2 * np.pi * v["frequency_hz"]
    close(v["rs_ohm"] + 1j * w * v["ls_h"], z)
    close(v["rs_ohm"] - 1j / (w * v["cs_f"]), z)
    close(1 / v["rp_ohm"] + 1j * w * v["cp_f"], 1 / z)
    close(1 / v["rp_ohm"] - 1j / (w * v["lp_h"]), 1 / z)
    close(v["g_siemens"] + 1j * v["b_siemens"], 1 / z)
    close(v["acdc_rp_uohm_per_ohm"], (v["rp_ohm"] / 100 - 1) * 1e6, atol=0.1)
    close(v["expanded_ls_h"], 1.959964 * v["u_im_ohm"] / w, rtol=1e-6)
    assert run("predict", "metas-100", "--freq", "0,20", "--show", pairs, "--plot", "p.png").out.count("Ls /") == 3
    low = table(run("predict", "metas-100", "--freq", "20", "--show", "ac-dc", "--format", "csv").out)
    assert low["expanded_acdc_rs_uohm_per_ohm"].max() < 1e-3  # the dc resistance's own 1 µΩ/Ω cancels


def test_extract_shows_pairs_too(run):
    arguments = "extract", ROOT / "measurements/r1k.s4p", "--show", "ac-dc", "--format", "csv"
    assert "--dc-resistance" in run(*arguments, status=2).err
    v = table(run(*arguments, "--dc-resistance", "1 kohm").out)
    close(v["acdc_abs_uohm_per_ohm"], (v["abs_ohm"] - 1000) * 1e3, atol=1e-6)


def test_the_decision_rules():
    errors, limit = np.array([0.5, -0.9, 1.1, -1.3, 5]), np.array([1, 1, 1, 1, np.nan])
    assert [VERDICTS[n] for n in verdict_ranks(errors, 0.2, limit, 1)] == [*VERDICTS[1:], ""]
    assert [VERDICTS[n] for n in verdict_ranks(errors, 0.2, limit, 0)] == ["pass", "pass", "fail", "fail", ""]


SPEC = """format = 1
[[limit]]
frequency = ["1 kHz", "1 MHz"]
modulus = "0.05 %"
[[limit]]
frequency = ["100 kHz", "100 MHz"]
impedance = ["100 ohm", "1 kohm"]
modulus = "±3100 ppm"
phase = "1 deg"
"""


def test_verdicts_follow_the_users_specification(run):
    Path("s.toml").write_text(SPEC)
    arguments = "calibrate", "metas-1k", write("r.csv", seen({}) * gain(F)), "--config", 1, "--spec", "s.toml"
    result = run(*arguments, "--format", "csv")
    found = table(result.out)
    assert list(found["verdict"]) == [*["pass"] * 6, "conditional fail", ""]
    close(found["limit_abs_rel"], [5e-4] * 3 + [3.1e-3] * 4 + [np.nan])
    close(found["tur_abs"], found["limit_abs_rel"] / found["expanded_abs_rel"])
    close(found["en_phase"], found["error_phase_rad"] / found["expanded_phase_rad"])
    assert "no limit for 1 point " in result.err
    assert json.loads(run(*arguments, "--rule", "simple", "--format", "json").out)["summary"]["verdict"] == "fail"
    Path("s.toml").write_text(SPEC.replace('"0.05 %"', "0.05"))
    assert "s.toml: limit[1].modulus: give this limit its unit" in run(*arguments, status=2).err


def test_the_wrong_resistor_draws_a_warning(run):
    assert "more than 5 % from metas-100" in run("calibrate", "metas-100", write("r.csv", seen({})), "--config", 1).err


def test_a_certificate_from_one_sweep_says_so_with_its_result(run):
    run("calibrate", "metas-1k", write("r.csv", seen({})), "--config", 1, "--certificate", "c.html")
    assert "It rests on a single sweep" in Path("c.html").read_text(encoding="utf-8").partition("Signature")[0]


def test_a_stray_among_the_repeats_is_named(run):
    files = [write(f"{n}.csv", seen({}) * scale) for n, scale in enumerate((1, 1.0001, 1.15, 0.9999))]
    assert "warning: 2.csv: the readings are up to 15 %" in run("calibrate", "metas-1k", *files, "--config", 1).err


def test_the_date_does_not_depend_on_the_order_of_the_files():
    sweeps = [fourtp.Readings(F, seen({}) + n, date=datetime.date(year, 1, 1)) for n, year in enumerate((2026, 2020))]
    for order in (sweeps, sweeps[::-1]):
        with pytest.warns(fourtp.FourtpWarning, match="is dated 2020-01-01"):
            assert fourtp.calibrate(fourtp.Standard(RESISTOR, 1), order).date.year == 2026


def calibration(name, f=F, scale=1.0, seed=None):
    standard = fourtp.Standard(fourtp.load_resistor(name), 3)
    z, random = standard.impedance(f).value * scale, np.random.default_rng(seed)
    return fourtp.calibrate(standard, [noisy(z, random, f) for _ in range(5)] if seed else noisy(z, random, f, 0))


def test_between_frequencies_the_uncertainty_covers_the_interpolation():
    f = np.linspace(1e3, 1.2e8, 37)
    z = abs(fourtp.correct(calibration("metas-1k"), fourtp.Readings(f, 1000 * gain(f))).impedance)
    error, term = abs(z.value - 1000), z.budget()["correction.interpolation"]
    assert (error <= term + 1e-6).all() and term.max() < 0.05  # a straight line would be further off


def test_between_standards_both_count_and_outside_them_it_warns():
    both = [calibration("metas-1k"), calibration("metas-100", scale=1.002)]
    f = F[[0, 0, 0, 0]]
    with pytest.warns(fourtp.FourtpWarning, match="1 of 4 points.*range of impedance"):
        result = fourtp.correct(both, fourtp.Readings(f, np.array([1000, 316.2, 100, 5000]) * gain(f)))
    z = abs(result.impedance)
    close(z.value / [1000, 316.2, 100, 5000], [1, 0.999, 0.998, 1], rtol=1e-5)
    close(z.u[1] / z.value[1], 1e-3, rtol=0.01)
    assert list(result.in_range) == [True, True, True, False]
    with pytest.warns(fourtp.FourtpWarning, match="calibrated frequencies, 1 kHz to 120 MHz"):
        assert list(fourtp.correct(both, fourtp.Readings([20, 1e4, 2e8], [500, 500, 500])).in_range) == [0, 1, 0]


def test_a_single_later_reading_scatters_as_those_of_the_calibration_did(tmp_path):
    made = calibration("metas-1k", seed=1)
    fourtp.save_calibration(made, tmp_path / "c.json")
    for each in (made, fourtp.load_calibration(tmp_path / "c.json")):
        budget = abs(fourtp.correct(each, fourtp.Readings(F, 1000 * gain(F))).impedance).budget()
        close(budget["analyser.repeatability"], budget["analyser.repeats"] * 5**0.5, rtol=1e-6)


def test_another_analyser_is_noticed():
    one, other = (fourtp.Instrument("", "E4990A", serial) for serial in "12")
    readings = fourtp.Readings(F, seen({}), instrument=one)
    made = fourtp.calibrate(fourtp.Standard(RESISTOR, 1), readings)
    with pytest.warns(fourtp.FourtpWarning, match="but the calibration is of"):
        fourtp.correct(made, replace(readings, instrument=other))
    with pytest.raises(fourtp.InputError, match="different analysers"):
        fourtp.calibrate(fourtp.Standard(RESISTOR, 1), [readings, fourtp.Readings(F, seen({}) + 1, instrument=other)])


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ([], "give --config"),
        (["--config", "1,2"], "one configuration"),
        (["--config", 1, "r.csv"], "given twice"),
        (["--config", 1, "--hp-lead", "45"], "check it and its unit"),
        (["--config", 1, "--lc-lead", "none.s2p"], "--lc-lead: none.s2p"),
        (["--config", 1, "--rule", "simple"], "--spec"),
        (["--config", 1, "--certificate", "c.doc"], ".pdf"),
        (["--config", 1, "--show", "Rp-Cq"], "did you mean"),
        (["--config", 1, "-o", "r.csv", "--save", "c.json"], "would be lost"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(run, more, words):
    assert words in run("calibrate", "metas-1k", write("r.csv", seen({})), *more, status=2).err
    assert [path.name for path in Path().iterdir()] == ["r.csv"]
