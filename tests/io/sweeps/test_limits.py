import io
import subprocess
import sys
import tracemalloc
import zipfile

import numpy as np
import pytest
from helpers import random_s
from makers import FORMATS, metas, read, sdatcv, workbook

import fourtp
from fourtp import InputError
from fourtp.core import constants
from fourtp.uncertainty import per_point


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces this cap")
def test_two_billion_frequencies_are_refused_under_a_cap_of_4_gb():
    capped = (
        "import resource; resource.setrlimit(resource.RLIMIT_AS, (4 * 10**9,) * 2); from fourtp.cli import main; main()"
    )
    command = [sys.executable, "-c", capped, "predict", "metas-1k", "--freq", "1kHz:1GHz:2000000000"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stdout) == (2, "")
    assert result.stderr == "error: --freq: a range has from 2 to 1000001 points, not 2000000000\n"


def test_a_file_that_is_too_large_is_refused_unread(tmp_path):
    with (tmp_path / "huge.s4p").open("wb") as stream:
        stream.truncate(constants.MAX_SWEEP_BYTES + 1)
    with pytest.raises(InputError, match="larger than the limit of 2000 MB"):
        fourtp.read_sweep(tmp_path / "huge.s4p")


@pytest.mark.parametrize("make", FORMATS.values(), ids=FORMATS)
def test_too_many_ports(tmp_path, make):
    with pytest.raises(InputError, match="limit of 32"):
        read(tmp_path, make([1.0], random_s(1, 1, 33)))


@pytest.mark.parametrize(
    ("head", "row", "count", "message"),
    [
        ("# Hz S RI R 50\n", "1 0 0\n", constants.MAX_POINTS + 1, "limit of 1000001 points"),
        ("Freq(Hz),S11(REAL),S11(IMAG)\n", "1,0,0\n", constants.MAX_POINTS + 1, "limit of 1000001 points"),
        ("CITIFILE A.01.00\n", "VAR FREQ MAG 2000000000\n", 1, "limit of 1000001"),
        ("[Version] 2.0\n", "[Number of Frequencies] 2000000000\n", 1, "limit of 1000001"),
        ("# Hz S RI R 50\n", "1 ", constants.MAX_LINE_LENGTH, "line 2: the line is longer than the limit"),
        ("# Hz S RI R 50\n", "\n", constants.MAX_LINES, "limit of 25000000 lines"),
    ],
)
def test_too_many_points(tmp_path, head, row, count, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, head + row * count)


def test_many_ports_leave_fewer_points(tmp_path, monkeypatch):
    monkeypatch.setattr("fourtp.io.sweeps.reading.MAX_VALUES", 32)
    for make in FORMATS.values():
        with pytest.raises(InputError, match="3 points are more than the limit of 2 for a 4-port"):
            read(tmp_path, make([1.0, 2.0, 3.0], random_s(1, 3, 4)))


def test_too_many_covariances(tmp_path):
    chained = {(a, a): "1" for a in range(1, 2049)} | {(a, a - 2): "0.1" for a in range(3, 2049, 2)}
    with pytest.raises(InputError, match="limit of 200000000 covariances"):
        read(tmp_path, sdatcv(np.arange(1.0, 51), np.zeros((50, 32, 32)), cv=chained))


def test_a_file_that_could_not_be_read_again_is_not_written(tmp_path):
    sweep = fourtp.Sweep(np.arange(50.0), per_point(np.zeros((50, 32, 32), complex), 1, "noise"))
    with pytest.raises(InputError, match="limit of 2000 MB"):
        fourtp.write_sweep(sweep, tmp_path / "out.sdatcv")


def test_a_workbook_that_unpacks_to_too_much(tmp_path):
    book = io.BytesIO(workbook([[1, 2]]))
    with zipfile.ZipFile(book, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/media/image.bmp", bytes(constants.MAX_WORKBOOK_BYTES))
    with pytest.raises(InputError, match="unpacks to more than the limit of 200 MB"):
        read(tmp_path, book.getvalue())


def test_a_workbook_with_too_many_cells(tmp_path):
    with pytest.raises(InputError, match="limit of 10000000 cells"):
        read(tmp_path, workbook([{"A": 1, "XFD": 2}] + [[1, 2]] * 700))


def test_a_tables_uncertainty_takes_far_less_memory_than_full_matrices(tmp_path):
    points = 500
    read(tmp_path, metas(np.arange(1.0, points + 1), random_s(1, points, 4)))
    tracemalloc.start()
    sweep = fourtp.read_sweep(tmp_path / "sweep.dat")
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert sweep.s.shape == (points, 4, 4) and held < points * 32 * 32 * 8 / 3
