"""From an empty folder to two certificates, in a real browser, with the keyboard alone."""

import csv
import io
import shlex
import shutil
from xml.etree import ElementTree

import pypdf
import pytest
from bench import Server, User
from helpers import ROOT
from playwright.sync_api import expect

import fourtp

MEASURED = ROOT / "measurements"
RESISTOR = {
    "Name": "Demo 1 kΩ",
    "Serial number": "DEMO-R1K",
    "Dc resistance": "1000.0123 +- 0.0005 ohm",
    "Wire length": "237.5 +- 1 mm",
    "Wire radius": "10 +- 1 um",
    "Inner radius of the tube": "15 +- 0.2 mm",
    "Outer radius of the tube": "17 +- 0.2 mm",
    "Conductivity of the tube": "59.6 +- 5 MS/m",
    "Number of the dc certificate": "DC-1",
    "Date of the dc calibration": "2026-11-02",
    "Temperature of the dc calibration": "23 +- 0.1 °C",
}
VNA = {"Noise": "1e-4", "Directivity": "1e-3", "Match": "2e-3", "Tracking": "5e-4", "Delay": "0.2 ps"}
DETAILS = {
    "Date of receipt": "2026-11-01",
    "Date of issue": "2026-11-20",
    "Place of calibration": "laboratory",
    "Procedure": "Example procedure",
    "Ambient temperature": "23 +- 0.3 °C",
    "Ambient humidity": "45 +- 3 %",
    "Customer's name": "Example customer",
    "Customer's city": "Town",
    "Customer's country": "CH",
}
LABORATORY = {
    "Laboratory's name": "Example laboratory",
    "Laboratory's city": "City",
    "Laboratory's country": "CH",
    "Signatory": "Head of the example laboratory",
    "Statement of traceability": "None, as the data are simulated.",
}
DONE = "Done. The result is below."


@pytest.fixture(scope="module")
def journey(browser, tmp_path_factory):
    """The user at the end of the path, the commands that the pages showed, and the folder of downloads."""
    downloads = tmp_path_factory.mktemp("downloads")
    user, commands = User(browser, Server(tmp_path_factory.mktemp("journey") / "empty")), {}
    try:
        user.open().go("Describe the resistor")
        assert list(user.server.folder.iterdir()) == []
        user.fill(RESISTOR)

        user.go("Next: Fit its connectors")
        user.add("sweeps", MEASURED / "r1k.s4p")
        user.sees("Added r1k.s4p.")
        user.fill(VNA)
        assert user.run("Fit") == DONE
        commands["fit"] = user.command()

        user.go("Next: Write the resistor's certificate")
        user.choose("Configuration", "3:")
        user.fill({"Date of calibration": "2026-11-05", "Frequencies": "1kHz,1MHz,100MHz"})
        user.fill({"Certificate number": "R-1"} | DETAILS | LABORATORY)
        user.choose("State of the resistor", "as found and as left")
        assert user.run("Write the certificate") == DONE
        commands["certificate"] = user.command()
        user.download("resistor-certificate.xml", downloads)

        user.go("Next: Compare with a field model")
        user.add("three-ports", ROOT / "fem/r1k-block.s3p")
        user.sees("Added r1k-block.s3p.")
        user.choose("Configuration to compare", "3:")
        user.choose("Or take one from the folder", "r1k.s4p")
        user.choose("File of the VNA's errors", "vna.toml")
        assert user.run("Compare", number=1) == DONE
        commands["comparison"] = user.command(1)

        user.go("Next: Calibrate an impedance analyser")
        user.choose("Configuration", "3:")
        user.add("readings", MEASURED / "analyser-r1k.csv")
        user.sees("Added analyser-r1k.csv.")
        user.fill({f"Adapter or cable in the {lead} lead": "45 +- 0.5 mm" for lead in ("HP", "LC")})
        user.fill({"Date of measurement": "2026-11-16", "Source of the limits": "Invented limits"})
        user.fill({"Frequency from": "20 Hz", "Frequency to": "10 MHz", "Modulus": "0.08 %", "Phase": "0.8 mrad"})
        user.press("Add a limit")
        user.fill({"Frequency from": "10 MHz", "Frequency to": "120 MHz", "Modulus": "1 %", "Phase": "10 mrad"}, 1)
        user.fill({"Certificate number": "A-1"} | DETAILS)
        user.choose("State of the analyser", "as found and as left")
        assert user.run("Calibrate") == DONE
        commands["calibration"] = user.command()
        for suffix in ("pdf", "xml"):
            user.download(f"analyser-certificate.{suffix}", downloads)
        yield user, commands, downloads
        user.leave()
    finally:
        user.server.stop()


def table_on(user, heading):
    table = user.page.get_by_role("heading", name=heading).first.locator("xpath=following-sibling::*[1]")
    expect(table.locator("tbody tr").first).to_be_visible()
    return table.evaluate("it => [...it.querySelectorAll('tr')].map(row => [...row.cells].map(cell => cell.innerText))")


def test_the_commands_that_the_pages_show_give_the_same_certificates(journey, run, tmp_path):
    user, commands, downloads = journey
    results = shutil.ignore_patterns("*certificate*", "*.fitted.toml", "*.json", "*.html", "workbench.toml")
    shutil.copytree(user.server.folder, tmp_path, ignore=results, dirs_exist_ok=True)
    printed = {step: run(*shlex.split(command)[1:]).out for step, command in commands.items()}

    for name in ("resistor-certificate.xml", "analyser-certificate.xml"):
        assert (downloads / name).read_bytes() == (tmp_path / name).read_bytes()
    ours, theirs = (pypdf.PdfReader(folder / "analyser-certificate.pdf") for folder in (downloads, tmp_path))
    assert ours.pages[0].extract_text() == theirs.pages[0].extract_text()
    assert "SIMULATED DATA" in ours.pages[0].extract_text()

    for page, step, heading in (
        ("fit", "fit", "Budget in configuration"),
        ("fit", "fit", "Advice"),
        ("certificate", "certificate", "Configuration 3"),
        ("field", "comparison", "Configuration 3"),
        ("analyser", "calibration", "Errors"),
    ):
        rows = table_on(user.open(page), heading)
        assert len(rows) > 2
        assert all(" ".join(" ".join(row).split()) in " ".join(printed[step].split()) for row in rows), heading


def test_what_was_typed_is_what_the_demos_own_files_say(journey, run):
    """The command line with plain options, and none of the files that the forms wrote."""
    user, _, downloads = journey
    run("fit", MEASURED / "r1k.toml", MEASURED / "r1k.s4p", "--vna", user.server.folder / "vna.toml", "-o", "r.toml")
    leads = [word for lead in ("hp", "lc") for word in (f"--{lead}-lead", "45 +- 0.5 mm")]
    options = "--config", 3, *leads, "--spec", MEASURED / "specification.toml", "--format", "csv"
    rows = list(csv.DictReader(io.StringIO(run("calibrate", "r.toml", MEASURED / "analyser-r1k.csv", *options).out)))

    root = ElementTree.parse(downloads / "analyser-certificate.xml").getroot()
    quantity = root.find(".//*[@refType='fourtp_modulusErrors']//*[@refType='basic_measurementError']")
    values, expanded = (
        [float(x) for x in quantity.find(f".//{{*}}{tag}").text.split()]
        for tag in ("valueXMLList", "uncertaintyXMLList")
    )
    assert len(values) == len(rows) > 10
    for value, u, row in zip(values, expanded, rows, strict=True):  # a certificate rounds to two digits of U
        assert value == pytest.approx(float(row["error_abs_rel"]), abs=0.06 * u)
        assert u == pytest.approx(float(row["expanded_abs_rel"]), rel=0.1)


def test_the_forms_kept_every_comment_of_the_templates(journey):
    user, _, _ = journey
    templates = ROOT / "fourtp/demo/templates"
    edited = [path for path in user.server.folder.glob("*.toml") if (templates / path.name).exists()]
    assert len(edited) == 8
    for path in edited:
        comments = [line[line.index("#") :] for line in (templates / path.name).read_text().splitlines() if "#" in line]
        assert [comment for comment in comments if comment not in path.read_text()] == []
    assert fourtp.load_resistor(user.server.folder / "resistor.toml").serial_number == "DEMO-R1K"


def test_a_plot_has_its_bands_and_limits_and_zooms_from_the_keyboard(journey):
    user = journey[0].open("analyser")
    plot = user.page.get_by_role("figure").first
    expect(plot.locator(".js-fill").first).to_be_attached()
    assert "Limit" in plot.locator(".legend").text_content()

    def width():
        low, high = plot.evaluate("it => it._fullLayout.xaxis.range")
        return high - low

    whole = width()
    user.press("Zoom in")
    assert width() == pytest.approx(whole / 2)


def test_after_a_restart_it_picks_up_from_the_files_and_sees_what_changed(journey):
    user, commands, _ = journey
    before, old = table_on(user.open("analyser"), "Errors"), user.server
    user.page.goto("about:blank")
    old.stop()
    user.server = Server(old.folder)
    assert user.server.request(old.root)[0] == 403

    expect(user.open().page.get_by_text("Done", exact=True)).to_have_count(4)
    assert table_on(user.open("analyser"), "Errors") == before
    assert user.open("certificate").command() == commands["certificate"]
    expect(user.field("Certificate number")).to_have_value("R-1")

    user.fill({"Certificate number": "R-2"})
    user.sees("The result below is out of date, as resistor-details.toml has changed since.")
    issued = (old.folder / "resistor-certificate.xml").read_bytes()
    assert "holds a different certificate" in user.run("Write the certificate")
    assert (old.folder / "resistor-certificate.xml").read_bytes() == issued
    user.fill({"Name of the certificate's files": "analyser-certificate"})
    expect(user.page.get_by_role("button", name="Replace")).to_be_hidden()
    user.fill({"Name of the certificate's files": "resistor-certificate"})
    assert "or replace it with the button" in user.run("Write the certificate")
    assert user.run("Replace the existing certificate") == DONE
    assert b">R-2<" in (old.folder / "resistor-certificate.xml").read_bytes()
    expect(user.page.get_by_text("out of date")).to_have_count(0)

    user.open("analyser")
    (old.folder / "analyser-r1k.csv").write_text("new readings")
    user.sees("out of date, as analyser-r1k.csv has changed since")

    user.open("resistor").fill({"Dc resistance": "1000.02 +- 0.0005 ohm"})
    user.go("3. Certificate")
    user.sees("Since resistor.fitted.toml was fitted, resistor.toml changed.")
