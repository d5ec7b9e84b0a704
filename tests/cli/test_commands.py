import json
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from helpers import REFERENCE, ROOT, table

SWEEP = REFERENCE / "new-1k.s4p"
COMMANDS = {
    "extract": ["extract", SWEEP],
    "predict": ["predict", "metas-1k", "--freq", "0,1MHz"],
    "budget": ["predict", "metas-1k", "--budget", "--config", "3"],
    "budget at one frequency": ["predict", "metas-1k", "--budget", "--freq", "0"],
    "simulate": ["simulate", "metas-100", "-o", "s.s4p", "--seed", "3"],
    "fit": ["fit", REFERENCE / "new-1k.toml", SWEEP, "-o", "f.toml"],
}


@pytest.mark.parametrize("name", COMMANDS)
def test_every_output_of_every_command(run, name):
    command = COMMANDS[name]
    assert len(run(*command, "--plot", "p.png", "--report", "r.html").out.splitlines()) < 90
    assert Path("p.png").read_bytes().startswith(b"\x89PNG")
    assert "<table>" in Path("r.html").read_text(encoding="utf-8")
    columns, rows = (
        table(run(*command, "--format", "csv").out),
        json.loads(run(*command, "--format", "json").out)["rows"],
    )
    for key, values in columns.items():
        np.testing.assert_array_equal(np.array([row[key] for row in rows], values.dtype), values)


def test_saved_tables(run):
    printed = run("predict", "metas-1k", "--format", "csv", "-o", "t.CSV").out
    assert Path("t.CSV").read_text() == printed
    run("predict", "metas-1k", "-o", "t.xlsx")
    header, first, *_ = openpyxl.load_workbook("t.xlsx")["Results"].values
    assert first[header.index("re_ohm")] == pytest.approx(table(printed)["re_ohm"][0], rel=1e-15)


def test_the_table_is_rounded_to_its_uncertainty(run):
    row = run("predict", "metas-1k", "--freq", "2e8", "--config", "3").out.splitlines()[-1]
    assert " ".join(row.split()) == "200 MHz 988.4 ± 4.0 0.40 % 824.4 ± 8.9 656.0 ± 7.1"


def test_simulated_data_say_so(run):
    assert "SIMULATED" in run("extract", SWEEP).out
    run("fit", REFERENCE / "new-1k.toml", SWEEP, "-o", "f.toml")
    assert json.loads(run("predict", "f.toml", "--format", "json").out)["simulated"]


def test_warnings_go_to_standard_error_and_into_the_json(run):
    result = run("predict", "metas-1k", "--freq", "7GHz", "--format", "json")
    assert result.err == f"warning: {json.loads(result.out)['warnings'][0]}\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["extract", "gone.s4p"], "gone.s4p: there is no such file"),
        (["extract", "."], "this is a folder"),
        (["extract", "cut.s4p"], "cut.s4p, line 33: the file is cut off"),
        (["extract", REFERENCE / "field-1k.s3p"], "this is a 3-port"),
        (["extract", SWEEP, REFERENCE / "field-1k.s4p"], "different frequencies"),
        (["extract", SWEEP, "--ports", "1,2,2,4"], "--ports: ports 1,2,2,4 must name each"),
        (["extract", SWEEP, "--config", "9"], "--config: there is no configuration 9"),
        (["extract", "sweep.csv", "-o", "sweep.csv"], "would be lost"),
        (["predict", "metas-1k", "--freq", "5 mm"], '--freq: "mm" is not a unit of a frequency'),
        (["predict", "metas-1k", "--plot", "p.doc"], "must end in .png"),
        (["predict", "metas-1k", "-o", "gone/t.csv"], "does not exist"),
        (["predict", SWEEP], "where a TOML file is needed"),
        (["simulate", "metas-1k", "-o", "r.s2p"], "end the name with .s4p"),
    ],
)
def test_bad_input_gets_status_2_and_one_message(run, arguments, message):
    Path("cut.s4p").write_text("".join(SWEEP.read_text().splitlines(keepends=True)[:33]))
    Path("sweep.csv").write_bytes(SWEEP.read_bytes())
    result = run(*arguments, status=2)
    assert message in result.err
    assert (result.err.count("\n"), result.out) == (1, "")
    assert sorted(path.name for path in Path().iterdir()) == ["cut.s4p", "sweep.csv"]


def test_a_pickle_is_never_loaded(run):
    class Marker:
        def __reduce__(self):
            return Path.touch, (Path("unpickled"),)

    Path("p.s4p").write_bytes(pickle.dumps(Marker(), protocol=0))
    run("extract", "p.s4p", status=2)
    assert not Path("unpickled").exists()


def test_a_name_stays_text(run):
    name = r"=<script>$x_$ [red] {{7*7}}"
    preset = (ROOT / "fourtp/haddad/presets/metas-1k.toml").read_text(encoding="utf-8")
    Path("r.toml").write_text(preset.replace("metas-1k", name), encoding="utf-8")
    assert name in run("predict", "r.toml", "--report", "r.html", "--plot", "p.svg").out
    for path in ("r.html", "p.svg"):
        text = Path(path).read_text(encoding="utf-8")
        assert "=&lt;script&gt;$x_$ [red] {{7*7}}" in text
        assert "<script>" not in text


def test_predict_loads_no_heavy_library():
    code = "import sys, fourtp.cli\ntry: fourtp.cli.main(['predict', 'metas-1k'])\nfinally: print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, encoding="utf-8", check=True
    ).stdout.split()
    assert "fourtp.haddad.line" in loaded
    assert not {"matplotlib", "lmfit", "skrf", "pint", "jinja2", "openpyxl"} & set(loaded)
