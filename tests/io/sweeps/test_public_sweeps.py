"""Other people's files, against scikit-rf."""

import warnings

import numpy as np
import pytest
import skrf
from helpers import public
from skrf.io.citi import Citi

import fourtp
from fourtp.uncertainty import covariance_matrix

REFUSED = {
    "mixed-mode": ["load_truemode_balbal.s4p", "ex_16.ts", "Example17.ts"],
    "no data": ["comments.s3p", "ex_1.ts", "Example5.s4p"],
    "several sweeps": ["test_2p_citi_3_ri.cti", "test_4p_citi.cti"],
}


def by_scikit_rf(path):
    if path.suffix == ".cti":
        return Citi(path).networks[0]
    return skrf.io.Touchstone(path)


def test_every_file_is_read_correctly_or_refused_with_its_cause():
    causes, read, warned = {name: cause for cause, names in REFUSED.items() for name in names}, 0, set()
    for path in sorted(public("touchstone").rglob("*.*")):
        if path.name in causes:
            with pytest.raises(fourtp.InputError, match=causes.pop(path.name)):
                fourtp.read_sweep(path)
            continue
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            sweep = fourtp.read_sweep(path)
            warned |= {path.name for _ in caught}
            other = by_scikit_rf(path)
        expected = other.s
        if np.any(other.z0.imag):
            expected = skrf.network.s2s(other.s, other.z0, "pseudo", other.s_def or "power")
        np.testing.assert_allclose(sweep.frequency, other.f, rtol=1e-15, err_msg=path.name)
        np.testing.assert_allclose(sweep.reference, other.z0, rtol=1e-15, err_msg=path.name)
        np.testing.assert_allclose(sweep.s, expected, rtol=1e-10, atol=1e-12, err_msg=path.name)
        read += 1
    assert (read, causes, warned) == (34, {}, {"double_option_line.s2p"})


def test_a_real_table_with_covariances():
    path = public("raw-vna/mismatch_female.csv")
    s = fourtp.read_sweep(path).s[:, 0, 0]
    columns = np.loadtxt(path, skiprows=1, delimiter=",")
    found = covariance_matrix(np.stack([s.real, s.imag], axis=-1))
    np.testing.assert_allclose(found.reshape(-1, 4), columns[:, 3:], rtol=1e-12)


def test_a_real_metas_table():
    path = public("material/rexolite_PAL.txt")
    columns, s = np.loadtxt(path, skiprows=1, encoding="utf-8").T, fourtp.read_sweep(path).s
    for first, (i, j) in zip(range(1, 17, 4), [(0, 0), (1, 0), (0, 1), (1, 1)], strict=True):
        size, phase = abs(s[:, i, j]), np.angle(s[:, i, j]) * 180 / np.pi
        np.testing.assert_allclose([size.value, size.u, phase.value, phase.u], columns[first : first + 4], rtol=1e-9)


def test_a_real_metas_table_with_nan():
    with pytest.warns(fourtp.FourtpWarning, match="line 2: .* at 1 of 601 points, first at 300 kHz"):
        u = fourtp.read_sweep(public("material/alumina_atm.txt")).s.u
    assert np.all(u[0].real >= u[1:].real) and np.all(u[0].imag >= u[1:].imag)
