"""The probability of false acceptance, a CMC, errors in the analyser's own pair, and the plot of errors."""

from pathlib import Path

import mpmath
import numpy as np
import pytest
from analyser.exact import F, Plain, repeats
from scipy.stats import norm

import fourtp
from fourtp.analyser.specification import chance_beyond

pytestmark = [pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning"), pytest.mark.usefixtures("run")]
close = np.testing.assert_allclose
ALL = ("1 Hz", "1 GHz")


def limits(**sizes):
    return fourtp.Specification("limits", [fourtp.Limit(ALL, **sizes)])


@pytest.mark.parametrize(
    ("value", "u", "low", "high", "conforming"),
    [(-5.47, 0.05, -100, -5.40, 0.92), (509.7, 8.6, 490, 2000, 0.99), (13.6, 1.8, 12.5, 16.3, 0.66)],
)
def test_the_examples_of_jcgm_106_in_7_3_and_7_4(value, u, low, high, conforming):
    assert round(1 - chance_beyond(value - (low + high) / 2, u, np.inf, (high - low) / 2), 2) == conforming


def test_few_repeats_give_the_tails_of_students_t():
    result = fourtp.calibrate(Plain(), repeats(1000.2, 0.1), specification=limits(modulus="0.04 %"))
    u = 1e-4 / 2**0.5
    inside = mpmath.quad(lambda x: 3 / 8 * (1 + x**2 / 4) ** -2.5, [-6e-4 / u, 0, 2e-4 / u])
    close(result.view.columns["pfa_abs"], 1 - float(inside), rtol=1e-6)
    assert np.isnan(result.false_acceptance[:, 1]).all()
    assert result.view.tables()[0].columns["PFA / %"][0] == f"{100 * (1 - float(inside)):.2f}"


def test_the_risk_is_2_5_per_cent_at_the_guard_band_and_half_at_the_limit():
    errors = np.array([0, 1e-3 - 1.96e-4, 1e-3, -1e-3, 2e-3])
    result = fourtp.calibrate(Plain(u=1e-4), repeats(1000 * (1 + errors)), specification=limits(modulus="0.1 %"))
    close(result.false_acceptance[:, 0], [0, 0.025, 0.5, 0.5, 1], atol=1e-4)


def test_a_cmc_is_a_floor_for_u_in_the_verdict_the_risk_and_every_pair():
    Path("limits.toml").write_text('format = 1\n[[limit]]\nfrequency = ["1 Hz", "1 GHz"]\nmodulus = "0.1 %"\n')
    plain = fourtp.calibrate(Plain(u=2e-5), repeats(1000.75), specification="limits.toml")
    details = fourtp.Details(cmc=[fourtp.Limit(("1 kHz", "100 kHz"), "0.003 %/kHz"), fourtp.Limit(ALL, "1 ppm")])
    (result,) = fourtp.JointCalibration([plain], _details=details)
    own = 1.96 * 2e-5 * 1.00075
    close(result.expanded[:, 0], [own, 3e-4, 3e-3, own, own], rtol=1e-4)
    assert result.verdicts == ["pass", "conditional pass", "conditional pass", "pass", "pass"]
    assert result.false_acceptance[1, 0] == pytest.approx(norm.sf(2.5e-4 / (3e-4 / 1.96)), rel=1e-3)
    close(result.view.columns["expanded_error_re_ohm"], 1000 * result.expanded[:, 0], rtol=1e-3)
    close(result.view.columns["k_abs"], 1.96, rtol=1e-4)
    fourtp.save_calibration(result, "cal.json")
    assert fourtp.load_calibration("cal.json")[0].verdicts == result.verdicts


def test_a_capacitors_errors_are_given_in_cp_and_d():
    rows = [f"{f:.0f},{100.02 + 0.001 * step:.4f},{0.0003 + 1e-5 * step:.6f}" for step in range(-2, 3) for f in F]
    Path("c.csv").write_text("\n".join(["Frequency (Hz),Cp (pF),D", *rows]))
    result = fourtp.calibrate(Plain(farads=100e-12, u=2e-5), "c.csv", specification=limits(modulus="1 nS*|Z| + 0.1 %"))
    columns = result.view.columns
    close(columns["error_cp_f"], 0.02e-12, rtol=1e-5)
    close(columns["error_d"], 2e-4, rtol=1e-5)
    close(columns["expanded_error_cp_f"], 100e-12 * result.expanded[:, 0], rtol=1e-3)
    close(columns["expanded_error_d"], result.expanded[:, 1], rtol=1e-3)
    close(result.limits[:, 0], 1e-3 + 1e-9 / (2 * np.pi * F * 100e-12))
    pair = result.view.tables()[1]
    assert pair.title == "Errors in Cp and D against plain"
    assert pair.columns["Error in Cp / fF"][0].startswith("20.0 ± 4.")

    fourtp.save_calibration(result, "cal.json")
    assert fourtp.load_calibration("cal.json")[0].view.tables()[1] == pair
    assert {"rp_ohm", "cp_f", "d"} <= fourtp.correct("cal.json", "c.csv").view.columns.keys()
    with pytest.raises(fourtp.InputError, match="needs a dc resistance"):
        fourtp.calibrate(Plain(farads=100e-12), "c.csv", show="ac-dc")


def test_parts_per_million_take_as_much_room_in_the_plot_as_per_cent():
    errors = np.array([3e-6, -2e-5, 1e-4, 2e-3, 2e-2])
    result = fourtp.calibrate(Plain(u=1e-6), repeats(1000 * (1 + errors)), specification=limits(modulus="0.3 %/MHz"))
    axes = result.plot().axes[0]
    heights = (axes.transScale + axes.transLimits).transform([(1e3, y) for y in (0, 3e-4, 2e-3, 0.2, 2)])[:, 1]
    assert heights[1] - heights[0] > 0.02 and heights[2] - heights[1] > 0.7 * (heights[4] - heights[3])
    right = axes.figure.axes[2]
    ppm = dict(zip([label.get_text() for label in right.get_yticklabels()], right.get_yticks(), strict=True))
    assert heights[1] < ppm["10"] < heights[2] < ppm["100"] < ppm["1000"] < heights[3] < ppm["10000"] < heights[4]
    assert len(axes.lines[1].get_xdata()) > 100  # a formula's limit is a curve


def test_a_cmc_above_the_limit_warns_and_no_pair_is_rounded_below_it():
    plain = fourtp.calibrate(Plain(farads=1e-10), repeats(0.9999 / (2j * np.pi * F * 1e-10)), show="Cp-D")
    judged = fourtp.calibrate(Plain(), repeats(1000.0), specification=limits(modulus="0.03 %"), guard_band=0)
    details = fourtp.Details(cmc=[fourtp.Limit(ALL, "0.0312 %", "0.111 mrad")])
    together = fourtp.JointCalibration([plain, judged], _details=details)
    assert sum("the CMC exceeds the limit at 5 points" in each for each in together.warnings) == 1
    cells = together.view.tables()[1].columns
    assert [cells[name][0].split()[-1] for name in cells if name.startswith("Error in")] == ["32", "0.00012"]


def test_a_limit_that_anything_would_meet_warns():
    result = fourtp.calibrate(Plain(), repeats(1000.0), specification=limits(modulus="0.1 % + 2 Mohm/|Z|"))
    assert any("check the units of its terms" in each for each in result.warnings)
