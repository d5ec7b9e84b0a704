"""What every certificate says, in each of its formats."""

import datetime
import hashlib
import io
import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl
import pypdf
import pytest
from analyser.certificate.certified import (
    DETAILS,
    EXACT,
    FORMATS,
    GAIN,
    PHASE,
    RESISTOR,
    STEP,
    VERDICTS,
    F,
    U,
    calibration,
    made,
    pages_of,
    repeats,
    sheet_columns,
    words_of,
    write_readings,
)
from helpers import ROOT, table
from lxml import etree, html

import fourtp
from fourtp.analyser.certificate.formats import certificate_content
from fourtp.analyser.certificate.item import certified_instrument
from fourtp.analyser.certificate.model import MAX_CERTIFICATE_POINTS
from fourtp.analyser.views.errors import error_chart
from fourtp.core.instrument import Instrument
from fourtp.core.provenance import FitRecord, Origin
from fourtp.report.certificate.details import Details, Party
from fourtp.report.certificate.frame import MAX_TEXT

close = np.testing.assert_allclose
every_format = pytest.mark.parametrize("suffix", FORMATS)
ALL = [word for suffix in FORMATS for word in ("--certificate", f"c{suffix}")]
OWN = ROOT / "measurements/r1k.toml", "--connectors", ROOT / "connectors/as-built.toml"
SPEC = 'format = 1\nname = "Test limits"\n[[limit]]\nfrequency = ["1 kHz", "4 kHz"]\nmodulus = "0.1 %"\n'


def test_each_format_says_all_that_was_given(run):
    Path("lab.toml").write_text(DETAILS, encoding="utf-8")
    Path("s.toml").write_text(SPEC)
    inputs = write_readings("r.csv", repeats()), "--details", "lab.toml", "--spec", "s.toml", "--config", 3
    setup = "--hp-lead", "45+-1 mm", "--temperature", "23.4 ± 0.2 °C", "--date", "2027-03-01"
    assert "certificate" not in run("calibrate", *OWN, *inputs, *setup, *ALL).err
    hashes = [
        hashlib.sha256(Path(name).read_bytes()).hexdigest() for name in ("r.csv", "lab.toml", "s.toml", *OWN[::2])
    ]
    for suffix in FORMATS:
        words = words_of(suffix, Path(f"c{suffix}").read_bytes())
        for expected in [
            *("N-17", "2027-03-03", "2027-03-01", "Подпись Ωµτθ", "Humidity 45 % Level 500 mV", "T-5", "No remark"),
            *("Lab A", "Street 1", "1234", "Town", "CH", "a@example.org", "+00 1", "Customer B", "Village"),
            *("2027-02-25", "Procedure P-7", "Dented lid", "as found", "Second signer", "Body X, number 0042"),
            *("at the customer's address", "Amendment to certificate N-16", "The address was wrong"),
            *("relate only to the item", "reproduced only in full", "End of the certificate."),
            *("Maker C", "Z-1", "S99", RESISTOR.name, "Configuration 3", "length 45 mm ± 1 mm", "23.40 ± 0.20 °C"),
            *(
                "Student's t",
                "95 %",
                "analyser repeats",
                "Test limits",
                "Guard band w = U",
                "has no limit for 1 point ",
            ),
            "fail (points: 1 fail, 1 conditional fail, 1 conditional pass, 1 pass, 1 without a limit)",
            *hashes,
        ]:
            assert expected in words, (suffix, expected)
        assert "SIMULATED" not in words and "NOMINAL" not in words
    first = pages_of(Path("c.pdf").read_bytes())[0]
    assert all(words in first for words in ("Lab A", "Customer B", "S99", "Verdict fail", "Signature"))


@every_format
def test_what_was_not_given_is_not_invented(suffix):
    words = words_of(suffix, made(suffix, [calibration(specification=None)]))
    assert "Traceability not stated" in words and "Specification not stated" in words
    assert not re.search(r"(?i)accredit|17025|traceable|\bpass\b|\bfail\b|guard band", words)
    assert suffix == ".xml" or str(datetime.date.today()) not in words


def test_the_tables_hold_every_point_rounded_to_its_uncertainty():
    results = [calibration(), calibration(gain=-GAIN)]
    tables = {
        each.findtext(".//th"): [[cell.text for cell in row] for row in each.find("tbody")]
        for each in html.fromstring(made(".html", results)).iter("table")
    }
    # U = 4.303 × 1e-4 / √3 = 0.025 %, on a standard of 1000.0123 Ω.
    modulus, phase = tables["Standard 1: errors in |Z|"], tables["Standard 1: errors in phase"]
    assert modulus[0] == ["1 kHz", "1000.01", "1000.21", "0.020", "0.025", "4.30", "0.8", "0.1", "4.0", "0.37", "pass"]
    assert [row[3] for row in modulus] == ["0.020", "0.090", "-0.110", "0.200", "0.030"]
    assert [row[-1] for row in modulus] == VERDICTS
    assert phase[0] == ["1 kHz", "0.00", "0.40", "0.40", "0.25", "4.30", "1.6", "–", "–", "–", "no limit"]
    assert tables["Standard 2: errors in |Z|"][3][3] == "-0.200"
    assert [row[1] for row in tables["Budget at 5 kHz"]] == ["58 µΩ/Ω", "58 µΩ/Ω", "2.0", "4.30", "250 µΩ/Ω"]
    printed = words_of(".pdf", made(".pdf", results))
    for title, rows in tables.items():
        assert title in printed
        assert all(" ".join(" ".join(filter(None, row)).split()) in printed for row in rows)


def test_the_workbook_holds_numbers_at_full_precision():
    results = [calibration(), calibration(gain=-GAIN, pair="Rp-Cp")]
    book = openpyxl.load_workbook(io.BytesIO(made(".xlsx", results)))
    found, budget = sheet_columns(book["Results"]), sheet_columns(book["Budget"])
    assert found["error_abs_rel"] == [error for result in results for error in result.errors.value[:, 0]]
    assert found["reading_re_ohm"] == [z.real for result in results for z in result.reading.value]
    close(found["error_abs_rel"], [*GAIN, *-GAIN], atol=1e-8)
    close(found["reading_phase_rad"], np.add(found["reference_phase_rad"], PHASE), atol=1e-8)
    close(found["expanded_phase_rad"], U, rtol=2e-3)
    close(found["reference_cp_f"][5:], (1 / RESISTOR.impedance(F, 3).value).imag / (2 * np.pi * F))
    assert found["limit_abs_rel"][:5] == [1e-3] * 4 + [None] and found["verdict_abs"][:4] == VERDICTS[:4]
    assert book["Results"].cell(2, list(found).index("error_abs_rel") + 1).number_format == "0.00000"
    close(budget["u_abs_rel: analyser repeats"], STEP / 3**0.5, rtol=1e-3)
    groups = [cells for name, cells in budget.items() if name.startswith("u_abs") and "combined" not in name]
    close(np.linalg.norm(groups, axis=0), found["u_abs_rel"], rtol=1e-9)
    assert len(book["Plots"]._images) == 2


def fitted_from(resistor, *inputs):
    record = FitRecord("weighted", (1.0, 1e9), "test", "test", inputs)
    return replace(resistor, connectors=replace(resistor.connectors, fit=record))


@every_format
def test_simulated_data_and_presets_are_declared_on_the_face(suffix):
    preset = fourtp.load_resistor(OWN[0], connectors="metas-2023")
    content = made(suffix, [calibration(), calibration(preset, origin=Origin("r.csv", simulated=True))])
    words = words_of(suffix, content)
    assert (
        words.index("simulated data, not on a measurement") < words.index("(metas-2023)") < words.index("Test limits")
    )
    if suffix == ".pdf":
        pages = pages_of(content)
        assert len(pages) > 4
        for number, page in enumerate(pages, 1):
            assert "SIMULATED DATA · NOMINAL VALUES" in page and f"Page {number} of {len(pages)}" in page
        assert sum(len(page.images) for page in pypdf.PdfReader(io.BytesIO(content)).pages) == 2


def test_a_fit_replaces_a_presets_connectors_but_not_its_resistor():
    preset = fourtp.load_resistor("metas-1k")
    for resistor, nominal in [
        (replace(preset, connectors=RESISTOR.connectors), True),
        (fitted_from(preset, *preset.origins), True),
        (fitted_from(RESISTOR, *preset.origins), False),  # as in a joint fit
    ]:
        assert (b"NOMINAL VALUES" in made(".xml", [calibration(resistor)])) == nominal


def test_the_instrument_is_the_details_or_else_the_readings():
    result = calibration(instrument=Instrument("Agilent Technologies", "E4990A", "MY 123"))

    def found(*given):
        return certified_instrument(Details(instrument=Instrument(*given), origin=Origin("lab.toml")), [result])

    assert found() == result.instrument
    assert found("Keysight", "E4990A-120", " ") == Instrument("Keysight", "E4990A-120", "MY 123")
    assert found("", "", "my-123") == Instrument("Agilent Technologies", "E4990A", "my-123")
    for given, key in [
        (["Wayne Kerr"], "manufacturer"),
        (["", "E4991A"], "model"),
        (["", "", "MY12"], "serial_number"),
    ]:
        with pytest.raises(fourtp.InputError, match=f"lab.toml: instrument.{key} is"):
            found(*given)
    with pytest.raises(fourtp.InputError, match="different analysers"):
        made(".html", [result, replace(result, instrument=Instrument(model="4294A"))])


def test_a_contradiction_is_refused_and_nothing_is_written(run):
    Path("lab.toml").write_text(DETAILS, encoding="utf-8")
    readings = Path(write_readings("r.csv", repeats()))
    readings.write_text("!Agilent Technologies,E4990A,MY1,A.02.12\n" + readings.read_text())
    assert "lab.toml" in run("calibrate", *OWN, readings, "--config", 3, "--details", "lab.toml", *ALL, status=2).err
    assert not list(Path().glob("c.*"))


def test_an_issue_before_the_measurement_draws_a_warning():
    with pytest.warns(fourtp.FourtpWarning, match="is before the measurement"):
        page = made(".html", [calibration(date=datetime.date(2027, 3, 2))], Details(issued=datetime.date(2027, 3, 1)))
    assert b"is before the measurement" in page


@pytest.mark.parametrize("name", ["<script>", "=1+1", "$x_$ &amp; <b>{{ 1 }}]]>"])
def test_names_stay_plain_text_in_every_output(run, name):
    """The name is that of the resistor, the specification, the files and all details."""
    source = re.sub(r"(?m)^name = .*", f"name = '{name}'", OWN[0].read_text(encoding="utf-8"))
    Path("r.toml").write_text(source, encoding="utf-8")
    Path("s.toml").write_text(SPEC.replace("Test limits", name))
    details = re.sub(r"(?m)^(ambient_|state|replaces|amendment).*\n", "", DETAILS.replace("'''", '"'))
    details = re.sub(r'(?<!issued = )(?<!country = )"(?=[\w+])[^"]*"', f"'{name}'", details)
    Path("lab.toml").write_text(details, encoding="utf-8")
    readings = write_readings(f"{name}.csv", repeats())
    calibrate = "calibrate", "r.toml", readings, "--config", 3, "--spec", "s.toml", "--details", "lab.toml"
    for command, more in [(calibrate, [*ALL, "--save", "c.json"]), (("correct", "c.json", readings), [])]:
        assert name in run(*command, *more, "-o", "t.xlsx", "--plot", "p.svg", "--report", "r.html").out
        assert name in " ".join(json.loads(run(*command, "--format", "json").out)["facts"].values())
        assert name in "".join(etree.parse("p.svg").getroot().itertext())
        for path in [Path("t.xlsx"), Path("r.html")]:
            assert name in words_of(path.suffix, path.read_bytes())
        assert not html.parse("r.html").xpath("//script | //b")
    assert set(table(run(*calibrate, "--format", "csv").out)["standard"]) == {"'" * (name == "=1+1") + name}
    assert not html.parse("c.html").xpath("//script | //b")
    for suffix in FORMATS:
        assert words_of(suffix, Path(f"c{suffix}").read_bytes()).count(name) >= 20, suffix


@every_format
def test_odd_and_long_text_is_kept(suffix):
    details = Details(
        number='</style>"\\ ' + "9" * 300,
        remarks="word " * 1900 + "END\x00\x1b",
        customer=Party("line\n" * 150 + "Zu\u0308rich", street=" ", email="\t"),
    )
    words = words_of(suffix, made(suffix, [calibration()], details))
    assert words.count("word") == 1900 and all(text in words for text in ("END��", "Zürich", '</style>"\\'))


def test_a_workbook_does_not_decode_a_name():
    assert "A_x005F_x0041_" in words_of(".xlsx", made(".xlsx", [calibration()], Details(number="A_x0041_")))


def test_characters_that_the_pdf_cannot_set_do_not_vanish():
    with pytest.warns(fourtp.FourtpWarning, match="cannot show 中 א 😀"):
        content = made(".pdf", [calibration()], Details(signatory="Ж中א😀"))
    words = words_of(".pdf", content)
    assert "Ж[U+4E2D][U+05D0][U+1F600]" in words and "stands as its Unicode number" in words
    fonts = [
        font for page in pypdf.PdfReader(io.BytesIO(content)).pages for font in page["/Resources"]["/Font"].values()
    ]
    assert fonts and all("/FontFile2" in font.get_object()["/FontDescriptor"] for font in fonts)


def test_a_long_narrow_sweep_is_listed_in_full():
    f = 1e7 + np.arange(1601.0)
    pages = pages_of(made(".pdf", [calibration(f=f, gain=0, specification=None)]))
    listed = [page for page in pages if "Standard 1: errors in |Z|" in page]
    assert len(pages) < 110 and all("Reading / Ω" in page for page in listed)
    close(sorted({float(x) for x in re.findall(r"([\d.]+) MHz", " ".join(listed))}), f / 1e6, rtol=1e-12)


def test_a_thinned_plot_keeps_the_worst_point():
    f = np.linspace(1e3, 4e3, 3201)
    chart = error_chart(calibration(f=f, gain=5e-3 * (np.arange(len(f)) == 1)))
    assert chart.panels[0].series[0].y.max() == pytest.approx(0.5, rel=1e-4) and "1602 of 3201" in chart.caption


def test_what_does_not_fit_a_certificate_is_refused():
    result = calibration()
    for suffix, results, details, words in [
        (".pdf", [result] * (MAX_CERTIFICATE_POINTS // len(F) + 1), Details(), f"at most {MAX_CERTIFICATE_POINTS}"),
        (".pdf", [result], Details(remarks="x" * (MAX_TEXT + 1)), '"Remarks" has'),
        (".pdf", [result, replace(result, guard_band=0)], Details(), "one decision rule"),
        (
            ".pdf",
            [fourtp.calibrate(fourtp.Standard(EXACT, 3), [fourtp.Readings(1e3, 1000) for _ in range(2)])],
            Details(),
            "no uncertainty",
        ),
        (".pdf", [], Details(), "at least one"),
        (".doc", [result], Details(), "must end in"),
    ]:
        with pytest.raises(fourtp.InputError, match=words):
            certificate_content(suffix, results, details, [], [], [])
