import numpy as np
import pytest

from fourtp import InputError
from fourtp.core import format_si, parse_frequencies, parse_quantity, parse_temperature
from fourtp.report.cells import column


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
        ("17e-6 1/K", "1/K", (17e-6, 0)),
        ("17 PPM/C", "1/K", (17e-6, 0)),
        ("10 ppm/°F", "1/K", (18e-6, 0)),
        ("0.5 ppm per year", "1/year", (5e-7, 0)),
        ("1 kohm ± 20 ppb", "ohm", (1e3, 2e-5)),
        ("2 Mohm*m", "ohm*m", (2e6, 0)),
        ("3 µΩ/Ω", "", (3e-6, 0)),
        ("3 mV/V", "", (3e-3, 0)),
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
        ("100 cycle/s", "Hz", "not a unit"),
        ("100 deg/s", "Hz", "not a unit"),
        ("100 kBq", "Hz", "not a unit"),
        ("5 mHz", "m", "not a unit"),
        ("2.1 rad", "", "not a unit"),
        ("2.1 ± 1 percent", "", "ambiguous"),
        ("0.1 % ± 5 ppm", "", "ambiguous"),
        ("237.5 mm (k=2)", "m", "no uncertainty"),
        ("236 to 239 mm, k = 2", "m", "no uncertainty"),
        ("237.5 ± 2 mm (k=0)", "m", "between 1 and 15"),
        ("237.5 ± 2 mm (k=95)", "m", "between 1 and 15"),
        ("237.5 ± 2 mm, k=2, k=3", "m", "is unclear"),
        ("237.5 ± 2 mm (k=two)", "m", "is unclear"),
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


@pytest.mark.parametrize(
    ("text", "u", "dof"),
    [
        ("1000 ± 0.002 ohm (k=2)", 0.001, np.inf),
        ("1000 ± 0.002 ohm, k = 2", 0.001, np.inf),
        ("(1000 ± 0.002) Ω [K = 2]", 0.001, np.inf),
        ("1000.000(2) ohm (k=2)", 0.001, np.inf),
        ("1 kohm ± 2 ppm (k=2)", 0.001, np.inf),
        ("1000 ± 0.00213 ohm k=2.13", 0.001, np.inf),
        ("1000 ± 0,00213 ohm; k=2,13", 0.001, np.inf),
        ("1000 ± 0.00257 ohm (k=2.57, 5 dof)", 0.001, 5),
        ("1000 ± 0.00257 ohm (k=2.57), 5 dof", 0.001, 5),
        ("1000 ± 0.00257 ohm, 5 dof (k=2.57)", 0.001, 5),
        ("1000 ± 0.00257 ohm, 5 dof, k=2.57", 0.001, 5),
    ],
)
def test_an_expanded_uncertainty_is_divided_by_its_coverage_factor(text, u, dof):
    assert parse_quantity(text, "ohm") == (1000, u, dof, False)


@pytest.mark.parametrize(
    "text",
    [
        "23 ± 0.1 °C (k=2)",
        "296.15 ± 0.1 K, k=2",
        "23 ± 0.1 (K=2)",
        "23 °C ± 50 mK",
        "296.15 K ± 0.05 °C",
        "23 ± 0.05 ºC",
    ],
)
def test_ways_to_write_one_temperature(text):
    assert parse_temperature(text)[:2] == (23, 0.05)


@pytest.mark.parametrize("text", ["23 °C ± 1 %", "0 °C to 280 K", "100 K ± 0.1 °C", "73 °F", "23 ± 50 mK"])
def test_a_temperature_on_an_unclear_scale_is_refused(text):
    with pytest.raises(InputError):
        parse_temperature(text)


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (3.2e-13, "rad", "3.2e-13 rad"),
        (3e-10, "Ω/Ω", "3.0e-10 Ω/Ω"),
        (-4e-17, "ohm/ohm", "-4.0e-17 Ω/Ω"),
        (9.999e-10, "rad", "1.0 nrad"),
        (3.2e-13, "s", "320 fs"),
    ],
)
def test_angles_and_ratios_have_no_prefix_below_nano(value, unit, text):
    assert format_si(value, unit, 2, keep_zeros=True) == text


def test_nor_have_their_columns():
    assert column("θ", np.array([3.2e-13]), "rad", np.array([1e-14])) == {"θ / rad": ["3.20e-13 ± 0.10e-13"]}
