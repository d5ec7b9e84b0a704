"""The METAS table and .sdatcv, against GTC, scikit-rf and NumPy's sample covariance."""

import GTC
import numpy as np
import pytest
import skrf
from helpers import random_s
from makers import metas, read, sdatcv
from skrf.io.metas import ns_2_sdatcv
from skrf.networkSet import NetworkSet

import fourtp
from fourtp import FourtpWarning, InputError
from fourtp.uncertainty import covariance, covariance_matrix, per_point, uncertain

FREQUENCY = np.array([1e6, 2e6, 3e6])


def covariances(s):
    """Of each point's real numbers, row by row."""
    return covariance_matrix(np.stack([s.real, s.imag], axis=-1).reshape(len(s), -1))


@pytest.mark.parametrize(("ports", "repeats"), [(1, 5), (2, 12), (4, 3)])
def test_a_file_from_scikit_rf_has_the_covariance_of_its_sweeps(tmp_path, ports, repeats):
    draws = np.array([random_s(0, 3, ports) + random_s(seed, 3, ports, 1e-3) for seed in range(1, repeats + 1)])
    networks = [skrf.Network(f=FREQUENCY, f_unit="Hz", s=s, z0=75, name=str(i)) for i, s in enumerate(draws)]
    ns_2_sdatcv(NetworkSet(networks), tmp_path / "set.sdatcv")
    sweep = fourtp.read_sweep(tmp_path / "set.sdatcv")
    expected = [np.cov(draws[:, point].reshape(repeats, -1).view(float).T) for point in range(3)]
    np.testing.assert_allclose(sweep.s.value, draws.mean(axis=0), rtol=1e-13)
    np.testing.assert_allclose(covariances(sweep.s), expected, rtol=1e-10, atol=1e-20)
    assert np.all(sweep.reference == 75) and covariance(sweep.s[0, 0, 0].real, sweep.s[1, 0, 0].real) == 0
    assert sweep.uncertainty_from == "the file's covariances, with none across frequency"
    assert (list(sweep.s.real.budget()), list(sweep.s.real.budget("group"))) == (["file"], ["sweep file"])


def test_a_missing_covariance_is_its_mirror_or_zero(tmp_path):
    cv = {(a, a): str(a) for a in range(1, 9)} | {(3, 6): "0.5", (8, 1): "-0.25"}
    text = sdatcv(FREQUENCY, random_s(1, 3, 2), cv=cv).replace("Ports\n", "% by hand\nPorts % two\n")
    s = read(tmp_path, text.replace("0.25\n", "0.25 % checked\n")).s[0]
    assert (s[1, 0].u, s[0, 1].u) == (pytest.approx(3**0.5 + 2j), pytest.approx(5**0.5 + 6**0.5 * 1j))
    assert covariance(s[0, 1].imag, s[1, 0].real) == pytest.approx(0.5)
    assert covariance(s[0, 0].real, s[1, 1].imag) == pytest.approx(-0.25)
    assert covariance(s[0, 0].real, s[0, 0].imag) == covariance(s[0, 0].real, s[1, 0].real) == 0


def test_without_covariances_s_is_plain(tmp_path):
    s = random_s(1, 3, 1)
    plain = read(tmp_path, sdatcv(FREQUENCY, s, cv={}))
    with pytest.warns(FourtpWarning, match="all zero, so it is read as having no uncertainty"):
        zeros = read(tmp_path, sdatcv(FREQUENCY, s, cv={(1, 1): "0", (2, 2): "0"}))
    with pytest.warns(FourtpWarning, match="only NaN or zero"):
        unknown = read(tmp_path, metas(FREQUENCY, s, u=("NaN", "NaN")))
    for sweep in (plain, zeros, unknown):
        assert isinstance(sweep.s, np.ndarray) and sweep.uncertainty_from == ""


def test_a_variance_of_zero_draws_a_warning(tmp_path):
    with pytest.warns(FourtpWarning, match=r"line 7: CV\[2,2\] is zero or missing at 1 MHz"):
        assert read(tmp_path, sdatcv(FREQUENCY, random_s(1, 3, 1), cv={(1, 1): "4"})).s[0, 0, 0].u == 2


def test_rounded_covariances_are_mended_upwards(tmp_path):
    effects = np.random.default_rng(1).normal(size=(32, 3)) * 1e-3
    true = effects @ effects.T  # of rank 3, so any rounding makes it indefinite
    cv = {(a + 1, b + 1): f"{true[a, b]:.2e}" for a in range(32) for b in range(a + 1)}
    with pytest.warns(FourtpWarning, match="variances are raised by up to"):
        sweep = read(tmp_path, sdatcv(FREQUENCY, random_s(1, 3, 4), cv=cv))
    mended = covariances(np.swapaxes(sweep.s, 1, 2))[0]
    assert np.linalg.eigvalsh(mended - true).min() > 0
    np.testing.assert_allclose(mended, true, rtol=0.04)


@pytest.mark.parametrize(
    ("cv", "message"),
    [
        ({(2, 1): "1.1"}, "at 1 MHz its covariances are impossible"),
        ({(2, 2): "-1"}, "impossible"),
        ({(2, 1): "0.5", (1, 2): "-0.5"}, r"line 7: CV\[2,1\] and CV\[1,2\] differ"),
        ({(2, 1): "NaN"}, r'line 7: in column "CV\[2,1\]", "NaN" is not a number'),
        ({(3, 1): "0"}, r"none of CV\[1,1\] to CV\[2,2\]"),
    ],
)
def test_impossible_covariances(tmp_path, cv, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, sdatcv(FREQUENCY, random_s(1, 3, 1), cv={(1, 1): "1", (2, 2): "1"} | cv))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1\t2\n", "1d\t1c\n", "by its port labels, it holds mixed-mode"),
        ("1\t2\n", "1\t2\t3\n", "lists 3 ports, and holds the matrix of 2"),
        ("50\t0\t50\t0\n", "", "does not give Zr re and Zr im"),
        ("CV[2,1]", "CW[2,1]", r'the column "CW\[2,1\]"'),
    ],
)
def test_bad_headers(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, sdatcv(FREQUENCY, random_s(1, 3, 2)).replace(old, new))


@pytest.mark.parametrize("form", ["MA", "DB", "RI"])
@pytest.mark.parametrize("k", [None, "2"])
def test_a_tables_uncertainties_agree_with_gtc(tmp_path, form, k):
    s = random_s(1, 3, 2)
    sweep = read(tmp_path, metas(FREQUENCY, s, form, ("0.002", "0.3")), k=k)
    first, second = GTC.ureal(0, 0.002 / float(k or 1)), GTC.ureal(0, 0.3 / float(k or 1))
    for at in np.ndindex(s.shape):
        z, turn = complex(s[at]), GTC.exp(1j * second * np.pi / 180)
        expected = {
            "MA": z * (1 + first / abs(z)) * turn,
            "DB": z * 10 ** (first / 20) * turn,
            "RI": first + 1j * second,
        }
        np.testing.assert_allclose(covariances(sweep.s[at][None]).ravel(), list(expected[form].v), rtol=1e-9)
    assert ("divided by k = 2" if k else "taken as standard uncertainties") in sweep.uncertainty_from


def test_equal_entries_and_other_files_are_other_inputs(tmp_path):
    one, other = (read(tmp_path, metas(FREQUENCY, np.array([[[0.1, 0.5], [0.5, last]]] * 3))).s for last in (0.1, 0.2))
    assert (one[0, 0, 1] - one[0, 1, 0]).real.u == pytest.approx(0.002 * 2**0.5)
    assert (one - other)[0, 0, 0].real.u == pytest.approx(0.002 * 2**0.5)


@pytest.mark.parametrize("gap", ["NaN", "0.00", ""])
def test_an_unknown_uncertainty_becomes_the_largest_of_its_entry(tmp_path, gap):
    rows = [f"1e6\t0.001\t{gap}\t30\t{gap}", "2e6\t0.5\t0.002\t10\t1", "3e6\t0.1\t0.003\t20\t2"]
    header = metas(FREQUENCY, random_s(1, 3, 1)).partition("\n")[0]
    with pytest.warns(FourtpWarning, match="line 2: an uncertainty is NaN, zero or missing at 1 of 3 points"):
        sweep = read(tmp_path, "\n".join([header, *rows, ""]))
    np.testing.assert_allclose(covariances(sweep.s)[0], (0.5 * np.pi / 180) ** 2 * np.eye(2), atol=1e-18)
    assert abs(sweep.s[2, 0, 0]).u == pytest.approx(0.003)
    assert "at 1 of 3 points it gives none" in sweep.uncertainty_from


def test_a_negative_uncertainty_is_refused(tmp_path):
    with pytest.raises(InputError, match="line 2: an uncertainty is negative"):
        read(tmp_path, metas(FREQUENCY, random_s(1, 3, 1), u=("-0.002", "1")))


def test_k_does_not_shrink_covariances(tmp_path):
    with pytest.warns(FourtpWarning, match="`k` is not used"):
        sweep = read(tmp_path, sdatcv(FREQUENCY, random_s(1, 3, 1), cv={(1, 1): "4", (2, 2): "4"}), k=2)
    assert sweep.s[0, 0, 0].u == 2 + 2j


def noisy(ports, points=3):
    root = np.random.default_rng(ports).normal(size=(points, 2 * ports**2, 2 * ports**2)) * 1e-3
    return per_point(random_s(1, points, ports), None, "noise", covariance=root @ root.mT), root @ root.mT


@pytest.mark.parametrize("ports", [1, 2, 4])
def test_written_covariances_stand_where_the_format_puts_them(tmp_path, ports):
    s, expected = noisy(ports)
    fourtp.write_sweep(fourtp.Sweep(FREQUENCY, s), tmp_path / "out.sdatcv")
    names = (tmp_path / "out.sdatcv").read_text().splitlines()[5].split("\t")
    columns = dict(zip(names, np.loadtxt(tmp_path / "out.sdatcv", skiprows=6).T, strict=True))
    # Re S[1,n] has the index 2n(n − 1) + 1 in the file, and 2(n − 1) when counted row by row from 0.
    np.testing.assert_allclose(columns[f"CV[{2 * ports * (ports - 1) + 1},2]"], expected[:, 2 * (ports - 1), 1])
    assert np.array_equal(columns[f"S[1,{ports}] im"], s.value[:, 0, -1].imag)
    np.testing.assert_allclose(covariances(fourtp.read_sweep(tmp_path / "out.sdatcv").s), expected, atol=1e-18)


def test_a_large_file_leaves_out_the_mirrors(tmp_path, monkeypatch):
    monkeypatch.setattr("fourtp.io.sweeps.sdatcv._LARGE", 100)
    s, expected = noisy(2)
    fourtp.write_sweep(fourtp.Sweep(FREQUENCY, s), tmp_path / "out.sdatcv")
    assert (tmp_path / "out.sdatcv").read_text().count("CV") == 1 + 8 * 9 / 2
    np.testing.assert_allclose(covariances(fourtp.read_sweep(tmp_path / "out.sdatcv").s), expected, atol=1e-18)


@pytest.mark.parametrize(
    ("change", "lost"),
    [
        (lambda s: s * uncertain(1, 0.01, "gain"), "correlation across frequency"),
        (lambda s: s + s[[1, 2, 0]], "correlation across frequency"),
        (lambda s: s - s.mean(axis=0), "correlation across frequency"),
        (lambda s: s + per_point(np.zeros((3, 1, 1)), 0.01, "scatter", dof=4), "degrees of freedom"),
    ],
)
def test_what_sdatcv_cannot_hold_draws_a_warning(tmp_path, change, lost):
    s = change(noisy(2)[0])
    with pytest.warns(FourtpWarning, match=rf"cannot hold the {lost} of this sweep; end the name with \.json"):
        fourtp.write_sweep(fourtp.Sweep(FREQUENCY, s), tmp_path / "out.sdatcv")
    np.testing.assert_allclose(covariances(fourtp.read_sweep(tmp_path / "out.sdatcv").s), covariances(s), atol=1e-18)


def test_sdatcv_refuses_references_that_change_with_frequency(tmp_path):
    with pytest.raises(InputError, match="change with frequency"):
        fourtp.write_sweep(fourtp.Sweep(FREQUENCY, random_s(1, 3, 1), [[50], [51], [52]]), tmp_path / "out.sdatcv")


def test_touchstone_warns_that_it_drops_the_uncertainty_and_the_archive_keeps_it(tmp_path):
    sweep = fourtp.Sweep(FREQUENCY, noisy(2)[0] * uncertain(1, 0.01, "gain"))
    with pytest.warns(FourtpWarning, match=r"left out; end the name with \.json"):
        fourtp.write_sweep(sweep, tmp_path / "out.s2p")
    fourtp.write_sweep(sweep, tmp_path / "out.json")
    assert np.abs((read(tmp_path, (tmp_path / "out.json").read_bytes()).s - sweep.s).u).max() < 1e-15
