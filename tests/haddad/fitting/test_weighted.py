"""The weighted fit is judged by the 4TP impedance that it predicts."""

import json
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from helpers import REFERENCE, ROOT, table
from laboratories import random_resistor, truth_of

import fourtp
from fourtp.uncertainty import correlation, sensitivity

close = np.testing.assert_allclose
fit = partial(fourtp.fit, method="weighted")
SHORT = "9kHz:3GHz:101"
KNOWN = fourtp.load_resistor("metas-1k")
TRUTH = KNOWN.with_inputs({"C1.Cc": 2.1e-12, "C1.Rs": 17.0, "C2.Lc": 4e-9, "C2.Ls": 12e-9, "Cn": 0.1e-12})


def reference_fit(name, **options):
    sweep = fourtp.read_sweep(REFERENCE / f"{name}.s4p")
    return fit(fourtp.load_resistor(REFERENCE / f"{name}.toml"), sweep, **options)


@pytest.mark.parametrize(("name", "limit"), [("new-1k", 0.001), ("new-100", 0.0025)])
def test_a_new_resistor_is_known_several_times_better_than_in_the_paper(name, limit):
    result = reference_fit(name)
    assert not result.goodness.misfit
    for config in (1, 2, 3):
        z = result.resistor.impedance(2e8, config)
        assert abs(z).u / abs(z).value <= limit
        assert fourtp.time_constant(z, 2e8).u <= 3e-12


def test_a_block_that_is_no_star_is_followed_and_its_misfit_covered():
    result = reference_fit("field-1k")
    assert result.goodness.misfit
    frequency = result.measurement.frequency
    rows = np.flatnonzero(frequency <= 205e6)
    f = frequency[rows]
    for config in (1, 2, 3):
        z, true = result.resistor.impedance(f, config), result.measurement.impedance(config).value[rows]
        modulus, tau = abs(z) / abs(true) - 1, fourtp.time_constant(z / true, f)
        for error, limit in ((modulus, 6e-4), (tau, 2e-12)):
            assert abs(error.value).max() <= limit
            assert (abs(error.value) <= error.expanded())[f >= 1e8].all()
    groups = abs(result.resistor.impedance(2e8, 3)).budget("group")
    assert all(groups[name] > 0 for name in ("VNA noise", "VNA systematic", "dc resistance", "dimensions", "misfit"))


def errors_over_expanded(known, truth, seed):
    """With errors that are the same at all frequencies, which is what this method assumes."""
    frequency = np.array([1e7, 1e8, 2e8])
    fitted = fit(known, fourtp.simulate(truth, SHORT, seed=seed)).resistor
    ratio = np.stack([fitted.impedance(frequency, c) / truth.impedance(frequency, c).value for c in (1, 2, 3)])
    error = np.stack([abs(ratio) - 1, np.angle(ratio)])
    return abs(error.value) / error.expanded()


def test_intervals_cover_the_truth_in_simulated_laboratories():
    known = [fourtp.load_resistor(name) for name in ("metas-1k", "metas-100")] * 12
    truths = [truth_of(each, np.random.default_rng([seed, 1])) for seed, each in enumerate(known)]
    ratios = np.array(list(map(errors_over_expanded, known, truths, range(24))))
    for quantity in np.moveaxis(ratios, 1, 0):
        assert np.mean(quantity <= 1) >= 0.85
        assert np.mean(quantity <= 0.2) <= 0.6  # nor are they far too wide


@pytest.mark.parametrize("seed", range(8))
def test_random_resistors_converge_unaided(seed):
    random = np.random.default_rng([seed, 2])
    known = random_resistor(random)
    assert errors_over_expanded(known, truth_of(known, random, 3), seed).max() < 2.5


@pytest.mark.parametrize("method", ["weighted", "s-matrix"])
def test_error_free_data_give_back_the_truth(method):
    truth = TRUTH if method == "weighted" else TRUTH.with_inputs({"Cn": 0.0})
    fitted = fit(KNOWN, fourtp.simulate(truth, SHORT), method=method).resistor
    close(fitted.impedance([1e7, 2e8], 1).value, truth.impedance([1e7, 2e8], 1).value, rtol=2e-5)


def test_the_stated_connectors_are_neither_start_nor_prior():
    sweep, other = fourtp.simulate(TRUTH, SHORT, seed=1), KNOWN.with_inputs({"C1.Cc": 9e-12, "C2.Ls": 1e-10})
    first, second = (fit(resistor, sweep).resistor.impedance(2e8, 1) for resistor in (KNOWN, other))
    close([first.value, first.u], [second.value, second.u], rtol=1e-9)


@pytest.mark.parametrize("name", ["new-1k", "field-1k"])
def test_a_fitted_file_predicts_as_the_fit_in_memory(name, tmp_path):
    fitted = reference_fit(name).resistor
    fourtp.save_resistor(fitted, tmp_path / "f.toml")
    a, b = (r.impedance([20, 1e7, 2e8], 1) for r in (fitted, fourtp.load_resistor(tmp_path / "f.toml")))
    close(b.value, a.value, rtol=1e-14)
    close(b.u, a.u, rtol=1e-9)
    assert (abs((a - b).u) <= 1e-6 * abs(a.u)).all()
    assert dict(abs(b[2]).budget("group")) == pytest.approx(dict(abs(a[2]).budget("group")))


def test_a_systematic_error_moves_the_fit_as_its_uncertainty_says():
    """Delay alone: the four ports' effects, found by fitting again, add up to the stated uncertainty."""
    vna = fourtp.Vna()
    sweep = fourtp.simulate(TRUTH, SHORT)

    def tau(port, delay):
        t = np.exp(-2j * np.pi * sweep.frequency[:, None] * delay * (np.arange(4) == port))
        moved = replace(sweep, s=sweep.s * t[:, :, None] * t[:, None, :])
        return fourtp.time_constant(fit(KNOWN, moved, band=(None, 9e8)).resistor.impedance(2e8, 3), 2e8)

    step = vna.delay / 20  # small, so that no parameter meets a bound
    effects = [(tau(port, step).value - tau(port, -step).value) * 10 for port in range(4)]
    assert np.linalg.norm(effects) == pytest.approx(tau(0, 0).budget()["vna.delay"], rel=0.02, abs=0)


def test_more_points_do_not_average_systematic_errors_down():
    few, many = (fit(KNOWN, fourtp.simulate(TRUTH, f"9kHz:3GHz:{n}")).resistor for n in (101, 3001))
    few, many = (abs(r.impedance(2e8, 3)).budget("group") for r in (few, many))
    assert many["VNA systematic"] == pytest.approx(few["VNA systematic"], rel=0.1)
    assert many["VNA noise"] == pytest.approx(few["VNA noise"] / 30**0.5, rel=0.2)


def test_the_fit_stays_tied_to_the_dc_resistance_and_the_vna():
    result = fit(KNOWN, fourtp.simulate(TRUTH, SHORT, seed=2))
    assert sensitivity(abs(result.resistor.impedance(20, 1)), KNOWN.dc_resistance) == pytest.approx(1, abs=1e-4)
    row = np.searchsorted(result.measurement.frequency, 3e8)
    pair = result.resistor.impedance(result.measurement.frequency[row], 1), result.measurement.impedance(1)[row]
    assert correlation(*map(np.angle, pair)) > 0.2


@pytest.mark.parametrize(
    ("real", "words"),
    [(fourtp.Vna(noise=1e-3), "noisier than stated"), (fourtp.Vna(directivity=5e-3, match=1e-2), "larger than stated")],
)
def test_a_vna_that_is_worse_than_stated_widens_the_uncertainty(real, words):
    good = fit(KNOWN, fourtp.simulate(TRUTH, seed=3))
    with pytest.warns(fourtp.FourtpWarning, match="the calibration"):
        bad = fit(KNOWN, fourtp.simulate(TRUTH, vna=real, seed=3))
    assert words in " ".join(bad.notes)
    assert not good.notes
    assert abs(bad.resistor.impedance(2e8, 1)).u > 1.2 * abs(good.resistor.impedance(2e8, 1)).u


def test_a_vna_file_may_give_its_terms_by_band(tmp_path):
    (tmp_path / "v.toml").write_text(
        "format = 1\nnoise = 1e-4\ndirectivity = 1e-3\nmatch = 2e-3\ntracking = 5e-4\ndelay = '0.2 ps'\n"
        "[[band]]\nabove = '100 MHz'\ntracking = 2e-3\n"
    )
    sweep = fourtp.simulate(KNOWN, [1e7, 1e8, 2e8])
    banded, plain = (
        abs(fourtp.extract(sweep, vna=vna).impedance(1)).budget()
        for vna in (fourtp.load_vna(tmp_path / "v.toml"), None)
    )
    close(banded["vna.tracking"] / plain["vna.tracking"], [1, 1, 4])
    close(banded["vna.match"], plain["vna.match"])


@pytest.mark.parametrize("method", ["correlated", "weighted"])
def test_parameters_can_be_fixed_bounded_or_given_a_prior(run, method):
    fourtp.write_sweep(fourtp.simulate(TRUTH, SHORT), "t.s4p")
    wishes = "--fix", "Cn=0.1pF", "--fix", "wire.radius", "--bound", "C1.Rs=0:16ohm", "--prior", "C2.Rc=0.12+-0.001 ohm"
    wishes += "--method", method, *["--fix", "dRs", "--fix", "line=0"] * (method == "correlated")
    out = run("fit", "metas-1k", "t.s4p", "-o", "f.toml", "--band", "1MHz:800MHz", *wishes, "--format", "json").out
    found = {row["parameter"]: row for row in json.loads(out)["rows"]}
    expected = {
        "Cn": (0.1e-12, "fixed"),
        "wire.radius": (1e-5, "fixed"),
        "C1.Rs": (16, "at bound"),
        "C2.Rc": (0.12, "held by prior"),
        "C1.Cc": (2.1e-12, "determined"),
    }
    for name, (value, status) in expected.items():
        assert (found[name]["value"], found[name]["status"]) == (pytest.approx(value, rel=0.02, abs=0), status)
    assert found["wire.radius"]["u"] == pytest.approx(1e-6)  # fixing a value does not make it exact
    low, high = json.loads(out)["summary"]["band_hz"]
    assert 1e6 <= low < 1.2e6 and 7e8 < high <= 8e8


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--fix", "C1.Rz"], 'did you mean "C1.Rs"'),
        (["--prior", "Rs=3 ohm"], "needs a standard uncertainty"),
        (["--fix", "Cc=3 nH"], "capacitance"),
        (["--bound", "Rs=5:1"], "below the highest"),
        (["--band", "1GHz"], "LOW:HIGH"),
        (["--band", "2.99GHz:"], "measure at least"),
        (["--method", "wighted"], 'did you mean "weighted"'),
    ],
)
def test_a_wrong_wish_is_refused(run, arguments, words):
    files = REFERENCE / "new-1k.toml", REFERENCE / "new-1k.s4p"
    assert words in run("fit", *files, "-o", "f.toml", *arguments, status=2).err


def test_what_the_data_cannot_separate_is_named():
    narrow = fit(KNOWN, fourtp.simulate(TRUTH, "9kHz:30MHz:101", seed=1))
    assert any({"C1.Lc", "C1.Ls"} <= set(group) for group in narrow.inseparable)
    assert narrow.status["C1.Gc"] == "held by prior"
    with pytest.warns(fourtp.FourtpWarning, match="fitted up to 30 MHz"):
        narrow.resistor.impedance(2e8, 1)


def test_progress_is_reported_and_the_report_diagnoses(run, tmp_path):
    stages = []
    reference_fit("new-1k", progress=lambda stage, fraction: stages.append(stage))
    assert {"Searching", "Propagating uncertainty"} <= set(stages)
    files = REFERENCE / "new-1k.toml", REFERENCE / "new-1k.s4p"
    out = run("fit", *files, "-o", "f.toml", "--report", "r.html", "--format", "csv").out
    assert list(table(out)) == ["parameter", "value", "u", "unit", "status"]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Residuals of S", "Correlations", "Goodness of fit", "Reciprocity"))


RELEASED = json.loads((ROOT / "tests/data/released-fits.json").read_text())


@pytest.mark.filterwarnings("ignore:.*far from the stated")
@pytest.mark.parametrize("case", RELEASED)
def test_the_methods_of_the_first_release_give_what_they_gave(case):
    name, method = case.split()
    result = reference_fit(name, method=method)
    assert list(result.parameters) == RELEASED[case]["parameters"]
    z = result.resistor.impedance(2e8, 1)
    close([z.value.real, z.value.imag], RELEASED[case]["z"], rtol=1e-7)
    close([z.u.real, z.u.imag], RELEASED[case]["u"], rtol=1e-4)
