"""Only a certificate replaces a certificate."""

from pathlib import Path

import pytest

import fourtp

READINGS = "measurements/analyser-r1k.csv"
CALIBRATE = ("calibrate", "metas-1k", READINGS, "--config", 3)
pytestmark = [pytest.mark.usefixtures("lab"), pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")]


@pytest.mark.parametrize(
    ("name", "option"), [("c.html", "--report"), ("c.xlsx", "-o"), ("c.pdf", "--plot"), ("c.xml", "--save")]
)
def test_no_other_output_replaces_a_certificate(run, name, option):
    predict = ("predict", "metas-1k", "--freq", "1MHz,2MHz", "--config", 3, option, name)
    run(*predict)
    run(*predict)  # which is no certificate
    calibration = fourtp.calibrate(fourtp.Standard("metas-1k", 3), READINGS)
    calibration.write_certificate(name, force=True)
    before = Path(name).read_bytes()
    assert f"{name}: this is a certificate" in run(*predict, status=2).err
    with pytest.raises(fourtp.InputError, match="this is a certificate"):
        calibration.write_report(name) if option == "--report" else fourtp.save_calibration(calibration, name)
    assert Path(name).read_bytes() == before


def test_force_is_for_another_certificate_alone(run):
    run(*CALIBRATE, "--certificate", "c.html")
    run(*CALIBRATE, "--certificate", "c.html", "--hp-lead", "45+-0.5 mm", "--force")
    assert "this is a certificate" in run(*CALIBRATE, "--report", "c.html", "--force", status=2).err
