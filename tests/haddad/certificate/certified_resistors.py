"""Resistors and details for the tests of their certificates."""

from dataclasses import replace
from unittest import mock

from helpers import ROOT

import fourtp

NAMESPACES = {"dcc": "https://ptb.de/dcc", "si": "https://ptb.de/si"}
HISTORY = fourtp.DcCalibration(
    "2026-03-01", "23 ± 0.05 °C", "1.5 ± 0.2 ppm/K, 6 dof", "-0.03 ± 0.01 ppm/K^2", "0.5 ± 0.5 ppm/year", "DC 41"
)
FITTED = replace(fourtp.load_resistor(ROOT / "fits/r1k.fitted.toml"), dc_calibration=HISTORY, serial_number="<7> & co")
# Few degrees of freedom, in the dc value and in an input that leads at high frequency.
FEW = replace(fourtp.load_resistor("metas-100"), dc_calibration=HISTORY, serial_number="8").with_inputs(
    {"dc_resistance": "100 ± 0.0001 ohm, 4 dof", "C1.Cc": "1.43 ± 0.3 pF, 3 dof"}
)
PARTY = {"name": "Example laboratory", "city": "City", "country": "CH"}
DETAILS = fourtp.Details(
    "R-1",
    "2027-01-10",
    "Head",
    traceability="None",
    laboratory=PARTY,
    customer=PARTY,
    place="laboratory",
    received="2026-12-01",
    procedure="P-1",
    ambient_temperature="22 to 24 °C",
    ambient_humidity="40 to 50 %",
    state="as found",
)
CMC = [fourtp.Limit(("20 Hz", "15 MHz"), "0.002 %", "0.0333 mrad")]


def written(path, resistor=FITTED, frequency=None, config=3, details=DETAILS, show=None, **setup):
    """Drawing the plot would take most of the time."""
    standard = fourtp.Standard(resistor, 3, **{"date": "2026-12-21", "temperature": "24 ± 0.1 C"} | setup)
    with mock.patch("fourtp.report.certificate.dcc.render", return_value=b"plot"):
        fourtp.predict(standard, frequency, config=config, show=show).write_certificate(path, details, force=True)
    return path
