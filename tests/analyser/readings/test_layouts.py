"""The layouts of other makers. Every file is simulated, and the expected values come from textbook formulas."""

import datetime
import math
import re
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from makers import RESAVINGS, workbook

from fourtp.analyser.readings.read import read_readings
from fourtp.core.errors import FourtpWarning, InputError
from fourtp.uncertainty import nominal

CASES = Path(__file__).parents[2] / "data" / "cases" / "readings"
REFUSED = ("e4991b-modulus.csv", "return-loss.csv")
READABLE = sorted(path.name for path in CASES.iterdir() if path.name not in REFUSED)
F = np.array([20.0, 1500.0, 2.5e5, 3e6, 1.2e8])
Z = np.array([75.001 + 0.5j, 75.002 - 0.75j, 75.31 + 3.1j, 76.125 + 9.25j, 62.7 - 18.4j])
R, X, MODULUS, DEGREES = Z.real, Z.imag, abs(Z), np.degrees(np.angle(Z))
Y = 1 / Z
GAMMA = (Z - 50) / (Z + 50)
LOSS, GAMMA_DEGREES = -20 * np.log10(abs(GAMMA)), np.degrees(np.angle(GAMMA))
LS = X / (2 * np.pi * F)
ZEROS = 0 * F
ROOT12 = math.sqrt(12)


def rows(*columns, separator=",", form="{:.13g}"):
    return "".join(separator.join(map(form.format, row)) + "\n" for row in zip(*columns, strict=True))


def across(name, values, separator=";"):
    return separator.join([name, *(f"{value:.13g}" for value in values)]) + "\n"


def spots(block, *columns):
    return "".join(block.format(*row) for row in zip(*columns, strict=True))


@pytest.fixture
def read(tmp_path):
    def read(content, name="readings", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_readings(tmp_path / name, **options)

    return read


def assert_sweeps(sweeps, *expected):
    for sweep, z in zip(sweeps, expected or [Z], strict=True):
        assert sweep.frequency.tolist() == F.tolist()
        np.testing.assert_allclose(nominal(sweep.impedance), z, rtol=1e-10)
    assert len({sweep._line for sweep in sweeps}) == len(sweeps)


def assert_the_case(sweep):
    assert sweep.frequency.tolist() == [1e4, 1e5, 1e6, 5e6]
    z = nominal(sweep.impedance)
    np.testing.assert_allclose(z.real, [1000.0202, 1000.022, 1000.04, 1000.120002], rtol=0, atol=1e-5)
    np.testing.assert_allclose(z.imag, [0.2576106, 2.576106, 25.76106, 128.8053], rtol=0, atol=1e-5)


@pytest.mark.parametrize("name", READABLE)
def test_each_makers_file_needs_no_option(name):
    (sweep,) = read_readings(CASES / name)
    assert_the_case(sweep)


@pytest.mark.parametrize("resave", RESAVINGS.values(), ids=RESAVINGS)
@pytest.mark.parametrize("name", READABLE)
def test_each_makers_file_saved_again(read, name, resave):
    content = (CASES / name).read_text(encoding="latin-1" if name == "gamry.DTA" else "utf-8")
    if name.endswith(".csv"):  # a resaving parts the cells at tabs
        content = re.sub("[,;]", "\t", content.replace('"', "").replace("E+", "e+"))
    assert_the_case(*read(resave(content.replace("Ω", "Ohm").replace("°", "deg"))))


@pytest.mark.parametrize("options", [{}, {"pair": "Z-theta"}, {"pair": "Z-theta", "units": "Hz,ohm,deg"}])
def test_a_single_trace_and_the_phase_of_a_reflection_are_refused(options):
    with pytest.raises(InputError, match=r"modulus\.csv, line 3: .* only zeros, so this is one trace"):
        read_readings(CASES / "e4991b-modulus.csv", **options)
    with pytest.raises(InputError, match=r'loss\.csv, line 1: the phase .* "Return Loss\(dB\)" .* S11'):
        read_readings(CASES / "return-loss.csv", **options)


def test_what_the_makers_files_say_of_themselves():
    assert read_readings(CASES / "gamry.DTA")[0].date == datetime.date(2026, 11, 24)
    assert read_readings(CASES / "e4991b-touchstone.s1p")[0].instrument.model == "E4991B"


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("f (Hz),TR2: Impedance (Imag),TR1: Impedance (Real)", (F, X, R)),
        ("f (Hz),TR1: Admittance (Real),TR1: Admittance (Imag),TR1: Admittance (absolut)", (F, Y.real, Y.imag, abs(Y))),
        ("f (Hz),TR1: Impedance (absolut),TR2: Impedance (Phase) (°)", (F, MODULUS, DEGREES)),
        ("f (Hz),Trace 1: Impedance: Magnitude (kΩ),Trace 2: Admittance: Phase (°)", (F, MODULUS / 1e3, -DEGREES)),
        ("f (Hz),Trace 1: Impedance: Ls (H),Trace 2: Impedance: Rs (Ω)", (F, LS, R)),
        (
            "f (Hz),Trace 1: Reflection: Real,Trace 2: Impedance: Real (Ω),Trace 2: Impedance: Imaginary (Ω)",
            (F, F, R, X),
        ),
        ("f (Hz),Impedance (kΩ) (Real),Impedance (Imag / mΩ)", (F, R / 1e3, X * 1e3)),
        ("f (Hz),Trace θ (rad),Open |Z| (Ohm),Trace |Z| (Ohm)", (F, np.angle(Z), F, MODULUS)),
        ("f (Hz),Trace Xs (Ohm),Trace Rs (Ohm)", (F, X, R)),
        ("f (Hz),CH1 Phase of Z (deg),CH1 |Z| (ohms)", (F, DEGREES, MODULUS)),
        ("f (Hz),Zphz (°),Zmod (Ω)", (F, DEGREES, MODULUS)),
        ("f (Hz),∠Z (°),Z amplitude (Ω)", (F, DEGREES, MODULUS)),
        ("Z''(b),Freq(Hz),Z'(a)", (X, F, R)),
        ("Freq(Hz),Z' (a),-Z\" (b)", (F, R, -X)),
        ("Freq(Hz),Z'(a) (kΩ),Z''(b)/kΩ", (F, R / 1e3, X / 1e3)),
        ("f/Hz,Zr/ohm,Zi/ohm", (F, R, X)),
        ("f/Hz,Z_real/ohm,Z_img/ohm", (F, R, X)),
        ("f/Hz,Re(Y)/Ohm-1,Im(Y)/Ohm-1", (F, Y.real, Y.imag)),
        ("f (Hz),Zre (Ω),-Zimg (Ω)", (F, R, -X)),
        ("f (Hz),Zre (Ω),Im(-Z) (Ω)", (F, R, -X)),
        ("f (Hz),Zre (Ω),(-Z'') (Ω)", (F, R, -X)),
        ("f (Hz),Zre (Ω),minus Zim (Ω)", (F, R, -X)),
        ("f (Hz),Z (Ω),neg. Phase (°)", (F, MODULUS, -DEGREES)),
        ("f (Hz),Trace 1: Re(Z) (Ω),Trace 2: -Im(Z) (Ω)", (F, R, -X)),
        ("f (Hz),Impedance: Real (Ω),Impedance: -Imaginary (Ω)", (F, R, -X)),
        ("f,Z',Z\",Phase\nHz,Ω,Ω,°", (F, R, X, DEGREES)),
        ("# f,R,X\n# Hz,ohm,kohm", (F, R, X / 1e3)),
        ("Pt,Zimag,Freq,Zreal\n#,ohm,kHz,kohm", (F, X, F / 1e3, R / 1e3)),
        ("0,2,0,1\n5\n\"Freq (Hz)  Ampl  Z'(a)  Z''(b)  GD\"", (F, F, R, X, F)),
        ("f/Hz,Z'/Ohm,-Z''/Ohm\n5,,", (F, R, -X)),
        ("f (Hz),R (Ω),X (Ω),Zr (Ω)", (F, R, X, F)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.parametrize("separator", ",;\t")
def test_other_names_and_signs(read, header, columns, separator):
    assert_sweeps(read(f"{header}\n{rows(*columns)}".replace(",", separator)))


def test_a_potentiostats_other_tables_and_its_row_of_units(read):
    before = "EXPLAIN\nCONDIT\tTWOPARAM\tF\t15.0\t0.0\nOCVCURVE\tTABLE\t2\n\tPt\tT\tVf\n\t#\ts\tV vs. Ref.\n"
    before += "\t0\t0.25\t-0.3\n\t1\t0.5\t-0.3\nEOC\tQUANT\t-0.29\tOpen Circuit (V)\nZCURVE\tTABLE\t5\n"
    table = "\tPt\tFreq\tZreal\tZimag\n\t#\tHz\tohm\tkohm\n"
    table += re.sub(r"(?m)^(?=.)", "\t", rows(range(5), F, R, X / 1e3, separator="\t"))
    for content in (before + table, table.expandtabs(20), table.replace(".", ",")):
        assert_sweeps(read(content))


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("f (Hz),Return Loss (dB),Phase (deg),Rs (Ω),Xs (Ω),|Z| (Ω)", (F, LOSS, GAMMA_DEGREES, R, X, MODULUS)),
        ("f (Hz),Return Loss (dB),Phase (deg),|Z| (Ω),Theta (deg)", (F, LOSS, GAMMA_DEGREES, MODULUS, DEGREES)),
        ("f (Hz),Return Loss (dB),Phase (deg),|Z| (Ω)", (F, LOSS, DEGREES, MODULUS)),
        ("f (Hz),|Z| (Ω),Phase (deg),VSWR", (F, MODULUS, DEGREES, (1 + abs(GAMMA)) / (1 - abs(GAMMA)))),
        ("f (Hz),Gain (dB),theta-z (deg),|Z| (Ω)", (F, LOSS, DEGREES, MODULUS)),
        ("f (Hz),|Z| (Ω),Phase (deg),|Y| (S)", (F, MODULUS, DEGREES, abs(Y))),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_phase_that_the_table_shows_to_be_the_impedances(read, header, columns):
    assert_sweeps(read(f"{header}\n{rows(*columns)}"))


@pytest.mark.parametrize(
    ("header", "columns", "options", "message"),
    [
        ("f (Hz),|Z| (Ω),Phase (deg),RL (dB)", (F, MODULUS, GAMMA_DEGREES, LOSS), {}, "may be that of"),
        ("f (Hz),|Z| (Ω),Phase (deg),|S11|", (F, MODULUS, GAMMA_DEGREES, abs(GAMMA)), {}, "may be that of"),
        ("f (Hz),Angle (deg),|Γ|,Z (Ω)", (F, GAMMA_DEGREES, abs(GAMMA), MODULUS), {}, "may be that of"),
        ("f (Hz),Magnitude (dB),Phase (°),Z (Ω)", (F, -LOSS, GAMMA_DEGREES, MODULUS), {}, "may be that of"),
        ("f (Hz),Gain,Phase (°),Z (Ω)", (F, LOSS, GAMMA_DEGREES, MODULUS), {}, "may be that of"),
        ("f (Hz),|Y| (S),Phase (°),|Z| (Ω)", (F, abs(Y), -DEGREES, MODULUS), {}, "the admittance"),
        ("f (Hz),Trace θ (°),Trace |Y| (S)", (F, DEGREES, abs(Y)), {}, "theta-z or theta-y"),
        ("f (Hz),|Z| (Ω),S11 phase (°)", (F, MODULUS, GAMMA_DEGREES), {"pair": "Z-theta"}, "holds a reflection"),
        ("f,ReS11,ImS11", (F, GAMMA.real, GAMMA.imag), {"pair": "R-X", "units": "Hz,ohm,ohm"}, "holds a reflection"),
        ("f (Hz),CH1 Z (Ω),CH2 Phase (°)", (F, MODULUS, DEGREES), {}, "several channels"),
        ("f (Hz),CH1 R (Ω),CH1 X (Ω),CH2 R (Ω),CH2 X (Ω)", (F, R, X, 2 * R, X), {}, "both hold Rs"),
        ("f (Hz),Zre (Ω),Z -imag (Ω)", (F, R, X), {}, "hold no pair"),
        ("f (Hz),Z' (Ω),Z''(-) (Ω)", (F, R, -X), {}, "hold no pair"),
        ("f (Hz),Zre,Zimg", (F, R, X), {}, "has no unit"),
        ("f (Hz),TR1: Impedance (absolut),TR2: Impedance (Phase)", (F, MODULUS, DEGREES), {}, "has no unit"),
        ("f (Hz),Z' (Ω),Z'' (Ω),Z (Ω),θ (°)", (F, R, -abs(X) / 1e4, R, abs(DEGREES) / 1e4), {}, "opposite signs"),
        ("", (F, MODULUS, ZEROS), {"pair": "R-X", "units": "Hz,ohm,ohm"}, "only zeros"),
        ("f (Hz),Data Re (Ω),Data Im (Ω)", (F, MODULUS, ZEROS), {}, "only zeros"),
        ("f/Hz,Z'/Ohm,-Z''/Ohm\n6", (F, R, -X), {}, "line 2: 6 stands alone, and is not the count of the 5 rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_would_be_misread_is_refused(read, header, columns, options, message):
    with pytest.raises(InputError, match=message):
        read(f"{header}\n{rows(*columns)}", **options)


def test_a_named_column_of_zeros_is_doubted_unless_the_device_is_ideal(read):
    with pytest.warns(FourtpWarning, match="line 1: .* holds only zeros"):
        read("f (Hz),Z (Ω),θ (°)\n" + rows(F, MODULUS, ZEROS))
    assert_sweeps(read("f (Hz),Z (Ω),θ (°)\n" + rows(F, ZEROS + 50, ZEROS)), ZEROS + 50)


def labone(chunk=0, z=Z):
    fields = {"abszstddev": [math.nan] * 5, "bias": ZEROS, "frequency": F, "grid": F, "imagz": z.imag, "realz": z.real}
    return "".join(across(f"{chunk};1000;5;{name}", values) for name, values in fields.items())


FIELDS = "chunk;timestamp;size;fieldname\n"
TURNED = across("f (Hz)", F) + across("R (Ω)", R) + across("X (Ω)", X)


@pytest.mark.parametrize(
    "content",
    [
        FIELDS + labone(),
        (FIELDS + labone()).replace(";", ","),
        FIELDS + across("0;1;5;phasez", np.angle(Z)) + across("0;1;5;absz", MODULUS) + across("0;1;5;frequency", F),
        "Run 7\nTemperature;23\n" + TURNED.replace(".", ","),
        TURNED.replace(";", " "),
        across("Point", range(5)) + across("-Z'';Ω", -X) + across("Z';kΩ", R / 1e3) + across("Freq;kHz", F / 1e3),
        workbook([["f (Hz)", *F], ["R (Ω)", *R], ["X (Ω)", *X]]),
    ],
    ids=range(7),
)
def test_a_table_on_its_side(read, content):
    assert_sweeps(read(content))


def test_repeats_in_a_table_on_its_side(read):
    assert_sweeps(read(FIELDS + labone() + labone(1, Z + 0.01)), Z, Z + 0.01)
    both = np.concatenate([Z, Z + 0.01])
    content = across("f (Hz)", [*F, *F]) + across("R (Ω)", both.real) + across("X (Ω)", both.imag)
    assert_sweeps(read(content), Z, Z + 0.01)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TURNED.replace(";75.001", ";"), 'line 2: "R .* has 4 values for 5 frequencies'),
        (TURNED.replace(";3.1", ";nan"), 'line 3: at point 3, .* "nan" is not a number'),
        (TURNED.replace(";3.1", ";9.9e37"), "line 3: at point 3, .* overload"),
        (TURNED + across("R (Ω)", R), 'line 4: "R .* has 2 lines, and the frequency 1'),
        (TURNED.replace(" (Ω)", ""), "has no unit"),
        (FIELDS + labone().replace(";5;", ";6;"), "line 4: the size is 6"),
        (FIELDS + labone() + labone(1).replace("bias;0;0;0;0;0", "bias;1;1;1;1;1"), '"bias" changes'),
    ],
    ids=range(7),
)
def test_refusals_of_a_table_on_its_side(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


SPOT = '"FREQ","{:.4E}","Hz"\n"V","1.000","V"\n"RANGE","AUTO","100","ohm"\n\n"Rs[ohm]","X[ohm]"\n"{}","{}"\n\n'


@pytest.mark.parametrize(
    "content",
    [
        '"HIOKI E.E. CORPORATION","IM3570","Ver. 1.00"\n"PARA","Z","PHASE"\n' + spots(SPOT, F, R, X),
        spots(SPOT, F, R, X).replace(",", ";").replace(".", ","),
        spots("Frequency: {:g} kHz\nPHASE[deg]\tQ\tZ[ohm]\n{}\t1\t{}\n", F / 1e3, DEGREES, MODULUS),
        "No.,Ls (H),Rs (Ω)\n" + spots("# f (Hz) = {}\n1,{},{}\n", F, LS, R),
        spots("FREQ {}\nR X\n{} Ω {} Ω\n", ["20Hz", "1.5kHz", "250kHz", "3MHz", "120MHz"], R, X),
    ],
    ids=range(5),
)
def test_the_frequency_in_a_line_above_each_block(read, content):
    assert_sweeps(read(content))


def test_repeats_of_spot_readings(read):
    assert_sweeps(read(spots(SPOT, F, R, X) + spots(SPOT, F, R + 0.01, X)), Z, Z + 0.01)
    assert_sweeps(read(spots(SPOT.rstrip() + "\n{},{}\n", F, R, X, R + 0.01, X)), Z, Z + 0.01)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (spots(SPOT, F, R, X).replace('"FREQ","1.5000E+03","Hz"', ""), "line 12: no frequency stands above"),
        (spots("R (Ω),X (Ω)\n{},{}\nFREQ,{},Hz\n", R, X, F), "line 2: no frequency stands above"),
        (spots(SPOT, F, R, X) + "FREQ,5,Hz\n", "line 36: no reading follows"),
        (spots(SPOT, F, R, X).replace('"75.002"', '"OVER"'), 'line 13: .* "OVER" is not a number'),
        (spots(SPOT, F, R, X).replace("Rs[ohm]", "Rs[kohm]", 1), "line 12: this block names other columns"),
        (spots(SPOT, F, R, X) + spots(SPOT.replace("1.000", "0.500"), F, R, X), '"level" changes'),
        (spots(SPOT, F, R, X).replace(',"Hz"', ""), "has no unit"),
        (spots("FREQ,{},Hz\nY[S],PHASE[deg]\n{},{}\n", F, abs(Y), DEGREES), "theta-z or theta-y"),
        ("Frequency: 1 kHz\nStimulus,R (Ω),X (Ω)\n" + rows(F, R, X), "is named as the frequency"),
    ],
    ids=range(9),
)
def test_refusals_of_spot_readings(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


WITH_UNITS = "1000 Hz;999.5 Ω;250 mΩ\n2.5 kHz;1.5000 kΩ;-1.250 Ω\n"


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("f;R;X\n" + WITH_UNITS, {}),
        ("f (Hz);R (Ω);X (Ω)\n" + WITH_UNITS.replace(".", ","), {}),
        (("f;R;X\n" + WITH_UNITS).replace(";", " "), {}),
        (("f;R;X\n" + WITH_UNITS).replace(" ", "").replace(";", ","), {}),
        (WITH_UNITS, {"pair": "R-X"}),
        ("f (Hz),R (Ω),X (Ω),Cable\n1k,999.5,250m,1 m\n2.5k,1.5000k,-1.250,short\n", {}),
        ("f;1000 Hz;2.5 kHz\nR;999.5 Ω;1.5000 kΩ\nX;250 mΩ;-1.250 Ω\n", {}),
    ],
    ids=range(7),
)
def test_cells_that_carry_their_unit(read, content, options):
    (sweep,) = read(content, **options)
    assert sweep.frequency.tolist() == [1000, 2500]
    np.testing.assert_allclose(nominal(sweep.impedance), [999.5 + 0.25j, 1500 - 1.25j], rtol=1e-14)
    np.testing.assert_allclose([sweep.impedance.real.u, sweep.impedance.imag.u], np.c_[[0.1, 1e-3]] / ROOT12 + [0, 0])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("f,R,X\n1 kHz,1.5 kΩ,1 Ω\n2 kHz,1.6,1 Ω\n", "line 3: 1.6 in .* has no unit"),
        ("f,R (Ω),X\n1 kHz,1.5 kΩ,1 Ω\n2 kHz,1.6,1 Ω\n", "line 3: 1.6 in .* has no unit"),
        ("f,R,X\n1 kHz,1.5 kΩ,1 Ω\n2 kHz,1.6 nH,1 Ω\n", 'line 3: "1.6 nH" .* does not go with "kΩ"'),
        ("f,Z,θ\n1 kHz,1.5 kΩ,1 °\n2 kHz,1.6 kΩ,1 rad\n", 'line 3: "1 rad" .* does not go with "°"'),
        ("f,R (kΩ),X\n1 kHz,1.5k,1 Ω\n", 'line 2: "1.5 k" .* does not go with "kΩ"'),
        ("f;R;X\n1,000 Hz;1,500 Ω;2 Ω\n", "may mean"),
        ("f,R,X\n1 kHz,1.5 kΩ,1 Ω\nlost,1.6 kΩ,1 Ω\n", 'line 3: .* "lost" is not a number'),
    ],
    ids=range(7),
)
def test_units_in_cells_are_not_guessed(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def touchstone(parameter, form, reference, version):
    scale = reference if version == 1 else 1
    value = {"S": (Z - reference) / (Z + reference), "Z": Z / scale, "Y": Y * scale}[parameter]
    size = 20 * np.log10(abs(value)) if form == "DB" else abs(value)
    columns = (value.real, value.imag) if form == "RI" else (size, np.degrees(np.angle(value)))
    option_line = f"# kHz {parameter} {form} R {reference}\n"
    data = rows(F / 1e3, *columns, separator=" ")
    if version == 1:
        return option_line + data
    return f"[Version] 2.0\n{option_line}[Number of Ports] 1\n[Number of Frequencies] 5\n[Network Data]\n{data}[End]\n"


@pytest.mark.parametrize("parameter", "SZY")
@pytest.mark.parametrize("form", ["RI", "MA", "DB"])
@pytest.mark.parametrize(("reference", "version"), [(50, 1), (1000, 1), (25, 2)])
def test_a_one_port_in_every_form(read, parameter, form, reference, version):
    assert_sweeps(read(touchstone(parameter, form, reference, version)))


def test_the_digits_of_a_one_port(read):
    # dZ/dS = 2·Zr/(1 − S)², which is 400 Ω at S = 0.5.
    z = read("# Hz S RI R 50\n1000 0.50000 0.00000\n")[0].impedance
    np.testing.assert_allclose([z.real.u, z.imag.u], 400e-5 / ROOT12)
    z = read("# Hz Z DB R 50\n1000 20.001 10.25\n")[0].impedance
    np.testing.assert_allclose(abs(z).u / nominal(abs(z)), 1e-3 * math.log(10) / 20 / ROOT12)
    np.testing.assert_allclose(np.angle(z).u, math.radians(0.01) / ROOT12)


def test_a_reflection_is_never_read_as_ohms(read):
    path = CASES / "e4991b-touchstone.s1p"
    assert_the_case(read_readings(path, pair="R-X")[0])
    with pytest.raises(InputError, match="leave out `units`"):
        read_readings(path, pair="R-X", units="Hz,ohm,ohm")
    with pytest.raises(InputError, match="no option line"):
        read(rows(F, GAMMA.real, GAMMA.imag), "a.s1p", pair="R-X", units="Hz,ohm,ohm")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("1000 0.5 0 0.5 0 0.5 0 0.5 0\n", "holds a 2-port"),
        ("0 0.5 0.1\n1000 0.5 0.1\n", "line 2: the frequency is not above 0 Hz"),
        ("1000 0.5 0.1\n2000 1 0\n", "line 3: this is an ideal open or short"),
        ("1000 100.2 0.1\n", "line 2: .* no reflection"),
    ],
)
def test_refusals_of_a_one_port(read, data, message):
    with pytest.raises(InputError, match=message):
        read("# Hz S RI R 50\n" + data)


@given(
    st.sampled_from([*((CASES / name).read_bytes() for name in READABLE), f"f;R;X\n{WITH_UNITS}".encode()]),
    st.integers(0, 900),
    st.integers(0, 40),
    st.text('\n\t ,;"(-e0.9Rk#', max_size=4),
)
def test_a_damaged_file_of_any_layout_never_crashes(tmp_path_factory, content, at, length, put):
    at, path = at % len(content), tmp_path_factory.mktemp("damaged") / "readings"
    path.write_bytes(content[:at] + put.encode() + content[at + length :])
    with suppress(InputError, FourtpWarning):
        assert all(np.isfinite(abs(sweep.impedance).u).all() for sweep in read_readings(path))
