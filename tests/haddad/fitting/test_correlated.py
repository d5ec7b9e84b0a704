"""The correlated fit of one resistor: its coverage, each term of its uncertainty, and its guards."""

import warnings
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from fit_studies import STATED, one_sweep, unseen_resistor
from laboratories import FAULTS, Laboratory, truth_of

import fourtp
from fourtp.network import four_terminal_pair, s_to_z, z_to_s
from fourtp.uncertainty import covariance_matrix, per_point, sensitivity, uncertain
from fourtp.vna.api import four_port_of
from fourtp.vna.error_model import Errors, with_errors

close = np.testing.assert_allclose
# A narrow band makes a fit quick, and its errors no easier.
SHORT = np.geomspace(1e6, 6e8, 101)
KNOWN = fourtp.load_resistor("metas-100")
TRUTH = truth_of(KNOWN, np.random.default_rng(1), effects=True)
EXACT = fourtp.simulate(TRUTH, SHORT)
NOISE_ONLY = fourtp.Vna(1e-4, 0, 0, 0, 0, flex=0, leakage=0)


def sweep_of(seed=1, shape="mixture", vna=FAULTS[""], frequency=SHORT):
    return Laboratory(seed, shape, vna, tuple(frequency)).sweep(TRUTH)


@cache
def usual_fit():
    return fourtp.fit(KNOWN, sweep_of())


def log_z(resistor, config=2):
    z = resistor.impedance(2e8, config)
    return np.stack([np.log(abs(z)), np.angle(z)])


def errors_over_u(result):
    found = log_z(result.resistor)
    return (found.value - log_z(TRUTH).value) / found.u


def test_intervals_cover_the_truth_whatever_the_shape_of_the_errors():
    """A small version of benchmarks/fit_studies.py coverage."""
    trials = [one_sweep(seed, STATED[seed % 5], seed % 4 < 2, frequency=SHORT)[0] for seed in range(40)]
    assert not any(trial.warned for trial in trials)
    ratios = np.abs([trial.ratios for trial in trials])
    assert (np.mean(ratios <= 1, axis=(0, 2)) >= 0.9).all()
    assert (np.mean(ratios <= 0.1, axis=(0, 2)) <= 0.5).all()  # nor are they far too wide


@pytest.mark.parametrize(("fault", "shape"), [("3 times", "mixture"), ("3 times", "constant"), ("leakage", "mixture")])
def test_errors_that_are_not_stated_draw_a_warning_and_stay_covered(fault, shape):
    trials = [one_sweep(seed, shape, fault=fault, frequency=SHORT)[0] for seed in range(8)]
    assert sum(trial.warned for trial in trials) >= 7
    assert np.mean(np.abs([trial.ratios for trial in trials]) <= 1) >= 0.85


@pytest.mark.parametrize("seed", range(6))
def test_random_resistors_converge_unaided(seed):
    assert np.abs(unseen_resistor(seed)[0].ratios).max() < 2


@pytest.mark.parametrize("seed", [0, 4, 14, 28])
def test_ten_kilohms_are_known_to_better_than_a_per_cent(seed):
    """The last three have false minima close to their starting values."""
    (trial,) = unseen_resistor(seed, resistance=1e4)
    assert not trial.warned
    assert trial.u[0].max() < 0.01 and np.abs(trial.ratios).max() < 2


def test_skin_effect_is_in_the_interval_at_10_mhz():
    truth = KNOWN.with_inputs({"C1.Rs_skin": 0.6, "C2.Rs_skin": 0.5, "C1.Rc_skin": 0.3})
    z = abs(fourtp.fit(KNOWN, fourtp.simulate(truth, SHORT)).resistor.impedance(1e7, 2))
    assert abs(z.value - abs(truth.impedance(1e7, 2).value)) < z.u
    assert abs(abs(KNOWN.impedance(1e7, 2).value) - abs(truth.impedance(1e7, 2).value)) > z.u


def test_cable_movement_moves_the_fit_as_its_uncertainty_says():
    """The four ports' effects, found by fitting again, add up to the budget's line."""

    def moved(port, delay):
        t = np.exp(-2j * np.pi * SHORT[:, None] * delay * (np.arange(4) == port))
        return log_z(fourtp.fit(KNOWN, replace(EXACT, s=EXACT.s * t[:, :, None] * t[:, None, :])).resistor)[0]

    still = moved(0, 0)
    effects = [moved(port, 0.14e-12).value - still.value for port in range(4)]
    assert np.linalg.norm(effects) == pytest.approx(still.budget()["vna.flex"], rel=0.05)


def test_noise_moves_the_fit_as_its_uncertainty_says():
    fits = [log_z(fourtp.fit(KNOWN, sweep_of(seed, vna=NOISE_ONLY), band=":400MHz").resistor) for seed in range(30)]
    stated = [part.budget()["vna.noise"] for part in fits[0]]
    close(np.std([each.value for each in fits], axis=0, ddof=1) / stated, 0.95, atol=0.3)


@pytest.mark.parametrize("term", ["directivity", "match", "tracking", "delay", "flex", "leakage"])
def test_each_stated_term_is_in_the_uncertainty(term):
    size = {"delay": 1e-12, "flex": 1e-12, "leakage": 1e-4}.get(term, 2e-3)
    quiet = replace(NOISE_ONLY, noise=1e-5)
    without, with_it = (
        log_z(fourtp.fit(KNOWN, EXACT, vna=vna).resistor)[0] for vna in (quiet, replace(quiet, **{term: size}))
    )
    assert with_it.u > 1.3 * without.u
    assert with_it.budget()[f"vna.{term}"] > max(0.3 * with_it.u, 3 * without.budget().get(f"vna.{term}", 0))


def test_the_priors_of_the_effects_are_in_the_uncertainty():
    """Fitting again with a prior's centre moved shows that prior's part, and the budget holds no less."""
    sweep = fourtp.simulate(TRUTH, "1MHz:3GHz:101")
    usual = log_z(fourtp.fit(KNOWN, sweep).resistor)[0]
    stated, moved = (log_z(fourtp.fit(KNOWN, sweep, priors={"M": f"{x} ± 1 nH"}).resistor)[0] for x in (0, 0.5))
    assert stated.budget()["M"] == pytest.approx(2 * abs(moved.value - stated.value), rel=0.05)
    assert stated.u == pytest.approx(usual.u, rel=1e-3)
    assert usual.budget()["connectors.prior"] > stated.budget()["M"] > 0.05 * usual.u


def test_a_thrus_error_does_not_pass_for_the_resistors():
    """It is the one error that an air line between other ports cannot show."""
    laboratory = Laboratory(1, "constant", NOISE_ONLY, tuple(SHORT))
    pairs = np.array([[0, 1, 1, 0], [1, 0, 0, -1], [1, 0, 0, -1], [0, -1, -1, 0]])
    s = EXACT.s * np.exp(pairs * (2.5e-4 - 2j * np.pi * SHORT[:, None, None] * 0.1e-12))
    result = fourtp.fit(KNOWN, laboratory.measured(s, (1, 2, 3, 4), ""), air_lines=[laboratory.air_line()])
    assert not result.notes and abs(errors_over_u(result)).max() < 2


def test_more_points_do_not_average_systematic_errors_down():
    few, many = (fourtp.fit(KNOWN, sweep_of(frequency=np.linspace(0, 6e8, n))) for n in (201, 20_001))
    assert not many.notes and many.goodness.points == 20_001
    assert (log_z(many.resistor).u > 0.7 * log_z(few.resistor).u).all()
    assert abs(errors_over_u(many)).max() < 3


def test_the_fit_stays_tied_to_the_dc_resistance_and_the_tube():
    fitted = usual_fit().resistor
    assert sensitivity(abs(fitted.impedance(20, 1)), KNOWN.dc_resistance) == pytest.approx(1, abs=1e-4)
    # The data see only the ratio of the two radii. So the wire's follows the tube's, as far as its prior lets it.
    radius = fitted.wire.radius
    expected = (1 - sensitivity(radius, KNOWN.wire.radius)) * radius.value / 15e-3
    assert sensitivity(radius, KNOWN.tube.inner_radius) == pytest.approx(expected, rel=0.01)
    assert log_z(fitted)[0].budget().share("tube.inner_radius") < 0.01


def test_monte_carlo_agrees_with_first_order_for_a_fitted_resistor():
    fitted = fourtp.fit(KNOWN, sweep_of(frequency=np.geomspace(1e6, 3e9, 101))).resistor
    drawn, z = fourtp.validate(fitted, 2e8, config=2, trials=20_000)["abs_ohm"], abs(fitted.impedance(2e8, 2))
    assert drawn.u == pytest.approx(z.u, rel=0.03) and abs(drawn.mean - z.value) < 0.05 * z.u
    with pytest.warns(fourtp.FourtpWarning, match="below its first resonance"):
        fourtp.validate(fourtp.fit(KNOWN, EXACT).resistor, 2e8, config=2, trials=1000)


@pytest.mark.parametrize(
    ("real", "words", "line"),
    [
        (fourtp.Vna(noise=1e-3), "noisier than stated", "vna.extra_noise"),
        (FAULTS["3 times"], "systematic errors", "misfit.shared"),
        (fourtp.Vna(tracking=1e-2), "errors of tracking", "misfit.shared"),
        (fourtp.Vna(leakage=3e-4), "leakage between the ports", "misfit.shared"),
    ],
)
def test_a_vna_that_is_worse_than_stated_widens_the_uncertainty_and_says_why(real, words, line):
    with warnings.catch_warnings(record=True, action="always") as caught:
        bad = fourtp.fit(KNOWN, sweep_of(vna=real))
    assert any(words in str(each.message) for each in caught)
    assert words in " ".join(bad.notes) and words in " ".join(bad.resistor.connectors.fit.warnings)
    good = usual_fit()
    assert not good.notes and line not in log_z(good.resistor)[0].budget()
    assert log_z(bad.resistor)[0].budget().share(line) > 0.1
    assert (log_z(bad.resistor).u > 1.1 * log_z(good.resistor).u).all()
    assert abs(errors_over_u(bad)).max() < 3


@pytest.mark.parametrize("shape", ["steps", "long echoes"])
def test_rough_errors_of_the_stated_size_are_allowed_for_without_a_warning(shape):
    result = fourtp.fit(KNOWN, sweep_of(shape=shape))
    assert result.goodness.misfit and "change quickly with frequency" in result.notes[0]
    assert log_z(result.resistor)[0].budget().share("misfit.rough") > 0.02
    assert abs(errors_over_u(result)).max() < 3


def test_noise_at_the_lowest_frequencies_costs_nothing_higher_up():
    frequency = np.geomspace(9e3, 6e8, 301)
    quiet = sweep_of(frequency=frequency)
    noise = 1e-3 * np.random.default_rng(1).normal(size=(301, 4, 4, 2)) @ [1, 1j] * (frequency < 1e5)[:, None, None]
    good, noisy = (fourtp.fit(KNOWN, sweep) for sweep in (quiet, replace(quiet, s=quiet.s + noise)))
    assert noisy.notes == ("At some frequencies the sweep is noisier than stated. The uncertainty allows for that.",)
    close(log_z(noisy.resistor).u, log_z(good.resistor).u, rtol=0.05)


def test_a_circuit_that_cannot_follow_is_said_to_be_so():
    """Each end has a mutual impedance of the third order in frequency, which the circuit lacks."""
    laboratory = Laboratory(1, frequency=tuple(np.union1d(np.geomspace(1e6, 1.3e9, 151), [2e8, 6e8])))
    f = np.array(laboratory.frequency)
    mutual = (1j * f[:, None, None] / 1e9) ** 3 * np.eye(4)[[1, 0, 3, 2]]
    s = z_to_s(s_to_z(TRUTH.s_matrix(f).value) + mutual)
    swapped = laboratory.measured(s, (2, 1, 4, 3), "")
    swapped = fourtp.extract(replace(swapped, s=swapped.s[:, [1, 0, 3, 2]][:, :, [1, 0, 3, 2]]), ports=(2, 1, 4, 3))
    with warnings.catch_warnings(record=True, action="always") as caught:
        result = fourtp.fit(
            KNOWN, [laboratory.measured(s, (1, 2, 3, 4), ""), swapped], air_lines=[laboratory.air_line()]
        )
    assert any("circuit does not follow" in str(each.message) for each in caught)
    for frequency in (2e8, 6e8):
        ratio = result.resistor.impedance(frequency, 2) / four_terminal_pair(s[f == frequency][0], 2)
        error = np.stack([abs(ratio) - 1, np.angle(ratio)])
        assert (abs(error.value) < 3 * error.u).all()
    assert error[1].budget().share("misfit") > 0.1


def archived(sweep):
    """With inputs of its own for errors of the default sizes, each known to be the same at all frequencies."""
    noise = per_point(0 * sweep.s, 1.0, "noise")
    shared = [uncertain(np.zeros(4, kind), 1.0, "kit") for kind in (complex, complex, float, float)]
    return replace(sweep, s=with_errors(sweep.s, sweep.frequency, fourtp.Vna(), Errors(noise, *shared, 0, 0)))


def test_an_archive_of_the_constant_error_model_is_not_taken_at_its_word():
    sweep = fourtp.simulate(TRUTH, SHORT, seed=1)
    result = fourtp.fit(KNOWN, four_port_of(fourtp.extract(sweep)).as_sweep())
    assert "same at all frequencies" in result.notes[0]
    close(log_z(result.resistor).u / log_z(fourtp.fit(KNOWN, sweep).resistor).u, 1.4, atol=0.5)


@pytest.mark.parametrize("as_file", [False, True])
@pytest.mark.parametrize("factor", [1.3, 3])
def test_a_larger_size_in_one_band_never_lowers_the_uncertainty(factor, as_file):
    """The true errors need not step where their limits do, though they may."""
    banded = fourtp.Vna(bands=((3e8, fourtp.Vna(directivity=factor * 1e-3, match=factor * 2e-3)),))

    def fitted(sweep, vna):
        if not as_file:
            return fourtp.fit(KNOWN, sweep, vna=vna)
        u = four_port_of(fourtp.extract(sweep, vna=vna)).as_sweep().s.u
        return fourtp.fit(KNOWN, replace(sweep, s=per_point(sweep.s, u, "file", group="sweep file")))

    plain = log_z(fitted(sweep_of(), fourtp.Vna()).resistor).u
    for seed, real in enumerate([fourtp.Vna(), fourtp.Vna(), banded], 1):
        result = fitted(sweep_of(seed, vna=real), banded)
        assert (log_z(result.resistor).u > 0.95 * plain).all()
        assert abs(errors_over_u(result)).max() < 3


def test_a_result_can_leave_a_process_pool():
    with ProcessPoolExecutor(1) as pool:
        sent = pool.submit(fourtp.fit, KNOWN, EXACT).result()
    assert sent.advice.further.keys() == fourtp.fit(KNOWN, EXACT).advice.further.keys() != set()


def test_an_archive_is_weighted_by_its_own_correlations():
    sweeps = [fourtp.simulate(TRUTH, SHORT, seed=seed) for seed in range(24)]
    results = [fourtp.fit(KNOWN, archived(sweep)) for sweep in sweeps]
    assert not any(result.notes for result in results)
    assert (log_z(results[0].resistor).u < 0.7 * log_z(fourtp.fit(KNOWN, sweeps[0]).resistor).u).all()
    ratios = np.array(list(map(errors_over_u, results)))
    assert (abs(ratios.mean(axis=0)) < 0.6).all()  # weights that held the data's noise would bias them
    assert (ratios.std(axis=0) < 1.4).all()


def test_an_archives_own_inputs_stay_in_the_result():
    gain = uncertain(1.0, 1e-3, "gain")
    sweep = sweep_of(vna=NOISE_ONLY)
    fitted = fourtp.fit(KNOWN, replace(sweep, s=per_point(sweep.s, 1e-4, "noise") * gain)).resistor
    assert {"gain", "noise"} <= set(log_z(fitted)[0].budget())
    assert not any(name.startswith("vna.") for name in log_z(fitted)[0].budget())


@pytest.mark.parametrize("shape", ["one kit", "mixture"])
def test_an_archive_whose_correlations_are_wrong_is_not_believed(shape):
    result = fourtp.fit(KNOWN, archived(sweep_of(shape=shape)))
    assert "own correlations do not allow" in result.notes[0]
    assert (log_z(result.resistor).u > 0.8 * log_z(fourtp.fit(KNOWN, sweep_of(shape=shape)).resistor).u).all()
    assert abs(errors_over_u(result)).max() < 3


def test_sizes_without_any_correlation_cover_errors_of_real_shapes():
    ratios = []
    for seed in range(10):
        sweep = sweep_of(seed, STATED[seed % 5])
        own = per_point(sweep.s, archived(sweep).s.u, "file", group="sweep file")
        ratios.append(errors_over_u(fourtp.fit(KNOWN, replace(sweep, s=own))))
    assert 0.2 < np.sqrt(np.mean(np.square(ratios))) < 1.2


@pytest.mark.parametrize(
    "sweep",
    [
        sweep_of().renormalized([50, 75, 50, 60 + 2j]),
        sweep_of(frequency=np.linspace(5e7, 6e8, 12)),
        sweep_of(frequency=np.r_[SHORT, SHORT[::3]][::-1]),
    ],
    ids=["other references", "few points", "falling and repeated frequencies"],
)
def test_unusual_sweeps(sweep):
    assert abs(errors_over_u(fourtp.fit(KNOWN, sweep))).max() < 3


def test_data_without_any_error_give_back_the_truth():
    fitted = fourtp.fit(KNOWN, EXACT, vna=fourtp.Vna(0, 0, 0, 0, 0, flex=0, leakage=0)).resistor
    close(log_z(fitted).value, log_z(TRUTH).value, atol=2e-5)


def test_a_fitted_file_predicts_as_the_fit_in_memory_and_is_small(tmp_path):
    fitted = usual_fit().resistor
    fourtp.save_resistor(fitted, tmp_path / "f.toml")
    stored = fourtp.load_resistor(tmp_path / "f.toml")
    assert (tmp_path / "f.toml").stat().st_size < 55_000
    before, after = (np.stack(list(each.inputs().values())) for each in (fitted, stored))
    close(after.value, before.value, rtol=0)
    close(covariance_matrix(after), covariance_matrix(before), rtol=1e-9)
    assert ((log_z(stored) - log_z(fitted)).u < 1e-9 * log_z(fitted).u).all()
    assert dict(log_z(stored)[0].budget()) == pytest.approx(dict(log_z(fitted)[0].budget()))
    assert stored.connectors.fit == fitted.connectors.fit


@pytest.mark.parametrize("damage", [(" x 1e", " y 1e"), ("count = ", "count = 99999999"), (" x 1e-", " x 1e-1")])
def test_a_damaged_fitted_file_is_refused(tmp_path, damage):
    fourtp.save_resistor(usual_fit().resistor, tmp_path / "f.toml")
    (tmp_path / "f.toml").write_text((tmp_path / "f.toml").read_text("utf-8").replace(*damage, 1), "utf-8")
    with pytest.raises(fourtp.InputError, match="restore"):
        fourtp.load_resistor(tmp_path / "f.toml")


def test_the_other_methods_say_that_they_leave_the_effects_out():
    start = KNOWN.with_inputs({"M": 1e-10})
    result = fourtp.fit(start, fourtp.simulate(KNOWN, SHORT, seed=1), method="weighted")
    assert "M" not in result.resistor.inputs() and "paper's circuit" in result.notes[0]
    assert not result.advice.further and "vna.directivity" in result.advice.limits
