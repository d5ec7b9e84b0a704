"""Resistivity, length and TRL."""

import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import skrf
from helpers import REFERENCE, public, random_s, table
from scipy import stats

import fourtp
from fourtp.airline import air_line, electrical_length, length_at, resistivity, trl_propagation
from fourtp.uncertainty import per_point

close = np.testing.assert_allclose
FILE = REFERENCE / "airline-7mm-50mm.s2p"
LINE, SWEEP, LENGTH = air_line("7mm"), fourtp.read_sweep(FILE), "50 ± 0.0015 mm"
ARGUMENTS = "--size", "7mm", "--length", LENGTH
QUIET = fourtp.Vna(1e-6, 0, 0, 1e-6, 1e-16)


def matched(length, frequency=SWEEP.frequency, rho=135e-9):
    through = np.exp(-length * LINE.gamma(frequency, rho).value)
    return fourtp.Sweep(frequency, through[:, None, None] * [[0, 1], [1, 0]])


def test_all_three_methods_recover_the_resistivity(run):
    arguments = "airline", "resistivity", FILE, *ARGUMENTS, "--method", "loss,gamma", "--method", "phase"
    found = table(run(*arguments, "--format", "csv", "--report", "r.html").out)
    assert list(found)[:3] == ["frequency_hz", "resistivity_ohm_m", "u_resistivity_ohm_m"]
    assert list(found["method"][::18]) == ["loss", "gamma", "phase"]
    close(found["resistivity_ohm_m"], 135e-9, rtol=3e-3)
    close(np.sqrt(sum(v**2 for k, v in found.items() if k.startswith("u_from"))), found["u_resistivity_ohm_m"])
    errors = json.loads(run(*arguments, "--format", "json").out)["summary"]["normalised_errors"]
    assert len(errors) == 3 and max(errors.values()) < 0.01


@pytest.mark.parametrize(
    ("frequency", "t", "u", "budget"),
    [
        (1e9, 0.9981692, 93e-6, [0.01, 0.00, 0.10, 0.04, 15.34]),
        (18e9, 0.9930331, 457e-6, [0.01, 0.00, 0.08, 0.03, 16.06]),
    ],
)
def test_the_published_budgets(frequency, t, u, budget):
    s = matched(0.05, np.array([frequency])).s
    s = s / abs(s).max() * per_point([t], u, "T")[:, None, None]
    found = resistivity(LINE, fourtp.Sweep([frequency], s), LENGTH).resistivity[0].budget()
    names = "length", "frequency", "line.inner_diameter", "line.outer_diameter", "T"
    assert [round(found[name] * 1e9, 2) for name in names] == budget


def test_the_summary_of_repeats():
    random = np.random.default_rng(1)
    sweeps = [replace(SWEEP, s=SWEEP.s * (1 + 1e-4 * random.normal(size=(18, 1, 1)))) for _ in range(6)]
    result = resistivity(LINE, sweeps, LENGTH, vna=fourtp.Vna(0, 0, 0, 0, 0))
    singles = np.array([resistivity(LINE, sweep, LENGTH).resistivity.value for sweep in sweeps])
    rho, u, summary = result.resistivity.value, result.resistivity.u, result.summary
    close(result.resistivity.budget()["repeats"], singles.std(axis=0, ddof=1) / 6**0.5, rtol=0.05)
    close(summary.weighted_mean, np.sum(rho / u**2) / np.sum(1 / u**2))
    close(summary.dof, 90, rtol=0.05)
    close(summary.expanded, stats.t.ppf(0.975, summary.dof) * np.sqrt(np.mean(u**2)))
    line = stats.linregress(SWEEP.frequency, rho)
    close([summary.slope, summary.u_slope, summary.p_trend], [line.slope, line.stderr, line.pvalue])
    assert abs(summary.weighted_mean - 135e-9) < summary.expanded


@pytest.mark.parametrize("method", ["gamma", "phase"])
def test_an_input_moves_the_solved_resistivity_as_its_sensitivity_says(method):
    def solved(bore):
        line = air_line("7mm", outer_diameter=fourtp.uncertain(bore, 1e-6, "b"))
        return resistivity(line, SWEEP, LENGTH, method=method, vna=QUIET).resistivity

    close(solved(7e-3).budget()["b"], abs(solved(7.001e-3).value - solved(6.999e-3).value) / 2, rtol=1e-3)


def gaining():
    s = SWEEP.s.copy()
    s[3] *= 1.01
    return replace(SWEEP, s=s)


@pytest.mark.parametrize(
    ("sweep", "length", "words"),
    [
        (replace(SWEEP, s=SWEEP.s + 0.02 * np.eye(2)), LENGTH, "above 0.01"),
        (matched(0.03), "30 ± 0.001 mm", "50 mm or more"),
        (gaining(), LENGTH, "shows gain at 1 of 18 points"),
        (SWEEP, "52 ± 0.001 mm", "contradicts a length of 52 mm; it shows 50.0"),
        (SWEEP, "100 ± 0.001 mm", "contradicts a length of 100 mm"),
        (replace(SWEEP, s=SWEEP.s * (1 - 2e-4 * np.arange(18))[:, None, None]), LENGTH, "one value does not describe"),
        (SWEEP, "50 mm", "no uncertainty"),
    ],
)
def test_what_is_doubtful_draws_a_warning(sweep, length, words):
    with pytest.warns(fourtp.FourtpWarning, match=words):
        result = resistivity(LINE, sweep, length, vna=QUIET)
    assert np.isnan(result.resistivity.value[3]) == ("gain" in words)


def test_a_loss_that_is_not_resolved_keeps_an_uncertainty():
    with pytest.warns(fourtp.FourtpWarning, match="rough value"):
        rho = resistivity(LINE, matched(0.05, np.array([1e9]), 1e-13), LENGTH).resistivity
    assert rho.u[0] > 20e-9


def test_a_sweep_from_9_khz_is_cut_to_where_it_tells_something(run):
    f = np.geomspace(9e3, 18e9, 60)
    with pytest.warns(fourtp.FourtpWarning, match="skin depth"):
        fourtp.write_sweep(matched(0.05, f), "a.s2p")
    arguments = "airline", "resistivity", "a.s2p", *ARGUMENTS, "--format", "json"
    err = run(*arguments).err
    assert "left out below 1.6 MHz" in err
    summary = json.loads(run(*arguments, *re.search(r"--band \S+", err)[0].split()).out)["summary"]["methods"]["loss"]
    assert summary["weighted_mean"] == pytest.approx(135e-9, rel=3e-3) and summary["u"] < 80e-9


def test_lines_with_their_lengths_swapped_give_no_gamma():
    f = np.linspace(1e8, 18e9, 60)
    thru, short, long = (raw(matched(length, f)) for length in (0, 0.016, 0.075))
    with pytest.raises(fourtp.JobError, match="check their lengths"):
        trl_propagation(thru, [(short, "75 ± 0.01 mm"), (long, "16 ± 0.01 mm")])


def test_a_table_of_gamma_in_any_units(run):
    v = table(REFERENCE / "airline-7mm.csv")
    rows = "".join(
        f"{f / 1e9};{a * 0.08685889638};0,0001\n" for f, a in zip(v["frequency_hz"], v["alpha_per_m"], strict=True)
    )
    Path("g.csv").write_text("f / GHz;α (dB/cm);u(α) [dB/cm]\n" + rows.replace(".", ","), encoding="utf-16")
    for arguments in ([REFERENCE / "airline-7mm.csv", "--method", "gamma"], ["--gamma", "g.csv"]):
        result = run("airline", "resistivity", *arguments, "--size", "7mm", "--format", "csv")
        close(table(result.out)["resistivity_ohm_m"], 135e-9, rtol=1e-7)
    close(table(result.out)["u_from_measured_ohm_m"], 2 * 135e-9 * 1e-4 / 0.08685889638 / v["alpha_per_m"], rtol=0.01)
    Path("g.csv").write_text("f / GHz,alpha\n1,0.03\n2,0.04\n")
    assert "no known unit" in run("airline", "resistivity", "g.csv", "--size", "7mm", status=2).err


def raw(sweep, switch=(0, 0)):
    """Between two error boxes, on a VNA whose idle port reflects."""
    frequency = skrf.Frequency.from_f(sweep.frequency, unit="Hz")

    def network(s):
        return skrf.Network(frequency=frequency, s=s, z0=50)

    left, right = (network(random_s(n, len(frequency), 2, 0.08) + 0.8 * np.eye(2)[::-1]) for n in (1, 2))
    terms = [network(np.full((len(frequency), 1, 1), term)) for term in switch]
    return fourtp.Sweep(sweep.frequency, skrf.calibration.terminate(left ** network(sweep.s) ** right, *terms).s)


def test_raw_trl_sweeps_give_the_resistivity(run):
    switch, short = (0.1 + 0.05j, -0.07j), replace(SWEEP, s=np.tile(-np.eye(2) + 1e-9, (18, 1, 1)))
    for name, sweep in (("t", matched(0)), ("l", SWEEP), ("r", short)):
        fourtp.write_sweep(raw(sweep, switch), f"{name}.s2p")
    for name, term in zip("ab", switch, strict=True):
        fourtp.write_sweep(fourtp.Sweep(SWEEP.frequency, np.full((18, 1, 1), term)), f"{name}.s1p")
    trl = "--thru", "t.s2p", "--reflect", "r.s2p", "--switch-terms", "a.s1p", "b.s1p"
    direct = table(run("airline", "resistivity", "l.s2p", *ARGUMENTS, "--method", "gamma", *trl, "--format", "csv").out)
    close(direct["resistivity_ohm_m"], 135e-9, rtol=1e-5)
    run("airline", "gamma", "--line", f"l.s2p={LENGTH}", *trl, "-o", "g.csv", "--plot", "g.png")
    by_table = table(run("airline", "resistivity", "g.csv", "--size", "7mm", "--format", "csv").out)
    close(by_table["u_resistivity_ohm_m"], direct["u_resistivity_ohm_m"], rtol=1e-6)
    assert "nothing passes" in run("airline", "gamma", "--line", f"r.s2p={LENGTH}", "--thru", "t.s2p", status=2).err


def test_the_uncertainty_of_gamma_is_the_scatter_of_simulated_calibrations():
    f, random, vna = np.array([1e9, 2.2e9, 4e9]), np.random.default_rng(3), fourtp.Vna(1e-4, 0, 0, 0, 0)
    thru, line = raw(matched(0, f)), raw(matched(0.05, f))

    def once():
        a, b = (replace(x, s=x.s + 1e-4 * random.normal(size=(3, 2, 2, 2)) @ [1, 1j]) for x in (thru, line))
        return trl_propagation(a, [(b, LENGTH)], vna=vna).gamma.real

    draws = [once() for _ in range(120)]
    close(draws[0].u, np.std([draw.value for draw in draws], axis=0), rtol=0.2)


def test_the_real_trl_set(run):
    folder = public("airline/mtrl_fr4_raw")
    lines = [f"--line={folder}/line_{n}mm.s2p={n.replace('_', '.')}mm" for n in ("2_5", "10_0", "15_0", "50_0")]
    others = "--thru", folder / "line_0_0mm.s2p", "--reflect", folder / "short_0_0mm.s2p"
    switch = "--switch-terms", folder / "Gamma_21.s1p", folder / "Gamma_12.s1p"
    found = table(run("airline", "gamma", *lines, *others, *switch, "-o", "g.csv", "--format", "csv").out)
    (row,) = np.flatnonzero(found["frequency_hz"] == 5e9)
    close([found["alpha_per_m"][row], found["beta_per_m"][row]], [1.994, 201.28], rtol=5e-3)
    assert "no air line" in run("airline", "resistivity", "g.csv", "--size", "7mm").err


def test_the_electrical_length_is_the_mechanical_one(run):
    arguments = "airline", "length", FILE, *ARGUMENTS, "--format", "csv"
    lossy = table(run(*arguments, "--resistivity", "135+-12 nΩ·m", "--report", "l.html").out)
    assert list(lossy)[:3] == ["frequency_hz", "electrical_length_m", "u_electrical_length_m"]
    close(lossy["electrical_length_m"], 0.05, atol=1e-7, rtol=0)
    lossless = table(run(*arguments).out)["electrical_length_m"]
    close(lossless[0], 0.05 * 20.999925776 / np.radians(1201.22), rtol=5e-6)
    warm = table(run(*arguments, "--temperature", "23 C", "--expansion", "19 ppm/K").out)
    close(lossless - warm["difference_m"], 0.05 * (1 + 57e-6))


def test_the_turns_are_right_on_a_sparse_sweep_with_a_rough_length():
    sweep = matched(0.3, np.array([1e9, 6.5e9, 18e9]))
    close(electrical_length(LINE, sweep, "300 ± 0.01 mm", resistivity="135 ± 0.001 nohm*m").length.value, 0.3)
    with pytest.warns(fourtp.FourtpWarning, match="it shows 300.1"):
        close(electrical_length(LINE, sweep, "280 ± 0.01 mm", resistivity="135 ± 0.001 nohm*m").length.value, 0.3)


def test_the_verdict_fails_a_vna_with_a_delay():
    def passed(delay):
        late = SWEEP.s * np.exp(-2j * np.pi * SWEEP.frequency * delay)[:, None, None]
        return electrical_length(
            LINE, replace(SWEEP, s=late), length_at(LENGTH, 20), resistivity="135 ± 0.001 nohm*m"
        ).passed

    assert passed(0.4e-12) and not passed(0.8e-12)
