"""`run_job` does what `--job` does."""

from pathlib import Path

import pytest

import fourtp

FIT = """format = 1
method = "weighted"
vna = "measurements/vna.toml"
[[resistor]]
file = "measurements/r1k.toml"
sweeps = "measurements/r1k.s4p"
output = "out.toml"
"""


@pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
@pytest.mark.parametrize(
    ("command", "job", "written"),
    [
        ("fit", "fit.toml", ["out.toml"]),
        ("calibrate", "fits/calibration.toml", ["calibration.json", "certificate.html"]),
    ],
)
def test_it_writes_the_files_of_the_command(command, job, written, lab, run):
    Path("fit.toml").write_text(FIT)
    result = fourtp.run_job(Path(job))
    assert [str(path) for path in result.files] == written
    assert result.view.origins[0].name == str(Path(job))
    assert list(result.notices) == ["SIMULATED DATA"]
    ours = [Path(name).read_bytes() for name in written]
    for name in written:
        Path(name).unlink()
    run(command, "--job", job)
    assert ours == [Path(name).read_bytes() for name in written]


def test_its_calibrations_serve_as_a_list_and_give_further_certificates(lab):
    together = fourtp.run_job("fits/calibration.toml")
    assert [each.config for each in together] == [3, 3] and len(together) == 2 and together[1].name.endswith("100 Ω")
    device = "measurements/analyser-device.csv"
    assert fourtp.correct(together, device).to_frame().equals(fourtp.correct("calibration.json", device).to_frame())
    together.write_certificate("again.html")
    assert Path("again.html").read_bytes() == Path("certificate.html").read_bytes()


@pytest.mark.parametrize("path", ["measurements/r1k.toml", "fits/r1k.fitted.toml", "fem/block.toml"])
def test_another_kind_of_file_is_refused(path, lab):
    with pytest.raises(fourtp.InputError, match="this is no job file"):
        fourtp.run_job(path)
