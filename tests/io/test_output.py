"""A job's files are written together or not at all."""

import os
from pathlib import Path

import pytest

from fourtp.core import InputError
from fourtp.io.output import write_files


def failing_at(call, real):
    calls = []

    def replacement(*arguments):
        calls.append(arguments)
        if len(calls) == call:
            raise OSError(28, "No space left on device")
        return real(*arguments)

    return replacement


def test_a_full_disk_leaves_nothing_new_and_nothing_changed(run, monkeypatch):
    Path("p.svg").write_text("old")
    monkeypatch.setattr(os, "fsync", failing_at(3, os.fsync))
    message = run("predict", "metas-1k", "--save", "s.json", "--plot", "p.svg", "-o", "t.csv", status=2).err
    assert "t.csv: it cannot be written (No space left" in message and "No file was written" in message
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"p.svg": "old"}


def test_a_failed_rename_names_the_files_that_are_in_place(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "replace", failing_at(2, Path.replace))
    with pytest.raises(InputError, match=r"b\.txt: it cannot be written.*Only these were written: .*a\.txt$"):
        write_files({tmp_path / name: name for name in ("a.txt", "b.txt", "c.txt")}, [])
    assert [path.name for path in tmp_path.iterdir()] == ["a.txt"]
