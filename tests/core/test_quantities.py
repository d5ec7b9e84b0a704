import numpy as np
import pytest

from fourtp import InputError
from fourtp.core.units import format_si, parse_frequencies, parse_quantity


@pytest.mark.parametrize(
    "text",
    [
        "237.5 ± 1 mm",
        "237.5 +/- 1 mm",
        "237.5+-1mm",
        "237.5(10) mm",
        "237.5(1.0) mm",
        "2.375(10)e-1 m",
        "(237.5 ± 1) mm",
        "237,5 ± 1 mm",
        "(237.5 ± 1) × 10⁻³ m",
        "2.375(10)·10^2 mm",
        "237.5 mm ± 1000 µm",
        "237.5 mm ± 1000 μm",
        "23.75 ± 0.1 cm",
        "0.2375 ± 0.001",
        "237.5\u00a0±\u202f1 MM",
        "237.5 ± 1 millimetre",
    ],
)
def test_ways_to_write_one_length(text):
    assert parse_quantity(text, "m")[:2] == (0.2375, 0.001)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("1 kΩ", "ohm", (1e3, 0)),
        ("1 k\u2126", "ohm", (1e3, 0)),
        ("1 kOhm ± 2 ppm", "ohm", (1e3, 2e-3)),
        ("1 KOHM", "ohm", (1e3, 0)),
        ("1 mohm", "ohm", (1e-3, 0)),
        ("1 MOhm", "ohm", (1e6, 0)),
        ("200 mhz", "Hz", (2e8, 0)),
        ("135 nΩ·m", "ohm*m", (135e-9, 0)),
        ("1.7 uohm cm", "ohm*m", (1.7e-8, 0)),
        ("59.6 MS/m ± 10 %", "S/m", (59.6e6, 5.96e6)),
        ("17 ppm/K", "1/K", (17e-6, 0)),
        ("1.7 x 10^-5 K⁻¹", "1/K", (17e-6, 0)),
        ("2 inch", "m", (0.0508, 0)),
        (5, "m", (5, 0)),
    ],
)
def test_units(text, unit, expected):
    assert parse_quantity(text, unit)[:2] == pytest.approx(expected, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("237.5 kg", "m", "not a unit of a length"),
        ("10 ns", "S", "not a unit of a conductance"),
        ("1,000 ohm", "ohm", "ambiguous"),
        ("1 MOHM", "ohm", "ambiguous"),
        ("1 000 ohm", "ohm", "not a resistance"),
        ("10³ ohm", "ohm", "not a unit"),
        ("1 ± -1 mm", "m", "negative uncertainty"),
        ("1e999", "m", "not a finite number"),
        ("1 m**9**9**9", "m", "not a unit"),
        ("100 rad/s", "Hz", "not a unit"),
        (float("nan"), "m", "not a length"),
        (True, "m", "not a length"),
    ],
)
def test_refusals(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(text, unit)


def test_frequencies():
    assert list(parse_frequencies("20,100,1MHz, 2e8")) == [20, 100, 1e6, 2e8]
    np.testing.assert_allclose(parse_frequencies("1kHz:1MHz:4"), [1e3, 1e4, 1e5, 1e6])
    assert list(parse_frequencies("0:1 GHz:3:lin")) == [0, 5e8, 1e9]


@pytest.mark.parametrize("text", ["", "-1", "0:1e6:5", "2:1:5", "1:2", "1:2:1", "1:2:2.5", "1:2:2000000000", "1 ± 1"])
def test_impossible_frequencies(text):
    with pytest.raises(InputError):
        parse_frequencies(text)


@pytest.mark.parametrize(("value", "digits", "text"), [(999.96e6, 3, "1 GHz"), (2e8, 2, "200 MHz"), (0, 6, "0 Hz")])
def test_prefixes(value, digits, text):
    assert format_si(value, "Hz", digits) == text
