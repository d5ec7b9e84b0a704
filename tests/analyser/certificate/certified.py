"""A small calibration with known errors, and its certificates read back with other people's parsers."""

import io
import warnings
from pathlib import Path

import numpy as np
import openpyxl
import pypdf
from helpers import ROOT
from lxml import etree, html

import fourtp
from fourtp.analyser.certificate.formats import certificate_content
from fourtp.analyser.specification import Specification
from fourtp.network.limits import Limit
from fourtp.report.certificate.details import Details
from fourtp.uncertainty import nominal

FORMATS = (".html", ".pdf", ".xlsx", ".xml")
NAMESPACES = {"dcc": "https://ptb.de/dcc", "si": "https://ptb.de/si"}
RESISTOR = fourtp.load_resistor(ROOT / "measurements/r1k.toml", connectors=ROOT / "connectors/as-built.toml")
EXACT = RESISTOR.with_inputs({name: nominal(value) for name, value in RESISTOR.inputs().items()})
F = np.array([1e3, 2e3, 3e3, 4e3, 5e3])
GAIN, PHASE = np.array([2e-4, 9e-4, -1.1e-3, 2e-3, 3e-4]), 4e-4
# Three repeats a step apart give u = step / √3, with two degrees of freedom. The standard adds next to nothing.
STEP, K = 1e-4, 4.303
U = K * STEP / 3**0.5
VERDICTS = ["pass", "conditional pass", "conditional fail", "fail", "no limit"]
LIMITS = Specification("Test limits", [Limit((1e3, 4e3), modulus=1e-3)])

DETAILS = """format = 1
number = "N-17"
issued = "3 March 2027"
signatory = "Подпись Ωµτθ"
conditions = '''Humidity 45 %
Level 500 mV'''
traceability = "Through certificate T-5"
remarks = "No remark"
place = "customer"
received = 2027-02-25
procedure = "Procedure P-7"
ambient_temperature = "22.5 ± 0.6 °C (k=2)"
ambient_humidity = "40 to 50 %rh"
item_condition = "Dented lid"
state = "As-Found"
replaces = "N-16"
amendment = "The address was wrong"
second_signatory = "Second signer"
accreditation = "Body X, number 0042"
laboratory = { name = "Lab A", street = "Street 1", postcode = 1234, city = "Town", country = "ch", email = "a@example.org", phone = "+00 1" }
customer = { name = "Customer B", city = "Village", country = "FR" }
instrument = { manufacturer = "Maker C", model = "Z-1", serial_number = "S99" }
"""  # noqa: E501


def repeats(resistor=RESISTOR, f=F, gain=GAIN):
    z = resistor.impedance(f, 3).value
    return [z * (1 + gain + step) * np.exp(1j * (PHASE + step)) for step in (-STEP, 0, STEP)]


def calibration(resistor=RESISTOR, f=F, gain=GAIN, specification=LIMITS, **heading):
    sweeps = [fourtp.Readings(f, z, **heading) for z in repeats(resistor, f, gain)]
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".* has no limit for")
        return fourtp.calibrate(fourtp.Standard(resistor, 3), sweeps, specification=specification)


def write_readings(name, sweeps):
    rows = [f"{f:.0f},{r.real:.16e},{r.imag:.16e}\n" for z in sweeps for f, r in zip(F, z, strict=True)]
    Path(name).write_text("Frequency (Hz),R (ohm),X (ohm)\n" + "".join(rows))
    return name


def made(suffix, results, details=None, displays=()):
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the certificate is incomplete")
        content = certificate_content(suffix, results, details or Details(), displays, [], [])
    return content.encode() if isinstance(content, str) else content


def pages_of(content):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def sheet_columns(sheet):
    return {name: list(cells) for name, *cells in sheet.iter_cols(values_only=True)}


def words_of(suffix, content):
    """What a person can read there, with single spaces."""
    if suffix == ".pdf":
        pieces = pages_of(content)
    elif suffix == ".xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(content)) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells} <= {"s", "n", "inlineStr"}, "a formula"
        pieces = [cell.value for cell in cells if cell.data_type == "s"]
    else:
        pieces = (html.fromstring(content).body if suffix == ".html" else etree.fromstring(content)).itertext()
    return " ".join(" ".join(pieces).split())
