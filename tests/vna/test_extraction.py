import itertools

import GTC
import numpy as np
import pytest
import skrf
from helpers import HP_AND_LC, REFERENCE, equation_2, public, random_s, table

import fourtp
from fourtp.network import four_terminal_pair
from fourtp.uncertainty import correlation, covariance

close = np.testing.assert_allclose
NO_ERROR = fourtp.Vna(0, 0, 0, 0, 0)


def test_lopsided_four_port_in_all_eight_configurations(run):
    configs = [f"--config={config}" for config in HP_AND_LC]
    ours = table(run("extract", REFERENCE / "lopsided.s4p", *configs, "--format", "csv").out)
    truth = table(REFERENCE / "lopsided.csv")
    order = np.lexsort((truth["config"], truth["frequency_hz"]))
    close(ours["config"], truth["config"][order])
    close(ours["re_ohm"] + 1j * ours["im_ohm"], (truth["re_ohm"] + 1j * truth["im_ohm"])[order], rtol=1e-11)


@pytest.mark.parametrize("name", ["metas-100", "metas-1k"])
@pytest.mark.parametrize("config", HP_AND_LC)
def test_a_simulated_file_returns_the_prediction_down_to_dc(tmp_path, name, config):
    resistor, frequency = fourtp.load_resistor(name), np.r_[0, np.geomspace(20, 3e9, 60)]
    fourtp.write_sweep(fourtp.simulate(resistor, frequency), tmp_path / "r.s4p")
    extracted = fourtp.extract(fourtp.read_sweep(tmp_path / "r.s4p")).impedance(config)
    close(extracted.value, resistor.impedance(frequency, config).value, rtol=1e-11)


@pytest.mark.parametrize("config", HP_AND_LC)
def test_any_reference_on_each_port(config):
    s, reference = random_s(config), np.array([50, 75 - 3j, 30 + 2j, 438])
    close(
        four_terminal_pair(s, config, reference),
        equation_2(skrf.network.s2z(s, reference, "pseudo"), config),
        rtol=1e-11,
    )


def test_every_cabling():
    s, reference = random_s(1), np.array([50, 60, 70, 80])
    for ports in itertools.permutations([1, 2, 3, 4]):
        cabled, seen, index = np.empty_like(s), np.empty(4), np.array(ports) - 1
        cabled[:, index[:, None], index], seen[index] = s, reference
        z = fourtp.extract(fourtp.Sweep(np.arange(1, 6), cabled, seen), ports=ports).impedance(1)
        close(z.value, four_terminal_pair(s, 1, reference), rtol=1e-13)


@pytest.mark.parametrize("config", [1, 3])
def test_the_uncertainty_agrees_with_gtc(config):
    sweep = fourtp.read_sweep(REFERENCE / "new-1k.s4p")
    ours = fourtp.extract(sweep).impedance(config)
    la, one = GTC.la, np.eye(4)
    directivity, match = ([GTC.ucomplex(0, u) for _ in range(4)] for u in (1e-3, 2e-3))
    tracking, delay = ([GTC.ureal(0, u) for _ in range(4)] for u in (5e-4, 0.2e-12))
    theirs = {}
    for row in (280, 330, 390):
        s, omega = la.uarray(sweep.s[row].tolist()), 2 * np.pi * sweep.frequency[row]
        loop = la.uarray([[one[i, j] - match[i] * s[i, j] for j in range(4)] for i in range(4)])
        s, t = la.matmul(s, la.inv(loop)), [GTC.exp(a - 1j * omega * b) for a, b in zip(tracking, delay, strict=True)]
        s = la.uarray(
            [
                [directivity[i] * one[i, j] + t[i] * s[i, j] * t[j] + GTC.ucomplex(0, 1e-4) for j in range(4)]
                for i in range(4)
            ]
        )
        z = theirs[row] = equation_2(
            np.array(la.matmul(la.inv(la.uarray(one) - s), la.uarray(one) + s) * 50)[None], config
        )[0]
        assert ours[row].value == pytest.approx(z.x, rel=1e-9)
        assert (ours[row].u.real, ours[row].u.imag) == pytest.approx(tuple(z.u), rel=1e-9)
        assert correlation(ours[row].real, ours[row].imag) == pytest.approx(z.r, abs=1e-9)
    across = GTC.get_covariance(theirs[280].real, theirs[330].imag)
    assert covariance(ours[280].real, ours[330].imag) == pytest.approx(across, rel=1e-9)


def test_the_uncertainty_matches_the_scatter_of_simulated_vnas():
    resistor, frequency = fourtp.load_resistor("metas-100"), [1e6, 5e8]
    draws = [abs(four_terminal_pair(fourtp.simulate(resistor, frequency, seed=seed).s, 2)) for seed in range(600)]
    close(abs(fourtp.extract(fourtp.simulate(resistor, frequency)).impedance(2)).u, np.std(draws, axis=0), rtol=0.1)


def test_an_undefined_point_gets_no_number_and_the_others_are_kept(run):
    s = random_s(5)
    s[2, :2, 2:] = s[2, 2:, :2] = 0  # the two ends are not connected
    fourtp.write_sweep(fourtp.Sweep(np.arange(1, 6) * 1e6, s), "open.s4p")
    result = run("extract", "open.s4p", "--config", "1", "--format", "csv", "--report", "r.html")
    assert "undefined at 3 MHz" in result.err
    assert result.out.splitlines()[3] == "3000000.0,1" + "," * 11
    assert np.isfinite(table(result.out)["u_abs_ohm"]).sum() == 4


def test_repeats_give_a_type_a_term():
    exact = fourtp.simulate(fourtp.load_resistor("metas-100"), [1e6, 1e8])
    sweeps = [fourtp.Sweep(exact.frequency, exact.s + random_s(seed, 2, size=1e-7)) for seed in range(5)]
    singles = [abs(four_terminal_pair(sweep.s, 3)) for sweep in sweeps]
    modulus = abs(fourtp.extract(sweeps, vna=NO_ERROR).impedance(3))
    close(modulus.u, np.std(singles, axis=0, ddof=1) / 5**0.5, rtol=1e-4)
    close(modulus.dof, 4)
    with pytest.raises(fourtp.InputError, match="given twice"):
        fourtp.extract([exact, exact])


def test_sweeps_share_vna_errors_only_under_one_calibration():
    resistor = fourtp.load_resistor("metas-100")
    sweeps = [fourtp.simulate(resistor, 1e8, seed=seed) for seed in (1, 2)]
    for label, expected in ((None, 0), ("Monday", 1)):
        a, b = (abs(fourtp.extract(s, vna=fourtp.Vna(noise=0, calibration=label)).impedance(3)) for s in sweeps)
        assert correlation(a, b) == pytest.approx(expected, abs=1e-3)


def test_a_long_sweep_is_joined_without_seams():
    s = np.repeat(random_s(6, 1), 5000, axis=0)
    z = fourtp.extract(fourtp.Sweep(np.full(5000, 1e6), s), vna=fourtp.Vna(1e-4, 0, 0, 0, 0)).impedance(1)
    assert z.real.mean().u == pytest.approx(z[0].real.u / 5000**0.5)


@pytest.mark.parametrize("name", ["RS_ZNB8.s4p", "Agilent_E5071B.s4p"])
def test_real_instrument_files(run, name):
    path, theirs = public(f"touchstone/vna/{name}"), skrf.Network()
    theirs.read_touchstone(str(path))
    for config in HP_AND_LC:
        ours = table(run("extract", path, "--config", config, "--format", "csv").out)
        close(ours["re_ohm"] + 1j * ours["im_ohm"], equation_2(theirs.z, config), rtol=1e-9)
