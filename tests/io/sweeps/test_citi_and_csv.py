import numpy as np
import pytest
from helpers import random_s
from makers import citi, keysight, read

from fourtp import FourtpWarning, InputError

FREQUENCY, S = [1e6, 2e6, 3e6], random_s(1, 3, 2)
CITI, CSV = citi(FREQUENCY, S), keysight(FREQUENCY, S)


def small_citi(header, *blocks, frequencies="VAR_LIST_BEGIN\n1e9\nVAR_LIST_END"):
    return "\n".join(["CITIFILE A.01.01", header, frequencies, *(f"BEGIN\n{block}\nEND" for block in blocks)])


def test_citi_segments(tmp_path):
    segments = "SEG_LIST_BEGIN\nSEG 1000000 3000000 3\nSEG 5E6 5E6 1\nSEG_LIST_END\nCONSTANT TIME 2020 1 2 3 4 5.0"
    sweep = read(tmp_path, small_citi("VAR FREQ MAG 4\nDATA S RI", "1,0\n0,1\n-1,0\n0,-1", frequencies=segments))
    assert (sweep.frequency.tolist(), sweep.s.ravel().tolist()) == ([1e6, 2e6, 3e6, 5e6], [1, 1j, -1, -1j])


def test_citi_with_port_impedances_other_arrays_and_a_parameter_of_one_value(tmp_path):
    header = "# Simulated\nVAR Cm MAG 1\nVAR freq MAG 1\nDATA U[1] MAG\nDATA S[1,1] RI\nDATA PortZ[1] MAGANGLE"
    lists = "VAR_LIST_BEGIN\n7e-16\nVAR_LIST_END\nVAR_LIST_BEGIN\n1e9\nVAR_LIST_END"
    sweep = read(tmp_path, small_citi(header, "0.1", "\t0.5 ,\t0.25 ", "75, 0", frequencies=lists))
    assert (sweep.frequency[0], sweep.s[0, 0, 0], sweep.reference[0, 0]) == (1e9, 0.5 + 0.25j, 75)
    assert sweep.origin.simulated


@pytest.mark.parametrize(("letter", "value"), [("Z", "150,0"), ("Y", f"{1 / 150},0")])
def test_citi_without_s(tmp_path, letter, value):
    assert read(tmp_path, small_citi(f"VAR FREQ MAG 1\nDATA {letter}[1,1] RI", value)).s[0, 0, 0] == pytest.approx(0.5)


def test_citi_with_complex_port_impedances(tmp_path):
    text = small_citi("VAR FREQ MAG 1\nDATA S[1,1] RI\nDATA PORTZ[1] RI", "0,0", "50,50")
    with pytest.warns(FourtpWarning, match="power waves are assumed"):  # so this load is the conjugate
        assert read(tmp_path, text).renormalized(50).s[0, 0, 0] == pytest.approx(-50j / (100 - 50j))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CITI.replace("VAR FREQ", "VAR Cm MAG 2\nVAR FREQ"), "line 4: CM takes 2 values, so this holds several sweeps"),
        (CITI.replace("VAR FREQ", "VAR POWER"), "there is no VAR FREQ"),
        (CITI.replace("S[1,2]", "A"), "only part of a 2-port's matrix, without S1,2"),
        (CITI.replace("NAME DATA", "CONSTANT NBR_OF_PORTS 4"), "only part of a 4-port's matrix"),
        (CITI.replace("S[1,2] RI", "S[1,2] MAG"), "only part of a complex number"),
        (CITI.replace("S[1,1]", "Sdd[1,1]"), "mixed-mode"),
        (CITI.replace("DATA S", "DATA E"), "none of its arrays"),
        (CITI.replace("MAG 3", "MAG 4"), "3 rows for 4 frequencies"),
        (CITI.removesuffix("END\n"), "BEGIN has no END, so the file is cut off"),
        (CITI[: CITI.rindex("BEGIN")], "declares 4 arrays and holds 3"),
        (CSV.replace("S12", "A"), "only part of a 2-port's matrix, without S1,2"),
        (CSV.replace("S12(IMAG)", "S12 Delay(s)"), r'only part of S1,2 \("S12\(REAL\)", "S12 Delay\(s\)"\)'),
        (CSV.replace("S12", "S21"), "two columns hold .* several sweeps"),
        (CSV.replace("S12", "S112"), "does not show where one port number ends"),
        (CSV.replace("S11", "Sdd11"), "line 5: it holds mixed-mode"),
        (CSV.replace("Freq(Hz)", "Power(dBm)"), "no column is the frequency"),
        (CSV.replace("Freq(Hz)", "Freq(s)"), "not a unit of a frequency"),
        (CSV.removesuffix("END\n"), "END does not follow the data, so the file is cut off"),
        (CSV.replace("\n2000000.0", "\nrecalibrated\n2000000.0"), "line 7: words interrupt the numbers"),
        (CSV + CSV.replace("CH1", "CH2"), "several sweeps"),
        (
            "Frequency(Hz), R(Ohm)-data, X(Ohm)-data\n20, 1, 2\n",
            r"no column \(Frequency.*\) is named as an S-parameter",
        ),
        ("Freq(Hz),S11 Mag,S11 Phase(deg)\n1,-3.5,20\n", r"line 2: a magnitude is negative; .* add \(dB\)"),
        ("Freq(Hz),S11 Mag,S11 Phase\n1,0.5,2\n", "degrees or in radians"),
        ("Freq(Hz),S11 Real(Ohm),S11 Imag(Ohm)\n1,50,2\n", "only part of S1,1"),
    ],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


@pytest.mark.parametrize("end", ["END", "END\n", "END\n\n\n", "END\n\nBEGIN CH2_DATA\nFreq(Hz),A\n1,2\nEND"])
def test_no_row_is_lost_whatever_follows_end(tmp_path, end):
    assert np.array_equal(read(tmp_path, CSV.replace("END\n", end)).s, S)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ('Freq(Hz),"A,1"(REAL),"A,1"(IMAG),"S1,1"(REAL),"S1,1"(IMAG)', "2e6,7,8,0,0.1"),
        ("Freq(MHz),S11 Log Mag(dB),S11 Phase(°)", "2,-20,90"),
        ("Freq(GHz),S11 Phase(deg),S11 Lin Mag(U),S11 SWR(U)", "0.002,90,0.1,1.2"),
        ("Frequency (kHz),S1,1 Mag,S1,1 Phase (rad)", f"2000,0.1,{np.pi / 2}"),
        ("freq[Hz];re:Trc1_S33;im:Trc1_S33;", "2E6;0;1.0E-001;"),
        ("Note;Im(S11);Re(S11);f / MHz", "first run;0,1;0;2"),
        ("Frequency\tS22 Mag\tS22 Phase\nMHz\tdB\tdeg", "2\t-20\t90"),
    ],
)
def test_names_of_columns(tmp_path, header, row):
    sweep = read(tmp_path, f"{header}\n{row}\n")
    assert (sweep.frequency.tolist(), sweep.s.tolist()) == ([2e6], [[[pytest.approx(0.1j, abs=1e-15)]]])


def test_two_ports_of_a_larger_vna_are_counted_in_rising_order(tmp_path):
    text = CSV.replace("S22", "S44").replace("S21", "S42").replace("S12", "S24").replace("S11", "S22")
    assert np.array_equal(read(tmp_path, text).s, S)


def test_a_frequency_without_a_unit_draws_a_warning(tmp_path):
    with pytest.warns(FourtpWarning, match="no unit, so Hz is assumed"):
        assert read(tmp_path, CSV.replace("Freq(Hz)", "Freq")).frequency.tolist() == FREQUENCY
