"""The bridge, through the installed mph and a real child process, with a stand-in for COMSOL itself."""

import hashlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pytest
from haddad.field.comsol_stand_in.stand_in import tee, value_of
from helpers import ROOT

import fourtp
from fourtp.haddad.field import comsol_process
from fourtp.haddad.field.comsol import solve_model
from fourtp.haddad.field.files.comsol import load_comsol_job

close = np.testing.assert_allclose
FREQUENCY = [1e7, 2e8, 3e9]
COMMAND = "fem", "job.toml", "--backend", "comsol", "-o", "out.s3p", "--freq", "10MHz,200MHz,3GHz"
JOB = 'format = 1\nstub = "20 mm"\n[comsol]\nmodel = "block.mph"\nreference = { P1 = 50, P2 = 50, PA = 438 }\n'


class Bench:
    """The job in the working folder, and what the stand-in has noted."""

    def __init__(self, folder):
        self.log, self.scratch = folder / "log", folder / "scratch"
        self.scratch.mkdir()
        self.log.touch()

    def prepare(self, more="", **model):
        Path("job.toml").write_text(JOB + more, encoding="utf-8")
        Path("block.mph").write_text(json.dumps(model))

    def noted(self):
        return {k: v for line in self.log.read_text().split("\n")[:-1] for k, v in json.loads(line).items()}

    def is_clean(self, *written):
        files = {path.name for path in Path().iterdir()}
        alive = [pid for pid in self.noted().get("pids", ()) if is_alive(pid)]
        return files == {"job.toml", "block.mph", *written} and not alive and not any(self.scratch.iterdir())


def is_alive(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


def wait_for(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.02)
    pytest.fail("it never happened")


@pytest.fixture
def bench(run, tmp_path_factory, monkeypatch):
    bench = Bench(tmp_path_factory.mktemp("comsol"))
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).with_name("comsol_stand_in")), prepend=os.pathsep)
    monkeypatch.setenv("STAND_IN_LOG", str(bench.log))
    monkeypatch.setenv("TMPDIR", str(bench.scratch))
    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(comsol_process, "_STOP_LIMIT", 0.1)
    bench.prepare()
    return bench


def test_the_default_sweep_comes_back_at_50_ohm_and_serves_as_a_block(run, bench):
    result = run(*COMMAND[:-2], "--plot", "s.svg", "--report", "r.html", "--format", "json")
    block = fourtp.read_sweep("out.s3p")
    close(block.frequency, np.linspace(1e6, 3e9, 201))
    close(block.s, tee(block.frequency), atol=1e-11, rtol=0)
    assert (block.reference == 50).all() and block.origin.simulated and "warning" not in result.err
    assert hashlib.sha256(b"{}").hexdigest() in result.out and Path("block.mph").read_text() == "{}"
    assert bench.noted()["removed"] and bench.noted()["folder"] == str(Path.cwd())
    assert bench.is_clean("out.s3p", "s.svg", "r.html")
    assert "records a stub of 20 mm" in run("compare", "metas-1k", "--block", "out.s3p", "--stub", 0, status=2).err
    assert "mph" not in sys.modules


def test_the_stored_job_of_format_1_sets_every_option(run, bench):
    model = {"references": {"4": 50, "1": 75, "2": 438}, "sweep": [2, 4, 1], "swept": ["Port"], "prefix": "comp1.emw2"}
    bench.prepare(studies=["Other", "Ports/all"], **model)
    shutil.copy(ROOT / "tests/data/formats/1/comsol-job.toml", "job.toml")
    assert "warning" not in run(*COMMAND, "--resistor", "metas-1k").err
    close(fourtp.read_sweep("out.s3p").s, tee(FREQUENCY, r1=25), atol=1e-12, rtol=0)
    noted, resistor = bench.noted(), fourtp.load_resistor("metas-1k")
    assert (noted["solving"], noted["cores"], noted["version"]) == ("Ports/all", 2, "6.2")
    length, a, b, sigma = (value_of(noted["parameters"][name]) for name in ("L", "a", "b", "sigma"))
    assert (length, a, b) == (0.02, 10e-6, 15e-3)
    assert 0.2375 / (sigma * np.pi * a**2) == pytest.approx(abs(resistor.impedance([0.0], 3)).value[0], rel=1e-4)
    assert "was solved for a wire resistance" in run("compare", "metas-100", "--block", "out.s3p", "--freq", 1e7).err


def test_the_manuals_job_at_a_single_frequency(run, bench):
    page = (ROOT / "docs/comsol.md").read_text(encoding="utf-8")
    Path("job.toml").write_text(re.search(r"(?s)```toml comsol-job.toml\n(.*?)```", page)[1], encoding="utf-8")
    run(*COMMAND[:-1], "10MHz", "--resistor", "metas-1k")  # mph squeezes each result to a scalar
    close(fourtp.read_sweep("out.s3p").s, tee([1e7]), atol=1e-12, rtol=0)


@pytest.mark.parametrize(
    ("more", "model", "words"),
    [
        ('[comsol.parameters]\nr1 = "5 ohm"', {}, 'no parameter "r1" (comsol.parameters); did you mean "R1"?'),
        ('[comsol.parameters]\nR1 = "2*R0"', {}, "cannot evaluate R1 = 2*R0"),
        ("[comsol.parameters]\nR1 = 5", {"swept": ["PortName", "R1"]}, "sweeps R1, which would override"),
        ('study = "Study1"', {}, 'did you mean "Study 1"?'),
        ("", {"studies": ["A", "B"]}, 'set comsol.study to "A" or "B"'),
        ("", {"fault": "sweep off"}, "no study has a Parametric Sweep over PortName"),
        ("", {"fault": "two steps"}, "has 2 Frequency Domain steps"),
        ("", {"fault": "adaptive"}, '"Fast sweep" of "Study 1" is an Adaptive Frequency Sweep'),
        ("", {"fault": "last only"}, "no dataset holds the solutions"),
        ("", {"fault": "no port sweep"}, "while port 2 should be excited"),
        ("", {"fault": "nan"}, "S is zero or not a number"),
        ("", {"fault": "field"}, "emw.S11 has 21 values for 3 frequencies"),
        ("", {"fault": "other frequencies"}, "solved other frequencies"),
        ("", {"prefix": "emw2"}, "set comsol.prefix"),
        ("", {"sweep": [1, 2, 3, 1, 2, 3]}, "PortName = 1, 2, 3, 1, 2, 3"),
    ],
)
def test_a_model_that_is_not_prepared_is_refused(run, bench, more, model, words):
    bench.prepare(more, **model)
    message = run(*COMMAND, status=2).err
    assert "block.mph" in message and words in message and bench.is_clean()


def test_a_file_that_comsol_cannot_load_is_refused(run, bench):
    Path("block.mph").write_text("no model")
    assert "block.mph: COMSOL cannot load it" in run(*COMMAND, status=2).err


@pytest.mark.parametrize(
    ("more", "fault", "words"),
    [
        ("", "singular", 'could not solve "Study 1" (Exception: Singular matrix)'),
        ("", "crash", 'without an answer (signal 9) at "Solving 3 ports'),
        ("", "hang up", "COMSOL hung up"),
        ('time_limit = "1 s"', "hang", "raise comsol.time_limit"),
    ],
)
def test_a_failed_run_leaves_the_old_output_and_no_process(run, bench, more, fault, words):
    bench.prepare(more, fault=fault)
    Path("out.s3p").write_text("old")
    assert words in run(*COMMAND, status=1).err
    assert Path("out.s3p").read_text() == "old"
    wait_for(lambda: bench.is_clean("out.s3p"))


def test_a_crash_after_the_answer_loses_nothing_and_progress_is_reported(bench):
    bench.prepare(fault="crash at the end")
    stages = []
    block = solve_model(load_comsol_job("job.toml"), None, np.array(FREQUENCY), lambda *at: stages.append(at))
    close(block.sweep.s, tee(FREQUENCY), atol=1e-12, rtol=0)
    assert [stage.split()[0] for stage, _ in stages] == ["Starting", "Loading", "Solving", "Collecting"]
    wait_for(bench.is_clean)


@pytest.mark.parametrize("name", ["SIGINT", "SIGHUP", "SIGKILL"])
def test_comsol_ends_with_fourtp(bench, name):
    bench.prepare(fault="hang")
    # A test run in the background, or under nohup, would hand down ignored signals.
    program = (
        "import signal as s, fourtp.cli as c; s.signal(s.SIGINT, s.default_int_handler); "
        "s.signal(s.SIGHUP, s.SIG_DFL); c.main()"
    )
    with subprocess.Popen([sys.executable, "-c", program, *COMMAND], stderr=subprocess.PIPE, text=True) as command:
        try:
            wait_for(lambda: "solving" in bench.noted())
            assert all(map(is_alive, bench.noted()["pids"]))
            command.send_signal(getattr(signal, name))
            message = command.communicate(timeout=60)[1]
        finally:
            command.kill()
    if name != "SIGKILL":
        assert command.returncode == 1 and message.startswith("error: interrupted")
    wait_for(bench.is_clean)


@pytest.mark.parametrize(
    ("situation", "more", "words"),
    [
        ("no mph", "", r'pip install "\.\[comsol\]".*embedded solver'),
        ("", "version = 5.6", r"COMSOL 5\.6 .* only 6\.2, 6\.3.*embedded solver"),
        ("no licence", "", "did not start .*License error -15"),
        ("asks for a password", "", "did not start within"),
    ],
)
def test_comsol_that_does_not_start(run, bench, monkeypatch, situation, more, words):
    monkeypatch.setenv("STAND_IN_SITUATION", situation)
    monkeypatch.setattr(comsol_process, "_START_LIMIT", 1 if "password" in situation else 300)
    bench.prepare(more)
    assert re.search(words, run(*COMMAND, status=1).err)
    wait_for(bench.is_clean)


def test_with_comsol_installed_a_plain_block_is_refused_without_starting_it(run, bench):
    assert "needs your own model" in run("fem", "sma-block", *COMMAND[2:], status=2).err
    assert not bench.noted()


def test_really_without_comsol_the_message_points_to_the_embedded_solver(run):
    probe = "import mph; print(len(mph.discovery.find_backends()))"
    if int(subprocess.run([sys.executable, "-c", probe], capture_output=True, check=True).stdout):
        pytest.skip("COMSOL is installed")
    Path("job.toml").write_text(JOB)
    Path("block.mph").touch()
    message = run(*COMMAND, status=1).err
    assert "COMSOL was not found" in message and "embedded solver" in message
    for block in ("sma-block", ROOT / "fem/block.toml"):
        message = run("fem", block, *COMMAND[2:], status=1).err
        assert all(words in message for words in ("COMSOL was not found", "embedded solver", "needs your own model"))
    assert not Path("out.s3p").exists()


@pytest.mark.parametrize(
    ("old", "new", "options", "words"),
    [
        ("", "", ["--check"], "--check means nothing"),
        ("", "", ["--vtk", "f.vtu"], "--vtk means nothing"),
        ("", "", ["--field-freq", "1GHz"], "--field-freq means nothing"),
        ("", "", ["--read", "decimal=comma"], "--read decimal mean nothing"),
        ("", "", ["--backend", "ngsolve"], "use --backend comsol"),
        ("", "", ["--backend", "ngsolve", "--read", "decimal=comma"], "--read means nothing"),
        ("", "", ["--freq", "0,1GHz"], "no point at 0 Hz"),
        ("", "", ["--freq", "9GHz", "--resistor", "metas-1k"], "higher mode"),
        ("20 mm", "200 mm", ["--resistor", "metas-1k"], "two such stubs"),
        ('"20 mm"', "20", [], "stub must lie between"),
        ("reference", "#", [], "comsol.reference is missing"),
        (", PA = 438", "", [], "comsol.reference.PA is missing"),
        ("438", "-438", [], "comsol.reference: each must lie"),
        ("model =", "export =", [], "a .mph file goes under model"),
        ("model =", "#", [], "give exactly one"),
        ("block.mph", "other.mph", [], "there is no file other.mph"),
        ("model", "modle", [], 'did you mean "model"'),
        ("}", "}\nports = { P1 = 1, P2 = 1, PA = 3 }", [], "names a port twice"),
        ("}", "}\ncores = 0", [], "comsol.cores"),
        ("}", "}\nprefix = '2*emw'", [], "comsol.prefix must be a name"),
        ("}", "}\nparameters.a = '10 ± 1 um'", [], "no uncertainty"),
        ("}", "}\nparameters.a = '{wire.radius}'", [], "give --resistor"),
        ("}", "}\nparameters.a = '{wire.radios}'", [], 'did you mean "wire.radius"'),
    ],
)
def test_bad_jobs_and_idle_options_are_refused_before_comsol_starts(run, bench, old, new, options, words):
    Path("job.toml").write_text(JOB.replace(old, new), encoding="utf-8")
    assert words in run(*COMMAND, *options, status=2).err
    assert not bench.noted()


@pytest.mark.parametrize("victim", ["block.mph", "job.toml"])
def test_no_output_replaces_an_input_even_through_a_link(run, bench, victim):
    Path("out.s3p").symlink_to(victim)
    assert "is an input" in run(*COMMAND, status=2).err
    assert not bench.noted()
