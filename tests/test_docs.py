"""Every example in the manual runs, in a copy of the example laboratory."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from helpers import ROOT

import fourtp

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?ms)^```(\w*) ?([^\n]*)\n(.*?)^```")


def typed(run, program="", *arguments):
    """What a line prints. Those that install are left to CI."""
    if program == "fourtp":
        return "".join(run(*arguments)[1:])
    if program == "openssl":
        if not shutil.which(program):
            pytest.skip("OpenSSL is not installed")
        subprocess.run([program, *arguments], check=True, capture_output=True)
    elif program in ("mkdir", "cd"):
        {"mkdir": os.mkdir, "cd": os.chdir}[program](*arguments)
    return ""


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_examples_run_and_print_what_they_show(page, run, lab, capsys):
    """A `toml NAME` or `csv NAME` block is saved as that file. A `text` block quotes the output before it."""
    text, printed, names = page.read_text(encoding="utf-8"), "", {}
    for kind, name, body in BLOCK.findall(text):
        if kind in ("toml", "csv"):
            Path(name).write_text(body, encoding="utf-8")
        elif kind == "sh":
            lines = body.replace("\\\n", " ").splitlines()
            printed = "".join(typed(run, *shlex.split(line, comments=True)) for line in lines if line)
        elif kind == "python":
            exec(compile(body, page.name, "exec"), names)  # noqa: S102
            printed = capsys.readouterr().out
        elif kind == "text":
            for line in body.splitlines():
                assert line.strip() == "..." or " ".join(line.split()) in " ".join(printed.split())
    for target in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (page.parent / target).exists(), target


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r"(?m)^python3 .*pytest.*$", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert command in (ROOT / ".ci/run").read_text()


def test_the_api_page_names_the_whole_public_interface():
    page = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    names = [*fourtp.__all__, *fourtp.airline.__all__, *fourtp.network.__all__, *fourtp.uncertainty.__all__]
    assert [name for name in names if not re.search(rf"`(fourtp\.)?{name}\b", page)] == []
