"""Every file made here is simulated. The expected values come from textbook formulas, not from fourtp's."""

import cmath
import datetime
import hashlib
import math
import re
from contextlib import suppress

import numpy as np
import pytest
from helpers import public
from hypothesis import given
from hypothesis import strategies as st
from makers import RESAVINGS, workbook

from fourtp.analyser.readings.digits import steps_of
from fourtp.analyser.readings.read import read_readings
from fourtp.core.errors import FourtpWarning, InputError
from fourtp.core.instrument import Instrument
from fourtp.uncertainty import nominal

F = np.array([20.0, 1500.0, 2.5e5, 1.2e8])
Z = np.array([100.001 + 0.5j, 100.002 - 0.75j, 100.31 + 3.1j, 92.7 - 18.4j])
ROOT12 = math.sqrt(12)


def parameters(f=F, z=Z):
    w, y = 2 * np.pi * f, 1 / z
    return {
        "R(Ohm)": z.real,
        "Rs(Ohm)": z.real,
        "X(Ohm)": z.imag,
        "|Z|(Ohm)": abs(z),
        "|Y|(S)": abs(y),
        "theta-z(deg)": np.degrees(np.angle(z)),
        "theta-y(deg)": np.degrees(np.angle(y)),
        "G(S)": y.real,
        "B(S)": y.imag,
        "Rp(Ohm)": 1 / y.real,
        "Ls(H)": z.imag / w,
        "Cs(F)": -1 / (w * z.imag),
        "Lp(H)": -1 / (w * y.imag),
        "Cp(F)": y.imag / w,
        "D()": z.real / abs(z.imag),
        "Q()": abs(z.imag) / z.real,
        "tau(s)": np.angle(z) / w,
    }


P = parameters()
PAIRS = {
    "R-X": ["R(Ohm) X(Ohm)"],
    "Z-theta": [f"{modulus} theta-{of}(deg)" for modulus in ("|Z|(Ohm)", "|Y|(S)") for of in "zy"],
    "Rs-Ls": [f"Ls(H) {other}" for other in ("Rs(Ohm)", "Q()", "D()", "|Z|(Ohm)")],
    "Rs-Cs": [f"Cs(F) {other}" for other in ("Rs(Ohm)", "Q()", "D()", "|Z|(Ohm)")],
    "Rp-Lp": [f"Lp(H) {other}" for other in ("Rp(Ohm)", "G(S)", "Q()", "D()", "|Z|(Ohm)")],
    "Rp-Cp": [f"Cp(F) {other}" for other in ("Rp(Ohm)", "G(S)", "Q()", "D()", "|Z|(Ohm)")],
    "G-B": ["G(S) B(S)", "Rp(Ohm) B(S)"],
    "tau": ["|Z|(Ohm) tau(s)"],
}


def rows(*columns, form="{:.14g}", separator=","):
    return "".join(separator.join(map(form.format, row)) + "\n" for row in zip(*columns, strict=True))


def block(names="R(Ohm) X(Ohm)", channel=1, z=Z):
    header = ", ".join(["Frequency(Hz)", *(f"{name}-data" for name in names.split())])
    body = rows(F, *(parameters(z=z)[name] for name in names.split()), form="{:+.11e}", separator=", ")
    return f"BEGIN CH{channel}_DATA\n{header}\n{body}END\n"


def e4990a(*blocks):
    return "!Keysight Technologies,E4990A,XX0001,A.01.00\n!Date: Mon Dec 21 09:15:00 2026\n\n" + "".join(
        blocks or [block()]
    )


def a4294(wording="IMPEDANCE MAG PHASE (DEG)", a=P["|Z|(Ohm)"], b=P["theta-z(deg)"]):
    text = f'4294A REV1.00\n"DATE: Dec 21 2026"\n\n"MEASURE PARAMETER: {wording}"\n"SWEEP TYPE: LOG FREQ"\n'
    text += '"NUMBER of POINTS: 4"\n"OSC LEVEL:  500 mVolt"\n'
    for name, values in zip("AB", (a, b), strict=True):
        text += f'\n"TRACE: {name}"\n"FORMAT: LINEAR"\n\n"Frequency"\t"Data Trace Real"\t"Data Trace Imag"\n'
        text += rows(F, values.real, values.imag, form="{:.11e}", separator="\t")
    return text


OWN = "f (Hz),R (Ω),X (Ω)\n" + rows(F, Z.real, Z.imag)
WAYNE_KERR = "Frequency (Hz),Impedance (O),Angle (°)\n" + rows(F, abs(Z), P["theta-z(deg)"], separator=", ")


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "readings").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_readings(tmp_path / "readings", **options)

    return read


def assert_sweeps(sweeps, *expected, f=F):
    assert len(sweeps) == len(expected or [Z])
    for sweep, z in zip(sweeps, expected or [Z], strict=True):
        assert sweep.frequency.tolist() == list(f)
        np.testing.assert_allclose(nominal(sweep.impedance), z, rtol=1e-10)


def as_spreadsheet(kind, header, columns):
    if kind == "xlsx":
        return workbook([["Run 7"], [], header, *np.transpose(columns).tolist()])
    if kind == "German":
        return f"Messung 7;;\n{';'.join(header)}\n" + rows(*columns, separator=";").replace(".", ",")
    return f"Run 7,,\n{','.join(header)}\n" + rows(*columns)


@pytest.mark.parametrize(("display", "names"), [(key, names) for key in PAIRS for names in PAIRS[key]])
def test_every_pair_in_every_kind_of_file_gives_the_same_impedance(read, display, names):
    for order in (names.split(), names.split()[::-1]):
        header, columns = ["Frequency (Hz)", *order], [F, *(P[name] for name in order)]
        sheets = [as_spreadsheet(kind, header, columns) for kind in ("English", "German", "xlsx")]
        for content in [e4990a(block(" ".join(order))), *sheets]:
            sweeps = read(content)
            assert_sweeps(sweeps)
            assert sweeps[0].pair == display


def test_spreadsheets_keep_the_uncertainty_and_its_identity(read):
    columns = [F, [100.001, 100.25, 100.0, 99.5], [0.125, -0.5, 3.0, -18.375]]
    english, *others = (
        read(as_spreadsheet(kind, ["f/Hz", "R/Ω", "X/Ω"], columns))[0].impedance
        for kind in ("English", "German", "xlsx")
    )
    np.testing.assert_allclose([english.real.u, english.imag.u], 1e-3 / ROOT12)
    for other in others:
        assert not (other - english).real.u.any()


@pytest.mark.parametrize("resave", RESAVINGS.values(), ids=RESAVINGS)
@pytest.mark.parametrize(
    "content", [e4990a(), a4294(), re.sub(", ?", "\t", WAYNE_KERR)], ids=["E4990A", "4294A", "Wayne Kerr"]
)
def test_exports_that_were_saved_again(read, content, resave):
    (clean,), sweeps = read(content), read(resave(content))
    assert_sweeps(sweeps)
    assert (sweeps[0].date, sweeps[0].instrument.model.upper()) == (clean.date, clean.instrument.model)


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("frequency_hz,re_ohm,im_ohm", (F, Z.real, Z.imag)),
        ("Freq. [kHz],X / mΩ,R / kOhm", (F / 1e3, Z.imag * 1e3, Z.real / 1e3)),
        ("Frequenz in MHz,Betrag in Ohm,Phase in Grad", (F / 1e6, abs(Z), P["theta-z(deg)"])),
        ("freq/Hz,Re(Z)/Ohm,-Im(Z)/Ohm", (F, Z.real, -Z.imag)),
        ("f （Hz）,Z′ (Ω),−Z″ (Ω)", (F, Z.real, -Z.imag)),
        ("FREQUENCY (HZ),Z (OHMS),φ (mrad)", (F, abs(Z), 1e3 * np.angle(Z))),
        ("f Hz,|Y| mS,θ º", (F, 1e3 / abs(Z), P["theta-y(deg)"])),
        ("f (Hz),Real (siemens),Imag (µS)", (F, P["G(S)"], 1e6 * P["B(S)"])),
        ("f (Hz),R (kO),Ls (nanohenry)", (F, Z.real / 1e3, 1e9 * P["Ls(H)"])),
        ("No.,Rp,T,Cp,f\n,kΩ,°C,pF,Hz", ([1, 2, 3, 4], P["Rp(Ohm)"] / 1e3, [23] * 4, 1e12 * P["Cp(F)"], F)),
        ("f,D,Cp\nHz,%,F", (F, 100 * P["D()"], P["Cp(F)"])),
        ("f (Hz),u(R) (Ω),X (mm),R (Ω),X (Ω),R ref (Ω)", (F, F, F, Z.real, Z.imag, F)),
        ("f (Hz),|Z| (Ω),|Y| (S),θ (rad),Ls (H)", (F, abs(Z), 1 / abs(Z), np.angle(Z), P["Ls(H)"])),
        ("f (Hz),R (Ω),X (Ω),f (kHz),R (kΩ)", (F, Z.real, Z.imag, F / 1e3, Z.real / 1e3)),
        ("Range,1,100\n\nFrequency(Hz),R(Ohm)-data,R(Ohm)-mem,X(Ohm)-data,X(Ohm)-mem", (F, Z.real, F, Z.imag, F)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_ways_to_name_columns(read, header, columns):
    assert_sweeps(read(f"{header}\n{rows(*columns)}"))


def test_a_note_over_two_lines_and_falling_frequencies(read):
    header, *lines = OWN.splitlines()
    assert_sweeps(read(f"{header},Note\n" + ',"cable\nmoved"\n'.join(lines[::-1]) + ",\n"))


@pytest.mark.parametrize(
    ("header", "columns", "pair", "units"),
    [
        ("", (F / 1e3, abs(Z) / 1e3, P["theta-z(deg)"]), "|Z|-θ", "kHz,kohm,deg"),
        ("", (F, 1e9 * P["Ls(H)"], Z.real), "Ls-Rs", "Hz,nH,ohm"),
        ("", (F, P["Cp(F)"], P["D()"]), "CpD", "Hz,F,"),
        ("f,X,R", (F, Z.imag, Z.real / 1e3), None, "Hz,ohm,kohm"),
        ("f,Cp,Rp", (F, 1e12 * P["Cp(F)"], P["Rp(Ohm)"]), None, "Hz,ohm,pF"),
        ("f,Real,Imag", (F, P["G(S)"], P["B(S)"]), None, "Hz,S,S"),
        ("f (Hz),L (H),R (Ω)", (F, P["Lp(H)"], P["Rp(Ohm)"]), "Rp-Lp", None),
        ("f (Hz),L (H),R (Ω)", (F, P["Ls(H)"], Z.real), "Rs-Ls", None),
        ("f (Hz),Z (k?),Phase", (F, abs(Z) / 1e3, np.angle(Z)), None, "Hz,kohm,rad"),
        ("Stimulus (Hz),Trace A (Ω),Trace B (Ω)", (F, Z.real, Z.imag), "R-X", None),
        ("f (Hz),R (Ω),X (Ω)", (F, Z.real, Z.imag), "X-R", "Hz,ohm,ohm"),
        ("f (Hz),R (Ω),X (Ω),G (S),B (S)", (F, F, F, P["G(S)"], P["B(S)"]), "G-B", None),
    ],
)
def test_options_settle_what_the_header_leaves_open(read, header, columns, pair, units):
    content = f"{header}\n{rows(*columns)}"
    assert_sweeps(read(content, pair=pair, units=units))
    if pair != "X-R":
        with pytest.raises(InputError, match="`pair" if pair else "`units"):
            read(content)


@pytest.mark.parametrize(
    ("header", "options", "message"),
    [
        ("f,R,X", {}, 'line 1: column "f" has no unit; .* `units=.Hz,ohm,ohm.`'),
        ("f (kHz),θ,Z (Ω)", {}, 'column "θ" has no unit; .* `units=.kHz,deg,Ω.`'),
        ("f (Hz),Rs (Ω),L (H)", {}, "series or a parallel circuit; give `pair='Rs-Ls'`$"),
        ("f (Hz),R (Ω),C (F)", {}, "give `pair='Rs-Cs'` or `pair='Rp-Cp'`"),
        ("f (Hz),R (Ω),Cp (F)", {}, "give `pair='Rp-Cp'`"),
        ("f (Hz),R(Ohm)-data,Cp(F)-data", {"pair": "Rp-Cp"}, "hold no pair Rp-Cp"),
        ("f (Hz),R (Ω),X (Ω)", {"pair": "Z-theta"}, "`pair='Z-theta'` contradicts the header .* write `pair='R-X'`"),
        ("f (Hz),Rs (Ω),Ls (H)", {"pair": "Rp-Lp"}, "contradicts the header"),
        ("f (Hz),R (Ω),X (Ω)", {"units": "kHz,ohm,ohm"}, r'`units` says "kHz", but the column is "f \(Hz\)"'),
        ("f (Hz),Z (Ω),θ (°)", {"units": "Hz,ohm,rad"}, '`units` says "rad"'),
        ("f (Hz),R (k?),X (k?)", {"units": "Hz,ohm,ohm"}, '`units` says "ohm"'),
        ("f (Hz),R (M?),X (Ω)", {"units": "Hz,mohm,ohm"}, '`units` says "mohm"'),
        ("f,R,X", {"units": "Hz,ohm,deg"}, '`units` does not fit column "X"'),
        ("f,X,R", {"pair": "R-X", "units": "Hz,kohm,ohm"}, "in the file's order"),
        ("", {"pair": "Rs-Ls", "units": "Hz,nH,ohm"}, "`units` does not fit column 2"),
        ("f_mhz,r_mohm,x_ohm", {}, 'unit of column "r_mohm" is unclear'),
        ("f (Hz),Z (dB),θ (°)", {}, '"dB" is not a unit of a resistance'),
        ("f (Hz),Z (Ω),θ (%)", {}, '"%" is not a unit of an angle'),
        ("f (rad/s),R (Ω),X (Ω)", {}, "not a unit of a frequency"),
        ("f (Hz),Z (Ω),Q", {}, "no pair that fixes an impedance"),
        ("Bias (V),R (Ω),X (Ω)", {}, "is named as the frequency"),
        ("Bias (V),R (Ω),X (Ω)", {"pair": "R-X"}, '"V" is not a unit of a frequency'),
        ("f (Hz),Z (Ω),θ (rad)", {}, "line 5: .* more than a full turn"),
        ("f (Hz),θ (°),Z (Ω)", {}, "line 3: the modulus .* is negative"),
        ("f (Hz),Z (Ω),Ls (H)", {}, r"line 3: \|Z\| and Ls give no usable impedance"),
        ("f,R,X", {"pair": "R-L"}, "`pair`: .* ambiguous; write Rp-Lp or Rs-Ls"),
        ("f,R,X", {"pair": "ac-dc"}, "`pair`: .* no pair"),
        ("f,R,X", {"units": "Hz,ohm"}, "`units`: .* not three units"),
        ("f,R,X", {"units": "ohm,ohm,Hz"}, "`units`: .* not a unit of a frequency"),
    ],
)
def test_nothing_is_guessed(read, header, options, message):
    with pytest.raises(InputError, match=message):
        read(header + "\n" + rows(F, Z.real, Z.imag), **options)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        *((f"5,{marker},1", "overload") for marker in ("9.9e37", "-9.9E+37", "+9.91000000000e+037")),
        ("5,OVLD,1", '"OVLD" is not a number'),
        ("0,100,1", "not above 0 Hz"),
        ("5,0,0", "no usable impedance"),
        ("5,100", "this row has 2 cells"),
    ],
)
def test_a_bad_reading_is_refused_with_its_line(read, row, message):
    with pytest.raises(InputError, match=f"line 6: .*{message}"):
        read(f"{OWN}{row}\n")


def test_a_negative_loss_keeps_its_sign_where_the_element_is_positive(read):
    (sweep,) = read("f (Hz),Cp (F),D\n1000,1.0e-9,-0.0002\n")
    np.testing.assert_allclose(1 / nominal(sweep.impedance), 2e-6 * np.pi * (-0.0002 + 1j))


def test_columns_side_by_side_are_not_taken_for_repeats(read):
    with pytest.raises(InputError, match=r"columns 2 and 4 both hold Rs.*one below the other"):
        read("f (Hz),R1 (Ω),X1 (Ω),R2 (Ω),X2 (Ω)\n" + rows(F, Z.real, Z.imag, Z.real + 1e-3, Z.imag))


def test_fourtps_own_csv_is_read_for_one_configuration(run, read):
    one = run("predict", "metas-1k", "--config", 3, "--freq", "1e3,1e8", "--format", "csv").out
    expected = [complex(*map(float, line.split(",")[2:4])) for line in one.splitlines()[1:]]
    assert_sweeps(read(one), expected, f=[1e3, 1e8])
    with pytest.raises(InputError, match='"config" changes from 1 to 2'):
        read(run("predict", "metas-1k", "--format", "csv").out)


def test_repeats_in_every_arrangement(read):
    second, header = Z + 0.001, OWN.splitlines(keepends=True)[0]
    lines = np.array([rows(F, z.real, z.imag).splitlines(keepends=True) for z in (Z, second)])
    for content in (
        OWN + "".join(lines[1]),
        OWN + "".join(lines[1, ::-1]),
        OWN + "\n2nd run\n" + header + "".join(lines[1]),
        header + "".join(lines.T.ravel()),
        e4990a(block(), block(z=second)),
        a4294() + a4294(a=abs(second), b=np.degrees(np.angle(second))),
    ):
        assert_sweeps(read(content), Z, second)
    assert_sweeps(read(header + "50,100.1,0.5\n50,100.2,0.5\n"), [100.1 + 0.5j], [100.2 + 0.5j], f=[50])


def test_segments_may_share_a_frequency(read):
    f = np.array([10, 20, 30, 30, 70, 110.0])
    content = "f (Hz),R (Ω),X (Ω)\n" + rows(f, f + 1000, f) + rows(f, f + 1001, f)
    assert_sweeps(read(content), f + 1000 + 1j * f, f + 1001 + 1j * f, f=f)


def test_what_is_no_repeat(read):
    with pytest.raises(InputError, match=r"line 6: 20 Hz comes in 2 rows, but 1\.5 kHz in 1"):
        read(OWN + "20,100,0.5\n")
    with pytest.raises(InputError, match=r'line 3: "DC bias \(V\)" changes from 0 to 5'):
        read("f (Hz),R (Ω),X (Ω),DC bias (V)\n50,100.1,0.5,0\n50,100.2,0.5,5\n")
    with pytest.warns(FourtpWarning, match="sweep 2 differs from the first by 900 %"):
        read(OWN + rows(F, 10 * Z.real, 10 * Z.imag))
    with pytest.warns(FourtpWarning, match="line 7: these numbers are not read"):
        assert_sweeps(read(OWN + "a,b,c\n" + rows(F, F, F)))
    assert_sweeps(read(e4990a(block(), block(z=2 * Z).replace("CH1_DATA", "CH1_MEM"))))


def test_a_headerless_table_in_parts_loses_none_silently(read):
    content = rows(F[:1], Z.real[:1], Z.imag[:1]) + "range changed\n" + rows(F[1:], Z.real[1:], Z.imag[1:])
    with pytest.warns(FourtpWarning, match="line 1: these numbers are not read"):
        read(content, pair="R-X", units="Hz,ohm,ohm")


def test_channels_and_sheets_need_a_choice(read):
    channels = e4990a(block(), block(channel=2, z=2 * Z))
    book = workbook(*([["f/Hz", "R/Ω", "X/Ω"], *np.transpose([F, z.real, z.imag]).tolist()] for z in (Z, 2 * Z)))
    for content, name in ((channels, "ch2"), (book, "Run 2")):
        with pytest.raises(InputError, match=r"several .* `sheet"):
            read(content)
        assert_sweeps(read(content, sheet=name), 2 * Z)
    with pytest.raises(InputError, match='no channel "CH3"'):
        read(channels, sheet="CH3")


def test_what_an_export_says_of_itself(read):
    content = e4990a().replace("BEGIN", "Title label, A\nDCV(V), +1.000e+000, DCI(A), +2.000e-009\nBEGIN")
    (sweep,) = read(content)
    assert sweep.instrument == Instrument("Keysight Technologies", "E4990A", "XX0001")
    assert (sweep.date, sweep.origin.simulated) == (datetime.date(2026, 12, 21), False)
    assert sweep.origin.sha256 == hashlib.sha256(content.encode()).hexdigest()
    (sweep,) = read(a4294())
    assert (sweep.instrument, sweep.date) == (Instrument(model="4294A"), datetime.date(2026, 12, 21))
    (sweep,) = read(WAYNE_KERR.encode("latin-1"))
    assert (sweep.instrument, sweep.date) == (Instrument(), None)


def test_what_title_rows_say(read):
    titles = "Simulated data,,\nAnalyser,6500B,\nAnalyser serial number: 77\nSerial number,R-12\n"
    (sweep,) = read(titles + 'Date,"December 21, 2026",Room,B\nCalibration date: 2020-01-01\n' + OWN)
    assert sweep.instrument == Instrument("", "6500B", "77")
    assert (sweep.date, sweep.origin.simulated) == (datetime.date(2026, 12, 21), True)
    with pytest.warns(FourtpWarning, match="line 1: the date is left out, because .* ambiguous"):
        assert read("Date: 01/02/2026\n" + OWN)[0].date is None


@pytest.mark.parametrize(
    ("wording", "a", "b", "options"),
    [
        ("IMPEDANCE MAG PHASE (RAD)", abs(Z), np.angle(Z), {}),
        ("IMPEDANCE MAG PHASE", abs(Z), np.angle(Z), {"units": "Hz,ohm,rad"}),
        ("IMPEDANCE REAL IMAG", Z.real, Z.imag, {}),
        ("ADMITTANCE MAG PHASE (DEG)", 1 / abs(Z), P["theta-y(deg)"], {}),
        ("ADMITTANCE REAL IMAG", P["G(S)"], P["B(S)"], {}),
        ("Cp-D", P["Cp(F)"], P["D()"], {}),
        ("Ls-Rs", P["Ls(H)"], Z.real, {}),
        ("|Z|-Ls", abs(Z), P["Ls(H)"], {}),
        ("SOME OTHER WORDS", P["Cp(F)"], P["Rp(Ohm)"], {"pair": "Rp-Cp"}),
        ("COMPLEX Z-Y", Z, 1 / Z, {}),
        ("COMPLEX Z-Y", Z, 1 / Z, {"pair": "G-B"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_4294as_traces_hold_what_its_setting_names(read, wording, a, b, options):
    assert_sweeps(read(a4294(wording, a, b), **options))


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (a4294("SOME OTHER WORDS"), {}, "line 4: .* no known pair; .* `pair"),
        (a4294("IMPEDANCE MAG PHASE"), {}, "has no unit; .* `units"),
        (a4294(), {"pair": "R-X"}, "contradicts"),
        (a4294(), {"units": "kHz,ohm,deg"}, '`units` says "kHz"'),
        (a4294("IMPEDANCE REAL IMAG", Z, 1 / Z), {}, "this trace is complex"),
        (a4294("COMPLEX Z-Y", Z, Z), {}, "give different impedances"),
        (a4294().replace("LOG FREQ", "LIN DC BIAS"), {}, "line 5: this is no sweep over frequency"),
        (a4294().replace("1.5000", "1.6000", 1), {}, "different frequencies"),
        (a4294().partition('"TRACE: B')[0], {}, "only trace A"),
    ],
    ids=range(9),
)
def test_refusals_of_the_4294a(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read(content, **options)


@pytest.mark.parametrize("content", [e4990a(), a4294(), a4294("COMPLEX Z-Y", Z, 1 / Z)], ids=range(3))
def test_an_export_cut_off_anywhere_is_refused_or_whole(read, content):
    for end in range(len(content)):
        with suppress(InputError):
            assert_sweeps(read(content[:end]))


@pytest.mark.parametrize(
    ("cells", "steps"),
    [
        ("100.000 99.998", [1e-3, 1e-3]),
        ("1.234500e+02 9.876543e+01", [1e-4, 1e-5]),
        ("123.45 98.76543 100", [1e-4, 1e-5, 1e-4]),
        ("12.345 0.01 0 -0.002", [1e-3] * 4),
        ("12345670 1.234567", [10, 1e-6]),
        ("1000 1000", [1, 1]),
        ("1.23E-05 0.00123457", [1e-7, 1e-8]),
        ("0.30000000000000004 0.25", [0.01, 0.01]),
        ("0 0.000e+00 0e99999999999999999999", [0, 0, 0]),
    ],
)
def test_a_step_is_judged_for_the_whole_column(cells, steps):
    np.testing.assert_allclose(steps_of(cells.split()), steps)


@given(
    st.lists(st.floats(1e-3, 1e5), min_size=1, max_size=20),
    st.sampled_from([".3f", ".6f", ".4e", ".9e"]),
    st.booleans(),
)
def test_the_step_always_covers_the_rounding(values, form, resaved):
    cells = [f"{float(format(value, form)):.15g}" if resaved else format(value, form) for value in values]
    assert np.all(abs(np.array(cells, float) - values) <= 0.5001 * steps_of(cells))


def test_digits_become_an_uncertainty_in_the_displayed_pair(read):
    z = read("f (Hz),Z (kΩ),θ (°)\n10,1.00025,-12.5\n20,1.00025,-12.5\n")[0].impedance
    np.testing.assert_allclose([abs(z).u[0], np.angle(z).u[0]], [0.01 / ROOT12, math.radians(0.1) / ROOT12])
    assert (abs(z)[0] - abs(z)[1]).u == pytest.approx(0.01 / math.sqrt(6))
    z = read("f (Hz),R (Ω),X (Ω)\n10,5.25,5.25\n")[0].impedance
    assert (z.real - z.imag).u == pytest.approx([0.01 / math.sqrt(6)])


def test_a_column_of_zeros_borrows_a_step_only_in_its_own_unit(read):
    assert read("f (Hz),R (kΩ),X (Ω)\n10,1.00025,0\n")[0].impedance.imag.u == pytest.approx([0.01 / ROOT12])
    assert read("f (Hz),Rs (Ω),Ls (H)\n10,100.25,0\n")[0].impedance.imag.u.tolist() == [0]


def test_lost_digits_in_the_frequencies_and_the_limits_of_size(read):
    f = np.geomspace(20, 1.2e8, 12)
    with pytest.raises(InputError, match="frequencies are rounded to three digits"):
        read("f (Hz),R (Ω),X (Ω)\n" + rows(f, f, f, form="{:.2E}"))
    with pytest.raises(InputError, match="limit of 10000 repeated sweeps"):
        read("f (Hz),R (Ω),X (Ω)\n" + "1,2,3\n" * 10_001)
    with pytest.raises(InputError, match="limit of 20 MB"):
        read(bytes(20_000_001))


@pytest.mark.parametrize(
    ("name", "points", "model", "date"),
    [
        ("E4990A-example1.csv", 201, "E4990A", "2020-08-28"),
        ("4294A_impedance.txt", 534, "4294A", "2018-01-25"),
        ("WayneKerr_inductor_1mm5.csv", 400, "", "None"),
    ],
)
def test_real_exports_are_read_to_their_printed_digits(read, name, points, model, date):
    path = public("analyser") / name
    lines = re.findall(r"(?m)^\+?\d[-+.\de]*[,\t].*", path.read_text(encoding="latin-1"))
    numbers = np.array([re.split("[,\t]", line) for line in lines], float)
    f, first, second = numbers[:points].T
    second = numbers[points:, 1] if model == "4294A" else second
    z = first + 1j * second if model == "E4990A" else np.vectorize(cmath.rect)(first, np.radians(second))
    (sweep,) = read_readings(path)
    assert (sweep.frequency.tolist(), sweep.instrument.model, str(sweep.date)) == (f.tolist(), model, date)
    np.testing.assert_allclose(nominal(sweep.impedance), z, rtol=1e-15)
    digits = {"E4990A": 12, "4294A": 7, "": 6}[model]
    shown = sweep.impedance.real if model == "E4990A" else abs(sweep.impedance)
    np.testing.assert_allclose(shown.u * ROOT12, 10 ** (np.floor(np.log10(abs(first))) - digits + 1))
    for kind in ("English", "German", "xlsx"):
        for order in (PAIRS[key][0].split() for key in PAIRS):
            columns = [f, *(parameters(f, z)[name] for name in order)]
            assert_sweeps(read(as_spreadsheet(kind, ["f (Hz)", *order], columns)), z, f=f)


@given(
    st.sampled_from([e4990a(), a4294(), OWN]),
    st.integers(0, 900),
    st.integers(0, 40),
    st.text('\n\t ,;"(-e0.9R', max_size=4),
)
def test_a_damaged_file_is_read_or_refused_but_never_crashes(tmp_path_factory, content, at, length, put):
    at, path = at % len(content), tmp_path_factory.mktemp("damaged") / "readings"
    path.write_text(content[:at] + put + content[at + length :], encoding="utf-8")
    with suppress(InputError, FourtpWarning):
        assert all(np.isfinite(abs(sweep.impedance).u).all() for sweep in read_readings(path))
