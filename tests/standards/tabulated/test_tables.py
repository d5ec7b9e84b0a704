"""A standard from the table of someone else's certificate, against closed forms."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose as close

import fourtp
from fourtp.jobs.standards import load_standard
from fourtp.network.pairs import DISPLAYS, IMPEDANCE_FROM
from fourtp.standards.standard import ITS_CERTIFICATE, ITS_DATE, SERIAL_NUMBER
from fourtp.standards.tabulated.between import Between
from fourtp.uncertainty import per_point, uncertain

HEAD = 'format = 1\nname = "100 pF"\nserial_number = "C-7"\ncertificate = "X 12"\ndate = 2026-01-01\n'
CAPACITOR = f"""{HEAD}pair = "Cp-D"
k = 2
rows = [
  ["1 kHz", "100.0012 ± 0.0005 pF", "(12 ± 10)e-6"],
  ["1 MHz", "100.0100 ± 0.0030 pF", "0.00002 ± 0.00002"],
  ["10 MHz", "100.80 ± 0.09 pF (k=3)", "0.0003 ± 0.0001"],
]
"""
PORTS = "".join(
    f'[{side}_port]\nresistance = "0.1 ± 0.1 ohm (k=1)"\ninductance = "{size} ± 2 nH (k=2)"\n'
    for side, size in (("hp", 20), ("lc", 35))
)
DECADES = np.array([1e3, 1e4, 1e5, 1e6, 2e6, 5e6, 1e7, 1.3e7])
pytestmark = pytest.mark.usefixtures("run")  # for its empty folder


def table(text=CAPACITOR, name="c.toml", **options):
    Path(name).write_text(text, encoding="utf-8")
    return load_standard(name, **options)


def table_of(f, z, u, pair="Z-theta", more="", **options):
    """`u` is relative, and the same for both parameters of Z-theta."""
    rows = []
    for frequency, value, size in zip(f, z, np.broadcast_to(u, f.shape), strict=True):
        cells = []
        for each in DISPLAYS[pair]:
            x = float(each.of(value, 2 * np.pi * frequency, None))
            cells.append(f"{x!r} ± {size * (1 if each.unit == 'rad' else abs(x)):.6e} {each.unit}")
        rows.append(str([float(frequency), *cells]))
    return table(f'{HEAD}pair = "{pair}"\nk = 1\nrows = [{", ".join(rows)}]\n{more}', **options)


def capacitance(z, f):
    return (1 / z).imag / (2 * np.pi * f)


def polar(z):
    return np.stack([np.log(abs(z)), np.angle(z)])


def test_the_rows_come_back_with_their_standard_uncertainties():
    standard, f = table(), np.array([1e3, 1e6, 1e7])
    z = standard.impedance(f)
    close(capacitance(z, f).value, [100.0012e-12, 100.01e-12, 100.8e-12], rtol=1e-12)
    close(capacitance(z, f).u, [0.00025e-12, 0.0015e-12, 0.03e-12], rtol=1e-9)
    close((z.real / -z.imag).u, [5e-6, 1e-5, 5e-5], rtol=1e-6)
    assert (standard.config, standard.dc_resistance) == (0, None)
    notes = standard.description.notes
    assert [notes[key] for key in (SERIAL_NUMBER, ITS_CERTIFICATE, ITS_DATE)] == ["C-7", "X 12", "2026-01-01"]


@pytest.mark.parametrize("pair", IMPEDANCE_FROM)
def test_every_pair_gives_the_impedance(pair):
    f, z = np.array([1e5]), np.array([30 - 40j if "C" in pair else 30 + 40j])
    close(table_of(f, z, 1e-4, pair).impedance(f).value, z, rtol=1e-12)


def test_a_pair_that_is_named_the_other_way_round_has_its_rows_so():
    text = f'{HEAD}pair = "X-R"\nk = 1\nrows = [["1 kHz", "4 ± 1 mohm", "3 ± 0.001 ohm"]]'
    close(table(text).impedance(1e3).value, 3 + 0.004j)


def test_a_coverage_factor_from_few_degrees_of_freedom_is_kept():
    z = table(CAPACITOR.replace("k = 2", "k = 2.57")).impedance(1e3)
    close(capacitance(z, 1e3).expanded(), 0.0005e-12, rtol=1e-4)


def test_one_certificate_is_one_error_and_another_is_not():
    def apart(text):
        return (abs(table().impedance(3e6)) - abs(table(text, "other.toml").impedance(3e6))).u

    u = abs(table().impedance(3e6)).u
    assert apart(CAPACITOR.replace('"100 pF"', '"Renamed"')) == 0
    for old, new in (("X 12", "X 13"), ("C-7", "C-8"), ("2026-01-01", "2026-01-02")):
        close(apart(CAPACITOR.replace(old, new)), 2**0.5 * u)


def series_capacitor(f, c=1e-10, inductance=25e-9, r=0.05, d=2e-5):
    w = 2 * np.pi * f
    return (d - 1j) / (w * c) + 1j * w * inductance + r * (1 + np.sqrt(f / 1e6))


def inductor(f):
    w = 2 * np.pi * f
    return 1 / (1 / (0.5 + 1e-3 * np.sqrt(f) + 1j * w * 1e-5) + 1j * w * 2e-12)


def haddad(name):
    return lambda f: fourtp.load_resistor(name).impedance(f, 3).value


CURVES = {
    "100 pF": (series_capacitor, DECADES),
    "1 nF": (lambda f: series_capacitor(f, 1e-9), DECADES),
    "100 pF by decades": (series_capacitor, np.geomspace(1e3, 1e7, 5)),
    "10 µH": (inductor, DECADES),
    "100 kΩ": (lambda f: 1 / (1e-5 + 2j * np.pi * f * 3e-13), DECADES),
    "Haddad 1 kΩ": (haddad("metas-1k"), np.array([20, 1e3, 1e4, 1e5, 1e6, 2e6, 5e6, 1e7, 2e7, 5e7, 1e8, 2e8])),
    "Haddad 100 Ω": (haddad("metas-100"), np.array([1e3, 1e5, 1e6, 1e7, 5e7, 1.2e8])),
}


@pytest.mark.parametrize("name", CURVES)
def test_between_rows_the_uncertainty_covers_the_curve(name):
    curve, known = CURVES[name]
    f = np.geomspace(known[0], known[-1], 150)
    found = polar(table_of(known, curve(known), 1e-7).impedance(f))
    error = np.abs(found.value - polar(curve(f)))
    assert (error <= found.expanded()).all()
    # Without the term for the interpolation, it would not.
    assert (error > 1.96e-7).any() or name == "100 kΩ"
    assert (found.expanded() < 0.03).all()


def test_between_rows_a_usual_certificate_loses_little_and_gains_nothing():
    u = 1e-5 + 5e-4 * (DECADES / 1e7) ** 1.5
    f = np.sqrt(DECADES[1:] * DECADES[:-1])
    found = polar(table_of(DECADES, series_capacitor(DECADES), u).impedance(f))
    ratio = found.u / np.interp(f, DECADES, u)
    assert ratio.min() >= 1 and ratio.max() < 2


def test_neighbours_with_independent_errors_do_not_average_out():
    z = per_point(np.full(8, 50.0 + 0j), 0.01 + 0.02j, "noise")
    between = Between(DECADES, np.array([1.5e6]))
    close(between.impedance(z[between.rows], True, "").u, 1.02 * (0.01 + 0.02j), rtol=1e-6)


@given(st.floats(-12, -9), st.floats(5, 40), st.floats(0.01, 0.2), st.integers(0, 10**6))
def test_rows_that_are_off_within_their_uncertainty_still_cover_any_capacitor(power, nanohenries, r, seed):
    def curve(f):
        return series_capacitor(f, 10**power, nanohenries * 1e-9, r)

    random, f = np.random.default_rng(seed), np.geomspace(1.1e3, 1.2e7, 30)
    rows = curve(DECADES) * (1 + 2e-5 * (random.uniform(-1, 1, 8) + 1j * random.uniform(-1, 1, 8)))
    between = Between(DECADES, f)
    z = rows * (1 + uncertain(0j, 2e-5, "rows"))
    found = polar(between.impedance(z[between.rows], False, ""))
    assert (np.abs(found.value - polar(curve(f))) <= found.expanded()).all()


@pytest.mark.parametrize("frequency", [999, 1.0001e7, 0])
def test_nothing_is_extrapolated(frequency):
    with pytest.raises(fourtp.InputError, match=r"c\.toml gives the standard only from 1 kHz to 10 MHz"):
        table().impedance([1e4, frequency])


def test_two_rows_and_a_rough_value_draw_warnings():
    with pytest.warns(fourtp.FourtpWarning, match="two frequencies cannot show"):
        table_of(DECADES[:2], series_capacitor(DECADES[:2]), 1e-5).impedance(3e3)
    with pytest.warns(fourtp.FourtpWarning, match="uncertain by more than 5 %"):
        table_of(DECADES, series_capacitor(DECADES), 0.1).impedance(1e3)


def factor_of_a_line(f, length, inside):
    angle = 2 * np.pi * f * length / 299792458
    return np.cos(angle) + 1j * np.sin(angle) / 50 * inside


def test_leads_act_through_the_series_impedance_of_each_port():
    line, w = fourtp.Line(uncertain(1.0, 1e-12, "length"), 50), 2 * np.pi * 1e7
    bare = table(CAPACITOR + PORTS).impedance(1e7)
    high, low = (factor_of_a_line(1e7, 1, 0.1 + 1j * w * inductance) for inductance in (20e-9, 35e-9))
    for leads, factor in (({"hp_lead": line}, high), ({"lc_lead": line}, low)):
        ratio = bare / table(CAPACITOR + PORTS, **leads).impedance(1e7)
        close(ratio.value, factor, rtol=1e-12)
        close(ratio.u, np.sin(w / 299792458) / 50 * (w * 1e-9 + 0.1j), rtol=1e-6)
    close((bare / table(CAPACITOR + PORTS, hp_lead=line, lc_lead=line).impedance(1e7)).value, high * low, rtol=1e-12)


@pytest.mark.parametrize("inductance", [1e-9, 99e-9])
def test_without_it_a_lead_draws_a_warning_and_is_covered(inductance):
    with pytest.warns(fourtp.FourtpWarning, match=r"HP port, which is assumed .* add \[hp_port\]"):
        ratio = table().impedance(1e7) / table(hp_lead="1 ± 0.001 m").impedance(1e7)
    truth = factor_of_a_line(1e7, 1, 0.02 + 2j * np.pi * 1e7 * inductance)
    assert abs(ratio.real.value - truth.real) < ratio.real.expanded()
    assert abs(ratio.imag.value - truth.imag) < ratio.imag.expanded()


CHANGES = 'temperature = "23 °C"\nalpha = "30 ± 4 ppm/K (k=2)"\ndrift = "-10 to 30 ppm/year"\n'


def test_temperature_and_drift_move_the_capacitance():
    with pytest.warns(fourtp.FourtpWarning) as caught:
        then = capacitance(table(CAPACITOR + CHANGES).impedance(1e3), 1e3)
    assert ["that at 23 °C" in str(caught[0].message), "without its drift" in str(caught[1].message)] == [True, True]
    now = table(CAPACITOR + CHANGES, temperature="25 ± 0.1 C", date="2030-01-01").impedance(1e3)
    change = capacitance(now, 1e3) / then - 1
    close(change.value, 60e-6 + 40e-6, rtol=2e-4)
    close(change.u, np.sqrt(4**2 + 3**2 + (4 * 40) ** 2 / 12) * 1e-6, rtol=1e-3)
    with pytest.warns(fourtp.FourtpWarning, match="has no temperature coefficient"):
        table(temperature=25).impedance(1e3)


def test_an_inductors_coefficient_leaves_its_resistance_alone():
    f, more = np.array([1e3, 1e6]), 'temperature = 23\nalpha = "100 ppm/K"'
    z = table_of(f, inductor(f), 1e-5, "Ls-Q", more, temperature=24).impedance(f).value
    close([z.real, z.imag], [inductor(f).real, inductor(f).imag * 1.0001], rtol=1e-10)
    with pytest.raises(fourtp.InputError, match="do not show whether alpha"):
        table_of(f, inductor(f), 1e-5, "R-X", more)


def test_monte_carlo_agrees_in_a_calibration():
    standard = table(CAPACITOR + CHANGES + PORTS, temperature="25 ± 1 C", date="2027-01-01", hp_lead="1 ± 0.01 m")
    f = np.array([1e3, 3e6, 1e7])
    readings = [fourtp.Readings(f, standard.impedance(f).value * (1 + 1e-7 * n)) for n in (1, 3, 4, 8, 9)]
    drawn = fourtp.calibrate(standard, readings, monte_carlo=20000)
    close(np.transpose([each.u for each in drawn.monte_carlo]), drawn.errors.u, rtol=0.03)


SHEET = f'{HEAD}pair = "Cp-D"\nk = 2\nrows = "rows.csv"\nunits = ["kHz", "pF", "ppm", "", ""]\n'


def test_rows_may_stand_in_another_file():
    Path("rows.csv").write_text("f (kHz);C (pF);U (ppm);D;U(D)\n1;100,0012;5;1,2e-5;1e-5\n10;100,0013;6;1e-5;1e-5\n")
    standard = table(SHEET)
    found = capacitance(standard.impedance(1e4), 1e4)
    close([found.value, found.u], [100.0013e-12, 3e-16], rtol=1e-4)
    assert [origin.name for origin in standard.origins] == ["c.toml", "rows.csv"]
    with pytest.raises(fourtp.InputError, match=r'line 1: the column "C \(pF\)" is not in "nF"'):
        table(SHEET.replace('"pF"', '"nF"'))
    Path("rows.csv").write_text("f,C,U,D / 10⁻⁶,U / 10⁻⁶\n1,100.0012,5,12,10\n10,100.0013,6,11,10\n", encoding="utf-8")
    with pytest.raises(fourtp.InputError, match='is not in ""'):
        table(SHEET)
    z = table(SHEET.replace('"", ""', '"ppm", "ppm"')).impedance(1e3)
    close([(z.real / -z.imag).value, (z.real / -z.imag).u], [12e-6, 5e-6], rtol=1e-6)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("k = 2\n", "", r"rows\[1\]: .* does not say whether its uncertainty is expanded"),
        ("k = 2", "k = 95", "no coverage factor"),
        ("100.0012 ± 0.0005 pF", "100.0012(5) pF", "usually a standard uncertainty"),
        ("100.0012 ± 0.0005 pF", "100.0012 ± 0.0005 (k=2)", "has no unit"),
        ("100.0012 ± 0.0005 pF", "100.0012 ± 5 ppm", "has no unit"),
        ('"(12 ± 10)e-6"', "1.2e-5", "D = .* has no uncertainty"),
        (', "(12 ± 10)e-6"', "", "a row is a list of the frequency, Cp and D"),
        ("100.0012 ±", "0 ±", "at 1 kHz give no finite impedance"),
        ("1 MHz", "1000 Hz", "1 kHz is given twice"),
        ("1 kHz", "0 Hz", "above 0 Hz"),
        ("Cp-D", "ac-dc", "does not give an impedance"),
        ("Cp-D", "Ls-D", r"rows\[1\]"),
        ('"X 12"', '" "', "certificate is empty"),
        ("rows", "row", 'did you mean "rows"'),
        ("k = 2", 'k = 2\nalpha = "3 ppm/K"', "alpha needs the temperature of the certificate"),
        ("k = 2", 'k = 2\ndrift = "3 ± 2 ppm/year"', "drift: .* end it with its coverage factor"),
    ],
)
def test_what_is_unclear_is_refused(old, new, message):
    with pytest.raises(fourtp.InputError, match=rf"c\.toml: .*{message}"):
        table(CAPACITOR.replace(old, new))


@pytest.mark.parametrize(
    "option", [{"config": 3}, {"ports": "1,2,3,4"}, {"connectors": "metas-2023"}, {"vna": fourtp.Vna()}]
)
def test_an_argument_that_does_not_apply_is_refused_by_name(option):
    with pytest.raises(fourtp.InputError, match=f"`{next(iter(option))}`"):
        table(**option)


def test_a_table_is_told_by_its_content_and_is_no_resistor():
    Path("c.txt").write_text(CAPACITOR, encoding="utf-16")
    assert load_standard("c.txt").description.name == "100 pF"
    with pytest.raises(fourtp.InputError, match=r"table of values.*load_standard"):
        fourtp.Standard("c.txt", 3)


@pytest.mark.parametrize(
    ("pair", "first", "second", "words"),
    [
        ("Z-theta", "100 ohm ± 5 ppm", "0.001 rad ± 10 ppm", "relative to that value or to"),
        ("X-R", "1 mohm ± 5 µΩ/Ω", "100 ohm ± 5 µΩ/Ω", "relative to that value or to"),
        ("Cp-D", "100 pF ± 5e-6", "1e-5 ± 1e-5", "uncertainty in Cp .* has no unit"),
        ("Cp-D", "100 pF +/- 5e-6 (k=2)", "1e-5 ± 1e-5", "uncertainty in Cp .* has no unit"),
        ("Cp-D", "100 pF ± 5 µF/F", "1e-5 ± 1e-5", ""),
        ("Z-theta", "100 ohm ± 5 ppm", "0.01 ± 0.001°", ""),
        ("Ls-Rs", "1 H ± 5 ppm", "1 ohm ± 2 %", ""),
    ],
)
def test_an_uncertainty_that_may_mean_two_things_is_refused(pair, first, second, words):
    text = f'{HEAD}pair = "{pair}"\nk = 2\nrows = [["1 kHz", "{first}", "{second}"]]\n'
    if words:
        with pytest.raises(fourtp.InputError, match=words):
            table(text)
    else:
        assert np.log(table(text).impedance(1e3)).u.real == pytest.approx(2.5e-6, rel=1e-4)
