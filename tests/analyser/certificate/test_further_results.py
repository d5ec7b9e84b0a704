"""A capacitor's errors in Cp and D, the offsets and the change, in every format of a certificate."""

import io

import numpy as np
import openpyxl
import pytest
from analyser.certificate.certified import NAMESPACES, made, sheet_columns, words_of
from helpers import ROOT, dcc_schema
from lxml import etree

import fourtp
from fourtp.report.certificate.details_file import load_details

close = np.testing.assert_allclose


@pytest.fixture(scope="module")
def results():
    """The simulated analyser reads |Z| 160 ppm high, 60 ppm more than before, behind 2 mΩ and 20 fF."""
    return fourtp.load_calibration(ROOT / "tests/data/formats/2/analyser/calibration.json")


@pytest.fixture(scope="module")
def xml(results):
    return made(".xml", results, load_details(ROOT / "measurements/analyser.details.toml"))


@pytest.mark.parametrize("suffix", [".html", ".pdf"])
def test_the_pages_have_them(results, suffix):
    words = words_of(suffix, made(suffix, results))
    for text in ("after open and short correction", "-15.85 ± 0.69", "1.974 ± 0.039", "0.00628 ± 0.00083"):
        assert text in words
    assert "Standard 1: errors in Cp and D" in words and "since 2026-04-01, 3 of 3 points" in words


def test_the_workbook_has_them(results):
    columns = sheet_columns(openpyxl.load_workbook(io.BytesIO(made(".xlsx", results)))["Results"])
    for name, true in (("error_cp_f", -16e-15), ("series_re_ohm", 2e-3), ("change_abs_rel", 60e-6)):
        assert (abs(np.array(columns[name]) - true) < columns[f"expanded_{name}"]).all()
    assert {"reference_rp_ohm", "reference_d"} <= columns.keys()
    assert list(columns).index("verdict_phase") < list(columns).index("pfa_abs")


def test_the_xml_has_them_and_keeps_ptbs_rules(xml):
    for where, kind, true in (
        ("fourtp_cpF", "fourtp_pairError", -16e-15),
        ("fourtp_offsetPoints", "fourtp_seriesR", 2e-3),
        ("fourtp_changePoints", "fourtp_modulusChange", 60e-6),
    ):
        path = f"//dcc:list[@refType = '{where}']/dcc:quantity[@refType = '{kind}']//si:valueXMLList"
        (values,) = etree.fromstring(xml).xpath(path, namespaces=NAMESPACES)
        close(np.array(values.text.split(), float), [true] * 3, rtol=0.12)
    found = pytest.importorskip("dcclib.validation").SchematronValidator.for_dcc().validate_str(xml.decode())
    assert [each.text for each in [*found.failed_assertions, *found.successful_reports] if each.role == "error"] == []
    dcc_schema().assertValid(etree.fromstring(xml))
