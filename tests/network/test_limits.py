"""Limits as makers write them, and the pairs with D and Q."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fourtp
from fourtp.network.limits import limit_in_words, loosest, tightest
from fourtp.network.pairs import DISPLAYS, IMPEDANCE_FROM

ALL = ("1 Hz", "1 GHz")
F, Z = np.array([4e6]), np.array([20.0])


def at(text, part="modulus", f=F, z=Z):
    return np.nanmax(tightest([fourtp.Limit(ALL, **{part: text})], f, z))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.08 % + 0.03 %/MHz", 20e-4),
        ("±(0,08 + 0,03/MHz) %", 20e-4),
        ("800 ppm + 300 ppm per MHz", 20e-4),
        ("0.08%+0.03%*f/MHz", 20e-4),
        ("0.08 % + 0.3 %/10 MHz", 20e-4),
        ("0.11 % + 0.03 %/MHz × (f − 1 MHz)", 20e-4),
        ("0.03 %/MHz", 12e-4),
        ("0.1 % × (f/2 MHz)²", 4e-3),
        ("0.01 %/MHz^2", 16e-4),
        ("0.1 %/√MHz", 2e-3),
        ("0.1 % * sqrt(f/MHz)", 2e-3),
        ("0.1 % * 100 kHz/f", 25e-6),
        ("0.1 % + 2 mΩ/|Z|", 11e-4),
        ("0.1 % + 2 mohm / Zx", 11e-4),
        ("0.1 % + 5 µS·|Z|", 11e-4),
        ("0.1 % + 5 uS |Z|", 11e-4),
        ("0.1 % + |Z|/200 kohm", 11e-4),
        ("[0.1 + (2 mohm/Z + 5 uS x Z) x 100] %", 12e-4),
        ("(1 mohm + 0.5 mohm/MHz)/|Z| + (1 uS + 1 uS/MHz)*|Z|", 2.5e-4),
        ("1 nH*ω/|Z| + 1 pF*w*|Z|", 8e6 * math.pi * (1e-9 / 20 + 20e-12)),
        ("0.1 % + 2πf·1 pF·|Z|", 1e-3 + 8e6 * math.pi * 20e-12),
        ("50 µΩ/Ω + 2µΩ/Ω/MHz + 1 mF/F", 1058e-6),
        ("0.1 % + (2 mΩ/|Zx| + 5 µS×|Zx|) × 100 %", 12e-4),
        ("0.1 % + (600 + 100*f/MHz) µΩ/|Z|", 10.5e-4),
        ("0.01 dB + 1e-3 %/MHz", 1 - 10 ** (-0.01 / 20) + 4e-5),
    ],
)
def test_spellings(text, value):
    assert at(text) == pytest.approx(value, rel=1e-12)


def test_a_phase_takes_angles():
    assert at("0.05° + 0.01 deg/MHz + 0.1 mrad + 2 mohm/|Z|", "phase") == pytest.approx(math.radians(0.09) + 2e-4)


@pytest.mark.parametrize(
    ("text", "part", "words"),
    [
        ("0.08 + 0.03 %/MHz", "modulus", "has no unit"),
        ("0.08 % + 0.03/MHz", "modulus", "has no unit"),
        ("0.08 % + 0.03 % * f", "modulus", "hertz of a term do not cancel"),
        ("0.08 % + 2 mohm", "modulus", "ohms of a term do not cancel"),
        ("0.08 % + 1 nS/|Z|", "modulus", "ohms of a term do not cancel"),
        ("0.08 % + 1 ns*|Z|", "modulus", "ohms of a term do not cancel"),
        ("0.08 % + (2 mΩ/|Zx| + 1 nS×|Zx|) × 100", "modulus", "put % after that factor"),
        ("0.08 % + 100*2 mohm/|Z|", "modulus", "put % after that factor"),
        ("0.05 deg + 2 mohm/|Z| * 180/π", "phase", "put deg after that factor"),
        ("0.05 deg + 57.3 * 2 mohm/|Z|", "phase", "put deg after that factor"),
        ("0.08 % + 0.2 nH/|Z|", "modulus", "lacks its frequency"),
        ("0.08 % + 1 pF*|Z|", "modulus", "lacks its frequency"),
        ("0.08 % + 2 MOHM/|Z|", "modulus", "ambiguous"),
        ("0.08 % + 0.1 deg", "modulus", "does not suit the modulus"),
        ("0.1 deg + 0.03 %/MHz", "phase", "does not suit the phase"),
        ("(0.08 % + 0.03 %/MHz) %", "modulus", "does not suit"),
        ("80 % + 0.03 %/MHz", "modulus", "far too large"),
        ("0.08 % + 0.03 %/MHz f", "modulus", "unclear whether"),
        ("0.08 % + 1 000 ppm", "modulus", "out of place"),
        ("0.08 % + 0.03 %/MHz ± 0.01 %", "modulus", "out of place"),
        ("(0.08 % + 0.03 %/MHz", "modulus", "missing at the end"),
        ("0.08 %/(1 + f/MHz)", "modulus", "neither a divisor"),
        ("0.08 % + 1 %/0", "modulus", "no finite number"),
        ("0.08 % * (f/MHz)^9^9", "modulus", "power"),
        ("0.08 % + exp(f/MHz)", "modulus", "check its spelling"),
        ("0.1 % + " * 40, "modulus", "longer than 200"),
        ("0.08 % - 0.03 %/MHz", "modulus", "no positive value at 4 MHz"),
    ],
)
def test_what_is_unclear_or_wrong_is_refused(text, part, words):
    with pytest.raises(fourtp.InputError, match=words):
        at(text, part)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from([*"+-*/^()%fZ02", "0.1", "1e300", "MHz", "ohm", "sqrt", "dB"]), max_size=12))
def test_any_text_gives_a_positive_limit_or_a_refusal(tokens):
    try:
        value = at(" ".join(["0.1 %", *tokens]))
    except fourtp.InputError:
        return
    assert 0 < value < math.inf


def test_a_file_names_the_limit_that_is_wrong(tmp_path):
    (tmp_path / "s.toml").write_text(
        'format = 1\n[[limit]]\nfrequency = ["1 Hz", "1 GHz"]\nmodulus = "0.1 % + 2 mohm"\n'
    )
    with pytest.raises(fourtp.InputError, match=r"s.toml: limit\[1\].modulus: in .* the ohms"):
        fourtp.load_specification(tmp_path / "s.toml")


def test_where_ranges_overlap_a_limit_is_the_tighter_and_a_cmc_the_looser():
    limits = [fourtp.Limit(ALL, "0.03 %/MHz"), fourtp.Limit(ALL, "0.1 %", "1 mrad", ("1 ohm", "1 kohm"))]
    np.testing.assert_allclose([tightest(limits, F, Z), loosest(limits, F, Z)], [[[1e-3, 1e-3]], [[12e-4, 1e-3]]])
    assert limit_in_words(limits[1]) == "1 Hz to 1 GHz, 1 Ω to 1 kΩ: |Z| 0.1 %; phase 1 mrad"


@pytest.mark.parametrize("main", ["Cp", "Cs", "Lp", "Ls"])
@pytest.mark.parametrize("loss", ["D", "Q"])
def test_pairs_with_d_and_q_hold_the_elements_of_their_circuit(main, loss):
    w, element, d = 1e6, 1e-9, 0.2
    reactance = 1j * w * element if main[0] == "L" else 1 / (1j * w * element)
    z = reactance + d * abs(reactance) if main[1] == "s" else 1 / (1 / reactance + d / abs(reactance))
    values = element, d if loss == "D" else 1 / d
    assert [each.of(z, w, None) for each in DISPLAYS[f"{main}-{loss}"]] == pytest.approx(values, rel=1e-12, abs=0)
    assert IMPEDANCE_FROM[f"{main}-{loss}"](*values, w) == pytest.approx(z, rel=1e-12, abs=0)
