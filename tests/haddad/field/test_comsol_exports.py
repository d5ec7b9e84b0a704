"""Importing COMSOL's tables and Touchstone files. All of them here are written by the tests, from a known network."""

import csv
import io
import shutil
from pathlib import Path

import numpy as np
import pytest
import skrf
from haddad.field.comsol_stand_in.stand_in import tee
from helpers import REFERENCE, ROOT
from hypothesis import given
from hypothesis import strategies as st

import fourtp
from fourtp.haddad.field.files.comsol_table import read_comsol_table
from fourtp.io.text import decode

close = np.testing.assert_allclose
FREQUENCY = np.array([1e7, 2e8, 1.25e9, 3e9])
OWN = 50, 50, 438
S = tee(FREQUENCY, OWN)
COMMAND = "fem", "job.toml", "--backend", "comsol", "-o", "out.s3p"
JOB = (ROOT / "tests/data/formats/1/comsol-export.toml").read_text(encoding="utf-8")
HEAD = (
    "% Model:              simulated.mph\n% Version:            COMSOL 6.2\n% Table:              S-parameter (emw)\n"
)


def written(z):
    return f"{z.real:.17G}{z.imag:+.17G}i" if z.imag else f"{z.real:.17G}"


def db(z):
    return 20 * np.log10(abs(z))


FORMS = {
    "complex": {"emw.S# (1)": complex},
    "described": {"S-parameter, # component (1)": complex},
    "parts": {"real(comp1.emw.S#) (1)": np.real, "imag(comp1.emw.S#) (1)": np.imag},
    "dB": {"S-parameter, dB, # component (dB)": db, "arg(emw.S#) (rad)": np.angle},
    "degrees": {"emw.S#dB (dB)": db, "arg(emw.S#) (°)": lambda z: np.angle(z, deg=True)},
    "scaled": {
        "abs(emw.S#)^2 (1)": np.real,
        "abs(emw.S#)": abs,
        "arg(emw.S#)*180/pi (rad)": lambda z: np.angle(z, True),
    },
}


def cells(form="complex", s=S, idle="0", ports=(1, 2, 3), unit=("GHz", 1e9), sweep=True):
    columns = [(i, j, name, part) for j in range(3) for i in range(3) for name, part in FORMS[form].items()]
    rows = [
        ["PortName", f"freq ({unit[0]})", *(name.replace("#", f"{ports[i]}{ports[j]}") for i, j, name, _ in columns)]
    ]
    for excited in range(3 if sweep else 1):
        for frequency, matrix in zip(FREQUENCY, s, strict=True):
            values = [written(part(matrix[i, j])) if j == excited or not sweep else idle for i, j, _, part in columns]
            rows.append([str(ports[excited]), written(frequency / unit[1]), *values])
    return rows if sweep else [row[1:] for row in rows]


def padded(rows):
    return HEAD + "% " + "".join("".join(f"{cell:24} " for cell in row).rstrip() + "\n" for row in rows)


def delimited(rows, separator=","):
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows([[f"% {rows[0][0]}", *rows[0][1:]], *rows[1:]])
    return HEAD + stream.getvalue()


LAYOUTS = {
    "padded": padded,
    "single spaces": lambda rows: "% " + "".join(" ".join(row) + "\n" for row in rows),
    "csv": delimited,
    "unquoted csv": lambda rows: delimited(rows).replace('"', ""),
    "reordered": lambda rows: delimited(rows).replace("% PortName,freq (GHz)", "PortName,% freq (GHz)"),
    "tabs": lambda rows: delimited(rows, "\t"),
    "decimal commas": lambda rows: delimited([rows[0], *([c.replace(".", ",") for c in r] for r in rows[1:])], ";"),
}


def read(content, ports=(1, 2, 3), encoding="utf-8"):
    return read_comsol_table(decode("t.txt", content.encode(encoding)), ports, "PortName")


@pytest.fixture
def imported(run):
    def command(content, *options, job=JOB, status=0):
        Path("job.toml").write_text(job, encoding="utf-8")
        Path("table.txt").write_text(content, encoding="utf-8")
        return run(*COMMAND, *options, status=status).err

    return command


def touchstone(s, frequency=FREQUENCY, **options):
    network = skrf.Network(f=frequency, f_unit="Hz", s=s, z0=50, name="block")
    return network.write_touchstone(return_string=True, **options)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("form", FORMS)
def test_every_form_in_every_layout(form, layout):
    frequency, s = read(LAYOUTS[layout](cells(form, idle="-Inf" if "dB" in form else "0")))
    close(frequency, FREQUENCY)
    close(s, S, atol=1e-14, rtol=0)


@given(
    st.integers(0, 2**32),
    st.permutations([2, 5, 7]),
    st.sampled_from(["0", "NaN", "0.5-0.25i"]),
    st.sampled_from([("Hz", 1), ("kHz", 1e3), ("MHz", 1e6)]),
    st.sampled_from(["utf-8-sig", "utf-16", "cp1252"]),
    st.booleans(),
)
def test_any_matrix_in_any_order_of_rows_columns_and_ports(seed, ports, idle, unit, encoding, sweep):
    random = np.random.default_rng(seed)
    s = (random.normal(size=(4, 3, 3, 2)) * 10.0 ** random.integers(-12, 1, (4, 3, 3, 2))) @ [1, 1j]
    header, *rows = np.array(cells(s=s, idle=idle, ports=ports, unit=unit, sweep=sweep))
    order = np.r_[0, 1 + random.permutation(len(header) - 1)]
    frequency, found = read(padded(np.array([header, *random.permutation(rows)])[:, order]), ports, encoding)
    close(frequency, FREQUENCY)
    assert (found == s).all()


def test_a_table_becomes_a_block_at_50_ohm(imported):
    assert "warning" not in imported(padded(cells()))
    block = fourtp.read_sweep("out.s3p")
    close(block.s, tee(FREQUENCY), atol=1e-13, rtol=0)
    assert block.origin.simulated and "Stub of the core: 0.02 m" in block.comments


def test_touchstone_of_a_field_solution_gives_the_reference_four_port(run, imported):
    network = fourtp.read_sweep(REFERENCE / "field-1k.s3p").to_network()
    network.renormalize(list(OWN))
    order = [2, 0, 1]
    content = touchstone(network.s[:, order][:, :, order], network.f, form="ma")
    message = imported(content, job=JOB + "ports = { P1 = 2, P2 = 3, PA = 1 }")
    assert message.count("warning") == 1 and "its header says 50 Ω, but comsol.reference is used for PA" in message
    run("simulate", REFERENCE / "field-1k.toml", "--block", "out.s3p", "-o", "r.s4p")
    with pytest.warns(fourtp.FourtpWarning, match="r.s4p was saved with this warning"):
        simulated = fourtp.read_sweep("r.s4p")
    close(simulated.s, fourtp.read_sweep(REFERENCE / "field-1k.s4p").s, atol=1e-8, rtol=0)


def test_touchstone_with_a_reference_for_each_port_must_agree(imported):
    fourtp.write_sweep(fourtp.Sweep(FREQUENCY, S, np.array(OWN)), "own.ts")
    assert "warning" not in imported(Path("own.ts").read_text())
    assert "differs for PA" in imported(Path("own.ts").read_text(), job=JOB.replace("438", "50"), status=2)


@pytest.mark.parametrize(
    ("s", "words"),
    [
        (S + np.triu(np.ones(3), 1) * 0.003j, "not reciprocal, by 3.0e-03"),
        (S * np.sqrt(np.divide.outer(OWN, OWN)), "ratios of voltages"),
        (S * 1.01, "a gain of 1.01"),
        (tee(FREQUENCY), "check comsol.reference"),
        (tee(FREQUENCY, (50, 50, 445)), "check comsol.reference"),
        (S * np.outer([1, -1, 1], [1, -1, 1]), "polarity is reversed"),
    ],
)
def test_unphysical_blocks_are_warned_of(imported, s, words):
    assert words in imported(padded(cells(s=s)))


@pytest.mark.parametrize("lowest", [1e3, 1e6, 3e7, 1e8, 2e8])
def test_a_sound_block_is_checked_quietly_if_it_starts_low_enough(imported, lowest):
    content = touchstone(tee([lowest, 1e9]), [lowest, 1e9])
    message = imported(content, job=JOB.replace("438", "50"))
    assert "cannot be checked" in message if lowest > 1e8 else "warning" not in message


GOOD, ROWS = padded(cells()), cells()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (padded(ROWS[:-1]), "no row has port 3 excited at 3 GHz"),
        (padded(ROWS + ROWS[1:]), "line 17: 10 MHz comes again for port 1"),
        (padded([row[1:] for row in ROWS]), "no column PortName says which port is excited"),
        (padded([row[1:] for row in ROWS[:5]]), "S is zero for port 2"),
        (padded([row[:-1] for row in ROWS]), "without S3,3"),
        (padded([row + row[-1:] for row in ROWS]), "two columns hold"),
        (padded(ROWS[:1]), "no data"),
        (padded([*ROWS[:2], ROWS[2][:3] + ROWS[2][4:], *ROWS[3:]]), "line 6: this row has 10 cells"),
        (delimited([*ROWS[:2], ROWS[2][:3] + ROWS[2][4:], *ROWS[3:]]), "line 6: this row has 10 cells"),
        (padded([*ROWS[:3], ["Error"], *ROWS[3:]]), "line 7: this is no row"),
        (padded(cells(sweep=False)).replace("\n0.01 ", "\n#N/A "), 'line 5: in column "freq (GHz)"'),
        (padded(cells(ports=(1, 2, 4))), "its ports are 1, 2, 4"),
        (padded(cells(s=abs(S))), "may be a magnitude"),
        (padded(cells(s=S * np.nan)), 'line 5: in column "emw.S11 (1)"'),
        (padded(cells("dB")).replace("arg", "cos"), "only part of S11"),
        (padded(cells("degrees")).replace("°", "rad"), "too large for radians"),
        (GOOD.replace("emw.S21 (1)", "conj(emw.S21) (1)"), "without S2,1"),
        (GOOD.replace(" (GHz)", ""), "frequency with its unit"),
        (GOOD.replace("(GHz)", "(m)"), "not a unit of a frequency"),
        (GOOD.replace("S11 (1)", "S11 (1) @ freq=1"), "Data export"),
        (GOOD + padded(cells("parts")), "each table in its own file"),
        (GOOD[:-5] + "\n", "is not a number"),
        (GOOD[:-27], "cut off"),
        ("% S11" + " " * 10**6 + "x\n1 2\n", "longer than the limit"),
        ("1 2 3\n4 5 6\n", "neither Touchstone nor a table"),
        (touchstone(S[:, :2, :2]), "2-port"),
        (touchstone(S * [1, 1, 0]), "S is zero for port 3"),
    ],
    ids=lambda value: value[:30],
)
def test_a_damaged_or_unclear_export_is_refused(imported, content, words):
    message = imported(content, status=2)
    assert "table.txt" in message and words in message and not Path("out.s3p").exists()


def test_what_means_nothing_for_an_export_is_refused(imported):
    assert "--freq means nothing" in imported(GOOD, "--freq", "1GHz", status=2)
    assert "comsol.study means nothing" in imported(GOOD, job=JOB + "study = 'A'", status=2)
    assert "port_parameter means nothing" in imported(touchstone(S), job=JOB + "port_parameter = 'P'", status=2)
    assert '"k" is no setting here' in imported(GOOD, "--read", "k=2", status=2)


def test_an_export_is_never_replaced(imported):
    shutil.copy(REFERENCE / "field-1k.s3p", "out.s3p")
    assert "is an input" in imported("", job=JOB.replace("table.txt", "out.s3p"), status=2)
    assert Path("out.s3p").read_bytes() == (REFERENCE / "field-1k.s3p").read_bytes()
