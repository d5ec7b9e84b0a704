"""The command line says options where the library says arguments."""

from pathlib import Path

import pytest

from fourtp.cli.wording import with_options


@pytest.mark.parametrize(
    ("library", "command", "job"),
    [
        ("give `different_ends`", "give --different-ends", "give different_ends"),
        ("give `priors`", "give --prior", "give prior"),
        ("try `ports='2,1,4,3'`", "try --ports 2,1,4,3", "try ports = [2,1,4,3]"),
        ("give `pair='|Z|-θ'`", "give --pair '|Z|-θ'", 'give pair = "|Z|-θ"'),
        ('say `decimal="comma"`', "say --read decimal=comma", "say --read decimal=comma"),
        ("`to_frame()` gives all", "--format csv gives all", "--format csv gives all"),
        ("my `own` name", "my `own` name", "my `own` name"),
    ],
)
def test_arguments_become_options_or_keys(library, command, job):
    assert (with_options(library), with_options(library, in_job=True)) == (command, job)


def test_tables_notes_warnings_and_errors_are_all_worded(run, lab):
    printed = run("extract", "measurements/r1k.s4p", "--ports", "1,3,2,4", "--report", "r.html")
    assert "--format csv gives all" in printed.out and "--ports" in printed.err
    assert "`" not in printed.out + printed.err + Path("r.html").read_text(encoding="utf-8")
    assert "give --block too, or no --stub" in run("compare", "metas-1k", "--stub", "1mm", status=2).err


def test_a_job_is_told_its_key(run, lab):
    Path("job.toml").write_text(
        'format = 1\n[[resistor]]\nfile = "measurements/r1k.toml"\nsweeps = "measurements/r1k.s4p"\n'
        'ports = [1, 3, 2, 4]\noutput = "out.toml"\n'
    )
    message = run("fit", "--job", "job.toml", status=2).err
    assert "ports = [1,2,3,4]" in message and "--" not in message
