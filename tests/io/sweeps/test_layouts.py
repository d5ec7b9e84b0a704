"""Layouts that instruments write beside the specifications."""

import hashlib
import re
from pathlib import Path

import numpy as np
import pytest
from helpers import random_s
from makers import FORMATS, RESAVINGS, citi, keysight, metas, read, sdatcv, touchstone, touchstone_2, traces

import fourtp
from fourtp import FourtpWarning, InputError
from fourtp.io.text import read_large_ascii
from fourtp.uncertainty import nominal, standard_uncertainty

CASES = Path(__file__).parents[2] / "data" / "cases" / "sweeps"
AT_100_MHZ = [
    [0.092106099 + 0.038941834j, 0.78982431 - 0.43148298j],
    [0.77674261 - 0.43447775j, 0.045890531 - 0.038653061j],
]
FREQUENCY, S = np.array([1e6, 2e6, 3e6]), random_s(1, 3, 2)
TWO_PORT, TRACES = touchstone(FREQUENCY, S), traces(FREQUENCY, S)


@pytest.mark.parametrize("name", ["anritsu.csv", "mixed-single.ts"])
def test_two_port_cases(name):
    sweep = fourtp.read_sweep(CASES / name)
    np.testing.assert_allclose(sweep.frequency, [1e8, 2e8, 3e8])
    np.testing.assert_allclose(sweep.s[0], AT_100_MHZ, atol=1e-8)


def test_further_pairs_on_each_line_are_passed_over():
    with pytest.warns(FourtpWarning, match="line 4: each line has 5 numbers, .* the last 2 are passed over"):
        sweep = fourtp.read_sweep(CASES / "pico.s1p")
    assert sweep.frequency.tolist() == [1e8, 2e8, 3e8]
    np.testing.assert_allclose(sweep.s[0], [[AT_100_MHZ[0][0]]], atol=1e-8)


@pytest.mark.parametrize(
    ("name", "rows", "message"),
    [
        ("a.s1p", "100,0,1,22,9\n200,0,1,45,8", "do not fit a 1-port"),  # decimal commas
        ("a.s1p", "1 100 0.1 22.9 0\n2 200 0.1 45.8 0", "do not fit a 1-port"),  # numbered points
        ("a.s2p", "100 0.1 22.9 1 0.1\n200 0.1 45.8 1 0.1", "do not fit a 2-port"),
        ("a.txt", "100 0.1 22.9 1 0.1\n200 0.1 45.8 1 0.1", r"end its name with \.s1p"),
    ],
)
def test_other_wide_lines_are_refused(tmp_path, name, rows, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, f"# MHz S MA R 50\n{rows}\n", name)


def test_the_case_without_an_option_line():
    with pytest.raises(InputError, match=r'line 1: it has no option line, .* cannot be in GHz; put one such as "# Hz'):
        fourtp.read_sweep(CASES / "no-option-line.s2p")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("9000 0.5 20\n", "no option line, .* 9000 cannot be in GHz"),
        ("1 -20.5 45\n", "no option line, .* -20.5 cannot be a magnitude"),
        ("100 0.09 0.03\n200 0.06 0.07\n", "no option line, .* like imaginary parts"),
        ("#\n9000 0.5 20\n", "line 1: its option line is incomplete"),
    ],
)
def test_numbers_that_contradict_the_default_options(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_a_negative_magnitude_draws_a_warning(tmp_path):
    with pytest.warns(FourtpWarning, match="says MA, but -20.5 is no magnitude"):
        read(tmp_path, "# Hz S MA R 50\n1 -20.5 45\n")


def test_single_ended_ports_in_another_order(tmp_path):
    s, listed = random_s(1, 3, 3), [1, 2, 0]
    text = touchstone_2(FREQUENCY, s[:, listed][:, :, listed])
    text = text.replace("50 50 50", "50 60 70\n[Mixed-Mode Order] S2 S3\ns1")
    sweep = read(tmp_path, text)
    assert np.array_equal(sweep.s, s) and sweep.reference[0].tolist() == [50, 60, 70]
    with pytest.raises(InputError, match=r"line 7: .* each of S1 to S3 once"):
        read(tmp_path, text.replace("s1", "S2"))
    with pytest.raises(InputError, match="line 8: it holds mixed-mode"):
        read(tmp_path, text.replace("S2 S3\ns1", "S3\nD1,2 C1,2"))


@pytest.mark.parametrize("again", ["# Hz S RI R 50", "# hz ri s r 50.00"])
@pytest.mark.parametrize("before", ["1000000.0", "3000000.0", None])
def test_the_option_line_may_stand_again(tmp_path, again, before):
    text = TWO_PORT.replace(before, f"{again}\n{before}") if before else TWO_PORT + again
    assert np.array_equal(read(tmp_path, text).s, S)


@pytest.mark.parametrize("second", [touchstone(FREQUENCY + 5, S), touchstone(FREQUENCY + 1e7, S, "MA")])
def test_an_option_line_that_starts_another_sweep(tmp_path, second):
    with pytest.raises(InputError, match=r"line 7: .* several sweeps"):
        read(tmp_path, TWO_PORT + second)


@pytest.mark.parametrize("numbers", ["50", "50 50", "50 0", "50 0 50 0"])
def test_one_comment_on_the_port_impedance(tmp_path, numbers):
    sweep = read(tmp_path, f"! Port Impedance {numbers}\n{TWO_PORT}")
    assert np.array_equal(sweep.s, S) and np.all(sweep.reference == 50)


@pytest.mark.parametrize("remark", ["! Port Impedance 75", "! Reference impedance: 75 Ohm"])
def test_a_remarked_reference_counts_only_where_none_is_stated(tmp_path, remark):
    for text in (TWO_PORT.replace(" R 50", ""), keysight(FREQUENCY, S), citi(FREQUENCY, S)):
        with pytest.warns(FourtpWarning, match="75 Ω, is taken from a comment"):
            assert np.all(read(tmp_path, f"{remark}\n{text}").reference == 75)
    with pytest.warns(FourtpWarning, match="names a reference impedance of 75 Ω, but 50 Ω is stated and used"):
        assert np.all(read(tmp_path, f"{remark}\n{TWO_PORT}").reference == 50)


@pytest.mark.parametrize("make", FORMATS.values(), ids=FORMATS)
@pytest.mark.parametrize("start", ["", "BEGIN\n"])
def test_the_header_of_a_scpi_block(tmp_path, make, start):
    text = make(FREQUENCY, S) + start.replace("BEGIN", "END")
    sweep = read(tmp_path, f"{start}#6{len(text):06}{text}")
    np.testing.assert_allclose(nominal(sweep.s), S)


def test_a_block_that_is_shorter_than_announced_draws_a_warning(tmp_path):
    with pytest.warns(FourtpWarning, match='line 2: "#48212" announces 8212 bytes'):
        sweep = read(tmp_path, f"BEGIN\n#48212{TWO_PORT}END\n")
    assert np.array_equal(sweep.s, S) and sweep.comments == ("An example, with a comma",)


@pytest.mark.parametrize("end", ["END", "VAR_LIST_END\nEND"])
def test_a_citi_list_may_be_closed_by_end(tmp_path, end):
    assert np.array_equal(read(tmp_path, citi(FREQUENCY, S).replace("VAR_LIST_END", end)).s, S)


@pytest.mark.parametrize("resave", RESAVINGS.values(), ids=RESAVINGS)
@pytest.mark.parametrize(("ports", "form"), [(1, "RI"), (2, "DB"), (4, "MA")])
def test_numbered_traces_however_they_were_saved(tmp_path, resave, ports, form):
    s = random_s(1, 3, ports)
    sweep = read(tmp_path, resave(traces(FREQUENCY, s, form)))
    assert np.array_equal(sweep.frequency, FREQUENCY)
    np.testing.assert_allclose(sweep.s, s, rtol=1e-12)


def test_the_lines_above_say_which_trace_is_which(tmp_path):
    for old, new in (("S21,S12", "S12,S21"), ("TRACE.2,TRACE.3", "TRACE.3,TRACE.2")):
        np.testing.assert_allclose(read(tmp_path, TRACES.replace(old, new)).s, S.mT)
    text = "! Trace 2: S11\n! Trace 5: S11\nFreq(MHz),Trace 5 Phase(deg),Trace 2 dB\n2,90,-20\n"
    assert read(tmp_path, text).s[0, 0, 0] == pytest.approx(0.1j)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TRACES.replace(",S22", ""), "line 3: this line does not show which parameter"),
        (TRACES.replace("S22", "SD1D1"), "line 3: it holds mixed-mode"),
        (TRACES.replace("S22", "USR"), "without S2,2"),
        (re.sub("!PARAMETER.*\n", "", TRACES), "no column .* is named as an S-parameter"),
        (TRACES.replace("1,1000000.0", "1,1000001.0", 1), "frequency columns differ"),
        (TRACES.replace("FREQ2.HZ", "FREQ2.KHZ"), "frequency columns differ"),
        ("!GRAPH: Smith (R+jX)\n" + traces(FREQUENCY, S, "RI"), "line 1: .* may be part of an impedance"),
    ],
)
def test_unclear_traces_are_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


@pytest.mark.parametrize(
    "text",
    [
        "Freq(Hz),S11(DB),S11(DEG)\n1000 Hz,-20,90\n1500000 Hz,-20,90\n",
        "Frequency;S11 Mag;S11 Phase\n1 kHz;-20 dB;90°\n1,5 MHz;-20,0 dB;90 deg\n",
        "Freq(GHz)  S11(DB)  S11(DEG)\n1 kHz  -20 dB  90\n1500kHz  -20  90 °\n",
    ],
)
def test_cells_that_carry_their_unit(tmp_path, text):
    sweep = read(tmp_path, text)
    assert sweep.frequency.tolist() == [1e3, 1.5e6]
    np.testing.assert_allclose(sweep.s.ravel(), 0.1j, atol=1e-15)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("1 kHz,0.1,90\n2,0.1,90", 'line 3: in column "Freq.Hz.", 2 has no unit'),
        ("1,0.1,90 deg\n2,0.1,1 rad", "line 3: .* rad does not go with deg"),
        ("1,0.1,1 rad\n2,0.1,1 rad", r'only part of S1,1 .*"S11\(DEG\) \(rad\)"'),
    ],
)
def test_units_that_disagree_are_refused(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, f"Freq(Hz),S11(MAG),S11(DEG)\n{rows}\n")


def as_table(text):
    """The columns of a .sdatcv, without the lines above them."""
    return text[text.index("Freq") :].replace("Freq", "Freq(Hz)").replace("\t", ", ")


@pytest.mark.parametrize("ports", [1, 2])
@pytest.mark.parametrize("spelling", [r"CV[\1,\2]", r"Cov(\1,\2)", r"cov_\1_\2"])
def test_a_tables_covariances_are_those_of_sdatcv(tmp_path, ports, spelling):
    text = sdatcv(FREQUENCY, random_s(1, 3, ports))
    table = read(tmp_path, re.sub(r"CV\[(\d),(\d)\]", spelling, as_table(text)))
    assert table.s[0, 0, 0].u == pytest.approx(1.5e-6**0.5 + 2.5e-6**0.5 * 1j)
    assert not np.any(standard_uncertainty(table.s - read(tmp_path, text).s))


@pytest.mark.parametrize("separator", [";", "\t"])
def test_names_that_a_spreadsheet_split_at_their_commas(tmp_path, separator):
    for text in (as_table(sdatcv(FREQUENCY, S)), metas(FREQUENCY, S).replace("\t", ",")):
        whole, split = read(tmp_path, text), read(tmp_path, text.replace(",", separator))
        assert not np.any(nominal(split.s - whole.s)) and not np.any(standard_uncertainty(split.s - whole.s))


def test_covariances_beside_columns_in_another_order_are_refused(tmp_path):
    text = as_table(sdatcv(FREQUENCY, S)).replace("S[2,1]", "T").replace("S[1,2]", "S[2,1]").replace("T", "S[1,2]")
    with pytest.raises(InputError, match="unclear which numbers its covariances belong to"):
        read(tmp_path, text)


@pytest.mark.parametrize(("old", "new"), [("u(", "Unc ("), ("u(Imag) \n", "u(Imag) \tS1,1 r(Re,Im)\n")])
def test_an_uncertainty_that_is_not_understood_draws_a_warning(tmp_path, old, new):
    with pytest.warns(FourtpWarning, match='line 1: the column ".*" is not used'):
        read(tmp_path, metas(FREQUENCY, random_s(1, 3, 1), "RI").replace(old, new))


def test_a_file_that_is_read_in_pieces_is_the_same_text(tmp_path, monkeypatch):
    monkeypatch.setattr("fourtp.io.text._LARGE", 10)
    monkeypatch.setattr("fourtp.io.text._PIECE", 27)  # the first ends within a line end
    data = TWO_PORT.replace("\n", "\r\n").encode()
    assert read(tmp_path, data).origin.sha256 == hashlib.sha256(data).hexdigest()
    assert read_large_ascii(tmp_path / "sweep.dat", 10**6).content == TWO_PORT
    for other in (f"{TWO_PORT}! 1 kΩ".encode(), TWO_PORT.encode("utf-16-le")):
        assert np.array_equal(read(tmp_path, other).s, S)
