"""An analyser is calibrated against whatever keeps to the seam, which need be no Haddad resistor."""

import datetime
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pytest

import fourtp
from fourtp.standards.standard import Description, ImpedanceStandard
from fourtp.uncertainty import uncertain

R, C = uncertain(50.0, 5e-3, "R"), uncertain(10e-12, 1e-13, "C")


@dataclass(frozen=True)
class Lumped(ImpedanceStandard):
    config: int = 1
    date: datetime.date | None = None
    description = Description("RC-50", {"Build": "lumped"}, {"Kind": "a chip"}, {"BORROWED": "It is not ours."}, None)
    origins = (fourtp.Origin("rc.txt", "ab12"),)
    dc_resistance = R

    def impedance(self, frequency):
        return self.evaluate(self.inputs(frequency), frequency)

    def inputs(self, frequency):
        return {"R": R, "C": C}

    def evaluate(self, values, frequency):
        return 1 / (1 / values["R"] + 2j * np.pi * frequency * values["C"])

    def on(self, date, occasion=""):
        return replace(self, date=date)


@pytest.mark.parametrize("trials", [None, 20_000])
@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_a_lumped_standard_gives_errors_and_a_certificate(trials, tmp_path):
    frequency = np.array([1e3, 1e6])
    true = 1 / (1 / 50 + 2j * np.pi * frequency * 10e-12)
    day = datetime.date(2026, 5, 4)
    sweeps = [fourtp.Readings(frequency, true * (1.001 + step), date=day) for step in np.arange(-2, 3) * 1e-9]
    result = fourtp.calibrate(Lumped(), sweeps, monte_carlo=trials)
    np.testing.assert_allclose(result.errors.value[:, 0], 1e-3, rtol=1e-6)
    np.testing.assert_allclose(result.expanded[:, 0], 1.96e-4, rtol=0.04)
    assert result.expanded[1, 1] == pytest.approx(1.96 * 2 * np.pi * 1e6 * 50 * 1e-13, rel=0.04)
    result.write_certificate(tmp_path / "c.html")
    page = Path(tmp_path, "c.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("RC-50", "lumped", "a chip", "BORROWED", "ab12", "2026-05-04"))
    assert "resistor" not in page and "coaxial" not in page
