import gc
import os
import shutil
from typing import NamedTuple

import pytest
from helpers import ROOT
from hypothesis import settings

from fourtp.cli import main

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=40)
settings.load_profile("seeded")
gc.set_threshold(50_000, 5, 5)  # with the default of 700 objects, collecting takes a twentieth of the time


def pytest_configure(config):
    """Workers that each start a thread for every core only hinder each other."""
    if config.getoption("numprocesses", None):
        os.environ.setdefault("OMP_NUM_THREADS", "1")
        os.environ.setdefault("NGS_NUM_THREADS", "1")


def pytest_collection_finish():
    """The garbage collector need not search the modules and the tests themselves again and again."""
    gc.collect()
    gc.freeze()


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def lab(tmp_path, monkeypatch):
    """Work in a copy of the example laboratory."""
    for folder in ("measurements", "corrected", "connectors", "fem", "fits"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.json"))
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Run the command in an empty folder. A failure of the program itself fails the test."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("FOURTP_DEBUG", "1")

    def command(*arguments, status=0):
        if arguments[:1] == ("fem",) and not status and "comsol" not in arguments:
            pytest.importorskip("ngsolve")
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        result = Run(stop.value.code or 0, *capsys.readouterr())
        assert result.status == status, result.err
        assert "encountered in" not in result.err  # NumPy's warnings are not for users
        return result

    return command
