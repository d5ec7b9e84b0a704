"""No key of any file that the workbench's commands read can lead out of its folder."""

import os
import shutil
import sys

import pytest

from fourtp import InputError
from fourtp.io.boundary import admit, confined_to

FIT = '[[resistor]]\nfile = "metas-1k"\nsweeps = "r1k.s4p"\noutput = "new.toml"\n'
LINE = '[[air_line]]\nsize = "3.5mm"\nlength = "150 ± 0.1 mm"\nresistivity = "130 ± 20 nohm*m"\n'
STANDARD = '[[standard]]\nfile = "metas-1k"\nconfig = 3\nreadings = "analyser-r1k.csv"\n'
JOBS = [
    *(("fit", FIT.replace(name, "@")) for name in ("metas-1k", "r1k.s4p", "new.toml")),
    *(("fit", f'{key} = "@"\n{FIT}') for key in ("vna", "start", "adapter")),
    ("fit", FIT + LINE + 'sweeps = { file = "@", ports = [1, 4] }'),
    *(("calibrate", STANDARD.replace(name, "@")) for name in ("metas-1k", "analyser-r1k.csv")),
    *(("calibrate", f'{STANDARD}{key} = "@"') for key in ("connectors", "vna", "open", "short", "hp_lead")),
    *(("calibrate", f'{key} = "@"\n{STANDARD}') for key in ("specification", "details", "certificate", "save")),
    ("calibrate", f'previous = "@"\n{STANDARD}'),
    ("calibrate", f'lc_lead = {{ sweeps = "@" }}\n{STANDARD}'),
    *(("details", f'{key} = "@"') for key in ("based_on", "logo", "accreditation_mark")),
]
OPENED = []
sys.addaudithook(lambda event, arguments: event == "open" and OPENED and OPENED.append(str(arguments[0])))


@pytest.fixture
def inside(lab, monkeypatch):
    """Work in measurements/, and see that nothing of the folder beside it is opened."""
    (lab / "measurements/link.toml").symlink_to(lab / "fits/r1k.fitted.toml")
    (lab / "measurements/linked").symlink_to(lab / "fits")
    monkeypatch.chdir(lab / "measurements")
    OPENED.append("listening")
    with confined_to("."):
        yield lab / "measurements"
    opened = [os.path.realpath(path) for path in OPENED]
    OPENED.clear()
    assert [path for path in opened if path.startswith(str(lab / "fits"))] == []


def ways_out(inside):
    return "../fits/r1k.fitted.toml", inside.with_name("fits") / "none.toml", "link.toml", "linked/../fits/none.toml"


@pytest.mark.parametrize(("command", "content"), JOBS)
def test_a_path_in_a_file_is_refused_alike_whether_or_not_something_is_there(run, inside, command, content):
    for path in (*ways_out(inside), "..\\\\fits\\\\none.toml"):
        (inside / "job.toml").write_text(f"format = 1\n{content}".replace("@", str(path)))
        arguments = command, "--job", "job.toml"
        if command == "details":
            arguments = "predict", "metas-1k", "--freq", "1MHz", "--details", "job.toml", "--certificate", "c.xml"
        assert "this leads outside the workbench's folder" in run(*arguments, status=2).err


@pytest.mark.parametrize(
    "command",
    [
        "predict @",
        "predict r1k.toml --connectors @",
        "predict r1k.toml --certificate @",
        "fit --job @",
        "compare r1k.toml --block @",
        "compare r1k.toml --sweep @",
        "compare r1k.toml --sweep r1k.s4p --vna @",
        "fem @ -o block.json",
        "fem sma-block --resistor @ -o block.json",
        "calibrate @ analyser-r1k.csv --config 3",
    ],
)
def test_so_is_a_path_in_a_command(run, inside, command):
    for path in ways_out(inside):
        assert "this leads outside" in run(*command.replace("@", str(path)).split(), status=2).err


def test_presets_and_links_within_the_folder_serve(run, inside):
    (inside / "sub").mkdir()
    (inside / "sub/r.toml").symlink_to(inside / "r1k.toml")
    for resistor in ("metas-1k", "sub/r.toml", "../measurements/r1k.toml"):
        run("predict", resistor, "--freq", "1MHz", "-o", "sub/z.csv")


def test_a_folder_whose_name_only_starts_alike_is_outside_and_a_pipe_is_refused(inside):
    shutil.copytree(inside / "raw", inside.with_name("measurements-2"))
    os.mkfifo("pipe")
    for path, cause in (("../measurements-2/r1k.s4p", "leads outside"), ("pipe", "a pipe or a device")):
        with pytest.raises(InputError, match=cause):
            admit(path)
