"""The Digital Calibration Certificate."""

import base64
import datetime
from dataclasses import replace

import numpy as np
import pytest
from analyser.certificate.certified import (
    DETAILS,
    EXACT,
    GAIN,
    NAMESPACES,
    PHASE,
    RESISTOR,
    F,
    U,
    calibration,
    made,
    words_of,
)
from helpers import ROOT, dcc_schema
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import fourtp
from fourtp.analyser.certificate.formats import certificate_content
from fourtp.core.instrument import Instrument
from fourtp.network.pairs import DISPLAYS
from fourtp.report.certificate.details import Details, Party
from fourtp.report.certificate.details_file import load_details

close = np.testing.assert_allclose
DATE = datetime.date(2027, 3, 1)


@pytest.fixture
def details(tmp_path):
    (tmp_path / "lab.toml").write_text(DETAILS, encoding="utf-8")
    return load_details(tmp_path / "lab.toml")


@pytest.fixture(scope="module")
def schema():
    return dcc_schema()


def find(element, path):
    return element.xpath(path, namespaces=NAMESPACES)


def text(element, path):
    (found,) = find(element, path)
    return found.text


def numbers(element, path):
    return np.array(text(element, path).split(), float)


def named(tag, name):
    return f".//dcc:{tag}[dcc:name/dcc:content = '{name}']"


def varied():
    """Standards with and without a date, and with and without an uncertainty of their own."""
    with pytest.warns(fourtp.FourtpWarning, match="no temperature coefficient"):
        return [
            fourtp.calibrate(standard, [fourtp.Readings(f, 0 * f + z, "Rs-Cs") for z in (1000, 1000.1 + 0.1j)])
            for standard, f in [
                (fourtp.Standard(fourtp.load_resistor("metas-1k"), 1, temperature="23 ± 0.1 °C", date=DATE), F),
                (fourtp.Standard(EXACT, 1, temperature=23), F[:1]),
            ]
        ]


def test_the_xml_validates_offline(schema, details):
    logo = ROOT / "fourtp/demo/lab/measurements/logo.png"
    details = replace(details, logo=logo, accreditation_mark=logo, cmc=[fourtp.Limit((1e3, 2e3), 3e-4)])
    for results, known, displays in [
        ([calibration(date=DATE), calibration(gain=0, date=DATE)], details, list(DISPLAYS)),
        ([calibration()], Details(), []),
        (varied(), Details(), []),
    ]:
        document = etree.fromstring(made(".xml", results, known, displays))
        schema.assertValid(document)
    find(document, "//si:valueXMLList")[0].text = "NaN"
    assert not schema.validate(document)


def test_it_validates_whatever_the_details_say(schema):
    result = calibration()

    @settings(max_examples=6)
    @given(st.text(max_size=8) | st.sampled_from([" ", "\n", "\xa0", " a\r\n\r\nb ", "\x0b\ufffe", "]]>&<"]))
    def check(words):
        party = Party(*[words] * 4, "", words, words)
        details = Details(words, None, *[words] * 4, party, party, Instrument(*[words] * 3))
        schema.assertValid(etree.fromstring(made(".xml", [result], details)))

    check()


def test_the_values_are_the_known_errors(details):
    results = [calibration(date=DATE), calibration(gain=-GAIN, date=DATE + datetime.timedelta(1))]
    root = etree.fromstring(certificate_content(".xml", results, details, ["Rs-Ls"], [], []).encode())
    assert (root.tag, root.get("schemaVersion")) == ("{https://ptb.de/dcc}digitalCalibrationCertificate", "3.2.1")
    core = [element.text for element in find(root, "dcc:administrativeData/dcc:coreData/*[not(*)]")]
    assert core == ["CH", "en", "en", "N-17", "2027-02-25", "2027-03-01", "2027-03-02", "customer", "2027-03-03"]
    assert text(root, "//dcc:item//dcc:identification/dcc:value") == "S99"
    assert text(root, "//dcc:statement[@refType = 'basic_conformity']/dcc:conformity") == "fail"

    z = RESISTOR.impedance(F, 3).value
    for measurement, gain in zip(find(root, "//dcc:measurementResult"), (GAIN, -GAIN), strict=True):
        judged, bare = find(measurement, named("result", "Errors in |Z|") + "//dcc:list")
        (phase,) = find(measurement, named("result", "Errors in phase") + "//dcc:list")
        for table, rows, part, error, units in [
            (judged, slice(4), abs(z), gain, r"\hertz \ohm \ohm \one"),
            (bare, slice(4, 5), abs(z), gain, r"\hertz \ohm \ohm \one"),
            (phase, slice(5), np.angle(z), PHASE + 0 * F, r"\hertz \radian \radian \radian"),
        ]:
            lists = find(table, "dcc:quantity/si:realListXMLList")
            assert " ".join(text(each, "si:unitXMLList") for each in lists) == units
            frequency, reference, reading, found = (numbers(each, "si:valueXMLList") for each in lists)
            assert list(frequency) == list(F[rows]) and list(found) == list(error[rows])
            assert (abs(reference - part[rows]) < numbers(lists[1], ".//si:uncertaintyXMLList") / 20).all()
            close(reading - reference if table is phase else reading / reference - 1, found, atol=U / 20)
            expanded = [set(each.text.split()) for each in find(lists[3], "si:expandedUncXMLList/*")]
            assert expanded == [{"0.00025"}, {"4.30"}, {"0.95"}]
            assert len(numbers(lists[3], ".//si:uncertaintyXMLList")) == len(found)
            assert bool(find(table, ".//dcc:conformityXMLList")) == (table is judged)
        assert text(judged, ".//dcc:conformityXMLList") == "pass conditionalPass conditionalFail fail"
        assert list(numbers(judged, named("quantity", "Lower limit") + "//si:valueXMLList")) == [-1e-3] * 4
        assert text(measurement, named("quantity", "Ls") + "//si:unitXMLList") == r"\henry"
        close(numbers(measurement, named("quantity", "Ls") + "//si:valueXMLList"), z.imag / (2 * np.pi * F), rtol=2e-3)
        assert {each.text for each in find(measurement, named("quantity", "combined") + "//si:valueXMLList")} == {
            "5.8e-05 5.8e-05"
        }
        assert base64.b64decode(text(measurement, ".//dcc:dataBase64")).startswith(b"\x89PNG")


def test_what_the_schema_demands_is_marked_and_warned_of(details):
    start = datetime.date.today()
    with pytest.warns(fourtp.FourtpWarning) as caught:
        root = etree.fromstring(certificate_content(".xml", [calibration()], Details(), [], [], []).encode())
    (words,) = (str(warning.message) for warning in caught)
    assert "laboratory.country, customer.name, customer.city, customer.country, instrument.serial_number" in words
    assert "`date`" in words and "the day on which it was made" in words and "PTB's rules reject it" in words
    assert {each.text for each in find(root, "//dcc:countryCodeISO3166_1 | //dcc:countryCode")} == {"ZZ"}
    demanded = "//dcc:uniqueIdentifier | //dcc:item//dcc:value | //*[self::dcc:person or self::dcc:contact or self::dcc:customer]/*/dcc:content"  # noqa: E501
    assert [each.text for each in find(root, demanded)] == ["not stated"] * 5
    assert start.isoformat() <= text(root, "//dcc:beginPerformanceDate") <= datetime.date.today().isoformat()
    assert "was not given" in text(root, named("statement", "Date of measurement") + "/dcc:declaration/*")
    assert not find(root, "//dcc:issueDate | //dcc:traceable")
    with pytest.warns(fourtp.FourtpWarning, match=r"add signatory to .*lab\.toml"):
        certificate_content(".xml", [calibration(date=DATE)], replace(details, signatory=" "), [], [], [])


@pytest.mark.parametrize("suffix", [".html", ".pdf", ".xlsx", ".xml"])
def test_one_point_an_exact_standard_and_a_missing_date_print_no_nonsense(suffix):
    results = varied()
    results[1] = replace(results[1], config=0, _dc_resistance=None)  # as a capacitor has them
    words = words_of(suffix, made(suffix, results, displays=["ac-dc", "Cp-D"]))
    assert not {"nan", "inf", "-inf", "None"} & set(words.split())
    assert "for some" in words and "2027-03-01" in words
