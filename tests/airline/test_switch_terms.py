"""Switch terms in the wrong order are noticed, and those in the right order draw no word."""

from dataclasses import replace

import numpy as np
import pytest
import skrf
from helpers import ROOT, public

import fourtp
from fourtp.airline import trl_propagation

CASE = ROOT / "tests" / "data" / "cases" / "trl"
LENGTHS = {"a": "3 ± 0.002 mm", "b": "11 ± 0.002 mm", "c": "50 ± 0.002 mm"}
FORWARD, REVERSE = (fourtp.read_sweep(CASE / name) for name in ("fwd.s1p", "rev.s1p"))


def gamma(names, terms, change=lambda sweep: sweep):
    thru, *lines = (change(fourtp.read_sweep(CASE / f"{name}.s2p")) for name in ("thru", *names))
    lines = [(line, LENGTHS[name]) for line, name in zip(lines, names, strict=True)]
    return trl_propagation(thru, lines, switch_terms=terms, permittivity=2.1)


def noisy(size, seed):
    random = np.random.default_rng(seed)
    return lambda sweep: replace(sweep, s=sweep.s + size * random.normal(size=(*sweep.s.shape, 2)) @ [1, 1j])


def test_the_command_refuses_exchanged_terms(run):
    lines = [f"--line={CASE / name}.s2p={length}" for name, length in LENGTHS.items()]
    arguments = "airline", "gamma", "--thru", CASE / "thru.s2p", *lines, "--permittivity", "2.1"
    err = " ".join(run(*arguments, "--switch-terms", CASE / "rev.s1p", CASE / "fwd.s1p", status=2).err.split())
    assert "switch terms are exchanged" in err and "fwd.s1p as the forward term" in err


@pytest.mark.parametrize("names", ["abc", "a", "b", "c"])
def test_one_line_shows_the_order_too(names):
    found = gamma(names, (FORWARD, REVERSE))
    assert found.gamma.value.real == pytest.approx(0.5 * np.sqrt(found.frequency / 1e9), rel=1e-4)
    with pytest.raises(fourtp.InputError, match="are exchanged"):
        gamma(names, (REVERSE, FORWARD))


def test_no_terms_and_equal_terms_draw_no_word():
    gamma("abc", None)
    gamma("abc", (FORWARD, FORWARD))


def test_noise_turns_the_refusal_into_a_warning():
    with pytest.warns(fourtp.FourtpWarning, match="may be exchanged"):
        gamma("abc", (REVERSE, FORWARD), noisy(4e-3, 0))


@pytest.mark.parametrize("size", [1e-4, 2e-3, 1e-2])
def test_noise_does_not_speak_against_the_right_order(size):
    for seed in range(4):
        gamma("abc", (FORWARD, REVERSE), noisy(size, seed))


def test_terms_that_were_already_taken_off_are_not_called_exchanged():
    def corrected(sweep):
        networks = [each.to_network() for each in (sweep, FORWARD, REVERSE)]
        return replace(sweep, s=skrf.calibration.unterminate(*networks).s)

    with pytest.warns(fourtp.FourtpWarning, match="already taken them off"):
        gamma("abc", (FORWARD, REVERSE), corrected)


@pytest.mark.parametrize("millimetres", [[2.5], [50.0], [2.5, 10.0, 15.0, 50.0]])
def test_the_real_set(millimetres, run):
    folder = public("airline/mtrl_fr4_raw")
    lines = [f"--line={folder}/line_{str(n).replace('.', '_')}mm.s2p={n} ± 0.01 mm" for n in millimetres]
    arguments = "airline", "gamma", "--thru", folder / "line_0_0mm.s2p", *lines, "--permittivity", "3.5"
    terms = folder / "Gamma_21.s1p", folder / "Gamma_12.s1p"
    assert "reciprocal" not in run(*arguments, "--switch-terms", *terms).err
    assert "exchanged" in run(*arguments, "--switch-terms", *terms[::-1], status=2).err
