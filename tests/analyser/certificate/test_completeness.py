"""What an accredited laboratory needs of a certificate: its gaps, its dates, the CMC, the risk and its images."""

import base64
import datetime
import io
import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl
import pypdf
import pytest
from analyser.certificate.certified import (
    DETAILS,
    FORMATS,
    GAIN,
    RESISTOR,
    STEP,
    calibration,
    made,
    pages_of,
    repeats,
    sheet_columns,
    words_of,
    write_readings,
)
from helpers import ROOT
from lxml import etree, html
from PIL import Image

import fourtp
from fourtp.analyser.certificate.formats import certificate_content
from fourtp.core.provenance import Origin
from fourtp.report.certificate.details_file import load_details

DATE = datetime.date(2027, 3, 1)
# U is 0.02484 %. It is raised at 1 kHz; at 2 kHz only its rounding would go below the CMC; 5 kHz has no CMC.
CMC = [
    fourtp.Limit((1e3, 1e3), "0.0312 %", "0.5 mrad"),
    fourtp.Limit((2e3, 2e3), "0.0248 %", "0.1 mrad"),
    fourtp.Limit((3e3, 4e3), "0.01 %", "0.1 mrad"),
]


@pytest.fixture
def details(tmp_path):
    (tmp_path / "lab.toml").write_text(DETAILS, encoding="utf-8")
    return replace(load_details(tmp_path / "lab.toml"), origin=Origin("lab.toml"))


def warnings_from(suffix, result, details):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        certificate_content(suffix, [result], details, [], [], [])
    return [str(each.message) for each in caught]


def tables_of(page):
    tables = html.fromstring(page).iter("table")
    return {each.findtext(".//th"): [[cell.text for cell in row] for row in each.find("tbody")] for each in tables}


def test_all_gaps_are_one_warning_whatever_the_format():
    result = calibration()
    result = replace(result, _standard=result._standard._replace(notes={}))
    found = [warnings_from(suffix, result, fourtp.Details()) for suffix in FORMATS]
    ((words,),) = set(map(tuple, found))
    assert "Standard 1 lacks its serial number, certificate and calibration date" in words
    assert "number, issued, signatory, place, received, procedure, ambient_temperature, ambient_humidity, " in words
    page = words_of(".html", made(".html", [result]))
    assert "Serial number: not stated Certificate: not stated Calibration date: not stated" in page


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, None),
        ({"received": None}, None),  # at the customer's
        ({"received": None, "place": "Hall 2"}, "add received to lab.toml"),
        ({"state": "", "procedure": " "}, "add procedure, state to lab.toml"),
        ({"laboratory": {"name": "A", "city": "B", "country": "UK"}}, "no country has the code UK"),
        ({"accreditation_mark": ROOT / "fourtp/demo/lab/measurements/mark.png"}, "nothing keeps U above the CMC"),
        ({"received": "2027-03-02"}, "receipt, 2027-03-02, is after the measurement of 2027-03-01"),
        ({"issued": "2027-02-28"}, "issue, 2027-02-28, is before the measurement of 2027-03-01"),
    ],
)
def test_only_what_is_missing_or_out_of_order_is_warned_of(details, change, words):
    found = warnings_from(".html", calibration(date=DATE), replace(details, **change))
    assert [words in each for each in found] == ([True] if words else [])


def test_a_standard_cannot_have_been_calibrated_after_the_issue(details):
    early = replace(details, received="2026-10-01", issued="2026-11-01")
    (words,) = warnings_from(".html", calibration(date=datetime.date(2026, 10, 2)), early)
    assert "the calibration of Standard 1, 2026-11-02, is after the date of issue" in words


def test_a_second_run_and_a_stored_result_give_the_same_certificate(run):
    """Their warnings of gaps and dates must not find their way onto it."""
    Path("lab.toml").write_text('format = 1\nissued = 2027-01-01\nsignatory = "中"', encoding="utf-8")
    standard = f"file = '{ROOT}/fits/r1k.fitted.toml'\nconfig = 3\nreadings = '{write_readings('r.csv', repeats())}'"
    job = 'format = 1\ndetails = "lab.toml"\ndate = 2027-03-01\ncertificate = ["c.pdf", "c.xml"]\n[[standard]]\n'
    Path("job.toml").write_text(job + standard)
    errors = run("calibrate", "--job", "job.toml").err
    assert errors.count("is incomplete") == errors.count("out of order") == errors.count("cannot show") == 1
    with pytest.warns(fourtp.FourtpWarning):
        result = fourtp.run_job("job.toml")
        result.write_certificate("c.pdf")
        result.write_certificate("c.xml")
        fourtp.save_calibration(result, "c.json")
        fourtp.load_calibration("c.json")[0].write_certificate("later.xml")
    assert Path("c.xml").read_text(encoding="utf-8").count("out of order") == 1
    later = Path("later.xml").read_text(encoding="utf-8")
    assert "out of order" not in later and "incomplete" not in later


def test_the_cmc_is_a_floor_and_shows_where_it_acted(details):
    results, given = [calibration(date=DATE)], replace(details, cmc=CMC)
    content = {suffix: made(suffix, results, given) for suffix in FORMATS}
    for suffix in FORMATS:
        words = words_of(suffix, content[suffix])
        assert "At 1 of 5 points it is raised to the laboratory's CMC. At 1 of 5 points no CMC covers it" in words
        assert "1 kHz to 1 kHz: |Z| 0.0312 %; phase 0.5 mrad" in words

    tables = tables_of(content[".html"])
    assert [row[4] for row in tables["Standard 1: errors in |Z|"]] == ["0.032*", "0.025 ", "0.025 ", "0.025 ", "0.025†"]
    assert tables["Standard 1: errors in phase"][0][4] == "0.50*"
    assert [row[1] for row in tables["Budget at 1 kHz"][-2:]] == ["250 µΩ/Ω", "320 µΩ/Ω"]
    plain = tables_of(made(".html", results, details))
    assert tables["Standard 1: reference values ± U"] == plain["Standard 1: reference values ± U"]
    assert all(words in words_of(".pdf", content[".pdf"]) for words in ("0.032*", "* U is the laboratory's CMC"))

    sheet = openpyxl.load_workbook(io.BytesIO(content[".xlsx"]))["Results"]
    found = sheet_columns(sheet)
    assert found["expanded_from_abs"] == ["CMC"] + ["budget"] * 4 and found["cmc_abs_rel"][4] is None
    cell = sheet.cell(2, list(found).index("expanded_abs_rel") + 1)
    assert (cell.value, cell.number_format) == (pytest.approx(3.12e-4), "General")  # 0.00031 would be too little

    (points,) = etree.fromstring(content[".xml"]).xpath("//*[@refType = 'fourtp_modulusErrors']/*/*[1][self::*[*[3]]]")
    by_kind = {each.get("refType"): each for each in points}
    assert by_kind["basic_measurementError"].findtext(".//{*}uncertaintyXMLList") == "0.00032" + " 0.00025" * 3
    assert by_kind["fourtp_uncertaintyIsCmc"].findtext(".//{*}valueXMLList") == "1 0 0 0"


def test_a_u_above_the_cmc_is_not_rounded_to_below_it(details):
    sweeps = [fourtp.Readings(1e3, RESISTOR.impedance(1e3, 3).value * (1 + x)) for x in (-5e-5, 0, 5e-5)]
    results = [fourtp.calibrate(fourtp.Standard(RESISTOR, 3), sweeps)]  # U = 4.303 × 5e-5 / √3 = 0.01242 %
    for floor, printed in (("0.0123 %", "0.013"), ("0.012 %", "0.012")):
        page = made(".html", results, replace(details, cmc=[fourtp.Limit((1e3, 1e3), floor)]))
        assert tables_of(page)["Standard 1: errors in |Z|"][0][4] == f"{printed} "
        assert f"± {printed}) %" in page.decode()


def test_each_verdict_has_its_probability_of_false_acceptance():
    def below(t):  # Student's distribution for two degrees of freedom
        return 0.5 + t / (2 * np.sqrt(2 + t**2))

    u, results = STEP / 3**0.5, [calibration()]
    risk = below((-1e-3 - GAIN[:4]) / u) + below((GAIN[:4] - 1e-3) / u)
    printed = [float(row[-2]) / 100 for row in tables_of(made(".html", results))["Standard 1: errors in |Z|"][:4]]
    cells = sheet_columns(openpyxl.load_workbook(io.BytesIO(made(".xlsx", results)))["Results"])["pfa_abs"]
    root = etree.fromstring(made(".xml", results))
    listed = root.findtext(".//{*}quantity[@refType='fourtp_falseAcceptance']//{*}valueXMLList").split()
    for found in (printed, cells[:4], np.array(listed, float)):
        np.testing.assert_allclose(found, risk, atol=1e-4)
    words = words_of(".pdf", made(".pdf", results))
    assert f"at most {np.ceil(1e4 * risk[1]) / 100:.2f} %" in words and "JCGM 106" in words


def test_the_logo_and_the_mark_are_in_every_format_and_the_first_page_holds(details, tmp_path):
    Image.new("RGBA", (90, 30), (255, 0, 0, 255)).save(tmp_path / "logo.png")
    Image.new("CMYK", (40, 50), (255, 255, 0, 0)).save(tmp_path / "mark.jpg")
    given = replace(details, logo=tmp_path / "logo.png", accreditation_mark=tmp_path / "mark.jpg", cmc=CMC)
    results = [calibration(date=DATE, origin=Origin("r.csv", simulated=True))] * 2
    pdf = made(".pdf", results, given)
    page, book = html.fromstring(made(".html", results[:1], given)), made(".xlsx", results[:1], given)
    for files in (
        [each.data for each in pypdf.PdfReader(io.BytesIO(pdf)).pages[0].images],
        [base64.b64decode(source.partition(",")[2]) for source in page.xpath("//header/img/@src")],
        [each._data() for each in openpyxl.load_workbook(io.BytesIO(book))["Certificate"]._images],
        [
            base64.b64decode(each.text)
            for each in etree.fromstring(made(".xml", results[:1], given))[0].iter("{*}dataBase64")
        ],
    ):
        images = [Image.open(io.BytesIO(data)).convert("RGB") for data in files]
        assert {each.size: each.getpixel((5, 5)) for each in images} == {(90, 30): (255, 0, 0), (40, 50): (0, 0, 255)}
    first, *_, last = pages_of(pdf)
    assert (
        first.index("Largest error") < first.index("Maker C") < first.index("Lab A") < first.index("Second signature")
    )
    assert "End of the certificate." in last
    endless = replace(given, number="9 " * 4000, signatory="name\n" * 200)
    assert words_of(".pdf", made(".pdf", results[:1], endless)).count("name") >= 200
