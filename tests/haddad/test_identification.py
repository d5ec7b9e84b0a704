"""A resistor's serial number and dc certificate."""

from dataclasses import replace
from pathlib import Path

import pytest

import fourtp
from fourtp.standards.standard import ITS_CERTIFICATE, ITS_DATE, SERIAL_NUMBER

PLAIN = (Path(__file__).parents[1] / "data/formats/2/r1k.toml").read_text(encoding="utf-8")
NAMED = PLAIN.replace("format = 1", 'format = 1\nserial_number = "007"').partition("[dc_calibration]")[0]
NAMED += '\n[dc_calibration]\ncertificate = "DC <12>/26"\ndate = 2026-03-01\n'


def loaded(tmp_path, text):
    (tmp_path / "r.toml").write_text(text, encoding="utf-8")
    return fourtp.load_resistor(tmp_path / "r.toml", connectors="metas-2023")


def test_they_survive_a_fit_and_a_file_and_reach_the_description(tmp_path):
    resistor = loaded(tmp_path, NAMED)
    fit = fourtp.fit(resistor, fourtp.simulate(resistor, "1MHz:3GHz:41", seed=1), method="weighted")
    fourtp.save_resistor(fit.resistor, tmp_path / "fitted.toml")
    notes = fourtp.Standard(tmp_path / "fitted.toml", 3).description.notes
    assert [notes[key] for key in (SERIAL_NUMBER, ITS_CERTIFICATE, ITS_DATE)] == ["007", "DC <12>/26", "2026-03-01"]


def test_they_change_no_input_and_are_absent_where_not_given(tmp_path):
    named, plain = loaded(tmp_path, NAMED), loaded(tmp_path, PLAIN.partition("[dc_calibration]")[0])
    assert abs(named.impedance(1e8, 3) - plain.impedance(1e8, 3) + 1).u == 0
    assert not {SERIAL_NUMBER, ITS_CERTIFICATE, ITS_DATE} & fourtp.Standard(plain, 3).description.notes.keys()


def test_a_number_that_is_not_text_is_refused():
    with pytest.raises(fourtp.InputError, match="serial_number must be text"):
        replace(fourtp.load_resistor("metas-1k"), serial_number=7)
