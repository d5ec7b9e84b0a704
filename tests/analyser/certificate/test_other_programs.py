"""The XML as others read it: by PTB's Schematron, and by a program that knows only numbers and refTypes."""

import datetime
import io
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import numpy as np
import pypdf
import pytest
from analyser.certificate.certified import DETAILS, NAMESPACES, RESISTOR, U, calibration, made
from lxml import etree

import fourtp
from fourtp.report.certificate.archival import can_make_archival
from fourtp.report.certificate.details_file import load_details

DATE = datetime.date(2027, 3, 1)
WORDS = {"pass": "pass", "conditionalPass": "conditional pass", "conditionalFail": "conditional fail", "fail": "fail"}


@pytest.fixture
def details(tmp_path):
    (tmp_path / "lab.toml").write_text(DETAILS, encoding="utf-8")
    return load_details(tmp_path / "lab.toml")


def test_ptbs_schematron_finds_no_error_unless_the_country_is_missing(details):
    """dcclib has the rules twice, compiled and as their source, and the two differ."""
    library = pytest.importorskip("dcclib.validation")
    source = Path(library.__file__).with_name("schema") / "dcc.sch"
    results = [calibration(date=DATE)]
    full = made(".xml", results, replace(details, cmc=[fourtp.Limit((1e3, 2e3), 3e-4)]), ["Rs-Ls", "ac-dc"]).decode()
    bare = made(".xml", results).decode()
    for validator in (library.SchematronValidator.for_dcc(), library.SchematronValidator.from_file(str(source))):
        for xml, errors in ((full, 0), (bare, 1), (bare.replace(">ZZ<", ">DE<", 1), 0)):
            found = validator.validate_str(xml)
            reports = [*found.failed_assertions, *found.successful_reports]
            assert ["ZZ" in each.text or "3166" in each.text for each in reports if each.role == "error"] == [
                True
            ] * errors
            assert ["3.3.0" in each.text for each in reports if each.role == "warning"] == [True]


def numbers(element, kind, number=float, tag="valueXMLList"):
    (found,) = element.xpath(f".//dcc:quantity[@refType = '{kind}']/si:*//si:{tag}", namespaces=NAMESPACES)
    return [number(word) for word in found.text.split()]


def judged_again(points, number, guard_band=None):
    """By ILAC-G8, 4.2.3. The guard band lies between the two kinds of limit, or is that multiple of U."""
    error, low, high, accept_low, accept_high = (
        numbers(points, f"basic_{kind}", number)
        for kind in (
            *("measurementError", "toleranceLimitLower", "toleranceLimitUpper"),
            *("acceptanceLimitLower", "acceptanceLimitUpper"),
        )
    )
    if guard_band is not None:
        guards = [
            number(guard_band) * u for u in numbers(points, "basic_measurementError", number, "uncertaintyXMLList")
        ]
        accept_low, accept_high = np.add(low, guards), np.subtract(high, guards)
    for x, a, b, inner_a, inner_b in zip(error, low, high, accept_low, accept_high, strict=True):
        if inner_a <= x <= inner_b:
            yield "pass"
        elif a <= x <= b:
            yield "conditional pass"
        else:
            yield "conditional fail" if 2 * a - inner_a <= x <= 2 * b - inner_b else "fail"


@pytest.mark.parametrize(("guard_band", "floor"), [(1, None), (0, None), (0.83, 3.21e-4), (5, None)])
def test_numbers_and_reftypes_repeat_every_verdict(details, guard_band, floor):
    """The errors lie on both sides of every boundary, down to a thousandth of the step of rounding."""
    limit, guard = 1.00037e-3, guard_band * (floor or calibration().expanded[0, 0])
    assert floor or guard == pytest.approx(guard_band * U, rel=2e-3)
    offsets = [sign * size for sign in (1, -1) for size in (1e-8, 2e-6, 4e-5)]
    gain = np.array([s * (end + x) for s in (1, -1) for end in (limit - guard, limit, limit + guard) for x in offsets])
    f = 1e3 + np.arange(len(gain))
    specification = fourtp.Specification("Test", [fourtp.Limit((1e3, 2e3), limit, "0.1 mrad + 0.5 mrad/kHz")])
    result = replace(calibration(f=f, gain=gain, specification=specification, date=DATE), guard_band=guard_band)
    given = replace(details, cmc=[fourtp.Limit((1e3, 2e3), floor)] if floor else [])
    root = etree.fromstring(made(".xml", [result], given))

    size = abs(gain)
    truth = np.select([size <= limit - guard, size <= limit, size <= limit + guard], list(WORDS.values())[:3], "fail")
    for kind in ("modulus", "phase"):
        (points,) = root.xpath(f"//*[@refType = 'fourtp_{kind}Errors']//*[@refType = 'fourtp_judgedPoints']")
        claimed = [WORDS[word] for word in points.findtext(".//{*}conformityXMLList").split()]
        assert numbers(points, "fourtp_frequency") == list(f)
        assert kind == "phase" or claimed == list(truth)
        for number in (float, Decimal):
            assert list(judged_again(points, number)) == claimed
            assert list(judged_again(points, number, str(guard_band))) == claimed
        if kind == "modulus":
            digits = {len(word.partition(".")[2]) for word in numbers(points, "basic_measurementError", str)}
            assert min(digits) == 5 < max(digits) <= 9  # as on paper wherever that will do
            assert min(numbers(points, "basic_measurementError", tag="uncertaintyXMLList")) >= (floor or 0)


def test_an_error_exactly_on_its_limit_is_written_in_full(details):
    result = calibration(date=DATE)
    root = etree.fromstring(made(".xml", [replace(result, limits=abs(result.errors.value), guard_band=0)], details))
    for points in root.xpath("//*[@refType = 'fourtp_judgedPoints']"):
        assert list(judged_again(points, float)) == list(judged_again(points, Decimal)) == ["pass"] * 5


def test_each_number_can_be_found_by_a_reftype(details):
    sweeps = [fourtp.Readings(1e3, z) for z in (1000, 1000.1)]
    with pytest.warns(fourtp.FourtpWarning, match="no temperature coefficient"):
        result = fourtp.calibrate(fourtp.Standard(RESISTOR, 3, temperature="25 ± 0.1 °C", date=DATE), sweeps)
    root = etree.fromstring(made(".xml", [result], details))
    assert all(each.get("refType") for each in root.iter("{*}result", "{*}list", "{*}quantity"))
    # The details have 22.5 ± 0.6 °C at k = 2, which is 0.59 °C for 95 %, and 40 to 50 %.
    assert numbers(root, "basic_temperature") == [22.5] and numbers(root, "fourtp_standardTemperature") == [25]
    assert numbers(root, "basic_temperature", tag="uncertaintyXMLList") == [0.59]
    assert numbers(root, "basic_humidityRelativeMin") + numbers(root, "basic_humidityRelativeMax") == [0.4, 0.5]
    assert root.findtext(".//{*}replacedUniqueIdentifier") == "N-16"
    assert root.findtext(".//{*}status") == "beforeAdjustment"
    assert [each.text for each in root.iter("{*}mainSigner")] == ["true", "false"]
    identity = [each.text for each in root.iterfind(".//{*}measuringEquipment//{*}value")]
    assert identity == ["DEMO-R1K", "DEMO-DC-1K (invented)", "2026-11-02"]


@pytest.mark.skipif(not can_make_archival(), reason="the extra sign is not installed")
def test_the_pdf_carries_the_same_certificates_xml(details):
    results = [calibration(date=DATE)]
    attached = pypdf.PdfReader(io.BytesIO(made(".pdf", results, details))).attachments
    assert dict(attached) == {"certificate.xml": [made(".xml", results, details)]}
