"""The prior on a VNA's errors, and the simulated VNA that tests it."""

import numpy as np
import pytest
import skrf
from helpers import random_s
from hypothesis import given
from hypothesis import strategies as st
from laboratories import SHAPES

import fourtp
from fourtp.vna import simulated
from fourtp.vna.effects import as_real, symmetric_entries, vna_effects
from fourtp.vna.error_model import Errors, with_errors
from fourtp.vna.shapes import Shapes

close = np.testing.assert_allclose


@given(st.floats(0, 1e7), st.floats(5e7, 3e9))
def test_the_functions_add_up_to_the_kernel(low, high):
    frequency = np.geomspace(max(low, 100), high, 9)
    delays = np.exp(np.log(0.05e-9) + (np.arange(4000) + 0.5) / 4000 * np.log(240))
    echoes = np.exp(-2j * np.pi * (frequency[:, None] - frequency)[..., None] * delays).mean(axis=-1)
    kernel = np.exp(-(np.log(frequency[:, None] / frequency) ** 2) / 8) + echoes
    real, both = (Shapes(low, high).basis(frequency, kind).values for kind in (float, complex))
    close(real @ real.T, kernel.real, atol=3e-3)
    close(both @ both.conj().T / 2, kernel, atol=3e-3)


def test_effects_are_the_slopes_of_the_error_model_at_the_vnas_own_ports():
    frequency, s = np.geomspace(1e7, 1e9, 5), random_s(1)
    s, ports = s + s.mT, [1, 0, 3, 2]
    effects = list(vna_effects(s, frequency, ports, fourtp.Vna(flex=1e-13), Shapes(1e7, 1e9), "", ""))
    flex = next(effect for effect in effects if effect.term == "flex")
    errors = Errors(*np.zeros((7, 1)))._replace(flex=1e-3 * (np.arange(4) == 1))
    moved = with_errors(s, frequency, fourtp.Vna(flex=1e-13), errors) - s
    close(flex.patterns[..., 1], as_real(symmetric_entries(moved)) / 1e-3, atol=1e-9)

    # A two-port on VNA ports 2 and 3 shares port 2 with the device's first port, and that shows in the covariance.
    line = next(vna_effects(s[:, :2, :2], frequency, [1, 2], fourtp.Vna(), Shapes(1e7, 1e9), "", "other"))
    assert line.identity == effects[0].identity
    shared = line.columns()[2, 0] @ effects[0].columns()[2, [0, 4]].T / 1e-3**2
    close(shared, [2, 2 * 0.65], rtol=1e-3)


def test_structured_products_are_the_dense_ones():
    frequency, s = np.geomspace(1e7, 1e9, 5), random_s(2)
    others = np.random.default_rng(1).normal(size=(5, 20, 3))
    for effect in vna_effects(s, frequency, range(4), fourtp.Vna(), Shapes(1e7, 1e9), "", ""):
        close(effect.products(others), np.einsum("fri,frn->in", effect.columns(), others), atol=1e-15)


@pytest.mark.parametrize("shape", SHAPES)
def test_simulated_errors_have_their_stated_size(shape):
    frequency, random = np.linspace(1e6, 1e9, 40), np.random.default_rng(1)
    draws = np.array([SHAPES[shape](frequency, random) for _ in range(400)])
    sizes = [np.mean(abs(draws[:, :2]) ** 2, axis=(0, 2, 3)) / 2, np.mean(draws[:, 2:].real ** 2, axis=(0, 2, 3))]
    close(np.sqrt(sizes), 1, atol=0.12)


def test_the_kits_errors_are_what_scikit_rf_leaves_of_such_a_calibration(monkeypatch):
    """An ideal VNA reads the true standards, and is calibrated with their definitions."""
    frequency, seen = np.linspace(1e7, 3e9, 7), {}
    solve = np.linalg.solve
    monkeypatch.setattr(np.linalg, "solve", lambda a, b: solve(a, seen.update(true=a[..., 1], defined=b[..., 0]) or b))
    directivity, match, tracking, delay = simulated.one_kit(frequency, np.random.default_rng(1))[..., 0]
    monkeypatch.undo()

    def networks(values):
        return [skrf.Network(f=frequency, f_unit="Hz", s=each) for each in values.T]

    calibration = skrf.calibration.OnePort(networks(seen["true"]), networks(seen["defined"]))
    device = np.full((7, 1), 0.3 + 0.4j)
    errors = Errors(0, *(term[:, None] for term in (directivity, 0.8 * match, tracking.real, delay.real)), 0, 0)
    ours = with_errors(device[..., None], frequency, fourtp.Vna(), errors)
    close(ours, calibration.apply_cal(networks(device)[0]).s, atol=1e-12)
    assert abs(ours - device[..., None]).max() > 1e-3


def test_one_seed_is_one_calibration(run):
    def sweep(*options):
        run("simulate", "metas-100", "-o", "s.s4p", "--freq", "1MHz:1GHz:51", *options)
        return fourtp.read_sweep("s.s4p").s

    first, exact = sweep("--realistic", "--seed", 1), sweep()
    again, other = sweep("--realistic", "--seed", 1, "--connection", 2), sweep("--realistic", "--seed", 2)
    assert (sweep("--realistic", "--seed", 1) == first).all()
    assert 1e-4 < np.std((first - again)[:20]) < 3e-4 < np.std(first - other) / 2
    assert np.std((first - exact)[:, 0, 0]) > 5e-4  # it varies along frequency
    close(sweep("--ports", "2,3,1,4")[:, 1, 2], exact[:, 0, 1])
    assert "--realistic" in run("simulate", "metas-100", "-o", "s.s4p", "--connection", 2, status=2).err


def test_flex_and_leakage_count_wherever_they_are_stated(tmp_path):
    (tmp_path / "v.toml").write_text(
        'format = 1\nnoise = 0\ndirectivity = 0\nmatch = 0\ntracking = 0\ndelay = "0.2 ps"\nflex = "0.1 ps"\n'
        'leakage = "-100 dB"\n'
    )
    vna = fourtp.load_vna(tmp_path / "v.toml")
    assert vna.leakage == pytest.approx(1e-5)
    sweep = fourtp.simulate(fourtp.load_resistor("metas-1k"), [2e8])
    measurement = fourtp.extract(sweep, vna=vna)
    budget = abs(measurement.impedance(1)[0]).budget()
    assert budget["vna.flex"] == pytest.approx(budget["vna.delay"] / 2)
    steps = np.eye(16)[~np.eye(4, dtype=bool).ravel()].reshape(-1, 4, 4) * np.array([1e-9, 1e-9j])[:, None, None, None]
    moved = abs(fourtp.network.four_terminal_pair(sweep.s + steps, 1)) - abs(measurement.impedance(1).value)
    assert budget["vna.leakage"] == pytest.approx(np.linalg.norm(moved) * 1e4, rel=1e-4)
    assert fourtp.validate(measurement, config=1, trials=20_000)["abs_ohm"].u == pytest.approx(budget.u, rel=0.03)
    assert not {"vna.flex", "vna.leakage"} & set(abs(fourtp.extract(sweep).impedance(1)).budget())
    with pytest.raises(fourtp.InputError, match="negative level"):
        fourtp.Vna(leakage="100 dB")
