import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, table
from scipy import stats

import fourtp
from fourtp.uncertainty import correlated, mean_of, monte_carlo, per_point, uncertain

close = np.testing.assert_allclose


def rectangular(low, high, name):
    return uncertain((low + high) / 2, (high - low) / 12**0.5, name, distribution="rectangular")


@pytest.mark.parametrize(
    ("distribution", "last", "end"), [("normal", 1, 3.92), ("rectangular", 1, 3.88), ("rectangular", 10, 17.0)]
)
def test_supplement_1_example_9_2_additive_model(distribution, last, end):
    inputs = [uncertain(0.0, u, "x", distribution=distribution) for u in (1, 1, 1, last)]
    result = monte_carlo(lambda *x: sum(x), *inputs, trials=1_000_000)
    close([result.u, -result.low, result.high], [np.sqrt(3 + last**2), end, end], rtol=4e-3)


def test_supplement_1_example_9_3_mass_calibration():
    def deviation(reference, added, air, weight, standard):
        return (reference + added) * (1 + (air - 1.2) * (1 / weight - 1 / standard)) - 100_000

    inputs = uncertain(100_000.0, 0.05, "m"), uncertain(1.234, 0.02, "dm"), rectangular(1.1, 1.3, "air")
    inputs += rectangular(7000, 9000, "weight"), rectangular(7950, 8050, "standard")
    result = monte_carlo(deviation, *inputs, trials=1_000_000)
    assert round(deviation(*inputs).u, 4) == 0.0539
    close([result.mean, result.u], [1.2341, 0.0754], atol=4e-4)
    close([result.low, result.high], [1.0834, 1.3825], atol=0.005)
    assert result.verdict == "invalid"


@pytest.mark.parametrize(
    ("real", "r", "mean", "u"), [(0, 0, 50, 50), (0.01, 0, 150, 112), (0, 0.9, 50, 67), (0.01, 0.9, 150, 121)]
)
def test_supplement_1_example_9_4_comparison_loss(real, r, mean, u):
    x = correlated([real, 0.0], 0.005**2 * np.array([[1, r], [r, 1]]), ["re", "im"])
    result = monte_carlo(lambda a, b: 1e6 * (a**2 + b**2), *x, trials=500_000)
    close([result.mean, result.u], [mean, u], atol=1)
    assert result.verdict == "invalid"


def test_repeats_are_students_t():
    samples = np.random.default_rng(1).normal(size=(6, 2)) @ [[1, 0.8], [0, 0.5]]
    result = monte_carlo(lambda x: x[..., 0] - x[..., 1], mean_of(samples, "repeats"))
    expected = stats.ttest_1samp(samples[:, 0] - samples[:, 1], 0).confidence_interval()
    close([result.low, result.high], expected, atol=0.02 * np.ptp(expected))
    assert result.verdict == "valid"
    with pytest.warns(fourtp.FourtpWarning, match="degrees of freedom"):
        monte_carlo(lambda x: x, mean_of([1.0, 2, 4], "repeats"), trials=100)


def test_per_point_inputs_keep_their_correlations_through_sums():
    x = per_point(np.zeros((30, 2)), None, "x", covariance=np.arange(1, 31)[:, None, None] * [[1, 0.7], [0.7, 1]])
    parts = x[3, 0], x[3:5].sum(), x.mean() * 20
    assert monte_carlo(lambda a, b, c: a + b - c, *parts, trials=40_000).u == pytest.approx(
        (parts[0] + parts[1] - parts[2]).u, rel=0.012
    )


def test_draws_outside_the_domain_are_counted():
    with pytest.warns(fourtp.FourtpWarning, match="16 % of the Monte Carlo draws"):
        result = monte_carlo(np.sqrt, uncertain(1.0, 1.0, "x"))
    assert (result.undefined, result.verdict) == (pytest.approx(stats.norm.cdf(-1), rel=0.02), "invalid")


def both_ways(run, *arguments, trials):
    return (table(run(*arguments, "--format", "csv", *more).out) for more in ((), ("--monte-carlo", trials)))


def test_a_linear_prediction_agrees_within_the_sampling_error(run):
    arguments = "predict", ROOT / "fits/r1k.fitted.toml", "--freq", "0,1kHz,10MHz", "--config", "1,3", "--show", "ac-dc"
    first, drawn = both_ways(run, *arguments, "--hp-lead", "44 to 46 mm", trials=40_000)
    assert list(drawn)[: len(first)] == list(first)
    close(drawn["abs_ohm"], first["abs_ohm"])
    for name in ("u_abs_ohm", "u_phase_rad", "u_tau_s", "u_re_ohm", "u_im_ohm"):
        close(drawn[name], first[name], rtol=4 / np.sqrt(2 * 40_000))
        assert not np.array_equal(drawn[name][2:], first[name][2:])
    close(drawn["r_re_im"], first["r_re_im"], atol=0.02)
    close(drawn["expanded_acdc_rs_uohm_per_ohm"][4:], first["expanded_acdc_rs_uohm_per_ohm"][4:], rtol=0.05)
    assert "valid" in drawn["linear"] and "invalid" not in drawn["linear"]


def test_first_order_is_invalid_near_a_resonance_and_without_a_dc_resistance(run):
    _, drawn = both_ways(run, "predict", "metas-1k", "--freq", "200MHz,1.19GHz", "--config", 2, trials=20_000)
    assert list(drawn["linear"]) == ["valid", "invalid"]
    lines = (ROOT / "fourtp/haddad/presets/metas-1k.toml").read_text(encoding="utf-8").splitlines()
    Path("r.toml").write_text("\n".join(line for line in lines if "dc_resistance" not in line), encoding="utf-8")
    _, drawn = both_ways(run, "predict", "r.toml", "--freq", "1kHz", "--config", 1, trials=20_000)
    assert drawn["linear_abs_ohm"][0] == "invalid" and drawn["mean_abs_ohm"][0] > 1.02 * drawn["abs_ohm"][0]


def test_extraction_agrees_also_where_the_phase_is_at_its_jump(run):
    resistor = fourtp.load_resistor("metas-1k")
    f = np.linspace(6e8, 7e8, 20001)
    jump = f[np.angle(resistor.impedance(f, 1).value).argmax()]
    sweep = fourtp.simulate(resistor, [1e7, jump])
    fourtp.write_sweep(fourtp.Sweep(sweep.frequency, sweep.s[:, ::-1, ::-1]), "a.s4p")
    first, drawn = both_ways(run, "extract", "a.s4p", "--ports", "4,3,2,1", "--config", 1, trials=20_000)
    assert np.pi - first["phase_rad"][1] < first["u_phase_rad"][1]
    for name in ("u_abs_ohm", "u_phase_rad", "u_tau_s"):
        close(drawn[name], first[name], rtol=0.02)


def test_a_calibration_takes_its_uncertainty_from_the_draws(run):
    Path("r.csv").write_text("Frequency (Hz),|Z| (ohm),Phase (rad)\n1000,1000.2,0.00001\n100000000,1001.5,0.41231\n")
    arguments = "calibrate", "metas-1k", "r.csv", "--config", 3
    first, drawn = both_ways(run, *arguments, trials=40_000)
    close(drawn["u_abs_rel"], first["u_abs_rel"], rtol=0.02)
    close(drawn["k_abs"], [0.95 * 3**0.5, 1.96], rtol=0.03)  # at 1 kHz the rounding of the reading leads
    close(drawn["high_error_abs_rel"][0] - drawn["error_abs_rel"][0], drawn["expanded_abs_rel"][0], rtol=0.02)
    run(*arguments, "--monte-carlo", 30_000, "--certificate", "c.html")
    assert "Monte Carlo, 30000 trials" in Path("c.html").read_text(encoding="utf-8")


def test_the_seed_decides_the_draws(run):
    results = [run("predict", "metas-1k", "--freq", "2e8", "--monte-carlo", 500, "--seed", n).out for n in (1, 1, 2)]
    assert results[0] == results[1] != results[2].replace("seed 2", "seed 1")
    assert "from 100" in run("predict", "metas-1k", "--monte-carlo", "1e12", status=2).err


def test_memory_is_bounded_and_progress_is_shown(monkeypatch):
    monkeypatch.setattr("fourtp.uncertainty.montecarlo._KEPT", 50_000)
    monkeypatch.setattr("fourtp.uncertainty.montecarlo._BATCH", 50_000)
    resistor, done = fourtp.load_resistor("metas-1k"), []
    fourtp.validate(resistor, 1e6, config=1, trials=100)
    tracemalloc.start()
    fourtp.validate(resistor, "1MHz:100MHz:40", config=1, trials=5000, progress=lambda _, part: done.append(part))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5e6  # all the results alone would take 8 MB
    assert done == sorted(done) and 0.9 < done[-1] < 1


def test_distributions_can_be_typed_and_survive_a_saved_file(tmp_path):
    text = (ROOT / "fourtp/haddad/presets/metas-1k.toml").read_text(encoding="utf-8")
    text = text.replace("237.5 ± 1 mm", "236 to 239 mm").replace("10 ± 1 um", "10(1) um, 4 dof")
    (tmp_path / "a.toml").write_text(text + '\n[dc_calibration]\ntemperature = "22.5 to 23.5 °C"\n', encoding="utf-8")
    fourtp.save_resistor(fourtp.load_resistor(tmp_path / "a.toml"), tmp_path / "b.toml")
    resistor = fourtp.load_resistor(tmp_path / "b.toml")
    fourtp.save_archive({"length": resistor.wire.length}, tmp_path / "c.json")
    for value, high in (
        (fourtp.load_archive(tmp_path / "c.json")["length"], 0.238925),
        (resistor.dc_calibration.temperature, 23.475),
    ):
        assert monte_carlo(lambda x: x, value).high == pytest.approx(high, rel=1e-4)
    assert resistor.wire.radius.dof == pytest.approx(4)
