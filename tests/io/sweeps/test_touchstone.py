import pickle
from contextlib import nullcontext

import numpy as np
import pytest
import skrf
from helpers import random_s
from makers import RESAVINGS, read, touchstone

import fourtp
from fourtp import FourtpWarning, InputError

TWO_PORT = "1 0.11 0.01 0.21 0.02 0.12 0.03 0.22 0.04\n"
S = [[0.11 + 0.01j, 0.12 + 0.03j], [0.21 + 0.02j, 0.22 + 0.04j]]


def version_2(ports, *lines, options="# Hz S RI R 50"):
    return "\n".join(["[Version] 2.0", options, f"[Number of Ports] {ports}", *lines, ""])


def test_a_pickle_is_never_loaded(tmp_path):
    network = skrf.Network(f=[1], f_unit="Hz", s=[[[0.5]]])  # Network(path) would load this one
    for protocol in (0, pickle.HIGHEST_PROTOCOL):
        with pytest.raises(InputError, match=r"not a text file|starts no sweep|no data"):
            read(tmp_path, pickle.dumps(network, protocol), "pickled.s1p")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("# Hz Y RI R 50\n1 1 0", 0),
        ("# Hz Y RI R 50\n1 3 0", -0.5),
        ("# Hz Z RI R 75\n1 3 0", 0.5),
        (version_2(1, "1 0.06 0", options="# Hz Y RI R 50"), -0.5),
        (version_2(1, "[Reference] 20", "1 60 0", options="# Hz Z RI R 50"), 0.5),
        ("# Hz S DB R 50\n1 -20 90", 0.1j),
        ("# Hz S MA R 50\n1 0.5 -90", -0.5j),
        ("# R 50 RI S Hz\n1 0.5 0.25", 0.5 + 0.25j),
        ("   #\thz s ri r50 ohm ! remark\n1 0,5 0,25 ! remark", 0.5 + 0.25j),
        ("# Hz S RI R 50\n1, 0.5, 0.25", 0.5 + 0.25j),
        ("# Hz S RI R 50\n1,0,-1", -1j),
        ("! 20 °C, é\n# Hz S RI R 50\n1 .5 0".encode("latin-1"), 0.5),
        (version_2(1, "[Begin Information]", "[Maker] 1 2 3", "4 5", "[End Information]", "1 0.5 0"), 0.5),
    ],
)
def test_one_ports(tmp_path, text, expected):
    sweep = read(tmp_path, text)
    assert sweep.frequency.tolist() == [1]
    assert sweep.s.tolist() == [[[pytest.approx(expected, abs=1e-15)]]]


@pytest.mark.parametrize(("unit", "factor"), [("kHz", 1e3), ("MHZ", 1e6), ("ghz", 1e9)])
def test_frequency_units(tmp_path, unit, factor):
    assert read(tmp_path, f"# {unit} S RI R 50\n2.5 0 0\n").frequency.tolist() == [2.5 * factor]


def test_without_an_option_line_the_default_holds_with_a_warning(tmp_path):
    with pytest.warns(FourtpWarning, match="no option line, so GHz, S, magnitude and angle, and 50 Ω"):
        sweep = read(tmp_path, "! freq ReS11 ImS11\n2 0.5 180\n")
    assert (sweep.frequency[0], sweep.s[0, 0, 0]) == (2e9, pytest.approx(-0.5))


def test_the_reference_option_fills_in_for_a_missing_r(tmp_path):
    assert read(tmp_path, "# Hz S RI\n1 0 0\n", reference=75).reference.tolist() == [[75]]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("A.S2P", f"# Hz S RI R 50\n{TWO_PORT}"),
        ("no suffix", f"# Hz S RI R 50\n{TWO_PORT}"),
        ("noise.s2p", f"# Hz S RI R 50\n{TWO_PORT}1 0.7 0.6 69 0.4\n"),
        ("a.ts", version_2(2, "[Two-Port Data Order] 21_12", TWO_PORT, "[Noise Data]", "1 0.7 0.6 69 0.4")),
        ("a.ts", version_2(2, "[Two-Port Data Order] 12_21", "1 0.11 0.01 0.12", "0.03 0.21 0.02 0.22 0.04")),
    ],
)
def test_two_port_order(tmp_path, name, text):
    assert read(tmp_path, text, name).s.tolist() == [S]


def test_the_data_outrank_the_name(tmp_path):
    with pytest.warns(FourtpWarning, match="the name says 4 ports, but the data are those of 2"):
        assert read(tmp_path, touchstone([1, 2], np.array([S, S])), "a.s4p").ports == 2


@pytest.mark.parametrize(
    ("triangle", "rows"), [("Upper", "1 0 2 0 3 0\n4 0 5 0\n6 0"), ("Lower", "1 0\n2 0 4 0\n3 0 5 0 6 0")]
)
def test_triangles(tmp_path, triangle, rows):
    sweep = read(tmp_path, version_2(3, f"[Matrix Format] {triangle}", "[Network Data]", f"1 {rows}"))
    assert sweep.s.tolist() == [[[1, 2, 3], [2, 4, 5], [3, 5, 6]]]


@pytest.mark.parametrize(
    "text",
    [
        version_2(2, "[Two-Port Data Order] 21_12", "[Reference] 50 75.5", TWO_PORT),
        version_2(2, "[Two-Port Data Order] 21_12", "[Reference]", "50", "75.5", TWO_PORT),
        f"# Hz S RI R 50 75.5\n{TWO_PORT}",
        f"# Hz S RI\n{TWO_PORT}! Gamma 0 1 0 1\n! Port Impedance 50 0\n! 75.5 0\n",
    ],
)
@pytest.mark.parametrize("resave", RESAVINGS.values(), ids=RESAVINGS)
def test_a_reference_for_each_port_survives_any_saving(tmp_path, text, resave):
    sweep = read(tmp_path, resave(text))
    assert (sweep.reference.tolist(), sweep.s.tolist()) == ([[50, 75.5]], [S])


def test_complex_references(tmp_path):
    load, port = 30 + 40j, 50 - 5j
    travelling, power = (load - port) / (load + port), (load - port.conjugate()) / (load + port)
    solver = read(tmp_path, f"# Hz S RI\n1 {travelling.real} {travelling.imag}\n! Port Impedance50 -5\n")
    with pytest.warns(FourtpWarning, match="power waves are assumed"):
        library = read(tmp_path, f"# Hz S RI R (50-5j)\n1 {power.real} {power.imag}\n")
    for sweep in (solver, library):
        assert sweep.renormalized(50).s[0, 0, 0] == pytest.approx((load - 50) / (load + 50), abs=1e-14)


@pytest.mark.parametrize("name", ["out.s3p", "out.ts"])
@pytest.mark.parametrize("reference", [75, [50, 75, 20], 50 + np.arange(15).reshape(5, 3) * (1 - 0.1j)])
def test_scikit_rf_reads_what_is_written(tmp_path, name, reference):
    sweep = fourtp.Sweep(np.arange(5.0), random_s(1, 5, 3), reference)
    with pytest.warns(FourtpWarning, match="stand only in comments") if np.iscomplexobj(reference) else nullcontext():
        fourtp.write_sweep(sweep, tmp_path / name)
    other = skrf.io.Touchstone(tmp_path / name)
    assert np.array_equal(other.s, sweep.s) and np.array_equal(other.z0, sweep.reference)
    assert np.array_equal(fourtp.read_sweep(tmp_path / name).reference, sweep.reference)
    assert other.s_def == "pseudo" or not np.iscomplexobj(reference)


def test_a_through_has_no_z_and_still_renormalises(tmp_path):
    sweep = read(tmp_path, "# Hz S RI R 75\n0 0 0 1 0 1 0 0 0\n")
    np.testing.assert_allclose(sweep.renormalized(50).s, [[[0, 1], [1, 0]]], atol=1e-15)
    with pytest.raises(InputError, match="no Z matrix"):
        fourtp.network.s_to_z(sweep.s, sweep.reference)


def test_a_point_at_0_hz_and_segments_that_meet_are_kept(tmp_path):
    frequency, s = [0, 1, 2, 2, 3], random_s(1, 5, 2)
    sweep = read(tmp_path, touchstone(frequency, s))
    assert sweep.frequency.tolist() == frequency and np.array_equal(sweep.s, s)


def test_overlapping_segments_are_sorted_and_not_taken_for_noise_data(tmp_path):
    s = random_s(1, 4, 2)
    with pytest.warns(FourtpWarning, match="falls after 3 Hz"):
        assert np.array_equal(read(tmp_path, touchstone([1, 3, 2, 4], s)).s, s[[0, 2, 1, 3]])


def test_a_comma_that_may_mark_thousands_needs_the_option(tmp_path):
    text = "# Hz Z RI R 50\n1,500 1 0\n"
    with pytest.raises(InputError, match=r'line 2: "1,500" may mean 1500 or 1\.500; .* `decimal="comma"`'):
        read(tmp_path, text)
    assert [read(tmp_path, text, decimal=mark).frequency[0] for mark in ("comma", ".")] == [1.5, 1500]


def test_comments_in_another_code_page(tmp_path):
    data = "! Резистор\n# Hz S RI R 50\n1 0.5 0\n".encode("cp1251")
    with pytest.warns(FourtpWarning, match="`encoding='cp1251'`"):
        assert read(tmp_path, data).s[0, 0, 0] == 0.5
    assert read(tmp_path, data, encoding="cp1251").comments == ("Резистор",)
    with pytest.raises(InputError, match="this is not utf-8 text"):
        read(tmp_path, data, encoding="utf-8")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty"),
        ("! nothing\n# Hz S RI R 50\n", "a header but no data"),
        (f"# Hz S RI R 50\n{TWO_PORT}2 0.1 0.2 0.3 0.4\n", "line 3: the file is cut off"),
        (f"# Hz S RI R 50\n{TWO_PORT}{TWO_PORT.replace('0.21', 'NaN')}", 'line 3: "NaN" is not a number'),
        (f"# Hz S RI R 50\n{TWO_PORT}{TWO_PORT.replace('0.21', '')}", "line 3: the numbers here do not fit"),
        (f"! Measurements: <Sdd11,Sdc11>\n# Hz S RI R 50\n{TWO_PORT}", "by its comments, it holds mixed-mode"),
        (version_2(2, "[Mixed-Mode Order] D1,2 C1,2", TWO_PORT), "line 4: it holds mixed-mode"),
        (version_2(2, TWO_PORT), r"\[Two-Port Data Order\] is missing"),
        (version_2(2, "[Two-Port Data Order] 21_12", "[Reference] 50,75", "[Network Data]", TWO_PORT), "1 reference"),
        (version_2(1, "[Number of Frequencies] 2", "1 0 0"), "declares 2 frequencies and holds 1"),
        (f"# Hz S RI R 0\n{TWO_PORT}", "positive real part"),
        (f"# Hz S RI R\n{TWO_PORT}", "R has no value"),
        (f"# Hz S RI\n{TWO_PORT}! Port Impedance 50 0\n", "do not cover every port"),
        ("# Hz Z RI R 50\n1 -1 0 0 0 0 0 1 0\n", "no S matrix at point 1"),
        ('format = 1\n[wire]\nlength = "1 m"\n', "TOML files, not a sweep"),
    ],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text, "a.s2p")


@pytest.mark.parametrize("name", ["out.s4p", "out.csv", "out"])
def test_a_name_that_would_mislead_is_refused(tmp_path, name):
    with pytest.raises(InputError, match=r"end the name with \.s2p, \.ts, \.sdatcv or \.json"):
        fourtp.write_sweep(fourtp.Sweep([1], [S]), tmp_path / name)
    assert not list(tmp_path.iterdir())
