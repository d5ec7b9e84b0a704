"""A resistor's certificate in its four formats."""

import html
import re
from dataclasses import replace

import numpy as np
import openpyxl
import pypdf
import pytest
from haddad.certificate.certified_resistors import CMC, DETAILS, FEW, FITTED, NAMESPACES, written
from helpers import ROOT, dcc_schema
from lxml import etree
from numpy.testing import assert_allclose as close
from scipy import stats

import fourtp

F = np.array([1e3, 1e7, 1e8])
FLOORED = replace(DETAILS, cmc=CMC)
LEAD = {"hp_lead": "45 ± 0.5 mm"}
STANDARD = fourtp.Standard(FITTED, 3, date="2026-12-21", temperature="24 ± 0.1 C", **LEAD)


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("formats")
    return lambda suffix: (
        path if (path := folder / f"c{suffix}").exists() else written(path, FITTED, F, [3], FLOORED, "Rs-Ls", **LEAD)
    )


def listed(path, kind, quantity="basic_measuredValue", tag="valueXMLList"):
    where = f"//dcc:list[@refType = '{kind}']/dcc:quantity[@refType = '{quantity}']//si:{tag}"
    return np.array(etree.parse(path).xpath(where, namespaces=NAMESPACES)[0].text.split(), float)


def test_the_xml_passes_the_schema(made):
    dcc_schema().assertValid(etree.parse(made(".xml")))


def test_ptbs_schematron_finds_no_error_and_everything_has_a_ref_type(made):
    validator = pytest.importorskip("dcclib.validation").SchematronValidator.for_dcc()
    found = validator.validate_str(made(".xml").read_text(encoding="utf-8"))
    reports = [each for each in [*found.failed_assertions, *found.successful_reports] if each.role != "information"]
    assert [each.text for each in reports if each.role != "warning" or "version" not in each.text] == []
    bare = (
        "//*[self::dcc:result or self::dcc:list or self::dcc:quantity or self::dcc:influenceCondition][not(@refType)]"
    )
    assert etree.parse(made(".xml")).xpath(bare, namespaces=NAMESPACES) == []


def test_the_values_are_the_models_and_the_cmc_is_a_floor(made):
    z, dc = STANDARD.impedance(F), STANDARD.dc_resistance
    for kind, true, floor in (
        ("fourtp_absOhm", abs(z), 2e-5 * abs(z).value),
        ("fourtp_phaseRad", np.angle(z), 3.33e-5 + 0 * F),
        ("fourtp_tauS", np.angle(z) / (2 * np.pi * F), 3.33e-5 / (2 * np.pi * F)),
        ("fourtp_acdcAbsUohmPerOhm", 1e6 * (abs(z) / dc - 1), 20 + 0 * F),
    ):
        floor[2] = 0  # no CMC covers 100 MHz
        expected, found = np.maximum(true.expanded(), floor), listed(made(".xml"), kind, tag="uncertaintyXMLList")
        assert (found >= floor).all()
        close(found, expected, rtol=0.08)
        assert (np.abs(listed(made(".xml"), kind) - true.value) <= found / 20).all()
        close(listed(made(".xml"), kind, "fourtp_uncertaintyIsCmc"), floor > true.expanded())
        close(listed(made(".xml"), kind, "fourtp_withinCmc"), [1, 1, 0])
    # A further pair follows from the raised modulus and phase.
    assert 0.02 <= listed(made(".xml"), "fourtp_rsOhm", tag="uncertaintyXMLList")[0] <= 0.021


def test_without_a_cmc_the_dc_value_cancels_in_the_difference_and_k_is_students(tmp_path):
    with pytest.warns(fourtp.FourtpWarning, match=r"up to 1 kHz the U of the ac-dc difference falls below 0\.01"):
        path = written(
            tmp_path / "c.xml",
            FEW,
            1e3,
            details=replace(DETAILS, received="2026-02-01"),
            temperature="23 ± 0.001 C",
            date="2026-03-01",
        )
    assert listed(path, "fourtp_acdcRsUohmPerOhm", tag="uncertaintyXMLList") < 0.01
    close(listed(path, "fourtp_absOhm", tag="coverageFactorXMLList"), stats.t.ppf(0.975, 4), atol=0.04)
    close(listed(path, "fourtp_absOhm", tag="uncertaintyXMLList"), 2.8e-4)


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    if path.suffix == ".xlsx":
        return " ".join(str(cell) for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row)
    return html.unescape(re.sub(r"<[^>]*>", " ", path.read_text(encoding="utf-8")))


@pytest.mark.parametrize("suffix", [".html", ".pdf", ".xlsx", ".xml"])
def test_each_format_says_what_the_values_rest_on(made, suffix):
    text = " ".join(text_of(made(suffix)).split())
    for words in (
        "SIMULATED DATA",
        "<7> & co",
        "DC 41",
        "2026-03-01",
        "2026-12-21",
        "24.00 ± 0.10 °C",
        "at the outer ends of the HP lead",
        "HC on P1, HP on P2, LP on P4, LC on P3",
        "fitted by the correlated method",
        "VNA error model",
        "VNA systematic",
        "raised to the CMC",
        "At 2 of 3 points it is raised to the laboratory's CMC. At 1 of 3 points no CMC covers it",
    ):
        assert words in text


def test_paper_marks_where_the_cmc_acts_and_the_workbook_has_all_digits(made):
    text = " ".join(text_of(made(".html")).split())
    assert re.search(r"1 kHz 1000\.014 0\.021\* 1\.96 0\.004 0\.034\* 1\.96", text) and re.search(
        r"100 MHz \S+ \S+†", text
    )
    heading, *rows = openpyxl.load_workbook(made(".xlsx"))["Results"].values
    columns = dict(zip(heading, zip(*rows, strict=True), strict=True))
    close(columns["abs_ohm"], abs(STANDARD.impedance(F)).value, rtol=1e-15)
    assert columns["expanded_from_abs_ohm"] == ("CMC", "CMC", "budget")


@pytest.mark.filterwarnings("ignore:.*(nothing checks|does not hold above)")
@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"frequency": "1 MHz, 2.9 GHz"}, r"fitted only up to .* so 2\.9 GHz cannot be certified"),
        ({"frequency": 2e10, "resistor": FEW}, "higher mode above"),
        ({"frequency": [0, 1e6]}, "leave out 0 Hz"),
        ({"details": replace(DETAILS, instrument={"serial_number": "MY123"})}, 'the resistor has "<7> & co"'),
        ({"details": 5}, "`details` cannot be 5"),
    ],
)
def test_what_cannot_be_certified_is_refused(tmp_path, options, message):
    with pytest.raises(fourtp.InputError, match=message):
        written(tmp_path / "c.xml", **options)
    assert not (tmp_path / "c.xml").exists()


def test_the_command(run, monkeypatch):
    monkeypatch.setattr("fourtp.report.certificate.dcc.render", lambda *_: b"plot")
    arguments = "predict", ROOT / "fits/r1k.fitted.toml", "--config", 3, "--certificate", "c.xml", "--freq"
    first = run(*arguments, "10MHz")
    assert "Wrote c.xml" in first.err and first.err.count("the certificate is incomplete") == 1
    assert "give the --date of the calibration" in first.err
    run(*arguments, "10MHz")
    assert "give --force" in run(*arguments, "20MHz", status=2).err
    run(*arguments, "20MHz", "--force")
    assert "must end in" in run(*arguments, "10MHz", "--certificate", "c.doc", status=2).err
    assert "--monte-carlo" in run(*arguments, "10MHz", "--monte-carlo", 100, status=2).err
    assert "add --certificate" in run("predict", "metas-1k", "--force", status=2).err
    details = "--details", ROOT / "measurements/r1k.details.toml", "--force"
    assert "the budget's own" in run(*arguments, "10MHz", *details).out and "budget's own" not in first.out
