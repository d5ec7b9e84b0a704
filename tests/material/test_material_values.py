"""Known specimens come back, on the right branch, and what cannot be known is refused."""

import numpy as np
import pytest
from helpers import REFERENCE, public
from hypothesis import given
from hypothesis import strategies as st
from material.specimens import AIR, BAND, extracted, measured, specimen
from scipy.constants import c

from fourtp import InputError, JobError, Sweep, read_sweep

PLACE = {"before": 0.012, "after": 0.018}


def test_nrw_gives_back_the_reference_specimen():
    sweep = read_sweep(REFERENCE / "specimen.s2p")
    for place in (PLACE, {"line_length": 0.05}, {"line_length": 0.05, "after": 0.018}):
        result, warned = extracted(sweep, 0.02, method="nrw", **place)
        assert np.abs(result.permittivity.value - (6.2 - 0.3j)).max() < 1e-8
        assert np.abs(result.permeability.value - (1.8 - 0.25j)).max() < 1e-8
        assert (result.before.value, result.after.value) == pytest.approx((0.012, 0.018), abs=1e-10)
        assert not warned


def test_the_default_method_needs_the_reference_specimens_mu():
    sweep = read_sweep(REFERENCE / "specimen.s2p")
    result, warned = extracted(sweep, 0.02, **PLACE)
    assert "contradict µr = 1 " in warned and "ok" not in result.status
    result, warned = extracted(sweep, line_length=0.05, mu="1.8-0.25j")
    assert np.abs(result.permittivity.value - (6.2 - 0.3j)).max() < 1e-8 and not warned


@given(st.floats(1.1, 80), st.floats(0, 0.05), st.floats(0.002, 0.04), st.floats(0, 1))
def test_the_default_method_is_exact_wherever_the_specimen_sits(real, tangent, length, place):
    eps, air = real * (1 - 1j * tangent), 0.06 - length
    sweep = specimen(eps, 1, length, air * place, air * (1 - place), BAND[::4])
    result, warned = extracted(sweep, length, line_length=0.06)
    assert np.abs(result.permittivity.value / eps - 1).max() < 1e-6 and not warned


def test_half_wavelengths_upset_nrw_alone():
    half_waves = c / (2 * 0.05 * 2.05**0.5) * np.arange(1, 6)
    frequency = np.union1d(BAND[5:], half_waves)
    sweep = measured(specimen(2.05 - 0.0004j, length=0.05, frequency=frequency), 1)
    result, warned = extracted(sweep, 0.05, **PLACE)
    assert np.abs(result.permittivity.value - 2.05).max() < 0.02 and not warned
    result, warned = extracted(sweep, 0.05, method="nrw", **PLACE)
    error = np.abs(result.permittivity.value - 2.05)
    assert "half wavelengths" in warned and result.unstable[np.isin(frequency, half_waves)].all()
    assert error[result.unstable].max() > 0.5 and error[~result.unstable].max() < 0.06
    assert result.unstable.mean() < 0.35


@pytest.mark.parametrize("method", ["baker-jarvis", "nrw"])
def test_an_empty_line_holds_standard_air(method):
    result, _ = extracted(specimen(AIR), 0.02, method=method, **PLACE)
    assert np.abs(result.permittivity.value[~result.unstable] - AIR).max() < 1e-9


SWEEPS = {
    "starts high": np.linspace(9e9, 12e9, 31),
    "several turns a step": np.array([1.1e9, 4.3e9, 8.9e9, 12e9, 17.7e9]),
    "logarithmic": np.geomspace(1e5, 18e9, 21),
    "with a gap": np.r_[np.linspace(0.1e9, 1e9, 40), np.linspace(15e9, 16e9, 40)],
    "falling": BAND[::-1],
}


@pytest.mark.parametrize("method", ["baker-jarvis", "nrw"])
@pytest.mark.parametrize("kind", SWEEPS)
def test_the_branch_is_found(kind, method):
    rising = specimen(4.4 - 0.02j, length=0.1, frequency=np.sort(SWEEPS[kind]))
    order = np.argsort(np.argsort(SWEEPS[kind]))
    result, _ = extracted(measured(Sweep(rising.frequency[order], rising.s[order]), 2), 0.1, method=method, **PLACE)
    steady = result.permittivity[result.status == "ok"]
    assert len(steady) > 2 and np.all(np.abs(steady.value - (4.4 - 0.02j)) < 4 * np.abs(steady.u))


def test_dispersive_specimens():
    water = 5.2 + 73 / (1 + 1j * BAND / 19e9)
    result, warned = extracted(specimen(water, length=0.005), 0.005, **PLACE)
    assert np.abs(result.permittivity.value / water - 1).max() < 1e-8 and not warned
    frequency = np.geomspace(1e6, 6e9, 101)
    ferrite = 1 + 800 / (1 + 1j * frequency / 8e6)
    result, _ = extracted(specimen(12 - 0.1j, ferrite, 0.006, frequency=frequency), 0.006, method="nrw", **PLACE)
    assert np.abs(result.permeability.value / ferrite - 1).max() < 1e-8


@pytest.mark.parametrize("frequency", [[10e9], np.linspace(10e9, 10.02e9, 5), np.arange(1, 13) * 1e9])
def test_an_open_branch_is_refused_and_an_estimate_settles_it(frequency):
    sweep = specimen(9 - 0.3j, 2 - 0.05j, 0.09, frequency=np.array(frequency))
    with pytest.raises(InputError, match=r"is open.*`estimate`"):
        extracted(sweep, 0.09, method="nrw", **PLACE)
    result, _ = extracted(sweep, 0.09, method="nrw", estimate=9.1, **PLACE)
    assert np.abs(result.permittivity.value - (9 - 0.3j)).max() < 1e-8


def test_a_narrow_band_beside_a_sharp_resonance_is_right_or_refused():
    random, answered = np.random.default_rng(0), 0
    for seed in range(130):
        eps, length, top = random.uniform(5, 100), random.uniform(0.01, 0.04), random.choice([8e9, 18e9])
        frequency = np.linspace(top * random.choice([0.9, 0.95, 0.97, 0.99]), top, 41)
        try:
            sweep = measured(specimen(eps * (1 - 0.001j), 1, length, frequency=frequency), seed)
            result, _ = extracted(sweep, length, **PLACE)
        except InputError:
            continue
        answered += 1
        assert np.nanmedian(np.abs(result.permittivity.value / eps - 1)) < 0.03
    assert answered > 30


def test_an_estimate_decides_only_what_it_can():
    with pytest.raises(InputError, match="closer to one of them"):
        extracted(specimen(9, 2, 0.09, frequency=np.array([10e9])), 0.09, method="nrw", estimate=9.35, **PLACE)
    result, warned = extracted(specimen(2.5), 0.02, estimate=40, **PLACE)
    assert np.allclose(result.permittivity.value, 2.5) and "far from the estimate" in warned


def test_the_reflection_settles_a_sweep_whose_phase_has_aliases():
    sweep = specimen(30, length=0.09, frequency=np.arange(1, 13) * 1e9)
    assert np.allclose(extracted(sweep, 0.09, **PLACE)[0].permittivity.value, 30)
    result, warned = extracted(specimen(2.5, length=0.09, frequency=sweep.frequency), 0.09, method="nrw", **PLACE)
    assert np.allclose(result.permittivity.value, 2.5) and "gives µr = 1 is taken" in warned


@pytest.mark.parametrize("eps", [2.05 - 0.0004j, 9.8 - 0.001j, 3 + 9 / (1 + 1j * BAND / 4e9)])
@pytest.mark.parametrize("known", [{}, {"before": 0.012}, {"length": 0.022, "solve_length": True}])
def test_unknown_lengths_are_recovered(eps, known):
    result, warned = extracted(specimen(eps), line_length=0.05, **known)
    lengths = result.before.value, result.length.value, result.after.value
    assert lengths == pytest.approx((0.012, 0.02, 0.018), abs=1e-9) and "length" in result.solved
    assert np.abs(result.permittivity.value / eps - 1).max() < 1e-7 and not warned


def test_lengths_that_the_sweep_does_not_show():
    with pytest.raises(JobError, match="give `length`"):
        extracted(measured(specimen(2.5, length=0.003, frequency=BAND / 20), 1), line_length=0.033)
    with pytest.raises(JobError, match="both fit"):
        extracted(
            measured(specimen(1.07 - 0.017j, 1, 0.089, 0, 0.0275, np.linspace(2.91e9, 3e9, 41)), 1), line_length=0.1165
        )
    with pytest.raises(JobError, match="with this µr"):
        extracted(specimen(6, 2), line_length=0.05)
    result, _ = extracted(measured(specimen(AIR), 1), 0.02, line_length=0.05)
    assert result.before is None and result.solved == ()
    with pytest.raises(InputError, match="where the specimen sits"):
        extracted(measured(specimen(AIR), 1), 0.02, line_length=0.05, method="nrw")


def test_the_empty_lines_sweep_takes_off_wall_loss_and_a_wrong_line_length():
    sweep, empty = specimen(2.05 - 0.001j, wall=0.1), specimen(AIR, wall=0.1)
    without, _ = extracted(sweep, 0.02, line_length=0.05)
    result, warned = extracted(sweep, line_length=0.05, empty=empty)
    loss = [-np.median(each.permittivity.value.imag) for each in (without, result)]
    assert loss[0] > 0.005 and loss[1] == pytest.approx(0.001, abs=2e-4) and not warned
    assert result.length.value == pytest.approx(0.02, abs=1e-5)
    result, warned = extracted(sweep, 0.02, line_length=0.053, empty=empty)
    assert "not that of 53 mm of empty line" in warned
    assert np.abs(result.permittivity.value.real[20:] - 2.05).max() < 0.002


def test_rexolite():
    sweep = read_sweep(public("material/rexolite_PAL.txt"))
    result, warned = extracted(sweep, 0.14989)
    eps = result.permittivity[(sweep.frequency >= 1e9) & (sweep.frequency <= 6e9)]
    assert np.abs(eps.value.real / 2.475 - 1).max() < 0.001 and np.abs(np.diff(eps.value.real)).max() < 0.0005
    assert np.all(np.abs(eps.value.imag + 0.002) < 0.001) and not warned
    assert list(eps.real.budget("group")) == ["sweep file"]
    assert "contradict µr = 1.1" in extracted(sweep, 0.14989, mu=1.1)[1]
    result, warned = extracted(sweep, line_length=0.14989)
    assert abs(result.length.value - 0.14989) < 3 * result.length.u < 0.0012 and not warned
    for rows in (slice(7, None, 60), slice(300, 420)):
        part, _ = extracted(Sweep(sweep.frequency[rows], sweep.s[rows]), 0.14989)
        assert np.abs(part.permittivity.value.real - 2.475).max() < 0.01
