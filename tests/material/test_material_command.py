"""The command, its warnings and its refusals."""

import json
from pathlib import Path

import numpy as np
import pytest
from helpers import REFERENCE, table
from material.specimens import AIR, BAND, extracted, measured, specimen

from fourtp import InputError, Sweep, Vna, load_archive, write_sweep
from fourtp.material import formulas

SPECIMEN = REFERENCE / "specimen.s2p"
LENGTHS = ("--length", "20 ± 0.01 mm", "--before", "12+-0.01mm", "--after", "18.00(1) mm")
PLACE = {"before": 0.012, "after": 0.018}


def test_every_output(run):
    files = ("-o", "m.xlsx", "--save", "m.json", "--plot", "m.svg", "--report", "m.html")
    done = run("material", SPECIMEN, *LENGTHS, "--method", "nrw", "--format", "csv", *files)
    columns = table(done.out)
    assert list(columns)[:5] == ["frequency_hz", "eps_real", "eps_loss", "mu_real", "mu_loss"]
    for name, value in {"eps_real": 6.2, "eps_loss": 0.3, "mu_real": 1.8, "mu_loss": 0.25, "unstable": 0}.items():
        assert np.abs(columns[name] - value).max() < 1e-6
    assert "warning" not in done.err and "SIMULATED" in Path("m.html").read_text(encoding="utf-8").upper()
    assert load_archive("m.json")["permittivity"].real.u == pytest.approx(columns["u_eps_real"])


def test_solved_lengths_are_shown_and_saved(run):
    options = (SPECIMEN, "--line-length", "50 ± 0.01 mm", "--mu", "1.8 - j0.25 ± 0.001")
    assert "mm, solved from the sweep" in run("material", *options, "--save", "m.json").out
    summary = json.loads(run("material", *options, "--format", "json").out)["summary"]
    assert summary["solved"] == ["length", "before", "after"] and summary["before_m"] == pytest.approx(0.012)
    saved = load_archive("m.json")
    assert saved["length"].u == pytest.approx(summary["u_length_m"]) and "mu" in saved["length"].budget()


def test_a_files_own_uncertainty_columns_are_used(run):
    sweep = specimen(2.5 - 0.002j, 1, 0.15, 0, 0, BAND[:100])
    names = ("S1,1", "S1,2", "S2,1", "S2,2")
    head = "".join(f"\t{s} Mag\t{s} u(Mag)\t{s} Phase (°)\t{s} u(Phase) (°)" for s in names)
    us = []
    for k in (1, 3):
        rows = [
            f"{f}" + "".join(f"\t{abs(z)}\t{k * 0.001}\t{np.angle(z, deg=True)}\t{k * 0.2}" for z in s.ravel())
            for f, s in zip(sweep.frequency, sweep.s, strict=True)
        ]
        Path("simulated.txt").write_text("\n".join(["%Frequency (Hz)" + head, *rows]), encoding="utf-8")
        done = run("material", "simulated.txt", "--length", "150mm", "--format", "json")
        assert "no uncertainty is given for --length" in done.err
        assert "taken to fill the line" in json.loads(done.out)["facts"]["Position"]
        us.append(np.array([row["u_eps_real"] for row in json.loads(done.out)["rows"]]))
    assert us[1] == pytest.approx(3 * us[0])


@pytest.mark.parametrize("method", ["baker-jarvis", "nrw"])
def test_faulty_points_get_a_warning_and_no_number(run, method):
    good = specimen(4 - 0.4j, frequency=BAND[10:50])
    frequency, s = good.frequency.copy(), good.s.copy()
    frequency[0], s[0] = 0, [[0, 1], [1, 0]]
    s[5] *= 1.3
    s[9, 0, 1] *= 0.9
    s[39, 0, 1] = s[39, 1, 0] = 1e-5
    write_sweep(Sweep(frequency, s, origin=good.origin), "faulty.s2p")
    files = ("--plot", "m.png", "--save", "m.json")
    done = run("material", "faulty.s2p", *LENGTHS, "--method", method, "--format", "csv", *files)
    columns, faults = table(done.out), {0: "dc", 5: "gain", 9: "nonreciprocal", 39: "opaque"}
    assert {row: status for row, status in enumerate(columns["status"]) if status != "ok"} == faults
    for name in ("eps_real", "eps_loss", "mu_real", "mu_loss", "u_eps_real"):
        assert list(np.flatnonzero(np.isnan(columns[name]))) == list(faults)
    assert np.nanmax(np.abs(columns["eps_real"] - 4)) < 1e-8 and done.err.count("No number is given") == 4
    assert "1 gain" in run("material", "faulty.s2p", *LENGTHS, "--method", method).out


def test_points_that_do_not_converge_get_no_number(monkeypatch):
    monkeypatch.setattr(formulas, "_ITERATIONS", 1)  # enough only where the closed form is exact
    sweep = specimen(4 - 0.04j)
    sweep.s[7, 0, 0] *= 0.99
    result, warned = extracted(sweep, 0.02, **PLACE)
    assert "does not converge at 400 MHz" in warned and result.status[7] == "unsolved"
    assert list(np.flatnonzero(np.isnan(result.permittivity))) == [7]


@pytest.mark.parametrize("eps", [1.1, 2.05 - 0.0004j, 9.8 - 0.001j, 80 - 0.01j, 10 - 2j])
def test_noisy_dielectrics_draw_no_warning(eps):
    sweep = specimen(eps, frequency=np.r_[9e3, BAND])
    assert [extracted(measured(sweep, seed), 0.02, line_length=0.05)[1] for seed in range(6)] == [""] * 6


def test_a_slightly_magnetic_specimen_draws_one():
    assert "contradict µr = 1 " in extracted(measured(specimen(4, 1.08), 1), 0.02, **PLACE)[1]


@pytest.mark.parametrize("method", ["baker-jarvis", "nrw"])
@pytest.mark.parametrize("sides", [(0.004, 0), (0.002, 0.002)])
def test_a_line_that_is_not_filled_is_noticed(method, sides):
    assert "taken to fill the line" in extracted(specimen(4 - 0.04j, 1, 0.02, *sides), 0.02, method=method)[1]


def test_swapped_sides_matter_to_nrw_alone():
    swapped = {"before": 0.018, "after": 0.012}
    result, warned = extracted(specimen(4 - 0.04j), 0.02, **swapped)
    assert "may not sit 18 mm from port 1" in warned and np.allclose(result.permittivity.value, 4 - 0.04j)
    result, warned = extracted(specimen(4 - 0.04j), 0.02, method="nrw", **swapped)
    assert "may not sit 18 mm from port 1" in warned and np.mean(result.status == "ok") < 0.1


def test_other_warnings():
    assert "`mu` is not used" in extracted(specimen(4 - 1j), 0.02, method="nrw", mu=2, **PLACE)[1]
    result, warned = extracted(specimen(4).renormalized(75), 0.02, **PLACE)
    assert "not referred to 50 Ω" in warned and np.allclose(result.permittivity.value, 4)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "give --length"),
        ("--length 20", "a bare number is in metres"),
        ("--length 0mm", "--length: give one length"),
        ("--length 20GHz", "--length:"),
        ("--length 20+-10mm", "too large to propagate"),
        ("--length 20mm --before -1mm --after 0", "--before: give one length"),
        ("--length 20mm --before 12mm", "--after is missing"),
        ("--length 60mm --line-length 50mm", "--line-length is 50 mm"),
        ("--length 20mm --before 12mm --after 17mm --line-length 50mm", "is 49 mm"),
        ("--before 25mm --after 25mm --line-length 50mm", "no room"),
        ("--before 12mm --after 18mm --line-length 50mm --solve-length", "fix the length"),
        ("--length 20mm --solve-length", "give --line-length"),
        ("--line-length 50mm --method nrw", "cannot find the length"),
        ("--length 20mm --method nwr", '"nrw"'),
        ("--length 20mm --mu 1.8+0.25j", "means gain"),
        ("--length 20mm --mu 0", "--mu:"),
        ("--length 20mm --mu iron", "--mu:"),
        ("--length 20mm --mu nanj", "--mu:"),
        ("--length 20mm --mu 2-1j+--1", "--mu:"),
        ("--length 20mm --estimate -3", "--estimate:"),
    ],
)
def test_refused_options(run, options, words):
    done = run("material", SPECIMEN, *options.split(), status=2)
    assert words in done.err and not done.out


def test_refused_sweeps():
    sweep, empty = specimen(4), specimen(AIR)
    one_way = Sweep(BAND, sweep.s * [1, 0])
    for words, first, second in [
        ("too much for an empty line", empty, sweep),
        ("different frequencies", sweep, specimen(AIR, frequency=BAND[1:])),
        ("as the empty line too", empty, empty),
        (r"no point of it can be used \(nonreciprocal", one_way, None),
        ("this is a 1-port", Sweep(BAND, sweep.s[:, :1, :1]), None),
    ]:
        with pytest.raises(InputError, match=words):
            extracted(first, 0.02, line_length=0.05, empty=second)
    with pytest.raises(InputError, match="too many wavelengths"):
        extracted(Sweep(BAND * 1e4, sweep.s), 2, vna=Vna(delay=0))
    with pytest.raises(InputError, match="`empty` needs the line's length"):
        extracted(sweep, 0.02, empty=empty)
