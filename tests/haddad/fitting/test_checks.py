"""What is checked before a fit, and how a fit fails."""

import re
from dataclasses import replace
from itertools import permutations
from pathlib import Path

import numpy as np
import pytest
from fit_studies import unseen_resistor
from helpers import random_s

import fourtp

RESISTOR = fourtp.load_resistor("metas-1k")
SWEEP = fourtp.simulate(RESISTOR, "9kHz:3GHz:61", seed=5)


def cabled(ports):
    """The sweep with P1 to P4 on these VNA ports."""
    back = np.argsort(ports)
    return replace(SWEEP, s=SWEEP.s[:, back][:, :, back])


@pytest.mark.parametrize("ports", [p for p in permutations((1, 2, 3, 4)) if p not in ((1, 2, 3, 4), (4, 3, 2, 1))])
def test_swapped_cabling_is_told_the_right_ports(ports):
    # Exchanging C1 and C2 at both ends still gives such a resistor, so that only draws a warning.
    with pytest.raises(fourtp.FourtpWarning if ports in ((2, 1, 4, 3), (3, 4, 1, 2)) else fourtp.InputError) as caught:
        fourtp.fit(RESISTOR, cabled(ports))
    assert ",".join(map(str, ports)) in re.findall(r"\d,\d,\d,\d", str(caught.value))


def test_the_advised_ports_give_the_same_fit():
    right, mended = fourtp.fit(RESISTOR, SWEEP), fourtp.fit(RESISTOR, cabled((3, 1, 4, 2)), ports=(3, 1, 4, 2))
    assert {check.outcome for check in mended.checks} == {"passed"}
    assert mended.parameters["C1.Cc"].value == pytest.approx(right.parameters["C1.Cc"].value, rel=1e-6, abs=0)


def test_a_large_resistance_does_not_pass_for_swapped_cabling():
    assert not any(unseen_resistor(seed, resistance=1e4)[0].warned for seed in (1, 3))


def other_sweeps():
    junk = random_s(1, 61, size=0.1)
    bent = SWEEP.s * np.exp(-3 * (SWEEP.frequency / 1e9) ** 0.5 * (SWEEP.frequency > 2e7))[:, None, None]
    return {
        "not reciprocal": (junk, 2),
        "not passive": (1.3 * SWEEP.s, 2),
        "resistance at low frequency": (fourtp.simulate(fourtp.load_resistor("metas-100"), SWEEP.frequency).s, 2),
        "sweep is of this resistor": (np.broadcast_to(np.eye(4), SWEEP.s.shape), 2),
        "cannot follow": (bent, 1),
    }


@pytest.mark.parametrize("words", other_sweeps())
def test_another_device_ends_with_a_reason_and_no_file(run, words):
    s, status = other_sweeps()[words]
    fourtp.write_sweep(replace(SWEEP, s=s), "x.s4p")
    assert words in run("fit", "metas-1k", "x.s4p", "-o", "f.toml", "--report", "r.html", status=status).err
    assert [path.name for path in Path().iterdir()] == ["x.s4p"]


def test_a_dc_resistance_that_is_slightly_wrong_draws_a_warning():
    quiet = fourtp.Vna(1e-6, 1e-5, 1e-5, 1e-5, 1e-14)
    sweep = fourtp.simulate(RESISTOR.with_inputs({"dc_resistance": 1005.0}), SWEEP.frequency, vna=quiet, seed=1)
    with pytest.warns(fourtp.FourtpWarning) as caught:
        fourtp.fit(RESISTOR, sweep, vna=quiet)
    assert any("check dc_resistance" in str(warning.message) for warning in caught)


def test_unlike_ends_are_noticed_and_can_be_fitted():
    near = RESISTOR.connectors
    far = replace(near, C1=replace(near.C1, Cc=1.7e-12, Ls=10.5e-9))
    truth = replace(RESISTOR, connectors=replace(near, B=far))
    sweep = fourtp.simulate(truth, "9kHz:3GHz:201", seed=1)
    with pytest.raises((fourtp.FourtpWarning, fourtp.JobError), match="`different_ends`"):
        fourtp.fit(RESISTOR, sweep, method="weighted")
    # The correlated fit's tolerances hold a difference of this size anyway.
    for method, different_ends in (("weighted", True), ("correlated", True), ("correlated", False)):
        fitted = fourtp.fit(RESISTOR, sweep, method=method, different_ends=different_ends).resistor
        for config in (1, 4):
            z = abs(fitted.impedance(2e8, config))
            assert abs(z.value - abs(truth.impedance(2e8, config).value)) < 3 * z.u < 0.003 * z.value


@pytest.mark.parametrize(
    ("name", "value", "cure"), [("P4.dRs", 8.0, "`different_ends`"), ("P2.line", 0.06, "`adapters`")]
)
def test_a_port_far_beyond_its_tolerance_draws_a_warning(name, value, cure):
    sweep = fourtp.simulate(RESISTOR.with_inputs({name: value}), "9kHz:3GHz:201", seed=1)
    with pytest.warns(fourtp.FourtpWarning) as caught:
        fourtp.fit(RESISTOR, sweep)
    assert any("far from the usual" in str(each.message) and cure in str(each.message) for each in caught)


def test_a_fitted_file_repeats_the_warnings_of_its_fit(run):
    fourtp.write_sweep(cabled((2, 1, 4, 3)), "x.s4p")
    run("fit", "metas-1k", "x.s4p", "-o", "f.toml")
    for arguments in (["f.toml"], ["metas-1k", "--connectors", "f.toml"]):
        assert "its fit warned that P2's connector" in run("predict", *arguments).err
