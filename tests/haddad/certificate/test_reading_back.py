"""A resistor's XML as a standard, against the fitted file that it was written from."""

import re
import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from haddad.certificate.certified_resistors import CMC, DETAILS, FEW, FITTED, written
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose as close

import fourtp
from fourtp.jobs.standards import load_standard
from fourtp.network.pairs import AC_DC, DISPLAYS, parameters_of
from fourtp.standards.standard import ITS_CERTIFICATE, ITS_DATE, SERIAL_NUMBER

F = np.array([20, 1e3, 1e4, 1e5, 1e6, 2e6, 5e6, 1e7, 2e7, 5e7, 1e8, 2e8])
THEN = {"date": "2026-12-21", "temperature": "24 ± 0.1 C"}
LATER = {"date": "2029-06-01", "temperature": "27 ± 0.3 C"}
LEADS = {"hp_lead": "45 ± 0.5 mm", "lc_lead": ["100 ± 0.1 mm", "20 ± 0.1 mm"]}
RESISTORS = {"fitted": FITTED, "few": FEW}
pytestmark = pytest.mark.filterwarnings("ignore:.*(ac-dc difference falls below|uncertain by more than)")


@pytest.fixture(scope="module")
def xml(tmp_path_factory):
    folder = tmp_path_factory.mktemp("certificates")
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*ac-dc difference falls below")
        return {
            "fitted": written(folder / "fitted.xml", config=[2, 3]),
            "few": written(folder / "few.xml", FEW, config=2),
            "small": written(folder / "small.xml", frequency=1e6),
        }


def readings_of(standard, f):
    true = standard.impedance(f).value
    return [fourtp.Readings(f, true * (1.0002 + 1e-4j + 3e-7 * step * (1 + 1j))) for step in (-2, -1, 0, 1, 3)]


def in_every_pair(standard, f):
    z, dc = standard.impedance(f), standard.dc_resistance
    return {parameter: parameter.of(z, 2 * np.pi * f, dc) for parameter in parameters_of(list(DISPLAYS))}


@pytest.mark.parametrize("name", RESISTORS)
@pytest.mark.parametrize("setup", [THEN, LATER, THEN | LEADS, LATER | LEADS], ids=["then", "later", "leads", "both"])
def test_at_every_point_the_errors_are_those_of_the_fit_and_u_is_no_smaller(xml, name, setup):
    own, read = fourtp.Standard(RESISTORS[name], 2, **setup), load_standard(xml[name], 2, **setup)
    readings = readings_of(own, F)
    first, second = (fourtp.calibrate(standard, readings) for standard in (own, read))
    assert (np.abs(second.errors.value - first.errors.value) < 1e-4 * first.expanded).all()
    assert (second.errors.u >= first.errors.u).all() and (second.errors.u < 1.001 * first.errors.u).all()
    # Where the repeats lead, Welch and Satterthwaite's U falls a little as another term grows.
    close(second.expanded, first.expanded, rtol=2e-4)
    for (parameter, true), found in zip(in_every_pair(own, F).items(), in_every_pair(read, F).values(), strict=True):
        slack = 1e-5 if parameter in DISPLAYS[AC_DC] else 0  # µΩ/Ω
        assert (np.abs(found.value - true.value) <= 2e-3 * true.u + slack).all(), parameter.label
        assert (found.expanded() + slack >= true.expanded()).all(), parameter.label
        assert (found.expanded() <= 1.01 * true.expanded() + slack).all(), parameter.label


@pytest.mark.parametrize("name", RESISTORS)
@pytest.mark.parametrize("setup", [THEN, LATER | LEADS], ids=["then", "both"])
def test_between_the_points_little_is_lost(xml, name, setup):
    f = np.geomspace(20, 2e8, 97)
    own, read = fourtp.Standard(RESISTORS[name], 2, **setup), load_standard(xml[name], 2, **setup)
    for (parameter, true), found in zip(in_every_pair(own, f).items(), in_every_pair(read, f).values(), strict=True):
        slack = 1e-3 if parameter in DISPLAYS[AC_DC] else 0
        assert (np.abs(found.value - true.value) <= (1 if slack else 0.1) * found.expanded()).all(), parameter.label
        assert (found.expanded() + slack >= true.expanded()).all(), parameter.label
        assert (found.expanded() <= 1.5 * true.expanded() + 500 * slack).all(), parameter.label


@settings(max_examples=10)
@given(st.floats(1.31, 8.3), st.floats(15, 31), st.integers(1, 150), st.integers(2026, 2036))
def test_any_frequency_temperature_lead_and_year(xml, power, celsius, millimetres, year):
    setup = {"temperature": celsius, "date": f"{year}-06-01", "lc_lead": f"{millimetres} ± 0.2 mm"}
    true, found = (abs(load_standard(each, 3, **setup).impedance(10**power)) for each in (FITTED, xml["fitted"]))
    assert abs(found.value - true.value) < 0.1 * true.u and true.u <= found.u < 1.2 * true.u


def test_without_conditions_it_has_those_of_the_certificate(xml):
    with pytest.warns(fourtp.FourtpWarning) as caught:
        found = abs(load_standard(xml["small"]).impedance(1e6))
    assert ["that at 24 °C" in str(caught[0].message), "that of 2026-12-21" in str(caught[1].message)] == [True, True]
    true = abs(fourtp.Standard(FITTED, 3, **THEN).impedance(1e6))
    close(found.value, true.value, rtol=1e-11)
    close(found.u, true.u, rtol=2e-4)


def test_leads_on_the_certificate_are_part_of_the_standard(tmp_path):
    path = written(tmp_path / "c.xml", frequency=1e8, hp_lead="45 ± 0.5 mm")
    with pytest.warns(fourtp.FourtpWarning, match="already includes an HP lead"):
        found = abs(load_standard(path, hp_lead="80 ± 1 mm", **THEN).impedance(1e8))
    true = abs(fourtp.Standard(FITTED, 3, hp_lead=["80 ± 1 mm", "45 ± 0.5 mm"], **THEN).impedance(1e8))
    close(found.value, true.value, rtol=1e-7)
    close(found.u, true.u, rtol=2e-4)


def test_the_cmc_is_handed_on_between_the_points_too(tmp_path):
    path = written(tmp_path / "c.xml", FEW, "1 kHz, 1 MHz, 30 MHz", details=replace(DETAILS, cmc=CMC))
    z = load_standard(path, temperature=23, date="2026-03-01").impedance(np.geomspace(1e3, 1.5e7, 40))
    modulus = abs(z).expanded() / abs(z).value
    assert (modulus >= 2e-5).all() and (np.angle(z).expanded() >= 3.33e-5).all()
    close(modulus[0], 2e-5, rtol=1e-3)


def test_it_brings_its_identity_notices_and_warnings(xml, tmp_path):
    standard = load_standard(xml["fitted"], 3, **THEN)
    notes = standard.description.notes
    expected = ["<7> & co", "R-1 of Example laboratory", "2026-12-21"]
    assert [notes[key] for key in (SERIAL_NUMBER, ITS_CERTIFICATE, ITS_DATE)] == expected
    assert (standard.description.name, standard.config) == (FITTED.name, 3)
    assert list(fourtp.calibrate(standard, readings_of(standard, F)).notices) == ["SIMULATED DATA"]
    assert load_standard(xml["few"]).description.notices.keys() == {"NOMINAL VALUES", "NOT FITTED"}
    with pytest.warns(fourtp.FourtpWarning, match="carried over 12 K"):
        written(tmp_path / "hot.xml", frequency=1e6, temperature=35)
    with pytest.warns(fourtp.FourtpWarning, match="hot.xml was saved with this warning: .*carried over 12 K"):
        hot = load_standard(tmp_path / "hot.xml", **THEN)
    assert "carried over 12 K" in fourtp.calibrate(hot, readings_of(hot, np.array([1e6]))).warnings[0]


def test_a_copy_is_the_same_error_and_another_certificate_is_not(xml, tmp_path):
    def at(path, config=3, f=3e7):
        return abs(load_standard(path, config, temperature=23, date="2026-03-01").impedance(f))

    text = xml["fitted"].read_text(encoding="utf-8")
    (tmp_path / "copy.txt").write_text(text.replace('"UTF-8"', '"UTF-16"'), encoding="utf-16", newline="\r\n")
    (tmp_path / "other.xml").write_text(text.replace(">R-1<", ">R-2<"), encoding="utf-8")
    first = at(xml["fitted"])
    assert (first - at(tmp_path / "copy.txt")).u == 0
    close((first - at(tmp_path / "other.xml")).u, 2**0.5 * first.u)
    # Two configurations share the dc value.
    assert "dc resistance" in at(xml["fitted"], 2, 20).budget("group")
    assert (at(xml["fitted"], 2, 20) - at(xml["fitted"], 3, 20)).budget("group")["dc resistance"] < 1e-9


def test_monte_carlo_agrees(xml):
    standard = load_standard(xml["fitted"], 3, **THEN | LEADS)
    drawn = fourtp.calibrate(standard, readings_of(standard, np.array([3e7, 1e8])), monte_carlo=20000)
    close(np.transpose([each.u for each in drawn.monte_carlo]), drawn.errors.u, rtol=0.03)


def test_a_signed_one_is_read(xml, tmp_path, monkeypatch):
    pytest.importorskip("signxml")
    from key_makers import holder

    from fourtp.report.signing.api import sign_certificate

    monkeypatch.chdir(tmp_path)
    holder("Laboratory").p12("key.p12")
    sign_certificate(xml["small"], "key.p12", "signed.xml")
    assert "SignatureValue" in Path("signed.xml").read_text(encoding="utf-8")
    plain, signed = (abs(load_standard(path, **THEN).impedance(1e6)) for path in (xml["small"], "signed.xml"))
    assert (plain.value, (plain - signed).u) == (signed.value, 0)


def first_value_of(kind, new):
    return rf'(?s)(refType="{kind}".*?valueXMLList>)[^<]*', rf"\g<1>{new}"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (r"\?>", '?><!DOCTYPE a [<!ENTITY b "c">]>', "document type or entities"),
        ("UTF-8", "no-such-code", "not valid XML"),
        (r"(?s)</dcc:results>.*", "", "not valid XML"),
        (r"(?s)<dcc:digital.*", "<a/>", "no Digital Calibration Certificate"),
        ("fourtp_resistorCalibration", "fourtp_analyserCalibration", "an analyser's certificate"),
        ("fourtp_resistorCalibration", "other", "not one of fourtp's for a resistor.*copy its values into a table"),
        ("fourtp_transfer", "other", "fourtp_transfer is missing"),
        (*first_value_of("fourtp_version", "2"), "upgrade fourtp"),
        (*first_value_of("fourtp_configuration", "9"), "configuration 9 is unknown"),
        (*first_value_of("fourtp_impedanceReal", "NaN"), "does not hold 1 finite"),
        (*first_value_of("fourtp_hpReal", "1 2"), "does not hold 1 finite"),
        (*first_value_of("fourtp_impedanceReal", "1000.1"), r"\|Z\| at 1 MHz does not agree"),
        (*first_value_of("fourtp_onPhase", "1e-6"), None),
        (r'(?s)(fourtp_phaseRad".*?uncertaintyXMLList>)[^<]*', r"\g<1>0.001", "θ at 1 MHz does not agree"),
        (r'(?s)(fourtp_hpReal".*?unitXMLList>)[^<]*', r"\g<1>\\kilo\\ohm", "not in the unit"),
    ],
)
def test_what_is_foreign_or_edited_is_refused(xml, tmp_path, old, new, message):
    text, count = re.subn(old, new, xml["small"].read_text(encoding="utf-8"), count=1)
    (tmp_path / "c.xml").write_text(text, encoding="utf-8")
    assert count == 1
    if message is None:  # a larger uncertainty contradicts nothing
        assert load_standard(tmp_path / "c.xml")
        return
    with pytest.raises(fourtp.InputError, match=rf"c\.xml: .*{message}"):
        load_standard(tmp_path / "c.xml")


def test_a_file_that_is_too_large_is_refused(xml, monkeypatch):
    monkeypatch.setattr("fourtp.haddad.certificate.reading._MOST_BYTES", 1000)
    with pytest.raises(fourtp.InputError, match="larger than the limit"):
        load_standard(xml["small"])


def test_wrong_uses_are_refused(xml):
    with pytest.raises(fourtp.InputError, match="configurations 2, 3; give `config`"):
        load_standard(xml["fitted"])
    with pytest.raises(fourtp.InputError, match="configuration 1 is not certified"):
        load_standard(xml["fitted"], 1)
    with pytest.raises(fourtp.InputError, match="not extrapolated to 201 MHz"):
        load_standard(xml["fitted"], 3).impedance(2.01e8)
    with pytest.raises(fourtp.InputError, match=r"this is XML.*load_standard"):
        fourtp.Standard(xml["fitted"], 3)


@pytest.mark.parametrize("start", ["%PDF-1.7", "<!DOCTYPE html>"])
def test_a_certificate_for_people_is_refused(tmp_path, start):
    (tmp_path / "c").write_text(start)
    with pytest.raises(fourtp.InputError, match="give the certificate's XML"):
        load_standard(tmp_path / "c")
