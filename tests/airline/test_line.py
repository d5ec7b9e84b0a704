"""The line's model and renormalisation. The figures are those that were published for a 7 mm line."""

import numpy as np
import pytest
import skrf
from helpers import REFERENCE, random_s, table
from hypothesis import given
from hypothesis import strategies as st

import fourtp
from fourtp.airline import air_line, renormalized
from fourtp.airline.line import SIZES
from fourtp.haddad.line import Core, Dielectric, Tube, Wire
from fourtp.network.coaxial import lossless_beta

close = np.testing.assert_allclose
LINE, RHO = air_line("7mm"), "135 ± 12 nohm*m"


def test_the_reference_line(run):
    expected = table(REFERENCE / "airline-7mm.csv")
    frequency = ",".join(map(str, expected["frequency_hz"]))
    found = table(
        run("airline", "impedance", "--size", "7mm", "--resistivity", RHO, "--freq", frequency, "--format", "csv").out
    )
    assert list(found)[:5] == list(expected)
    for name, values in expected.items():
        close(found[name], values, rtol=1e-8)
    z0, gamma = found["z0_re_ohm"] + 1j * found["z0_im_ohm"], found["alpha_per_m"] + 1j * found["beta_per_m"]
    close(found["r_ohm_per_m"] + 2j * np.pi * found["frequency_hz"] * found["l_h_per_m"], z0 * gamma)
    close(found["g_siemens_per_m"] + 2j * np.pi * found["frequency_hz"] * found["c_f_per_m"], gamma / z0)


def test_the_published_figures():
    z0 = LINE.impedance(1e9, 135e-9)
    assert (round(z0.value.real, 3), round(z0.value.imag, 3)) == (50.075, -0.083)
    assert round(LINE.impedance(1e9, 0).value.real / np.log(7 / 3.04), 3) == 59.939
    assert round(np.degrees(lossless_beta(1e9)), 2) == 1201.22
    assert [round(2 * u, 3) for u in z0.real.budget().values()] in ([0.059, 0.052], [0.052, 0.059])
    assert round(2 * z0.real.budget()["line.inner_diameter"], 3) == 0.059
    assert round(fourtp.airline.normalised_error((135, 24), (139, 15)), 2) == 0.14


def test_it_agrees_with_schelkunoffs_core_where_both_hold():
    frequency, sigma = np.array([1e8, 3e8, 1e9]), 1 / 135e-9
    core = Core(Wire(1.0, 1.52e-3, sigma), Tube(3.5e-3, 6e-3, sigma), Dielectric())
    z, y = core.per_metre(2 * np.pi * frequency)
    close(LINE.per_metre(frequency, 135e-9).R.value, z.real, rtol=0.01)
    close(LINE.gamma(frequency, 135e-9).value, np.sqrt(z * y), rtol=3e-5)
    close(LINE.impedance(frequency, 135e-9).value, np.sqrt(z / y), rtol=5e-5)


@pytest.mark.parametrize("size", [*SIZES, "7 mm", "N", "Type N", "3,5", "APC-7", "1.0 mm"])
def test_every_size_is_a_50_ohm_line(size):
    assert air_line(size).impedance(1e9, 0).value.real == pytest.approx(50, abs=0.13)


def test_measured_diameters_and_their_faults(run):
    line = air_line(inner_diameter="3.0 ± 0.001 mm", outer_diameter="7.0 ± 0.001 mm")
    assert line.impedance(1e9, 0).value.real == pytest.approx(59.939 * np.log(7 / 3), rel=1e-5)
    for arguments, words in (
        (["--size", "8mm"], "choose from"),
        ([], "--size"),
        (["--size", "7mm", "--inner-diameter", "1.52mm"], "no radius"),
        (["--size", "7mm", "--freq", "0,1e9"], "0 Hz"),
        (["--size", "7mm", "--resistivity", "135"], "give its unit"),
    ):
        assert words in run("airline", "impedance", "--resistivity", RHO, *arguments, status=2).err
    err = run(
        "airline", "impedance", "--size", "7mm", "--resistivity", RHO, "--freq", "1kHz,30GHz", "--plot", "p.png"
    ).err
    assert "skin depth" in err and "higher mode" in err


@given(st.integers(0, 10**6), st.integers(1, 5))
def test_renormalisation_is_scikit_rfs_and_there_and_back_is_the_identity(seed, ports):
    sweep = fourtp.Sweep(np.linspace(1e8, 1e10, 5), random_s(seed, ports=ports, size=0.2))
    moved = renormalized(LINE, sweep, RHO)
    z0 = np.repeat(LINE.impedance(sweep.frequency, RHO).value[:, None], ports, axis=1)
    close(moved.s.value, skrf.network.renormalize_s(sweep.s, z0, 50, "pseudo"), atol=1e-12)
    back = renormalized(LINE, moved, RHO, reverse=True)
    close(back.s.value, sweep.s, atol=1e-14)
    assert abs(back.s.u).max() < 1e-15 < abs(moved.s.u).min()


def test_a_short_circuit_stays_one():
    moved = renormalized(LINE, fourtp.Sweep([1e8, 1e9], -np.ones((2, 1, 1))), RHO)
    close(moved.s.value, -1, atol=1e-15)
    assert abs(moved.s.u).max() < 1e-15


def test_the_archive_feeds_extract_and_fit_with_the_lines_uncertainty(run):
    resistor = fourtp.load_resistor("metas-1k")
    true = fourtp.simulate(resistor, "10MHz:2GHz:61")
    as_seen = true.renormalized(LINE.impedance(true.frequency, RHO).value[:, None])
    fourtp.write_sweep(fourtp.Sweep(true.frequency, as_seen.s), "raw.s4p")
    command = "airline", "renormalize", "--size", "7mm", "--resistivity", RHO
    run(*command, "raw.s4p", "-o", "a.json")
    z = abs(fourtp.extract(fourtp.read_sweep("a.json")).impedance(1))[30]
    close(z.value, abs(resistor.impedance(true.frequency[30], 1).value), rtol=1e-10)
    # The impedance scales with the reference.
    close(z.budget()["line.inner_diameter"] / z.value, 0.0296 / 50, rtol=0.02)
    assert z.budget("group")["VNA systematic"] > 0
    run("fit", "metas-1k", "a.json", "-o", "f.toml")
    assert "line.inner_diameter" in run("predict", "f.toml", "--budget", "--format", "csv").out
    assert "already" in run(*command, "a.json", "-o", "b.json", status=2).err
    assert "holds no uncertainty" in run(*command, "raw.s4p", "-o", "a.s4p").err
